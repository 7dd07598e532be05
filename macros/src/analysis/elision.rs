//! Where a long program drops its derivation, since keeping it slows rustc down.

use crate::tree::{PerTerm, Program};
use crate::vocabulary::Rule;

/// The longest program, in words, whose type keeps its whole derivation.
const EXPLAINED_WORDS: usize = 160;
/// The most steps of a derivation that a phrase of a longer program keeps.
const KEPT_STEPS: usize = 16;

pub fn elided(program: &Program, words: usize) -> PerTerm<bool> {
    let is_elided = |steps: &usize| words > EXPLAINED_WORDS && *steps > KEPT_STEPS;
    let steps: PerTerm<usize> = program.terms.scan(|term, steps: &PerTerm<usize>| {
        let kept = term
            .form
            .premises()
            .map(|it| steps[it.term])
            .map(|it| if is_elided(&it) { 1 } else { it });
        usize::from(term.form.rule().is_none_or(Rule::is_step)) + kept.sum::<usize>()
    });
    steps.map(is_elided)
}
