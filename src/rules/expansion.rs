//! How a macro gets its phrase without running the rules.
//!
//! It calls them in a closure that is never called. rustc checks them there but does not compile
//! them, which would be most of a build. The term is then rebuilt from its type, around
//! the phrases that were spliced in.
//!
//! Code that never runs can claim any value, so nothing here trusts one: see [`Proved`].

use super::holes::Splices;
use super::vocabulary::*;
use crate::terms::rebuild::{Abbreviates, Completes, Named, Uncopied};

/// The closure `F`, which calls the rules. Its name spells out nothing of their conclusion.
pub struct Rules<F>(PhantomData<fn() -> F>);

pub trait Concludes: Abbreviates {
    type Dialect;
    type Context;
    type Type;
    type Premises;
}

impl<F, D, G, T, P: Proof<D, G, T>, Premises> Abbreviates for Rules<F>
where
    F: FnOnce() -> Phrase<D, G, T, P, Premises>,
{
    type Term = P::Term;
}

impl<F, D, G, T, P: Proof<D, G, T>, Premises> Concludes for Rules<F>
where
    F: FnOnce() -> Phrase<D, G, T, P, Premises>,
{
    type Dialect = D;
    type Context = G;
    type Type = T;
    type Premises = Premises;
}

/// The phrase that `rules` would give. Its derivation too stays in the closure's type.
#[inline]
#[allow(clippy::type_complexity)]
pub fn expansion<S: Splices, F, D, T>(
    splices: S,
    _rules: F,
) -> Phrase<
    D,
    Empty,
    T,
    Proved<D, Empty, T, Named<<S::Proofs as Completes<Rules<F>>>::Name>>,
    Derived<F, S::Premises>,
>
where
    Rules<F>: Concludes<Dialect = D, Context = Empty, Type = T>,
    S::Proofs: Completes<Rules<F>>,
{
    Phrase::axiom(splices.proofs().complete())
}

/// The premises of the closure `F`'s conclusion, with those of the splices that are among them.
pub struct Derived<F, Spliced>(PhantomData<fn() -> (F, Spliced)>);

/// The phrase, with every definition and argument in it shared, since copies would nest too deep.
#[inline]
#[allow(clippy::type_complexity)]
pub fn uncopied<D, T, P: Proof<D, Empty, T>, Premises>(
    phrase: Phrase<D, Empty, T, P, Premises>,
) -> Phrase<D, Empty, T, Proved<D, Empty, T, Uncopied<P::Term>>, Premises> {
    Phrase::axiom(Uncopied(phrase.proof.into_term(), PhantomData))
}

/// Keeps the rules from being reached.
///
/// # Panics
///
/// Always. The closures that call it are never called.
pub fn never() -> ! {
    unreachable!("the rules of a macro call are only checked")
}

/// The closure `F`, as a name for the term that it returns.
pub struct Returning<F>(PhantomData<fn() -> F>);

impl<F: FnOnce() -> Term, Term> Abbreviates for Returning<F> {
    type Term = Term;
}

/// The phrase, with a short name for its term. Only [`expansion`] makes such a term: a closure's
/// type hides its result's lifetimes, and that of an expansion shows them in its splices.
#[allow(clippy::type_complexity)]
pub fn named<D, G, T, P: Proof<D, G, T>, Premises, F: FnOnce() -> P::Term>(
    _: Phrase<D, G, T, P, Premises>,
    _name: F,
) -> Phrase<D, G, T, Proved<D, G, T, Named<Returning<F>>>, Premises> {
    never()
}
