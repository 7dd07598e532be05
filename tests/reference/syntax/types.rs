//! Types, both as they are written and with their names resolved.

use super::{Name, TypeParameter, angled, listed};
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
    Rec(Spelling, T),
    /// The bound `passive`, `phrase` or `operator`.
    Range(Name),
    /// `for`, `some` or `operator`, with the name that it binds until it is resolved, a bound and a body.
    Binder(Name, Name, Option<T>, T),

    // Only by value.
    Arrow(T, T),
    Product(T, T),
    Cmd(T),
    Ref(T),
    Returns(T),
    Assignable(T),
    Class(T),
    Classified,
    Fluid(T),
    Cont(T),
    Susp(T),
    Fut(T),
    Stream(T),
    Chan(T),
    Event(T),
    /// A `cmd`, `chan`, `event` or `clsfd` with its site. Once resolved, each in `da!` has one.
    At(Name, T),

    // Only as written.
    Named(Name, Vec<Ty>),
    Member(Name, Name),

    // Only once resolved.
    /// The recursive type that many `rec`s further out, so that no name can be captured.
    Itself(usize),
    /// The variable of the binder that many binders further out.
    Bound(usize),
    /// An operator that is not known, and its argument.
    Applied(T, T),
    /// Its number, and its bound.
    Variable(usize, Option<T>),
    /// Its number, the arguments of its module, and its representation.
    Abstract(usize, Vec<Ty>, T),
}

/// The name that a `rec` binds, which makes no difference to its type.
#[derive(Clone, Copy, Debug)]
pub struct Spelling(pub Name);

impl PartialEq for Spelling {
    fn eq(&self, _: &Self) -> bool {
        true
    }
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
            Arrow(a, b) | Product(a, b) | Applied(a, b) | Binder(_, _, Some(a), b) => vec![a, b],
            Binder(_, _, None, a) | Class(a) | Fluid(a) | Cont(a) => vec![a],
            Susp(a) | Fut(a) | Stream(a) | Chan(a) | Event(a) | At(_, a) => vec![a],
            Range(_) | Bound(_) | Classified => Vec::new(),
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

    pub fn site(&self) -> Option<Name> {
        if let Self::At(site, _) = self { Some(site) } else { None }
    }

    pub fn unsited(&self) -> &Self {
        if let Self::At(_, of) = self { of } else { self }
    }

    pub fn sited(self, site: Option<Name>) -> Self {
        match site {
            Some(site) => Self::At(site, self.into()),
            None => self,
        }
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

    /// Whether it is that type, with the same name after each `rec`.
    pub fn is_spelled_as(&self, other: &Self) -> bool {
        let is_renamed = matches!((self, other), (Self::Rec(a, _), Self::Rec(b, _)) if a.0 != b.0);
        self == other
            && !is_renamed
            && self.parts().iter().zip(other.parts()).all(|(a, b)| a.is_spelled_as(b))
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
            if let Ty::Applied(operator, argument) = of {
                if let Ty::Binder(..) = **operator {
                    *of = operator.at(argument);
                }
            }
        }
        let mut replaced = self.clone();
        visit(&mut replaced, 0, image);
        replaced
    }

    /// The same with the binders around each part counted instead.
    fn rebound(&self, depth: usize, image: &impl Fn(&Self, usize) -> Option<Self>) -> Self {
        image(self, depth).unwrap_or_else(|| match self {
            Self::Binder(word, name, bound, body) => {
                let bound = bound.as_ref().map(|it| it.rebound(depth, image).into());
                Self::Binder(word, name, bound, body.rebound(depth + 1, image).into())
            }
            other => other.try_map(|it| Some(it.rebound(depth, image))).expect("no part fails"),
        })
    }

    /// This as the body of a binder of that variable.
    pub fn bound_by(&self, word: Name, variable: &Self) -> Self {
        let body = self.rebound(0, &|it, depth| (it == variable).then_some(Self::Bound(depth)));
        Self::Binder(word, "", variable.parts().first().map(|it| (*it).clone().into()), body.into())
    }

    /// The body of a binder, with that for its variable.
    pub fn at(&self, argument: &Self) -> Self {
        let Self::Binder(.., body) = self else { unreachable!("{self} binds nothing") };
        let body =
            body.rebound(0, &|it, depth| (*it == Self::Bound(depth)).then(|| argument.clone()));
        body.replace(&|_, _| None)
    }

    /// A variable with that bound, which is in none of the types.
    pub fn unused(types: &[&Self], bound: Option<&Self>) -> Self {
        fn newest(of: &Ty) -> usize {
            let own = if let Ty::Variable(number, _) = of { *number } else { 0 };
            of.parts().into_iter().map(newest).fold(own, usize::max)
        }
        let number = types.iter().map(|it| newest(it)).max().unwrap_or(0) + 1;
        Self::Variable(number, bound.cloned().map(Box::new))
    }

    /// The variable of a binder, as one that is new to it, and its body.
    pub fn opened(&self) -> Option<(Self, Self)> {
        let Self::Binder(_, _, bound, _) = self else { return None };
        let variable = Self::unused(&[self], bound.as_deref());
        Some((variable.clone(), self.at(&variable)))
    }

    /// The body of a recursive type, with that for itself.
    pub fn tied(&self, itself: &Self) -> Self {
        let Self::Rec(_, body) = self else { return self.clone() };
        body.replace(&|part, depth| (*part == Self::Itself(depth)).then(|| itself.clone()))
    }

    /// A recursive type's unfolding; any other type is its own.
    pub fn unfolded(&self) -> Self {
        self.tied(self)
    }
}

impl Display for Ty {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let row = |row: &Row| listed(row, |(label, of)| format!("{label}: {of}"));
        // After a word that is not reserved, the macros do not take `{}` for a type.
        let prefixed = |word: Name, of: &Self| match of {
            Self::Record(none) if none.is_empty() => format!("{word} ({of})"),
            _ => format!("{word} {of}"),
        };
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
            Self::Seq(of) => prefixed("seq", of),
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
            Self::Rec(Spelling(name), body) => format!("rec {name} {body}"),
            Self::Range(name) => (*name).into(),
            Self::Binder(word, name, bound, body) => {
                let parameter = TypeParameter { name, bound: bound.as_deref().cloned() };
                format!("({word}<{parameter}> {body})")
            }
            Self::Bound(depth) => format!("bound{depth}"),
            Self::Applied(operator, argument) => format!("{operator}<{argument}>"),
            Self::Cmd(of) => format!("cmd {of}"),
            Self::Ref(of) => format!("ref {of}"),
            Self::Returns(of) => format!("returns {of}"),
            Self::Assignable(of) => format!("assignable {of}"),
            Self::Class(of) => format!("class ({of})"),
            Self::Classified => "clsfd".into(),
            Self::Fluid(of) => format!("fluid ({of})"),
            Self::Cont(of) => format!("cont ({of})"),
            Self::Susp(of) => prefixed("susp", of),
            Self::Fut(of) => prefixed("fut", of),
            Self::Stream(of) => prefixed("stream", of),
            Self::Chan(of) => prefixed("chan", of),
            Self::Event(of) => prefixed("event", of),
            Self::At(site, of) => match of.to_string().split_once(' ') {
                Some((word, rest)) => format!("{word}[{site}] {rest}"),
                None => format!("{of}[{site}]"),
            },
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

impl Display for TypeParameter {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match &self.bound {
            Some(Ty::Range("operator")) => write!(out, "{}<_>", self.name),
            Some(bound) => write!(out, "{}: {bound}", self.name),
            None => out.write_str(self.name),
        }
    }
}
