//! Finds a place that is claimed twice, and at least once for writing. Threads do not change which.

use crate::runtime::claim::{Claim, Places, rank_of};
use crate::runtime::meter::{Meter, Pace};
use crate::runtime::stop::Outcome;
use std::cell::RefCell;
use std::ops::Range;

/// The fewest rounds that are worth a map of their own, and the most maps.
const ROUNDS_IN_A_MAP: usize = 1 << 15;
const MOST_MAPS: usize = 4;
const BITS: usize = u64::BITS as usize;

/// A claim among others in one stretch of memory, whose elements are numbered from its start.
pub struct Member<'a> {
    pub claim: &'a Claim,
    /// The number of its array's first element.
    pub base: usize,
    /// How many rounds need be looked at.
    pub rounds: usize,
}

impl Member<'_> {
    pub fn rows(&self, round: usize) -> impl Iterator<Item = Range<usize>> {
        let rows = self.claim.portion(round, self.claim.kept).rows(rank_of(self.claim.kept));
        rows.map(|row| self.base + row.start..self.base + row.end)
    }

    /// Visits the elements that it claims in one of `shares` equal shares of its rounds.
    #[inline(always)]
    fn elements(&self, (share, shares): (usize, usize), mut visit: impl FnMut(usize)) {
        let width: usize = self.rounds.div_ceil(shares);
        let rounds: Range<usize> =
            self.rounds.min(share * width)..self.rounds.min((share + 1) * width);
        match &self.claim.places {
            Places::Listed(offsets) => offsets[rounds].iter().for_each(|it| visit(self.base + it)),
            Places::Affine(_) => {
                rounds.for_each(|it| visit(self.base + self.claim.portion(it, [false; 3]).start))
            }
        }
    }
}

pub fn conflict<M: Meter>(group: &[Member<'_>]) -> Outcome<Option<usize>> {
    let end: usize =
        group.iter().map(|it| it.base + it.claim.array.layout.span()).max().unwrap_or(0);
    let claimed: usize = group.iter().map(|it| it.rounds).fold(0, usize::saturating_add);
    let words: usize = end.div_ceil(BITS);
    if words / 4 > claimed || group.iter().any(|it| rank_of(it.claim.kept) > 0) {
        return Ok(by_sorting(group, end));
    }
    by_marking::<M>(group, words, (claimed / words.max(ROUNDS_IN_A_MAP)).clamp(1, MOST_MAPS))
}

/// For parts, and for a few elements of a large array. Parts that come in order take linear time.
fn by_sorting(group: &[Member<'_>], end: usize) -> Option<usize> {
    let rows = |writes: bool| {
        let members = group.iter().filter(move |it| it.claim.writes == writes);
        members.flat_map(|member| (0..member.rounds).flat_map(|round| member.rows(round)))
    };
    // More rows than elements must meet somewhere, so no more need be kept.
    let mut written: Vec<Range<usize>> = rows(true).take(end.saturating_add(1)).collect();
    // The stable sort merges the runs that are in order already.
    written.sort_by_key(|it| it.start);
    if let Some(pair) = written.windows(2).find(|pair| pair[1].start < pair[0].end) {
        return Some(pair[1].start);
    }
    let first_written = |read: Range<usize>| {
        let next: &Range<usize> =
            written.get(written.partition_point(|it| it.end <= read.start))?;
        (next.start < read.end).then_some(next.start.max(read.start))
    };
    rows(false).find_map(first_written)
}

/// A bit for each element that a share of the rounds writes, and the lowest conflict that it has seen.
struct Map {
    written: Vec<u64>,
    conflict: usize,
}

fn by_marking<M: Meter>(
    group: &[Member<'_>],
    words: usize,
    shares: usize,
) -> Outcome<Option<usize>> {
    let maps: Vec<RefCell<Map>> =
        (0..shares).map(|_| Map { written: vec![0; words], conflict: usize::MAX }.into()).collect();
    let in_shares = |work: &dyn Fn(usize, &mut Map)| {
        M::each(Pace::Foreign, shares, |range: Range<usize>| {
            work(range.start, &mut maps[range.start].borrow_mut());
            Ok(range.start + 1)
        })
    };
    in_shares(&|share, map| {
        let (written, mut conflict): (&mut [u64], usize) = (&mut map.written, usize::MAX);
        for member in group.iter().filter(|it| it.claim.writes) {
            member.elements((share, shares), |place| {
                let (word, bit): (&mut u64, u64) =
                    (&mut written[place / BITS], 1 << (place % BITS));
                if *word & bit != 0 {
                    conflict = conflict.min(place);
                }
                *word |= bit;
            });
        }
        map.conflict = conflict;
    })?;
    let mut written: Vec<u64> = std::mem::take(&mut maps[0].borrow_mut().written);
    for mut map in maps[1..].iter().map(RefCell::borrow_mut) {
        let Map { written: own, conflict } = &mut *map;
        for (index, (all, own)) in written.iter_mut().zip(own).enumerate() {
            if *all & *own != 0 {
                *conflict = (index * BITS + (*all & *own).trailing_zeros() as usize).min(*conflict);
            }
            *all |= *own;
        }
    }
    if group.iter().any(|it| !it.claim.writes) {
        in_shares(&|share, map| {
            for member in group.iter().filter(|it| !it.claim.writes) {
                member.elements((share, shares), |place| {
                    if written[place / BITS] >> (place % BITS) & 1 == 1 {
                        map.conflict = map.conflict.min(place);
                    }
                });
            }
        })?;
    }
    Ok(maps.iter().map(|it| it.borrow().conflict).min().filter(|it| *it != usize::MAX))
}
