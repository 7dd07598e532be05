//! Parallel recursion.

/// The ALGOL has no cut-off. The Rust has one, as a rayon user would write it.
pub mod quicksort {
    use idealized_algol::prelude::*;

    const CUT_OFF: usize = 2048;

    fn shuffled(n: i64) -> Vec<i64> {
        let mut random: fastrand::Rng = fastrand::Rng::with_seed(1);
        (0..n).map(|_| random.i64(..)).collect()
    }

    fn digest(data: &[i64]) -> i64 {
        data.iter().fold(0, |hash: i64, value| hash.rotate_left(1) ^ value)
    }

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let sort = scir! {
            proc sort(a: array int) {
                if len(a) > 1 {
                    val pivot = a[len(a) / 2];
                    new i: int = 0; new j: int = len(a) - 1;
                    while i <= j {
                        while a[i] < pivot { i := i + 1 }
                        while a[j] > pivot { j := j - 1 }
                        if i <= j { val t = a[i]; a[i] := a[j]; a[j] := t; i := i + 1; j := j - 1 }
                    }
                    split a at j + 1 into small, rest {
                        split rest at i - j - 1 into equal, large { sort(small) || sort(large) }
                    }
                }
            }
            sort
        };
        let mut data: Vec<i64> = shuffled(n);
        sort.call((&mut data,))?;
        Ok(digest(&data))
    }

    fn sort(a: &mut [i64]) {
        let length: usize = a.len();
        if length <= 1 {
            return;
        }
        let pivot: i64 = a[length / 2];
        let (mut i, mut j): (isize, isize) = (0, length as isize - 1);
        while i <= j {
            while a[i as usize] < pivot {
                i += 1;
            }
            while a[j as usize] > pivot {
                j -= 1;
            }
            if i <= j {
                a.swap(i as usize, j as usize);
                (i, j) = (i + 1, j - 1);
            }
        }
        let (small, rest) = a.split_at_mut((j + 1) as usize);
        let large: &mut [i64] = &mut rest[(i - j - 1) as usize..];
        if length < CUT_OFF {
            sort(small);
            sort(large);
        } else {
            rayon::join(|| sort(small), || sort(large));
        }
    }

    pub fn rust(n: i64) -> i64 {
        let mut data: Vec<i64> = shuffled(n);
        sort(&mut data);
        digest(&data)
    }
}

/// Neither side has a cut-off.
pub mod parallel_fibonacci {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let fib = scir! {
            proc fib(val n: int, result: acc int) {
                if n < 2 { result := n } else {
                    new a: int; new b: int;
                    fib(n - 1, a) || fib(n - 2, b);
                    result := a + b
                }
            }
            fib
        };
        let mut result: i64 = 0;
        fib.call((n, &mut result))?;
        Ok(result)
    }

    pub fn rust(n: i64) -> i64 {
        if n < 2 {
            return n;
        }
        let (a, b) = rayon::join(|| rust(n - 1), || rust(n - 2));
        a + b
    }
}

/// The same ALGOL, beside the heartbeat scheduler of chili on as many threads.
pub mod fibonacci_beside_chili {
    pub use super::parallel_fibonacci::algol;
    use chili::{Config, Scope, ThreadPool};
    use std::num::NonZero;
    use std::sync::OnceLock;

    fn fib(scope: &mut Scope<'_>, n: i64) -> i64 {
        if n < 2 {
            return n;
        }
        let (a, b) = scope.join(|it| fib(it, n - 1), |it| fib(it, n - 2));
        a + b
    }

    pub fn rust(n: i64) -> i64 {
        static POOLS: [OnceLock<ThreadPool>; 2] = [const { OnceLock::new() }; 2];
        let threads: usize = rayon::current_num_threads().min(POOLS.len());
        let pool: &ThreadPool = POOLS[threads - 1].get_or_init(|| {
            ThreadPool::with_config(Config {
                thread_count: NonZero::new(threads),
                ..Config::default()
            })
        });
        fib(&mut pool.scope(), n)
    }
}
