//! Dynamic values. The Rust type of a value tells its phrase type, so most tests compare just that.

use super::vocabulary::*;
use crate::domain::{DynamicValue, Opaque};
use crate::label::{NoneLabel, SomeLabel};
use crate::terms::{Injection, Narrowing};
use crate::types::conversion::Stored;
use crate::types::reflection::{mirror, rebuild, shape};
use frunk_core::hlist::HNil;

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
        if dynamic.get::<Stored<T>>().is_none() && !(IsExact::VALUE && dynamic.is_native()) {
            copy = converted::<T>(&dynamic, IsExact::VALUE)?;
        }
        match dynamic.get::<Stored<T>>().or(copy.as_ref()) {
            Some(value) => demand.variant::<SomeLabel, _>(T::Domain::<HNil>::hold(value)),
            None => demand.variant::<NoneLabel, _>(Copied(())),
        }
    }
}

#[inline(never)]
fn converted<T: Type>(dynamic: &DynamicValue, is_exact: bool) -> Outcome<Option<Stored<T>>> {
    let fits: bool = dynamic.shape().is_some_and(|own| own.fits(&shape::<T>(), is_exact));
    fits.then(|| rebuild::<T>(&dynamic.cells())).transpose()
}
