//! Blocks, which may run commands and then give a value.

use super::uses::{Uses, share};
use super::{Checked, Checker, Hint, Judgement, Rejection, require, specified};
use crate::syntax::{Construct, Declaration, Feature, Phrase, Ty};

/// Whether a command, or a variable, comes before the end of the block.
fn has_commands(block: &Phrase) -> bool {
    match block {
        Phrase::Declare(first, rest) => {
            matches!(**first, Declaration::New { .. } | Declaration::NewGrid { .. })
                || has_commands(rest)
        }
        other => matches!(other, Phrase::Sequence(..)),
    }
}

/// The same for the body of a `proc`, to which its final arms and blocks belong.
pub fn runs_commands(body: &Phrase) -> bool {
    match body {
        _ if has_commands(body) => true,
        Phrase::Declare(_, rest) | Phrase::Block(rest) => runs_commands(rest),
        Phrase::If(_, a, Some(b)) => runs_commands(a) || runs_commands(b),
        Phrase::Case(_, arms) => arms.iter().any(|it| runs_commands(&it.body)),
        other => matches!(other, Phrase::Return(_) | Phrase::Loop(_)),
    }
}

/// What a block with commands gives, if it ends in that type.
fn result(end: &Ty) -> Checked<Ty> {
    let end = end.read_fully();
    require(end.is_data() || end == Ty::Comm).map(|()| end)
}

impl Checker {
    pub(super) fn block(&mut self, block: &Phrase, hint: Hint) -> Checked<Judgement> {
        if let (Phrase::Declare(declaration, rest), false) =
            (block, self.dialect.has(Feature::State) && has_commands(block))
        {
            let entered = self.enter(declaration)?;
            let rest = self.expecting(rest, hint)?;
            return self.leave(entered, rest);
        }
        let (uses, of) = self.statements(block, &mut |this, end| {
            let (uses, of) = this.expecting(end, hint)?;
            let of = result(&of)?;
            Ok((this.settled(uses, &of), of))
        })?;
        if of == Ty::Comm { Ok((uses, of)) } else { self.valued(block, uses, of) }
    }

    /// Rule 6.
    fn valued(&mut self, block: &Phrase, uses: Uses, of: Ty) -> Checked<Judgement> {
        self.note(|notes| notes.results.insert(block, of.clone()));
        self.note_construct(block, Construct::BlockValue);
        Ok((self.passive(uses)?, of))
    }

    /// The uses of the block as a command, and the type of its end.
    fn statements(
        &mut self,
        block: &Phrase,
        end: &mut dyn FnMut(&mut Self, &Phrase) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        let earlier = self.mentions.len();
        let (uses, of) = match block {
            Phrase::Declare(declaration, rest) => {
                let entered = self.enter(declaration)?;
                let (uses, of) = self.statements(rest, end)?;
                require(entered.lets_out(&of))?;
                (self.leave(entered, (uses, Ty::Comm))?.0, of)
            }
            Phrase::Sequence(first, rest) => {
                let first = self.statement(first)?;
                let (uses, of) = self.statements(rest, end)?;
                (share([first, uses]), of)
            }
            _ => return end(self, block),
        };
        if of == Ty::Comm {
            self.note_typing(block, earlier, &of);
        }
        Ok((uses, of))
    }

    /// A phrase before a `;`.
    pub(super) fn statement(&mut self, phrase: &Phrase) -> Checked<Uses> {
        match phrase.as_predefined() {
            Some(("#note", _)) if self.dialect.has(Feature::ByValue) => Err(Rejection::Unspecified),
            Some(("dbg" | "#note", _)) => self.phrase(phrase).map(|it| it.0),
            _ if self.dialect.has(Feature::ByValue) => {
                self.returned(phrase, None).map(|_| Uses::new())
            }
            _ => self.at(phrase, &Ty::Comm),
        }
    }

    /// The body of a `proc` with that result.
    pub(super) fn body(&mut self, body: &Phrase, result: &Ty) -> Checked<Judgement> {
        if !self.dialect.has(Feature::State) {
            return Ok((self.declared(body, result)?, result.clone()));
        }
        let is_valued = result.is_data() && runs_commands(body);
        let (uses, _) = self.under(&[("return", result.clone())], |this| {
            let uses =
                if is_valued { this.ending(body, result) } else { this.declared(body, result) };
            Ok((uses?, Ty::Comm))
        })?;
        if is_valued { self.valued(body, uses, result.clone()) } else { Ok((uses, result.clone())) }
    }

    /// A `try` that gives a value of the written type.
    pub(super) fn attempt(&mut self, phrase: &Phrase, written: &Ty) -> Checked<Judgement> {
        let Phrase::Try { exception, of, body, payload, handler, .. } = phrase else {
            unreachable!("{phrase:?} has another rule")
        };
        let (gives, of) = (self.annotation(written)?, self.data_annotation(of)?);
        specified(
            gives.is_data() && !gives.contains(&|it| matches!(it, Ty::Derived(_) | Ty::Rust(_))),
        )?;
        let (mut uses, mut results) = (Uses::new(), 0);
        for (binder, arm) in
            [((*exception, Ty::of(Ty::Exception, of.clone())), body), ((*payload, of), handler)]
        {
            let arm = self.under(&[binder], |this| {
                Ok((this.outcome(arm, &gives, &mut results)?, Ty::Comm))
            })?;
            uses = share([uses, arm.0]);
        }
        require(results > 0)?;
        self.note(|notes| notes.results.insert(phrase, gives.clone()));
        Ok((self.passive(uses)?, gives))
    }

    /// A part of such a `try` that gives its value or raises. It counts those that give.
    fn outcome(&mut self, phrase: &Phrase, gives: &Ty, results: &mut usize) -> Checked<Uses> {
        use Phrase as P;
        match phrase {
            P::Declare(..) | P::Sequence(..) => self
                .statements(phrase, &mut |this, end| {
                    Ok((this.outcome(end, gives, results)?, gives.clone()))
                })
                .map(|it| it.0),
            P::Block(inner) => self.outcome(inner, gives, results),
            P::If(test, a, Some(b)) => Ok(share([
                self.at(test, &Ty::Bool)?,
                self.outcome(a, gives, results)?,
                self.outcome(b, gives, results)?,
            ])),
            P::Case(union, arms) => {
                let (mut uses, arms) = self.patterns(union, arms)?;
                for (binders, body) in arms {
                    let arm = self.under(&binders, |this| {
                        Ok((this.outcome(body, gives, results)?, Ty::Comm))
                    })?;
                    uses = share([uses, arm.0]);
                }
                Ok(uses)
            }
            P::Raise(..) | P::Return(_) | P::Name("break" | "continue", _) => {
                self.at(phrase, &Ty::Comm)
            }
            _ => {
                *results += 1;
                self.at(phrase, gives)
            }
        }
    }

    /// A part of a `proc`'s own block that gives its result.
    fn ending(&mut self, phrase: &Phrase, result: &Ty) -> Checked<Uses> {
        use Phrase as P;
        Ok(match phrase {
            P::Declare(..) | P::Sequence(..) => {
                self.statements(phrase, &mut |this, end| {
                    Ok((this.ending(end, result)?, result.clone()))
                })?
                .0
            }
            _ if !runs_commands(phrase) => self.declared(phrase, result)?,
            P::Block(inner) => self.ending(inner, result)?,
            P::If(test, a, Some(b)) => {
                share([self.at(test, &Ty::Bool)?, self.ending(a, result)?, self.ending(b, result)?])
            }
            P::Case(union, arms) => {
                let (mut uses, arms) = self.patterns(union, arms)?;
                for (binder, body) in arms {
                    let arm =
                        self.under(&binder, |this| Ok((this.ending(body, result)?, Ty::Comm)))?;
                    uses = share([uses, arm.0]);
                }
                uses
            }
            P::Loop(body) => {
                let (uses, has_exit) = self.repetition(body)?;
                require(!has_exit).map(|()| uses)?
            }
            _ => self.at(phrase, &Ty::Comm)?,
        })
    }
}
