//! The ways to run: on threads, alone, or in turn while counting the cost.

use super::rounds::Loop;
use super::stop::Outcome;
use super::{cost, fork, sharing, stack};
use crate::logic::{Bool, False, True};
use std::ops::Range;

pub use super::rounds::STRIP;

/// About how many constructs, summed over its rounds, make a piece of such a loop worth offering.
const GRAIN: usize = 4096;

/// A type parameter of every environment, so a run pays nothing for what it does not do.
pub trait Meter: 'static {
    type Measures: Bool;
    /// Whether another thread can halt the work.
    const POLLS: bool = false;

    /// One unit of work.
    #[inline(always)]
    fn step(_name: &'static str) {}

    /// Stops if work to the left has failed. Whatever can go on for long calls it now and then.
    #[inline(always)]
    fn poll() -> Outcome<()> {
        Ok(())
    }

    /// Whether another thread wants some of the rounds of a parallel loop, or has halted it.
    #[inline(always)]
    fn is_called() -> bool {
        false
    }

    /// Runs the rounds of a [`Piece`].
    #[dissolve]
    fn until_called(
        pace: Pace,
        rounds: Range<usize>,
        round: impl Fn(usize) -> Outcome<()>,
    ) -> Outcome<usize> {
        for number in rounds.start..rounds.end {
            attempt!(round(number));
            if !pace.is_quick() && Self::is_called() {
                return Ok(number + 1);
            }
        }
        Ok(rounds.end)
    }

    /// Comes before a phrase from which something may be thrown and caught.
    #[inline(always)]
    fn expect_recovery() {}

    /// Whether a call must go through [`stack::grow`].
    #[inline(always)]
    fn must_grow() -> bool {
        stack::is_at_floor()
    }

    /// Two branches that do not interfere. The pace is quick if that of either is.
    #[dissolve]
    fn both(_pace: Pace, left: impl Task, right: impl Task) -> Outcome<()> {
        fork::in_turn(left, right)
    }

    /// `count` rounds that do not interfere, which `piece` runs a range at a time.
    #[dissolve]
    fn each(_pace: Pace, count: usize, piece: impl Piece) -> Outcome<()> {
        piece(0..count).map(drop)
    }
}

/// A branch. It is `Copy` so that only a real fork takes its address.
pub trait Task: Fn() -> Outcome<()> + Copy {}
impl<F: Fn() -> Outcome<()> + Copy> Task for F {}

/// Runs a range of rounds, and gives the first that it has not run. Unless they are quick, it
/// breaks off after any round at which the meter [is called](Meter::is_called).
pub trait Piece: Fn(Range<usize>) -> Outcome<usize> {}
impl<F: Fn(Range<usize>) -> Outcome<usize>> Piece for F {}

/// What is known of the time that a branch or a round takes.
#[derive(Clone, Copy)]
pub enum Pace {
    /// It neither loops nor waits, and has this many constructs.
    Quick(usize),
    /// It may take long, but polls as it goes.
    Slow,
    /// It may be inside Rust code for any time, where no thread can ask it for work.
    Foreign,
}

impl Pace {
    #[inline(always)]
    pub const fn of(is_quick: bool, size: usize, is_foreign: bool) -> Self {
        match (is_quick, is_foreign) {
            (true, _) => Self::Quick(size),
            (false, false) => Self::Slow,
            (false, true) => Self::Foreign,
        }
    }

    /// The pace of that many rounds together.
    #[inline(always)]
    pub const fn times(self, rounds: usize) -> Self {
        match self {
            Self::Quick(size) if size.saturating_mul(rounds) < GRAIN => Self::Quick(size * rounds),
            Self::Quick(_) => Self::Slow,
            other => other,
        }
    }

    #[inline(always)]
    pub const fn is_quick(self) -> bool {
        matches!(self, Self::Quick(_))
    }
}

/// For a program that has no fork in it.
pub struct Alone;

impl Meter for Alone {
    type Measures = False;
}

pub struct Threaded;

impl Meter for Threaded {
    type Measures = False;
    const POLLS: bool = true;

    #[dissolve]
    fn poll() -> Outcome<()> {
        sharing::poll()
    }

    #[dissolve]
    fn is_called() -> bool {
        sharing::is_called()
    }

    #[dissolve]
    fn expect_recovery() {
        sharing::expect_recovery();
    }

    #[inline(always)]
    fn must_grow() -> bool {
        stack::is_low()
    }

    #[dissolve]
    fn both(pace: Pace, left: impl Task, right: impl Task) -> Outcome<()> {
        if pace.is_quick() {
            return fork::in_turn(left, right);
        }
        fork::fork(matches!(pace, Pace::Foreign), &{ left }, &{ right })
    }

    #[dissolve]
    fn each(pace: Pace, count: usize, piece: impl Piece) -> Outcome<()> {
        let (grain, pieces): (usize, usize) = match pace {
            Pace::Quick(size) => ((GRAIN / size).max(2), 2),
            Pace::Slow => (1, 2),
            Pace::Foreign => (1, usize::MAX),
        };
        Loop { rounds: &piece, grain }.run(count, pieces)
    }
}

pub struct Measuring;

impl Meter for Measuring {
    type Measures = True;

    fn step(name: &'static str) {
        cost::step(name);
    }

    fn both(_: Pace, left: impl Task, right: impl Task) -> Outcome<()> {
        cost::fork("||", || fork::in_turn(|| cost::branch(left), || cost::branch(right)))
    }

    fn each(_: Pace, count: usize, piece: impl Piece) -> Outcome<()> {
        cost::fork("par for", || {
            (0..count).try_for_each(|at| cost::branch(|| piece(at..at + 1)).map(drop))
        })
    }
}
