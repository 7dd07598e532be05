//! Which terms get a short name. A term's type spells out all its parts, and the debug information
//! of every function that runs a phrase around it has that type again.

use super::weight::Weight;
use crate::tree::{PerTerm, Program, Term};
use crate::vocabulary::Rule;

/// The most parts, with those of their types, that a term spells out before it is named.
const LONGEST: usize = 100;
/// A name takes a level of rustc's recursion limit, so a deep term has none but in its shallow parts.
const DEEPEST: usize = 24;

pub fn named(program: &Program, weights: &PerTerm<Weight>) -> PerTerm<bool> {
    let mut is_definition: PerTerm<bool> = program.terms.map(|_| false);
    for definition in program.binders.values().filter_map(|it| it.definition()) {
        is_definition[definition] = true;
    }
    let mut is_named: PerTerm<bool> = PerTerm::default();
    let mut lengths: PerTerm<usize> = PerTerm::default();
    for (id, Term { form, known, .. }) in program.terms.iter() {
        let length: usize =
            known.size() + form.premises().map(|it| lengths[it.term]).sum::<usize>();
        let is_long: bool = length > LONGEST && weights[id].depth <= DEEPEST;
        // A name hides a term's form, which some meanings look at, but never that of these.
        is_named.push(match form.rule() {
            // It has no one body to call, so its type is in all that its scope runs.
            Some(Rule::Generalize) => is_definition[id],
            Some(Rule::Lambda | Rule::ValLambda | Rule::Recursive) => is_definition[id] && is_long,
            Some(Rule::Sequence) => is_long,
            _ => false,
        });
        lengths.push(if is_named[id] { 1 } else { length });
    }
    is_named
}
