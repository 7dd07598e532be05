//! The domain of sequences.

use super::indirect::Mailbox;
use super::scalar::held_by_reference;
use super::{Demand, Domain, Meaning, Port, Read, cast_items, ill_typed, read};
use crate::logic::{Key, True};
use crate::runtime::stop::Outcome;
use std::marker::PhantomData;

pub struct List<D>(PhantomData<D>);

/// Elements that are converted to `D` one at a time, as they are asked for.
pub struct Converted<'a, D: Domain> {
    pub len: usize,
    pub get: &'a dyn Fn(usize) -> Outcome<D::Value>,
}

impl<D: Domain> Converted<'_, D> {
    pub(super) fn all(self) -> Outcome<Vec<D::Value>> {
        (0..self.len).map(self.get).collect()
    }
}

pub enum Lent<'a, D: Domain> {
    Same(&'a [D::Value]),
    Converted(Converted<'a, D>),
}

/// Lend the elements across an indirect call.
pub struct Lend<'a, D: Domain>(&'a dyn Fn(Lent<'_, D>) -> Outcome<()>);

copy!([D: Domain] Converted<'_, D>, [D: Domain] Lend<'_, D>);

impl<D: Domain> Demand for Lend<'_, D> {
    type Answer = ();

    #[dissolve]
    fn items<Found: Domain>(self, items: &[Found::Value]) -> Outcome<()> {
        match cast_items(items) {
            Ok(same) => self.0(Lent::Same(same)),
            Err(subtypes) => self.0(Lent::Converted(Converted {
                len: subtypes.len(),
                get: &|at| read::<D>(Found::hold(&subtypes[at])),
            })),
        }
    }

    fn converted<Found: Domain>(self, items: Converted<'_, Found>) -> Outcome<()> {
        let get: &dyn Fn(usize) -> Outcome<D::Value> =
            &|at| Read::<D>(PhantomData).value::<Found>((items.get)(at)?);
        self.0(Lent::Converted(Converted { len: items.len, get }))
    }
}

impl<D: Domain> Domain for List<D> {
    type Value = Vec<D::Value>;
    type Request<'r> = Option<Lend<'r, D>>;
    type Reply = Option<Self::Value>;
    type IsData = True;
    type IsStrict = True;
    type Tied<Skips: Key, Whole: Domain> = List<D::Tied<Skips, Whole>>;
    held_by_reference!();

    #[dissolve]
    fn serve<M: Meaning>(meaning: M, request: Self::Request<'_>) -> Outcome<Self::Reply> {
        match request {
            Some(lend) => meaning.meet(lend).map(|()| None),
            None => read::<Self>(meaning).map(Some),
        }
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        if const { K::OWNS } {
            let Some(value) = attempt!(port.send(None)) else { ill_typed() };
            return demand.value::<Self>(value);
        }
        Mailbox::collect(|answer| {
            let receive = |lent: Lent<'_, D>| {
                answer.relay(|| match lent {
                    Lent::Same(items) => demand.items::<D>(items),
                    Lent::Converted(items) => demand.converted::<D>(items),
                })
            };
            port.send(Some(Lend(&receive))).map(drop)
        })
    }

    #[dissolve]
    fn open<K: Demand>(items: &Self::Value, demand: K) -> Outcome<K::Answer> {
        demand.items::<D>(items)
    }

    fn from_items<Found: Domain>(items: &[Found::Value]) -> Outcome<Self::Value> {
        items.iter().map(|item| read::<D>(Found::hold(item))).collect()
    }

    fn shown(items: &Self::Value, depth: usize) -> String {
        let shown: Vec<String> = items.iter().map(|item| D::shown(item, depth)).collect();
        format!("[{}]", shown.join(", "))
    }

    #[dissolve]
    fn initial() -> Self::Value {
        Vec::new()
    }
}
