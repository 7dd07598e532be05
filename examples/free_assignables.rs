//! Modernized Algol with free assignables: sections 36.3 to 36.5 of Harper's book, and its streams.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    // The function calls whatever the assignable holds, and is then put there itself.
    let factorial = fa! {
        fn(n: int) {
            cmd {
                dcl itself := fn(n: int) { n };
                val f = fn(n: int) { if n == 0 { 1 } else { n * benign { @itself }(n - 1) } };
                itself := f;
                ret f(n)
            }
        }
    };
    println!("factorial 5 by backpatching: {}", factorial.call((5,))?);

    // Each counter's assignable outlives the call that declared it.
    let counters = fa! {
        type Counter = { next: cmd int, reset: cmd () };
        proc counter() -> Counter {
            dcl count := 0;
            ret record { next = cmd { count += 1 }, reset = cmd { count := 0; ret () } }
        }
        a <- call counter();
        b <- call counter();
        do a.next;
        do a.next;
        do b.next;
        do b.reset;
        x <- do a.next;
        y <- do b.next;
        ret (x, y)
    };
    println!("two counter objects: {:?}", counters.run()?);

    // The sieve of Eratosthenes. A stream's state may be another stream.
    let primes = fa! {
        fn past(p: int, s: stream int) -> stream int { if hd(s) % p == 0 { past(p, tl(s)) } else { s } }
        fn strike(p: int, all: stream int) -> stream int {
            stream s = past(p, all) { hd => hd(s), tl => past(p, tl(s)) }
        }
        fn take(n: int, s: stream int) -> seq int {
            if n == 0 { seq![] } else { seq![hd(s)] + take(n - 1, tl(s)) }
        }
        val numbers = stream n = 2 { hd => n, tl => n + 1 };
        take(10, stream s = numbers { hd => hd(s), tl => strike(hd(s), tl(s)) })
    };
    println!("the first ten primes: {:?}", primes.run()?);
    Ok(())
}
