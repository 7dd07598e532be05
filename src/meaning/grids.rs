//! Arrays of several dimensions, and the parts of any array.

use super::arrays::{as_int, filled, offset, shown};
use super::kernels::{MeetAt, is_trusted};
use super::subscripts::{Bounds, Subscripts, region};
use super::vocabulary::*;
use crate::domain::{Access, Grid, Receiver, Survey, Surveyed};
use crate::logic::Key;
use crate::runtime::claim::Placement;
use crate::runtime::layout::{Layout, Region};
use crate::terms::{Cell, Extent, NewGrid, Part, Serial};

impl<X: Name, T: Type, L: Subscripts, V: Term, Body: Term, S: Site> Term
    for NewGrid<X, T, L, V, Body, S>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let ((rows, _), (columns, _), (depth, _)) = self.0.bounds(env)?;
        let fill: ValueIn<T, E> = self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        E::Meter::step("new");
        let (mut values, layout) = allocated(&[rows, columns, depth][..L::COUNT], fill, &self.3)?;
        let grid: Grid<'_, DomainIn<T, E>> = Grid(Slots::new(&mut values), layout);
        self.2.meaning(&bind::<X, _, _>(grid, env), demand)
    }
}

#[inline]
fn allocated<T: Clone>(extents: &[i64], fill: T, site: &dyn Located) -> Outcome<(Vec<T>, Layout)> {
    let lens: [usize; 3] = [0, 1, 2].map(|axis| extents.get(axis).map_or(1, |it| offset(*it)));
    let planned: Option<(Layout, usize)> =
        Layout::by_rows(lens).filter(|_| extents.iter().all(|it| *it >= 0));
    planned
        .and_then(|(layout, count)| Some((filled(count.try_into().ok()?, fill)?, layout)))
        .ok_or_else(|| bad_extents(site, extents))
}

#[cold]
fn bad_extents(site: &dyn Located, extents: &[i64]) -> Stop {
    let extents: Vec<String> = extents.iter().copied().map(shown).collect();
    Stop::fault(FaultKind::Length, site, format_args!("an array of {}", extents.join(" by ")))
}

/// Say where the array is.
#[derive(Clone, Copy)]
pub(super) struct Locate;

impl Survey for Locate {
    type Answer = Placement;

    #[dissolve]
    fn survey<D: Domain, A: Access>(
        self,
        Grid(slots, layout): Grid<'_, D, A>,
    ) -> Outcome<Placement> {
        Ok(Placement { address: slots.address(), element_size: size_of::<D::Value>(), layout })
    }
}

/// Meet `K` with the element that the subscripts `L` select.
struct Element<L, S, K>(Bounds, S, K, PhantomData<L>);

/// Hand `R` the part that they select.
struct Narrow<L, S, R>(Bounds, S, R, PhantomData<L>);

copy!([L, S: Copy, K: Copy] Element<L, S, K>, [L, S: Copy, R: Copy] Narrow<L, S, R>);

impl<L: Subscripts, S: Site, K: Demand> Survey for Element<L, S, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn survey<D: Domain, A: Access>(
        self,
        Grid(slots, layout): Grid<'_, D, A>,
    ) -> Outcome<K::Answer> {
        let indices: [usize; 3] = attempt!(region::<L>(self.0, &layout, self.1)).from;
        A::offer_element::<D, K>(slots, layout.offset_at_rank(L::COUNT, indices), self.2)
    }
}

impl<P: Term, L: Subscripts, S: Site> Term for Cell<P, L, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let bounds: Bounds = attempt!(self.1.bounds(env));
        if const { is_trusted::<E, L>() } {
            return only_if!(
                is_trusted::<E, L>(),
                P::meaning::<E, _>,
                &self.0,
                env,
                Surveyed(MeetAt(bounds, L::COUNT, demand))
            );
        }
        self.0.meaning(env, Surveyed(Element::<L, S, K>(bounds, self.2, demand, PhantomData)))
    }
}

impl<P: Term, L: Subscripts, S: Site> Term for Serial<P, L, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let bounds: Bounds = attempt!(self.1.bounds(env));
        let layout: Layout = attempt!(self.0.meaning(env, Surveyed(Locate))).layout;
        let [i, j, k] = if const { is_trusted::<E, L>() } {
            [bounds.0.0 as usize, bounds.1.0 as usize, bounds.2.0 as usize]
        } else {
            attempt!(region::<L>(bounds, &layout, self.2)).from
        };
        let serial: usize =
            if const { L::COUNT == 1 } { i } else { (i * layout.lens[1] + j) * layout.lens[2] + k };
        demand.value::<Word<i64>>(serial as i64)
    }
}

impl<Rank: Key, P: Term, V: Term, S: Site> Term for Extent<Rank, P, V, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let axis: i64 = attempt!(self.1.meaning(env, Ordinal));
        let layout: Layout = attempt!(self.0.meaning(env, Surveyed(Locate))).layout;
        if offset(axis) >= Rank::VALUE {
            return Err(no_axis(&{ self.2 }, axis, Rank::VALUE));
        }
        demand.value::<Word<i64>>(as_int(layout.lens[offset(axis)]))
    }
}

#[cold]
#[inline(never)]
fn no_axis(site: &dyn Located, axis: i64, rank: usize) -> Stop {
    Stop::fault(FaultKind::Index, site, format_args!("axis {}, of {rank}", shown(axis)))
}

impl<L: Subscripts, S: Site, R: Receiver> Survey for Narrow<L, S, R> {
    type Answer = R::Answer;

    #[dissolve]
    fn survey<D: Domain, A: Access>(self, whole: Grid<'_, D, A>) -> Outcome<R::Answer> {
        let region: Region = attempt!(region::<L>(self.0, &whole.1, self.1));
        let part: Grid<'_, D, A> = whole.narrowed(whole.1.portion(&region, L::KEPT));
        part.hand_over::<L, R>(self.2)
    }
}

/// The scope of the name `X`, and the demand on it.
struct Scope<X, Body, K>(Body, K, PhantomData<X>);

copy!([X, Body: Copy, K: Copy] Scope<X, Body, K>);

impl<X: Name, Body: Term, E: Env, K: Demand> Receiver for Scope<X, Closure<'_, Body, E>, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn receive(self, part: impl Meaning) -> Outcome<K::Answer> {
        let Self(Closure(body, env), demand, _) = self;
        body.meaning(&bind::<X, _, _>(part, env), demand)
    }
}

impl<X: Name, P: Term, L: Subscripts, Body: Term, S: Site> Term for Part<X, P, L, Body, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let scope: Scope<X, _, K> = Scope(Closure(&self.2, env), demand, PhantomData);
        let narrow: Narrow<L, S, _> =
            Narrow(attempt!(self.1.bounds(env)), self.3, scope, PhantomData);
        self.0.meaning(env, Surveyed(narrow))
    }
}
