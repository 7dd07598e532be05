//! What has been seen so far of a round.

use super::measure::Measured;
use super::{Answer, Doubt, Known, Names, Span, Verdict, require};
use crate::domain::Domain;
use crate::runtime::meter::STRIP;
use std::cell::Cell;

/// The most rounds of inner loops that are looked through one by one.
const MOST_INNER_ROUNDS: u64 = 128;
/// The most rounds of any other inner loop between two polls.
const MOST_UNPOLLED: u64 = 1 << 17;

/// How many elements come before one that starts a vector. Past it, none lies across two cache lines.
#[derive(Clone, Copy)]
pub struct Lead(pub u64);

impl Lead {
    pub const NONE: Self = Self(0);
    const VECTOR: usize = 32;
    /// Fewer bytes, such as those of a reduction's usual block, do not repay a second start.
    const SHORTEST: usize = 2100;

    /// That of `len` elements at an address.
    #[dissolve]
    pub fn of<T>(address: usize, len: usize) -> Self {
        let size: usize = size_of::<T>();
        if size.is_power_of_two() && len * size >= Self::SHORTEST {
            Self((address.wrapping_neg() % Self::VECTOR / size) as u64)
        } else {
            Self::NONE
        }
    }
}

/// How to run rounds that have been foreseen.
#[derive(Clone, Copy)]
pub struct Course {
    pub lead: Lead,
    /// The size of the largest elements that they use.
    pub widest: usize,
    /// Whether each test of the counter has one verdict in all of them.
    pub is_settled: bool,
}

impl Course {
    pub const PLAIN: Self = Self { lead: Lead::NONE, widest: 1, is_settled: false };

    /// The [lag](crate::domain::Meaning::lag) of a counter that has gone this far.
    #[dissolve]
    pub fn lag(self, distance: u64) -> i64 {
        if self.is_settled { distance as i64 } else { 0 }
    }
}

pub struct Sight {
    pub(super) rounds: u64,
    pub(super) may_write_arrays: bool,
    measured: Cell<Measured>,
    inner_rounds: Cell<u64>,
    /// How many inner loops that are looked through only once are around this point, and how
    /// often they may come to it in a round.
    depth: Cell<usize>,
    repeats: Cell<u64>,
    /// How far all the sums together can move, in units of which a whole type has 2 to the 63rd.
    drift: Cell<u64>,
    /// The variables at which a sum starts, and those that get other values.
    pub(super) summed: Cell<Names>,
    pub(super) stored: Cell<Names>,
    /// Where the stretch starts of which each round has an element to itself.
    pub(super) own: Cell<Option<usize>>,
    /// The arrays in which the round has written that element.
    pub(super) dirty: Cell<Names>,
    /// That of a stretch that the rounds go along.
    pub(super) lead: Cell<Option<Lead>>,
    pub(super) widest: Cell<usize>,
    is_settled: Cell<bool>,
}

impl Sight {
    /// `None` if `round`, which looks through any one of that many, has a doubt.
    #[dissolve]
    pub fn clears(
        rounds: u64,
        may_write_arrays: bool,
        round: impl FnOnce(&Self) -> Answer,
    ) -> Option<Course> {
        let sight: Self = Self {
            rounds,
            may_write_arrays,
            measured: Cell::new(Measured::NOTHING),
            inner_rounds: Cell::new(0),
            depth: Cell::new(0),
            repeats: Cell::new(1),
            drift: Cell::new(0),
            summed: Cell::new(0),
            stored: Cell::new(0),
            own: Cell::new(None),
            dirty: Cell::new(0),
            lead: Cell::new(None),
            widest: Cell::new(1),
            is_settled: Cell::new(true),
        };
        if round(&sight).is_err() || sight.summed.get() & sight.stored.get() != 0 {
            return None;
        }
        Some(Course {
            lead: sight.lead.get().unwrap_or(Lead::NONE),
            widest: sight.widest.get(),
            is_settled: sight.is_settled.get(),
        })
    }

    /// A span with all these elements in it, of which there is at least one.
    #[dissolve]
    pub(super) fn measure<D: Domain>(&self, elements: &[D::Value]) -> Known {
        self.measured.set(self.measured.get().cover::<D>(elements));
        self.measured.get().known
    }

    #[dissolve]
    pub(super) fn lacks_lead(&self) -> bool {
        self.inner_rounds.get() == 0 && self.lead.get().is_none()
    }

    #[dissolve]
    pub(super) fn has_measured(&self) -> bool {
        self.measured.get().known.is_some()
    }

    /// Notes the verdict of a test of the counter.
    #[dissolve]
    pub fn settle(&self, Verdict(verdict): Verdict) {
        self.is_settled.set(self.is_settled.get() && verdict.is_some());
    }

    #[dissolve]
    pub fn enter_inner_round(&self) -> Result<(), Doubt> {
        self.inner_rounds.set(self.inner_rounds.get() + 1);
        require(self.inner_rounds.get() <= MOST_INNER_ROUNDS)
    }

    /// Has `round` stand for up to that many rounds of an inner loop.
    #[dissolve]
    pub fn repeat(&self, times: u64, round: impl FnOnce() -> Answer) -> Answer {
        let (depth, outer): (usize, u64) = (self.depth.get(), self.repeats.get());
        let repeats: u64 = outer * times.min(MOST_UNPOLLED + 1);
        attempt!(require(repeats * self.rounds.min(STRIP as u64) <= MOST_UNPOLLED));
        self.depth.set(depth + 1);
        self.repeats.set(repeats);
        let answer: Answer = round();
        self.depth.set(depth);
        self.repeats.set(outer);
        answer
    }

    /// How many calls of [`repeat`](Self::repeat) are under way. What is written inside one is read
    /// by its next round, which nothing looks through.
    #[dissolve]
    pub(super) fn depth(&self) -> usize {
        self.depth.get()
    }

    /// Allows for a sum of domain `D` that starts in `start` and moves by a `step` each time.
    /// Half of the type's range is for the starts, and half for all the steps of all the sums.
    #[dissolve]
    pub fn add<D: Domain>(&self, start: Known, step: Known) -> Result<(), Doubt> {
        let (Some(start), Some(step)) = (start, step.and_then(Span::within::<D>)) else {
            return Err(Doubt);
        };
        let unit: u64 = const { 1 << (64_usize.saturating_sub(8 * size_of::<D::Value>()) % 64) };
        let steps: u64 = self.rounds.saturating_mul(self.repeats.get());
        let drift: u64 = step.magnitude().saturating_mul(steps).saturating_mul(unit);
        self.drift.set(self.drift.get().saturating_add(drift));
        require(start.magnitude().saturating_mul(unit) < 1 << 62 && self.drift.get() < 1 << 62)
    }
}
