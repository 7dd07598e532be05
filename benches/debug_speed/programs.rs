//! The crate that `main.rs` builds for debugging, and runs.

use idealized_algol::prelude::*;
use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 7;

/// Prints the least time of each side, over rounds in which they take turns.
fn race(name: &str, size: i64, algol: impl Fn(i64) -> Result<i64, Fault>, rust: fn(i64) -> i64) {
    let mut best: [Duration; 2] = [Duration::MAX; 2];
    for _ in 0..ROUNDS {
        let start: Instant = Instant::now();
        let answer: Result<i64, Fault> = algol(black_box(size));
        let middle: Instant = Instant::now();
        assert_eq!(answer, Ok(rust(black_box(size))), "{name} gives two answers");
        best = [best[0].min(middle - start), best[1].min(middle.elapsed())];
    }
    let ratio: f64 = best[0].div_duration_f64(best[1]);
    println!("| {name} | {:.1?} | {:.1?} | {ratio:.0} |", best[0], best[1]);
}

fn fibonacci(n: i64) -> i64 {
    if n < 2 { n } else { fibonacci(n - 1) + fibonacci(n - 2) }
}

fn collatz(limit: i64) -> i64 {
    let mut steps: i64 = 0;
    for start in 1..limit {
        let mut n: i64 = start;
        while n != 1 {
            n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
            steps += 1;
        }
    }
    steps
}

fn sieve(n: i64) -> i64 {
    let (mut composite, mut count): (Vec<bool>, i64) = (vec![false; n as usize], 0);
    for i in 2..n {
        if !composite[i as usize] {
            count += 1;
            let mut j: i64 = i * i;
            while j < n {
                composite[j as usize] = true;
                j += i;
            }
        }
    }
    count
}

fn matrix_product(n: i64) -> i64 {
    let n: usize = n as usize;
    let (a, mut c): (Vec<f64>, Vec<f64>) = (vec![1.5; n * n], vec![0.0; n * n]);
    for i in 0..n {
        for j in 0..n {
            for k in 0..n {
                c[i * n + j] += a[i * n + k] * a[k * n + j];
            }
        }
    }
    c[0].floor() as i64
}

fn procedures(n: i64) -> i64 {
    fn add(total: &mut i64, term: impl Fn(i64) -> i64, i: i64) {
        *total += term(i);
    }
    let mut total: i64 = 0;
    for i in 0..n {
        add(&mut total, |k| k * k % 7, i);
    }
    total
}

fn main() {
    println!("| program | ALGOL | Rust | ratio |\n|---|---|---|---|");
    let program = scir! {
        proc fib(val n: int) -> int { if n < 2 { n } else { fib(n - 1) + fib(n - 2) } }
        fib
    };
    race("Fibonacci", 27, |n| program.call((n,)), fibonacci);

    let program = scir! { fn(val limit: int) { do steps: int {
        for start in 1..limit {
            new n: int = start;
            while n != 1 { n := if n % 2 == 0 { n / 2 } else { 3 * n + 1 }; steps := steps + 1 }
        }
    } } };
    race("Collatz", 5_000, |n| program.call((n,)), collatz);

    let program = scir! { fn(val n: int) { do count: int {
        new composite[n]: bool;
        for i in 2..n {
            if not composite[i] {
                count := count + 1;
                new j: int = i * i;
                while j < n { composite[j] := true; j := j + i }
            }
        }
    } } };
    race("sieve", 200_000, |n| program.call((n,)), sieve);

    let program = scir! { fn(val n: int) { do corner: int {
        new a[n * n]: real = 1.5;
        new c[n * n]: real;
        for i in 0..n { for j in 0..n { for k in 0..n {
            c[i * n + j] := c[i * n + j] + a[i * n + k] * a[k * n + j]
        } } }
        corner := floor(c[0])
    } } };
    race("matrix product", 60, |n| program.call((n,)), matrix_product);

    let program = scir! {
        proc add(total: var int, term: int -> int, val i: int) { total := total + term(i) }
        fn(val n: int) { do total: int { for i in 0..n { add(total, fn(k: int) { k * k % 7 }, i) } } }
    };
    race("procedures as arguments", 200_000, |n| program.call((n,)), procedures);
}
