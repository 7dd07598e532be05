//! The number types.

use super::{Name, Ty};
use std::ops::RangeInclusive;

/// Those besides `int` and `real`, the most telling first.
pub const NUMBERS: &[Name] =
    &["u8", "i8", "f32", "u64", "i32", "usize", "u16", "i16", "u32", "isize"];

impl Ty {
    /// The number type that has this name, as a suffix or as a conversion.
    pub fn number(name: Name) -> Option<Self> {
        match name {
            "int" | "i64" => Some(Self::Int),
            "real" | "f64" => Some(Self::Real),
            _ => NUMBERS.contains(&name).then_some(Self::Number(name)),
        }
    }

    /// The suffix that a literal of this type needs.
    pub fn suffix(&self) -> Option<Name> {
        if let Self::Number(name) = self { Some(name) } else { None }
    }

    /// The width of an integer type.
    pub fn bits(&self) -> Option<u32> {
        match self {
            Self::Int => Some(64),
            Self::Number("usize" | "isize") => Some(usize::BITS),
            Self::Number(name) => name.strip_prefix(['u', 'i'])?.parse().ok(),
            _ => None,
        }
    }

    /// The values of an integer type.
    pub fn range(&self) -> Option<RangeInclusive<i128>> {
        let count = 1 << self.bits()?;
        let least =
            if self.suffix().is_some_and(|it| it.starts_with('u')) { 0 } else { -count / 2 };
        Some(least..=least + count - 1)
    }

    pub fn is_integer(&self) -> bool {
        self.bits().is_some()
    }

    pub fn is_float(&self) -> bool {
        matches!(self, Self::Real | Self::Number("f32"))
    }

    pub fn is_number(&self) -> bool {
        self.is_integer() || self.is_float()
    }
}
