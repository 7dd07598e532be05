//! Records, tagged unions and dynamic values.

use super::vocabulary::*;
use crate::label::{NoneLabel, SomeLabel};
use crate::logic::{And, Not};
use crate::terms::{
    Component, EmptyRecord, Extension, Injection, Narrowing, Only, Packing, Selection, Unpacking,
    Variant, When,
};
use crate::types::derived::{HowOf, Opening, Opens, SeenAs, ShapeOf};
use crate::types::row::{Entry, Row};
use frunk_core::hlist::HNil;

/// `record {}`
///
/// ```text
/// ────────────────
/// ⊢ record {} : {}
/// ```
#[rule]
pub fn empty_record() -> Conclusion<Empty, Record<HNil>>
where
    CallsByName<D>: Holds,
{
    EmptyRecord()
}

/// `record { l = P, … }`: the record `Q` with one more field
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : {…}    l not among the fields
/// ──────────────────────────────────────────────────
///       Γ, Δ ⊢ record { l = P, … } : {l: A, …}
/// ```
#[rule]
pub fn field<L: Label>(
    label: PhantomData<L>,
    phrase: Premise<G, A>,
    others: Premise<H, B>,
) -> Conclusion<Share<G, H>, Record<Entry<L, A, RowOf<B>>>>
where
    Extensible<B, L>: Holds,
{
    Extension::<L>(phrase, others)
}

/// `P.l`
///
/// ```text
/// Γ ⊢ P : {l: A, …}
/// ─────────────────
///    Γ ⊢ P.l : A
/// ```
#[rule]
pub fn select<L: Label>(
    label: PhantomData<L>,
    record: Premise<G, A>,
) -> Conclusion<G, FieldOf<A, L>>
where
    HasField<A, L>: Holds,
{
    Selection::<L>(record)
}

/// `P.l` where a variable is wanted. Of anything but a variable, it is [`select`].
///
/// ```text
/// Γ ⊢ P : var {l: τ, …}, or a var of such a Rust struct
/// ─────────────────────────────────────────────────────
///                    Γ ⊢ P.l : var τ
/// ```
#[rule]
pub fn component<L: Label>(
    label: PhantomData<L>,
    record: Premise<G, A>,
) -> Conclusion<G, ComponentOf<A, FieldOf<ShapeOf<Unpacked<A>>, L>>>
where
    Unpacked<A>: Opens,
    HasComponent<L, Unpacked<A>>: Holds,
{
    Component::<L, Contents<A>, FieldOf<ShapeOf<Unpacked<A>>, L>, HowOf<Unpacked<A>>>(record)
}

functions! {
    Components for L: Label;

    /// The premise that the shape has the field.
    HasComponent<L, Whole: Opens> = Whole::Has<L>;
}

/// What a variable holds, and absent for any other phrase. A type variable's fields may be of
/// subtypes of its bound's, so they cannot be assigned to.
type Contents<T> =
    IfType<And<kind::Is<T, kind::Var>, Not<kind::Is<ReadOf<T>, kind::TypeVar>>>, ReadOf<T>, Absent>;

type ComponentOf<T, Field> = IfType<
    crate::logic::Or<kind::Is<Contents<T>, kind::Absent>, kind::Is<Field, kind::Unknown>>,
    Field,
    Var<Field>,
>;

type Unpacked<T> = Opening<Exposed<T>, T>;

/// A Rust struct or enum as a record or a union, for `P.l` and `case`. Any other phrase stays as it is.
///
/// ```text
/// Γ ⊢ P : T    T derives the structure θ
/// ──────────────────────────────────────
///               Γ ⊢ P : θ
/// ```
#[rule]
pub fn unpack(phrase: Premise<G, A>) -> Conclusion<G, SeenAs<Unpacked<A>>>
where
    Unpacked<A>: Opens,
{
    Unpacking::<HowOf<Unpacked<A>>>(phrase)
}

/// `P as T`, which makes a Rust struct or enum of a record or a union. Otherwise it is [`ascribe`](super::ascribe).
///
/// ```text
/// Γ ⊢ P : θ    T derives the structure θ
/// ──────────────────────────────────────
///             Γ ⊢ P as T : T
/// ```
#[rule]
pub fn pack<T: Type>(to: PhantomData<T>, phrase: Premise<G, A>) -> Conclusion<G, T>
where
    Packed<A, T>: Opens,
    Written<T, D>: Holds,
    <Packed<A, T> as Opens>::Admits<A>: Holds,
{
    Packing::<T, HowOf<Packed<A, T>>>(phrase)
}

type Packed<A, T> = Opening<IfType<<RowOf<Exposed<A>> as Row>::IsEmpty, Absent, T>, T>;

/// `'l(E)`, which converts to every union that has the variant
///
/// ```text
///        Γ ⊢ E : τ
/// ────────────────────────
/// Γ ⊢ 'l(E) : union {l: τ}
/// ```
#[rule]
pub fn variant<L: Label>(
    label: PhantomData<L>,
    payload: Premise<G, A>,
) -> Conclusion<G, Union<Entry<L, DataOf<A>, HNil>>>
where
    GivesData<A>: Holds,
{
    Variant::<L>(payload)
}

/// `case E { 'l(x) => P, y => Q }`: one arm of a `case`, with `y` for any other variant
///
/// ```text
/// Γ ⊢ E : union {l: τ, …}    Δ, x: τ ⊢ P : A    Θ, y: union {…} ⊢ Q : A    A allowed by rule 8
/// ────────────────────────────────────────────────────────────────────────────────────────────
///                        Γ, Δ, Θ ⊢ case E { 'l(x) => P, y => Q } : A
/// ```
#[rule]
pub fn when<L: Label>(
    label: PhantomData<L>,
    union: Premise<G, A>,
    x: Binder<X, PayloadOf<A, L>>,
    then: Premise<H, B>,
    y: Binder<Y, Remaining<A, L>>,
    otherwise: Premise<K, C>,
) -> Conclusion<Share<Value<D, G>, Share<Outside<H, X>, Outside<K, Y>>>, Branching<B, C>>
where
    HasVariant<A, L>: Holds,
    Joins<C, B>: Holds,
    Binds<H, X>: Holds,
    Binds<K, Y>: Holds,
{
    When::<L, X::Name, Y::Name, Scrutinee<A>, X::Type>(union, then, otherwise)
}

/// The payload for the last arm of a `case`, which is what makes it exhaustive
///
/// ```text
/// Γ ⊢ E : union {l: τ}
/// ────────────────────
///  Γ ⊢ only 'l(E) : τ
/// ```
#[rule]
pub fn only<L: Label>(label: PhantomData<L>, union: Premise<G, A>) -> Conclusion<G, PayloadOf<A, L>>
where
    HasVariant<A, L>: Holds,
    Exhausted<A, L>: Holds,
{
    Only::<L, Scrutinee<A>, PayloadOf<A, L>>(union)
}

/// `dynamic(E)`
///
/// ```text
/// Γ ⊢ E : τ    τ has no abstract part
/// ───────────────────────────────────
///      Γ ⊢ dynamic(E) : dynamic
/// ```
#[rule]
pub fn dynamic(value: Premise<G, A>) -> Conclusion<G, Dynamic>
where
    Concrete<Valued<A>>: Holds,
{
    Injection::<DataOf<A>>(value)
}

/// `union {none, some: T}`
pub type Optional<T> = Union<Entry<NoneLabel, Unit, Entry<SomeLabel, T, HNil>>>;

/// `narrow::<τ>(E)`: `'some` if the value was made dynamic at exactly that type, with the same bound names
///
/// ```text
///      Γ ⊢ E : dynamic    τ has no abstract part
/// ───────────────────────────────────────────────────
///    Γ ⊢ narrow::<τ>(E) : union {none, some: τ}
/// ```
#[rule]
pub fn narrow<T: Type>(to: PhantomData<T>, value: Premise<G, A>) -> Conclusion<G, Optional<T>>
where
    Written<T, D>: Holds,
    Concrete<T>: Holds,
    Converts<A, Dynamic>: Holds,
{
    Narrowing::<T, True>(value)
}

/// `inspect::<τ>(E)`: `'some` if the value was made dynamic at that type or a subtype
///
/// ```text
///      Γ ⊢ E : dynamic    τ has no abstract part
/// ───────────────────────────────────────────────────
///    Γ ⊢ inspect::<τ>(E) : union {none, some: τ}
/// ```
#[rule]
pub fn inspect_dynamic<T: Type>(
    to: PhantomData<T>,
    value: Premise<G, A>,
) -> Conclusion<G, Optional<T>>
where
    Written<T, D>: Holds,
    Concrete<T>: Holds,
    Converts<A, Dynamic>: Holds,
{
    Narrowing::<T, False>(value)
}
