//! Identifiers, procedures and pairs.

use super::Suffix;
use super::base_cases::{Abstracted, Cases, Partly, Share, cases_of_body};
use super::declarations::Evaluation;
use super::environment::{ChooseMeaning, SearchFor};
use super::parallel_loops::Fold;
use super::strategy::{Copying, Form, Pass, Strategy};
use super::vocabulary::*;
use crate::domain::{First, Pairwise, Peek, Reach, Second};
use crate::logic::Key;
use crate::runtime::trusted::{Family, Locates};
use crate::terms::{
    Application, Call, Dereference, Lambda, Mention, Pairing, Projection, Promotion, Reference,
    Return, Sealing, Shape, ValLambda,
};
use crate::types::grid::IsShaped;
use crate::types::kind::IsData;

impl<X: Name> Term for Mention<X> {
    const ROOT: Option<usize> = Some(<X::Number as Key>::VALUE);

    #[inline(always)]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        SearchFor::<X, E>::read(env).meet(demand)
    }

    #[dissolve]
    fn direct<'a, E: Env + 'a, F: Family>(env: &E) -> Option<F::Of<'a>> {
        SearchFor::<X, E>::read(env).direct::<F>()
    }

    #[dissolve]
    fn constant<'a, E: Env + 'a, R: Reach>(env: &E) -> Option<&'a R::Part> {
        SearchFor::<X, E>::read(env).constant::<R>()
    }

    #[inline(always)]
    fn degree<I: Name>() -> u8 {
        u8::from(X::Number::VALUE == I::Number::VALUE)
    }

    #[dissolve]
    fn suffix<E: Env, D: Domain>(&self, env: &E) -> Outcome<Suffix<D::Value>> {
        let whole: Option<D::Value> = self.meaning(env, Peek::<D>(PhantomData))?;
        Ok(Suffix { is_whole: whole.is_some(), value: whole.unwrap_or_else(D::initial) })
    }
}

impl<X: Name, T, Body: Term> Term for Lambda<X, T, Body> {
    const FOLD: Fold = Body::FOLD.of_total::<X>();
    cases_of_body!();

    #[inline(always)]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

impl<X: Name, T, Body: Term, E: Env> Procedure for Closure<'_, Lambda<X, T, Body>, E> {
    #[inline(always)]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        self.0.0.meaning(&bind::<X, _, _>(argument, self.1), rest)
    }
}

impl<X: Name, T: Type, Body: Term> Term for ValLambda<X, T, Body> {
    const FOLD: Fold = Body::FOLD.of_contribution::<X>();
    cases_of_body!();

    #[inline(always)]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

/// By name, a procedure is entered only with all its arguments, so its body starts to run now.
impl<X: Name, T: Type, Body: Term, E: Env> Procedure for Closure<'_, ValLambda<X, T, Body>, E> {
    #[inline(always)]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        IsData::<T>::evaluate::<X, DomainIn<T, E>, _, _, _, _>(argument, &self.0.0, self.1, rest)
    }
}

type Passing<T, A, E> = <<A as Shape>::Form as Form>::Pass<
    <<<E as Env>::Strategy as Strategy>::Passes<T> as ChooseMeaning>::IfPass<
        <E as Env>::Strategy,
        Copying,
    >,
>;

/// Meets the demand with an application of a procedure whose parameter has the type `T`.
macro_rules! applied {
    ($term:ident, $env:ident, $demand:expr) => {{
        let kept = <E::Strategy as Strategy>::Kept::<Free>::trim($env);
        let closure: Closure<'_, A, _> = Closure(&$term.1, &kept);
        let argument = Passing::<T, A, E>::pass::<T::Unevaluated<E::Types>, A, _>(&closure);
        // In a kernel the array is a name, through which its reads are tallied.
        if const { IsShaped::<T>::VALUE && !super::kernels::is_kernel::<E>() } {
            DomainIn::<T, E>::supply(Closure(&$term.0, $env), argument, $demand)
        } else {
            $term.0.meaning($env, Apply(argument, $demand))
        }
    }};
}

impl<T: Type, Free: Trim, F: Term, A: Term> Term for Application<T, Free, F, A> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        applied!(self, env, demand)
    }
}

impl<T: Type, Free: Trim, Gives: Type, F: Term, A: Term, S: Site> Term
    for Call<T, Free, Gives, F, A, S>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        // What is done with the result is no part of the call, so its faults must not name it.
        if const { !K::OWNS && IsData::<Gives>::VALUE && <DomainIn<Gives, E> as Domain>::IsStrict::VALUE }
        {
            return match applied!(self, env, Read::<DomainIn<Gives, E>>(PhantomData)) {
                Ok(result) => demand.value::<DomainIn<Gives, E>>(result),
                Err(stop) => Err(stop.through(&{ self.2 })),
            };
        }
        match applied!(self, env, demand) {
            Err(stop) => Err(stop.through(&{ self.2 })),
            answer => answer,
        }
    }
}

impl<IsDisjoint, T: Type, A: Term, B: Term> Term for Pairing<IsDisjoint, T, A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.halves::<DomainIn<T::First, E>, DomainIn<T::Second, E>, _, _>(
            Closure(&self.0, env),
            Closure(&self.1, env),
        )
    }
}

impl<IsSecond: Bool, T: Type, P: Term> Term for Projection<IsSecond, T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let pair: Pairwise<DomainIn<T, E>, Closure<'_, P, E>> =
            Pairwise(Closure(&self.0, env), PhantomData);
        IsSecond::either(pair, Second(demand), pair, First(demand))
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
