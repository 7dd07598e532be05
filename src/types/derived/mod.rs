//! Rust structs and enums that have the structure of a record or a union.
//!
//! A type-level function must be total, and only some Rust types have a structure. So the rules
//! [`unpack`](crate::rules::unpack) and [`pack`](crate::rules::pack) ask for it by a bound.

#![allow(missing_docs)]

mod parts;
mod refusals;

pub use refusals::{Alike, LeftOut, Refuses, Worded};

use super::conversion::{Converts, Fit, Misfit, Subtype};
use super::data::IsRust;
use super::kind::{self, Is};
use super::premises::{HasField, IsRecordWith};
use super::row::{Entry, Row};
use super::structured::Remainder;
use super::table::{IfType, RowOf};
use super::{Data, Native, Record, Structure, Type, Union, algol};
use crate::label::Label;
use crate::logic::{False, If, True};
use crate::verdict::Require;
use frunk_core::hlist::HNil;
use parts::Parts;
use std::marker::PhantomData;

/// What `#[derive(Data)]` implements. Nothing rests on it but the answers that the type's user gets.
#[diagnostic::on_unimplemented(
    message = "mismatched types: expected a record or a union, found `{Self}`",
    label = "has no fields or variants; `#[derive(Data)]` gives them to a Rust struct or enum"
)]
pub trait Derived: Data {
    /// [`Struct`] or [`Enum`], of the sorted labels as nested pairs.
    type Layout: Layout<Self>;
}

pub trait Member<L> {
    type Of: Native;

    fn get(&self) -> &Self::Of;
    fn get_mut(&mut self) -> &mut Self::Of;
}

pub trait Case<L> {
    type Of: Native;

    fn payload(&self) -> Option<&Self::Of>;
    fn with(payload: Self::Of) -> Self;
}

pub struct Struct<Labels>(PhantomData<Labels>);
pub struct Enum<Labels>(PhantomData<Labels>);

pub trait Layout<T>: Parts<T> + 'static {
    type Row: Row;
    type Shape: Type;
}

macro_rules! layouts {
    ($($layout:ident $entry:ident $shape:ident;)*) => {$(
        impl<T> Layout<T> for $layout<()> {
            type Row = HNil;
            type Shape = $shape<HNil>;
        }

        impl<T: $entry<L>, L: Label, Rest: 'static> Layout<T> for $layout<(L, Rest)>
        where
            $layout<Rest>: Layout<T>,
        {
            type Row = Entry<L, <T::Of as Native>::Type, <$layout<Rest> as Layout<T>>::Row>;
            type Shape = $shape<Self::Row>;
        }
    )*};
}

layouts! {
    Struct Member Record;
    Enum Case Union;
}

/// A way to see the parts of a type.
pub trait Opens {
    type Shape: Type;
    /// The shape as a phrase has it, with an enum still stored as the Rust value.
    type Seen: Type;
    /// What a term keeps of it.
    type How;
    /// The premise that `Found` converts to the shape.
    type Admits<Found: Type>;
    /// The premise that the shape has the field `L`.
    type Has<L: Label>;
}

pub struct AsItIs<T>(PhantomData<T>);
pub struct Inside<T>(PhantomData<T>);

impl<T: Type> Opens for AsItIs<T> {
    type Shape = T;
    type Seen = T;
    type How = ();
    type Admits<Found: Type> = Converts<Found, T>;
    type Has<L: Label> = HasField<T, L>;
}

impl<T: Derived> Opens for Inside<T> {
    type Shape = <T::Layout as Layout<T>>::Shape;
    type Seen =
        IfType<Is<Self::Shape, kind::Union>, Remainder<RowOf<Self::Shape>, Open<T>>, Self::Shape>;
    type How = Self;
    type Admits<Found: Type> = <Subtype<Found, Self::Shape> as Fit>::WordedBy<T>;
    type Has<L: Label> = Require<IsRecordWith<Self::Shape, L>, Worded<T, algol::unknown>>;
}

phrase_type! {
    /// How a `case` stores a Rust enum. No phrase has this type.
    Open<T: Derived> {
        kind: kind::Open, shown: T, written: crate::data::short_name::<T>(),
        passive: True, within: False,
        tag: T,
        accepts: Misfit,
        domain: Inside<T>,
    }
}

/// The structure of `Data` if that is a Rust type, and the type `Otherwise` if not.
pub type Opening<Data, Otherwise = Data> =
    If<IsRust<Data>, Inside<<Data as Structure>::Tag>, AsItIs<Otherwise>>;

pub type ShapeOf<Opening> = <Opening as Opens>::Shape;
pub type SeenAs<Opening> = <Opening as Opens>::Seen;
pub type HowOf<Opening> = <Opening as Opens>::How;
