//! Deep recursion under a small limit. `tests/builds.rs` tries the default one.

use crate::{kind, on_threads};
use idealized_algol::{prelude::*, with_stack_limit};

fn limited<R>(body: impl FnOnce() -> Result<R, Fault>) -> Result<R, FaultKind> {
    kind(with_stack_limit(16 << 20, body))
}

#[test]
fn endless_recursion_is_a_fault() {
    assert_eq!(limited(|| ia! { proc f() { f() } f() }.run()), Err(FaultKind::Depth));
    assert_eq!(limited(|| pcf! { rec(fn(x: int) { x }) }.run()), Err(FaultKind::Depth));
    assert_eq!(
        limited(|| pcf! { proc f(n: int) -> int { if n < 0 { 0 } else { f(n) } } f(0) }.run()),
        Err(FaultKind::Depth)
    );
    assert_eq!(limited(|| ma! { proc f() { call f() } call f() }.run()), Err(FaultKind::Depth));
}

#[test]
fn endless_parallel_recursion_is_a_fault() {
    let both = scir! { proc f() { f() || f() } f() };
    let rounds = scir! { proc f() { new a[2]: int; par for (i, x) in a { f() } } f() };
    for count in [1, 2, 8] {
        assert_eq!(on_threads(count, || limited(|| both.run())), Err(FaultKind::Depth));
        assert_eq!(on_threads(count, || limited(|| rounds.run())), Err(FaultKind::Depth));
    }
}

#[test]
fn a_chain_of_arguments_by_name_counts_as_depth() {
    let chain = pcf! { proc f(val left: int, sum: int) -> int { if left == 0 { sum } else { f(left - 1, sum + 1) } } f };
    assert_eq!(chain.call((100_000, 0)), Ok(100_000));
    assert_eq!(limited(|| chain.call((i64::MAX, 0))), Err(FaultKind::Depth));
}

#[test]
fn the_fault_names_the_procedure_and_the_limit() {
    let program = pcf! { proc f(val n: int) -> int { f(n) } f(0) };
    let line = line!() - 1;
    let fault = with_stack_limit(100_000, || program.run()).unwrap_err();
    assert_eq!(
        fault.to_string().lines().next().unwrap(),
        format!("{}:{line}:31: recursion too deep: the stack limit is 100000 bytes", file!())
    );
}

#[test]
fn a_thread_with_a_tiny_stack_can_recurse() {
    let sum = || {
        pcf! { proc f(val n: int) -> int { if n == 0 { 0 } else { 1 + f(n - 1) } } f(50_000) }.run()
    };
    assert_eq!(
        std::thread::Builder::new().stack_size(64 << 10).spawn(sum).unwrap().join().unwrap(),
        Ok(50_000)
    );
}

#[test]
fn a_long_list_is_dropped_without_overflow() {
    let length = ia! {
        type List = rec List union { nil, cons: List };
        do n: int {
            new list: List = 'nil;
            for i in 0..200_000 { list := 'cons(list) }
            new rest: List = list;
            loop { case rest { 'nil => exit, 'cons(tail) => { rest := tail; n := n + 1 } } }
        }
    };
    assert_eq!(length.run(), Ok(200_000));
}
