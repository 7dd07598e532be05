//! Subscripts, the parts of arrays, and `split`.

use super::Resolver;
use super::binders::Binding;
use crate::ast::{Constant, Extent, Form, Name, Phrase, Subscript};
use crate::tree::{Argument, Holding, Selection, TermId, Typing};
use crate::vocabulary::{Part, Rule};
use proc_macro2::Span;

/// The rest of a construct, once it has its array.
pub type Over<'a, 'r> = &'a mut dyn FnMut(&mut Resolver<'r>, TermId) -> TermId;

fn ranges_in(subscripts: &[Subscript]) -> usize {
    subscripts.iter().filter(|it| matches!(it, Subscript::Range(..))).count()
}

pub fn is_part(phrase: &Phrase) -> bool {
    matches!(&*phrase.form, Form::Subscripted(_, subscripts) if ranges_in(subscripts) > 0)
}

impl<'r> Resolver<'r> {
    /// Makes a list of subscripts, each given as its rule and its bounds.
    pub(super) fn listed(&mut self, subscripts: Vec<(Rule, Vec<TermId>)>, at: Span) -> TermId {
        let end: TermId = self.constant(Constant::Unit, at.into());
        subscripts.into_iter().rfold(end, |rest, (rule, bounds)| {
            let extent: Extent = self.terms[bounds[0]].extent;
            self.rule(rule, extent, bounds.into_iter().chain([rest]).map(Argument::from))
        })
    }

    pub(super) fn positions(&mut self, positions: &[TermId], at: Span) -> TermId {
        self.listed(positions.iter().map(|it| (Rule::Position, vec![*it])).collect(), at)
    }

    pub(super) fn selection(
        &mut self,
        array: TermId,
        subscripts: &[Subscript],
        at: Span,
    ) -> Selection {
        let resolve = |subscript: &Subscript| match subscript {
            Subscript::Position(position) => (Rule::Position, vec![self.phrase(position)]),
            Subscript::Range(from, dots, to) => {
                let from: TermId = match from {
                    Some(from) => self.phrase(from),
                    None => self.constant(Constant::Int(0), (*dots).into()),
                };
                match to {
                    Some(to) => (Rule::Between, vec![from, self.phrase(to)]),
                    None => (Rule::Onwards, vec![from]),
                }
            }
        };
        let resolved: Vec<(Rule, Vec<TermId>)> = subscripts.iter().map(resolve).collect();
        Selection { array, subscripts: self.listed(resolved, at), ranges: ranges_in(subscripts) }
    }

    /// `P[E, F]`. The rule refuses a part, which has come here only if it is out of place.
    pub(super) fn element(
        &mut self,
        array: &Phrase,
        subscripts: &[Subscript],
        extent: Extent,
    ) -> TermId {
        let array: TermId = self.phrase(array);
        let subscripts: TermId = self.selection(array, subscripts, extent.last).subscripts;
        self.rule(
            Rule::Element,
            extent,
            [array.into(), subscripts.into(), Argument::Site(extent.last)],
        )
    }

    /// A construct over the phrase. If that is a part, its bounds are read first, and it gets a name.
    pub(super) fn with_array(&mut self, phrase: &Phrase, construct: Over<'_, 'r>) -> TermId {
        let (Form::Subscripted(whole, subscripts), true) = (&*phrase.form, is_part(phrase)) else {
            let array: TermId = self.phrase(phrase);
            return construct(self, array);
        };
        let Extent { first: at, last } = phrase.extent;
        self.with_array(whole, &mut |this, array| {
            let selection: Selection = this.selection(array, subscripts, last);
            let binding: Binding =
                Binding::new(&Name::new("part", at), Typing::Selected(selection, Holding::Part));
            let ([name], body) = this.bind([binding.made_up()], |this, [name]| {
                let part: TermId = this.use_of(name, at);
                construct(this, part)
            });
            let arguments: [Argument; 5] =
                [name, array.into(), selection.subscripts.into(), body, Argument::Site(last)];
            let term: TermId = this.rule(Rule::Part, phrase.extent, arguments);
            this.after([(array, at), (selection.subscripts, at)], term)
        })
    }

    pub(super) fn split(
        &mut self,
        array: &Phrase,
        middle: &Phrase,
        halves: &[Name; 2],
        body: &Phrase,
        at: Span,
    ) -> TermId {
        self.with_array(array, &mut |this, whole| {
            let middle: Argument = this.premise(middle);
            let halves: [Binding; 2] =
                halves.each_ref().map(|half| Binding::part(half, Part::Half, whole));
            let ([front, back], body) = this.bind(halves, |this, _| this.command(body));
            let term: TermId = this.rule(
                Rule::Split,
                at,
                [front, back, whole.into(), middle, body, Argument::Site(at)],
            );
            this.after([(whole, array.extent.first)], term)
        })
    }
}
