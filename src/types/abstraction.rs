//! Abstract types, and who may seal one.

use super::conversion::{Both, Fit, Invariant, When};
use super::generic::TwoParts;
use super::kind::{self, Is, IsData, grade};
use super::table::{Exposed, Inner};
use super::{Denotes, Structure, Type};
use crate::label::Name as Mark;
use crate::logic::{And, Bool, False, Same, True};
use std::marker::PhantomData;

macro_rules! abstract_types {
    ($($(#[$doc:meta])* $name:ident<$($key:ident)?>, open: $open:ty;)*) => {$(
        phrase_type! {
            $(#[$doc])*
            $name<$($key: Any,)? M: Mark, Rep: Type, From: Type> {
                kind: kind::Abstract, shown: M, written: M::TEXT.into(),
                passive: True, grade: grade::Opaque, open: $open,
                within: And<IsData<Rep>, Rep::Within<D>>,
                inner: TwoParts<From, Rep>, tag: Identity<($($key,)? M,)>, code: M::Number,
                accepts: SameAbstract<Exposed<Found>, Self>,
                infer: From::Infer<Name, SourceOf<Exposed<Actual>>>,
                domain: Rep::Domain<S>,
            }
        }
    )*};
}

pub trait Any: 'static {}
impl<T: 'static> Any for T {}

/// A tag that cannot be taken apart, as a tuple could, to learn a key.
pub struct Identity<T>(PhantomData<T>);

abstract_types! {
    /// A data type that is stored as `Rep`, but converts neither to nor from it.
    ///
    /// The [`Name`](crate::context::Name) `M` tells it from all others, and `From` holds the
    /// types that its module was built from. Anyone can [`seal`](crate::rules::seal) with it;
    /// see [`Private`].
    Abstract<>, open: True;
    /// What a [`Private`] denotes. It has no public path, so `Key` cannot be matched out of it.
    Locked<Key>, open: False;
}

/// An [`Abstract`] type `T` that only code which can name the Rust type `Key` can seal.
///
/// Give this to [`seal`](crate::rules::seal). The sealed phrase has the type `ty!(#(Private<Key, T>))`,
/// from which `Key` cannot be inferred. Every `module` is sealed this way.
pub struct Private<Key, T>(PhantomData<fn(&Key, &T)>);

#[diagnostic::do_not_recommend]
impl<Key: Any, M: Mark, Rep: Type, From: Type> Denotes for Private<Key, Abstract<M, Rep, From>> {
    type Type = Locked<Key, M, Rep, From>;
}

/// What [`seal`](crate::rules::seal) is given: a phrase type, or a [`Private`].
pub trait Seal {
    type Type: Type;
    /// Whether it carries the right to give a phrase that type.
    type IsAllowed: Bool;
}

impl<T: Type> Seal for T {
    type Type = T;
    type IsAllowed = T::IsOpen;
}

impl<Key: Any, M: Mark, Rep: Type, From: Type> Seal for Private<Key, Abstract<M, Rep, From>> {
    type Type = Locked<Key, M, Rep, From>;
    type IsAllowed = True;
}

type SourceOf<T> = <Inner<T> as Structure>::First;
pub type RepresentationOf<T> = <Inner<T> as Structure>::Second;

/// The reason is dropped from a misfit, since it would show the representation.
type SameAbstract<Found, T> = When<
    And<
        And<Is<Found, kind::Abstract>, Same<<Found as Structure>::Code, <T as Structure>::Code>>,
        <SameParts<Found, T> as Fit>::IsPossible,
    >,
    <SameParts<Found, T> as Fit>::Given<<Found as Structure>::Tag, <T as Structure>::Tag>,
>;

type SameParts<A, B> =
    Both<Invariant<SourceOf<A>, SourceOf<B>>, Invariant<RepresentationOf<A>, RepresentationOf<B>>>;
