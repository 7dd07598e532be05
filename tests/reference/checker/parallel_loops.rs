//! Rule 9, by going through the mentions in a round one by one.

use super::uses::{Use, Uses, share};
use super::{Checked, Checker, Rejection, applies, needed, require, specified};
use crate::syntax::{Contribution, Dialect, Name, Over, Phrase, Sweep, Ty};

/// A mention of an identifier, by itself or through a definition. All are places in the scope.
pub struct Sighting {
    name: usize,
    pub identifier: usize,
    /// The name that is its index on each axis, if it is just an element.
    indices: Vec<Option<usize>>,
}

struct Reduced {
    target: usize,
    operator: Name,
    collector: usize,
    is_wrapping: bool,
}

#[derive(Default)]
pub struct Rounds {
    pub sightings: Vec<Sighting>,
    reduced: Vec<Reduced>,
}

/// The uses in a round, by the way in which they could be shared out.
#[derive(Default)]
struct Shares {
    claimed: Vec<Uses>,
    reduced: Uses,
    others: Vec<Uses>,
}

fn bare_name(phrase: &Phrase) -> Option<Name> {
    match (phrase, phrase.as_predefined()) {
        (Phrase::Name(name, _), _) => Some(name),
        (Phrase::Block(inner), _) => bare_name(inner),
        (_, Some(("wrapping", [inner]))) => bare_name(inner),
        _ => None,
    }
}

impl Checker {
    pub(super) fn sight(&mut self, name: usize, brought: &Uses) {
        let touched = brought.iter().filter(|it| *it.1 > Use::Measured);
        self.rounds.sightings.extend(touched.map(|it| Sighting {
            name,
            identifier: *it.0,
            indices: Vec::new(),
        }));
    }

    /// Notes the indices of the array whose sighting is at `earlier`, if that is an identifier.
    pub(super) fn note_counters(
        &mut self,
        earlier: usize,
        array: &Phrase,
        positions: &[Option<&Phrase>],
    ) {
        let place = |phrase: &Phrase| self.value(bare_name(phrase)?).ok().map(|it| it.0);
        let (array, indices) =
            (place(array), positions.iter().map(|it| it.and_then(place)).collect());
        if let Some(sighting) =
            self.rounds.sightings.get_mut(earlier).filter(|it| Some(it.identifier) == array)
        {
            sighting.indices = indices;
        }
    }

    /// The generator writes contributions as such, so a compound assignment that may be one is left open.
    pub(super) fn apart_from_reductions<T>(
        &mut self,
        rule: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        let (earlier, result) = (self.rounds.sightings.len(), rule(self));
        let Rounds { sightings, reduced } = &self.rounds;
        specified(
            !sightings[earlier..]
                .iter()
                .any(|it| reduced.iter().any(|outer| outer.target == it.name)),
        )?;
        result
    }

    /// The use of what collects for the name, if a loop reduces it.
    fn collector(&mut self, name: Name, operator: Name) -> Checked<Option<Uses>> {
        let target = self.value(name)?.0;
        let Some(outer) = self.rounds.reduced.iter().rfind(|it| it.target == target) else {
            return Ok(None);
        };
        require(
            outer.operator == operator
                && (outer.is_wrapping == self.is_wrapping || !matches!(operator, "+" | "*")),
        )?;
        let (place, uses) = (outer.collector, Uses::from([(outer.collector, Use::Active)]));
        self.sight(place, &uses);
        Ok(Some(uses))
    }

    /// The type of a reduction's target, and of what is contributed to it.
    fn target(&mut self, name: Name) -> Checked<(Ty, Ty)> {
        let binding = self.value(name)?.1;
        specified(binding.variables.is_empty() && !matches!(binding.of, Ty::Pair(..)))?;
        match (&binding.of, binding.of.dimensions()) {
            (Ty::Var(data), _) => Ok((binding.of.clone(), *data.clone())),
            (_, Some((true, _, data))) => Ok((binding.of.clone(), data)),
            _ => Err(Rejection::Type),
        }
    }

    pub(super) fn contribution(&mut self, it: &Contribution) -> Checked<Uses> {
        let collector = self.collector(it.target, it.operator)?.ok_or(Rejection::Unspecified)?;
        let (whole, data) = self.target(it.target)?;
        let (bounds, place) = if it.subscripts.is_empty() {
            (Uses::new(), whole)
        } else {
            self.selection(&whole, &it.subscripts, true)?
        };
        require(matches!(place, Ty::Var(_)))?;
        let place = self.apart(collector, bounds);
        Ok(share([place, self.at(&it.value, &data)?]))
    }

    pub(super) fn sweep(&mut self, sweep: &Sweep) -> Checked<Uses> {
        let (start, outer) = (self.scope.len(), self.rounds.reduced.len());
        let (mut shares, mut parameters) = (Shares::default(), Vec::new());
        let (head, counter) = match &sweep.over {
            Over::Range { from, to, .. } => self.operation("&", from, to, None)?,
            Over::Array { part, array, width } => {
                specified(!(sweep.claims.is_empty() && sweep.reductions.is_empty()))?;
                require(width.is_none() || self.dialect != Dialect::Sci)?;
                let (uses, of) = self.phrase(array)?;
                // A view is taken as one only where the text shows its type.
                specified(!matches!(of, Ty::View(_)))?;
                let element = needed(of.element())?;
                parameters.push((*part, if width.is_some() { of } else { element }));
                shares.claimed.push(uses.clone());
                (
                    share([uses, width.as_ref().map_or(Ok(Uses::new()), |it| self.integer(it))?]),
                    Ty::Int,
                )
            }
        };
        self.assume(sweep.counter, counter);
        let earlier = self.rounds.sightings.len();
        let round = self.round_of(sweep, parameters, &mut shares);
        self.rounds.reduced.truncate(outer);
        let uses = self.unbind(start, (round?, Ty::Comm))?.0;
        let owns = matches!(sweep.over, Over::Range { .. });
        let (claimed, others) = (share(shares.claimed), share(shares.others));
        let is_shared_out = |x: &usize| {
            let mentions = || {
                self.rounds.sightings[earlier..]
                    .iter()
                    .filter(|it| it.identifier == *x && it.name < start)
            };
            match [&claimed, &shares.reduced, &others].map(|it| it.get(x) > Some(&Use::Measured)) {
                [true, false, false] | [false, true, false] => true,
                [false, false, true] => {
                    owns && (0..3)
                        .any(|axis| mentions().all(|it| it.indices.get(axis) == Some(&Some(start))))
                }
                _ => false,
            }
        };
        if self.controls_interference
            && uses.iter().any(|(x, usage)| *usage > Use::Passive && !is_shared_out(x))
        {
            return Err(Rejection::Race);
        }
        Ok(share([head, uses]))
    }

    fn round_of(
        &mut self,
        sweep: &Sweep,
        mut parameters: Vec<(Name, Ty)>,
        shares: &mut Shares,
    ) -> Checked<Uses> {
        for claim in &sweep.claims {
            let (uses, whole) = self.phrase(&claim.array)?;
            let (bounds, of) = self.selection(&whole, &claim.subscripts, !claim.is_val)?;
            require(claim.is_val || !whole.is_passive())?;
            shares.claimed.push(self.settled(uses, &of));
            shares.others.push(bounds);
            parameters.push((claim.name, of));
        }
        let mut own = Vec::new();
        for (operator, name) in sweep.reductions.iter().rev() {
            let outer = self.collector(name, operator)?;
            require(applies(operator, &self.target(name)?.1))?;
            let later = std::mem::take(&mut shares.reduced);
            shares.reduced = match outer {
                Some(collector) => share([collector, later]),
                None => self.mention(name).map(|it| self.apart(it.uses, later))?,
            };
            own.push((self.value(name)?.0, *operator));
        }
        let start = self.scope.len();
        parameters.into_iter().for_each(|(name, of)| self.assume(name, of));
        for (target, operator) in own {
            self.rounds.reduced.push(Reduced {
                target,
                operator,
                collector: self.scope.len(),
                is_wrapping: self.is_wrapping,
            });
            self.assume("a collector", Ty::Comm);
        }
        let body = self.at(&sweep.body, &Ty::Comm)?;
        shares.others.push(self.unbind(start, (body, Ty::Comm))?.0);
        Ok(share(shares.claimed.iter().chain(&shares.others).chain([&shares.reduced]).cloned()))
    }
}
