//! Arrays of two and three dimensions, and the parts of any array.

use super::array::{Access, Elements, as_parameter};
use super::foresight::{ArrayParcel, Parcel};
use super::passing::{Caller, Convention, Prepared};
use super::{Demand, Domain, Meaning, ill_typed};
use crate::runtime::layout::{Layout, Portion};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{ReadOnly, Slots, Writable};
use std::marker::PhantomData;

/// The slots run from its first element to its last. Those between its rows may be another's.
pub struct Grid<'a, T: Domain, A = Writable>(pub Slots<'a, T::Value, A>, pub Layout);

copy!([T: Domain, A] Grid<'_, T, A>);

impl<T: Domain, A: Access> Meaning for Grid<'_, T, A> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        A::offer_grid(self, demand)
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        ArrayParcel::<Self, T>::new(self, self.0)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        Elements::<T, A>(self.0).is_quick()
    }
}

/// What goes on with an element or a part, once that is found.
pub trait Receiver: Copy {
    type Answer: 'static;

    fn receive(self, found: impl Meaning) -> Outcome<Self::Answer>;
}

impl<'a, T: Domain, A: Access> Grid<'a, T, A> {
    #[dissolve]
    pub fn read_only(self) -> Grid<'a, T, ReadOnly> {
        Grid(A::read_only(self.0), self.1)
    }

    /// The slots of a portion of it.
    #[dissolve]
    pub fn narrowed(self, Portion { start, layout }: Portion) -> Self {
        let Some((_, rest)) = self.0.split(start) else { ill_typed() };
        Self(rest.prefix(layout.span()), layout)
    }

    /// Hands a narrowed grid to a receiver, as what it is at the rank of `Of`.
    #[dissolve]
    pub fn hand_over<Of: Ranked, R: Receiver>(self, receiver: R) -> Outcome<R::Answer> {
        if const { Of::RANK == 0 } {
            only_if!(Of::RANK == 0, A::hand_element::<T, R>, self.0, receiver)
        } else if const { Of::RANK == 1 } {
            only_if!(Of::RANK == 1, R::receive, receiver, Elements::<T, A>(self.0))
        } else {
            only_if!(Of::RANK > 1, R::receive, receiver, self)
        }
    }
}

/// What selects a part with this many dimensions.
pub trait Ranked {
    const RANK: usize;
}

/// What is to be done with an array of any number of dimensions.
pub trait Survey: Copy {
    type Answer: 'static;

    fn survey<D: Domain, A: Access>(self, grid: Grid<'_, D, A>) -> Outcome<Self::Answer>;

    /// See [`Demand::show_element`].
    #[dissolve]
    fn show_element(
        self,
        _array: impl Meaning,
        _observer: impl Demand<Answer = ()>,
    ) -> Outcome<()> {
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub struct Surveyed<S>(pub S);

impl<S: Survey> Demand for Surveyed<S> {
    type Answer = S::Answer;

    #[dissolve]
    fn show_element(self, array: impl Meaning, observer: impl Demand<Answer = ()>) -> Outcome<()> {
        self.0.show_element(array, observer)
    }

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<S::Answer> {
        self.0.survey(Grid::<D>(slots, Layout::line(slots.len())))
    }

    #[dissolve]
    fn view<D: Domain>(self, slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<S::Answer> {
        self.0.survey(Grid::<D, _>(slots, Layout::line(slots.len())))
    }

    #[dissolve]
    fn items<D: Domain>(self, items: &[D::Value]) -> Outcome<S::Answer> {
        self.view::<D>(Slots::of(items))
    }

    #[inline(always)]
    fn grid<D: Domain>(self, grid: Grid<'_, D>) -> Outcome<S::Answer> {
        self.0.survey(grid)
    }

    #[inline(always)]
    fn grid_view<D: Domain>(self, grid: Grid<'_, D, ReadOnly>) -> Outcome<S::Answer> {
        self.0.survey(grid)
    }
}

/// For an array or a view of several dimensions.
pub struct ByGrid<T, A>(PhantomData<(T, A)>);

struct Lend<T, A, C>(C, PhantomData<(T, A)>);

copy!([T, A, C: Copy] Lend<T, A, C>);

impl<T: Domain, A: Access> Convention for ByGrid<T, A> {
    type Handle<'h> = Grid<'h, T, A>;

    #[dissolve]
    fn pass<M: Meaning, C: Caller<Self>>(argument: M, caller: C) -> Outcome<C::Answer> {
        argument.meet(Lend::<T, A, C>(caller, PhantomData))
    }
}

impl<T: Domain, A: Access> Prepared<ByGrid<T, A>> for Grid<'_, T, A> {
    #[inline(always)]
    fn handle(&self) -> Grid<'_, T, A> {
        *self
    }
}

impl<T: Domain, A: Access, C: Caller<ByGrid<T, A>>> Demand for Lend<T, A, C> {
    type Answer = C::Answer;

    #[dissolve]
    fn grid<D: Domain>(self, grid: Grid<'_, D>) -> Outcome<C::Answer> {
        self.0.proceed(Grid::<T, A>(as_parameter(A::of_array(grid.0)), grid.1))
    }

    #[dissolve]
    fn grid_view<D: Domain>(self, grid: Grid<'_, D, ReadOnly>) -> Outcome<C::Answer> {
        self.0.proceed(Grid::<T, A>(as_parameter(A::of_view(grid.0)), grid.1))
    }
}
