//! The predefined functions.

use super::number::{Arithmetic, Checked, exact};
use crate::runtime::trusted::Plain;
use crate::types::{Data, Int, Real, Type};

/// A predefined function.
///
/// This trait is sealed.
pub trait Primitive: Function {}

pub trait Function: 'static {
    const NAME: &'static str;
    type Param: Type;
    type Result: Type;
    type Input: Plain + std::fmt::Debug;
    type Output: Data;

    fn evaluate(input: Self::Input) -> Checked<Self::Output>;
}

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
