//! Sequential loops.

use super::Resolver;
use super::binders::Binding;
use crate::ast::{Constant, Extent, Name, Phrase, Range};
use crate::tree::{Argument, TermId};
use crate::vocabulary::{Constructor, Order, Part, Rule};
use proc_macro2::Span;

impl Resolver<'_> {
    fn round(&mut self, body: &Phrase) -> TermId {
        self.left_by("continue", body.extent.first, |this| this.command(body))
    }

    pub(super) fn while_loop(&mut self, test: &Phrase, body: &Phrase, extent: Extent) -> TermId {
        self.left_by("break", extent.first, |this| {
            let premises: [TermId; 2] = [this.phrase(test), this.round(body)];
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
            let [from, to] = [&range.from, &range.to].map(|bound| this.phrase(bound));
            this.harmonise(from, to);
            let is_int: bool =
                !this.has_rust_types || this.known(from).exposed().is(Constructor::Int);
            let binding: Binding = match is_int {
                true => Binding::written(counter, Constructor::Int),
                false => Binding::part(counter, Part::Counter, from),
            };
            let step: Option<TermId> = match &range.step {
                Some(step) => Some(this.phrase(step)),
                None if is_int && range.order == [Order::UpTo] => None,
                None => Some(this.constant(Constant::Int(1), at.into())),
            };
            let ([counter], body) = this.bind([binding.constant()], |this, _| this.round(body));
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
            // The first bound may be a literal that takes its type from the second.
            let model: Option<(TermId, Span)> =
                this.terms[to].is_model.then_some((to, range.to.extent.first));
            this.after(model.into_iter().chain([(from, range.from.extent.first)]), term)
        })
    }

    pub(super) fn for_each(
        &mut self,
        element: &Name,
        elements: &Phrase,
        body: &Phrase,
        at: Span,
    ) -> TermId {
        self.left_by("break", at, |this| {
            let whole: TermId = this.phrase(elements);
            this.bind_part((Rule::ForEach, Part::Element), element, whole, at, &mut |this| {
                this.round(body)
            })
        })
    }

    /// `loop`, and whether it has an `exit` or a `break`.
    pub(super) fn repeat(&mut self, body: &Phrase, at: Span) -> (TermId, bool) {
        let mut has_exit: bool = false;
        let term: TermId = self.left_by("break", at, |this| {
            let exit: Binding = Binding::written(&Name::new("exit", at), Constructor::Comm);
            let ([exit], body) = this.bind([exit], |this, [exit]| {
                let round: TermId = this.round(body);
                has_exit = this.used.contains(&exit);
                round
            });
            this.rule(Rule::Loop, at, [exit, body])
        });
        (term, has_exit || self.terms[term].form.rule() == Some(Rule::Escape))
    }
}
