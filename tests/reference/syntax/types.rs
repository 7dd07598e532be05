//! Types, both as they are written and with their names resolved.

use super::{Name, angled, listed};
use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

pub type Row = BTreeMap<Name, Ty>;
/// A type for each of some type variables, by their numbers.
pub type Substitution = Vec<(usize, Ty)>;
type T = Box<Ty>;

#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    Int,
    Real,
    /// Any other number type.
    Number(Name),
    Bool,
    Char,
    Str,
    Unit,
    Dynamic,
    /// The path of a Rust type with one value and no operators.
    Rust(Name),
    /// A Rust type that derives `Data`.
    Derived(Name),
    Seq(T),
    Comm,
    Var(T),
    Acc(T),
    Array(T),
    View(T),
    /// Whether it is an array or a view, and how many dimensions it has: 2 or 3.
    Grid(bool, usize, T),
    Exception(T),
    Fun(T, T),
    PassiveFun(T, T),
    Pair(T, T),
    Disjoint(T, T),
    Record(Row),
    Union(Row),
    Rec(Name, T),

    // Only in `ma!`.
    Arrow(T, T),
    Product(T, T),
    Cmd(T),
    Ref(T),
    Returns(T),
    Assignable(T),

    // Only as written.
    Named(Name, Vec<Ty>),
    Member(Name, Name),

    // Only once resolved.
    /// The recursive type that many `rec`s further out, so that no name can be captured.
    Itself(usize),
    /// Its number, and its bound.
    Variable(usize, Option<T>),
    /// Its number, the arguments of its module, and its representation.
    Abstract(usize, Vec<Ty>, T),
}

macro_rules! parts {
    ($of:expr, $values:ident, $iter:ident, $borrow:ident) => {{
        use Ty::*;
        match $of {
            Var(a) | Acc(a) | Array(a) | View(a) | Exception(a) | Rec(_, a) | Seq(a) => vec![a],
            Grid(_, _, a) | Cmd(a) | Ref(a) | Returns(a) | Assignable(a) | Variable(_, Some(a)) => {
                vec![a]
            }
            Fun(a, b) | PassiveFun(a, b) | Pair(a, b) | Disjoint(a, b) => vec![a, b],
            Arrow(a, b) | Product(a, b) => vec![a, b],
            Record(row) | Union(row) => row.$values().collect(),
            Named(_, arguments) => arguments.$iter().collect(),
            Abstract(_, arguments, hidden) => arguments.$iter().chain([hidden.$borrow()]).collect(),
            Int | Real | Bool | Char | Str | Unit | Dynamic | Rust(_) | Comm => Vec::new(),
            Number(_) | Derived(_) | Member(..) | Itself(_) | Variable(_, None) => Vec::new(),
        }
    }};
}

impl Ty {
    pub fn of(constructor: fn(T) -> Self, part: Self) -> Self {
        constructor(part.into())
    }

    pub fn of_two(constructor: fn(T, T) -> Self, first: Self, second: Self) -> Self {
        constructor(first.into(), second.into())
    }

    pub fn named(name: Name) -> Self {
        Self::Named(name, Vec::new())
    }

    /// The record or the union that a derived type is made from.
    pub fn structure(&self) -> Option<Self> {
        let (byte, point) = (Self::Number("u8"), Self::Derived("Point"));
        Some(match self {
            Self::Derived("Point") => Self::Record([("a", Self::Int), ("b", byte)].into()),
            Self::Derived("Path") => {
                Self::Record([("a", point), ("c", Self::of(Self::Seq, Self::Int))].into())
            }
            Self::Derived("Shape") => {
                Self::Union([("a", Self::Unit), ("b", byte), ("c", point)].into())
            }
            _ => return None,
        })
    }

    fn parts_mut(&mut self) -> Vec<&mut Self> {
        parts!(self, values_mut, iter_mut, as_mut)
    }

    pub fn parts(&self) -> Vec<&Self> {
        parts!(self, values, iter, as_ref)
    }

    pub fn try_map(&self, mut change: impl FnMut(&Self) -> Option<Self>) -> Option<Self> {
        let mut changed = self.clone();
        for part in changed.parts_mut() {
            *part = change(part)?;
        }
        Some(changed)
    }

    pub fn contains(&self, is_wanted: &impl Fn(&Self) -> bool) -> bool {
        is_wanted(self) || self.parts().iter().any(|part| part.contains(is_wanted))
    }

    pub fn substitute(&self, arguments: &[(usize, Self)]) -> Self {
        self.replace(&|part, _| {
            let Self::Variable(number, _) = part else { return None };
            arguments.iter().find(|it| it.0 == *number).map(|it| it.1.clone())
        })
    }

    /// Replaces each part for which `image`, told how many `rec`s are around it, gives a type.
    pub fn replace(&self, image: &impl Fn(&Self, usize) -> Option<Self>) -> Self {
        fn visit(of: &mut Ty, depth: usize, image: &impl Fn(&Ty, usize) -> Option<Ty>) {
            let inside = depth + usize::from(matches!(of, Ty::Rec(..)));
            match image(of, depth) {
                Some(replacement) => *of = replacement,
                None => of.parts_mut().into_iter().for_each(|part| visit(part, inside, image)),
            }
        }
        let mut replaced = self.clone();
        visit(&mut replaced, 0, image);
        replaced
    }

    /// A recursive type's unfolding; any other type is its own.
    pub fn unfolded(&self) -> Self {
        let Self::Rec(_, body) = self else { return self.clone() };
        body.replace(&|part, depth| (*part == Self::Itself(depth)).then(|| self.clone()))
    }
}

impl Display for Ty {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let row = |row: &Row| listed(row, |(label, of)| format!("{label}: {of}"));
        out.write_str(&match self {
            Self::Int => "int".into(),
            Self::Real => "real".into(),
            Self::Bool => "bool".into(),
            Self::Char => "char".into(),
            Self::Str => "string".into(),
            Self::Unit => "()".into(),
            Self::Dynamic => "dynamic".into(),
            Self::Rust(path) => format!("#({path})"),
            Self::Number(name) | Self::Derived(name) => (*name).into(),
            Self::Seq(of) => format!("seq {of}"),
            Self::Comm => "comm".into(),
            Self::Var(of) => format!("var {of}"),
            Self::Acc(of) => format!("acc {of}"),
            Self::Array(of) => format!("array {of}"),
            Self::View(of) => format!("view {of}"),
            Self::Grid(is_array, rank, of) => format!(
                "{}[{}] {of}",
                if *is_array { "array" } else { "view" },
                ",".repeat(rank - 1)
            ),
            Self::Exception(of) => format!("exception {of}"),
            Self::Fun(a, b) | Self::Arrow(a, b) => format!("({a} -> {b})"),
            Self::PassiveFun(a, b) => format!("({a} => {b})"),
            Self::Pair(a, b) | Self::Product(a, b) => format!("({a}, {b})"),
            Self::Disjoint(a, b) => format!("[{a}, {b}]"),
            Self::Record(fields) => format!("{{{}}}", row(fields)),
            Self::Union(variants) => format!("union {{{}}}", row(variants)),
            Self::Rec(name, body) => format!("rec {name} {body}"),
            Self::Cmd(of) => format!("cmd {of}"),
            Self::Ref(of) => format!("ref {of}"),
            Self::Returns(of) => format!("returns {of}"),
            Self::Assignable(of) => format!("assignable {of}"),
            Self::Named(name, arguments) => {
                format!("{name}{}", angled("", arguments, Self::to_string))
            }
            Self::Member(module, name) => format!("{module}.{name}"),
            Self::Itself(depth) => format!("itself{depth}"),
            Self::Variable(number, _) => format!("Variable{number}"),
            Self::Abstract(number, arguments, _) => {
                format!("Abstract{number}{}", angled("", arguments, Self::to_string))
            }
        })
    }
}
