//! The claims of a parallel loop: working them out, and handing each round its own.

use super::{Clauses, Counting, MeterOf, Turn, in_round, pace_of};
use crate::domain::{Access, Applied, Grid, Receiver, Survey, Surveyed};
use crate::meaning::arrays::{as_int, bad_length};
use crate::meaning::grids::Locate;
use crate::meaning::kernels::{AsView, HandAt, is_kernel};
use crate::meaning::subscripts::{Subscripts, region};
use crate::meaning::vocabulary::*;
use crate::runtime::claim::{self, Motion, Placement, Places, rank_of};
use crate::runtime::layout::{Layout, Portion, Region};
use crate::runtime::overlap::Sited;
use crate::terms::Claim;
use crate::types::generic::Bindings;
use std::cell::Cell;
use std::ops::Range;

impl<Writes: Bool, P: Term, L: Subscripts, Rest, S: Site> Claim<Writes, P, L, Rest, S> {
    #[dissolve]
    fn region<R: Counting>(&self, rounds: &R, round: usize, layout: &Layout) -> Outcome<Region> {
        region::<L>(attempt!(in_round!(R, rounds, round, |env| self.1.bounds(env))), layout, self.3)
    }

    #[inline]
    fn listed<R: Counting>(
        &self,
        rounds: R,
        layout: Layout,
        mut words: Vec<usize>,
    ) -> Outcome<Vec<usize>> {
        let cells: &[Cell<usize>] = Cell::from_mut(&mut words[..]).as_slice_of_cells();
        let pace: Pace = pace_of::<L>(rounds.outside(), true);
        MeterOf::<R>::each(pace, rounds.count(), move |piece: Range<usize>| {
            let (rounds, layout, width): (R, Layout, usize) =
                (rounds, layout, const { 1 + rank_of(L::KEPT) });
            let entries = cells[piece.start * width..piece.end * width].chunks_exact(width);
            for (round, entry) in (piece.start..).zip(entries) {
                let portion: Portion =
                    layout.portion(&attempt!(self.region(&rounds, round, &layout)), L::KEPT);
                entry[0].set(portion.start);
                entry[1..].iter().zip(portion.layout.lens).for_each(|(word, len)| word.set(len));
                if !pace.is_quick() && MeterOf::<R>::is_called() {
                    return Ok(round + 1);
                }
            }
            Ok(piece.end)
        })?;
        Ok(words)
    }
}

/// `vec!` would abort, but its zeros cost nothing until a thread touches them.
fn table(rounds: usize, width: usize) -> Option<Vec<usize>> {
    let words: usize = rounds.checked_mul(width)?;
    Vec::<usize>::new().try_reserve_exact(words).ok()?;
    Some(vec![0; words])
}

/// The likeliest cause is a range that runs off the array, so it looks for that first.
#[cold]
fn too_many(
    rounds: usize,
    layout: Layout,
    region: &dyn Fn(usize) -> Outcome<Region>,
    site: &dyn Located,
) -> Stop {
    let fault: Option<Stop> =
        (0..rounds).take(layout.count().saturating_add(1)).find_map(|round| region(round).err());
    fault.unwrap_or_else(|| bad_length(site, "a list of claims of length", as_int(rounds)))
}

/// What is affine is in range throughout if it is at both ends. If not, the rounds that fault
/// come after all the others, so halving finds the first.
fn motion(rounds: usize, region: &dyn Fn(usize) -> Outcome<Region>) -> Outcome<Motion> {
    let first: Region = region(0)?;
    let (mut good, mut bad): (usize, usize) = (0, rounds - 1);
    let mut fault = match if bad == 0 { Ok(first) } else { region(bad) } {
        Ok(last) => return Ok(Motion::between(first, last, rounds)),
        Err(stop) => stop.reason(),
    };
    while bad - good > 1 {
        let middle: usize = good.midpoint(bad);
        match region(middle) {
            Ok(_) => good = middle,
            Err(stop) => (bad, fault) = (middle, stop.reason()),
        }
    }
    Err(fault.stop())
}

impl<Writes: Bool, P: Term, L: Subscripts, Rest: Clauses, S: Site> Clauses
    for Claim<Writes, P, L, Rest, S>
{
    const CLAIMS: bool = true;
    const REDUCES: bool = Rest::REDUCES;
    type Plan = (claim::Claim, Rest::Plan);
    type Partial<Types: Bindings> = Rest::Partial<Types>;

    #[dissolve]
    fn plan<R: Counting>(&self, rounds: R) -> Outcome<Self::Plan> {
        let array: Placement =
            in_round!(R, rounds, 0, |env| self.0.meaning(env, Surveyed(Locate)))?;
        // A name that is not quick may stand for Rust code, whose value need not stay the same.
        let is_affine: bool =
            L::degree::<R::Counter>() <= 1 && rounds.outside().are_quick(L::NAMES);
        let region: &dyn Fn(usize) -> Outcome<Region> =
            &|round| self.region(&rounds, round, &array.layout);
        let places: Places = if is_affine {
            Places::Affine(motion(rounds.count(), region)?)
        } else {
            let words: Vec<usize> = table(rounds.count(), 1 + rank_of(L::KEPT))
                .ok_or_else(|| too_many(rounds.count(), array.layout, region, &self.3))?;
            Places::Listed(self.listed(rounds, array.layout, words)?)
        };
        let own: claim::Claim =
            claim::Claim { array, rank: L::COUNT, kept: L::KEPT, writes: Writes::VALUE, places };
        Ok((own, self.2.plan(rounds)?))
    }

    fn list<'a>(&'a self, (own, others): &'a Self::Plan, claims: &mut Vec<Sited<'a>>) {
        claims.push((own, &self.3));
        self.2.list(others, claims);
    }

    #[dissolve]
    fn most_blocks(plan: &Self::Plan) -> usize {
        Rest::most_blocks(&plan.1)
    }

    #[inline(always)]
    fn lanes<Types: Bindings>() -> usize {
        Rest::lanes::<Types>()
    }

    #[dissolve]
    fn nothing<Types: Bindings, M: Meter>(
        plan: &Self::Plan,
        rounds: usize,
    ) -> Self::Partial<Types> {
        Rest::nothing::<Types, M>(&plan.1, rounds)
    }

    /// By rule 8 the array is the same in every round.
    #[dissolve]
    fn enter<Types: Bindings, E: Env>(
        &self,
        env: &E,
        ((own, others), partial): (&Self::Plan, &Self::Partial<Types>),
        turn: Turn,
        body: impl Meaning,
    ) -> Outcome<()> {
        let next: Next<'_, Rest, Types, E, _> =
            Next { rest: &self.2, env, state: (others, partial), turn, body };
        if const { is_kernel::<E>() } {
            let hand: HandAt<_> = HandAt(attempt!(self.1.bounds(env)), L::COUNT, next);
            if const { !Writes::VALUE } {
                return only_if!(
                    is_kernel::<E>() && !Writes::VALUE,
                    P::meaning::<E, _>,
                    &self.0,
                    env,
                    Surveyed(AsView(hand))
                );
            }
            return only_if!(
                is_kernel::<E>() && Writes::VALUE,
                P::meaning::<E, _>,
                &self.0,
                env,
                Surveyed(hand)
            );
        }
        let hand: Hand<Writes, L, _> = Hand(own.portion(turn.round, L::KEPT), next, PhantomData);
        self.0.meaning(env, Surveyed(hand))
    }

    #[dissolve]
    fn deliver<Types: Bindings, E: Env>(
        &self,
        env: &E,
        partial: Self::Partial<Types>,
    ) -> Outcome<()> {
        self.2.deliver::<Types, E>(env, partial)
    }
}

/// Hand `R` a portion of the array.
struct Hand<Writes, L, R>(Portion, R, PhantomData<(Writes, L)>);

/// The rest of a round, once a clause has its argument for the body.
struct Next<'a, Rest: Clauses, Types: Bindings, E, Body> {
    rest: &'a Rest,
    env: &'a E,
    state: (&'a Rest::Plan, &'a Rest::Partial<Types>),
    turn: Turn,
    body: Body,
}

copy!([Writes, L, R: Copy] Hand<Writes, L, R>);
copy!([Rest: Clauses, Types: Bindings, E, Body: Copy] Next<'_, Rest, Types, E, Body>);

impl<Writes: Bool, L: Subscripts, R: Receiver> Survey for Hand<Writes, L, R> {
    type Answer = R::Answer;

    #[dissolve]
    fn survey<D: Domain, A: Access>(self, whole: Grid<'_, D, A>) -> Outcome<R::Answer> {
        let part: Grid<'_, D, A> = whole.narrowed(self.0);
        if const { Writes::VALUE } {
            only_if!(Writes::VALUE, Grid::hand_over::<L, R>, part, self.1)
        } else {
            only_if!(!Writes::VALUE, Grid::hand_over::<L, R>, part.read_only(), self.1)
        }
    }
}

impl<Rest: Clauses, Types: Bindings, E: Env, Body: Meaning> Receiver
    for Next<'_, Rest, Types, E, Body>
{
    type Answer = ();

    #[dissolve]
    fn receive(self, claimed: impl Meaning) -> Outcome<()> {
        self.rest.enter::<Types, E>(self.env, self.state, self.turn, Applied(self.body, claimed))
    }
}
