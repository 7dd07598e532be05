//! Records, and sequences that are made in parallel.

use super::premises::{Any, IsA, Mobile, MobileFields, Mobility};
use crate::dialect::Ma;
use crate::rules::sequences::SeqOf;
use crate::rules::vocabulary::*;
use crate::terms::{EmptyRecord, Forced, Mapping, Tabulation};
use frunk_core::hlist::HNil;

/// `record {}`, to which [`field`](crate::rules::field) adds
///
/// ```text
/// ────────────────
/// ⊢ record {} : {}
/// ```
#[rule]
pub fn empty_record() -> Conclusion<Empty, Record<HNil>>
where
    CallsByValue<D>: Holds,
{
    EmptyRecord()
}

/// A whole record, with every field evaluated, in the order of the labels
///
/// ```text
/// Γ ⊢ P : {l: τ, …}    each τ mobile
/// ──────────────────────────────────
///      Γ ⊢ record P : {l: τ, …}
/// ```
#[rule]
pub fn record(fields: Premise<G, A>) -> Conclusion<G, Mobile<A>>
where
    CallsByValue<D>: Holds,
    MobileFields<A>: Holds,
{
    Forced::<Mobile<A>>(fields)
}

/// `tab i in E { F }`: the sequence of `F` for each `i` below `E`, in parallel
///
/// ```text
/// Γ ⊢ E : int    Δ, i: int ⊢ F : τ    τ mobile
/// ────────────────────────────────────────────
///       Γ, Δ ⊢ tab i in E { F } : seq τ
/// ```
#[rule(Ma)]
pub fn tab<S: Site>(
    i: Binder<X, Int>,
    count: Premise<G, A>,
    element: Premise<H, B>,
    site: S,
) -> Conclusion<Share<G, Outside<H, X>>, SeqOf<Mobile<B>>>
where
    Converts<A, Int>: Holds,
    Mobility<B>: Holds,
    Binds<H, X>: Holds,
{
    Tabulation::<X::Name, Mobile<B>, Names<Outside<H, X>>>(count, element, site)
}

/// `map x in E { F }`: the sequence of `F` for each element `x`, in parallel
///
/// ```text
/// Γ ⊢ E : seq σ    Δ, x: σ ⊢ F : τ    τ mobile
/// ────────────────────────────────────────────
///       Γ, Δ ⊢ map x in E { F } : seq τ
/// ```
#[rule(Ma)]
pub fn map<S: Site>(
    x: Binder<X, EachOf<A>>,
    sequence: Premise<G, A>,
    image: Premise<H, B>,
    site: S,
) -> Conclusion<Share<G, Outside<H, X>>, SeqOf<Mobile<B>>>
where
    IsA<A, kind::Seq, algol::seq<Any>>: Holds,
    Mobility<B>: Holds,
    Binds<H, X>: Holds,
{
    Mapping::<X::Name, X::Type, Mobile<B>, Names<Outside<H, X>>>(sequence, image, site)
}
