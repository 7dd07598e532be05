//! Procedures, strings and small branches on one thread.

/// Jensen's device over a procedure parameter: by-name and `var` parameters.
pub mod higher_order {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let sums = ia! {
            proc add(total: var int, amount: int) { total := total + amount }
            proc each(i: var int, limit: int, body: comm) { i := 0; while i < limit { body; i := i + 1 } }
            proc twice(f: int -> int, x: int) -> int { f(f(x)) }
            fn(val n: int, total: var int) {
                new i: int;
                each(i, n, add(total, twice(fn(x: int) { (x ^ 5) + 3 }, i)));
                each(i, n / 2, add(total, i * 3 % 7))
            }
        };
        let mut total: i64 = 0;
        sums.call((n, &mut total))?;
        Ok(total)
    }

    pub fn rust(n: i64) -> i64 {
        let step = |x: i64| (x ^ 5) + 3;
        (0..n).map(|i| step(step(i))).sum::<i64>() + (0..n / 2).map(|i| i * 3 % 7).sum::<i64>()
    }
}

pub mod append {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        scir! { fn(val n: int) { new s: string; for i in 0..n { s := s + "ab" } len(s) } }
            .call((n,))
    }

    pub fn rust(n: i64) -> i64 {
        let mut text: String = String::new();
        for _ in 0..n {
            text += "ab";
        }
        std::hint::black_box(text).len() as i64
    }
}

/// `||` between two assignments in a hot loop, beside Rust that does them in turn.
pub mod fine_grain {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let both = scir! {
            fn(val n: int) {
                do x: int { new y: int; for i in 0..n { x := (x ^ i) + 1 || y := (y ^ i) + 2 }; x := x + y }
            }
        };
        both.call((n,))
    }

    pub fn rust(n: i64) -> i64 {
        let (x, y): (i64, i64) = (0..n).fold((0, 0), |(x, y), i| ((x ^ i) + 1, (y ^ i) + 2));
        x + y
    }
}

/// The same loop, with ALGOL's own `;` as the peer.
pub mod parallel_or_sequence {
    pub use super::fine_grain::algol;

    pub fn rust(n: i64) -> i64 {
        let in_turn = idealized_algol::scir! {
            fn(val n: int) {
                do x: int { new y: int; for i in 0..n { x := (x ^ i) + 1; y := (y ^ i) + 2 }; x := x + y }
            }
        };
        in_turn.call((n,)).expect("no fault")
    }
}
