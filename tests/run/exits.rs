//! Ranges, the ways to leave early, blocks that give values, and procedures that call each other.

use crate::{kind, on_threads};
use idealized_algol::prelude::*;

#[test]
fn ranges_go_as_rusts_do() {
    let orders = ia! { fn(val a: i8, val b: i8, val k: u8) {
        new seen: seq i8;
        for i in a..=b { push(seen, i) }
        for i in (a..b).rev().step_by(k) { push(seen, i) }
        for i in (a..=b).step_by(k).rev() { push(seen, i) }
        seen
    } };
    let ends = [i8::MIN, -1, 0, 7, i8::MAX];
    for (a, b, k) in ends
        .into_iter()
        .flat_map(|a| ends.into_iter().flat_map(move |b| [1, 3, 255].map(|k| (a, b, k))))
    {
        let stepped: Vec<_> = (a..=b).step_by(k).collect();
        let expected = (a..=b).chain((a..b).rev().step_by(k)).chain(stepped.into_iter().rev());
        assert_eq!(orders.call((a, b, k as u8)), Ok(expected.collect()));
    }
    assert_eq!(kind(orders.call((0, 0, 0))), Err(FaultKind::Length));
    let wide =
        ia! { new n: u64; for i in (0..=18446744073709551615u64).step_by(1u64 << 63) { n := i } n };
    assert_eq!(wide.run(), Ok(1 << 63));
    let last = ia! { new n: int; for i in 9223372036854775806..=9223372036854775807 { n := i } n };
    assert_eq!(last.run(), Ok(i64::MAX));
}

#[test]
fn break_and_continue_belong_to_the_innermost_loop() {
    let program = scir! {
        new seen: seq int; new r#break: int;
        while true {
            r#break += 1;
            loop { for c in "abc" { if c == 'b' { continue } push(seen, int(c)) } break }
            if r#break == 1 { continue }
            proc stop() { break }
            stop();
            push(seen, 0)
        }
        seen
    };
    assert_eq!(program.run(), Ok(vec![97, 99, 97, 99]));
}

#[test]
fn a_jump_waits_for_the_other_branch() {
    let program = scir! { new n: int; for i in 0..9 { break || for j in 0..100000 { n += 1 } } n };
    assert_eq!(
        [1, 4].map(|threads| on_threads(threads, || program.run())),
        [Ok(100_000), Ok(100_000)]
    );
}

#[test]
fn return_leaves_its_own_call_of_a_recursion() {
    let program = ia! {
        proc twice(c: comm) { c; c }
        proc depth(val n: int) -> int { if n == 0 { return 0 } twice(return 1 + depth(n - 1)); -1 }
        depth(5000)
    };
    assert_eq!(program.run(), Ok(5000));
}

#[test]
fn a_procedure_ends_in_any_of_its_arms() {
    let program = scir! {
        proc root(val n: u32) -> u32 { new i: u32; loop { i += 1; if i * i > n { return i - 1 } } }
        proc sign(val u: union {none, some: int}) -> int {
            new k: int = 1;
            case u { 'none => return 0, 'some(n) => if n < 0 { k := -k; k } else { k } }
        }
        proc fill(a: array int) { for i in 0..len(a) { if i == 1 { return } a[i] := 7 } }
        new a[2]: int; fill(a);
        (root(50), seq![sign('none), sign('some(-4)), sign('some(4))] + seq(a))
    };
    assert_eq!(program.run(), Ok((7, vec![0, -1, 1, 7, 0])));
}

#[test]
fn a_block_gives_two_variables_as_a_pair() {
    assert_eq!(scir! { new q: int = 1; new r: int = 2; (q, r) }.run(), Ok((1, 2)));
}

#[test]
fn a_block_that_ends_in_a_splice_is_a_command_or_a_value_as_that_is() {
    let (bump, next) = (scir! { fn(x: var int) { x += 1 } }, |n: i64| n + 1);
    let mut x = 0;
    scir! { fn(x: var int) { x := { new t: int = x; t += 1; #next(t) }; #bump(x) } }
        .call((&mut x,))
        .unwrap();
    assert_eq!(x, 3);
}

#[test]
fn a_block_built_by_hand_faults_if_it_has_no_result() {
    use idealized_algol::{dialect::Ia, identifiers, rules::*, types::Exit};
    identifiers!(Ia; k: Exit<int>);
    assert_eq!(escape(k, leave(k, constant(3)), here()).run(), Ok(3));
    assert_eq!(kind(escape(k, skip(), here()).run()), Err(FaultKind::Assertion));
}

#[test]
fn procedures_call_each_other_in_every_dialect() {
    let three = scir! {
        proc a(val n: int, r: var int) { if n > 0 { new s: int; b(n - 1, r) || c(n - 1, s); r += s } else { r := 1 } }
        and proc b(val n: int, r: var int) { a(n, r) }
        and proc c(val n: int, r: var int) { b(n, r) }
        do r: int { c(10, r) }
    };
    assert_eq!(three.run(), Ok(1024));
    let generic = pcf! {
        proc f<A>(val n: int, x: A, y: A) -> A { if n == 0 { x } else { g(n - 1, x, y) } }
        and proc g<A>(val n: int, x: A, y: A) -> A { f(n, y, x) }
        (f(20001, 'x', 'y'), g(0, 1, 2))
    };
    assert_eq!(generic.run(), Ok(('y', 2)));
    let strict = ma! {
        fn even(n: int) -> bool { n == 0 or odd(n - 1) } and fn odd(n: int) -> bool { n != 0 and even(n - 1) }
        assert(even(10)); ret odd(10)
    };
    assert_eq!(strict.run(), Ok(false));
}

#[test]
fn val_arguments_go_first_in_order_and_at_their_own_types() {
    let program = sci! {
        proc set(val k: int, a: array int, val x: {v: int}) { a[0] := 0; a[k] := x.v }
        fn(a: array int, val d: int) { set(1 / d, a, record { v = a[0] + a[d + 1], dropped = 1 / 0 }) }
    };
    let mut a = [1, 0, 5];
    assert_eq!((program.call((&mut a, 1)), a), (Ok(()), [0, 6, 5]));
    assert_eq!(kind(program.call((&mut [], 0))), Err(FaultKind::Division));
}

#[test]
fn a_procedure_may_end_in_a_try() {
    let program = scir! {
        proc half(val n: int) -> int {
            try odd: int { if n % 2 == 0 { n / 2 } else { raise odd(n) } } catch m { return 0 - m }
        }
        (half(8), half(7))
    };
    assert_eq!(program.run(), Ok((4, -7)));
}

#[test]
fn a_try_may_end_in_a_record_in_series_that_reads_a_variable() {
    let program = ia! { fn(x: var int) {
        x := (try odd: int { raise odd(3) } catch n { record { a = x; b = a + n } }).b
    } };
    let mut x = 4;
    assert_eq!((program.call((&mut x,)), x), (Ok(()), 7));
}
