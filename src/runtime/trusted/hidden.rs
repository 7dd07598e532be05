//! `&dyn Any` for a value that borrows.

use super::Family;
use std::any::TypeId;
use std::cell::Cell;
use std::marker::PhantomData;
use std::ptr::NonNull;

/// A reference to a value of some [`Family`]. It is invariant in `'a`, since that value may be.
#[derive(Clone, Copy)]
pub struct Hidden<'a>(TypeId, NonNull<()>, PhantomData<Cell<&'a ()>>);

impl<'a> Hidden<'a> {
    pub(crate) fn new<F: Family>(value: &'a F::Of<'a>) -> Self {
        Self(TypeId::of::<F>(), NonNull::from(value).cast(), PhantomData)
    }

    pub(crate) fn get<F: Family>(self) -> Option<&'a F::Of<'a>> {
        // SAFETY: the family and the lifetime are those that `new` had, so this is its reference.
        (self.0 == TypeId::of::<F>()).then(|| unsafe { self.1.cast().as_ref() })
    }
}
