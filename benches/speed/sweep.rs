//! What one fork costs at each size, beside the sequential program and beside rayon.

use idealized_algol::prelude::*;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;
use std::time::{Duration, Instant};

const SIZES: &[i64] = &[1, 10, 100, 1_000, 3_000, 10_000, 30_000, 100_000, 1_000_000, 10_000_000];
const TURNS: usize = 9;
/// Forks are repeated until they take this long.
const SAMPLE: Duration = Duration::from_millis(8);

/// Repeats a fork over an array, whose length is the number of rounds.
type Side = fn(i64, &mut [i64]);

struct Shape {
    name: &'static str,
    /// The parallel program, the sequential one, and Rust with rayon.
    sides: [Side; 3],
}

const SHAPES: &[Shape] = &[
    Shape {
        name: "two loops under `\\|\\|`",
        sides: [
            |times, a| {
                let program = scir! { fn(val times: int, a: array int) {
                    val n = len(a); new x: int; new y: int;
                    for _ in 0..times { for i in 0..n { x := (x ^ i) + 1 } || for i in 0..n { y := (y ^ i) + 2 } }
                    a[0] := x ^ y
                } };
                program.call((times, a)).expect("no fault")
            },
            |times, a| {
                let program = scir! { fn(val times: int, a: array int) {
                    val n = len(a); new x: int; new y: int;
                    for _ in 0..times { for i in 0..n { x := (x ^ i) + 1 }; for i in 0..n { y := (y ^ i) + 2 } }
                    a[0] := x ^ y
                } };
                program.call((times, a)).expect("no fault")
            },
            |times, a| {
                let (n, mut x, mut y): (i64, i64, i64) = (a.len() as i64, 0, 0);
                for _ in 0..times {
                    (x, y) = rayon::join(|| mix(x, n, 1), || mix(y, n, 2));
                }
                a[0] = x ^ y;
            },
        ],
    },
    Shape {
        name: "`par for` of one assignment",
        sides: [
            |times, a| {
                let program = scir! { fn(val times: int, a: array int) {
                    for _ in 0..times { par for (i, x) in a { x := (x ^ i) + 1 } }
                } };
                program.call((times, a)).expect("no fault")
            },
            |times, a| {
                let program = scir! { fn(val times: int, a: array int) {
                    for _ in 0..times { for i in 0..len(a) { a[i] := (a[i] ^ i) + 1 } }
                } };
                program.call((times, a)).expect("no fault")
            },
            |times, a| {
                for _ in 0..times {
                    a.par_iter_mut().enumerate().for_each(|(i, x)| *x = step(*x, i as i64, 1));
                }
            },
        ],
    },
    Shape {
        name: "`par for` of a loop of 8",
        sides: [
            |times, a| {
                let program = scir! { fn(val times: int, a: array int, val n: int) {
                    for _ in 0..times { par for (_, x) in a { for k in 0..n { x := (x ^ k) + 1 } } }
                } };
                program.call((times, a, divan::black_box(8))).expect("no fault")
            },
            |times, a| {
                let program = scir! { fn(val times: int, a: array int, val n: int) {
                    for _ in 0..times { for i in 0..len(a) { for k in 0..n { a[i] := (a[i] ^ k) + 1 } } }
                } };
                program.call((times, a, divan::black_box(8))).expect("no fault")
            },
            |times, a| {
                let n: i64 = divan::black_box(8);
                for _ in 0..times {
                    a.par_iter_mut().for_each(|x| *x = mix(*x, n, 1));
                }
            },
        ],
    },
];

fn step(x: i64, i: i64, by: i64) -> i64 {
    (x ^ i).checked_add(by).expect("no overflow")
}

fn mix(x: i64, rounds: i64, by: i64) -> i64 {
    (0..rounds).fold(x, |x, i| step(x, i, by))
}

fn time(side: Side, times: i64, data: &mut [i64]) -> Duration {
    let start: Instant = Instant::now();
    side(divan::black_box(times), divan::black_box(data));
    start.elapsed()
}

/// The least nanoseconds for one fork of each side, which take turns.
fn race(shape: &Shape, size: i64) -> [f64; 3] {
    let answers: [Vec<i64>; 3] = shape.sides.map(|side| {
        let mut data: Vec<i64> = vec![0; size as usize];
        side(2, &mut data);
        data
    });
    assert!(answers.iter().all(|it| *it == answers[0]), "{} gives two answers", shape.name);
    let [mut data, ..] = answers;
    let repeats: [i64; 3] = shape.sides.map(|side| {
        let mut powers = (0..).map(|power| 1 << power);
        powers.find(|&times| time(side, times, &mut data) >= SAMPLE / 2).unwrap_or(1)
    });
    let mut best: [f64; 3] = [f64::MAX; 3];
    for _ in 0..TURNS {
        for (index, side) in shape.sides.into_iter().enumerate() {
            let nanos: f64 = time(side, repeats[index], &mut data).as_nanos() as f64;
            best[index] = best[index].min(nanos / repeats[index] as f64);
        }
    }
    best
}

/// Prints a table for each shape. The aim is 20 ns more than 1.2 times the better peer.
pub fn print() {
    let pool = ThreadPoolBuilder::new().build().expect("a pool");
    for shape in SHAPES {
        println!(
            "\n| {}: rounds | in turn | from `main` | rayon | of the aim | in a pool | rayon | of the aim |",
            shape.name
        );
        println!("{}|", "|---".repeat(8));
        for &size in SIZES {
            let races: [[f64; 3]; 2] = [race(shape, size), pool.install(|| race(shape, size))];
            let in_turn: f64 = races[0][1].min(races[1][1]);
            print!("| {size} | {} |", shown(in_turn));
            for [algol, _, rayon] in races {
                let aim: f64 = 20.0 + 1.2 * in_turn.min(rayon);
                print!(" {} | {} | {:.2} |", shown(algol), shown(rayon), algol / aim);
            }
            println!();
        }
    }
}

fn shown(nanos: f64) -> String {
    match nanos {
        ..1e3 => format!("{nanos:.0} ns"),
        ..1e6 => format!("{:.1} µs", nanos / 1e3),
        _ => format!("{:.1} ms", nanos / 1e6),
    }
}
