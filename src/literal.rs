//! The values of constant phrases.
//!
//! A literal in a macro is a type of no size, so it is a constant to the
//! optimiser even inside a procedure that is never inlined.

use crate::domain::{Demand, DynamicValue, Object, Opaque, Word};
use crate::runtime::fault::Positions;
use crate::runtime::stop::Outcome;
use crate::types::{Bool, Char, Data, Dynamic, Exp, Int, Real, Str, Type, Unit};
use std::convert::Infallible;
use std::marker::PhantomData;

/// A Rust value that [`constant`](crate::rules::constant) takes: an `i64`, `f64`,
/// `bool`, `char`, `&'static str` or `()`.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a literal",
    note = "`splice` takes any other Rust value"
)]
pub trait Literal: Valued {}

pub trait Valued: Clone + Sync {
    type Type: Type;
    /// Its value, if it is an `int` that is known at compile time.
    const INT: Option<i64> = None;

    fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer>;
    fn written(&self) -> String;

    /// The text, if it is a string literal.
    #[inline(always)]
    fn text(&self) -> Option<&str> {
        None
    }
}

/// An `int` literal.
#[derive(Clone, Copy)]
pub struct IntLiteral<const VALUE: i64>;

/// A `real` literal, by its bits.
#[derive(Clone, Copy)]
pub struct RealLiteral<const BITS: u64>;

/// A `bool` literal.
#[derive(Clone, Copy)]
pub struct BoolLiteral<const VALUE: bool>;

/// A `char` literal.
#[derive(Clone, Copy)]
pub struct CharLiteral<const VALUE: char>;

/// A `string` literal, by its place among those of a macro call.
pub enum TextLiteral<P: ?Sized, const INDEX: usize> {
    /// The only value.
    Here,
    #[doc(hidden)]
    Never(Infallible, PhantomData<fn(&P)>),
}

copy!([P, const INDEX: usize] TextLiteral<P, INDEX>);

#[inline(always)]
fn text_at<P: Positions>(index: usize) -> &'static str {
    P::TEXTS.get(index).copied().unwrap_or_default()
}

macro_rules! literals {
    ($([$($generics:tt)*] $literal:ty: $of:ty, $domain:ident<$rust:ty> = |$this:pat_param| $value:expr $(, $text:expr)? $(=> $int:expr)?;)*) => {$(
        impl<$($generics)*> Literal for $literal {}

        impl<$($generics)*> Valued for $literal {
            type Type = $of;
            $(const INT: Option<i64> = Some($int);)?

            #[inline(always)]
            fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer> {
                let $this = self;
                demand.value::<$domain<$rust>>($value)
            }

            $(
                #[inline(always)]
                fn text(&self) -> Option<&str> {
                    let $this = self;
                    Some($text)
                }
            )?

            fn written(&self) -> String {
                let $this = self;
                format!("{:?}", $value)
            }
        }
    )*};
}

literals! {
    [const VALUE: i64] IntLiteral<VALUE>: Int, Word<i64> = |_| VALUE => VALUE;
    [const BITS: u64] RealLiteral<BITS>: Real, Word<f64> = |_| f64::from_bits(BITS);
    [const VALUE: bool] BoolLiteral<VALUE>: Bool, Word<bool> = |_| VALUE;
    [const VALUE: char] CharLiteral<VALUE>: Char, Word<char> = |_| VALUE;
    [P: Positions, const INDEX: usize] TextLiteral<P, INDEX>: Str, Object<String> =
        |_| text_at::<P>(INDEX).to_owned(), text_at::<P>(INDEX);
    [] i64: Int, Word<i64> = |value| *value;
    [] f64: Real, Word<f64> = |value| *value;
    [] bool: Bool, Word<bool> = |value| *value;
    [] char: Char, Word<char> = |value| *value;
    [] &'static str: Str, Object<String> = |text| String::from(*text), text;
    [] (): Unit, Word<()> = |unit| *unit;
}

/// Any Rust data, spliced in.
#[derive(Clone, Copy)]
pub struct Spliced<T>(pub(crate) T);

impl<T: Data> Valued for Spliced<T> {
    type Type = Exp<T>;

    #[dissolve]
    fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer> {
        demand.borrowed::<Object<T>>(&self.0)
    }

    fn written(&self) -> String {
        "#(…)".into()
    }
}

impl Valued for Spliced<DynamicValue> {
    type Type = Dynamic;

    #[dissolve]
    fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer> {
        demand.borrowed::<Opaque<DynamicValue>>(&self.0)
    }

    fn written(&self) -> String {
        "#(…)".into()
    }
}
