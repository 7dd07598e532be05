//! Measuring a stretch of an array before the rounds come to it.

use super::{Known, Span, Tally};
use crate::domain::Domain;
use std::any::TypeId;

/// A span with all the integers between two addresses in it.
#[derive(Clone, Copy)]
pub struct Measured {
    /// Two views may read the same bytes at different types.
    of: Option<TypeId>,
    start: usize,
    end: usize,
    pub known: Known,
}

impl Measured {
    pub const NOTHING: Self = Self { of: None, start: 0, end: 0, known: None };

    /// Moves on to take in the `values`. In a stencil, most are among the last ones.
    #[dissolve]
    pub fn cover<D: Domain>(self, values: &[D::Value]) -> Self {
        let (start, size): (usize, usize) = (values.as_ptr().addr(), size_of::<D::Value>().max(1));
        let end: usize = start + size_of_val(values);
        let of: Option<TypeId> = Some(TypeId::of::<D::Value>());
        let is_seen = |address: usize| of == self.of && (self.start..self.end).contains(&address);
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
            return Self { of, start, end, known: tally.span() };
        }
        let known: Known = Span::hull(self.known, tally.span());
        Self { of, start: start.min(self.start), end: end.max(self.end), known }
    }
}
