//! Jacobi's method for the steady temperature of a plate. One loop both relaxes and finds the residual.

use idealized_algol::prelude::*;

/// Keeps the border, and sweeps in pairs until no point moves by more than the tolerance. Counts the sweeps.
pub fn solve() -> program!(scir: array[,] real -> real -> var int -> comm) {
    scir! {
        proc sweep(old: view[,] real, next: array[,] real, residual: var real) {
            residual := 0.0;
            par for i in 1..len(old) - 1 reduce(max: residual) {
                for j in 1..len(old, 1) - 1 {
                    next[i, j] := (old[i - 1, j] + old[i + 1, j] + old[i, j - 1] + old[i, j + 1]) / 4.0;
                    residual max= abs(next[i, j] - old[i, j])
                }
            }
        }
        fn(plate: array[,] real, val tolerance: real, sweeps: var int) {
            new buffer[len(plate), len(plate, 1)]: real;
            par for i in 0..len(plate) { for j in 0..len(plate, 1) { buffer[i, j] := plate[i, j] } }
            new residual: real;
            sweeps := 0;
            loop {
                sweep(plate, buffer, residual);
                sweep(buffer, plate, residual);
                sweeps += 2;
                if residual <= tolerance { break }
            }
        }
    }
    .boxed()
}

fn main() -> Result<(), Fault> {
    // The top edge is hot, so by symmetry the centre settles at a quarter of its temperature.
    let mut plate: [f64; 25] = [0.0; 25];
    plate[..5].fill(100.0);
    let mut sweeps: i64 = 0;
    solve().call((shaped(&mut plate, [5, 5]), 1e-6, &mut sweeps))?;
    println!("after {sweeps} sweeps:");
    for row in plate.chunks(5) {
        println!("{row:6.2?}");
    }
    Ok(())
}
