//! Builders of constants, operators, conditionals, records, unions and dynamic values.

use super::types::LABELS;
use super::{Generator, only_if};
use crate::checker::{applies, compares, converts, primitives};
use crate::syntax::{Arm, Declaration, Feature, Literal, Name, Phrase, Ty};

const OPERATORS: &[Name] = &[
    "+", "+", "+", "-", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "==", "!=", "<", "<", "<=",
    ">", ">=",
];

impl Generator {
    pub(super) fn small(&mut self, below: i128) -> Phrase {
        Phrase::int(self.random.i128(0..below))
    }

    pub(super) fn literal(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        Some(Phrase::Literal(match wanted {
            Ty::Int => return self.number(wanted, 60),
            Ty::Real | Ty::Number(_) => return self.number(wanted, 10),
            Ty::Bool => Literal::Bool(self.random.bool()),
            Ty::Char => Literal::Char(self.pick(&['a', 'b', 'c', 'é', '€'])?),
            Ty::Str => Literal::Str(self.pick(&["", "a", "b", "aé"])?.into()),
            Ty::Unit => Literal::Unit,
            Ty::Rust(path) => Literal::Rust(path),
            _ => return None,
        }))
    }

    /// A constant whose every evaluation shows.
    pub(super) fn logged(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(matches!(wanted, Ty::Int | Ty::Bool))?;
        let argument =
            if self.blindness > 0.0 { self.part(&Ty::Int, depth)? } else { self.small(10) };
        let call = Phrase::Log.call([argument]);
        Some(if *wanted == Ty::Int { call } else { Phrase::binary("<", call, Phrase::int(5)) })
    }

    pub(super) fn primitive(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        let (name, from, to) = self.pick(&primitives(self.dialect))?;
        if converts(&self.dialect.arrow(from.clone(), to.clone()), wanted) {
            return Some(Phrase::Primitive(name));
        }
        only_if(to == *wanted)?;
        Some(Phrase::Primitive(name).call([self.part(&from, 0)?]))
    }

    fn operator(&mut self, operator: Name, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of = match operator {
            "and" | "or" => Ty::Bool,
            _ if compares(operator) => {
                let (number, item) = (self.any_number(), self.data_type(0)?.1);
                self.pick_early(&[
                    Ty::Int,
                    number,
                    Ty::of(Ty::Seq, item),
                    Ty::Str,
                    Ty::Char,
                    Ty::Bool,
                ])?
            }
            _ => wanted.clone(),
        };
        only_if(applies(operator, &of) && (*wanted == Ty::Bool) == compares(operator))?;
        Some(Phrase::binary(
            operator,
            self.part(&of, depth)?,
            self.right_operand(operator, &of, depth)?,
        ))
    }

    pub(super) fn right_operand(
        &mut self,
        operator: Name,
        left: &Ty,
        depth: usize,
    ) -> Option<Phrase> {
        let of = match operator {
            "<<" | ">>" => self.integer_type(),
            "+" if *left == Ty::Str && self.one_in(2) => Ty::Char,
            _ => left.clone(),
        };
        self.part(&of, depth)
    }

    pub(super) fn operation(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        self.pick(OPERATORS).and_then(|it| self.operator(it, wanted, depth))
    }

    pub(super) fn connective(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        self.pick(&["and", "or"]).and_then(|it| self.operator(it, wanted, depth))
    }

    pub(super) fn negation(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Bool)?;
        self.boxed(wanted, depth).map(Phrase::Not)
    }

    pub(super) fn opposite(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_number())?;
        self.boxed(wanted, depth).map(Phrase::Negate)
    }

    pub(super) fn conditional(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        Some(Phrase::conditional(
            self.test(wanted, depth)?,
            self.part(wanted, depth)?,
            self.part(wanted, depth)?,
        ))
    }

    /// The test of a construct of that type. Any mistake in it is alike, so it is seldom blind.
    pub(super) fn test(&mut self, whole: &Ty, depth: usize) -> Option<Phrase> {
        let is_command = matches!(whole, Ty::Returns(_)) && self.one_in(3);
        let of = if is_command { Ty::of(Ty::Returns, Ty::Bool) } else { Ty::Bool };
        self.with_blindness(self.blindness / 8.0, |this| this.part(&of, depth.min(1)))
    }

    pub(super) fn conversion(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of = self.narrower(wanted);
        let written = self.checker.spell(&of)?;
        Some(Phrase::As(self.boxed(&of, depth)?, written))
    }

    /// A phrase of just that type, where it can be written.
    pub(super) fn exactly(&mut self, of: &Ty, depth: usize) -> Option<Phrase> {
        let phrase = self.part(of, depth)?;
        match self.checker.spell(of) {
            Some(written)
                if self.type_of(&phrase).is_some_and(|it| it != *of && converts(&it, of)) =>
            {
                Some(Phrase::As(phrase.into(), written))
            }
            _ => Some(phrase),
        }
    }

    fn fields(&mut self, wanted: &Ty, in_series: bool, depth: usize) -> Option<Phrase> {
        let Ty::Record(row) = wanted else { return None };
        let mut row: Vec<_> = row.iter().map(|(label, of)| (*label, Some(of))).collect();
        let extra = self.pick(LABELS).filter(|extra| row.iter().all(|it| it.0 != *extra));
        row.extend(extra.map(|label| (label, None)));
        self.random.shuffle(&mut row);
        let fields = self.scoped(|this| {
            let field = |(label, of): (Name, Option<&Ty>)| {
                let phrase = match of {
                    Some(of) => this.part(of, depth)?,
                    // It shows if a field that should be dropped is run.
                    None if this.one_in(4) => Phrase::binary("/", Phrase::int(1), Phrase::int(0)),
                    None => Phrase::Log.call([this.small(10)]),
                };
                if in_series {
                    let naming = if this.has(Feature::ByValue) {
                        Declaration::Val
                    } else {
                        Declaration::Let
                    };
                    this.checker.enter(&naming(label, phrase.clone())).ok()?;
                }
                Some((label, phrase))
            };
            row.into_iter().map(field).collect::<Option<_>>()
        })?;
        Some(Phrase::Record { fields, in_series })
    }

    pub(super) fn record(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        self.fields(wanted, false, depth)
    }

    pub(super) fn record_in_series(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        self.fields(wanted, true, depth)
    }

    pub(super) fn selection(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let label = self.pick(LABELS)?;
        Some(Phrase::Select(
            self.boxed(&Ty::Record([(label, wanted.clone())].into()), depth)?,
            label,
        ))
    }

    pub(super) fn variant(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Union(variants) = wanted.unfolded() else { return None };
        let variants: Vec<_> = variants.into_iter().collect();
        let (label, of) =
            if self.nesting > 6 { variants.first().cloned() } else { self.pick(&variants) }?;
        Some(Phrase::Variant(label, self.boxed(&of, depth)?))
    }

    pub(super) fn case(
        &mut self,
        has_catch_all: bool,
        wanted: &Ty,
        depth: usize,
    ) -> Option<Phrase> {
        let of = (0..20).find_map(|_| self.data_type(2).filter(|it| it.1.variants().is_some()))?.1;
        let union =
            self.with_blindness(self.blindness / 4.0, |this| match this.random.usize(..6) {
                0 => this.narrowing(&Ty::Union([("some", of.clone())].into()), depth),
                1 => this.part(&of, depth),
                _ => this.exactly(&of, depth),
            })?;
        let mut remaining = self.type_of(&union)?.variants().or(of.variants())?;
        let mut labels: Vec<_> = remaining.keys().map(|it| Some(*it)).collect();
        only_if(!labels.is_empty())?;
        self.random.shuffle(&mut labels);
        if has_catch_all || self.one_in(6) && self.is_blind() {
            labels.truncate(self.random.usize(1..=labels.len()));
            labels.extend(has_catch_all.then_some(None));
        }
        let arm = |label: Option<Name>| {
            let binder = self.fresh();
            let of = label.map_or(Some(Ty::Union(remaining.clone())), |it| remaining.remove(it))?;
            let body = self.under(&[(binder, of)], |this| this.using_newest(wanted, depth))?;
            Some(Arm::flat(label, binder, body))
        };
        Some(Phrase::Case(union.into(), labels.into_iter().map(arm).collect::<Option<_>>()?))
    }

    pub(super) fn dynamic(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Dynamic)?;
        let of = self.data_type(1)?.1;
        self.boxed(&of, depth).map(Phrase::Dynamic)
    }

    /// Often of a value of the very type, or of one close to it.
    pub(super) fn narrowing(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Union(variants) = wanted else { return None };
        let of =
            variants.get("some").or(variants.values().next().filter(|_| self.blindness > 0.0))?;
        let (written, close) = (self.checker.spell(of)?, self.narrower(of));
        let value = match self.random.usize(..4) {
            0 => self.part(&Ty::Dynamic, depth)?,
            1 => Phrase::Dynamic(self.exactly(&close, depth)?.into()),
            _ => Phrase::Dynamic(self.exactly(of, depth)?.into()),
        };
        Some(Phrase::Narrow(written, value.into()))
    }
}
