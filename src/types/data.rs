//! Scalar data types.

use super::conversion::{If, When};
use super::kind::{self, Is, code, grade};
use super::table::{Exposed, IfFit};
use super::{Denotes, Structure, Type, algol};
use crate::domain::{Anything, Domain, Node, Object, Word};
use crate::logic::{And, Same, True};

/// A Rust type that ALGOL variables, arrays and expressions can hold.
///
/// `new x: T;` starts at the default value. `==` needs `PartialEq`, `<` needs
/// `PartialOrd`, and arithmetic needs [`Number`](crate::Number). Runs stay
/// deterministic as long as values share no mutable state with their clones.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// #[derive(Clone, Debug, Default, PartialEq)]
/// struct Point(i32, i32);
/// impl Data for Point {}
///
/// let mut corner = Point(0, 0);
/// scir! { fn(p: var Point) { p := #(Point(3, 4)) } }.call((&mut corner,))?;
/// assert_eq!(corner, Point(3, 4));
/// # Ok::<(), Fault>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a data type",
    note = "`int` is `i64` and `real` is `f64`; `impl Data for …` adds a type of your own"
)]
pub trait Data: Clone + Default + Send + Sync + 'static {}

#[diagnostic::do_not_recommend]
impl<T: Data> Denotes for T {
    type Type = Exp<T>;
}

/// A phrase type whose values are the Rust type `T`.
pub trait Scalar<T>: Type {
    type Holding: Domain<Value = T>;
}

type CodeOf<T> = <T as Structure>::Code;

/// Whether the scalar `Found` has values of the Rust type `T`, left to rustc.
type Holding<Found, T> = When<Is<Found, kind::Scalar>, If<<Found as Structure>::Tag, T>>;

phrase_type! {
    /// An expression giving the Rust type `T`. `Exp<i64>` and [`Int`] convert to each other.
    Exp<T: Data> {
        kind: kind::Scalar, shown: T, written: data_name::<T>(),
        passive: True, grade: grade::Initialised, within: True,
        observed: Self, tag: T, code: code::Rust,
        accepts: Holding<Exposed<Found>, T>,
        domain: Object<T>,
    }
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

fn short_name<T>() -> String {
    let last_segment = |path: &'static str| path.rsplit("::").next().unwrap_or(path);
    std::any::type_name::<T>().split_inclusive(['<', ',', '>', ' ']).map(last_segment).collect()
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
    Dynamic "dynamic" algol::dynamic, Object<Node<Anything>>;
}

macro_rules! data {
    ($($rust:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Data for $rust {}
    )*};
}

data!(i64, f64, bool, char, String);

#[cfg(feature = "bigint")]
data!(num_bigint::BigInt);

/// The Rust type of a phrase type that has none.
#[derive(Clone, Default)]
pub struct Untagged;

data!(Untagged);
