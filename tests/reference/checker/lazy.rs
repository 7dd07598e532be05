//! Benign effects, suspensions, streams and futures.

use super::{Checked, Checker, Hint, Rejection};
use crate::syntax::{Phrase, Ty};

impl Checker {
    pub(super) fn lazy(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Ty> {
        use Phrase as P;
        let inner = match hint {
            Some(Ty::Susp(of) | Ty::Fut(of)) => Some(&**of),
            _ => None,
        };
        Ok(match phrase {
            P::Benign(command) => self.returned(command, None)?,
            P::Susp(None, value) => Ty::of(Ty::Susp, self.expression(value, inner)?.1),
            P::Susp(Some((name, written)), value) => {
                let of = self.annotation(written)?;
                let own = Ty::of(Ty::Susp, of.clone());
                self.under(&[(name, own.clone())], |this| Ok((this.declared(value, &of)?, own)))?.1
            }
            P::Stream { name, state, head, next } => {
                let (_, state) = self.expression(state, None)?;
                let (_, element) = self.under(&[(name, state.clone())], |this| {
                    this.at(next, &state)?;
                    this.expression(head, None)
                })?;
                Ty::of(Ty::Stream, element)
            }
            P::Control("fut", _, value) => Ty::of(Ty::Fut, self.expression(&value[0], inner)?.1),
            P::Control(word, _, operand) => match (*word, self.phrase(&operand[0])?.1) {
                ("force", Ty::Susp(of)) | ("fsyn", Ty::Fut(of)) | ("hd", Ty::Stream(of)) => *of,
                ("tl", stream @ Ty::Stream(_)) => stream,
                _ => return Err(Rejection::Type),
            },
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }
}
