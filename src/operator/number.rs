//! Arithmetic that is exact or faults.

use crate::runtime::fault::FaultKind;
use crate::types::Data;
use std::fmt::Display;

pub type Checked<T> = Result<T, FaultKind>;

/// A data type with `+ - * / %`: `i64`, `f64` and, with the feature `bigint`, `BigInt`.
///
/// This trait is sealed. It is the bound for a library that is generic in its numbers.
pub trait Number: Data + PartialOrd + Display + Arithmetic {}

pub trait Arithmetic: Sized {
    fn plus(&self, other: &Self) -> Checked<Self>;
    fn minus(&self, other: &Self) -> Checked<Self>;
    fn times(&self, other: &Self) -> Checked<Self>;
    fn over(&self, other: &Self) -> Checked<Self>;
    fn remainder(&self, other: &Self) -> Checked<Self>;
    fn negated(&self) -> Checked<Self>;
}

/// The [`Arithmetic`] of a number type, from expressions over `a` and `b`.
macro_rules! number {
    ($number:ty, |$a:ident, $b:ident| { $($name:ident: $result:expr,)* } negated: $negated:expr) => {
        impl Number for $number {}

        impl Arithmetic for $number {
            $(
                #[inline(always)]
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

#[inline(always)]
pub fn exact(result: Option<i64>) -> Checked<i64> {
    match result {
        Some(exact) => Ok(exact),
        None => Err(FaultKind::Overflow),
    }
}

#[cfg(feature = "bigint")]
fn divisor<T: Default + PartialEq>(value: &T) -> Checked<&T> {
    if *value == T::default() { Err(FaultKind::Division) } else { Ok(value) }
}

number!(i64, |a, b| {
    plus: exact(a.checked_add(*b)),
    minus: exact(a.checked_sub(*b)),
    times: exact(a.checked_mul(*b)),
    over: if *b == 0 { Err(FaultKind::Division) } else { exact(a.checked_div(*b)) },
    // `i64::MIN % -1` is exactly 0, although the quotient overflows.
    remainder: match *b {
        0 => Err(FaultKind::Division),
        -1 => Ok(0),
        divisor => Ok(*a % divisor),
    },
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
