//! Sequences.

use super::arrays::{Element, offset, out_of_range};
use super::vocabulary::*;
use crate::domain::{Along, Change, Edit, List, Path, borrow_items, ill_typed};
use crate::operator::Sequences;
use crate::terms::{Index, Pop, Push, Singleton, Snapshot};
use std::cell::Cell;

impl<T: Type, V: Term> Term for Singleton<T, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let element: ValueIn<T, E> = self.0.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        demand.value::<List<DomainIn<T, E>>>(vec![element])
    }
}

impl<T: Type, P: Term> Term for Snapshot<T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let copy: Vec<ValueIn<T, E>> =
            borrow_items::<DomainIn<T, E>, _>(Closure(&self.0, env), &|items| Ok(items.to_vec()))?;
        E::Meter::step("seq");
        demand.value::<List<DomainIn<T, E>>>(copy)
    }
}

/// The way to the element at a position.
struct ToElement<D, S>(i64, S, PhantomData<D>);

/// The changes of `push` and `pop`.
struct Pushing<'a, D: Domain>(&'a Cell<Option<D::Value>>);
#[derive(Clone, Copy)]
struct Popping<S>(S);

copy!([D, S: Copy] ToElement<D, S>, [D: Domain] Pushing<'_, D>);

impl<D: Domain, S: Site> Path for ToElement<D, S> {
    type Whole = List<D>;
    type Part = D;

    #[dissolve]
    fn read<K: Demand>(self, sequence: impl Meaning, demand: K) -> Outcome<K::Answer> {
        sequence.meet(Element(self.0, self.1, demand))
    }

    #[dissolve]
    fn follow(self, items: &mut Vec<D::Value>) -> Outcome<&mut D::Value> {
        let len: usize = items.len();
        match items.get_mut(offset(self.0)) {
            Some(element) => Ok(element),
            None => Err(out_of_range(&{ self.1 }, "index", self.0, len)),
        }
    }
}

impl<T: Type, P: Term, V: Term, S: Site> Term for Index<Sequences<T>, P, V, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let path: ToElement<DomainIn<T, E>, S> =
            ToElement(attempt!(self.1.meaning(env, Ordinal)), self.2, PhantomData);
        Along(Closure(&self.0, env), path).meet(demand)
    }
}

impl<D: Domain> Change<List<D>> for Pushing<'_, D> {
    #[dissolve]
    fn apply(self, items: &mut Vec<D::Value>) -> Outcome<()> {
        let Some(element) = self.0.take() else { ill_typed() };
        items.push(element);
        Ok(())
    }
}

impl<T: Type, P: Term, V: Term> Term for Push<T, P, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let element: Cell<Option<ValueIn<T, E>>> =
            Cell::new(Some(attempt!(self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData)))));
        E::Meter::step("push");
        let push: Pushing<'_, DomainIn<T, E>> = Pushing(&element);
        self.0.meaning(env, Edit::<List<DomainIn<T, E>>, _>(push, PhantomData))?;
        demand.value::<Unit>(())
    }
}

impl<D: Domain, S: Site> Change<List<D>> for Popping<S> {
    #[dissolve]
    fn apply(self, items: &mut Vec<D::Value>) -> Outcome<()> {
        match items.pop() {
            Some(_) => Ok(()),
            None => Err(Stop::fault(FaultKind::Index, &{ self.0 }, format_args!("pop, length 0"))),
        }
    }
}

impl<T: Type, P: Term, S: Site> Term for Pop<T, P, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        E::Meter::step("pop");
        self.0.meaning(env, Edit::<List<DomainIn<T, E>>, _>(Popping(self.1), PhantomData))?;
        demand.value::<Unit>(())
    }
}
