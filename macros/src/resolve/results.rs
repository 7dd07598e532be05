//! The phrases in which a term may end, and `try` as an expression.

use super::Resolver;
use super::endings::{Ending, way_out};
use crate::ast::Phrase;
use crate::tree::{Argument, BinderId, Form, Head, Term, TermId, Ty, Typing};
use crate::vocabulary::{Constructor, Row, Rule};
use proc_macro2::Span;

/// What to put in the place of a term.
pub type Change<'a, 'r> = &'a mut dyn FnMut(&mut Resolver<'r>, TermId) -> TermId;

/// Whether the search for results goes past the `let`s of a record whose fields are in series.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Records {
    Entered,
    /// Outside the result, those would be commands' uses of the variables that the fields read.
    Whole,
}

/// The first type, with the variants of the second too if both are unions.
fn widened(first: Ty, second: Ty) -> Ty {
    let is_union = |it: &Ty| matches!(it.shape().0, Head::Row(Row::Union, _));
    match (is_union(&first), is_union(&second)) {
        (true, true) => {
            let others = second.entries().filter(|it| first.entry(&it.0).is_absent());
            let own = first.entries().map(|(label, of)| {
                let other: Ty = second.entry(&label);
                (label, if other.is_absent() { of } else { widened(of, other) })
            });
            Ty::row(Row::Union, own.chain(others))
        }
        (true, false) => second,
        _ => first,
    }
}

impl<'r> Resolver<'r> {
    /// The premises whose result is the term's. A literal that takes its type from one needs that in place.
    fn tails(&self, term: TermId, records: Records) -> Vec<TermId> {
        let count: usize = match self.terms[term].form.rule() {
            _ if records == Records::Whole && self.records.contains(&term) => 0,
            Some(Rule::If | Rule::When | Rule::Try) => 2,
            Some(Rule::Let | Rule::Val | Rule::OpenPackage | Rule::LetParts | Rule::Sequence) => 1,
            Some(Rule::NewVar | Rule::NewArray | Rule::NewGrid) => 1,
            _ => 0,
        };
        let parts: Vec<TermId> = self.parts(term);
        let tails: &[TermId] = &parts[parts.len() - count..];
        if tails.iter().any(|it| self.terms[*it].is_model) { Vec::new() } else { tails.to_vec() }
    }

    pub(super) fn results(&self, term: TermId, records: Records) -> Vec<TermId> {
        match &self.tails(term, records)[..] {
            [] => vec![term],
            tails => tails.iter().flat_map(|it| self.results(*it, records)).collect(),
        }
    }

    /// The term, with each of its [results](Self::results) changed.
    pub(super) fn with_results(
        &mut self,
        term: TermId,
        records: Records,
        change: Change<'_, 'r>,
    ) -> TermId {
        let tails: Vec<TermId> = self.tails(term, records);
        if tails.is_empty() {
            return change(self, term);
        }
        let changed: Vec<(TermId, TermId)> =
            tails.into_iter().map(|it| (it, self.with_results(it, records, change))).collect();
        self.with_premises(term, &changed)
    }

    /// The term with other premises for some. It moves to the end, since a term comes after its premises.
    pub(super) fn with_premises(&mut self, term: TermId, changed: &[(TermId, TermId)]) -> TermId {
        if changed.iter().all(|(old, new)| old == new) {
            return term;
        }
        let old: &mut Term = &mut self.terms[term];
        let mut form: Form =
            std::mem::replace(&mut old.form, Form::Rule(Rule::Unknown, Vec::new()));
        if let Form::Rule(_, arguments) = &mut form {
            for argument in arguments {
                let Argument::Premise(premise) = argument else { continue };
                premise.term =
                    changed.iter().find(|it| it.0 == premise.term).map_or(premise.term, |it| it.1);
            }
        }
        let (ahead, known) = (std::mem::take(&mut old.ahead), old.known.clone());
        let moved: Term = Term { form, ahead, known, ..*old };
        let moved: TermId = self.terms.push(moved);
        self.review(moved);
        moved
    }

    /// A `try` that may give a value, of the type `written` if there is one. It is then a
    /// block that leaves with whichever result it comes to.
    pub(super) fn try_for_result(&mut self, phrase: &Phrase, written: Option<&Ty>) -> TermId {
        let at: Span = phrase.extent.first;
        self.escaping(way_out("result", Ty::unknown(), at).made_up(), at, |this, k| {
            let command: TermId = this.ended(phrase, Ending::Command);
            let mut results: Vec<TermId> = this.results(command, Records::Whole);
            results.retain(|it| {
                !matches!(this.terms[*it].form.rule(), Some(Rule::Raise | Rule::Leave))
            });
            if results.is_empty() || results.iter().any(|it| !this.known(*it).may_be_result()) {
                return command;
            }
            let model: Option<TermId> = this.settle_result(k, &results, written);
            this.with_results(command, Records::Whole, &mut |this, mut result| {
                if !results.contains(&result) {
                    return result;
                }
                let at: Span = this.terms[result].extent.first;
                if model == Some(result) {
                    result =
                        this.rule(Rule::Resulting, at, [Argument::Binder(k, at), result.into()]);
                }
                this.leave(k, result, at)
            })
        })
    }

    /// Gives `k` the type of the results, or else gives the result from which rustc is to take it.
    fn settle_result(
        &mut self,
        k: BinderId,
        results: &[TermId],
        written: Option<&Ty>,
    ) -> Option<TermId> {
        let is_number =
            |it: &TermId| self.is_flexible(*it) && self.known(*it).constructor().is_some();
        let mut models: Vec<TermId> = results.iter().copied().filter(|it| !is_number(it)).collect();
        if models.is_empty() {
            models = results.to_vec();
        }
        let types = models.iter().map(|it| self.known(*it).valued());
        let gives: Option<Ty> =
            written.cloned().or_else(|| types.filter(Ty::is_complete).reduce(widened));
        let Some(gives) = gives else { return models.first().copied() };
        let way_out: Ty = Ty::built(Constructor::Exit, [gives]);
        (self.binders[k].typing, self.binders[k].known) =
            (Typing::Written(way_out.clone()), way_out);
        None
    }
}
