//! Reductions, which are bracketed as the manual says on any number of threads.

use crate::{kind, on_threads};
use idealized_algol::prelude::*;

fn noise(len: usize) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(5);
    (0..len).map(|_| (random.f64() - 0.5) * 10f64.powi(random.i32(-8..8))).collect()
}

/// The manual's bracketing.
fn bracketed<T: Copy>(
    old: T,
    all: &[T],
    most_blocks: usize,
    lanes: usize,
    f: impl Fn(T, T) -> T,
) -> T {
    let width = all.len().div_ceil((all.len() / 256).clamp(64, 1024).min(most_blocks)).max(1);
    let totals = all.chunks(width).flat_map(|block| {
        (0..lanes).map(|lane| block.iter().copied().skip(lane).step_by(lanes).reduce(&f))
    });
    totals.flatten().fold(old, &f)
}

#[test]
fn floats_have_one_bit_pattern_on_any_threads() {
    let program = scir! { fn(v: view real, sum: var real, bins: array real) {
        par for i in 0..len(v) reduce(+: sum, +: bins) { sum += v[i]; bins[1] += v[i] }
    } };
    let v = noise(5_000);
    let expected =
        [bracketed(1.0, &v, 64, 4, |a, b| a + b), bracketed(2.0, &v, 64, 1, |a, b| a + b)];
    assert_ne!(expected[0], v.iter().fold(1.0, |a, b| a + b));
    for threads in [1, 2, 3, 8] {
        on_threads(threads, || {
            for _ in 0..100 {
                let (mut sum, mut bins) = (1.0, [0.0, 2.0]);
                program.call((&v, &mut sum, &mut bins)).unwrap();
                assert_eq!([sum, bins[1]].map(f64::to_bits), expected.map(f64::to_bits));
            }
        });
    }
}

#[test]
fn a_function_that_is_not_associative_has_the_stated_bracketing() {
    let program = scir! { fn(v: view int) {
        proc mix(val a: int, val b: int) -> int { wrapping(a * 31 - b * b) }
        do r: int = 7 { par for i in 0..len(v) reduce(mix: r) { r mix= v[i] } }
    } };
    for len in [0, 1, 63, 65, 1000, 20_000, 300_000] {
        let v: Vec<i64> = (0..len).collect();
        let expected = bracketed(7, &v, usize::MAX, 1, |a, b| {
            a.wrapping_mul(31).wrapping_sub(b.wrapping_mul(b))
        });
        assert_eq!(on_threads(3, || program.call((&v,))), Ok(expected), "{len}");
    }
}

#[test]
fn strings_and_sequences_are_joined_in_order() {
    let program = scir! { fn(val n: int, text: var string, odd: var seq int) {
        par for i in 0..n reduce(+: text, +: odd) { text += string(i % 10); if i % 2 == 1 { odd += seq![i] } }
    } };
    let (mut text, mut odd) = (">".to_owned(), Vec::new());
    on_threads(3, || program.call((1000, &mut text, &mut odd))).unwrap();
    assert_eq!(
        (text, odd),
        (format!(">{}", "0123456789".repeat(100)), (1..1000).step_by(2).collect())
    );
}

#[test]
fn an_inner_loop_reduces_again() {
    let program = scir! { fn(m: array[,] int, count: var int) {
        par for i in 0..100 reduce(+: count, max: m) {
            par for j in 0..70 reduce(max: m, +: count) { count += 1; m[i % 2, j % len(m, 1)] max= i * j }
        }
    } };
    let (mut cells, mut count) = ([0; 6], 0);
    on_threads(3, || program.call((shaped(&mut cells, [2, 3]), &mut count))).unwrap();
    assert_eq!((cells, count), ([98 * 69, 98 * 67, 98 * 68, 99 * 69, 99 * 67, 99 * 68], 7000));
}

#[test]
fn a_part_is_reduced_into_through_its_own_rows() {
    let program = scir! { fn(m: array[,] u8, keys: view u8) {
        proc count(h: array[,] u8) { par for i in 0..len(keys) reduce(+: h) { h[i % 2, keys[i]] += 1 } }
        count(m[1.., 1..])
    } };
    let mut cells = [0u8; 9];
    program.call((shaped(&mut cells, [3, 3]), &[0u8, 1, 0, 0, 1])).unwrap();
    assert_eq!(cells, [0, 0, 0, 0, 2, 1, 0, 1, 1]);
    assert_eq!(kind(program.call((shaped(&mut cells, [3, 3]), &[0u8, 2]))), Err(FaultKind::Index));
    assert_eq!(cells, [0, 0, 0, 0, 2, 1, 0, 1, 1]);
    assert_eq!(
        kind(program.call((shaped(&mut cells, [3, 3]), &[0u8; 600]))),
        Err(FaultKind::Overflow)
    );
}

#[test]
fn a_generic_procedure_reduces_down_a_recursion() {
    let program = scir! {
        proc last<A>(v: view A, r: var A, val depth: int) {
            proc later(a: A, b: A) -> A { b }
            par for i in 0..len(v) - depth reduce(later: r) { r later= v[i] }
        }
        proc again(v: view char, r: var char, val depth: int) { if depth > 1 { again(v, r, depth - 1) } else { last(v, r, depth) } }
        fn(v: view char) { do r: char { again(v, r, 3) } }
    };
    assert_eq!(program.call((&['a', 'b', 'c'],)), Ok('b'));
}

#[test]
fn the_span_of_a_reduction_is_a_small_share_of_its_work() {
    let sum = scir! { do s: int { par for i in 0..65536 reduce(+: s) { s += i } } };
    let (total, cost) = sum.measure(()).unwrap();
    assert_eq!(total, 65535 * 32768);
    assert!(cost.span() * 100 < cost.work(), "{} of {}", cost.span(), cost.work());
}

#[test]
fn a_loop_that_reduces_may_go_over_a_view() {
    let sum =
        scir! { fn(v: view int) { do s: int { par for (i, x) in v reduce(+: s) { s += i * x } } } };
    assert_eq!(sum.call((&[5, 6, 7],)), Ok(20));
}
