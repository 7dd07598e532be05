//! The types that bind a variable: `for`, `some` and operators.

use super::types::{Head, Ty, TypeBinder};
use crate::vocabulary::Constructor::{
    self, AnyOperator, AnyPassive, AnyPhrase, Applied, Exists, Forall, Lambda,
};

impl Ty {
    /// The variable that it binds, that one's bound, and its body.
    pub fn binding(&self) -> Option<(&TypeBinder, &Self, &Self)> {
        let (Head::Built(Forall | Exists | Lambda), [variable, body]) = self.shape() else {
            return None;
        };
        let (Head::Variable(binder), [bound]) = variable.shape() else { return None };
        Some((binder, bound, body))
    }

    /// The same, if it has that constructor.
    pub fn bound_by(&self, constructor: Constructor) -> Option<(&TypeBinder, &Self, &Self)> {
        self.binding().filter(|_| self.is(constructor))
    }

    /// Its body with the argument for its variable or, if it binds none, its application to that.
    pub fn at(&self, argument: &Self) -> Self {
        match self.binding() {
            Some((variable, _, body)) => body.substitute(&[(variable.clone(), argument.clone())]),
            None => Self::built(Applied, [self.clone(), argument.clone()]),
        }
    }

    /// How many type arguments it waits for.
    pub fn arity(&self) -> usize {
        match self.shape() {
            (Head::Built(Lambda | AnyOperator), [.., gives]) => 1 + gives.arity(),
            (Head::Built(Applied), [operator, _]) => operator.arity().saturating_sub(1),
            (Head::Variable(_), [bound]) => bound.arity(),
            _ => 0,
        }
    }

    /// Whether it is a bound that allows more than data.
    pub fn is_range(&self) -> bool {
        matches!(self.constructor(), Some(AnyPassive | AnyPhrase | AnyOperator))
    }

    pub fn is_quantified(&self) -> bool {
        self.is(Forall) || self.is(Exists)
    }

    /// Whether the two are surely one, but for the names that they bind.
    pub fn is_written_as(&self, other: &Self) -> bool {
        let ((head, parts), (other_head, other_parts)) = (self.shape(), other.shape());
        if let (Some((_, bound, body)), Some((_, other_bound, _))) =
            (self.binding(), other.binding())
        {
            return self.constructor() == other.constructor()
                && bound.is_written_as(other_bound)
                && body.is_written_as(&other.at(&parts[0]));
        }
        let is_same_head: bool = match (head, other_head) {
            (Head::Built(a), Head::Built(b)) => a == b,
            (Head::Row(a, labels), Head::Row(b, others)) => a == b && labels == others,
            (Head::Rec(a), Head::Rec(b))
            | (Head::SelfRef(a), Head::SelfRef(b))
            | (Head::Variable(a), Head::Variable(b)) => a == b,
            (Head::Abstract(a), Head::Abstract(b)) => a == b,
            _ => false,
        };
        is_same_head && parts.iter().zip(other_parts).all(|(a, b)| a.is_written_as(b))
    }

    pub fn has_quantifier(&self) -> bool {
        self.is_quantified() || self.shape().1.iter().any(Self::has_quantifier)
    }

    pub fn has_package(&self) -> bool {
        self.is(Exists) || self.shape().1.iter().any(Self::has_package)
    }
}
