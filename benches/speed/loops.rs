//! A reduction into an array, a claim and the library's sort.

pub mod histogram {
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<Vec<i64>, Fault> {
        let count = scir! { fn(keys: view int, counts: array int) {
            par for i in 0..len(keys) reduce(+: counts) { counts[keys[i] & 255] += 1 }
        } };
        let mut counts: Vec<i64> = vec![0; 256];
        count.call((crate::inputs::permutation(n), &mut counts)).map(|()| counts)
    }

    pub fn rust(n: i64) -> Vec<i64> {
        let count = |mut counts: Vec<i64>, key: &i64| {
            counts[(key & 255) as usize] += 1;
            counts
        };
        let add = |a: Vec<i64>, b: Vec<i64>| a.iter().zip(b).map(|(x, y)| x + y).collect();
        crate::inputs::permutation(n)
            .par_iter()
            .fold(|| vec![0; 256], count)
            .reduce(|| vec![0; 256], add)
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
        invert.call((crate::inputs::permutation(n), &mut out)).map(|()| out[7])
    }

    pub fn rust(n: i64) -> i64 {
        let mut out: Vec<i64> = vec![0; n as usize];
        for (place, i) in crate::inputs::permutation(n).iter().zip(0..) {
            out[*place as usize] = i;
        }
        std::hint::black_box(out)[7]
    }
}

pub mod stable_sort {
    use idealized_algol::{Fault, library};
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<bool, Fault> {
        let mut numbers: Vec<i64> = crate::inputs::permutation(n).to_vec();
        library::sort::<i64>().call((&mut numbers,)).map(|()| numbers.is_sorted())
    }

    pub fn rust(n: i64) -> bool {
        let mut numbers: Vec<i64> = crate::inputs::permutation(n).to_vec();
        numbers.par_sort();
        numbers.is_sorted()
    }
}
