//! Dividing a loop's rounds between kernels and the body as it is written.

use super::work::SMALL_BODY;
use super::{FEWEST_ROUNDS, Work};
use crate::domain::foresight::{Course, Sketch};
use crate::meaning::strategy::Strategy;
use crate::meaning::vocabulary::*;
use crate::runtime::meter::STRIP;
use std::ops::Range;

/// Elements that are measured should still be in the first cache when the rounds come to them.
const MEASURED_STRIP: u64 = 1024;
/// Past this many, they come from main memory, where the checks cost less than a second pass.
const MOST_MEASURED: u64 = 1 << 21;
/// For rounds with an inner loop in them.
const NESTED_STRIP: u64 = 256;
/// The most rounds at each end that are run as written, so that the others can be foreseen.
const WIDEST_EDGE: u64 = 8;

/// The rounds that are still to run.
pub struct Strips {
    pub start: u64,
    end: u64,
    /// How many at the end are not for a kernel.
    edge: u64,
}

impl Strips {
    #[inline(always)]
    pub fn over(Range { start, end }: Range<u64>) -> Self {
        Self { start, end, edge: 0 }
    }

    /// Runs rounds in kernels. Those that follow are to run as written, but for the last so many.
    #[dissolve]
    pub fn hasten<Free: Trim, W: Work, E: Env>(
        &mut self,
        term: &W::Term,
        env: &E,
        work: impl Fn(Range<u64>) -> W,
    ) -> Outcome<u64> {
        let (mut usual, mut more): (u64, u64) = (const { strip(&W::CLOSED) }, 0);
        if (const { W::CLOSED.measures_beforehand() }) && self.end > MOST_MEASURED {
            return Ok(0);
        }
        let end: u64 = self.end - self.edge;
        while self.start < end && end - self.start >= FEWEST_ROUNDS {
            let is_last: bool = end - self.start < usual + more + FEWEST_ROUNDS;
            let next: u64 = if is_last { end } else { self.start + usual + more };
            let (_, course): (W::Output, Course) =
                match E::Strategy::hasten::<Free, W, E>(work(self.start..next), term, env) {
                    Some(outcome) => attempt!(outcome),
                    // What runs as written polls only between two strips of its own.
                    None if const { W::CLOSED.has_edges() } => {
                        return E::Meter::poll().map(|()| self.widen_edge(next));
                    }
                    None => break,
                };
            // With that much more in it, the next strip ends where a vector does.
            more = if more == 0 { course.lead.0 } else { 0 };
            if const { is_brief(&W::CLOSED) } {
                usual =
                    const { strip(&W::CLOSED) } * (size_of::<u64>() / course.widest).max(1) as u64;
            }
            self.start = next;
            attempt!(E::Meter::poll());
            // Only between rounds as written can a parallel loop give some of them away.
            if (const { W::CLOSED.inner_loops > 0 }) && !is_last && E::Meter::is_called() {
                return Ok(self.end - next - 1);
            }
        }
        Ok(0)
    }

    /// After a strip up to `next` that could not be foreseen.
    #[dissolve]
    fn widen_edge(&mut self, next: u64) -> u64 {
        if self.edge == WIDEST_EDGE {
            return self.end - next;
        }
        let more: u64 = self.edge.max(1);
        self.edge += more;
        self.end - self.start - more
    }

    /// Notes that the rounds have run as written but for the last so many, and says if any are left.
    #[inline(always)]
    pub fn leave(&mut self, spared: u64) -> bool {
        self.start = self.end - spared;
        spared != 0
    }
}

/// Whether a strip of small elements may have as many bytes as one of words. A sum could not.
const fn is_brief(sketch: &Sketch) -> bool {
    sketch.size <= SMALL_BODY && sketch.sums == 0 && sketch.inner_loops == 0 && !sketch.has_calls
}

const fn strip(sketch: &Sketch) -> u64 {
    match (sketch.measures_beforehand(), sketch.inner_loops) {
        (true, _) => MEASURED_STRIP,
        (false, 0) => STRIP as u64,
        (false, _) => NESTED_STRIP,
    }
}

/// Runs the `$rounds` of the `$term`, given the `$work` of `$some`. What no kernel runs is left to
/// `$as_written`, which runs those from `$start` but for the last `$spared`.
macro_rules! in_strips {
    ($free:ty, $term:expr, $env:expr, $env_type:ty, $rounds:expr, |$some:ident| $work:expr, |$start:ident, $spared:ident| $as_written:expr) => {
        let mut strips: $crate::meaning::kernels::Strips =
            $crate::meaning::kernels::Strips::over($rounds);
        loop {
            let $spared: u64 = if const { <<$env_type as Env>::Strategy as Strategy>::HAS_KERNELS }
            {
                attempt!(only_if!(
                    <<$env_type as Env>::Strategy as Strategy>::HAS_KERNELS,
                    $crate::meaning::kernels::Strips::hasten::<$free, _, _>,
                    &mut strips,
                    $term,
                    $env,
                    #[inline(always)]
                    |$some: std::ops::Range<u64>| $work
                ))
            } else {
                0
            };
            let $start: u64 = strips.start;
            $as_written;
            if !strips.leave($spared) {
                break;
            }
        }
    };
}
pub(in crate::meaning) use in_strips;
