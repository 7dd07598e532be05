//! Conditionals, records, unions, sequences and dynamic values.

use super::literals::{adapts, is_telling};
use super::polymorphism::may_take_a_step;
use super::uses::{Uses, share};
use super::{
    Binding, Checked, Checker, Hint, Judgement, common, converts, needed, require, specified,
};
use crate::syntax::{Construct, Dialect, Feature, Name, Phrase, Row, Ty};

impl Checker {
    pub(super) fn data_rule(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        use Phrase as P;
        Ok(match phrase {
            P::Not(operand) => (self.at(operand, &Ty::Bool)?, Ty::Bool),
            P::If(test, then, Some(otherwise)) => {
                let test = self.at(test, &Ty::Bool)?;
                let arms = self.alternatives(&[(vec![], then), (vec![], otherwise)], hint)?;
                self.branches(test, arms)?
            }
            P::As(inner, written) => {
                let of = self.annotation(written)?;
                (self.declared(inner, &of)?, of)
            }
            P::Record { fields, in_series } => self.record(fields, *in_series, hint)?,
            P::Variant(label, payload) => {
                let hint = hint.and_then(|it| it.variants()?.remove(label));
                let (uses, of) = self.data(payload, hint.as_ref())?;
                (uses, Ty::Union([(*label, of)].into()))
            }
            P::Case(union, arms) => {
                let (test, arms) = self.patterns(union, arms)?;
                let arms = self.alternatives(&arms, hint)?;
                self.branches(test, arms)?
            }
            P::Seq(elements) => self.sequence(elements, hint.and_then(Ty::item))?,
            P::Len(measured) => {
                let (uses, of) = self.measured(measured, self.dialect == Dialect::Scir)?;
                require(of.iterated().is_some() || of.dimensions().is_some())
                    .map(|()| (uses, Ty::Int))?
            }
            P::Dynamic(value) => {
                let (uses, of) = self.data(value, None)?;
                require(of.is_concrete()).map(|()| (uses, Ty::Dynamic))?
            }
            P::Narrow(written, value) | P::Inspect(written, value) => {
                let of = self.annotation(written)?;
                require(of.is_concrete())?;
                (
                    self.at(value, &Ty::Dynamic)?,
                    Ty::Union([("none", Ty::Unit), ("some", of)].into()),
                )
            }
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }

    /// A phrase whose type is written, where a record or a union makes a value of a derived type.
    pub(super) fn declared(&mut self, phrase: &Phrase, of: &Ty) -> Checked<Uses> {
        let Some(structure) = of.structure() else { return self.at(phrase, of) };
        let judgement = self.expecting(phrase, Some(of))?;
        if converts(&judgement.1, of) {
            return self.converted(judgement, of);
        }
        self.note(|notes| notes.made.insert(phrase, structure.clone()));
        self.note_construct(phrase, Construct::Made);
        self.converted(judgement, &structure)
    }

    fn sequence(&mut self, elements: &[Phrase], hint: Option<Ty>) -> Checked<Judgement> {
        if elements.is_empty() {
            self.adaptations += 1;
            return Ok((Uses::new(), Ty::of(Ty::Seq, needed(hint)?)));
        }
        let all: Vec<_> = elements.iter().map(|it| (vec![], it)).collect();
        let judged = self.alternatives(&all, hint.as_ref())?;
        let read = judged.into_iter().map(|(uses, of)| (uses, of.read_fully())).collect();
        let (uses, of) = self.branches(Uses::new(), read)?;
        require(of.is_mobile_in(self.dialect)).map(|()| (uses, Ty::of(Ty::Seq, of)))
    }

    /// Joins the arms from the last to the first, under rule 8.
    pub(super) fn branches(&self, test: Uses, mut arms: Vec<Judgement>) -> Checked<Judgement> {
        let (mut uses, mut of) = needed(arms.pop())?;
        for arm in arms.into_iter().rev() {
            // Each arm may yet be made to fit a type that is expected.
            specified(
                common(&arm.1, &of).is_some()
                    || !(may_take_a_step(&arm.1, &of) || may_take_a_step(&of, &arm.1)),
            )?;
            of = needed(common(&arm.1, &of).filter(Ty::may_depend_on_state))?;
            uses = self.settled(share([uses, arm.0]), &of);
        }
        require(of.may_depend_on_state()).map(|()| (share([test, uses]), of))
    }

    fn record(
        &mut self,
        fields: &[(Name, Phrase)],
        in_series: bool,
        hint: Hint,
    ) -> Checked<Judgement> {
        let (start, mut all, mut row) = (self.scope.len(), Uses::new(), Row::new());
        let hints = hint.and_then(Ty::fields).unwrap_or_default();
        for (label, field) in fields {
            let (uses, of) = self.expecting(field, hints.get(label))?;
            if self.dialect.has(Feature::ByValue) {
                require(of.is_mobile_in(self.dialect))?;
                let computes = !matches!(field, Phrase::Literal(_));
                specified(
                    !(computes && adapts(field) && hints.get(label).is_some_and(is_telling)),
                )?;
            }
            if in_series {
                // Such a field is also a name, through which no type flows back.
                specified(!(adapts(field) && hints.get(label).is_some_and(is_telling)))?;
                self.define(label, Binding::new(uses.clone(), of.clone()));
            }
            all = share([all, uses]);
            require(row.insert(label, of).is_none())?;
        }
        self.unbind(start, (all, Ty::Record(row)))
    }
}
