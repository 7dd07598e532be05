//! The domain in which a Rust struct or enum has parts.

use super::{Case, Derived, Enum, Inside, Member, Struct};
use crate::domain::{
    Demand, Domain, Meaning, Port, Reach, Read, Select, cast_mut, ground, held_by_reference,
    ill_typed, read,
};
use crate::label::{Label, SameLabel};
use crate::logic::Bool;
use crate::runtime::stop::Outcome;
use crate::types::Native;
use std::marker::PhantomData;

/// The parts of a `T` that a layout lists.
pub trait Parts<T>: Sized {
    fn open<K: Demand>(value: &T, demand: K) -> Outcome<K::Answer>;

    fn field_mut<L: Label, V: 'static>(_value: &mut T) -> &mut V {
        ill_typed()
    }

    #[dissolve]
    fn part<L: Label, R: Reach>(_value: &T) -> Option<&R::Part> {
        None
    }

    fn fill(_value: &mut T, _record: impl Meaning) -> Outcome<()> {
        Ok(())
    }

    fn make<L: Label>(_payload: impl Meaning) -> Outcome<T> {
        ill_typed()
    }
}

/// The fields of a struct that are still to be looked at.
struct Fields<'a, T, Layout>(&'a T, PhantomData<Layout>);

copy!([T, Layout] Fields<'_, T, Layout>);

impl<T, Layout: Parts<T>> Meaning for Fields<'_, T, Layout> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        Layout::open(self.0, demand)
    }
}

impl<T> Parts<T> for Struct<()> {
    #[dissolve]
    fn open<K: Demand>(_: &T, demand: K) -> Outcome<K::Answer> {
        demand.value::<()>(frunk_core::hlist::HNil)
    }
}

impl<T> Parts<T> for Enum<()> {
    fn open<K: Demand>(_: &T, _: K) -> Outcome<K::Answer> {
        ill_typed()
    }
}

type DomainOf<T> = <T as Native>::Domain;

impl<T: Member<L>, L: Label, Rest> Parts<T> for Struct<(L, Rest)>
where
    Struct<Rest>: Parts<T>,
{
    #[dissolve]
    fn open<K: Demand>(value: &T, demand: K) -> Outcome<K::Answer> {
        let others: Fields<'_, T, Struct<Rest>> = Fields(value, PhantomData);
        demand.field::<L, _, _>(DomainOf::<T::Of>::hold(value.get()), others)
    }

    #[dissolve]
    fn field_mut<Wanted: Label, V: 'static>(value: &mut T) -> &mut V {
        if const { SameLabel::<L, Wanted>::VALUE } {
            let Ok(field) = cast_mut(value.get_mut()) else { ill_typed() };
            field
        } else {
            Struct::<Rest>::field_mut::<Wanted, V>(value)
        }
    }

    #[dissolve]
    fn part<Wanted: Label, R: Reach>(value: &T) -> Option<&R::Part> {
        if const { SameLabel::<L, Wanted>::VALUE } {
            R::reach::<DomainOf<T::Of>>(value.get())
        } else {
            Struct::<Rest>::part::<Wanted, R>(value)
        }
    }

    #[dissolve]
    fn fill(value: &mut T, record: impl Meaning) -> Outcome<()> {
        *value.get_mut() =
            record.meet(Select::<L, _>(Read::<DomainOf<T::Of>>(PhantomData), PhantomData))?;
        Struct::<Rest>::fill(value, record)
    }
}

impl<T: Case<L>, L: Label, Rest> Parts<T> for Enum<(L, Rest)>
where
    Enum<Rest>: Parts<T>,
{
    #[dissolve]
    fn open<K: Demand>(value: &T, demand: K) -> Outcome<K::Answer> {
        match value.payload() {
            Some(payload) => demand.variant::<L, _>(DomainOf::<T::Of>::hold(payload)),
            None => Enum::<Rest>::open(value, demand),
        }
    }

    #[dissolve]
    fn part<Wanted: Label, R: Reach>(value: &T) -> Option<&R::Part> {
        if const { SameLabel::<L, Wanted>::VALUE } {
            R::reach::<DomainOf<T::Of>>(value.payload()?)
        } else {
            Enum::<Rest>::part::<Wanted, R>(value)
        }
    }

    #[dissolve]
    fn make<Found: Label>(payload: impl Meaning) -> Outcome<T> {
        if const { SameLabel::<L, Found>::VALUE } {
            Ok(T::with(read::<DomainOf<T::Of>>(payload)?))
        } else {
            Enum::<Rest>::make::<Found>(payload)
        }
    }
}

/// The values of a Rust type, with their parts in sight.
impl<T: Derived> Domain for Inside<T> {
    type Value = T;
    ground!();
    held_by_reference!();

    #[dissolve]
    fn open<K: Demand>(value: &T, demand: K) -> Outcome<K::Answer> {
        T::Layout::open(value, demand)
    }

    #[dissolve]
    fn field_mut<L: Label, V: 'static>(value: &mut T) -> &mut V {
        T::Layout::field_mut::<L, V>(value)
    }

    #[dissolve]
    fn part<L: Label, R: Reach>(value: &T) -> Option<&R::Part> {
        T::Layout::part::<L, R>(value)
    }

    #[dissolve]
    fn from_record<M: Meaning>(record: M) -> Outcome<T> {
        let mut value: T = T::default();
        T::Layout::fill(&mut value, record)?;
        Ok(value)
    }

    #[dissolve]
    fn from_variant<L: Label, M: Meaning>(payload: M) -> Outcome<T> {
        T::Layout::make::<L>(payload)
    }
}
