//! The rules that only Modernized Algol has.
//!
//! A command that returns a `τ`, Harper's `m ~ τ`, is a phrase of type [`Returns<τ>`].
//! Functions, operators, `if`, `val`, unions and recursion use the common rules:
//! [`val_lambda`](super::val_lambda), [`apply`](super::apply) and so on.
//! A type is mobile if it is data, and so cannot mention an assignable.

use super::vocabulary::*;
use crate::dialect::Ma;
use crate::terms::{
    Activation, Bind, Conditional as If, Declaration, Encapsulation, Get, ParBind, Reference,
    Return, SameReference, Set, StrictPair, Then, While,
};
pub(crate) use premises::{Mobile, Returned};
use premises::{Command, IsA, Mobility, Operand};

mod premises {
    use super::super::vocabulary::*;
    use crate::dialect::Ma;
    use crate::logic::If;
    use kind::{Is, IsData};

    /// The type, if it is mobile.
    pub type Mobile<T> = Provided<IsData<T>, T>;
    /// The type that a command returns.
    pub type Returned<T> = InnerOf<T, kind::Returns>;
    pub type Operand<T> = ValueOf<T, Ma>;

    /// The premise that an expression's type is mobile.
    pub type Mobility<T> = Meets<T, IsData<T>, If<IsWithin<T, Ma>, Immobile<Shown<T>>, NotExpression<Shown<T>>>>;
    /// The premise that a phrase is a command.
    pub type Command<T> = Meets<T, Is<T, kind::Returns>, NotCommand<Shown<T>>>;
    /// The premise that a phrase has a type of that kind, which looks like `Wanted`.
    pub type IsA<T, Kind, Wanted> = Meets<T, Is<T, Kind>, conversion::Mismatch<Shown<T>, Wanted>>;

    refutations! {
        Immobile<T>: "the type `{T}` is not mobile, so its value cannot be returned or stored",
            "could mention an assignable, and outlive it; data, and pairs and unions of data, are mobile; name any other value with `val`, or pass it as an argument";
        NotCommand<T>: "mismatched types: expected a command, found `{T}`", "is an expression; `ret E` returns a value, `do E` runs a `cmd`, and `call f(…)` runs a procedure";
    }
}

type Any = algol::etc;

/// `(E, F)`
///
/// ```text
/// Γ ⊢ E : A    Δ ⊢ F : B
/// ──────────────────────
/// Γ, Δ ⊢ (E, F) : (A, B)
/// ```
#[inline]
pub fn pair<E, F>(
    first: E,
    second: F,
) -> Conclusion<
    E,
    Share<E::Context, F::Context>,
    Product<Operand<E::Type>, Operand<F::Type>>,
    StrictPair<E::Type, F::Type, E::Term, F::Term>,
    (E::Proof, F::Proof),
>
where
    E: Typed<Dialect = Ma>,
    F: Typed<Dialect = Ma>,
    HasValue<E::Type, Ma>: Holds,
    HasValue<F::Type, Ma>: Holds,
    Agree<E::Context, F::Context>: Holds,
{
    Phrase(StrictPair(first.term(), second.term(), PhantomData), PhantomData)
}

/// `cmd { M }`
///
/// ```text
///       Γ ⊢ M ~ τ
/// ─────────────────────
/// Γ ⊢ cmd { M } : cmd τ
/// ```
#[inline]
pub fn cmd<M>(
    command: M,
) -> Conclusion<M, M::Context, CmdOf<M::Type>, Encapsulation<M::Term>, (M::Proof,)>
where
    M: Typed<Dialect = Ma>,
    Command<M::Type>: Holds,
{
    Phrase(Encapsulation(command.term(), PhantomData), PhantomData)
}

/// `cmd τ` for a command that returns `τ`, unless that has earned an error.
type CmdOf<T> = IfType<kind::Is<Returned<T>, kind::Unknown>, Unknown, Cmd<Returned<T>>>;

/// `do E`
///
/// ```text
/// Γ ⊢ E : cmd τ
/// ─────────────
/// Γ ⊢ do E ~ τ
/// ```
#[inline]
pub fn activate<E>(
    value: E,
) -> Conclusion<E, E::Context, Returns<InnerOf<E::Type, kind::Cmd>>, Activation<E::Term>, (E::Proof,)>
where
    E: Typed<Dialect = Ma>,
    IsA<E::Type, kind::Cmd, algol::cmd<Any>>: Holds,
{
    Phrase(Activation(value.term(), PhantomData), PhantomData)
}

/// `ret E`
///
/// ```text
/// Γ ⊢ E : τ    τ mobile
/// ─────────────────────
///     Γ ⊢ ret E ~ τ
/// ```
#[inline]
pub fn ret<E>(value: E) -> Conclusion<E, E::Context, Returns<Mobile<E::Type>>, Return<E::Term>, (E::Proof,)>
where
    E: Typed<Dialect = Ma>,
    Mobility<E::Type>: Holds,
{
    Phrase(Return(value.term(), PhantomData), PhantomData)
}

/// `x <- M; N`
///
/// ```text
/// Γ ⊢ M ~ σ    Δ, x: σ ⊢ N ~ τ
/// ────────────────────────────
///     Γ, Δ ⊢ x <- M; N ~ τ
/// ```
#[inline]
pub fn bind<X, M, N>(
    _x: X,
    first: M,
    rest: N,
) -> Conclusion<
    M,
    Share<M::Context, Outside<N, X>>,
    Returns<Returned<N::Type>>,
    Bind<X::Name, X::Type, M::Term, N::Term>,
    (M::Proof, N::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = Returned<M::Type>, Dialect = Ma>,
    M: Typed<Dialect = Ma>,
    N: Typed<Dialect = Ma>,
    Command<M::Type>: Holds,
    Command<N::Type>: Holds,
    Binds<N::Context, X>: Holds,
    Agree<M::Context, Outside<N, X>>: Holds,
{
    Phrase(Bind(first.term(), rest.term(), PhantomData), PhantomData)
}

/// `dcl a := E; M`
///
/// ```text
/// Γ ⊢ E : σ    σ mobile    Δ, a ~ σ ⊢ M ~ τ
/// ─────────────────────────────────────────
///        Γ, Δ ⊢ dcl a := E; M ~ τ
/// ```
#[inline]
pub fn dcl<X, E, M>(
    _a: X,
    value: E,
    body: M,
) -> Conclusion<
    E,
    Share<E::Context, Outside<M, X>>,
    Returns<Returned<M::Type>>,
    Declaration<X::Name, Mobile<E::Type>, E::Term, M::Term>,
    (E::Proof, M::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = Assignable<Mobile<E::Type>>, Dialect = Ma>,
    E: Typed<Dialect = Ma>,
    M: Typed<Dialect = Ma>,
    Mobility<E::Type>: Holds,
    Command<M::Type>: Holds,
    Binds<M::Context, X>: Holds,
    Agree<E::Context, Outside<M, X>>: Holds,
{
    Phrase(Declaration(value.term(), body.term(), PhantomData), PhantomData)
}

/// `&a`. With it, `@a` is `*&a` and `a := E` is `*&a := E`.
///
/// ```text
/// ──────────────────
/// a ~ τ ⊢ &a : ref τ
/// ```
#[inline]
pub fn reference<X>(
    assignable: X,
) -> Conclusion<X, X::Context, RefTo<InnerOf<X::Type, kind::Assignable>>, Reference<X::Term>, (X::Proof,)>
where
    X: Identifier<Dialect = Ma>,
    IsA<X::Type, kind::Assignable, algol::assignable<Any>>: Holds,
{
    Phrase(Reference(assignable.term(), PhantomData), PhantomData)
}

type RefTo<T> = IfType<kind::Is<T, kind::Unknown>, Unknown, Ref<T>>;

/// `*E`
///
/// ```text
/// Γ ⊢ E : ref τ
/// ─────────────
///  Γ ⊢ *E ~ τ
/// ```
#[inline]
pub fn get<E>(reference: E) -> Conclusion<E, E::Context, Returns<InnerOf<E::Type, kind::Ref>>, Get<E::Term>, (E::Proof,)>
where
    E: Typed<Dialect = Ma>,
    IsA<E::Type, kind::Ref, algol::reference<Any>>: Holds,
{
    Phrase(Get(reference.term(), PhantomData), PhantomData)
}

/// `*E := F`, which returns the new contents
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : τ
/// ──────────────────────────
///     Γ, Δ ⊢ *E := F ~ τ
/// ```
#[inline]
pub fn set<E, F>(
    reference: E,
    value: F,
) -> Conclusion<
    E,
    Share<E::Context, F::Context>,
    Returns<InnerOf<E::Type, kind::Ref>>,
    Set<InnerOf<E::Type, kind::Ref>, E::Term, F::Term>,
    (E::Proof, F::Proof),
>
where
    E: Typed<Dialect = Ma>,
    F: Typed<Dialect = Ma>,
    IsA<E::Type, kind::Ref, algol::reference<Any>>: Holds,
    Converts<F::Type, InnerOf<E::Type, kind::Ref>>: Holds,
    Agree<E::Context, F::Context>: Holds,
{
    Phrase(Set(reference.term(), value.term(), PhantomData), PhantomData)
}

/// `same(E, F)`: whether two references are to one assignable
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : ref τ
/// ──────────────────────────────
///    Γ, Δ ⊢ same(E, F) : bool
/// ```
#[inline]
pub fn same<E, F>(
    left: E,
    right: F,
) -> Conclusion<E, Share<E::Context, F::Context>, Bool, SameReference<E::Term, F::Term>, (E::Proof, F::Proof)>
where
    E: Typed<Dialect = Ma>,
    F: Typed<Dialect = Ma>,
    IsA<E::Type, kind::Ref, algol::reference<Any>>: Holds,
    Converts<F::Type, Provided<kind::Is<E::Type, kind::Ref>, E::Type>>: Holds,
    Agree<E::Context, F::Context>: Holds,
{
    Phrase(SameReference(left.term(), right.term(), PhantomData), PhantomData)
}

/// `if M { N } else { O }`, where the test is a command
///
/// ```text
/// Γ ⊢ M ~ bool    Δ ⊢ N ~ τ    Θ ⊢ O ~ τ
/// ──────────────────────────────────────
///  Γ, Δ, Θ ⊢ if M { N } else { O } ~ τ
/// ```
#[inline]
pub fn if_command<M, N, O>(
    test: M,
    then: N,
    otherwise: O,
) -> Conclusion<
    M,
    Share<M::Context, Share<N::Context, O::Context>>,
    Returns<Branching<Returned<N::Type>, Returned<O::Type>>>,
    If<M::Term, N::Term, O::Term>,
    (M::Proof, N::Proof, O::Proof),
>
where
    M: Typed<Dialect = Ma>,
    N: Typed<Dialect = Ma>,
    O: Typed<Dialect = Ma>,
    Converts<M::Type, Returns<Bool>>: Holds,
    Command<N::Type>: Holds,
    Command<O::Type>: Holds,
    Joins<Returned<O::Type>, Returned<N::Type>>: Holds,
    Agree<N::Context, O::Context>: Holds,
    Agree<M::Context, Share<N::Context, O::Context>>: Holds,
{
    Phrase(If(test.term(), then.term(), otherwise.term(), PhantomData), PhantomData)
}

/// `while M { N }`
///
/// ```text
/// Γ ⊢ M ~ bool    Δ ⊢ N ~ ()
/// ──────────────────────────
/// Γ, Δ ⊢ while M { N } ~ ()
/// ```
#[inline]
pub fn while_command<M, N>(
    test: M,
    body: N,
) -> Conclusion<M, Share<M::Context, N::Context>, Returns<Unit>, While<M::Term, N::Term>, (M::Proof, N::Proof)>
where
    M: Typed<Dialect = Ma>,
    N: Typed<Dialect = Ma>,
    Converts<M::Type, Returns<Bool>>: Holds,
    Converts<N::Type, Returns<Unit>>: Holds,
    Agree<M::Context, N::Context>: Holds,
{
    Phrase(While(test.term(), body.term(), PhantomData), PhantomData)
}

/// `M; N`, which drops the result of `M`
///
/// ```text
/// Γ ⊢ M ~ σ    Δ ⊢ N ~ τ
/// ──────────────────────
///    Γ, Δ ⊢ M; N ~ τ
/// ```
#[inline]
pub fn then<M, N>(
    first: M,
    rest: N,
) -> Conclusion<
    M,
    Share<M::Context, N::Context>,
    Returns<Returned<N::Type>>,
    Then<Returned<M::Type>, M::Term, N::Term>,
    (M::Proof, N::Proof),
>
where
    M: Typed<Dialect = Ma>,
    N: Typed<Dialect = Ma>,
    Command<M::Type>: Holds,
    Command<N::Type>: Holds,
    Agree<M::Context, N::Context>: Holds,
{
    Phrase(Then(first.term(), rest.term(), PhantomData), PhantomData)
}

/// `par x = E, y = F; P`, which evaluates `E` and `F` on two threads if their types are mobile
///
/// ```text
/// Γ ⊢ E : A    Δ ⊢ F : B    Θ, x: A, y: B ⊢ P : C
/// ───────────────────────────────────────────────
///       Γ, Δ, Θ ⊢ par x = E, y = F; P : C
/// ```
#[inline]
pub fn par<X, Y, E, F, P>(
    _x: X,
    left: E,
    _y: Y,
    right: F,
    body: P,
) -> Conclusion<
    E,
    Share<Share<E::Context, F::Context>, OutsideBoth<P, X, Y>>,
    Allowed<P::Type>,
    ParBind<X::Name, Y::Name, X::Type, Y::Type, FreeIn<E>, FreeIn<F>, E::Term, F::Term, P::Term>,
    (E::Proof, F::Proof, P::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = Operand<E::Type>, Dialect = Ma>,
    Y: Identifier<Role = Ordinary, Type = Operand<F::Type>, Dialect = Ma>,
    E: Typed<Dialect = Ma>,
    F: Typed<Dialect = Ma>,
    P: Typed<Dialect = Ma>,
    HasValue<E::Type, Ma>: Holds,
    HasValue<F::Type, Ma>: Holds,
    Conditional<P::Type>: Holds,
    Binds<P::Context, Y>: Holds,
    Binds<Outside<P, Y>, X>: Holds,
    Agree<E::Context, F::Context>: Holds,
    Agree<Share<E::Context, F::Context>, OutsideBoth<P, X, Y>>: Holds,
{
    Phrase(ParBind(left.term(), right.term(), body.term(), PhantomData), PhantomData)
}
