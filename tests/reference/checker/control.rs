//! The parallel sequences, symbols, exceptions and continuations of `ma!`.

use super::{Checked, Checker, Hint, Rejection, Uses, converts, needed, require};
use crate::syntax::{Name, Phrase, Ty};

impl Checker {
    pub(super) fn control(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Ty> {
        use Phrase as P;
        match phrase {
            P::Tab(index, count, element) => {
                self.at(count, &Ty::Int)?;
                self.elements((index, Ty::Int), element, hint)
            }
            P::Map(item, sequence, image) => {
                let of = needed(self.phrase(sequence)?.1.item())?;
                self.elements((item, of), image, hint)
            }
            P::Handle(body, name, handler) => {
                let arms = [(vec![], &**body), (vec![(*name, Ty::Classified)], handler)];
                let arms = self.alternatives(&arms, hint)?;
                self.branches(Uses::new(), arms).map(|it| it.1)
            }
            P::Letcc(name, written, body) => {
                let of = self.data_annotation(written)?;
                let (exit, command) =
                    (Ty::of(Ty::Cont, of.clone()), Ty::of(Ty::Returns, of.clone()));
                let is_command = |this: &mut Self| {
                    let found = this.under(&[(name, exit.clone())], |this| {
                        this.expecting(body, Some(&command))
                    });
                    matches!(found, Ok((_, Ty::Returns(_))))
                };
                let start = self.scope.len();
                let wanted = if is_command(self) { command.clone() } else { of };
                self.scope.truncate(start);
                let found =
                    self.under(&[(name, exit)], |this| this.expecting(body, Some(&wanted)))?;
                require(converts(&found.1, &wanted)).map(|()| wanted)
            }
            P::Control(name, written, arguments) => {
                self.control_call(name, written.as_ref(), arguments, hint)
            }
            _ => unreachable!("{phrase:?} has another rule"),
        }
    }

    fn elements(&mut self, binder: (Name, Ty), element: &Phrase, hint: Hint) -> Checked<Ty> {
        let hint = hint.and_then(Ty::item);
        let (_, of) = self.under(&[binder], |this| this.data(element, hint.as_ref()))?;
        Ok(Ty::of(Ty::Seq, of))
    }

    fn control_call(
        &mut self,
        name: Name,
        written: Option<&Ty>,
        arguments: &[Phrase],
        hint: Hint,
    ) -> Checked<Ty> {
        let written = written.map(|it| self.annotation(it)).transpose()?;
        let first = arguments.first().map(|it| self.phrase(it)).transpose()?.map(|it| it.1);
        match (name, written, first, arguments) {
            ("class", Some(of), ..) if of.is_data() => Ok(Ty::of(Ty::Class, of)),
            ("fluid", Some(of), ..) if of.is_data() => Ok(Ty::of(Ty::Fluid, of)),
            ("mk", _, Some(Ty::Class(of)), [_, value]) => {
                self.at(value, &of).map(|_| Ty::Classified)
            }
            ("isin", _, Some(Ty::Class(of)), [_, value]) => {
                self.at(value, &Ty::Classified)?;
                Ok(Ty::Union([("none", Ty::Unit), ("some", *of)].into()))
            }
            ("put", _, Some(Ty::Fluid(of)), [_, value, body]) => {
                self.at(value, &of)?;
                let (_, gives) = self.expecting(body, hint)?;
                require(gives.may_depend_on_state()).map(|()| gives)
            }
            ("get", _, Some(Ty::Fluid(of)), _) => Ok(*of),
            ("raise", Some(any), Some(Ty::Classified), _) => Ok(any),
            ("throw", Some(any), Some(Ty::Cont(of)), [_, value]) => {
                self.at(value, &of).map(|_| any)
            }
            _ => Err(Rejection::Type),
        }
    }
}
