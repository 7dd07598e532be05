//! Exceptions, and the other ways to leave a command early.

use super::vocabulary::*;
use crate::domain::{Applied, ill_typed, read};
use crate::runtime::stop::Address;
use crate::runtime::trusted::are_one;
use crate::terms::{Escape, Leave, Loop, Raise, Try};
use crate::types::kind::{self, Is};
use std::cell::Cell;
use std::ptr::NonNull;

/// Where an exception leaves its payload. Its address tells it from every other handler.
struct Handler<D: Domain>(Cell<Option<D::Value>>);

impl<D: Domain> Handler<D> {
    #[dissolve]
    fn new() -> Self {
        Self(Cell::new(None))
    }

    #[dissolve]
    fn address(&self) -> Address {
        NonNull::from(self).addr()
    }

    /// The payload, if the exception is this one.
    #[dissolve]
    fn catch(&self, stop: Stop) -> Outcome<D::Value> {
        attempt!(stop.catch(self.address()));
        if const { are_one::<D, Unit>() } {
            return Ok(D::initial());
        }
        let Some(payload) = self.0.take() else { ill_typed() };
        Ok(payload)
    }
}

/// As a procedure, an exception's name raises it.
impl<D: Domain> Procedure for &Handler<D> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, payload: A, _: K) -> Outcome<K::Answer> {
        let payload: D::Value = attempt!(read::<D>(payload));
        // The address escapes, so the optimiser would keep even a store that says nothing.
        if const { !are_one::<D, Unit>() } {
            self.0.set(Some(payload));
        }
        Err(Stop::raised(self.address()))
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

impl<T: Type, P: Term, V: Term> Term for Raise<T, P, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let value: ValueIn<T, E> = self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        E::Meter::step("raise");
        self.0.meaning(env, Apply(DomainIn::<T, E>::hold(&value), demand))
    }
}

impl<X: Name, Y: Name, T: Type, Body: Term, Catch: Term> Term for Try<X, Y, T, Body, Catch> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let handler: Handler<DomainIn<T, E>> = Handler::new();
        if let Err(stop) = self.0.meaning(&bind::<X, _, _>(&handler, env), COMMAND) {
            let payload: ValueIn<T, E> = attempt!(handler.catch(stop));
            self.1.meaning(&bind::<Y, _, _>(DomainIn::<T, E>::hold(&payload), env), COMMAND)?;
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
                attempt!(handler.catch(stop));
                return demand.value::<Unit>(());
            }
        }
    }
}

impl<X: Name, T: Type, Body: Term, S: Site> Term for Escape<X, T, Body, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let handler: Handler<DomainIn<T, E>> = Handler::new();
        let result: ValueIn<T, E> = match self.0.meaning(&bind::<X, _, _>(&handler, env), COMMAND) {
            Err(stop) => attempt!(handler.catch(stop)),
            Ok(()) if const { Is::<T, kind::Comm>::VALUE } => DomainIn::<T, E>::initial(),
            Ok(()) => return Err(no_result(&{ self.1 })),
        };
        demand.value::<DomainIn<T, E>>(result)
    }
}

#[cold]
#[inline(never)]
fn no_result(site: &dyn Located) -> Stop {
    Stop::fault(FaultKind::Assertion, site, format_args!("the block ended with no result"))
}

/// Only [`Escape`] binds a name of this type, so it is a handler, which reads its argument once.
impl<K: Term, P: Term> Term for Leave<K, P> {
    #[dissolve]
    fn meaning<E: Env, Rest: Demand>(&self, env: &E, demand: Rest) -> Outcome<Rest::Answer> {
        self.0.meaning(env, Apply(Closure(&self.1, env), demand))
    }
}
