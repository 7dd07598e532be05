//! Finding a part of a constant, so that it can be lent for as long as the constant lives.

use super::{Domain, cast_ref};
use crate::label::Label;
use std::marker::PhantomData;

/// The way from a value to one of its parts.
pub trait Reach {
    type Part: 'static;

    /// `None` if there is no such part, or it is stored at a subtype.
    fn reach<D: Domain>(value: &D::Value) -> Option<&Self::Part>;
}

/// The value itself, as a `V`.
pub struct Whole<V>(PhantomData<V>);

/// The field or the payload `L`, and from there the `Rest` of the way.
pub struct Under<L, Rest>(PhantomData<(L, Rest)>);

/// The `Rest` of the way, as the domain `D` sees the value.
pub struct SeenAs<D, Rest>(PhantomData<(D, Rest)>);

impl<V: 'static> Reach for Whole<V> {
    type Part = V;

    #[dissolve]
    fn reach<D: Domain>(value: &D::Value) -> Option<&V> {
        cast_ref(value).ok()
    }
}

impl<L: Label, Rest: Reach> Reach for Under<L, Rest> {
    type Part = Rest::Part;

    #[dissolve]
    fn reach<D: Domain>(value: &D::Value) -> Option<&Rest::Part> {
        D::part::<L, Rest>(value)
    }
}

impl<Seen: Domain, Rest: Reach> Reach for SeenAs<Seen, Rest> {
    type Part = Rest::Part;

    #[dissolve]
    fn reach<D: Domain>(value: &D::Value) -> Option<&Rest::Part> {
        Rest::reach::<Seen>(cast_ref(value).ok()?)
    }
}
