//! The reductions of a parallel loop. Each block of rounds gathers its own contributions.

use super::arrays::{offset, out_of_range};
use super::grids::Locate;
use super::parallel_loops::{Clauses, Counting, LANES, Turn, in_round};
use super::vocabulary::*;
use crate::domain::{Access, Applied, Grid, Receiver, Survey, Surveyed, execute, read};
use crate::runtime::layout::{Layout, Portion};
use crate::runtime::overlap::Sited;
use crate::runtime::trusted::are_one;
use crate::terms::{InArray, InVariable, Reduction, Rereduction};
use crate::types::generic::Bindings;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeMap;
use std::mem::needs_drop;

/// About how many elements all the blocks may gather for one array, and the bounds on their number.
const GATHERED: usize = 1 << 20;
const FEWEST_BLOCKS: usize = 2;
const MOST_BLOCKS: usize = 64;
/// A block lists the elements that it has touched until they are this share of the array.
const SPARSE: usize = 64;

/// The running total of some contributions, if there has been one.
type Total<D> = Cell<Option<<D as Domain>::Value>>;

/// Runs `combiner` on a variable and a contribution.
#[dissolve]
fn combine<D: Domain>(
    combiner: impl Meaning,
    variable: impl Meaning,
    value: &D::Value,
) -> Outcome<()> {
    combiner.meet(Apply(variable, Apply(D::hold(value), COMMAND)))
}

#[dissolve]
fn add<D: Domain>(combiner: impl Meaning, total: &Total<D>, value: D::Value) -> Outcome<()> {
    let Some(mut so_far) = total.take() else {
        total.set(Some(value));
        return Ok(());
    };
    if const { D::IS_CHEAP } {
        // This cancels the store that `take` made.
        total.set(Some(so_far.clone()));
    }
    attempt!(combine::<D>(combiner, Place::<D>(Slot::new(&mut so_far)), &value));
    total.set(Some(so_far));
    Ok(())
}

/// How a block gathers the contributions to a variable, or to an array.
pub trait Gathering {
    const IS_ARRAY: bool;
    type Gathered<D: Domain>;

    fn lanes<D: Domain>() -> usize;
    fn nothing<D: Domain>(elements: usize) -> Self::Gathered<D>;

    #[inline(always)]
    fn is_primed<D: Domain>(_gathered: &Self::Gathered<D>) -> bool {
        true
    }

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
    fn nothing<D: Domain>(_: usize) -> Self::Gathered<D> {
        [const { Cell::new(None) }; LANES]
    }

    #[dissolve]
    fn is_primed<D: Domain>(totals: &Self::Gathered<D>) -> bool {
        let has_value = |total: &Total<D>| {
            let value: Option<D::Value> = total.take();
            let is_some: bool = value.is_some();
            total.set(value);
            is_some
        };
        Self::lanes::<D>() == 1 || totals.iter().all(has_value)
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

/// The totals for the elements of an array, in a list while they are few.
pub struct Table<D: Domain> {
    elements: usize,
    few: RefCell<BTreeMap<usize, D::Value>>,
    /// The one that was asked for last, which is out of the list meanwhile.
    latest: (Cell<usize>, Total<D>),
    all: OnceCell<Box<[Total<D>]>>,
}

impl Gathering for InArray {
    const IS_ARRAY: bool = true;
    type Gathered<D: Domain> = Table<D>;

    #[inline(always)]
    fn lanes<D: Domain>() -> usize {
        1
    }

    #[dissolve]
    fn nothing<D: Domain>(elements: usize) -> Table<D> {
        Table {
            elements,
            few: RefCell::default(),
            latest: Default::default(),
            all: OnceCell::new(),
        }
    }

    #[dissolve]
    fn collector<D: Domain, F: Meaning, S: Site>(
        table: &Table<D>,
        _: usize,
        combiner: F,
        site: S,
    ) -> impl Meaning {
        ToTable(table, combiner, site)
    }

    fn totals<D: Domain>(table: Table<D>) -> impl Iterator<Item = (usize, D::Value)> {
        table.put_back();
        let all = table.all.into_inner().unwrap_or_default().into_iter().enumerate();
        table
            .few
            .into_inner()
            .into_iter()
            .chain(all.filter_map(|(at, total)| Some((at, total.into_inner()?))))
    }
}

impl<D: Domain> Table<D> {
    #[dissolve]
    fn total(&self, position: i64, site: impl Site) -> Outcome<&Total<D>> {
        match self.all.get().and_then(|all| all.get(offset(position))) {
            Some(total) => Ok(total),
            None => self.one_of_few(position, &{ site }),
        }
    }

    fn put_back(&self) {
        self.few
            .borrow_mut()
            .extend(self.latest.1.take().map(|total| (self.latest.0.get(), total)));
    }

    #[cold]
    #[inline(never)]
    fn one_of_few(&self, position: i64, site: &dyn Located) -> Outcome<&Total<D>> {
        let at: usize = offset(position);
        if at >= self.elements {
            return Err(out_of_range(site, "index", position, self.elements));
        }
        self.put_back();
        if self.few.borrow().len() < self.elements / SPARSE {
            self.latest.0.set(at);
            self.latest.1.set(self.few.borrow_mut().remove(&at));
            return Ok(&self.latest.1);
        }
        let all: &[Total<D>] =
            self.all.get_or_init(|| (0..self.elements).map(|_| Cell::new(None)).collect());
        self.few.take().into_iter().for_each(|(at, total)| all[at].set(Some(total)));
        Ok(&all[at])
    }
}

/// The `acc τ` of a variable.
struct ToTotal<'a, D: Domain, F>(&'a Total<D>, F);

/// The `int -> acc τ` of an array, and the same once it has the position `P`.
struct ToTable<'a, D: Domain, F, S>(&'a Table<D>, F, S);
#[derive(Clone, Copy)]
struct ToElement<T, P>(T, P);

copy!([D: Domain, F: Copy] ToTotal<'_, D, F>, [D: Domain, F: Copy, S: Copy] ToTable<'_, D, F, S>);

macro_rules! collectors {
    ($([$($generics:tt)*] $collector:ty),*) => {$(
        impl<D: Domain, F: Meaning, $($generics)*> Meaning for $collector {
            #[dissolve]
            fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
                demand.procedure(self)
            }

            #[dissolve]
            fn is_quick(self) -> bool {
                !needs_drop::<D::Value>() && self.1.is_quick()
            }
        }
    )*};
}

collectors!([] ToTotal<'_, D, F>, [S: Site] ToTable<'_, D, F, S>);

impl<D: Domain, F: Meaning> Procedure for ToTotal<'_, D, F> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, contribution: A, rest: K) -> Outcome<K::Answer> {
        attempt!(add::<D>(self.1, self.0, attempt!(read::<D>(contribution))));
        rest.value::<Unit>(())
    }
}

impl<D: Domain, F: Meaning, S: Site> Procedure for ToTable<'_, D, F, S> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, position: A, rest: K) -> Outcome<K::Answer> {
        rest.procedure(ToElement(self, position))
    }
}

impl<D: Domain, F: Meaning, S: Site, P: Meaning> Procedure for ToElement<ToTable<'_, D, F, S>, P> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, contribution: A, rest: K) -> Outcome<K::Answer> {
        let Self(ToTable(table, combiner, site), position) = self;
        let value: D::Value = attempt!(read::<D>(contribution));
        let position: i64 = attempt!(position.meet(INT));
        attempt!(add::<D>(combiner, attempt!(table.total(position, site)), value));
        rest.value::<Unit>(())
    }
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
            fn nothing<Types: Bindings>((elements, others): &Self::Plan) -> Self::Partial<Types> {
                (Into::nothing(*elements), Rest::nothing::<Types>(others))
            }

            #[dissolve]
            fn is_primed<Types: Bindings>((own, others): &Self::Partial<Types>) -> bool {
                Into::is_primed(own) && Rest::is_primed::<Types>(others)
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
