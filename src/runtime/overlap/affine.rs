//! Shows in constant time that two affine claims on one array never meet.

use crate::runtime::claim::Motion;
use std::ops::RangeInclusive;

/// The ranges that a claim has on one axis.
struct Sweep {
    from: i128,
    to: i128,
    from_step: i128,
    to_step: i128,
}

impl Sweep {
    fn of(Motion { first, step }: &Motion, axis: usize) -> Self {
        Self {
            from: first.from[axis] as i128,
            to: first.to[axis] as i128,
            from_step: step.from[axis] as isize as i128,
            to_step: step.to[axis] as isize as i128,
        }
    }

    /// The least range that holds them all.
    fn hull(&self, last: i128) -> (i128, i128) {
        (self.from + (self.from_step * last).min(0), self.to + (self.to_step * last).max(0))
    }

    fn is_rigid(&self) -> bool {
        self.from_step == self.to_step
    }
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// The `k` for which `low < k * step < high`.
fn multiples(step: i128, low: i128, high: i128) -> RangeInclusive<i128> {
    let (low, high): (i128, i128) = if step < 0 { (-high, -low) } else { (low, high) };
    low.div_euclid(step.abs()) + 1..=(high - 1).div_euclid(step.abs())
}

/// `false` says only that it could not tell. One claim need not be apart from itself in its own round.
pub fn are_apart(a: &Motion, b: &Motion, is_one_claim: bool, rounds: usize) -> bool {
    let last: i128 = rounds as i128 - 1;
    // How much later the round of `a` may be than that of `b`, if the two are to meet.
    let (mut least, mut most): (i128, i128) = (-last, last);
    for axis in 0..3 {
        let (a, b): (Sweep, Sweep) = (Sweep::of(a, axis), Sweep::of(b, axis));
        let ((a_from, a_to), (b_from, b_to)) = (a.hull(last), b.hull(last));
        if a_from.max(b_from) >= a_to.min(b_to) {
            return true;
        }
        let step: i128 = gcd(a.from_step, b.from_step);
        if !(a.is_rigid() && b.is_rigid()) || step == 0 {
            continue;
        }
        let (low, high): (i128, i128) = (b.from - a.to, b.to - a.from);
        if a.from == a.to || b.from == b.to || multiples(step, low, high).is_empty() {
            return true;
        }
        if a.from_step == b.from_step {
            let lags: RangeInclusive<i128> = multiples(a.from_step, low, high);
            (least, most) = (least.max(*lags.start()), most.min(*lags.end()));
        }
    }
    least > most || is_one_claim && (least, most) == (0, 0)
}
