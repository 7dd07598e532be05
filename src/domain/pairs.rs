//! Telling a pair of data from a variable that holds one, which is a pair too.
//!
//! A conversion is no code, so `var (int, int)` may meet a demand that was made of an `(int, int)`.

use super::{ChooseDomain, Demand, Domain, Meaning};
use crate::runtime::stop::Outcome;
use std::marker::PhantomData;

/// Whether the phrases of a domain can be the first half of a variable.
#[derive(Clone, Copy)]
pub enum Accepting {
    No,
    /// They can be nothing else in a pair that is read as data.
    Only,
    /// They are variables, so they can be read instead.
    OrRead,
}

/// Whether a pair of an `A` and a `B` must be read as a variable to give data of domain `D`.
pub const fn is_variable_of<D: Domain, A: Domain, B: Domain>() -> bool {
    D::PAIRS > 0
        && match A::ACCEPTING {
            Accepting::No => false,
            Accepting::Only => true,
            Accepting::OrRead => A::PAIRS == D::PAIRS && B::PAIRS == D::PAIRS,
        }
}

/// A phrase as a pair of domain `D`. If that is data, any variable on the way is read.
pub struct Pairwise<D, M>(pub M, pub PhantomData<D>);

struct Contents<D, K>(K, PhantomData<D>);

copy!([D, M: Copy] Pairwise<D, M>, [D, K: Copy] Contents<D, K>);

impl<D: Domain, M: Meaning> Meaning for Pairwise<D, M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        D::IsData::either(self.0, Contents::<D, K>(demand, PhantomData), self.0, demand)
    }
}

impl<D: Domain, K: Demand> Demand for Contents<D, K> {
    type Answer = K::Answer;
    const WHOLE: bool = K::WHOLE;

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, first: A, second: B) -> Outcome<K::Answer> {
        self.0.pair(first, second)
    }

    #[dissolve]
    fn halves<First: Domain, Second: Domain, A: Meaning, B: Meaning>(
        self,
        first: A,
        second: B,
    ) -> Outcome<K::Answer> {
        if const { is_variable_of::<D, First, Second>() } {
            second.meet(self)
        } else {
            self.0.pair(first, second)
        }
    }
}
