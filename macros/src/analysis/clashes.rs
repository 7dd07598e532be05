//! Rule 4: where an identifier is on both sides of something that must be apart.

use super::free::{Free, maybe_active};
use crate::dialect::Feature;
use crate::tree::{PerBinder, PerTerm, Premise, Program, Term};
use crate::vocabulary::Rule;
use proc_macro2::Span;

/// A construct whose first and last premises must be apart.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Apart {
    Branches,
    Call,
    Pair,
    Parts,
    Split,
    Loop,
    Reduction,
}

impl Apart {
    fn of(rule: Rule) -> Option<Self> {
        Some(match rule {
            Rule::Parallel => Self::Branches,
            Rule::Apply => Self::Call,
            Rule::Disjoint => Self::Pair,
            Rule::LetParts => Self::Parts,
            Rule::Split => Self::Split,
            Rule::ParFor | Rule::ParForBy => Self::Loop,
            Rule::Reduce => Self::Reduction,
            _ => return None,
        })
    }
}

/// A place where an identifier may clash. Whether it does is for rustc to say.
#[derive(Clone, Copy)]
pub struct Clash {
    pub kind: Apart,
    pub at: Span,
    pub site: usize,
}

pub struct Clashes {
    /// A number from 1 for each term that has an identifier on both sides.
    pub sites: PerTerm<Option<usize>>,
    pub of_binder: PerBinder<Vec<Clash>>,
}

pub fn clashes(program: &Program, free: &PerTerm<Free>) -> Clashes {
    let mut of_binder: PerBinder<Vec<Clash>> = program.binders.map(|_| Vec::new());
    let mut site: usize = 0;
    let sites: PerTerm<Option<usize>> = program.terms.map(|term| {
        let (kind, in_both): (Apart, Free) = on_both_sides(program, term, free)?;
        site += 1;
        for binder in in_both {
            of_binder[binder].push(Clash { kind, at: term.blamed, site });
        }
        Some(site)
    });
    Clashes { sites, of_binder }
}

fn on_both_sides(program: &Program, term: &Term, free: &PerTerm<Free>) -> Option<(Apart, Free)> {
    let kind: Apart =
        Apart::of(term.form.rule()?).filter(|_| program.dialect.has(Feature::Separation))?;
    let sides: [&Premise; 2] = [term.form.premises().next()?, term.form.premises().last()?];
    let [left, right] = sides.map(|side| maybe_active(program, side, free));
    Some((kind, &left & &right)).filter(|(_, in_both)| !in_both.is_empty())
}
