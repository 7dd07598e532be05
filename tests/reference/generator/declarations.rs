//! Builders of declarations, and of scopes that use what they declare.

use super::types::LABELS;
use super::{Generator, only_if};
use crate::syntax::{Declaration, Feature, Name, Parameter, Phrase, Procedure, Ty, TypeParameter};

pub type Declarer = fn(&mut Generator, usize) -> Option<Declaration>;

impl Generator {
    pub(super) fn declaring(
        &mut self,
        declarers: &[Declarer],
        wanted: &Ty,
        depth: usize,
    ) -> Option<Phrase> {
        let Some((first, others)) = declarers.split_first() else {
            return self.using_newest(wanted, depth);
        };
        let declaration = first(self, depth)?;
        let needs_command = matches!(
            declaration,
            Declaration::New { .. } | Declaration::Bind(..) | Declaration::Dcl(..)
        );
        only_if(
            !needs_command
                || matches!(wanted, Ty::Comm | Ty::Returns(_))
                || self.one_in(4) && self.is_blind(),
        )?;
        let rest = self.scoped(|this| match this.checker.enter(&declaration) {
            Ok(_) => this.declaring(others, wanted, depth),
            Err(_) => this.fitting(wanted, 0).filter(|_| this.blindness > 0.0),
        })?;
        Some(rest.after(declaration))
    }

    /// A part that often starts by using the newest name, which would seldom fit by chance.
    pub(super) fn using_newest(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let newest = self.checker.values().first().map(|it| (it.0, it.1.variables.len()));
        let used = match newest {
            Some((name, types @ 1..)) => {
                let written = self.random.usize(..types);
                self.polymorphic_call(name, written, 0)
            }
            Some((name, _)) if self.one_in(2) && self.nesting < 6 => Some(Phrase::name(name)),
            _ => None,
        };
        used.and_then(|it| self.using(it, wanted, depth)).or_else(|| self.part(wanted, depth))
    }

    /// A part that first runs something taken from that phrase.
    pub(super) fn using(&mut self, phrase: Phrase, wanted: &Ty, depth: usize) -> Option<Phrase> {
        if self.type_of(&phrase).is_none() {
            return Some(self.fitting(wanted, 0)?.after(Declaration::Let("unused", phrase)))
                .filter(|_| self.has(Feature::ByName));
        }
        only_if(wanted.may_depend_on_state())?;
        let fits = |of: &Ty| {
            of.is_data() && !matches!(of, Ty::Record(_)) || of == wanted && *of == Ty::Comm
        };
        let whole = self.type_of(&phrase).filter(|it| it.read_fully().is_data() && self.one_in(2));
        let taken = if whole.is_some() { phrase } else { self.followed(phrase, &fits, 0)? };
        let (uses, of) = self.checker.judge(&taken).ok()?;
        only_if(self.allows(&uses, &of.read_fully()))?;
        if of == Ty::Comm {
            return Some(taken.then(self.part(wanted, depth)?));
        }
        let name = self.fresh();
        Some(
            self.under(&[(name, of.read_fully())], |this| this.part(wanted, depth))?
                .after(Declaration::Val(name, taken)),
        )
    }

    pub(super) fn new_variable(&mut self, depth: usize) -> Option<Declaration> {
        let (written, of) = self.data_type(1)?;
        Some(Declaration::New {
            name: self.fresh(),
            length: None,
            of: written,
            initial: self.initial(&of, depth)?,
        })
    }

    pub(super) fn new_array(&mut self, depth: usize) -> Option<Declaration> {
        let ((written, of), length) = (self.data_type(1)?, Some(*self.bounded(3..5)?));
        Some(Declaration::New {
            name: self.fresh(),
            length,
            of: written,
            initial: self.initial(&of, depth)?,
        })
    }

    /// A phrase with its own type, or converted to the one that was asked for.
    fn named(&mut self, of: &Ty, depth: usize) -> Option<Phrase> {
        if self.one_in(2) { self.exactly(of, depth) } else { self.part(of, depth) }
    }

    pub(super) fn val(&mut self, depth: usize) -> Option<Declaration> {
        let of = if self.has(Feature::ByValue) { self.any_type(2) } else { self.data_type(2) }?.1;
        Some(Declaration::Val(self.fresh(), self.named(&of, depth)?))
    }

    pub(super) fn definition(&mut self, depth: usize) -> Option<Declaration> {
        let of = self.any_type(2)?.1;
        Some(Declaration::Let(self.fresh(), self.named(&of, depth)?))
    }

    pub(super) fn let_parts(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of = Ty::of_two(Ty::Disjoint, self.any_type(0)?.1, self.any_type(1)?.1);
        let (pair, names) = (self.part(&of, depth + 1)?, [self.fresh(), self.fresh()]);
        let [a, b] = self.type_of(&pair)?.as_pair().or(of.as_pair())?;
        let rest = |this: &mut Self| {
            this.under(&[(names[0], a), (names[1], b)], |this| this.using_newest(wanted, depth + 1))
        };
        Some(self.apart_from(&pair, rest)?.after(Declaration::LetParts(names, pair)))
    }

    pub(super) fn procedure(&mut self, depth: usize) -> Option<Declaration> {
        self.procedure_over(Vec::new(), depth)
    }

    /// The second type parameter may be bounded by the first.
    pub(super) fn polymorphic(&mut self, depth: usize) -> Option<Declaration> {
        let bound = self.any_bound();
        let mut parameters = vec![TypeParameter { name: "A", bound }];
        if self.one_in(2) {
            let bounds =
                [None, Some(Ty::named("A")), Some(Ty::Record([("a", Ty::named("A"))].into()))];
            parameters.push(TypeParameter { name: "B", bound: self.pick(&bounds)? });
        }
        self.procedure_over(parameters, depth)
    }

    pub(super) fn procedure_over(
        &mut self,
        type_parameters: Vec<TypeParameter>,
        depth: usize,
    ) -> Option<Declaration> {
        self.scoped(|this| {
            if this.checker.enter_type_parameters(&type_parameters).is_err() {
                return None;
            }
            let mut types: Vec<_> =
                type_parameters.iter().map(|it| this.around(Ty::named(it.name))).collect();
            if types.is_empty() || this.one_in(2) {
                types.push(this.written_type(1));
            }
            this.random.shuffle(&mut types);
            let (written, result) = this.any_type(1)?;
            let (mut parameters, mut binders) = (Vec::new(), Vec::new());
            for (written, name) in types.into_iter().zip(["f", "g", "h"]) {
                let (written, of) = this.resolved(written)?;
                parameters.push(Parameter { name, ..this.parameter(written, &of, &result) });
                binders.push((name, of));
            }
            let body = this.under(&binders, |this| this.using_newest(&result, depth))?;
            Some(Declaration::Proc(Procedure {
                name: "made",
                type_parameters,
                parameters,
                result: written,
                body,
            }))
        })
    }

    /// A type from which that type variable can be inferred.
    pub(super) fn around(&mut self, variable: Ty) -> Ty {
        let is_data = match (self.checker.type_argument(&variable), &variable) {
            (Ok(of), Ty::Named(name, _)) if of.is_operator() => {
                return Ty::Named(name, vec![Ty::Int]);
            }
            (of, _) => of.is_ok_and(|it| it.is_data()),
        };
        match self.random.usize(..14) {
            1 | 4..9 if !is_data && !self.one_in(8) => variable,
            0 => Ty::Record([("a", variable)].into()),
            1 => Ty::Union([("a", variable), ("b", Ty::Int)].into()),
            2 => self.dialect.pair(Ty::Int, variable),
            3 => self.dialect.arrow(Ty::Int, variable),
            4 => self.recursive_type(1, |_| variable),
            8 => Ty::of(Ty::Seq, variable),
            5..8 if self.has(Feature::State) => {
                Ty::of([Ty::Var, Ty::Var, Ty::Acc, Ty::View][self.random.usize(..4)], variable)
            }
            _ => variable,
        }
    }

    pub(super) fn type_operator(&mut self, _: usize) -> Option<Declaration> {
        let definition = self.scoped(|this| {
            this.checker.enter_variable("X", None);
            if this.one_in(3) {
                this.written_data(2)
            } else {
                this.recursive_type(1, |_| Ty::named("X"))
            }
        });
        Some(Declaration::Type("Of", vec!["X"], definition))
    }

    /// Often applies the type operator to a `rec` name that it may have too.
    pub(super) fn type_alias(&mut self, _: usize) -> Option<Declaration> {
        let applied = |this: &mut Self| Ty::Named("Of", vec![this.written_data(0)]);
        let definition =
            if self.one_in(3) { self.written_data(2) } else { self.recursive_type(1, applied) };
        Some(Declaration::Type("Alias", Vec::new(), definition))
    }

    pub(super) fn val_of_alias(&mut self, depth: usize) -> Option<Declaration> {
        let (written, of) = self.resolved(Ty::named("Alias"))?;
        Some(Declaration::Val(self.fresh(), Phrase::As(self.boxed(&of, depth)?, written)))
    }

    fn any_record(&mut self, depth: usize) -> Option<Phrase> {
        let of = (0..40).find_map(|_| self.any_type(1).filter(|it| it.1.fields().is_some()))?.1;
        self.named(&of, depth + 1)
    }

    pub(super) fn record_definition(&mut self, depth: usize) -> Option<Declaration> {
        self.any_record(depth).map(|it| Declaration::Let("whole", it))
    }

    pub(super) fn open(&mut self, _: usize) -> Option<Declaration> {
        Some(Declaration::Open(Phrase::name("whole")))
    }

    pub(super) fn import(&mut self, _: usize) -> Option<Declaration> {
        Some(Declaration::Import(Phrase::name("whole")))
    }

    pub(super) fn let_fields(&mut self, depth: usize) -> Option<Declaration> {
        let record = self.any_record(depth)?;
        let fields = self.type_of(&record)?.fields().filter(|_| !self.is_blind());
        let mut labels: Vec<Name> = fields.map_or(LABELS.to_vec(), |it| it.into_keys().collect());
        self.random.shuffle(&mut labels);
        labels.truncate(self.random.usize(1..3));
        let fields = self.type_of(&record)?.fields()?;
        only_if(!labels.is_empty() && labels.iter().all(|it| fields.contains_key(it)))?;
        Some(Declaration::LetFields(labels, record))
    }
}
