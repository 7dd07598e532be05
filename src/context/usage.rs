//! How a phrase uses one identifier: rules 1 to 4.

use super::ChooseContext;
use super::ownership::{Nobody, Owners, Owning};
use crate::dialect::Dialect;
use crate::logic::{And, Bool, False, Key, Not, Or, Same, True};
use std::marker::PhantomData;

/// The phrase at most reads the identifier.
#[derive(Debug)]
pub enum Passive {}

/// The phrase may write through the identifier.
#[derive(Debug)]
pub enum Active {}

/// Parts that must be apart both use the identifier, so it cannot be bound.
#[derive(Debug)]
pub enum Clashing {}

/// The identifier is not free in the phrase, or names a definition.
#[derive(Debug)]
pub enum Unused {}

pub trait Usage: 'static {
    /// Whether rule 2 makes the use passive. `sci!` tracks this only for its messages.
    type Reads: Bool;
    /// Whether it touches the state at all.
    type Touches: Bool;
    type Clashes: Clashes;
    type IsPassive<D: Dialect>: Bool;
    type Summary<D: Dialect>: 'static;
    /// Rule 2.
    type Passified<D: Dialect>: Usage;
    /// Rule 3.
    type Shared<U: Usage>: Usage;
    /// Rule 4.
    type Apart<D: Dialect, U: Usage>: Usage;
    /// The use within an array phrase of which only the length is wanted.
    type Measured: Usage;
    /// With its new clashes placed at the numbered site.
    type Marked<Site: Key>: Usage;
    /// What keeps it to one round's own elements, if anything does.
    type Owners: Owners;
    type Unowned: Usage;
    type Owned<By: Owners>: Usage;

    fn written<D: Dialect>() -> Option<&'static str>;
}

/// A summary that stands for just one use.
pub trait Summary {
    type Usage: Usage;
}

impl Summary for Passive {
    type Usage = Use<True, NoClash>;
}

impl Summary for Active {
    type Usage = Use<False, NoClash>;
}

pub struct Use<Reads: ?Sized, Clashes: ?Sized>(PhantomData<fn(&Reads, &Clashes)>);

impl<Reads: Bool, C: Clashes> Usage for Use<Reads, C> {
    type Reads = Reads;
    type Touches = True;
    type Clashes = C;
    type IsPassive<D: Dialect> = And<D::Passifies, Reads>;
    type Summary<D: Dialect> =
        IfStatic<C::Any, Clashing, IfStatic<Self::IsPassive<D>, Passive, Active>>;
    type Passified<D: Dialect> = Use<True, IfClashes<D::Passifies, NoClash, C::Excused>>;
    type Shared<U: Usage> = Use<And<Reads, U::Reads>, C::With<U::Clashes>>;
    type Apart<D: Dialect, U: Usage> = Use<
        And<Reads, U::Reads>,
        IfClashes<
            // A clash already on record stands for this one too: one mistake, one error.
            Or<
                Or<C::Any, <U::Clashes as Clashes>::Any>,
                Or<Not<U::Touches>, MayShare<D, And<Reads, U::Reads>>>,
            >,
            C::With<U::Clashes>,
            Clash<Unmarked, And<Reads, U::Reads>>,
        >,
    >;
    type Measured = Measures;
    type Marked<Site: Key> = Use<Reads, C::Marked<Site>>;
    type Owners = Nobody;
    type Unowned = Self;
    type Owned<By: Owners> = Owning<Self, By>;

    fn written<D: Dialect>() -> Option<&'static str> {
        Some(match (C::Any::VALUE, Self::IsPassive::<D>::VALUE) {
            (true, _) => "clashing",
            (false, true) => "passive",
            (false, false) => "active",
        })
    }
}

type MayShare<D, BothRead> = Or<
    Not<<D as crate::dialect::Features>::Separates>,
    And<<D as crate::dialect::Features>::Passifies, BothRead>,
>;

/// Only an array's length is wanted. By rule 8, finding an array reads no variable, so this never clashes.
pub enum Measures {}

impl Usage for Measures {
    type Reads = True;
    type Touches = False;
    type Clashes = NoClash;
    type IsPassive<D: Dialect> = True;
    type Summary<D: Dialect> = Passive;
    type Passified<D: Dialect> = Self;
    type Shared<U: Usage> = U;
    type Apart<D: Dialect, U: Usage> = U;
    type Measured = Self;
    type Marked<Site: Key> = Self;
    type Owners = Nobody;
    type Unowned = Self;
    type Owned<By: Owners> = Self;

    fn written<D: Dialect>() -> Option<&'static str> {
        Some("passive")
    }
}

pub enum Measuring {}

impl super::list::Update for Measuring {
    type Of<U: Usage> = U::Measured;
}

/// The name of a definition has no use of its own: it brings its definition's (rule 7).
impl Usage for Unused {
    type Reads = True;
    type Touches = False;
    type Clashes = NoClash;
    type IsPassive<D: Dialect> = True;
    type Summary<D: Dialect> = Self;
    type Passified<D: Dialect> = Self;
    type Shared<U: Usage> = Self;
    type Apart<D: Dialect, U: Usage> = Self;
    type Measured = Self;
    type Marked<Site: Key> = Self;
    type Owners = Nobody;
    type Unowned = Self;
    type Owned<By: Owners> = Self;

    fn written<D: Dialect>() -> Option<&'static str> {
        None
    }
}

/// The places where an identifier clashes. They become errors only at its binder.
pub trait Clashes: 'static {
    type Any: Bool;
    /// Whether `scir!` would reject any of them too.
    type AnyReal: Bool;
    /// Whether one is at `Site`, and `scir!` would allow it or not as `Excusable` says.
    type At<Site: Key, Excusable: Bool>: Bool;
    type With<C: Clashes>: Clashes;
    type Excused: Clashes;
    type Marked<Site: Key>: Clashes;
}

type IfStatic<C, A, B> = <C as ChooseContext>::IfStatic<A, B>;
type IfClashes<C, A, B> = <C as ChooseContext>::IfClashes<A, B>;

pub enum NoClash {}
pub struct Clash<Site, Excusable>(PhantomData<(Site, Excusable)>);
pub struct Several<A, B>(PhantomData<(A, B)>);

type Unmarked = typenum::U0;

impl Clashes for NoClash {
    type Any = False;
    type AnyReal = False;
    type At<Site: Key, Excusable: Bool> = False;
    type With<C: Clashes> = C;
    type Excused = Self;
    type Marked<Site: Key> = Self;
}

impl<Here: Key, IsExcusable: Bool> Clashes for Clash<Here, IsExcusable> {
    type Any = True;
    type AnyReal = IsExcusable::Not;
    type At<Site: Key, Excusable: Bool> = And<
        Same<Here, Site>,
        Or<And<IsExcusable, Excusable>, And<IsExcusable::Not, Excusable::Not>>,
    >;
    type With<C: Clashes> = IfClashes<C::Any, Several<Self, C>, Self>;
    type Excused = Clash<Here, True>;
    type Marked<Site: Key> = IfClashes<Here::IsZero, Clash<Site, IsExcusable>, Self>;
}

impl<A: Clashes, B: Clashes> Clashes for Several<A, B> {
    type Any = True;
    type AnyReal = Or<A::AnyReal, B::AnyReal>;
    type At<Site: Key, Excusable: Bool> = Or<A::At<Site, Excusable>, B::At<Site, Excusable>>;
    type With<C: Clashes> = IfClashes<C::Any, Several<Self, C>, Self>;
    type Excused = Several<A::Excused, B::Excused>;
    type Marked<Site: Key> = Several<A::Marked<Site>, B::Marked<Site>>;
}
