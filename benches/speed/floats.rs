//! Array kernels over floats.

pub mod matrix_by_rows {
    use crate::inputs::small;
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    pub fn matrices(n: i64) -> (&'static [f64], &'static [f64], Vec<f64>) {
        let (a, b) = small(2 * n * n).split_at((n * n) as usize);
        (a, b, vec![0.0; a.len()])
    }

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let multiply = scir! {
            fn(a: view real, b: view real, c: array real, val n: int) {
                par for (i, row) in c by n {
                    for k in 0..n { val s = a[i * n + k]; for j in 0..n { row[j] := row[j] + s * b[k * n + j] } }
                }
            }
        };
        let (a, b, mut c) = matrices(n);
        multiply.call((a, b, &mut c, n)).map(|()| c.iter().sum())
    }

    pub fn add_products(row: &mut [f64], factors: &[f64], b: &[f64]) {
        for (s, other) in factors.iter().zip(b.chunks_exact(row.len())) {
            row.iter_mut().zip(other).for_each(|(x, y)| *x += s * y);
        }
    }

    pub fn rust(n: i64) -> f64 {
        let ((a, b, mut c), n) = (matrices(n), n as usize);
        c.par_chunks_mut(n)
            .zip(a.par_chunks(n))
            .for_each(|(row, factors)| add_products(row, factors, b));
        c.iter().sum()
    }
}

pub mod matrix_in_two_dimensions {
    use super::matrix_by_rows::{add_products, matrices};
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let multiply = scir! {
            fn(a: view[,] real, b: view[,] real, c: array[,] real) {
                for i in 0..len(a) { for k in 0..len(b) { for j in 0..len(b, 1) { c[i, j] += a[i, k] * b[k, j] } } }
            }
        };
        let ((a, b, mut c), shape) = (matrices(n), [n as usize; 2]);
        multiply.call((shaped(a, shape), shaped(b, shape), shaped(&mut c, shape)))?;
        Ok(c.iter().sum())
    }

    pub fn rust(n: i64) -> f64 {
        let ((a, b, mut c), n) = (matrices(n), n as usize);
        c.chunks_mut(n).zip(a.chunks(n)).for_each(|(row, factors)| add_products(row, factors, b));
        c.iter().sum()
    }
}

pub mod matrix_by_columns {
    use super::matrix_by_rows::matrices;
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let multiply = scir! {
            fn(a: view real, b: view real, c: array real, val n: int) {
                par for (i, row) in c by n {
                    for j in 0..n { row[j] := do s: real { for k in 0..n { s := s + a[i * n + k] * b[k * n + j] } } }
                }
            }
        };
        let (a, b, mut c) = matrices(n);
        multiply.call((a, b, &mut c, n)).map(|()| c.iter().sum())
    }

    pub fn rust(n: i64) -> f64 {
        let ((a, b, mut c), n) = (matrices(n), n as usize);
        c.par_chunks_mut(n).zip(a.par_chunks(n)).for_each(|(row, factors)| {
            for (j, x) in row.iter_mut().enumerate() {
                *x = factors.iter().zip(b[j..].iter().step_by(n)).map(|(s, y)| s * y).sum();
            }
        });
        c.iter().sum()
    }
}

pub mod jacobi {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;

    /// Sweeps back and forth between two grids.
    pub fn relax<E>(n: i64, sweep: impl Fn(&[f64], &mut [f64]) -> Result<(), E>) -> Result<f64, E> {
        let (mut old, mut new): (Vec<f64>, Vec<f64>) =
            (small(n * n).to_vec(), small(n * n).to_vec());
        for _ in 0..repeats(n * n) {
            sweep(&old, &mut new)?;
            std::mem::swap(&mut old, &mut new);
        }
        Ok(old[n as usize + 7])
    }

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let sweep = scir! {
            fn(u: view real, v: array real, val n: int) {
                for i in 1..n - 1 { for j in 1..n - 1 {
                    v[i * n + j] := 0.25 * (u[(i - 1) * n + j] + u[(i + 1) * n + j] + u[i * n + j - 1] + u[i * n + j + 1])
                } }
            }
        };
        relax(n, |old, new| sweep.call((old, new, n)))
    }

    /// One row, from the three of `old` that start above it.
    pub fn average(row: &mut [f64], old: &[f64]) {
        let n: usize = row.len();
        let neighbours = old[1..n].iter().zip(&old[2 * n + 1..3 * n]).zip(old[n..2 * n].windows(3));
        for (x, ((up, down), level)) in row[1..].iter_mut().zip(neighbours) {
            *x = 0.25 * (up + down + level[0] + level[2]);
        }
    }

    pub fn rust(size: i64) -> f64 {
        let n: usize = size as usize;
        let Ok(result) = relax::<std::convert::Infallible>(size, |old, new| {
            let rows = new[n..n * (n - 1)].chunks_mut(n).enumerate();
            rows.for_each(|(above, row)| average(row, &old[above * n..]));
            Ok(())
        });
        result
    }
}

pub mod jacobi_in_two_dimensions {
    use super::jacobi::{average, relax};
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let sweep = scir! {
            fn(u: view[,] real, v: array[,] real) {
                par for i in 1..len(u) - 1 { for j in 1..len(u, 1) - 1 {
                    v[i, j] := 0.25 * (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1])
                } }
            }
        };
        relax(n, |old, new| {
            sweep.call((shaped(old, [n as usize; 2]), shaped(new, [n as usize; 2])))
        })
    }

    pub fn rust(size: i64) -> f64 {
        let n: usize = size as usize;
        let Ok(result) = relax::<std::convert::Infallible>(size, |old, new| {
            let rows = new[n..n * (n - 1)].par_chunks_mut(n).enumerate();
            rows.for_each(|(above, row)| average(row, &old[above * n..]));
            Ok(())
        });
        result
    }
}

pub mod saxpy {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;
    use std::hint::black_box;

    pub fn algol(n: i64) -> Result<f32, Fault> {
        let saxpy = scir! { fn(val a: f32, x: view f32, y: array f32) { for i in 0..len(y) { y[i] += a * x[i] } } };
        let (x, mut y): (&[f32], Vec<f32>) = (small(n), vec![0.0; n as usize]);
        (0..repeats(n)).try_for_each(|_| saxpy.call((black_box(0.5_f32), x, &mut y)))?;
        Ok(y[7])
    }

    pub fn rust(n: i64) -> f32 {
        let (x, mut y): (&[f32], Vec<f32>) = (small(n), vec![0.0; n as usize]);
        for _ in 0..repeats(n) {
            let a: f32 = black_box(0.5);
            black_box(&mut y).iter_mut().zip(x).for_each(|(y, x)| *y += a * x);
        }
        y[7]
    }
}

pub mod particles {
    use idealized_algol::prelude::*;

    #[derive(Clone, Copy, Default, Data)]
    struct Particle {
        x: f32,
        speed: f32,
    }

    fn start(n: i64) -> Vec<Particle> {
        (0..n).map(|k| Particle { x: k as f32, speed: 0.0 }).collect()
    }

    pub fn algol(n: i64) -> Result<f32, Fault> {
        let swing = scir! {
            fn(all: array Particle) {
                for step in 0..len(all) {
                    for i in 0..len(all) { all[i].speed -= 0.01 * all[i].x; all[i].x += 0.01 * all[i].speed }
                }
            }
        };
        let mut all: Vec<Particle> = start(n);
        swing.call((&mut all,))?;
        Ok(all.iter().map(|it| it.x).sum())
    }

    pub fn rust(n: i64) -> f32 {
        let mut all: Vec<Particle> = start(n);
        for _ in 0..n {
            for it in &mut all {
                it.speed -= 0.01 * it.x;
                it.x += 0.01 * it.speed;
            }
        }
        all.iter().map(|it| it.x).sum()
    }
}

pub mod n_body {
    use idealized_algol::prelude::*;

    #[derive(Clone, Copy, Default, Data)]
    struct Body {
        x: f64,
        y: f64,
        z: f64,
        vx: f64,
        vy: f64,
        vz: f64,
        mass: f64,
    }

    fn bodies() -> Vec<Body> {
        let body = |first: i32| {
            let [x, y, z, vx, vy, vz, mass] = std::array::from_fn(|axis| {
                let k: i32 = 7 * first + axis as i32;
                f64::from(k * k % 11 + k) / if axis < 3 { 2.0 } else { 50.0 }
            });
            Body { x, y, z, vx, vy, vz, mass }
        };
        divan::black_box((0..5).map(body).collect())
    }

    pub fn algol(steps: i64) -> Result<f64, Fault> {
        let advance = scir! {
            fn(b: array Body, val steps: int) {
                for step in 0..steps {
                    for i in 0..len(b) { for j in i + 1..len(b) {
                        val dx = b[i].x - b[j].x; val dy = b[i].y - b[j].y; val dz = b[i].z - b[j].z;
                        val square = dx * dx + dy * dy + dz * dz;
                        val pull = 0.01 / (square * sqrt(square));
                        proc kick(val k: int, val by: real) { b[k].vx += dx * by; b[k].vy += dy * by; b[k].vz += dz * by }
                        val forth = -b[j].mass * pull; kick(i, forth);
                        val back = b[i].mass * pull; kick(j, back)
                    } }
                    for i in 0..len(b) { b[i].x += 0.01 * b[i].vx; b[i].y += 0.01 * b[i].vy; b[i].z += 0.01 * b[i].vz }
                }
            }
        };
        let mut all: Vec<Body> = bodies();
        advance.call((&mut all, steps)).map(|()| all[0].x)
    }

    pub fn rust(steps: i64) -> f64 {
        let mut all: Vec<Body> = bodies();
        for _ in 0..steps {
            let mut rest: &mut [Body] = &mut all;
            while let [one, others @ ..] = rest {
                for other in others.iter_mut() {
                    let (dx, dy, dz): (f64, f64, f64) =
                        (one.x - other.x, one.y - other.y, one.z - other.z);
                    let square: f64 = dx * dx + dy * dy + dz * dz;
                    let pull: f64 = 0.01 / (square * square.sqrt());
                    let kick = |it: &mut Body, by: f64| {
                        (it.vx, it.vy, it.vz) = (it.vx + dx * by, it.vy + dy * by, it.vz + dz * by);
                    };
                    kick(one, -other.mass * pull);
                    kick(other, one.mass * pull);
                }
                rest = others;
            }
            for it in &mut all {
                (it.x, it.y, it.z) =
                    (it.x + 0.01 * it.vx, it.y + 0.01 * it.vy, it.z + 0.01 * it.vz);
            }
        }
        all[0].x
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

    fn entry(i: usize, j: usize) -> f64 {
        1.0 / ((i + j) * (i + j + 1) / 2 + i + 1) as f64
    }

    fn times(m: impl Fn(usize, usize) -> f64 + Sync, v: &[f64], w: &mut [f64]) {
        w.par_iter_mut()
            .enumerate()
            .for_each(|(i, x)| *x = v.iter().enumerate().map(|(j, value)| m(i, j) * value).sum());
    }

    fn step(v: &[f64], w: &mut [f64]) {
        let mut t: Vec<f64> = vec![0.0; v.len()];
        times(entry, v, &mut t);
        times(|i, j| entry(j, i), &t, w);
    }

    pub fn rust(n: i64) -> f64 {
        let (mut u, mut v): (Vec<f64>, Vec<f64>) = (vec![1.0; n as usize], vec![0.0; n as usize]);
        for _ in 0..10 {
            step(&u, &mut v);
            step(&v, &mut u);
        }
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(x, y)| x * y).sum::<f64>();
        (dot(&u, &v) / dot(&v, &v)).sqrt()
    }
}

pub mod dot_in_cache {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;
    use rayon::prelude::*;

    pub fn algol(n: i64) -> Result<f64, Fault> {
        let dot = scir! { fn(a: view real, b: view real) {
            do sum: real { par for i in 0..len(a) reduce(+: sum) { sum += a[i] * b[i] } }
        } };
        let halves: (&[f64], &[f64]) = small(2 * n).split_at(n as usize);
        (0..repeats(n)).map(|_| dot.call(halves)).sum()
    }

    pub fn rust(n: i64) -> f64 {
        let (a, b): (&[f64], &[f64]) = small(2 * n).split_at(n as usize);
        (0..repeats(n)).map(|_| a.par_iter().zip(b).map(|(x, y)| x * y).sum::<f64>()).sum()
    }
}

pub use dot_in_cache as dot_in_memory;
