//! Which phrases are short enough for an error to underline whole.

use super::weight::Weight;
use crate::tree::{PerTerm, Program};

const LARGEST: usize = 24;

pub fn underlined(program: &Program, weights: &PerTerm<Weight>) -> PerTerm<bool> {
    let holds_braces: PerTerm<bool> = program.terms.scan(|term, holds_braces: &PerTerm<bool>| {
        term.form.premises().any(|it| program.terms[it.term].is_braced || holds_braces[it.term])
    });
    let mut underlined: PerTerm<bool> = PerTerm::default();
    for (term, weight) in weights.iter() {
        underlined.push(!holds_braces[term] && weight.size <= LARGEST);
    }
    underlined
}
