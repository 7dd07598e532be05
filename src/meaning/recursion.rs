//! Fixed points.

use super::declarations::Signature;
use super::strategy::Strategy;
use super::vocabulary::*;
use crate::domain::{Port, Supplied};
use crate::runtime::stack::{self, Once};
use crate::terms::{Fix, Recursion};

/// A function from a meaning to a meaning, of which to take the least fixed point.
pub(super) trait Functional: Copy {
    type Meter: Meter;
    /// Whether its body is copied into its own calls, once, to save half of them.
    const UNROLLS: bool = false;
    /// Whether it is known to have a fork in it.
    const FORKS: bool = false;

    fn unfold<D: Domain>(self, itself: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply>;

    /// Called as a fault or an exception leaves the recursion.
    fn leave(self, stop: Stop) -> Stop;
}

/// The fixed point of `F` in domain `D`. Every call of it is direct, with a request of one type.
pub(super) struct Fixed<'a, D, F>(pub &'a F, pub PhantomData<D>);

copy!([D, F] Fixed<'_, D, F>);

impl<D: Domain, F: Functional> Fixed<'_, D, F> {
    #[inline(never)]
    fn call(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        self.call_in_place(request)
    }

    #[inline(always)]
    fn call_in_place(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        if F::Meter::must_grow() {
            return self.call_in_next_leg(request);
        }
        F::Meter::step("call");
        // Looking at the outcome also keeps endless recursion from becoming an endless loop.
        let outcome: Outcome<D::Reply> = if const { F::UNROLLS } {
            only_if!(F::UNROLLS, Self::unrolled, self, request)
        } else {
            self.0.unfold::<D>(self, request)
        };
        outcome.map_err(|stop| self.0.leave(stop))
    }

    #[dissolve]
    fn unrolled(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        self.0.unfold::<D>(Unrolled(self), request)
    }

    #[cold]
    #[inline(never)]
    fn call_in_next_leg(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        let mut request: Once<D::Request<'_>> = Once::new(request);
        stack::grow(&mut || self.call(request.take())).map_err(|stop| self.0.leave(stop))
    }
}

/// The largest body that is unrolled. The macros' `limits::UNROLLED` is the same.
const SMALL_BODY: usize = 96;

/// The same fixed point, unfolded in place.
#[derive(Clone, Copy)]
struct Unrolled<P>(P);

impl<D: Domain, F: Functional> Port<D> for Unrolled<Fixed<'_, D, F>> {
    #[dissolve]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        F::Meter::step("call");
        self.0.0.unfold::<D>(self.0, request)
    }
}

impl<D: Domain, F: Functional> Meaning for Unrolled<Fixed<'_, D, F>> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        D::forward(self, demand)
    }
}

impl<D: Domain, F: Functional> Port<D> for Fixed<'_, D, F> {
    #[dissolve]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        // Such a body mostly calls itself from its branches, which are functions of their own.
        if const { F::FORKS && F::UNROLLS } {
            self.call_in_place(request)
        } else {
            self.call(request)
        }
    }
}

impl<D: Domain, F: Functional> Meaning for Fixed<'_, D, F> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        D::forward(self, demand)
    }
}

/// The same fixed point from outside, where its body is never copied.
#[derive(Clone, Copy)]
struct Entry<P>(P);

impl<D: Domain, F: Functional> Port<D> for Entry<Fixed<'_, D, F>> {
    #[dissolve]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        self.0.call(request)
    }
}

impl<T: Type, Free: Trim, F: Term, S: Site> Term for Fix<T, Free, F, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        Fixed::<DomainIn<T, E>, _>(&Closure(self, &Free::trim(env)), PhantomData).meet(demand)
    }
}

impl<T, Free, F: Term, S: Site, E: Env> Functional for Closure<'_, Fix<T, Free, F, S>, E> {
    type Meter = E::Meter;

    #[dissolve]
    fn unfold<D: Domain>(self, itself: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply> {
        D::serve(Supplied::<D, _, _>(Closure(&self.0.0, self.1), itself, PhantomData), request)
    }

    #[dissolve]
    fn leave(self, stop: Stop) -> Stop {
        stop.leaving(&{ self.0.1 })
    }
}

impl<X: Name, T: Type, Free: Trim, Body: Term, S: Site> Term for Recursion<X, T, Free, Body, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        Signature::<Body, T, E>::forward(
            Entry(Fixed(&Closure(self, &Free::trim(env)), PhantomData)),
            demand,
        )
    }
}

impl<X: Name, T, Free, Body: Term, S: Site, E: Env> Functional
    for Closure<'_, Recursion<X, T, Free, Body, S>, E>
{
    type Meter = E::Meter;
    const UNROLLS: bool = Body::SIZE <= SMALL_BODY && !<E::Strategy as Strategy>::SharesAll::VALUE;
    const FORKS: bool = Body::NEEDS.forks();

    #[dissolve]
    fn unfold<D: Domain>(self, itself: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply> {
        D::serve(Closure(&self.0.0, &bind::<X, _, _>(itself, self.1)), request)
    }

    #[dissolve]
    fn leave(self, stop: Stop) -> Stop {
        stop.leaving(&{ self.0.1 })
    }
}
