//! Reading data without copying it.
//!
//! What is lent may be in a variable, so a scope here must run nothing but expressions.

use super::foresight::{ArrayParcel, Parcel};
use super::passing::{Caller, Convention, Prepared};
use super::{Demand, Domain, List, Meaning, Read, Stored, cast_items, cast_ref, read};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{ReadOnly, Slots};
use std::marker::PhantomData;

/// It is `dyn` so that a phrase with many arms does not get a copy of it for each.
pub type Scope<'a, T, R> = &'a dyn Fn(&T) -> Outcome<R>;

/// Runs `scope` on the value of an expression of a scalar or a sequence type.
#[dissolve]
pub fn borrow<D: Domain, R: 'static>(
    expression: impl Meaning,
    scope: Scope<'_, D::Value, R>,
) -> Outcome<R> {
    expression.meet(Borrow::<D, R>(scope))
}

/// Runs `scope` on the elements of a sequence, an array or a view.
#[dissolve]
pub fn borrow_items<D: Domain, R: 'static>(
    whole: impl Meaning,
    scope: Scope<'_, [D::Value], R>,
) -> Outcome<R> {
    whole.meet(BorrowItems::<D, R>(scope))
}

struct Borrow<'a, D: Domain, R>(Scope<'a, D::Value, R>);
struct BorrowItems<'a, D: Domain, R>(Scope<'a, [D::Value], R>);

copy!([D: Domain, R] Borrow<'_, D, R>, [D: Domain, R] BorrowItems<'_, D, R>);

impl<D: Domain, R: 'static> Demand for Borrow<'_, D, R> {
    type Answer = R;

    #[dissolve]
    fn borrowed<Found: Domain>(self, value: &Found::Value) -> Outcome<R> {
        match cast_ref(value) {
            Ok(same) => self.0(same),
            Err(subtype) => self.0(&Found::open(subtype, Read::<D>(PhantomData))?),
        }
    }

    #[dissolve]
    fn items<Found: Domain>(self, items: &[Found::Value]) -> Outcome<R> {
        self.0(&D::from_items::<Found>(items)?)
    }
}

impl<D: Domain, R: 'static> Demand for BorrowItems<'_, D, R> {
    type Answer = R;

    #[dissolve]
    fn items<Found: Domain>(self, items: &[Found::Value]) -> Outcome<R> {
        match cast_items(items) {
            Ok(same) => self.0(same),
            Err(subtypes) => self.0(&List::<D>::from_items::<Found>(subtypes)?),
        }
    }

    #[dissolve]
    fn view<Found: Domain>(self, slots: Slots<'_, Found::Value, ReadOnly>) -> Outcome<R> {
        self.items::<Found>(slots.contents())
    }
}

/// For a parameter of a Rust function.
pub struct ByReference<D>(PhantomData<D>);

impl<D: Domain> Convention for ByReference<D> {
    type Handle<'h> = Stored<'h, D>;

    #[dissolve]
    fn pass<A: Meaning, C: Caller<Self>>(argument: A, caller: C) -> Outcome<C::Answer> {
        if const { D::IS_CHEAP } {
            caller.proceed(&attempt!(read::<D>(argument)))
        } else {
            borrow::<D, _>(argument, &|value| caller.proceed(value))
        }
    }
}

impl<D: Domain> Prepared<ByReference<D>> for &D::Value {
    #[dissolve]
    fn handle(&self) -> Stored<'_, D> {
        Stored(*self)
    }
}

/// For a parameter of a Rust function that takes a slice.
pub struct ByItems<D>(PhantomData<D>);

pub struct Items<'a, D: Domain>(pub &'a [D::Value]);

copy!([D: Domain] Items<'_, D>);

impl<D: Domain> Meaning for Items<'_, D> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.items::<D>(self.0)
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        ArrayParcel::<Self, D>::new(self, Slots::of(self.0))
    }
}

impl<D: Domain> Convention for ByItems<D> {
    type Handle<'h> = Items<'h, D>;

    #[dissolve]
    fn pass<A: Meaning, C: Caller<Self>>(argument: A, caller: C) -> Outcome<C::Answer> {
        borrow_items::<D, _>(argument, &|items| caller.proceed(items))
    }
}

impl<D: Domain> Prepared<ByItems<D>> for &[D::Value] {
    #[dissolve]
    fn handle(&self) -> Items<'_, D> {
        Items(self)
    }
}
