//! Which thread runs which strand. All of it changes under one lock, which a fork that nobody
//! takes never touches, and under which none of the user's code runs.

use super::board::Board;
use super::strands::{Ending, Id, ROOT, Strands};
use crate::runtime::stack::Mark;
use crate::runtime::trusted::loan::Borrowed;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// A thread is known here by the number of its station.
pub struct Ledger {
    state: Mutex<State>,
    alarms: Box<[Condvar]>,
    /// Whether the run may go on after a failure. One then halts only the thefts that it passes.
    pub may_recover: AtomicBool,
}

struct State {
    strands: Strands,
    posts: Box<[Post]>,
}

/// What the thread at a station is doing.
#[derive(Clone, Copy)]
enum Post {
    Vacant,
    Searching,
    /// Every open offer on its board is of this strand. Those beneath it are waiting.
    Running(Id, &'static Board),
}

/// An offer that was taken.
pub struct Theft {
    pub job: Borrowed,
    pub mark: Mark,
    /// What the thread goes back to afterwards.
    outer: Post,
}

impl Ledger {
    /// The run itself is at the first station, and makes its offers on `board`.
    pub fn new(stations: usize, board: &'static Board) -> Self {
        let mut posts: Box<[Post]> = vec![Post::Vacant; stations].into();
        posts[0] = Post::Running(ROOT, board);
        Self {
            state: Mutex::new(State { strands: Strands::new(), posts }),
            alarms: (0..stations).map(|_| Condvar::new()).collect(),
            may_recover: AtomicBool::new(false),
        }
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn occupy(&self) -> usize {
        let posts: &mut [Post] = &mut self.lock().posts;
        let vacant: Option<usize> = posts.iter().position(|post| matches!(post, Post::Vacant));
        let station: usize = vacant.expect("there is a station for each scout");
        posts[station] = Post::Searching;
        station
    }

    pub fn vacate(&self, station: usize) {
        self.lock().posts[station] = Post::Vacant;
    }

    /// Takes the oldest offer of `owner` for `thief`, if it was made within the strand `scope`.
    pub fn take(
        &self,
        owner: usize,
        scope: Id,
        thief: usize,
        own: &'static Board,
    ) -> Option<Theft> {
        let State { strands, posts } = &mut *self.lock();
        let Post::Running(parent, board) = posts[owner] else { return None };
        let is_in_scope: bool = scope == ROOT || strands.is_within(parent, scope);
        if !is_in_scope || strands[parent].is_halted || strands.is_full() {
            return None;
        }
        let (job, mark): (Borrowed, Mark) = board.take()?;
        let outer: Post =
            std::mem::replace(&mut posts[thief], Post::Running(strands.add(parent), own));
        Some(Theft { job, mark, outer })
    }

    /// Hands the ending of a theft to its owner, and gives the time since which that was waiting.
    pub fn finish(&self, station: usize, theft: Theft, ending: Ending) -> Option<u64> {
        let mut state: MutexGuard<'_, State> = self.lock();
        let (strand, board): (Id, &Board) = state.running(station);
        if ending.is_failure() && !self.may_recover.load(Relaxed) {
            state.halt_from(strand);
        }
        state.strands[strand].ending = Some(ending);
        state.posts[station] = theft.outer;
        board
            .set_halted(matches!(theft.outer, Post::Running(it, _) if state.strands[it].is_halted));
        let (awaited_at, sleeper): (Option<u64>, Option<usize>) =
            (state.strands[strand].awaited_at, state.strands[strand].sleeper);
        drop(state);
        drop(theft);
        if let Some(owner) = sleeper {
            self.alarms[owner].notify_one();
        }
        awaited_at
    }

    /// Notes that the thread has come to its newest offer and found it taken; gives the theft.
    pub fn begin_to_wait(&self, station: usize, now: u64) -> Id {
        let mut state: MutexGuard<'_, State> = self.lock();
        let (strand, board): (Id, &Board) = state.running(station);
        board.pop_taken();
        let awaited: Id = state.strands.latest_theft(strand);
        state.strands[awaited].awaited_at = Some(now);
        awaited
    }

    /// Sleeps until `awaited` ends, but no longer than `nap`.
    pub fn sleep(&self, station: usize, awaited: Id, nap: Duration) {
        let mut state: MutexGuard<'_, State> = self.lock();
        if state.strands[awaited].ending.is_none() {
            state.strands[awaited].sleeper = Some(station);
            drop(self.alarms[station].wait_timeout(state, nap));
        }
    }

    /// The ending of the theft that the thread was waiting for.
    pub fn join(&self, station: usize) -> Ending {
        let mut state: MutexGuard<'_, State> = self.lock();
        let (strand, _): (Id, _) = state.running(station);
        state.strands.join(strand)
    }

    /// Halts what the failure of the thread's strand has made pointless: all to its right, or in
    /// a run that may recover only its newest offer, if that `was_taken`.
    pub fn fail(&self, station: usize, was_taken: bool) {
        let mut state: MutexGuard<'_, State> = self.lock();
        let (strand, _): (Id, _) = state.running(station);
        if !self.may_recover.load(Relaxed) {
            state.halt_from(strand);
        } else if was_taken {
            let theft: Id = state.strands.latest_theft(strand);
            state.strands.halt(vec![theft]);
            state.signal_halts();
        }
    }

    /// Readies the ledger of a run that failed for the next.
    pub fn reset(&self) {
        let mut state: MutexGuard<'_, State> = self.lock();
        state.strands = Strands::new();
        state.running(0).1.set_halted(false);
    }

    /// Whether all to the left of the thread's strand has ended.
    pub fn is_first(&self, station: usize) -> bool {
        let mut state: MutexGuard<'_, State> = self.lock();
        let (strand, _): (Id, _) = state.running(station);
        state.strands.is_first(strand)
    }

    /// Whether `strand` is going on, with nothing to its right.
    pub fn is_last(&self, strand: Id) -> bool {
        let strands: &Strands = &self.lock().strands;
        strands[strand].is_last && !strands[strand].is_halted
    }
}

impl State {
    fn running(&self, station: usize) -> (Id, &'static Board) {
        let Post::Running(strand, board) = self.posts[station] else {
            unreachable!("a thread makes offers only while it runs a strand")
        };
        (strand, board)
    }

    fn halt_from(&mut self, failed: Id) {
        self.strands.halt_from(failed);
        self.signal_halts();
    }

    fn signal_halts(&self) {
        for &post in &self.posts {
            match post {
                Post::Running(strand, board) if self.strands[strand].is_halted => {
                    board.set_halted(true);
                }
                _ => {}
            }
        }
    }
}
