//! Escapes and fluid binding in Modernized Algol, after chapters 29 and 33 of Harper's book.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    // The throw skips the multiplications that are waiting, and the rest of the sequence.
    let product = ma! {
        fn(numbers: seq int) {
            letcc done: int {
                fn from(i: int) -> int {
                    if i == len(numbers) { 1 }
                    else if numbers[i] == 0 { throw(done, 0) }
                    else { numbers[i] * from(i + 1) }
                }
                from(0)
            }
        }
    };
    println!("product that stops at a zero: {}", product.call((vec![i64::MAX, i64::MAX, 0, 5],))?);

    // A function sees the binding that is in force when it is called, not when it was made.
    let sum = ma! {
        val a = fluid::<int>();
        val f = put(a, 17, fn(x: int) { x + get(a) });
        put(a, 21, f(7))
    };
    println!("put: {}", sum.run()?);

    // Of the elements that raise, the leftmost wins, on any number of threads.
    let roots = ma! {
        val negative = class::<int>();
        fn root(x: int) -> int { if x < 0 { raise(mk(negative, x)) } else { floor(sqrt(real(x))) } }
        try {
            len(map x in seq![16, -2, 9, -7] { root(x) })
        } catch e {
            case isin(negative, e) { 'some(x) => x, 'none => raise(e) }
        }
    };
    println!("first negative: {}", roots.run()?);
    Ok(())
}
