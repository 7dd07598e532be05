//! Records, tagged unions and dynamic values.

use super::vocabulary::*;
use crate::label::{NoneLabel, SomeLabel};
use crate::terms::{EmptyRecord, Extension, Injection, Narrowing, Only, Selection, Variant, When};
use crate::types::row::Entry;
use frunk_core::hlist::HNil;

/// `record {}`
///
/// ```text
/// ────────────────
/// ⊢ record {} : {}
/// ```
#[inline]
pub fn empty_record<D: Dialect>() -> Axiom<D, Record<HNil>, EmptyRecord>
where
    CallsByName<D>: Holds,
{
    Phrase(EmptyRecord(PhantomData), PhantomData)
}

/// `record { l = P, … }`: the record `Q` with one more field
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : {…}    l not among the fields
/// ──────────────────────────────────────────────────
///       Γ, Δ ⊢ record { l = P, … } : {l: A, …}
/// ```
#[inline]
pub fn field<L, P, Q>(
    phrase: P,
    others: Q,
) -> Conclusion<
    P,
    Share<P::Context, Q::Context>,
    Record<Entry<L, P::Type, RowOf<Q::Type>>>,
    Extension<L, P::Term, Q::Term>,
    (P::Proof, Q::Proof),
>
where
    L: Label,
    P: Typed,
    Q: Typed<Dialect = P::Dialect>,
    Extensible<Q::Type, L>: Holds,
    Agree<P::Context, Q::Context>: Holds,
{
    Phrase(Extension(phrase.term(), others.term(), PhantomData), PhantomData)
}

/// `P.l`
///
/// ```text
/// Γ ⊢ P : {l: A, …}
/// ─────────────────
///    Γ ⊢ P.l : A
/// ```
#[inline]
pub fn select<L, P>(record: P) -> Conclusion<P, P::Context, FieldOf<P::Type, L>, Selection<L, P::Term>, (P::Proof,)>
where
    L: Label,
    P: Typed,
    HasField<P::Type, L>: Holds,
{
    Phrase(Selection(record.term(), PhantomData), PhantomData)
}

/// `'l(E)`, which converts to every union that has the variant
///
/// ```text
///        Γ ⊢ E : τ
/// ────────────────────────
/// Γ ⊢ 'l(E) : union {l: τ}
/// ```
#[inline]
pub fn variant<L, E>(
    payload: E,
) -> Conclusion<E, E::Context, Union<Entry<L, DataOf<E::Type>, HNil>>, Variant<L, E::Term>, (E::Proof,)>
where
    L: Label,
    E: Typed,
    GivesData<E::Type>: Holds,
{
    Phrase(Variant(payload.term(), PhantomData), PhantomData)
}

/// The union `T` without its variant `L`.
pub type Remaining<T, L> = Provided<HasEntry<T, IsUnion<T>, L>, Union<Others<T, L>>>;

/// `case E { 'l(x) => P, y => Q }`: one arm of a `case`, with `y` for any other variant
///
/// ```text
/// Γ ⊢ E : union {l: τ, …}    Δ, x: τ ⊢ P : A    Θ, y: union {…} ⊢ Q : A    A allowed by rule 8
/// ────────────────────────────────────────────────────────────────────────────────────────────
///                        Γ, Δ, Θ ⊢ case E { 'l(x) => P, y => Q } : A
/// ```
#[inline]
pub fn when<L, E, X, P, Y, Q>(
    union: E,
    _x: X,
    then: P,
    _y: Y,
    otherwise: Q,
) -> Conclusion<
    E,
    Share<Value<E>, Share<Outside<P, X>, Outside<Q, Y>>>,
    Branching<P::Type, Q::Type>,
    When<L, X::Name, Y::Name, DataOf<E::Type>, X::Type, E::Term, P::Term, Q::Term>,
    (E::Proof, P::Proof, Q::Proof),
>
where
    L: Label,
    X: Identifier<Role = Ordinary, Type = PayloadOf<E::Type, L>, Dialect = E::Dialect>,
    Y: Identifier<Role = Ordinary, Type = Remaining<E::Type, L>, Dialect = E::Dialect>,
    E: Typed,
    P: Typed<Dialect = E::Dialect>,
    Q: Typed<Dialect = E::Dialect>,
    HasVariant<E::Type, L>: Holds,
    Joins<Q::Type, P::Type>: Holds,
    Binds<P::Context, X>: Holds,
    Binds<Q::Context, Y>: Holds,
    Agree<Outside<P, X>, Outside<Q, Y>>: Holds,
    Agree<E::Context, Share<Outside<P, X>, Outside<Q, Y>>>: Holds,
{
    Phrase(When(union.term(), then.term(), otherwise.term(), PhantomData), PhantomData)
}

/// The payload for the last arm of a `case`, which is what makes it exhaustive
///
/// ```text
/// Γ ⊢ E : union {l: τ}
/// ────────────────────
///  Γ ⊢ only 'l(E) : τ
/// ```
#[inline]
pub fn only<L, E>(
    union: E,
) -> Conclusion<E, E::Context, PayloadOf<E::Type, L>, Only<L, PayloadOf<E::Type, L>, E::Term>, (E::Proof,)>
where
    L: Label,
    E: Typed,
    HasVariant<E::Type, L>: Holds,
    Exhausted<E::Type, L>: Holds,
{
    Phrase(Only(union.term(), PhantomData), PhantomData)
}

/// `dynamic(E)`
///
/// ```text
/// Γ ⊢ E : τ    τ has no abstract part
/// ───────────────────────────────────
///      Γ ⊢ dynamic(E) : dynamic
/// ```
#[inline]
pub fn dynamic<E>(value: E) -> Conclusion<E, E::Context, Dynamic, Injection<DataOf<E::Type>, E::Term>, (E::Proof,)>
where
    E: Typed,
    Concrete<ReadOf<E::Type>>: Holds,
{
    Phrase(Injection(value.term(), PhantomData), PhantomData)
}




/// `union {none, some: T}`
pub type Optional<T> = Union<Entry<NoneLabel, Unit, Entry<SomeLabel, T, HNil>>>;

/// `narrow::<τ>(E)`: `'some` if the value was made dynamic at exactly that type
///
/// ```text
///      Γ ⊢ E : dynamic    τ has no abstract part
/// ───────────────────────────────────────────────────
///    Γ ⊢ narrow::<τ>(E) : union {none, some: τ}
/// ```
#[inline]
pub fn narrow<T, E>(value: E) -> Conclusion<E, E::Context, Optional<T>, Narrowing<T, E::Term>, (E::Proof,)>
where
    T: Type,
    E: Typed,
    Written<T, E::Dialect>: Holds,
    Concrete<T>: Holds,
    Converts<E::Type, Dynamic>: Holds,
{
    Phrase(Narrowing(value.term(), PhantomData), PhantomData)
}
