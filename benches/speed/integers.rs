//! Array kernels over integers, where the ALGOL faults on an overflow and the Rust wraps.

pub mod count_below {
    use crate::inputs::{permutation, repeats};
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let count = scir! { fn(v: view int, val limit: int) { do c: int { for i in 0..len(v) { if v[i] < limit { c += 1 } } } } };
        (0..repeats(n)).map(|k| count.call((permutation(n), 400 * k))).sum()
    }

    pub fn rust(n: i64) -> i64 {
        (0..repeats(n))
            .map(|k| permutation(n).iter().filter(|it| **it < 400 * k).count() as i64)
            .sum()
    }
}

pub mod sum {
    use crate::inputs::{permutation, repeats};
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let sum = scir! { fn(v: view int) { do s: int { for x in v { s += x } } } };
        (0..repeats(n)).map(|_| sum.call((permutation(n),))).sum()
    }

    pub fn rust(n: i64) -> i64 {
        (0..repeats(n)).map(|_| permutation(n).iter().sum::<i64>()).sum()
    }
}

pub mod add_i32 {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;
    use std::hint::black_box;

    pub fn algol(n: i64) -> Result<i32, Fault> {
        let add = scir! { fn(a: view i32, b: view i32, c: array i32) { for i in 0..len(c) { c[i] := a[i] + b[i] } } };
        let ((a, b), mut c) = (small::<i32>(2 * n).split_at(n as usize), vec![0; n as usize]);
        (0..repeats(n)).try_for_each(|_| add.call((a, b, &mut c)))?;
        Ok(c[7])
    }

    pub fn rust(n: i64) -> i32 {
        let ((a, b), mut c) = (small::<i32>(2 * n).split_at(n as usize), vec![0; n as usize]);
        for _ in 0..repeats(n) {
            black_box(&mut c).iter_mut().zip(a.iter().zip(b)).for_each(|(z, (x, y))| *z = x + y);
        }
        c[7]
    }
}

pub mod add_i64 {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;
    use std::hint::black_box;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let add = scir! { fn(a: view int, b: view int, c: array int) { for i in 0..len(c) { c[i] := a[i] + b[i] } } };
        let ((a, b), mut c) = (small::<i64>(2 * n).split_at(n as usize), vec![0; n as usize]);
        (0..repeats(n)).try_for_each(|_| add.call((a, b, &mut c)))?;
        Ok(c[7])
    }

    pub fn rust(n: i64) -> i64 {
        let ((a, b), mut c) = (small::<i64>(2 * n).split_at(n as usize), vec![0; n as usize]);
        for _ in 0..repeats(n) {
            black_box(&mut c).iter_mut().zip(a.iter().zip(b)).for_each(|(z, (x, y))| *z = x + y);
        }
        c[7]
    }
}

pub mod blur {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<u8, Fault> {
        let blur = scir! {
            fn(p: view u8, q: array u8, val n: int) {
                proc at(val y: int, val x: int) -> int { y * n + x }
                for y in 1..n - 1 { for x in 1..n - 1 {
                    new s: int;
                    for dy in -1..2 { for dx in -1..2 { s += int(p[at(y + dy, x + dx)]) } }
                    q[at(y, x)] := u8(s / 9)
                } }
            }
        };
        let mut blurred: Vec<u8> = vec![0; (n * n) as usize];
        (0..repeats(n * n)).try_for_each(|_| blur.call((small::<u8>(n * n), &mut blurred, n)))?;
        Ok(blurred[n as usize + 7])
    }

    pub fn rust(size: i64) -> u8 {
        let (n, mut blurred): (usize, Vec<u8>) = (size as usize, vec![0; (size * size) as usize]);
        for _ in 0..repeats(size * size) {
            let pixels: &[u8] = small(size * size);
            let sums = |y: usize| {
                pixels[y * n..][..n]
                    .windows(3)
                    .map(|it| u16::from(it[0]) + u16::from(it[1]) + u16::from(it[2]))
            };
            for y in 1..n - 1 {
                for (((q, up), level), down) in
                    blurred[y * n + 1..].iter_mut().zip(sums(y - 1)).zip(sums(y)).zip(sums(y + 1))
                {
                    *q = ((up + level + down) / 9) as u8;
                }
            }
        }
        blurred[n + 7]
    }
}

pub mod brighten {
    use crate::inputs::{repeats, small};
    use idealized_algol::prelude::*;
    use std::hint::black_box;

    pub fn algol(n: i64) -> Result<u8, Fault> {
        let brighten = scir! { fn(p: array u8, val more: u8) { for i in 0..len(p) { p[i] := u8(min(int(p[i]) + int(more), 255)) } } };
        let mut pixels: Vec<u8> = small(n).to_vec();
        (0..repeats(n)).try_for_each(|_| brighten.call((&mut pixels, black_box(11_u8))))?;
        Ok(pixels[7])
    }

    pub fn rust(n: i64) -> u8 {
        let mut pixels: Vec<u8> = small(n).to_vec();
        for _ in 0..repeats(n) {
            let more: u8 = black_box(11);
            black_box(&mut pixels).iter_mut().for_each(|it| *it = it.saturating_add(more));
        }
        pixels[7]
    }
}

pub mod search {
    use idealized_algol::prelude::*;

    fn keys(n: i64) -> Vec<i64> {
        (0..n).map(|k| k * 7919 % n).collect()
    }

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let positions = scir! {
            proc find(v: view int, val key: int) -> int {
                for i in 0..len(v) { if v[i] == key { return i } }
                -1
            }
            fn(v: view int) {
                new total: int;
                for key in 0..2 * len(v) { if key % 3 == 0 { continue } total += find(v, key) }
                total
            }
        };
        positions.call((&keys(n),))
    }

    pub fn rust(n: i64) -> i64 {
        let keys: Vec<i64> = keys(n);
        let find = |key: i64| keys.iter().position(|it| *it == key).map_or(-1, |at| at as i64);
        (0..2 * n).filter(|key| key % 3 != 0).map(find).sum()
    }
}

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

    pub fn rust(n: i64) -> i64 {
        let (mut composite, mut count): (Vec<bool>, i64) = (vec![false; n as usize], 0);
        for p in 2..composite.len() {
            if !composite[p] {
                count += 1;
                composite.iter_mut().skip(p * p).step_by(p).for_each(|it| *it = true);
            }
        }
        count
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

    pub fn rust(n: i64) -> (i64, i64) {
        let mut order: Vec<usize> = (0..n as usize).collect();
        let (mut stack, mut count): (Vec<usize>, Vec<usize>) = (order.clone(), order.clone());
        let (mut r, mut sign, mut checksum, mut most): (usize, i64, i64, i64) =
            (order.len(), 1, 0, 0);
        loop {
            while r != 1 {
                count[r - 1] = r;
                r -= 1;
            }
            stack.copy_from_slice(&order);
            let mut flips: i64 = 0;
            while let top @ 1.. = stack[0] {
                stack[..=top].reverse();
                flips += 1;
            }
            (most, checksum, sign) = (most.max(flips), checksum + sign * flips, -sign);
            loop {
                if r == order.len() {
                    return (checksum, most);
                }
                order[..=r].rotate_left(1);
                count[r] -= 1;
                if count[r] > 0 {
                    break;
                }
                r += 1;
            }
        }
    }
}
