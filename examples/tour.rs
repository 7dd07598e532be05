//! One classic program in each dialect: `cargo run --example tour`.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    let ackermann = pcf! {
        proc ack(val m: int, val n: int) -> int {
            if m == 0 { n + 1 } else if n == 0 { ack(m - 1, 1) } else { ack(m - 1, ack(m, n - 1)) }
        }
        ack
    };
    println!("pcf!   Ackermann's function at (2, 3): {}", ackermann.call((2, 3))?);

    // Knuth's test of call by name and nested scopes. Results go through acceptors.
    let man_or_boy = ia! {
        type Thunk = acc int -> comm;
        proc a(val k0: int, x1: Thunk, x2: Thunk, x3: Thunk, x4: Thunk, x5: Thunk, result: acc int) {
            new k: int = k0;
            proc b(r: acc int) { k -= 1; a(k, b, x1, x2, x3, x4, r) }
            if k <= 0 { new s: int; new t: int; x4(s); x5(t); result := s + t } else { b(result) }
        }
        proc just(n: int, r: acc int) { r := n }
        fn(val k: int, result: acc int) { a(k, just(1), just(-1), just(-1), just(1), just(0), result) }
    };
    let mut answer: i64 = 0;
    man_or_boy.call((10, &mut answer))?;
    println!("ia!    Man or boy at k = 10: {answer}");

    // `term` is evaluated afresh for each `i`. This is aliasing, so `scir!` would refuse the call.
    let jensen = ia! {
        proc sum(i: var int, lo: int, hi: int, term: real, result: var real) {
            i := lo;
            while i <= hi { result += term; i += 1 }
        }
        do harmonic: real { new n: int; sum(n, 1, 100, 1.0 / real(n), harmonic) }
    };
    println!("ia!    Jensen's device, the 100th harmonic number: {:.9}", jensen.run()?);

    let (mut left, mut right): (i64, i64) = (0, 0);
    sci! { fn(x: var int, y: var int) { x := 1 || y := 2 } }.call((&mut left, &mut right))?;
    println!("sci!   Two assignments in parallel: {left} {right}");

    // Change `fib(n - 2, b)` to `fib(n - 2, a)` and this no longer compiles.
    let fibonacci = scir! {
        proc fib(val n: int, result: acc int) {
            if n < 2 { result := n } else {
                new a: int; new b: int;
                fib(n - 1, a) || fib(n - 2, b);
                result := a + b
            }
        }
        fib
    };
    fibonacci.call((25, &mut answer))?;
    println!("scir!  Parallel Fibonacci of 25: {answer}");

    if let Err(fault) = scir! { 9223372036854775807 + 1 }.run() {
        println!("A failed run is a value: {fault}");
    }
    Ok(())
}
