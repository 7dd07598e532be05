//! Polymorphic types and the types of packages.

use super::conversion::{Both, Fit, Subtype, When};
use super::erasure::{Packaged, Polymorphic};
use super::generic::{Admits, TwoParts, declared};
use super::kind::{self, Is};
use super::substitution::{BoundedAs, Mapped, Passes, Replace, Test};
use super::table::{IfType, Inner, Shown};
use super::{Absent, Structure, Type, TypeVar, algol};
use crate::dialect::Features;
use crate::label::{Fresh, SameLabel};
use crate::logic::{And, Key, Max, Same, True};

pub type VariableOf<T> = <Inner<T> as Structure>::First;
pub type BoundOf<T> = Inner<VariableOf<T>>;
pub type BodyOf<T> = <Inner<T> as Structure>::Second;

/// The body of `T`, which binds a type variable, at the type `Argument`.
pub type Instance<T, Argument> = Mapped<BodyOf<T>, Replace<<T as Structure>::Label, Argument>>;

/// A type variable with that bound, which is in neither `A` nor `B`.
pub(super) type Unused<A, B, Bound> = TypeVar<
    Fresh<<Max<<A as Structure>::Freshness, <B as Structure>::Freshness> as Key>::Next>,
    Bound,
>;

/// Whether `V` may be bound in `Body`, in dialect `D`.
pub(super) type Binds<V, Body, D> = And<
    And<<D as Features>::ByName, And<Is<V, kind::TypeVar>, <V as Structure>::Within<D>>>,
    And<<Body as Structure>::Within<D>, Passes<Body, BoundedAs<V>>>,
>;

/// The test `Q` of a type that binds `V` in `Body`.
pub(super) type Tested<Q, V, Body> = Both<
    <Q as Test>::Binder<V, Body>,
    Both<
        <Inner<V> as Structure>::Test<<Q as Test>::Frozen>,
        <Body as Structure>::Test<<Q as Test>::Under<<V as Structure>::Label>>,
    >,
>;

functions! {
    Comparisons for Found: Type;

    /// `Found <: Expected` where both bind a variable: at any `Z`, which must be within `Wider` too.
    AtAny<Found, Expected: Type, Z: Type, Wider: Type>: Fit = When<
        Same<Found::Kind, Expected::Kind>,
        Both<
            <Admits<Wider, Z> as Fit>::Explained<OtherRange<Shown<Wider>>>,
            <Subtype<Instance<Found, Z>, Instance<Expected, Z>> as Fit>::Explained<
                OtherBody<Shown<Instance<Found, Z>>, Shown<Instance<Expected, Z>>>,
            >,
        >,
    >;
    /// Of two types, the one that the other converts to, if either does.
    Wider<Found, Other: Type>: Type = IfType<<Subtype<Found, Other> as Fit>::IsPossible, Other, Found>;
}

macro_rules! quantifiers {
    ($($(#[$doc:meta])* $name:ident $word:literal $shown:ty, $conditional:ty, $domain:ident, $narrower:ty, $wider:ty;)*) => {$(
        phrase_type! {
            $(#[$doc])*
            $name<V: Type, Body: Type> {
                kind: kind::$name, shown: $shown,
                written: format!("{}<{}> {}", $word, declared::<V>(), Body::written()),
                // An indirect call erases the variable, which costs too much to do unasked.
                shallow: And<N::Low, Body::IsShallow<N::High>>,
                passive: Body::Passive, conditional: $conditional, within: Binds<V, Body, D>,
                inner: TwoParts<V, Body>, label: V::Label,
                accepts: AtAny<Found, Self, Unused<Found, Self, BoundOf<$narrower>>, BoundOf<$wider>>,
                join: Wider<Self, IfType<Is<Other, kind::$name>, Other, Self>>,
                map: $name<TypeVar<V::Label, Mapped<V::Inner, F>>, Body::Map<F::Under<V::Label>>>,
                test: Tested<Q, V, Body>,
                infer: IfType<
                    SameLabel<V::Label, Name>,
                    Absent,
                    Body::Infer<Name, IfType<Is<Actual, kind::$name>, BodyOf<Actual>, Actual>>,
                >,
                domain: $domain<V, Body, S>,
            }
        }
    )*};
}

quantifiers! {
    /// `for<A> θ`: the type `Body` for every value of the [`TypeVar`] `V`.
    Forall "for" algol::polymorphic<Body::Shown>, Body::Conditional, Polymorphic, Self, Found;
    /// `some<A> θ`: a package, whose contents have the type `Body` for some value of the [`TypeVar`] `V`.
    ///
    /// Rule 8 allows it whatever it holds, since it is chosen once, when it is opened.
    Exists "some" algol::package, True, Packaged, Found, Self;
}

refutations! {
    OtherRange<Bound>: "mismatched types: a type variable has another range than the one that is expected",
        "a `for` must allow every type that is expected, and a `some` must promise as much";
    OtherBody<Found, Expected>: "mismatched types: expected `{Expected}`, found `{Found}`",
        "does not fit inside `for` or `some`, whose variables are `T1`, `T2` and so on";
}
