//! Arrays of several dimensions, and parts.

use crate::kind;
use idealized_algol::prelude::*;

#[test]
fn parts_of_parts_select_by_rows() {
    let program = ia! { fn(t: array[,,] int) {
        proc number(m: array[,] int, val from: int) {
            if len(m) > 0 { for j in 0..len(m, 1) { m[0, j] := from + j } number(m[1.., ..], from + 10) }
        }
        number(t[.., 1, 1..], 10);
        for x in t[1, 1, ..][1..2] { t[0, 0, 0] := x }
    } };
    let mut cells = vec![0; 12];
    program.call((shaped(&mut cells, [2, 2, 3]),)).unwrap();
    assert_eq!(cells, [20, 0, 0, 0, 10, 11, 0, 0, 0, 0, 20, 21]);
}

#[test]
fn a_range_is_checked_against_its_own_extent() {
    let program = ia! { fn(m: view[,] int, val from: int, val to: int) { len(m[0, from..to]) + len(m[from.., ..to], 1) } };
    let run = |from, to| kind(program.call((shaped(&[0; 12], [4, 3]), from, to)));
    assert_eq!([run(0, 3), run(3, 3), run(0, 0)], [Ok(6), Ok(3), Ok(0)]);
    assert_eq!([run(0, 4), run(2, 1), run(-1, 1), run(-1, -1)], [Err(FaultKind::Index); 4]);
}

#[test]
fn extents_may_be_zero_but_must_be_countable() {
    let program = scir! { fn(val a: int, val b: int, val c: int) {
        new t[a, b, c]: int;
        par for i in 0..min(a, 2) with plane = t[i, .., ..] { skip }
        par for i in 0..2 reduce(+: t) { skip }
        len(t[a / 2.., b / 2.., ..], 1)
    } };
    assert_eq!(program.call((0, i64::MAX, i64::MAX)), Ok(1 << 62));
    assert_eq!(program.call((i64::MAX, 4, 0)), Ok(2));
    for extents in [(1 << 32, 1 << 32, 1), (1 << 31, 1 << 31, 1), (0, -1, 1), (-1, -1, 1)] {
        assert_eq!(kind(program.call(extents)), Err(FaultKind::Length), "{extents:?}");
    }
}

#[test]
fn a_shape_and_an_axis_must_fit() {
    let program = scir! { fn(m: view[,] int, val axis: int) { len(m, axis) } };
    let run = |shape, axis| kind(program.call((shaped(&[0; 6][..], shape), axis)));
    assert_eq!(
        [run([2, 3], 0), run([2, 3], 1), run([2, 3], 2)],
        [Ok(2), Ok(3), Err(FaultKind::Index)]
    );
    assert_eq!([run([2, 2], 0), run([usize::MAX / 2 + 4, 2], 0)], [Err(FaultKind::Length); 2]);
}

#[test]
fn a_library_takes_a_part_of_a_grid() {
    fn corner<T: Data>() -> program!(scir: view[,] T -> T) {
        scir! { fn(m: view[,] T) { m[len(m) - 1, len(m, 1) - 1] } }.boxed()
    }
    let program = scir! { fn(m: array[,] char) { #(corner::<char>())(m[..2, ..2]) } };
    assert_eq!(program.call((shaped(&mut ['a', 'b', 'c', 'd', 'e', 'f'], [2, 3]),)), Ok('e'));
}

#[cfg(feature = "ndarray")]
#[test]
fn ndarray_views_need_not_be_in_row_order() {
    use ndarray::{Array2, Array3, array, s};
    let copy = scir! { fn(to: array[,] int, from: view[,] int) {
        for i in 0..len(from) { par for j in 0..len(from, 1) { to[i, j] := from[i, j] } }
    } };
    let from = array![[1, 2, 3], [4, 5, 6]];
    let mut to = Array2::zeros((2, 3));
    copy.call((&mut to, &from)).unwrap();
    assert_eq!(to, from);
    let mut wide = Array2::zeros((3, 4));
    copy.call((wide.slice_mut(s![..;-1, ..;2]), from.t())).unwrap();
    assert_eq!(wide, array![[3, 0, 6, 0], [2, 0, 5, 0], [1, 0, 4, 0]]);
    // What was written before a fault is kept.
    let mut narrow = Array2::zeros((3, 2));
    assert_eq!(
        kind(copy.call((narrow.slice_mut(s![.., ..1]).reversed_axes(), from.view()))),
        Err(FaultKind::Index)
    );
    assert_eq!(narrow, array![[1, 0], [2, 0], [3, 0]]);
    let others = scir! { fn(column: array int, t: view[,,] int) { column[1] := len(t, 2) } };
    others.call((to.column_mut(0), &Array3::<i64>::zeros((0, 1, 9)))).unwrap();
    assert_eq!(to, array![[1, 2, 3], [9, 5, 6]]);
}
