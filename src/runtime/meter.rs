//! The two ways to run: on threads, or in turn while counting the cost.

use super::stop::Outcome;
use super::{cost, threads};
use crate::logic::{Bool, False, True};
use std::ops::Range;

/// Rounds of a loop with a quick body that outweigh waking another thread.
const QUICK_GRAIN: usize = 4096;

/// A type parameter of every environment, so an ordinary run pays nothing for measuring.
pub trait Meter: 'static {
    type Measures: Bool;

    /// One unit of work.
    fn step(name: &'static str);

    /// Two branches that do not interfere; `quick` if neither can loop or wait.
    fn both(quick: bool, left: impl Task, right: impl Task) -> Outcome<()>;

    /// `count` rounds that do not interfere, which `piece` runs a range at a time.
    fn each(quick: bool, count: usize, piece: impl Fn(Range<usize>) -> Outcome<()>) -> Outcome<()>;
}

/// A branch. It is `Copy` so that only a real fork takes its address.
pub trait Task: Fn() -> Outcome<()> + Copy {}
impl<F: Fn() -> Outcome<()> + Copy> Task for F {}

pub struct Threaded;

impl Meter for Threaded {
    type Measures = False;

    #[inline(always)]
    fn step(_: &'static str) {}

    #[dissolve]
    fn both(quick: bool, left: impl Task, right: impl Task) -> Outcome<()> {
        if !quick && threads::should_fork() {
            threads::fork(&{ left }, &{ right })
        } else {
            threads::in_turn(left, right)
        }
    }

    #[dissolve]
    fn each(quick: bool, count: usize, piece: impl Fn(Range<usize>) -> Outcome<()>) -> Outcome<()> {
        threads::fork_range(0..count, if quick { QUICK_GRAIN } else { 1 }, &piece)
    }
}

pub struct Measuring;

impl Meter for Measuring {
    type Measures = True;

    fn step(name: &'static str) {
        cost::step(name);
    }

    fn both(_: bool, left: impl Task, right: impl Task) -> Outcome<()> {
        cost::fork("||", || threads::in_turn(|| cost::branch(left), || cost::branch(right)))
    }

    fn each(_: bool, count: usize, piece: impl Fn(Range<usize>) -> Outcome<()>) -> Outcome<()> {
        cost::fork("par for", || (0..count).try_for_each(|at| cost::branch(|| piece(at..at + 1))))
    }
}
