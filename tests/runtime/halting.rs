//! A fault or a panic stops the work to its right.

use crate::{eventually, kind, nap, pool, rendezvous};
use idealized_algol::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

/// Each right branch has started before the left one fails.
macro_rules! endless {
    ($($name:ident { $($right:tt)* })*) => {$(
        #[test]
        fn $name() {
            for panics in [false, true] {
                let arrived = AtomicUsize::new(0);
                let meet = || rendezvous(&arrived, 2);
                let zero = || if meet() && nap(5) > 0 && panics { resume_unwind(Box::new("left")) } else { 0i64 };
                let program = scir! { new x: int; x := 1 / #zero() || if #meet() { $($right)* } };
                match catch_unwind(AssertUnwindSafe(|| pool(3).install(|| program.run()))) {
                    Ok(outcome) => assert_eq!((panics, kind(outcome)), (false, Err(FaultKind::Division))),
                    Err(payload) => assert_eq!(payload.downcast_ref(), Some(&"left")),
                }
            }
        }
    )*};
}

endless! {
    an_endless_while { new y: int; while true { y := y ^ 1 } }
    an_endless_loop { loop { skip } }
    a_long_for { new y: int; for i in 0..1 << 62 { y := (y ^ i) / 3 } }
    a_long_for_with_a_test_that_no_kernel_settles {
        new a[8]: int; for i in 0..1 << 62 { if i % 16 < 8 { a[i % 16] := a[i % 16] ^ i } }
    }
    a_long_for_with_an_inner_loop {
        new y: int; val n = 200; for i in 0..1 << 62 { for j in 0..n { y := wrapping(y * 3 + j) } }
    }
    short_loops_that_call_each_other {
        new y: int;
        proc times(body: comm) { for i in 0..1000 { body } }
        times(times(times(times(times(times(y := (y ^ 77) / 3 + y % 5))))))
    }
    a_wide_recursion {
        proc fib(val n: int) -> int { if n < 2 { n } else { fib(n - 1) + fib(n - 2) } }
        new y: int = fib(90); skip
    }
    an_argument_that_doubles_at_each_call {
        proc f(val n: int, a: int) -> int { if n == 0 { a } else { f(n - 1, a ^ a) } }
        new y: int = f(80, 1); skip
    }
    a_loop_of_slow_rust { let slow = #nap; for i in 0..1 << 20 { new y: int = slow(50); skip } }
    endless_branches_of_its_own { loop { skip } || loop { skip } || loop { skip } }
    endless_rounds_of_its_own { new a[9]: int; par for (_, y) in a { while true { y := y ^ 1 } } }
}

#[test]
fn a_library_and_its_callbacks_are_halted() {
    let forever: program!(scir: comm -> comm) =
        scir! { fn(body: comm) { while true { body } } }.boxed();
    let beside: program!(scir: comm -> comm -> comm) =
        scir! { fn(a: comm, b: comm) { a || b } }.boxed();
    let fails = scir! { new x: int = #nap(20); x := x / 0 };
    let program = scir! { #beside(#fails, #forever(loop { skip })) };
    assert_eq!(kind(pool(2).install(|| program.run())), Err(FaultKind::Division));
}

#[test]
fn few_rounds_start_after_a_fault() {
    let (has_faulted, late) = (AtomicBool::new(false), AtomicUsize::new(0));
    let divisor = |i: i64| {
        late.fetch_add(usize::from(has_faulted.load(SeqCst)), SeqCst);
        nap(1);
        has_faulted.fetch_or(i == 5, SeqCst);
        i - 5
    };
    let program = scir! { fn(a: array int) { par for (i, x) in a { x := 1 / #divisor(i) } } };
    let outcome = pool(2).install(|| program.call((&mut vec![0; 4000],)));
    assert_eq!(kind(outcome), Err(FaultKind::Division));
    assert!(late.load(SeqCst) < 200, "{late:?}");
}

/// The first branch ends only when the third has been halted, so the second must do that itself.
#[test]
fn a_fault_halts_its_right_while_its_left_goes_on() {
    static IS_HALTED: AtomicBool = AtomicBool::new(false);

    #[derive(Clone, Default)]
    struct Witness(bool);

    impl Data for Witness {}

    impl Drop for Witness {
        fn drop(&mut self) {
            IS_HALTED.fetch_or(self.0, SeqCst);
        }
    }

    let arrived = AtomicUsize::new(0);
    let (meet, witness) = (|| rendezvous(&arrived, 3), || Witness(true));
    let outlast = || meet() && eventually(|| IS_HALTED.load(SeqCst));
    let program = scir! {
        fn(saw: var bool) {
            new x: int;
            { saw := #outlast() || if #meet() { x := 1 / x } }
                || { new held: Witness = #witness(); if #meet() { loop { skip } } }
        }
    };
    let mut saw = false;
    assert_eq!(kind(pool(3).install(|| program.call((&mut saw,)))), Err(FaultKind::Division));
    assert!(saw);
}

/// The thread that waits for the second branch must not take up the endless ones meanwhile.
#[test]
fn a_thread_that_has_yet_to_fault_takes_nothing_from_its_right() {
    let arrived = AtomicUsize::new(0);
    let meet = || rendezvous(&arrived, 3);
    let program = scir! {
        new x: int; new y: int;
        { { if #meet() { skip } || if #meet() { y := #nap(50) } }; x := 1 / x }
            || if #meet() { loop { skip } || loop { skip } }
    };
    assert_eq!(kind(pool(3).install(|| program.run())), Err(FaultKind::Division));
}

#[test]
fn a_panic_on_the_right_counts_only_if_a_sequential_run_would_reach_it() {
    let outcome = |left: i64| {
        let arrived = AtomicUsize::new(0);
        let meet = || rendezvous(&arrived, 2) && nap(20) > 0;
        let fail = || -> i64 {
            rendezvous(&arrived, 2);
            resume_unwind(Box::new("right"))
        };
        let program = scir! {
            new x: int; new y: int;
            try e { if #meet() { if #left == 0 { x := 1 / x } else if #left == 1 { raise e } } || y := #fail() } catch { skip }
        };
        catch_unwind(AssertUnwindSafe(|| kind(pool(2).install(|| program.run())))).ok()
    };
    assert_eq!([0, 1, 2].map(outcome), [Some(Err(FaultKind::Division)), None, None]);
}
