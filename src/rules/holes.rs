//! What stands for a spliced phrase among the rules of an [expansion](super::expansion).
//!
//! A hole knows only the phrase's dialect and type. rustc walks a type as a tree, so one that
//! named the spliced term twice would double the time at each level of splicing.

use super::expansion::never;
use super::vocabulary::*;
use crate::terms::rebuild::Rebuilt;
use std::mem::ManuallyDrop;

/// A tree of pairs with a closed phrase at each leaf, and the trees of their parts.
pub trait Splices {
    type Judgements;
    type Proofs;
    type Premises;

    fn proofs(self) -> Self::Proofs;
}

impl Splices for () {
    type Judgements = ();
    type Proofs = ();
    type Premises = ();

    #[inline]
    fn proofs(self) {}
}

impl<D, T, P, Premises> Splices for Phrase<D, Empty, T, P, Premises> {
    type Judgements = Option<(D, T)>;
    type Proofs = Option<P>;
    type Premises = Option<Premises>;

    #[inline]
    fn proofs(self) -> Option<P> {
        Some(self.proof)
    }
}

impl<Left: Splices, Right: Splices> Splices for (Left, Right) {
    type Judgements = (Left::Judgements, Right::Judgements);
    type Proofs = (Left::Proofs, Right::Proofs);
    type Premises = (Left::Premises, Right::Premises);

    #[inline]
    fn proofs(self) -> Self::Proofs {
        (self.0.proofs(), self.1.proofs())
    }
}

/// A tree of pairs, with a leaf at the end of the `Path`.
pub trait Tree<Path> {
    type Leaf;

    fn take(&mut self) -> Option<Self::Leaf>;
}

impl<Leaf> Tree<()> for Option<Leaf> {
    type Leaf = Leaf;

    #[inline]
    fn take(&mut self) -> Option<Leaf> {
        Option::take(self)
    }
}

macro_rules! sides {
    ($($side:ty: $subtree:ident $index:tt),*) => {$(
        impl<Path, Left, Right> Tree<($side, Path)> for (Left, Right)
        where
            $subtree: Tree<Path>,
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

/// What the rules may know of the splices.
#[inline]
pub fn judgements<S: Splices>(_splices: &S) -> PhantomData<S::Judgements> {
    PhantomData
}

/// The term of the splice at the end of the `Path`, which has the dialect `D` and the type `T`.
pub struct Hole<Path, D, T>(PhantomData<fn(Path, D, T)>);

/// Its premises.
pub struct Above<Path>(PhantomData<Path>);

/// Stands for the splice at the end of the `Path`. The expansion panics if two holes have one path.
#[allow(clippy::type_complexity)]
pub fn hole<Path, Judgements: Tree<Path, Leaf = (D, T)>, D, T>(
    _: PhantomData<Path>,
    _: PhantomData<Judgements>,
) -> Phrase<D, Empty, T, Proved<D, Empty, T, Hole<Path, D, T>>, Above<Path>> {
    never()
}

/// A hole is filled only by a real phrase with the dialect and the type that it was checked at.
impl<Path, D, T, S: Tree<Path, Leaf: Proof<D, Empty, T>>> Rebuilt<S> for Hole<Path, D, T> {
    type Filled = <S::Leaf as Proof<D, Empty, T>>::Term;

    const BLANK: Option<ManuallyDrop<Self::Filled>> = None;

    #[inline]
    fn assemble(splices: &mut S) -> Self::Filled {
        splices.take().expect("a macro has one hole for each splice").into_term()
    }
}
