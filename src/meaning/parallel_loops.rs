//! The parallel loop over a range.

use super::vocabulary::*;
use crate::domain::execute;
use crate::number::Integer;
use crate::operator::Ascending;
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

/// The rounds of one run of a loop, whose counter `I` has the domain `D`.
struct Rounds<I, D, E> {
    first: u64,
    count: usize,
    env: E,
    counter: PhantomData<(I, D)>,
}

copy!([I, D, E: Copy] Rounds<I, D, E>);

/// The environments of the rounds.
pub trait Counting: Copy {
    type Counter: Name;
    type Env: Env;
    type Of: Domain<Value: Integer>;

    fn count(&self) -> usize;
    fn outside(&self) -> &Self::Env;
    fn counter(&self, round: usize) -> <Self::Of as Domain>::Value;
}

impl<I: Name, D: Domain<Value: Integer>, E: Env> Counting for Rounds<I, D, E> {
    type Counter = I;
    type Env = E;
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
pub trait Clauses: Shape + Sync {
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
    fn nothing<S: Bindings>(plan: &Self::Plan) -> Self::Partial<S>;
    /// Whether every lane has had a contribution.
    fn is_primed<S: Bindings>(partial: &Self::Partial<S>) -> bool;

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
    fn nothing<S: Bindings>((): &()) {}

    #[inline(always)]
    fn is_primed<S: Bindings>((): &()) -> bool {
        true
    }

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
                Rounds { first: all.first, count, env: Free::trim(env), counter: PhantomData };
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
            self.in_blocks(rounds, &plan)
        } else {
            self.one_by_one(rounds, &plan)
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
            move |piece: Range<usize>| {
                let (rounds, nothing): (R, PartialIn<L, R>) =
                    (rounds, L::nothing::<TypesOf<R>>(plan));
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
                partial.set(Some(attempt!(self.block(
                    rounds,
                    plan,
                    start..start + width.min(count - start)
                ))));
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
    fn block<R: Counting>(
        &self,
        rounds: R,
        plan: &L::Plan,
        block: Range<usize>,
    ) -> Outcome<PartialIn<L, R>> {
        let (partial, lanes): (PartialIn<L, R>, usize) =
            (L::nothing::<TypesOf<R>>(plan), L::lanes::<TypesOf<R>>());
        let is_slow: bool = !pace_of::<Self>(rounds.outside(), true).is_quick();
        let mut next: usize = block.start;
        while next < block.end {
            let end: usize = next + (block.end - next).min(if is_slow { LANES } else { STRIP });
            while next < end {
                // In this copy the optimiser knows that each total has a value, and keeps it in a register.
                if const { !cfg!(debug_assertions) }
                    && lanes == LANES
                    && L::is_primed::<TypesOf<R>>(&partial)
                {
                    while end - next >= LANES {
                        for lane in 0..LANES {
                            attempt!(self.turn(
                                &rounds,
                                (plan, &partial),
                                Turn { round: next + lane, lane }
                            ));
                        }
                        next += LANES;
                    }
                }
                for lane in 0..lanes {
                    if next < end {
                        attempt!(self.turn(&rounds, (plan, &partial), Turn { round: next, lane }));
                        next += 1;
                    }
                }
            }
            MeterOf::<R>::poll()?;
        }
        Ok(partial)
    }
}

pub(super) type MeterOf<R> = <<R as Counting>::Env as Env>::Meter;
type PartialIn<L, R> = <L as Clauses>::Partial<TypesOf<R>>;
type TypesOf<R> = <<R as Counting>::Env as Env>::Types;
