//! From the syntax to the [tree](crate::tree): finds each name's binder, and spells out derived forms.

mod arrays;
mod binders;
mod blocks;
mod calls;
mod conforming;
mod endings;
mod expectations;
mod heap;
mod inference;
mod interfaces;
mod known;
mod loops;
mod modernized;
mod modules;
mod names;
mod naturals;
mod operations;
mod parallel_loops;
mod patterns;
mod phrases;
mod places;
mod predefined;
mod procedures;
mod records;
mod reductions;
mod results;
mod scope;
#[cfg(test)]
pub mod tests;
mod types;
mod unbound;

pub use inference::inferred;

use crate::ast::{Block, Extent, Splice, Type};
use crate::dialect::{Dialect, Feature};
use crate::report::Report;
use crate::tree::{
    Argument, Binder, BinderId, Form, Mark, Program, Table, Term, TermId, Ty, TypeBinder,
};
use crate::vocabulary::{Constructor, Rule};
use proc_macro2::Span;
use scope::{Members, Scope};
use std::collections::{BTreeMap, BTreeSet, HashSet};

/// `words` are all that the program's source has.
pub fn program(block: &Block, words: &[String], report: &mut Report) -> Program {
    let mut resolver: Resolver<'_> =
        Resolver { words: words.iter().cloned().collect(), ..Resolver::new(report) };
    let root: TermId = resolver.block(block);
    resolver.check_literals();
    let Resolver { report, terms, binders, splices, marks, mentions, rust_words, .. } = resolver;
    Program { dialect: report.dialect, root, terms, binders, splices, marks, mentions, rust_words }
}

/// A type that is outside any program.
pub fn lone_type(written: &Type, report: &mut Report) -> Ty {
    Resolver { is_lone: true, ..Resolver::new(report) }.ty(written)
}

struct Resolver<'r> {
    report: &'r mut Report,
    scope: Scope,
    terms: Table<Term>,
    binders: Table<Binder>,
    splices: Table<Splice>,
    marks: Table<Mark>,
    mentions: Vec<(BinderId, Span)>,
    /// What the blocks around this place declare, before it or after.
    announced: Vec<unbound::Announced>,
    /// The names that have been in scope so far.
    mentionable: HashSet<String>,
    /// The terms that are written `record { … }`.
    records: BTreeSet<TermId>,
    rust_words: HashSet<String>,
    used: BTreeSet<BinderId>,
    /// The types of each term that names a module.
    members: BTreeMap<TermId, Members>,
    /// The abstract types of the packages that have been opened so far.
    opened: Vec<TypeBinder>,
    type_binders: usize,
    /// The labels of the type variables and marks so far.
    type_labels: HashSet<String>,
    words: HashSet<String>,
    /// Whether anything so far could have a Rust type, which may be a `u8` or a struct.
    has_rust_types: bool,
    /// Whether this is a type outside any program.
    is_lone: bool,
    is_wrapping: bool,
    /// The site at which the commands here run; `()` in a dialect with no sites.
    locus: Ty,
    /// What the loops around this place reduce, outermost first, and what collects for each.
    reductions: Vec<(reductions::Reduced, BinderId)>,
}

/// The rest of a scope, to be resolved once its names are bound.
type Rest<'a, 'r> = &'a mut dyn FnMut(&mut Resolver<'r>) -> TermId;

impl<'r> Resolver<'r> {
    fn new(report: &'r mut Report) -> Self {
        Self {
            has_rust_types: report.dialect == Dialect::SystemT,
            locus: if report.dialect.has(Feature::Sites) {
                Constructor::Home
            } else {
                Constructor::Unit
            }
            .into(),
            report,
            scope: Scope::default(),
            terms: Table::default(),
            binders: Table::default(),
            splices: Table::default(),
            marks: Table::default(),
            mentions: Vec::new(),
            announced: Vec::new(),
            mentionable: HashSet::new(),
            records: BTreeSet::new(),
            rust_words: HashSet::new(),
            used: BTreeSet::new(),
            members: BTreeMap::new(),
            opened: Vec::new(),
            type_binders: 0,
            type_labels: HashSet::new(),
            words: HashSet::new(),
            is_lone: false,
            is_wrapping: false,
            reductions: Vec::new(),
        }
    }

    fn is_by_value(&self) -> bool {
        self.has(Feature::ByValue)
    }

    fn has(&self, feature: Feature) -> bool {
        self.report.dialect.has(feature)
    }

    fn term(&mut self, form: Form, extent: Extent) -> TermId {
        let known: Ty = known::of_term(&form, self.report.dialect, &self.terms, &self.binders);
        let blamed: Span = extent.first;
        self.terms.push(Term {
            form,
            extent,
            blamed,
            stand_in: None,
            ahead: Vec::new(),
            is_braced: false,
            is_model: false,
            known,
        })
    }

    /// Works out again what is known of a term whose parts have changed.
    fn review(&mut self, term: TermId) {
        let form: &Form = &self.terms[term].form;
        self.terms[term].known =
            known::of_term(form, self.report.dialect, &self.terms, &self.binders);
    }

    fn parts(&self, term: TermId) -> Vec<TermId> {
        self.terms[term].form.premises().map(|it| it.term).collect()
    }

    fn known(&self, term: TermId) -> &Ty {
        &self.terms[term].known
    }

    fn rule(
        &mut self,
        rule: Rule,
        extent: impl Into<Extent>,
        arguments: impl IntoIterator<Item = Argument>,
    ) -> TermId {
        let extent: Extent = extent.into();
        let locus: Option<Argument> = (rule.takes_locus() && self.has(Feature::Heap))
            .then(|| Argument::Type(self.locus.clone(), extent.first));
        self.term(Form::Rule(rule, arguments.into_iter().chain(locus).collect()), extent)
    }

    fn blaming(&mut self, at: Span, term: TermId) -> TermId {
        self.terms[term].blamed = at;
        term
    }

    /// The term, which needs the types of those within it before it is built.
    fn after(&mut self, ahead: impl IntoIterator<Item = (TermId, Span)>, term: TermId) -> TermId {
        self.terms[term].ahead.extend(ahead);
        term
    }

    fn braced(&mut self, term: TermId) -> TermId {
        self.terms[term].is_braced = true;
        term
    }

    /// Reports a mistake, and gives a phrase that fits anywhere in its place.
    fn mistake(&mut self, at: Span, message: String) -> TermId {
        self.report.error(at, message);
        self.rule(Rule::Unknown, at, [])
    }

    /// Reports a mistake after which rustc should not see the program.
    fn fatal(&mut self, at: Span, message: String) -> TermId {
        self.report.fatal(at, message);
        self.rule(Rule::Unknown, at, [])
    }
}

/// Joins the items pairwise into a tree of the least depth. `join` also gets the index of the right half's first item.
fn balanced<T>(
    mut items: Vec<T>,
    offset: usize,
    join: &mut impl FnMut(T, T, usize) -> T,
) -> Option<T> {
    if items.len() < 2 {
        return items.pop();
    }
    let back: Vec<T> = items.split_off(items.len().div_ceil(2));
    let middle: usize = offset + items.len();
    let (left, right): (T, T) = (balanced(items, offset, join)?, balanced(back, middle, join)?);
    Some(join(left, right, middle))
}
