//! The claims of a parallel loop, and the check that they do not overlap.

use crate::{kind, on_threads};
use idealized_algol::prelude::*;
use std::collections::HashSet;
use std::sync::atomic::{AtomicI64, Ordering};

/// What a loop over these claims, each a list of places for each round and whether it writes, must end in.
fn verdict(len: i64, claims: &[(Vec<std::ops::Range<i64>>, bool)]) -> Result<(), FaultKind> {
    let ranges =
        |writes| claims.iter().filter(move |it| it.1 == writes).flat_map(|it| it.0.clone());
    if ranges(true).chain(ranges(false)).any(|it| it.start < 0 || it.start > it.end || it.end > len)
    {
        return Err(FaultKind::Index);
    }
    let mut written = HashSet::new();
    let is_apart = ranges(true).flatten().all(|it| written.insert(it))
        && ranges(false).flatten().all(|it| !written.contains(&it));
    if is_apart { Ok(()) } else { Err(FaultKind::Overlap) }
}

#[test]
fn affine_claims_overlap_just_when_their_places_do() {
    let program = scir! { fn(a: array int, p: view int) {
        par for i in 0..p[0] with x = a[p[1] + p[2] * i..p[3] + p[4] * i], y = a[i * p[6] + p[5]], val z = a[p[7] - i * p[8]] {
            y := 1;
            for k in 0..len(x) { x[k] := 1 }
        }
    } };
    let (mut random, mut seen) = (fastrand::Rng::with_seed(1), HashSet::new());
    for _ in 0..20_000 {
        let (start, step) = (random.i64(0..40), random.i64(-4..5));
        let grows = if random.bool() { 0 } else { random.i64(-1..2) };
        let p = [
            random.i64(0..6),
            start,
            step,
            start + random.i64(0..4),
            step + grows,
            random.i64(0..40),
            random.i64(-4..5),
            random.i64(0..40),
            random.i64(-4..5),
        ];
        let sweep = |from: i64, step: i64, to: i64, to_step: i64| {
            (0..p[0]).map(|i| from + step * i..to + to_step * i).collect()
        };
        let claims = [
            (sweep(p[1], p[2], p[3], p[4]), true),
            (sweep(p[5], p[6], p[5] + 1, p[6]), true),
            (sweep(p[7], -p[8], p[7] + 1, -p[8]), false),
        ];
        let (mut a, expected) = ([0; 40], verdict(40, &claims));
        assert_eq!(kind(program.call((&mut a, &p))), expected, "{p:?}");
        let written: usize =
            claims[..2].iter().flat_map(|it| &it.0).map(|it| it.clone().count()).sum();
        assert_eq!(a.iter().sum::<i64>(), if expected.is_ok() { written as i64 } else { 0 });
        seen.insert(expected);
    }
    assert_eq!(seen.len(), 3);
}

#[test]
fn blocks_of_a_grid_overlap_just_when_their_places_do() {
    let program = scir! { fn(m: array[,] int, p: view int) {
        par for i in 0..p[0] with x = m[p[1] + p[2] * i..p[1] + p[2] * i + 2, p[3] + p[4] * i..p[3] + p[4] * i + p[5]], y = m[p[6] + p[7] * i, p[8] + p[9] * i] {
            y := 1
        }
    } };
    let (mut random, mut seen) = (fastrand::Rng::with_seed(2), HashSet::new());
    for _ in 0..10_000 {
        let p = [0..4, 6..12, -2..3, 6..12, -2..3, 0..3, 6..12, -2..3, 6..12, -2..3]
            .map(|it| random.i64(it));
        let row = |i: i64, k: i64| {
            let start = (p[1] + p[2] * i + k) * 20 + p[3] + p[4] * i;
            start..start + p[5]
        };
        let blocks = (0..p[0]).flat_map(|i| [row(i, 0), row(i, 1)]).collect();
        let cells = (0..p[0])
            .map(|i| (p[6] + p[7] * i) * 20 + p[8] + p[9] * i)
            .map(|it| it..it + 1)
            .collect();
        let expected = verdict(400, &[(blocks, true), (cells, true)]);
        assert_eq!(kind(program.call((shaped(&mut [0; 400], [20, 20]), &p))), expected, "{p:?}");
        seen.insert(expected);
    }
    assert_eq!(seen.len(), 2);
}

#[test]
fn listed_claims_overlap_just_when_their_places_do() {
    let program = scir! { fn(a: array int, to: view int, from: view int) {
        par for i in 0..len(to) with x = a[to[i]], val y = a[from[i]] { x := y + 1 }
    } };
    let (mut random, mut seen) = (fastrand::Rng::with_seed(3), HashSet::new());
    // A short array is marked, and a long one has its claims sorted.
    for len in [30, 3000].repeat(500) {
        let [to, from] =
            [(); 2].map(|()| (0..4).map(|_| random.i64(len - 30..=len)).collect::<Vec<_>>());
        let claims = [(&to, true), (&from, false)]
            .map(|(all, writes)| (all.iter().map(|it| *it..it + 1).collect(), writes));
        let expected = verdict(len, &claims);
        assert_eq!(
            kind(program.call((&mut vec![0; len as usize], &to, &from))),
            expected,
            "{to:?} {from:?}"
        );
        seen.insert(expected);
    }
    assert_eq!(seen.len(), 3);
}

#[test]
fn a_large_scatter_has_one_outcome_on_any_threads() {
    let scatter = scir! { fn(a: array int, to: view int) { par for i in 0..len(to) with x = a[to[i]] { x := i } } };
    let n = 140_000;
    let mut to: Vec<i64> = (0..n).collect();
    fastrand::Rng::with_seed(4).shuffle(&mut to);
    let mut twice = to.clone();
    twice[139_000] = to[5];
    for threads in [1, 3] {
        let mut a = vec![-1; n as usize];
        let fault = on_threads(threads, || scatter.call((&mut a, &twice))).unwrap_err();
        assert!(
            fault
                .to_string()
                .ends_with(&format!("claims overlap: element [{}], in rounds 5 and 139000", to[5])),
            "{fault}"
        );
        assert!(a.iter().all(|it| *it == -1));
        on_threads(threads, || scatter.call((&mut a, &to))).unwrap();
        assert!(to.iter().zip(0..).all(|(place, i)| a[*place as usize] == i));
    }
}

#[test]
fn a_subscript_that_calls_rust_is_evaluated_once() {
    let calls = AtomicI64::new(0);
    let next = |_: i64| calls.fetch_add(1, Ordering::Relaxed);
    let mut a = [0; 5];
    scir! { fn(a: array int) { par for i in 0..5 with x = a[#next(0)] { x := 1 } } }
        .call((&mut a,))
        .unwrap();
    assert_eq!((a, calls.swap(0, Ordering::Relaxed)), ([1; 5], 5));
    scir! { fn(a: array int) { let k = #next(0); par for i in 0..5 with x = a[k] { x := 2 } } }
        .call((&mut a,))
        .unwrap();
    assert_eq!((a, calls.load(Ordering::Relaxed)), ([2; 5], 5));
}

#[test]
fn affine_claims_are_checked_in_constant_work() {
    let endless = scir! { fn(a: array int, val step: int) { par for i in 0..1_000_000_000_000 with x = a[step * i] { x := 1 } } };
    let fault = |step| endless.call((&mut [0; 9], step)).unwrap_err().to_string();
    assert!(fault(2).ends_with("index 10, length 9"));
    assert!(fault(0).ends_with("element [0], in rounds 0 and 1"));
    let listed = scir! { new a[4]: int; par for i in 0..1 << 60 with x = a[i / 1] { x := 1 } };
    assert_eq!(kind(listed.run()), Err(FaultKind::Index));
}

#[test]
fn claims_on_one_array_by_two_names_are_compared() {
    let program = scir! { fn(a: array int, val k: int) {
        let both = record { first = a, second = a };
        par for i in 0..2 with x = both.first[i], y = both.second[i + k] { x := 1 || y := 2 }
    } };
    assert_eq!(kind(program.call((&mut [0; 4], 1))), Err(FaultKind::Overlap));
    assert_eq!(program.call((&mut [0; 4], 2)), Ok(()));
}

#[test]
fn empty_parts_and_empty_values_never_overlap_others() {
    let program = scir! { fn(val k: int) {
        new a[3]: int; new u[3]: (); new v[3]: ();
        par for i in 0..3 with none = a[1..1], x = a[i], y = u[i * k], z = v[i] { x := len(none) }
    } };
    assert_eq!(program.call((1,)), Ok(()));
    assert_eq!(kind(program.call((0,))), Err(FaultKind::Overlap));
}

#[test]
fn every_form_of_the_loop_takes_clauses() {
    let program = scir! { fn(a: array int, sums: array int, val width: u64) {
        new count: int;
        par for (i, chunk) in a[1..] by width with sum = sums[i] reduce(+: count) { for x in chunk { sum += x } count += 1 }
        par for k in 1u8..=2 { a[k] := count }
    } };
    let (mut a, mut sums) = ([9, 1, 2, 3, 4, 5], [0; 3]);
    program.call((&mut a, &mut sums, 2)).unwrap();
    assert_eq!((a, sums), ([9, 3, 3, 3, 4, 5], [3, 7, 5]));
    assert_eq!(kind(program.call((&mut a, &mut sums, 0))), Err(FaultKind::Length));
    assert_eq!(program.call((&mut a, &mut sums, u64::MAX)).map(|()| a[1]), Ok(1));
}

#[test]
fn a_loop_with_clauses_is_explained() {
    let program = scir! { fn(m: array[,] int) { par for i in 0..2 with row = m[i, 1..] { row[0] := len(row, 0) } } };
    assert_eq!(
        program.explain().source(),
        "fn(m: array[,] int) { par for i in (0..2) with m[i, 1..] { fn(row: array int) { row[0] := len(row, 0) } } }"
    );
}

#[test]
fn large_parts_are_checked_in_little_memory() {
    let prefixes =
        scir! { new m[100_000, 1]: int; par for i in 0..len(m) with x = m[0..i, ..] { skip } };
    assert_eq!(kind(prefixes.run()), Err(FaultKind::Overlap));
    let apart = scir! { new m[40_000, 2]: int; par for i in 20_000..40_000 with row = m[i ^ 1, ..], val top = m[..i - 20_000, ..] { row[0] := len(top) } };
    assert_eq!(apart.run(), Ok(()));
}
