//! Fixed points.

use super::base_cases::{Callees, Callers, Cases, Partly};
use super::declarations::Signature;
use super::strategy::Strategy;
use super::vocabulary::*;
use crate::domain::{Port, Supplied, ill_typed};
use crate::runtime::stack::{self, Once};
use crate::terms::{Fix, Recursion};

/// A function from a meaning to a meaning, of which to take the least fixed point.
pub(super) trait Functional: Copy {
    type Meter: Meter;
    /// Whether its body is copied into its own calls, once, to save half of them.
    const UNROLLS: bool = false;
    /// Whether it is known to have a fork in it.
    const FORKS: bool = false;
    /// Whether it has a [base case](super::base_cases) for its callers to run.
    const HAS_BASE: bool = false;

    fn unfold<D: Domain>(self, itself: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply>;

    /// The caller's share of that.
    fn begin<D: Domain>(self, _request: D::Request<'_>) -> Outcome<D::Reply> {
        ill_typed()
    }

    /// The callee's share.
    fn go_on<D: Domain>(self, _: impl Meaning, _request: D::Request<'_>) -> Outcome<D::Reply> {
        ill_typed()
    }

    /// Called as a fault or an exception leaves the recursion.
    fn leave(self, stop: Stop) -> Stop;
}

/// The fixed point of `F` in domain `D`. Every call of it is direct, with a request of one type.
pub(super) struct Fixed<'a, D, F>(pub &'a F, pub PhantomData<D>);

copy!([D, F] Fixed<'_, D, F>);

/// Calls the method, in an optimised build out of line and with its arguments in registers.
macro_rules! spread {
    ($this:ident.$method:ident($request:ident)) => {{
        #[cfg(debug_assertions)]
        let outcome: Outcome<D::Reply> = $this.$method($request);
        #[cfg(not(debug_assertions))]
        let outcome: Outcome<D::Reply> = D::spread(
            ($this, (), (), (), (), ()),
            $request,
            #[inline(always)]
            |(this, ..), request| this.$method(request),
        );
        outcome
    }};
}

impl<D: Domain, F: Functional> Fixed<'_, D, F> {
    const IS_SPLIT: bool = F::HAS_BASE && D::ASKS_ONCE && !(F::FORKS && F::UNROLLS);

    #[inline(always)]
    fn start(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        if const { Self::IS_SPLIT } {
            F::Meter::step("call");
            let begun: Outcome<D::Reply> =
                only_if!(Self::IS_SPLIT, F::begin::<D>, *self.0, D::again(&request));
            match begun {
                Err(stop) if stop.is_deferred() => {}
                outcome => return outcome.map_err(|stop| self.0.leave(stop)),
            }
        }
        self.call(request)
    }

    #[cfg_attr(debug_assertions, inline(never))]
    #[dissolve]
    fn call(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        spread!(self.call_in_place(request))
    }

    /// What [`start`](Self::start) has left of a call.
    #[inline(always)]
    fn call_in_place(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        if F::Meter::must_grow() {
            return spread!(self.call_in_next_leg(request));
        }
        let outcome: Outcome<D::Reply> = if const { Self::IS_SPLIT } {
            only_if!(Self::IS_SPLIT, Self::go_on, self, request)
        } else {
            F::Meter::step("call");
            if const { F::UNROLLS } {
                only_if!(
                    F::UNROLLS && !Self::IS_SPLIT,
                    F::unfold::<D>,
                    *self.0,
                    Unrolled(self),
                    request
                )
            } else {
                only_if!(!F::UNROLLS && !Self::IS_SPLIT, F::unfold::<D>, *self.0, self, request)
            }
        };
        // Looking at the outcome also keeps endless recursion from becoming an endless loop.
        match outcome {
            Err(stop) => Err(self.0.leave(stop)),
            reply => reply,
        }
    }

    #[dissolve]
    fn go_on(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        if const { F::UNROLLS } {
            only_if!(F::UNROLLS, F::go_on::<D>, *self.0, Unrolled(self), request)
        } else {
            only_if!(!F::UNROLLS, F::go_on::<D>, *self.0, self, request)
        }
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
    #[inline(always)]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        F::Meter::step("call");
        self.0.0.unfold::<D>(self.0, request)
    }
}

impl<D: Domain, F: Functional> Meaning for Unrolled<Fixed<'_, D, F>> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        D::forward(self, demand)
    }
}

impl<D: Domain, F: Functional> Port<D> for Fixed<'_, D, F> {
    #[inline(always)]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        // Such a body mostly calls itself from its branches, which are functions of their own.
        if const { F::FORKS && F::UNROLLS } {
            self.call_in_place(request)
        } else {
            self.start(request)
        }
    }
}

impl<D: Domain, F: Functional> Meaning for Fixed<'_, D, F> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        D::forward(self, demand)
    }
}

/// The same fixed point from outside, where its body is never copied.
#[derive(Clone, Copy)]
struct Entry<P>(P);

impl<D: Domain, F: Functional> Port<D> for Entry<Fixed<'_, D, F>> {
    #[inline(always)]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        self.0.start(request)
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

    #[inline(always)]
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
    const HAS_BASE: bool =
        Cases::have_base::<X>(Body::CASES) && !<E::Strategy as Strategy>::SharesAll::VALUE;

    #[dissolve]
    fn begin<D: Domain>(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        D::serve(Partly::<Callers<X>, _, _>(Closure(&self.0.0, self.1), PhantomData), request)
    }

    #[dissolve]
    fn go_on<D: Domain>(self, itself: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply> {
        let env = &bind::<X, _, _>(itself, self.1);
        D::serve(Partly::<Callees<X>, _, _>(Closure(&self.0.0, env), PhantomData), request)
    }

    #[inline(always)]
    fn unfold<D: Domain>(self, itself: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply> {
        D::serve(Closure(&self.0.0, &bind::<X, _, _>(itself, self.1)), request)
    }

    #[dissolve]
    fn leave(self, stop: Stop) -> Stop {
        stop.leaving(&{ self.0.1 })
    }
}
