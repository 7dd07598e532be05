//! What the rules of Modernized Algol ask of types.

use crate::dialect::Ma;
use crate::logic::If;
use crate::rules::vocabulary::*;
use kind::{Is, IsData};

/// The type, if it is mobile.
pub type Mobile<T> = Provided<IsData<T>, T>;
/// The type that a command returns.
pub type Returned<T> = InnerOf<T, kind::Returns>;
pub type Operand<T> = ValueOf<T, Ma>;
pub type Any = algol::etc;

/// The premise that an expression's type is mobile.
pub type Mobility<T> =
    Meets<T, IsData<T>, If<IsWithin<T, Ma>, Immobile<Shown<T>>, NotExpression<Shown<T>>>>;
/// The same of a record, which is no expression unless it holds.
pub type MobileFields<T> = Meets<T, IsData<T>, ImmobileField<()>>;
/// The premise that a phrase is a command.
pub type Command<T> = Meets<T, Is<T, kind::Returns>, NotCommand<Shown<T>>>;
/// The premise that a phrase has a type of that kind, which looks like `Wanted`.
pub type IsA<T, Kind, Wanted> = Meets<T, Is<T, Kind>, conversion::Mismatch<Shown<T>, Wanted>>;

/// The type at which a phrase is run: a command's own, and an expression's as a value.
pub type Run<T> = IfType<Is<T, kind::Returns>, T, Operand<T>>;
/// The premise that it is the type of a command or of an expression.
pub type Runs<T> = HasValue<IfType<Is<T, kind::Returns>, Inner<T>, T>, Ma>;

refutations! {
    ImmobileField<T>: "a field of this record is not mobile, so its value cannot be stored",
        "could mention an assignable, and outlive it; data, and pairs and unions of data, are mobile; name any other value with `val`, or pass it as an argument";
    Immobile<T>: "the type `{T}` is not mobile, so its value cannot be returned or stored",
        "could mention an assignable, and outlive it; data, and pairs and unions of data, are mobile; name any other value with `val`, or pass it as an argument";
    NotCommand<T>: "mismatched types: expected a command, found `{T}`", "is an expression; `ret E` returns a value, `do E` runs a `cmd`, and `call f(…)` runs a procedure";
}
