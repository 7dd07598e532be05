//! The meaning functions: ⟦P⟧η for each construct.

mod arrays;
mod combinators;
mod commands;
mod declarations;
mod environment;
mod expressions;
mod functions;
mod modernized;
mod records;
mod recursion;
mod rust;
mod strategy;

pub use environment::{ChooseMeaning, Env, Root};
pub use rust::{Served, Serving};

use crate::domain::{Demand, Domain, Meaning, Read, Unit, Word};
use crate::runtime::stop::Outcome;
use crate::terms::Shape;
use crate::types::Structure;
use std::marker::PhantomData;

/// A term that can be run.
///
/// This trait is sealed: it has no public path.
pub trait Term: Shape<Form: strategy::Form> + Sync + Sized {
    /// ⟦self⟧ env, meeting the demand.
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer>;
}

/// A term closed over an environment: an argument passed by name.
pub struct Closure<'a, P, E>(pub &'a P, pub &'a E);

copy!([P, E] Closure<'_, P, E>);

impl<P: Term, E: Env> Meaning for Closure<'_, P, E> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(self.1, demand)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        P::QUICK && self.1.is_quick()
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
        Apply, Copied, Demand, Domain, Meaning, Place, Procedure, Read, Unit, Word,
    };
    pub use crate::logic::Bool;
    pub use crate::runtime::fault::{FaultKind, Located, Site};
    pub use crate::runtime::meter::{Meter, Pace};
    pub use crate::runtime::stop::{Outcome, Stop};
    pub use crate::runtime::trusted::{Slot, Slots};
    pub use crate::types::Type;
    pub use std::marker::PhantomData;
}
