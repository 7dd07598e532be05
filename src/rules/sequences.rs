//! Sequences. They share `P[E]` and `len` with arrays, and `+` with strings.

use super::vocabulary::*;
use crate::terms::{Initial, Pop, Push, Singleton, Snapshot};

/// `seq![]`, given the type of its elements
///
/// ```text
/// ─────────────────
/// ⊢ seq![] : seq τ
/// ```
#[rule]
pub fn empty_seq<T: Type>(of: PhantomData<T>) -> Conclusion<Empty, Seq<T>>
where
    WrittenData<T, D>: Holds,
{
    Initial::<Seq<T>>()
}

/// `seq![E]`. A longer sequence is a sum of these.
///
/// ```text
///      Γ ⊢ E : τ
/// ───────────────────
/// Γ ⊢ seq![E] : seq τ
/// ```
#[rule]
pub fn singleton(element: Premise<G, A>) -> Conclusion<G, SeqOf<DataOf<A>>>
where
    GivesData<A>: Holds,
{
    Singleton::<DataOf<A>>(element)
}

/// `seq(P)`: a copy of the elements
///
/// ```text
/// Γ ⊢ P : view τ or seq τ
/// ───────────────────────
///   Γ ⊢ seq(P) : seq τ
/// ```
#[rule]
pub fn to_seq(array: Premise<G, A>) -> Conclusion<G, SeqOf<ItemOf<A>>>
where
    Subscriptable<A>: Holds,
{
    Snapshot::<ItemOf<A>>(array)
}

pub(super) type SeqOf<T> = IfType<kind::Is<T, kind::Unknown>, T, Seq<T>>;

/// `push(P, E)`, which evaluates `E` first
///
/// ```text
/// Γ ⊢ P : var seq τ    Δ ⊢ E : τ
/// ──────────────────────────────
///    Γ, Δ ⊢ push(P, E) : comm
/// ```
#[rule]
pub fn push(
    sequence: Premise<G, A>,
    value: Premise<H, B>,
) -> Conclusion<Share<G, Value<D, H>>, Comm>
where
    Growable<A>: Holds,
    Converts<B, ItemOf<A>>: Holds,
{
    Push::<ItemOf<A>>(sequence, value)
}

/// `pop(P)`, which drops the last element
///
/// ```text
/// Γ ⊢ P : var seq τ
/// ─────────────────
/// Γ ⊢ pop(P) : comm
/// ```
#[rule]
pub fn pop<S: Site>(sequence: Premise<G, A>, site: S) -> Conclusion<G, Comm>
where
    Growable<A>: Holds,
{
    Pop::<ItemOf<A>>(sequence, site)
}
