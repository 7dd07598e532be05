//! The terms of `fa!`, `ca!` and `da!`. `Kept` lists the names that a closure keeps, and `W` is a site.

use super::rebuild::{Holeless, Rebuilt, rebuilt};
use super::{Compound, Opaque, Shape};
use crate::runtime::needs::Needs;
use crate::types::Type;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::sync::Arc;

terms! {
    Abstraction<X, T: Type, U: Type, Kept>(Body) slow;
    Unrolling<X, T: Type, Kept>(Body) slow;
    Adoption<T: Type, IsOnStack>(P) slow;
    Encapsulation<T: Type, Kept>(M) slow;
    Activation<T: Type>(E) slow;
    Return<T: Type>(E) slow;
    Bind<X, T: Type, U: Type, Kept>(M, Body) slow;
    Then<T: Type, U: Type, Kept>(M, N) slow;
    While<KeptByTest, KeptByBody>(M, Body) slow;

    Declaration<X, T: Type>(E, Body) slow;
    Get<T: Type>(E) slow;
    Set<T: Type>(R, E) slow;
    SameReference<T>(A, B) slow;
    Benign<T: Type>(M) slow;

    Delay<T: Type, Kept>(Body; Site) slow;
    Suspension<X, T: Type, Kept>(Body; Site) slow;
    Promise<T: Type>(E) slow;
    Force<T: Type, IsFuture>(E) slow;
    Generator<X, Y, State: Type, T: Type, KeptByHead, KeptByTail>(E, P, Q; Site) slow;
    Head<T: Type>(E) slow;
    Tail<T>(E) slow;

    NewChannel<T>(; Site) slow;
    Spawn<>(E; Site) slow;
    Emit<W>(E; Site) slow;
    Accept<W>(; Site) slow;
    Receive<T: Type>(C) slow;
    Never<T>() slow;
    Choice<T: Type>(A, B) slow;
    Wrap<T: Type, U: Type>(E, F) slow;
    Synchronization<T: Type>(E; Site) slow;
    Visit<W>(M) slow;
}

/// A spliced term. Each closure has its own copy of its body, and this keeps that cheap.
pub struct Shared<P>(pub(crate) Arc<P>);

impl<P> Clone for Shared<P> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<P> Opaque for Shared<P> {}

impl<P: Shape> Shape for Shared<P> {
    const QUICK: bool = false;
    const SIZE: usize = P::SIZE;
    const NEEDS: Needs = P::NEEDS;
    const NAMES: u128 = 0;
    type Strictness = ();
    type Form = Compound;
}
