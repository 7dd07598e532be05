//! Free assignables. One is a cell on the heap, and so is a reference to it.

use super::commands::done;
use super::vocabulary::*;
use crate::domain::heap::{Actions, Cells};
use crate::runtime::heap::Mutable;
use crate::terms::heap::{Benign, Declaration, Get, SameReference, Set};

#[dissolve]
fn cell<T: Type>(reference: &impl Term, env: &impl Env) -> Outcome<Mutable<ValueOf<T>>> {
    evaluate::<Cells<DomainOf<T>>>(reference, env)
}

impl<X: Name, T: Type, V: Term, Body: Term> Term for Declaration<X, T, V, Body> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let cell: Mutable<ValueOf<T>> = Mutable::new(evaluate::<DomainOf<T>>(&self.0, env)?);
        self.1.meaning(&bind::<X, _, _>(Cells::<DomainOf<T>>::hold(&cell), env), demand)
    }
}

impl<T: Type, R: Term> Term for Get<T, R> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        done::<DomainOf<T>, K>(cell::<T>(&self.0, env)?.get(), demand)
    }
}

impl<T: Type, R: Term, V: Term> Term for Set<T, R, V> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let target: Mutable<ValueOf<T>> = cell::<T>(&self.0, env)?;
        let value: ValueOf<T> = evaluate::<DomainOf<T>>(&self.1, env)?;
        E::Meter::step(":=");
        target.set(value.clone());
        done::<DomainOf<T>, K>(value, demand)
    }
}

impl<T: Type, A: Term, B: Term> Term for SameReference<T, A, B> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let same: bool = cell::<T>(&self.0, env)?.is(&cell::<T>(&self.1, env)?);
        E::Meter::step("same");
        demand.value::<Word<bool>>(same)
    }
}

impl<T: Type, M: Term> Term for Benign<T, M> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<DomainOf<T>>(evaluate::<Actions<DomainOf<T>>>(&self.0, env)?.run()?)
    }
}
