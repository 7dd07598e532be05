//! Type arguments at run time, and the phrases that take or hide one.

use super::{Demand, Domain, Meaning};
use crate::runtime::stop::Outcome;
use std::marker::PhantomData;

/// What a type variable stands for: a domain, or a function from one argument to another.
pub trait Argument: 'static {
    type Domain: Domain;
    type At<X: Argument>: Argument;
}

impl<D: Domain> Argument for D {
    type Domain = D;
    type At<X: Argument> = D;
}

/// A meaning that waits for a type argument.
pub trait Generic: Copy {
    fn instance<X: Argument, K: Demand>(self, rest: K) -> Outcome<K::Answer>;
}

/// Take the type argument `X`, then meet `K`.
pub struct At<X, K>(pub K, pub PhantomData<X>);

/// A polymorphic meaning at the type argument `X`.
pub struct Instantiated<X, M>(pub M, pub PhantomData<X>);

/// A generic, as a meaning.
#[derive(Clone, Copy)]
pub struct AsGeneric<G>(pub G);

copy!([X, K: Copy] At<X, K>, [X, M: Copy] Instantiated<X, M>);

impl<X: Argument, K: Demand> Demand for At<X, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn generic<G: Generic>(self, generic: G) -> Outcome<K::Answer> {
        generic.instance::<X, K>(self.0)
    }
}

impl<X: Argument, M: Meaning> Meaning for Instantiated<X, M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(At::<X, K>(demand, PhantomData))
    }
}

impl<G: Generic> Meaning for AsGeneric<G> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.generic(self.0)
    }
}
