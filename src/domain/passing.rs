//! How an argument crosses an indirect call.

use super::array::{Access, Elements, as_parameter};
use super::foresight::Parcel;
use super::scalar::SlotOf;
use super::{Demand, Domain, Indirect, Meaning, Place, with_value_of};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Family, ReadOnly, Slots, recast};
use std::marker::PhantomData;

pub trait Convention: Sized + 'static {
    /// What the callee gets.
    type Handle<'h>: Meaning;

    fn pass<A: Meaning, C: Caller<Self>>(argument: A, caller: C) -> Outcome<C::Answer>;
}

/// An argument that is ready to be handed over.
pub trait Prepared<C: Convention>: Copy {
    fn handle(&self) -> C::Handle<'_>;
}

/// The rest of a call, once one argument is ready.
pub trait Caller<C: Convention>: Copy {
    type Answer: 'static;

    fn proceed(self, argument: impl Prepared<C>) -> Outcome<Self::Answer>;
}

/// The general case: the argument runs at each use.
pub type ByName<D> = fn(D);

impl<D: Domain> Convention for ByName<D> {
    type Handle<'h> = Indirect<'h, D>;

    #[inline(always)]
    fn pass<A: Meaning, C: Caller<Self>>(argument: A, caller: C) -> Outcome<C::Answer> {
        caller.proceed(argument)
    }
}

impl<D: Domain, A: Meaning> Prepared<ByName<D>> for A {
    #[dissolve]
    fn handle(&self) -> Indirect<'_, D> {
        Indirect::to(self)
    }
}

/// For a `val` parameter, which the callee would evaluate first anyway.
pub type ByValue<D> = (D,);

impl<D: Domain> Convention for ByValue<D> {
    type Handle<'h> = D::Held<'h>;

    #[dissolve]
    fn pass<A: Meaning, C: Caller<Self>>(argument: A, caller: C) -> Outcome<C::Answer> {
        with_value_of!(D, argument, |value| caller.proceed(value))
    }
}

impl<D: Domain> Prepared<ByValue<D>> for &D::Value {
    #[inline(always)]
    fn handle(&self) -> D::Held<'_> {
        D::hold(self)
    }
}

/// For a `var` or `acc` parameter of domain `D` over data `T`: an address where there is one.
pub struct ByPlace<D, T>(PhantomData<(D, T)>);

/// Each variant is one word, so that it is passed in registers.
pub enum Location<'h, D: Domain, T: Domain> {
    Plain(Place<'h, T>),
    Computed(&'h Indirect<'h, D>),
}

copy!([D: Domain, T: Domain] Location<'_, D, T>);

struct LocationOf<D, T>(PhantomData<(D, T)>);

impl<D: Domain, T: Domain> Family for LocationOf<D, T> {
    type Of<'a> = Location<'a, D, T>;
}

impl<D: Domain, T: Domain> Convention for ByPlace<D, T> {
    type Handle<'h> = Location<'h, D, T>;

    #[dissolve]
    fn pass<A: Meaning, C: Caller<Self>>(argument: A, caller: C) -> Outcome<C::Answer> {
        let phrase: Indirect<'_, D>;
        // Taking it apart and building it again would keep its environment in memory.
        caller.proceed(if let Some(location) = argument.direct::<LocationOf<D, T>>() {
            location
        } else if let Some(slot) = argument.direct::<SlotOf<T::Value>>() {
            Location::Plain(Place(slot))
        } else {
            phrase = Indirect::to(&argument);
            Location::Computed(&phrase)
        })
    }
}

impl<D: Domain, T: Domain> Prepared<ByPlace<D, T>> for Location<'_, D, T> {
    #[inline(always)]
    fn handle(&self) -> Location<'_, D, T> {
        *self
    }
}

/// Tells the optimiser to keep its registers for the other path.
#[cold]
#[inline]
pub fn seldom() {}

impl<D: Domain, T: Domain> Meaning for Location<'_, D, T> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        match self {
            Self::Plain(place) => place.meet(demand),
            Self::Computed(phrase) => {
                seldom();
                phrase.meet(demand)
            }
        }
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        if let Self::Plain(place) = self { Some(place) } else { None }
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        matches!(self, Self::Plain(place) if place.is_quick())
    }

    #[dissolve]
    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        match recast::<LocationOf<D, T>, F>(self) {
            Ok(itself) => Some(itself),
            Err(Location::Plain(place)) => place.direct::<F>(),
            Err(Location::Computed(phrase)) => phrase.direct::<F>(),
        }
    }
}

/// For an array or a view, which by rule 8 never depends on the state.
pub struct BySlice<T, A>(PhantomData<(T, A)>);

struct Lend<T, A, C>(C, PhantomData<(T, A)>);

copy!([T, A, C: Copy] Lend<T, A, C>);

impl<T: Domain, A: Access> Convention for BySlice<T, A> {
    type Handle<'h> = Elements<'h, T, A>;

    #[dissolve]
    fn pass<M: Meaning, C: Caller<Self>>(argument: M, caller: C) -> Outcome<C::Answer> {
        argument.meet(Lend::<T, A, C>(caller, PhantomData))
    }
}

impl<T: Domain, A: Access> Prepared<BySlice<T, A>> for Elements<'_, T, A> {
    #[inline(always)]
    fn handle(&self) -> Elements<'_, T, A> {
        Elements(self.0)
    }
}

impl<T: Domain, A: Access, C: Caller<BySlice<T, A>>> Demand for Lend<T, A, C> {
    type Answer = C::Answer;

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<C::Answer> {
        self.0.proceed(Elements::<T, A>(as_parameter(A::of_array(slots))))
    }

    #[dissolve]
    fn view<D: Domain>(self, slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<C::Answer> {
        self.0.proceed(Elements::<T, A>(as_parameter(A::of_view(slots))))
    }
}
