//! The size and depth of each term, once its definitions are copied into it.

use crate::limits;
use crate::tree::{BinderId, Form, PerTerm, Program};
use crate::vocabulary::Rule;
use proc_macro2::Span;

/// Running an argument takes more of rustc's recursion limit than running an operand does.
const ARGUMENT_DEPTH: usize = 1;

#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct Weight {
    pub size: usize,
    pub depth: usize,
}

/// `is_shared` says, given its weight, whether a definition counts as one name at each use.
pub fn weights(program: &Program, is_shared: impl Fn(BinderId, Weight) -> bool) -> PerTerm<Weight> {
    program.terms.scan(|term, weights: &PerTerm<Weight>| match term.form {
        Form::Use(binder) => {
            let definition: Option<Weight> =
                program.binders[binder].definition().map(|it| weights[it]);
            definition.filter(|it| !is_shared(binder, *it)).unwrap_or(Weight { size: 1, depth: 1 })
        }
        Form::Rule(rule, _) => {
            let own: usize = usize::from(rule.is_level());
            let mut whole: Weight = Weight { size: own, depth: own };
            for (place, premise) in term.form.premises().enumerate() {
                let Weight { size, depth } = weights[premise.term];
                let extra: usize =
                    if (rule, place) == (Rule::Apply, 1) { ARGUMENT_DEPTH } else { 0 };
                whole.size = whole.size.saturating_add(size);
                whole.depth = whole.depth.max(own + depth + extra);
            }
            whole
        }
    })
}

/// Fails at the first term that is past a limit.
pub fn check_limits(program: &Program, weights: &PerTerm<Weight>) -> Result<(), (Span, String)> {
    program.terms.iter().try_for_each(|(id, term)| match weights[id] {
        Weight { depth, .. } if depth > limits::NESTING => {
            Err((term.extent.first, limits::too_deep()))
        }
        Weight { size, .. } if size > limits::SIZE => Err((term.extent.first, limits::too_large())),
        _ => Ok(()),
    })
}
