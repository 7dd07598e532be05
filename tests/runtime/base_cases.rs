//! An optimised build runs a base case at the call, and passes arguments apart. Neither can be seen.

use crate::kind;
use idealized_algol::prelude::*;
use std::sync::atomic::{AtomicI64, Ordering::SeqCst};

#[test]
fn either_arm_may_be_the_base_case() {
    let first =
        pcf! { proc f(val n: int) -> int { if n < 2 { n } else { f(n - 1) + f(n - 2) } } f };
    let second =
        pcf! { proc f(val n: int) -> int { if n > 1 { f(n - 1) + f(n - 2) } else { n } } f };
    let by_value = ma! { fn f(n: int) -> int { if n < 2 { n } else { f(n - 1) + f(n - 2) } } f };
    for (n, answer) in [0, 1, 1, 2, 3, 5, 8, 13].into_iter().enumerate() {
        assert_eq!(first.call((n as i64,)), Ok(answer));
        assert_eq!(second.call((n as i64,)), Ok(answer));
        assert_eq!(by_value.call((n as i64,)), Ok(answer));
    }
}

#[test]
fn the_test_and_the_arguments_run_once_in_each_call() {
    let runs = AtomicI64::new(0);
    let counted = |n: i64| {
        runs.fetch_add(1, SeqCst);
        n
    };
    let in_test = pcf! {
        proc f(val n: int, last: int) -> int { if n == last { 0 } else { f(n - 1, last) + 1 } }
        f(9, #counted(0))
    };
    assert_eq!((in_test.run(), runs.swap(0, SeqCst)), (Ok(9), 10));
    let passed = pcf! {
        proc f(val n: int) -> int { if n == 0 { 0 } else { f(#counted(n - 1)) + 1 } }
        f(9)
    };
    assert_eq!((passed.run(), runs.load(SeqCst)), (Ok(9), 9));
}

#[test]
fn each_call_costs_the_same() {
    let down = pcf! { proc f(val n: int) -> int { if n == 0 { 0 } else { f(n - 1) } } f };
    // A call, `==` and `if`, and then `-` in all but the last.
    for n in 0..6 {
        let (_, cost): (i64, _) = down.measure((n,)).unwrap();
        assert_eq!(cost.work(), 4 * n as u64 + 3);
    }
}

#[test]
fn a_fault_in_the_test_or_the_base_case_has_all_its_calls() {
    let in_test = pcf! { proc f(val n: int) -> int { if 1 / n < 0 { 0 } else { f(n - 1) + 1 } } f };
    let in_base =
        pcf! { proc f(val n: int) -> int { if n == 0 { 1 / n } else { f(n - 1) + 1 } } f };
    for n in 0..5 {
        for outcome in [in_test.call((n,)), in_base.call((n,))] {
            assert_eq!(outcome.clone().unwrap_err().calls().count(), n as usize);
            assert_eq!(kind::<i64>(outcome), Err(FaultKind::Division));
        }
    }
}

#[test]
fn a_base_case_may_leave_the_recursion() {
    let program = ia! { fn(val depth: int, after: var int) {
        loop {
            let out = exit;
            proc down(val n: int) { if n == 0 { out } else { down(n - 1); after += 1 } }
            down(depth)
        }
        after -= 1
    } };
    for depth in 0..5 {
        let mut after = 0;
        assert_eq!((program.call((depth, &mut after)), after), (Ok(()), -1));
    }
}

#[test]
fn many_arguments_keep_their_order() {
    let rotate = ia! {
        proc f(val n: int, a: var int, val b: int, c: int, d: array int, val e: int, val g: int, h: var int, val k: int) {
            if n > 0 { f(n - 1, h, e, c + 1, d, g, k, a, b); d[n] := 1000 * b + 100 * e + 10 * g + k; a += c }
        }
        fn(d: array int, x: var int) { f(3, x, 1, 10, d, 2, 3, d[0], 4) }
    };
    let (mut d, mut x) = ([0; 4], 0);
    rotate.call((&mut d[..], &mut x)).unwrap();
    assert_eq!((d, x), ([11, 3412, 2341, 1234], 22));
}
