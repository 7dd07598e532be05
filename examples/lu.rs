//! LU factorisation with partial pivoting. Each round claims a row to write, and reads the pivot's.

use idealized_algol::prelude::*;

/// Leaves U on and above the diagonal of a square matrix, and L, but for its diagonal of ones, below.
/// The second array gets the place that each row had at first.
pub fn factorise() -> program!(scir: array[,] real -> array int -> comm) {
    scir! {
        fn(m: array[,] real, order: array int) {
            val n = len(m);
            par for i in 0..n { order[i] := i }
            for k in 0..n {
                new best: int = k;
                for i in k + 1..n { if abs(m[i, k]) > abs(m[best, k]) { best := i } }
                assert(m[best, k] != 0.0, "the matrix is singular");

                val displaced = order[k];
                order[k] := order[best];
                order[best] := displaced;
                // Every mention of `m` has `j` as its column, so a round has that column to itself.
                par for j in 0..n { val t = m[k, j]; m[k, j] := m[best, j]; m[best, j] := t }

                par for i in k + 1..n with row = m[i, k..], val pivot = m[k, k..] {
                    val factor = row[0] / pivot[0];
                    row[0] := factor;
                    for j in 1..len(row) { row[j] -= factor * pivot[j] }
                }
            }
        }
    }
    .boxed()
}

fn main() -> Result<(), Fault> {
    let mut matrix: [f64; 9] = [1.0, 3.0, 4.0, 2.0, 2.0, 3.0, 4.0, 8.0, 4.0];
    let mut order: [i64; 3] = [0; 3];
    factorise().call((shaped(&mut matrix, [3, 3]), &mut order))?;
    println!("rows {order:?}");
    for row in matrix.chunks(3) {
        println!("{row:5.2?}");
    }
    Ok(())
}
