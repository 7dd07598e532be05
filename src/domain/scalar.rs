//! Ground domains, constants and variables.

use super::borrow::Scope;
use super::foresight::Parcel;
use super::indirect::Mailbox;
use super::{Demand, Domain, Meaning, Port, Reach, borrow, ill_typed, read};
use crate::data::Data;
use crate::logic::{Key, True};
use crate::number::Wide;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Code, Family, Plain, Slot, recast};
use std::marker::PhantomData;
use std::mem::needs_drop;

/// Values that fit a register, and so are held by copy.
pub type Word<T> = [T; 1];

/// Any other Rust values.
pub struct Object<T>(PhantomData<T>);

/// Commands, and the type `()`.
pub type Unit = Word<()>;

/// The items of a [`Domain`] whose only request is for the whole value.
macro_rules! ground {
    () => {
        type Request<'r> = ();
        type Reply = Self::Value;
        type IsData = $crate::logic::True;
        type IsStrict = $crate::logic::True;
        type Tied<Skips: $crate::logic::Key, Whole: Domain> = Self;
        const ASKS_ONCE: bool = true;

        #[dissolve]
        fn again<'r>((): &Self::Request<'r>) -> Self::Request<'r> {}

        #[inline(always)]
        fn serve<M: Meaning>(meaning: M, (): ()) -> Outcome<Self::Value> {
            read::<Self>(meaning)
        }

        #[inline(always)]
        fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
            demand.value::<Self>(attempt!(port.send(())))
        }
    };
}

/// The items of a [`Domain`] whose constants are held by reference.
macro_rules! held_by_reference {
    () => {
        type Held<'a> = $crate::domain::Stored<'a, Self>;

        #[inline(always)]
        fn hold(value: &Self::Value) -> Self::Held<'_> {
            $crate::domain::Stored(value)
        }
    };
}

/// The items of a [`Domain`] that has no stored values.
macro_rules! not_data {
    () => {
        type Value = ();
        type IsData = $crate::logic::False;
        type IsStrict = $crate::logic::False;
        type Tied<Skips: $crate::logic::Key, Whole: Domain> = Self;
        $crate::domain::held_by_reference!();
    };
}

pub(crate) use {ground, held_by_reference, not_data};

impl<T: Plain> Domain for Word<T> {
    type Value = T;
    type Held<'a> = Copied<T>;
    const CODE: Code<T> = T::CODE;
    ground!();

    fn shown(value: &T, _: usize) -> String {
        format!("{value:?}")
    }

    #[inline(always)]
    fn hold(value: &T) -> Copied<T> {
        Copied(*value)
    }

    #[dissolve]
    fn initial() -> T {
        T::default()
    }
}

impl<T: Data> Domain for Object<T> {
    type Value = T;
    const CODE: Code<T> = T::__CODE;
    /// For a loan, or else for the value.
    type Request<'r> = Option<Scope<'r, T, ()>>;
    type Reply = Option<T>;
    type IsData = True;
    type IsStrict = True;
    type Tied<Skips: Key, Whole: Domain> = Self;
    held_by_reference!();

    #[dissolve]
    fn serve<M: Meaning>(meaning: M, request: Self::Request<'_>) -> Outcome<Option<T>> {
        match request {
            Some(scope) if const { !Self::IS_CHEAP } => {
                borrow::<Self, ()>(meaning, scope).map(|()| None)
            }
            _ => Ok(Some(attempt!(read::<Self>(meaning)))),
        }
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        if const { Self::IS_CHEAP || K::OWNS } {
            let Some(value) = attempt!(port.send(None)) else { ill_typed() };
            return demand.value::<Self>(value);
        }
        Mailbox::collect(|answer| {
            port.send(Some(&|lent| answer.relay(|| demand.borrowed::<Self>(lent)))).map(drop)
        })
    }

    #[dissolve]
    fn ordinal(integer: &T) -> i64 {
        let Some(Wide::Integer(whole)) = T::__widened(integer) else { ill_typed() };
        whole.min(i64::MAX.into()) as i64
    }

    fn shown(value: &T, _: usize) -> String {
        T::__shown(value)
    }

    #[dissolve]
    fn initial() -> T {
        T::default()
    }
}

/// Values that are no [`Data`], but have no parts: `dynamic`s.
pub struct Opaque<T>(PhantomData<T>);

impl<T: Clone + Default + Send + Sync + 'static> Domain for Opaque<T> {
    type Value = T;
    ground!();
    held_by_reference!();

    #[dissolve]
    fn initial() -> T {
        T::default()
    }
}

/// A constant held by copy.
#[derive(Clone, Copy)]
pub struct Copied<T>(pub T);

/// A constant held by reference.
pub struct Stored<'a, D: Domain>(pub &'a D::Value);

/// A variable.
pub struct Place<'a, D: Domain>(pub Slot<'a, D::Value>);

copy!([D: Domain] Stored<'_, D>, [D: Domain] Place<'_, D>);

impl<T: Plain> Meaning for Copied<T> {
    const IS_FLAT: bool = true;

    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.value::<Word<T>>(self.0)
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        self
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        true
    }
}

impl<D: Domain> Meaning for Stored<'_, D> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.borrowed::<D>(self.0)
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        self
    }

    #[dissolve]
    fn constant<'a, R: Reach>(self) -> Option<&'a R::Part>
    where
        Self: 'a,
    {
        R::reach::<D>(self.0)
    }

    /// A value that owns memory, such as a big integer, may be of any size.
    #[dissolve]
    fn is_quick(self) -> bool {
        !needs_drop::<D::Value>()
    }
}

pub(super) struct SlotOf<T>(PhantomData<T>);

impl<T: 'static> Family for SlotOf<T> {
    type Of<'a> = Slot<'a, T>;
}

impl<D: Domain> Meaning for Place<'_, D> {
    const IS_FLAT: bool = D::IS_CHEAP;

    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.variable::<D>(self.0)
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        self
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        !needs_drop::<D::Value>()
    }

    #[dissolve]
    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        recast::<SlotOf<D::Value>, F>(self.0).ok()
    }
}
