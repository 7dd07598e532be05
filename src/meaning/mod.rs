//! The meaning functions: ⟦P⟧η for each construct.

mod arrays;
mod base_cases;
mod combinators;
mod commands;
mod declarations;
mod derived;
mod dynamics;
mod environment;
mod exits;
mod expressions;
mod functions;
mod generics;
mod grids;
mod heap;
mod kernels;
mod loops;
mod modernized;
mod naturals;
mod operators;
mod parallel_loops;
mod records;
mod recursion;
mod rust;
mod sequences;
mod strategy;
mod subscripts;

pub use environment::{ChooseMeaning, Env, Root};
pub use rust::{Served, Serving};

use crate::context::Name;
use crate::domain::foresight::{Answer, Parcel, Question, Sight};
use crate::domain::{Demand, Domain, Meaning, Reach, Read, Unit, Word, ill_typed};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::Family;
use crate::terms::{Shape, bit_of};
use crate::types::Structure;
use std::marker::PhantomData;

/// A term that can be run.
///
/// This trait is sealed: it has no public path.
pub trait Term: Shape<Form: strategy::Form> + kernels::Foreseen + Sync + Sized {
    /// The number of the name that it is, or to which it only appends, as `s + "a" + "b"` does.
    const ROOT: Option<usize> = None;
    const FOLD: parallel_loops::Fold = parallel_loops::Fold::Other;
    /// Whether it is a command of the heap dialects that only returns a constant.
    const IS_IDLE: bool = false;
    /// Its value, if it is an `int` literal.
    const INT: Option<i64> = None;
    /// The `if` that it is, or that is its body.
    const CASES: Option<base_cases::Cases> = None;

    /// ⟦self⟧ env, meeting the demand.
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer>;

    /// The same for one share of its [`CASES`](Self::CASES).
    fn partly<S: base_cases::Share, E: Env, K: Demand>(&self, _: &E, _: K) -> Outcome<K::Answer> {
        ill_typed()
    }

    /// See [`Meaning::direct`].
    #[dissolve]
    fn direct<'a, E: Env + 'a, F: Family>(_env: &E) -> Option<F::Of<'a>> {
        None
    }

    /// See [`Meaning::constant`].
    #[dissolve]
    fn constant<'a, E: Env + 'a, R: Reach>(_env: &E) -> Option<&'a R::Part> {
        None
    }

    /// Its degree as a polynomial in the name `I`, where 2 stands for anything that is not affine.
    #[inline(always)]
    fn degree<I: Name>() -> u8 {
        const { if Self::NAMES & bit_of::<I>() == 0 && !Self::NEEDS.calls_rust() { 0 } else { 2 } }
    }

    /// Its value, if it is a string literal.
    #[inline(always)]
    fn text(&self) -> Option<&str> {
        None
    }

    /// What it appends to its root. If that cannot be changed in place, the whole value instead.
    fn suffix<E: Env, D: Domain>(&self, _env: &E) -> Outcome<Suffix<D::Value>> {
        ill_typed()
    }

    /// Assigns it to its root, at the cost of what it appends.
    fn append<E: Env>(&self, _env: &E, _root: impl Meaning) -> Outcome<()> {
        ill_typed()
    }
}

pub struct Suffix<T> {
    value: T,
    is_whole: bool,
}

/// A term closed over an environment: an argument passed by name.
pub struct Closure<'a, P, E>(pub &'a P, pub &'a E);

copy!([P, E] Closure<'_, P, E>);

impl<P: Term, E: Env> Meaning for Closure<'_, P, E> {
    const BULK: usize = E::BULK.saturating_add(2);
    const IS_FLAT: bool = P::QUICK && P::NAMES & E::DEEP == 0;

    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(self.1, demand)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        P::QUICK && self.1.is_quick()
    }

    #[dissolve]
    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        P::direct::<E, F>(self.1)
    }

    #[dissolve]
    fn constant<'a, R: Reach>(self) -> Option<&'a R::Part>
    where
        Self: 'a,
    {
        P::constant::<E, R>(self.1)
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        kernels::Packed(self.0, self.1.luggage())
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        /// Inlining every argument could double the code at each nested call.
        #[inline]
        fn as_the_optimiser_likes(
            term: &impl Term,
            env: &impl Env,
            question: impl Question,
            sight: &Sight,
        ) -> Answer {
            term.foresee(env, question, sight)
        }

        if const { !P::SKETCH.has_calls } {
            self.0.foresee(self.1, question, sight)
        } else {
            as_the_optimiser_likes(self.0, self.1, question, sight)
        }
    }
}

/// ⟦T⟧ under the type variables of `E`.
type DomainIn<T, E> = <T as Structure>::Domain<<E as Env>::Types>;
type ValueIn<T, E> = <DomainIn<T, E> as Domain>::Value;

/// Demands, as constants so that making one is never a call.
const COMMAND: Read<Unit> = Read(PhantomData);
const INT: Read<Word<i64>> = Read(PhantomData);
const BOOL: Read<Word<bool>> = Read(PhantomData);

/// What every file of meanings needs.
mod vocabulary {
    pub(super) use super::environment::{Env, Trim, bind};
    pub(super) use super::{BOOL, COMMAND, Closure, DomainIn, INT, Term, ValueIn};
    pub use crate::context::Name;
    pub use crate::domain::{
        Apply, Copied, Demand, Domain, Meaning, Ordinal, Place, Procedure, Read, Unit, Word,
    };
    pub use crate::logic::Bool;
    pub use crate::runtime::fault::{FaultKind, Located, Site};
    pub use crate::runtime::meter::{Meter, Pace};
    pub use crate::runtime::stop::{Outcome, Stop};
    pub use crate::runtime::trusted::{Slot, Slots};
    pub use crate::types::Type;
    pub use std::marker::PhantomData;
}
