//! Builders that write a field or an item, and of compound assignments.

use super::{Generator, only_if};
use crate::checker::applies;
use crate::syntax::{Declaration, Feature, Name, Parameter, Phrase, Ty};

/// The labels that lead to each part of data of that type, with nothing for an index.
fn parts(of: &Ty) -> Vec<(Vec<Option<Name>>, Ty)> {
    let fields = of.fields().into_iter().flatten().map(|(label, of)| (Some(label), of));
    let further = |(step, of): (Option<Name>, Ty)| {
        parts(&of).into_iter().map(move |(rest, of)| ([vec![step], rest].concat(), of))
    };
    let mut all: Vec<_> = fields.chain(of.item().map(|of| (None, of))).flat_map(further).collect();
    all.push((Vec::new(), of.clone()));
    all
}

impl Generator {
    /// A part of a variable, and what it holds. The path to it and that type are as asked.
    fn place(
        &mut self,
        fits: &dyn Fn(&[Option<Name>], &Ty) -> bool,
        depth: usize,
    ) -> Option<(Phrase, Ty)> {
        let fitting =
            |of: &Ty| parts(of).into_iter().filter(|it| fits(&it.0, &it.1)).collect::<Vec<_>>();
        let whole = self.type_in_scope(|it| match it {
            Ty::Var(held) | Ty::Array(held) if !fitting(held).is_empty() => Some((**held).clone()),
            _ => None,
        })?;
        let ((path, of), variable) = (self.pick(&fitting(&whole))?, Ty::of(Ty::Var, whole));
        let head = match self.blindness > 0.0 || self.one_in(4) {
            true => {
                self.with_blindness(self.blindness / 2.0, |this| this.part(&variable, depth))?
            }
            false => self.use_of_a_name(&variable, depth)?,
        };
        let step = |head: Phrase, step: Option<Name>| match step {
            Some(label) => Some(Phrase::Select(head.into(), label)),
            None => Some(Phrase::Index(head.into(), self.bounded(0..2)?)),
        };
        Some((path.into_iter().try_fold(head, step)?, of))
    }

    pub(super) fn variable(
        &mut self,
        fits: &dyn Fn(&Ty) -> bool,
        depth: usize,
    ) -> Option<(Phrase, Ty)> {
        self.place(&|_, of| fits(of), depth)
    }

    /// Assigns a field or an item, at once or through a parameter.
    pub(super) fn part_assignment(
        &mut self,
        is_field: bool,
        wanted: &Ty,
        depth: usize,
    ) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let (target, of) =
            self.place(&|path, _| path.iter().any(|it| it.is_some() == is_field), depth)?;
        if !self.one_in(3) {
            return Some(Phrase::Assign(target.into(), self.boxed(&of, depth)?));
        }
        let (name, passed) = (
            self.fresh(),
            Ty::of(self.pick(&[Ty::Var as fn(_) -> _, Ty::Var, Ty::Acc])?, of.clone()),
        );
        let parameters = vec![Parameter::by_name(name, self.checker.spell(&passed)?)];
        let body = |this: &mut Self| {
            let write = Phrase::Assign(Phrase::name(name).into(), this.boxed(&of, depth)?);
            Some(this.part(wanted, depth)?.then(write))
        };
        let body = self
            .apart_from(&Phrase::Assign(target.clone().into(), target.clone().into()), |this| {
                this.under(&[(name, passed)], body)
            })?;
        Some(Phrase::Fn(parameters, body.into()).call([target]))
    }

    /// `old op E`, or the same with a predefined function.
    fn updated(&mut self, old: Phrase, of: &Ty, depth: usize) -> Option<Phrase> {
        let all = ["+", "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "min", "max", "pow"];
        let allowed: Vec<_> =
            all.into_iter().filter(|it| applies(it, of) || self.blindness > 0.5).collect();
        let operator = self.pick(&allowed)?;
        let right = self.right_operand(operator, of, depth)?;
        Some(match operator {
            "min" | "max" | "pow" => Phrase::predefined(operator, [old, right]),
            _ => Phrase::binary(operator, old, right),
        })
    }

    /// `P f= E`, after a definition of `f`.
    fn through_a_function(&mut self, depth: usize) -> Option<Phrase> {
        let ((target, of), other) = (self.variable(&|_| true, depth)?, self.data_type(0)?.1);
        let function = self.dialect.arrow(of.clone(), self.dialect.arrow(other.clone(), of));
        let definition = Declaration::Let("merged", self.part(&function, depth)?);
        let value = Phrase::name("merged").call([target.clone(), self.part(&other, depth)?]);
        Some(Phrase::Compound(Phrase::Assign(target.into(), value.into()).into()).after(definition))
    }

    pub(super) fn compound(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let meaning = if self.has(Feature::ByValue) {
            let Ty::Returns(of) = wanted else { return None };
            let reference = Box::new(self.fitting(&Ty::Ref(of.clone()), 0)?);
            let value = self.updated(Phrase::name("old"), of, depth)?;
            Phrase::Set(reference.clone(), value.into())
                .after(Declaration::Bind("old", Phrase::Get(reference)))
        } else {
            only_if(*wanted == Ty::Comm)?;
            if self.one_in(4) {
                return self.through_a_function(depth);
            }
            let (target, of) = self.variable(&|it| applies("+", it), depth)?;
            Phrase::Assign(target.clone().into(), self.updated(target, &of, depth)?.into())
        };
        Some(Phrase::Compound(meaning.into()))
    }
}
