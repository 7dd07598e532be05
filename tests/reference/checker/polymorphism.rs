//! Polymorphic phrases and packages.

use super::calls::{number_of, supplied};
use super::{
    Binding, Checked, Checker, Hint, Judgement, Rejection, admits, needed, require, specified,
};
use crate::syntax::{Declaration, Name, Phrase, Ty};

/// Whether a phrase could be packaged, generalised or instantiated to fit. That depends on what its text shows.
pub fn may_take_a_step(found: &Ty, wanted: &Ty) -> bool {
    use Ty::*;
    match (found, wanted) {
        (Binder(word, .., a), Binder(other, .., b)) if word == other => may_take_a_step(a, b),
        (Binder("for", ..), _) | (_, Binder(..)) => true,
        (Fun(_, a) | PassiveFun(_, a), Fun(_, b) | PassiveFun(_, b)) => may_take_a_step(a, b),
        (Pair(a, b) | Disjoint(a, b), Pair(c, d) | Disjoint(c, d)) => {
            may_take_a_step(a, c) || may_take_a_step(b, d)
        }
        (Record(has), Record(needs)) => {
            needs.iter().any(|(label, of)| has.get(label).is_some_and(|it| may_take_a_step(it, of)))
        }
        _ => false,
    }
}

impl Checker {
    pub(super) fn polymorphism_rule(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        match phrase {
            Phrase::Generic(parameter, parameters, body) => {
                let start = self.scope.len();
                let variable =
                    self.enter_type_parameters(std::slice::from_ref(parameter))?.remove(0);
                let hint = hint
                    .filter(|it| matches!(it, Ty::Binder("for", ..)))
                    .map(|it| it.at(&variable));
                let (uses, of) = self.function(parameters, body, hint.as_ref())?;
                self.note(|notes| notes.awaited.insert(phrase, vec![number_of(&variable)]));
                self.unbind(start, (self.settled(uses, &of), of.bound_by("for", &variable)))
            }
            Phrase::Instantiate(polymorphic, written) => {
                let ((uses, of), argument) =
                    (self.phrase(polymorphic)?, self.type_argument(written)?);
                self.witness(phrase, "for", &of, &argument).map(|()| (uses, of.at(&argument)))
            }
            Phrase::Package(module, written) => {
                let (Binding { uses, of, members, variables, .. }, package) =
                    (self.mention(module)?, self.annotation(written)?);
                specified(
                    variables.is_empty()
                        && !members.is_empty()
                        && matches!(package, Ty::Binder("some", ..)),
                )?;
                let variable = self.like(&needed(package.opened())?.0);
                let hidden = supplied(number_of(&variable), &package.at(&variable), &of)
                    .ok_or(Rejection::Unspecified)?;
                self.witness(phrase, "some", &package, &hidden)?;
                Ok((self.converted((self.settled(uses, &of), of), &package.at(&hidden))?, package))
            }
            _ => unreachable!("{phrase:?} has another rule"),
        }
    }

    /// Sees that the type may stand for the variable of that `for` or `some`.
    fn witness(&mut self, phrase: &Phrase, word: Name, binder: &Ty, of: &Ty) -> Checked<()> {
        let Ty::Binder(own, _, bound, _) = binder else { return Err(Rejection::Type) };
        self.note(|notes| notes.witnesses.insert(phrase, of.clone()));
        require(*own == word && admits(bound.as_deref(), of) && of.is_erasable())
    }

    /// What the package holds, with a new variable for its abstract type.
    pub(super) fn unpackaged(
        &mut self,
        opening: &Declaration,
        written: &Ty,
        package: &Phrase,
    ) -> Checked<Binding> {
        let of = self.annotation(written)?;
        let signature = self.signature(written)?;
        specified(signature.abstracts.len() == 1 && !matches!(signature.fields, Ty::Binder(..)))?;
        let (name, own) = needed(signature.abstracts.first())?;
        let variable = self.like(own);
        let uses = self.at(package, &of)?;
        self.note(|notes| notes.opened.insert(opening, (number_of(&variable), None)));
        Ok(Binding {
            members: [(*name, variable.clone())].into(),
            ..Binding::new(uses, of.at(&variable))
        })
    }
}
