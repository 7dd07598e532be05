//! Fields, elements and items, and where they are variables.

use super::uses::share;
use super::{Checked, Checker, Hint, Judgement, needed};
use crate::syntax::{Construct, Phrase, Ty};

impl Checker {
    /// A target or an argument, where a field of a variable is a variable.
    pub(super) fn place(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        match phrase {
            Phrase::Select(..) | Phrase::Index(..) => {
                self.concluded(phrase, |this| this.part(phrase, true))
            }
            _ => self.expecting(phrase, hint),
        }
    }

    pub(super) fn part(&mut self, phrase: &Phrase, is_place: bool) -> Checked<Judgement> {
        let (Phrase::Select(whole, _) | Phrase::Index(whole, _)) = phrase else {
            unreachable!("{phrase:?} has another rule")
        };
        let earlier = self.rounds.sightings.len();
        let (mut uses, of) = if is_place { self.place(whole, None) } else { self.phrase(whole) }?;
        if let Phrase::Index(_, position) = phrase {
            uses = share([uses, self.integer(position)?]);
            if let Some(element) = of.element() {
                self.note_counters(earlier, whole, &[Some(position)]);
                self.note_construct(phrase, Construct::Element);
                return Ok((uses, element));
            }
        }
        let (part, construct) = match phrase {
            Phrase::Select(_, label) => {
                (needed(needed(of.fields())?.remove(label))?, Construct::Field)
            }
            _ => (needed(of.item())?, Construct::Item),
        };
        match of {
            Ty::Var(held)
                if (is_place || construct == Construct::Item)
                    && !matches!(*held, Ty::Variable(..) | Ty::Rec(..)) =>
            {
                self.note_construct(phrase, construct);
                self.note(|notes| notes.wholes.insert(phrase, *held));
                Ok((uses, Ty::of(Ty::Var, part)))
            }
            _ => Ok((uses, part)),
        }
    }
}
