//! The two walks over a whole type: replacing its variables, and testing them.
//!
//! Every constructor passes these on to all its parts, so a walk says only what
//! happens at a variable and under a binder.

use super::conversion::{Fit, Fits, Invariant, When};
use super::generic::IsOperator;
use super::kind::{self, Is};
use super::row::{Entry, Lacks, Row};
use super::structured::IsCovariantInItself;
use super::table::{IfFit, IfType, Inner};
use super::{SelfRef, Structure, Type, TypeVar, Unit};
use crate::label::{Label, SameLabel};
use crate::logic::{And, AtLeast, Bool, False, IfKey, Key, Not, Or, Same, True};
use frunk_core::hlist::HNil;
use std::marker::PhantomData;
use typenum::U0;

pub trait Substitution: 'static {
    type Variable<L: Label, Bound: Type>: Type;
    type Itself<L: Label, Skips: Key>: Type;
    type UnderRec<L: Label>: Substitution;
    type Under<L: Label>: Substitution;
}

/// Puts `With` for the type variable `Name`, unless a nearer binder has hidden that.
pub struct Replace<Name, With, IsVisible = True>(PhantomData<(Name, With, IsVisible)>);

/// Puts the closed type `With` for the `rec` name `Name` that is `Skips` binders out.
pub struct Unfold<Name, With, Skips = U0>(PhantomData<(Name, With, Skips)>);

/// Makes each `rec` name `Name` that is bound outside the type skip one more binder.
pub struct Shift<Name, Inside = U0>(PhantomData<(Name, Inside)>);

type StillVisible<IsVisible, Name, Binder> = And<IsVisible, Not<SameLabel<Name, Binder>>>;
type Counted<Count, Name, Binder> = IfKey<SameLabel<Name, Binder>, <Count as Key>::Next, Count>;

impl<Name: Label, With: Type, IsVisible: Bool> Substitution for Replace<Name, With, IsVisible> {
    type Variable<L: Label, Bound: Type> =
        IfType<And<IsVisible, SameLabel<Name, L>>, With, TypeVar<L, Bound>>;
    type Itself<L: Label, Skips: Key> = SelfRef<L, Skips>;
    type UnderRec<L: Label> = Self;
    type Under<L: Label> = Replace<Name, With, StillVisible<IsVisible, Name, L>>;
}

impl<Name: Label, With: Type, Wanted: Key> Substitution for Unfold<Name, With, Wanted> {
    type Variable<L: Label, Bound: Type> = TypeVar<L, Bound>;
    type Itself<L: Label, Skips: Key> =
        IfType<And<SameLabel<Name, L>, Same<Skips, Wanted>>, With, SelfRef<L, Skips>>;
    type UnderRec<L: Label> = Unfold<Name, With, Counted<Wanted, Name, L>>;
    type Under<L: Label> = Self;
}

impl<Name: Label, Inside: Key> Substitution for Shift<Name, Inside> {
    type Variable<L: Label, Bound: Type> = TypeVar<L, Bound>;
    type Itself<L: Label, Skips: Key> =
        SelfRef<L, IfKey<AtLeast<Skips, Inside>, Counted<Skips, Name, L>, Skips>>;
    type UnderRec<L: Label> = Shift<Name, Counted<Inside, Name, L>>;
    type Under<L: Label> = Self;
}

pub type Mapped<T, F> = <T as Structure>::Map<F>;

/// The type `T`, written outside `rec L`, as it must stand inside.
pub type Shifted<T, L> = Mapped<T, Shift<L>>;

pub trait Test: 'static {
    type Variable<L: Label, Bound: Type>: Fit;
    /// Of a type that binds the variable `V` in `Body`.
    type Binder<V: Type, Body: Type>: Fit;
    type Under<L: Label>: Test;
    /// The test of a part that no code can convert: an array's element, an operator's argument or a bound.
    type Frozen: Test;
    /// The test of a part that is not covariant, such as what a `ref` holds.
    type Fixed: Test;
    /// The test of the body of the recursive type `R`.
    type Inside<R: Type>: Test;
}

/// Passed if the type variable `Name` is not free.
pub struct Omits<Name, IsVisible = True>(PhantomData<(Name, IsVisible)>);

/// Passed if the type variable `Name` is in no [frozen](Test::Frozen) part.
pub struct Loose<Name, IsVisible = True>(PhantomData<(Name, IsVisible)>);

/// Passed if the type variable `Name`, which nothing hides, is in no [fixed](Test::Fixed) part.
pub struct Covariant<Name, IsFixed = False>(PhantomData<(Name, IsFixed)>);

/// Passed if the type variable `V` has its own bound wherever it is free.
pub struct BoundedAs<V, IsVisible = True>(PhantomData<(V, IsVisible)>);

/// Passed if no binder could capture a variable of `With`.
pub struct Spares<With>(PhantomData<With>);

/// Passed if no type variable is free but those whose labels are in the row `Bound`.
pub struct Closed<Bound = HNil>(PhantomData<Bound>);

/// Passed if each variable that it binds can be erased.
pub enum Erasable {}

/// Passed if each type variable in it stands only for passive types.
pub enum OverPassive {}

impl<Name: Label, IsVisible: Bool> Test for Omits<Name, IsVisible> {
    type Variable<L: Label, Bound: Type> = When<Not<And<IsVisible, SameLabel<Name, L>>>>;
    type Binder<V: Type, Body: Type> = Fits;
    type Under<L: Label> = Omits<Name, StillVisible<IsVisible, Name, L>>;
    type Frozen = Self;
    type Fixed = Self;
    type Inside<R: Type> = Self;
}

impl<Name: Label, IsVisible: Bool> Test for Loose<Name, IsVisible> {
    type Variable<L: Label, Bound: Type> = Fits;
    type Binder<V: Type, Body: Type> = Fits;
    type Under<L: Label> = Loose<Name, StillVisible<IsVisible, Name, L>>;
    type Frozen = Omits<Name, IsVisible>;
    type Fixed = Self;
    type Inside<R: Type> = Self;
}

impl<Name: Label, IsFixed: Bool> Test for Covariant<Name, IsFixed> {
    type Variable<L: Label, Bound: Type> = When<Not<And<IsFixed, SameLabel<Name, L>>>>;
    type Binder<V: Type, Body: Type> = Fits;
    type Under<L: Label> = Self;
    type Frozen = Self;
    type Fixed = Covariant<Name, True>;
    // A recursive type that is in a fixed part of itself has all its body there.
    type Inside<R: Type> = Covariant<Name, Or<IsFixed, Not<IsCovariantInItself<R>>>>;
}

impl<Own: Type, IsVisible: Bool> Test for BoundedAs<Own, IsVisible> {
    type Variable<L: Label, Bound: Type> =
        IfFit<And<IsVisible, SameLabel<Own::Label, L>>, SameBound<Bound, Inner<Own>>, Fits>;
    type Binder<V: Type, Body: Type> = Fits;
    type Under<L: Label> = BoundedAs<Own, StillVisible<IsVisible, Own::Label, L>>;
    type Frozen = Self;
    type Fixed = Self;
    type Inside<R: Type> = Self;
}

impl<With: Type> Test for Spares<With> {
    type Variable<L: Label, Bound: Type> = Fits;
    type Binder<V: Type, Body: Type> = With::Test<Omits<V::Label>>;
    type Under<L: Label> = Self;
    type Frozen = Self;
    type Fixed = Self;
    type Inside<R: Type> = Self;
}

impl<Labels: Row> Test for Closed<Labels> {
    type Variable<L: Label, Bound: Type> = When<Not<Lacks<Labels, L>>>;
    type Binder<V: Type, Body: Type> = Fits;
    type Under<L: Label> = Closed<Entry<L, Unit, Labels>>;
    type Frozen = Self;
    type Fixed = Self;
    type Inside<R: Type> = Self;
}

impl Test for Erasable {
    type Variable<L: Label, Bound: Type> = Fits;
    type Binder<V: Type, Body: Type> = When<Not<IsOperator<V>>, Body::Test<Loose<V::Label>>>;
    type Under<L: Label> = Self;
    type Frozen = Self;
    type Fixed = Self;
    type Inside<R: Type> = Self;
}

impl Test for OverPassive {
    type Variable<L: Label, Bound: Type> = When<Bound::Passive>;
    type Binder<V: Type, Body: Type> = Fits;
    type Under<L: Label> = Self;
    type Frozen = Self;
    type Fixed = Self;
    type Inside<R: Type> = Self;
}

pub type Passes<T, Q> = <<T as Structure>::Test<Q> as Fit>::IsPossible;

pub type SameBound<A, B> =
    IfFit<And<Is<A, kind::Absent>, Is<B, kind::Absent>>, Fits, Invariant<A, B>>;
