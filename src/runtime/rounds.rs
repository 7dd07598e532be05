//! The rounds of a parallel loop, which are halved as other threads ask for work.

use super::context::{Context, Finally, board, with_context};
use super::segment::stack_pointer;
use super::sharing::{self, Board, Offer};
use super::stop::Outcome;
use super::trusted::loan::lend;
use std::ops::Range;

/// How many rounds with no loop or Rust code in them run between two polls. The optimiser sees
/// them as a loop of their own, with nothing added.
pub const STRIP: usize = 4096;

/// The body of a loop.
pub trait Rounds {
    /// Runs at least one round from the start of `range`, and gives the first that it has not run.
    fn run(&self, range: Range<usize>) -> Outcome<usize>;
}

impl<F: Fn(Range<usize>) -> Outcome<usize>> Rounds for F {
    /// One copy of the code serves every thread, so its frames have one size.
    #[inline(never)]
    fn run(&self, range: Range<usize>) -> Outcome<usize> {
        self(range)
    }
}

#[derive(Clone, Copy)]
pub struct Loop<'a> {
    pub rounds: &'a dyn Rounds,
    /// The fewest rounds that are worth another thread; 1 if a round may take any time.
    pub grain: usize,
}

impl Loop<'_> {
    /// Runs `count` rounds that do not interfere. The stack of each is counted from this frame.
    ///
    /// If offers are wanted at all, the rounds are cut into `pieces` before anybody asks, or into
    /// as many as there are threads.
    #[dissolve]
    pub fn run(self, count: usize, pieces: usize) -> Outcome<()> {
        self.cover(0..count, if board().is_open() { pieces } else { 1 })
    }

    /// Runs some of the rounds as if from the frame of `run`, where `room` was left of the leg.
    #[inline(never)]
    fn run_part(
        &self,
        context: &Context,
        room: isize,
        range: Range<usize>,
        pieces: usize,
    ) -> Outcome<()> {
        let _floor: Finally<_> = context.leave_room(stack_pointer(), room);
        self.cover(range, pieces)
    }

    #[inline(always)]
    fn cover(self, Range { mut start, end }: Range<usize>, mut pieces: usize) -> Outcome<()> {
        while start < end {
            sharing::poll()?;
            let mut next: usize = start;
            if (end - start) / 2 >= self.grain && (pieces > 1 || self.is_wanted()) {
                let (position, copy): (usize, Self) = (stack_pointer(), self);
                next =
                    with_context(|context| copy.halve(context, position, start..end, &mut pieces))?;
            }
            if next == start {
                let is_strip: bool = self.grain > 1 && end - start > STRIP;
                next = self.rounds.run(start..if is_strip { start + STRIP } else { end })?;
            }
            start = next;
        }
        Ok(())
    }

    /// A round that may take long must not hide its neighbours, so such a loop is halved right
    /// down to single rounds for as long as there is credit.
    #[dissolve]
    fn is_wanted(self) -> bool {
        let board: &Board = board();
        board.is_hungry() || self.grain == 1 && board.has_credit()
    }

    /// Runs the lower half while the upper is on offer, if an offer can be made, and gives the
    /// first round that is still to run. Each half gets half of the `pieces`.
    #[inline(never)]
    fn halve(
        &self,
        context: &Context,
        position: usize,
        Range { start, end }: Range<usize>,
        pieces: &mut usize,
    ) -> Outcome<usize> {
        let each: usize = (*pieces).min(sharing::threads(context)).div_ceil(2);
        *pieces = each;
        if !context.has_slack() {
            return Ok(start);
        }
        let (middle, room): (usize, isize) = (start.midpoint(end), context.room_at(position));
        // The owner may be the next to want work, so a thread that takes a half offers half of that.
        let upper = || with_context(|theirs| self.run_part(theirs, room, middle..end, each.max(2)));
        lend(&upper, |loan| {
            let Some(offer) = Offer::make(context, loan, position) else { return Ok(start) };
            self.run_part(context, room, start..middle, each)?;
            offer.close().map_or(Ok(middle), |upper| upper.map(|()| end))
        })
    }
}
