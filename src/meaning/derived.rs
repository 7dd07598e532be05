//! Rust structs and enums as records and unions, and the fields of a variable.

use super::vocabulary::*;
use crate::domain::{Along, Object, Path, Reach, SeenAs, Select, cast_ref, read};
use crate::label::Label;
use crate::terms::{Component, Packing, Unpacking};
use crate::types::derived::{Derived, Inside};
use crate::types::kind::{self, Is};

/// Meet `K` with the parts of a value, as the domain `D` sees them.
struct Through<D, K>(K, PhantomData<D>);

copy!([D, K: Copy] Through<D, K>);

impl<D: Domain, K: Demand> Demand for Through<D, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn borrowed<Found: Domain>(self, value: &Found::Value) -> Outcome<K::Answer> {
        match cast_ref(value) {
            Ok(same) => self.0.borrowed::<D>(same),
            Err(erased) => Found::open(erased, self),
        }
    }
}

/// How a term comes at a phrase's parts: `()` if it has its own, or [`Inside`] a Rust type.
pub trait Opening {
    /// The domain of a variable's contents, given their usual one.
    type Whole<Usual: Domain>: Domain;
    /// The way `R` through the parts, as one from the phrase.
    type Way<R: Reach>: Reach<Part = R::Part>;

    fn unpack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer>;
    fn pack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer>;
}

impl Opening for () {
    type Whole<Usual: Domain> = Usual;
    type Way<R: Reach> = R;

    #[dissolve]
    fn unpack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        phrase.meet(demand)
    }

    #[dissolve]
    fn pack<K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        phrase.meet(demand)
    }
}

impl<T: Derived> Opening for Inside<T> {
    type Whole<Usual: Domain> = Self;
    type Way<R: Reach> = SeenAs<Self, R>;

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

    #[dissolve]
    fn constant<'a, E: Env + 'a, R: Reach>(env: &E) -> Option<&'a R::Part> {
        P::constant::<E, How::Way<R>>(env)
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
