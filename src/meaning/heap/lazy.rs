//! Suspensions, futures and streams.

use super::vocabulary::*;
use crate::domain::heap::{Streams, Thunks};
use crate::runtime::heap::{Routine, Stream, suspend};
use crate::terms::heap::{Delay, Force, Generator, Head, Promise, Suspension, Tail};

impl<T: Type, Kept: Keeps, Body: Term + Value, S: Site> Term for Delay<T, Kept, Body, S> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let body = enclose::<Unnamed, Thunks<DomainOf<T>>, DomainOf<T>, Kept, E>(&self.0, env)?;
        demand.value::<Thunks<DomainOf<T>>>(suspend(body, self.1))
    }
}

impl<X: Name, T: Type, Kept: Keeps, Body: Term + Value, S: Site> Term
    for Suspension<X, T, Kept, Body, S>
{
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let body = enclose::<X, Thunks<DomainOf<T>>, DomainOf<T>, Kept, E>(&self.0, env)?;
        demand.value::<Thunks<DomainOf<T>>>(suspend(body, self.1))
    }
}

/// The sequential dynamics: on another thread, a future could race with a benign effect.
impl<T: Type, V: Term> Term for Promise<T, V> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let value: ValueOf<T> = evaluate::<DomainOf<T>>(&self.0, env)?;
        demand.value::<Thunks<DomainOf<T>>>(Routine::new(move |()| Ok(value.clone())))
    }
}

impl<T: Type, IsFuture, V: Term> Term for Force<T, IsFuture, V> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let value: ValueOf<T> = evaluate::<Thunks<DomainOf<T>>>(&self.0, env)?.call(())?;
        E::Meter::step("force");
        demand.value::<DomainOf<T>>(value)
    }
}

impl<
    X: Name,
    Y: Name,
    State: Type,
    T: Type,
    ByHead: Keeps,
    ByTail: Keeps,
    V: Term,
    P: Term + Value,
    Q: Term + Value,
    S: Site,
> Term for Generator<X, Y, State, T, ByHead, ByTail, V, P, Q, S>
{
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<Streams<DomainOf<T>>>(Stream::generate(
            evaluate::<DomainOf<State>>(&self.0, env)?,
            enclose::<X, DomainOf<State>, DomainOf<T>, ByHead, E>(&self.1, env)?,
            enclose::<Y, DomainOf<State>, DomainOf<State>, ByTail, E>(&self.2, env)?,
            self.3,
        ))
    }
}

impl<T: Type, V: Term> Term for Head<T, V> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let stream: Stream<ValueOf<T>> = evaluate::<Streams<DomainOf<T>>>(&self.0, env)?;
        E::Meter::step("hd");
        demand.value::<DomainOf<T>>(stream.head.call(())?)
    }
}

impl<T: Type, V: Term> Term for Tail<T, V> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let stream: Stream<ValueOf<T>> = evaluate::<Streams<DomainOf<T>>>(&self.0, env)?;
        E::Meter::step("tl");
        demand.value::<Streams<DomainOf<T>>>(stream.tail.call(())?)
    }
}
