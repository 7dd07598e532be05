//! The domain of arrays and views.

use super::indirect::Mailbox;
use super::passing::{BySlice, Caller, Convention, Prepared};
use super::scalar::not_data;
use super::{Demand, Domain, Meaning, Port};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Family, Slots};
use std::marker::PhantomData;
use std::mem::needs_drop;

pub struct Sequence<T>(PhantomData<T>);

pub struct Elements<'a, T: Domain>(pub Slots<'a, T::Value>);

copy!([T: Domain] Elements<'_, T>);

pub(super) struct SlotsOf<T>(PhantomData<T>);

impl<T: 'static> Family for SlotsOf<T> {
    type Of<'a> = Slots<'a, T>;
}

impl<T: Domain> Meaning for Elements<'_, T> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.elements::<T>(self.0)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        !needs_drop::<T::Value>()
    }
}

type Callback<'r, T> = &'r dyn Fn(Elements<'_, T>) -> Outcome<()>;

impl<T: Domain> Caller<BySlice<T>> for Callback<'_, T> {
    type Answer = ();

    #[dissolve]
    fn proceed(self, array: impl Prepared<BySlice<T>>) -> Outcome<()> {
        self(array.handle())
    }
}

impl<T: Domain> Domain for Sequence<T> {
    type Request<'r> = Callback<'r, T>;
    type Reply = ();
    not_data!();

    #[dissolve]
    fn serve<M: Meaning>(array: M, callback: Callback<'_, T>) -> Outcome<()> {
        BySlice::<T>::pass(array, callback)
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        Mailbox::collect(|answer| port.send(&|array| answer.post(array.meet(demand))))
    }
}
