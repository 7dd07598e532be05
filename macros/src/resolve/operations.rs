//! Operators, functions of one operand, and sequences.

use super::{Resolver, balanced};
use crate::ast::{Extent, Phrase};
use crate::tree::{Argument, TermId};
use crate::vocabulary::{Constructor, Function, Operator, Rule};
use proc_macro2::Span;

impl Resolver<'_> {
    fn wrapped_if(&self, can_wrap: bool, operation: Argument) -> Argument {
        if can_wrap && self.is_wrapping { Argument::Wrapping(operation.into()) } else { operation }
    }

    pub(super) fn binary(
        &mut self,
        (operator, token): (Operator, Span),
        left: TermId,
        right: TermId,
        extent: Extent,
    ) -> TermId {
        // An integer count or exponent has a type of its own.
        let is_fraction: bool =
            self.known(right).exposed().constructor().is_some_and(Constructor::is_float);
        if !operator.counts() || is_fraction {
            self.harmonise(left, right);
        }
        let operation: Argument =
            self.wrapped_if(operator.can_wrap(), Argument::Operator(operator, token));
        self.rule(
            Rule::Binary,
            extent,
            [operation, left.into(), right.into(), Argument::Site(token)],
        )
    }

    pub(super) fn unary(
        &mut self,
        function: Argument,
        operand: TermId,
        at: Span,
        extent: Extent,
    ) -> TermId {
        let can_wrap: bool = match function {
            Argument::Function(Function::Negate) if !self.is_wrapping => {
                return self.rule(Rule::Negate, extent, [operand.into(), Argument::Site(at)]);
            }
            Argument::Function(it) => matches!(it, Function::Negate | Function::Abs),
            Argument::Conversion(to) => to.is_number() && !to.is_float(),
            _ => false,
        };
        let function: Argument = self.wrapped_if(can_wrap, function);
        self.rule(Rule::Unary, extent, [function, operand.into(), Argument::Site(at)])
    }

    /// `seq![…]`, as a sum of sequences of one element.
    pub(super) fn seq(&mut self, elements: &[Phrase], extent: Extent) -> TermId {
        let singletons: Vec<TermId> =
            elements.iter().map(|it| self.plain(Rule::Singleton, it.extent, [it])).collect();
        let mut join = |left: TermId, right: TermId, index: usize| {
            self.binary((Operator::Plus, elements[index].extent.first), left, right, extent)
        };
        balanced(singletons, 0, &mut join).unwrap_or_else(|| self.rule(Rule::EmptySeq, extent, []))
    }
}
