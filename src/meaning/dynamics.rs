//! Dynamic values. Most tests need only compare Rust types.

use super::vocabulary::*;
use crate::domain::dynamic::Shape;
use crate::domain::{DynamicValue, Opaque};
use crate::label::{NoneLabel, SomeLabel};
use crate::terms::{Injection, Narrowing};
use crate::types::conversion::Stored;
use crate::types::kind::{self, Is};
use crate::types::reflection::{mirror, rebuild, shape};
use frunk_core::hlist::HNil;
use std::any::TypeId;

impl<T: Type, V: Term> Term for Injection<T, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let value: Stored<T> = self.0.meaning(env, Read::<T::Domain<HNil>>(PhantomData))?;
        demand.value::<Opaque<DynamicValue>>(DynamicValue::new(value, mirror::<T>()))
    }
}

impl<T: Type, IsExact: Bool, V: Term> Term for Narrowing<T, IsExact, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let dynamic: DynamicValue = self.0.meaning(env, Read::<Opaque<_>>(PhantomData))?;
        let mut copy: Option<Stored<T>> = None;
        match found::<T>(&dynamic, IsExact::VALUE, &mut copy)? {
            Some(value) => demand.variant::<SomeLabel, _>(T::Domain::<HNil>::hold(value)),
            None => demand.variant::<NoneLabel, _>(Copied(())),
        }
    }
}

/// The value as a `T`: its own if it is stored as one, and otherwise a `copy`.
fn found<'a, T: Type>(
    dynamic: &'a DynamicValue,
    is_exact: bool,
    copy: &'a mut Option<Stored<T>>,
) -> Outcome<Option<&'a Stored<T>>> {
    let test: fn(&Shape, &Shape) -> bool = if is_exact { Shape::is } else { Shape::fits };
    let fits = || dynamic.shape().is_some_and(|own| test(&own, &shape::<T>()));
    Ok(match (dynamic.get::<Stored<T>>(), dynamic.id()) {
        // The Rust type of a value does not tell the names that its recursive types bind.
        (Some(own), id) => {
            let is_known: bool =
                !is_exact || Is::<T, kind::Scalar>::VALUE || id == Some(TypeId::of::<T>());
            (is_known || fits()).then_some(own)
        }
        (None, Some(_)) if is_exact => None,
        (None, _) if fits() => Some(copy.insert(rebuild::<T>(&dynamic.cells())?)),
        (None, _) => None,
    })
}
