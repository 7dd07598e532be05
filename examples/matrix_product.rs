//! A matrix product, with the rows of the result shared out among threads.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    // `a` is rows × inner, and `b` is inner × columns, both by rows.
    let multiply = scir! {
        fn(a: view real, b: view real, product: array real, val inner: int) {
            val columns = len(b) / inner;
            par for (i, row) in product by columns {
                for j in 0..columns {
                    row[j] := do sum: real { for k in 0..inner { sum += a[i * inner + k] * b[k * columns + j] } }
                }
            }
        }
    };
    let a: [f64; 6] = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0];
    let b: [f64; 6] = [7.0, 8.0, 9.0, 10.0, 11.0, 12.0];
    let mut product: [f64; 4] = [0.0; 4];
    multiply.call((&a, &b, &mut product, 3))?;
    for row in product.chunks(2) {
        println!("{row:?}");
    }
    Ok(())
}
