//! Lending a branch, which lives on its owner's stack, to another thread.
//!
//! Whatever the scheduler does with these types, a job outlives every use that a borrower makes of
//! it. A mistake there can make a thread wait for ever, but cannot make a pointer dangle.

use crate::runtime::stop::Outcome;
use std::cell::Cell;
use std::ptr::{self, NonNull};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicPtr};

/// A parallel branch. It holds slots, and so is neither `Send` nor `Sync` by itself.
pub trait Job {
    fn run(&self) -> Outcome<()>;
}

impl<F: Fn() -> Outcome<()>> Job for F {
    /// One copy of the code serves owner and borrower, so its frames have one size.
    #[inline(never)]
    fn run(&self) -> Outcome<()> {
        self()
    }
}

/// A job that may be put on a [`Shelf`]. Only [`lend`] makes one.
pub struct Loan<'job> {
    job: &'job dyn Job,
    /// Where it was put, unless it was withdrawn since.
    shelf: Cell<Option<&'static Shelf>>,
    is_returned: AtomicBool,
}

/// Where one loan at a time waits for a borrower.
#[derive(Default)]
pub struct Shelf(AtomicPtr<Loan<'static>>);

/// A loan that was taken from its shelf. Dropping this returns it.
pub struct Borrowed(NonNull<Loan<'static>>);

/// Runs `body` with a loan of `job`. Neither returns nor unwinds until the loan is back.
#[inline]
pub fn lend<R>(job: &dyn Job, body: impl FnOnce(&Loan<'_>) -> R) -> R {
    let loan: Loan<'_> = Loan { job, shelf: Cell::new(None), is_returned: AtomicBool::new(false) };
    let recall: Recall<'_, '_> = Recall(&loan);
    body(recall.0)
}

struct Recall<'a, 'job>(&'a Loan<'job>);

impl Drop for Recall<'_, '_> {
    /// The scheduler has waited already, in a better way; soundness does not rest on that.
    #[inline]
    fn drop(&mut self) {
        if self.0.shelf.get().is_some() && !self.0.withdraw() {
            while !self.0.is_returned() {
                std::thread::yield_now();
            }
        }
    }
}

impl Loan<'_> {
    fn address(&self) -> *mut Loan<'static> {
        ptr::from_ref(self).cast_mut().cast()
    }

    #[inline]
    pub fn put_on(&self, shelf: &'static Shelf) {
        assert!(self.shelf.replace(Some(shelf)).is_none(), "a loan is on one shelf at a time");
        shelf.0.store(self.address(), SeqCst);
    }

    /// Takes the loan off its shelf, unless a borrower did so first.
    #[inline]
    pub fn withdraw(&self) -> bool {
        let Some(shelf) = self.shelf.get() else { return false };
        let is_withdrawn: bool =
            shelf.0.compare_exchange(self.address(), ptr::null_mut(), Relaxed, Relaxed).is_ok();
        if is_withdrawn {
            self.shelf.set(None);
        }
        is_withdrawn
    }

    /// Whether its borrower has finished, and all that it wrote can be seen.
    pub fn is_returned(&self) -> bool {
        self.is_returned.load(Acquire)
    }
}

impl Shelf {
    pub fn is_empty(&self) -> bool {
        self.0.load(SeqCst).is_null()
    }

    pub fn take(&self) -> Option<Borrowed> {
        NonNull::new(self.0.swap(ptr::null_mut(), Acquire)).map(Borrowed)
    }
}

impl Borrowed {
    pub fn job(&self) -> &dyn Job {
        // SAFETY: the swap in `take` made this the loan's one borrower and makes `withdraw` fail,
        // so `lend` keeps the loan and its job alive until `self` is dropped.
        //
        // The job may run on this thread. It holds data, terms and Rust functions, all
        // `Send + Sync`; slots, which non-interference keeps free of races; and sinks, sources and
        // exception handlers, which are `Send` and active, so one branch alone uses each.
        unsafe { (*self.0.as_ptr()).job }
    }
}

impl Drop for Borrowed {
    fn drop(&mut self) {
        // SAFETY: the loan is alive, as in `job`, until this store, which is the last use of it.
        unsafe { &(*self.0.as_ptr()).is_returned }.store(true, Release);
    }
}
