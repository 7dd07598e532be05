//! The reductions of a parallel loop. Each block of rounds gathers its own contributions.

use super::collectors::{Anywhere, Table, ToTable, ToTotal, ToVariable, Total, combine};
use super::{Clauses, Counting, LANES, Turn, in_round};
use crate::domain::foresight::{Role, Scalar, Span, Spotted};
use crate::domain::{Access, Applied, Grid, Receiver, Survey, Surveyed, execute};
use crate::meaning::grids::Locate;
use crate::meaning::vocabulary::*;
use crate::runtime::layout::{Layout, Portion};
use crate::runtime::overlap::Sited;
use crate::runtime::trusted::are_one;
use crate::terms::{InArray, InVariable, Reduction, Rereduction};
use crate::types::generic::Bindings;
use std::cell::Cell;

/// About how many elements all the blocks may gather for one array, and the bounds on their number.
const GATHERED: usize = 1 << 20;
const FEWEST_BLOCKS: usize = 2;
const MOST_BLOCKS: usize = 64;

/// How a block gathers the contributions to a variable, or to an array.
pub trait Gathering {
    const IS_ARRAY: bool;
    type Gathered<D: Domain>;

    fn lanes<D: Domain>() -> usize;
    /// The totals of a block of that many rounds, which may start at the operator's identity.
    fn nothing<D: Domain>(
        elements: usize,
        rounds: usize,
        identity: Option<D::Value>,
    ) -> Self::Gathered<D>;

    /// What stands for the collector when a round is foreseen, given that of one total.
    fn foreseen(total: impl Meaning) -> impl Meaning;

    fn collector<D: Domain, F: Meaning, S: Site>(
        gathered: &Self::Gathered<D>,
        lane: usize,
        combiner: F,
        site: S,
    ) -> impl Meaning;
    /// The totals in their order, each with its element's position.
    fn totals<D: Domain>(gathered: Self::Gathered<D>) -> impl Iterator<Item = (usize, D::Value)>;
}

impl<InLanes: Bool> Gathering for InVariable<InLanes> {
    const IS_ARRAY: bool = false;
    type Gathered<D: Domain> = [Total<D>; LANES];

    #[inline(always)]
    fn lanes<D: Domain>() -> usize {
        const {
            if InLanes::VALUE && (are_one::<D, Word<f64>>() || are_one::<D, Word<f32>>()) {
                LANES
            } else {
                1
            }
        }
    }

    #[dissolve]
    fn nothing<D: Domain>(_: usize, _: usize, identity: Option<D::Value>) -> Self::Gathered<D> {
        let start = |lane: usize| {
            Cell::new(if lane < Self::lanes::<D>() { identity.clone() } else { None })
        };
        [start(0), start(1), start(2), start(3)]
    }

    #[dissolve]
    fn foreseen(total: impl Meaning) -> impl Meaning {
        total
    }

    #[dissolve]
    fn collector<D: Domain, F: Meaning, S: Site>(
        totals: &Self::Gathered<D>,
        lane: usize,
        combiner: F,
        _: S,
    ) -> impl Meaning {
        ToTotal::<D, F>(&totals[lane % Self::lanes::<D>()], combiner)
    }

    #[dissolve]
    fn totals<D: Domain>(totals: Self::Gathered<D>) -> impl Iterator<Item = (usize, D::Value)> {
        totals.into_iter().filter_map(|total| Some((0, total.into_inner()?)))
    }
}

impl Gathering for InArray {
    const IS_ARRAY: bool = true;
    /// A total for every element, if that costs no more than the rounds do. If not, a table.
    type Gathered<D: Domain> = (Box<[Cell<D::Value>]>, Box<Table<D>>);

    #[inline(always)]
    fn lanes<D: Domain>() -> usize {
        1
    }

    #[dissolve]
    fn nothing<D: Domain>(
        elements: usize,
        rounds: usize,
        identity: Option<D::Value>,
    ) -> Self::Gathered<D> {
        let all: Box<[Cell<D::Value>]> = match identity {
            Some(identity) if elements <= rounds => {
                (0..elements).map(|_| Cell::new(identity.clone())).collect()
            }
            _ => Box::default(),
        };
        (all, Box::new(Table::new(elements)))
    }

    #[dissolve]
    fn foreseen(total: impl Meaning) -> impl Meaning {
        Anywhere(total)
    }

    #[dissolve]
    fn collector<D: Domain, F: Meaning, S: Site>(
        (all, table): &Self::Gathered<D>,
        _: usize,
        combiner: F,
        site: S,
    ) -> impl Meaning {
        ToTable::<D, F, S>(Slots::of_cells(all), table, combiner, site)
    }

    fn totals<D: Domain>(
        (all, table): Self::Gathered<D>,
    ) -> impl Iterator<Item = (usize, D::Value)> {
        all.into_iter().map(Cell::into_inner).enumerate().chain(table.into_totals())
    }
}

/// What stands for a block's collector when its rounds are foreseen.
#[dissolve]
pub fn foreseen_collector<Into: Gathering, D: Domain, F: Term, E: Env>(
    combiner: Closure<'_, F, E>,
) -> impl Meaning {
    let start: Option<Span> = F::FOLD.identity::<D>().and_then(|it| Span::of::<D>(&it));
    let total: Scalar = Scalar(start, Role { is_written: true, ..Role::NONE });
    Into::foreseen(ToVariable::<D, _, _>(Spotted(total), combiner, PhantomData))
}

/// Combine a value into the element at a position.
struct Deliver<'a, D: Domain, F>(usize, &'a D::Value, F);

copy!([D: Domain, F: Copy] Deliver<'_, D, F>);

impl<D: Domain, F: Meaning> Survey for Deliver<'_, D, F> {
    type Answer = ();

    #[dissolve]
    fn survey<Found: Domain, A: Access>(self, array: Grid<'_, Found, A>) -> Outcome<()> {
        let element: Portion =
            Portion { start: array.1.offset_of(self.0), layout: Layout::line(1) };
        A::hand_element::<Found, _>(array.narrowed(element).0, self)
    }
}

impl<D: Domain, F: Meaning> Receiver for Deliver<'_, D, F> {
    type Answer = ();

    #[dissolve]
    fn receive(self, element: impl Meaning) -> Outcome<()> {
        combine::<D>(self.2, element, self.1)
    }
}

/// `Term(fields): |environment, position, total| how a total reaches the target;`
macro_rules! reductions {
    ($($name:ident($target:ident $(, $outer:ident)?; $combiner:ident): |$env:ident, $at:ident, $total:ident| $deliver:expr;)*) => {$(
        #[allow(non_snake_case, unused_variables)]
        impl<T: Type, Into: Gathering, $target: Term, $($outer: Term,)? $combiner: Term, Rest: Clauses, S: Site> Clauses
            for $name<T, Into, $target, $($outer,)? $combiner, Rest, S>
        {
            const CLAIMS: bool = Rest::CLAIMS;
            const REDUCES: bool = true;
            /// How many elements an array has.
            type Plan = (usize, Rest::Plan);
            type Partial<Types: Bindings> = (Into::Gathered<T::Domain<Types>>, Rest::Partial<Types>);

            #[dissolve]
            fn plan<R: Counting>(&self, rounds: R) -> Outcome<Self::Plan> {
                let Self($target, .., rest, _, _) = self;
                let elements: usize = if const { Into::IS_ARRAY } {
                    in_round!(R, rounds, 0, |env| $target.meaning(env, Surveyed(Locate)))?.layout.count()
                } else {
                    1
                };
                Ok((elements, rest.plan(rounds)?))
            }

            fn list<'a>(&'a self, plan: &'a Self::Plan, claims: &mut Vec<Sited<'a>>) {
                let Self(.., rest, _, _) = self;
                rest.list(&plan.1, claims);
            }

            #[dissolve]
            fn most_blocks((elements, others): &Self::Plan) -> usize {
                let own: usize = (GATHERED / (*elements).max(1)).clamp(FEWEST_BLOCKS, MOST_BLOCKS);
                Rest::most_blocks(others).min(if Into::IS_ARRAY { own } else { usize::MAX })
            }

            #[inline(always)]
            fn lanes<Types: Bindings>() -> usize {
                Into::lanes::<T::Domain<Types>>().max(Rest::lanes::<Types>())
            }

            #[dissolve]
            fn nothing<Types: Bindings, M: Meter>((elements, others): &Self::Plan, rounds: usize) -> Self::Partial<Types> {
                // Combining an identity is no work that the program asks for.
                let identity = if const { M::Measures::VALUE } { None } else { $combiner::FOLD.identity::<T::Domain<Types>>() };
                (Into::nothing(*elements, rounds, identity), Rest::nothing::<Types, M>(others, rounds))
            }

            #[dissolve]
            fn enter<Types: Bindings, E: Env>(
                &self,
                env: &E,
                (plan, (own, others)): (&Self::Plan, &Self::Partial<Types>),
                turn: Turn,
                body: impl Meaning,
            ) -> Outcome<()> {
                let Self(.., combiner, rest, site, _) = self;
                let collector = Into::collector(own, turn.lane, Closure(combiner, env), *site);
                rest.enter::<Types, E>(env, (&plan.1, others), turn, Applied(body, collector))
            }

            #[dissolve]
            fn deliver<Types: Bindings, E: Env>(&self, $env: &E, (own, others): Self::Partial<Types>) -> Outcome<()> {
                let Self($target, $($outer,)? $combiner, rest, ..) = self;
                for ($at, $total) in Into::totals::<T::Domain<Types>>(own) {
                    attempt!($deliver);
                }
                rest.deliver::<Types, E>($env, others)
            }
        }
    )*};
}

reductions! {
    Reduction(P; F): |env, at, total| if const { Into::IS_ARRAY } {
        P.meaning(env, Surveyed(Deliver::<T::Domain<Types>, _>(at, &total, Closure(F, env))))
    } else {
        combine::<T::Domain<Types>>(Closure(F, env), Closure(P, env), &total)
    };
    Rereduction(P, Outer; F): |env, at, total| if const { Into::IS_ARRAY } {
        execute(Applied(Applied(Closure(Outer, env), Copied(at as i64)), T::Domain::<Types>::hold(&total)))
    } else {
        execute(Applied(Closure(Outer, env), T::Domain::<Types>::hold(&total)))
    };
}
