//! The predefined names that must be called, and the Rust functions of the compiled programs.

use super::uses::{Uses, share};
use super::{Checked, Checker, Hint, Judgement, Rejection, converts, needed, require, specified};
use crate::syntax::{Feature, Name, Phrase, Ty};

impl Checker {
    pub(super) fn predefined(
        &mut self,
        name: Name,
        arguments: &[Phrase],
        hint: Hint,
    ) -> Checked<Judgement> {
        let [letters, ints] = [Ty::Char, Ty::Int].map(|it| Ty::of(Ty::Seq, it));
        // Before a `;` these two are commands.
        let is_command = matches!(hint, Some(Ty::Comm | Ty::Returns(_)));
        specified(!(is_command && matches!(name, "dbg" | "#note")))?;
        Ok(match (name, arguments) {
            ("wrapping", [inner]) => {
                let outside = std::mem::replace(&mut self.is_wrapping, true);
                let judgement = self.expecting(inner, hint);
                self.is_wrapping = outside;
                judgement?
            }
            ("abs", [a]) => self.operand(name, a, hint)?,
            ("min" | "max", [a, b]) => self.operation(name, a, b, hint)?,
            ("pow", [a, b]) => self.power(a, b, hint)?,
            ("atan2", [a, b]) => self.operation(name, a, b, None)?,
            ("sqrt" | "exp" | "ln" | "sin" | "cos" | "tan", [a]) => self.operand(name, a, None)?,
            ("floor" | "ceil" | "round", [a]) => (self.operand(name, a, None)?.0, Ty::Int),
            ("dbg", [a]) => self.data(a, hint)?,
            ("assert", [test, text @ ..]) if text.len() < 2 => {
                let test = self.at(test, &Ty::Bool)?;
                let text = text.first().map(|it| self.at(it, &Ty::Str)).transpose()?;
                let of = if self.dialect.has(Feature::ByValue) {
                    Ty::of(Ty::Returns, Ty::Unit)
                } else {
                    Ty::Comm
                };
                (share(text.into_iter().chain([test])), of)
            }
            ("chars", [a]) => (self.at(a, &Ty::Str)?, letters),
            ("string", [a]) => {
                let has_text = |of: &Ty| {
                    of.is_number()
                        || matches!(of, Ty::Bool | Ty::Char | Ty::Str)
                        || converts(of, &letters)
                };
                (self.one_of(a, has_text)?, Ty::Str)
            }
            ("char", [a]) => (self.integer(a)?, Ty::Char),
            ("seq", [array]) => {
                let (uses, of) = self.phrase(array)?;
                specified(of.item().is_none())?;
                (uses, Ty::of(Ty::Seq, needed(of.element())?.read()))
            }
            ("push", [sequence, item]) => {
                let (uses, of) = self.growing(sequence)?;
                (share([uses, self.at(item, &of)?]), Ty::Comm)
            }
            ("pop", [sequence]) => (self.growing(sequence)?.0, Ty::Comm),
            ("#note", [a]) => (self.at(a, &Ty::Int)?, Ty::Unit),
            ("#size", [a]) => (self.at(a, &Ty::Str)?, Ty::Int),
            ("#first", [a]) => (self.at(a, &Ty::Derived("Point"))?, Ty::Int),
            ("#reversed", [a]) => (self.at(a, &ints)?, ints),
            ("#count", [a]) => {
                let (uses, of) = self.phrase(a)?;
                require(converts(&of, &ints) || converts(&of, &Ty::of(Ty::View, Ty::Int)))?;
                (uses, Ty::Int)
            }
            (_, [a]) => {
                let to = needed(Ty::number(name))?;
                (self.one_of(a, |of| of.is_number() || *of == Ty::Char && to.is_integer())?, to)
            }
            _ => return Err(Rejection::Type),
        })
    }

    fn one_of(&mut self, operand: &Phrase, is_allowed: impl Fn(&Ty) -> bool) -> Checked<Uses> {
        let (uses, of) = self.data(operand, None)?;
        require(is_allowed(&of.exposed())).map(|()| uses)
    }

    /// A variable that holds a sequence, and the type of the items.
    fn growing(&mut self, sequence: &Phrase) -> Checked<Judgement> {
        let (uses, Ty::Var(whole)) = self.place(sequence, None)? else {
            return Err(Rejection::Type);
        };
        self.note(|notes| notes.wanted.insert(sequence, (*whole).clone()));
        if let Ty::Seq(item) = *whole { Ok((uses, *item)) } else { Err(Rejection::Type) }
    }
}
