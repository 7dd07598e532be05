//! Values, suspended phrases and environments.

use super::events::Alternative;
use super::places::Part;
use super::{Machine, Outcome};
use crate::syntax::{Literal, Name, Phrase, Substitution, Ty};
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

pub type Function<'p, Argument> = Rc<dyn Fn(&mut Machine<'p>, Argument) -> Outcome<Value<'p>> + 'p>;

/// A phrase, run as far as its outermost constructor. A command's value is `()`.
#[derive(Clone)]
pub enum Value<'p> {
    /// A number has a suffix unless it is an `int` or a `real`.
    Scalar(Literal),
    /// A variable, an element or an assignable.
    Location(usize),
    Elements(Range<usize>),
    /// The locations of an array of several dimensions, by rows, and its extents.
    Grid(Rc<Vec<usize>>, Vec<usize>),
    /// The target of a reduction, with the location that stands for this round's totals.
    Reduced(Thunk<'p>, usize),
    /// A field or an item of a variable.
    Part(Rc<Part<'p>>),
    Seq(Rc<Vec<Value<'p>>>),
    Procedure(Function<'p, Thunk<'p>>),
    Polymorphic(Function<'p, Substitution>),
    /// A polymorphic phrase that is no definition, and takes its types one at a time.
    Generic(Function<'p, Ty>),
    /// The type that it hides, and its contents.
    Package(Ty, Thunk<'p>),
    /// With the type that it holds, if it is a variable.
    Pair([Thunk<'p>; 2], Option<Ty>),
    Record(BTreeMap<Name, Thunk<'p>>),
    Variant(Name, Thunk<'p>),
    /// The default holds nothing.
    Dynamic(Option<(Ty, Thunk<'p>)>),
    /// The number of its handler.
    Exception(usize),
    /// A `cmd`.
    Encapsulated(&'p Phrase, Env<'p>),
    /// A class, a fluid, a continuation or a channel.
    Symbol(usize),
    Classified(usize, Thunk<'p>),
    /// The number of a suspension.
    Suspended(usize),
    /// The numbers of the suspensions for its element and for its rest.
    Stream([usize; 2]),
    Event(Vec<Alternative<'p>>),
}

impl<'p> Value<'p> {
    pub const UNIT: Self = Self::Scalar(Literal::Unit);

    pub fn int(value: i128) -> Self {
        Self::Scalar(Literal::Int(value, None))
    }

    pub fn bool(value: bool) -> Self {
        Self::Scalar(Literal::Bool(value))
    }

    pub fn seq(items: impl IntoIterator<Item = Self>) -> Self {
        Self::Seq(Rc::new(items.into_iter().collect()))
    }

    pub fn default_of(of: &Ty) -> Self {
        Self::Scalar(match of {
            Ty::Record(fields) => {
                return Self::Record(
                    fields
                        .iter()
                        .map(|(label, of)| (*label, Self::default_of(of).into()))
                        .collect(),
                );
            }
            Ty::Pair(a, b) | Ty::Product(a, b) => {
                return Self::Pair([a, b].map(|it| Self::default_of(it).into()), None);
            }
            Ty::Dynamic => return Self::Dynamic(None),
            Ty::Seq(_) => return Self::seq([]),
            Ty::Derived(_) => {
                return match of.fields() {
                    Some(fields) => Self::default_of(&Ty::Record(fields)),
                    None => Self::Variant("a", Self::UNIT.into()),
                };
            }
            _ if of.is_integer() => Literal::Int(0, of.suffix()),
            _ if of.is_float() => Literal::Real(0.0, of.suffix()),
            Ty::Bool => Literal::Bool(false),
            Ty::Char => Literal::Char('\0'),
            Ty::Str => Literal::Str(String::new()),
            Ty::Unit => Literal::Unit,
            Ty::Rust(path) => Literal::Rust(path),
            _ => unreachable!("{of} has no default"),
        })
    }
}

#[derive(Clone)]
pub struct Thunk<'p>(Function<'p, ()>);

impl<'p> Thunk<'p> {
    pub fn new(run: impl Fn(&mut Machine<'p>) -> Outcome<Value<'p>> + 'p) -> Self {
        Self(Rc::new(move |machine, ()| run(machine)))
    }

    pub fn force(&self, machine: &mut Machine<'p>) -> Outcome<Value<'p>> {
        machine.spend(1)?;
        self.0(machine, ())
    }
}

impl<'p> From<Value<'p>> for Thunk<'p> {
    fn from(value: Value<'p>) -> Self {
        Self::new(move |_| Ok(value.clone()))
    }
}

#[derive(Clone, Default)]
pub struct Env<'p> {
    newest: Option<Rc<(Name, Thunk<'p>, Env<'p>)>>,
    /// What the type variables stand for, newest first.
    types: Rc<Substitution>,
    /// The parts of arrays whose bounds have been read, newest first.
    pub parts: Rc<Vec<(*const Phrase, Value<'p>)>>,
}

impl<'p> Env<'p> {
    pub fn with(&self, name: Name, meaning: impl Into<Thunk<'p>>) -> Self {
        Self { newest: Some(Rc::new((name, meaning.into(), self.clone()))), ..self.clone() }
    }

    pub fn with_types(&self, types: &Substitution) -> Self {
        Self { types: [&types[..], &self.types].concat().into(), ..self.clone() }
    }

    pub fn find(&self, wanted: Name) -> Thunk<'p> {
        let (name, thunk, outer) = &**self.newest.as_ref().expect("the checker found the name");
        if *name == wanted { thunk.clone() } else { outer.find(wanted) }
    }

    /// The type, without its type variables.
    pub fn close(&self, of: &Ty) -> Ty {
        of.substitute(&self.types)
    }
}
