//! Arithmetic that is exact or faults, unless it `WRAPS`.

use crate::data::Data;
use crate::logic::{Bool, False, Key, True};
use crate::runtime::fault::FaultKind;
use crate::runtime::trusted::{Code, Plain};
use std::fmt::{Debug, Display};
use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Rem, Sub};

pub type Checked<T> = Result<T, FaultKind>;

/// A predefined number type: Rust's integers of up to 64 bits, `f32`, `f64` and, with the
/// feature `bigint`, `BigInt`.
///
/// This trait is sealed. It is the bound for a library that is generic in its numbers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a predefined number type",
    label = "no other type can be a `Number`",
    note = "for a type of your own, ask for `Data` and its operators instead, as in `T: Data + Add<Output = T>`"
)]
pub trait Number:
    Data + PartialOrd + Display + Debug + Arithmetic + Negatable<Self::Negation>
{
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a predefined number type",
    label = "no other type can be a `Number`",
    note = "for a type of your own, ask for `Data` and its operators instead, as in `T: Data + Add<Output = T>`"
)]
pub trait Arithmetic:
    Sized
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
{
    type Negation;

    fn plus<const WRAPS: bool>(a: &Self, b: &Self) -> Checked<Self>;
    fn minus<const WRAPS: bool>(a: &Self, b: &Self) -> Checked<Self>;
    fn times<const WRAPS: bool>(a: &Self, b: &Self) -> Checked<Self>;
    fn over<const WRAPS: bool>(a: &Self, b: &Self) -> Checked<Self>;
    fn remainder<const WRAPS: bool>(a: &Self, b: &Self) -> Checked<Self>;
    fn negated<const WRAPS: bool>(a: &Self) -> Checked<Self>;
    fn absolute<const WRAPS: bool>(a: &Self) -> Checked<Self>;
    fn widened(a: &Self) -> Wide;
    fn narrowed<const WRAPS: bool>(wide: Wide) -> Checked<Self>;

    /// By squaring. Only the last square could overflow when the result does not, so it is left out.
    #[inline]
    fn power<const WRAPS: bool>(a: &Self, exponent: i128) -> Checked<Self> {
        let mut exponent: u64 = exact(exponent.try_into().ok())?;
        let one: Self = Self::narrowed::<false>(Wide::Integer(1))?;
        let mut square: Self = Self::times::<WRAPS>(&one, a)?;
        let mut result: Self = one;
        loop {
            if exponent % 2 == 1 {
                result = Self::times::<WRAPS>(&result, &square)?;
            }
            exponent /= 2;
            if exponent == 0 {
                return Ok(result);
            }
            square = Self::times::<WRAPS>(&square, &square)?;
        }
    }
}

/// Any number, on its way to another type.
pub enum Wide {
    Integer(i128),
    Float(f64),
    #[cfg(feature = "bigint")]
    Big(num_bigint::BigInt),
}

#[diagnostic::on_unimplemented(
    message = "mismatched types: expected `int` or another integer type, found `{Self}`",
    label = "not an integer"
)]
pub trait Integer:
    Number + Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self>
{
    /// How many bits its greatest value has.
    type Magnitude: Key;
    type IsSigned: Bool;

    fn whole(a: Self) -> i128;
    fn from_bits(bits: u64) -> Self;
    fn shifted_left<const WRAPS: bool>(a: Self, count: i128) -> Checked<Self>;
    fn shifted_right<const WRAPS: bool>(a: Self, count: i128) -> Checked<Self>;
}

pub trait Float: Number + Copy {
    /// One of two forms of a function of two operands, as suits the type.
    fn either(
        a: Self,
        b: Self,
        single: impl Fn(f32, f32) -> f32,
        double: impl Fn(f64, f64) -> f64,
    ) -> Self;
}

impl Float for f32 {
    #[inline(always)]
    fn either(
        a: Self,
        b: Self,
        single: impl Fn(f32, f32) -> f32,
        _: impl Fn(f64, f64) -> f64,
    ) -> Self {
        single(a, b)
    }
}

impl Float for f64 {
    #[inline(always)]
    fn either(
        a: Self,
        b: Self,
        _: impl Fn(f32, f32) -> f32,
        double: impl Fn(f64, f64) -> f64,
    ) -> Self {
        double(a, b)
    }
}

/// One operation on every predefined number type.
pub trait Calculation {
    fn of<N: Arithmetic, const WRAPS: bool>(a: &N, b: &N) -> Checked<N>;
}

/// A type with unary minus. Rust's unsigned types have no `Neg`, so they go by another `How`.
pub trait Negatable<How>: Data {
    fn negative<const WRAPS: bool>(a: &Self) -> Checked<Self>;
}

pub enum Unsigned {}

enum Negation {}

impl Calculation for Negation {
    #[inline(always)]
    fn of<N: Arithmetic, const WRAPS: bool>(a: &N, _: &N) -> Checked<N> {
        N::negated::<WRAPS>(a)
    }
}

impl<T: Data + Neg<Output = T>> Negatable<()> for T {
    #[inline(always)]
    fn negative<const WRAPS: bool>(a: &T) -> Checked<T> {
        T::__calculate::<Negation, WRAPS>(a, a, |a, _| -a)
    }
}

impl<T: Data + Arithmetic<Negation = Unsigned>> Negatable<Unsigned> for T {
    #[inline(always)]
    fn negative<const WRAPS: bool>(a: &T) -> Checked<T> {
        T::negated::<WRAPS>(a)
    }
}

#[inline(always)]
pub fn exact<T>(result: Option<T>) -> Checked<T> {
    match result {
        Some(exact) => Ok(exact),
        None => Err(FaultKind::Overflow),
    }
}

/// A number type, from an expression over its parameters for each item of [`Arithmetic`].
macro_rules! number {
    ($number:ty, $negation:ty, $code:expr; $($name:ident $(<$wraps:ident>)? ($($parameter:ident: $of:ty),*) -> $gives:ty = $result:expr;)*) => {
        #[diagnostic::do_not_recommend]
        impl Number for $number {}

        #[diagnostic::do_not_recommend]
        impl Data for $number {
            const __CODE: Code<Self> = $code;

            #[inline(always)]
            fn __calculate<Op: Calculation, const WRAPS: bool>(a: &Self, b: &Self, _: impl Fn(Self, Self) -> Self) -> Checked<Self> {
                Op::of::<Self, WRAPS>(a, b)
            }

            #[inline(always)]
            fn __widened(a: &Self) -> Option<Wide> {
                Some(Self::widened(a))
            }

            #[inline(always)]
            fn __narrowed(wide: Wide) -> Self {
                Self::narrowed::<true>(wide).unwrap_or_default()
            }

            fn __shown(a: &Self) -> String {
                format!("{a:?}")
            }
        }

        #[diagnostic::do_not_recommend]
        impl Arithmetic for $number {
            type Negation = $negation;

            $(
                #[inline(always)]
                fn $name$(<const $wraps: bool>)?($($parameter: $of),*) -> $gives {
                    $result
                }
            )*
        }
    };
}

/// The method `$checked`, or where arithmetic wraps `$wrapping`.
macro_rules! either {
    ($wraps:ident, $a:ident.$checked:ident | $wrapping:ident($($b:expr)?)) => {
        if const { $wraps } { Ok($a.$wrapping($($b)?)) } else { exact($a.$checked($($b)?)) }
    };
}

/// The same by `$overflowing`, which in a debug build is no call.
macro_rules! commonest {
    ($wraps:ident, $a:ident.$checked:ident | $wrapping:ident | $overflowing:ident($b:expr)) => {
        if cfg!(debug_assertions) && const { !$wraps } {
            match $a.$overflowing($b) {
                (exact, false) => Ok(exact),
                _ => Err(FaultKind::Overflow),
            }
        } else {
            either!($wraps, $a.$checked | $wrapping($b))
        }
    };
}

/// 2 to the 64th. A float's remainder by it has the low bits of its whole part.
const WORD: f64 = 18_446_744_073_709_551_616.0;

#[inline(always)]
fn shift_count<const WRAPS: bool>(count: i128, bits: u32) -> Checked<u32> {
    if WRAPS {
        Ok(count as u32 % bits)
    } else {
        exact((0..bits.into()).contains(&count).then_some(count as u32))
    }
}

macro_rules! integers {
    ($is_signed:ty, $negation:ty: $($integer:ident $magnitude:ty),*) => {$(
        number! { $integer, $negation, <Self as Plain>::CODE;
            plus<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = commonest!(WRAPS, a.checked_add | wrapping_add | overflowing_add(*b));
            minus<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = commonest!(WRAPS, a.checked_sub | wrapping_sub | overflowing_sub(*b));
            times<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = commonest!(WRAPS, a.checked_mul | wrapping_mul | overflowing_mul(*b));
            over<WRAPS>(a: &Self, b: &Self) -> Checked<Self> =
                if *b == 0 { Err(FaultKind::Division) } else { either!(WRAPS, a.checked_div | wrapping_div(*b)) };
            // `MIN % -1` is exactly 0, although the quotient overflows.
            remainder<WRAPS>(a: &Self, b: &Self) -> Checked<Self> =
                if *b == 0 { Err(FaultKind::Division) } else { Ok(a.wrapping_rem(*b)) };
            negated<WRAPS>(a: &Self) -> Checked<Self> = either!(WRAPS, a.checked_neg | wrapping_neg());
            absolute<WRAPS>(a: &Self) -> Checked<Self> = if *a > 0 { Ok(*a) } else { Self::negated::<WRAPS>(a) };
            widened(a: &Self) -> Wide = Wide::Integer(*a as i128);
            narrowed<WRAPS>(wide: Wide) -> Checked<Self> = match wide {
                Wide::Integer(whole) if WRAPS => Ok(whole as Self),
                Wide::Integer(whole) => exact(whole.try_into().ok()),
                Wide::Float(x) if WRAPS => exact(x.is_finite().then(|| (x % WORD) as i128 as Self)),
                Wide::Float(x) => {
                    let (least, end): (f64, f64) = (Self::MIN as f64, (Self::MAX as i128 + 1) as f64);
                    exact((x - least > -1.0 && x < end).then_some(x as Self))
                }
                #[cfg(feature = "bigint")]
                Wide::Big(big) if WRAPS => Ok(Self::from_bits(exact(u64::try_from(big & num_bigint::BigInt::from(u64::MAX)).ok())?)),
                #[cfg(feature = "bigint")]
                Wide::Big(big) => exact(big.try_into().ok()),
            };
        }

        #[diagnostic::do_not_recommend]
        impl Integer for $integer {
            type Magnitude = $magnitude;
            type IsSigned = $is_signed;

            #[inline(always)]
            fn whole(a: Self) -> i128 {
                a as i128
            }

            #[inline(always)]
            fn from_bits(bits: u64) -> Self {
                bits as Self
            }

            #[inline]
            fn shifted_left<const WRAPS: bool>(a: Self, count: i128) -> Checked<Self> {
                let count: u32 = shift_count::<WRAPS>(count, Self::BITS)?;
                if WRAPS || (a << count) >> count == a { Ok(a << count) } else { Err(FaultKind::Overflow) }
            }

            #[inline]
            fn shifted_right<const WRAPS: bool>(a: Self, count: i128) -> Checked<Self> {
                Ok(a >> shift_count::<WRAPS>(count, Self::BITS)?)
            }
        }
    )*};
}

type Bits<const COUNT: usize> = typenum::U<COUNT>;

integers!(True, (): i8 Bits<7>, i16 Bits<15>, i32 Bits<31>, i64 Bits<63>, isize Bits<{ isize::BITS as usize - 1 }>);
integers!(False, Unsigned: u8 Bits<8>, u16 Bits<16>, u32 Bits<32>, u64 Bits<64>, usize Bits<{ usize::BITS as usize }>);

macro_rules! floats {
    ($($float:ident)*) => {$(
        number! { $float, (), <Self as Plain>::CODE;
            plus<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(*a + *b);
            minus<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(*a - *b);
            times<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(*a * *b);
            over<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(*a / *b);
            remainder<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(*a % *b);
            negated<WRAPS>(a: &Self) -> Checked<Self> = Ok(-*a);
            absolute<WRAPS>(a: &Self) -> Checked<Self> = Ok(a.abs());
            // The exponent may lose its last bit as a float, so the sign is found apart.
            power<WRAPS>(a: &Self, exponent: i128) -> Checked<Self> = {
                let size: Self = f64::from(a.abs()).powf(exponent as f64) as Self;
                Ok(if exponent % 2 == 0 { size } else { size.copysign(*a) })
            };
            widened(a: &Self) -> Wide = Wide::Float((*a).into());
            narrowed<WRAPS>(wide: Wide) -> Checked<Self> = match wide {
                // The processor converts only these.
                Wide::Integer(whole) => Ok(if whole <= i64::MAX.into() { whole as i64 as Self } else { whole as u64 as Self }),
                Wide::Float(x) => exact(Some(x as Self).filter(|it| it.is_finite() || !x.is_finite())),
                #[cfg(feature = "bigint")]
                Wide::Big(big) => exact(big.to_string().parse().ok().filter(|it: &Self| it.is_finite())),
            };
        }
    )*};
}

floats!(f32 f64);

#[cfg(feature = "bigint")]
fn divisor<T: Default + PartialEq>(value: &T) -> Checked<&T> {
    if *value == T::default() { Err(FaultKind::Division) } else { Ok(value) }
}

#[cfg(feature = "bigint")]
number! { num_bigint::BigInt, (), Code::NONE;
    plus<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(a + b);
    minus<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(a - b);
    times<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(a * b);
    over<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(a / divisor(b)?);
    remainder<WRAPS>(a: &Self, b: &Self) -> Checked<Self> = Ok(a % divisor(b)?);
    negated<WRAPS>(a: &Self) -> Checked<Self> = Ok(-a);
    absolute<WRAPS>(a: &Self) -> Checked<Self> = Ok(a.magnitude().clone().into());
    widened(a: &Self) -> Wide = Wide::Big(a.clone());
    narrowed<WRAPS>(wide: Wide) -> Checked<Self> = match wide {
        Wide::Integer(whole) => Ok(whole.into()),
        Wide::Float(x) => exact(num_bigint::ToBigInt::to_bigint(&x)),
        Wide::Big(big) => Ok(big),
    };
}
