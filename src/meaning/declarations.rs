//! Declarations.

use super::vocabulary::*;
use crate::domain::{FirstOf, Indirect, SecondOf, force, read};
use crate::terms::{Do, Let, LetParts, Mask, New, Val};
use crate::types::kind::IsData;

impl<X: Name, T: Type, Free: Trim, IsShared: Bool, P: Term, Body: Term> Term
    for Let<X, T, Free, IsShared, P, Body>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let trimmed: Free::Trimmed<E> = Free::trim(env);
        let definition: Closure<'_, P, Free::Trimmed<E>> = Closure(&self.0, &trimmed);
        choose!(
            IsShared,
            {
                let shared: Indirect<'_, Signature<P, T, E>> = Indirect(&definition);
                self.1.meaning(&bind::<X, _, _>(shared, env), demand)
            },
            self.1.meaning(&bind::<X, _, _>(definition, env), demand),
        )
    }
}

/// The domain through which the procedure `P`, of type `T`, is called indirectly.
pub(super) type Signature<P, T, E> =
    <<P as crate::terms::Shape>::Strictness as Mask>::Signature<T, <E as Env>::Types>;

impl<X: Name, Y: Name, Free: Trim, P: Term, Body: Term> Term for LetParts<X, Y, Free, P, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let trimmed: Free::Trimmed<E> = Free::trim(env);
        let pair: Closure<'_, P, Free::Trimmed<E>> = Closure(&self.0, &trimmed);
        self.1
            .meaning(&bind::<Y, _, _>(SecondOf(pair), &bind::<X, _, _>(FirstOf(pair), env)), demand)
    }
}

impl<X: Name, T: Type, V: Term, Body: Term> Term for Val<X, T, V, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        evaluate::<X, T, _, _, _, _>(Closure(&self.0, env), &self.1, env, demand)
    }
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
pub(super) use with_value;

/// Runs `body` with `X` bound to the value of `expression`, of type `T`.
#[dissolve]
pub(super) fn evaluate<X: Name, T: Type, M: Meaning, Body: Term, E: Env, K: Demand>(
    expression: M,
    body: &Body,
    env: &E,
    demand: K,
) -> Outcome<K::Answer> {
    with_value!(expression, T, |value| body.meaning(&bind::<X, _, _>(value, env), demand))
}

impl<X: Name, T: Type, V: Term, Body: Term> Term for New<X, T, V, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let mut variable: ValueIn<T, E> =
            self.0.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        let place: Place<'_, DomainIn<T, E>> = Place(Slot::new(&mut variable));
        self.1.meaning(&bind::<X, _, _>(place, env), demand)
    }
}

impl<X: Name, T: Type, V: Term, Body: Term> Term for Do<X, T, V, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let mut result: ValueIn<T, E> = self.0.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        let place: Place<'_, DomainIn<T, E>> = Place(Slot::new(&mut result));
        self.1.meaning(&bind::<X, _, _>(place, env), COMMAND)?;
        demand.value::<DomainIn<T, E>>(result)
    }
}
