//! The module `library`, against plain Rust.

use crate::on_threads;
use idealized_algol::{Cost, library, prelude::*};

const LENGTHS: [usize; 9] = [0, 1, 2, 9, 255, 256, 257, 513, 9000];

fn numbers(len: usize) -> Vec<i64> {
    let mut random = fastrand::Rng::with_seed(len as u64);
    (0..len).map(|_| random.i64(0..1000)).collect()
}

fn scan() -> program!(scir: array int -> comm) {
    scir! { #(library::scan::<i64>())(fn(a: int, b: int) { a + b }) }.boxed()
}

fn filter() -> program!(scir: view int -> seq int) {
    scir! { #(library::filter::<i64>())(fn(x: int) { x % 3 == 0 }) }.boxed()
}

fn first() -> program!(scir: int -> view int -> int) {
    scir! { fn(wanted: int) { #(library::first_index::<i64>())(fn(x: int) { x == wanted }) } }
        .boxed()
}

#[test]
fn scan_keeps_the_order_of_its_arguments() {
    let latest =
        scir! { #(library::scan::<char>())(fn(a: char, b: char) { if b == '.' { a } else { b } }) };
    let mut letters: Vec<char> =
        format!("a{}b{}", ".".repeat(600), ".".repeat(70_000)).chars().collect();
    on_threads(3, || latest.call((&mut letters,))).unwrap();
    assert_eq!(String::from_iter(letters), "a".repeat(601) + &"b".repeat(70_001));
}

#[test]
fn each_agrees_with_rust() {
    on_threads(3, || {
        for v in LENGTHS.map(numbers) {
            let mut sums = v.clone();
            scan().call((&mut sums,)).unwrap();
            assert!(
                sums.iter()
                    .zip(&v)
                    .scan(0, |so_far, (sum, x)| Some(std::mem::replace(so_far, *sum) + x == *sum))
                    .all(|it| it)
            );
            assert_eq!(
                filter().call((&v,)),
                Ok(v.iter().copied().filter(|it| it % 3 == 0).collect())
            );
            for wanted in [v.last().copied().unwrap_or(0), 7, 1000] {
                assert_eq!(
                    first().call((wanted, &v)),
                    Ok(v.iter().position(|it| *it == wanted).map_or(-1, |it| it as i64))
                );
            }
            let (mut ours, mut theirs) = (v.clone(), v);
            library::sort::<i64>().call((&mut ours,)).unwrap();
            theirs.sort();
            assert_eq!(ours, theirs);
        }
    });
}

#[test]
fn sorting_is_stable_and_survives_any_order() {
    let by_hundreds =
        scir! { #(library::sort_by::<i64>())(fn(a: int, b: int) { a / 100 < b / 100 }) };
    let senseless =
        scir! { #(library::sort_by::<i64>())(fn(a: int, b: int) { (a + 2 * b) % 3 == 0 }) };
    let [mut ours, mut theirs, mut shuffled] = [9000; 3].map(numbers);
    on_threads(3, || by_hundreds.call((&mut ours,)).and(senseless.call((&mut shuffled,)))).unwrap();
    theirs.sort_by_key(|it| it / 100);
    assert_eq!(ours, theirs);
    shuffled.sort();
    theirs.sort();
    assert_eq!(shuffled, theirs);
}

#[test]
fn work_grows_as_the_length_does_and_span_much_less() {
    let costs = |len: usize| -> [Cost; 4] {
        let v = numbers(len);
        [
            scan().measure((&mut v.clone(),)).unwrap().1,
            filter().measure((&v,)).unwrap().1,
            first().measure((1000, &v)).unwrap().1,
            library::sort::<i64>().measure((&mut v.clone(),)).unwrap().1,
        ]
    };
    for (small, large) in costs(4096).iter().zip(costs(8 * 4096)) {
        let growth =
            [large.work() as f64 / small.work() as f64, large.span() as f64 / small.span() as f64];
        assert!(growth[0] < 10.5 && growth[1] < 2.5, "{growth:?}");
    }
}
