//! Floating-point kernels.

pub mod n_body {
    use idealized_algol::prelude::*;

    /// Five bodies, each as position, velocity and mass.
    fn bodies() -> Vec<f64> {
        (0..35)
            .map(|k: i32| f64::from(k * k % 11 + k) / if k % 7 < 3 { 2.0 } else { 50.0 })
            .collect()
    }

    pub fn algol(steps: i64) -> Result<Vec<f64>, Fault> {
        let advance = scir! {
            fn(b: array real, val steps: int) {
                val n = len(b) / 7;
                for step in 0..steps {
                    for i in 0..n {
                        val p = 7 * i;
                        for j in i + 1..n {
                            val q = 7 * j;
                            val dx = b[p] - b[q]; val dy = b[p + 1] - b[q + 1]; val dz = b[p + 2] - b[q + 2];
                            val square = dx * dx + dy * dy + dz * dz;
                            val pull = 0.01 / (square * sqrt(square));
                            proc kick(val at: int, val by: real) {
                                b[at + 3] := b[at + 3] + dx * by;
                                b[at + 4] := b[at + 4] + dy * by;
                                b[at + 5] := b[at + 5] + dz * by
                            }
                            val forth = -b[q + 6] * pull; kick(p, forth);
                            val back = b[p + 6] * pull; kick(q, back)
                        }
                    }
                    for i in 0..n { for k in 7 * i..7 * i + 3 { b[k] := b[k] + 0.01 * b[k + 3] } }
                }
            }
        };
        let mut b: Vec<f64> = bodies();
        advance.call((divan::black_box(&mut b[..]), steps))?;
        Ok(b)
    }

    fn at(base: i64, offset: i64) -> Option<usize> {
        base.checked_add(offset).map(|index| index as usize)
    }

    fn kick(b: &mut [f64], base: i64, [dx, dy, dz]: [f64; 3], by: f64) -> Option<()> {
        b[at(base, 3)?] += dx * by;
        b[at(base, 4)?] += dy * by;
        b[at(base, 5)?] += dz * by;
        Some(())
    }

    pub fn rust(steps: i64) -> Option<Vec<f64>> {
        let mut all: Vec<f64> = bodies();
        let b: &mut [f64] = divan::black_box(&mut all[..]);
        let n: i64 = b.len() as i64 / 7;
        for _ in 0..steps {
            for i in 0..n {
                let p: i64 = i.checked_mul(7)?;
                for j in i.checked_add(1)?..n {
                    let q: i64 = j.checked_mul(7)?;
                    let d: [f64; 3] = [
                        b[at(p, 0)?] - b[at(q, 0)?],
                        b[at(p, 1)?] - b[at(q, 1)?],
                        b[at(p, 2)?] - b[at(q, 2)?],
                    ];
                    let square: f64 = d[0] * d[0] + d[1] * d[1] + d[2] * d[2];
                    let pull: f64 = 0.01 / (square * square.sqrt());
                    kick(b, p, d, -b[at(q, 6)?] * pull)?;
                    kick(b, q, d, b[at(p, 6)?] * pull)?;
                }
            }
            for i in 0..n {
                for k in i.checked_mul(7)?..i.checked_mul(7)?.checked_add(3)? {
                    b[at(k, 0)?] += 0.01 * b[at(k, 3)?];
                }
            }
        }
        Some(all)
    }
}

pub mod spectral_norm {
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let norm = scir! {
            proc entry(val i: int, val j: int) -> real { 1.0 / real((i + j) * (i + j + 1) / 2 + i + 1) }
            proc times(m: int -> int -> real, v: view real, w: array real) {
                par for (i, x) in w { x := do s: real { for j in 0..len(v) { s := s + m(i, j) * v[j] } } }
            }
            proc step(v: view real, w: array real) {
                new t[len(v)]: real;
                times(entry, v, t);
                times(fn(i: int, j: int) { entry(j, i) }, t, w)
            }
            proc dot(a: view real, b: view real) -> real { do s: real { for i in 0..len(a) { s := s + a[i] * b[i] } } }
            fn(val n: int) {
                do norm: real {
                    new u[n]: real = 1.0; new v[n]: real;
                    for round in 0..10 { step(u, v); step(v, u) }
                    norm := sqrt(dot(u, v) / dot(v, v))
                }
            }
        };
        norm.call((n,))
    }

    fn entry(i: i64, j: i64) -> Option<f64> {
        let diagonal: i64 = i.checked_add(j)?;
        Some(
            1.0 / (diagonal.checked_mul(diagonal.checked_add(1)?)? / 2)
                .checked_add(i)?
                .checked_add(1)? as f64,
        )
    }

    fn times(m: impl Fn(i64, i64) -> Option<f64> + Sync, v: &[f64], w: &mut [f64]) -> Option<()> {
        w.par_iter_mut().enumerate().try_for_each(|(i, x)| {
            *x = v
                .iter()
                .zip(0..)
                .try_fold(0.0, |sum, (value, j)| Some(sum + m(i as i64, j)? * value))?;
            Some(())
        })
    }

    fn step(v: &[f64], w: &mut [f64]) -> Option<()> {
        let mut t: Vec<f64> = vec![0.0; v.len()];
        times(entry, v, &mut t)?;
        times(|i, j| entry(j, i), &t, w)
    }

    pub fn rust(n: i64) -> Option<f64> {
        let (mut u, mut v): (Vec<f64>, Vec<f64>) = (vec![1.0; n as usize], vec![0.0; n as usize]);
        for _ in 0..10 {
            step(&u, &mut v)?;
            step(&v, &mut u)?;
        }
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(x, y)| x * y).sum::<f64>();
        Some((dot(&u, &v) / dot(&v, &v)).sqrt())
    }
}

pub mod matrix_product {
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    fn matrices(n: i64) -> [Vec<f64>; 3] {
        [7, 13, 1].map(|period: i64| (0..n * n).map(|k| (k % period) as f64).collect())
    }

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let multiply = scir! {
            fn(a: view real, b: view real, c: array real, val n: int) {
                par for (i, row) in c by n {
                    for j in 0..n { row[j] := do s: real { for k in 0..n { s := s + a[i * n + k] * b[k * n + j] } } }
                }
            }
        };
        let [a, b, mut c] = matrices(n);
        multiply.call((&a, &b, &mut c, n))?;
        Ok(c.iter().sum())
    }

    pub fn rust(n: i64) -> Option<f64> {
        let [a, b, mut c] = matrices(n);
        let at = move |row: i64, column: i64| {
            row.checked_mul(n)?.checked_add(column).map(|index| index as usize)
        };
        c.par_chunks_mut(n as usize).enumerate().try_for_each(|(i, row)| {
            for j in 0..n {
                let mut s: f64 = 0.0;
                for k in 0..n {
                    s += a[at(i as i64, k)?] * b[at(k, j)?];
                }
                row[j as usize] = s;
            }
            Some(())
        })?;
        Some(c.iter().sum())
    }
}
