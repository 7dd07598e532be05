//! A slice as an array of several dimensions.

use super::arguments::{Takes, takes};
use crate::domain::{Grid, Meaning};
use crate::runtime::fault::{FaultKind, here};
use crate::runtime::layout::Layout;
use crate::runtime::stop::{Outcome, Stop};
use crate::runtime::trusted::{ReadOnly, Slots};
use crate::types::{Array2, Array3, Scalar, View2, View3};
use std::panic::Location;

/// An argument for an array or a view of `N` dimensions, made by [`shaped`].
#[derive(Clone, Copy, Debug)]
pub struct Shaped<Elements, const N: usize> {
    elements: Elements,
    extents: [usize; N],
    site: &'static Location<'static>,
}

/// Gives two or three dimensions to a borrowed slice, array or `Vec`, whose elements lie by rows.
///
/// If it does not have just as many elements, the call ends in [`FaultKind::Length`].
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let number = scir! { fn(m: array[,] int) { par for i in 0..len(m) { m[i, 2] := i + 1 } } };
/// let mut cells = vec![0; 6];
/// number.call((shaped(&mut cells, [2, 3]),))?;
/// assert_eq!(cells, [0, 0, 1, 0, 0, 2]);
/// # Ok::<(), Fault>(())
/// ```
#[track_caller]
pub fn shaped<Elements, const N: usize>(
    elements: Elements,
    extents: [usize; N],
) -> Shaped<Elements, N> {
    Shaped { elements, extents, site: here() }
}

pub(super) fn by_rows(extents: &[usize]) -> Option<(Layout, usize)> {
    Layout::by_rows([0, 1, 2].map(|axis| extents.get(axis).copied().unwrap_or(1)))
}

fn layout(extents: &[usize], len: usize, site: &'static Location<'static>) -> Outcome<Layout> {
    match by_rows(extents) {
        Some((layout, count)) if count == len => Ok(layout),
        _ => Err(Stop::fault(
            FaultKind::Length,
            &site,
            format_args!("the shape {extents:?}, for {len} elements"),
        )),
    }
}

macro_rules! shapes {
    ($($array:ident $view:ident $rank:literal),*) => {$(
        shapes!(@of [] [T]: $array $view $rank);
        shapes!(@of [] Vec<T>: $array $view $rank);
        shapes!(@of [const LEN: usize] [T; LEN]: $array $view $rank);
    )*};
    (@of [$($generics:tt)*] $all:ty: $array:ident $view:ident $rank:literal) => {
        takes! {
            [T, S: Scalar<T>, $($generics)*] $array<S>: Shaped<&mut $all, $rank> => |it| {
                let layout: Layout = layout(&it.extents, it.elements.len(), it.site)?;
                Grid::<S::Holding>(Slots::new(&mut it.elements[..]), layout)
            };
            [T, S: Scalar<T>, $($generics)*] $view<S>: Shaped<&$all, $rank> => |it| {
                Grid::<S::Holding, ReadOnly>(Slots::of(&it.elements[..]), layout(&it.extents, it.elements.len(), it.site)?)
            };
        }
    };
}

shapes!(Array2 View2 2, Array3 View3 3);
