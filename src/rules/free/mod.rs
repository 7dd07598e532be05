//! The rules of `fa!`, and those that `ca!` and `da!` share with it.
//!
//! Closures live on the heap here, so every type is mobile; see [`heap`] for the types.
//! A rule that takes a `locus` is given the site at which its command runs: [`heap::At`] in
//! `da!`, and [`Unit`] elsewhere. Application, operators, `if`, `val` and unions use the common
//! rules, and pairs and records those of [`modernized`](super::modernized).
//!
//! ```
//! use idealized_algol::{dialect::Fa, identifiers, rules::{constant, free::*}, types::Unit};
//! use std::marker::PhantomData;
//!
//! identifiers!(Fa; x: int);
//! let locus = PhantomData::<Unit>;
//! assert_eq!(bind(x, ret(constant(7), locus), ret(x, locus)).run(), Ok(7));
//! ```

mod assignables;
mod lazy;
pub(super) mod premises;

pub use assignables::{benign, dcl, get, reference, same, set};
pub use lazy::{force, fsyn, fut, hd, stream, susp, susp_rec, tl};

use super::vocabulary::*;
use crate::phrase::Itself;
use crate::terms::heap::{
    Abstraction, Activation, Adoption, Bind, Encapsulation, Return, Shared, Then, Unrolling, While,
};
use premises::{Adopted, Any, Command, IsA, IsHere, IsLocus, IsOnStack, Locus, Returned, SiteOf};
use std::sync::Arc;

/// `fn(x: A) { E }`
///
/// ```text
///       Γ, x: A ⊢ E : B
/// ───────────────────────────
/// Γ ⊢ fn(x: A) { E } : A -> B
/// ```
#[rule]
pub fn val_lambda(
    x: Binder<X, _>,
    body: Premise<G, A>,
) -> Conclusion<Outside<G, X>, heap::Function<X::Type, ValueOf<A, D>>>
where
    OnHeap<D>: Holds,
    Parameter<X::Type, D>: Holds,
    HasValue<A, D>: Holds,
    Binds<G, X>: Holds,
{
    Abstraction::<X::Name, X::Type, ValueOf<A, D>, Captures<Outside<G, X>>>(body)
}

/// A function that calls itself, where `f` comes from [`own`](super::own)
///
/// ```text
/// Γ, f: A ⊢ E : A
/// ────────────────
/// Γ ⊢ fn f = E : A
/// ```
#[rule]
pub fn recursive(
    f: Binder<X, _, Itself<D>>,
    body: Premise<G, A>,
) -> Conclusion<Outside<G, X>, X::Type>
where
    OnHeap<D>: Holds,
    ConvertsToWritten<A, X::Type, D>: Holds,
    Binds<G, X>: Holds,
{
    Unrolling::<X::Name, X::Type, Captures<Outside<G, X>>>(body)
}

/// A Rust function or a predefined one, as a value. Any other closed phrase stays as it is.
///
/// A function that has some of its arguments already evaluates them again at each call.
///
/// ```text
/// ⊢ P : A -> B, on the stack
/// ──────────────────────────
///        ⊢ P : A -> B
/// ```
#[rule]
pub fn adopt(phrase: Premise<G, A>) -> Conclusion<G, Adopted<A>>
where
    OnHeap<D>: Holds,
    Closed<G>: Holds,
{
    Adoption::<Adopted<A>, IsOnStack<A>>(phrase)
}

/// The closed phrase, behind a pointer. A closure copies its body, so the macros put each splice in one.
#[allow(clippy::type_complexity)]
pub fn shared<D, T, P: Proof<D, Empty, T, Term: 'static>, Premises>(
    phrase: Phrase<D, Empty, T, P, Premises>,
) -> Phrase<D, Empty, T, Proved<D, Empty, T, Shared<P::Term>>, Premises> {
    Phrase::axiom(Shared(Arc::new(phrase.proof.into_term())))
}

/// `cmd { M }`
///
/// ```text
///      Γ ⊢ M ~ τ @ w
/// ────────────────────────
/// Γ ⊢ cmd { M } : cmd[w] τ
/// ```
#[rule]
pub fn cmd(
    command: Premise<G, A>,
) -> Conclusion<G, Provided<IsSound<A>, heap::Command<Returned<A>, Locus<A>>>>
where
    OnHeap<D>: Holds,
    Command<A>: Holds,
{
    Encapsulation::<Returned<A>, Captures<G>>(command)
}

/// Whether it is the type of a command that has earned no error.
type IsSound<T> = crate::logic::Not<kind::Is<Returned<T>, kind::Unknown>>;

/// `do E`
///
/// ```text
/// Γ ⊢ E : cmd[w] τ
/// ────────────────
/// Γ ⊢ do E ~ τ @ w
/// ```
#[rule]
pub fn activate<W: Type>(
    value: Premise<G, A>,
    locus: PhantomData<W>,
) -> Conclusion<G, heap::Returns<InnerOf<A, kind::Cmd>, W>>
where
    OnHeap<D>: Holds,
    IsA<A, kind::Cmd, algol::cmd<Any>>: Holds,
    IsHere<SiteOf<A, kind::Cmd>, W>: Holds,
    IsLocus<W, D>: Holds,
{
    Activation::<InnerOf<A, kind::Cmd>>(value)
}

/// `ret E`
///
/// ```text
///     Γ ⊢ E : τ
/// ─────────────────
/// Γ ⊢ ret E ~ τ @ w
/// ```
#[rule]
pub fn ret<W: Type>(
    value: Premise<G, A>,
    locus: PhantomData<W>,
) -> Conclusion<G, heap::Returns<ValueOf<A, D>, W>>
where
    OnHeap<D>: Holds,
    HasValue<A, D>: Holds,
    IsLocus<W, D>: Holds,
{
    Return::<ValueOf<A, D>>(value)
}

/// `x <- M; N`
///
/// ```text
/// Γ ⊢ M ~ σ @ w    Δ, x: σ ⊢ N ~ τ @ w
/// ────────────────────────────────────
///       Γ, Δ ⊢ x <- M; N ~ τ @ w
/// ```
#[rule]
pub fn bind(
    x: Binder<X, Returned<A>>,
    first: Premise<G, A>,
    rest: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, heap::Returns<Returned<B>, Locus<B>>>
where
    OnHeap<D>: Holds,
    Command<A>: Holds,
    Command<B>: Holds,
    IsHere<Locus<A>, Locus<B>>: Holds,
    Binds<H, X>: Holds,
{
    Bind::<X::Name, X::Type, Returned<B>, Captures<Outside<H, X>>>(first, rest)
}

/// `M; N`, which drops the result of `M`
///
/// ```text
/// Γ ⊢ M ~ σ @ w    Δ ⊢ N ~ τ @ w
/// ──────────────────────────────
///      Γ, Δ ⊢ M; N ~ τ @ w
/// ```
#[rule]
pub fn then(
    first: Premise<G, A>,
    rest: Premise<H, B>,
) -> Conclusion<Share<G, H>, heap::Returns<Returned<B>, Locus<B>>>
where
    OnHeap<D>: Holds,
    Command<A>: Holds,
    Command<B>: Holds,
    IsHere<Locus<A>, Locus<B>>: Holds,
{
    Then::<Returned<A>, Returned<B>, Captures<H>>(first, rest)
}

/// `while M { N }`
///
/// ```text
/// Γ ⊢ M ~ bool @ w    Δ ⊢ N ~ () @ w
/// ──────────────────────────────────
///   Γ, Δ ⊢ while M { N } ~ () @ w
/// ```
#[rule]
pub fn while_command<W: Type>(
    test: Premise<G, A>,
    body: Premise<H, B>,
    locus: PhantomData<W>,
) -> Conclusion<Share<G, H>, heap::Returns<Unit, W>>
where
    OnHeap<D>: Holds,
    Converts<A, heap::Returns<Bool, W>>: Holds,
    Converts<B, heap::Returns<Unit, W>>: Holds,
    IsLocus<W, D>: Holds,
{
    While::<Captures<G>, Captures<H>>(test, body)
}
