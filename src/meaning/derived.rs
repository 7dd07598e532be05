//! Rust structs and enums as records and unions, and the fields of a variable.

use super::vocabulary::*;
use crate::domain::{
    Along, Object, Path, Port, Select, cast_mut, cast_ref, ground, held_by_reference, ill_typed,
    read,
};
use crate::label::{Label, SameLabel};
use crate::terms::{Component, Packing, Unpacking};
use crate::types::Native;
use crate::types::derived::{Case, Derived, Enum, Inside, Member, Struct};
use crate::types::kind::{self, Is};

/// The parts of a `T` that a layout lists.
pub trait Parts<T>: Sized {
    fn open<K: Demand>(value: &T, demand: K) -> Outcome<K::Answer>;

    fn field_mut<L: Label, V: 'static>(_value: &mut T) -> &mut V {
        ill_typed()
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
    fn make<Found: Label>(payload: impl Meaning) -> Outcome<T> {
        if const { SameLabel::<L, Found>::VALUE } {
            Ok(T::with(read::<DomainOf<T::Of>>(payload)?))
        } else {
            Enum::<Rest>::make::<Found>(payload)
        }
    }
}

/// The values of an [`Object`], with their parts in sight.
impl<T: Derived<Layout: Parts<T>>> Domain for Inside<T> {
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

/// Meet `K` with the parts of a value, as the domain `D` sees them.
struct Through<D, K>(K, PhantomData<D>);

copy!([D, K: Copy] Through<D, K>);

impl<D: Domain, K: Demand> Demand for Through<D, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn borrowed<Found: Domain>(self, value: &Found::Value) -> Outcome<K::Answer> {
        let Ok(value) = cast_ref(value) else { ill_typed() };
        D::open(value, self.0)
    }
}

/// How a term comes at a phrase's parts: `()` if it has its own, or [`Inside`] a Rust type.
pub trait Opening {
    /// The domain of a variable's contents, given their usual one.
    type Whole<Usual: Domain>: Domain;

    fn unpack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer>;
    fn pack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer>;
}

impl Opening for () {
    type Whole<Usual: Domain> = Usual;

    #[dissolve]
    fn unpack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        phrase.meet(demand)
    }

    #[dissolve]
    fn pack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        phrase.meet(demand)
    }
}

impl<T: Derived<Layout: Parts<T>>> Opening for Inside<T> {
    type Whole<Usual: Domain> = Self;

    #[dissolve]
    fn unpack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        phrase.meet(Through::<Self, K>(demand, PhantomData))
    }

    #[dissolve]
    fn pack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        demand.value::<Object<T>>(attempt!(read::<Self>(phrase)))
    }
}

impl<How: Opening, P: Term> Term for Unpacking<How, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        How::unpack(Closure(&self.0, env), demand)
    }
}

impl<T: Type, How: Opening, P: Term> Term for Packing<T, How, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        How::pack(Closure(&self.0, env), demand)
    }
}

/// The way to the field `L`, of domain `Field`, in a `Whole`.
struct ToField<L, Whole, Field, How>(PhantomData<(L, Whole, Field, How)>);

copy!([L, Whole, Field, How] ToField<L, Whole, Field, How>);

impl<L: Label, Whole: Domain, Field: Domain, How: Opening> Path for ToField<L, Whole, Field, How> {
    type Whole = How::Whole<Whole>;
    type Part = Field;

    #[dissolve]
    fn read<K: Demand>(self, record: impl Meaning, demand: K) -> Outcome<K::Answer> {
        How::unpack(record, Select::<L, K>(demand, PhantomData))
    }

    #[dissolve]
    fn follow(self, record: &mut <Self::Whole as Domain>::Value) -> Outcome<&mut Field::Value> {
        Ok(Self::Whole::field_mut::<L, Field::Value>(record))
    }
}

impl<L: Label, Whole: Type, Field: Type, How: Opening, P: Term> Term
    for Component<L, Whole, Field, How, P>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let path: ToField<L, DomainIn<Whole, E>, DomainIn<Field, E>, How> = ToField(PhantomData);
        if const { Is::<Whole, kind::Absent>::VALUE } {
            path.read(Closure(&self.0, env), demand)
        } else {
            Along(Closure(&self.0, env), path).meet(demand)
        }
    }
}
