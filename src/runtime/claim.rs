//! What each round of a parallel loop has claimed of one array.
//!
//! It is worked out once, before the loop. The check for overlaps and the rounds both read it
//! from here, so they agree even if a subscript would give another value the next time.

use super::layout::{Kept, Layout, Portion, Region};

pub struct Claim {
    pub array: Placement,
    pub rank: usize,
    pub kept: Kept,
    pub writes: bool,
    pub places: Places,
}

/// Where an array is in memory.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Placement {
    pub address: usize,
    pub element_size: usize,
    pub layout: Layout,
}

pub enum Places {
    Affine(Motion),
    /// For each round, where its portion starts and then the length of each axis that it keeps.
    Listed(Vec<usize>),
}

/// A region whose bounds move by a fixed step from round to round.
#[derive(Clone, Copy)]
pub struct Motion {
    pub first: Region,
    /// A step back has wrapped.
    pub step: Region,
}

impl Motion {
    /// No bound passes the last one, even where the steps do not come out even.
    pub fn between(first: Region, last: Region, rounds: usize) -> Self {
        let step = |first: [usize; 3], last: [usize; 3]| {
            [0, 1, 2].map(|axis| {
                let distance: i128 = last[axis] as i128 - first[axis] as i128;
                (distance / (rounds as i128 - 1).max(1)) as usize
            })
        };
        Self {
            first,
            step: Region { from: step(first.from, last.from), to: step(first.to, last.to) },
        }
    }

    #[inline(always)]
    pub const fn at(&self, round: usize) -> Region {
        #[inline(always)]
        const fn moved(first: [usize; 3], step: [usize; 3], round: usize) -> [usize; 3] {
            [
                first[0].wrapping_add(step[0].wrapping_mul(round)),
                first[1].wrapping_add(step[1].wrapping_mul(round)),
                first[2].wrapping_add(step[2].wrapping_mul(round)),
            ]
        }

        Region {
            from: moved(self.first.from, self.step.from, round),
            to: moved(self.first.to, self.step.to, round),
        }
    }

    pub fn is_still(&self) -> bool {
        self.step.from == [0; 3] && self.step.to == [0; 3]
    }
}

/// How many dimensions a portion has.
#[inline(always)]
pub const fn rank_of(kept: Kept) -> usize {
    kept[0] as usize + kept[1] as usize + kept[2] as usize
}

impl Claim {
    /// `kept` is its own, from a caller that has it as a constant.
    #[inline(always)]
    pub fn portion(&self, round: usize, kept: Kept) -> Portion {
        let layout: &Layout = &self.array.layout;
        match &self.places {
            Places::Affine(motion) => layout.portion(&motion.at(round), kept),
            Places::Listed(words) => {
                let width: usize = 1 + rank_of(kept);
                let entry: &[usize] = &words[round * width..][..width];
                let mut portion: Portion =
                    layout.portion(&Region { from: [0; 3], to: [0; 3] }, kept);
                portion.start = entry[0];
                portion.layout.lens[..width - 1].copy_from_slice(&entry[1..]);
                portion
            }
        }
    }
}
