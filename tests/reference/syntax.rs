//! Ordinary run-time syntax trees, and their source form.

use std::fmt::{self, Display, Formatter};

pub type Name = &'static str;
pub type Fields<T> = Vec<(Name, T)>;

#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    Int,
    Bool,
    Unit,
    Dynamic,
    Comm,
    Var(Box<Ty>),
    Acc(Box<Ty>),
    Array,
    View,
    Exception,
    Fun(Box<Ty>, Box<Ty>),
    PassiveFun(Box<Ty>, Box<Ty>),
    Pair(Box<Ty>, Box<Ty>),
    Disjoint(Box<Ty>, Box<Ty>),
    Record(Fields<Ty>),
    Union(Fields<Ty>),
    /// The natural numbers, as recursive data.
    Nat,
    /// The type variable `A`, which is bounded by `{a: int}`.
    Variable,
    /// The abstract type of the module of that name.
    Abstract(Name),
}

impl Ty {
    pub fn var() -> Self {
        Self::Var(Self::Int.into())
    }

    pub fn acc() -> Self {
        Self::Acc(Self::Int.into())
    }

    pub fn fun(from: Self, to: Self) -> Self {
        Self::Fun(from.into(), to.into())
    }

    /// A record of integers, or with `Ty::Union`, a union of them.
    pub fn of_ints(row: fn(Fields<Self>) -> Self, labels: &[Name]) -> Self {
        row(labels.iter().map(|label| (*label, Self::Int)).collect())
    }

    pub fn bound() -> Self {
        Self::of_ints(Self::Record, &["a"])
    }

    pub fn unfolded_nat() -> Self {
        Self::Union(vec![("more", Self::Nat), ("zero", Self::Unit)])
    }

    pub fn substitute(&self, actual: &Self) -> Self {
        match self {
            Self::Variable => actual.clone(),
            Self::Fun(from, to) => Self::fun(from.substitute(actual), to.substitute(actual)),
            other => other.clone(),
        }
    }

    /// The type of a module whose representation is `hidden`.
    pub fn interface(hidden: Self) -> Self {
        Self::Record(vec![("a", hidden.clone()), ("f", Self::fun(hidden, Self::Int))])
    }
}

pub type P = Box<Phrase>;

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: Name,
    pub is_val: bool,
    pub of: Ty,
}

#[derive(Clone, Debug)]
pub enum Phrase {
    Int(i64),
    Unit,
    Skip,
    Name(Name),
    /// `+`, `-`, `/` or `<`.
    Operator(char, P, P),
    If(P, P, P),
    Sequence(P, P),
    Parallel(P, P),
    Assign(P, P),
    New(Name, Ty, P, P),
    NewArray(Name, P, P),
    Val(Name, P, P),
    Let(Name, P, P),
    LetParts(Name, Name, P, P),
    /// It is polymorphic if its first parameter has the type variable.
    Proc(Name, Vec<Parameter>, Ty, P, P),
    Fn(Parameter, P),
    Apply(P, P),
    Pair(P, P),
    Disjoint(P, P),
    Project(P, usize),
    Index(P, P),
    Len(P),
    Deref(P),
    For(Name, P, P),
    Do(Name, P),
    Promote(P),
    Rec(P),
    Split(P, P, Name, Name, P),
    ParFor(Name, Name, P, Option<P>, P),
    As(P, Ty),
    Record(Fields<Phrase>),
    Select(P, Name),
    Variant(Name, P),
    Case(P, Fields<(Name, Phrase)>),
    Dynamic(P),
    Narrow(P),
    Try(Name, P, Name, P),
    Raise(Name, P),
    Loop(P),
    /// A module with the members `a` and `f`, over a hidden `int`.
    Module(Name, P, P, P),
}

fn listed<T>(items: &[T], item: impl Fn(&T) -> String) -> String {
    items.iter().map(item).collect::<Vec<_>>().join(", ")
}

impl Display for Ty {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let row = |fields: &Fields<Ty>| listed(fields, |(label, of)| format!("{label}: {of}"));
        out.write_str(&match self {
            Self::Int => "int".into(),
            Self::Bool => "bool".into(),
            Self::Unit => "()".into(),
            Self::Dynamic => "dynamic".into(),
            Self::Comm => "comm".into(),
            Self::Var(of) => format!("var {of}"),
            Self::Acc(of) => format!("acc {of}"),
            Self::Array => "array int".into(),
            Self::View => "view int".into(),
            Self::Exception => "exception int".into(),
            Self::Fun(a, b) => format!("({a} -> {b})"),
            Self::PassiveFun(a, b) => format!("({a} => {b})"),
            Self::Pair(a, b) => format!("({a}, {b})"),
            Self::Disjoint(a, b) => format!("[{a}, {b}]"),
            Self::Record(fields) => format!("{{{}}}", row(fields)),
            Self::Union(variants) => format!("union {{{}}}", row(variants)),
            Self::Nat => "rec N union {more: N, zero}".into(),
            Self::Variable => "A".into(),
            Self::Abstract(module) => format!("{module}.T"),
        })
    }
}

impl Display for Parameter {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}: {}", if self.is_val { "val " } else { "" }, self.name, self.of)
    }
}

/// Every compound phrase is bracketed, so precedence never matters.
impl Display for Phrase {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let text = match self {
            Self::Int(n) => return write!(out, "{n}"),
            Self::Name(x) => return write!(out, "{x}"),
            Self::Skip => return write!(out, "skip"),
            Self::Unit => String::new(),
            Self::Operator(op, a, b) => format!("{a} {op} {b}"),
            Self::If(c, a, b) => format!("if {c} {{ {a} }} else {{ {b} }}"),
            Self::Sequence(a, b) => format!("{{ {a}; {b} }}"),
            Self::Parallel(a, b) => format!("{a} || {b}"),
            Self::Assign(a, b) => format!("{a} := {b}"),
            Self::New(x, of, e, rest) => format!("{{ new {x}: {of} = {e}; {rest} }}"),
            Self::NewArray(a, e, rest) => format!("{{ new {a}[{e}]: int; {rest} }}"),
            Self::Val(x, e, rest) => format!("{{ val {x} = {e}; {rest} }}"),
            Self::Let(x, p, rest) => format!("{{ let {x} = {p}; {rest} }}"),
            Self::LetParts(x, y, p, rest) => format!("{{ let [{x}, {y}] = {p}; {rest} }}"),
            Self::Proc(f, parameters, result, body, rest) => {
                let generics = if parameters[0].of == Ty::Variable {
                    format!("<A: {}>", Ty::bound())
                } else {
                    String::new()
                };
                format!(
                    "{{ proc {f}{generics}({}) -> {result} {{ {body} }} {rest} }}",
                    listed(parameters, Parameter::to_string)
                )
            }
            Self::Fn(x, body) => format!("fn({x}) {{ {body} }}"),
            Self::Apply(f, a) => format!("{f}({a})"),
            Self::Pair(a, b) => format!("{a}, {b}"),
            Self::Disjoint(a, b) => format!("[{a}, {b}]"),
            Self::Project(p, side) => format!("({p}).{side}"),
            Self::Index(a, i) => format!("{a}[{i}]"),
            Self::Len(a) => format!("len({a})"),
            Self::Deref(v) => format!("deref({v})"),
            Self::For(i, to, body) => format!("for {i} in 0..{to} {{ {body} }}"),
            Self::Do(r, body) => format!("do {r}: int {{ {body} }}"),
            Self::Promote(p) => format!("promote({p})"),
            Self::Rec(p) => format!("rec({p})"),
            Self::Split(a, at, x, y, body) => {
                format!("split {a} at {at} into {x}, {y} {{ {body} }}")
            }
            Self::ParFor(i, x, a, None, body) => format!("par for ({i}, {x}) in {a} {{ {body} }}"),
            Self::ParFor(i, x, a, Some(width), body) => {
                format!("par for ({i}, {x}) in {a} by {width} {{ {body} }}")
            }
            Self::As(p, of) => format!("{p} as {of}"),
            Self::Record(fields) => {
                format!("record {{ {} }}", listed(fields, |(label, p)| format!("{label} = {p}")))
            }
            Self::Select(r, label) => format!("({r}).{label}"),
            Self::Variant(label, e) => format!("'{label}({e})"),
            Self::Case(e, arms) => format!(
                "case {e} {{ {} }}",
                listed(arms, |(label, (x, p))| format!("'{label}({x}) => {p}"))
            ),
            Self::Dynamic(e) => format!("dynamic({e})"),
            Self::Narrow(e) => format!("narrow::<int>({e})"),
            Self::Try(e, body, x, handler) => {
                format!("try {e}: int {{ {body} }} catch {x} {{ {handler} }}")
            }
            Self::Raise(e, payload) => format!("raise {e}({payload})"),
            Self::Loop(body) => format!("loop {{ {body} }}"),
            Self::Module(m, a, f, rest) => format!(
                "{{ interface I {{ type T; a: T; f: T -> int }} let a_ = {a}; let f_ = {f}; \
                 module {m}: I {{ type T = int; let a = a_; let f = f_; }} {rest} }}"
            ),
        };
        write!(out, "({text})")
    }
}
