//! What the macros' expansions name. None of it is public API, and none of it
//! can make a phrase that the rules would refuse.

pub use crate::context::Name;
pub use crate::dialect::{Ca, Da, Fa, Ia, Ma, Pcf, Sci, Scir, SystemT};
pub use crate::literal::{BoolLiteral, CharLiteral, IntLiteral, RealLiteral, TextLiteral};
pub use crate::numeral::{fraction, integer};
pub use crate::operator;
pub use crate::rules::blame::*;
pub use crate::rules::expansion::{expansion, named, never, uncopied};
pub use crate::rules::holes::{hole, judgements};
pub use crate::rules::parts::*;
pub use crate::rules::rust_functions::{Adapts, IsNoFunction, Suits, probe};
pub use crate::rules::*;
pub use crate::runtime::fault::{Line, Position, Positions};
pub use crate::types::derived::{Case, Derived, Enum, Member, Refuses, Struct};
pub use crate::types::preference::preferring;
pub use crate::types::substitution::Shifted;
pub use crate::types::table::Denotes;
pub use crate::types::*;
pub use crate::verdict::{Fine, Holds};
pub use frunk_core::hlist::{HCons, HNil};
pub use frunk_core::labelled::Field;
pub use idealized_algol_macros::{identifiers, label, phrase, phrase_type};
pub use std::clone::Clone;
pub use std::default::Default;
pub use std::marker::PhantomData;
pub use std::option::Option::{self, None, Some};
pub use std::primitive::{char, f32, f64, i8, i16, i32, i64, isize, str, u8, u16, u32, u64, usize};
pub use std::string::String;
pub use typenum::{B0, B1, UInt, UTerm};

#[cfg(feature = "bigint")]
pub use num_bigint::BigInt;

/// What words a type error.
pub mod doubts {
    pub use crate::rules::doubts::*;
}

/// A call of it is the only warning that a macro can give on stable Rust.
#[deprecated(
    note = "a pair that starts with a variable is itself a variable, which is read as its second part and assigned to through its first; write `(deref(a), b)` for two values, and assign one variable at a time"
)]
#[inline(always)]
pub fn pair_as_variable() {}

/// The type-level functions, for the test that compares them with the reference.
pub mod table {
    pub use crate::types::premises::{Branching, Conditional, Converts, Joins};

    pub fn written<T: crate::types::Type>() -> String {
        T::written()
    }
}
