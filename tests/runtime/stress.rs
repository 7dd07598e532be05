//! Random parallel programs have one outcome on any number of threads.
//!
//! A program is a tree in an array, which one ALGOL procedure walks with the real `||`, `par for`,
//! `try` and recursion. `STRESS_PROGRAMS` says how many to try, and `STRESS_SEED` from which seed.

use crate::pool;
use idealized_algol::{prelude::*, with_stack_limit};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

const LIMIT: usize = 400 << 10;
/// About the depth at which one descent passes that limit.
const DEEP: u64 = if cfg!(debug_assertions) { 200 } else { 6_000 };
const CELLS: usize = 64;

/// A node is its operation, a number, and where its two parts start.
type Code = Vec<i64>;

const WORK: i64 = 0;
const RUST: i64 = 1;
const FAULT: i64 = 2;
const PANIC: i64 = 3;
const RAISE: i64 = 4;
const SEQUENCE: i64 = 5;
const FORK: i64 = 6;
const ROUNDS: i64 = 7;
const DESCEND: i64 = 8;
const DOOMED: i64 = 9;

fn walker() -> program!(scir: view int -> array int -> comm) {
    let spin = |n: i64| (0..n).fold(n, |x, i| std::hint::black_box(x ^ i));
    let fail = |at: i64| -> i64 { resume_unwind(Box::new(at)) };
    scir! {
        proc mix(cells: array int, val n: int) { par for (i, x) in cells { x := (x * 31 + n + i) % 1000003 } }
        proc endless(val how: int) {
            proc wide(val n: int) { if n > 0 { wide(n - 1) || wide(n - 1) } }
            if how == 0 { loop { skip } } else if how == 1 { wide(40) } else { new a[3]: int; par for (_, x) in a { while true { x := x ^ 1 } } }
        }
        proc walk(code: view int, val at: int, val levels: int, cells: array int, escape: comm) {
            val op = code[at]; val n = code[at + 1];
            let first = fn(part: array int, out: comm) { walk(code, code[at + 2], 0, part, out) };
            let second = fn(part: array int, out: comm) { walk(code, code[at + 3], 0, part, out) };
            if op == #WORK { new x: int; for i in 0..n { x := (x ^ i) + 1 }; mix(cells, x) }
            else if op == #RUST { val x = #spin(n); mix(cells, x) }
            else if op == #FAULT { val x = at / 0; mix(cells, x) }
            else if op == #PANIC { val x = #fail(at); mix(cells, x) }
            else if op == #RAISE { escape }
            else if op == #SEQUENCE { first(cells, escape); second(cells, escape) }
            else if op == #FORK {
                try own {
                    split cells at len(cells) / 2 into front, back {
                        if n % 2 == 0 { first(front, escape) || second(back, raise own) } else { first(front, raise own) || second(back, escape) }
                    }
                } catch { mix(cells, at) }
            } else if op == #ROUNDS {
                par for (i, chunk) in cells by len(cells) / (n % 7 + 1) + 1 {
                    try own { walk(code, code[at + 2 + (n >> i) % 2], 0, chunk, raise own) } catch { mix(chunk, i) }
                }
            } else if op == #DESCEND {
                let deeper = walk(code, at, levels + 1, cells, escape);
                let aside = { new x: int = #spin(levels % 64 / 63 * 2000); skip };
                if levels == n { first(cells, escape) } else if n % 3 == 0 { deeper || aside } else if n % 3 == 1 { aside || deeper } else { deeper }
            } else if op == #DOOMED {
                { try own { first(cells, raise own) } catch { skip }; cells[at + len(cells)] := 0 } || endless(n % 3)
            }
        }
        fn(code: view int, cells: array int) { try out { walk(code, 0, 0, cells, raise out) } catch { mix(cells, 1) } }
    }
    .boxed()
}

struct Generator {
    state: u64,
    /// Out of a hundred, how many nodes fail.
    danger: u64,
    code: Code,
}

impl Generator {
    /// SplitMix64. The optimised build of these tests has no crates but the library's own.
    fn below(&mut self, bound: u64) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ mixed >> 31) % bound
    }

    fn node(&mut self, height: u64) -> i64 {
        let choices: &[i64] =
            match (height == 0 || self.below(10) == 0, self.below(100) < self.danger) {
                (true, false) => &[WORK, WORK, RUST, RUST, RAISE],
                (true, true) => &[FAULT, PANIC],
                (false, false) => &[SEQUENCE, FORK, FORK, FORK, ROUNDS, ROUNDS, DESCEND],
                (false, true) => &[DOOMED],
            };
        let op = choices[self.below(choices.len() as u64) as usize];
        let bound = if op == DESCEND { DEEP >> self.below(4) } else { 1 << self.below(14) };
        let (at, number) = (self.code.len(), self.below(bound));
        self.code.extend([op, number as i64, 0, 0]);
        if op >= SEQUENCE {
            (self.code[at + 2], self.code[at + 3]) = (self.node(height - 1), self.node(height - 1));
        }
        at as i64
    }
}

fn program(seed: u64) -> Code {
    let mut generator = Generator { state: seed, danger: seed % 3 * 4, code: Vec::new() };
    generator.node(2 + seed % 4);
    generator.code
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Cells(Vec<i64>),
    Fault(Fault),
    Panic(i64),
}

fn outcome(run: impl FnOnce(&mut [i64]) -> Result<(), Fault>) -> Outcome {
    let mut cells = vec![0; CELLS];
    match catch_unwind(AssertUnwindSafe(|| run(&mut cells))) {
        Ok(Ok(())) => Outcome::Cells(cells),
        Ok(Err(fault)) => Outcome::Fault(fault),
        Err(payload) => Outcome::Panic(*payload.downcast().unwrap()),
    }
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn random_programs_have_one_outcome() {
    let (walker, pools) = (walker(), [1, 2, 3, 8, 32].map(pool));
    let mut seen = BTreeMap::<String, u64>::new();
    for seed in (setting("STRESS_SEED", 0)..).take(setting("STRESS_PROGRAMS", 300) as usize) {
        let code = program(seed);
        let run = || outcome(|cells| with_stack_limit(LIMIT, || walker.call((&code, cells))));
        let wanted = run();
        for pool in &pools {
            assert_eq!(
                pool.install(run),
                wanted,
                "seed {seed} on {} threads",
                pool.current_num_threads()
            );
        }
        let name = match &wanted {
            Outcome::Cells(_) => "cells".into(),
            Outcome::Fault(fault) => format!("{:?}", fault.kind()),
            Outcome::Panic(_) => "panic".into(),
        };
        // `measure` runs in turn with none of the scheduler's code, but has frames of other sizes.
        if name != "Depth" {
            assert_eq!(
                outcome(|cells| walker.measure((&code, cells)).map(drop)),
                wanted,
                "seed {seed}"
            );
        }
        *seen.entry(name).or_default() += 1;
    }
    println!("{seen:?}");
    assert!(seen.keys().eq(["Depth", "Division", "Index", "cells", "panic"]), "{seen:?}");
}
