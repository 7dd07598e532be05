//! Free assignables, which only `fa!` has.

use super::premises::{Any, Command, IsA, Returned};
use crate::dialect::Fa;
use crate::rules::vocabulary::*;
use crate::terms::Reference;
use crate::terms::heap::{Benign, Declaration, Get, SameReference, Set};

type Contents<T> = InnerOf<T, kind::Ref>;
type RefTo<T> = IfType<kind::Is<T, kind::Unknown>, Unknown, heap::Reference<T>>;

/// `dcl a := E; M`. The assignable lasts for as long as anything mentions it.
///
/// ```text
/// Γ ⊢ E : σ    Δ, a ~ σ ⊢ M ~ τ
/// ─────────────────────────────
///    Γ, Δ ⊢ dcl a := E; M ~ τ
/// ```
#[rule(Fa)]
pub fn dcl(
    a: Binder<X, heap::Assignable<ValueOf<A, Fa>>>,
    value: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, heap::Returns<Returned<B>>>
where
    HasValue<A, Fa>: Holds,
    Command<B>: Holds,
    Binds<H, X>: Holds,
{
    Declaration::<X::Name, ValueOf<A, Fa>>(value, body)
}

/// `&a`
///
/// ```text
/// ──────────────────
/// a ~ τ ⊢ &a : ref τ
/// ```
#[rule(Fa)]
pub fn reference(a: Premise<G, A>) -> Conclusion<G, RefTo<InnerOf<A, kind::Assignable>>>
where
    IsA<A, kind::Assignable, algol::assignable<Any>>: Holds,
{
    Reference(a)
}

/// `*E`
///
/// ```text
/// Γ ⊢ E : ref τ
/// ─────────────
///   Γ ⊢ *E ~ τ
/// ```
#[rule(Fa)]
pub fn get(reference: Premise<G, A>) -> Conclusion<G, heap::Returns<Contents<A>>>
where
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
{
    Get::<Contents<A>>(reference)
}

/// `*E := F`, which returns the new contents
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : τ
/// ──────────────────────────
///     Γ, Δ ⊢ *E := F ~ τ
/// ```
#[rule(Fa)]
pub fn set(
    reference: Premise<G, A>,
    value: Premise<H, B>,
) -> Conclusion<Share<G, H>, heap::Returns<Contents<A>>>
where
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
    Converts<B, Contents<A>>: Holds,
{
    Set::<Contents<A>>(reference, value)
}

/// `same(E, F)`: whether two references are to one assignable
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : ref τ
/// ──────────────────────────────
///    Γ, Δ ⊢ same(E, F) : bool
/// ```
#[rule(Fa)]
pub fn same(left: Premise<G, A>, right: Premise<H, B>) -> Conclusion<Share<G, H>, Bool>
where
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
    Converts<B, RefTo<Contents<A>>>: Holds,
{
    SameReference::<Contents<A>>(left, right)
}

/// `benign { M }`: runs a command in the middle of an expression
///
/// ```text
///      Γ ⊢ M ~ τ
/// ────────────────────
/// Γ ⊢ benign { M } : τ
/// ```
#[rule(Fa)]
pub fn benign(command: Premise<G, A>) -> Conclusion<G, Returned<A>>
where
    Command<A>: Holds,
{
    Benign::<Returned<A>>(command)
}
