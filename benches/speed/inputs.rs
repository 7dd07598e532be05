//! Data for the programs. It is made once, outside the timing.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::hint::black_box;
use std::sync::{LazyLock, Mutex};

/// What `make`, which stands for one kind of data, gives at that size.
fn kept<T: Send + Sync + 'static, F: Fn(i64) -> Vec<T> + 'static>(n: i64, make: F) -> &'static [T] {
    type Made = HashMap<(TypeId, i64), &'static (dyn Any + Send + Sync)>;
    static MADE: LazyLock<Mutex<Made>> = LazyLock::new(Mutex::default);
    let made: &(dyn Any + Send + Sync) = *MADE
        .lock()
        .expect("no panic")
        .entry((TypeId::of::<F>(), n))
        .or_insert_with(|| Box::leak(Box::new(make(n))));
    black_box(made.downcast_ref::<Vec<T>>().expect("one type for each kind"))
}

fn shuffled(n: i64) -> Vec<i64> {
    let mut numbers: Vec<i64> = (0..n).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut numbers);
    numbers
}

/// The numbers below `n`, in a random order.
pub fn permutation(n: i64) -> &'static [i64] {
    kept(n, shuffled)
}

/// Numbers below 64. As floats their products add up exactly, in any order.
pub fn small<T: From<u8> + Send + Sync + 'static>(n: i64) -> &'static [T] {
    kept(n, |n| shuffled(n).iter().map(|it| T::from((it % 64) as u8)).collect())
}

/// How often a kernel must run on `n` elements to get through twenty million.
pub fn repeats(n: i64) -> i64 {
    20_000_000 / n
}
