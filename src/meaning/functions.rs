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
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        E::Binds::<X>::find::<X, E>(env).meet(demand)
    }

    #[dissolve]
    fn direct<'a, E: Env + 'a, F: Family>(&self, env: &E) -> Option<F::Of<'a>> {
        E::Binds::<X>::find::<X, E>(env).direct::<F>()
    }
}

impl<X: Name, T, Body: Term> Term for Lambda<X, T, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

impl<X: Name, T, Body: Term, E: Env> Procedure for Closure<'_, Lambda<X, T, Body>, E> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        self.0.0.meaning(&bind::<X, _, _>(argument, self.1), rest)
    }
}

impl<X: Name, T: Type, Body: Term> Term for ValLambda<X, T, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

/// By name, a procedure is entered only with all its arguments, so its body starts to run now.
impl<X: Name, T: Type, Body: Term, E: Env> Procedure for Closure<'_, ValLambda<X, T, Body>, E> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        evaluate::<X, T, _, _, _, _>(argument, &self.0.0, self.1, rest)
    }
}

impl<T: Type, Free: Trim, F: Term, A: Term> Term for Application<T, Free, F, A> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        T::Unevaluated::<E::Types>::supply(
            Closure(&self.0, env),
            Argument(Closure(&self.1, &Free::trim(env))),
            demand,
        )
    }
}

/// The largest argument that is always copied to each use of its parameter.
const SMALL_ARGUMENT: usize = 12;

/// An argument passed by name. Copying every one could double the code at each nested call.
#[derive(Clone, Copy)]
struct Argument<C>(C);

impl<P: Term, E: Env> Meaning for Argument<Closure<'_, P, E>> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        #[inline]
        fn as_the_optimiser_likes<K: Demand>(
            argument: impl Meaning,
            demand: K,
        ) -> Outcome<K::Answer> {
            argument.meet(demand)
        }

        if P::SIZE <= SMALL_ARGUMENT {
            self.0.meet(demand)
        } else {
            as_the_optimiser_likes(self.0, demand)
        }
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        self.0.is_quick()
    }

    #[dissolve]
    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        self.0.direct::<F>()
    }
}

impl<IsDisjoint, A: Term, B: Term> Term for Pairing<IsDisjoint, A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.pair(Closure(&self.0, env), Closure(&self.1, env))
    }
}

impl<IsSecond: Bool, P: Term> Term for Projection<IsSecond, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        choose!(IsSecond, self.0.meaning(env, Second(demand)), self.0.meaning(env, First(demand)))
    }
}

/// Constructs that change only the type.
macro_rules! transparent {
    ($($name:ident<$($param:ident),*>),*) => {$(
        impl<$($param,)* P: Term> Term for $name<$($param,)* P> {
            #[dissolve]
            fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
                self.0.meaning(env, demand)
            }
        }
    )*};
}

transparent! { Promotion<>, Dereference<>, Sealing<T>, Return<>, Reference<> }

/// A type argument travels as a demand, ahead of the others.
impl<T: Type, P: Term> Term for Instantiation<T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, At::<DomainIn<T, E>, K>(demand, PhantomData))
    }
}

impl<T: Type, P: Term> Term for Generalization<T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.generic(Closure(self, env))
    }
}

impl<T: Type, P: Term, E: Env> Generic for Closure<'_, Generalization<T, P>, E> {
    #[dissolve]
    fn instance<D: Domain, K: Demand>(self, rest: K) -> Outcome<K::Answer> {
        self.0
            .0
            .meaning(&Instantiated::<HCons<(T::Label, D), E::Types>, E>(*self.1, PhantomData), rest)
    }
}
