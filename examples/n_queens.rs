//! Counts the ways to place n queens, with each column of the first row searched in parallel.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    let queens = scir! {
        // The three masks are the squares of this row that earlier queens attack.
        proc ways(val all: int, val columns: int, val left: int, val right: int) -> int {
            if columns == all { return 1 }
            new total: int;
            new free: int = all & (all ^ (columns | left | right));
            while free != 0 {
                val queen = free & -free;
                free ^= queen;
                total += ways(all, columns | queen, (left | queen) << 1 & all, (right | queen) >> 1)
            }
            total
        }
        fn(val n: int) {
            new total: int;
            par for column in 0..n reduce(+: total) {
                val queen = 1 << column;
                total += ways((1 << n) - 1, queen, queen << 1, queen >> 1)
            }
            total
        }
    };
    for n in 4..=8 {
        println!("{n} queens: {}", queens.call((n,))?);
    }
    Ok(())
}
