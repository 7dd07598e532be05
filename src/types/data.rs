//! Scalar data types.

use super::conversion::{Because, If, When};
use super::kind::{self, Is, IsEither, code, grade};
use super::table::{Exposed, IfFit, IfType};
use super::{Denotes, Structure, Type, algol};
use crate::data::{Data, short_name};
use crate::domain::{Domain, DynamicValue, Object, Opaque, Word};
use crate::logic::{And, AtLeast, False, Not, Same, True};

#[diagnostic::do_not_recommend]
impl<T: Data> Denotes for T {
    type Type = Exp<T>;
}

/// Never applies. With only the impl above to choose, rustc would take a type that is not `Data`
/// for an [`Exp`] even so, and report it again at every rule.
#[diagnostic::do_not_recommend]
impl<T> Denotes for T
where
    Rival<T>: Applies,
{
    type Type = super::Unknown;
}

pub struct Rival<T>(std::marker::PhantomData<T>);
pub trait Applies {}

/// A phrase type whose values are the Rust type `T`.
pub trait Scalar<T>: Type {
    type Holding: Domain<Value = T>;
}

pub type CodeOf<T> = <T as Structure>::Code;

/// Whether the scalar `Found` has values of the Rust type `T`, left to rustc.
type Holding<Found, T> = When<Is<Found, kind::Scalar>, If<<Found as Structure>::Tag, T>>;

phrase_type! {
    /// An expression giving the Rust type `T`. `Exp<i64>` and [`Int`] convert to each other.
    Exp<T: Data> {
        kind: kind::Scalar, shown: T, written: data_name::<T>(),
        passive: True, grade: grade::Initialised, within: True,
        observed: Self, tag: T, code: code::Rust,
        accepts: IfFit<
            IsEither<Exposed<Found>, kind::Record, kind::Union>,
            Because<NotPacked<T>>,
            Holding<Exposed<Found>, T>,
        >,
        domain: Object<T>,
    }
}

refutations! {
    NotPacked<Expected>: "mismatched types: expected `{Expected}`, found a record or a union",
        "a record or a variant becomes a Rust struct or enum only by `as {Expected}`";
}

impl<T: Data> Scalar<T> for Exp<T> {
    type Holding = Object<T>;
}

fn data_name<T>() -> String {
    match short_name::<T>().as_str() {
        "i64" => "int".into(),
        "f64" => "real".into(),
        "String" => "string".into(),
        other => other.into(),
    }
}

macro_rules! built_in {
    ($($(#[$doc:meta])* $name:ident $written:literal $shown:ty, $domain:ident<$rust:ty>;)*) => {$(
        phrase_type! {
            $(#[$doc])*
            $name {
                kind: kind::Scalar, shown: $shown, written: $written.into(),
                passive: True, grade: grade::Initialised, within: True,
                observed: Self, tag: $rust, code: code::$name,
                accepts: IfFit<
                    Same<CodeOf<Exposed<Found>>, code::Rust>,
                    Holding<Exposed<Found>, $rust>,
                    When<And<Same<CodeOf<Exposed<Found>>, code::$name>, Is<Exposed<Found>, kind::Scalar>>>,
                >,
                domain: $domain<$rust>,
            }
        }

        impl Scalar<$rust> for $name {
            type Holding = $domain<$rust>;
        }
    )*};
}

built_in! {
    /// `int`: an expression giving an `i64`.
    Int "int" algol::int, Word<i64>;
    /// `real`: an expression giving an `f64`.
    Real "real" algol::real, Word<f64>;
    /// `bool`: an expression giving a `bool`.
    Bool "bool" bool, Word<bool>;
    /// `char`: an expression giving a `char`.
    Char "char" char, Word<char>;
    /// `string`: an expression giving a `String`.
    Str "string" algol::string, Object<String>;
    /// `()`: the argument of a procedure without parameters.
    Unit "()" (), Word<()>;
    /// `dynamic`: a value that carries its type.
    Dynamic "dynamic" algol::dynamic, Opaque<DynamicValue>;
}

phrase_type! {
    /// What a Rust function gives if it returns `()`. It is a command too, so it can be a statement.
    Done {
        kind: kind::Done, shown: (), written: "()".into(),
        passive: True, within: False,
        read: Unit, observed: Unit,
        accepts: When<Is<Found, kind::Done>>,
        join: IfType<Is<Other, kind::Done>, Self, Other::Read>,
        domain: Word<()>,
    }
}

/// A Rust type that is the value of a phrase type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a data type",
    label = "not known to ALGOL",
    note = "numbers, `bool`, `char`, `String`, `Data` types and `Vec`s of these are"
)]
pub trait Native: Clone + Send + Sync + 'static {
    type Type: Type;
    type Domain: Domain<Value = Self>;
}

#[diagnostic::do_not_recommend]
impl<T: Data> Native for T {
    type Type = Exp<T>;
    type Domain = Object<T>;
}

#[diagnostic::do_not_recommend]
impl Native for () {
    type Type = Unit;
    type Domain = Word<()>;
}

#[diagnostic::do_not_recommend]
impl Native for DynamicValue {
    type Type = Dynamic;
    type Domain = Opaque<Self>;
}

/// A predefined Rust type, with the phrase type that has its ALGOL name.
pub trait BuiltIn: Data {
    type Named: Type;
}

macro_rules! named {
    ($($rust:ty: $of:ty,)* ; $($other:ty)*) => {
        $(impl BuiltIn for $rust { type Named = $of; })*
        $(impl BuiltIn for $other { type Named = Exp<Self>; })*
    };
}

named!(i64: Int, f64: Real, char: Char, String: Str, ; i8 i16 i32 isize u8 u16 u32 u64 usize f32);

#[cfg(feature = "bigint")]
named!(; num_bigint::BigInt);

/// Whether it is an [`Exp`], of which only rustc knows more.
pub type IsRust<T> = And<Is<T, kind::Scalar>, Same<CodeOf<T>, code::Rust>>;

pub type IsUnit<T> = And<Is<T, kind::Scalar>, Same<CodeOf<T>, code::Unit>>;

/// Whether its domain is a [`Word`].
pub type IsWord<T> =
    And<Is<T, kind::Scalar>, And<AtLeast<CodeOf<T>, code::Bool>, Not<Same<CodeOf<T>, code::Str>>>>;
