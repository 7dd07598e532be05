//! The dialects whose closures live on the heap. They have no type variables.
//!
//! A closure owns a copy of its body, so that is a `Term + Value`. One trait for the two would take
//! another level of rustc's recursion limit at each closure.

mod assignables;
mod closures;
mod commands;
mod lazy;
mod processes;

mod vocabulary {
    pub(super) use super::closures::{Keeps, Unnamed, enclose};
    pub(super) use crate::meaning::vocabulary::*;
    pub(super) use crate::runtime::heap::Value;

    use crate::types::Structure;
    use frunk_core::hlist::HNil;

    pub type DomainOf<T> = <T as Structure>::Domain<HNil>;
    pub type ValueOf<T> = <DomainOf<T> as Domain>::Value;

    #[dissolve]
    pub fn evaluate<D: Domain>(term: &impl Term, env: &impl Env) -> Outcome<D::Value> {
        term.meaning(env, Read::<D>(PhantomData))
    }
}
