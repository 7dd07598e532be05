//! Running a loop's rounds with no checks, once those are [foreseen](crate::domain::foresight) to pass.
//!
//! A kernel is a second copy of a loop's body, in an environment whose strategy is [`Trusting`].
//! [`kernel`] alone makes such an environment. It has the body foreseen in it first, and both
//! that and the run ask [`Strategy::Trust`] which checks are meant.

mod clauses;
mod inner_loops;
mod luggage;
mod operators;
mod strips;
mod terms;
mod unchecked;
mod work;

pub use clauses::{ForeseenClauses, ForeseenSubscripts};
pub use luggage::{Luggage, Packed};
pub use operators::{
    has_trusted_function, has_trusted_operator, is_guard, is_narrow, narrowly, without_lag,
};
pub use strips::Strips;
pub(super) use strips::in_strips;
pub use terms::{Foreseen, Sketched};
pub use unchecked::{AsView, HandAt, MeetAt, meet_at};
pub use work::{By, Counted, Counter, Elementwise, Subject, Work, each_round};

use super::strategy::{Argument, Copying, Pass, Strategy, Trust};
use super::vocabulary::*;
use crate::domain::foresight::{Course, Footprint, Names, Plan, Role, Sight, Sketch};
use crate::logic::False;
use crate::runtime::trusted::processor::Processor;
use std::cell::Cell;
use work::Lagging;

/// Fewer rounds do not repay the test.
pub const FEWEST_ROUNDS: u64 = 16;
/// The most constructs in a body that is copied, and in the definitions that it uses.
const LARGEST_BODY: usize = 400;
const LARGEST_LUGGAGE: usize = 64;
/// Each name takes a few levels of rustc's recursion limit.
const MOST_NAMES: usize = 32;
/// A loop inside a kernel has one of its own too, so each level is another copy.
const MOST_INNER_LOOPS: usize = 1;
const LARGEST_NEST: usize = 56;
const MOST_NESTED_CALLS: usize = 3;

pub const fn is_kernel<E: Env>() -> bool {
    <E::Strategy as Strategy>::PLAN.is_some()
}

/// Whether the environment `E` is a kernel's, and the check of what has the sketch of `P` is off.
pub const fn is_trusted<E: Env, P: Sketched>() -> bool {
    <<E::Strategy as Strategy>::Trust<P>>::IS_TRUSTED
}

/// The strategy inside a kernel.
pub struct Trusting<P>(PhantomData<P>);

pub struct TrustOf<P, Part>(PhantomData<(P, Part)>);

impl<P: Plan, Part: Sketched> Trust for TrustOf<P, Part> {
    const IS_TRUSTED: bool = P::SKETCH.trusts(Part::SKETCH.roots);
    const IS_NARROW: bool = P::SKETCH.narrows(Part::SKETCH.roots);
    const IS_GUARD: bool = P::SKETCH.guards & P::SKETCH.counter & Part::SKETCH.guards != 0;
}

impl<P: Plan> Strategy for Trusting<P> {
    type SharesAll = False;
    type Passes<T: Type> = crate::logic::True;
    type Kept<Free: Trim> = Free;
    type Trust<Part: Sketched> = TrustOf<P, Part>;
    const PLAN: Option<Sketch> = Some(P::SKETCH);

    #[dissolve]
    fn counter(value: impl Meaning, lag: i64) -> impl Meaning {
        Lagging(value, lag)
    }
}

impl<Of> Pass for Trusting<Of> {
    type Passed<'a, D: Domain, P: Term + 'a, E: Env + 'a> = Argument<'a, P, E>;

    #[dissolve]
    fn pass<'a, D: Domain, P: Term, E: Env>(argument: &'a Closure<'a, P, E>) -> Argument<'a, P, E> {
        Copying::pass::<D, P, E>(argument)
    }
}

struct PlanOf<W, L>(PhantomData<(W, L)>);

impl<W: Work, L: Luggage> Plan for PlanOf<W, L> {
    const SKETCH: Sketch = W::SKETCH.and(L::SKETCH).closed();
}

/// `None` if none of the work was done.
pub type Hastened<W> = Option<Outcome<(<W as Work>::Output, Course)>>;

/// Does the work in a kernel, if it can.
#[dissolve]
pub fn hasten<Free: Trim, W: Work, E: Env>(work: W, term: &W::Term, env: &E) -> Hastened<W> {
    if const { !is_worth_packing::<Free, W, E>() } {
        return None;
    }
    only_if!(is_worth_packing::<Free, W, E>(), pack::<Free, W, E>, work, term, env)
}

const fn is_worth_packing<Free: Trim, W: Work, E: Env>() -> bool {
    let is_small: bool = W::SKETCH.size <= LARGEST_BODY && Free::Trimmed::<E>::BULK <= MOST_NAMES;
    W::SKETCH.is_plain && is_small && !<E::Meter as Meter>::Measures::VALUE
}

#[dissolve]
fn pack<Free: Trim, W: Work, E: Env>(work: W, term: &W::Term, env: &E) -> Hastened<W> {
    weigh(
        work,
        term,
        #[inline(always)]
        || work.around(Free::trim(env)).luggage(),
    )
}

#[dissolve]
fn weigh<W: Work, L: Luggage, F: FnOnce() -> L>(
    work: W,
    term: &W::Term,
    luggage: F,
) -> Hastened<W> {
    if const { !is_worth_carrying::<W, L>() } {
        return None;
    }
    only_if!(is_worth_carrying::<W, L>(), carry::<W, L, F>, work, term, luggage)
}

const fn is_worth_carrying<W: Work, L: Luggage>() -> bool {
    let plan: Sketch = PlanOf::<W, L>::SKETCH;
    let is_small: bool =
        L::SKETCH.size <= LARGEST_LUGGAGE && plan.nested_calls <= MOST_NESTED_CALLS;
    let is_shallow: bool =
        plan.inner_loops == 0 || plan.inner_loops <= MOST_INNER_LOOPS && plan.size <= LARGEST_NEST;
    plan.is_plain && is_small && is_shallow && plan.has_promise()
}

#[dissolve]
fn carry<W: Work, L: Luggage, F: FnOnce() -> L>(
    work: W,
    term: &W::Term,
    luggage: F,
) -> Hastened<W> {
    let (processor, luggage): (Processor, L) = (Processor::detect()?, luggage());
    if has_aliases::<PlanOf<W, L>>(luggage) {
        return None;
    }
    let mut load: L::Load = luggage.load()?;
    let outcome = processor.run(
        term,
        &mut load,
        #[inline(always)]
        move |term, load| kernel::<W, L>(work, term, load),
    );
    luggage.unload(&load);
    outcome
}

#[inline(always)]
fn kernel<W: Work, L: Luggage>(work: W, term: &W::Term, load: &mut L::Load) -> Hastened<W> {
    let is_revocable: bool = const { PlanOf::<W, L>::SKETCH.is_revocable() };
    let mut local: L::Load = load.clone();
    let course: Course = clears(work, term, &L::open::<PlanOf<W, L>>(&mut local), !is_revocable)?;
    let outcome: Outcome<W::Output> = {
        let env = &L::open::<PlanOf<W, L>>(&mut local);
        // The optimiser gets a copy of the rounds for each case.
        if (const { PlanOf::<W, L>::SKETCH.has_guards() }) && course.is_settled {
            work.run(term, env, Course { is_settled: true, ..course })
        } else {
            work.run(term, env, Course { is_settled: false, ..course })
        }
    };
    // No index rests on a tally, so the first look has settled those. This one settles the arithmetic.
    if const { PlanOf::<W, L>::SKETCH.is_revocable() }
        && clears(work, term, &L::open::<PlanOf<W, L>>(&mut local), false).is_none()
    {
        drop(outcome.map_err(Stop::reason));
        return None;
    }
    *load = local;
    Some(outcome.map(|output| (output, course)))
}

#[dissolve]
fn clears<W: Work>(
    work: W,
    term: &W::Term,
    env: &impl Env,
    may_write_arrays: bool,
) -> Option<Course> {
    Sight::clears(
        work.rounds(),
        may_write_arrays,
        #[inline(always)]
        |sight| work.foresee(term, env, sight),
    )
}

/// Whether something that the rounds write may be seen under a second name.
#[dissolve]
fn has_aliases<P: Plan>(luggage: impl Luggage) -> bool {
    let has_any: Cell<bool> = Cell::new(false);
    luggage.footprints::<P>(
        #[inline(always)]
        |written, role: Role| {
            has_any.set(
                has_any.get() | (role.is_written && has_alias::<P>(luggage, written, role.name)),
            );
        },
    );
    has_any.get()
}

#[dissolve]
fn has_alias<P: Plan>(luggage: impl Luggage, written: Footprint, name: Names) -> bool {
    let count: Cell<usize> = Cell::new(0);
    luggage.footprints::<P>(
        #[inline(always)]
        |other, role: Role| {
            count.set(
                count.get()
                    + usize::from(match (written, other) {
                        (
                            Footprint::Integers { start, end },
                            Footprint::Integers { start: from, end: to },
                        ) => {
                            role.is_measured
                                && start < to
                                && from < end
                                && (role.name, other) != (name, written)
                        }
                        _ => written == other,
                    }),
            );
        },
    );
    // A variable is met under its own name too.
    count.get() > usize::from(matches!(written, Footprint::Variable(_)))
}
