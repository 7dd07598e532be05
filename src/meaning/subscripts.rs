//! Subscripts. They are read from left to right, and then checked against the array.

use super::arrays::{offset, out_of_range, shown};
use super::kernels::ForeseenSubscripts;
use super::vocabulary::*;
use crate::domain::Ranked;
use crate::runtime::claim::rank_of;
use crate::runtime::layout::{Kept, Layout, Region};
use crate::terms::{Between, Constant, Onwards, Position, Shape};

/// The values of one subscript. A position has the first alone.
type Bound = (i64, i64);

/// Those of each subscript, and zeros for the axes that there are not.
pub type Bounds = (Bound, Bound, Bound);

pub trait Subscripts: Shape + ForeseenSubscripts + Sync {
    const COUNT: usize;
    const KEPT: Kept;
    /// Which ranges go to the end.
    const OPEN: Kept;

    fn bounds<E: Env>(&self, env: &E) -> Outcome<Bounds>;

    /// The highest [degree](Term::degree) of any bound.
    fn degree<I: Name>() -> u8;
}

impl<L: Subscripts> Ranked for L {
    const RANK: usize = rank_of(L::KEPT);
}

const fn before(first: bool, rest: Kept) -> Kept {
    [first, rest[0], rest[1]]
}

impl Subscripts for Constant<()> {
    const COUNT: usize = 0;
    const KEPT: Kept = [false; 3];
    const OPEN: Kept = [false; 3];

    #[inline(always)]
    fn bounds<E: Env>(&self, _: &E) -> Outcome<Bounds> {
        Ok(((0, 0), (0, 0), (0, 0)))
    }

    #[inline(always)]
    fn degree<I: Name>() -> u8 {
        0
    }
}

/// `Term(its bounds, the rest): whether it is a range, whether it is open;`
macro_rules! subscripts {
    ($($name:ident($from:ident $(, $to:ident)?): $is_range:literal, $is_open:literal;)*) => {$(
        #[allow(non_snake_case)]
        impl<$from: Term, $($to: Term,)? Rest: Subscripts> Subscripts for $name<$from, $($to,)? Rest> {
            const COUNT: usize = 1 + Rest::COUNT;
            const KEPT: Kept = before($is_range, Rest::KEPT);
            const OPEN: Kept = before($is_open, Rest::OPEN);

            #[dissolve]
            fn bounds<E: Env>(&self, env: &E) -> Outcome<Bounds> {
                let Self($from, $($to,)? rest, _) = self;
                let from: i64 = attempt!($from.meaning(env, Ordinal));
                let to: i64 = 0 $(| attempt!($to.meaning(env, Ordinal)))?;
                let (second, third, _) = attempt!(rest.bounds(env));
                Ok(((from, to), second, third))
            }

            #[inline(always)]
            fn degree<I: Name>() -> u8 {
                $from::degree::<I>()$(.max($to::degree::<I>()))?.max(Rest::degree::<I>())
            }
        }
    )*};
}

subscripts! {
    Position(V): false, false;
    Between(From, To): true, false;
    Onwards(From): true, true;
}

#[cold]
#[inline(never)]
fn bad_range(site: &dyn Located, from: i64, to: Option<i64>, len: usize) -> Stop {
    let (from, to): (String, String) = (shown(from), to.map(shown).unwrap_or_default());
    Stop::fault(FaultKind::Index, site, format_args!("range {from}..{to}, length {len}"))
}

/// The indices that a subscript selects on its axis.
#[inline(always)]
fn checked<L: Subscripts, const AXIS: usize>(
    (from, to): Bound,
    layout: &Layout,
    site: impl Site,
) -> Outcome<(usize, usize)> {
    let (start, len): (usize, usize) = (offset(from), layout.lens[AXIS]);
    if const { AXIS >= L::COUNT } {
        Ok((0, 1))
    } else if const { !L::KEPT[AXIS] } {
        if start < len {
            Ok((start, start + 1))
        } else {
            Err(out_of_range(&{ site }, "index", from, len))
        }
    } else {
        let end: usize = if L::OPEN[AXIS] { len } else { offset(to) };
        if start <= end && end <= len && from | to >= 0 {
            return Ok((start, end));
        }
        Err(bad_range(&{ site }, from, (!L::OPEN[AXIS]).then_some(to), len))
    }
}

#[dissolve]
pub fn region<L: Subscripts>(bounds: Bounds, layout: &Layout, site: impl Site) -> Outcome<Region> {
    let first: (usize, usize) = attempt!(checked::<L, 0>(bounds.0, layout, site));
    let second: (usize, usize) = attempt!(checked::<L, 1>(bounds.1, layout, site));
    let third: (usize, usize) = attempt!(checked::<L, 2>(bounds.2, layout, site));
    Ok(Region { from: [first.0, second.0, third.0], to: [first.1, second.1, third.1] })
}
