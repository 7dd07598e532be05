//! Modernized Algol, after Harper's Practical Foundations for Programming Languages, chapters 35, 36 and 39.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    let factorial = ma! {
        proc factorial(x: int) -> int {
            dcl r := 1;
            dcl a := x;
            while { z <- @a; ret z != 0 } { y <- @r; z <- @a; r := (x - z + 1) * y; a := z - 1 }
            @r
        }
        factorial
    };
    println!("10! = {}", factorial.call((10,))?);

    // Each gives the old contents, and then the new.
    let by_capability = ma! {
        proc double(it: (cmd int, int -> cmd int)) -> int { x <- do it.0; call it.1(x + x); ret x }
        dcl a := 21;
        old <- call double((cmd { @a }, proc(x: int) { a := x }));
        now <- @a;
        ret (old, now)
    };
    println!("doubled by capability: {:?}", by_capability.run()?);

    let by_reference = ma! {
        proc double(r: ref int) -> int { x <- *r; *r := x + x; ret x }
        dcl a := 21;
        old <- call double(&a);
        now <- @a;
        ret (old, now)
    };
    println!("doubled by reference: {:?}", by_reference.run()?);

    // The two agree unless the references are to one assignable.
    let add_twice = ma! {
        proc at_once(x: ref int, y: ref int) -> int { a <- *x; b <- *y; *x := a + b + b }
        proc add(x: ref int, y: ref int) -> int { a <- *x; b <- *y; *x := a + b }
        proc in_two_steps(x: ref int, y: ref int) -> int { call add(x, y); call add(x, y) }
        proc(n: int) {
            first <- { dcl a := n; call at_once(&a, &a) };
            second <- { dcl a := n; call in_two_steps(&a, &a) };
            ret (first, second)
        }
    };
    println!("add twice, aliased, on 5: {:?}", add_twice.call((5,))?);

    // `in_two_steps(a, a)` does not compile here, so the two cannot be told apart.
    let controlled = scir! {
        proc in_two_steps(x: var int, y: int) { x := x + y; x := x + y }
        do a: int = 5 { val copy = a; in_two_steps(a, copy) }
    };
    println!("add twice in scir!, on 5 and a copy: {}", controlled.run()?);

    let fibonacci = ma! {
        fn fib(n: int) -> int { if n < 2 { n } else { par a = fib(n - 1), b = fib(n - 2); a + b } }
        fib
    };
    let (value, cost) = fibonacci.measure((15,))?;
    println!(
        "fib 15 = {value} by parallel binding, with work {} and span {}",
        cost.work(),
        cost.span()
    );
    Ok(())
}
