//! The domains of tagged unions and recursive data.

use super::product::Labelled;
use super::scalar::{ground, held_by_reference};
use super::{Demand, Domain, Meaning, Port, ill_typed, read};
use crate::label::{Label, SameLabel};
use crate::runtime::stack::with_reserve;
use crate::runtime::stop::Outcome;
use frunk_core::coproduct::{CNil, Coproduct};
use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;

/// Unions with a variant `L` whose payload has domain `A`, and then the variants `R`.
pub struct Variants<L, A, R>(PhantomData<(L, A, R)>);

pub struct NoVariants;

impl<L: Label, A: Domain, R: Domain> Domain for Variants<L, A, R> {
    type Value = Coproduct<Labelled<L, A::Value>, R::Value>;
    ground!();
    held_by_reference!();

    #[dissolve]
    fn open<K: Demand>(value: Self::Value, demand: K) -> Outcome<K::Answer> {
        match value {
            Coproduct::Inl(payload) => demand.variant::<L, _>(A::hold(&payload.0)),
            Coproduct::Inr(other) => R::open(other, demand),
        }
    }

    #[dissolve]
    fn from_variant<Found: Label, M: Meaning>(payload: M) -> Outcome<Self::Value> {
        choose!(SameLabel<L, Found>,
            Ok(Coproduct::Inl(Labelled(read::<A>(payload)?, PhantomData))),
            R::from_variant::<Found, M>(payload).map(Coproduct::Inr),
        )
    }
}

impl Domain for NoVariants {
    type Value = CNil;
    ground!();
    held_by_reference!();
}

/// Give the payload, of domain `D`, if the variant is `L`.
pub struct Inspect<L, D>(pub PhantomData<(L, D)>);

copy!([L, D] Inspect<L, D>);

impl<L: Label, D: Domain> Demand for Inspect<L, D> {
    type Answer = Option<D::Value>;

    #[dissolve]
    fn variant<Found: Label, A: Meaning>(self, payload: A) -> Outcome<Option<D::Value>> {
        choose!(SameLabel<L, Found>, read::<D>(payload).map(Some), Ok(None))
    }
}

/// Names the body of a recursive domain, which may mention that domain again.
pub trait Unfold: 'static {
    type Body: Domain;
}

pub struct Recursive<U>(PhantomData<U>);

/// A shared, immutable value on the heap.
#[derive(Clone, Default)]
pub struct Node(Option<Arc<dyn Any + Send + Sync>>);

impl Node {
    pub fn new<T: Send + Sync + 'static>(value: T) -> Self {
        Self(Some(Arc::new(value)))
    }

    pub fn get<T: Clone + 'static>(&self) -> Option<T> {
        self.0.as_deref()?.downcast_ref().cloned()
    }
}

impl Drop for Node {
    /// Dropping a long list recurses as deep as the list is long.
    fn drop(&mut self) {
        with_reserve(|| self.0 = None);
    }
}

impl<U: Unfold> Domain for Recursive<U> {
    type Value = Node;
    ground!();
    held_by_reference!();

    #[dissolve]
    fn open<K: Demand>(node: Node, demand: K) -> Outcome<K::Answer> {
        demand.value::<U::Body>(node.get().unwrap_or_else(|| ill_typed()))
    }

    #[dissolve]
    fn from_variant<L: Label, M: Meaning>(payload: M) -> Outcome<Node> {
        U::Body::from_variant::<L, M>(payload).map(Node::new)
    }
}
