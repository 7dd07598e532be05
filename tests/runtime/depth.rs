//! `Depth` depends on the program and the limit alone.

use crate::{kind, nap, pool, rendezvous};
use idealized_algol::{prelude::*, with_stack_limit};
use std::sync::atomic::AtomicUsize;

/// Reaches into the third leg of the stack.
const LIMIT: usize = 5 << 20;

/// Finds the deepest recursion that one thread accepts, and requires the same everywhere else.
/// `run` is given the depth, and whether to dawdle so that branches change threads.
fn has_one_greatest_depth(run: impl Fn(i64, bool) -> Result<(), Fault> + Sync) {
    let at = |depth, dawdles| kind(with_stack_limit(LIMIT, || run(depth, dawdles)));
    let (mut accepted, mut refused) = (100, 1 << 20);
    pool(1).install(|| {
        while refused - accepted > 1 {
            let middle = (accepted + refused) / 2;
            *if at(middle, false).is_ok() { &mut accepted } else { &mut refused } = middle;
        }
    });
    let (edge, wanted) =
        (|| [at(accepted, true), at(refused, true)], [Ok(()), Err(FaultKind::Depth)]);
    for threads in [1, 2, 3, 8] {
        assert_eq!(pool(threads).install(edge), wanted, "{accepted} deep on {threads} threads");
    }
    for size in [64 << 10, 1 << 20, 64 << 20] {
        let builder = std::thread::Builder::new().stack_size(size);
        let outcome = std::thread::scope(|scope| builder.spawn_scoped(scope, edge).unwrap().join());
        assert_eq!(outcome.unwrap(), wanted, "{accepted} deep from a stack of {size}");
    }
}

fn dawdle(n: i64, dawdles: bool) -> i64 {
    if dawdles && n % 256 == 0 { nap(1) } else { 0 }
}

macro_rules! shapes {
    ($($name:ident |$n:ident, $f:ident, $pause:ident| { $($step:tt)* })*) => {$(
        #[test]
        fn $name() {
            let program = scir! {
                fn(val depth: int, val dawdles: bool) {
                    proc $pause(val n: int) { new x: int = #dawdle(n, dawdles); skip }
                    proc $f(val $n: int) { if $n > 0 { $($step)* } }
                    $f(depth)
                }
            };
            has_one_greatest_depth(|depth, dawdles| program.call((depth, dawdles)));
        }
    )*};
}

shapes! {
    through_no_branch |n, f, pause| { f(n - 1); pause(1) }
    through_left_branches |n, f, pause| { f(n - 1) || pause(n) }
    through_right_branches |n, f, pause| { pause(n) || f(n - 1) }
    through_right_branches_beside_an_exception |n, f, pause| {
        try e { { pause(n); raise e } || f(n - 1) } catch { skip }
    }
    through_rounds |n, f, pause| {
        new a[5]: int;
        par for (i, _) in a { if i == n % 5 { f(n - 1) } else if i == 0 { pause(n) } }
    }
}

#[test]
fn each_of_many_threads_may_use_most_of_the_limit_at_once() {
    let depth = if cfg!(debug_assertions) { 500 } else { 30_000 };
    let arrived = AtomicUsize::new(0);
    let meet = || i64::from(rendezvous(&arrived, 8));
    let program = scir! {
        proc down(val n: int) -> int { if n == 0 { #meet() } else { down(n - 1) % 1000 + 1 } }
        fn(a: array int) { par for (_, x) in a { x := down(#depth) } }
    };
    let mut results = [0; 8];
    let outcome = pool(8).install(|| with_stack_limit(2 << 20, || program.call((&mut results,))));
    assert_eq!((outcome, results), (Ok(()), [depth % 1000 + 1; 8]));
}

/// Together these pass the limit many times over, so some wait for their turn.
#[test]
fn deep_rounds_succeed_on_any_number_of_threads() {
    let depth = if cfg!(debug_assertions) { 2_000 } else { 150_000 };
    let program = scir! {
        proc down(val n: int) -> int { if n == 0 { #nap(10) } else { down(n - 1) % 1000 + n } }
        fn(a: array int) { par for (_, x) in a { x := down(#depth) } }
    };
    for threads in [1, 32] {
        let outcome =
            pool(threads).install(|| with_stack_limit(16 << 20, || program.call((&mut [0; 32],))));
        assert_eq!(outcome, Ok(()));
    }
}

#[test]
fn a_fault_on_the_left_beats_depth_on_the_right() {
    let program = scir! { proc f() { f() } new x: int; x := #nap(50) / 0 || f() };
    let outcome = pool(2).install(|| with_stack_limit(1 << 20, || program.run()));
    assert_eq!(kind(outcome), Err(FaultKind::Division));
}

#[test]
fn the_limit_may_be_anything() {
    let sum = pcf! { proc f(val n: int) -> int { if n == 0 { 0 } else { 1 + f(n - 1) } } f(1000) };
    let both = scir! { proc f(val n: int) { if n > 0 { f(0) || f(n - 1) } } f(1000) };
    let under = |limit| with_stack_limit(limit, || (kind(sum.run()), kind(both.run())));
    assert_eq!(under(0), (Err(FaultKind::Depth), Err(FaultKind::Depth)));
    assert_eq!(under(usize::MAX), (Ok(1000), Ok(())));
}
