//! The parallel loop over a range.

use super::environment::Untrimmed;
use super::kernels::{
    Counter, FEWEST_ROUNDS, ForeseenClauses, Sketched, Work, each_round, in_strips, is_kernel,
};
use super::strategy::Strategy;
use super::vocabulary::*;
use crate::domain::execute;
use crate::domain::foresight::{Answer, Datum, Sight, Sketch};
use crate::number::Integer;
use crate::operator::{Ascending, UpTo};
use crate::runtime::meter::STRIP;
use crate::runtime::overlap::{self, Sited};
use crate::terms::{Constant, ParRange, Round, Shape};
use crate::types::generic::Bindings;
use std::cell::Cell;
use std::ops::Range;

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
        let $env = &bind::<<$counting as Counting>::Counter, _, _>(held, $rounds.outside());
        $scope
    }};
}
pub(super) use in_round;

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

impl<I: Name, D, Order: Ascending, Free: Trim, From: Term, To: Term, L, Body: Term> Term
    for ParRange<I, D, Order, Free, From, To, Round<L, Body>>
where
    D: Domain<Value: Integer>,
    L: Clauses,
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let from: i128 = Integer::whole(self.0.meaning(env, Read::<D>(PhantomData))?);
        let to: i128 = Integer::whole(self.1.meaning(env, Read::<D>(PhantomData))?);
        if let Some(all) = Order::progression(from, to, 1) {
            // No run lasts for the rounds that are lost.
            let count: usize =
                usize::try_from(all.last).map_or(usize::MAX, |it| it.saturating_add(1));
            let rounds: Rounds<I, D, Free::Trimmed<E>> =
                Rounds { first: all.first, count, env: Free::trim(env), of: PhantomData };
            self.2.run(rounds)?;
        }
        demand.value::<Unit>(())
    }
}

impl<L: Clauses, Body: Term> Round<L, Body> {
    #[dissolve]
    fn run<R: Counting>(&self, rounds: R) -> Outcome<()> {
        let plan: L::Plan = self.0.plan(rounds)?;
        if const { L::CLAIMS } {
            let mut claims: Vec<Sited<'_>> = Vec::new();
            self.0.list(&plan, &mut claims);
            overlap::check(
                &claims,
                Integer::whole(rounds.counter(0)),
                rounds.count(),
                MeterOf::<R>::POLLS,
            )?;
        }
        if const { L::REDUCES } {
            only_if!(L::REDUCES, Self::in_blocks::<R>, self, rounds, &plan)
        } else {
            only_if!(!L::REDUCES, Self::one_by_one::<R>, self, rounds, &plan)
        }
    }

    #[dissolve]
    fn turn<R: Counting>(
        &self,
        rounds: &R,
        state: (&L::Plan, &PartialIn<L, R>),
        turn: Turn,
    ) -> Outcome<()> {
        in_round!(R, rounds, turn.round, |env| self.0.enter::<TypesOf<R>, _>(
            env,
            state,
            turn,
            Closure(&self.1, env)
        ))
    }

    #[dissolve]
    fn one_by_one<R: Counting>(&self, rounds: R, plan: &L::Plan) -> Outcome<()> {
        MeterOf::<R>::each(
            pace_of::<Self>(rounds.outside(), true),
            rounds.count(),
            #[inline(always)]
            move |mut piece: Range<usize>| {
                let (rounds, nothing): (R, PartialIn<L, R>) =
                    (rounds, L::nothing::<TypesOf<R>, MeterOf<R>>(plan, 0));
                if const { <<R::Env as Env>::Strategy as Strategy>::HAS_KERNELS } {
                    let work = |some: Range<u64>| {
                        Block::<R, L, Body>::new(
                            rounds,
                            plan,
                            some.start as usize..some.end as usize,
                        )
                    };
                    let some: Range<u64> = piece.start as u64..piece.end as u64;
                    piece.start =
                        attempt!(in_strips::<Untrimmed, _, _>(self, rounds.outside(), some, work))
                            as usize;
                }
                let is_slow: bool = !pace_of::<Self>(rounds.outside(), true).is_quick();
                for round in piece.start..piece.end {
                    attempt!(self.turn(&rounds, (plan, &nothing), Turn { round, lane: 0 }));
                    if is_slow && MeterOf::<R>::is_called() {
                        return Ok(round + 1);
                    }
                }
                Ok(piece.end)
            },
        )
    }

    /// The blocks depend on nothing but the number of rounds and the sizes of the targets.
    #[dissolve]
    fn in_blocks<R: Counting>(&self, rounds: R, plan: &L::Plan) -> Outcome<()> {
        let count: usize = rounds.count();
        let width: usize =
            count.div_ceil((count / BLOCK).max(FEWEST_BLOCKS).min(L::most_blocks(plan)));
        let partials: Vec<Cell<Option<PartialIn<L, R>>>> =
            (0..count.div_ceil(width)).map(|_| Cell::new(None)).collect();
        let pace: Pace = pace_of::<Self>(rounds.outside(), true).times(width);
        MeterOf::<R>::each(pace, partials.len(), |piece: Range<usize>| {
            for (block, partial) in (piece.start..).zip(&partials[piece.start..piece.end]) {
                let start: usize = block * width;
                let some: Range<usize> = start..start + width.min(count - start);
                partial.set(Some(attempt!(self.hastened_block(rounds, plan, some))));
                if !pace.is_quick() && MeterOf::<R>::is_called() {
                    return Ok(block + 1);
                }
            }
            Ok(piece.end)
        })?;
        let mut partials = partials.into_iter().filter_map(Cell::into_inner);
        in_round!(R, rounds, 0, |env| partials
            .try_for_each(|partial| self.0.deliver::<TypesOf<R>, _>(env, partial)))
    }

    #[dissolve]
    fn hastened_block<R: Counting>(
        &self,
        rounds: R,
        plan: &L::Plan,
        block: Range<usize>,
    ) -> Outcome<PartialIn<L, R>> {
        if const { <<R::Env as Env>::Strategy as Strategy>::HAS_KERNELS }
            && block.len() as u64 >= FEWEST_ROUNDS
        {
            let work: Block<'_, R, L, Body> = Block::new(rounds, plan, block.clone());
            if let Some(outcome) =
                <R::Env as Env>::Strategy::hasten::<Untrimmed, _, _>(work, self, rounds.outside())
            {
                return outcome;
            }
        }
        self.block(rounds, plan, block)
    }

    #[dissolve]
    fn block<R: Counting>(
        &self,
        rounds: R,
        plan: &L::Plan,
        block: Range<usize>,
    ) -> Outcome<PartialIn<L, R>> {
        let partial: PartialIn<L, R> = L::nothing::<TypesOf<R>, MeterOf<R>>(plan, block.len());
        let (lanes, state) = (L::lanes::<TypesOf<R>>(), (plan, &partial));
        let is_slow: bool = (const { !is_kernel::<R::Env>() })
            && !pace_of::<Self>(rounds.outside(), true).is_quick();
        let mut next: usize = block.start;
        while next < block.end {
            let end: usize = next + (block.end - next).min(if is_slow { LANES } else { STRIP });
            // With no test between the lanes, the optimiser makes one vector of them.
            if const { is_kernel::<R::Env>() } && lanes == LANES {
                while end - next >= LANES {
                    for lane in 0..LANES {
                        attempt!(self.turn(&rounds, state, Turn { round: next + lane, lane }));
                    }
                    next += LANES;
                }
            }
            if lanes == 1 {
                attempt!(each_round::<R::Env>(
                    next as u64..end as u64,
                    #[inline(always)]
                    |round| { self.turn(&rounds, state, Turn { round: round as usize, lane: 0 }) }
                ));
                next = end;
            }
            while lanes > 1 && next < end {
                for lane in 0..lanes {
                    if next < end {
                        attempt!(self.turn(&rounds, state, Turn { round: next, lane }));
                        next += 1;
                    }
                }
            }
            MeterOf::<R>::poll()?;
        }
        Ok(partial)
    }
}

/// Consecutive rounds, as the work of a kernel.
struct Block<'a, R, L: Clauses, Body> {
    first: u64,
    rounds: usize,
    plan: &'a L::Plan,
    of: PhantomData<(R, Body)>,
}

copy!([R, L: Clauses, Body] Block<'_, R, L, Body>);

impl<'a, R: Counting, L: Clauses, Body> Block<'a, R, L, Body> {
    #[dissolve]
    fn new(all: R, plan: &'a L::Plan, some: Range<usize>) -> Self {
        Self {
            first: Integer::whole(all.counter(some.start)) as u64,
            rounds: some.len(),
            plan,
            of: PhantomData,
        }
    }
}

impl<R: Counting, L: Clauses, Body: Term> Work for Block<'_, R, L, Body> {
    const SKETCH: Sketch = Round::<L, Body>::SKETCH;
    type Term = Round<L, Body>;
    type Output = PartialIn<L, R>;

    #[dissolve]
    fn rounds(self) -> u64 {
        self.rounds as u64
    }

    #[dissolve]
    fn foresee<E: Env>(self, round: &Round<L, Body>, env: &E, sight: &Sight) -> Answer {
        let counter: Counter<R::Of, UpTo> = Counter::new(self.first, 1, 0..self.rounds as u64);
        let env = &bind::<R::Counter, _, _>(Datum(counter.span()), env);
        round.0.foresee_round(env, Closure(&round.1, env), sight)
    }

    #[dissolve]
    fn run<E: Env>(self, round: &Round<L, Body>, env: &E) -> Outcome<PartialIn<L, R>> {
        let rounds: Rounds<R::Counter, R::Of, R::Outer, E> =
            Rounds { first: self.first, count: self.rounds, env: *env, of: PhantomData };
        round.block(rounds, self.plan, 0..self.rounds)
    }
}

pub(super) type MeterOf<R> = <<R as Counting>::Outer as Env>::Meter;
type PartialIn<L, R> = <L as Clauses>::Partial<TypesOf<R>>;
type TypesOf<R> = <<R as Counting>::Outer as Env>::Types;
