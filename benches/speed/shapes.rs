//! Float kernels whose loops are not simply long and straight.

/// The ends of the array are told from the rest by a test in the loop.
pub mod guarded_stencil {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;
    use std::hint::black_box;

    pub fn algol(n: i64) -> Result<f32, Fault> {
        let smooth = scir! { fn(a: view f32, c: array f32) {
            for i in 0..len(c) { c[i] := if i == 0 or i == len(c) - 1 { a[i] } else { a[i - 1] + a[i + 1] } }
        } };
        let (a, mut c): (&[f32], Vec<f32>) = (small(n), vec![0.0; n as usize]);
        (0..repeats(n)).try_for_each(|_| smooth.call((a, &mut c)))?;
        Ok(c[0] + c[7])
    }

    pub fn rust(n: i64) -> f32 {
        let (a, mut c): (&[f32], Vec<f32>) = (small(n), vec![0.0; n as usize]);
        for _ in 0..repeats(n) {
            let (c, last): (&mut [f32], usize) = (black_box(&mut c), a.len() - 1);
            (c[0], c[last]) = (a[0], a[last]);
            c[1..].iter_mut().zip(a.windows(3)).for_each(|(z, near)| *z = near[0] + near[2]);
        }
        c[0] + c[7]
    }
}

/// Adds a row of 32 to each row of a table.
pub mod short_rows {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;
    use std::hint::black_box;

    const WIDTH: i64 = 32;

    pub fn algol(n: i64) -> Result<f32, Fault> {
        let add = scir! { fn(a: view f32, row: view f32, c: array f32) {
            val m = len(row);
            for i in 0..len(c) / m { for j in 0..m { c[i * m + j] := a[i * m + j] + row[j] } }
        } };
        let (a, row, mut c): (&[f32], &[f32], Vec<f32>) =
            (small(n), small(WIDTH), vec![0.0; n as usize]);
        (0..repeats(n)).try_for_each(|_| add.call((a, row, &mut c)))?;
        Ok(c[77])
    }

    pub fn rust(n: i64) -> f32 {
        let (a, row, mut c): (&[f32], &[f32], Vec<f32>) =
            (small(n), small(WIDTH), vec![0.0; n as usize]);
        for _ in 0..repeats(n) {
            for (sums, old) in
                black_box(&mut c).chunks_exact_mut(row.len()).zip(a.chunks_exact(row.len()))
            {
                sums.iter_mut().zip(old.iter().zip(row)).for_each(|(z, (x, y))| *z = x + y);
            }
        }
        c[77]
    }
}

/// A filter whose eight weights are an argument.
pub mod convolution {
    use crate::inputs::small;
    use idealized_algol::prelude::*;

    const WEIGHTS: i64 = 8;

    pub fn algol(n: i64) -> Result<f32, Fault> {
        let filter = scir! { fn(a: view f32, weights: view f32, c: array f32) {
            for i in 0..len(c) {
                new s: f32;
                for j in 0..len(weights) { s += a[i + j] * weights[j] }
                c[i] := s
            }
        } };
        let mut c: Vec<f32> = vec![0.0; (n - WEIGHTS) as usize];
        filter.call((small::<f32>(n), small::<f32>(WEIGHTS), &mut c)).map(|()| c[7])
    }

    pub fn rust(n: i64) -> f32 {
        let (weights, mut c): (&[f32], Vec<f32>) =
            (small(WEIGHTS), vec![0.0; (n - WEIGHTS) as usize]);
        for (z, near) in c.iter_mut().zip(small::<f32>(n).windows(weights.len())) {
            *z = near.iter().zip(weights).map(|(x, y)| x * y).sum();
        }
        std::hint::black_box(c)[7]
    }
}
