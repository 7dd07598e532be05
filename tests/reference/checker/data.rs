//! Constants, operators, conditionals, records, unions and dynamic values.

use super::uses::{Uses, share};
use super::{Binding, Checked, Checker, Judgement, common, needed, require};
use crate::syntax::{Arm, Literal, Name, Phrase, Row, Ty};

/// The types that an operator applies to, and whether it compares.
pub fn operand_types(operator: Name) -> (&'static [Ty], bool) {
    use Ty::*;
    match operator {
        "and" | "or" => (&[Bool], true),
        "==" | "!=" => (&[Int, Real, Str, Char, Bool], true),
        "<" | "<=" | ">" | ">=" => (&[Int, Real, Str, Char], true),
        "+" => (&[Int, Real, Str], false),
        "-" | "*" | "/" | "%" => (&[Int, Real], false),
        _ => (&[Int], false),
    }
}

fn type_of(literal: &Literal) -> Ty {
    match literal {
        Literal::Int(_) => Ty::Int,
        Literal::Real(_) => Ty::Real,
        Literal::Bool(_) => Ty::Bool,
        Literal::Char(_) => Ty::Char,
        Literal::Str(_) => Ty::Str,
        Literal::Unit => Ty::Unit,
        Literal::Rust(path) => Ty::Rust(path),
    }
}

impl Checker {
    pub(super) fn data_rule(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        use Phrase as P;
        Ok(match phrase {
            P::Literal(value) => (Uses::new(), type_of(value)),
            P::Binary(operator, left, right) => {
                let (uses, of) = self.operand(operator, left)?;
                let uses = share([uses, self.at(right, &of)?]);
                (uses, if operand_types(operator).1 { Ty::Bool } else { of })
            }
            P::Not(operand) => (self.at(operand, &Ty::Bool)?, Ty::Bool),
            P::Negate(operand) => self.operand("-", operand)?,
            P::If(test, then, Some(otherwise)) => {
                let test = self.at(test, &Ty::Bool)?;
                let arms = vec![self.phrase(then)?, self.phrase(otherwise)?];
                self.branches(test, arms)?
            }
            P::As(inner, written) => {
                let of = self.annotation(written)?;
                (self.at(inner, &of)?, of)
            }
            P::Record { fields, in_series } => self.record(fields, *in_series)?,
            P::Select(record, label) => {
                let (uses, of) = self.phrase(record)?;
                (uses, needed(needed(of.fields())?.remove(label))?)
            }
            P::Variant(label, payload) => {
                let (uses, of) = self.data(payload)?;
                (uses, Ty::Union([(*label, of)].into()))
            }
            P::Case(union, arms) => self.case(union, arms)?,
            P::Dynamic(value) => {
                let (uses, of) = self.data(value)?;
                require(of.is_concrete()).map(|()| (uses, Ty::Dynamic))?
            }
            P::Narrow(written, value) => {
                let of = self.annotation(written)?;
                require(of.is_concrete())?;
                (
                    self.at(value, &Ty::Dynamic)?,
                    Ty::Union([("none", Ty::Unit), ("some", of)].into()),
                )
            }
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }

    fn operand(&mut self, operator: Name, operand: &Phrase) -> Checked<Judgement> {
        let (uses, of) = self.data(operand)?;
        let of = of.exposed();
        require(operand_types(operator).0.contains(&of)).map(|()| (uses, of))
    }

    /// Joins the arms from the last to the first, under rule 8.
    pub(super) fn branches(&self, test: Uses, mut arms: Vec<Judgement>) -> Checked<Judgement> {
        let (mut uses, mut of) = needed(arms.pop())?;
        for arm in arms.into_iter().rev() {
            of = needed(common(&arm.1, &of).filter(Ty::may_depend_on_state))?;
            uses = self.settled(share([uses, arm.0]), &of);
        }
        require(of.may_depend_on_state()).map(|()| (share([test, uses]), of))
    }

    fn record(&mut self, fields: &[(Name, Phrase)], in_series: bool) -> Checked<Judgement> {
        let (start, mut all, mut row) = (self.scope.len(), Uses::new(), Row::new());
        for (label, field) in fields {
            let (uses, of) = self.phrase(field)?;
            if in_series {
                self.define(label, Binding::new(uses.clone(), of.clone()));
            }
            all = share([all, uses]);
            require(row.insert(label, of).is_none())?;
        }
        self.unbind(start, (all, Ty::Record(row)))
    }

    fn case(&mut self, union: &Phrase, arms: &[Arm]) -> Checked<Judgement> {
        let (test, of) = self.data(union)?;
        let (mut remaining, mut judged) = (needed(of.variants())?, Vec::new());
        for Arm { label, binder, body } in arms {
            let bound = match label {
                Some(label) => needed(remaining.remove(label))?,
                None => Ty::Union(std::mem::take(&mut remaining)),
            };
            judged.push(self.under(&[(binder, bound)], body)?);
        }
        require(remaining.is_empty())?;
        self.branches(test, judged)
    }
}
