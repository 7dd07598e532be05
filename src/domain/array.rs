//! The domains of arrays and views.

use super::foresight::{ArrayParcel, Parcel};
use super::indirect::Mailbox;
use super::passing::{BySlice, Caller, Convention, Prepared};
use super::scalar::not_data;
use super::{Apply, Demand, Domain, Grid, Meaning, Place, Port, Receiver, ill_typed};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Family, ReadOnly, Slots, Writable, recast};
use std::marker::PhantomData;
use std::mem::needs_drop;

/// Phrases that never depend on the state, and so can be found once and handed over as `C` has it.
pub struct Fixed<C>(PhantomData<C>);

/// Arrays of `T` if `A` is [`Writable`], and views if it is [`ReadOnly`].
pub type Sequence<T, A> = Fixed<BySlice<T, A>>;

pub struct Elements<'a, T: Domain, A = Writable>(pub Slots<'a, T::Value, A>);

copy!([T: Domain, A] Elements<'_, T, A>);

/// What may be done with the elements.
pub trait Access: Sized + 'static {
    const IS_WRITABLE: bool;

    fn offer<D: Domain, K: Demand>(
        slots: Slots<'_, D::Value, Self>,
        demand: K,
    ) -> Outcome<K::Answer>;
    fn offer_grid<D: Domain, K: Demand>(grid: Grid<'_, D, Self>, demand: K) -> Outcome<K::Answer>;
    /// Offers the element at an offset that is in range.
    fn offer_element<D: Domain, K: Demand>(
        slots: Slots<'_, D::Value, Self>,
        offset: usize,
        demand: K,
    ) -> Outcome<K::Answer>;
    /// Hands over the first element: the variable, or a copy of the value.
    fn hand_element<D: Domain, R: Receiver>(
        slots: Slots<'_, D::Value, Self>,
        receiver: R,
    ) -> Outcome<R::Answer>;
    fn read_only<T>(slots: Slots<'_, T, Self>) -> Slots<'_, T, ReadOnly>;
    fn of_array<T>(slots: Slots<'_, T, Writable>) -> Slots<'_, T, Self>;
    fn of_view<T>(slots: Slots<'_, T, ReadOnly>) -> Slots<'_, T, Self>;
}

impl Access for Writable {
    const IS_WRITABLE: bool = true;

    #[inline(always)]
    fn offer<D: Domain, K: Demand>(slots: Slots<'_, D::Value>, demand: K) -> Outcome<K::Answer> {
        demand.array::<D>(slots)
    }

    #[inline(always)]
    fn offer_grid<D: Domain, K: Demand>(grid: Grid<'_, D>, demand: K) -> Outcome<K::Answer> {
        demand.grid(grid)
    }

    #[inline(always)]
    fn offer_element<D: Domain, K: Demand>(
        slots: Slots<'_, D::Value>,
        offset: usize,
        demand: K,
    ) -> Outcome<K::Answer> {
        let Some(slot) = slots.at(offset) else { ill_typed() };
        demand.variable::<D>(slot)
    }

    #[dissolve]
    fn hand_element<D: Domain, R: Receiver>(
        slots: Slots<'_, D::Value>,
        receiver: R,
    ) -> Outcome<R::Answer> {
        let Some(slot) = slots.at(0) else { ill_typed() };
        receiver.receive(Place::<D>(slot))
    }

    #[dissolve]
    fn read_only<T>(slots: Slots<'_, T>) -> Slots<'_, T, ReadOnly> {
        slots.read_only()
    }

    #[dissolve]
    fn of_array<T>(slots: Slots<'_, T>) -> Slots<'_, T> {
        slots
    }

    fn of_view<T>(_: Slots<'_, T, ReadOnly>) -> Slots<'_, T> {
        ill_typed()
    }
}

impl Access for ReadOnly {
    const IS_WRITABLE: bool = false;

    #[inline(always)]
    fn offer<D: Domain, K: Demand>(
        slots: Slots<'_, D::Value, Self>,
        demand: K,
    ) -> Outcome<K::Answer> {
        demand.view::<D>(slots)
    }

    #[inline(always)]
    fn offer_grid<D: Domain, K: Demand>(grid: Grid<'_, D, Self>, demand: K) -> Outcome<K::Answer> {
        demand.grid_view(grid)
    }

    /// It borrows that element alone, since other threads may be writing those between the rows.
    #[inline(always)]
    fn offer_element<D: Domain, K: Demand>(
        slots: Slots<'_, D::Value, Self>,
        offset: usize,
        demand: K,
    ) -> Outcome<K::Answer> {
        let Some(element) = slots.lend(offset) else { ill_typed() };
        demand.borrowed::<D>(element)
    }

    #[dissolve]
    fn hand_element<D: Domain, R: Receiver>(
        slots: Slots<'_, D::Value, Self>,
        receiver: R,
    ) -> Outcome<R::Answer> {
        let Some(copy) = slots.get(0) else { ill_typed() };
        receiver.receive(D::hold(&copy))
    }

    #[dissolve]
    fn read_only<T>(slots: Slots<'_, T, Self>) -> Slots<'_, T, Self> {
        slots
    }

    #[dissolve]
    fn of_array<T>(slots: Slots<'_, T>) -> Slots<'_, T, Self> {
        slots.read_only()
    }

    #[dissolve]
    fn of_view<T>(slots: Slots<'_, T, Self>) -> Slots<'_, T, Self> {
        slots
    }
}

struct SlotsOf<T, A>(PhantomData<(T, A)>);

impl<T: 'static, A: 'static> Family for SlotsOf<T, A> {
    type Of<'a> = Slots<'a, T, A>;
}

/// The slots of an argument, as those of its parameter. The rules make the two types one.
#[dissolve]
pub(super) fn as_parameter<Given: 'static, Wanted: 'static, A: Access>(
    slots: Slots<'_, Given, A>,
) -> Slots<'_, Wanted, A> {
    let Ok(slots) = recast::<SlotsOf<Given, A>, SlotsOf<Wanted, A>>(slots) else { ill_typed() };
    slots
}

impl<T: Domain, A: Access> Meaning for Elements<'_, T, A> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        A::offer::<T, K>(self.0, demand)
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        ArrayParcel::<Self, T>::new(self, self.0)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        !needs_drop::<T::Value>()
    }
}

pub struct Callback<'r, C: Convention>(&'r dyn Fn(C::Handle<'_>) -> Outcome<()>);

copy!([C: Convention] Callback<'_, C>);

impl<C: Convention> Caller<C> for Callback<'_, C> {
    type Answer = ();

    #[dissolve]
    fn proceed(self, array: impl Prepared<C>) -> Outcome<()> {
        self.0(array.handle())
    }
}

/// A procedure, and the demand on its result, waiting for the argument to be prepared.
#[derive(Clone, Copy)]
pub struct Call<P, K>(pub P, pub K);

impl<C: Convention, P: Meaning, K: Demand> Caller<C> for Call<P, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn proceed(self, argument: impl Prepared<C>) -> Outcome<K::Answer> {
        self.0.meet(Apply(argument.handle(), self.1))
    }
}

impl<C: Convention> Domain for Fixed<C> {
    type Request<'r> = Callback<'r, C>;
    type Reply = ();
    not_data!();

    #[dissolve]
    fn serve<M: Meaning>(array: M, callback: Callback<'_, C>) -> Outcome<()> {
        C::pass(array, callback)
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        Mailbox::collect(|answer| port.send(Callback(&|array| answer.relay(|| array.meet(demand)))))
    }

    /// An indirect call takes the elements, so every call finds them first.
    #[dissolve]
    fn supply<P: Meaning, M: Meaning, K: Demand>(
        procedure: P,
        array: M,
        demand: K,
    ) -> Outcome<K::Answer> {
        C::pass(array, Call(procedure, demand))
    }
}
