//! The sequential loops.

use super::uses::{Uses, share};
use super::{Checked, Checker, needed};
use crate::syntax::{Adapter, Name, Phrase, Ty};

/// What every loop binds in its body.
pub const JUMPS: [(Name, Ty); 2] = [("continue", Ty::Comm), ("break", Ty::Comm)];

impl Checker {
    pub(super) fn loop_rule(&mut self, phrase: &Phrase) -> Checked<Uses> {
        use Phrase as P;
        Ok(match phrase {
            P::While(test, body) => {
                share([self.at(test, &Ty::Bool)?, self.command_under(&JUMPS, body)?])
            }
            P::For { counter, range, body } => {
                let (mut uses, of) = self.operation("&", &range.from, &range.to, None)?;
                for adapter in &range.adapters {
                    if let Adapter::Step(step) = adapter {
                        uses = share([uses, self.integer(step)?]);
                    }
                }
                share([uses, self.round((counter, of), body)?])
            }
            P::ForEach { item, items, body } => {
                let (uses, of) = self.phrase(items)?;
                let of = needed(of.iterated())?;
                share([self.settled(uses, &of), self.round((item, of), body)?])
            }
            P::Loop(body) => self.repetition(body)?.0,
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }

    fn round(&mut self, own: (Name, Ty), body: &Phrase) -> Checked<Uses> {
        self.command_under(&[&JUMPS[..], &[own]].concat(), body)
    }

    /// The uses of `loop { body }`, and whether it has an exit.
    pub(super) fn repetition(&mut self, body: &Phrase) -> Checked<(Uses, bool)> {
        let start = self.scope.len();
        JUMPS.into_iter().chain([("exit", Ty::Comm)]).for_each(|(name, of)| self.assume(name, of));
        let uses = self.at(body, &Ty::Comm)?;
        let has_exit = uses.keys().any(|it| *it > start);
        Ok((self.unbind(start, (uses, Ty::Comm))?.0, has_exit))
    }
}
