//! A sparse matrix times a vector, and its transpose times one: a gather, and a scatter that adds.
//!
//! The matrix is in compressed rows: row `i` is the entries from `start[i]` up to `start[i + 1]`.

use idealized_algol::prelude::*;

/// An element of a row that is not zero.
#[derive(Clone, Default, Data)]
pub struct Entry {
    /// Counted from 0.
    pub column: usize,
    /// The element itself.
    pub value: f64,
}

/// y := A x. A round writes only `y[i]`, which needs no claim.
pub fn product() -> program!(scir: view usize -> view Entry -> view real -> array real -> comm) {
    scir! {
        fn(start: view usize, entries: view Entry, x: view real, y: array real) {
            par for i in 0..len(y) {
                y[i] := do sum: real {
                    for entry in entries[start[i]..start[i + 1]] { sum += entry.value * x[entry.column] }
                }
            }
        }
    }
    .boxed()
}

/// y := Aᵀ x. Several rows add to one element, so `y` is reduced.
pub fn transposed() -> program!(scir: view usize -> view Entry -> view real -> array real -> comm) {
    scir! {
        fn(start: view usize, entries: view Entry, x: view real, y: array real) {
            par for j in 0..len(y) { y[j] := 0.0 }
            par for i in 0..len(x) reduce(+: y) {
                for entry in entries[start[i]..start[i + 1]] { y[entry.column] += entry.value * x[i] }
            }
        }
    }
    .boxed()
}

fn main() -> Result<(), Fault> {
    // 2 0 1
    // 0 0 0
    // 4 3 0
    let start: [usize; 4] = [0, 2, 2, 4];
    let entries: [Entry; 4] =
        [(0, 2.0), (2, 1.0), (0, 4.0), (1, 3.0)].map(|(column, value)| Entry { column, value });
    let x: [f64; 3] = [1.0, 2.0, 3.0];
    let mut y: [f64; 3] = [0.0; 3];
    product().call((&start, &entries, &x, &mut y))?;
    println!("product: {y:?}");
    transposed().call((&start, &entries, &x, &mut y))?;
    println!("transposed: {y:?}");
    Ok(())
}
