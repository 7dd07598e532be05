//! The premises that the program's text suggests are mistaken, where the macro can say more than the rule.
//!
//! A doubt is only a question for rustc, and one that the rule would ask too. A needless one costs
//! a little time, and a missing one leaves the error to the rule's own words.

mod arms;
mod shapes;
mod variables;

pub use shapes::Shape;

use super::misfits::{Misfit, is_labelled, misfit};
use super::origins::{Origin, origins};
use crate::ast::Name;
use crate::dialect::Feature;
use crate::tree::{Argument, Binder, Form, Head, PerTerm, Program, Term, TermId, Ty, Typing};
use crate::vocabulary::{Constructor, Operator, Part, Row, Rule};

pub struct Doubt {
    pub premise: TermId,
    pub question: Question,
    pub suspicion: Suspicion,
    /// The premise, or the part of it that seems to be wrong.
    pub culprit: Origin,
}

/// What rustc is asked about the premise's type.
pub enum Question {
    /// The one that the library's function of that name makes of an earlier premise.
    Beside(&'static str, TermId),
    /// The library's question of that name, about any label.
    Named(&'static str, Option<Name>),
    /// The same, about these types.
    About(&'static str, Vec<Ty>),
    /// Whether it has an instance for these arguments.
    Inferable(Vec<TermId>),
}

/// What is wrong if the answer is no.
pub enum Suspicion {
    /// It does not convert to that type.
    Misfit(Misfit, Ty),
    NoField(String),
    NoVariant(String),
    Uncovered(Vec<String>),
    /// It is a procedure that needs `promote`.
    Unpromoted,
    /// It stands for a value, of that type if one is expected, and is something else.
    Valueless(Valueless, Option<Ty>),
    /// It stands for a command, and is a value or a procedure.
    NoCommand,
    /// It is a record, a union or of a type variable, and stands for something of that shape.
    Labelled(Shape),
    /// It is an arm, and has no type in common with an earlier one of that type.
    Disagreement(Misfit, Ty),
    /// It is an arm, and has a field that rule 8 does not allow.
    Unconditional,
    /// The type argument does not convert to that bound.
    OutOfBounds(Misfit, Ty),
    /// No argument supplies the type variable of that name.
    Uninferred(String),
    /// It is the scope of the abstract type of that name, and has that in its type.
    Escape(String),
    /// It is an array, and assigned to.
    WholeArray,
    /// It is the element of a `for`, and assigned to.
    Element,
    NoAssignable(String),
    /// It is a value, and the other arm a command of call by value.
    NoRet,
    /// It is the body of a `proc` of call by value that is to return `()`.
    Returning,
    /// It is an event, and stands for a command.
    Unsynchronised,
    /// It is a part of a pair, and assigned to.
    PartOfPair,
    /// It is a `pop`, and stands for a value.
    Popped,
    NoEvent,
    NoMessage,
}

/// What is often mistaken for a value.
pub enum Valueless {
    /// The call of a procedure that gives `comm`.
    Call,
    Comm,
    Procedure,
    /// A command of call by value.
    Command,
    /// A `cmd` that nothing has run.
    Encapsulated,
    Assignable(String),
}

pub fn doubts(program: &Program) -> PerTerm<Option<Doubt>> {
    program.terms.map(|term| {
        let premises: Vec<TermId> = term.form.premises().map(|it| it.term).collect();
        [of_form, shapes::doubt, variables::doubt, of_conversion, arms::doubt]
            .iter()
            .find_map(|kind| kind(program, term, &premises))
    })
}

impl Doubt {
    fn new(program: &Program, premise: TermId, question: Question, suspicion: Suspicion) -> Self {
        Self { premise, question, suspicion, culprit: Origin::of(program, premise) }
    }
}

impl Question {
    fn converts_to(of: Ty) -> Self {
        Self::About("ConvertsTo", vec![of])
    }
}

/// The doubt about a premise that must have a type of some form.
fn of_form(program: &Program, term: &Term, premises: &[TermId]) -> Option<Doubt> {
    let known = |it: TermId| &program.terms[it].known;
    let rule_of = |it: TermId| program.terms[it].form.rule();
    let named = |premise: TermId, question: &'static str, suspicion: Suspicion| {
        Some(Doubt::new(program, premise, Question::Named(question, None), suspicion))
    };
    let binder = |it: TermId| match program.terms[it].form {
        Form::Use(binder) => Some(&program.binders[binder]),
        Form::Rule(..) => None,
    };
    let operand =
        |&it: &TermId| named(it, "Datum", Suspicion::Valueless(valueless(program, it)?, None));
    let statement = |&premise: &TermId| {
        let is_other: bool = known(premise).is(Constructor::Fun)
            || known(premise).read().constructor().is_some_and(Constructor::is_scalar)
            || is_labelled(known(premise));
        let question: Question = Question::converts_to(Constructor::Comm.into());
        is_other.then(|| Doubt::new(program, premise, question, Suspicion::NoCommand))
    };
    match (term.form.rule()?, premises) {
        (rule @ (Rule::Select | Rule::Component | Rule::When | Rule::Only), &[row, ..]) => {
            labelled(program, rule, row, term.form.label()?)
        }
        (Rule::Rec, &[it])
            if program.dialect.has(Feature::Separation) && known(it).is(Constructor::Fun) =>
        {
            named(it, "PassiveProcedure", Suspicion::Unpromoted)
        }
        (
            Rule::Binary | Rule::Unary | Rule::Negate | Rule::Not | Rule::And | Rule::Or,
            operands,
        ) => operands.iter().find_map(operand),
        (Rule::Val, &[value, _]) if rule_of(value) == Some(Rule::Pop) => {
            named(value, "Datum", Suspicion::Popped)
        }
        (Rule::MaBind | Rule::MaThen, &[it, _])
            if matches!(rule_of(it), Some(Rule::Receive | Rule::Choose | Rule::Wrap)) =>
        {
            named(it, "NoEvent", Suspicion::Unsynchronised)
        }
        (Rule::Ascribe, &[body])
            if rule_of(body) == Some(Rule::MaCmd) && is_unit_command(&term.known) =>
        {
            named(body, "Silent", Suspicion::Returning)
        }
        (Rule::Assign, &[target, _])
            if matches!(rule_of(target), Some(Rule::First | Rule::Second))
                && known(target).is_data() =>
        {
            named(target, "Accepting", Suspicion::PartOfPair)
        }
        (Rule::Val, [value, _]) if known(*value).is(Constructor::Comm) => operand(value),
        (Rule::Do | Rule::While | Rule::For, [.., body]) => statement(body),
        (Rule::Sequence, statements) => statements.iter().find_map(statement),
        (Rule::Assign, &[target, _]) if known(target).constructor()?.array_shape().is_some() => {
            named(target, "Accepting", Suspicion::WholeArray)
        }
        (Rule::Assign, &[target, _]) => match binder(target)?.typing {
            Typing::Part(Part::Element, ..) => named(target, "Accepting", Suspicion::Element),
            _ => None,
        },
        (Rule::MaReference, &[it]) => match binder(it)? {
            Binder { typing: Typing::Part(Part::Assignable, ..), .. } => None,
            other => named(it, "AnAssignable", Suspicion::NoAssignable(other.name.text.clone())),
        },
        (Rule::Sync, &[event]) => match binder(event)?.typing {
            Typing::Part(_, _, bound) if rule_of(bound) == Some(Rule::NewChannel) => {
                named(event, "AnEvent", Suspicion::NoEvent)
            }
            _ => None,
        },
        (Rule::Emit, &[message]) if known(message).constructor()?.is_scalar() => {
            named(message, "NoScalar", Suspicion::NoMessage)
        }
        _ => None,
    }
}

fn is_unit_command(of: &Ty) -> bool {
    (of.is(Constructor::Cmd) || of.is(Constructor::Command)) && of.inner().is(Constructor::Unit)
}

/// The doubt about a premise that must convert to a type.
fn of_conversion(program: &Program, term: &Term, premises: &[TermId]) -> Option<Doubt> {
    let known = |it: TermId| &program.terms[it].known;
    let written = |premise: TermId, expected: &Ty| {
        expected
            .is_complete()
            .then(|| (premise, expected.clone(), Question::converts_to(expected.clone())))
    };
    let (premise, expected, question) = match (term.form.rule()?, term.form.arguments(), premises) {
        (Rule::Ascribe, [Argument::Type(of, _), _], &[phrase]) if term.stand_in.is_none() => {
            written(phrase, of)?
        }
        (Rule::Package, [Argument::Hiding(package, of), _], &[contents]) => {
            written(contents, &package.at(of))?
        }
        (Rule::Seal, [Argument::Sealing(it), _], &[module]) => {
            let representation: Ty = it.hidden.shape().1.first()?.clone();
            written(module, &it.interface.substitute(&[(it.variable.clone(), representation)]))?
        }
        (Rule::NewVar | Rule::NewArray | Rule::NewGrid | Rule::Do, _, &[.., value, _]) => {
            let holder: &Ty = &program.binders[term.form.binders().next()?].known;
            written(value, holder.shape().1.first().filter(|it| it.is_data())?)?
        }
        (Rule::If | Rule::While, _, &[test, ..]) => written(test, &Constructor::Bool.into())?,
        (Rule::Apply | Rule::Assign, _, &[target, value]) => {
            (value, known(target).parameter(), Question::Beside("taken_by", target))
        }
        (Rule::Leave | Rule::Raise | Rule::Push | Rule::MaSet, _, &[target, value]) => {
            let holder: Ty = Origin::of(program, target).of;
            (value, holder.exposed().inner(), Question::Beside("held_by", target))
        }
        (Rule::Binary, _, &[left, right]) if !term.form.operator()?.counts() => {
            let is_number: bool = known(right).read().constructor()?.is_number();
            let (of, question) = (known(left).read(), Question::Beside("like", left));
            let joins: bool = of.is(Constructor::Str) && term.form.operator()? == Operator::Plus;
            (is_number && (joins || of.constructor()?.is_number()))
                .then_some((right, of, question))?
        }
        _ => return None,
    };
    let found: &Ty = known(premise);
    let suspicion: Suspicion = match valueless(program, premise) {
        _ if expected.is_absent() => return None,
        _ if expected.is(Constructor::PassiveFun) && found.is(Constructor::Fun) => {
            Suspicion::Unpromoted
        }
        Some(it @ (Valueless::Command | Valueless::Assignable(_))) => {
            Suspicion::Valueless(it, None)
        }
        Some(it) if expected.is_data() => Suspicion::Valueless(it, Some(expected)),
        _ => {
            let misfits = |it: Origin| Some((misfit(&it.of, &expected)?, it));
            let (misfit, culprit) = origins(program, premise).into_iter().find_map(misfits)?;
            let suspicion: Suspicion = Suspicion::Misfit(misfit, expected);
            return Some(Doubt { premise, question, suspicion, culprit });
        }
    };
    Some(Doubt::new(program, premise, question, suspicion))
}

fn valueless(program: &Program, term: TermId) -> Option<Valueless> {
    let Term { form, known, .. } = &program.terms[term];
    if let Form::Use(binder) = form {
        let Binder { name, typing, .. } = &program.binders[*binder];
        if let Typing::Part(Part::Assignable, ..) = typing {
            return Some(Valueless::Assignable(name.text.clone()));
        }
    }
    Some(match (form.rule(), known.constructor()) {
        (Some(Rule::MaGet | Rule::MaActivate | Rule::Sync), _) => Valueless::Command,
        (Some(Rule::Apply), Some(Constructor::Comm)) => Valueless::Call,
        (_, Some(Constructor::Comm)) => Valueless::Comm,
        (_, Some(Constructor::Fun | Constructor::Arrow | Constructor::Function)) => {
            Valueless::Procedure
        }
        (_, Some(Constructor::Cmd | Constructor::Command)) => Valueless::Encapsulated,
        _ => return None,
    })
}

/// The doubt about a record or a union from which the rule takes the label.
fn labelled(program: &Program, rule: Rule, premise: TermId, label: &Name) -> Option<Doubt> {
    let (row, text): (Ty, String) = (program.terms[premise].known.exposed(), label.text.clone());
    let is_field: bool = matches!(rule, Rule::Select | Rule::Component);
    let kind: Row = if is_field { Row::Record } else { Row::Union };
    let has_it: bool =
        matches!(row.shape().0, Head::Row(it, labels) if *it == kind && labels.contains(&text));
    let others: Vec<String> = row.entries().map(|it| it.0).filter(|it| *it != text).collect();
    let (question, suspicion): (&str, Suspicion) = match (rule, has_it) {
        // It may be a Rust struct that is not unpacked, which has words of its own.
        (Rule::Component, _) if !is_labelled(&row) => return None,
        (_, false) if is_field => ("WithField", Suspicion::NoField(text)),
        (_, false) => ("WithVariant", Suspicion::NoVariant(text)),
        (Rule::Only, true) if !others.is_empty() => ("WithNoOther", Suspicion::Uncovered(others)),
        _ => return None,
    };
    let question: Question = Question::Named(question, Some(label.clone()));
    // A derived type is shown by its own name.
    let form: &Form = &program.terms[premise].form;
    let packed = form.premises().next().filter(|_| form.rule() == Some(Rule::Unpack));
    let culprit: Origin = Origin::of(program, packed.map_or(premise, |it| it.term));
    Some(Doubt { premise, question, suspicion, culprit })
}
