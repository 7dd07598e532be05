//! A parallel fast Fourier transform, over a complex type that takes its operators from `std::ops`.

use idealized_algol::prelude::*;
use std::f64::consts::TAU;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Default, Data)]
struct Complex {
    re: f64,
    im: f64,
}

impl Add for Complex {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Sub for Complex {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for Complex {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let Self { re, im } = self;
        Self { re: re * other.re - im * other.im, im: re * other.im + im * other.re }
    }
}

fn fft() -> program!(scir: view Complex -> array Complex -> comm) {
    scir! {
        // Transforms every `stride`th sample, from `first` on.
        proc transform(samples: view Complex, val first: int, val stride: int, out: array Complex) {
            val n = len(out);
            if n == 1 { out[0] := samples[first]; return }
            split out at n / 2 into even, odd {
                transform(samples, first, 2 * stride, even) || transform(samples, first + stride, 2 * stride, odd);
                for k in 0..n / 2 {
                    val angle = -#TAU * real(k) / real(n);
                    val turned = odd[k] * record { re = cos(angle), im = sin(angle) } as Complex;
                    odd[k] := even[k] - turned;
                    even[k] += turned
                }
            }
        }
        fn(samples: view Complex, spectrum: array Complex) {
            val n = len(samples);
            assert(n > 0 and n & (n - 1) == 0, "the length must be a power of two");
            assert(len(spectrum) == n);
            transform(samples, 0, 1, spectrum)
        }
    }
    .boxed()
}

fn spectrum(signal: &[f64]) -> Result<Vec<Complex>, Fault> {
    let samples: Vec<Complex> = signal.iter().map(|&re| Complex { re, im: 0.0 }).collect();
    let mut spectrum: Vec<Complex> = vec![Complex::default(); samples.len()];
    fft().call((&samples, &mut spectrum))?;
    Ok(spectrum)
}

fn main() -> Result<(), Fault> {
    println!("a square pulse:");
    for Complex { re, im } in spectrum(&[1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0])? {
        println!("{re:.3} {im:+.3}i");
    }

    println!("a chord:");
    let tone = |cycles: f64, sample: u32| (TAU * cycles * f64::from(sample) / 1024.0).sin();
    let chord: Vec<f64> = (0..1024).map(|t| 3.0 * tone(50.0, t) + 0.5 * tone(120.0, t)).collect();
    for (cycles, Complex { re, im }) in spectrum(&chord)?[..512].iter().enumerate() {
        let amplitude: f64 = re.hypot(*im) / 512.0;
        if amplitude > 1e-9 {
            println!("{cycles} cycles, amplitude {amplitude:.6}");
        }
    }
    Ok(())
}
