//! Two parallel branches, with the outcome that they would have in turn.

use super::context::{Context, with_context};
use super::segment::stack_pointer;
use super::sharing::{self, Offer};
use super::stop::{Address, Outcome, Reason, Stop};
use super::trusted::loan::{Job, lend};
use std::hint::black_box;

/// Runs two branches on this thread.
#[dissolve]
pub fn in_turn(
    left: impl FnOnce() -> Outcome<()>,
    right: impl FnOnce() -> Outcome<()>,
) -> Outcome<()> {
    let raised: Option<Address> = match left() {
        Ok(()) => None,
        Err(stop) => Some(set_aside(stop)?),
    };
    let right: Outcome<()> = right();
    match raised {
        None => right,
        Some(handler) => Err(raise_again(handler, right)),
    }
}

/// Runs `left` while `right` is on offer, and then `right` unless another thread has taken it.
/// The branches must not interfere. Unless it `must_offer`, it makes no offer that nobody wants.
///
/// The stack of each is counted from this frame, so forking never changes a depth.
#[dissolve]
pub fn fork(must_offer: bool, left: &dyn Job, right: &dyn Job) -> Outcome<()> {
    let left: Outcome<()> = if sharing::wants_offers() || must_offer && sharing::can_offer() {
        match with_offer(left, right, stack_pointer()) {
            Ended::Left(left) => left,
            Ended::Both(outcome) => return outcome,
        }
    } else {
        left.run()
    };
    let outcome: Outcome<()> = match left {
        Ok(()) => right.run(),
        Err(stop) => {
            let handler: Address = set_aside(stop)?;
            Err(raise_again(handler, right.run()))
        }
    };
    // A tail call would give up the frame that is counted.
    black_box(());
    outcome
}

enum Ended {
    Left(Outcome<()>),
    /// The right branch ran on another thread, or must not run.
    Both(Outcome<()>),
}

#[inline(never)]
fn with_offer(left: &dyn Job, right: &dyn Job, position: usize) -> Ended {
    with_context(|context| offer_and_join(context, left, right, position))
}

#[inline(always)]
fn offer_and_join(context: &Context, left: &dyn Job, right: &dyn Job, position: usize) -> Ended {
    lend(right, |loan| {
        let offer: Option<Offer<'_>> = Offer::make(context, loan, position);
        match context.run_from(position, left).map_err(set_aside) {
            Ok(()) => offer.and_then(Offer::close).map_or(Ended::Left(Ok(())), Ended::Both),
            Err(Ok(handler)) => match offer.and_then(Offer::close) {
                None => Ended::Left(Err(Stop::raised(handler))),
                Some(right) => Ended::Both(Err(raise_again(handler, right))),
            },
            Err(Err(fault)) => Ended::Both(Err(fault)),
        }
    })
}

/// An exception waits for the other branch to finish; a fault does not.
#[cold]
fn set_aside(stop: Stop) -> Outcome<Address> {
    match stop.reason() {
        Reason::Raised(handler) => Ok(handler),
        fault => Err(fault.stop()),
    }
}

/// A fault beats an exception, and of two exceptions the left wins.
#[cold]
fn raise_again(handler: Address, right: Outcome<()>) -> Stop {
    match right.map_err(Stop::reason) {
        Ok(()) | Err(Reason::Raised(_)) => Stop::raised(handler),
        Err(fault) => fault.stop(),
    }
}
