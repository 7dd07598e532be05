//! The Rust values that phrases give.

use crate::domain::heap::Actions;
use crate::domain::{Applied, Copied, Domain, Meaning, ill_typed, read};
use crate::logic::{And, False, If, Not, True};
use crate::runtime::stop::Outcome;
use crate::types::kind::{self, Is, IsEither};
use crate::types::premises::{Exposed, IfType, Inner, Meets, RowOf, Shown};
use crate::types::row::Row;
use crate::types::{Structure, Type};
use crate::verdict::Fine;
use frunk_core::hlist::HNil;
use std::marker::PhantomData;

/// A `cmd` is run for its result. One inside another value would not be, and so has no Rust value.
type Observed<T> = <IfType<Is<T, kind::Cmd>, Inner<T>, T> as Structure>::Observed;

/// Whether it is a command of the heap dialects, which alone have a site.
type IsAction<T> =
    And<IsEither<T, kind::Cmd, kind::Returns>, Not<Is<<T as Structure>::Second, kind::Absent>>>;

/// The premise that a phrase of type `T` can be run.
pub type Runnable<T> = Meets<
    T,
    Not<Is<Observed<T>, kind::Absent>>,
    If<Is<<T as Structure>::Param, kind::Absent>, Unrunnable<T>, TooFew<Shown<T>>>,
>;

type Unrunnable<T> =
    If<<RowOf<Exposed<T>> as Row>::IsEmpty, NotRunnable<Shown<T>>, LabelledResult<()>>;

/// What [`Callable`](super::Callable) asks of the result. rustc blames the arguments for any
/// bound that mentions them, so this finds the result from the type alone.
pub trait Concludes {
    /// Whether Rust can hold what is left once every parameter has its argument.
    type Verdict;
}

type IsLast<T> = IsEither<<T as Structure>::Param, kind::Absent, kind::Unknown>;

impl<T: Type + Leaves<IsLast<T>>> Concludes for T {
    type Verdict = T::Left;
}

pub trait Leaves<IsLast> {
    type Left;
}

impl<T: Type> Leaves<True> for T {
    type Left = If<Is<T::Param, kind::Absent>, Runnable<T>, Fine>;
}

impl<T: Type> Leaves<False> for T
where
    T::Result: Leaves<IsLast<T::Result>>,
{
    type Left = <T::Result as Leaves<IsLast<T::Result>>>::Left;
}

refutations! {
    NotRunnable<T>: "mismatched types: the program's result, of type `{T}`, has no Rust value",
        "gives what Rust cannot hold; end the program in scalars, sequences, pairs or a command, or make a Rust struct or enum of a record or a union with `as`";
    LabelledResult<T>: "mismatched types: the program's result is a record or a union, which has no Rust value",
        "gives what Rust cannot hold; add `as T` to the result, for a struct or an enum `T` that derives `Data`";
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
    /// An action is run from here, and not from inside the phrase, whose values are then let go.
    #[dissolve]
    fn observe(phrase: impl Meaning) -> Outcome<R> {
        choose!(
            IsAction<T>,
            finished::<T, ValueDomain<T>>(phrase),
            activated::<T, ValueDomain<T>>(phrase),
        )
    }
}

#[dissolve]
fn activated<T: Type, D: Domain>(phrase: impl Meaning) -> Outcome<D::Value> {
    choose!(Is<T, kind::Cmd>, read::<D>(Applied(phrase, Copied(()))), read::<D>(phrase))
}

fn finished<T: Type, D: Domain>(command: impl Meaning) -> Outcome<D::Value> {
    activated::<T, Actions<D>>(command)?.run()
}

/// Gives any type, so that the Rust code around a wrong program earns no error of its own.
pub enum AfterAnError {}

impl<R> Yields<R> for AfterAnError {
    fn observe(_: impl Meaning) -> Outcome<R> {
        ill_typed()
    }
}
