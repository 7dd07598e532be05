//! The orders in which a loop can go through a range.

/// [`UpTo`] or [`Through`], perhaps inside [`Reversed`] and [`Stepped`].
///
/// This trait is sealed.
pub trait RangeOrder: Orders {}
impl<T: Orders> RangeOrder for T {}

/// `a..b`
#[derive(Clone, Copy, Debug)]
pub struct UpTo;

/// `a..=b`
#[derive(Clone, Copy, Debug)]
pub struct Through;

/// [`UpTo`] or [`Through`].
///
/// This trait is sealed.
pub trait Ascending: RangeOrder {}
impl Ascending for UpTo {}
impl Ascending for Through {}

/// `.rev()`
#[derive(Clone, Copy, Debug)]
pub struct Reversed<Order>(pub Order);

/// `.step_by(k)`
#[derive(Clone, Copy, Debug)]
pub struct Stepped<Order>(pub Order);

/// The values `first + k * stride` for `k` from 0 to `last`, in arithmetic that wraps.
#[derive(Clone, Copy)]
pub struct Progression {
    pub first: u64,
    pub stride: u64,
    pub last: u64,
}

impl Progression {
    #[inline(always)]
    pub fn at(self, round: u64) -> u64 {
        self.first.wrapping_add(round.wrapping_mul(self.stride))
    }
}

pub trait Orders: 'static {
    /// `None` if the range is empty. The step is above zero.
    fn progression(from: i128, to: i128, step: u64) -> Option<Progression>;

    fn written(from: &str, to: &str, step: &str) -> String;
}

impl Orders for UpTo {
    #[inline(always)]
    fn progression(from: i128, to: i128, step: u64) -> Option<Progression> {
        Through::progression(from, to - 1, step)
    }

    fn written(from: &str, to: &str, _: &str) -> String {
        format!("({from}..{to})")
    }
}

impl Orders for Through {
    #[inline(always)]
    fn progression(from: i128, to: i128, _: u64) -> Option<Progression> {
        (from <= to).then_some(Progression {
            first: from as u64,
            stride: 1,
            last: (to - from) as u64,
        })
    }

    fn written(from: &str, to: &str, _: &str) -> String {
        format!("({from}..={to})")
    }
}

impl<Order: Orders> Orders for Reversed<Order> {
    #[inline(always)]
    fn progression(from: i128, to: i128, step: u64) -> Option<Progression> {
        let all: Progression = Order::progression(from, to, step)?;
        Some(Progression { first: all.at(all.last), stride: all.stride.wrapping_neg(), ..all })
    }

    fn written(from: &str, to: &str, step: &str) -> String {
        Order::written(from, to, step) + ".rev()"
    }
}

impl<Order: Orders> Orders for Stepped<Order> {
    #[inline(always)]
    fn progression(from: i128, to: i128, step: u64) -> Option<Progression> {
        let all: Progression = Order::progression(from, to, step)?;
        Some(Progression { stride: all.stride.wrapping_mul(step), last: all.last / step, ..all })
    }

    fn written(from: &str, to: &str, step: &str) -> String {
        format!("{}.step_by({step})", Order::written(from, to, step))
    }
}
