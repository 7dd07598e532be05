//! Which terms get a short name. A term's type spells out all its parts, and the debug information
//! of every function that runs a phrase around it has that type again.

use crate::tree::{Argument, PerTerm, Program, Term};
use crate::vocabulary::Rule;

/// The most parts, with those of their types, that a term spells out before it is named.
const LONGEST: usize = 100;
/// The most names inside one another. Each takes a level of rustc's recursion limit.
const MOST_NESTED: usize = 2;

#[derive(Clone, Copy)]
struct Spelling {
    length: usize,
    nested: usize,
}

pub fn named(program: &Program) -> PerTerm<bool> {
    let mut is_definition: PerTerm<bool> = program.terms.map(|_| false);
    for definition in program.binders.values().filter_map(|it| it.definition()) {
        is_definition[definition] = true;
    }
    let mut is_named: PerTerm<bool> = PerTerm::default();
    let mut spellings: PerTerm<Spelling> = PerTerm::default();
    for (id, Term { form, known, .. }) in program.terms.iter() {
        let parts = || form.premises().map(|it| spellings[it.term]);
        let length: usize = known.size() + parts().map(|it| it.length).sum::<usize>();
        let nested: usize = match form.arguments() {
            // It may be a phrase that has used up the limit.
            [Argument::Splice(_)] => MOST_NESTED,
            _ => parts().map(|it| it.nested).max().unwrap_or(0),
        };
        let is_long: bool = length > LONGEST && nested < MOST_NESTED;
        // A name hides a term's form, which some meanings look at, but never that of these.
        is_named.push(match form.rule() {
            // It has no one body to call, so its type is in all that its scope runs.
            Some(Rule::Generalize) => is_definition[id],
            Some(Rule::Lambda | Rule::ValLambda | Rule::Recursive) => is_definition[id] && is_long,
            Some(Rule::Sequence) => is_long,
            _ => false,
        });
        spellings.push(match is_named[id] {
            true => Spelling { length: 1, nested: nested + 1 },
            false => Spelling { length, nested },
        });
    }
    is_named
}
