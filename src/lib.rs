//! Idealized ALGOL as Rust expressions, type-checked by rustc.
//!
//! Phrase types are Rust types, and trait bounds enforce Reynolds's rules of
//! non-interference and passivity. A program that could race does not compile,
//! and one that compiles gives the same result on any number of threads.
//!
//! ```
//! use idealized_algol::prelude::*;
//!
//! let square_halves = scir! {
//!     proc square(a: array int) { for i in 0..len(a) { a[i] := a[i] * a[i] } }
//!     fn(a: array int) { split a at len(a) / 2 into front, back { square(front) || square(back) } }
//! };
//! let mut data = [1, 2, 3, 4];
//! square_halves.call((&mut data,))?;
//! assert_eq!(data, [1, 4, 9, 16]);
//! # Ok::<(), Fault>(())
//! ```
//!
//! | to | see |
//! |---|---|
//! | write a program | [`scir!`], or [`pcf!`], [`ia!`], [`sci!`], [`ma!`], [`fa!`], [`ca!`], [`da!`] and [`system_t!`] |
//! | run it | [`Phrase::run`], [`Phrase::call`], [`Fault`] |
//! | make a library | [`program!`], [`ty!`], [`Data`] |
//! | build phrases with no macro | [`rules`], [`identifiers!`] |
//! | see what a phrase means and costs | [`Phrase::explain`], [`Phrase::measure`] |
//!
//! The [`manual`] starts with a [tutorial](manual::tutorial), and has a page for each topic.

#[macro_use(dissolve, rule)]
extern crate idealized_algol_macros;

/// Implements `Clone` and `Copy` without the bounds that `derive` puts on marker parameters.
macro_rules! copy {
    ($([$($generics:tt)*] $copied:ty),*) => {$(
        impl<$($generics)*> Clone for $copied {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> Copy for $copied {}
    )*};
}

/// `?` for the evaluator's hot paths. The operator itself is a call in a debug build.
macro_rules! attempt {
    ($outcome:expr) => {
        match $outcome {
            Ok(value) => value,
            Err(stop) => return Err(stop),
        }
    };
}

/// A call in the arm of an `if const` on that condition. rustc instantiates even a function that
/// only a dead arm mentions, with all that it calls, but not one that a constant leaves out.
macro_rules! only_if {
    (@any $argument:expr) => { _ };
    ($condition:expr, $function:expr, $($argument:expr),*) => {
        match const { if $condition { Some($function as fn($(only_if!(@any $argument)),*) -> _) } else { None } } {
            Some(function) => function($($argument),*),
            None => unreachable!(),
        }
    };
}

// From the bottom layer up; each module imports only those before it.
#[macro_use]
mod logic;

#[macro_use]
mod verdict;

mod label;

mod runtime;

mod data;
mod number;

mod domain;

pub mod dialect;

pub mod types;

pub mod context;

mod literal;
mod numeral;
pub mod operator;
mod terms;

mod phrase;

pub mod rules;

mod meaning;

mod explain;
mod host;

#[doc(hidden)]
#[allow(missing_docs)]
#[path = "private.rs"]
pub mod __private;
#[macro_use]
mod surface;

pub mod library;

pub use domain::DynamicValue;
pub use explain::Explanation;
pub use host::{Callable, Program, Shaped, Sink, Source, shaped, sink, source};
pub use number::Number;
pub use phrase::Phrase;
pub use runtime::cost::Cost;
pub use runtime::fault::{Fault, FaultKind};
pub use runtime::processes::{Outcomes, outcomes, with_seed};
pub use runtime::stack::{DEFAULT_STACK_LIMIT, with_stack_limit};
pub use types::Data;

/// Makes a struct with named fields, or an enum whose variants have at most one value, [`Data`](trait@Data)
/// with that structure. Any other struct becomes data with no parts.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// #[derive(Clone, Debug, Default, PartialEq, Data)]
/// struct Particle { x: f32, speed: f32 }
///
/// let mut all = vec![Particle { x: 1.0, speed: 4.0 }];
/// scir! { fn(all: array Particle) { par for (_, p) in all { p.x += 0.5 * p.speed } } }.call((&mut all,))?;
/// assert_eq!(all[0].x, 3.0);
/// # Ok::<(), Fault>(())
/// ```
///
/// If this crate goes by another name, add `#[data(crate = that_name)]`.
pub use idealized_algol_macros::Data;

/// The macros, and what it takes to call a program.
pub mod prelude {
    pub use crate::{
        Data, Fault, FaultKind, ca, da, fa, ia, ma, pcf, program, sci, scir, shaped, sink, source,
        system_t, ty,
    };
}

#[cfg(any(doc, doctest))]
pub mod manual;
