//! Parallel branches on rayon.
//!
//! The typing makes parallel and sequential runs equal, so this module is free
//! to fork only where that is likely to pay.

use super::stack::{Budget, Restore};
use super::stop::{Outcome, Reason, Stop};
use super::trusted::Branch;
use rayon_core::FnContext;
use std::cell::Cell;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Levels of `||` that always fork. Deeper ones fork only to refill an empty queue.
const EAGER_LEVELS: usize = 6;
/// The level of work that no other thread could take.
const NEVER_FORK: usize = usize::MAX;
/// A loop that nobody steals from is cut into about this many pieces for each thread.
const PIECES_PER_THREAD: usize = 4;

thread_local! {
    /// Forks above this point since the work last changed threads.
    static LEVEL: Cell<usize> = const { Cell::new(0) };
}

#[inline]
pub fn should_fork() -> bool {
    match LEVEL.get() {
        ..EAGER_LEVELS => true,
        NEVER_FORK => false,
        _ => rayon_core::current_thread_has_pending_tasks() != Some(true),
    }
}

/// Runs two branches on this thread, with the outcome that [`fork`] would have.
#[dissolve]
pub fn in_turn(
    left: impl FnOnce() -> Outcome<()>,
    right: impl FnOnce() -> Outcome<()>,
) -> Outcome<()> {
    let raised: Option<usize> = match left() {
        Ok(()) => None,
        Err(stop) => Some(set_aside(stop)?),
    };
    let right: Outcome<()> = right();
    match raised {
        None => right,
        Some(handler) => Err(combine(Reason::Raised(handler), right.err().map(Stop::reason))),
    }
}

/// An exception waits for the other branch to finish; a fault does not.
#[cold]
fn set_aside(stop: Stop) -> Outcome<usize> {
    match stop.reason() {
        Reason::Raised(handler) => Ok(handler),
        fault => Err(fault.stop()),
    }
}

#[cold]
fn combine(left: Reason, right: Option<Reason>) -> Stop {
    match right {
        Some(right) => left.prevail(right).stop(),
        None => left.stop(),
    }
}

/// Offers the right branch to other threads. The branches must not interfere.
///
/// Branches are `dyn` so that rayon is compiled once, not for every `||`.
#[inline(never)]
pub fn fork(left: &dyn Fn() -> Outcome<()>, right: &dyn Fn() -> Outcome<()>) -> Outcome<()> {
    Budget::with_current(|budget| {
        let level: usize = LEVEL.get().saturating_add(1);
        if budget.is_exhausted() || rayon_core::current_num_threads() == 1 {
            let _restore: Restore = Restore::set(&LEVEL, NEVER_FORK);
            return in_turn(left, right);
        }
        let left_faulted: &AtomicBool = &AtomicBool::new(false);
        let (left, right) = (Branch::new(left), Branch::new(right));
        let stopped: (Option<Reason>, Option<Reason>) = rayon_core::join_context(
            move |context| {
                let reason: Option<Reason> = run(left.into_inner(), &context, budget, level);
                left_faulted.store(reason.as_ref().is_some_and(|it| !it.is_exception()), Relaxed);
                reason
            },
            move |context| match left_faulted.load(Relaxed) {
                true => None,
                false => run(right.into_inner(), &context, budget, level),
            },
        );
        match stopped {
            (None, None) => Ok(()),
            (None, Some(right)) => Err(right.stop()),
            (Some(left), right) => Err(combine(left, right)),
        }
    })
}

fn run(
    branch: &dyn Fn() -> Outcome<()>,
    context: &FnContext,
    budget: &Budget,
    level: usize,
) -> Option<Reason> {
    let moved: bool = context.migrated();
    let _restore: Restore = Restore::set(&LEVEL, if moved { 0 } else { level });
    let outcome: Outcome<()> = if moved { budget.enter(branch) } else { branch() };
    outcome.err().map(Stop::reason)
}

/// Covers `range` with pieces, none shorter than `grain`, that must not interfere.
pub fn fork_range(
    range: Range<usize>,
    grain: usize,
    piece: &dyn Fn(Range<usize>) -> Outcome<()>,
) -> Outcome<()> {
    let half: usize = range.len() / 2;
    if half < grain || LEVEL.get() >= loop_levels() {
        return piece(range);
    }
    let middle: usize = range.start + half;
    fork(&|| fork_range(range.start..middle, grain, piece), &|| {
        fork_range(middle..range.end, grain, piece)
    })
}

fn loop_levels() -> usize {
    (rayon_core::current_num_threads() * PIECES_PER_THREAD).ilog2() as usize
}
