//! The tree of a run's strands: the run itself, and each branch that changed threads.
//!
//! The oldest offer is always taken first. So a strand's own work is left of all its thefts, and
//! an earlier theft is right of a later one.

use crate::runtime::stop::Reason;
use std::any::Any;
use std::ops::{Index, IndexMut};

/// Each strand has a few frames that no limit counts. With this many alive, no more are made.
const MOST_STRANDS: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Id(usize);

pub const ROOT: Id = Id(0);

pub enum Ending {
    Finished,
    Stopped(Reason),
    Panicked(Box<dyn Any + Send>),
    /// It never started, for want of a stack, so its owner runs it.
    Declined,
}

impl Ending {
    /// Whether a sequential run would skip the work to its right.
    pub fn is_failure(&self) -> bool {
        !matches!(self, Self::Finished | Self::Declined | Self::Stopped(Reason::Raised(_)))
    }
}

#[derive(Default)]
pub struct Strand {
    parent: Option<Id>,
    generation: usize,
    /// What was taken from it and is not yet joined, from right to left.
    thefts: Vec<Id>,
    /// Whether nothing runs to its right.
    pub is_last: bool,
    /// Whether all to its left is known to have ended.
    is_first: bool,
    pub is_halted: bool,
    has_halted_its_right: bool,
    /// When its parent began to wait for it.
    pub awaited_at: Option<u64>,
    /// The station of its parent, if that has gone to sleep until it ends.
    pub sleeper: Option<usize>,
    pub ending: Option<Ending>,
}

pub struct Strands {
    all: Vec<Strand>,
    free: Vec<Id>,
}

impl Index<Id> for Strands {
    type Output = Strand;

    fn index(&self, id: Id) -> &Strand {
        &self.all[id.0]
    }
}

impl IndexMut<Id> for Strands {
    fn index_mut(&mut self, id: Id) -> &mut Strand {
        &mut self.all[id.0]
    }
}

impl Strands {
    pub fn new() -> Self {
        let root: Strand = Strand { is_last: true, is_first: true, ..Strand::default() };
        Self { all: vec![root], free: Vec::new() }
    }

    pub fn is_full(&self) -> bool {
        self.all.len() - self.free.len() >= MOST_STRANDS
    }

    /// Records a theft from `parent`.
    pub fn add(&mut self, parent: Id) -> Id {
        let id: Id = self.free.pop().unwrap_or_else(|| {
            self.all.push(Strand::default());
            Id(self.all.len() - 1)
        });
        self[id] = Strand {
            parent: Some(parent),
            generation: self[parent].generation + 1,
            thefts: std::mem::take(&mut self[id].thefts),
            is_last: self[parent].is_last && self[parent].thefts.is_empty(),
            ..Strand::default()
        };
        self[parent].thefts.push(id);
        id
    }

    /// The theft that `parent` must join next.
    pub fn latest_theft(&self, parent: Id) -> Id {
        *self[parent].thefts.last().expect("an offer that is gone was taken")
    }

    /// Forgets the latest theft from `parent`, which has ended.
    pub fn join(&mut self, parent: Id) -> Ending {
        let theft: Id = self.latest_theft(parent);
        self[parent].thefts.pop();
        self.free.push(theft);
        self[theft].ending.take().expect("a strand leaves its ending before it returns its job")
    }

    fn lineage(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    pub fn is_within(&self, id: Id, ancestor: Id) -> bool {
        let distance: Option<usize> = self[id].generation.checked_sub(self[ancestor].generation);
        distance.and_then(|distance| self.lineage(id).nth(distance)) == Some(ancestor)
    }

    /// Whether all to its left has ended, so that a sequential run would be here too.
    pub fn is_first(&mut self, id: Id) -> bool {
        let decider: Option<Id> =
            self.lineage(id).find(|&it| self[it].is_first || self[it].awaited_at.is_none());
        self[id].is_first = decider.is_some_and(|it| self[it].is_first);
        self[id].is_first
    }

    /// Halts a strand that has failed, and all to its right.
    pub fn halt_from(&mut self, failed: Id) {
        let mut doomed: Vec<Id> = vec![failed];
        let mut child: Id = failed;
        while let Some(parent) = self[child].parent.filter(|_| !self[child].has_halted_its_right) {
            self[child].has_halted_its_right = true;
            doomed.extend(self[parent].thefts.iter().take_while(|&&theft| theft != child));
            child = parent;
        }
        self.halt(doomed);
    }

    /// Halts these strands, and all that was taken from them.
    pub fn halt(&mut self, mut doomed: Vec<Id>) {
        while let Some(id) = doomed.pop() {
            if !std::mem::replace(&mut self[id].is_halted, true) {
                doomed.extend(&self[id].thefts);
            }
        }
    }
}
