//! Where a schedule's choices come from: a seed, or a search through them all.

use crate::runtime::context::{Finally, depth};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::mem::ManuallyDrop;

// Each setting holds only for runs whose context has the depth that it records. A run inside one of
// those may be on any thread, and so must not depend on what this one has set.
thread_local! {
    static SEED: Cell<(u64, usize)> = const { Cell::new((0, 0)) };
    /// It has no destructor, so it is still there while those of other thread-locals run.
    static SEARCH: ManuallyDrop<RefCell<Option<Search>>> =
        const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Calls `body` with another seed for the runs of `ca!` and `da!` that it starts on this thread.
///
/// The seed decides every choice, so a run repeats exactly. The default is 0. A run that a spliced
/// Rust function starts inherits neither the seed nor a search by [`outcomes`].
///
/// ```
/// use idealized_algol::{prelude::*, with_seed};
///
/// let race = ca! {
///     c <- newch::<int>();
///     spawn { emit(mk(c, 1)) };
///     spawn { emit(mk(c, 2)) };
///     sync(rcv(c))
/// };
/// assert_eq!(with_seed(7, || race.run()), with_seed(7, || race.run()));
/// assert!((0..20).any(|seed| with_seed(seed, || race.run()) != race.run()));
/// ```
pub fn with_seed<R>(seed: u64, body: impl FnOnce() -> R) -> R {
    let outer: (u64, usize) = SEED.replace((seed, depth() + 1));
    let _restore: Finally<_> = Finally(|| SEED.set(outer));
    body()
}

/// What [`outcomes`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcomes<R> {
    /// Each different result, once.
    pub found: Vec<R>,
    /// Whether every schedule was tried, so that there is no other.
    pub is_complete: bool,
}

/// Calls `body` once for each schedule of the runs of `ca!` and `da!` that it starts on this thread,
/// but at most `limit` times. Apart from their choices, `body` must do the same each time.
///
/// ```
/// use idealized_algol::{outcomes, prelude::*};
///
/// let race = ca! {
///     c <- newch::<int>();
///     spawn { emit(mk(c, 1)) };
///     spawn { emit(mk(c, 2)) };
///     sync(rcv(c))
/// };
/// let mut all = outcomes(100, || race.run().unwrap());
/// all.found.sort();
/// assert_eq!((all.found, all.is_complete), (vec![1, 2], true));
/// ```
pub fn outcomes<R: PartialEq>(limit: usize, mut body: impl FnMut() -> R) -> Outcomes<R> {
    let mut outer: Option<Search> = SEARCH.with(|it| it.replace(Some(Search::new(limit))));
    let _restore: Finally<_> = Finally(|| drop(SEARCH.with(|it| it.replace(outer.take()))));
    let mut found: Vec<R> = Vec::new();
    while searching(Search::start_next) == Some(true) {
        let result: R = body();
        if !found.contains(&result) {
            found.push(result);
        }
    }
    Outcomes { found, is_complete: searching(|it| it.is_complete) == Some(true) }
}

fn searching<R>(step: impl FnOnce(&mut Search) -> R) -> Option<R> {
    SEARCH.with(|it| it.borrow_mut().as_mut().map(step))
}

/// The last of a series of choices, as a place in [`Search::choices`].
type Trail = Option<usize>;

/// A run replays a trail and then goes on at random, noting each turning that it does not take.
/// Always taking the first could starve a process, and so never end.
struct Search {
    depth: usize,
    /// Each with the trail before it.
    choices: Vec<(Trail, usize)>,
    untried: VecDeque<Trail>,
    /// How many more trails may be noted.
    room: usize,
    is_complete: bool,
    here: Trail,
    /// The next is last.
    replay: Vec<usize>,
}

impl Search {
    fn new(limit: usize) -> Self {
        let mut search: Self = Self {
            depth: depth() + 1,
            choices: Vec::new(),
            untried: VecDeque::new(),
            room: limit,
            is_complete: true,
            here: None,
            replay: Vec::new(),
        };
        if search.make_room() {
            search.untried.push_back(None);
        }
        search
    }

    fn make_room(&mut self) -> bool {
        self.is_complete &= self.room > 0;
        self.room = self.room.saturating_sub(1);
        self.is_complete
    }

    fn start_next(&mut self) -> bool {
        let Some(trail) = self.untried.pop_front() else { return false };
        let places = std::iter::successors(trail, |place| self.choices[*place].0);
        (self.replay, self.here) = (places.map(|place| self.choices[place].1).collect(), trail);
        true
    }

    fn followed_by(&mut self, choice: usize) -> Trail {
        self.choices.push((self.here, choice));
        Some(self.choices.len() - 1)
    }

    fn choose(&mut self, count: usize, random: usize) -> usize {
        if let Some(choice) = self.replay.pop() {
            return choice.min(count - 1);
        }
        for other in (0..count).filter(|it| *it != random) {
            if !self.make_room() {
                return random;
            }
            let trail: Trail = self.followed_by(other);
            self.untried.push_back(trail);
        }
        self.here = self.followed_by(random);
        random
    }
}

/// SplitMix64. It is written out so that no dependency can change what a seed means.
pub(super) struct Chooser(u64);

impl Chooser {
    pub fn new() -> Self {
        let (seed, its_depth): (u64, usize) = SEED.get();
        Self(if its_depth == depth() { seed } else { 0 })
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed: u64 = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed: u64 = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, count: usize) -> usize {
        if count == 1 {
            return 0;
        }
        let random: usize = (self.next() % count as u64) as usize;
        let choose = |it: &mut Search| (it.depth == depth()).then(|| it.choose(count, random));
        searching(choose).flatten().unwrap_or(random)
    }

    pub fn among<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }
}
