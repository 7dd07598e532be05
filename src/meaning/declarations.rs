//! Declarations.

use super::environment::ChooseMeaning;
use super::strategy::{Inlining, IsCallable, IsShareable, Pass, Sharing, Strategy};
use super::vocabulary::*;
use crate::dialect::Scir;
use crate::domain::{FirstOf, SecondOf, force, with_value_of};
use crate::logic::{And, False, Or, True};
use crate::terms::{Bind, Do, Let, LetParts, Mask, New, Val};
use crate::types::Structure;
use crate::types::kind::IsData;

impl<X: Name, T: Type, Free: Trim, IsShared: Bool, P: Term, Body: Term> Term
    for Let<X, T, Free, IsShared, P, Body>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let trimmed: Free::Trimmed<E> = Free::trim(env);
        let definition: Closure<'_, P, Free::Trimmed<E>> = Closure(&self.0, &trimmed);
        let meaning = Definition::<T, IsShared, E>::pass::<Signature<P, T, E>, _, _>(&definition);
        self.1.meaning(&bind::<X, _, _>(meaning, env), demand)
    }
}

/// A type that cannot be written has no domain to be called through.
type Definition<T, IsShared, E> = <And<
    And<<T as Structure>::Within<Scir>, IsCallable<T>>,
    Or<IsShared, And<<<E as Env>::Strategy as Strategy>::SharesAll, IsShareable<T>>>,
> as ChooseMeaning>::IfPass<Sharing, Inlining>;

/// The domain through which the procedure `P`, of type `T`, is called indirectly.
pub(super) type Signature<P, T, E> =
    <<P as crate::terms::Shape>::Strictness as Mask>::Signature<T, <E as Env>::Types>;

impl<X: Name, Y: Name, T: Type, Free: Trim, P: Term, Body: Term> Term
    for LetParts<X, Y, T, Free, P, Body>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let trimmed: Free::Trimmed<E> = Free::trim(env);
        let definition: Closure<'_, P, Free::Trimmed<E>> = Closure(&self.0, &trimmed);
        let pair = Definition::<T, False, E>::pass::<DomainIn<T, E>, _, _>(&definition);
        self.1
            .meaning(&bind::<Y, _, _>(SecondOf(pair), &bind::<X, _, _>(FirstOf(pair), env)), demand)
    }
}

/// Constructs that bind the value of their first part. A command of `ma!` is run by demanding that.
macro_rules! evaluating {
    ($($name:ident),*) => {$(
        impl<X: Name, T: Type, V: Term, Body: Term> Term for $name<X, T, V, Body> {
            #[dissolve]
            fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
                let value: Closure<'_, V, E> = Closure(&self.0, env);
                IsData::<T>::evaluate::<X, DomainIn<T, E>, _, _, _, _>(value, &self.1, env, demand)
            }
        }
    )*};
}

evaluating! { Val, Bind }

/// How a value is bound, given whether it is data.
pub trait Evaluation {
    /// Runs `body` with `X` bound to the value of `expression`, of domain `D`.
    fn evaluate<X: Name, D: Domain, M: Meaning, Body: Term, E: Env, K: Demand>(
        expression: M,
        body: &Body,
        env: &E,
        demand: K,
    ) -> Outcome<K::Answer>;
}

impl Evaluation for True {
    #[dissolve]
    fn evaluate<X: Name, D: Domain, M: Meaning, Body: Term, E: Env, K: Demand>(
        expression: M,
        body: &Body,
        env: &E,
        demand: K,
    ) -> Outcome<K::Answer> {
        with_value_of!(D, expression, |value| body
            .meaning(&bind::<X, _, _>(D::hold(value), env), demand))
    }
}

impl Evaluation for False {
    #[dissolve]
    fn evaluate<X: Name, D: Domain, M: Meaning, Body: Term, E: Env, K: Demand>(
        expression: M,
        body: &Body,
        env: &E,
        demand: K,
    ) -> Outcome<K::Answer> {
        force::<D, _>(expression, |closure| body.meaning(&bind::<X, _, _>(closure, env), demand))
    }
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
