//! The rules of Modernized Algol. Those for pairs and records serve the [heap dialects](super::free) too.
//!
//! A command that returns a `τ`, Harper's `m ~ τ`, is a phrase of type [`Returns<τ>`].
//! Functions, operators, `if`, `val`, unions and recursion use the common rules:
//! [`val_lambda`](super::val_lambda), [`apply`](super::apply) and so on.
//! A type is mobile if it is data, and so cannot mention an assignable.

mod control;
mod data;
pub(super) mod premises;

pub use control::{class, fluid, isin, letcc, lookup, mk, put, raise, throw, try_catch};
pub use data::{empty_record, map, record, tab};

use super::vocabulary::*;
use crate::dialect::Ma;
use crate::terms::{
    Activation, Bind, Conditional as If, Declaration, Encapsulation, Get, ParBind, Reference,
    Return, SameReference, Set, StrictPair, Then, While,
};
use premises::{Any, Command, IsA, Mobility, Operand};
pub(crate) use premises::{Mobile, Returned};

/// `(E, F)`
///
/// ```text
/// Γ ⊢ E : A    Δ ⊢ F : B
/// ──────────────────────
/// Γ, Δ ⊢ (E, F) : (A, B)
/// ```
#[rule]
pub fn pair(
    first: Premise<G, A>,
    second: Premise<H, B>,
) -> Conclusion<Share<G, H>, Product<ValueOf<A, D>, ValueOf<B, D>>>
where
    CallsByValue<D>: Holds,
    HasValue<A, D>: Holds,
    HasValue<B, D>: Holds,
{
    StrictPair::<ValueOf<A, D>, ValueOf<B, D>>(first, second)
}

/// `cmd { M }`
///
/// ```text
///       Γ ⊢ M ~ τ
/// ─────────────────────
/// Γ ⊢ cmd { M } : cmd τ
/// ```
#[rule(Ma)]
pub fn cmd(command: Premise<G, A>) -> Conclusion<G, CmdOf<A>>
where
    Command<A>: Holds,
{
    Encapsulation(command)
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
#[rule(Ma)]
pub fn activate(value: Premise<G, A>) -> Conclusion<G, Returns<InnerOf<A, kind::Cmd>>>
where
    IsA<A, kind::Cmd, algol::cmd<Any>>: Holds,
{
    Activation(value)
}

/// `ret E`
///
/// ```text
/// Γ ⊢ E : τ    τ mobile
/// ─────────────────────
///     Γ ⊢ ret E ~ τ
/// ```
#[rule(Ma)]
pub fn ret(value: Premise<G, A>) -> Conclusion<G, Returns<Mobile<A>>>
where
    Mobility<A>: Holds,
{
    Return(value)
}

/// `x <- M; N`
///
/// ```text
/// Γ ⊢ M ~ σ    Δ, x: σ ⊢ N ~ τ
/// ────────────────────────────
///     Γ, Δ ⊢ x <- M; N ~ τ
/// ```
#[rule(Ma)]
pub fn bind(
    x: Binder<X, Returned<A>>,
    first: Premise<G, A>,
    rest: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, Returns<Returned<B>>>
where
    Command<A>: Holds,
    Command<B>: Holds,
    Binds<H, X>: Holds,
{
    Bind::<X::Name, X::Type>(first, rest)
}

/// `dcl a := E; M`
///
/// ```text
/// Γ ⊢ E : σ    σ mobile    Δ, a ~ σ ⊢ M ~ τ
/// ─────────────────────────────────────────
///        Γ, Δ ⊢ dcl a := E; M ~ τ
/// ```
#[rule(Ma)]
pub fn dcl(
    a: Binder<X, Assignable<Mobile<A>>>,
    value: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, Returns<Returned<B>>>
where
    Mobility<A>: Holds,
    Command<B>: Holds,
    Binds<H, X>: Holds,
{
    Declaration::<X::Name, Mobile<A>>(value, body)
}

/// `&a`. With it, `@a` is `*&a` and `a := E` is `*&a := E`.
///
/// ```text
/// ──────────────────
/// a ~ τ ⊢ &a : ref τ
/// ```
#[rule(Ma)]
pub fn reference(a: Premise<G, A>) -> Conclusion<G, RefTo<InnerOf<A, kind::Assignable>>>
where
    IsA<A, kind::Assignable, algol::assignable<Any>>: Holds,
{
    Reference(a)
}

type RefTo<T> = IfType<kind::Is<T, kind::Unknown>, Unknown, Ref<T>>;

/// `*E`
///
/// ```text
/// Γ ⊢ E : ref τ
/// ─────────────
///  Γ ⊢ *E ~ τ
/// ```
#[rule(Ma)]
pub fn get(reference: Premise<G, A>) -> Conclusion<G, Returns<InnerOf<A, kind::Ref>>>
where
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
{
    Get(reference)
}

/// `*E := F`, which returns the new contents
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : τ
/// ──────────────────────────
///     Γ, Δ ⊢ *E := F ~ τ
/// ```
#[rule(Ma)]
pub fn set(
    reference: Premise<G, A>,
    value: Premise<H, B>,
) -> Conclusion<Share<G, H>, Returns<InnerOf<A, kind::Ref>>>
where
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
    Converts<B, InnerOf<A, kind::Ref>>: Holds,
{
    Set::<InnerOf<A, kind::Ref>>(reference, value)
}

/// `same(E, F)`: whether two references are to one assignable
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : ref τ
/// ──────────────────────────────
///    Γ, Δ ⊢ same(E, F) : bool
/// ```
#[rule(Ma)]
pub fn same(left: Premise<G, A>, right: Premise<H, B>) -> Conclusion<Share<G, H>, Bool>
where
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
    Converts<B, Provided<kind::Is<A, kind::Ref>, A>>: Holds,
{
    SameReference(left, right)
}

/// `if M { N } else { O }`, where the test is a command
///
/// ```text
/// Γ ⊢ M ~ bool    Δ ⊢ N ~ τ    Θ ⊢ O ~ τ
/// ──────────────────────────────────────
///  Γ, Δ, Θ ⊢ if M { N } else { O } ~ τ
/// ```
#[rule(Ma)]
pub fn if_command(
    test: Premise<G, A>,
    then: Premise<H, B>,
    otherwise: Premise<K, C>,
) -> Conclusion<Share<G, Share<H, K>>, Returns<Branching<Returned<B>, Returned<C>>>>
where
    Converts<A, Returns<Bool>>: Holds,
    Command<B>: Holds,
    Command<C>: Holds,
    Joins<Returned<C>, Returned<B>>: Holds,
{
    If(test, then, otherwise)
}

/// `while M { N }`
///
/// ```text
/// Γ ⊢ M ~ bool    Δ ⊢ N ~ ()
/// ──────────────────────────
/// Γ, Δ ⊢ while M { N } ~ ()
/// ```
#[rule(Ma)]
pub fn while_command(
    test: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<G, H>, Returns<Unit>>
where
    Converts<A, Returns<Bool>>: Holds,
    Converts<B, Returns<Unit>>: Holds,
{
    While(test, body)
}

/// `M; N`, which drops the result of `M`
///
/// ```text
/// Γ ⊢ M ~ σ    Δ ⊢ N ~ τ
/// ──────────────────────
///    Γ, Δ ⊢ M; N ~ τ
/// ```
#[rule(Ma)]
pub fn then(
    first: Premise<G, A>,
    rest: Premise<H, B>,
) -> Conclusion<Share<G, H>, Returns<Returned<B>>>
where
    Command<A>: Holds,
    Command<B>: Holds,
{
    Then::<Returned<A>>(first, rest)
}

/// `par x = E, y = F; P`, which evaluates `E` and `F` on two threads if their types are mobile
///
/// ```text
/// Γ ⊢ E : A    Δ ⊢ F : B    Θ, x: A, y: B ⊢ P : C
/// ───────────────────────────────────────────────
///       Γ, Δ, Θ ⊢ par x = E, y = F; P : C
/// ```
#[rule(Ma)]
pub fn par(
    x: Binder<X, Operand<A>>,
    left: Premise<G, A>,
    y: Binder<Y, Operand<B>>,
    right: Premise<H, B>,
    body: Premise<K, C>,
) -> Conclusion<Share<Share<G, H>, OutsideBoth<K, X, Y>>, Allowed<C>>
where
    HasValue<A, Ma>: Holds,
    HasValue<B, Ma>: Holds,
    Conditional<C>: Holds,
    Binds<K, Y>: Holds,
    Binds<Outside<K, Y>, X>: Holds,
{
    ParBind::<X::Name, Y::Name, X::Type, Y::Type, Names<G>, Names<H>>(left, right, body)
}
