//! The store, and parallel branches under a race detector.

use super::{Machine, Outcome, Stop, Thunk, Value};
use crate::syntax::{Literal, Ty};
use std::collections::BTreeSet;
use std::ops::Range;

/// The location that stands for the program's acceptor.
pub const OUTPUT: usize = 0;

#[derive(Default)]
pub struct Footprint {
    reads: BTreeSet<usize>,
    writes: BTreeSet<usize>,
}

impl Footprint {
    fn races_with(&self, other: &Self) -> bool {
        let disturbs = |a: &Self, b: &Self| {
            !(a.writes.is_disjoint(&b.reads) && a.writes.is_disjoint(&b.writes))
        };
        disturbs(self, other) || disturbs(other, self)
    }

    fn absorb(&mut self, other: Self) {
        self.reads.extend(other.reads);
        self.writes.extend(other.writes);
    }
}

impl<'p> Machine<'p> {
    pub(super) fn allocate(
        &mut self,
        count: usize,
        value: Value<'p>,
        of: Ty,
    ) -> Outcome<Range<usize>> {
        self.spend(count)?;
        let start = self.store.len();
        self.store.resize(start + count, (value, of));
        Ok(start..start + count)
    }

    pub(super) fn load(&mut self, at: usize) -> Value<'p> {
        self.footprint.reads.insert(at);
        self.store[at].0.clone()
    }

    /// Reads the value at the type that the location holds.
    pub(super) fn store(&mut self, at: usize, value: &Thunk<'p>) -> Outcome<()> {
        let of = self.store[at].1.clone();
        self.store[at].0 = self.read(value, &of)?;
        self.footprint.writes.insert(at);
        if let (OUTPUT, Value::Scalar(Literal::Int(n, _))) = (at, &self.store[at].0) {
            self.effects.output.push(*n as i64);
        }
        Ok(())
    }

    /// Runs every branch in turn, and notes whether one wrote what another touched.
    pub(super) fn parallel(&mut self, branches: &[Thunk<'p>]) -> Outcome<Vec<Value<'p>>> {
        let outer = std::mem::take(&mut self.footprint);
        let (mut earlier, mut outcomes, mut logging) = (Footprint::default(), Vec::new(), 0);
        for branch in branches {
            let logged = self.effects.log.len();
            outcomes.push(branch.force(self));
            logging += usize::from(self.effects.log.len() > logged);
            let own = std::mem::take(&mut self.footprint);
            self.effects.has_raced |= own.races_with(&earlier);
            earlier.absorb(own);
        }
        self.footprint = outer;
        self.footprint.absorb(earlier);
        self.effects.is_log_unordered |= logging > 1;
        let stops = || outcomes.iter().filter_map(|it| it.as_ref().err());
        // A branch that never ends may keep even a fault from being reported.
        if stops().any(|it| matches!(it, Stop::Unknown)) {
            return Err(Stop::Unknown);
        }
        if let Some(first) = stops().find(|it| matches!(it, Stop::Fault(_) | Stop::Thrown(..))) {
            self.effects.are_unspecified = true;
            return Err(*first);
        }
        outcomes.into_iter().collect()
    }
}
