//! The commands and references of the dialects that call by value, where no rule looks at Γ.

use super::{Checked, Checker, Hint, Judgement, Rejection, Uses, require};
use crate::syntax::{Phrase, Ty};

/// What a command is expected to return.
pub fn expected_result(hint: Hint<'_>) -> Hint<'_> {
    match hint?.unsited() {
        Ty::Cmd(result) | Ty::Returns(result) => Some(result),
        _ => None,
    }
}

impl Checker {
    pub(super) fn modernized(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        use Phrase as P;
        let returns = |of| Ty::of(Ty::Returns, of);
        let result = expected_result(hint);
        let of = match phrase {
            P::Ret(value) => returns(self.data(value, result)?.1),
            P::Cmd(command) => Ty::of(Ty::Cmd, self.returned(command, result)?).sited(self.site),
            P::Activate(value) => match self.local(value)? {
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
                self.statement(first).and_then(|_| self.returned(rest, result)).map(returns)?
            }
            P::While(test, body) | P::If(test, body, None) => {
                self.is_command_test(test)?;
                self.returned(body, None).map(|_| returns(Ty::Unit))?
            }
            P::If(test, then, Some(otherwise)) => {
                let needs_commands = self.is_command_test(test)?;
                let arms = self.alternatives(&[(vec![], then), (vec![], otherwise)], hint)?;
                let (_, of) = self.branches(Uses::new(), arms)?;
                require(!needs_commands || matches!(of, Ty::Returns(_))).map(|()| of)?
            }
            _ => unreachable!("{phrase:?} has another rule"),
        };
        Ok((Uses::new(), of))
    }

    /// Any phrase but a command that returns.
    pub(super) fn expression(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        let judgement = self.expecting(phrase, hint)?;
        require(!matches!(judgement.1, Ty::Returns(_))).map(|()| judgement)
    }

    pub(super) fn returned(&mut self, command: &Phrase, result: Hint) -> Checked<Ty> {
        let hint = Ty::of(Ty::Returns, result.cloned().unwrap_or(Ty::Unit));
        if let Ty::Returns(of) = self.expecting(command, Some(&hint))?.1 {
            Ok(*of)
        } else {
            Err(Rejection::Type)
        }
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
