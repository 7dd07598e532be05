//! One thread's offers, and the signals that others leave for it.
//!
//! Offers form a stack. The owner adds and removes the newest; others take the oldest, one at a
//! time under the ledger's lock. The shelf alone decides who gets a job, so most of what is here is
//! advice and needs no ordering.

use crate::runtime::stack::Mark;
use crate::runtime::trusted::loan::{Borrowed, Shelf};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicIsize, AtomicU64, AtomicUsize};
use std::sync::{Mutex, PoisonError};

/// The most offers that can be open at once.
const CAPACITY: usize = 1024;
/// How many are kept open when nobody is asking. Deeper forks make none, and cost next to nothing.
const WINDOW: usize = 3;
/// How many offers may come back unwanted, after somebody has asked, before the window applies.
const CREDIT: usize = 16;

#[repr(align(128))]
pub struct Board {
    /// All ones if the current strand is halted, so that one comparison tests it and the stack.
    halt: AtomicUsize,
    /// Whether another thread has asked for work since the last offer.
    is_hungry: AtomicBool,
    /// Whether the next fork should make an offer.
    is_open: AtomicBool,
    credit: AtomicUsize,
    /// The offers are numbered up to `top`, and those below `taken` have been taken.
    top: AtomicUsize,
    taken: AtomicUsize,
    /// How many offers have ever been made.
    made: AtomicUsize,
    ring: Vec<Place>,
    noticed: Notice,
}

/// The value of `made` that a searcher saw, and when. It has a cache line of its own.
#[repr(align(128))]
struct Notice {
    made: AtomicUsize,
    at: AtomicU64,
}

#[derive(Default)]
struct Place {
    shelf: Shelf,
    serial: AtomicUsize,
    room: AtomicIsize,
    limit: AtomicUsize,
    beyond: AtomicUsize,
    reserve: AtomicUsize,
}

/// The board of a run that has not forked yet.
pub static UNSEATED: Board = Board::new(true, Vec::new());
/// The board of a run that has one thread.
pub static ALONE: Board = Board::new(false, Vec::new());

/// Boards are used again and never freed, so that a poll needs no count of references.
static FREE: Mutex<Vec<&'static Board>> = Mutex::new(Vec::new());

/// The use of a board.
pub struct Lease(pub &'static Board);

impl Lease {
    pub fn new() -> Self {
        let used: Option<&Board> = FREE.lock().unwrap_or_else(PoisonError::into_inner).pop();
        let board: &Board = used.unwrap_or_else(|| {
            Box::leak(Box::new(Board::new(true, (0..CAPACITY).map(|_| Place::default()).collect())))
        });
        board.noticed.at.store(0, Relaxed);
        board.set_halted(false);
        board.ask();
        Self(board)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        FREE.lock().unwrap_or_else(PoisonError::into_inner).push(self.0);
    }
}

/// What the owner does.
impl Board {
    const fn new(is_open: bool, ring: Vec<Place>) -> Self {
        Self {
            halt: AtomicUsize::new(0),
            is_hungry: AtomicBool::new(false),
            is_open: AtomicBool::new(is_open),
            credit: AtomicUsize::new(0),
            top: AtomicUsize::new(0),
            taken: AtomicUsize::new(0),
            made: AtomicUsize::new(0),
            ring,
            noticed: Notice { made: AtomicUsize::new(0), at: AtomicU64::new(0) },
        }
    }

    #[inline(always)]
    pub fn halt(&self) -> usize {
        self.halt.load(Relaxed)
    }

    #[inline(always)]
    pub fn is_hungry(&self) -> bool {
        self.is_hungry.load(Relaxed)
    }

    #[inline(always)]
    pub fn is_open(&self) -> bool {
        self.is_open.load(Relaxed)
    }

    /// Whether an offer could be made, were one wanted.
    #[inline(always)]
    pub fn has_room(&self) -> bool {
        self.top.load(Relaxed) - self.taken.load(Relaxed) < self.ring.len()
    }

    pub fn has_credit(&self) -> bool {
        self.credit.load(Relaxed) > 0
    }

    /// The shelf for a new offer that is made at `mark`, unless the board is full.
    #[inline]
    pub(super) fn push(&self, mark: Mark) -> Option<&Shelf> {
        if self.is_hungry() {
            self.is_hungry.store(false, Relaxed);
            self.credit.store(CREDIT, Relaxed);
        }
        let top: usize = self.top.load(Relaxed);
        let open: usize = top - self.taken.load(Acquire);
        if open == CAPACITY {
            self.is_open.store(false, Relaxed);
            return None;
        }
        let serial: usize = self.made().wrapping_add(1);
        let place: &Place = &self.ring[top % CAPACITY];
        place.serial.store(serial, Relaxed);
        place.room.store(mark.room, Relaxed);
        place.limit.store(mark.limit, Relaxed);
        place.beyond.store(mark.beyond, Relaxed);
        place.reserve.store(mark.reserve, Relaxed);
        self.made.store(serial, Relaxed);
        self.top.store(top + 1, Relaxed);
        self.is_open.store(open + 1 < WINDOW || self.has_credit(), Relaxed);
        Some(&place.shelf)
    }

    /// Forgets the newest offer, which was withdrawn.
    #[inline]
    pub(super) fn pop(&self) {
        let top: usize = self.top.load(Relaxed) - 1;
        let credit: usize = self.credit.load(Relaxed).saturating_sub(1);
        self.top.store(top, Relaxed);
        self.credit.store(credit, Relaxed);
        let open: usize = top - self.taken.load(Relaxed);
        self.is_open.store(open < WINDOW || credit > 0 || self.is_hungry(), Relaxed);
    }

    /// Forgets the newest offer, which was taken like all before it. Needs the ledger's lock.
    pub(super) fn pop_taken(&self) {
        let top: usize = self.top.load(Relaxed) - 1;
        self.top.store(top, Relaxed);
        self.taken.store(top, Relaxed);
    }
}

/// What other threads do.
impl Board {
    pub(super) fn made(&self) -> usize {
        self.made.load(Relaxed)
    }

    fn oldest(&self) -> &Place {
        &self.ring[self.taken.load(Relaxed) % CAPACITY]
    }

    pub(super) fn has_offer(&self) -> bool {
        !self.oldest().shelf.is_empty()
    }

    /// Whether an offer has been open for `patience`. If instead the owner has gone for `stall`
    /// without making one, it is asked to. Times are in nanoseconds.
    pub(super) fn has_ripe_offer(&self, now: u64, patience: u64, stall: u64) -> bool {
        let noticed: usize = self.noticed.made.load(Relaxed);
        let age: u64 = now.saturating_sub(self.noticed.at.load(Relaxed));
        if self.has_offer() {
            let was_open: bool =
                noticed.wrapping_sub(self.oldest().serial.load(Relaxed)) as isize >= 0;
            if was_open || patience == 0 {
                return age >= patience;
            }
        }
        let made: usize = self.made();
        if made != noticed {
            self.noticed.made.store(made, Relaxed);
            self.noticed.at.store(now, Relaxed);
        } else if age >= stall {
            self.ask();
        }
        false
    }

    /// Asks the owner for more offers.
    pub(super) fn ask(&self) {
        if !(self.is_hungry() && self.is_open()) {
            self.is_hungry.store(true, Relaxed);
            self.is_open.store(true, Relaxed);
        }
    }

    /// Takes the oldest offer. Needs the ledger's lock.
    pub(super) fn take(&self) -> Option<(Borrowed, Mark)> {
        let place: &Place = self.oldest();
        let job: Borrowed = place.shelf.take()?;
        let mark: Mark = Mark {
            room: place.room.load(Relaxed),
            limit: place.limit.load(Relaxed),
            beyond: place.beyond.load(Relaxed),
            reserve: place.reserve.load(Relaxed),
        };
        self.taken.store(self.taken.load(Relaxed) + 1, Release);
        self.ask();
        Some((job, mark))
    }

    pub(super) fn set_halted(&self, is_halted: bool) {
        self.halt.store(if is_halted { usize::MAX } else { 0 }, Relaxed);
        if is_halted {
            // A parallel loop watches only this flag. If the owner clears it, it polls next.
            self.is_hungry.store(true, SeqCst);
        }
    }
}
