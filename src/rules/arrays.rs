//! Arrays, and the ways to share one out. An `int` in these rules may be of any integer type.

use super::grids::AtCounters;
use super::vocabulary::*;
use crate::context::list::{IfList, UsageIn};
use crate::context::ownership::MarkIn;
use crate::context::usage::Usage;
use crate::dialect::Scir;
use crate::logic::{And, If};
use crate::operator::Sequences;
use crate::terms::{ChunkWidth, Index, IsMention, Length, NewArray, ParChunks, ParFor, Split};
use crate::types::grid::IsShaped;
use typenum::U0;

/// `new a[E]: τ = F; C`, with every element set to `F`
///
/// ```text
/// Γ ⊢ E : int    Δ ⊢ F : τ    Θ, a: array τ ⊢ C : comm    a not clashing
/// ──────────────────────────────────────────────────────────────────────
///                 Γ, Δ, Θ ⊢ new a[E]: τ = F; C : comm
/// ```
#[rule]
pub fn new_array<T: Type, S: Site>(
    a: Binder<X, Array<T>>,
    length: Premise<G, A>,
    fill: Premise<H, B>,
    body: Premise<K, C>,
    site: S,
) -> Conclusion<Share<Share<Value<D, G>, Value<D, H>>, Outside<K, X>>, Comm>
where
    Imperative<D>: Holds,
    WrittenData<Inner<X::Type>, D>: Holds,
    Integral<A>: Holds,
    Converts<B, T>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
{
    NewArray::<X::Name, T>(length, fill, body, site)
}

/// `P[E]`. A `var seq τ` is indexed as an array is, and a `seq τ` as a view.
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int      Γ ⊢ P : view τ    Δ ⊢ E : int
/// ──────────────────────────────      ─────────────────────────────
///      Γ, Δ ⊢ P[E] : var τ                   Γ, Δ ⊢ P[E] : τ
/// ```
#[rule]
pub fn index<S: Site>(
    array: Premise<G, A>,
    position: Premise<H, B>,
    site: S,
) -> Conclusion<Share<G, Value<D, H>>, ElementOf<A>>
where
    Subscriptable<A>: Holds,
    Integral<B>: Holds,
{
    Index::<Indexing<A>>(array, position, site)
}

/// [`index`] for two identifiers. If `i` is a [`counter`](super::counter), the use of an array is marked with it.
///
/// ```text
/// ──────────────────────────────────────── rule 9
/// a: array τ at i, i: int ⊢ a[i] : var τ
/// ```
#[rule]
pub fn own_index<S: Site>(
    a: Premise<G, A>,
    i: Premise<H, B>,
    site: S,
) -> Conclusion<Share<AtCounters<G, A, (MarkIn<H>, U0, U0)>, Value<D, H>>, ElementOf<A>>
where
    P1::Term: IsMention,
    P2::Term: IsMention,
    Subscriptable<A>: Holds,
    Integral<B>: Holds,
{
    Index::<Indexing<A>>(a, i, site)
}

/// An element of a variable sequence is found afresh at each use.
type Indexing<T> = If<IsSeqVariable<T>, Sequences<ItemOf<T>>, ()>;

/// `len(P)`
///
/// ```text
/// Γ ⊢ P : view τ, seq τ or string
/// ───────────────────────────────
///        Γ ⊢ len(P) : int
/// ```
#[rule]
pub fn len(array: Premise<G, A>) -> Conclusion<G, Int>
where
    Measurable<A>: Holds,
{
    Length(array)
}

/// `len(P)` in `scir!`. By rule 8 an array's length depends on no variable, so these uses never clash
///
/// ```text
///           Γ ⊢ P : view τ
/// ──────────────────────────────────
/// Γ, only measured ⊢ len(P) : int
/// ```
#[rule(Scir)]
pub fn extent(array: Premise<G, A>) -> Conclusion<Measured<G, A>, Int>
where
    Measurable<A>: Holds,
{
    Length(array)
}

type Measured<G, T> = IfList<IsShaped<T>, super::grids::Measured<G>, G>;

/// `split P at E into x, y { C }`. A view splits into views. If both halves are passive, so is `P`.
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int    Θ, x: array τ, y: array τ ⊢ C : comm
/// ──────────────────────────────────────────────────────────────────────
///          Δ, (Γ ∗ Θ) ⊢ split P at E into x, y { C } : comm
/// ```
#[rule]
pub fn split<S: Site>(
    x: Binder<X, HalfOf<A>>,
    y: Binder<Y, HalfOf<A>>,
    array: Premise<G, A>,
    middle: Premise<H, B>,
    body: Premise<K, C>,
    site: S,
) -> Conclusion<Share<Value<D, H>, Apart<Halved<D, G, K, X, Y>, OutsideBoth<K, X, Y>, D>>, Comm>
where
    Separating<D>: Holds,
    Indexable<A>: Holds,
    Integral<B>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, Y>: Holds,
    Binds<Outside<K, Y>, X>: Holds,
{
    Split::<X::Name, Y::Name>(array, middle, body, site)
}

type Halved<D, G, Body, X, Y> = IfList<And<IsRead<D, Body, X>, IsRead<D, Body, Y>>, Value<D, G>, G>;
type IsRead<D, G, X> = <UsageIn<G, <X as Identifier>::Name> as Usage>::IsPassive<D>;

/// `par for (i, x) in P { C }`
///
/// ```text
/// Γ ⊢ P : array τ    Δ, i: int, x: var τ ⊢ C : comm    Δ passive
/// ──────────────────────────────────────────────────────────────
///           Γ ∗ Δ ⊢ par for (i, x) in P { C } : comm
/// ```
#[rule]
pub fn par_for(
    i: Binder<I, Int>,
    x: Binder<X, CellOf<A>>,
    array: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Apart<G, Passives<D, OutsideBoth<H, I, X>>, D>, Comm>
where
    Separating<D>: Holds,
    MutableArray<A>: Holds,
    Converts<B, Comm>: Holds,
    Binds<H, X>: Holds,
    Binds<Outside<H, X>, I>: Holds,
    AllPassive<OutsideBoth<H, I, X>, D>: Holds,
{
    ParFor::<I::Name, X::Name, Names<OutsideBoth<H, I, X>>>(array, body)
}

/// `par for (i, x) in P by E { C }`
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int    Θ, i: int, x: array τ ⊢ C : comm    Θ passive
/// ───────────────────────────────────────────────────────────────────────────────
///              Δ, (Γ ∗ Θ) ⊢ par for (i, x) in P by E { C } : comm
/// ```
#[rule]
pub fn par_for_by<S: Site>(
    i: Binder<I, Int>,
    x: Binder<X, ChunkOf<A>>,
    array: Premise<G, A>,
    width: Premise<H, B>,
    body: Premise<K, C>,
    site: S,
) -> Conclusion<Share<Value<D, H>, Apart<G, Passives<D, OutsideBoth<K, I, X>>, D>>, Comm>
where
    Separating<D>: Holds,
    MutableArray<A>: Holds,
    Integral<B>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
    Binds<Outside<K, X>, I>: Holds,
    AllPassive<OutsideBoth<K, I, X>, D>: Holds,
{
    ParChunks::<I::Name, X::Name, Names<OutsideBoth<K, I, X>>>(array, width, body, site)
}

/// The `E` of `par for (i, x) in P by E`, checked, and cut down to the length of `P` if that is not 0.
/// Such a loop that claims or reduces is one over a range, which claims its chunks.
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int
/// ──────────────────────────────
///    Γ, Δ ⊢ width(P, E) : int
/// ```
#[rule]
pub fn chunk_width<S: Site>(
    array: Premise<G, A>,
    width: Premise<H, B>,
    site: S,
) -> Conclusion<Share<G, H>, Int>
where
    Indexable<A>: Holds,
    Integral<B>: Holds,
{
    ChunkWidth(array, width, site)
}
