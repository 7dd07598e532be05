//! A stack that grows on the heap, up to a limit that all threads of a run share.

use super::stop::{Outcome, Reason};
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread::LocalKey;

/// The stack, in bytes, that one run may use unless [`with_stack_limit`] says otherwise: 1 GiB.
pub const DEFAULT_STACK_LIMIT: usize = 1 << 30;

/// Kept free for the frames between two checks, and for the user's own closures.
const RESERVE: usize = 512 << 10;
const SMALLEST_SEGMENT: usize = 4 << 20;
const LARGEST_SEGMENT: usize = 64 << 20;
/// How far the floor sinks after a segment is freed, so that a loop calling
/// across the floor does not map a segment for every call.
const RELIEF: usize = 8 << 10;

thread_local! {
    static LIMIT: Cell<usize> = const { Cell::new(DEFAULT_STACK_LIMIT) };
    /// The address below which the stack must grow.
    static FLOOR: Cell<usize> = const { Cell::new(0) };
}

scoped_tls::scoped_thread_local!(static BUDGET: Budget);

/// Calls `body` with another stack limit for the runs that it starts on this thread.
///
/// A run whose threads together need more than `bytes` of stack ends in
/// [`FaultKind::Depth`](crate::FaultKind::Depth). The default is [`DEFAULT_STACK_LIMIT`].
///
/// ```
/// use idealized_algol::{prelude::*, with_stack_limit};
///
/// let sum = pcf! { proc sum(val n: int) -> int { if n == 0 { 0 } else { n + sum(n - 1) } } sum };
/// assert_eq!(sum.call((50_000,)), Ok(1_250_025_000));
/// let fault = with_stack_limit(64 << 10, || sum.call((50_000,))).unwrap_err();
/// assert_eq!(fault.kind(), FaultKind::Depth);
/// ```
pub fn with_stack_limit<R>(bytes: usize, body: impl FnOnce() -> R) -> R {
    let _restore: Restore = Restore::set(&LIMIT, bytes);
    body()
}

/// Puts a thread-local back, also when the user's closure panics.
pub(super) struct Restore(&'static LocalKey<Cell<usize>>, usize);

impl Restore {
    #[inline]
    pub(super) fn set(key: &'static LocalKey<Cell<usize>>, value: usize) -> Self {
        Self(key, key.replace(value))
    }
}

impl Drop for Restore {
    #[inline]
    fn drop(&mut self) {
        self.0.set(self.1);
    }
}

pub(super) struct Budget {
    limit: usize,
    used: AtomicUsize,
    /// Set for good once the limit is passed, so that the other branches end soon too.
    exhausted: AtomicBool,
}

impl Budget {
    pub(super) fn with_current<R>(body: impl FnOnce(&Self) -> R) -> R {
        BUDGET.with(body)
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.exhausted.load(Relaxed)
    }

    /// Runs `body` under this budget, on the stack that the thread already has if that will do.
    #[inline]
    pub(super) fn enter<R>(&self, body: impl FnOnce() -> R) -> R {
        with_reserve(|| {
            let _restore: Restore = Restore::set(&FLOOR, floor(self.limit));
            BUDGET.set(self, body)
        })
    }

    fn claim_segment(&self) -> Outcome<usize> {
        let used: usize = self.used.load(Relaxed);
        let size: usize = used.clamp(SMALLEST_SEGMENT, LARGEST_SEGMENT);
        let size: usize = size.min(self.limit.saturating_sub(used));
        if size == 0 || self.is_exhausted() {
            self.exhausted.store(true, Relaxed);
            return Err(Reason::TooDeep(self.limit).stop());
        }
        self.used.fetch_add(size, Relaxed);
        Ok(size)
    }
}

#[inline(always)]
fn position() -> usize {
    let marker: std::mem::MaybeUninit<u8> = std::mem::MaybeUninit::uninit();
    marker.as_ptr().addr()
}

fn room() -> usize {
    stacker::remaining_stack().unwrap_or(0).saturating_sub(RESERVE)
}

fn floor(allowance: usize) -> usize {
    position().saturating_sub(room().min(allowance))
}

/// Runs `body` with at least the reserve free, whatever the budget says.
#[inline]
pub fn with_reserve<R>(body: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(RESERVE, SMALLEST_SEGMENT, body)
}

/// Starts a run.
#[inline]
pub fn start<R>(body: impl FnOnce() -> R) -> R {
    let limit: usize = LIMIT.get();
    let used: AtomicUsize = AtomicUsize::new(room().min(limit));
    Budget { limit, used, exhausted: AtomicBool::new(false) }.enter(body)
}

#[inline(always)]
pub fn is_low() -> bool {
    position() < FLOOR.get()
}

/// Runs `body` on a new segment, or stops if that would pass the limit.
#[cold]
#[inline(never)]
pub fn grow<R>(body: impl FnOnce() -> Outcome<R>) -> Outcome<R> {
    let size: usize = BUDGET.with(Budget::claim_segment)?;
    let outcome: Outcome<R> = stacker::grow(size + RESERVE, || {
        let _restore: Restore = Restore::set(&FLOOR, floor(size));
        body()
    });
    BUDGET.with(|budget| budget.used.fetch_sub(size, Relaxed));
    if stacker::remaining_stack().is_some_and(|free| free > RESERVE / 2) {
        FLOOR.set(position().saturating_sub(RELIEF));
    }
    outcome
}
