//! The commands and references of `ma!`, where no rule looks at Γ.

use super::{Checked, Checker, Judgement, Rejection, Uses, require};
use crate::syntax::{Phrase, Ty};

impl Checker {
    pub(super) fn modernized(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        use Phrase as P;
        let returns = |of| Ty::of(Ty::Returns, of);
        let of = match phrase {
            P::Ret(value) => returns(self.data(value)?.1),
            P::Cmd(command) => Ty::of(Ty::Cmd, self.returned(command)?),
            P::Activate(value) => match self.phrase(value)?.1 {
                Ty::Cmd(result) => Ty::Returns(result),
                _ => return Err(Rejection::Type),
            },
            P::Reference(name) => match self.mention(name)?.of {
                Ty::Assignable(contents) => Ty::Ref(contents),
                _ => return Err(Rejection::Type),
            },
            P::Get(reference) => returns(self.contents(reference)?),
            P::Set(reference, value) => {
                let contents = self.contents(reference)?;
                self.at(value, &contents).map(|_| returns(contents))?
            }
            P::Same(left, right) => {
                let contents = self.contents(left)?;
                self.at(right, &Ty::of(Ty::Ref, contents)).map(|_| Ty::Bool)?
            }
            P::Sequence(first, rest) => {
                self.returned(first).and_then(|_| self.returned(rest)).map(returns)?
            }
            P::While(test, body) | P::If(test, body, None) => {
                self.is_command_test(test)?;
                self.returned(body).map(|_| returns(Ty::Unit))?
            }
            P::If(test, then, Some(otherwise)) => {
                let needs_commands = self.is_command_test(test)?;
                let arms = vec![self.phrase(then)?, self.phrase(otherwise)?];
                let (_, of) = self.branches(Uses::new(), arms)?;
                require(!needs_commands || matches!(of, Ty::Returns(_))).map(|()| of)?
            }
            _ => unreachable!("{phrase:?} has another rule"),
        };
        Ok((Uses::new(), of))
    }

    /// Any phrase but a command of `ma!`.
    pub(super) fn expression(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        let judgement = self.phrase(phrase)?;
        require(!matches!(judgement.1, Ty::Returns(_))).map(|()| judgement)
    }

    pub(super) fn returned(&mut self, command: &Phrase) -> Checked<Ty> {
        if let Ty::Returns(of) = self.phrase(command)?.1 { Ok(*of) } else { Err(Rejection::Type) }
    }

    fn contents(&mut self, reference: &Phrase) -> Checked<Ty> {
        if let Ty::Ref(of) = self.phrase(reference)?.1 { Ok(*of) } else { Err(Rejection::Type) }
    }

    fn is_command_test(&mut self, test: &Phrase) -> Checked<bool> {
        match self.phrase(test)?.1 {
            Ty::Bool => Ok(false),
            other => require(other == Ty::of(Ty::Returns, Ty::Bool)).map(|()| true),
        }
    }
}
