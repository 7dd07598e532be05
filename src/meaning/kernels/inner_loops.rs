//! What can be foreseen of a loop inside a kernel.

use super::FEWEST_ROUNDS;
use super::terms::foreseen;
use crate::domain::foresight::{
    Answer, Datum, Doubt, Known, Question, Sight, Sketch, Span, Values, require,
};
use crate::meaning::strategy::Strategy;
use crate::meaning::vocabulary::*;
use crate::operator::{RangeOrder, UpTo};
use crate::terms::{For, ForRange, Shape, bit_of};

/// A loop with more rounds than this does as well in a kernel of its own.
const MOST_ROUNDS: u64 = 256;

const fn are_literals<From: Shape, To: Shape>() -> bool {
    From::NAMES | To::NAMES == 0
}

const fn sketch<X: Name, From: Term, To: Term, Body: Term>() -> Sketch {
    if are_literals::<From, To>() {
        From::SKETCH.and(To::SKETCH).and(Body::SKETCH)
    } else {
        Body::SKETCH.repeated(bit_of::<X>(), From::SKETCH, To::SKETCH)
    }
}

/// Looks through a loop between literals a round at a time, and through any other once.
#[dissolve]
fn rounds<X: Name, Order: RangeOrder, From: Term, To: Term, E: Env>(
    (from, to, step): (Known, Known, Known),
    body: &impl Term,
    env: &E,
    sight: &Sight,
) -> Answer {
    let (Some(from), Some(to), Some(step)) = (from, to, step) else { return Err(Doubt) };
    attempt!(require(!from.is_measured && !to.is_measured));
    let is_exact: bool = from.is_still() && to.is_still() && step.is_still() && !step.is_measured;
    // Whatever its own bounds and step, a run of the loop has only counters of this one.
    let stride: u64 = if is_exact && step.low > 0 { step.low as u64 } else { 1 };
    let Some(all) = Order::progression(from.low.into(), to.high.into(), stride) else {
        return Ok(None);
    };
    if const { are_literals::<From, To>() } {
        attempt!(require(is_exact));
        for round in 0..all.last.saturating_add(1) {
            attempt!(sight.enter_inner_round());
            let counter: Datum = Datum(Some(Span::exactly(all.at(round) as i64)));
            attempt!(body.foresee(&bind::<X, _, _>(counter, env), Values, sight));
        }
        return Ok(None);
    }
    // A kernel of its own might lose checks that this one keeps.
    let most: u64 = const {
        match &<E::Strategy as Strategy>::PLAN {
            Some(plan) if !plan.keeps_tests() => MOST_ROUNDS,
            _ => FEWEST_ROUNDS - 1,
        }
    };
    let (first, last): (i64, i64) = (all.first as i64, all.at(all.last) as i64);
    let counter: Datum = Datum(Some(Span::between(first.min(last), first.max(last))));
    attempt!(require(all.last < most));
    sight.repeat(
        all.last + 1,
        #[inline(always)]
        || body.foresee(&bind::<X, _, _>(counter, env), Values, sight),
    )
}

foreseen! {
    self, env: E, question: Q, sight;

    [X: Name, Free, From: Term, To: Term, Body: Term] For<X, Free, From, To, Body>: sketch::<X, From, To, Body>(), {
        let from: Known = attempt!(self.0.foresee(env, Values, sight));
        let to: Known = attempt!(self.1.foresee(env, Values, sight));
        attempt!(rounds::<X, UpTo, From, To, E>((from, to, Some(Span::exactly(1))), &self.2, env, sight));
        question.datum(None, sight)
    };
    [X: Name, D, Stride, Order: RangeOrder, Free, From: Term, To: Term, Step: Term, Body: Term, S]
    ForRange<X, D, Stride, Order, Free, From, To, Step, Body, S>: Step::SKETCH.and(sketch::<X, From, To, Body>()), {
        let from: Known = attempt!(self.0.foresee(env, Values, sight));
        let to: Known = attempt!(self.1.foresee(env, Values, sight));
        let step: Known = attempt!(self.2.foresee(env, Values, sight));
        attempt!(rounds::<X, Order, From, To, E>((from, to, step), &self.3, env, sight));
        question.datum(None, sight)
    };
}
