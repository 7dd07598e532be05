//! The commands, variables and arrays of the call-by-name dialects.

use super::uses::{Use, Uses, share};
use super::{Binding, Checked, Checker, Judgement, Rejection, needed, require, specified};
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
            command => (self.command(command)?, Ty::Comm),
        })
    }

    fn command(&mut self, phrase: &Phrase) -> Checked<Uses> {
        use Phrase as P;
        Ok(match phrase {
            P::Skip => Uses::new(),
            P::Parallel(a, b) => {
                let (a, b) = (self.at(a, &Ty::Comm)?, self.at(b, &Ty::Comm)?);
                self.apart(a, b)
            }
            P::Assign(target, value) => {
                let (uses, of) = self.place(target, None)?;
                share([uses, self.at(value, &needed(of.accepted())?)?])
            }
            P::If(test, body, None) => {
                share([self.at(test, &Ty::Bool)?, self.at(body, &Ty::Comm)?])
            }
            P::Return(value) => {
                let Binding { uses, of, .. } = self.mention("return")?;
                match value {
                    Some(value) => require(of.is_data())
                        .and_then(|()| Ok(share([uses, self.at(value, &of)?])))?,
                    None => require(of == Ty::Comm).map(|()| uses)?,
                }
            }
            P::Try { exception, of, body, payload, handler, .. } => {
                let of = self.data_annotation(of)?;
                let arms = [
                    ((*exception, Ty::of(Ty::Exception, of.clone())), body),
                    ((*payload, of), handler),
                ];
                let arms = arms.map(|(binder, arm)| self.under(&[binder], |this| this.phrase(arm)));
                // With no type written, its value has that of one of its results.
                specified(!arms.iter().flatten().any(|it| it.1.read_fully().is_data()))?;
                let [body, handler] = arms.map(|it| self.converted(it?, &Ty::Comm));
                share([body?, handler?])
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
                let (start, mut is_written) = (self.scope.len(), false);
                let (body, _) = self.under(&[(front, of.clone()), (back, of)], |this| {
                    let uses = this.at(body, &Ty::Comm)?;
                    is_written = uses.range(start..).any(|it| *it.1 > Use::Passive);
                    Ok((uses, Ty::Comm))
                })?;
                let array = if is_written { array } else { self.settled(array, &Ty::Int) };
                share([self.integer(at)?, self.apart(array, body)])
            }
            P::ParFor { index, part, array, width, body } => {
                let (array, Ty::Array(data)) = self.phrase(array)? else {
                    return Err(Rejection::Type);
                };
                let (width, of) = match width {
                    Some(width) => (self.integer(width)?, Ty::Array(data)),
                    None => (Uses::new(), Ty::Var(data)),
                };
                let body = self.command_under(&[(index, Ty::Int), (part, of)], body)?;
                share([width, self.apart(array, self.passive(body)?)])
            }
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }

    pub(super) fn command_under(&mut self, binders: &[(Name, Ty)], body: &Phrase) -> Checked<Uses> {
        self.under(binders, |this| Ok((this.at(body, &Ty::Comm)?, Ty::Comm))).map(|it| it.0)
    }

    /// The value that a variable starts with.
    pub(super) fn initial(&mut self, value: Option<&Phrase>, of: &Ty) -> Checked<Uses> {
        match value {
            Some(value) => self.at(value, of),
            None => require(of.has_default()).map(|()| Uses::new()),
        }
    }
}
