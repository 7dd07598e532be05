//! Arrays, and the ways to share one out.

use super::vocabulary::*;
use crate::terms::{Index, Length, NewArray, ParChunks, ParFor, Split};

/// `new a[E]: τ = F; C`, with every element set to `F`
///
/// ```text
/// Γ ⊢ E : int    Δ ⊢ F : τ    Θ, a: array τ ⊢ C : comm    a not clashing
/// ──────────────────────────────────────────────────────────────────────
///                 Γ, Δ, Θ ⊢ new a[E]: τ = F; C : comm
/// ```
#[rule]
pub fn new_array<D, T, X, S, G, A, P, U, H, B, Q, V, K, C, R, W>(
    _a: X,
    length: Phrase<D, G, A, P, U>,
    fill: Phrase<D, H, B, Q, V>,
    body: Phrase<D, K, C, R, W>,
    site: S,
) -> Phrase<
    D,
    Share<Share<Value<D, G>, Value<D, H>>, Outside<K, X>>,
    Comm,
    NewArray<X::Name, T, P, Q, R, S>,
    (Step<G, A, U>, Step<H, B, V>, Step<K, C, W>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    K: Context,
    C: Type,
    T: Type,
    X: Identifier<Role = Ordinary, Type = Array<T>, Dialect = D>,
    S: Site,
    Imperative<D>: Holds,
    WrittenData<Inner<X::Type>, D>: Holds,
    Converts<A, Int>: Holds,
    Converts<B, T>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
    Agree<G, H>: Holds,
    Agree<Share<G, H>, Outside<K, X>>: Holds,
{
    Phrase {
        judgement: PhantomData,
        term: NewArray(length.term, fill.term, body.term, site, PhantomData),
    }
}

/// `P[E]`
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int      Γ ⊢ P : view τ    Δ ⊢ E : int
/// ──────────────────────────────      ─────────────────────────────
///      Γ, Δ ⊢ P[E] : var τ                   Γ, Δ ⊢ P[E] : τ
/// ```
#[rule]
pub fn index<D, S, G, A, P, U, H, B, Q, V, K, C>(
    array: Phrase<D, G, A, P, U>,
    position: Phrase<D, H, B, Q, V>,
    site: S,
) -> Phrase<D, K, C, Index<P, Q, S>, (Step<G, A, U>, Step<H, B, V>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    S: Site,
    Indexable<A>: Holds,
    Converts<B, Int>: Holds,
    Agree<G, H>: Holds,
    (As<D, Share<G, Value<D, H>>, ElementOf<A>>, ElementOf<A>): Equals<It = (K, C)>,
{
    Phrase { judgement: PhantomData, term: Index(array.term, position.term, site, PhantomData) }
}

/// `len(P)`
///
/// ```text
///  Γ ⊢ P : view τ
/// ────────────────
/// Γ ⊢ len(P) : int
/// ```
#[rule]
pub fn len<D, G, A, P, U>(
    array: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Int, Length<P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    Indexable<A>: Holds,
{
    Phrase { judgement: PhantomData, term: Length(array.term, PhantomData) }
}

/// `split P at E into x, y { C }`. A view splits into views.
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int    Θ, x: array τ, y: array τ ⊢ C : comm
/// ──────────────────────────────────────────────────────────────────────
///          Δ, (Γ ∗ Θ) ⊢ split P at E into x, y { C } : comm
/// ```
#[rule]
pub fn split<D, X, Y, S, G, A, P, U, H, B, Q, V, K, C, R, W>(
    _x: X,
    _y: Y,
    array: Phrase<D, G, A, P, U>,
    middle: Phrase<D, H, B, Q, V>,
    body: Phrase<D, K, C, R, W>,
    site: S,
) -> Phrase<
    D,
    Share<Value<D, H>, Apart<G, OutsideBoth<K, X, Y>, D>>,
    Comm,
    Split<X::Name, Y::Name, P, Q, R, S>,
    (Step<G, A, U>, Step<H, B, V>, Step<K, C, W>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    K: Context,
    C: Type,
    X: Identifier<Role = Ordinary, Type = HalfOf<A>, Dialect = D>,
    Y: Identifier<Role = Ordinary, Type = HalfOf<A>, Dialect = D>,
    S: Site,
    Separating<D>: Holds,
    Indexable<A>: Holds,
    Converts<B, Int>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, Y>: Holds,
    Binds<Outside<K, Y>, X>: Holds,
    Agree<G, OutsideBoth<K, X, Y>>: Holds,
    Agree<H, Apart<G, OutsideBoth<K, X, Y>, D>>: Holds,
{
    Phrase {
        judgement: PhantomData,
        term: Split(array.term, middle.term, body.term, site, PhantomData),
    }
}

/// `par for (i, x) in P { C }`
///
/// ```text
/// Γ ⊢ P : array τ    Δ, i: int, x: var τ ⊢ C : comm    Δ passive
/// ──────────────────────────────────────────────────────────────
///           Γ ∗ Δ ⊢ par for (i, x) in P { C } : comm
/// ```
#[rule]
pub fn par_for<D, I, X, G, A, P, U, H, B, Q, V>(
    _i: I,
    _x: X,
    array: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Phrase<
    D,
    Apart<G, Passives<D, OutsideBoth<H, I, X>>, D>,
    Comm,
    ParFor<I::Name, X::Name, Names<OutsideBoth<H, I, X>>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    I: Identifier<Role = Ordinary, Type = Int, Dialect = D>,
    X: Identifier<Role = Ordinary, Type = CellOf<A>, Dialect = D>,
    Separating<D>: Holds,
    MutableArray<A>: Holds,
    Converts<B, Comm>: Holds,
    Binds<H, X>: Holds,
    Binds<Outside<H, X>, I>: Holds,
    AllPassive<OutsideBoth<H, I, X>, D>: Holds,
    Agree<G, OutsideBoth<H, I, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: ParFor(array.term, body.term, PhantomData) }
}

/// `par for (i, x) in P by E { C }`
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int    Θ, i: int, x: array τ ⊢ C : comm    Θ passive
/// ───────────────────────────────────────────────────────────────────────────────
///              Δ, (Γ ∗ Θ) ⊢ par for (i, x) in P by E { C } : comm
/// ```
#[rule]
pub fn par_for_by<D, I, X, S, G, A, P, U, H, B, Q, V, K, C, R, W>(
    _i: I,
    _x: X,
    array: Phrase<D, G, A, P, U>,
    width: Phrase<D, H, B, Q, V>,
    body: Phrase<D, K, C, R, W>,
    site: S,
) -> Phrase<
    D,
    Share<Value<D, H>, Apart<G, Passives<D, OutsideBoth<K, I, X>>, D>>,
    Comm,
    ParChunks<I::Name, X::Name, Names<OutsideBoth<K, I, X>>, P, Q, R, S>,
    (Step<G, A, U>, Step<H, B, V>, Step<K, C, W>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    K: Context,
    C: Type,
    I: Identifier<Role = Ordinary, Type = Int, Dialect = D>,
    X: Identifier<Role = Ordinary, Type = ChunkOf<A>, Dialect = D>,
    S: Site,
    Separating<D>: Holds,
    MutableArray<A>: Holds,
    Converts<B, Int>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
    Binds<Outside<K, X>, I>: Holds,
    AllPassive<OutsideBoth<K, I, X>, D>: Holds,
    Agree<G, OutsideBoth<K, I, X>>: Holds,
    Agree<H, Apart<G, Passives<D, OutsideBoth<K, I, X>>, D>>: Holds,
{
    Phrase {
        judgement: PhantomData,
        term: ParChunks(array.term, width.term, body.term, site, PhantomData),
    }
}
