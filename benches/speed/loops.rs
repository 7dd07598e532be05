//! Reductions, claims and the library's sort, beside the Rust that people write: no overflow checks.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex};

/// The numbers below `n` in a random order, and as floats. They are made once, outside the timing.
fn inputs(n: i64) -> &'static (Vec<i64>, Vec<f64>) {
    type Made = HashMap<i64, &'static (Vec<i64>, Vec<f64>)>;
    static MADE: LazyLock<Mutex<Made>> = LazyLock::new(Mutex::default);
    MADE.lock().expect("no panic").entry(n).or_insert_with(|| {
        let mut numbers: Vec<i64> = (0..n).collect();
        fastrand::Rng::with_seed(1).shuffle(&mut numbers);
        // Their products add up exactly, so both sides get one answer.
        let floats: Vec<f64> = numbers.iter().map(|it| (it % 64) as f64).collect();
        Box::leak(Box::new((numbers, floats)))
    })
}

/// It goes through twenty million products, however long the vectors are.
pub mod dot_in_cache {
    use idealized_algol::prelude::*;
    use rayon::prelude::*;
    use std::hint::black_box;

    fn halves(n: i64) -> (&'static [f64], &'static [f64]) {
        black_box(super::inputs(2 * n).1.split_at(n as usize))
    }

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let dot = scir! { fn(a: view real, b: view real) {
            do sum: real { par for i in 0..len(a) reduce(+: sum) { sum += a[i] * b[i] } }
        } };
        (0..20_000_000 / n).map(|_| dot.call(halves(n))).sum()
    }

    pub fn rust(n: i64) -> Option<f64> {
        let dot = |(a, b): (&[f64], &[f64])| a.par_iter().zip(b).map(|(x, y)| x * y).sum::<f64>();
        Some((0..20_000_000 / n).map(|_| dot(halves(n))).sum())
    }
}

pub use dot_in_cache as dot_in_memory;

pub mod histogram {
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<Vec<i64>, Fault> {
        let count = scir! { fn(keys: view int, counts: array int) {
            par for i in 0..len(keys) reduce(+: counts) { counts[keys[i] & 255] += 1 }
        } };
        let mut counts: Vec<i64> = vec![0; 256];
        count.call((&super::inputs(n).0, &mut counts)).map(|()| counts)
    }

    pub fn rust(n: i64) -> Option<Vec<i64>> {
        let count = |mut counts: Vec<i64>, key: &i64| {
            counts[(key & 255) as usize] += 1;
            counts
        };
        let add = |a: Vec<i64>, b: Vec<i64>| a.iter().zip(b).map(|(x, y)| x + y).collect();
        Some(
            super::inputs(n).0.par_iter().fold(|| vec![0; 256], count).reduce(|| vec![0; 256], add),
        )
    }
}

/// The Rust is the sequential loop, since rayon has no safe scatter.
pub mod scatter {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let invert = scir! { fn(place: view int, out: array int) {
            par for i in 0..len(place) with x = out[place[i]] { x := i }
        } };
        let mut out: Vec<i64> = vec![0; n as usize];
        invert.call((&super::inputs(n).0, &mut out)).map(|()| out[7])
    }

    pub fn rust(n: i64) -> Option<i64> {
        let mut out: Vec<i64> = vec![0; n as usize];
        for (place, i) in super::inputs(n).0.iter().zip(0..) {
            out[*place as usize] = i;
        }
        Some(std::hint::black_box(out)[7])
    }
}

pub mod stable_sort {
    use idealized_algol::{Fault, library};
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<bool, Fault> {
        let mut numbers: Vec<i64> = super::inputs(n).0.clone();
        library::sort::<i64>().call((&mut numbers,)).map(|()| numbers.is_sorted())
    }

    pub fn rust(n: i64) -> Option<bool> {
        let mut numbers: Vec<i64> = super::inputs(n).0.clone();
        numbers.par_sort();
        Some(numbers.is_sorted())
    }
}
