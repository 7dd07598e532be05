//! The two walks over a whole type: replacing its variables, and testing them.
//!
//! Every constructor passes these on to all its parts, so a walk says only what
//! happens at a variable and under a binder.

use super::conversion::{Fit, Fits, Invariant, Misfit, When};
use super::kind::{self, Is};
use super::table::{IfFit, IfType, Inner};
use super::{SelfRef, Structure, Type, TypeVar};
use crate::label::{Label, SameLabel};
use crate::logic::{And, AtLeast, Bool, IfKey, Key, Not, Same, True};
use std::marker::PhantomData;
use typenum::U0;

pub trait Substitution: 'static {
    type Variable<L: Label, Bound: Type>: Type;
    type Itself<L: Label, Skips: Key>: Type;
    type UnderRec<L: Label>: Substitution;
    type UnderForall<L: Label>: Substitution;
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
    type UnderForall<L: Label> = Replace<Name, With, StillVisible<IsVisible, Name, L>>;
}

impl<Name: Label, With: Type, Wanted: Key> Substitution for Unfold<Name, With, Wanted> {
    type Variable<L: Label, Bound: Type> = TypeVar<L, Bound>;
    type Itself<L: Label, Skips: Key> =
        IfType<And<SameLabel<Name, L>, Same<Skips, Wanted>>, With, SelfRef<L, Skips>>;
    type UnderRec<L: Label> = Unfold<Name, With, Counted<Wanted, Name, L>>;
    type UnderForall<L: Label> = Self;
}

impl<Name: Label, Inside: Key> Substitution for Shift<Name, Inside> {
    type Variable<L: Label, Bound: Type> = TypeVar<L, Bound>;
    type Itself<L: Label, Skips: Key> =
        SelfRef<L, IfKey<AtLeast<Skips, Inside>, Counted<Skips, Name, L>, Skips>>;
    type UnderRec<L: Label> = Shift<Name, Counted<Inside, Name, L>>;
    type UnderForall<L: Label> = Self;
}

pub type Mapped<T, F> = <T as Structure>::Map<F>;

/// The type `T`, written outside `rec L`, as it must stand inside.
pub type Shifted<T, L> = Mapped<T, Shift<L>>;

pub trait Test: 'static {
    type Variable<L: Label, Bound: Type>: Fit;
    type Binder<L: Label>: Fit;
    type UnderForall<L: Label>: Test;
}

/// Passed if the type variable `Name` is not free.
pub struct Omits<Name, IsVisible = True>(PhantomData<(Name, IsVisible)>);

/// Passed if the type variable `V` has its own bound wherever it is free.
pub struct BoundedAs<V, IsVisible = True>(PhantomData<(V, IsVisible)>);

/// Passed if no binder could capture a variable of `With`.
pub struct Spares<With>(PhantomData<With>);

/// Passed if there is no type variable at all.
pub enum Monomorphic {}

impl<Name: Label, IsVisible: Bool> Test for Omits<Name, IsVisible> {
    type Variable<L: Label, Bound: Type> = When<Not<And<IsVisible, SameLabel<Name, L>>>>;
    type Binder<L: Label> = Fits;
    type UnderForall<L: Label> = Omits<Name, StillVisible<IsVisible, Name, L>>;
}

impl<V: Type, IsVisible: Bool> Test for BoundedAs<V, IsVisible> {
    type Variable<L: Label, Bound: Type> =
        IfFit<And<IsVisible, SameLabel<V::Label, L>>, SameBound<Bound, Inner<V>>, Fits>;
    type Binder<L: Label> = Fits;
    type UnderForall<L: Label> = BoundedAs<V, StillVisible<IsVisible, V::Label, L>>;
}

impl<With: Type> Test for Spares<With> {
    type Variable<L: Label, Bound: Type> = Fits;
    type Binder<L: Label> = With::Test<Omits<L>>;
    type UnderForall<L: Label> = Self;
}

impl Test for Monomorphic {
    type Variable<L: Label, Bound: Type> = Misfit;
    type Binder<L: Label> = Misfit;
    type UnderForall<L: Label> = Self;
}

pub type Passes<T, Q> = <<T as Structure>::Test<Q> as Fit>::IsPossible;

pub type SameBound<A, B> =
    IfFit<And<Is<A, kind::Absent>, Is<B, kind::Absent>>, Fits, Invariant<A, B>>;
