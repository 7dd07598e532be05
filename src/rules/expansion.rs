//! How a macro gets its phrase without running the rules.
//!
//! It calls them in a part of a closure that cannot be reached. rustc checks their types
//! there, but neither checks their borrows nor compiles them, which would be most of a build.
//! The term is then [`Rebuilt`] from its type, around the phrases that were spliced in.
//!
//! Code that never runs can claim any value, so nothing here trusts one: see [`Proved`].

use super::vocabulary::*;
use crate::terms::rebuild::{Abbreviates, Expansion, Hole, Named, Rebuilt, rebuilt};
use std::mem::ManuallyDrop;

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
pub fn expansion<Shares, S, F, D, T>(
    _: PhantomData<Shares>,
    mut splices: S,
    _rules: F,
) -> Phrase<D, Empty, T, Proved<D, Empty, T, Expansion<Shares, S, Rules<F>>>, Rules<F>>
where
    Rules<F>: Concludes<Dialect = D, Context = Empty, Type = T, Term: Rebuilt<S>>,
{
    Phrase::axiom(Expansion(rebuilt!(<Rules<F> as Abbreviates>::Term, &mut splices), PhantomData))
}

/// The type of the splices, for the rules.
#[inline]
pub fn kinds<S>(_splices: &S) -> PhantomData<S> {
    PhantomData
}

/// Keeps the rules from being reached.
///
/// # Panics
///
/// Always. The closures that call it are never called.
pub fn never() -> ! {
    unreachable!("the rules of a macro call are only checked")
}

/// A tree of pairs, with a spliced phrase at the end of the `Path`.
pub trait Splices<Path> {
    type Leaf;

    fn take(&mut self) -> Option<Self::Leaf>;
}

impl<Leaf> Splices<()> for Option<Leaf> {
    type Leaf = Leaf;

    #[inline]
    fn take(&mut self) -> Option<Leaf> {
        Option::take(self)
    }
}

macro_rules! sides {
    ($($side:ty: $subtree:ident $index:tt),*) => {$(
        impl<Path, Left, Right> Splices<($side, Path)> for (Left, Right)
        where
            $subtree: Splices<Path>,
        {
            type Leaf = $subtree::Leaf;

            #[inline]
            fn take(&mut self) -> Option<Self::Leaf> {
                self.$index.take()
            }
        }
    )*};
}

sides!(False: Left 0, True: Right 1);

/// The spliced phrase at the end of the `Path`.
#[allow(clippy::type_complexity)]
pub fn hole<Path, S, D, T, P, Premises>(
    _: PhantomData<Path>,
    _: PhantomData<S>,
) -> Phrase<D, Empty, T, Proved<D, Empty, T, Hole<(Path, D, T), P::Term>>, Premises>
where
    S: Splices<Path, Leaf = Phrase<D, Empty, T, P, Premises>>,
    P: Proof<D, Empty, T>,
{
    never()
}

/// A hole is filled only by a real phrase with the dialect and the type that it was checked at.
impl<Path, S, D, T, Term, P, Premises> Rebuilt<S> for Hole<(Path, D, T), Term>
where
    S: Splices<Path, Leaf = Phrase<D, Empty, T, P, Premises>>,
    P: Proof<D, Empty, T, Term = Term>,
{
    const BLANK: Option<ManuallyDrop<Self>> = None;

    #[inline]
    fn assemble(splices: &mut S) -> Self {
        let phrase: S::Leaf = splices.take().expect("a macro has one hole for each splice");
        Self(phrase.proof.into_term(), PhantomData)
    }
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
