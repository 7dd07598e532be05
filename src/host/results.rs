//! The Rust values that phrases give.

use crate::domain::{Applied, Copied, Domain, Meaning, ill_typed, read};
use crate::logic::{If, Not};
use crate::runtime::stop::Outcome;
use crate::types::kind::{self, Is, IsEither};
use crate::types::premises::{Meets, Shown};
use crate::types::{Structure, Type};
use frunk_core::hlist::HNil;
use std::marker::PhantomData;

type Observed<T> = <T as Structure>::Observed;

/// The premise that a phrase of type `T` can be run.
pub type Runnable<T> = Meets<
    T,
    Not<Is<Observed<T>, kind::Absent>>,
    If<Is<<T as Structure>::Param, kind::Absent>, NotRunnable<Shown<T>>, TooFew<Shown<T>>>,
>;

refutations! {
    NotRunnable<T>: "mismatched types: the program's result, of type `{T}`, has no Rust value",
        "gives what Rust cannot hold; end the program in scalars, sequences, pairs or a command, or make a Rust struct or enum of a record or a union with `as`";
    TooFew<T>: "too few arguments: a procedure of type `{T}` is left", "needs arguments; give them all as one tuple, as in `p.call((1, &mut x))`";
}

/// How a phrase of type `T` gives its Rust value.
pub type Observation<T> =
    If<IsEither<Observed<T>, kind::Absent, kind::Unknown>, AfterAnError, Running<T>>;

pub trait Yields<R> {
    fn observe(phrase: impl Meaning) -> Outcome<R>;
}

pub struct Running<T>(PhantomData<T>);

type ValueDomain<T> = <Observed<T> as Structure>::Domain<HNil>;

impl<T: Type, R> Yields<R> for Running<T>
where
    ValueDomain<T>: Domain<Value = R>,
{
    /// A `cmd` is activated first.
    #[dissolve]
    fn observe(phrase: impl Meaning) -> Outcome<R> {
        choose!(
            Is<T, kind::Cmd>,
            read::<ValueDomain<T>>(Applied(phrase, Copied(()))),
            read::<ValueDomain<T>>(phrase),
        )
    }
}

/// Gives any type, so that the Rust code around a wrong program earns no error of its own.
pub enum AfterAnError {}

impl<R> Yields<R> for AfterAnError {
    fn observe(_: impl Meaning) -> Outcome<R> {
        ill_typed()
    }
}
