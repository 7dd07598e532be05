//! What is copied, counted by a type that counts its clones.

use idealized_algol::prelude::*;
use std::cell::Cell;

thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });

#[derive(Debug, Default, PartialEq, Data)]
struct Counted {
    n: i64,
}

impl Clone for Counted {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self { n: self.n }
    }
}

/// The clones of a run of 100 rounds, and of one of 1,000.
fn clones(run: impl Fn(i64) -> Result<i64, Fault>) -> [usize; 2] {
    [100, 1000].map(|rounds| {
        CLONES.set(0);
        assert_eq!(run(rounds), Ok(rounds));
        CLONES.get()
    })
}

fn one() -> Counted {
    Counted { n: 1 }
}

#[test]
fn reading_a_part_or_lending_the_whole_copies_nothing() {
    let (lent, sliced) = (|c: &Counted| c.n, |all: &[Counted]| all[0].n);
    let program = scir! { fn(val rounds: int, val c: Counted) {
        proc by_name(d: Counted, s: seq Counted) -> int { d.n * s[0].n * len(s) * #lent(d) * #sliced(s) }
        proc by_value(val d: Counted, val k: int) -> int { if k == 0 { d.n } else { by_value(d, k - 1) } }
        val r = record { c = c, s = seq![c] };
        val u: union {none, some: Counted} = 'some(c);
        new v: Counted = c; new a[1]: Counted = c; new total: int;
        for i in 0..rounds {
            val same = c;
            if v == same { total += by_name(r.c, r.s) * by_value(c, 3) * #lent(a[0]) * #sliced(a) * case u { 'none => 0, 'some(d) => d.n } }
        }
        total
    } };
    let [few, many] = clones(|rounds| program.call((rounds, one())));
    assert_eq!((many, few <= 6), (few, true));
}

#[test]
fn growing_a_sequence_costs_only_what_is_added() {
    let program = scir! { fn(val rounds: int) {
        proc grow(s: var seq Counted, val depth: int) {
            if depth > 0 { grow(s, depth - 1) } else { push(s, #one()); s := s + seq![#one()]; s += seq![s[0]]; pop(s); pop(s) }
        }
        new r: {rows: seq seq Counted} = record { rows = seq![seq![]] };
        for i in 0..rounds { grow(r.rows[0], 2); r.rows[0][i].n := 1; r.rows[0] += seq![]; r.rows[0] := r.rows[0] + seq![] }
        new total: int;
        for x in r.rows[0] { total += x.n }
        total
    } };
    let [few, many] = clones(|rounds| program.call((rounds,)));
    assert_eq!((many, few <= 400), (10 * few, true), "{few}");
}

#[test]
fn assignment_moves_a_fresh_value() {
    let program = ia! { fn(val rounds: int) { new v: Counted; new total: int; for i in 0..rounds { v := #one(); total += v.n } total } };
    assert_eq!(clones(|rounds| program.call((rounds,))), [0, 0]);
}

#[test]
fn a_case_lends_the_payload_of_a_constant_enum() {
    #[derive(Clone, Default, Data)]
    enum Tree {
        #[default]
        Empty,
        Leaf(Counted),
        Node(Vec<Tree>),
    }
    let total = scir! {
        proc total(val t: Tree) -> int {
            case t { 'Leaf(c) => c.n, 'Node(all) => { new n: int; for x in all { n += total(x) } n }, _ => 0 }
        }
        total
    };
    let tree = |leaves| {
        Tree::Node(vec![Tree::Empty, Tree::Node((0..leaves).map(|_| Tree::Leaf(one())).collect())])
    };
    assert_eq!(clones(|rounds| total.call((tree(rounds),))), [0, 0]);
}

#[test]
fn a_sequence_at_a_supertype_converts_only_what_is_read() {
    let program = scir! { fn(val rounds: int) {
        proc sum(s: seq {a: Counted}, val i: int) -> int { if i == len(s) { 0 } else { s[i].a.n + sum(s, i + 1) } }
        new s: seq {a: Counted, b: int};
        for i in 0..rounds { push(s, record { a = #one(), b = i }) }
        sum(s, 0)
    } };
    let [few, many] = clones(|rounds| program.call((rounds,)));
    assert!(many <= 10 * few, "{few}, {many}");
}

#[test]
fn a_variable_passed_as_a_pair_is_changed_in_place() {
    let program = scir! { fn(val rounds: int) {
        proc fill(p: (acc seq Counted, seq Counted), val k: int) { if k > 0 { push(p, #one()); fill(p, k - 1) } }
        new s: seq Counted;
        fill(s, rounds);
        len(s)
    } };
    let [few, many] = clones(|rounds| program.call((rounds,)));
    assert!(many <= 10 * few, "{few}, {many}");
}
