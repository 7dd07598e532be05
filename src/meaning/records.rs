//! Records and tagged unions.

use super::vocabulary::*;
use crate::domain::{Inspect, NoFields, Reach, Select, Under, Whole, ill_typed, with_value_of};
use crate::label::Label;
use crate::terms::{EmptyRecord, Extension, Only, Selection, Variant, When};
use frunk_core::hlist::HNil;

impl Term for EmptyRecord {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<NoFields>(HNil)
    }
}

impl<L: Label, P: Term, Rest: Term> Term for Extension<L, P, Rest> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.field::<L, _, _>(Closure(&self.0, env), Closure(&self.1, env))
    }
}

impl<L: Label, P: Term> Term for Selection<L, P> {
    #[dissolve]
    fn constant<'a, E: Env + 'a, R: Reach>(env: &E) -> Option<&'a R::Part> {
        P::constant::<E, Under<L, R>>(env)
    }

    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, Select::<L, K>(demand, PhantomData))
    }
}

impl<L: Label, V: Term> Term for Variant<L, V> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.variant::<L, _>(Closure(&self.0, env))
    }
}

impl<L: Label, X: Name, Y: Name, T: Type, Payload: Type, V: Term, Then: Term, Otherwise: Term> Term
    for When<L, X, Y, T, Payload, V, Then, Otherwise>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        with_value_of!(DomainIn<T, E>, Closure(&self.0, env), |union| {
            E::Meter::step("case");
            let mut converted: Option<ValueIn<Payload, E>> = None;
            match attempt!(payload_of::<L, DomainIn<T, E>, DomainIn<Payload, E>>(union, &mut converted)) {
                Some(payload) => {
                    self.1.meaning(&bind::<X, _, _>(DomainIn::<Payload, E>::hold(payload), env), demand)
                }
                None => self.2.meaning(&bind::<Y, _, _>(DomainIn::<T, E>::hold(union), env), demand),
            }
        })
    }
}

/// The payload if the variant is `L`. It is lent, unless it is of a subtype and must be `converted`.
#[dissolve]
fn payload_of<'a, L: Label, D: Domain, Payload: Domain>(
    union: &'a D::Value,
    converted: &'a mut Option<Payload::Value>,
) -> Outcome<Option<&'a Payload::Value>> {
    if const { !Payload::IS_CHEAP } {
        if let Some(payload) = D::part::<L, Whole<Payload::Value>>(union) {
            return Ok(Some(payload));
        }
    }
    *converted = attempt!(D::open(union, Inspect::<L, Payload>(PhantomData)));
    Ok(converted.as_ref())
}

impl<L: Label, T: Type, Payload: Type, V: Term> Term for Only<L, T, Payload, V> {
    #[dissolve]
    fn constant<'a, E: Env + 'a, R: Reach>(env: &E) -> Option<&'a R::Part> {
        V::constant::<E, Under<L, R>>(env)
    }

    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        match self.0.meaning(env, Inspect::<L, DomainIn<Payload, E>>(PhantomData))? {
            Some(payload) => demand.value::<DomainIn<Payload, E>>(payload),
            None => ill_typed(),
        }
    }
}
