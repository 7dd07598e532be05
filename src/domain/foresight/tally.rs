//! Finding a span for the contents of an array.

use super::{Known, Span};
use crate::domain::words::if_one_of;
use crate::domain::{Demand, Domain, Word, bits};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{are_one, rename};
use std::cell::Cell;

/// A summary of some integers, to which each adds a few operations that work on vectors.
/// For 64 bits it is a mask, and for fewer the least and the greatest.
pub struct Tally<D: Domain>(Cell<Option<(D::Value, D::Value)>>);

impl<D: Domain> Clone for Tally<D> {
    /// A tally is of one kernel's run, so the copy that a kernel takes starts afresh.
    #[dissolve]
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl<D: Domain> Tally<D> {
    #[dissolve]
    pub fn new() -> Self {
        let pair = |first, second| Self(Cell::new(Some((first, second))));
        if_one_of!(D, i8, i16, i32, u8, u16, u32 => |T| pair(rename::<Word<T>, D>(T::MAX), rename::<Word<T>, D>(T::MIN)));
        if_one_of!(D, i64, isize, u64, usize => |T| pair(rename::<Word<T>, D>(0), rename::<Word<T>, D>(0)));
        Self(Cell::new(None))
    }

    #[dissolve]
    fn update<T: crate::runtime::trusted::Plain>(&self, change: impl Fn(T, T) -> (T, T)) {
        if let Some((first, second)) = self.0.take() {
            let (first, second): (T, T) =
                change(rename::<D, Word<T>>(first), rename::<D, Word<T>>(second));
            self.0.set(Some((rename::<Word<T>, D>(first), rename::<Word<T>, D>(second))));
        }
    }

    #[dissolve]
    pub fn add(&self, value: &D::Value) {
        let value: i64 = bits::<D>(value);
        if_one_of!(D, i8, i16, i32, u8, u16, u32 => |T| self.update::<T>(|low, high| (low.min(value as T), high.max(value as T))));
        if_one_of!(D, u64, usize => |T| self.update::<T>(|mask, unused| (mask | value as T, unused)));
        // The highest bit that differs from the one below it is where the sign starts.
        if_one_of!(D, i64, isize => |T| self.update::<T>(|mask, unused| (mask | (value as T ^ (value as T) << 1), unused)));
    }

    /// A span with every value so far in it.
    #[dissolve]
    pub fn span(&self) -> Known {
        let pair: (D::Value, D::Value) = self.0.take()?;
        self.0.set(Some(pair.clone()));
        let (first, second): (i64, i64) = (bits::<D>(&pair.0), bits::<D>(&pair.1));
        let (low, high): (i64, i64) =
            if const { are_one::<D, Word<u64>>() || are_one::<D, Word<usize>>() } {
                (0, Some(first).filter(|mask| *mask >= 0)?)
            } else if const { are_one::<D, Word<i64>>() || are_one::<D, Word<isize>>() } {
                let low: i64 = -1 << (first as u64 | 1).ilog2();
                (low, !low)
            } else if first <= second {
                (first, second)
            } else {
                (1, 1)
            };
        Some(Span { is_measured: true, ..Span::between(low, high) })
    }
}

impl<D: Domain> Demand for &Tally<D> {
    type Answer = ();

    #[dissolve]
    fn borrowed<Found: Domain>(self, value: &Found::Value) -> Outcome<()> {
        self.add(&rename::<Found, D>(value.clone()));
        Ok(())
    }
}
