//! Operators, and the functions that are typed like them.

use super::literals::adapts;
use super::uses::share;
use super::{Checked, Checker, Hint, Judgement, converts, require};
use crate::syntax::{Name, Phrase, Ty};

pub fn compares(operator: Name) -> bool {
    matches!(operator, "and" | "or" | "==" | "!=" | "<" | "<=" | ">" | ">=")
}

/// Whether the operator takes operands of that type.
pub fn applies(operator: Name, of: &Ty) -> bool {
    match (operator, of) {
        ("and" | "or", _) => *of == Ty::Bool,
        ("+", Ty::Str | Ty::Seq(_)) | ("==" | "!=", Ty::Bool) => true,
        ("+" | "-" | "*" | "/" | "%" | "abs" | "pow", _) => of.is_number(),
        ("&" | "|" | "^" | "<<" | ">>", _) => of.is_integer(),
        ("==" | "!=" | "<" | "<=" | ">" | ">=" | "min" | "max", _) => match of {
            Ty::Seq(item) => compares(operator) && applies(operator, item),
            _ => of.is_number() || matches!(of, Ty::Str | Ty::Char),
        },
        _ => of.is_float(),
    }
}

impl Checker {
    pub(super) fn operand(
        &mut self,
        operator: Name,
        operand: &Phrase,
        hint: Hint,
    ) -> Checked<Judgement> {
        let (uses, of) = self.data(operand, hint)?;
        let of = of.exposed();
        require(applies(operator, &of)).map(|()| (uses, of))
    }

    pub(super) fn operation(
        &mut self,
        operator: Name,
        left: &Phrase,
        right: &Phrase,
        hint: Hint,
    ) -> Checked<Judgement> {
        let hint = hint.filter(|_| !compares(operator));
        if let "<<" | ">>" = operator {
            let (uses, of) = self.operand(operator, left, hint)?;
            return Ok((share([uses, self.integer(right)?]), of));
        }
        let ((uses, of), other) = if adapts(left) && !adapts(right) {
            let other = self.expecting(right, hint)?;
            (self.beside(left, &other.1, |this, hint| this.operand(operator, left, hint))?, other)
        } else {
            let first = self.operand(operator, left, hint)?;
            let other = self.beside(right, &first.1, |this, hint| this.expecting(right, hint))?;
            (first, other)
        };
        let is_appended = operator == "+" && of == Ty::Str && converts(&other.1, &Ty::Char);
        let wanted = if is_appended { Ty::Char } else { of.clone() };
        self.note(|notes| notes.wanted.insert(right, wanted.clone()));
        let uses = share([uses, self.converted(other, &wanted)?]);
        Ok((uses, if compares(operator) { Ty::Bool } else { of }))
    }

    pub(super) fn power(
        &mut self,
        base: &Phrase,
        exponent: &Phrase,
        hint: Hint,
    ) -> Checked<Judgement> {
        let is_given = !adapts(exponent);
        let given = is_given.then(|| self.operand("pow", exponent, None)).transpose()?;
        let float = given.as_ref().map(|it| &it.1).filter(|it| it.is_float());
        let (uses, of) = self.operand("pow", base, float.or(hint))?;
        let (more, power) = match given {
            Some(given) => given,
            None => self.operand("pow", exponent, Some(&of).filter(|it| it.is_float()))?,
        };
        require(power.is_integer() || power == of).map(|()| (share([uses, more]), of))
    }
}
