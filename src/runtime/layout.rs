//! Where the elements of an array of up to three dimensions lie in its slice.

use std::ops::Range;

/// The axes that an array lacks come last, and have length 1. Its own last axis has stride 1.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Layout {
    pub lens: [usize; 3],
    pub strides: [usize; 3],
}

/// A range of indices on each axis.
#[derive(Clone, Copy)]
pub struct Region {
    pub from: [usize; 3],
    pub to: [usize; 3],
}

/// Which axes a list of subscripts keeps, because it has a range there.
pub type Kept = [bool; 3];

/// An element or a part, and where it starts in the slice of the whole.
#[derive(Clone, Copy)]
pub struct Portion {
    pub start: usize,
    pub layout: Layout,
}

impl Layout {
    #[inline(always)]
    pub const fn line(len: usize) -> Self {
        Self { lens: [len, 1, 1], strides: [1; 3] }
    }

    /// Stored by rows, with how many elements that takes. `None` if they cannot be counted.
    pub fn by_rows(lens: [usize; 3]) -> Option<(Self, usize)> {
        if lens.contains(&0) {
            return Some((Self { lens, strides: [1; 3] }, 0));
        }
        let plane: usize = lens[1].checked_mul(lens[2])?;
        Some((Self { lens, strides: [plane, lens[2], 1] }, lens[0].checked_mul(plane)?))
    }

    #[inline(always)]
    pub const fn is_empty(&self) -> bool {
        self.lens[0] == 0 || self.lens[1] == 0 || self.lens[2] == 0
    }

    pub const fn count(&self) -> usize {
        if self.is_empty() { 0 } else { self.lens[0] * self.lens[1] * self.lens[2] }
    }

    /// The length of the slice from its first element to its last.
    #[inline(always)]
    pub const fn span(&self) -> usize {
        if self.is_empty() {
            return 0;
        }
        self.offset([self.lens[0] - 1, self.lens[1] - 1, self.lens[2] - 1]) + 1
    }

    /// It wraps only for an array with no elements, where no offset is used.
    #[inline(always)]
    pub const fn offset(&self, [i, j, k]: [usize; 3]) -> usize {
        let row: usize =
            i.wrapping_mul(self.strides[0]).wrapping_add(j.wrapping_mul(self.strides[1]));
        row.wrapping_add(k)
    }

    /// The same for an array of that many dimensions. The optimiser sees that the last stride is 1.
    #[inline(always)]
    pub const fn offset_at_rank(&self, rank: usize, [i, j, k]: [usize; 3]) -> usize {
        match rank {
            1 => i,
            2 => i.wrapping_mul(self.strides[0]).wrapping_add(j),
            _ => self.offset([i, j, k]),
        }
    }

    /// The offset of the element that comes at `position` when they are taken by rows.
    #[inline]
    pub const fn offset_of(&self, position: usize) -> usize {
        match self.lens {
            [_, 1, 1] => position * self.strides[0],
            [_, rows, columns] => {
                let row: usize = position / columns;
                self.offset([row / rows, row % rows, position % columns])
            }
        }
    }

    /// The indices of the element at `offset`.
    pub const fn indices(&self, offset: usize) -> [usize; 3] {
        let rest: usize = offset % self.strides[0];
        [offset / self.strides[0], rest / self.strides[1], rest % self.strides[1]]
    }

    #[inline(always)]
    pub const fn portion(&self, region: &Region, kept: Kept) -> Portion {
        let (mut layout, mut rank, mut axis): (Self, usize, usize) = (Self::line(1), 0, 0);
        while axis < 3 {
            if kept[axis] {
                layout.lens[rank] = region.to[axis].saturating_sub(region.from[axis]);
                layout.strides[rank] = self.strides[axis];
                rank += 1;
            }
            axis += 1;
        }
        Portion { start: if layout.is_empty() { 0 } else { self.offset(region.from) }, layout }
    }
}

impl Portion {
    /// The offsets of each stretch of adjacent elements, if it has that many dimensions.
    pub fn rows(self, rank: usize) -> impl Iterator<Item = Range<usize>> {
        let Self { start, layout } = self;
        let (last, len): (usize, usize) = match layout.span() {
            all if all == layout.count() => (0, all),
            _ => (rank - 1, layout.lens[rank - 1]),
        };
        let outer = move |axis: usize| 0..if axis < last { layout.lens[axis] } else { len.min(1) };
        let firsts =
            outer(0).flat_map(move |i| outer(1).map(move |j| start + layout.offset([i, j, 0])));
        firsts.map(move |first| first..first + len)
    }
}
