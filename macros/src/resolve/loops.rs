//! Sequential loops.

use super::Resolver;
use super::binders::Binding;
use crate::ast::{Constant, Extent, Name, Phrase, Range};
use crate::tree::{Argument, TermId, Typing};
use crate::vocabulary::{Constructor, Order, Part, Rule};
use proc_macro2::Span;

impl Resolver<'_> {
    fn sequential_round(&mut self, body: &Phrase) -> TermId {
        self.left_by("continue", body.extent.first, |this| this.command(body))
    }

    pub(super) fn while_loop(&mut self, test: &Phrase, body: &Phrase, extent: Extent) -> TermId {
        self.left_by("break", extent.first, |this| {
            let premises: [TermId; 2] = [this.phrase(test), this.sequential_round(body)];
            this.rule(Rule::While, extent, premises.map(Argument::from))
        })
    }

    pub(super) fn for_loop(
        &mut self,
        counter: &Name,
        range: &Range,
        body: &Phrase,
        at: Span,
    ) -> TermId {
        self.left_by("break", at, |this| {
            let (typing, [from, to]) = this.bounds(range);
            let is_int: bool = matches!(typing, Typing::Written(_));
            let binding: Binding = Binding::new(counter, typing);
            let step: Option<TermId> = match &range.step {
                Some(step) => Some(this.phrase(step)),
                None if is_int && range.order == [Order::UpTo] => None,
                None => Some(this.constant(Constant::Int(1), at.into())),
            };
            let ([counter], body) =
                this.bind([binding.constant()], |this, _| this.sequential_round(body));
            let Some(step) = step else {
                return this.rule(Rule::For, at, [counter, from.into(), to.into(), body]);
            };
            let site: Argument = Argument::Site(this.terms[step].extent.first);
            let order: Argument = Argument::Order(range.order.clone());
            let term: TermId = this.rule(
                Rule::ForRange,
                at,
                [counter, order, from.into(), to.into(), step.into(), body, site],
            );
            this.after_bounds([from, to], term)
        })
    }

    /// The type of a counter, and the bounds of its range.
    pub(super) fn bounds(&mut self, range: &Range) -> (Typing, [TermId; 2]) {
        let [from, to] = [&range.from, &range.to].map(|bound| self.phrase(bound));
        self.harmonise(from, to);
        let is_int: bool = !self.has_rust_types || self.known(from).exposed().is(Constructor::Int);
        (
            if is_int {
                Typing::Written(Constructor::Int.into())
            } else {
                Typing::Part(Part::Counter, None, from)
            },
            [from, to],
        )
    }

    /// The first bound gives the counter its type, and may be a literal that takes that from the second.
    pub(super) fn after_bounds(&mut self, [from, to]: [TermId; 2], term: TermId) -> TermId {
        let ahead: Vec<(TermId, Span)> = [to, from]
            .into_iter()
            .filter(|it| *it == from || self.terms[to].is_model)
            .map(|it| (it, self.terms[it].extent.first))
            .collect();
        self.after(ahead, term)
    }

    pub(super) fn for_each(
        &mut self,
        element: &Name,
        elements: &Phrase,
        body: &Phrase,
        at: Span,
    ) -> TermId {
        self.left_by("break", at, |this| {
            this.with_array(elements, &mut |this, whole| {
                this.bind_part((Rule::ForEach, Part::Element), element, whole, at, &mut |this| {
                    this.sequential_round(body)
                })
            })
        })
    }

    /// `loop`, and whether it has an `exit` or a `break`.
    pub(super) fn repeat(&mut self, body: &Phrase, at: Span) -> (TermId, bool) {
        let mut has_exit: bool = false;
        let term: TermId = self.left_by("break", at, |this| {
            let exit: Binding = Binding::written(&Name::new("exit", at), Constructor::Comm);
            let ([exit], body) = this.bind([exit], |this, [exit]| {
                let round: TermId = this.sequential_round(body);
                has_exit = this.used.contains(&exit);
                round
            });
            this.rule(Rule::Loop, at, [exit, body])
        });
        (term, has_exit || self.terms[term].form.rule() == Some(Rule::Escape))
    }
}
