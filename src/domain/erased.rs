//! The one domain at which a polymorphic phrase is compiled, to be called indirectly.
//!
//! Such a phrase can only hand on what it is given at that type, or store it. So the caller veils
//! each phrase that it gives, and unveils it, still unevaluated, when it comes back.

use super::indirect::IndirectOf;
use super::scalar::held_by_reference;
use super::{
    Anything, Demand, Domain, Indirect, Mailbox, Meaning, Node, Ordinal, Port, Unit, ill_typed,
    read,
};
use crate::logic::{False, Key, True};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::are_one;
use crate::runtime::trusted::hidden::Hidden;
use std::marker::PhantomData;
use std::sync::Arc;

/// The phrases of some type that converts to one of domain `Bound`.
pub struct Erased<Bound>(PhantomData<Bound>);

/// A value of such a type.
#[derive(Clone)]
pub struct Boxed<Bound> {
    value: Node<Anything>,
    /// Converted at once: the value may itself be boxed, to any depth.
    as_bound: Arc<Bound>,
    shown: fn(&Node<Anything>, usize) -> String,
}

fn unboxed<D: Domain>(value: &Node<Anything>) -> &D::Value {
    value.get().unwrap_or_else(|| ill_typed())
}

/// A phrase of such a type, unevaluated.
pub struct Veiled<'a, Bound: Domain> {
    phrase: Hidden<'a>,
    pub(super) as_bound: Indirect<'a, Bound>,
    pub(super) boxed: &'a dyn Fn() -> Outcome<Boxed<Bound::Value>>,
}

pub enum Found<'a, Bound: Domain> {
    Phrase(Veiled<'a, Bound>),
    Value(&'a Boxed<Bound::Value>),
}

/// Hand over what an erased phrase comes to.
pub struct Find<'r, Bound: Domain>(&'r dyn Fn(Found<'_, Bound>) -> Outcome<()>);

copy!([Bound: Domain] Veiled<'_, Bound>, [Bound: Domain] Find<'_, Bound>);

struct VeiledOf<Bound>(PhantomData<Bound>);

impl<Bound: Domain> crate::runtime::trusted::Family for VeiledOf<Bound> {
    type Of<'a> = Veiled<'a, Bound>;
}

/// What it meets may be erased from a subtype, whose bound is then this type.
impl<Bound: Domain> Demand for Find<'_, Bound> {
    type Answer = ();

    fn borrowed<D: Domain>(self, value: &D::Value) -> Outcome<()> {
        match super::cast_ref(value) {
            Ok(boxed) => self.0(Found::Value(boxed)),
            Err(subtype) => D::open(subtype, self),
        }
    }

    fn veiled<Own: Domain>(self, phrase: Veiled<'_, Own>) -> Outcome<()> {
        match crate::runtime::trusted::recast::<VeiledOf<Own>, VeiledOf<Bound>>(phrase) {
            Ok(same) => self.0(Found::Phrase(same)),
            Err(subtype) => subtype.as_bound.meet(self),
        }
    }
}

impl<Bound: Domain> Erased<Bound> {
    /// Meets a demand on this domain with a phrase of domain `D`.
    pub fn veil<D: Domain, K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        let own: Indirect<'_, D> = Indirect::to(&phrase);
        let boxed: &dyn Fn() -> Outcome<Boxed<Bound::Value>> = &|| {
            let value: D::Value = read::<D>(own)?;
            // That is also the domain of the bound where there is none.
            let as_bound: Bound::Value = if const { are_one::<Bound, Unit>() } {
                Bound::initial()
            } else {
                read::<Bound>(D::hold(&value))?
            };
            Ok(Boxed {
                value: Node::new(value),
                as_bound: Arc::new(as_bound),
                shown: |value, depth| D::shown(unboxed::<D>(value), depth),
            })
        };
        let hidden: Hidden<'_> = Hidden::new::<IndirectOf<D>>(&own);
        demand.veiled(Veiled::<Bound> { phrase: hidden, as_bound: Indirect(&own), boxed })
    }

    /// Meets a demand on `D` with a phrase of this domain, all of whose sources were veiled at `D`.
    pub fn unveil<D: Domain, K: Demand>(phrase: impl Meaning, demand: K) -> Outcome<K::Answer> {
        let meet = |found: &Found<'_, Bound>| match found {
            Found::Value(boxed) => demand.borrowed::<D>(unboxed::<D>(&boxed.value)),
            Found::Phrase(veiled) => match veiled.phrase.get::<IndirectOf<D>>() {
                Some(own) => own.meet(demand),
                None => ill_typed(),
            },
        };
        Mailbox::collect(|answer| phrase.meet(Find(&|found| answer.relay(|| meet(&found)))))
    }
}

impl<Bound: Domain> Domain for Erased<Bound> {
    type Value = Boxed<Bound::Value>;
    type Request<'r> = Find<'r, Bound>;
    type Reply = ();
    const PAIRS: usize = Bound::PAIRS;
    type IsData = True;
    type IsStrict = False;
    type Tied<Skips: Key, Whole: Domain> = Self;
    held_by_reference!();

    fn serve<M: Meaning>(phrase: M, find: Find<'_, Bound>) -> Outcome<()> {
        phrase.meet(find)
    }

    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        let meet = |found: &Found<'_, Bound>| match *found {
            Found::Value(boxed) => demand.borrowed::<Self>(boxed),
            Found::Phrase(veiled) => demand.veiled(veiled),
        };
        Mailbox::collect(|answer| port.send(Find(&|found| answer.relay(|| meet(&found)))))
    }

    fn open<K: Demand>(boxed: &Self::Value, demand: K) -> Outcome<K::Answer> {
        demand.borrowed::<Bound>(&boxed.as_bound)
    }

    fn ordinal(boxed: &Self::Value) -> i64 {
        Ordinal.borrowed::<Bound>(&boxed.as_bound).unwrap_or_else(|_| ill_typed())
    }

    fn shown(boxed: &Self::Value, depth: usize) -> String {
        depth.checked_sub(1).map_or("…".into(), |depth| (boxed.shown)(&boxed.value, depth))
    }
}
