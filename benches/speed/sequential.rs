//! Loops, arrays and procedures on one thread.

pub mod sieve {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let count_primes = scir! {
            fn(val n: int) {
                do count: int {
                    new composite[n]: bool;
                    for p in 2..n {
                        if not composite[p] {
                            count := count + 1;
                            new m: int = p * p;
                            while m < n { composite[m] := true; m := m + p }
                        }
                    }
                }
            }
        };
        count_primes.call((n,))
    }

    pub fn rust(n: i64) -> Option<i64> {
        let mut composite: Vec<bool> = vec![false; n as usize];
        let mut count: i64 = 0;
        for p in 2..n {
            if !composite[p as usize] {
                count = count.checked_add(1)?;
                let mut m: i64 = p.checked_mul(p)?;
                while m < n {
                    composite[m as usize] = true;
                    m = m.checked_add(p)?;
                }
            }
        }
        Some(count)
    }
}

pub mod fannkuch {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<(i64, i64), Fault> {
        let fannkuch = scir! {
            fn(val n: int, checksum: var int, most: var int) {
                new order[n]: int; new stack[n]: int; new count[n]: int;
                for i in 0..n { order[i] := i }
                new r: int = n; new sign: int = 1;
                loop {
                    while r != 1 { count[r - 1] := r; r := r - 1 }
                    for i in 0..n { stack[i] := order[i] }
                    new flips: int;
                    while stack[0] != 0 {
                        new i: int; new j: int = stack[0];
                        while i < j { val t = stack[i]; stack[i] := stack[j]; stack[j] := t; i := i + 1; j := j - 1 }
                        flips := flips + 1
                    }
                    if flips > most { most := flips }
                    checksum := checksum + sign * flips;
                    sign := -sign;
                    let finish = exit;
                    loop {
                        if r == n { finish }
                        val first = order[0];
                        for i in 0..r { order[i] := order[i + 1] }
                        order[r] := first;
                        count[r] := count[r] - 1;
                        if count[r] > 0 { exit }
                        r := r + 1
                    }
                }
            }
        };
        let (mut checksum, mut most): (i64, i64) = (0, 0);
        fannkuch.call((n, &mut checksum, &mut most))?;
        Ok((checksum, most))
    }

    pub fn rust(n: i64) -> Option<(i64, i64)> {
        let mut order: Vec<i64> = (0..n).collect();
        let (mut stack, mut count): (Vec<i64>, Vec<i64>) =
            (vec![0; n as usize], vec![0; n as usize]);
        let (mut r, mut sign, mut checksum, mut most): (i64, i64, i64, i64) = (n, 1, 0, 0);
        loop {
            while r != 1 {
                count[r.checked_sub(1)? as usize] = r;
                r = r.checked_sub(1)?;
            }
            stack.copy_from_slice(&order);
            let mut flips: i64 = 0;
            while stack[0] != 0 {
                let (mut i, mut j): (i64, i64) = (0, stack[0]);
                while i < j {
                    stack.swap(i as usize, j as usize);
                    (i, j) = (i.checked_add(1)?, j.checked_sub(1)?);
                }
                flips = flips.checked_add(1)?;
            }
            most = most.max(flips);
            checksum = checksum.checked_add(sign.checked_mul(flips)?)?;
            sign = sign.checked_neg()?;
            loop {
                if r == n {
                    return Some((checksum, most));
                }
                let first: i64 = order[0];
                for i in 0..r {
                    order[i as usize] = order[i.checked_add(1)? as usize];
                }
                order[r as usize] = first;
                count[r as usize] = count[r as usize].checked_sub(1)?;
                if count[r as usize] > 0 {
                    break;
                }
                r = r.checked_add(1)?;
            }
        }
    }
}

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

    fn each(limit: i64, mut body: impl FnMut(i64) -> Option<()>) -> Option<()> {
        (0..limit).try_for_each(&mut body)
    }

    fn add(total: &mut i64, amount: i64) -> Option<()> {
        total.checked_add(amount).map(|sum| *total = sum)
    }

    fn twice(f: impl Fn(i64) -> Option<i64>, x: i64) -> Option<i64> {
        f(f(x)?)
    }

    pub fn rust(n: i64) -> Option<i64> {
        let mut total: i64 = 0;
        each(n, |i| add(&mut total, twice(|x| (x ^ 5).checked_add(3), i)?))?;
        each(n / 2, |i| add(&mut total, i.checked_mul(3)? % 7))?;
        Some(total)
    }
}

pub mod fibonacci {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        scir! { proc fib(val n: int) -> int { if n < 2 { n } else { fib(n - 1) + fib(n - 2) } } fib }.call((n,))
    }

    pub fn rust(n: i64) -> Option<i64> {
        if n < 2 { Some(n) } else { rust(n.checked_sub(1)?)?.checked_add(rust(n.checked_sub(2)?)?) }
    }
}

/// Recursion with `var` and array parameters.
pub mod hanoi {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<(i64, [i64; 3]), Fault> {
        let solve = scir! {
            proc carry(val n: int, val from: int, val to: int, pegs: array int, moves: var int) {
                if n > 0 {
                    val spare = 3 - from - to;
                    carry(n - 1, from, spare, pegs, moves);
                    pegs[from] := pegs[from] - 1; pegs[to] := pegs[to] + 1; moves := moves + 1;
                    carry(n - 1, spare, to, pegs, moves)
                }
            }
            carry
        };
        let (mut moves, mut pegs): (i64, [i64; 3]) = (0, [n, 0, 0]);
        solve.call((n, 0, 2, &mut pegs[..], &mut moves))?;
        Ok((moves, pegs))
    }

    fn carry(n: i64, from: i64, to: i64, pegs: &mut [i64], moves: &mut i64) -> Option<()> {
        if n > 0 {
            let spare: i64 = 3_i64.checked_sub(from)?.checked_sub(to)?;
            carry(n.checked_sub(1)?, from, spare, pegs, moves)?;
            pegs[from as usize] = pegs[from as usize].checked_sub(1)?;
            pegs[to as usize] = pegs[to as usize].checked_add(1)?;
            *moves = moves.checked_add(1)?;
            carry(n.checked_sub(1)?, spare, to, pegs, moves)?;
        }
        Some(())
    }

    pub fn rust(n: i64) -> Option<(i64, [i64; 3])> {
        let (mut moves, mut pegs): (i64, [i64; 3]) = (0, [n, 0, 0]);
        carry(n, 0, 2, divan::black_box(&mut pegs[..]), &mut moves)?;
        Some((moves, pegs))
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

    pub fn rust(n: i64) -> Option<i64> {
        let (mut x, mut y): (i64, i64) = (0, 0);
        for i in 0..n {
            (x, y) = ((x ^ i).checked_add(1)?, (y ^ i).checked_add(2)?);
        }
        x.checked_add(y)
    }
}

/// The same loop, with ALGOL's own `;` as the peer.
pub mod parallel_or_sequence {
    pub use super::fine_grain::algol;

    pub fn rust(n: i64) -> Option<i64> {
        let in_turn = idealized_algol::scir! {
            fn(val n: int) {
                do x: int { new y: int; for i in 0..n { x := (x ^ i) + 1; y := (y ^ i) + 2 }; x := x + y }
            }
        };
        in_turn.call((n,)).ok()
    }
}
