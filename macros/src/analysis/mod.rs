//! Facts about a finished [tree](crate::tree). They choose how it is written, and never whether it is well typed.

mod audits;
mod clashes;
mod doubts;
mod elision;
mod free;
mod leading;
mod misfits;
mod misreadings;
mod naming;
mod origins;
mod ownership;
mod sharing;
mod staging;
#[cfg(test)]
mod tests;
mod underlining;
mod unfolding;
mod weight;

pub use audits::{Passive, Passivity};
pub use clashes::{Apart, Clash, Clashes};
pub use doubts::{Doubt, Question, Shape, Suspicion, Valueless};
pub use misfits::Misfit;
pub use staging::Stage;

use crate::tree::{BinderId, PerBinder, PerTerm, Program};
use crate::vocabulary::Rule;
use free::Free;
use proc_macro2::Span;
use sharing::Sharing;

pub struct Facts {
    pub stage: Stage,
    /// Whether a definition's code is shared between its uses, and not copied to each.
    pub is_shared: PerBinder<bool>,
    /// Whether every definition and argument is shared, as in a debug build.
    pub shares_all: bool,
    pub clashes: Clashes,
    pub passivity: PerTerm<Option<Passivity>>,
    /// The rule to call in place of the term's own, because it has a parallel loop's counter.
    pub owning_rule: PerTerm<Option<Rule>>,
    pub doubts: PerTerm<Option<Doubt>>,
    /// Where a written pair is read as a variable.
    pub misread_pairs: Vec<Span>,
    /// The identifier whose name is its first token.
    pub leading: PerTerm<Option<BinderId>>,
    /// Whether its term gets a short name.
    pub is_named: PerTerm<bool>,
    /// Whether the derivation above it is dropped.
    pub is_elided: PerTerm<bool>,
    /// Whether an error underlines all of it, and not just its first token.
    pub is_underlined: PerTerm<bool>,
}

/// The facts about a program of that many words, or the limit that it is past.
pub fn analyse(program: &Program, words: usize) -> Result<Facts, (Span, String)> {
    let Sharing { is_shared, weights } = sharing::within_limits(program)?;
    let free: PerTerm<Free> = free::free(program);
    Ok(Facts {
        stage: staging::stage(program),
        shares_all: !unfolding::can_copy(program, &is_shared),
        is_shared,
        clashes: clashes::clashes(program, &free),
        passivity: audits::passivity(program, &free),
        owning_rule: ownership::owning_rules(program),
        doubts: doubts::doubts(program),
        misread_pairs: misreadings::misread_pairs(program),
        leading: leading::leading(program),
        is_named: naming::named(program),
        is_elided: elision::elided(program, words),
        is_underlined: underlining::underlined(program, &weights),
    })
}
