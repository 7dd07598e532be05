//! Type variables, and what they range over.

use super::conversion::{Both, Fit, Fits, Subtype, When};
use super::kind::{self, Is, IsData, grade};
use super::substitution::{Omits, Passes, SameBound};
use super::table::{IfFit, IfType, OrElse};
use super::{Absent, Structure, Type, algol};
use crate::dialect::Scir;
use crate::domain::{self, Argument, ChooseDomain};
use crate::label::{Label, SameLabel, text_of};
use crate::logic::{And, False, If, IfKey, Key, Max, Not, Or, Same, True};
use frunk_core::hlist::{HCons, HNil};
use std::marker::PhantomData;
use typenum::{U0, U1, U2, UInt};

/// What the type variables stand for in one instance of a polymorphic phrase.
pub trait Bindings: 'static {
    type Find<L: Label>: Argument;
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

impl<Bound: Label, X: Argument, Rest: Bindings> Bindings for HCons<(Bound, X), Rest> {
    type Find<L: Label> = <SameLabel<Bound, L> as ChooseDomain>::IfArgument<X, Rest::Find<L>>;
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

/// The bound of a type variable that ranges over all data.
pub type Unbounded = Absent;

/// Declares bounds that are no types. Each has the worst properties of any type in its range.
macro_rules! ranges {
    ($($(#[$doc:meta])* $name:ident $(<$part:ident>)?: $code:ty, $shown:ty, $written:expr, $arity:ty, $passive:ty;)*) => {$(
        phrase_type! {
            $(#[$doc])*
            $name $(<$part: Type>)? {
                kind: kind::Range, shown: $shown, written: $written.into(), arity: $arity,
                passive: $passive, conditional: False, within: False,
                bound: Absent, code: $code,
                accepts: When<And<Is<Found, kind::Range>, And<Same<Found::Code, $code>, Same<Found::Arity, $arity>>>>,
                join: Absent,
                domain: domain::Unit,
            }
        }
    )*};
}

ranges! {
    /// The bound in `<A: phrase>`: every phrase type.
    AnyPhrase: U0, algol::any_phrase, "phrase", U0, False;
    /// The bound in `<A: passive>`: every passive phrase type.
    AnyPassive: U1, algol::any_passive, "passive", U0, True;
    /// The bound in `<F<_>>`: every [`Lambda`](super::Lambda) from data to what `Gives` ranges
    /// over, which is `ty!(_)` for data or another `AnyOperator`.
    AnyOperator<Gives>: U2, algol::type_operator, "operator", UInt<Gives::Arity, True>, True;
}

pub type IsRange<Bound> = Is<Bound, kind::Range>;
pub type IsOperator<T> = Not<Same<<T as Structure>::Arity, U0>>;

functions! {
    Ranges for Bound: Type;

    /// Whether `X` is of the kind that a variable with this bound ranges over.
    IsKindOf<Bound, X: Type>: crate::logic::Bool = And<
        Same<Bound::Arity, X::Arity>,
        Or<IsData<X>, And<IsRange<Bound>, Or<X::Passive, Not<Bound::Passive>>>>,
    >;
    /// Whether such a variable may stand for `X`.
    Admits<Bound, X: Type>: Fit = When<
        IsKindOf<Bound, X>,
        IfFit<Or<IsRange<Bound>, Is<Bound, kind::Absent>>, Fits, Subtype<X, Bound>>,
    >;
    /// What a phrase of type `T` supplies for such a variable. A variable is read if it must be.
    Supplied<Bound, T: Type>: Type =
        IfType<And<And<IsRange<Bound>, IsKindOf<Bound, T>>, T::Within<Scir>>, T, T::Valued>;
}

phrase_type! {
    /// A type variable. It ranges over the data types that convert to `Bound`, or over all
    /// that [`AnyPassive`], [`AnyPhrase`] or [`AnyOperator`] allows.
    ///
    /// `TypeVar<L, ty!(_)>` ranges over all data. Two variables are one if their labels and bounds are.
    TypeVar<L: Label, Bound: Type> {
        kind: kind::TypeVar, shown: If<
            Same<L::Freshness, U0>,
            algol::type_variable<L::Shown>,
            If<Same<L::Freshness, U1>, algol::T1, If<Same<L::Freshness, U2>, algol::T2, algol::Tn>>,
        >,
        written: text_of::<L>(),
        freshness: Max<L::Freshness, Bound::Freshness>, arity: Bound::Arity,
        passive: Bound::Passive, conditional: Bound::Conditional,
        grade: IfKey<IsRange<Bound>, grade::NotData, grade::Opaque>,
        within: Or<
            Or<Is<Bound, kind::Absent>, IsRange<Bound>>,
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
        test: Both<Q::Variable<L, Bound>, Bound::Test<Q::Frozen>>,
        infer: IfType<SameLabel<L, Name>, Supplied<Bound, Actual>, Absent>,
        domain: <S::Find<L> as Argument>::Domain, argument: S::Find<L>,
    }
}

/// The type variable `V` as a quantifier declares it.
pub(super) fn declared<V: Type>() -> String {
    let arguments: Vec<&str> = vec!["_"; V::Arity::VALUE.count_ones() as usize];
    match (arguments.is_empty(), kind::is::<V::Inner, kind::Absent>()) {
        (false, _) => format!("{}<{}>", V::written(), arguments.join(", ")),
        (true, true) => V::written(),
        (true, false) => format!("{}: {}", V::written(), V::Inner::written()),
    }
}

/// The two parts of a type that is no pair, kept from the rules for pairs.
pub(super) type TwoParts<A, B> = super::Disjoint<A, B>;
