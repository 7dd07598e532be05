//! A thread's place in a crew, from which it finds, takes and runs the offers of others.

use super::board::{ALONE, Board};
use super::crew::{Crew, PATIENCE};
use super::ledger::Theft;
use super::strands::{Ending, Id};
use super::{pool, scout};
use crate::runtime::context::{Context, with_context};
use crate::runtime::segment::NoMemory;
use std::cell::{Ref, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

/// How long one search lasts, in nanoseconds.
const SEARCH: u64 = 20_000;
/// The least time between two looks, each of which costs the owner of a board a cache miss.
const GLANCE: u64 = 200;
/// After this much of a search, other threads may have the processor between looks.
const SELFISH: u64 = 5_000;

pub struct Seat {
    pub(super) crew: Arc<Crew>,
    pub(super) station: usize,
    pub(super) board: &'static Board,
}

thread_local! {
    /// The seats of this thread's last run and those nested in it. Their scouts may still be out,
    /// which saves waking others.
    static SPARES: RefCell<Vec<Rc<Seat>>> = const { RefCell::new(Vec::new()) };
}

/// This thread's seat, unless the run has one thread. A run gets its crew at its first fork.
#[inline(always)]
pub(super) fn seated(context: &Context) -> Ref<'_, Option<Rc<Seat>>> {
    if context.board.get().is_none() {
        take_seat(context);
    }
    context.seat.borrow()
}

/// How many threads the run may have.
#[inline]
pub fn threads(context: &Context) -> usize {
    seated(context).as_ref().map_or(1, |seat| seat.crew.threads())
}

#[inline(never)]
fn take_seat(context: &Context) {
    let spare: Option<Rc<Seat>> = SPARES.try_with(|it| it.borrow_mut().pop()).ok().flatten();
    let seat: Option<Rc<Seat>> = spare.or_else(|| {
        let threads: usize = pool::size();
        (threads > 1).then(|| Seat::new(Arc::new(Crew::new(threads)), 0))
    });
    context.board.set(Some(seat.as_ref().map_or(&ALONE, |seat| seat.board)));
    if let Some(seat) = &seat {
        seat.crew.is_nested.store(context.is_nested.get(), Relaxed);
    }
    context.seat.replace(seat);
}

/// Tells the run's threads that a failure in the forks to come may be caught.
#[inline]
pub fn expect_recovery() {
    with_context(|context| {
        let seat: Ref<'_, Option<Rc<Seat>>> = seated(context);
        if let Some(seat) = seat.as_ref().filter(|it| !it.crew.ledger.may_recover.load(Relaxed)) {
            seat.crew.ledger.may_recover.store(true, Relaxed);
        }
    });
}

/// Ends a run's use of its crew.
pub fn leave_seat() {
    let Some(seat) = with_context(|context| context.seat.take()) else { return };
    seat.crew.ledger.may_recover.store(false, Relaxed);
    if seat.board.halt() != 0 {
        seat.crew.ledger.reset();
    }
    // While the thread is ending there is nowhere to keep it.
    let _ = SPARES.try_with(|spares| spares.borrow_mut().push(seat));
}

/// Whether this thread started the crew's last run, which is over.
pub(super) fn has_left(crew: &Arc<Crew>) -> bool {
    let is_its = |seat: &Rc<Seat>| Arc::ptr_eq(&seat.crew, crew);
    SPARES.try_with(|spares| spares.borrow().iter().any(is_its)).unwrap_or(false)
}

impl Seat {
    pub(super) fn new(crew: Arc<Crew>, station: usize) -> Rc<Self> {
        Rc::new(Self { board: crew.board(station), crew, station })
    }

    /// Looks for a little while for an offer that has lasted, made by `scope` or a strand within it.
    pub(super) fn search(&self, scope: Id, is_over: impl Fn() -> bool) -> Option<Theft> {
        let start: u64 = self.crew.now();
        let (mut now, mut next_look): (u64, u64) = (start, start);
        while !is_over() {
            let spent: u64 = now - start;
            if now >= next_look {
                let theft: Option<Theft> = self.look(scope, now);
                if theft.is_some() || spent >= SEARCH {
                    return theft;
                }
                next_look = now + GLANCE.max(spent / 8);
            } else if spent >= SELFISH {
                std::thread::yield_now();
            } else {
                std::hint::spin_loop();
            }
            now = self.crew.now();
        }
        None
    }

    fn look(&self, scope: Id, now: u64) -> Option<Theft> {
        let patience: u64 = self.crew.patience();
        // Each thread starts from its own board, so that they do not all go for one offer.
        (self.crew.boards_from(self.station).skip(1))
            .filter(|(_, board)| board.has_ripe_offer(now, patience, PATIENCE))
            .find_map(|(owner, _)| self.crew.ledger.take(owner, scope, self.station, self.board))
    }

    /// Runs a strand, and says whether that paid: whether its owner had work meanwhile.
    /// `before_return` is called before the owner can go on.
    pub(super) fn work(self: &Rc<Self>, theft: Theft, before_return: impl FnOnce()) -> bool {
        if self.crew.has_offers() {
            scout::summon(&self.crew);
        }
        let start: u64 = self.crew.now();
        let ending: Ending = self.run(&theft);
        let end: u64 = self.crew.now();
        before_return();
        let awaited_at: Option<u64> = self.crew.ledger.finish(self.station, theft, ending);
        let has_paid: bool = awaited_at.unwrap_or(end).min(end) >= start + PATIENCE;
        self.crew.learn(has_paid);
        has_paid
    }

    fn run(self: &Rc<Self>, Theft { job, mark, .. }: &Theft) -> Ending {
        let context: Context = Context::outside();
        context.board.set(Some(self.board));
        context.seat.replace(Some(Rc::clone(self)));
        context.enter(|| match catch_unwind(AssertUnwindSafe(|| mark.resume(job.job()))) {
            Ok(Ok(Ok(()))) => Ending::Finished,
            Ok(Ok(Err(stop))) => Ending::Stopped(stop.reason()),
            Ok(Err(NoMemory)) => Ending::Declined,
            Err(payload) => Ending::Panicked(payload),
        })
    }
}
