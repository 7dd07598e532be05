//! Suspensions, futures and streams.

use super::premises::{Any, IsA};
use crate::rules::vocabulary::*;
use crate::terms::heap::{Delay, Force, Generator, Head, Promise, Suspension, Tail};

type Suspended<T> = InnerOf<T, kind::Susp>;
type Element<T> = InnerOf<T, kind::Stream>;

/// `susp { E }`
///
/// ```text
///        Γ ⊢ E : τ
/// ───────────────────────
/// Γ ⊢ susp { E } : susp τ
/// ```
#[rule]
pub fn susp<S: Site>(body: Premise<G, A>, site: S) -> Conclusion<G, heap::Susp<ValueOf<A, D>>>
where
    OnHeap<D>: Holds,
    HasValue<A, D>: Holds,
{
    Delay::<ValueOf<A, D>, Captures<G>>(body, site)
}

/// `susp x: τ { E }`, where `x` is the suspension itself
///
/// ```text
///     Γ, x: susp τ ⊢ E : τ
/// ────────────────────────────
/// Γ ⊢ susp x: τ { E } : susp τ
/// ```
#[rule]
pub fn susp_rec<S: Site>(
    x: Binder<X, _>,
    body: Premise<G, A>,
    site: S,
) -> Conclusion<Outside<G, X>, X::Type>
where
    OnHeap<D>: Holds,
    IsA<X::Type, kind::Susp, algol::susp<Any>>: Holds,
    ConvertsToWritten<A, Suspended<X::Type>, D>: Holds,
    Binds<G, X>: Holds,
{
    Suspension::<X::Name, Suspended<X::Type>, Captures<Outside<G, X>>>(body, site)
}

/// `force(E)`
///
/// ```text
///  Γ ⊢ E : susp τ
/// ────────────────
/// Γ ⊢ force(E) : τ
/// ```
#[rule]
pub fn force(suspension: Premise<G, A>) -> Conclusion<G, Suspended<A>>
where
    IsA<A, kind::Susp, algol::susp<Any>>: Holds,
{
    Force::<Suspended<A>, False>(suspension)
}

/// `fut(E)`
///
/// ```text
///     Γ ⊢ E : τ
/// ──────────────────
/// Γ ⊢ fut(E) : fut τ
/// ```
#[rule]
pub fn fut(value: Premise<G, A>) -> Conclusion<G, heap::Future<ValueOf<A, D>>>
where
    OnHeap<D>: Holds,
    HasValue<A, D>: Holds,
{
    Promise::<ValueOf<A, D>>(value)
}

/// `fsyn(E)`
///
/// ```text
///  Γ ⊢ E : fut τ
/// ───────────────
/// Γ ⊢ fsyn(E) : τ
/// ```
#[rule]
pub fn fsyn(future: Premise<G, A>) -> Conclusion<G, InnerOf<A, kind::Future>>
where
    IsA<A, kind::Future, algol::fut<Any>>: Holds,
{
    Force::<InnerOf<A, kind::Future>, True>(future)
}

/// `stream x = E { hd => P, tl => Q }`. The macros bind `x` twice, once for each part.
///
/// ```text
///    Γ ⊢ E : σ    Δ, x: σ ⊢ P : τ    Θ, y: σ ⊢ Q : σ
/// ──────────────────────────────────────────────────────
/// Γ, Δ, Θ ⊢ stream x = E { hd => P, tl => Q } : stream τ
/// ```
#[rule]
pub fn stream<S: Site>(
    state: Premise<G, A>,
    x: Binder<X, ValueOf<A, D>>,
    head: Premise<H, B>,
    y: Binder<Y, ValueOf<A, D>>,
    next: Premise<K, C>,
    site: S,
) -> Conclusion<Share<G, Share<Outside<H, X>, Outside<K, Y>>>, heap::Stream<ValueOf<B, D>>>
where
    OnHeap<D>: Holds,
    HasValue<A, D>: Holds,
    HasValue<B, D>: Holds,
    Converts<C, X::Type>: Holds,
    Binds<H, X>: Holds,
    Binds<K, Y>: Holds,
{
    Generator::<
        X::Name,
        Y::Name,
        X::Type,
        ValueOf<B, D>,
        Captures<Outside<H, X>>,
        Captures<Outside<K, Y>>,
    >(state, head, next, site)
}

/// `hd(E)`
///
/// ```text
/// Γ ⊢ E : stream τ
/// ────────────────
///  Γ ⊢ hd(E) : τ
/// ```
#[rule]
pub fn hd(stream: Premise<G, A>) -> Conclusion<G, Element<A>>
where
    IsA<A, kind::Stream, algol::stream<Any>>: Holds,
{
    Head::<Element<A>>(stream)
}

/// `tl(E)`
///
/// ```text
///   Γ ⊢ E : stream τ
/// ────────────────────
/// Γ ⊢ tl(E) : stream τ
/// ```
#[rule]
pub fn tl(stream: Premise<G, A>) -> Conclusion<G, Provided<kind::Is<A, kind::Stream>, A>>
where
    IsA<A, kind::Stream, algol::stream<Any>>: Holds,
{
    Tail::<Element<A>>(stream)
}
