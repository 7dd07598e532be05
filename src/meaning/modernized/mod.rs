//! Modernized Algol. A command is run by demanding its result, a `cmd` value is
//! a function of `()`, and an assignable is an array of one element.

mod control;
mod symbols;
mod tabulation;

use crate::domain::{Elements, force, ill_typed, read};
use crate::logic::And;
use crate::meaning::vocabulary::*;
use crate::runtime::fluids::Fluids;
use crate::terms::{
    Activation, Declaration, Encapsulation, Forced, Get, ParBind, SameReference, Set, StrictPair,
    Then,
};
use crate::types::kind::IsData;
use std::cell::Cell;

/// What to do with two values.
trait Consumer: Copy {
    type Answer;

    fn consume(self, first: impl Meaning, second: impl Meaning) -> Outcome<Self::Answer>;
}

/// Runs `$scope` with `$value` as the value of the meaning `$expression`, of type `$of`.
macro_rules! with_value {
    ($expression:expr, $of:ty, |$value:ident| $scope:expr) => {
        choose!(
            IsData<$of>,
            {
                let stored: ValueIn<$of, E> = read::<DomainIn<$of, E>>($expression)?;
                let $value = DomainIn::<$of, E>::hold(&stored);
                $scope
            },
            force::<DomainIn<$of, E>, _>($expression, |$value| $scope),
        )
    };
}

#[dissolve]
fn in_order<T: Type, U: Type, E: Env, C: Consumer>(
    first: impl Meaning,
    second: impl Meaning,
    consumer: C,
) -> Outcome<C::Answer> {
    with_value!(first, T, |first| with_value!(second, U, |second| consumer.consume(first, second)))
}

#[derive(Clone, Copy)]
struct Pairwise<K>(K);

impl<K: Demand> Consumer for Pairwise<K> {
    type Answer = K::Answer;

    #[dissolve]
    fn consume(self, first: impl Meaning, second: impl Meaning) -> Outcome<K::Answer> {
        self.0.pair(first, second)
    }
}

impl<T: Type, U: Type, A: Term, B: Term> Term for StrictPair<T, U, A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        in_order::<T, U, E, _>(Closure(&self.0, env), Closure(&self.1, env), Pairwise(demand))
    }
}

impl<T: Type, P: Term> Term for Forced<T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<DomainIn<T, E>>(read::<DomainIn<T, E>>(Closure(&self.0, env))?)
    }
}

/// The body of a `par`, waiting for the values of `X` and `Y`.
struct Scope<X, Y, Body, K>(Body, K, PhantomData<(X, Y)>);

copy!([X, Y, Body: Copy, K: Copy] Scope<X, Y, Body, K>);

impl<X: Name, Y: Name, Body: Term, E: Env, K: Demand> Consumer
    for Scope<X, Y, Closure<'_, Body, E>, K>
{
    type Answer = K::Answer;

    #[dissolve]
    fn consume(self, first: impl Meaning, second: impl Meaning) -> Outcome<K::Answer> {
        let Self(Closure(body, env), demand, _) = self;
        body.meaning(&bind::<Y, _, _>(second, &bind::<X, _, _>(first, env)), demand)
    }
}

impl<X: Name, Y: Name, T: Type, U: Type, FreeA: Trim, FreeB: Trim, A: Term, B: Term, Body: Term>
    Term for ParBind<X, Y, T, U, FreeA, FreeB, A, B, Body>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let trimmed: (FreeA::Trimmed<E>, FreeB::Trimmed<E>) = (FreeA::trim(env), FreeB::trim(env));
        let left: Closure<'_, A, FreeA::Trimmed<E>> = Closure(&self.0, &trimmed.0);
        let right: Closure<'_, B, FreeB::Trimmed<E>> = Closure(&self.1, &trimmed.1);
        let scope: Scope<X, Y, _, K> = Scope(Closure(&self.2, env), demand, PhantomData);
        choose!(
            And<IsData<T>, IsData<U>>,
            {
                let (first, second) = (&Cell::new(None), &Cell::new(None));
                let fluids: &Fluids = &Fluids::in_force();
                E::Meter::both(
                    Pace::of(
                        left.is_quick() || right.is_quick(),
                        A::SIZE,
                        const { A::NEEDS.calls_rust() },
                    ),
                    move || read::<DomainIn<T, E>>(left).map(|value| first.set(Some(value))),
                    move || {
                        fluids
                            .enter(|| read::<DomainIn<U, E>>(right))
                            .map(|value| second.set(Some(value)))
                    },
                )?;
                let Some((first, second)) = first.take().zip(second.take()) else { ill_typed() };
                scope.consume(DomainIn::<T, E>::hold(&first), DomainIn::<U, E>::hold(&second))
            },
            // A closure lives on the stack of the thread that made it.
            in_order::<T, U, E, _>(left, right, scope),
        )
    }
}

impl<M: Term> Term for Encapsulation<M> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

impl<M: Term, E: Env> Procedure for Closure<'_, Encapsulation<M>, E> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, _unit: A, rest: K) -> Outcome<K::Answer> {
        self.0.0.meaning(self.1, rest)
    }
}

impl<V: Term> Term for Activation<V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, Apply(Copied(()), demand))
    }
}

impl<T: Type, M: Term, N: Term> Term for Then<T, M, N> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        self.1.meaning(env, demand)
    }
}

impl<X: Name, T: Type, V: Term, Body: Term> Term for Declaration<X, T, V, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let value: ValueIn<T, E> = self.0.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        // The byte gives even an empty value an address of its own, for `same`.
        let mut padded: ([ValueIn<T, E>; 1], u8) = ([value], 0);
        let assignable: Elements<'_, DomainIn<T, E>> = Elements(Slots::new(&mut padded.0));
        self.1.meaning(&bind::<X, _, _>(assignable, env), demand)
    }
}

/// Meet `K` with the assignable that a reference is to.
#[derive(Clone, Copy)]
struct Target<K>(K);

impl<K: Demand> Demand for Target<K> {
    type Answer = K::Answer;

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<K::Answer> {
        self.0.variable::<D>(slots.at(0).unwrap_or_else(|| ill_typed()))
    }
}

impl<V: Term> Term for Get<V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, Target(demand))
    }
}

impl<T: Type, R: Term, V: Term> Term for Set<T, R, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let value: ValueIn<T, E> = self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        E::Meter::step(":=");
        self.0.meaning(env, Target(Apply(DomainIn::<T, E>::hold(&value), COMMAND)))?;
        demand.value::<DomainIn<T, E>>(value)
    }
}

#[derive(Clone, Copy)]
struct Address;

impl Demand for Address {
    type Answer = usize;

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<usize> {
        Ok(slots.address())
    }
}

impl<A: Term, B: Term> Term for SameReference<A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let same: bool = self.0.meaning(env, Address)? == self.1.meaning(env, Address)?;
        E::Meter::step("same");
        demand.value::<Word<bool>>(same)
    }
}
