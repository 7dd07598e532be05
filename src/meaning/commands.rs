//! Commands, loops and exceptions.

use super::vocabulary::*;
use crate::domain::{Applied, read};
use crate::runtime::meter::STRIP;
use crate::runtime::stop::Reason;
use crate::terms::{Assignment, For, Loop, Parallel, Raise, Sequence, Skip, Try, While};
use std::cell::Cell;

impl Term for Skip {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<Unit>(())
    }
}

impl<A: Term, B: Term> Term for Sequence<A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, COMMAND)?;
        self.1.meaning(env, demand)
    }
}

impl<FreeA: Trim, FreeB: Trim, A: Term, B: Term> Term for Parallel<FreeA, FreeB, A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let (left, right): (FreeA::Trimmed<E>, FreeB::Trimmed<E>) =
            (FreeA::trim(env), FreeB::trim(env));
        // Each branch copies its environment, so that the optimiser sees that nothing changes it.
        E::Meter::both(
            Pace::of(
                A::QUICK && left.is_quick() || B::QUICK && right.is_quick(),
                A::SIZE,
                const { A::NEEDS.calls_rust() },
            ),
            #[inline(always)]
            move || self.0.meaning(&{ left }, COMMAND),
            #[inline(always)]
            move || self.1.meaning(&{ right }, COMMAND),
        )?;
        demand.value::<Unit>(())
    }
}

/// Constructs that evaluate their second part, and hand the value to their first.
macro_rules! hands_over {
    ($($name:ident $step:literal),*) => {$(
        impl<T: Type, P: Term, V: Term> Term for $name<T, P, V> {
            #[dissolve]
            fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
                let value: ValueIn<T, E> = self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
                E::Meter::step($step);
                self.0.meaning(env, Apply(DomainIn::<T, E>::hold(&value), demand))
            }
        }
    )*};
}

hands_over!(Assignment ":=", Raise "raise");

impl<C: Term, Body: Term> Term for While<C, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        loop {
            let condition: bool = self.0.meaning(env, BOOL)?;
            E::Meter::step("while");
            if !condition {
                return demand.value::<Unit>(());
            }
            self.1.meaning(env, COMMAND)?;
            E::Meter::poll()?;
        }
    }
}

#[inline(always)]
fn end_of_strip(from: i64, to: i64) -> i64 {
    to.min(from.saturating_add(STRIP as i64))
}

impl<X: Name, From: Term, To: Term, Body: Term> Term for For<X, From, To, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let (mut from, to): (i64, i64) = (self.0.meaning(env, INT)?, self.1.meaning(env, INT)?);
        let mut end: i64 = if E::Meter::POLLS && Body::QUICK { end_of_strip(from, to) } else { to };
        // Short loops that call each other could add up to a long time with no poll.
        if const { E::Meter::POLLS && Body::QUICK } && (cfg!(debug_assertions) || !env.is_quick()) {
            E::Meter::poll()?;
        }
        loop {
            for counter in from..end {
                if const { !Body::QUICK } {
                    E::Meter::poll()?;
                }
                E::Meter::step("for");
                self.2.meaning(&bind::<X, _, _>(Copied(counter), env), COMMAND)?;
            }
            if end == to {
                break;
            }
            E::Meter::poll()?;
            (from, end) = (end, end_of_strip(end, to));
        }
        demand.value::<Unit>(())
    }
}

/// Where an exception leaves its payload. Its address tells it from every other handler.
struct Handler<D: Domain>(Cell<Option<D::Value>>);

impl<D: Domain> Handler<D> {
    #[dissolve]
    fn new() -> Self {
        Self(Cell::new(None))
    }

    #[dissolve]
    fn address(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

/// As a procedure, an exception's name raises it.
impl<D: Domain> Procedure for &Handler<D> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, payload: A, _: K) -> Outcome<K::Answer> {
        self.0.set(Some(read::<D>(payload)?));
        Err(Reason::Raised(self.address()).stop())
    }
}

impl<D: Domain> Meaning for &Handler<D> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.procedure(self)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        true
    }
}

impl<X: Name, Y: Name, T: Type, Body: Term, Catch: Term> Term for Try<X, Y, T, Body, Catch> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let handler: Handler<DomainIn<T, E>> = Handler::new();
        if let Err(stop) = self.0.meaning(&bind::<X, _, _>(&handler, env), COMMAND) {
            stop.catch(handler.address())?;
            if let Some(payload) = handler.0.take() {
                self.1.meaning(&bind::<Y, _, _>(DomainIn::<T, E>::hold(&payload), env), COMMAND)?;
            }
        }
        demand.value::<Unit>(())
    }
}

impl<X: Name, Body: Term> Term for Loop<X, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let handler: Handler<Unit> = Handler::new();
        let exit: Applied<&Handler<Unit>, Copied<()>> = Applied(&handler, Copied(()));
        loop {
            E::Meter::poll()?;
            E::Meter::step("loop");
            if let Err(stop) = self.0.meaning(&bind::<X, _, _>(exit, env), COMMAND) {
                stop.catch(handler.address())?;
                return demand.value::<Unit>(());
            }
        }
    }
}
