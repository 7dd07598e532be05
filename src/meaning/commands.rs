//! Commands.

use super::parallel_loops::Fold;
use super::vocabulary::*;
use crate::domain::{Object, Store};
use crate::terms::{Assertion, Assignment, Parallel, Sequence, Skip};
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

impl<T: Type, P: Term, V: Term> Term for Assignment<T, P, V> {
    const FOLD: Fold = V::FOLD.assigned_to::<P>();

    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        if const { DomainIn::<T, E>::IS_CHEAP } {
            let value: ValueIn<T, E> =
                attempt!(self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData)));
            E::Meter::step(":=");
            return self.0.meaning(env, Apply(DomainIn::<T, E>::hold(&value), demand));
        }
        let () = attempt!(only_if!(!DomainIn::<T, E>::IS_CHEAP, Self::hand_over::<E>, self, env));
        demand.value::<Unit>(())
    }
}

impl<T: Type, P: Term, V: Term> Assignment<T, P, V> {
    const APPENDS: bool =
        V::SIZE > 1 && matches!((P::ROOT, V::ROOT), (Some(target), Some(root)) if target == root);

    /// Assigns a value that is not cheap to copy.
    #[dissolve]
    fn hand_over<E: Env>(&self, env: &E) -> Outcome<()> {
        if const { Self::APPENDS } {
            return only_if!(Self::APPENDS, V::append::<E>, &self.1, env, Closure(&self.0, env));
        }
        let value: Cell<Option<ValueIn<T, E>>> =
            Cell::new(Some(attempt!(self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData)))));
        E::Meter::step(":=");
        self.0.meaning(env, Store::<DomainIn<T, E>>(&value))
    }
}

impl<C: Term, Message: Term, S: Site> Term for Assertion<C, Message, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let holds: bool = attempt!(self.0.meaning(env, BOOL));
        E::Meter::step("assert");
        if holds {
            return demand.value::<Unit>(());
        }
        let message: String = self.1.meaning(env, Read::<Object<String>>(PhantomData))?;
        Err(Stop::fault(FaultKind::Assertion, &{ self.2 }, format_args!("{message}")))
    }
}
