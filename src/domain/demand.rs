//! The demands that elimination forms make.

use super::product::AsRecord;
use super::{ChooseDomain, Demand, Domain, Generic, Meaning, Procedure, Unit, cast};
use crate::label::{Label, SameLabel};
use crate::runtime::needs::SMALL_VALUE;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Slot, are_one, rename};
use std::marker::PhantomData;

/// A demand met a shape that the typing rules keep away from it.
#[cold]
pub fn ill_typed() -> ! {
    unreachable!("idealized-algol accepted an ill-typed phrase; please report this as a bug")
}

/// Evaluate an expression or, at [`Unit`], run a command.
pub struct Read<D>(pub PhantomData<D>);

/// Take an argument, then meet `K`.
#[derive(Clone, Copy)]
pub struct Apply<A, K>(pub A, pub K);

/// Meet `K` with the first part.
#[derive(Clone, Copy)]
pub struct First<K>(pub K);

/// Meet `K` with the second part.
#[derive(Clone, Copy)]
pub struct Second<K>(pub K);

/// Meet `K` with field `L`.
pub struct Select<L, K>(pub K, pub PhantomData<L>);

/// Take the type argument whose domain is `D`, then meet `K`.
pub struct At<D, K>(pub K, pub PhantomData<D>);

copy!([D] Read<D>, [D, K: Copy] At<D, K>, [L, K: Copy] Select<L, K>);

#[inline(always)]
pub fn read<D: Domain>(meaning: impl Meaning) -> Outcome<D::Value> {
    /// In a debug build its copies of the value do not then stay in the frames of a recursion.
    #[dissolve]
    fn read_large<D: Domain>(meaning: impl Meaning) -> Outcome<D::Value> {
        meaning.meet(Read::<D>(PhantomData))
    }

    if const { size_of::<D::Value>() > SMALL_VALUE } {
        read_large::<D>(meaning)
    } else {
        meaning.meet(Read::<D>(PhantomData))
    }
}

#[dissolve]
pub fn execute(command: impl Meaning) -> Outcome<()> {
    read::<Unit>(command)
}

#[dissolve]
fn convert<Found: Domain, D: Domain>(value: Found::Value) -> Outcome<D::Value> {
    match cast(value) {
        Ok(same) => Ok(same),
        Err(subtype) => Found::open(subtype, Read::<D>(PhantomData)),
    }
}

impl<D: Domain> Demand for Read<D> {
    type Answer = D::Value;
    const WHOLE: bool = true;

    #[inline(always)]
    fn value<Found: Domain>(self, value: Found::Value) -> Outcome<D::Value> {
        if const { are_one::<Found, D>() } {
            Ok(rename::<Found, D>(value))
        } else {
            convert::<Found, D>(value)
        }
    }

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, first: A, second: B) -> Outcome<D::Value> {
        D::from_pair(first, second)
    }

    #[dissolve]
    fn field<L: Label, A: Meaning, R: Meaning>(self, field: A, rest: R) -> Outcome<D::Value> {
        D::from_record(AsRecord::<L, A, R>(field, rest, PhantomData))
    }

    #[dissolve]
    fn variant<L: Label, A: Meaning>(self, payload: A) -> Outcome<D::Value> {
        D::from_variant::<L, A>(payload)
    }
}

impl<A: Meaning, K: Demand> Demand for Apply<A, K> {
    type Answer = K::Answer;

    #[inline(always)]
    fn procedure<P: Procedure>(self, procedure: P) -> Outcome<K::Answer> {
        procedure.enter(self.0, self.1)
    }

    #[dissolve]
    fn variable<D: Domain>(self, slot: Slot<'_, D::Value>) -> Outcome<K::Answer> {
        slot.set(read::<D>(self.0)?);
        self.1.value::<Unit>(())
    }

    /// The pair is a variable, used as an acceptor.
    #[dissolve]
    fn pair<P: Meaning, Q: Meaning>(self, acceptor: P, _: Q) -> Outcome<K::Answer> {
        acceptor.meet(self)
    }
}

impl<K: Demand> Demand for First<K> {
    type Answer = K::Answer;

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, first: A, _: B) -> Outcome<K::Answer> {
        first.meet(self.0)
    }

    #[dissolve]
    fn variable<D: Domain>(self, slot: Slot<'_, D::Value>) -> Outcome<K::Answer> {
        self.0.variable::<D>(slot)
    }
}

impl<K: Demand> Demand for Second<K> {
    type Answer = K::Answer;

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, _: A, second: B) -> Outcome<K::Answer> {
        second.meet(self.0)
    }

    #[dissolve]
    fn variable<D: Domain>(self, slot: Slot<'_, D::Value>) -> Outcome<K::Answer> {
        self.0.value::<D>(slot.get())
    }
}

impl<L: Label, K: Demand> Demand for Select<L, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn field<Found: Label, A: Meaning, R: Meaning>(self, field: A, rest: R) -> Outcome<K::Answer> {
        SameLabel::<L, Found>::either(field, self.0, rest, self)
    }
}

impl<D: Domain, K: Demand> Demand for At<D, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn generic<G: Generic>(self, generic: G) -> Outcome<K::Answer> {
        generic.instance::<D, K>(self.0)
    }
}
