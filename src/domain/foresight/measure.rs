//! Measuring a stretch of an array before the rounds come to it.

use super::{Known, Span, Tally};
use crate::domain::Domain;

/// A span with all the integers between two addresses in it.
#[derive(Clone, Copy)]
pub struct Measured {
    start: usize,
    end: usize,
    pub known: Known,
}

impl Measured {
    pub const NOTHING: Self = Self { start: 0, end: 0, known: None };

    /// Moves on to take in the `values`. In a stencil, most are among the last ones.
    #[dissolve]
    pub fn cover<D: Domain>(self, values: &[D::Value]) -> Self {
        let (start, size): (usize, usize) = (values.as_ptr().addr(), size_of::<D::Value>().max(1));
        let end: usize = start + size_of_val(values);
        let is_seen = |address: usize| (self.start..self.end).contains(&address);
        let fresh: &[D::Value] = match (is_seen(start), is_seen(end - 1)) {
            (true, true) => return self,
            (true, false) => values.get((self.end - start) / size..).unwrap_or(values),
            (false, true) => values.get(..(self.start - start) / size).unwrap_or(values),
            (false, false) => values,
        };
        let tally: Tally<D> = Tally::new();
        for value in fresh {
            tally.add(value);
        }
        if fresh.len() == values.len() {
            return Self { start, end, known: tally.span() };
        }
        let known: Known = Span::hull(self.known, tally.span());
        Self { start: start.min(self.start), end: end.max(self.end), known }
    }
}
