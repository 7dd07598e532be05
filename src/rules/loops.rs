//! Sequential loops.

use super::vocabulary::*;
use crate::number::Integer;
use crate::operator::{ClosedDomain, RangeOrder};
use crate::terms::{For, ForEach, ForRange, While};

/// `while E { C }`
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ C : comm
/// ────────────────────────────
/// Γ, Δ ⊢ while E { C } : comm
/// ```
#[rule]
pub fn while_loop(
    condition: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<Value<D, G>, H>, Comm>
where
    Converts<A, Bool>: Holds,
    Converts<B, Comm>: Holds,
{
    While(condition, body)
}

/// `for i in E..F { C }`
///
/// ```text
/// Γ ⊢ E : int    Δ ⊢ F : int    Θ, i: int ⊢ C : comm
/// ──────────────────────────────────────────────────
///       Γ, Δ, Θ ⊢ for i in E..F { C } : comm
/// ```
#[rule]
pub fn for_loop(
    i: Binder<X, Int>,
    from: Premise<G, A>,
    to: Premise<H, B>,
    body: Premise<K, C>,
) -> Conclusion<Share<Value<D, Share<G, H>>, Outside<K, X>>, Comm>
where
    Converts<A, Int>: Holds,
    Converts<B, Int>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
{
    For::<X::Name, Names<Outside<K, X>>>(from, to, body)
}

/// `for i in (E..=F).step_by(K).rev() { C }`, and every other [order](RangeOrder) of a range
///
/// ```text
/// Γ ⊢ E, F : τ    Δ ⊢ K : σ    Θ, i: τ ⊢ C : comm    τ and σ integer types
/// ────────────────────────────────────────────────────────────────────────
///           Γ, Δ, Θ ⊢ for i in (E..F).step_by(K) { C } : comm
/// ```
#[rule]
pub fn for_range<Order: RangeOrder, S: Site>(
    i: Binder<X, _>,
    order: Order,
    from: Premise<G, A>,
    to: Premise<H, B>,
    step: Premise<J, K>,
    body: Premise<L, C>,
    site: S,
) -> Conclusion<Share<Value<D, Share<Share<G, H>, J>>, Outside<L, X>>, Comm>
where
    <X::Type as Structure>::Tag: Integer,
    Converts<A, X::Type>: Holds,
    Converts<B, X::Type>: Holds,
    Integral<K>: Holds,
    Converts<C, Comm>: Holds,
    Binds<L, X>: Holds,
{
    ForRange::<
        X::Name,
        ClosedDomain<X::Type>,
        ClosedDomain<IntegerOf<K>>,
        Order,
        Names<Outside<L, X>>,
    >(from, to, step, body, site)
}

/// `for x in P { C }`. The elements of a string are `char`s.
///
/// ```text
/// Γ ⊢ P : view τ or seq τ    Δ, x: τ ⊢ C : comm
/// ─────────────────────────────────────────────
///        Γ, Δ ⊢ for x in P { C } : comm
/// ```
#[rule]
pub fn for_each(
    x: Binder<X, EachOf<A>>,
    elements: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<Value<D, G>, Outside<H, X>>, Comm>
where
    Countable<A>: Holds,
    Converts<B, Comm>: Holds,
    Binds<H, X>: Holds,
{
    ForEach::<X::Name, <Exposed<A> as Structure>::Kind, X::Type, Names<Outside<H, X>>>(
        elements, body,
    )
}
