//! The operators.

use super::Wrapping;
use super::recovery::{AfterAnError, Erroneous};
use crate::domain::{Domain, Word};
use crate::logic::{Bool as Truth, False, Key, True};
use crate::number::{Arithmetic, Calculation, Checked, Float, Integer, Number};
use crate::types::Data;
use crate::types::kind::code;
use std::ops;

/// A binary operator.
///
/// This trait is sealed.
pub trait Operator: Describes {}

pub trait Describes: 'static {
    const SYMBOL: &'static str;
    /// How tightly it binds; `None` if it is written like a call.
    const LEVEL: Option<u8>;
    const WRAPS: bool = false;
    /// The lowest code of a built-in type that has it.
    type Least: Key;
    type Compares: Truth;
    /// Whether its right operand is a count, with a type of its own.
    type Counts: Truth;
}

/// `How` is inferred. It keeps apart impls that rustc cannot tell are for different types.
#[diagnostic::on_unimplemented(
    message = "mismatched types: the operator `{Self}` does not apply to `{T}` and `{U}`",
    label = "not an operator of those types, and two number types never mix",
    note = "`==` needs `PartialEq`, `<` needs `PartialOrd`, and arithmetic needs its trait of `std::ops`"
)]
pub trait Evaluates<T, U, How>: Describes {
    type Output: 'static;
    /// The domain of the result, given that of the left operand.
    type Gives<D: Domain<Value = T>>: Domain<Value = Self::Output>;

    /// Whether it appends to a string, which can be done in place.
    const APPENDS: bool = false;

    fn evaluate<const WRAPS: bool>(left: &T, right: &U) -> Checked<Self::Output>;

    fn append(_left: &mut T, _right: &U) {}

    /// Appends what [`append`](Self::append) has gathered.
    fn join(_left: &mut T, _suffix: &T) {}
}

macro_rules! operators {
    ($($least:ident, $compares:ty, $counts:ty: $($name:ident $symbol:literal $level:expr),*;)*) => {$($(
        #[doc = concat!("`", $symbol, "`")]
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl Operator for $name {}

        impl Describes for $name {
            const SYMBOL: &'static str = $symbol;
            const LEVEL: Option<u8> = $level;
            type Least = code::$least;
            type Compares = $compares;
            type Counts = $counts;
        }

        #[diagnostic::do_not_recommend]
        impl<T: Erroneous, U> Evaluates<T, U, AfterAnError> for $name {
            type Output = T;
            type Gives<D: Domain<Value = T>> = D;

            fn evaluate<const WRAPS: bool>(_: &T, _: &U) -> Checked<T> {
                Ok(T::default())
            }
        }
    )*)*};
}

operators! {
    Bool, True, False: Equal "==" Some(6), NotEqual "!=" Some(6);
    Char, True, False: Less "<" Some(6), LessOrEqual "<=" Some(6), Greater ">" Some(6), GreaterOrEqual ">=" Some(6);
    Char, False, False: Minimum "min" None, Maximum "max" None;
    Str, False, False: Plus "+" Some(11);
    Real, False, False: Minus "-" Some(11), Times "*" Some(12), Divide "/" Some(12), Remainder "%" Some(12), Atan2 "atan2" None;
    Real, False, True: Power "pow" None;
    Int, False, False: BitOr "|" Some(7), BitXor "^" Some(8), BitAnd "&" Some(9);
    Int, False, True: ShiftLeft "<<" Some(10), ShiftRight ">>" Some(10);
}

/// `[generics] Operator<left, right, how> => output, |a, b| result;`
macro_rules! evaluates {
    (@gives bool $operands:ident) => { Word<bool> };
    (@gives $same:tt $operands:ident) => { $operands };
    ($([$($generics:tt)*] $name:ident<$left:ty, $right:ty, $how:ty> => $output:tt, |$a:ident, $b:ident| $result:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Evaluates<$left, $right, $how> for $name {
            type Output = $output;
            type Gives<D: Domain<Value = $left>> = evaluates!(@gives $output D);

            #[inline(always)]
            fn evaluate<const WRAPS: bool>($a: &$left, $b: &$right) -> Checked<$output> {
                $result
            }
        }
    )*};
}

pub enum Floats {}

evaluates! {
    [T: PartialEq] Equal<T, T, ()> => bool, |a, b| Ok(*a == *b);
    [T: PartialEq] NotEqual<T, T, ()> => bool, |a, b| Ok(*a != *b);
    [T: PartialOrd] Less<T, T, ()> => bool, |a, b| Ok(*a < *b);
    [T: PartialOrd] LessOrEqual<T, T, ()> => bool, |a, b| Ok(*a <= *b);
    [T: PartialOrd] Greater<T, T, ()> => bool, |a, b| Ok(*a > *b);
    [T: PartialOrd] GreaterOrEqual<T, T, ()> => bool, |a, b| Ok(*a >= *b);
    [T: Data + PartialOrd] Minimum<T, T, ()> => T, |a, b| Ok(if *b < *a || is_nan(a) { b } else { a }.clone());
    [T: Data + PartialOrd] Maximum<T, T, ()> => T, |a, b| Ok(if *b > *a || is_nan(a) { b } else { a }.clone());
    [T: Integer] BitOr<T, T, ()> => T, |a, b| Ok(*a | *b);
    [T: Integer] BitXor<T, T, ()> => T, |a, b| Ok(*a ^ *b);
    [T: Integer] BitAnd<T, T, ()> => T, |a, b| Ok(*a & *b);
    [T: Integer, U: Integer] ShiftLeft<T, U, ()> => T, |a, b| T::shifted_left::<WRAPS>(*a, U::whole(*b));
    [T: Integer, U: Integer] ShiftRight<T, U, ()> => T, |a, b| T::shifted_right::<WRAPS>(*a, U::whole(*b));
    [T: Number, U: Integer] Power<T, U, ()> => T, |a, b| T::power::<WRAPS>(a, U::whole(*b));
    [T: Float] Power<T, T, Floats> => T, |a, b| Ok(T::either(*a, *b, f32::powf, f64::powf));
    [T: Float] Atan2<T, T, ()> => T, |a, b| Ok(T::either(*a, *b, f32::atan2, f64::atan2));
}

#[inline(always)]
fn is_nan<T: PartialOrd>(value: &T) -> bool {
    value.partial_cmp(value).is_none()
}

macro_rules! arithmetic {
    ($($name:ident: $exact:ident, $own:ident::$method:ident;)*) => {$(
        impl Calculation for $name {
            #[inline(always)]
            fn of<N: Arithmetic, const WRAPS: bool>(a: &N, b: &N) -> Checked<N> {
                N::$exact::<WRAPS>(a, b)
            }
        }

        evaluates! {
            [T: Data + ops::$own<Output = T>] $name<T, T, ()> => T, |a, b| T::__calculate::<Self, WRAPS>(a, b, T::$method);
        }
    )*};
}

arithmetic! {
    Plus: plus, Add::add;
    Minus: minus, Sub::sub;
    Times: times, Mul::mul;
    Divide: over, Div::div;
    Remainder: remainder, Rem::rem;
}

/// The `How` of `+` on strings and sequences.
pub enum Text {}

macro_rules! appends {
    ($([$($generics:tt)*] $left:ty, $right:ty, |$a:ident, $b:ident| $append:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Evaluates<$left, $right, Text> for Plus {
            type Output = $left;
            type Gives<D: Domain<Value = $left>> = D;
            const APPENDS: bool = true;

            fn evaluate<const WRAPS: bool>(left: &$left, right: &$right) -> Checked<$left> {
                let mut whole: $left = left.clone();
                <Self as Evaluates<$left, $right, Text>>::append(&mut whole, right);
                Ok(whole)
            }

            #[inline]
            fn append($a: &mut $left, $b: &$right) {
                $append;
            }

            #[inline]
            fn join(left: &mut $left, suffix: &$left) {
                <Self as Evaluates<$left, $left, Text>>::append(left, suffix);
            }
        }
    )*};
}

appends! {
    [] String, String, |text, more| text.push_str(more);
    [] String, char, |text, letter| text.push(*letter);
    [T: Clone + 'static] Vec<T>, Vec<T>, |items, more| items.extend_from_slice(more);
}

impl<Op: Operator> Operator for Wrapping<Op> {}

impl<Op: Describes> Describes for Wrapping<Op> {
    const SYMBOL: &'static str = Op::SYMBOL;
    const LEVEL: Option<u8> = Op::LEVEL;
    const WRAPS: bool = true;
    type Least = Op::Least;
    type Compares = Op::Compares;
    type Counts = Op::Counts;
}

#[diagnostic::do_not_recommend]
impl<Op: Evaluates<T, U, How>, T, U, How> Evaluates<T, U, How> for Wrapping<Op> {
    type Output = Op::Output;
    type Gives<D: Domain<Value = T>> = Op::Gives<D>;
    const APPENDS: bool = Op::APPENDS;

    #[inline(always)]
    fn evaluate<const WRAPS: bool>(left: &T, right: &U) -> Checked<Op::Output> {
        Op::evaluate::<true>(left, right)
    }

    #[inline(always)]
    fn append(left: &mut T, right: &U) {
        Op::append(left, right);
    }

    #[inline(always)]
    fn join(left: &mut T, suffix: &T) {
        Op::join(left, suffix);
    }
}
