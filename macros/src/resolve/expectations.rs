//! Passes an expected type down to the literals that can take it.
//!
//! This only chooses which literal is meant. The rules still check the phrase that it is in.

use super::{Resolver, known};
use crate::ast::Constant;
use crate::limits;
use crate::tree::{Argument, Expected, Form, Origin, Step, TermId, Ty};
use crate::vocabulary::{Constructor, Operator, Part, Rule};

impl Expected {
    pub fn written(of: Ty) -> Self {
        Self { origin: Some(Origin::Written(of.clone())), steps: Vec::new(), known: of }
    }

    pub fn part(&self, part: Part) -> Self {
        self.step(Step::Part(part, None), known::part_of(&self.known, part, None))
    }

    fn entry(&self, label: &str) -> Self {
        self.step(Step::Part(Part::Entry, Some(label.into())), self.known.entry(label))
    }

    pub fn shape(&self) -> Self {
        self.step(Step::Shape, Ty::unknown())
    }

    fn step(&self, step: Step, known: Ty) -> Self {
        Self { origin: self.origin.clone(), steps: [&self.steps[..], &[step]].concat(), known }
    }

    /// Itself by the shortest way, or `None` if rustc has no way to it.
    fn reachable(&self) -> Option<Self> {
        match &self.known {
            known if known.is_absent() => None,
            known if known.is_complete() => Some(Self::written(known.clone())),
            _ => self.origin.is_some().then(|| self.clone()),
        }
    }
}

impl Resolver<'_> {
    /// The type of a term. That must be a premise of a rule around the literal, or be built ahead.
    pub(super) fn like(&self, model: TermId) -> Expected {
        Expected {
            origin: Some(Origin::TypeOf(model)),
            steps: Vec::new(),
            known: self.known(model).clone(),
        }
    }

    /// The type, as an argument that is about to be used.
    pub(super) fn used(&mut self, expected: &Expected) -> Option<Expected> {
        let expected: Expected = expected.reachable()?;
        if let Some(Origin::TypeOf(model)) = expected.origin {
            self.terms[model].is_model = true;
        }
        Some(expected)
    }

    /// Of two operands or arms, gives one that is all literals the type of the other.
    pub(super) fn harmonise(&mut self, left: TermId, right: TermId) {
        match (self.is_flexible(left), self.is_flexible(right)) {
            (true, false) => self.expect(left, &self.like(right)),
            (false, true) => self.expect(right, &self.like(left)),
            // Neither has a type to give, unless one is `seq![]`.
            (true, true) if self.lacks_type(left) && !self.lacks_type(right) => {
                self.expect(left, &self.like(right))
            }
            (true, true) if self.lacks_type(right) && !self.lacks_type(left) => {
                self.expect(right, &self.like(left))
            }
            _ => {}
        }
    }

    fn lacks_type(&self, term: TermId) -> bool {
        matches!(&self.terms[term].form, Form::Rule(Rule::EmptySeq, arguments) if arguments.is_empty())
            || self.is_untyped_jump(term)
            || self.carriers(term).into_iter().any(|it| self.lacks_type(it))
    }

    /// Whether it is a `raise` or a `throw` with no type written.
    fn is_untyped_jump(&self, term: TermId) -> bool {
        matches!(&self.terms[term].form, Form::Rule(Rule::MaRaise | Rule::MaThrow, arguments) if matches!(arguments[0], Argument::Expected(_)))
    }

    /// Whether its type comes from literals with no suffix, and from nothing else.
    pub(super) fn is_flexible(&self, term: TermId) -> bool {
        match &self.terms[term].form {
            Form::Rule(Rule::Constant, constant) => matches!(
                constant[..],
                [Argument::Constant(Constant::Int(_) | Constant::Real(..) | Constant::Unit)]
            ),
            Form::Rule(Rule::EmptySeq | Rule::EmptyRecord | Rule::MaEmptyRecord, _) => true,
            _ if self.is_untyped_jump(term) => true,
            _ => {
                let carriers: Vec<TermId> = self.carriers(term);
                !carriers.is_empty() && carriers.into_iter().all(|it| self.is_flexible(it))
            }
        }
    }

    /// The premises whose types make up the term's.
    fn carriers(&self, term: TermId) -> Vec<TermId> {
        let (form, parts): (&Form, Vec<TermId>) = (&self.terms[term].form, self.parts(term));
        let from_last = |count: usize| parts[parts.len().saturating_sub(count)..].to_vec();
        let Form::Rule(rule, arguments) = form else { return Vec::new() };
        match (rule, arguments.first().map(Argument::bare), &parts[..]) {
            (_, Some(Argument::Operator(it, _)), _) if it.compares() => Vec::new(),
            (_, Some(Argument::Operator(it, _)), &[left, right])
                if it.counts() && !self.known(right).is(Constructor::Real) =>
            {
                vec![left]
            }
            (Rule::Unary, Some(Argument::Function(it)), _) if it.keeps_type() => parts,
            (
                Rule::Binary
                | Rule::Negate
                | Rule::Inspect
                | Rule::Singleton
                | Rule::Field
                | Rule::Variant
                | Rule::Pair
                | Rule::Disjoint
                | Rule::MaPair
                | Rule::MaRet
                | Rule::MaCmd
                | Rule::MaRecord
                | Rule::Susp
                | Rule::Fut
                | Rule::At
                | Rule::Resulting,
                ..,
            ) => parts,
            (Rule::If | Rule::When | Rule::MaIf | Rule::MaTry, ..) => from_last(2),
            (
                Rule::Let
                | Rule::LetParts
                | Rule::OpenPackage
                | Rule::Val
                | Rule::Lambda
                | Rule::ValLambda
                | Rule::MaThen
                | Rule::MaBind
                | Rule::MaDcl
                | Rule::MaPar
                | Rule::MaPut
                | Rule::MaTab
                | Rule::MaMap,
                ..,
            ) => from_last(1),
            (Rule::Escape, _, &[body]) => self.inferred_result(body).into_iter().collect(),
            _ => Vec::new(),
        }
    }

    /// The last phrase of a block that takes its type from that.
    fn inferred_result(&self, command: TermId) -> Option<TermId> {
        match self.terms[command].form.rule()? {
            Rule::Resulting => Some(command),
            Rule::Sequence
            | Rule::NewVar
            | Rule::NewArray
            | Rule::NewGrid
            | Rule::Let
            | Rule::LetParts
            | Rule::OpenPackage
            | Rule::Val
            | Rule::Leave => self.inferred_result(self.parts(command).pop()?),
            _ => None,
        }
    }

    /// Whether its type is that of a `record { … }` or a variant in it.
    pub(super) fn is_written_row(&self, term: TermId) -> bool {
        match self.terms[term].form.rule() {
            Some(Rule::Field | Rule::Variant) => true,
            _ => self.carriers(term).into_iter().any(|it| self.is_written_row(it)),
        }
    }

    fn is_written_seq(&self, term: TermId) -> bool {
        match &self.terms[term].form {
            Form::Rule(Rule::Singleton | Rule::EmptySeq, _) => true,
            form => {
                form.operator() == Some(Operator::Plus)
                    && self.parts(term).into_iter().any(|it| self.is_written_seq(it))
            }
        }
    }

    /// A later call overrides an earlier one: it comes from further out, and so knows better.
    pub(super) fn expect(&mut self, term: TermId, expected: &Expected) {
        let Some(rule) = self.terms[term].form.rule().filter(|_| !expected.known.is_absent())
        else {
            return;
        };
        let label: String =
            self.terms[term].form.label().map(|it| it.text.clone()).unwrap_or_default();
        match (rule, &self.carriers(term)[..]) {
            (Rule::Constant, _) => self.adapt(term, expected),
            (Rule::EmptySeq, _) => {
                if let Some(element) = self.used(&expected.part(Part::Inner)) {
                    self.terms[term].form = Form::Rule(rule, vec![Argument::Expected(element)]);
                }
            }
            _ if self.is_untyped_jump(term) => {
                if let (Some(of), Form::Rule(_, arguments)) =
                    (self.used(expected), &mut self.terms[term].form)
                {
                    arguments[0] = Argument::Expected(of);
                }
            }
            (Rule::Generalize, _) => {
                if let (Some(_), [Argument::Type(variable, _), _]) = (
                    expected.known.bound_by(Constructor::Forall),
                    self.terms[term].form.arguments(),
                ) {
                    let instance: Ty = expected.known.at(variable);
                    let body: Expected =
                        Expected { origin: None, steps: Vec::new(), known: instance };
                    self.expect(self.parts(term)[0], &body);
                }
            }
            (_, []) => return,
            (Rule::Binary, _) if !(self.is_open(term) || self.is_written_seq(term)) => return,
            (
                Rule::Singleton | Rule::MaRet | Rule::MaTab | Rule::MaMap | Rule::Susp | Rule::Fut,
                &[part],
            ) => self.expect(part, &expected.part(Part::Inner)),
            (Rule::Lambda | Rule::ValLambda, &[body]) => {
                self.expect(body, &expected.part(Part::Image))
            }
            (Rule::Variant, &[payload]) => self.expect(payload, &expected.entry(&label)),
            (Rule::Field, &[field, others]) => {
                self.expect(field, &expected.entry(&label));
                self.expect(others, expected);
            }
            (Rule::Pair | Rule::Disjoint | Rule::MaPair, &[first, second]) => {
                self.expect(first, &expected.part(Part::First));
                self.expect(second, &expected.part(Part::Second));
            }
            (_, carriers) => carriers.iter().for_each(|it| self.expect(*it, expected)),
        }
        self.review(term);
    }

    /// Whether it is arithmetic on literals alone, whatever type they were given before.
    fn is_open(&self, term: TermId) -> bool {
        let carriers: Vec<TermId> = self.carriers(term);
        self.unsuffixed(term).is_some()
            || !carriers.is_empty() && carriers.into_iter().all(|it| self.is_open(it))
    }

    fn unsuffixed(&self, term: TermId) -> Option<&Constant> {
        match self.terms[term].form.arguments() {
            [Argument::Numeral(_, Expected { origin: Some(Origin::Suffix(_)), .. })] => None,
            [
                Argument::Constant(it @ (Constant::Int(_) | Constant::Real(..)))
                | Argument::Numeral(it, _),
            ] => Some(it),
            _ => None,
        }
    }

    fn adapt(&mut self, literal: TermId, expected: &Expected) {
        let Some(number) = self.unsuffixed(literal).filter(|_| self.has_rust_types).cloned() else {
            return;
        };
        let wanted: Ty = expected.known.exposed();
        let is_alike =
            |it: Constructor| it.is_rust() && it.is_float() == matches!(number, Constant::Real(..));
        let expected: Option<Expected> = match wanted.constructor() {
            Some(of) if is_alike(of) => Some(Expected::written(wanted)),
            None if wanted.is_opaque() => self.used(expected),
            _ => None,
        };
        let argument: Argument = match expected {
            Some(expected) => Argument::Numeral(number, expected),
            None => Argument::Constant(number),
        };
        self.terms[literal].form = Form::Rule(Rule::Constant, vec![argument]);
    }

    pub(super) fn is_beyond_int(&self, term: TermId) -> bool {
        matches!(self.terms[term].form.arguments(), [Argument::Constant(Constant::Int(it))] if i64::try_from(*it).is_err())
    }

    /// Reports the literals that needed a type and got none.
    pub(super) fn check_literals(&mut self) {
        let terms: Vec<TermId> = self.terms.iter().map(|it| it.0).collect();
        for term in terms {
            let message: &str = match &self.terms[term].form {
                _ if self.is_beyond_int(term) => limits::INT_RANGE,
                Form::Rule(Rule::EmptySeq, none) if none.is_empty() => {
                    "no type of sequence is expected here; give one, as in `seq![] as seq int`"
                }
                _ => continue,
            };
            self.report.fatal_if_first(self.terms[term].extent.first, message.into());
        }
    }
}
