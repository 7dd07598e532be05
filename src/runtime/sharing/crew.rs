//! What the threads of one run share. The thread that starts a run keeps it for its next.

use super::board::{Board, Lease};
use super::ledger::Ledger;
use super::scout::Scouts;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::time::Instant;

/// About what moving a branch to another thread costs, in nanoseconds. An offer that has lasted
/// this long is taken.
pub const PATIENCE: u64 = 1_000;
const MOST_PATIENCE: u64 = 16 * PATIENCE;

pub struct Crew {
    /// A board for each station, made when first used. There are as many stations as the pool has
    /// threads, and the thread that started the run is at the first.
    boards: Box<[OnceLock<Lease>]>,
    pub scouts: Scouts,
    pub ledger: Ledger,
    /// Whether another run is waiting for this one.
    pub is_nested: AtomicBool,
    /// The bytes of stack that its threads have claimed.
    pub stack: AtomicUsize,
    patience: AtomicU64,
    born: Instant,
}

impl Crew {
    pub fn new(threads: usize) -> Self {
        let boards: Box<[OnceLock<Lease>]> = (0..threads).map(|_| OnceLock::new()).collect();
        Self {
            ledger: Ledger::new(threads, boards[0].get_or_init(Lease::new).0),
            boards,
            scouts: Scouts::new(threads - 1),
            is_nested: AtomicBool::new(false),
            stack: AtomicUsize::new(0),
            patience: AtomicU64::new(PATIENCE),
            born: Instant::now(),
        }
    }

    #[inline]
    pub fn threads(&self) -> usize {
        self.boards.len()
    }

    /// The time in nanoseconds.
    pub fn now(&self) -> u64 {
        self.born.elapsed().as_nanos() as u64
    }

    pub fn board(&self, station: usize) -> &'static Board {
        self.boards[station].get_or_init(Lease::new).0
    }

    /// The boards that are or were in use, with their stations, from `first` and round again.
    pub fn boards_from(&self, first: usize) -> impl Iterator<Item = (usize, &'static Board)> {
        (first..self.threads())
            .chain(0..first)
            .filter_map(|station| Some((station, self.boards[station].get()?.0)))
    }

    pub fn has_offers(&self) -> bool {
        self.boards_from(0).any(|(_, board)| board.has_offer())
    }

    /// Changes whenever an offer is made.
    pub fn activity(&self) -> usize {
        self.boards_from(0).fold(0, |sum, (_, board)| sum.wrapping_add(board.made()))
    }

    /// How long an offer must last before it is taken.
    pub fn patience(&self) -> u64 {
        self.patience.load(Relaxed)
    }

    /// After a theft that paid the next is made at once; after one that did not, later.
    pub fn learn(&self, has_paid: bool) {
        let doubled: u64 = (2 * self.patience()).clamp(PATIENCE, MOST_PATIENCE);
        self.set_patience(if has_paid { 0 } else { doubled });
    }

    pub fn set_patience(&self, patience: u64) {
        if patience != self.patience() {
            self.patience.store(patience, Relaxed);
        }
    }
}
