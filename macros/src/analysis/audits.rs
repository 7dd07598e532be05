//! The premises that may fail in a way that is best told in the user's words.

use super::free::{Free, maybe_active};
use crate::dialect::{Dialect, Feature};
use crate::tree::{BinderId, PerTerm, Program, Term};
use crate::vocabulary::{Constructor, Rule};

/// A construct in whose last premise the free identifiers must be passive.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Passive {
    Promote,
    Do,
    Loop,
    /// A loop over a range, with its counter. What it shares out need not be passive.
    Rounds(BinderId),
    Recursion,
    /// A block that may give a value, with the name of its way out.
    Block(BinderId),
}

impl Passive {
    fn of(term: &Term, dialect: Dialect) -> Option<Self> {
        Some(match term.form.rule()? {
            Rule::Escape if !term.known.is(Constructor::Comm) => {
                Self::Block(term.form.binders().next()?)
            }
            Rule::Promote => Self::Promote,
            Rule::Do => Self::Do,
            Rule::ParFor | Rule::ParForBy => Self::Loop,
            Rule::ParRange => Self::Rounds(term.form.binders().next()?),
            Rule::Recursive if dialect.has(Feature::Separation) => Self::Recursion,
            _ => return None,
        })
    }
}

pub struct Passivity {
    pub kind: Passive,
    /// The identifiers that might not be passive.
    pub suspects: Free,
}

/// Rule 6: what must be audited in each term.
pub fn passivity(program: &Program, free: &PerTerm<Free>) -> PerTerm<Option<Passivity>> {
    program.terms.map(|term| {
        let kind: Passive = Passive::of(term, program.dialect)?;
        Some(Passivity {
            kind,
            suspects: maybe_active(program, term.form.premises().last()?, free),
        })
    })
}
