//! Ackermann's function in Gödel's T, after section 9.3 of Harper's book.
//!
//! It grows faster than any primitive recursive function, so it needs the recursor at a function type.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    let ackermann = system_t! {
        proc iterate(f: nat -> nat, times: nat, val start: nat) -> nat {
            rec times -> nat { 0 => start, succ(_) with earlier => f(earlier) }
        }
        fn(m: nat) {
            rec m -> nat -> nat {
                0 => succ,
                succ(_) with f => fn(val n: nat) { iterate(f, n, f(1)) },
            }
        }
    };
    println!("A(2, 3) = {}", ackermann.call((2, 3))?);
    Ok(())
}
