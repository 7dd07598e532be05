//! All the `unsafe` code in the crate. `docs/safety.md` gives the whole argument.
//!
//! Lifetimes keep every pointer here alive, and only one that came from a `&mut` can be
//! written through. What the borrow checker cannot see, the typing rules prove instead.
//! **Non-interference**: what one parallel branch writes, no other touches. **Passivity**: an
//! expression writes nothing that it did not allocate. One operation rests on `domain::foresight`.

#![allow(unsafe_code)]

pub(crate) mod hidden;
pub(super) mod loan;
pub mod processor;

use std::any::TypeId;
use std::cell::Cell;
use std::fmt::Debug;
use std::marker::PhantomData;
use std::mem::{ManuallyDrop, needs_drop, offset_of};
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
    pub(crate) fn pointer(self) -> *const () {
        self.0.as_ptr().cast()
    }

    #[inline(always)]
    pub(crate) fn get(self) -> T {
        // SAFETY: the place lives for 'a. No other thread writes it, by
        // non-interference, and `clone` is given no slot to write it through.
        unsafe { &*self.0.as_ptr() }.clone()
    }

    /// The contents, to be read while nothing runs but expressions.
    #[inline(always)]
    pub(crate) fn contents(&self) -> &T {
        // SAFETY: as in `get`, and by passivity no expression writes the place.
        unsafe { &*self.0.as_ptr() }
    }

    /// The contents, to be changed while no phrase runs at all.
    #[inline(always)]
    pub(crate) fn contents_mut(&mut self) -> &mut T {
        // SAFETY: as in `set`. Only a phrase could reach the place by another slot.
        unsafe { &mut *self.0.as_ptr() }
    }

    #[inline(always)]
    pub(crate) fn set(self, value: T) {
        // SAFETY: the place lives for 'a, and every slot came from a `&mut`. Only a command writes,
        // so `contents` is not in use, and by non-interference no other thread is using the place.
        let place: &mut T = unsafe { &mut *self.0.as_ptr() };
        if const { needs_drop::<T>() } {
            // The old value's `drop` runs once the borrow has ended.
            drop(std::mem::replace(place, value));
        } else {
            *place = value;
        }
    }
}

impl<'a, T> Slots<'a, T> {
    #[dissolve]
    pub(crate) fn new(places: &'a mut [T]) -> Self {
        let len: usize = places.len();
        Self(NonNull::from(places).cast(), len, PhantomData)
    }

    #[dissolve]
    pub(crate) fn of_cells(cells: &'a [Cell<T>]) -> Self {
        Self(NonNull::from(cells).cast(), cells.len(), PhantomData)
    }

    #[inline(always)]
    pub(crate) fn at(self, index: usize) -> Option<Slot<'a, T>> {
        // SAFETY: the index is below the length, so it stays in the allocation.
        if index < self.1 { Some(Slot(unsafe { self.0.add(index) }, PhantomData)) } else { None }
    }

    #[inline(always)]
    pub(crate) fn read_only(self) -> Slots<'a, T, ReadOnly> {
        Slots(self.0, self.1, PhantomData)
    }
}

impl<'a, T> Slots<'a, T, ReadOnly> {
    #[dissolve]
    pub(crate) fn of(values: &'a [T]) -> Self {
        Self(NonNull::from(values).cast(), values.len(), PhantomData)
    }

    #[inline(always)]
    pub(crate) fn get(self, index: usize) -> Option<T>
    where
        T: Clone,
    {
        self.lend(index).cloned()
    }

    /// One element, to be read while nothing runs but expressions.
    #[inline(always)]
    pub(crate) fn lend(&self, index: usize) -> Option<&T> {
        // SAFETY: the index is below the length, and the read is sound as in `Slot::contents`.
        if index < self.1 { Some(unsafe { self.0.add(index).as_ref() }) } else { None }
    }

    /// The elements, to be read while nothing runs but expressions.
    #[inline(always)]
    pub(crate) fn contents(&self) -> &[T] {
        // SAFETY: they are those of one slice, and the read is sound as in `Slot::contents`.
        unsafe { std::slice::from_raw_parts(self.0.as_ptr(), self.1) }
    }
}

impl<T, A> Slots<'_, T, A> {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.1
    }

    #[dissolve]
    pub(crate) fn address(self) -> usize {
        self.0.as_ptr().addr()
    }

    /// The one variable at an index that was foreseen to be in range.
    #[dissolve]
    pub(crate) fn foreseen(self, index: usize) -> Self {
        debug_assert!(index < self.1);
        // SAFETY: only a kernel comes here, and it runs only once `Watched::element` has found
        // every such index of its rounds to be below the length.
        Self(unsafe { self.0.add(index) }, 1, PhantomData)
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
        // SAFETY: `F` is `G` and the lifetime is the same, so the two types are one.
        Ok(unsafe { reinterpret(value) })
    } else {
        Err(value)
    }
}

/// A number that only `T` has, or zero. Unlike a [`TypeId`], it can be compared at compile time.
pub struct Code<T>(u8, PhantomData<fn(T) -> T>);

impl<T> Code<T> {
    pub const NONE: Self = Self(0, PhantomData);

    pub const fn is_plain(&self) -> bool {
        self.0 != 0
    }
}

/// A type that fits a register, and has a [`Code`].
pub trait Plain: Copy + Debug + Default + Send + Sync + 'static {
    const CODE: Code<Self>;
}

macro_rules! plain {
    ($($plain:ty = $code:literal),*) => {$(
        impl Plain for $plain {
            const CODE: Code<Self> = Code($code, PhantomData);
        }
    )*};
}

plain!(() = 1, bool = 2, char = 3, i64 = 4, f64 = 5, f32 = 6, i8 = 7, i16 = 8, i32 = 9, isize = 10);
plain!(u8 = 11, u16 = 12, u32 = 13, u64 = 14, usize = 15);

/// Names a type together with its [`Code`].
pub trait Coded {
    type Of;
    const CODE: Code<Self::Of>;
}

/// Whether the two types are known at compile time to be one.
pub const fn are_one<A: Coded, B: Coded>() -> bool {
    A::CODE.0 != 0 && A::CODE.0 == B::CODE.0
}

/// The value at its own type, under another name.
#[inline(always)]
pub(crate) fn rename<A: Coded, B: Coded>(value: A::Of) -> B::Of {
    if const { !are_one::<A, B>() } {
        unreachable!();
    }
    // SAFETY: no two types have one code.
    unsafe { reinterpret(value) }
}

/// # Safety
///
/// `A` and `B` must be one type.
#[inline(always)]
unsafe fn reinterpret<A, B>(value: A) -> B {
    union Either<A, B> {
        from: ManuallyDrop<A>,
        to: ManuallyDrop<B>,
    }
    // SAFETY: the fields have one type, and the union drops neither.
    ManuallyDrop::into_inner(unsafe { Either { from: ManuallyDrop::new(value) }.to })
}

/// A value with a tag, in front of others.
pub struct Frame<Tag, Head, Tail>(pub Head, pub Tail, pub PhantomData<Tag>);

copy!([Tag, Head: Copy, Tail: Copy] Frame<Tag, Head, Tail>);

/// How many bytes into a `Whole` there is a `Part`.
pub struct Offset<Whole, Part>(usize, PhantomData<fn(*mut Whole, *mut Part)>);

impl<T> Offset<T, T> {
    pub const WHOLE: Self = Self(0, PhantomData);
}

impl<Tag, Head, Tail> Offset<Frame<Tag, Head, Tail>, Head> {
    pub const HEAD: Self = Self(offset_of!(Frame<Tag, Head, Tail>, 0), PhantomData);
}

impl<Tag, Head, Tail> Offset<Frame<Tag, Head, Tail>, Tail> {
    pub const TAIL: Self = Self(offset_of!(Frame<Tag, Head, Tail>, 1), PhantomData);
}

impl<Whole, Part> Offset<Whole, Part> {
    pub const fn then<Inner>(self, inner: Offset<Part, Inner>) -> Offset<Whole, Inner> {
        Offset(self.0 + inner.0, PhantomData)
    }
}

/// Names one part of a `Whole`.
pub trait Locates<Whole> {
    type Part: Copy;
    const OFFSET: Offset<Whole, Self::Part>;

    #[inline(always)]
    fn read(whole: &Whole) -> Self::Part {
        let start: *const u8 = &raw const *whole as *const u8;
        // SAFETY: an offset is a sum of those of nested fields, so a `Part` is there, aligned.
        unsafe { *(start.add(const { Self::OFFSET.0 }) as *const Self::Part) }
    }
}
