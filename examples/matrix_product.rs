//! A matrix product, with the rows of the result shared out among threads.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    let multiply = scir! {
        fn(a: view[,] real, b: view[,] real, product: array[,] real) {
            par for i in 0..len(a) {
                for j in 0..len(b, 1) {
                    product[i, j] := do sum: real { for k in 0..len(b) { sum += a[i, k] * b[k, j] } }
                }
            }
        }
    };
    let a: [f64; 6] = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0];
    let b: [f64; 6] = [7.0, 8.0, 9.0, 10.0, 11.0, 12.0];
    let mut product: [f64; 4] = [0.0; 4];
    multiply.call((shaped(&a, [2, 3]), shaped(&b, [3, 2]), shaped(&mut product, [2, 2])))?;
    for row in product.chunks(2) {
        println!("{row:?}");
    }
    Ok(())
}
