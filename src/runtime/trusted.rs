//! All the `unsafe` code in the crate. `docs/safety.md` gives the whole argument.
//!
//! Lifetimes keep every pointer here alive, and only one that came from a `&mut` can be
//! written through. What the borrow checker cannot see, and the typing rules prove
//! instead, is **non-interference**: what one parallel branch writes, no other touches.

#![allow(unsafe_code)]

use std::any::TypeId;
use std::cell::Cell;
use std::marker::PhantomData;
use std::mem::{ManuallyDrop, transmute_copy};
use std::ptr::NonNull;

/// A variable: a `&Cell<T>` that can also read a `T` that is not `Copy`.
pub struct Slot<'a, T>(NonNull<T>, PhantomData<&'a Cell<T>>);

/// The elements of an array, or with [`ReadOnly`] of a view.
pub struct Slots<'a, T, A = Writable>(NonNull<T>, usize, PhantomData<(&'a [Cell<T>], A)>);

/// Marks elements that came from a `&mut`.
pub enum Writable {}

/// Marks elements that may have come from a `&`. They give values, and never a [`Slot`].
pub enum ReadOnly {}

copy!([T] Slot<'_, T>, [T, A] Slots<'_, T, A>);

impl<'a, T: Clone> Slot<'a, T> {
    #[dissolve]
    pub(crate) fn new(place: &'a mut T) -> Self {
        Self(NonNull::from(place), PhantomData)
    }

    #[dissolve]
    pub(crate) fn get(self) -> T {
        // SAFETY: the place lives for 'a. No other thread writes it, by
        // non-interference, and `clone` is given no slot to write it through.
        unsafe { self.0.as_ref() }.clone()
    }

    #[dissolve]
    pub(crate) fn set(self, value: T) {
        // SAFETY: the place lives for 'a, and every slot came from a `&mut`.
        // No reference outlives a `get`, and by non-interference no other
        // thread is using it. The old value is dropped after the write.
        drop(unsafe { self.0.replace(value) });
    }
}

impl<'a, T> Slots<'a, T> {
    #[dissolve]
    pub(crate) fn new(places: &'a mut [T]) -> Self {
        let len: usize = places.len();
        Self(NonNull::from(places).cast(), len, PhantomData)
    }

    #[dissolve(always)]
    pub(crate) fn at(self, index: usize) -> Option<Slot<'a, T>> {
        // SAFETY: the index is below the length, so it stays in the allocation.
        if index < self.1 { Some(Slot(unsafe { self.0.add(index) }, PhantomData)) } else { None }
    }

    #[dissolve(always)]
    pub(crate) fn read_only(self) -> Slots<'a, T, ReadOnly> {
        Slots(self.0, self.1, PhantomData)
    }
}

impl<'a, T> Slots<'a, T, ReadOnly> {
    #[dissolve]
    pub(crate) fn of(values: &'a [T]) -> Self {
        Self(NonNull::from(values).cast(), values.len(), PhantomData)
    }

    #[dissolve(always)]
    pub(crate) fn get(self, index: usize) -> Option<T>
    where
        T: Clone,
    {
        // SAFETY: the index is below the length, and the read is sound as in `Slot::get`.
        if index < self.1 { Some(unsafe { self.0.add(index).as_ref() }.clone()) } else { None }
    }
}

impl<T, A> Slots<'_, T, A> {
    #[dissolve(always)]
    pub(crate) fn len(self) -> usize {
        self.1
    }

    #[dissolve]
    pub(crate) fn address(self) -> usize {
        self.0.as_ptr().addr()
    }

    /// The first `len` variables, or all if there are fewer.
    #[dissolve]
    pub(crate) fn prefix(self, len: usize) -> Self {
        Self(self.0, len.min(self.1), PhantomData)
    }

    #[dissolve]
    pub(crate) fn split(self, middle: usize) -> Option<(Self, Self)> {
        let rest: usize = self.1.checked_sub(middle)?;
        // SAFETY: `middle` is at most the length, so this is at most one past the end.
        let second: NonNull<T> = unsafe { self.0.add(middle) };
        Some((Self(self.0, middle, PhantomData), Self(second, rest, PhantomData)))
    }
}

/// A type with one lifetime left open, so that it can have a [`TypeId`].
pub trait Family: 'static {
    type Of<'a>;
}

/// Returns the value at type `G` if `F` is `G`, and hands it back if not.
#[dissolve]
pub(crate) fn recast<'a, F: Family, G: Family>(value: F::Of<'a>) -> Result<G::Of<'a>, F::Of<'a>> {
    if TypeId::of::<F>() == TypeId::of::<G>() {
        // SAFETY: `F` is `G` and the lifetime is the same, so the two types are
        // one. `ManuallyDrop` keeps the value from being dropped twice.
        Ok(unsafe { transmute_copy(&ManuallyDrop::new(value)) })
    } else {
        Err(value)
    }
}

/// A parallel branch, which holds slots and so is neither `Send` nor `Sync` by itself.
pub(super) struct Branch<F>(F);

// SAFETY: a branch holds data, terms and Rust functions, all `Send + Sync`;
// slots, which non-interference keeps free of races; and sinks, sources and
// exception handlers, which are `Send` and active, so one branch alone uses each.
unsafe impl<F> Send for Branch<F> {}

impl<F> Branch<F> {
    pub(super) fn new(work: F) -> Self {
        Self(work)
    }

    pub(super) fn into_inner(self) -> F {
        self.0
    }
}
