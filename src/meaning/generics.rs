//! Polymorphism and packages. Code that has a type variable is compiled for each type that it stands for.

use super::environment::Instance;
use super::vocabulary::*;
use crate::domain::{Argument, At, Generic};
use crate::runtime::stack;
use crate::terms::{Generalization, Instantiation, Packaging, Unpackaging};

/// A type argument travels as a demand, ahead of the others.
impl<T: Type, P: Term> Term for Instantiation<T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, At::<T::Argument<E::Types>, K>(demand, PhantomData))
    }
}

impl<T: Type, P: Term> Term for Generalization<T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.generic(Closure(self, env))
    }
}

impl<V: Type, P: Term, E: Env> Generic for Closure<'_, Generalization<V, P>, E> {
    #[dissolve]
    fn instance<X: Argument, K: Demand>(self, rest: K) -> Outcome<K::Answer> {
        at::<V, X, P, E, K>(&self.0.0, self.1, rest)
    }
}

/// Runs the term with `X` for the type variable `V`.
#[dissolve]
fn at<V: Type, X: Argument, P: Term, E: Env, K: Demand>(
    term: &P,
    env: &E,
    demand: K,
) -> Outcome<K::Answer> {
    let env = bind::<Instance<(V::Label, X)>, _, _>(Copied(()), env);
    if const { extra_stack::<X, P>() == 0 } {
        return term.meaning(&env, demand);
    }
    stack::with_reserve(extra_stack::<X, P>(), &mut || term.meaning(&env, demand))
}

const fn extra_stack<X: Argument, P: Term>() -> usize {
    P::NEEDS.extra_stack_of_instance(size_of::<<X::Domain as Domain>::Value>())
}

impl<T: Type, P: Term> Term for Packaging<T, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.package::<T::Argument<E::Types>, _>(Closure(&self.0, env))
    }
}

impl<X: Name, V: Type, P: Term, Body: Term> Term for Unpackaging<X, V, P, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, Client(Closure(self, env), demand))
    }
}

/// Run the scope of a module with the contents of a package, and meet `K` with that.
#[derive(Clone, Copy)]
struct Client<Scope, K>(Scope, K);

impl<X: Name, V: Type, P: Term, Body: Term, E: Env, K: Demand> Demand
    for Client<Closure<'_, Unpackaging<X, V, P, Body>, E>, K>
{
    type Answer = K::Answer;

    #[dissolve]
    fn package<Hidden: Argument, M: Meaning>(self, contents: M) -> Outcome<K::Answer> {
        let Self(Closure(term, env), demand) = self;
        at::<V, Hidden, Body, _, K>(&term.1, &bind::<X, _, _>(contents, env), demand)
    }
}
