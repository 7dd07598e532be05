use crate::kind;
use idealized_algol::prelude::*;

#[test]
fn everything_is_called_by_value() {
    assert_eq!(kind(ma! { (fn(a: int) { 1 })(1 / 0) }.run()), Err(FaultKind::Division));
    assert_eq!(kind(ma! { (1, 1 / 0).0 }.run()), Err(FaultKind::Division));
    assert_eq!(
        kind(ma! { val f = if 1 / 0 == 0 { succ } else { pred }; 1 }.run()),
        Err(FaultKind::Division)
    );
    assert_eq!(
        kind(ma! { val add = fn(a: int, b: int) { a + b }; val f = add(1 / 0); 1 }.run()),
        Err(FaultKind::Division)
    );
}

#[test]
fn a_function_value_is_computed_once() {
    let program = ma! { val add = { val k = 1 + 2 + 3; fn(n: int) { n + k } }; add(add(add(0))) };
    let (value, cost) = program.measure(()).unwrap();
    assert_eq!((value, cost.work()), (18, 5));
}

#[test]
fn recursion_can_return_functions_and_commands() {
    let iterate = ma! {
        fn power(f: int -> int, n: int) -> int -> int { if n == 0 { fn(x: int) { x } } else { val g = power(f, n - 1); fn(x: int) { f(g(x)) } } }
        power(fn(x: int) { 2 * x }, 10)(1)
    };
    assert_eq!(iterate.run(), Ok(1024));
    let repeat = ma! {
        fn times(n: int, c: cmd int) -> cmd int { if n == 1 { c } else { cmd { do c; do times(n - 1, c) } } }
        dcl a := 0;
        do times(5, cmd { x <- @a; a := x + 1 })
    };
    assert_eq!(repeat.run(), Ok(5));
}

#[test]
fn a_cmd_does_nothing_until_it_is_run() {
    assert_eq!(
        ma! { dcl a := 1; val c = cmd { a := 2 }; x <- @a; do c; y <- @a; ret (x, y) }.run(),
        Ok((1, 2))
    );
}

#[test]
fn references_are_equal_when_their_assignables_are() {
    let program = ma! {
        fn equal(r: ref (), s: ref ()) -> bool { same(r, s) }
        dcl a := (); dcl b := ();
        ret (equal(&a, &a), equal(&a, if true { &b } else { &a }))
    };
    assert_eq!(program.run(), Ok((true, false)));
}

#[test]
fn products_and_sums_of_mobile_types_are_mobile() {
    let program = ma! {
        dcl a: (int, union {none, some: (bool, int)}) := (1, 'none);
        a := (2, 'some((true, 3)));
        p <- @a;
        case p.1 { 'some(q) => ret (p.0, q), 'none => ret (0, (false, 0)) }
    };
    assert_eq!(program.run(), Ok((2, (true, 3))));
}

#[test]
fn a_test_may_be_a_command_or_an_expression() {
    let program = ma! {
        proc(n: ref int) { dcl more := true; while @more { k <- *n; *n := k + 1; if k == 2 { more := false } } if @more { ret 0 } else { *n } }
    };
    let mut n = 0;
    assert_eq!((program.call((&mut n,)), n), (Ok(3), 3));
}

#[test]
fn parallel_binding_takes_values_that_are_not_mobile() {
    assert_eq!(ma! { par f = succ, x = 1; f(x) }.run(), Ok(2));
}
