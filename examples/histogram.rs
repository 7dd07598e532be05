//! A histogram of samples, by reductions into variables and into an array.

use idealized_algol::prelude::*;

/// Counts finite samples into bins of equal width, from the least sample to the greatest.
pub fn histogram() -> program!(scir: view real -> array int -> comm) {
    scir! {
        fn(samples: view real, bins: array int) {
            new least: real = #(f64::INFINITY);
            new greatest: real = #(f64::NEG_INFINITY);
            par for i in 0..len(samples) reduce(min: least, max: greatest) {
                least min= samples[i];
                greatest max= samples[i]
            }
            val scale = if greatest > least { real(len(bins)) / (greatest - least) } else { 0.0 };
            par for i in 0..len(samples) reduce(+: bins) {
                bins[min(int((samples[i] - least) * scale), len(bins) - 1)] += 1
            }
        }
    }
    .boxed()
}

fn main() -> Result<(), Fault> {
    // Every throw of two dice.
    let throws: Vec<f64> = (1..=6).flat_map(|a| (1..=6).map(move |b| f64::from(a + b))).collect();
    let mut bins: [i64; 11] = [0; 11];
    histogram().call((&throws, &mut bins))?;
    for (total, count) in (2..).zip(bins) {
        println!("{total:2} {}", "#".repeat(count as usize));
    }
    Ok(())
}
