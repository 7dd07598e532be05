//! Dropping linked data of any length on a bounded stack.

use super::context::Finally;
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::sync::Arc;

pub type Link = Arc<dyn Any + Send + Sync>;

/// How many links are dropped by plain recursion, which needs no list.
const DEEPEST: usize = 16;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    /// It has no destructor, so it is still there while those of other thread-locals run.
    static POSTPONED: ManuallyDrop<RefCell<Vec<Link>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// Drops a link, whose contents drop their own links through this function too.
pub fn release(link: Link) {
    let depth: usize = DEPTH.get();
    if depth > DEEPEST {
        return POSTPONED.with(|postponed| postponed.borrow_mut().push(link));
    }
    DEPTH.set(depth + 1);
    let _restore: Finally<_> = Finally(|| DEPTH.set(depth));
    let _rest: Finally<_> = Finally(|| {
        if depth == DEEPEST {
            drop_postponed();
        }
    });
    drop(link);
}

#[cold]
fn drop_postponed() {
    while let Some(link) = POSTPONED.with(|postponed| postponed.borrow_mut().pop()) {
        // As in a `Vec`, one `Drop` that panics does not keep the others from running.
        let on_panic: Finally<fn()> = Finally(drop_postponed);
        drop(link);
        std::mem::forget(on_panic);
    }
    POSTPONED.with(|postponed| postponed.take());
}
