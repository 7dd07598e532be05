//! Output and input, as arguments. Both are active, so only one branch can use each.

use super::arguments::{Takes, takes};
use crate::domain::{Apply, Demand, Domain, Meaning, Procedure, Unit, read};
use crate::runtime::meter::{Meter, Threaded};
use crate::runtime::stop::Outcome;
use crate::types::{Acc, Comm, Fun, Native, Scalar};
use std::cell::RefCell;
use std::fmt::{self, Debug, Formatter};
use std::marker::PhantomData;

/// An argument for an `acc τ` parameter, made by [`sink`].
pub struct Sink<T, F>(RefCell<F>, PhantomData<fn(T)>);

/// An argument for a `source τ` parameter, made by [`source`].
pub struct Source<T, F>(RefCell<F>, PhantomData<fn() -> T>);

/// Makes an acceptor that calls `receive` with each value assigned to it.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let mut seen = Vec::new();
/// ia! { fn(out: acc int) { for i in 0..3 { out := i } } }.call((sink(|n| seen.push(n)),))?;
/// assert_eq!(seen, [0, 1, 2]);
/// # Ok::<(), Fault>(())
/// ```
pub fn sink<T, F: FnMut(T) + Send>(receive: F) -> Sink<T, F> {
    Sink(RefCell::new(receive), PhantomData)
}

/// Makes an input. The type `source τ` is `acc τ -> comm`, so `input(x)` assigns the next value to `x`.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let add = ia! {
///     fn(input: source int, sum: var int) { new x: int; input(sum); input(x); sum := sum + x }
/// };
/// let (mut numbers, mut sum) = ([20, 22].into_iter(), 0);
/// add.call((source(|| numbers.next().unwrap_or(0)), &mut sum))?;
/// assert_eq!(sum, 42);
/// # Ok::<(), Fault>(())
/// ```
pub fn source<T, F: FnMut() -> T + Send>(next: F) -> Source<T, F> {
    Source(RefCell::new(next), PhantomData)
}

takes! {
    [T: Native, S: Scalar<T>, F: FnMut(T) + Send] Acc<S>: Sink<T, F> => |sink| &*sink;
    [T: Native, S: Scalar<T>, F: FnMut(T) + Send] Fun<S, Comm>: Sink<T, F> => |sink| &*sink;
    [T: Native, S: Scalar<T>, F: FnMut() -> T + Send] Fun<Acc<S>, Comm>: Source<T, F> => |source| &*source;
}

impl<T: Native, F: FnMut(T)> Procedure for &Sink<T, F> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        let value: T = read::<T::Domain>(argument)?;
        Threaded::poll()?;
        self.0.borrow_mut()(value);
        rest.value::<Unit>(())
    }
}

impl<T: Native, F: FnMut() -> T> Procedure for &Source<T, F> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, acceptor: A, rest: K) -> Outcome<K::Answer> {
        Threaded::poll()?;
        let value: T = self.0.borrow_mut()();
        acceptor.meet(Apply(T::Domain::hold(&value), rest))
    }
}

macro_rules! channels {
    ($($name:ident),*) => {$(
        impl<T, F> Meaning for &$name<T, F>
        where
            Self: Procedure,
        {
            #[dissolve]
            fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
                demand.procedure(self)
            }
        }

        impl<T, F> Debug for $name<T, F> {
            fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
                out.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )*};
}

channels!(Sink, Source);
