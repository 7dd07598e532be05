//! Idealized ALGOL as Rust expressions.

#[macro_use(dissolve)]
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

// From the bottom layer up; each module imports only those before it.
#[macro_use]
mod logic;

#[macro_use]
mod verdict;

mod label;

mod runtime;

mod domain;

pub mod dialect;

pub mod types;

pub mod context;

mod literal;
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
mod surface;

pub use explain::Explanation;
pub use host::{Callable, Program, Sink, Source, sink, source};
pub use operator::number::Number;
pub use phrase::Phrase;
pub use runtime::cost::Cost;
pub use runtime::fault::{Fault, FaultKind};
pub use runtime::stack::{DEFAULT_STACK_LIMIT, with_stack_limit};
pub use types::Data;

/// The macros, and what it takes to call a program.
pub mod prelude {
    pub use crate::{Data, Fault, FaultKind, ia, ma, pcf, program, sci, scir, sink, source, ty};
}
