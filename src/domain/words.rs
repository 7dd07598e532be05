//! Values that fit a register, in code that is generic in its domain.

use super::{Domain, Word};
use crate::runtime::trusted::rename;

/// Returns `$then`, with `$t` as the Rust type of the domain, if that is one of those listed.
macro_rules! if_one_of {
    ($domain:ty, $($word:ty),* => |$t:ident| $then:expr) => {$(
        if const { $crate::runtime::trusted::are_one::<$domain, $crate::domain::Word<$word>>() } {
            type $t = $word;
            #[allow(clippy::unnecessary_cast)]
            return $then;
        }
    )*};
}

macro_rules! if_integer {
    ($domain:ty => |$t:ident| $then:expr) => {
        if_one_of!($domain, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize => |$t| $then)
    };
}

pub(super) use {if_integer, if_one_of};

/// The bits of such a value, and 0 for any other. Those of an integer keep its sign.
#[dissolve]
pub fn bits<D: Domain>(value: &D::Value) -> i64 {
    if_integer!(D => |T| rename::<D, Word<T>>(value.clone()) as i64);
    if_one_of!(D, bool, char => |T| rename::<D, Word<T>>(value.clone()) as i64);
    if_one_of!(D, f32, f64 => |T| rename::<D, Word<T>>(value.clone()).to_bits() as i64);
    0
}

/// The number that the operator with this symbol can combine with any other, and change no bit
/// but that of a signalling NaN.
#[inline(always)]
pub fn identity<D: Domain>(symbol: &str) -> Option<D::Value> {
    if_integer!(D => |T| Some(rename::<Word<T>, D>(match symbol.as_bytes() {
        b"+" | b"|" | b"^" => 0,
        b"*" => 1,
        b"&" => !0,
        b"min" => T::MAX,
        b"max" => T::MIN,
        _ => return None,
    })));
    if_one_of!(D, f32, f64 => |T| Some(rename::<Word<T>, D>(match symbol.as_bytes() {
        b"+" => -0.0,
        b"*" => 1.0,
        _ => return None,
    })));
    None
}
