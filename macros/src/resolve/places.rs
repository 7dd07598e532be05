//! Assignments, and the fields that are variables where one is wanted.

use super::Resolver;
use super::binders::{Binding, VAL};
use super::calls::Operand;
use super::scope::Statics;
use crate::ast::{Constant, Extent, Form, Modernized, Name, Phrase, Updater};
use crate::tree::{self, Argument, BinderId, TermId};
use crate::vocabulary::{Constructor, Operator, Part, Rule};
use proc_macro2::Span;

/// The largest target of a `+=` that is written out twice, which runs faster in a debug build than naming it.
const LARGEST_REPEATED: usize = 32;

impl Resolver<'_> {
    /// Makes `p.x` the field itself, in place of its value, if `p` may be a variable.
    pub(super) fn make_place(&mut self, term: TermId) {
        let (Some(rule @ (Rule::Select | Rule::Index)), Some(&whole)) =
            (self.terms[term].form.rule(), self.parts(term).first())
        else {
            return;
        };
        let is_unpacked: bool = self.terms[whole].form.rule() == Some(Rule::Unpack);
        let whole: TermId = if is_unpacked { self.parts(whole)[0] } else { whole };
        self.make_place(whole);
        let may_be_variable: bool =
            self.known(whole).is(Constructor::Var) || self.known(whole).is_opaque();
        if let Some(label) =
            self.terms[term].form.label().filter(|_| rule == Rule::Select && may_be_variable)
        {
            self.terms[term].form = tree::Form::Rule(
                Rule::Component,
                vec![Argument::Label(label.clone()), whole.into()],
            );
        }
        self.review(term);
    }

    /// A rule that hands a value to its first premise, which has it as that part of its type.
    pub(super) fn handing(
        &mut self,
        (rule, part): (Rule, Part),
        target: TermId,
        value: TermId,
        extent: Extent,
    ) -> TermId {
        if rule == Rule::Assign {
            self.make_place(target);
        }
        let expected = self.like(target).part(part);
        self.expect(value, &expected);
        let value: TermId = self.conformed(value, &expected.known, true);
        self.rule(rule, extent, [target.into(), value.into()])
    }

    /// `P := E`. In `P := P + E` on a string or a sequence, `P` gets a name, which is appended to in place.
    pub(super) fn assignment(&mut self, target: &Phrase, value: &Phrase, extent: Extent) -> TermId {
        let [place, value] = [target, value].map(|it| self.phrase(it));
        let is_named: bool = self.terms[place].form.rule().is_none();
        let Some(root) =
            self.appended_to(value).filter(|it| !is_named && self.is_same_place(place, *it))
        else {
            return self.handing(ASSIGN, place, value, extent);
        };
        self.make_place(place);
        self.named(place, extent.first, |this, name| {
            this.terms[root].form = tree::Form::Use(name);
            let place: TermId = this.use_of(name, extent.first);
            this.handing(ASSIGN, place, value, extent)
        })
    }

    /// The first operand of a sum that is surely of strings or of sequences.
    fn appended_to(&self, sum: TermId) -> Option<TermId> {
        let is_sum = |it: &TermId| self.terms[*it].form.operator() == Some(Operator::Plus);
        let is_text = |it: TermId| {
            matches!(
                self.known(it).exposed().constructor(),
                Some(Constructor::Str | Constructor::Char | Constructor::Seq)
            )
        };
        let spine: Vec<TermId> =
            std::iter::successors(Some(sum), |it| is_sum(it).then(|| self.parts(*it)[0])).collect();
        let (root, sums): (&TermId, &[TermId]) = spine.split_last()?;
        sums.iter().flat_map(|it| self.parts(*it)).any(is_text).then_some(*root)
    }

    /// Whether both are the same fields and elements of one name, with names or integers for indices.
    fn is_same_place(&self, first: TermId, second: TermId) -> bool {
        let label = |it: TermId| self.terms[it].form.label().map(|it| &it.text);
        match (&self.terms[first].form, &self.terms[second].form) {
            (tree::Form::Use(one), tree::Form::Use(other)) => one == other,
            (tree::Form::Rule(Rule::Constant, one), tree::Form::Rule(Rule::Constant, other)) => {
                matches!(
                    (&one[..], &other[..]),
                    ([Argument::Constant(Constant::Int(one))], [Argument::Constant(Constant::Int(other))]) if one == other
                )
            }
            (
                tree::Form::Rule(rule @ (Rule::Select | Rule::Index | Rule::Unpack), _),
                tree::Form::Rule(other, _),
            ) => {
                let mut parts = self.parts(first).into_iter().zip(self.parts(second));
                rule == other
                    && label(first) == label(second)
                    && parts.all(|(one, other)| self.is_same_place(one, other))
            }
            _ => false,
        }
    }

    pub(super) fn named(
        &mut self,
        place: TermId,
        at: Span,
        scope: impl FnOnce(&mut Self, BinderId) -> TermId,
    ) -> TermId {
        let binding: Binding = Binding::defined(&Name::new("place", at), place, Statics::default());
        self.let_in(binding.made_up(), place, at, scope)
    }

    /// `P op= E`, which is `P := P op E`
    pub(super) fn update(
        &mut self,
        target: &Phrase,
        updater: &Updater,
        value: &Phrase,
        extent: Extent,
    ) -> TermId {
        if self.is_by_value() {
            return self.modernized_update(target, updater, value, extent);
        }
        if let Some(contribution) = self.contribution(target, updater, value, extent) {
            return contribution;
        }
        let at: Span = target.extent.first;
        let assign = |this: &mut Self, place: TermId, current: TermId| {
            let updated: TermId = this.updated(current, updater, value, extent);
            this.handing(ASSIGN, place, updated, extent)
        };
        let (terms, splices): (usize, usize) = (self.terms.count(), self.splices.count());
        let place: TermId = self.phrase(target);
        self.make_place(place);
        // Only a name is appended to in place, and a splice is evaluated once.
        let holds_text: bool =
            !self.known(place).exposed().constructor().is_some_and(Constructor::is_number);
        let is_repeatable: bool =
            self.splices.count() == splices && self.terms.count() - terms <= LARGEST_REPEATED;
        if self.terms[place].form.rule().is_none() || is_repeatable && !holds_text {
            let current: TermId = self.phrase(target);
            return assign(self, place, current);
        }
        self.named(place, at, |this, name| {
            let [place, current] = [(); 2].map(|()| this.use_of(name, at));
            assign(this, place, current)
        })
    }

    fn updated(
        &mut self,
        current: TermId,
        updater: &Updater,
        value: &Phrase,
        extent: Extent,
    ) -> TermId {
        let operand: TermId = self.phrase(value);
        self.combined(current, updater, (operand, value.extent.first), extent)
    }

    /// `current op operand`, or `f(current, operand)`
    pub(super) fn combined(
        &mut self,
        current: TermId,
        updater: &Updater,
        operand: Operand,
        extent: Extent,
    ) -> TermId {
        match updater {
            Updater::Operator(operator, token) => {
                self.binary((*operator, *token), current, operand.0, extent)
            }
            Updater::Function(name) => {
                let operands = [(current, extent.first), operand];
                self.call_by_name(name, &[], &operands, &Default::default(), extent)
            }
        }
    }

    /// `val r = &a; x <- *r; *r := x op E`
    fn modernized_update(
        &mut self,
        target: &Phrase,
        updater: &Updater,
        value: &Phrase,
        extent: Extent,
    ) -> TermId {
        let at: Span = target.extent.first;
        let reference: TermId = match &*target.form {
            Form::Name(name, _) => self.reference(name, target.extent),
            Form::Modernized(Modernized::Get, reference) => self.phrase(reference),
            _ => {
                return self.fatal(
                    at,
                    "update an assignable with `a += E`, or through a reference with `*r += E`"
                        .into(),
                );
            }
        };
        self.bind_made_up(VAL, "reference", reference, at, |this, name| {
            let [read, written] = [(); 2].map(|()| this.use_of(name, at));
            let contents: TermId = this.rule(Rule::MaGet, at, [read.into()]);
            this.bind_made_up(super::binders::BIND, "contents", contents, at, |this, name| {
                let current: TermId = this.use_of(name, at);
                let updated: TermId = this.updated(current, updater, value, extent);
                this.handing((Rule::MaSet, Part::Inner), written, updated, extent)
            })
        })
    }
}

pub const ASSIGN: (Rule, Part) = (Rule::Assign, Part::Parameter);
