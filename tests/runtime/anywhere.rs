//! A run may start while another is under way, or while its thread is ending.

use crate::{eventually, kind, pool, rendezvous};
use idealized_algol::{prelude::*, with_stack_limit};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc;

fn sum(n: i64) -> Result<i64, FaultKind> {
    kind(
        pcf! { proc sum(val n: int) -> int { if n == 0 { 0 } else { n + sum(n - 1) } } sum }
            .call((n,)),
    )
}

/// Runs that raise, fault, fork, grow the stack and drop a long list.
fn all_is_well() -> bool {
    let forks = scir! { do x: int { new y: int; for i in 0..50_000 { x := x + 1 } || for i in 0..50_000 { y := y + 1 }; x := x + y } };
    let list = ia! { type L = rec L union {nil, cons: L}; new l: L = 'nil; for i in 0..1000 { l := 'cons(l) } };
    ia! { loop { exit } }.run() == Ok(())
        && kind(pcf! { 1 << 64 }.run()) == Err(FaultKind::Overflow)
        && forks.run() == Ok(100_000)
        && sum(50_000) == Ok(1_250_025_000)
        && list.run() == Ok(())
}

#[derive(Clone, Default)]
struct RunsWhenDropped;

impl Data for RunsWhenDropped {}

impl Drop for RunsWhenDropped {
    fn drop(&mut self) {
        assert!(all_is_well());
    }
}

#[test]
fn in_a_drop_while_another_run_faults_or_raises() {
    let faults = ia! { new held: RunsWhenDropped; new x: int; x := 1 / x };
    assert_eq!(kind(faults.run()), Err(FaultKind::Division));
    let raises = ia! { do r: int { try e: int { new held: RunsWhenDropped; raise e(7) } catch n { r := n } } };
    assert_eq!(raises.run(), Ok(7));
}

#[test]
fn in_a_drop_of_a_halted_branch() {
    let arrived = AtomicUsize::new(0);
    let meet = || rendezvous(&arrived, 2);
    let program = scir! {
        new x: int;
        if #meet() { x := 1 / x } || { new held: RunsWhenDropped; if #meet() { while true { skip } } }
    };
    assert_eq!(kind(pool(2).install(|| program.run())), Err(FaultKind::Division));
}

#[test]
fn in_a_drop_while_a_panic_unwinds() {
    let fail = || -> i64 { std::panic::resume_unwind(Box::new("mine")) };
    let program = scir! { new x: int; new y: int; { new held: RunsWhenDropped; x := #fail() } || for i in 0..9 { y := i } };
    let payload = std::panic::catch_unwind(|| program.run()).unwrap_err();
    assert_eq!(payload.downcast_ref(), Some(&"mine"));
    assert!(all_is_well());
}

#[test]
fn in_the_destructor_of_a_thread_local() {
    struct Reports(mpsc::Sender<bool>);

    impl Drop for Reports {
        fn drop(&mut self) {
            self.0.send(all_is_well()).unwrap();
        }
    }

    thread_local!(static LAST: std::cell::Cell<Option<Reports>> = const { std::cell::Cell::new(None) });

    // Destructors run in the order of first use or its reverse, so both are tried.
    for (runs_before, runs_after) in [(true, false), (false, true), (false, false)] {
        let (sender, receiver) = mpsc::channel();
        std::thread::spawn(move || {
            assert!(!runs_before || all_is_well());
            LAST.set(Some(Reports(sender)));
            assert!(!runs_after || all_is_well());
        });
        assert_eq!(receiver.recv(), Ok(true));
    }
}

/// Both threads are in the first run, so the job can only be run by the one that is waiting.
#[test]
fn in_a_job_that_a_waiting_thread_picks_up_with_none_of_its_limit() {
    let (pool, arrived, is_done) = (pool(2), AtomicUsize::new(0), AtomicBool::new(false));
    let meet = || rendezvous(&arrived, 3);
    let hold = || meet() && eventually(|| is_done.load(SeqCst));
    let forks = scir! { do x: bool { new y: bool; x := #meet() || y := #hold(); x := x and y } };
    std::thread::scope(|scope| {
        let first = scope.spawn(|| pool.install(|| with_stack_limit(64 << 10, || forks.run())));
        assert!(meet());
        assert_eq!(pool.install(|| sum(50_000)), Ok(1_250_025_000));
        is_done.store(true, SeqCst);
        assert_eq!(first.join().unwrap(), Ok(true));
    });
}

#[test]
fn in_a_branch_under_its_limit_on_whichever_thread() {
    let arrived = AtomicUsize::new(0);
    let is_limited = || rendezvous(&arrived, 2) && sum(50_000) == Err(FaultKind::Depth);
    let program = ma! { par a = #is_limited(), b = #is_limited(); (a, b) };
    assert_eq!(pool(2).install(|| with_stack_limit(128 << 10, || program.run())), Ok((true, true)));
}

#[test]
fn in_rayon_jobs_inside_the_rounds_of_another() {
    let both = || rayon_core::join(all_is_well, all_is_well) == (true, true);
    let program = scir! { fn(a: array bool) { par for (_, x) in a { x := #both() } } };
    let mut results = [false; 8];
    assert_eq!(pool(4).install(|| program.call((&mut results,))), Ok(()));
    assert_eq!(results, [true; 8]);
}
