//! Type variables, polymorphic types and abstract types.

use super::conversion::{Both, Fit, Invariant, Misfit, Subtype, When};
use super::kind::{self, Is, IsData, grade};
use super::table::{IfDomain, IfType, Inner};
use super::{Absent, Structure, Type, algol};
use crate::domain::{self, Domain};
use crate::label::{self, Label, SameLabel, text_of};
use crate::logic::{And, False, Same, True};
use frunk_core::hlist::{HCons, HNil};

/// The domains that type variables stand for in one instance of a polymorphic phrase.
pub trait Bindings: 'static {
    type Find<L: Label>: Domain;
}

impl Bindings for HNil {
    type Find<L: Label> = domain::Unit;
}

impl<Bound: Label, D: Domain, Rest: Bindings> Bindings for HCons<(Bound, D), Rest> {
    type Find<L: Label> = IfDomain<SameLabel<Bound, L>, D, Rest::Find<L>>;
}

/// The bound of a type variable that has none.
pub type Unbounded = Absent;

phrase_type! {
    /// A variable that ranges over the data types that convert to `Bound`.
    ///
    /// `TypeVar<L, ty!(_)>` has no bound.
    TypeVar<L: Label, Bound: Type> {
        kind: kind::TypeVar, shown: algol::type_variable<L>, written: text_of::<L>(),
        passive: True, grade: grade::Opaque,
        within: crate::logic::Or<Is<Bound, kind::Absent>, And<IsData<Bound>, Bound::Within<D>>>,
        bound: Bound::Bound, inner: Bound, label: L,
        accepts: When<
            And<Is<Found::Read, kind::TypeVar>, SameLabel<L, <Found::Read as Structure>::Label>>,
        >,
        substitute: IfType<
            And<Same<Sort, kind::TypeVar>, SameLabel<L, Name>>,
            With,
            TypeVar<L, Bound::Substitute<Sort, Name, With>>,
        >,
        infer: IfType<SameLabel<L, Name>, Actual::Read, Absent>,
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
        bound: Absent, inner: Instances<V, Body>, label: V::Label,
        accepts: Misfit,
        substitute: Forall<V::Substitute<Sort, Name, With>, Body::Substitute<Sort, Name, With>>,
        infer: Body::Infer<Name, Actual>,
        domain: domain::Unit,
    }
}

/// A polymorphic type's variable and body, kept from the rules for pairs.
type Instances<V, Body> = super::Disjoint<V, Body>;

pub type VariableOf<T> = <Inner<T> as Structure>::First;

/// The body of the polymorphic type `T`, at the type `Argument`.
pub type Instance<T, Argument> = <<Inner<T> as Structure>::Second as Structure>::Substitute<
    kind::TypeVar,
    <T as Structure>::Label,
    Argument,
>;

phrase_type! {
    /// A data type that is stored as `Rep`, but converts neither to nor from it.
    ///
    /// The [`Name`](label::Name) `Mark` tells it from all others, and `From` holds the
    /// abstract types of the modules that its own was built from.
    Abstract<Mark: label::Name, Rep: Type, From: Type> {
        kind: kind::Abstract, shown: Mark, written: Mark::TEXT.into(),
        passive: True, grade: grade::Opaque, within: And<IsData<Rep>, Rep::Within<D>>,
        inner: Instances<From, Rep>, tag: Mark, code: Mark::Number,
        accepts: When<
            And<Is<Found::Read, kind::Abstract>, Same<<Found::Read as Structure>::Code, Mark::Number>>,
            SameAbstract<Found::Read, Mark, Rep, From>,
        >,
        substitute:
            Abstract<Mark, Rep::Substitute<Sort, Name, With>, From::Substitute<Sort, Name, With>>,
        infer: From::Infer<Name, VariableOf<Actual::Read>>,
        domain: Rep::Domain<S>,
    }
}

/// The reason is dropped from a misfit, since it would show the representation.
type SameAbstract<Found, Mark, Rep, From> = <Secret<
    Both<Subtype<VariableOf<Found>, From>, Invariant<<Inner<Found> as Structure>::Second, Rep>>,
> as Fit>::Given<<Found as Structure>::Tag, Mark>;

type Secret<F> = When<<F as Fit>::IsPossible, F>;
