//! Which definitions are shared between their uses. A copy runs faster, and takes longer to build.

use super::weight::{Weight, check_limits, weights};
use crate::tree::{BinderId, Form, PerBinder, PerTerm, Program};
use proc_macro2::Span;

/// The most that the copies of one definition may add to a program before it is shared instead.
const COPYING_BUDGET: usize = 500;
/// The deepest definition that is copied, so that chains of them stay shallow.
const COPYING_DEPTH: usize = 28;
/// The largest definition that is still copied in a program that would otherwise be past a limit.
const TRIVIAL_SIZE: usize = 8;

pub struct Sharing {
    pub is_shared: PerBinder<bool>,
    pub weights: PerTerm<Weight>,
}

/// Shares the definitions that are costly to copy, and more if the limits ask for it.
pub fn within_limits(program: &Program) -> Result<Sharing, (Span, String)> {
    let uses: PerBinder<usize> = uses(program);
    let is_costly = |binder: BinderId, Weight { size, depth }: Weight| {
        let copies: usize = uses[binder].saturating_sub(1);
        size.saturating_mul(copies) > COPYING_BUDGET || depth > COPYING_DEPTH
    };
    share(program, is_costly).or_else(|error| {
        share(program, |binder, it| is_costly(binder, it) || it.size > TRIVIAL_SIZE)
            .map_err(|_| error)
    })
}

pub fn uses(program: &Program) -> PerBinder<usize> {
    let mut uses: PerBinder<usize> = program.binders.map(|_| 0);
    for term in program.terms.values() {
        if let Form::Use(binder) = term.form {
            uses[binder] += 1;
        }
    }
    uses
}

/// Shares each definition that is `worth` it, unless it is polymorphic and so has no one body.
fn share(
    program: &Program,
    worth: impl Fn(BinderId, Weight) -> bool,
) -> Result<Sharing, (Span, String)> {
    let can_share: PerBinder<bool> =
        program.binders.map(|it| it.definition().is_some() && !it.known.has_quantifier());
    let shares = |binder: BinderId, weight: Weight| can_share[binder] && worth(binder, weight);
    let weights: PerTerm<Weight> = weights(program, shares);
    check_limits(program, &weights)?;
    let mut is_shared: PerBinder<bool> = PerBinder::default();
    for (id, binder) in program.binders.iter() {
        is_shared.push(binder.definition().is_some_and(|it| shares(id, weights[it])));
    }
    Ok(Sharing { is_shared, weights })
}
