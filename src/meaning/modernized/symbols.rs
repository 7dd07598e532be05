//! The classes and fluids of `ma!`.

use super::control::evaluated;
use crate::domain::{Node, Opaque, ill_typed, read};
use crate::label::{NoneLabel, SomeLabel};
use crate::meaning::vocabulary::*;
use crate::runtime::fluids::Fluids;
use crate::runtime::symbol::Symbol;
use crate::terms::{Classification, Declassification, Generation, Lookup, Put};
use crate::types::Classified;

#[dissolve]
fn symbol(term: &impl Term, env: &impl Env) -> Outcome<Symbol> {
    read::<Opaque<Symbol>>(Closure(term, env))
}

impl<T> Term for Generation<T> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        E::Meter::step("symbol");
        demand.value::<Opaque<Symbol>>(Symbol::fresh())
    }
}

impl<T: Type, C: Term, V: Term> Term for Classification<T, C, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let class: Symbol = symbol(&self.0, env)?;
        let value: ValueIn<T, E> = read::<DomainIn<T, E>>(Closure(&self.1, env))?;
        demand.value::<DomainIn<Classified, E>>((class, Node::new(value)))
    }
}

impl<T: Type, C: Term, V: Term> Term for Declassification<T, C, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let wanted: Symbol = symbol(&self.0, env)?;
        let (class, payload) = read::<DomainIn<Classified, E>>(Closure(&self.1, env))?;
        E::Meter::step("isin");
        if class != wanted {
            return demand.variant::<NoneLabel, _>(Copied(()));
        }
        let value: &ValueIn<T, E> = payload.get().unwrap_or_else(|| ill_typed());
        demand.variant::<SomeLabel, _>(DomainIn::<T, E>::hold(value))
    }
}

impl<U: Type, T: Type, A: Term, V: Term, Body: Term> Term for Put<U, T, A, V, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let fluid: Symbol = symbol(&self.0, env)?;
        let value: ValueIn<U, E> = read::<DomainIn<U, E>>(Closure(&self.1, env))?;
        E::Meter::step("put");
        let outside: Fluids = Fluids::in_force();
        outside.with(fluid, value).enter(|| {
            evaluated::<T, E, _>(Closure(&self.2, env), demand, |rest| outside.enter(rest))
        })
    }
}

impl<T: Type, A: Term, S: Site> Term for Lookup<T, A, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let fluid: Symbol = symbol(&self.0, env)?;
        E::Meter::step("get");
        let value: Option<ValueIn<T, E>> = Fluids::in_force().get(fluid).cloned();
        let unbound =
            || Stop::fault(FaultKind::Unbound, &{ self.1 }, format_args!("no `put` is around it"));
        demand.value::<DomainIn<T, E>>(value.ok_or_else(unbound)?)
    }
}
