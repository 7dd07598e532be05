//! Type variables and polymorphic types.

use super::conversion::{Both, Fit, Misfit, Subtype};
use super::kind::{self, Is, IsData, grade};
use super::substitution::{Mapped, Omits, Passes, Replace, SameBound};
use super::table::{IfFit, IfType, Inner, OrElse};
use super::{Absent, Structure, Type, algol};
use crate::domain::{self, Domain, IfDomain};
use crate::label::{Label, SameLabel, text_of};
use crate::logic::{And, False, IfKey, Key, Or, Same, True};
use frunk_core::hlist::{HCons, HNil};
use std::marker::PhantomData;
use typenum::U0;

/// The domains that type variables stand for in one instance of a polymorphic phrase.
pub trait Bindings: 'static {
    type Find<L: Label>: Domain;
    /// How many recursive types are nearer than the one called `L` that comes after `Skips`
    /// others of that name, of which `Seen` have been passed.
    type Distance<L: Label, Skips: Key, Seen: Key>: Key;
}

/// Among [`Bindings`], says that the type is inside `rec L`.
pub struct Enclosing<L>(PhantomData<L>);

impl Bindings for HNil {
    type Find<L: Label> = domain::Unit;
    type Distance<L: Label, Skips: Key, Seen: Key> = U0;
}

impl<Bound: Label, D: Domain, Rest: Bindings> Bindings for HCons<(Bound, D), Rest> {
    type Find<L: Label> = IfDomain<SameLabel<Bound, L>, D, Rest::Find<L>>;
    type Distance<L: Label, Skips: Key, Seen: Key> = U0;
}

impl<Bound: Label, Rest: Bindings> Bindings for HCons<Enclosing<Bound>, Rest> {
    type Find<L: Label> = Rest::Find<L>;
    type Distance<L: Label, Skips: Key, Seen: Key> = IfKey<
        And<SameLabel<Bound, L>, Same<Skips, Seen>>,
        U0,
        <Rest::Distance<L, Skips, IfKey<SameLabel<Bound, L>, Seen::Next, Seen>> as Key>::Next,
    >;
}

/// The bound of a type variable that has none.
pub type Unbounded = Absent;

phrase_type! {
    /// A variable that ranges over the data types that convert to `Bound`.
    ///
    /// `TypeVar<L, ty!(_)>` has no bound. Two variables are one if their labels and bounds are.
    TypeVar<L: Label, Bound: Type> {
        kind: kind::TypeVar, shown: algol::type_variable<L::Shown>, written: text_of::<L>(),
        passive: True, grade: grade::Opaque,
        within: Or<
            Is<Bound, kind::Absent>,
            And<And<IsData<Bound>, Bound::Within<D>>, Passes<Bound, Omits<L>>>,
        >,
        bound: Bound::Bound, inner: Bound, label: L,
        accepts: <Found::Read as Structure>::Reaches<Self>,
        reaches: IfFit<
            SameLabel<L, Target::Label>,
            SameBound<Bound, Target::Inner>,
            Bound::Reaches<Target>,
        >,
        join: IfType<
            <Subtype<Other, Self> as Fit>::IsPossible,
            Self,
            OrElse<Bound::Join<Other>, Self>,
        >,
        map: F::Variable<L, Bound::Map<F>>,
        test: Both<Q::Variable<L, Bound>, Bound::Test<Q>>,
        infer: IfType<SameLabel<L, Name>, Actual::Valued, Absent>,
        domain: S::Find<L>,
    }
}

phrase_type! {
    /// The type `Body` for every value of the [`TypeVar`] `V`. It can be named
    /// by `let` and instantiated, but is never a parameter.
    Forall<V: Type, Body: Type> {
        kind: kind::Forall, shown: algol::polymorphic<Body::Shown>,
        written: format!("<{}> {}", V::written(), Body::written()),
        passive: Body::Passive, conditional: False, within: False,
        bound: Absent, inner: TwoParts<V, Body>, label: V::Label,
        accepts: Misfit,
        map: Forall<V::Map<F::UnderForall<V::Label>>, Body::Map<F::UnderForall<V::Label>>>,
        test: Both<Q::Binder<V::Label>, <TwoParts<V, Body> as Structure>::Test<Q::UnderForall<V::Label>>>,
        infer: IfType<SameLabel<V::Label, Name>, Absent, Body::Infer<Name, Actual>>,
        domain: domain::Unit,
    }
}

/// The two parts of a type that is no pair, kept from the rules for pairs.
pub(super) type TwoParts<A, B> = super::Disjoint<A, B>;

pub type VariableOf<T> = <Inner<T> as Structure>::First;
pub type BodyOf<T> = <Inner<T> as Structure>::Second;

/// The body of the polymorphic type `T`, at the type `Argument`.
pub type Instance<T, Argument> = Mapped<BodyOf<T>, Replace<<T as Structure>::Label, Argument>>;
