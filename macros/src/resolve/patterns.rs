//! `case`. The rules take one variant at a time, and see that none is left out.
//!
//! Where patterns nest, a tree of such tests gives a variant that names the arm and holds what the
//! arm binds, and a second `case` takes that apart. So the body of an arm is never copied.

use super::binders::{Binding, VAL};
use super::endings::Ending;
use super::{Resolver, Rest, balanced};
use crate::ast::{Arm, Constant, Form, Name, Pattern, Phrase, Side};
use crate::limits;
use crate::tree::{Argument, BinderId, Head, TermId, Ty, Typing};
use crate::vocabulary::{Part, Row, Rule};
use proc_macro2::Span;

/// The label of an arm, unless it is for all other variants; the name that it binds; and where its body is.
type Flat<'a> = (Option<&'a Name>, &'a Name, Span);

/// Gives the body of the arm with that number, in whose scope this identifier is.
type Body<'a, 'r> = &'a mut dyn FnMut(&mut Resolver<'r>, usize, BinderId) -> TermId;

/// A part of the value that is matched.
#[derive(Clone, PartialEq)]
struct Subject {
    whole: BinderId,
    path: Vec<Step>,
}

#[derive(Clone, PartialEq)]
enum Step {
    Side(Side),
    Field(String),
}

/// An arm that may still match.
#[derive(Clone)]
struct Candidate<'a> {
    arm: usize,
    /// The variant that each of these must be, with the pattern for its payload.
    tests: Vec<(Subject, &'a Name, &'a Pattern)>,
    bound: Vec<(&'a Name, Subject)>,
}

impl Subject {
    fn of(whole: BinderId) -> Self {
        Self { whole, path: Vec::new() }
    }

    fn then(&self, step: Step) -> Self {
        Self { whole: self.whole, path: [&self.path[..], &[step]].concat() }
    }
}

impl<'a> Candidate<'a> {
    fn require(&mut self, subject: Subject, pattern: &'a Pattern) {
        match pattern {
            Pattern::Any(name) => self.bound.push((name, subject)),
            Pattern::Variant(label, payload) => self.tests.push((subject, label, payload)),
            Pattern::Pair(_, parts) => {
                self.require(subject.then(Step::Side(Side::First)), &parts[0]);
                self.require(subject.then(Step::Side(Side::Second)), &parts[1]);
            }
            Pattern::Record(_, fields) => {
                for (label, field) in fields {
                    self.require(subject.then(Step::Field(label.text.clone())), field);
                }
            }
        }
    }

    /// What is left of it once the subject is known to have that label, or `None` of those tested.
    fn given(&self, subject: &Subject, label: Option<&Name>, payload: BinderId) -> Option<Self> {
        let mut left: Self = self.clone();
        if let Some(place) = self.tests.iter().position(|it| it.0 == *subject) {
            let (_, wanted, pattern) = left.tests.remove(place);
            (wanted.text == label?.text).then_some(())?;
            left.require(Subject::of(payload), pattern);
        }
        Some(left)
    }
}

fn label_of(arm: usize, at: Span) -> Name {
    Name::new(&format!("arm{arm}"), at)
}

impl<'r> Resolver<'r> {
    pub(super) fn case_of(&mut self, union: &Phrase, arms: &[Arm], ending: Ending) -> TermId {
        let at: Span = union.extent.first;
        let flat = arms
            .iter()
            .map(|it| it.pattern.flat().map(|(label, name)| (label, name, it.body.extent.first)));
        if let Some(flat) = flat.collect::<Option<Vec<Flat<'_>>>>() {
            let term: TermId = self.phrase(union);
            return self
                .case(term, at, &flat, &mut |this, arm, _| this.ended(&arms[arm].body, ending));
        }
        let term: TermId = self.matched(union);
        let mut payloads: Vec<Option<Ty>> = vec![None; arms.len()];
        let matched: TermId = self.bind_made_up(VAL, "matched", term, at, |this, whole| {
            let candidate = |(arm, it): (usize, _)| {
                let mut candidate: Candidate<'_> =
                    Candidate { arm, tests: Vec::new(), bound: Vec::new() };
                candidate.require(Subject::of(whole), it);
                candidate
            };
            let all: Vec<Candidate<'_>> =
                arms.iter().map(|it| &it.pattern).enumerate().map(candidate).collect();
            this.decision(&all, arms, &mut payloads, at)
        });
        if let Some(dead) = payloads.iter().position(Option::is_none) {
            let message: &str = "the arms before this one take all that it matches";
            self.report.fatal_if_first(arms[dead].pattern.span(), message.into());
            return matched;
        }
        let labels: Vec<Name> =
            (0..arms.len()).map(|it| label_of(it, arms[it].pattern.span())).collect();
        let variants = labels.iter().map(|it| it.text.clone()).zip(payloads.into_iter().flatten());
        self.terms[matched].known = Ty::row(Row::Union, variants);
        let all: Name = Name::new("all that is bound", at);
        let flat: Vec<Flat<'_>> = labels
            .iter()
            .zip(arms)
            .map(|(label, it)| (Some(label), &all, it.body.extent.first))
            .collect();
        self.case(matched, at, &flat, &mut |this, arm, payload| {
            let names: Vec<&Name> = arms[arm].pattern.names();
            let parts: Vec<(&Name, Subject)> =
                names.iter().copied().zip(leaves(Subject::of(payload), names.len())).collect();
            this.with_parts(&parts, &arms[arm].body, ending)
        })
    }

    /// The first part of a pair that is written out is read, lest `(x, y)` be taken for a variable.
    fn matched(&mut self, phrase: &Phrase) -> TermId {
        let (Form::Pair(first, second), false) = (&*phrase.form, self.is_by_value()) else {
            return self.phrase(phrase);
        };
        let (part, at): (TermId, Span) = (self.matched(first), first.extent.first);
        let first: TermId =
            self.bind_made_up(VAL, "part", part, at, |this, it| this.use_of(it, at));
        let second: TermId = self.matched(second);
        self.rule(Rule::Pair, phrase.extent, [first.into(), second.into()])
    }

    /// The rest, once each part that a `_` stands for is known to be there.
    fn ignoring(&mut self, bound: &[(&Name, Subject)], rest: Rest<'_, 'r>) -> TermId {
        let Some(place) = bound.iter().position(|it| it.0.text == "_" && !it.1.path.is_empty())
        else {
            return rest(self);
        };
        let (Name { span: at, .. }, subject) = &bound[place];
        let part: TermId = self.subject(subject, *at);
        self.bind_made_up(VAL, "ignored", part, *at, |this, _| {
            this.ignoring(&bound[place + 1..], rest)
        })
    }

    fn with_parts(&mut self, parts: &[(&Name, Subject)], body: &Phrase, ending: Ending) -> TermId {
        let Some(((name, subject), others)) = parts.split_first() else {
            return self.ended(body, ending);
        };
        let part: TermId = self.subject(subject, name.span);
        self.bind_part(VAL, name, part, name.span, &mut |this| {
            this.with_parts(others, body, ending)
        })
    }

    fn subject(&mut self, Subject { whole, path }: &Subject, at: Span) -> TermId {
        let whole: TermId = self.use_of(*whole, at);
        path.iter().fold(whole, |whole, step| match step {
            Step::Side(Side::First) => self.rule(Rule::First, at, [whole.into()]),
            Step::Side(Side::Second) => self.rule(Rule::Second, at, [whole.into()]),
            Step::Field(label) => self.select(whole, &Name::new(label, at), at.into()),
        })
    }

    /// The tests that find the first candidate to match. `payloads` gets the type of what each arm binds.
    fn decision(
        &mut self,
        candidates: &[Candidate<'_>],
        arms: &[Arm],
        payloads: &mut [Option<Ty>],
        at: Span,
    ) -> TermId {
        if self.terms.count() > limits::SIZE {
            self.report.fatal_if_first(at, limits::too_large());
            return self.rule(Rule::Unknown, at, []);
        }
        let first: &Candidate<'_> = &candidates[0];
        let Some((subject, label, _)) = first.tests.first() else {
            return self.ignoring(&first.bound, &mut |this| {
                let payload: TermId = this.payload(first, &arms[first.arm].pattern);
                payloads[first.arm] = Some(this.known(payload).valued());
                this.labelled(Rule::Variant, &label_of(first.arm, at), at, [payload.into()])
            });
        };
        let (union, unnamed): (TermId, Name) =
            (self.subject(subject, label.span), Name::new("a part", at));
        let mut flat: Vec<Flat<'_>> = Vec::new();
        for (_, label, _) in
            candidates.iter().flat_map(|it| &it.tests).filter(|it| it.0 == *subject)
        {
            if !flat.iter().any(|it| it.0.is_some_and(|it| it.text == label.text)) {
                flat.push((Some(label), &unnamed, label.span));
            }
        }
        let variants: Ty = self.known(union).exposed();
        let is_tested = |label: &str| flat.iter().any(|it| it.0.is_some_and(|it| it.text == label));
        let are_all_tested: bool = matches!(variants.shape().0, Head::Row(..))
            && variants.entries().all(|it| is_tested(&it.0));
        // A last arm for all else is allowed even then, as it is where no pattern nests.
        let has_last_resort: bool = matches!(arms[arms.len() - 1].pattern, Pattern::Any(_));
        let is_indifferent = |it: &Candidate<'_>| it.tests.iter().all(|it| it.0 != *subject);
        if candidates.iter().any(is_indifferent) && (has_last_resort || !are_all_tested) {
            flat.push((None, &unnamed, at));
        }
        self.case(union, label.span, &flat, &mut |this, place, payload| {
            let left: Vec<Candidate<'_>> = candidates
                .iter()
                .filter_map(|it| it.given(subject, flat[place].0, payload))
                .collect();
            this.decision(&left, arms, payloads, at)
        })
    }

    /// All that the pattern binds, as a balanced tree of pairs.
    fn payload(&mut self, candidate: &Candidate<'_>, pattern: &Pattern) -> TermId {
        let at: Span = pattern.span();
        let find = |name: &&Name| candidate.bound.iter().find(|it| it.0.text == name.text);
        let parts: Vec<TermId> = pattern
            .names()
            .iter()
            .filter_map(find)
            .map(|it| self.subject(&it.1, it.0.span))
            .collect();
        let pair: Rule = if self.is_by_value() { Rule::MaPair } else { Rule::Pair };
        balanced(parts, 0, &mut |first, second, _| {
            self.rule(pair, at, [first.into(), second.into()])
        })
        .unwrap_or_else(|| self.constant(Constant::Unit, at.into()))
    }

    fn case(&mut self, union: TermId, at: Span, arms: &[Flat<'_>], body: Body<'_, 'r>) -> TermId {
        let union: TermId = self.unpacked(union);
        self.arms_from(0, union, at, arms, body)
    }

    /// Each arm takes one variant from the union, and leaves the others to the arms after it.
    fn arms_from(
        &mut self,
        place: usize,
        union: TermId,
        at: Span,
        arms: &[Flat<'_>],
        body: Body<'_, 'r>,
    ) -> TermId {
        let Some(&(label, name, start)) = arms.get(place) else { return union };
        let mut bind_last = |this: &mut Self, value: TermId| {
            let binding: Binding = Binding::part(name, Part::Value, value);
            this.bind_constant(Rule::Val, binding, value, start, |this, it| body(this, place, it))
        };
        let term: TermId = match (label, &self.terms[union].form, arms.get(place + 1)) {
            (None, &crate::tree::Form::Use(others), _) if name.text == "_" => {
                body(self, place, others)
            }
            (None, ..) => bind_last(self, union),
            (Some(variant), _, None) => {
                let payload: TermId =
                    self.labelled(Rule::Only, variant, variant.span, [union.into()]);
                bind_last(self, payload)
            }
            (Some(variant), _, Some(next)) => {
                let next: Span = next.0.unwrap_or(next.1).span;
                let binding = |name: &Name, part: Part| {
                    Binding::new(name, Typing::Part(part, Some(variant.text.clone()), union))
                        .constant()
                };
                let ([payload], then) =
                    self.bind([binding(name, Part::Payload)], |this, [it]| body(this, place, it));
                let others: Binding =
                    binding(&Name::new("others", next), Part::Remainder).made_up();
                let ([others], otherwise) = self.bind([others], |this, [others]| {
                    let remaining: TermId = this.use_of(others, next);
                    this.arms_from(place + 1, remaining, next, arms, body)
                });
                let arguments: [Argument; 5] = [union.into(), payload, then, others, otherwise];
                let term: TermId = self.labelled(Rule::When, variant, at, arguments);
                if let [_, then, otherwise] = self.parts(term)[..] {
                    self.harmonise(then, otherwise);
                    self.review(term);
                }
                self.after([(union, at)], term)
            }
        };
        self.braced(term)
    }
}

/// Each of that many leaves of a [balanced] tree of pairs.
fn leaves(tree: Subject, count: usize) -> Vec<Subject> {
    if count < 2 {
        return vec![tree; count];
    }
    let [first, second] = [Side::First, Side::Second].map(|it| tree.then(Step::Side(it)));
    [leaves(first, count.div_ceil(2)), leaves(second, count / 2)].concat()
}
