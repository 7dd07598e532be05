//! The dialects, and which constructs each has.

use super::{Arm, Declaration, Module, Name, Phrase, Subscript, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dialect {
    Pcf,
    Ia,
    Sci,
    Scir,
    Ma,
    SystemT,
    Fa,
    Ca,
    Da,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Feature {
    Core,
    ByName,
    /// Polymorphism, modules and `rec(P)`.
    Modules,
    Recursion,
    Totality,
    State,
    Separation,
    ByValue,
    /// Either kind of command.
    Commands,
    /// Variables or assignables.
    Updates,
    Assignables,
    /// The jumps, symbols and parallelism that only `ma!` has.
    Control,
    /// Values of type `clsfd`.
    Classes,
    /// Every type is mobile, and there are suspensions, streams and futures.
    Heap,
    Benign,
    Processes,
    Sites,
}

impl Dialect {
    pub const ALL: [Self; 9] = [
        Self::Pcf,
        Self::Ia,
        Self::Sci,
        Self::Scir,
        Self::Ma,
        Self::SystemT,
        Self::Fa,
        Self::Ca,
        Self::Da,
    ];

    pub fn has(self, feature: Feature) -> bool {
        match feature {
            Feature::Core => true,
            Feature::ByName => !self.has(Feature::ByValue),
            Feature::State => matches!(self, Self::Ia | Self::Sci | Self::Scir),
            Feature::Separation => matches!(self, Self::Sci | Self::Scir),
            Feature::ByValue => self == Self::Ma || self.has(Feature::Heap),
            Feature::Commands => !matches!(self, Self::Pcf | Self::SystemT),
            Feature::Modules => self.has(Feature::ByName) && self != Self::SystemT,
            Feature::Recursion => self != Self::SystemT,
            Feature::Totality => self == Self::SystemT,
            Feature::Updates => self.has(Feature::State) || self.has(Feature::Assignables),
            Feature::Assignables => matches!(self, Self::Ma | Self::Fa),
            Feature::Control => self == Self::Ma,
            Feature::Classes => matches!(self, Self::Ma | Self::Ca | Self::Da),
            Feature::Heap => matches!(self, Self::Fa | Self::Ca | Self::Da),
            Feature::Benign => self == Self::Fa,
            Feature::Processes => matches!(self, Self::Ca | Self::Da),
            Feature::Sites => self == Self::Da,
        }
    }

    /// The name of its macro.
    pub fn word(self) -> String {
        format!("{self:?}").to_lowercase().replace("system", "system_")
    }

    /// The call of `ty!` for a written type.
    pub fn rust_type(self, written: &Ty) -> String {
        match self.has(Feature::ByValue) {
            true => format!("ty!({}: {written})", self.word()),
            false => format!("ty!({written})"),
        }
    }

    /// The type that `A -> B` is here.
    pub fn arrow(self, from: Ty, to: Ty) -> Ty {
        Ty::of_two(if self.has(Feature::ByValue) { Ty::Arrow } else { Ty::Fun }, from, to)
    }

    /// The type that `(A, B)` is here.
    pub fn pair(self, first: Ty, second: Ty) -> Ty {
        Ty::of_two(if self.has(Feature::ByValue) { Ty::Product } else { Ty::Pair }, first, second)
    }

    /// `A => B` where there is such a type, and otherwise `A -> B`.
    pub fn passive_arrow(self, from: Ty, to: Ty) -> Ty {
        match self.has(Feature::Separation) {
            true => Ty::of_two(Ty::PassiveFun, from, to),
            false => self.arrow(from, to),
        }
    }
}

macro_rules! constructs {
    ($($feature:ident: $($name:ident)*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Construct { $($($name,)*)* }

        impl Construct {
            pub const ALL: &[Self] = &[$($(Self::$name,)*)*];

            pub fn is_in(self, dialect: Dialect) -> bool {
                dialect.has(match self { $($(Self::$name)|* => Feature::$feature,)* })
            }
        }
    };
}

constructs! {
    Core: Literal Name Primitive Splice Operator Connective Not Negate If As Fn Call Pair Project
        Variant Case CatchAll Dynamic Narrow Val Proc Type Block Conversion Numeric Wrapping Dbg
        Seq Index Len Text RustFunction Adapted Made NestedCase Inspect Record RecordInSeries Select;
    Recursion: Mutual;
    Totality: Recursor;
    ByName: Let LetFields;
    Modules: Rec Open Import Polymorphic TypeArguments
        Interface Module Functor Instance Generic Instantiate Package Opening BoundedModule OverOperator;
    Commands: Sequence While IfWithoutElse Assert;
    Updates: Compound;
    State: Skip Assign Deref For Do Loop Try Raise New NewArray Slice Element AdaptedRange ForEach
        Break Continue Return BlockValue Field Item Push Pop Copy NewGrid Cell Part Extent TryValue;
    Separation: Parallel Disjoint LetParts Promote Split ParFor ParForBy ValFirst ParRange Claim Reduce Contribution;
    ByValue: Ret Cmd Activate Bind;
    Assignables: Reference Get Set Same Dcl;
    Control: Par Tab Map Handle Letcc Class Fluid Put Lookup Raising Throw;
    Classes: Mk IsIn;
    Heap: Susp RecursiveSusp Force Stream Hd Tl Fut Fsyn;
    Benign: Benign;
    Processes: NewCh Spawn SpawnBlock Emit Acc Sync Rcv Choose Wrap Never;
    Sites: Site Visit CmdAt ProcAt NamedProcAt;
}

fn predefined(name: Name) -> Construct {
    use Construct as C;
    match name {
        "wrapping" => C::Wrapping,
        "dbg" => C::Dbg,
        "assert" => C::Assert,
        "push" => C::Push,
        "pop" => C::Pop,
        "seq" => C::Copy,
        "chars" | "string" => C::Text,
        _ if name.starts_with('#') => C::RustFunction,
        _ if name == "char" || Ty::number(name).is_some() => C::Conversion,
        _ => C::Numeric,
    }
}

fn control(word: Name) -> Construct {
    use Construct as C;
    match word {
        "class" => C::Class,
        "fluid" => C::Fluid,
        "mk" => C::Mk,
        "isin" => C::IsIn,
        "put" => C::Put,
        "get" => C::Lookup,
        "raise" => C::Raising,
        "throw" => C::Throw,
        "force" => C::Force,
        "hd" => C::Hd,
        "tl" => C::Tl,
        "fut" => C::Fut,
        "fsyn" => C::Fsyn,
        "newch" => C::NewCh,
        "spawn" => C::Spawn,
        "emit" => C::Emit,
        "acc" => C::Acc,
        "sync" => C::Sync,
        "rcv" => C::Rcv,
        "choose" => C::Choose,
        "wrap" => C::Wrap,
        "never" => C::Never,
        _ => unreachable!("`{word}` is no form"),
    }
}

impl Phrase {
    /// As far as the syntax tells. The checker notes the constructs that depend on types.
    pub fn construct(&self) -> Construct {
        use Construct as C;
        match self {
            Self::Literal(_) => C::Literal,
            Self::Name("break", _) => C::Break,
            Self::Name("continue", _) => C::Continue,
            Self::Name(_, types) if types.is_empty() => C::Name,
            Self::Name(..) => C::TypeArguments,
            Self::Primitive(_) => C::Primitive,
            Self::Log | Self::Boxed(..) => C::Splice,
            Self::Slice(_) => C::Slice,
            Self::Binary("and" | "or", ..) => C::Connective,
            Self::Binary(..) => C::Operator,
            Self::Not(_) => C::Not,
            Self::Negate(_) => C::Negate,
            Self::If(_, _, Some(_)) => C::If,
            Self::If(_, _, None) => C::IfWithoutElse,
            Self::As(..) => C::As,
            Self::Declare(declaration, _) => declaration.construct(),
            Self::Fn(..) => C::Fn,
            Self::Call(..) => self.as_predefined().map_or(C::Call, |it| predefined(it.0)),
            Self::Block(_) => C::Block,
            Self::Seq(_) => C::Seq,
            Self::Compound(_) => C::Compound,
            Self::Return(_) => C::Return,
            Self::Promote(_) => C::Promote,
            Self::Rec(_) => C::Rec,
            Self::Pair(..) => C::Pair,
            Self::Disjoint(..) => C::Disjoint,
            Self::Project(..) => C::Project,
            Self::Record { in_series: false, .. } => C::Record,
            Self::Record { in_series: true, .. } => C::RecordInSeries,
            Self::Select(..) => C::Select,
            Self::Variant(..) => C::Variant,
            Self::Case(_, arms) => match Arm::all_flat(arms) {
                Some(flat) if flat.iter().all(|it| it.0.is_some()) => C::Case,
                Some(_) => C::CatchAll,
                None => C::NestedCase,
            },
            Self::Generic(..) => C::Generic,
            Self::Instantiate(..) => C::Instantiate,
            Self::Package(..) => C::Package,
            Self::Inspect(..) => C::Inspect,
            Self::Dynamic(_) => C::Dynamic,
            Self::Narrow(..) => C::Narrow,
            Self::Skip => C::Skip,
            Self::Sequence(..) => C::Sequence,
            Self::Parallel(..) => C::Parallel,
            Self::Assign(..) => C::Assign,
            Self::Deref(_) => C::Deref,
            Self::While(..) => C::While,
            Self::For { range, .. } if range.adapters.is_empty() => C::For,
            Self::For { .. } => C::AdaptedRange,
            Self::ForEach { .. } => C::ForEach,
            Self::Do { .. } => C::Do,
            Self::Loop(_) => C::Loop,
            Self::Try { gives: None, .. } => C::Try,
            Self::Try { .. } => C::TryValue,
            Self::Raise(..) => C::Raise,
            Self::Index(..) => C::Index,
            Self::Len(_) => C::Len,
            Self::Subscripted(_, subscripts) if subscripts.iter().any(Subscript::is_range) => {
                C::Part
            }
            Self::Subscripted(..) => C::Cell,
            Self::Extent(..) => C::Extent,
            Self::Sweep(it) if !it.reductions.is_empty() => C::Reduce,
            Self::Sweep(it) if !it.claims.is_empty() => C::Claim,
            Self::Sweep(_) => C::ParRange,
            Self::Contribution(_) => C::Contribution,
            Self::Split { .. } => C::Split,
            Self::ParFor { width: None, .. } => C::ParFor,
            Self::ParFor { width: Some(_), .. } => C::ParForBy,
            Self::Ret(_) => C::Ret,
            Self::Cmd(_) => C::Cmd,
            Self::Activate(_) => C::Activate,
            Self::Reference(_) => C::Reference,
            Self::Get(_) => C::Get,
            Self::Set(..) => C::Set,
            Self::Same(..) => C::Same,
            Self::Recursor { .. } => C::Recursor,
            Self::Tab(..) => C::Tab,
            Self::Map(..) => C::Map,
            Self::Handle(..) => C::Handle,
            Self::Letcc(..) => C::Letcc,
            Self::Control("spawn", _, arguments) if matches!(arguments[..], [Self::Cmd(_)]) => {
                C::SpawnBlock
            }
            Self::Control(word, ..) => control(word),
            Self::Benign(_) => C::Benign,
            Self::Susp(None, _) => C::Susp,
            Self::Susp(Some(_), _) => C::RecursiveSusp,
            Self::Stream { .. } => C::Stream,
            Self::Visit(..) => C::Visit,
            Self::Located(_, parameters, _) if parameters.is_empty() => C::CmdAt,
            Self::Located(..) => C::ProcAt,
        }
    }
}

impl Declaration {
    pub fn construct(&self) -> Construct {
        use Construct as C;
        match self {
            Self::New { length: None, .. } => C::New,
            Self::New { length: Some(_), .. } => C::NewArray,
            Self::NewGrid { .. } => C::NewGrid,
            Self::Val(..) => C::Val,
            Self::Let(..) => C::Let,
            Self::LetParts(..) => C::LetParts,
            Self::Proc(it) if it.site().is_some() => C::NamedProcAt,
            Self::Proc(it) if it.type_parameters.is_empty() => C::Proc,
            Self::Proc(it) if it.type_parameters[0].bound == Some(Ty::Range("operator")) => {
                C::OverOperator
            }
            Self::Proc(_) => C::Polymorphic,
            Self::Mutual(_) => C::Mutual,
            Self::Open(_) => C::Open,
            Self::Import(_) => C::Import,
            Self::LetFields(..) => C::LetFields,
            Self::Type(..) => C::Type,
            Self::Interface(_) => C::Interface,
            Self::Module(Module { interface: Ty::Binder(_, _, Some(_), _), .. }) => {
                C::BoundedModule
            }
            Self::Opening(..) => C::Opening,
            Self::Module(it) if it.type_parameters.len() + it.parameters.len() == 0 => C::Module,
            Self::Module(_) => C::Functor,
            Self::Instance { .. } => C::Instance,
            Self::Bind(..) => C::Bind,
            Self::Dcl(..) => C::Dcl,
            Self::Par(_) => C::Par,
            Self::Site(_) => C::Site,
        }
    }
}
