//! The operators of [`binary`](crate::rules::binary) and the functions of
//! [`primitive`](crate::rules::primitive).

use crate::logic::{Bool as Truth, False, Key, True};
use crate::runtime::fault::FaultKind;
use crate::types::kind::code;
use crate::types::{Data, Int, Real, Type, Untagged};
pub(crate) use sealed::{Arithmetic, Describes, Evaluates, Function};
use std::fmt::Display;

type Checked<T> = Result<T, FaultKind>;

/// A data type with `+ - * / %`: `i64`, `f64` and, with the feature `bigint`, `BigInt`.
///
/// This trait is sealed. It is the bound for a library that is generic in its numbers.
pub trait Number: Data + PartialOrd + Display + Arithmetic {}

/// A binary operator.
///
/// This trait is sealed.
pub trait Operator: Describes {}

/// A predefined function.
///
/// This trait is sealed.
pub trait Primitive: Function {}

mod sealed {
    use super::{Checked, Data, Key, Truth, Type};

    pub trait Arithmetic: Sized {
        fn plus(&self, other: &Self) -> Checked<Self>;
        fn minus(&self, other: &Self) -> Checked<Self>;
        fn times(&self, other: &Self) -> Checked<Self>;
        fn over(&self, other: &Self) -> Checked<Self>;
        fn remainder(&self, other: &Self) -> Checked<Self>;
        fn negated(&self) -> Checked<Self>;
    }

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

        fn evaluate(left: &T, right: &T) -> Checked<Self::Output>;

        /// An operand, for a fault.
        fn show(_operand: &T) -> String {
            String::new()
        }
    }

    pub trait Function: 'static {
        const NAME: &'static str;
        type Param: Type;
        type Result: Type;
        type Input: Data + std::fmt::Debug + Copy;
        type Output: Data;

        fn evaluate(input: Self::Input) -> Checked<Self::Output>;
    }
}

/// The [`Arithmetic`] of a number type, from expressions over `a` and `b`.
macro_rules! number {
    ($number:ty, |$a:ident, $b:ident| { $($name:ident: $result:expr,)* } negated: $negated:expr) => {
        impl Number for $number {}

        impl Arithmetic for $number {
            $(
                #[inline]
                fn $name(&self, $b: &Self) -> Checked<Self> {
                    let $a: &Self = self;
                    $result
                }
            )*

            #[inline]
            fn negated(&self) -> Checked<Self> {
                let $a: &Self = self;
                $negated
            }
        }
    };
}

#[inline]
fn exact(result: Option<i64>) -> Checked<i64> {
    result.ok_or(FaultKind::Overflow)
}

#[inline]
fn divisor<T: Default + PartialEq>(value: &T) -> Checked<&T> {
    if *value == T::default() { Err(FaultKind::Division) } else { Ok(value) }
}

number!(i64, |a, b| {
    plus: exact(a.checked_add(*b)),
    minus: exact(a.checked_sub(*b)),
    times: exact(a.checked_mul(*b)),
    over: exact(a.checked_div(*divisor(b)?)),
    // `i64::MIN % -1` is exactly 0, although the quotient overflows.
    remainder: Ok(a.wrapping_rem(*divisor(b)?)),
} negated: exact(a.checked_neg()));

number!(f64, |a, b| {
    plus: Ok(a + b),
    minus: Ok(a - b),
    times: Ok(a * b),
    over: Ok(a / b),
    remainder: Ok(a % b),
} negated: Ok(-a));

#[cfg(feature = "bigint")]
number!(num_bigint::BigInt, |a, b| {
    plus: Ok(a + b),
    minus: Ok(a - b),
    times: Ok(a * b),
    over: Ok(a / divisor(b)?),
    remainder: Ok(a % divisor(b)?),
} negated: Ok(-a));

macro_rules! evaluates {
    ($name:ident, [$($generics:tt)*] $operand:ty => $output:ty, |$a:pat_param, $b:pat_param| $result:expr $(, $show:expr)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Evaluates<$operand> for $name {
            type Output = $output;

            #[inline]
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
    ($least:ident, $compares:ty, $generics:tt $operand:ty => $output:ty, $show:expr, |$a:ident, $b:ident| {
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

pub(crate) use negation::Negate;

mod negation {
    use super::{Checked, Describes, Evaluates, False, Number, Operator, code};

    // The second operand is ignored, which lets negation share the premises of the others.
    operators!(Real, False, [T: Number] T => T, T::to_string, |a, _b| {
        Negate "-" 13: a.negated(),
    });
}

/// An operand that has already earned an error has every operator.
macro_rules! after_an_error {
    ($($name:ident)*) => {
        $(evaluates!($name, [] Untagged => Untagged, |_, _| Ok(Untagged));)*
    };
}

after_an_error!(Equal NotEqual Less LessOrEqual Greater GreaterOrEqual Plus Minus Times Divide);
after_an_error!(Remainder BitOr BitXor BitAnd ShiftLeft ShiftRight Negate);

macro_rules! primitives {
    ($($(#[$attribute:meta])* $name:ident $text:literal: $param:ty => $result:ty, |$a:ident: $input:ty| -> $output:ty $body:block)*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl Primitive for $name {}

        impl Function for $name {
            const NAME: &'static str = $text;
            type Param = $param;
            type Result = $result;
            type Input = $input;
            type Output = $output;

            #[inline]
            fn evaluate($a: $input) -> Checked<$output> $body
        }
    )*};
}

primitives! {
    /// `succ: int -> int`
    Succ "succ": Int => Int, |n: i64| -> i64 { n.plus(&1) }
    /// `pred: int -> int`
    Pred "pred": Int => Int, |n: i64| -> i64 { n.minus(&1) }
    /// `real: int -> real`, the nearest real
    ToReal "real": Int => Real, |n: i64| -> f64 { Ok(n as f64) }
    /// `floor: real -> int`, an overflow if that is no `i64`
    Floor "floor": Real => Int, |x: f64| -> i64 {
        const LIMIT: f64 = -(i64::MIN as f64);
        exact((-LIMIT..LIMIT).contains(&x).then(|| x.floor() as i64))
    }
    /// `sqrt: real -> real`
    Sqrt "sqrt": Real => Real, |x: f64| -> f64 { Ok(x.sqrt()) }
}

#[cfg(feature = "bigint")]
primitives! {
    /// `bigint: int -> bigint`
    ToBigInt "bigint": Int => crate::types::Exp<num_bigint::BigInt>, |n: i64| -> num_bigint::BigInt {
        Ok(n.into())
    }
}

pub(crate) use typing::{HasOperator, Operand, Output, RustOperand};

mod typing {
    use super::Operator;
    use crate::logic::{And, AtLeast, Bool, Or, Same};
    use crate::types::kind::{self, Is, code};
    use crate::types::premises::{Exposed, IfType, Meets, Provided};
    use crate::types::{self, Structure, Type};

    type CodeOf<T> = <Exposed<T> as Structure>::Code;

    functions! {
        Operations for T: Type;

        /// Whether a phrase of type `T` may be an operand of `Op`. For a Rust type, rustc decides later.
        Admits<T, Op: Operator>: Bool =
            And<Is<Exposed<T>, kind::Scalar>, Or<Same<CodeOf<T>, code::Rust>, AtLeast<CodeOf<T>, Op::Least>>>;
        /// The type at which `Op` works, given the type of its first operand.
        Operand<T, Op: Operator>: Type = Provided<Admits<T, Op>, Exposed<T>>;
        RustOperand<T, Op: Operator> = <Operand<T, Op> as Structure>::Tag;
        Output<T, Op: Operator>: Type = IfType<Op::Compares, types::Bool, Operand<T, Op>>;
        /// The premise that `Op` applies to a phrase of type `T`.
        HasOperator<T, Op: Operator> = Meets<T, Admits<T, Op>, NoOperator<Op, T::Shown>>;
    }

    refutations! {
        NoOperator<Op, T>: "mismatched types: the operator `{Op}` does not apply to `{T}`",
            "not an operator of that type; arithmetic expects `int` or `real`, and `& | ^ << >>` expect `int`; booleans have `and`, `or`, `not` and `==`";
    }
}
