//! The constants of Warren's thesis, which are phrases to [`apply`](super::apply).
//!
//! ```
//! use idealized_algol::{dialect::Pcf, rules::{apply, constants::*}};
//!
//! assert_eq!(apply(succ::<Pcf>(), zero()).run(), Ok(1));
//! ```
//!
//! A constant with a type parameter needs it written, as in `deref::<_, Int>()`. An argument need
//! only convert to the parameter's type, so rustc cannot infer that from it, and says E0284.

use super::functions::Endomorphism;
use super::vocabulary::*;
use super::{constant, here, primitive};
use crate::logic::If;
use crate::operator::{Pred, Succ};
use crate::terms::{Combinator, Constant, Predefined, combinator};
use std::panic::Location;

type Here = &'static Location<'static>;

/// `0 : int`
pub fn zero<D: Dialect>() -> Axiom<D, Int, Constant<i64>> {
    constant(0)
}

/// `succ : int -> int`
#[track_caller]
pub fn succ<D: Dialect>() -> Axiom<D, Procedure<D, Int, Int>, Predefined<Succ, Here>> {
    primitive(Succ, here())
}

/// `pred : int -> int`
#[track_caller]
pub fn pred<D: Dialect>() -> Axiom<D, Procedure<D, Int, Int>, Predefined<Pred, Here>> {
    primitive(Pred, here())
}

macro_rules! combinators {
    ($($(#[$doc:meta])* $name:ident $(<$param:ident>)?: $which:ident<$over:ty> = $of:ty $(, if $premise:ty)?;)*) => {$(
        $(#[$doc])*
        pub fn $name<D: Dialect $(, $param: Type)?>() -> Axiom<D, $of, Combinator<combinator::$which, $over>>
        where
            Written<$of, D>: Holds,
            $($premise: Holds,)?
        {
            Phrase::axiom(Combinator(PhantomData))
        }
    )*};
}

combinators! {
    /// `not : bool -> bool`
    not: Not<Bool> = Fun<Bool, Bool>;
    /// `eq : (int, int) -> bool`
    eq: Eq<Int> = Fun<Pair<Int, Int>, Bool>;
    /// `cond : ((bool, T), T) -> T`, for a `T` that rule 8 allows
    cond<T>: Cond<T> = Fun<Pair<Pair<Bool, T>, T>, T>, if Conditional<T>;
    /// `rec : (T => T) -> T`, with `->` for `=>` where nothing need be apart. Gödel's T lacks it:
    ///
    /// ```compile_fail
    /// use idealized_algol::{dialect::SystemT, rules::constants::rec, types::Int};
    ///
    /// rec::<SystemT, Int>();
    /// ```
    rec<T>: Rec<T> = Fun<Endomorphism<D, T>, T>, if If<<D as Features>::Recurses, Crosses<T>, Recursing<D>>;
    /// `deref : var T -> T`
    deref<T>: Deref<T> = Fun<Var<T>, T>;
    /// `assign : (acc T, T) -> comm`
    assign<T>: Assign<T> = Fun<Pair<Acc<T>, T>, Comm>;
    /// `sequence : (comm, comm) -> comm`
    sequence: Sequence<Comm> = Fun<Pair<Comm, Comm>, Comm>;
    /// `parallel : [comm, comm] -> comm`
    parallel: Parallel<Comm> = Fun<Disjoint<Comm, Comm>, Comm>;
    /// `new : (var T -> comm) -> comm`
    new<T>: New<T> = Fun<Fun<Var<T>, Comm>, Comm>, if HasInitial<T>;
}
