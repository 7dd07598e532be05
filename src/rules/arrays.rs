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
#[inline]
pub fn new_array<T, X, E, F, C, S>(
    _a: X,
    length: E,
    fill: F,
    body: C,
    site: S,
) -> Conclusion<
    E,
    Share<Share<Value<E>, Value<F>>, Outside<C, X>>,
    Comm,
    NewArray<X::Name, T, E::Term, F::Term, C::Term, S>,
    (E::Proof, F::Proof, C::Proof),
>
where
    T: Type,
    X: Identifier<Role = Ordinary, Type = Array<T>, Dialect = E::Dialect>,
    E: Typed,
    F: Typed<Dialect = E::Dialect>,
    C: Typed<Dialect = E::Dialect>,
    S: Site,
    Imperative<E::Dialect>: Holds,
    WrittenData<T, E::Dialect>: Holds,
    Converts<E::Type, Int>: Holds,
    Converts<F::Type, T>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
    Agree<E::Context, F::Context>: Holds,
    Agree<Share<E::Context, F::Context>, Outside<C, X>>: Holds,
{
    Phrase(NewArray(length.term(), fill.term(), body.term(), site, PhantomData), PhantomData)
}

/// `P[E]`
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int      Γ ⊢ P : view τ    Δ ⊢ E : int
/// ──────────────────────────────      ─────────────────────────────
///      Γ, Δ ⊢ P[E] : var τ                   Γ, Δ ⊢ P[E] : τ
/// ```
#[inline]
pub fn index<P, E, S>(
    array: P,
    position: E,
    site: S,
) -> Conclusion<
    P,
    Share<P::Context, Value<E>>,
    IfType<kind::Is<P::Type, kind::Array>, Var<ElementOf<P::Type>>, ElementOf<P::Type>>,
    Index<P::Term, E::Term, S>,
    (P::Proof, E::Proof),
>
where
    P: Typed,
    E: Typed<Dialect = P::Dialect>,
    S: Site,
    Indexable<P::Type>: Holds,
    Converts<E::Type, Int>: Holds,
    Agree<P::Context, E::Context>: Holds,
{
    Phrase(Index(array.term(), position.term(), site, PhantomData), PhantomData)
}

/// `len(P)`
///
/// ```text
///  Γ ⊢ P : view τ
/// ────────────────
/// Γ ⊢ len(P) : int
/// ```
#[inline]
pub fn len<P>(array: P) -> Conclusion<P, P::Context, Int, Length<P::Term>, (P::Proof,)>
where
    P: Typed,
    Indexable<P::Type>: Holds,
{
    Phrase(Length(array.term(), PhantomData), PhantomData)
}

/// The type of the halves of a phrase of type `T`.
pub type HalfOf<T> = Provided<kind::IsEither<T, kind::Array, kind::View>, T>;

/// The context of an array `P` beside a body `C` that has its parts as `X` and `Y`.
pub type Divided<P, C, X, Y> = Apart<<P as Typed>::Dialect, <P as Typed>::Context, OutsideBoth<C, X, Y>>;

/// `split P at E into x, y { C }`. A view splits into views.
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int    Θ, x: array τ, y: array τ ⊢ C : comm
/// ──────────────────────────────────────────────────────────────────────
///          Δ, (Γ ∗ Θ) ⊢ split P at E into x, y { C } : comm
/// ```
#[inline]
pub fn split<X, Y, P, E, C, S>(
    _x: X,
    _y: Y,
    array: P,
    middle: E,
    body: C,
    site: S,
) -> Conclusion<
    P,
    Share<Value<E>, Divided<P, C, X, Y>>,
    Comm,
    Split<X::Name, Y::Name, P::Term, E::Term, C::Term, S>,
    (P::Proof, E::Proof, C::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = HalfOf<P::Type>, Dialect = P::Dialect>,
    Y: Identifier<Role = Ordinary, Type = HalfOf<P::Type>, Dialect = P::Dialect>,
    P: Typed,
    E: Typed<Dialect = P::Dialect>,
    C: Typed<Dialect = P::Dialect>,
    S: Site,
    Separating<P::Dialect>: Holds,
    Indexable<P::Type>: Holds,
    Converts<E::Type, Int>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, Y>: Holds,
    Binds<Outside<C, Y>, X>: Holds,
    Agree<P::Context, OutsideBoth<C, X, Y>>: Holds,
    Agree<E::Context, Divided<P, C, X, Y>>: Holds,
{
    Phrase(Split(array.term(), middle.term(), body.term(), site, PhantomData), PhantomData)
}

/// The type of an element, and of a chunk, in a `par for` over type `T`.
pub type CellOf<T> = Provided<kind::Is<T, kind::Array>, Var<Inner<T>>>;
pub type ChunkOf<T> = Provided<kind::Is<T, kind::Array>, T>;

/// The context of a `par for` over `P` whose body `C` binds `I` and `X`.
pub type Spread<P, C, I, X> = Apart<
    <P as Typed>::Dialect,
    <P as Typed>::Context,
    Passives<<P as Typed>::Dialect, OutsideBoth<C, I, X>>,
>;

/// `par for (i, x) in P { C }`
///
/// ```text
/// Γ ⊢ P : array τ    Δ, i: int, x: var τ ⊢ C : comm    Δ passive
/// ──────────────────────────────────────────────────────────────
///           Γ ∗ Δ ⊢ par for (i, x) in P { C } : comm
/// ```
#[inline]
pub fn par_for<I, X, P, C>(
    _i: I,
    _x: X,
    array: P,
    body: C,
) -> Conclusion<
    P,
    Spread<P, C, I, X>,
    Comm,
    ParFor<I::Name, X::Name, Names<OutsideBoth<C, I, X>>, P::Term, C::Term>,
    (P::Proof, C::Proof),
>
where
    I: Identifier<Role = Ordinary, Type = Int, Dialect = P::Dialect>,
    X: Identifier<Role = Ordinary, Type = CellOf<P::Type>, Dialect = P::Dialect>,
    P: Typed,
    C: Typed<Dialect = P::Dialect>,
    Separating<P::Dialect>: Holds,
    MutableArray<P::Type>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
    Binds<Outside<C, X>, I>: Holds,
    AllPassive<P::Dialect, OutsideBoth<C, I, X>>: Holds,
    Agree<P::Context, OutsideBoth<C, I, X>>: Holds,
{
    Phrase(ParFor(array.term(), body.term(), PhantomData), PhantomData)
}

/// `par for (i, x) in P by E { C }`
///
/// ```text
/// Γ ⊢ P : array τ    Δ ⊢ E : int    Θ, i: int, x: array τ ⊢ C : comm    Θ passive
/// ───────────────────────────────────────────────────────────────────────────────
///              Δ, (Γ ∗ Θ) ⊢ par for (i, x) in P by E { C } : comm
/// ```
#[inline]
pub fn par_for_by<I, X, P, E, C, S>(
    _i: I,
    _x: X,
    array: P,
    width: E,
    body: C,
    site: S,
) -> Conclusion<
    P,
    Share<Value<E>, Spread<P, C, I, X>>,
    Comm,
    ParChunks<I::Name, X::Name, Names<OutsideBoth<C, I, X>>, P::Term, E::Term, C::Term, S>,
    (P::Proof, E::Proof, C::Proof),
>
where
    I: Identifier<Role = Ordinary, Type = Int, Dialect = P::Dialect>,
    X: Identifier<Role = Ordinary, Type = ChunkOf<P::Type>, Dialect = P::Dialect>,
    P: Typed,
    E: Typed<Dialect = P::Dialect>,
    C: Typed<Dialect = P::Dialect>,
    S: Site,
    Separating<P::Dialect>: Holds,
    MutableArray<P::Type>: Holds,
    Converts<E::Type, Int>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
    Binds<Outside<C, X>, I>: Holds,
    AllPassive<P::Dialect, OutsideBoth<C, I, X>>: Holds,
    Agree<P::Context, OutsideBoth<C, I, X>>: Holds,
    Agree<E::Context, Spread<P, C, I, X>>: Holds,
{
    Phrase(ParChunks(array.term(), width.term(), body.term(), site, PhantomData), PhantomData)
}
