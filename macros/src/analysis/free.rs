//! Free identifiers.

use crate::dialect::Dialect;
use crate::tree::{BinderId, Form, PerTerm, Premise, Program};
use std::collections::BTreeSet;

pub type Free = BTreeSet<BinderId>;

/// Rule 7: a use of a definition brings that definition's free identifiers in place of itself.
pub fn free(program: &Program) -> PerTerm<Free> {
    program.terms.scan(|term, free: &PerTerm<Free>| match term.form {
        Form::Use(binder) => match program.binders[binder].brings() {
            Some(definition) => free[definition].clone(),
            None => [binder].into(),
        },
        Form::Rule(..) => term.form.premises().flat_map(|it| free_outside(it, free)).collect(),
    })
}

/// The identifiers that are free in the premise, but for those that its rule binds.
fn free_outside<'a>(
    premise: &'a Premise,
    free: &'a PerTerm<Free>,
) -> impl Iterator<Item = BinderId> {
    free[premise.term].iter().copied().filter(|it| !premise.bound.contains(it))
}

/// Those of them that a use could leave active. In `sci!`, which has no rule 2, that is all.
pub fn maybe_active(program: &Program, premise: &Premise, free: &PerTerm<Free>) -> Free {
    let may_be_active =
        |it: &BinderId| program.dialect == Dialect::Sci || !program.binders[*it].is_constant;
    free_outside(premise, free).filter(may_be_active).collect()
}
