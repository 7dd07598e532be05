//! One entry of a context: an identifier's name, type, role and use.

use super::list::{List, Plain};
use super::usage::{NoClash, Unused, Usage, Use};
use super::{Empty, Name};
use crate::logic::{Bool, False, Key, True};
use crate::types::{Absent, Type};
use frunk_core::labelled::Field;
use std::marker::PhantomData;

/// How an identifier is bound, which decides what a mention of it brings.
pub trait Role: 'static {
    type IsDefinition: Bool;
    type IsCounter: Bool;
    type IsOwn: Bool;
    /// The use of a lone mention at type `T`.
    type Alone<T: Type>: Usage;
    type Brings: List;
}

/// A parameter, a variable or a constant.
pub enum Ordinary {}

/// The counter of a parallel loop over a range. No other rule binds one.
pub enum Counter {}

/// A procedure's name inside its own body, in a dialect where `Separates` holds or not.
pub struct Own<Separates>(PhantomData<Separates>);

/// The name of a definition whose context is `G`.
pub struct Defined<G: ?Sized>(PhantomData<G>);

impl Role for Ordinary {
    type IsDefinition = False;
    type IsCounter = False;
    type IsOwn = False;
    type Alone<T: Type> = Use<T::Passive, NoClash>;
    type Brings = Empty;
}

impl Role for Counter {
    type IsDefinition = False;
    type IsCounter = True;
    type IsOwn = False;
    type Alone<T: Type> = Use<T::Passive, NoClash>;
    type Brings = Empty;
}

impl<Separates: Bool> Role for Own<Separates> {
    type IsDefinition = False;
    type IsCounter = False;
    type IsOwn = True;
    type Alone<T: Type> = Use<Separates::Or<T::Passive>, NoClash>;
    type Brings = Empty;
}

impl<G: List> Role for Defined<G> {
    type IsDefinition = True;
    type IsCounter = False;
    type IsOwn = False;
    type Alone<T: Type> = Unused;
    type Brings = G;
}

/// The role of a name for a phrase of context `G`. Other definitions are left
/// out, having brought their own contexts already, so roles do not nest.
pub type Definition<G> = Defined<Plain<G>>;

pub trait Assumption: 'static {
    type Number: Key;
    type Name: Name;
    type Type: Type;
    type Role: Role;
    type Usage: Usage;
    type Using<U: Usage>: Assumption;
}

pub struct Assumed<N: ?Sized, T: ?Sized, R: ?Sized, U: ?Sized>(PhantomData<fn(&N, &T, &R, &U)>);

pub type Entry<N, T, R, U> = Field<<N as Name>::Number, Assumed<N, T, R, U>>;

impl<K: Key, N: Name, T: Type, R: Role, U: Usage> Assumption for Field<K, Assumed<N, T, R, U>> {
    type Number = K;
    type Name = N;
    type Type = T;
    type Role = R;
    type Usage = U;
    type Using<V: Usage> = Field<K, Assumed<N, T, R, V>>;
}

/// A name with what a closure must know to keep its value.
pub struct Captured<N, T, IsOwn>(PhantomData<(N, T, IsOwn)>);

pub type CapturedFor<A> = Captured<
    <A as Assumption>::Name,
    <A as Assumption>::Type,
    <<A as Assumption>::Role as Role>::IsOwn,
>;

impl<N: Name, T: Type, IsOwn: Bool> Name for Captured<N, T, IsOwn> {
    type Number = N::Number;
    const TEXT: &'static str = N::TEXT;
}

pub enum Nameless {}

impl Name for Nameless {
    type Number = typenum::U0;
    const TEXT: &'static str = "_";
}

/// What a context says of an identifier that is not in it.
pub type NoEntry = Entry<Nameless, Absent, Ordinary, Unused>;
