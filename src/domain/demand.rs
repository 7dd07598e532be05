//! The demands that elimination forms make.

use super::erased::Boxed;
use super::pairs::is_variable_of;
use super::product::AsRecord;
use super::{ChooseDomain, Demand, Domain, Meaning, Procedure, Unit, Veiled, Word, cast, cast_ref};
use crate::label::{Label, SameLabel};
use crate::runtime::heap::Routine;
use crate::runtime::processes::Acting;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Slot, are_one, rename};
use std::any::TypeId;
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

copy!([D] Read<D>, [L, K: Copy] Select<L, K>);

#[inline(always)]
pub fn read<D: Domain>(meaning: impl Meaning) -> Outcome<D::Value> {
    meaning.meet(Read::<D>(PhantomData))
}

/// Reads a meaning of domain `$domain`, and runs `$scope` with a reference to the value.
///
/// In a debug build each move is another copy in the frame, which stays for as long as `$scope`
/// recurses. So a value that may be large is read in a frame of its own, and then left where it is.
macro_rules! with_value_of {
    ($domain:ty, $meaning:expr, |$value:ident| $scope:expr) => {
        if const { <$domain>::IS_CHEAP } {
            match $crate::domain::read::<$domain>($meaning) {
                Ok(owned) => {
                    let $value: &<$domain as $crate::domain::Domain>::Value = &owned;
                    $scope
                }
                Err(stop) => Err(stop),
            }
        } else {
            let meaning = $meaning;
            let mut kept = None;
            match $crate::domain::constant_or_read::<$domain, _>(meaning, &mut kept) {
                Ok($value) => $scope,
                Err(stop) => Err(stop),
            }
        }
    };
}
pub(crate) use with_value_of;

/// A name for a constant lends its value. Anything else is read into `kept`.
#[dissolve]
pub fn constant_or_read<'a, D: Domain, M: Meaning + 'a>(
    meaning: M,
    kept: &'a mut Option<D::Value>,
) -> Outcome<&'a D::Value> {
    match meaning.constant::<super::Whole<D::Value>>() {
        Some(constant) => Ok(constant),
        None => Ok(kept.insert(attempt!(read::<D>(meaning)))),
    }
}

#[dissolve]
pub fn execute(command: impl Meaning) -> Outcome<()> {
    read::<Unit>(command)
}

#[dissolve]
pub(super) fn convert<Found: Domain, D: Domain>(value: Found::Value) -> Outcome<D::Value> {
    match cast(value) {
        Ok(same) => Ok(same),
        Err(subtype) => Found::open(&subtype, Read::<D>(PhantomData)),
    }
}

impl<D: Domain> Demand for Read<D> {
    type Answer = D::Value;
    const WHOLE: bool = true;
    const OWNS: bool = true;

    #[inline(always)]
    fn value<Found: Domain>(self, value: Found::Value) -> Outcome<D::Value> {
        if const { are_one::<Found, D>() } {
            Ok(rename::<Found, D>(value))
        } else {
            convert::<Found, D>(value)
        }
    }

    #[dissolve]
    fn borrowed<Found: Domain>(self, value: &Found::Value) -> Outcome<D::Value> {
        if const { are_one::<Found, D>() } {
            return Ok(rename::<Found, D>(value.clone()));
        }
        match cast_ref::<_, D::Value>(value) {
            Ok(same) => Ok(same.clone()),
            Err(subtype) => Found::open(subtype, self),
        }
    }

    #[inline(always)]
    fn variable<Found: Domain>(self, slot: Slot<'_, Found::Value>) -> Outcome<D::Value> {
        if const { are_one::<Found, D>() } {
            Ok(rename::<Found, D>(slot.get()))
        } else {
            self.borrowed::<Found>(slot.contents())
        }
    }

    #[dissolve]
    fn items<Found: Domain>(self, items: &[Found::Value]) -> Outcome<D::Value> {
        D::from_items::<Found>(items)
    }

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, first: A, second: B) -> Outcome<D::Value> {
        D::from_pair(first, second)
    }

    #[dissolve]
    fn halves<Left: Domain, Right: Domain, A: Meaning, B: Meaning>(
        self,
        first: A,
        second: B,
    ) -> Outcome<D::Value> {
        if const { is_variable_of::<D, Left, Right>() } {
            second.meet(self)
        } else {
            D::from_pair(first, second)
        }
    }

    fn routine<A: Domain, B: Domain>(
        self,
        routine: &Routine<A::Value, B::Value>,
    ) -> Outcome<D::Value> {
        D::from_routine::<A, B>(routine)
    }

    fn action<Found: Domain>(self, action: &Acting<Found::Value>) -> Outcome<D::Value> {
        D::from_action::<Found>(action)
    }

    fn veiled<Bound: Domain>(self, phrase: Veiled<'_, Bound>) -> Outcome<D::Value> {
        if TypeId::of::<D::Value>() == TypeId::of::<Boxed<Bound::Value>>() {
            Ok(cast((phrase.boxed)()?).unwrap_or_else(|_| ill_typed()))
        } else {
            phrase.as_bound.meet(self)
        }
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

/// Give an integer of any type as the nearest `i64`.
#[derive(Clone, Copy)]
pub struct Ordinal;

impl Demand for Ordinal {
    type Answer = i64;

    #[inline(always)]
    fn value<D: Domain>(self, value: D::Value) -> Outcome<i64> {
        if const { are_one::<D, Word<i64>>() } {
            Ok(rename::<D, Word<i64>>(value))
        } else {
            Ok(D::ordinal(&value))
        }
    }

    #[dissolve]
    fn borrowed<D: Domain>(self, value: &D::Value) -> Outcome<i64> {
        self.value::<D>(value.clone())
    }

    #[inline(always)]
    fn variable<D: Domain>(self, slot: Slot<'_, D::Value>) -> Outcome<i64> {
        self.value::<D>(slot.get())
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
        slot.set(attempt!(self.0.meet(Read::<D>(PhantomData))));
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
        self.0.borrowed::<D>(slot.contents())
    }
}

impl<L: Label, K: Demand> Demand for Select<L, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn field<Found: Label, A: Meaning, R: Meaning>(self, field: A, rest: R) -> Outcome<K::Answer> {
        SameLabel::<L, Found>::either(field, self.0, rest, self)
    }
}
