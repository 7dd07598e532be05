//! Subscripts, arrays of several dimensions, and parts.

use super::uses::{Use, Uses, share};
use super::{Checked, Checker, Judgement, needed, require, specified};
use crate::syntax::{Dialect, Phrase, Subscript, Ty};

impl Checker {
    pub(super) fn array_rule(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        match phrase {
            Phrase::Extent(array, axis) => {
                let (uses, of) = self.measured(array, self.dialect == Dialect::Scir)?;
                needed(of.dimensions())?;
                Ok((share([uses, self.integer(axis)?]), Ty::Int))
            }
            Phrase::Subscripted(array, subscripts) => {
                let earlier = self.rounds.sightings.len();
                let (uses, whole) = self.phrase(array)?;
                let (bounds, of) = self.selection(&whole, subscripts, true)?;
                if subscripts.iter().any(Subscript::is_range) {
                    require(self.hosted.contains(&std::ptr::from_ref(phrase)))?;
                    self.bounds.push(bounds);
                    return Ok((uses, of));
                }
                let positions: Vec<_> = subscripts.iter().map(|it| it.bounds().pop()).collect();
                self.note_counters(earlier, array, &positions);
                Ok((share([uses, bounds]), of))
            }
            _ => unreachable!("{phrase:?} has another rule"),
        }
    }

    /// The uses in the subscripts, and the type of what they select.
    pub fn selection(
        &mut self,
        whole: &Ty,
        subscripts: &[Subscript],
        writes: bool,
    ) -> Checked<Judgement> {
        let (is_array, rank, data) = needed(whole.dimensions())?;
        let ranges = subscripts.iter().filter(|it| it.is_range()).count();
        require(subscripts.len() == rank && (ranges == 0 || subscripts[rank - 1].is_range()))?;
        let bounds = subscripts.iter().flat_map(Subscript::bounds).map(|it| self.integer(it));
        Ok((
            share(bounds.collect::<Checked<Vec<Uses>>>()?),
            Ty::with_dimensions(is_array && writes, ranges, data),
        ))
    }

    /// A phrase of which only the length is wanted. That is no use of an array, if the dialect `excuses` it.
    pub(super) fn measured(&mut self, phrase: &Phrase, excuses: bool) -> Checked<Judgement> {
        let earlier = self.rounds.sightings.len();
        let (mut uses, of) = self.phrase(phrase)?;
        if excuses && of.dimensions().is_some() {
            uses.values_mut().for_each(|it| *it = Use::Measured);
            // The bounds of a part are still read.
            let read = share(self.bounds.clone());
            let inside = self.rounds.sightings.split_off(earlier);
            self.rounds.sightings.extend(
                inside.into_iter().filter(|it| read.get(&it.identifier) > Some(&Use::Measured)),
            );
        }
        Ok((uses, of))
    }

    /// Applies the rule of a construct. The bounds of its parts are read before it, and so share with it.
    pub(super) fn hosting(
        &mut self,
        phrase: &Phrase,
        rule: impl FnOnce(&mut Self) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        let parts = phrase.hosted_parts();
        if parts.is_empty() {
            return rule(self);
        }
        let hosted = std::mem::replace(
            &mut self.hosted,
            parts.into_iter().map(std::ptr::from_ref).collect(),
        );
        let outer = std::mem::take(&mut self.bounds);
        let judgement = rule(self);
        self.hosted = hosted;
        let (bounds, (uses, of)) = (std::mem::replace(&mut self.bounds, outer), judgement?);
        require(of == Ty::Comm || of.read_fully().is_data())?;
        // The manual does not say how often the bounds are read for a result that is run by name.
        specified(of == Ty::Comm || of.is_scalar() || of.item().is_some() && of.is_data())?;
        Ok((share(bounds.into_iter().chain([self.settled(uses, &of)])), of))
    }
}
