//! Declarations. Each takes the rest of its block as `body`.

use super::vocabulary::*;
use crate::context::assumption::{Definition, Own};
use crate::context::list::IfList;
use crate::context::premises::Follows;
use crate::terms::{Let, LetParts, New, Recursion, Val};

/// The conclusion of a `let`.
pub type Defining<X, P, Q, IsShared> = Conclusion<
    P,
    Share<<P as Typed>::Context, Outside<Q, X>>,
    <Q as Typed>::Type,
    Let<<X as Identifier>::Name, <P as Typed>::Type, FreeIn<P>, IsShared, <P as Typed>::Term, <Q as Typed>::Term>,
    (<P as Typed>::Proof, <Q as Typed>::Proof),
>;

/// `let x = P; Q`, where `x` comes from [`Ident::defined_as`](super::Ident::defined_as)
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B, where each x brought Γ
/// ────────────────────────────────────────────── rule 7
///            Γ, Δ ⊢ let x = P; Q : B
/// ```
#[inline]
pub fn let_in<X, P, Q>(_x: X, definition: P, body: Q) -> Defining<X, P, Q, False>
where
    X: Identifier<Role = Definition<P::Context>, Type = P::Type, Dialect = P::Dialect>,
    P: Typed,
    Q: Typed<Dialect = P::Dialect>,
    CallsByName<P::Dialect>: Holds,
    Follows<X::Name, X::Role>: Holds,
    Binds<Q::Context, X>: Holds,
    Agree<P::Context, Outside<Q, X>>: Holds,
{
    Phrase(Let(definition.term(), body.term(), PhantomData), PhantomData)
}

/// [`let_in`] with one copy of the definition's code, called through a pointer,
/// instead of a copy at each use. The macros choose this for large definitions.
#[inline]
pub fn let_shared<X, P, Q>(
    _x: X,
    definition: P,
    body: Q,
) -> Defining<X, P, Q, IsWithin<P::Type, P::Dialect>>
where
    X: Identifier<Role = Definition<P::Context>, Type = P::Type, Dialect = P::Dialect>,
    P: Typed,
    Q: Typed<Dialect = P::Dialect>,
    CallsByName<P::Dialect>: Holds,
    Follows<X::Name, X::Role>: Holds,
    Binds<Q::Context, X>: Holds,
    Agree<P::Context, Outside<Q, X>>: Holds,
{
    Phrase(Let(definition.term(), body.term(), PhantomData), PhantomData)
}

/// `let [x, y] = P; Q`
///
/// ```text
/// Γ ⊢ P : [A, B]    Δ, x: A, y: B ⊢ Q : C    x, y not clashing
/// ────────────────────────────────────────────────────────────
///               Γ ∗ Δ ⊢ let [x, y] = P; Q : C
/// ```
#[inline]
pub fn let_parts<X, Y, P, Q>(
    _x: X,
    _y: Y,
    pair: P,
    body: Q,
) -> Conclusion<
    P,
    Apart<P::Dialect, P::Context, OutsideBoth<Q, X, Y>>,
    Q::Type,
    LetParts<X::Name, Y::Name, FreeIn<P>, P::Term, Q::Term>,
    (P::Proof, Q::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = FirstOf<P::Type>, Dialect = P::Dialect>,
    Y: Identifier<Role = Ordinary, Type = SecondOf<P::Type>, Dialect = P::Dialect>,
    P: Typed,
    Q: Typed<Dialect = P::Dialect>,
    DisjointPair<P::Type>: Holds,
    Binds<Q::Context, Y>: Holds,
    Binds<Outside<Q, Y>, X>: Holds,
    Agree<P::Context, OutsideBoth<Q, X, Y>>: Holds,
{
    Phrase(LetParts(pair.term(), body.term(), PhantomData), PhantomData)
}

/// `val x = E; P`. In `ma!`, `τ` is any type.
///
/// ```text
/// Γ ⊢ E : τ    Δ, x: τ ⊢ P : B    B allowed by rule 8
/// ───────────────────────────────────────────────────
///              Γ, Δ ⊢ val x = E; P : B
/// ```
#[inline]
pub fn val<X, E, P>(
    _x: X,
    value: E,
    body: P,
) -> Conclusion<
    E,
    Share<Value<E>, Outside<P, X>>,
    Allowed<P::Type>,
    Val<X::Name, X::Type, E::Term, P::Term>,
    (E::Proof, P::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = ValueOf<E::Type, E::Dialect>, Dialect = E::Dialect>,
    E: Typed,
    P: Typed<Dialect = E::Dialect>,
    HasValue<E::Type, E::Dialect>: Holds,
    Conditional<P::Type>: Holds,
    Binds<P::Context, X>: Holds,
    Agree<E::Context, Outside<P, X>>: Holds,
{
    Phrase(Val(value.term(), body.term(), PhantomData), PhantomData)
}

/// `new x: τ = E; C`
///
/// ```text
/// Γ ⊢ E : τ    Δ, x: var τ ⊢ C : comm    x not clashing
/// ─────────────────────────────────────────────────────
///            Γ, Δ ⊢ new x: τ = E; C : comm
/// ```
#[inline]
pub fn new_var<T, X, E, C>(
    _x: X,
    value: E,
    body: C,
) -> Conclusion<E, Share<Value<E>, Outside<C, X>>, Comm, New<X::Name, T, E::Term, C::Term>, (E::Proof, C::Proof)>
where
    T: Type,
    X: Identifier<Role = Ordinary, Type = Var<T>, Dialect = E::Dialect>,
    E: Typed,
    C: Typed<Dialect = E::Dialect>,
    Imperative<E::Dialect>: Holds,
    WrittenData<T, E::Dialect>: Holds,
    Converts<E::Type, T>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
    Agree<E::Context, Outside<C, X>>: Holds,
{
    Phrase(New(value.term(), body.term(), PhantomData), PhantomData)
}

/// The context of a recursive procedure's body `P`, outside the binder of its name.
pub type Captured<P, X> = Without<As<P, <X as Typed>::Type>, <X as Identifier>::Name>;

/// The part of that context to which rule 6 applies.
pub type Controlled<P, X> = IfList<<<P as Typed>::Dialect as Features>::Separates, Captured<P, X>, Empty>;

/// A `proc` that calls itself, where `f` comes from [`Ident::own`](super::Ident::own)
///
/// ```text
/// Γ, f: A ⊢ P : A    Γ passive, where parts must be apart
/// ─────────────────────────────────────────────────────── rules 6 and 7
///                   Γ ⊢ proc f = P : A
/// ```
#[inline]
pub fn recursive<X, P, S>(
    _f: X,
    body: P,
    site: S,
) -> Conclusion<
    P,
    IfList<<P::Dialect as Features>::Separates, Passives<P::Dialect, Captured<P, X>>, Captured<P, X>>,
    X::Type,
    Recursion<X::Name, X::Type, Names<Outside<P, X>>, P::Term, S>,
    (P::Proof,),
>
where
    X: Identifier<Role = Own<<P::Dialect as Features>::Separates>, Dialect = P::Dialect>,
    P: Typed,
    S: Site,
    Recurs<P::Type, X::Type, P::Dialect>: Holds,
    Binds<P::Context, X>: Holds,
    AllPassive<P::Dialect, Controlled<P, X>>: Holds,
{
    Phrase(Recursion(body.term(), site, PhantomData), PhantomData)
}

/// The premise that the body's type `Found` converts to the declared type `T`, which may be written.
pub type Recurs<Found, T, D> = crate::logic::If<IsWithin<T, D>, Converts<Found, T>, Written<T, D>>;
