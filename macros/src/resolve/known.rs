//! What the program's text says of each phrase's type, which tells `open` the names to bind.
//!
//! An answer is the type that the rules will give if they accept the phrase, with
//! [`Head::Unknown`] for whatever the text leaves out. A rule that is not listed gives that.

use super::inference::{inferred, instance};
use crate::ast::Constant;
use crate::dialect::{Dialect, Feature};
use crate::tree::{Argument, Binder, Form, Head, Holding, Table, Term, Ty, Typing};
use crate::vocabulary::{Constructor, Function, Operator, Part, Primitive, Row, Rule};

/// The most parts that are remembered of one type. Each `let` can double their number.
const LARGEST: usize = 50_000;

pub fn procedure(dialect: Dialect, parameter: Ty, result: Ty) -> Ty {
    let arrow: Constructor = match (dialect.has(Feature::Heap), dialect.has(Feature::ByValue)) {
        (true, _) => Constructor::Function,
        (false, true) => Constructor::Arrow,
        (false, false) => Constructor::Fun,
    };
    Ty::built(arrow, [parameter, result])
}

pub fn of_binder(typing: &Typing, terms: &Table<Term>) -> Ty {
    match typing {
        Typing::Written(of) | Typing::Own(of) => of.clone(),
        Typing::Defined(definition) => terms[*definition].known.clone(),
        Typing::Contents(package, variable) => terms[*package].known.at(variable),
        Typing::Counter(typing, _) => of_binder(typing, terms),
        Typing::Selected(it, holding) => {
            terms[it.array].known.portion(it.ranges, *holding != Holding::ClaimToRead)
        }
        Typing::Part(part, label, whole) => {
            bounded(part_of(&terms[*whole].known, *part, label.as_deref()))
        }
    }
}

pub fn part_of(whole: &Ty, part: Part, label: Option<&str>) -> Ty {
    match (part, label) {
        (Part::Value, _) => whole.valued(),
        (Part::First, _) => whole.first(),
        (Part::Second, _) => whole.second(),
        (Part::Half | Part::Chunk, _) => whole.clone(),
        (Part::Cell, _) => whole.element(),
        (Part::Parameter, _) => whole.parameter(),
        (Part::Image, _) => whole.result(),
        (Part::Element, _) if whole.exposed().is(Constructor::Str) => Constructor::Char.into(),
        (Part::Inner | Part::Element, _) => whole.exposed().inner(),
        (Part::Contribution, _) if whole.is(Constructor::Var) => whole.read(),
        (Part::Contribution, _) => whole.portion(0, false),
        (Part::RunningTotal, _) => {
            Ty::built(Constructor::Var, [part_of(whole, Part::Contribution, None)])
        }
        (Part::Collector, _) if !whole.is_opaque() => {
            let acceptor: Ty =
                Ty::built(Constructor::Acc, [part_of(whole, Part::Contribution, None)]);
            if whole.is(Constructor::Var) {
                acceptor
            } else {
                Ty::built(Constructor::Fun, [Constructor::Int.into(), acceptor])
            }
        }
        (Part::Counter, _) => scalar(whole),
        (Part::Payload | Part::Entry, Some(label)) => whole.entry(label),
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
        (Rule::Ascribe | Rule::Pack, [Argument::Type(of, _), ..], _) => of.clone(),
        (Rule::Ascribe, [Argument::Expected(it), ..], _) => it.known.clone(),
        (Rule::Constant, [Argument::Constant(constant)], _) => of_constant(constant).into(),
        (Rule::Constant, [Argument::Numeral(_, expected)], _) => scalar(&expected.known),
        (Rule::Primitive, [Argument::Primitive(Primitive::Succ | Primitive::Pred), _], _) => {
            procedure(dialect, Constructor::Int.into(), Constructor::Int.into())
        }
        (Rule::Primitive, [Argument::Primitive(Primitive::NatSucc), _], _) => {
            procedure(dialect, Constructor::U64.into(), Constructor::U64.into())
        }
        (Rule::Recursor, ..) => {
            form.binders().last().map_or_else(Ty::unknown, |it| binders[it].known.clone())
        }
        (Rule::Binary, ..) if form.operator().is_some_and(Operator::compares) => {
            Constructor::Bool.into()
        }
        (Rule::And | Rule::Or | Rule::Not, ..) => Constructor::Bool.into(),
        (Rule::Len | Rule::Extent | Rule::LenOfAxis | Rule::Serial | Rule::ChunkWidth, ..) => {
            Constructor::Int.into()
        }
        (Rule::Binary | Rule::Negate, _, [operand, ..]) => scalar(operand),
        (Rule::Unary, [function, ..], [operand]) => of_function(function.bare(), operand),
        // Arms that meet at a scalar or at `comm` meet nowhere else.
        (Rule::If | Rule::When, _, [_, arms @ ..]) => {
            let is_plain = |it: &&Ty| {
                it.constructor().is_some_and(|it| {
                    it == Constructor::Comm || it.is_scalar() && it != Constructor::Unit
                })
            };
            if arms.iter().all(|it| it.is_quantified() && it.is_written_as(&arms[0])) {
                return arms[0].clone();
            }
            arms.iter().find(is_plain).cloned().unwrap_or_else(Ty::unknown)
        }
        (Rule::Escape, ..) => bound().inner(),
        (Rule::Assert, ..) if !dialect.has(Feature::ByValue) => Constructor::Comm.into(),
        (
            Rule::Skip
            | Rule::Sequence
            | Rule::Parallel
            | Rule::Assign
            | Rule::NewVar
            | Rule::NewArray
            | Rule::NewGrid
            | Rule::ParRange
            | Rule::While
            | Rule::For
            | Rule::ForRange
            | Rule::ForEach
            | Rule::Loop
            | Rule::Try
            | Rule::Raise
            | Rule::Leave
            | Rule::Split
            | Rule::ParFor
            | Rule::ParForBy
            | Rule::Push
            | Rule::Pop,
            ..,
        ) => Constructor::Comm.into(),
        (Rule::Narrow | Rule::InspectDynamic, [Argument::Type(of, _), _], _) => Ty::row(
            Row::Union,
            [("none".into(), Constructor::Unit.into()), ("some".into(), of.clone())],
        ),
        (Rule::MaClass, [Argument::Type(of, _)], _) => Ty::built(Constructor::Class, [of.clone()]),
        (Rule::MaFluid, [Argument::Type(of, _)], _) => Ty::built(Constructor::Fluid, [of.clone()]),
        (Rule::MaRaise | Rule::MaThrow, [Argument::Type(of, _), ..], _) => of.clone(),
        (Rule::MaRecord | Rule::Adopt, _, [whole]) => whole.clone(),
        (Rule::Force | Rule::Fsyn | Rule::Head, _, [lazy]) => {
            Some(lazy.inner()).filter(|it| !it.is_absent()).unwrap_or_else(Ty::unknown)
        }
        (Rule::Tail, _, [stream]) => stream.clone(),
        (Rule::Inspect, _, [value]) => value.valued(),
        (Rule::Singleton, _, [element]) => Ty::built(Constructor::Seq, [element.valued()]),
        (Rule::ToSeq, _, [array]) => Ty::built(Constructor::Seq, [array.exposed().inner()]),
        (Rule::Unpack, _, [whole]) if whole.known_fields().is_some() => whole.clone(),
        (Rule::Component, [Argument::Label(label), _], [record]) => match record.read().shape().0 {
            Head::Row(..) if record.is(Constructor::Var) => {
                Ty::built(Constructor::Var, [record.entry(&label.text)])
            }
            _ => Ty::unknown(),
        },
        (Rule::Package, [Argument::Hiding(package, _), _], _) => package.clone(),
        (
            Rule::Opened | Rule::OpenPackage | Rule::Let | Rule::LetParts | Rule::Val | Rule::Part,
            _,
            [.., body],
        ) => body.clone(),
        (Rule::Lambda | Rule::ValLambda, _, [body]) => procedure(dialect, bound(), body.clone()),
        (Rule::Recursive | Rule::SuspRec, ..) => bound(),
        (Rule::Do, ..) => bound().read(),
        (Rule::Apply, _, [procedure, _]) => procedure.result(),
        (Rule::Rec, _, [procedure]) => procedure.parameter(),
        (Rule::Promote, _, [it]) => {
            Ty::built(Constructor::PassiveFun, [it.parameter(), it.result()])
        }
        (Rule::Pair, ..) => Ty::built(Constructor::Pair, premises),
        (Rule::Disjoint, ..) => Ty::built(Constructor::Disjoint, premises),
        (Rule::First, _, [pair]) => pair.projected().first(),
        (Rule::Second, _, [pair]) => pair.projected().second(),
        (Rule::Index, _, [array, _]) => array.element(),
        (Rule::Element, _, [array, _]) => array.portion(0, true),
        (Rule::Deref, _, [variable]) => variable.read(),
        (Rule::EmptyRecord | Rule::MaEmptyRecord, ..) => Ty::row(Row::Record, []),
        (Rule::Field, [Argument::Label(label), ..], [field, others]) => {
            Ty::row(Row::Record, others.entries().chain([(label.text.clone(), field.clone())]))
        }
        (Rule::Variant, [Argument::Label(label), ..], [payload]) => {
            Ty::row(Row::Union, [(label.text.clone(), payload.valued())])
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

/// The scalar type that a phrase is read at, if that is known.
fn scalar(of: &Ty) -> Ty {
    Some(of.exposed())
        .filter(|it| it.constructor().is_some_and(Constructor::is_scalar))
        .unwrap_or_else(Ty::unknown)
}

fn of_constant(constant: &Constant) -> Constructor {
    match constant {
        Constant::Int(_) => Constructor::Int,
        Constant::Real(..) => Constructor::Real,
        Constant::Bool(_) => Constructor::Bool,
        Constant::Text(text) if text.to_string().starts_with('\'') => Constructor::Char,
        Constant::Text(_) => Constructor::Str,
        Constant::Unit => Constructor::Unit,
    }
}

fn of_function(function: &Argument, operand: &Ty) -> Ty {
    match function {
        Argument::Conversion(to) => (*to).into(),
        Argument::Function(Function::Chars) => {
            Ty::built(Constructor::Seq, [Constructor::Char.into()])
        }
        Argument::Function(it) if !it.keeps_type() => Constructor::Int.into(),
        _ => scalar(operand),
    }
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
