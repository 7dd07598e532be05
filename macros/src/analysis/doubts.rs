//! The premises that the program's text suggests are mistaken, where the macro can say more than the rule.
//!
//! A doubt is only a question for rustc, and one that the rule would ask too. A needless one costs
//! a little time, and a missing one leaves the error to the rule's own words.

use super::misfits::{Misfit, misfit};
use crate::ast::Name;
use crate::dialect::Feature;
use crate::tree::{Argument, Binder, Form, Head, PerTerm, Program, Term, TermId, Ty, Typing};
use crate::vocabulary::{Constructor, Operator, Part, Row, Rule};

pub struct Doubt {
    pub premise: TermId,
    pub question: Question,
    pub suspicion: Suspicion,
}

/// What rustc is asked about the premise's type.
pub enum Question {
    ConvertsTo(Ty),
    /// The one that the library's function of that name makes of an earlier premise.
    Beside(&'static str, TermId),
    /// The library's question of that name, about any label.
    Named(&'static str, Option<Name>),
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
    /// It is a record or a union, and an operand.
    Labelled,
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
        of_form(program, term, &premises).or_else(|| of_conversion(program, term, &premises))
    })
}

fn named(premise: TermId, question: &'static str, suspicion: Suspicion) -> Option<Doubt> {
    Some(Doubt { premise, question: Question::Named(question, None), suspicion })
}

/// The doubt about a premise that must have a type of some form.
fn of_form(program: &Program, term: &Term, premises: &[TermId]) -> Option<Doubt> {
    let known = |it: TermId| &program.terms[it].known;
    let rule_of = |it: TermId| program.terms[it].form.rule();
    let binder = |it: TermId| match program.terms[it].form {
        Form::Use(binder) => Some(&program.binders[binder]),
        Form::Rule(..) => None,
    };
    let operand =
        |&it: &TermId| named(it, "Datum", Suspicion::Valueless(valueless(program, it)?, None));
    let statement = |&premise: &TermId| {
        let is_other: bool = known(premise).is(Constructor::Fun)
            || known(premise).read().constructor().is_some_and(Constructor::is_scalar);
        let question: Question = Question::ConvertsTo(Constructor::Comm.into());
        is_other.then_some(Doubt { premise, question, suspicion: Suspicion::NoCommand })
    };
    match (term.form.rule()?, premises) {
        (rule @ (Rule::Select | Rule::When | Rule::Only), &[row, ..]) => {
            labelled(rule, row, known(row), term.form.label()?)
        }
        (Rule::Rec, &[it])
            if program.dialect.has(Feature::Separation) && known(it).is(Constructor::Fun) =>
        {
            named(it, "PassiveProcedure", Suspicion::Unpromoted)
        }
        (Rule::Binary, &[left, _]) if matches!(known(left).exposed().shape().0, Head::Row(..)) => {
            named(left, "Unlabelled", Suspicion::Labelled)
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
        (Rule::If | Rule::MaIf, &[_, then, otherwise])
            if known(otherwise).constructor()?.is_scalar() =>
        {
            let returns: bool = rule_of(then) == Some(Rule::MaRet);
            let question: Question = Question::Beside("like", then);
            returns.then_some(Doubt { premise: otherwise, question, suspicion: Suspicion::NoRet })
        }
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
            .then(|| (premise, expected.clone(), Question::ConvertsTo(expected.clone())))
    };
    let (premise, expected, question) = match (term.form.rule()?, term.form.arguments(), premises) {
        (Rule::Ascribe, [Argument::Type(of, _), _], &[phrase]) if term.stand_in.is_none() => {
            written(phrase, of)?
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
            (value, known(target).exposed().inner(), Question::Beside("held_by", target))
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
        _ => Suspicion::Misfit(misfit(found, &expected)?, expected),
    };
    Some(Doubt { premise, question, suspicion })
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

/// The doubt about a record or a union, of that type, from which the rule takes the label.
fn labelled(rule: Rule, premise: TermId, of: &Ty, label: &Name) -> Option<Doubt> {
    let (row, text): (Ty, String) = (of.exposed(), label.text.clone());
    let kind: Row = if rule == Rule::Select { Row::Record } else { Row::Union };
    let has_it: bool =
        matches!(row.shape().0, Head::Row(it, labels) if *it == kind && labels.contains(&text));
    let others: Vec<String> = row.entries().map(|it| it.0).filter(|it| *it != text).collect();
    let (question, suspicion): (&str, Suspicion) = match (rule, has_it) {
        (Rule::Select, false) => ("WithField", Suspicion::NoField(text)),
        (_, false) => ("WithVariant", Suspicion::NoVariant(text)),
        (Rule::Only, true) if !others.is_empty() => ("WithNoOther", Suspicion::Uncovered(others)),
        _ => return None,
    };
    Some(Doubt { premise, question: Question::Named(question, Some(label.clone())), suspicion })
}
