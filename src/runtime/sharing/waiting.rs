//! The two things that a strand waits for: a branch that was taken from it, and its turn at memory.

use super::poll;
use super::seat::Seat;
use super::strands::{Ending, Id};
use crate::runtime::context::{Context, with_context};
use crate::runtime::segment;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::loan::Loan;
use rayon_core::Yield;
use std::rc::Rc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

/// How many nanoseconds a thread searches before it starts to nap.
const ALERT: u64 = 100_000;
const LONGEST_NAP: Duration = Duration::from_millis(2);
/// The stack that a run's threads may always claim together, however low the limit.
const LEAST_SHARED_STACK: usize = 64 << 20;
/// Nearly the 2 MiB that a job of the pool has on an idle thread.
const STACK_FOR_A_JOB: usize = 1792 << 10;

impl Seat {
    /// Waits for the job of this thread's newest offer, which was taken.
    ///
    /// Meanwhile it helps with that job only. Anything further right might be an endless loop that
    /// this strand has yet to halt, by a fault.
    #[inline(never)]
    pub(super) fn wait_for(self: &Rc<Self>, loan: &Loan<'_>) -> Ending {
        let mut idle_since: u64 = self.crew.now();
        let awaited: Id = self.crew.ledger.begin_to_wait(self.station, idle_since);
        while !loan.is_returned() {
            if let Some(theft) = self.search(awaited, || loan.is_returned()) {
                self.work(theft, || ());
                idle_since = self.crew.now();
            } else if !loan.is_returned() {
                self.rest(awaited, self.crew.now() - idle_since);
            }
        }
        self.crew.ledger.join(self.station)
    }

    /// Gives the processor up, for a small part of the time that it has been idle.
    fn rest(&self, awaited: Id, idle: u64) {
        if idle < ALERT || self.may_serve_the_pool(awaited) && serve_the_pool() {
            return;
        }
        let nap: Duration = Duration::from_nanos(idle / 8).min(LONGEST_NAP);
        self.crew.ledger.sleep(self.station, awaited, nap);
    }

    /// The pool's other jobs may take any time, so nothing must be left for this strand to halt.
    fn may_serve_the_pool(&self, awaited: Id) -> bool {
        !self.crew.is_nested.load(Relaxed)
            && segment::room() >= STACK_FOR_A_JOB
            && self.crew.ledger.is_last(awaited)
    }

    /// Waits until `is_ready`, or until all to the left has ended.
    fn wait_until(&self, is_ready: impl Fn() -> bool) -> Outcome<()> {
        while !is_ready() && !self.crew.ledger.is_first(self.station) {
            poll()?;
            std::thread::sleep(LONGEST_NAP);
        }
        Ok(())
    }
}

/// Runs one of the pool's jobs, if there is one, as it would run on an idle thread.
fn serve_the_pool() -> bool {
    Context::outside().enter(rayon_core::yield_now) == Some(Yield::Executed)
}

/// Waits until a sequential run would be at this point too.
pub fn wait_for_the_left() -> Outcome<()> {
    with_context(|context| context.seat()).map_or(Ok(()), |seat| seat.wait_until(|| false))
}

/// A part of the stack that a run's threads have together.
pub struct Claim(Rc<Seat>, usize);

/// Claims `bytes` of stack in a run that has forked.
///
/// Each chain of calls may use the whole `limit`, but not all at once. When an eighth of it is claimed,
/// only the leftmost strand goes on, which bounds the memory and changes no outcome.
pub fn claim_stack(bytes: usize, limit: usize) -> Outcome<Option<Claim>> {
    let Some(seat) = with_context(|context| context.seat()) else { return Ok(None) };
    let shared: usize = LEAST_SHARED_STACK.max(limit / 8);
    seat.wait_until(|| seat.crew.stack.load(Relaxed) + bytes <= shared)?;
    seat.crew.stack.fetch_add(bytes, Relaxed);
    Ok(Some(Claim(seat, bytes)))
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.crew.stack.fetch_sub(self.1, Relaxed);
    }
}
