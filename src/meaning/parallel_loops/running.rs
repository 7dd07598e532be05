//! Running the rounds: one by one, or in fixed blocks if the loop reduces.

use super::{
    BLOCK, Clauses, Counting, FEWEST_BLOCKS, LANES, MeterOf, Rounds, Turn, in_round, pace_of,
};
use crate::domain::foresight::{Answer, Course, Datum, Sight, Sketch};
use crate::meaning::environment::Untrimmed;
use crate::meaning::kernels::{
    Counter, FEWEST_ROUNDS, Sketched, Work, each_round, in_strips, is_kernel,
};
use crate::meaning::strategy::Strategy;
use crate::meaning::vocabulary::*;
use crate::number::Integer;
use crate::operator::{Ascending, UpTo};
use crate::runtime::meter::STRIP;
use crate::runtime::overlap::{self, Sited};
use crate::terms::{ParRange, Round, bit_of};
use std::cell::Cell;
use std::ops::Range;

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
            let rounds: Rounds<I, D, Free::Trimmed<E>> = Rounds {
                first: all.first,
                count,
                course: Course::PLAIN,
                env: Free::trim(env),
                of: PhantomData,
            };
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
            move |piece: Range<usize>| {
                let (rounds, nothing): (R, PartialIn<L, R>) =
                    (rounds, L::nothing::<TypesOf<R>, MeterOf<R>>(plan, 0));
                in_strips!(
                    Untrimmed,
                    self,
                    rounds.outside(),
                    R::Env,
                    piece.start as u64..piece.end as u64,
                    |some| Block::<R, L, Body>::new(
                        rounds,
                        plan,
                        some.start as usize..some.end as usize
                    ),
                    |start, spared| {
                        let next: usize = attempt!(MeterOf::<R>::until_called(
                            pace_of::<Self>(rounds.outside(), true),
                            start as usize..piece.end - spared as usize,
                            #[inline(always)]
                            |round| self.turn(&rounds, (plan, &nothing), Turn { round, lane: 0 }),
                        ));
                        if next < piece.end - spared as usize
                            || spared != 0 && Self::is_interrupted(&rounds)
                        {
                            return Ok(next);
                        }
                    }
                );
                Ok(piece.end)
            },
        )
    }

    #[dissolve]
    fn is_interrupted<R: Counting>(rounds: &R) -> bool {
        !pace_of::<Self>(rounds.outside(), true).is_quick() && MeterOf::<R>::is_called()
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
            MeterOf::<R>::until_called(pace, piece, |block| {
                let start: usize = block * width;
                let some: Range<usize> = start..start + width.min(count - start);
                self.hastened_block(rounds, plan, some).map(|it| partials[block].set(Some(it)))
            })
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
                return outcome.map(|(partial, _)| partial);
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
                    rounds.course().lead,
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
    const SKETCH: Sketch = Round::<L, Body>::SKETCH.counting(bit_of::<R::Counter>());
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
    fn run<E: Env>(
        self,
        round: &Round<L, Body>,
        env: &E,
        course: Course,
    ) -> Outcome<PartialIn<L, R>> {
        let rounds: Rounds<R::Counter, R::Of, R::Outer, E> =
            Rounds { first: self.first, count: self.rounds, course, env: *env, of: PhantomData };
        round.block(rounds, self.plan, 0..self.rounds)
    }
}

type PartialIn<L, R> = <L as Clauses>::Partial<TypesOf<R>>;
type TypesOf<R> = <<R as Counting>::Outer as Env>::Types;
