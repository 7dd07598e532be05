//! Sharing out work: every fork starts in turn, and only what has lasted moves to another thread.
//!
//! A thread puts right branches on its `board`, and takes back those that nobody wanted for the
//! price of two atomic operations. The threads of a run are its `crew`. An idle one joins as a
//! `scout`, which is an ordinary job of the rayon pool, and takes the offers that it sees lasting.
//! A branch that was taken is a strand, and the tree of `strands` says what is to the right of what.

mod board;
mod crew;
mod ledger;
mod offer;
mod pool;
mod scout;
mod seat;
mod strands;
mod waiting;

pub use board::{Board, UNSEATED};
pub use offer::Offer;
pub use seat::{Seat, expect_recovery, leave_seat, threads};
pub use waiting::{Claim, claim_stack, wait_for_the_left};

use super::context::board;
use super::stop::{Outcome, Reason, Stop};

#[inline(always)]
pub fn wants_offers() -> bool {
    board().is_open()
}

#[inline(always)]
pub fn can_offer() -> bool {
    board().has_room()
}

/// Whether a parallel loop should break off to halve its rounds, or to stop.
#[inline(always)]
pub fn is_called() -> bool {
    board().is_hungry()
}

/// Stops if work to the left has failed.
#[inline(always)]
pub fn poll() -> Outcome<()> {
    if board().halt() == 0 { Ok(()) } else { Err(halted()) }
}

#[cold]
#[inline(never)]
fn halted() -> Stop {
    Reason::Halted.stop()
}
