//! The domains of arrays and views.

use super::indirect::Mailbox;
use super::passing::{BySlice, Caller, Convention, Prepared};
use super::scalar::not_data;
use super::{Apply, Demand, Domain, Meaning, Port, ill_typed};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Family, ReadOnly, Slots, Writable};
use std::marker::PhantomData;
use std::mem::needs_drop;

/// Arrays of `T` if `A` is [`Writable`], and views if it is [`ReadOnly`].
pub struct Sequence<T, A>(PhantomData<(T, A)>);

pub struct Elements<'a, T: Domain, A = Writable>(pub Slots<'a, T::Value, A>);

copy!([T: Domain, A] Elements<'_, T, A>);

/// What may be done with the elements.
pub trait Access: Sized + 'static {
    fn offer<D: Domain, K: Demand>(
        slots: Slots<'_, D::Value, Self>,
        demand: K,
    ) -> Outcome<K::Answer>;
    fn of_array<T>(slots: Slots<'_, T, Writable>) -> Slots<'_, T, Self>;
    fn of_view<T>(slots: Slots<'_, T, ReadOnly>) -> Slots<'_, T, Self>;
}

impl Access for Writable {
    #[inline(always)]
    fn offer<D: Domain, K: Demand>(slots: Slots<'_, D::Value>, demand: K) -> Outcome<K::Answer> {
        demand.array::<D>(slots)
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
    #[inline(always)]
    fn offer<D: Domain, K: Demand>(
        slots: Slots<'_, D::Value, Self>,
        demand: K,
    ) -> Outcome<K::Answer> {
        demand.view::<D>(slots)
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

pub(super) struct SlotsOf<T, A>(PhantomData<(T, A)>);

impl<T: 'static, A: 'static> Family for SlotsOf<T, A> {
    type Of<'a> = Slots<'a, T, A>;
}

impl<T: Domain, A: Access> Meaning for Elements<'_, T, A> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        A::offer::<T, K>(self.0, demand)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        !needs_drop::<T::Value>()
    }
}

type Callback<'r, T, A> = &'r dyn Fn(Elements<'_, T, A>) -> Outcome<()>;

impl<T: Domain, A: Access> Caller<BySlice<T, A>> for Callback<'_, T, A> {
    type Answer = ();

    #[dissolve]
    fn proceed(self, array: impl Prepared<BySlice<T, A>>) -> Outcome<()> {
        self(array.handle())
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

impl<T: Domain, A: Access> Domain for Sequence<T, A> {
    type Request<'r> = Callback<'r, T, A>;
    type Reply = ();
    not_data!();

    #[dissolve]
    fn serve<M: Meaning>(array: M, callback: Callback<'_, T, A>) -> Outcome<()> {
        BySlice::<T, A>::pass(array, callback)
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        Mailbox::collect(|answer| port.send(&|array| answer.relay(|| array.meet(demand))))
    }

    /// An indirect call takes the elements, so every call finds them first.
    #[dissolve]
    fn supply<P: Meaning, M: Meaning, K: Demand>(
        procedure: P,
        array: M,
        demand: K,
    ) -> Outcome<K::Answer> {
        BySlice::<T, A>::pass(array, Call(procedure, demand))
    }
}
