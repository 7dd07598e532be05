//! What the program's text says of each phrase's type, which tells `open` the names to bind.
//!
//! An answer is the type that the rules will give if they accept the phrase, with
//! [`Head::Unknown`] for whatever the text leaves out. A rule that is not listed gives that.

use super::inference::{inferred, instance};
use crate::dialect::Dialect;
use crate::tree::{Argument, Binder, Form, Head, Table, Term, Ty, Typing};
use crate::vocabulary::{Constructor, Part, Row, Rule};

/// The most parts that are remembered of one type. Each `let` can double their number.
const LARGEST: usize = 50_000;

pub fn procedure(dialect: Dialect, parameter: Ty, result: Ty) -> Ty {
    let arrow: Constructor =
        if dialect == Dialect::Ma { Constructor::Arrow } else { Constructor::Fun };
    Ty::built(arrow, [parameter, result])
}

pub fn of_binder(typing: &Typing, terms: &Table<Term>) -> Ty {
    match typing {
        Typing::Written(of) | Typing::Own(of) => of.clone(),
        Typing::Defined { definition, .. } => terms[*definition].known.clone(),
        Typing::Part(part, label, whole) => {
            bounded(part_of(&terms[*whole].known, *part, label.as_deref()))
        }
    }
}

fn part_of(whole: &Ty, part: Part, label: Option<&str>) -> Ty {
    match (part, label) {
        (Part::Value, _) => whole.read(),
        (Part::First, _) => whole.first(),
        (Part::Second, _) => whole.second(),
        (Part::Half | Part::Chunk, _) => whole.clone(),
        (Part::Cell, _) => whole.element(),
        (Part::Payload, Some(label)) => whole.entry(label),
        (Part::Remainder, Some(label)) if !whole.exposed().is_opaque() => {
            Ty::row(Row::Union, whole.exposed().entries().filter(|it| it.0 != label))
        }
        _ => Ty::unknown(),
    }
}

pub fn of_term(form: &Form, dialect: Dialect, terms: &Table<Term>, binders: &Table<Binder>) -> Ty {
    let (rule, arguments): (Rule, &[Argument]) = match form {
        Form::Use(binder) => return binders[*binder].known.clone(),
        Form::Rule(rule, arguments) => (*rule, arguments),
    };
    let premises: Vec<Ty> = form.premises().map(|it| terms[it.term].known.clone()).collect();
    let bound = || form.binders().next().map_or_else(Ty::unknown, |it| binders[it].known.clone());
    bounded(match (rule, arguments, &premises[..]) {
        (Rule::Ascribe, [Argument::Type(of, _), ..], _) => of.clone(),
        (Rule::Opened | Rule::Let | Rule::LetParts | Rule::Val, _, [.., body]) => body.clone(),
        (Rule::Lambda | Rule::ValLambda, _, [body]) => procedure(dialect, bound(), body.clone()),
        (Rule::Recursive, ..) => bound(),
        (Rule::Do, ..) => bound().read(),
        (Rule::Apply, _, [procedure, _]) => procedure.result(),
        (Rule::Rec, _, [procedure]) => procedure.parameter(),
        (Rule::Promote, _, [it]) => {
            Ty::built(Constructor::PassiveFun, [it.parameter(), it.result()])
        }
        (Rule::Pair, ..) => Ty::built(Constructor::Pair, premises),
        (Rule::Disjoint, ..) => Ty::built(Constructor::Disjoint, premises),
        (Rule::First, _, [pair]) => pair.first(),
        (Rule::Second, _, [pair]) => pair.second(),
        (Rule::Index, _, [array, _]) => array.element(),
        (Rule::Deref, _, [variable]) => variable.read(),
        (Rule::EmptyRecord, ..) => Ty::row(Row::Record, []),
        (Rule::Field, [Argument::Label(label), ..], [field, others]) => {
            Ty::row(Row::Record, others.entries().chain([(label.text.clone(), field.clone())]))
        }
        (Rule::Variant, [Argument::Label(label), ..], [payload]) => {
            Ty::row(Row::Union, [(label.text.clone(), payload.read())])
        }
        (Rule::Select | Rule::Only, [Argument::Label(label), ..], [row]) => row.entry(&label.text),
        (Rule::Generalize, [Argument::Type(variable, _), ..], [body]) => {
            Ty::built(Constructor::Forall, [variable.clone(), body.clone()])
        }
        (Rule::Instantiate, [Argument::Type(of, _), ..], [polymorphic]) => {
            instance(polymorphic, of)
        }
        (Rule::Infer, [_, Argument::TypesOf(operands)], [polymorphic]) => {
            let operands = operands.iter().map(|it| terms[*it].known.clone());
            instance(polymorphic, &inferred(polymorphic, operands))
        }
        (Rule::Seal, [Argument::Sealing(it), ..], _) => {
            it.interface.substitute(&[(it.variable.clone(), it.hidden.clone())])
        }
        _ => Ty::unknown(),
    })
}

/// The type, or only its labels if it is too large.
fn bounded(of: Ty) -> Ty {
    match of.shape() {
        _ if of.size() <= LARGEST => of,
        (row @ Head::Row(..), entries) => {
            Ty::new(row.clone(), entries.iter().map(|_| Ty::unknown()))
        }
        _ => Ty::unknown(),
    }
}
