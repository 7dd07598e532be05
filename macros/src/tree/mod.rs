//! A program with its names resolved: rules applied to arguments, and nothing else.
//!
//! Every binder is unique, and every use points at its binder. The terms are stored with each
//! after its premises and after the definitions that it uses, so an analysis is one loop.

mod parts;
mod quantifiers;
mod table;
mod types;

pub use table::{Id, Table};
pub use types::{Head, Ty, TypeBinder};

use crate::ast::{Constant, Extent, Name, Splice};
use crate::dialect::Dialect;
use crate::vocabulary::{
    Bracketing, Constructor, Function, Operator, Order, Part, Primitive, Rule,
};
use proc_macro2::Span;
use std::collections::HashSet;

pub type TermId = Id<Term>;
pub type BinderId = Id<Binder>;
pub type SpliceId = Id<Splice>;
pub type MarkId = Id<Mark>;

/// A fact about each term.
pub type PerTerm<T> = Table<Term, T>;
/// A fact about each binder.
pub type PerBinder<T> = Table<Binder, T>;

pub struct Program {
    pub dialect: Dialect,
    pub root: TermId,
    pub terms: Table<Term>,
    pub binders: Table<Binder>,
    /// In the order of the source.
    pub splices: Table<Splice>,
    pub marks: Table<Mark>,
    /// Each name in its text that stands for an identifier.
    pub mentions: Vec<(BinderId, Span)>,
    /// The words in the Rust types that it mentions.
    pub rust_words: HashSet<String>,
}

pub struct Term {
    pub form: Form,
    pub extent: Extent,
    /// Where to say that its premises are not apart, or not passive.
    pub blamed: Span,
    /// A rule to call for its own, which accepts the same phrases and gives better advice here.
    pub stand_in: Option<Rule>,
    /// Terms within it whose types are needed before it is built, and where each stands.
    pub ahead: Vec<(TermId, Span)>,
    /// Whether it was written in braces, and so may be long in the source.
    pub is_braced: bool,
    /// Whether an [`Expected`] type is a part of its own, so that it must be built early.
    pub is_model: bool,
    /// What the program's text says of its type.
    pub known: Ty,
}

pub enum Form {
    Use(BinderId),
    /// A rule, with the arguments of its function in their order.
    Rule(Rule, Vec<Argument>),
}

pub enum Argument {
    Premise(Premise),
    /// An identifier that the rule binds, and where an error about its type belongs.
    Binder(BinderId, Span),
    Type(Ty, Span),
    Label(Name),
    /// The place that a fault names.
    Site(Span),
    /// The same, with the source text that is printed there.
    Quote(Span, String),
    Operator(Operator, Span),
    Function(Function),
    Conversion(Constructor),
    /// One of those three, inside `wrapping(…)`.
    Wrapping(Box<Argument>),
    Order(Vec<Order>),
    Bracketing(Bracketing),
    Primitive(Primitive),
    Constant(Constant),
    /// A number at another type than `int` or `real`, perhaps.
    Numeral(Constant, Expected),
    Expected(Expected),
    Splice(SpliceId),
    /// The arguments of a call, for their types alone.
    TypesOf(Vec<TermId>),
    Sealing(Box<Sealing>),
    /// The type of a package, and the type that it hides.
    Hiding(Ty, Ty),
}

pub struct Premise {
    pub term: TermId,
    /// The binders whose scope it is.
    pub bound: Vec<BinderId>,
}

/// The type that a place expects.
#[derive(Clone)]
pub struct Expected {
    /// Where rustc can find it; `None` if nowhere.
    pub origin: Option<Origin>,
    /// The way from there.
    pub steps: Vec<Step>,
    /// What the program's text says of it.
    pub known: Ty,
}

#[derive(Clone)]
pub enum Origin {
    Written(Ty),
    /// A literal's suffix, which nothing overrides.
    Suffix(Ty),
    TypeOf(TermId),
}

#[derive(Clone)]
pub enum Step {
    Part(Part, Option<String>),
    /// From a Rust struct or enum to its structure.
    Shape,
}

/// Puts the abstract type `hidden` wherever `interface` has `variable`.
pub struct Sealing {
    pub variable: TypeBinder,
    pub hidden: Ty,
    pub interface: Ty,
    pub interface_at: Span,
}

pub struct Binder {
    pub name: Name,
    /// How many binders are around it. It numbers the identifier, so inner ones number higher.
    pub level: usize,
    pub typing: Typing,
    /// Whether its form alone gives it a passive type.
    pub is_constant: bool,
    /// What the program's text says of its type.
    pub known: Ty,
}

/// Where an identifier gets its type.
pub enum Typing {
    Written(Ty),
    /// A procedure's name in its own body.
    Own(Ty),
    /// That part of a term's type, with the variant's label if the part takes one.
    Part(Part, Option<String>, TermId),
    Defined(TermId),
    /// The contents of a package, with that variable for its abstract type.
    Contents(TermId, Ty),
    /// The counter of a parallel loop, and whether an element at it is claimed without a word.
    Counter(Box<Typing>, bool),
    Selected(Selection, Holding),
}

/// An array, and subscripts with that many ranges among them.
#[derive(Clone, Copy)]
pub struct Selection {
    pub array: TermId,
    pub subscripts: TermId,
    pub ranges: usize,
}

/// How an identifier has an element or a part of an array.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holding {
    Claim,
    ClaimToRead,
    /// As another name for some of the array.
    Part,
}

/// What tells one abstract type from all others.
pub struct Mark {
    /// How rustc should print it, as in `stack_S`.
    pub name: Name,
    /// How a program writes it, as in `stack.S`.
    pub written: String,
}

impl From<TermId> for Argument {
    fn from(term: TermId) -> Self {
        Self::Premise(Premise { term, bound: Vec::new() })
    }
}

impl Argument {
    /// Itself, with no `wrapping`.
    pub fn bare(&self) -> &Self {
        if let Self::Wrapping(inner) = self { inner } else { self }
    }
}

impl Form {
    pub fn rule(&self) -> Option<Rule> {
        if let Self::Rule(rule, _) = self { Some(*rule) } else { None }
    }

    pub fn arguments(&self) -> &[Argument] {
        if let Self::Rule(_, arguments) = self { arguments } else { &[] }
    }

    pub fn premises(&self) -> impl Iterator<Item = &Premise> {
        self.arguments().iter().filter_map(|argument| match argument {
            Argument::Premise(premise) => Some(premise),
            _ => None,
        })
    }

    pub fn operator(&self) -> Option<Operator> {
        if let Argument::Operator(operator, _) = self.arguments().first()?.bare() {
            Some(*operator)
        } else {
            None
        }
    }

    /// The identifiers that it binds.
    pub fn binders(&self) -> impl Iterator<Item = BinderId> {
        self.premises().flat_map(|premise| premise.bound.iter().copied())
    }

    pub fn label(&self) -> Option<&Name> {
        self.arguments().iter().find_map(|argument| match argument {
            Argument::Label(label) => Some(label),
            _ => None,
        })
    }
}

impl Binder {
    /// The phrase that it names, if it is a `let`, a `proc` or a `module`.
    pub fn definition(&self) -> Option<TermId> {
        if let Typing::Defined(definition) = self.typing { Some(definition) } else { None }
    }

    /// Rule 7: the phrase whose identifiers a use of it brings.
    pub fn brings(&self) -> Option<TermId> {
        match self.typing {
            Typing::Selected(selection, Holding::Part) => Some(selection.array),
            Typing::Contents(package, _) => Some(package),
            _ => self.definition(),
        }
    }
}
