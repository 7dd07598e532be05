//! The parallel sequences, symbols, exceptions and continuations of `ma!`, and the calls of call by value.

use crate::ast::{Constant, Name, Phrase, Type};
use crate::dialect::Feature;
use crate::resolve::Resolver;
use crate::resolve::binders::{Binding, placed};
use crate::resolve::calls::Operand;
use crate::resolve::predefined::Invocation;
use crate::tree::{Argument, Expected, TermId, Ty};
use crate::vocabulary::{Constructor, Part, Rule};
use proc_macro2::Span;

/// The constructs of call by value that are written like calls: the name, the rule, how many
/// arguments it takes, and the feature of the dialects in which the name means it.
pub const CALLS: &[(&str, Rule, usize, Feature)] = &[
    ("class", Rule::MaClass, 0, Feature::Control),
    ("fluid", Rule::MaFluid, 0, Feature::Control),
    ("mk", Rule::MaMk, 2, Feature::Control),
    ("isin", Rule::MaIsIn, 2, Feature::Control),
    ("put", Rule::MaPut, 3, Feature::Control),
    ("get", Rule::MaLookup, 1, Feature::Control),
    ("raise", Rule::MaRaise, 1, Feature::Control),
    ("throw", Rule::MaThrow, 2, Feature::Control),
    ("same", Rule::MaSame, 2, Feature::Assignables),
    ("force", Rule::Force, 1, Feature::Heap),
    ("fut", Rule::Fut, 1, Feature::Heap),
    ("fsyn", Rule::Fsyn, 1, Feature::Heap),
    ("hd", Rule::Head, 1, Feature::Heap),
    ("tl", Rule::Tail, 1, Feature::Heap),
    ("newch", Rule::NewChannel, 0, Feature::Processes),
    ("spawn", Rule::Spawn, 1, Feature::Processes),
    ("mk", Rule::MaMk, 2, Feature::Processes),
    ("isin", Rule::MaIsIn, 2, Feature::Processes),
    ("emit", Rule::Emit, 1, Feature::Processes),
    ("rcv", Rule::Receive, 1, Feature::Processes),
    ("never", Rule::Never, 0, Feature::Processes),
    ("choose", Rule::Choose, 2, Feature::Processes),
    ("wrap", Rule::Wrap, 2, Feature::Processes),
    ("sync", Rule::Sync, 1, Feature::Processes),
];

/// The place that a fault names, if the rule takes one.
pub fn site_for(rule: Rule, at: Span) -> Option<Argument> {
    use Rule::{Emit, MaLookup, MaRaise, NewChannel, Spawn, Sync};
    matches!(rule, MaRaise | MaLookup | NewChannel | Spawn | Emit | Sync)
        .then_some(Argument::Site(at))
}

impl Resolver<'_> {
    pub(in crate::resolve) fn tab(
        &mut self,
        index: &Name,
        count: &Phrase,
        element: &Phrase,
        at: Span,
    ) -> TermId {
        let count: Argument = self.premise(count);
        let index: Binding = Binding::written(index, Constructor::Int).constant();
        let ([index], element) = self.bind([index], |this, _| this.phrase(element));
        self.rule(Rule::MaTab, at, [index, count, element, Argument::Site(at)])
    }

    pub(in crate::resolve) fn map(
        &mut self,
        item: &Name,
        sequence: &Phrase,
        image: &Phrase,
        at: Span,
    ) -> TermId {
        let (whole, start): (TermId, Span) = (self.phrase(sequence), sequence.extent.first);
        let item: Binding = Binding::part(item, Part::Element, whole).constant();
        let ([item], image) = self.bind([item], |this, _| this.phrase(image));
        let term: TermId =
            self.rule(Rule::MaMap, at, [item, whole.into(), image, Argument::Site(at)]);
        self.after([(whole, start)], term)
    }

    pub(in crate::resolve) fn handle(
        &mut self,
        body: &Phrase,
        payload: &Name,
        handler: &Phrase,
        at: Span,
    ) -> TermId {
        let body: TermId = self.phrase(body);
        let payload: Binding = Binding::written(payload, Constructor::Classified).constant();
        let ([payload], handler) = self.bind([payload], |this, _| {
            let handler: TermId = this.phrase(handler);
            this.harmonise(body, handler);
            handler
        });
        self.rule(Rule::MaTry, at, [body.into(), payload, handler])
    }

    pub(in crate::resolve) fn letcc(
        &mut self,
        name: &Name,
        of: &Type,
        body: &Phrase,
        at: Span,
    ) -> TermId {
        let result: Ty = self.ty(of);
        let exit: Ty = Ty::built(Constructor::Cont, [result.clone()]);
        // A `ret` looks inside what is expected of it, as it would inside a `cmd`.
        let expected: Ty =
            if self.is_command(body) { Ty::built(Constructor::Cmd, [result]) } else { result };
        let ([name], body) = self.bind([Binding::written(name, exit).constant()], |this, _| {
            let body: TermId = this.phrase(body);
            this.expect(body, &Expected::written(expected));
            body
        });
        self.rule(Rule::MaLetcc, at, [placed(name, of.span), body])
    }

    /// One of the [`CALLS`].
    pub(in crate::resolve) fn control(
        &mut self,
        (rule, arity): (Rule, usize),
        &Invocation { name: Name { text, span: at }, types, extent, .. }: &Invocation<'_>,
        operands: &[Operand],
    ) -> TermId {
        let is_bare: bool = matches!(operands, [(only, _)] if matches!(self.terms[*only].form.arguments(), [Argument::Constant(Constant::Unit)]));
        let jumps: bool = matches!(rule, Rule::MaRaise | Rule::MaThrow);
        if arity == 0 && !(is_bare && types.len() == 1) {
            return self
                .mistake(*at, format!("write the type and no argument, as in `{text}::<int>()`"));
        }
        if rule == Rule::Choose && types.is_empty() && !is_bare {
            return self.choice(operands, extent);
        }
        if arity > 0 && (operands.len() != arity || types.len() > usize::from(jumps)) {
            let types: &str = if jumps { "at most one type" } else { "no types" };
            return self.mistake(*at, format!("`{text}` takes {arity} argument(s), and {types}"));
        }
        let mut parts: Vec<Argument> =
            types.iter().map(|it| Argument::Type(self.ty(it), it.span)).collect();
        if jumps && types.is_empty() {
            parts.push(Argument::Expected(Expected::written(Constructor::Unit.into())));
        }
        parts.extend(operands[..arity].iter().map(|it| Argument::from(it.0)));
        parts.extend(site_for(rule, *at));
        if let (Rule::MaMk | Rule::MaPut | Rule::MaThrow, [target, value, ..]) = (rule, operands) {
            self.expect(value.0, &self.like(target.0).part(Part::Inner));
        }
        let term: TermId = self.rule(rule, extent, parts);
        self.blaming(*at, term)
    }
}
