//! Where Rust meets a program: functions, slices, macro calls, and closed phrases behind a pointer.

use super::environment::Root;
use super::strategy::Erasing;
use super::vocabulary::*;
use crate::domain::{ByValue, Function, Indirect, Object, Port, held_by_reference};
use crate::logic::Key;
use crate::rules::rust_functions::Parameter;
use crate::runtime::meter::{Measuring, Threaded};
use crate::terms::rebuild::{Abbreviates, Named, Uncopied};
use crate::terms::{Library, RustFunction, RustSlice};
use crate::types::{Data, Native};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

impl<T: Data, Values: AsRef<[T]> + Sync> Term for RustSlice<T, Values> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        demand.view::<Object<T>>(Slots::of(self.0.as_ref()))
    }
}

macro_rules! signature {
    () => { Fresh<R::Domain> };
    ($first:ident $($rest:ident)*) => { Function<$first::Passing, signature!($($rest)*)> };
}

macro_rules! request {
    () => { _ };
    ($first:ident $($rest:ident)*) => { ($first, request!($($rest)*)) };
}

/// The domain `D`, for a result that is always handed over whole.
pub struct Fresh<D>(PhantomData<D>);

impl<D: Domain> Domain for Fresh<D> {
    type Value = D::Value;
    type Request<'r> = ();
    type Reply = D::Value;
    type IsData = D::IsData;
    type IsStrict = D::IsStrict;
    type Tied<Skips: Key, Whole: Domain> = Self;
    held_by_reference!();

    fn serve<M: Meaning>(result: M, (): ()) -> Outcome<D::Value> {
        result.meet(Read::<D>(PhantomData))
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        demand.value::<D>(attempt!(port.send(())))
    }
}

macro_rules! rust_functions {
    ($([$($param:ident)*]: $signature:ty, [$request:pat_param])*) => {$(
        impl<F, $($param: Parameter,)* R: Native> Term for RustFunction<fn($($param),*) -> R, F>
        where
            F: for<'a> Fn($($param::Argument<'a>),*) -> R + Sync,
        {
            #[dissolve]
            fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
                <$signature>::forward(Closure(self, env), demand)
            }
        }

        impl<F, $($param: Parameter,)* R: Native, E: Env> Port<$signature>
            for Closure<'_, RustFunction<fn($($param),*) -> R, F>, E>
        where
            F: for<'a> Fn($($param::Argument<'a>),*) -> R,
        {
            #[dissolve]
            #[allow(non_snake_case)]
            fn send<'r>(&'r self, $request: <$signature as Domain>::Request<'r>) -> Outcome<R> {
                E::Meter::poll()?;
                E::Meter::step("#");
                Ok(self.0.0($($param::argument($param)),*))
            }
        }
    )*};
}

rust_functions! {
    []: Function<ByValue<Unit>, signature!()>, [_]
    [A]: signature!(A), [request!(A)]
    [A B]: signature!(A B), [request!(A B)]
    [A B C]: signature!(A B C), [request!(A B C)]
    [A B C D]: signature!(A B C D), [request!(A B C D)]
    [A B C D G]: signature!(A B C D G), [request!(A B C D G)]
    [A B C D G H]: signature!(A B C D G H), [request!(A B C D G H)]
}

/// A closed term of domain `D`, compiled for both ways of running.
pub trait Served<D: Domain>: Send + Sync {
    fn serve(&self, measuring: bool, request: D::Request<'_>) -> Outcome<D::Reply>;
}

impl<D: Domain, P: Term + Send> Served<D> for P {
    fn serve(&self, measuring: bool, request: D::Request<'_>) -> Outcome<D::Reply> {
        let measured: Closure<'_, P, Root<Measuring>> = Closure(self, &Root(PhantomData));
        let threaded: Closure<'_, P, Root<Threaded>> = Closure(self, &Root(PhantomData));
        let whole: Indirect<'_, D> = Indirect(if measuring { &measured } else { &threaded });
        if const { P::NEEDS.extra_stack() == 0 } {
            return whole.0.serve(request);
        }
        whole.call_with_reserve(P::NEEDS.extra_stack(), request)
    }
}

/// The term of a [`Program`](crate::Program).
pub type Serving<D> = Library<Arc<dyn Served<D>>>;

// A run changes nothing in its term. What a Rust function in it keeps, it must share between
// threads, and so guard against a panic in one of them.
impl<D: Domain> UnwindSafe for Serving<D> {}
impl<D: Domain> RefUnwindSafe for Serving<D> {}

impl<D: Domain> Term for Serving<D> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        D::forward(Closure(self, env), demand)
    }
}

impl<D: Domain, E: Env> Port<D> for Closure<'_, Serving<D>, E> {
    #[dissolve]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        Served::serve(&*self.0.0, <E::Meter as Meter>::Measures::VALUE, request)
    }
}

impl<F: Abbreviates<Term: Term>> Term for Named<F> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, demand)
    }
}

impl<P: Term> Term for Uncopied<P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(&Root::<E::Meter, E::Types, Erasing>(PhantomData), demand)
    }
}
