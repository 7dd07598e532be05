//! Γ, and rules 2 to 6 of `docs/typing.md`.

use super::{Checked, Checker, Judgement, Rejection};
use crate::syntax::{Dialect, Feature, Ty};
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    /// Only for the length of an array.
    Measured,
    Passive,
    Active,
    Clashing,
}

impl Use {
    /// Whether the two uses of one identifier cannot be apart.
    pub fn clashes_with(self, other: Self) -> bool {
        self.min(other) > Self::Measured && self.max(other) > Self::Passive
    }
}

/// Each free identifier, by the place of its binder in the scope.
pub type Uses = BTreeMap<usize, Use>;

/// Rule 3.
pub fn share(parts: impl IntoIterator<Item = Uses>) -> Uses {
    let mut all = Uses::new();
    for (identifier, usage) in parts.into_iter().flatten() {
        all.entry(identifier).and_modify(|it| *it = usage.max(*it)).or_insert(usage);
    }
    all
}

impl Checker {
    /// Rule 2.
    pub fn settled(&self, mut uses: Uses, of: &Ty) -> Uses {
        if of.is_passive() && self.dialect != Dialect::Sci {
            uses.values_mut().for_each(|it| *it = Use::Passive.min(*it));
        }
        uses
    }

    /// Rule 4.
    pub(super) fn apart(&self, left: Uses, right: Uses) -> Uses {
        let clashes = |x: &&usize| {
            self.dialect.has(Feature::Separation)
                && right.get(x).is_some_and(|it| left[x].clashes_with(*it))
        };
        let clashing = left.keys().filter(clashes).map(|x| (*x, Use::Clashing)).collect();
        share([left, right, clashing])
    }

    /// Rule 5: ends the scope of all that was declared since `start`.
    pub(super) fn unbind(&mut self, start: usize, (mut uses, of): Judgement) -> Checked<Judgement> {
        self.scope.truncate(start);
        let bound = uses.split_off(&start);
        if self.controls_interference && bound.values().any(|it| *it == Use::Clashing) {
            return Err(Rejection::Interference);
        }
        Ok((uses, of))
    }

    /// Rule 6.
    pub(super) fn passive(&self, uses: Uses) -> Checked<Uses> {
        if self.controls_interference && uses.values().any(|it| *it > Use::Passive) {
            return Err(Rejection::Passivity);
        }
        Ok(uses)
    }
}
