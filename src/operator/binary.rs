//! The operators.

use super::number::{Checked, Number, exact};
use crate::domain::{Domain, Word};
use crate::logic::{Bool as Truth, False, Key, True};
use crate::runtime::fault::FaultKind;
use crate::types::kind::code;
use crate::types::{Data, Untagged};

/// A binary operator.
///
/// This trait is sealed.
pub trait Operator: Describes {}

pub trait Describes: 'static {
    const SYMBOL: &'static str;
    /// How tightly it binds.
    const LEVEL: u8;
    /// The lowest code of a built-in type that has it.
    type Least: Key;
    type Compares: Truth;
}

#[diagnostic::on_unimplemented(
    message = "mismatched types: the operator `{Self}` does not apply to `{T}`",
    label = "not an operator of that type",
    note = "`==` needs `PartialEq`, `<` needs `PartialOrd`, and arithmetic needs `Number`"
)]
pub trait Evaluates<T>: Describes {
    type Output: Data;
    /// The domain of the result, given that of the operands.
    type Gives<D: Domain<Value = T>>: Domain<Value = Self::Output>;

    fn evaluate(left: &T, right: &T) -> Checked<Self::Output>;

    /// An operand, for a fault.
    fn show(_operand: &T) -> String {
        String::new()
    }
}

macro_rules! evaluates {
    (@gives bool $operands:ident) => { Word<bool> };
    (@gives $same:tt $operands:ident) => { $operands };
    ($name:ident, [$($generics:tt)*] $operand:ty => $output:tt, |$a:pat_param, $b:pat_param| $result:expr $(, $show:expr)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Evaluates<$operand> for $name {
            type Output = $output;
            type Gives<D: Domain<Value = $operand>> = evaluates!(@gives $output D);

            #[inline(always)]
            fn evaluate($a: &$operand, $b: &$operand) -> Checked<$output> {
                $result
            }

            $(fn show(operand: &$operand) -> String {
                $show(operand)
            })?
        }
    };
}

macro_rules! operators {
    ($least:ident, $compares:ty, $generics:tt $operand:ty => $output:tt, $show:expr, |$a:ident, $b:ident| {
        $($name:ident $symbol:literal $level:literal: $result:expr,)*
    }) => {$(
        #[doc = concat!("`", $symbol, "`")]
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl Operator for $name {}

        impl Describes for $name {
            const SYMBOL: &'static str = $symbol;
            const LEVEL: u8 = $level;
            type Least = code::$least;
            type Compares = $compares;
        }

        evaluates!($name, $generics $operand => $output, |$a, $b| $result, $show);
    )*};
}

fn never_faults<T>(_: &T) -> String {
    String::new()
}

#[inline]
fn shift_count(count: i64) -> Checked<u32> {
    u32::try_from(count).ok().filter(|count| *count < i64::BITS).ok_or(FaultKind::Overflow)
}

#[inline]
fn shift_left(value: i64, count: u32) -> Checked<i64> {
    exact(Some(value << count).filter(|shifted| shifted >> count == value))
}

operators!(Bool, True, [T: Data + PartialEq] T => bool, never_faults, |a, b| {
    Equal "==" 6: Ok(a == b),
    NotEqual "!=" 6: Ok(a != b),
});

operators!(Char, True, [T: Data + PartialOrd] T => bool, never_faults, |a, b| {
    Less "<" 6: Ok(a < b),
    LessOrEqual "<=" 6: Ok(a <= b),
    Greater ">" 6: Ok(a > b),
    GreaterOrEqual ">=" 6: Ok(a >= b),
});

operators!(Str, False, [T: Number] T => T, T::to_string, |a, b| {
    Plus "+" 11: a.plus(b),
});

evaluates!(Plus, [] String => String, |a, b| Ok([a.as_str(), b].concat()));

operators!(Real, False, [T: Number] T => T, T::to_string, |a, b| {
    Minus "-" 11: a.minus(b),
    Times "*" 12: a.times(b),
    Divide "/" 12: a.over(b),
    Remainder "%" 12: a.remainder(b),
});

operators!(Int, False, [] i64 => i64, i64::to_string, |a, b| {
    BitOr "|" 7: Ok(a | b),
    BitXor "^" 8: Ok(a ^ b),
    BitAnd "&" 9: Ok(a & b),
    ShiftLeft "<<" 10: shift_left(*a, shift_count(*b)?),
    ShiftRight ">>" 10: Ok(a >> shift_count(*b)?),
});

// The second operand is ignored, which lets negation share the premises of the others.
operators!(Real, False, [T: Number] T => T, T::to_string, |a, _b| {
    Negate "-" 13: a.negated(),
});

/// An operand that has already earned an error has every operator.
macro_rules! after_an_error {
    ($($name:ident)*) => {
        $(evaluates!($name, [] Untagged => Untagged, |_, _| Ok(Untagged));)*
    };
}

after_an_error!(Equal NotEqual Less LessOrEqual Greater GreaterOrEqual Plus Minus Times Divide);
after_an_error!(Remainder BitOr BitXor BitAnd ShiftLeft ShiftRight Negate);
