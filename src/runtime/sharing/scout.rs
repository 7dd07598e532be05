//! Scouts: the rayon jobs by which idle threads join a crew.
//!
//! A crew keeps one scout searching, or waiting in rayon's queues, whenever it has an open offer
//! and room for another thread. That scout serves any number of forks, so few of them wake a thread.

use super::crew::{Crew, PATIENCE};
use super::seat::{self, Seat};
use super::strands::ROOT;
use crate::runtime::context::with_context;
use crate::runtime::segment;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::SeqCst;
use std::time::Duration;

/// After this many nanoseconds in which offers came and went but none paid, a scout naps between
/// its searches.
const ALERT: u64 = 100_000;
const NAP: Duration = Duration::from_micros(150);
/// After this many nanoseconds a scout gives its thread back, so that the pool's other jobs run.
const STAY: u64 = 1_000_000;

/// The two counts share a word, so that they change together. rayon has fewer than 2¹⁶ threads.
const SEARCHING: usize = 1;
const OUT: usize = 1 << 16;

/// How many scouts are out, and how many of those are not running a strand.
#[repr(align(128))]
pub struct Scouts {
    counts: AtomicUsize,
    most: usize,
}

impl Scouts {
    pub fn new(most: usize) -> Self {
        Self { counts: AtomicUsize::new(0), most }
    }

    /// Counts one more scout, if one is needed.
    #[inline]
    fn enlist(&self) -> bool {
        let one_more = |counts: usize| {
            (counts % OUT == 0 && counts / OUT < self.most).then_some(counts + OUT + SEARCHING)
        };
        self.counts.fetch_update(SeqCst, SeqCst, one_more).is_ok()
    }
}

/// Sees to it that an offer that was just made will be found.
///
/// An owner makes its offer and then reads the counts; a scout that stops searching changes the
/// counts and then looks for offers. So at least one of them sees what the other did.
#[inline]
pub fn summon(crew: &Arc<Crew>) {
    if crew.scouts.enlist() {
        send(Arc::clone(crew));
    }
}

#[cold]
fn send(crew: Arc<Crew>) {
    rayon_core::spawn(move || {
        // Rust code in a branch may be waiting in rayon. What is taken on top of it could be an
        // endless loop that only that branch's fault would halt.
        if with_context(|context| context.is_in_a_run()) || seat::has_left(&crew) {
            crew.scouts.counts.fetch_sub(OUT + SEARCHING, SeqCst);
            return;
        }
        loop {
            serve(&crew);
            crew.scouts.counts.fetch_sub(OUT + SEARCHING, SeqCst);
            if !(has_unwatched_offer(&crew) && crew.scouts.enlist()) {
                return;
            }
        }
    });
}

/// Whether an offer from before this scout left stays open, with no newer one to summon another.
fn has_unwatched_offer(crew: &Crew) -> bool {
    let (activity, start): (usize, u64) = (crew.activity(), crew.now());
    while crew.has_offers() && crew.activity() == activity {
        if crew.now() - start >= PATIENCE {
            return true;
        }
    }
    false
}

/// Takes offers until none are made any more, or its stay is over.
fn serve(crew: &Arc<Crew>) {
    let seat: Rc<Seat> = Seat::new(Arc::clone(crew), crew.ledger.occupy());
    crew.set_patience(crew.patience().min(PATIENCE));
    let arrival: u64 = crew.now();
    let mut last_paid: u64 = arrival;
    let mut activity: usize = crew.activity();
    loop {
        if let Some(theft) = seat.search(ROOT, || false) {
            crew.scouts.counts.fetch_sub(SEARCHING, SeqCst);
            if seat.work(theft, || _ = crew.scouts.counts.fetch_add(SEARCHING, SeqCst)) {
                last_paid = crew.now();
            }
        } else if std::mem::replace(&mut activity, crew.activity()) == activity
            && !crew.has_offers()
        {
            break;
        }
        let now: u64 = crew.now();
        if now - arrival >= STAY {
            break;
        } else if now - last_paid >= ALERT {
            std::thread::sleep(NAP);
        }
    }
    crew.ledger.vacate(seat.station);
    segment::free_large_spares();
}
