//! The exceptions and continuations of `ma!`.
//!
//! A closure is handed to its user inside the frames that made it. So a `try` must know when its
//! body has given one, and only data may come out of a `letcc`.

use crate::domain::{force, ill_typed, read};
use crate::logic::Or;
use crate::meaning::vocabulary::*;
use crate::runtime::fault::Position;
use crate::runtime::stop::{Catcher, Reason, Thrown};
use crate::terms::{Handling, Letcc, Raising, Throw};
use crate::types::Classified;
use crate::types::kind::{self, Is, IsData};
use std::any::Any;
use std::cell::Cell;

fn thrown(to: Catcher, payload: impl Any + Send, from: Position) -> Stop {
    Reason::Thrown(Box::new(Thrown { to, payload: Box::new(payload), from })).stop()
}

fn caught<T: Any>(stop: Stop, catcher: Catcher) -> Outcome<T> {
    Ok(*stop.catch_thrown(catcher)?.downcast().unwrap_or_else(|_| ill_typed()))
}

/// Runs a phrase of type `T`, and then has `around` run what meets the demand with its value.
#[dissolve]
pub(super) fn evaluated<T: Type, E: Env, K: Demand>(
    phrase: impl Meaning,
    demand: K,
    around: impl Fn(&dyn Fn() -> Outcome<K::Answer>) -> Outcome<K::Answer>,
) -> Outcome<K::Answer> {
    choose!(
        Or<IsData<T>, Is<T, kind::Returns>>,
        {
            let value: Cell<Option<ValueIn<T, E>>> =
                Cell::new(Some(read::<DomainIn<T, E>>(phrase)?));
            around(&|| demand.value::<DomainIn<T, E>>(value.take().unwrap_or_else(|| ill_typed())))
        },
        force::<DomainIn<T, E>, _>(phrase, |closure| around(&|| closure.meet(demand))),
    )
}

impl<T, V: Term, S: Site> Term for Raising<T, V, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, _: K) -> Outcome<K::Answer> {
        let payload: ValueIn<Classified, E> =
            read::<DomainIn<Classified, E>>(Closure(&self.0, env))?;
        E::Meter::step("raise");
        Err(thrown(Catcher::Handler, payload, self.1.position()))
    }
}

impl<X: Name, T: Type, Body: Term, Catch: Term> Term for Handling<X, T, Body, Catch> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        E::Meter::expect_recovery();
        let has_ended: Cell<bool> = Cell::new(false);
        let outcome: Outcome<K::Answer> =
            evaluated::<T, E, _>(Closure(&self.0, env), demand, |rest| {
                has_ended.set(true);
                rest()
            });
        match outcome {
            Err(stop) if !has_ended.get() => {
                let payload: ValueIn<Classified, E> = caught(stop, Catcher::Handler)?;
                let held = DomainIn::<Classified, E>::hold(&payload);
                self.1.meaning(&bind::<X, _, _>(held, env), demand)
            }
            outcome => outcome,
        }
    }
}

/// As a procedure, it throws its argument, of domain `D`, to the frame that has this byte.
struct Continuation<'a, D>(&'a u8, PhantomData<D>);

copy!([D] Continuation<'_, D>);

impl<D> Continuation<'_, D> {
    #[dissolve]
    fn catcher(self) -> Catcher {
        Catcher::Continuation(std::ptr::from_ref(self.0).addr())
    }
}

impl<D: Domain> Meaning for Continuation<'_, D> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.procedure(self)
    }
}

impl<D: Domain> Procedure for Continuation<'_, D> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, payload: A, _: K) -> Outcome<K::Answer> {
        // It is always caught, so no fault shows this position.
        Err(thrown(self.catcher(), read::<D>(payload)?, Position::default()))
    }
}

impl<X: Name, T: Type, Body: Term> Term for Letcc<X, T, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        E::Meter::expect_recovery();
        let frame: u8 = 0;
        let exit: Continuation<'_, DomainIn<T, E>> = Continuation(&frame, PhantomData);
        let result: ValueIn<T, E> =
            read::<DomainIn<T, E>>(Closure(&self.0, &bind::<X, _, _>(exit, env)))
                .or_else(|stop| caught(stop, exit.catcher()))?;
        demand.value::<DomainIn<T, E>>(result)
    }
}

impl<T, Exit: Term, V: Term> Term for Throw<T, Exit, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, _: K) -> Outcome<K::Answer> {
        E::Meter::step("throw");
        self.0.meaning(env, Apply(Closure(&self.1, env), COMMAND))?;
        ill_typed()
    }
}
