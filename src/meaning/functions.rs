//! Identifiers, procedures, pairs and polymorphism.

use super::declarations::evaluate;
use super::environment::{Instantiated, Lookup};
use super::vocabulary::*;
use crate::domain::{At, First, Generic, Second};
use crate::runtime::trusted::Family;
use crate::terms::{
    Application, Dereference, Generalization, Instantiation, Lambda, Mention, Pairing, Projection,
    Promotion, Reference, Return, Sealing, ValLambda,
};
use frunk_core::hlist::HCons;

impl<X: Name> Term for Mention<X> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        E::Binds::<X>::find::<X, E>(env).meet(demand)
    }

    #[inline]
    fn direct<'a, E: Env + 'a, F: Family>(&self, env: &E) -> Option<F::Of<'a>> {
        E::Binds::<X>::find::<X, E>(env).direct::<F>()
    }
}

impl<X: Name, T, Body: Term> Term for Lambda<X, T, Body> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

impl<X: Name, T, Body: Term, E: Env> Procedure for Closure<'_, Lambda<X, T, Body>, E> {
    #[inline]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        self.0.0.meaning(&bind::<X, _, _>(argument, self.1), rest)
    }
}

impl<X: Name, T: Type, Body: Term> Term for ValLambda<X, T, Body> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

/// By name, a procedure is entered only with all its arguments, so its body starts to run now.
impl<X: Name, T: Type, Body: Term, E: Env> Procedure for Closure<'_, ValLambda<X, T, Body>, E> {
    #[inline]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        evaluate::<X, T, _, _, _, _>(argument, &self.0.0, self.1, rest)
    }
}

impl<Free: Trim, F: Term, A: Term> Term for Application<Free, F, A> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, Apply(Closure(&self.1, &Free::trim(env)), demand))
    }
}

impl<IsDisjoint, A: Term, B: Term> Term for Pairing<IsDisjoint, A, B> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.pair(Closure(&self.0, env), Closure(&self.1, env))
    }
}

impl<IsSecond: Bool, P: Term> Term for Projection<IsSecond, P> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        IsSecond::choose(|| self.0.meaning(env, Second(demand)), || self.0.meaning(env, First(demand)))
    }
}

/// Constructs that change only the type.
macro_rules! transparent {
    ($($name:ident<$($param:ident),*>),*) => {$(
        impl<$($param,)* P: Term> Term for $name<$($param,)* P> {
            #[inline]
            fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
                self.0.meaning(env, demand)
            }
        }
    )*};
}

transparent!(Promotion<>, Dereference<>, Sealing<T>, Return<>, Reference<>);

/// A type argument travels as a demand, ahead of the others.
impl<T: Type, P: Term> Term for Instantiation<T, P> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, At::<DomainIn<T, E>, K>(demand, PhantomData))
    }
}

impl<T: Type, P: Term> Term for Generalization<T, P> {
    #[inline]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.generic(Closure(self, env))
    }
}

impl<T: Type, P: Term, E: Env> Generic for Closure<'_, Generalization<T, P>, E> {
    #[inline]
    fn instance<D: Domain, K: Demand>(self, rest: K) -> Outcome<K::Answer> {
        let env: Instantiated<HCons<(T::Label, D), E::Types>, E> = Instantiated(*self.1, PhantomData);
        self.0.0.meaning(&env, rest)
    }
}
