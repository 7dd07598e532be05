//! The parallel loop over a range: what its rounds and its clauses are.

mod claims;
mod collectors;
mod reductions;
mod running;

pub use collectors::Fold;
pub(super) use reductions::{Gathering, foreseen_collector};

use super::kernels::ForeseenClauses;
use super::vocabulary::*;
use crate::domain::execute;
use crate::domain::foresight::Course;
use crate::number::Integer;
use crate::runtime::overlap::Sited;
use crate::terms::{Constant, Shape};
use crate::types::generic::Bindings;

/// How many running totals a block of rounds keeps for a sum or a product of floats.
pub const LANES: usize = 4;

/// A loop that reduces is cut into blocks of about this many rounds, within these numbers of blocks.
const BLOCK: usize = 256;
const FEWEST_BLOCKS: usize = 64;
const MOST_BLOCKS: usize = 1024;

/// The rounds of one run of a loop, whose counter `I` has the domain `D`. In a kernel, `E` is not
/// the environment `Outer` that the loop has.
struct Rounds<I, D, Outer, E = Outer> {
    first: u64,
    count: usize,
    course: Course,
    env: E,
    of: PhantomData<(I, D, Outer)>,
}

copy!([I, D, Outer, E: Copy] Rounds<I, D, Outer, E>);

/// The environments of the rounds.
pub trait Counting: Copy {
    type Counter: Name;
    type Env: Env;
    type Outer: Env;
    type Of: Domain<Value: Integer>;

    fn count(&self) -> usize;
    fn course(&self) -> Course;
    fn outside(&self) -> &Self::Env;
    fn counter(&self, round: usize) -> <Self::Of as Domain>::Value;
}

impl<I: Name, D: Domain<Value: Integer>, Outer: Env, E: Env> Counting for Rounds<I, D, Outer, E> {
    type Counter = I;
    type Env = E;
    type Outer = Outer;
    type Of = D;

    #[inline(always)]
    fn count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    fn course(&self) -> Course {
        self.course
    }

    #[inline(always)]
    fn outside(&self) -> &E {
        &self.env
    }

    #[inline(always)]
    fn counter(&self, round: usize) -> D::Value {
        Integer::from_bits(self.first.wrapping_add(round as u64))
    }
}

/// Evaluates `$scope` with `$env` as the environment of that round of `$rounds`, a `$counting`.
macro_rules! in_round {
    ($counting:ty, $rounds:expr, $round:expr, |$env:ident| $scope:expr) => {{
        let counter = $rounds.counter($round);
        let held = <<$counting as Counting>::Of as Domain>::hold(&counter);
        let lag: i64 = $rounds.course().lag($round as u64);
        let held = <<<$counting as Counting>::Env as Env>::Strategy as $crate::meaning::strategy::Strategy>::counter(held, lag);
        let $env = &bind::<<$counting as Counting>::Counter, _, _>(held, $rounds.outside());
        $scope
    }};
}
use in_round;

/// A round, and which of its block's running totals it adds to.
#[derive(Clone, Copy)]
pub struct Turn {
    pub round: usize,
    pub lane: usize,
}

/// The claims and reductions of a loop. `S` gives the domains of the type variables around it.
pub trait Clauses: Shape + ForeseenClauses + Sync {
    const CLAIMS: bool;
    const REDUCES: bool;
    /// What is worked out before any round runs.
    type Plan;
    /// What a block of rounds has contributed.
    type Partial<S: Bindings>;

    fn plan<R: Counting>(&self, rounds: R) -> Outcome<Self::Plan>;
    fn list<'a>(&'a self, plan: &'a Self::Plan, claims: &mut Vec<Sited<'a>>);
    fn most_blocks(plan: &Self::Plan) -> usize;
    /// [`LANES`], or 1.
    fn lanes<S: Bindings>() -> usize;
    /// What a block of that many rounds starts with.
    fn nothing<S: Bindings, M: Meter>(plan: &Self::Plan, rounds: usize) -> Self::Partial<S>;

    /// Runs the body of a round, with an argument from each clause.
    fn enter<S: Bindings, E: Env>(
        &self,
        env: &E,
        state: (&Self::Plan, &Self::Partial<S>),
        turn: Turn,
        body: impl Meaning,
    ) -> Outcome<()>;

    /// Adds a block's contributions to the targets.
    fn deliver<S: Bindings, E: Env>(&self, env: &E, partial: Self::Partial<S>) -> Outcome<()>;
}

impl Clauses for Constant<()> {
    const CLAIMS: bool = false;
    const REDUCES: bool = false;
    type Plan = ();
    type Partial<S: Bindings> = ();

    #[inline(always)]
    fn plan<R: Counting>(&self, _: R) -> Outcome<()> {
        Ok(())
    }

    fn list(&self, (): &(), _: &mut Vec<Sited<'_>>) {}

    #[inline(always)]
    fn most_blocks((): &()) -> usize {
        MOST_BLOCKS
    }

    #[inline(always)]
    fn lanes<S: Bindings>() -> usize {
        1
    }

    #[inline(always)]
    fn nothing<S: Bindings, M: Meter>((): &(), _: usize) {}

    #[inline(always)]
    fn enter<S: Bindings, E: Env>(
        &self,
        _: &E,
        _: (&(), &()),
        _: Turn,
        body: impl Meaning,
    ) -> Outcome<()> {
        execute(body)
    }

    #[inline(always)]
    fn deliver<S: Bindings, E: Env>(&self, _: &E, (): ()) -> Outcome<()> {
        Ok(())
    }
}

/// A name that is not quick may stand for Rust code.
#[dissolve]
pub(super) fn pace_of<Body: Shape>(env: &impl Env, has_quick_data: bool) -> Pace {
    let has_quick_names: bool = env.is_quick();
    let is_quick: bool = Body::QUICK && has_quick_names && has_quick_data;
    Pace::of(is_quick, Body::SIZE, const { Body::NEEDS.calls_rust() } || !has_quick_names)
}

type MeterOf<R> = <<R as Counting>::Outer as Env>::Meter;
