//! Interval arithmetic.

use crate::domain::Domain;
use crate::domain::words::{bits, if_integer, if_one_of};

/// The least and the greatest value that an integer can have in any round.
#[derive(Clone, Copy)]
pub struct Span {
    pub low: i64,
    pub high: i64,
    /// Whether it goes from `low` to `high` by equal steps as the counter goes up.
    pub rises: bool,
    /// Whether it rests on the contents of an array. No index may.
    pub is_measured: bool,
}

/// `None` for what is no integer, or may be any value of its type.
pub type Known = Option<Span>;

/// The values of an integer type, as far as they are `i64`s, and whether that is all of them.
const fn limits<D: Domain>() -> Option<(i64, i64, bool)> {
    if_integer!(D => |T| {
        let is_all: bool = T::MAX as i128 <= i64::MAX as i128;
        Some((T::MIN as i64, if is_all { T::MAX as i64 } else { i64::MAX }, is_all))
    });
    None
}

pub const fn is_integer<D: Domain>() -> bool {
    limits::<D>().is_some()
}

impl Span {
    #[dissolve]
    pub const fn between(low: i64, high: i64) -> Self {
        Self { low, high, rises: false, is_measured: false }
    }

    #[dissolve]
    pub const fn exactly(value: i64) -> Self {
        Self::between(value, value)
    }

    #[dissolve]
    pub const fn is_still(self) -> bool {
        self.low == self.high
    }

    /// Whether the round alone decides its value.
    #[dissolve]
    pub const fn is_exact(self) -> bool {
        self.rises || self.is_still()
    }

    #[dissolve]
    pub fn of<D: Domain>(value: &D::Value) -> Known {
        Self::exactly(bits::<D>(value)).within::<D>()
    }

    /// Every value of the type.
    #[dissolve]
    pub fn all<D: Domain>() -> Known {
        const {
            match limits::<D>() {
                Some((low, high, true)) => Some(Self::between(low, high)),
                _ => None,
            }
        }
    }

    /// Whether the integer type `Outer` has every value of `Inner`.
    pub const fn includes<Outer: Domain, Inner: Domain>() -> bool {
        match (limits::<Outer>(), limits::<Inner>()) {
            (Some((least, greatest, is_all)), Some((low, high, is_whole))) => {
                least <= low && high <= greatest && (is_whole || !is_all)
            }
            _ => false,
        }
    }

    /// Itself, if the type has all its values.
    #[dissolve]
    pub fn within<D: Domain>(self) -> Known {
        let (least, greatest, _): (i64, i64, bool) = const { limits::<D>() }?;
        if least <= self.low && self.high <= greatest { Some(self) } else { None }
    }

    #[dissolve]
    pub fn hull(one: Known, other: Known) -> Known {
        let (one, other): (Self, Self) = (one?, other?);
        Some(one.with(other, one.low.min(other.low), one.high.max(other.high)))
    }

    /// The greatest distance from zero.
    #[dissolve]
    pub fn magnitude(self) -> u64 {
        self.low.unsigned_abs().max(self.high.unsigned_abs())
    }

    #[dissolve]
    fn with(self, other: Self, low: i64, high: i64) -> Self {
        Self { low, high, rises: false, is_measured: self.is_measured || other.is_measured }
    }

    #[dissolve]
    fn times(self, other: Self) -> Known {
        let (a, b): (i64, i64) =
            (self.low.checked_mul(other.low)?, self.low.checked_mul(other.high)?);
        let (c, d): (i64, i64) =
            (self.high.checked_mul(other.low)?, self.high.checked_mul(other.high)?);
        let rises: bool = self.rises && other.is_still() && other.low > 0
            || other.rises && self.is_still() && self.low > 0;
        Some(Self { rises, ..self.with(other, a.min(b).min(c.min(d)), a.max(b).max(c.max(d))) })
    }

    #[dissolve]
    pub fn negated(self) -> Known {
        Some(self.with(self, self.high.checked_neg()?, self.low.checked_neg()?))
    }

    #[dissolve]
    pub fn absolute(self) -> Known {
        Some(self.with(self, 0, self.magnitude().try_into().ok()?))
    }

    /// The count of a shift, if it is always the same and in range for the type.
    #[dissolve]
    fn count<D: Domain>(self) -> Option<u32> {
        let most: i64 = const { 8 * size_of::<D::Value>() as i64 - 1 }.min(62);
        if self.is_still() && 0 <= self.low && self.low <= most {
            Some(self.low as u32)
        } else {
            None
        }
    }
}

/// The verdict of a test, where it is the same in every round. It travels as a span of 0 or 1.
#[derive(Clone, Copy)]
pub struct Verdict(pub Option<bool>);

impl Verdict {
    #[dissolve]
    pub fn of(known: Known) -> Self {
        Self(known.filter(|it| it.is_still()).map(|it| it.low == 1))
    }

    #[dissolve]
    pub fn known(self) -> Known {
        self.0.map(|holds| Span::exactly(holds.into()))
    }

    /// That of the comparison with this symbol. An index may rest on it, so no measured span counts.
    #[inline(always)]
    pub fn comparing(symbol: &str, left: Known, right: Known) -> Self {
        let (Some(a), Some(b)) = (left, right) else { return Self(None) };
        let (below, above): (bool, bool) = (a.high < b.low, a.low > b.high);
        let (at_most, at_least): (bool, bool) = (a.high <= b.low, a.low >= b.high);
        let (holds, fails): (bool, bool) = match symbol.as_bytes() {
            b"<" => (below, at_least),
            b"<=" => (at_most, above),
            b">" => (above, at_most),
            b">=" => (at_least, below),
            b"==" => (at_most && at_least, below || above),
            b"!=" => (below || above, at_most && at_least),
            _ => (false, false),
        };
        Self((holds != fails && !a.is_measured && !b.is_measured).then_some(holds))
    }
}

/// What an operator does to integers.
#[derive(Clone, Copy)]
pub enum Operation {
    Plus,
    Minus,
    Times,
    ShiftLeft,
    ShiftRight,
    Divide,
    Remainder,
    And,
    Or,
    Min,
    Max,
    Other,
}

impl Operation {
    pub const fn of(symbol: &str) -> Self {
        match symbol.as_bytes() {
            b"+" => Self::Plus,
            b"-" => Self::Minus,
            b"*" => Self::Times,
            b"<<" => Self::ShiftLeft,
            b">>" => Self::ShiftRight,
            b"/" => Self::Divide,
            b"%" => Self::Remainder,
            b"&" => Self::And,
            b"|" | b"^" => Self::Or,
            b"min" => Self::Min,
            b"max" => Self::Max,
            _ => Self::Other,
        }
    }

    /// Whether its only fault is a result that [`apply`](Self::apply) would not find in the type.
    pub const fn only_overflows(self) -> bool {
        matches!(self, Self::Plus | Self::Minus | Self::Times | Self::ShiftLeft)
    }

    /// The span of the exact result, if the type `D` of the left operand has all its values.
    #[inline(always)]
    pub fn apply<D: Domain>(self, left: Known, right: Known) -> Known {
        let left: Known = left.or(Span::all::<D>());
        let is_natural = |it: &Span| it.low >= 0;
        match self {
            Self::And => {
                let mask: Span = right.filter(is_natural).or(left.filter(is_natural))?;
                Some(mask.with(mask, 0, mask.high))
            }
            Self::Remainder => {
                let divisor: Span = right.filter(|it| it.low > 0)?;
                // Only an unsigned type has values that no span holds.
                let dividend: Span = left.unwrap_or(divisor);
                let low: i64 = if is_natural(&dividend) { 0 } else { 1 - divisor.high };
                Some(dividend.with(divisor, low, divisor.high - 1))
            }
            _ => self.of_spans::<D>(left?, right?),
        }?
        .within::<D>()
    }

    #[inline(always)]
    fn of_spans<D: Domain>(self, a: Span, b: Span) -> Known {
        match self {
            Self::Plus => Some(Span {
                rises: a.is_exact() && b.is_exact() && (a.rises || b.rises),
                ..a.with(b, a.low.checked_add(b.low)?, a.high.checked_add(b.high)?)
            }),
            Self::Minus => Some(Span {
                rises: a.rises && b.is_still(),
                ..a.with(b, a.low.checked_sub(b.high)?, a.high.checked_sub(b.low)?)
            }),
            Self::Times => a.times(b),
            Self::ShiftLeft => a.times(b.with(b, 1 << b.count::<D>()?, 1 << b.count::<D>()?)),
            Self::ShiftRight => {
                Some(a.with(b, a.low >> b.count::<D>()?, a.high >> b.count::<D>()?))
            }
            Self::Divide if b.low > 0 => Some(a.with(
                b,
                (a.low / b.low).min(a.low / b.high),
                (a.high / b.low).max(a.high / b.high),
            )),
            Self::Or if a.low >= 0 && b.low >= 0 => {
                Some(a.with(b, 0, i64::MAX >> ((a.high | b.high | 1).leading_zeros() - 1)))
            }
            Self::Min => Some(a.with(b, a.low.min(b.low), a.high.min(b.high))),
            Self::Max => Some(a.with(b, a.low.max(b.low), a.high.max(b.high))),
            _ => None,
        }
    }
}
