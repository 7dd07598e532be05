//! The commands, variables and arrays of the call-by-name dialects.

use super::uses::{Uses, share};
use super::{Checked, Checker, Judgement, Rejection, needed, require};
use crate::syntax::{Name, Phrase, Ty};

/// All that `raise` may be followed by.
fn is_path(phrase: &Phrase) -> bool {
    match phrase {
        Phrase::Select(record, _) => is_path(record),
        other => matches!(other, Phrase::Name(_, types) if types.is_empty()),
    }
}

impl Checker {
    pub(super) fn command_rule(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        use Phrase as P;
        Ok(match phrase {
            P::Deref(variable) => {
                let (uses, of) = self.phrase(variable)?;
                require(of.as_variable().is_some() && of.read().is_data())?;
                (uses, of.read())
            }
            P::Do { result, of, initial, body } => {
                let of = self.data_annotation(of)?;
                let initial = self.initial(initial.as_deref(), &of)?;
                let body = self.command_under(&[(result, Ty::of(Ty::Var, of.clone()))], body)?;
                (share([initial, self.passive(body)?]), of)
            }
            P::Slice(_) => (Uses::new(), Ty::of(Ty::View, Ty::Int)),
            P::Index(array, position) => {
                let (uses, of) = self.phrase(array)?;
                (share([uses, self.at(position, &Ty::Int)?]), needed(of.element())?)
            }
            P::Len(array) => {
                let (uses, of) = self.phrase(array)?;
                needed(of.element()).map(|_| (uses, Ty::Int))?
            }
            command => (self.command(command)?, Ty::Comm),
        })
    }

    fn command(&mut self, phrase: &Phrase) -> Checked<Uses> {
        use Phrase as P;
        Ok(match phrase {
            P::Skip => Uses::new(),
            P::Sequence(a, b) => share([self.at(a, &Ty::Comm)?, self.at(b, &Ty::Comm)?]),
            P::Parallel(a, b) => {
                let (a, b) = (self.at(a, &Ty::Comm)?, self.at(b, &Ty::Comm)?);
                self.apart(a, b)
            }
            P::Assign(target, value) => {
                let (uses, of) = self.phrase(target)?;
                share([uses, self.at(value, &needed(of.accepted())?)?])
            }
            P::If(test, body, None) | P::While(test, body) => {
                share([self.at(test, &Ty::Bool)?, self.at(body, &Ty::Comm)?])
            }
            P::For { counter, from, to, body } => share([
                self.at(from, &Ty::Int)?,
                self.at(to, &Ty::Int)?,
                self.command_under(&[(counter, Ty::Int)], body)?,
            ]),
            P::Loop(body) => self.command_under(&[("exit", Ty::Comm)], body)?,
            P::Try { exception, of, body, payload, handler } => {
                let of = self.data_annotation(of)?;
                share([
                    self.command_under(&[(exception, Ty::of(Ty::Exception, of.clone()))], body)?,
                    self.command_under(&[(payload, of)], handler)?,
                ])
            }
            P::Raise(exception, payload) => {
                require(is_path(exception))?;
                let (uses, Ty::Exception(of)) = self.phrase(exception)? else {
                    return Err(Rejection::Type);
                };
                share([uses, self.at(payload, &of)?])
            }
            P::Split { array, at, halves: [front, back], body } => {
                let (array, of) = self.phrase(array)?;
                needed(of.element())?;
                let body = self.command_under(&[(front, of.clone()), (back, of)], body)?;
                share([self.at(at, &Ty::Int)?, self.apart(array, body)])
            }
            P::ParFor { index, part, array, width, body } => {
                let (array, Ty::Array(data)) = self.phrase(array)? else {
                    return Err(Rejection::Type);
                };
                let (width, of) = match width {
                    Some(width) => (self.at(width, &Ty::Int)?, Ty::Array(data)),
                    None => (Uses::new(), Ty::Var(data)),
                };
                let body = self.command_under(&[(index, Ty::Int), (part, of)], body)?;
                share([width, self.apart(array, self.passive(body)?)])
            }
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }

    fn command_under(&mut self, binders: &[(Name, Ty)], body: &Phrase) -> Checked<Uses> {
        let body = self.under(binders, body)?;
        self.converted(body, &Ty::Comm)
    }

    /// The value that a variable starts with.
    pub(super) fn initial(&mut self, value: Option<&Phrase>, of: &Ty) -> Checked<Uses> {
        match value {
            Some(value) => self.at(value, of),
            None => require(of.has_default()).map(|()| Uses::new()),
        }
    }
}
