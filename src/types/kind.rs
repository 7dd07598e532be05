//! Numbers for the type constructors, so that a type can be asked what it is.

use super::Type;
use crate::logic::{AtLeast, Or, Same};

macro_rules! numbered {
    ($($(#[$doc:meta])* $name:ident = $number:ident),* $(,)?) => {
        $($(#[$doc])* pub type $name = typenum::$number;)*
    };
}

numbered! {
    Absent = U0, Unknown = U1, Scalar = U2, Comm = U3, Fun = U4, PassiveFun = U5, Pair = U6,
    Disjoint = U7, Acc = U8, Var = U9, Array = U10, View = U11, Exception = U12, Record = U13,
    Union = U14, Rec = U15, SelfRef = U16, TypeVar = U17, Abstract = U18, Forall = U19, Cmd = U20,
    Returns = U21, Ref = U22, Assignable = U23, Remainder = U24, Seq = U25, Slice = U26, Exit = U27, Done = U28, Open = U29,
    Grid = U30, GridView = U31, Subscripts = U32, Clauses = U33,
    Exists = U34, Range = U35, Lambda = U36, Applied = U37,
    Class = U38, Classified = U39, Fluid = U40, Cont = U41,
    Susp = U42, Future = U43, Stream = U44, Event = U45, Site = U46,
}

pub type Is<T, Kind> = Same<<T as super::Structure>::Kind, Kind>;
pub type IsEither<T, A, B> = Or<Is<T, A>, Is<T, B>>;

/// How much of a data type a type is. Each grade has the rights of those below.
pub mod grade {
    numbered! {
        NotData = U0,
        /// Can be stored, but has an abstract part.
        Opaque = U1,
        /// Can be made `dynamic`.
        Concrete = U2,
        /// Has a value to start a variable with.
        Initialised = U3,
    }
}

pub type IsData<T> = AtLeast<<T as super::Structure>::Grade, grade::Opaque>;

/// Tells the built-in scalars apart. Each has the operators of those below.
pub mod code {
    numbered! { Rust = U0, Unit = U1, Dynamic = U2, Bool = U3, Char = U4, Str = U5, Real = U6, Int = U7 }
}

pub fn is<T: Type, Kind: crate::logic::Key>() -> bool {
    <Is<T, Kind> as crate::logic::Bool>::VALUE
}
