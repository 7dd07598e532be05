//! Dropping linked data of any length on a bounded stack.

use super::context::Finally;
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::sync::Arc;

/// How many bytes of stack go to plain recursion, which needs no list.
const DEEPEST: usize = 16 << 10;

thread_local! {
    /// Where the outermost call of [`release`] is on the stack, or 0.
    static START: Cell<usize> = const { Cell::new(0) };
    /// It has no destructor, so it is still there while those of other thread-locals run.
    static POSTPONED: ManuallyDrop<RefCell<Vec<Box<dyn Any>>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// A shared pointer that may be one of a long chain.
pub struct Link<T: ?Sized + 'static>(Option<Arc<T>>);

impl<T: ?Sized> Link<T> {
    pub const NONE: Self = Self(None);

    pub fn new(target: Arc<T>) -> Self {
        Self(Some(target))
    }

    pub fn get(&self) -> Option<&T> {
        self.0.as_deref()
    }
}

impl<T: ?Sized> Clone for Link<T> {
    #[dissolve]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> Drop for Link<T> {
    fn drop(&mut self) {
        // A count that falls to one just now costs a frame more, and its links come back here.
        if let Some(last) = self.0.take().filter(|link| Arc::strong_count(link) == 1) {
            release(last);
        }
    }
}

/// Drops a link, whose contents drop their own links through this function too.
#[inline(always)]
pub fn release(link: impl Any) {
    let marker: u8 = 0;
    let (start, here): (usize, usize) = (START.get(), (&raw const marker).addr());
    if start.abs_diff(here) < DEEPEST {
        drop(link);
    } else if start == 0 {
        outermost(link, here);
    } else {
        postpone(link);
    }
}

#[inline(never)]
fn outermost(link: impl Any, here: usize) {
    START.set(here);
    let _restore: Finally<_> = Finally(|| START.set(0));
    let _rest: Finally<_> = Finally(drop_postponed);
    drop(link);
}

#[cold]
#[inline(never)]
fn postpone(link: impl Any) {
    POSTPONED.with(|postponed| postponed.borrow_mut().push(Box::new(link)));
}

fn drop_postponed() {
    while let Some(link) = POSTPONED.with(|postponed| postponed.borrow_mut().pop()) {
        // As in a `Vec`, one `Drop` that panics does not keep the others from running.
        let on_panic: Finally<fn()> = Finally(drop_postponed);
        drop(link);
        std::mem::forget(on_panic);
    }
    POSTPONED.with(|postponed| postponed.take());
}
