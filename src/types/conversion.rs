//! Subtyping, as a total function from two types to a [`Fit`].

use super::data::{Applies, Rival};
use super::derived::{Alike, Worded};
use super::table::{ChooseType, Exposed, IfFit, Shown};
use super::{Structure, Type, kind};
use crate::domain::Domain;
use crate::logic::{Bool, False, True};
use crate::verdict::{Fine, Holds, Sealed};
use frunk_core::hlist::HNil;
use std::marker::PhantomData;

pub trait Fit {
    type IsPossible: Bool;
    type And<F: Fit>: Fit;
    /// This, if also the Rust types `A` and `B` are one.
    type Given<A, B>: Fit;
    /// This, with `Why` as the reason for a misfit that has none yet.
    type Explained<Why>: Fit;
    /// The verdict on a conversion to the shape of the derived type `T`, in that type's words.
    type WordedBy<T>;
    type Verdict<Found, Expected>;
}

pub enum Fits {}

pub enum Misfit {}

/// A misfit with a better message than "expected, found".
pub struct Because<Why>(PhantomData<Why>);

/// A fit if `A` is `B`. rustc can confirm that two Rust types are one, but no
/// trait can answer "no", so such questions wait for the rule's bound. Two are one about pairs.
pub struct If<A, B>(PhantomData<(A, B)>);

impl Fit for Fits {
    type IsPossible = True;
    type And<F: Fit> = F;
    type Given<A, B> = If<A, B>;
    type Explained<Why> = Self;
    type WordedBy<T> = Fine;
    type Verdict<Found, Expected> = Fine;
}

impl Fit for Misfit {
    type IsPossible = False;
    type And<F: Fit> = Self;
    type Given<A, B> = Self;
    type Explained<Why> = Because<Why>;
    type WordedBy<T> = Worded<T, ()>;
    type Verdict<Found, Expected> = Mismatch<Found, Expected>;
}

impl<Reason> Fit for Because<Reason> {
    type IsPossible = False;
    type And<F: Fit> = Self;
    type Given<A, B> = Self;
    type Explained<Why> = Self;
    type WordedBy<T> = Worded<T, Reason>;
    type Verdict<Found, Expected> = Reason;
}

impl<X, Y> Fit for If<X, Y> {
    type IsPossible = True;
    type And<F: Fit> = F::Given<X, Y>;
    type Given<A, B> = If<(A, X), (B, Y)>;
    type Explained<Why> = Self;
    type WordedBy<T> = Worded<T, Alike<X, Y>>;
    type Verdict<Found, Expected> = Unless<Self, Found, Expected>;
}

refutations! {
    Mismatch<Found, Expected>: "mismatched types: expected `{Expected}`, found `{Found}`",
        "expected `{Expected}`";
}

pub struct Unless<Conditions, Found, Expected>(PhantomData<(Conditions, Found, Expected)>);

#[diagnostic::on_unimplemented(
    message = "mismatched types: expected `{Expected}`, found `{Found}`",
    label = "expected `{Expected}`"
)]
pub trait Met<Conditions, Found, Expected> {}

#[diagnostic::do_not_recommend]
impl<Any, T, Found, Expected> Met<If<T, T>, Found, Expected> for Any {}

/// Never applies. With a choice to make, rustc tells `fn(&'static u8)` from `for<'a> fn(&'a u8)`.
/// It would otherwise leave that to the borrow checker, which never sees a macro's rules.
#[diagnostic::do_not_recommend]
impl<Any, T, U, Found, Expected> Met<If<T, U>, Found, Expected> for Any where Rival<T>: Applies {}

impl<Any, C, Found, Expected> Sealed<Unless<C, Found, Expected>> for Any {}
impl<Any, C, Found, Expected> Holds<Unless<C, Found, Expected>> for Any where
    (): Met<C, Found, Expected>
{
}

pub type Both<A, B> = <A as Fit>::And<B>;
/// `Both<First, Subtype<Found, Expected>>`, in fewer levels of rustc's recursion limit.
pub type AndSubtype<First, Found, Expected> =
    <kind::Is<Exposed<Found>, kind::Unknown> as ChooseType>::Waiving<
        First,
        <Expected as Structure>::Accepts<Found>,
    >;
pub type When<Condition, Then = Fits> = IfFit<Condition, Then, Misfit>;

/// `A <: B <: A`, and both are stored alike.
pub type Invariant<A, B> = IfFit<
    crate::logic::Or<kind::Is<A, kind::Unknown>, kind::Is<B, kind::Unknown>>,
    Fits,
    <Both<Subtype<A, B>, Subtype<B, A>> as Fit>::Given<Stored<A>, Stored<B>>,
>;

/// The Rust type of the values of a closed data type.
pub type Stored<T> = <<T as Structure>::Domain<HNil> as Domain>::Value;

functions! {
    Conversions for Found: Type;

    /// `Found <: Expected`.
    Subtype<Found, Expected: Type>: Fit = IfFit<kind::Is<Exposed<Found>, kind::Unknown>, Fits, Expected::Accepts<Found>>;
    /// The premise that a phrase of type `Found` may stand where `Expected` is wanted.
    Converts<Found, Expected: Type> = <Subtype<Found, Expected> as Fit>::Verdict<Shown<Found>, Shown<Expected>>;
}
