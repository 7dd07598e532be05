//! The syntax tree, named after the grammar in `docs/language.md`.

use crate::vocabulary::{Constructor, Operator, Order};
use proc_macro2::{Literal, Span, TokenStream};

#[derive(Clone)]
pub struct Name {
    /// Without any `r#`.
    pub text: String,
    pub span: Span,
}

impl Name {
    pub fn new(text: &str, span: Span) -> Self {
        Self { text: text.to_owned(), span }
    }
}

/// The first and last tokens of a phrase.
#[derive(Clone, Copy)]
pub struct Extent {
    pub first: Span,
    pub last: Span,
}

impl From<Span> for Extent {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}

pub struct Block {
    pub items: Vec<Item>,
    /// The opening brace.
    pub span: Span,
    /// Whether it ends in a `;`.
    pub is_terminated: bool,
}

pub enum Item {
    Phrase(Phrase),
    Declaration(Span, Declaration),
}

pub enum Declaration {
    New {
        name: Name,
        extents: Vec<Phrase>,
        of: Type,
        value: Option<Phrase>,
    },
    Val(Name, Phrase),
    Let(Name, Phrase),
    LetParts(Name, Name, Phrase),
    /// `open R`, `import R` and `let {a, b} = R`.
    Open {
        record: Phrase,
        fields: Option<Vec<Name>>,
        hides_the_rest: bool,
    },
    /// One procedure, or several that may call each other.
    Proc(Vec<Procedure>),
    Type {
        name: Name,
        parameters: Vec<TypeParameter>,
        definition: Type,
    },
    Interface {
        name: Name,
        parameters: Vec<TypeParameter>,
        members: Vec<Member>,
    },
    Module(Module),
    /// `module m = P` and `module m: I = P`
    Instance {
        name: Name,
        interface: Option<Type>,
        definition: Phrase,
    },
    Bind(Name, Phrase),
    Dcl(Name, Phrase),
    Par([(Name, Phrase); 2]),
    /// `site a, b`
    Sites(Vec<Name>),
}

/// What an interface asks for.
pub enum Member {
    Abstract(TypeParameter),
    /// `type T<X> = A`
    Manifest(Name, Vec<TypeParameter>, Type),
    /// `module m: I`
    Module(Name, Type),
    Field(Name, Type),
}

impl Member {
    pub fn name(&self) -> &Name {
        match self {
            Self::Abstract(TypeParameter { name, .. })
            | Self::Manifest(name, ..)
            | Self::Module(name, _)
            | Self::Field(name, _) => name,
        }
    }
}

pub struct Procedure {
    pub name: Name,
    /// The `w` of `proc[w]`.
    pub site: Option<Type>,
    pub type_parameters: Vec<TypeParameter>,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    /// Whether that follows a `->`.
    pub has_arrow: bool,
    pub body: Phrase,
}

pub struct Module {
    pub name: Name,
    pub type_parameters: Vec<TypeParameter>,
    pub parameters: Vec<Parameter>,
    pub interface: Type,
    pub body: Block,
}

pub struct Parameter {
    pub name: Name,
    pub is_val: bool,
    pub of: Type,
}

pub struct TypeParameter {
    pub name: Name,
    /// How many types it takes, if it is an operator.
    pub arity: usize,
    pub bound: Option<Type>,
}

pub struct Phrase {
    pub form: Box<Form>,
    pub extent: Extent,
}

impl Phrase {
    pub fn new(form: Form, extent: impl Into<Extent>) -> Self {
        Self { form: Box::new(form), extent: extent.into() }
    }
}

#[derive(Clone)]
pub enum Constant {
    Int(i128),
    /// As each of the float types.
    Real(f64, f32),
    Bool(bool),
    /// A character or a string.
    Text(Literal),
    Unit,
}

#[derive(Clone)]
pub struct Splice {
    pub rust: TokenStream,
    /// Whether the value is cloned, as by `#name`, or moved.
    pub clones: bool,
    /// Where its errors are. It does not start at a name, which an editor should find only in `rust`.
    pub extent: Extent,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    First,
    Second,
}

#[derive(Clone, Copy)]
pub enum Connective {
    And,
    Or,
}

/// A form with one part, under call by value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Modernized {
    Ret,
    /// `do E` and `call E`.
    Activate,
    Cmd,
    /// `*E`
    Get,
    Benign,
    /// `spawn { M }`, whose part is the `cmd`.
    Spawn,
}

pub enum Form {
    Constant(Constant),
    /// A number with a suffix.
    Suffixed(Constant, Constructor),
    Skip,
    /// A statement with a syntax error, as the names and splices in it.
    Broken(Vec<Phrase>),
    /// A name, with any type arguments.
    Name(Name, Vec<Type>),
    /// `P::<τ>`, where `P` is no name.
    Instantiate(Phrase, Vec<Type>),
    /// The type parameters of a `fn`, and the rest of it.
    Generic(Vec<TypeParameter>, Phrase),
    Splice(Splice),
    Block(Block),
    Fn(Vec<Parameter>, Phrase),
    /// With the tokens of the arguments, which `dbg` and `assert` print.
    Call(Phrase, Vec<Phrase>, TokenStream),
    Pair(Phrase, Phrase),
    Disjoint(Phrase, Phrase),
    Project(Phrase, Side),
    Select(Phrase, Name),
    Index(Phrase, Phrase),
    /// With several subscripts, or a range.
    Subscripted(Phrase, Vec<Subscript>),
    As(Phrase, Type),
    /// The operator, and its token.
    Binary(Operator, Span, Phrase, Phrase),
    Connective(Connective, Phrase, Phrase),
    Not(Phrase),
    Negate(Phrase),
    Assign(Phrase, Phrase),
    /// `P += E` and `P f= E`
    Update(Phrase, Updater, Phrase),
    /// The branches, and the `||` between each two.
    Parallel(Vec<Phrase>, Vec<Span>),
    If(Phrase, Phrase, Option<Phrase>),
    While(Phrase, Phrase),
    For {
        counter: Name,
        range: Range,
        body: Phrase,
    },
    ForEach(Name, Phrase, Phrase),
    Do {
        result: Name,
        of: Type,
        value: Option<Phrase>,
        body: Phrase,
    },
    Split {
        array: Phrase,
        at: Phrase,
        halves: [Name; 2],
        body: Phrase,
    },
    ParFor {
        names: [Name; 2],
        array: Phrase,
        width: Option<Phrase>,
        round: Round,
    },
    ParRange {
        counter: Name,
        range: Range,
        round: Round,
    },
    Loop(Phrase),
    /// `break`, `continue` or `return`, with any result.
    Leave(Name, Option<Phrase>),
    Seq(Vec<Phrase>),
    Try {
        exception: Name,
        of: Type,
        body: Phrase,
        payload: Name,
        handler: Phrase,
    },
    Raise(Phrase, Phrase),
    /// Groups in series, of fields in parallel.
    Record(Vec<Vec<(Name, Phrase)>>),
    Variant(Name, Phrase),
    Case(Phrase, Vec<Arm>),
    Modernized(Modernized, Phrase),
    /// `&a`
    Reference(Name),
    Set(Phrase, Phrase),
    /// `tab i in E { F }`
    Tab(Name, Phrase, Phrase),
    /// `map x in E { F }`
    Map(Name, Phrase, Phrase),
    /// The `try { P } catch x { Q }` of `ma!`.
    Handle(Phrase, Name, Phrase),
    Letcc(Name, Type, Phrase),
    /// `susp { E }` or `susp x: τ { E }`
    Susp(Option<(Name, Type)>, Phrase),
    /// `stream x = E { hd => P, tl => Q }`
    Stream(Name, [Phrase; 3]),
    /// `at w { M }`
    At(Type, Phrase),
    /// A `cmd[w]` or a `proc[w]`, as its site and the rest of it.
    Sited(Type, Phrase),
    /// `rec E -> A { 0 => P, succ(x) with y => Q }`
    Recursor {
        number: Phrase,
        of: Type,
        zero: Phrase,
        names: [Name; 2],
        step: Phrase,
    },
}

pub enum Subscript {
    Position(Phrase),
    /// With the `..`.
    Range(Option<Phrase>, Span, Option<Phrase>),
}

/// The clauses and the body of a `par for`.
pub struct Round {
    pub claims: Vec<Claim>,
    pub reductions: Vec<(Updater, Name)>,
    pub body: Phrase,
}

pub struct Claim {
    pub name: Name,
    pub is_val: bool,
    pub array: Phrase,
    pub subscripts: Vec<Subscript>,
    pub extent: Extent,
}

pub enum Updater {
    Operator(Operator, Span),
    Function(Name),
}

pub struct Range {
    pub from: Phrase,
    pub to: Phrase,
    pub step: Option<Phrase>,
    /// The kind of range, and then each method.
    pub order: Vec<Order>,
}

pub struct Arm {
    pub pattern: Pattern,
    pub body: Phrase,
}

pub enum Pattern {
    /// A name, or `_`.
    Any(Name),
    Variant(Name, Box<Pattern>),
    Pair(Span, Box<[Pattern; 2]>),
    Record(Span, Vec<(Name, Pattern)>),
}

impl Pattern {
    pub fn span(&self) -> Span {
        match self {
            Self::Any(name) | Self::Variant(name, _) => name.span,
            Self::Pair(at, _) | Self::Record(at, _) => *at,
        }
    }

    /// The label, if there is one, and the name, unless it nests.
    pub fn flat(&self) -> Option<(Option<&Name>, &Name)> {
        match self {
            Self::Any(name) => Some((None, name)),
            Self::Variant(label, payload) => match &**payload {
                Self::Any(name) => Some((Some(label), name)),
                _ => None,
            },
            _ => None,
        }
    }

    /// The names that it binds, from left to right.
    pub fn names(&self) -> Vec<&Name> {
        match self {
            Self::Any(name) => Some(name).filter(|it| it.text != "_").into_iter().collect(),
            Self::Variant(_, payload) => payload.names(),
            Self::Pair(_, parts) => parts.iter().flat_map(Self::names).collect(),
            Self::Record(_, fields) => fields.iter().flat_map(|it| it.1.names()).collect(),
        }
    }
}

pub struct Type {
    pub form: Box<TypeForm>,
    pub span: Span,
}

impl Type {
    pub fn new(form: TypeForm, span: Span) -> Self {
        Self { form: Box::new(form), span }
    }

    pub fn built(constructor: Constructor, parts: Vec<Type>, span: Span) -> Self {
        Self::new(TypeForm::Built(constructor, parts), span)
    }
}

pub enum TypeForm {
    Built(Constructor, Vec<Type>),
    Record(Vec<(Name, Type)>),
    Union(Vec<(Name, Type)>),
    Rec(Name, Type),
    /// A declared type, a predefined one or a Rust type, with any arguments.
    Named(Name, TokenStream, Vec<Type>),
    /// `m.T` or `m.inner.T`, with any arguments.
    Member(Name, Name, Vec<Type>),
    /// `for<A> θ` or `some<A> θ`, with a hash of its text.
    Quantified(Constructor, Vec<TypeParameter>, Type, u16),
    /// A site that is declared, `home`, or else a Rust type.
    Site(Name, TokenStream),
    Rust(TokenStream, Vec<Type>),
}
