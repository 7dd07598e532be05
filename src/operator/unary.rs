//! The functions that take one operand, of any of several types.

use super::Wrapping;
use super::recovery::{AfterAnError, Erroneous};
use crate::number::{Arithmetic, Checked, Float, Integer, Negatable, Number, Wide, exact};
use crate::types::data::BuiltIn;
use crate::types::{Char, Data, Int, Seq, Structure, Type};
use std::fmt::Display;
use std::marker::PhantomData;

/// A function for [`unary`](crate::rules::unary).
///
/// This trait is sealed.
pub trait UnaryFunction: Described {}

pub trait Described: 'static {
    /// Its name in a cost graph.
    const NAME: &'static str;
    const WRAPS: bool = false;
    /// Its result's type, given its operand's.
    type Gives<T: Type>: Type;

    fn written() -> String {
        Self::NAME.into()
    }
}

/// `How` is inferred, as for the operators.
#[diagnostic::on_unimplemented(
    message = "mismatched types: `{Self}` does not apply to `{T}`",
    label = "not an operand of that function; `real(…)`, `int(…)` and the like convert a number"
)]
pub trait Maps<T, How>: Described {
    type Output;

    fn map<const WRAPS: bool>(operand: &T) -> Checked<Self::Output>;
}

macro_rules! functions {
    ($($gives:ty: $($name:ident $text:literal),*;)*) => {$($(
        #[doc = concat!("`", $text, "`")]
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl UnaryFunction for $name {}

        impl Described for $name {
            const NAME: &'static str = $text;
            type Gives<T: Type> = $gives;
        }

        maps! { [T: Erroneous] $name: T, AfterAnError => T, |_| Ok(T::default()); }
    )*)*};
}

/// `[generics] function: operand, how => output, |operand| result;`
macro_rules! maps {
    ($([$($generics:tt)*] $function:ty: $operand:ty, $how:ty => $output:ty, |$a:pat_param| $result:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Maps<$operand, $how> for $function {
            type Output = $output;

            #[inline(always)]
            fn map<const WRAPS: bool>($a: &$operand) -> Checked<$output> {
                $result
            }
        }
    )*};
}

functions! {
    T: Negate "-", Abs "abs", Sqrt "sqrt", Exponential "exp", Ln "ln", Sin "sin", Cos "cos", Tan "tan";
    Int: Floor "floor", Ceil "ceil", Round "round";
    Seq<Char>: Chars "chars";
}

/// The conversion to a number type, `char` or `String`: `To::<u8>::default()` is `u8(…)`.
#[derive(Clone, Copy, Debug, Default)]
pub struct To<T>(PhantomData<T>);

impl<U: BuiltIn> UnaryFunction for To<U> {}

impl<U: BuiltIn> Described for To<U> {
    const NAME: &'static str = "convert";
    type Gives<T: Type> = U::Named;

    fn written() -> String {
        U::Named::written().replace("BigInt", "bigint")
    }
}

pub struct Negating<How>(PhantomData<How>);
pub enum FromChar {}
pub enum ToChar {}
pub enum Printing {}
pub enum FromChars {}

maps! {
    [T: Negatable<How>, How] Negate: T, Negating<How> => T, |a| T::negative::<WRAPS>(a);
    [T: Number] Abs: T, () => T, |a| T::absolute::<WRAPS>(a);
    [T: AsRef<str>] Chars: T, () => Vec<char>, |text| Ok(text.as_ref().chars().collect());
    [T: Number, U: Number + BuiltIn] To<U>: T, () => U, |a| U::narrowed::<WRAPS>(T::widened(a));
    [U: Integer + BuiltIn] To<U>: char, FromChar => U, |a| U::narrowed::<WRAPS>(Wide::Integer(u32::from(*a).into()));
    [T: Integer] To<char>: T, ToChar => char, |a| exact(T::whole(*a).try_into().ok().and_then(char::from_u32));
    [] To<char>: char, FromChar => char, |a| Ok(*a);
    [T: Data + Display] To<String>: T, Printing => String, |a| Ok(a.to_string());
    [] To<String>: Vec<char>, FromChars => String, |letters| Ok(letters.iter().collect());
    [T: Erroneous, U: BuiltIn] To<U>: T, AfterAnError => T, |_| Ok(T::default());
}

macro_rules! of_floats {
    ($($name:ident $method:ident),*; $($whole:ident $rounding:ident),*) => {
        maps! {
            $([T: Float] $name: T, () => T, |x| Ok(of_floats!(@apply $method x));)*
            $([T: Float] $whole: T, () => i64, |x| i64::narrowed::<WRAPS>(T::widened(&of_floats!(@apply $rounding x)));)*
        }
    };
    (@apply $method:ident $x:ident) => { T::either(*$x, *$x, |x, _| x.$method(), |x, _| x.$method()) };
}

of_floats!(Sqrt sqrt, Exponential exp, Ln ln, Sin sin, Cos cos, Tan tan; Floor floor, Ceil ceil, Round round);

impl<F: UnaryFunction> UnaryFunction for Wrapping<F> {}

impl<F: Described> Described for Wrapping<F> {
    const NAME: &'static str = F::NAME;
    const WRAPS: bool = true;
    type Gives<T: Type> = F::Gives<T>;

    fn written() -> String {
        F::written()
    }
}

maps! {
    [F: Maps<T, How>, T, How] Wrapping<F>: T, How => F::Output, |a| F::map::<true>(a);
}
