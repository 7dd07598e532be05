//! The domain of sequences.

use super::scalar::{held_by_reference, lending};
use super::{Demand, Domain, Meaning, Port, borrow_items, read};
use crate::runtime::stop::Outcome;
use std::marker::PhantomData;

pub struct List<D>(PhantomData<D>);

impl<D: Domain> Domain for List<D> {
    type Value = Vec<D::Value>;
    lending!([D::Value], borrow_items::<D, ()>, items::<D>);
    held_by_reference!();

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
