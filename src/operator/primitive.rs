//! The predefined functions that are phrases by themselves, each at one type.

use super::unary::Maps;
use super::{Floor, Sqrt};
use crate::number::{Arithmetic, Checked};
use crate::runtime::trusted::Plain;
use crate::types::{Data, Exp, Int, Real, Type};

/// A predefined function.
///
/// This trait is sealed.
pub trait Primitive: Function {}

pub trait Function: 'static {
    const NAME: &'static str;
    type Param: Type;
    type Result: Type;
    type Input: Plain;
    type Output: Data;

    fn evaluate(input: Self::Input) -> Checked<Self::Output>;
}

macro_rules! primitives {
    ($($name:ident $text:literal: $param:ty => $result:ty, |$a:ident: $input:ty| -> $output:ty $body:block)*) => {$(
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

/// `succ: int -> int`
#[derive(Clone, Copy, Debug)]
pub struct Succ;

/// `succ: nat -> nat`, in `system_t!`
#[derive(Clone, Copy, Debug)]
pub struct NatSucc;

/// `pred: int -> int`
#[derive(Clone, Copy, Debug)]
pub struct Pred;

/// `real: int -> real`, the nearest real
#[derive(Clone, Copy, Debug)]
pub struct ToReal;

primitives! {
    Succ "succ": Int => Int, |n: i64| -> i64 { i64::plus::<false>(&n, &1) }
    NatSucc "succ": Exp<u64> => Exp<u64>, |n: u64| -> u64 { u64::plus::<false>(&n, &1) }
    Pred "pred": Int => Int, |n: i64| -> i64 { i64::minus::<false>(&n, &1) }
    ToReal "real": Int => Real, |n: i64| -> f64 { Ok(n as f64) }
    Floor "floor": Real => Int, |x: f64| -> i64 { <Floor as Maps<f64, ()>>::map::<false>(&x) }
    Sqrt "sqrt": Real => Real, |x: f64| -> f64 { Ok(x.sqrt()) }
}

/// `bigint: int -> bigint`
#[cfg(feature = "bigint")]
#[derive(Clone, Copy, Debug)]
pub struct ToBigInt;

#[cfg(feature = "bigint")]
primitives! {
    ToBigInt "bigint": Int => crate::types::Exp<num_bigint::BigInt>, |n: i64| -> num_bigint::BigInt {
        Ok(n.into())
    }
}
