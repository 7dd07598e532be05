//! Commands. Reading one takes the steps that it can take alone, and gives what is left to do.

use super::vocabulary::*;
use crate::domain::heap::{Actions, Commands};
use crate::runtime::heap::Routine;
use crate::runtime::processes::{Acting, Command};
use crate::runtime::trusted::are_one;
use crate::terms::heap::{Activation, Bind, Encapsulation, Return, Then, While};

/// Meets the demand with a command that has already come to its result.
#[dissolve]
pub(super) fn done<D: Domain, K: Demand>(result: D::Value, demand: K) -> Outcome<K::Answer> {
    demand.value::<Actions<D>>(Acting::done(result))
}

#[dissolve]
fn delayed<D: Domain, Kept: Keeps, E: Env>(
    command: &(impl Term + Value),
    env: &E,
) -> Outcome<Command<D::Value>> {
    enclose::<Unnamed, Unit, Actions<D>, Kept, E>(command, env)
}

/// `first`, and then `rest` with its result.
fn chained<A: Domain, B: Domain>(
    first: Acting<A::Value>,
    rest: Routine<A::Value, Acting<B::Value>>,
) -> Acting<B::Value> {
    first.then(move |result| rest.call(result))
}

impl<T: Type, Kept: Keeps, M: Term + Value> Term for Encapsulation<T, Kept, M> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<Commands<DomainOf<T>>>(delayed::<DomainOf<T>, Kept, E>(&self.0, env)?)
    }
}

impl<T: Type, V: Term> Term for Activation<T, V> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let command: Command<ValueOf<T>> = evaluate::<Commands<DomainOf<T>>>(&self.0, env)?;
        demand.value::<Actions<DomainOf<T>>>(Acting::start(command))
    }
}

impl<T: Type, V: Term> Term for Return<T, V> {
    const IS_IDLE: bool = V::QUICK && V::SIZE == 1 && V::NAMES == 0;

    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        done::<DomainOf<T>, K>(evaluate::<DomainOf<T>>(&self.0, env)?, demand)
    }
}

impl<X: Name, T: Type, U: Type, Kept: Keeps, M: Term, N: Term + Value> Term
    for Bind<X, T, U, Kept, M, N>
{
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<Actions<DomainOf<U>>>(chained::<DomainOf<T>, DomainOf<U>>(
            evaluate::<Actions<DomainOf<T>>>(&self.0, env)?,
            enclose::<X, DomainOf<T>, Actions<DomainOf<U>>, Kept, E>(&self.1, env)?,
        ))
    }
}

impl<T: Type, U: Type, Kept: Keeps, M: Term, N: Term + Value> Term for Then<T, U, Kept, M, N> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        // An `if` with no `else` ends in `ret ()`. A call before that must still be a tail call.
        if const { N::IS_IDLE && are_one::<DomainOf<T>, Unit>() && are_one::<DomainOf<U>, Unit>() }
        {
            return demand.value::<Actions<Unit>>(evaluate::<Actions<Unit>>(&self.0, env)?);
        }
        demand.value::<Actions<DomainOf<U>>>(chained::<DomainOf<T>, DomainOf<U>>(
            evaluate::<Actions<DomainOf<T>>>(&self.0, env)?,
            enclose::<Unnamed, DomainOf<T>, Actions<DomainOf<U>>, Kept, E>(&self.1, env)?,
        ))
    }
}

impl<ByTest: Keeps, ByBody: Keeps, M: Term + Value, Body: Term + Value> Term
    for While<ByTest, ByBody, M, Body>
{
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<Actions<Unit>>(Acting::repeat(
            delayed::<Word<bool>, ByTest, E>(&self.0, env)?,
            delayed::<Unit, ByBody, E>(&self.1, env)?,
        )?)
    }
}
