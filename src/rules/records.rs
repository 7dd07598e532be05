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
#[rule]
pub fn empty_record<D: Dialect>() -> Axiom<D, Record<HNil>, EmptyRecord>
where
    CallsByName<D>: Holds,
{
    Phrase { judgement: PhantomData, term: EmptyRecord(PhantomData) }
}

/// `record { l = P, … }`: the record `Q` with one more field
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : {…}    l not among the fields
/// ──────────────────────────────────────────────────
///       Γ, Δ ⊢ record { l = P, … } : {l: A, …}
/// ```
#[rule]
pub fn field<D, L, G, A, P, U, H, B, Q, V>(
    _label: PhantomData<L>,
    phrase: Phrase<D, G, A, P, U>,
    others: Phrase<D, H, B, Q, V>,
) -> Conclusion<
    D,
    Share<G, H>,
    Record<Entry<L, A, RowOf<B>>>,
    Extension<L, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    L: Label,
    Extensible<B, L>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: Extension(phrase.term, others.term, PhantomData) }
}

/// `P.l`
///
/// ```text
/// Γ ⊢ P : {l: A, …}
/// ─────────────────
///    Γ ⊢ P.l : A
/// ```
#[rule]
pub fn select<D, L, G, A, P, U>(
    _label: PhantomData<L>,
    record: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, FieldOf<A, L>, Selection<L, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    L: Label,
    HasField<A, L>: Holds,
{
    Phrase { judgement: PhantomData, term: Selection(record.term, PhantomData) }
}

/// `'l(E)`, which converts to every union that has the variant
///
/// ```text
///        Γ ⊢ E : τ
/// ────────────────────────
/// Γ ⊢ 'l(E) : union {l: τ}
/// ```
#[rule]
pub fn variant<D, L, G, A, P, U>(
    _label: PhantomData<L>,
    payload: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Union<Entry<L, DataOf<A>, HNil>>, Variant<L, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    L: Label,
    GivesData<A>: Holds,
{
    Phrase { judgement: PhantomData, term: Variant(payload.term, PhantomData) }
}

/// `case E { 'l(x) => P, y => Q }`: one arm of a `case`, with `y` for any other variant
///
/// ```text
/// Γ ⊢ E : union {l: τ, …}    Δ, x: τ ⊢ P : A    Θ, y: union {…} ⊢ Q : A    A allowed by rule 8
/// ────────────────────────────────────────────────────────────────────────────────────────────
///                        Γ, Δ, Θ ⊢ case E { 'l(x) => P, y => Q } : A
/// ```
#[rule]
pub fn when<D, L, X, Y, G, A, P, U, H, B, Q, V, K, C, R, W>(
    _label: PhantomData<L>,
    union: Phrase<D, G, A, P, U>,
    _x: X,
    then: Phrase<D, H, B, Q, V>,
    _y: Y,
    otherwise: Phrase<D, K, C, R, W>,
) -> Conclusion<
    D,
    Share<Value<D, G>, Share<Outside<H, X>, Outside<K, Y>>>,
    Branching<B, C>,
    When<L, X::Name, Y::Name, Scrutinee<A>, X::Type, P, Q, R>,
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
    L: Label,
    X: Identifier<Role = Ordinary, Type = PayloadOf<A, L>, Dialect = D>,
    Y: Identifier<Role = Ordinary, Type = Remaining<A, L>, Dialect = D>,
    HasVariant<A, L>: Holds,
    Joins<C, B>: Holds,
    Binds<H, X>: Holds,
    Binds<K, Y>: Holds,
    Agree<Outside<H, X>, Outside<K, Y>>: Holds,
    Agree<G, Share<Outside<H, X>, Outside<K, Y>>>: Holds,
{
    Phrase {
        judgement: PhantomData,
        term: When(union.term, then.term, otherwise.term, PhantomData),
    }
}

/// The payload for the last arm of a `case`, which is what makes it exhaustive
///
/// ```text
/// Γ ⊢ E : union {l: τ}
/// ────────────────────
///  Γ ⊢ only 'l(E) : τ
/// ```
#[rule]
pub fn only<D, L, G, A, P, U>(
    _label: PhantomData<L>,
    union: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, PayloadOf<A, L>, Only<L, PayloadOf<A, L>, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    L: Label,
    HasVariant<A, L>: Holds,
    Exhausted<A, L>: Holds,
{
    Phrase { judgement: PhantomData, term: Only(union.term, PhantomData) }
}

/// `dynamic(E)`
///
/// ```text
/// Γ ⊢ E : τ    τ has no abstract part
/// ───────────────────────────────────
///      Γ ⊢ dynamic(E) : dynamic
/// ```
#[rule]
pub fn dynamic<D, G, A, P, U>(
    value: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Dynamic, Injection<DataOf<A>, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    Concrete<ReadOf<A>>: Holds,
{
    Phrase { judgement: PhantomData, term: Injection(value.term, PhantomData) }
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
#[rule]
pub fn narrow<D, T, G, A, P, U>(
    _to: PhantomData<T>,
    value: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Optional<T>, Narrowing<T, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    T: Type,
    Written<T, D>: Holds,
    Concrete<T>: Holds,
    Converts<A, Dynamic>: Holds,
{
    Phrase { judgement: PhantomData, term: Narrowing(value.term, PhantomData) }
}
