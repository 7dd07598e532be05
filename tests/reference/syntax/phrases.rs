//! Phrases and declarations.

use super::{Arm, Contribution, Name, Subscript, Sweep, Ty};

pub type P = Box<Phrase>;

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub enum Literal {
    /// A number, and its suffix.
    Int(i128, Option<Name>),
    Real(f64, Option<Name>),
    Bool(bool),
    Char(char),
    Str(String),
    Unit,
    /// The value of the Rust type with that path.
    Rust(Name),
}

#[derive(Clone, Debug)]
pub enum Phrase {
    Literal(Literal),
    /// A name, and its type arguments.
    Name(Name, Vec<Ty>),
    /// A predefined name, or after `#` a Rust function that is only ever called.
    Primitive(Name),
    /// A Rust function that records its `int` and gives it back.
    Log,
    /// A spliced vector of `int`s.
    Slice(Vec<i64>),
    /// A closed phrase, boxed at that type and spliced.
    Boxed(P, Ty),
    Binary(Name, P, P),
    Not(P),
    Negate(P),
    If(P, P, Option<P>),
    As(P, Ty),
    Declare(Box<Declaration>, P),
    /// Braces, even at the end of a block.
    Block(P),

    Fn(Vec<Parameter>, P),
    /// `fn<A>(…) { … }`
    Generic(TypeParameter, Vec<Parameter>, P),
    Instantiate(P, Ty),
    /// A module, as a package of that type.
    Package(Name, Ty),
    Call(P, Vec<Phrase>),
    Promote(P),
    Rec(P),
    Pair(P, P),
    Disjoint(P, P),
    Project(P, usize),

    Record {
        fields: Vec<(Name, Phrase)>,
        in_series: bool,
    },
    Select(P, Name),
    Variant(Name, P),
    Case(P, Vec<Arm>),
    Dynamic(P),
    Narrow(Ty, P),
    Inspect(Ty, P),
    Seq(Vec<Phrase>),

    Skip,
    Sequence(P, P),
    Parallel(P, P),
    Assign(P, P),
    /// What a compound assignment stands for. It is written as one while it has that shape.
    Compound(P),
    Deref(P),
    While(P, P),
    For {
        counter: Name,
        range: Box<Range>,
        body: P,
    },
    ForEach {
        item: Name,
        items: P,
        body: P,
    },
    Return(Option<P>),
    Do {
        result: Name,
        of: Ty,
        initial: Option<P>,
        body: P,
    },
    Loop(P),
    Try {
        exception: Name,
        of: Ty,
        body: P,
        payload: Name,
        handler: P,
        /// The type of its value, if it is an expression.
        gives: Option<Ty>,
    },
    Raise(P, P),

    Index(P, P),
    Len(P),
    /// With several subscripts, or a range.
    Subscripted(P, Vec<Subscript>),
    /// `len(P, E)`
    Extent(P, P),
    Sweep(Box<Sweep>),
    Contribution(Box<Contribution>),
    Split {
        array: P,
        at: P,
        halves: [Name; 2],
        body: P,
    },
    ParFor {
        index: Name,
        part: Name,
        array: P,
        width: Option<P>,
        body: P,
    },

    Recursor {
        number: P,
        of: Ty,
        zero: P,
        names: [Name; 2],
        step: P,
    },

    // Only by value.
    Ret(P),
    Cmd(P),
    Activate(P),
    Reference(Name),
    Get(P),
    Set(P, P),
    Same(P, P),
    Tab(Name, P, P),
    Map(Name, P, P),
    Handle(P, Name, P),
    Letcc(Name, Ty, P),
    /// A form that is written as a call, such as `mk`, `force` or `sync`, with any type argument.
    Control(Name, Option<Ty>, Vec<Phrase>),
    Benign(P),
    /// With its own name, and the type of its value.
    Susp(Option<(Name, Ty)>, P),
    Stream {
        name: Name,
        state: P,
        head: P,
        next: P,
    },
    /// `at w { M }`
    Visit(Name, P),
    /// `proc[w](…) { M }`, or with no parameters `cmd[w] { M }`.
    Located(Name, Vec<Parameter>, P),
}

#[derive(Clone, Debug)]
pub struct Range {
    pub from: Phrase,
    pub to: Phrase,
    pub is_inclusive: bool,
    pub adapters: Vec<Adapter>,
}

#[derive(Clone, Debug)]
pub enum Adapter {
    Reversed,
    Step(Phrase),
}

#[derive(Clone, Debug)]
pub enum Declaration {
    New {
        name: Name,
        length: Option<Phrase>,
        of: Ty,
        initial: Option<Phrase>,
    },
    NewGrid {
        name: Name,
        extents: Vec<Phrase>,
        of: Ty,
        initial: Option<Phrase>,
    },
    Val(Name, Phrase),
    Let(Name, Phrase),
    LetParts([Name; 2], Phrase),
    Proc(Procedure),
    Mutual(Vec<Procedure>),
    Open(Phrase),
    Import(Phrase),
    LetFields(Vec<Name>, Phrase),
    Type(Name, Vec<Name>, Ty),
    Interface(Interface),
    Module(Module),
    Instance {
        name: Name,
        functor: Name,
        types: Vec<Ty>,
        modules: Vec<Name>,
    },
    /// `module m: some<T> … = P`
    Opening(Name, Ty, Phrase),

    // Only by value.
    Bind(Name, Phrase),
    Dcl(Name, Phrase),
    Par([(Name, Phrase); 2]),
    Site(Name),
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: Name,
    pub is_val: bool,
    pub of: Ty,
}

#[derive(Clone, Debug)]
pub struct TypeParameter {
    pub name: Name,
    pub bound: Option<Ty>,
}

#[derive(Clone, Debug)]
pub struct Procedure {
    pub name: Name,
    pub type_parameters: Vec<TypeParameter>,
    pub parameters: Vec<Parameter>,
    pub result: Ty,
    pub body: Phrase,
}

#[derive(Clone, Debug)]
pub struct Interface {
    pub name: Name,
    pub parameters: Vec<Name>,
    pub abstracts: Vec<Name>,
    pub fields: super::Row,
}

#[derive(Clone, Debug)]
pub struct Module {
    pub name: Name,
    pub type_parameters: Vec<TypeParameter>,
    pub parameters: Vec<Parameter>,
    pub interface: Ty,
    pub body: Vec<Declaration>,
}

impl Parameter {
    pub fn by_name(name: Name, of: Ty) -> Self {
        Self { name, is_val: false, of }
    }
}

impl Procedure {
    /// The `w` of `proc[w] f(…)`.
    pub fn site(&self) -> Option<Name> {
        match (&self.result, &self.body) {
            (Ty::Cmd(_), Phrase::Located(site, none, _)) if none.is_empty() => Some(site),
            _ => None,
        }
    }
}

impl Phrase {
    pub fn int(value: i128) -> Self {
        Self::Literal(Literal::Int(value, None))
    }

    pub fn name(name: Name) -> Self {
        Self::Name(name, Vec::new())
    }

    pub fn binary(operator: Name, left: Self, right: Self) -> Self {
        Self::Binary(operator, left.into(), right.into())
    }

    pub fn conditional(test: Self, then: Self, otherwise: Self) -> Self {
        Self::If(test.into(), then.into(), Some(otherwise.into()))
    }

    pub fn call(self, arguments: impl Into<Vec<Self>>) -> Self {
        Self::Call(self.into(), arguments.into())
    }

    pub fn predefined(name: Name, arguments: impl Into<Vec<Self>>) -> Self {
        Self::Primitive(name).call(arguments)
    }

    pub fn control(word: Name, arguments: impl Into<Vec<Self>>) -> Self {
        Self::Control(word, None, arguments.into())
    }

    /// The name and the arguments, if this is a call with a rule of its own.
    pub fn as_predefined(&self) -> Option<(Name, &[Self])> {
        let Self::Call(head, arguments) = self else { return None };
        match **head {
            Self::Primitive(name) if !matches!(name, "succ" | "pred") => Some((name, arguments)),
            _ => None,
        }
    }

    pub fn then(self, next: Self) -> Self {
        Self::Sequence(self.into(), next.into())
    }

    pub fn after(self, declaration: Declaration) -> Self {
        Self::Declare(declaration.into(), self.into())
    }

    pub fn parts_mut(&mut self) -> Vec<&mut Self> {
        use Phrase::*;
        match self {
            Literal(_) | Name(..) | Primitive(_) | Log | Slice(_) | Skip | Reference(_) => vec![],
            Boxed(a, _) | Not(a) | Negate(a) | As(a, _) | Fn(_, a) | Promote(a) | Rec(a) => vec![a],
            Project(a, _) | Select(a, _) | Variant(_, a) | Dynamic(a) | Narrow(_, a) => vec![a],
            Deref(a) | Loop(a) | Len(a) | Ret(a) | Cmd(a) | Activate(a) | Get(a) => vec![a],
            Binary(_, a, b) | Pair(a, b) | Disjoint(a, b) | Sequence(a, b) => vec![a, b],
            Parallel(a, b) | Assign(a, b) | While(a, b) | Raise(a, b) | Index(a, b) => vec![a, b],
            Set(a, b) | Same(a, b) | Try { body: a, handler: b, .. } => vec![a, b],
            Block(a) | Compound(a) | Generic(.., a) | Instantiate(a, _) | Inspect(_, a) => vec![a],
            Package(..) => vec![],
            Tab(_, a, b) | Map(_, a, b) | Handle(a, _, b) => vec![a, b],
            Recursor { number, zero, step, .. } => vec![number, zero, step],
            Letcc(.., a) | Benign(a) | Susp(_, a) | Visit(_, a) | Located(.., a) => vec![a],
            Stream { state, head, next, .. } => vec![state, head, next],
            Control(.., arguments) => arguments.iter_mut().collect(),
            Extent(array, axis) => vec![array, axis],
            Subscripted(array, subscripts) => {
                [&mut **array].into_iter().chain(Subscript::all_mut(subscripts)).collect()
            }
            Sweep(sweep) => sweep.parts_mut(),
            Contribution(it) => {
                Subscript::all_mut(&mut it.subscripts).chain([&mut it.value]).collect()
            }
            ForEach { items, body, .. } => vec![items, body],
            Split { array, at, body, .. } => vec![array, at, body],
            Return(value) => value.as_deref_mut().into_iter().collect(),
            Seq(elements) => elements.iter_mut().collect(),
            For { range, body, .. } => {
                let steps = range.adapters.iter_mut().filter_map(|it| match it {
                    Adapter::Step(step) => Some(step),
                    Adapter::Reversed => None,
                });
                [&mut range.from, &mut range.to, body].into_iter().chain(steps).collect()
            }
            If(a, b, c) | ParFor { array: a, body: b, width: c, .. } => {
                [&mut **a, b].into_iter().chain(c.as_deref_mut()).collect()
            }
            Do { initial, body, .. } => {
                [&mut **body].into_iter().chain(initial.as_deref_mut()).collect()
            }
            Declare(declaration, rest) => {
                [&mut **rest].into_iter().chain(declaration.parts_mut()).collect()
            }
            Call(procedure, arguments) => [&mut **procedure].into_iter().chain(arguments).collect(),
            Record { fields, .. } => fields.iter_mut().map(|it| &mut it.1).collect(),
            Case(union, arms) => {
                [&mut **union].into_iter().chain(arms.iter_mut().map(|it| &mut it.body)).collect()
            }
        }
    }

    /// Visits this and every phrase in it, each before its parts.
    pub fn visit(&mut self, visitor: &mut impl FnMut(&mut Self)) {
        visitor(self);
        self.parts_mut().into_iter().for_each(|part| part.visit(visitor));
    }

    /// A copy of this and of every phrase in it, in the order of a visit.
    pub fn subphrases(&self) -> Vec<Self> {
        let mut found = Vec::new();
        self.clone().visit(&mut |it| found.push(it.clone()));
        found
    }

    /// This with `replacement` for the phrase at that place in a visit.
    pub fn with(&self, place: usize, replacement: &Self) -> Self {
        let (mut changed, mut places) = (self.clone(), 0..);
        changed.visit(&mut |it| {
            if places.next() == Some(place) {
                *it = replacement.clone();
            }
        });
        changed
    }
}

impl Declaration {
    fn parts_mut(&mut self) -> Vec<&mut Phrase> {
        use Declaration::*;
        match self {
            New { length, initial, .. } => length.iter_mut().chain(initial).collect(),
            NewGrid { extents, initial, .. } => extents.iter_mut().chain(initial).collect(),
            Val(_, a) | Let(_, a) | LetParts(_, a) | Bind(_, a) | Dcl(_, a) => vec![a],
            Open(a) | Import(a) | LetFields(_, a) | Proc(Procedure { body: a, .. }) => vec![a],
            Opening(.., package) => vec![package],
            Par([(_, a), (_, b)]) => vec![a, b],
            Mutual(group) => group.iter_mut().map(|it| &mut it.body).collect(),
            Module(module) => module.body.iter_mut().flat_map(Self::parts_mut).collect(),
            Type(..) | Interface(_) | Instance { .. } | Site(_) => Vec::new(),
        }
    }

    /// The name that it declares, if it declares just one.
    pub fn name(&self) -> Option<Name> {
        use Declaration::*;
        match self {
            New { name, .. } | Val(name, _) | Let(name, _) | Type(name, ..) => Some(name),
            NewGrid { name, .. } | Instance { name, .. } | Bind(name, _) | Dcl(name, _) => {
                Some(name)
            }
            Opening(name, ..) | Site(name) => Some(name),
            Proc(it) => Some(it.name),
            Interface(it) => Some(it.name),
            Module(it) => Some(it.name),
            LetParts(..) | Open(_) | Import(_) | LetFields(..) | Par(_) | Mutual(_) => None,
        }
    }
}
