use crate::{kind, on_threads};
use idealized_algol::prelude::*;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

/// Waits for `count` arrivals, and says whether they came. One thread alone would wait in vain.
fn rendezvous(arrived: &AtomicUsize, count: usize) -> bool {
    arrived.fetch_add(1, SeqCst);
    let start = Instant::now();
    while arrived.load(SeqCst) < count && start.elapsed() < Duration::from_secs(20) {
        std::thread::yield_now();
    }
    arrived.load(SeqCst) >= count
}

#[test]
fn branches_run_at_once() {
    let arrived = AtomicUsize::new(0);
    let meet = || sink(|_| assert!(rendezvous(&arrived, 4)));
    let four = scir! { fn(a: acc int, b: acc int, c: acc int, d: acc int) { a := 1 || b := 2 || c := 3 || d := 4 } };
    assert_eq!(on_threads(4, || four.call((meet(), meet(), meet(), meet()))), Ok(()));
}

#[test]
fn rounds_run_at_once() {
    let arrived = AtomicUsize::new(0);
    let meet = |_: i64| rendezvous(&arrived, 2);
    let mut met = [false; 2];
    let both = scir! { fn(a: array bool) { par for (i, x) in a { x := #meet(i) } } };
    on_threads(2, || both.call((&mut met,))).unwrap();
    assert_eq!(met, [true; 2]);
}

#[test]
fn parallel_bindings_run_at_once() {
    let arrived = AtomicUsize::new(0);
    let meet = || rendezvous(&arrived, 2);
    assert_eq!(
        on_threads(2, || ma! { par a = #meet(), b = #meet(); (a, b) }.run()),
        Ok((true, true))
    );
}

#[test]
fn branches_use_the_callers_pool() {
    let threads = || rayon::current_num_threads() as i64;
    let mut seen = [0; 64];
    on_threads(3, || {
        scir! { fn(a: array int) { par for (i, x) in a { x := #threads() } } }.call((&mut seen,))
    })
    .unwrap();
    assert_eq!(seen, [3; 64]);
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let program = scir! {
        proc prefix_sums(a: array real) {
            if len(a) > 1 {
                split a at len(a) / 3 + 1 into front, back {
                    prefix_sums(front) || prefix_sums(back);
                    par for (i, chunk) in back by 7 { for k in 0..len(chunk) { chunk[k] := chunk[k] + front[len(front) - 1] } }
                }
            }
        }
        fn(a: array real) { par for (i, x) in a { x := 1.0 / real(i + 1) } prefix_sums(a) }
    };
    let [one, two, eight] = [1, 2, 8].map(|count| {
        let mut data = vec![0.0; 10_000];
        on_threads(count, || program.call((&mut data,))).unwrap();
        data
    });
    assert!((one[99] - 5.187_377_518).abs() < 1e-9);
    assert!(one == two && one == eight);
}

#[test]
fn arrays_are_worked_on_in_place() {
    let mut data = [1, 2, 3];
    let fault = scir! { fn(a: array int) { a[0] := 7; a[3] := 0 } }.call((&mut data[..],));
    assert_eq!((kind(fault), data), (Err(FaultKind::Index), [7, 2, 3]));
}

#[test]
fn the_leftmost_fault_wins_although_it_comes_last() {
    for _ in 0..20 {
        let arrived = AtomicUsize::new(0);
        let meet = || rendezvous(&arrived, 2);
        let race = scir! {
            new a[1]: int; new y: int;
            if #meet() { for i in 0..5000 { a[0] := i }; a[1] := 0 } || if #meet() { y := 1 / 0 }
        };
        assert_eq!(kind(on_threads(2, || race.run())), Err(FaultKind::Index));
    }
}

#[test]
fn the_lowest_faulting_round_is_reported() {
    let program = scir! { fn(a: array int) { par for (i, x) in a { x := do r: int { for k in 0..2 { if i >= 300 { r := i / 0 } } } } } };
    for count in [1, 2, 8] {
        let fault = on_threads(count, || program.call((&mut vec![0; 1000],))).unwrap_err();
        assert!(fault.to_string().ends_with("300 / 0"), "{fault}");
    }
}

#[test]
fn no_branch_is_still_running_after_a_fault_or_a_panic() {
    for panics in [false, true] {
        let (arrived, has_ended) = (AtomicUsize::new(0), AtomicBool::new(false));
        let program = scir! { fn(left: acc int, right: acc int) { { left := 1; left := 1 / 0 } || right := 1 } };
        let left = sink(|_| {
            assert!(rendezvous(&arrived, 2));
            if panics {
                std::panic::resume_unwind(Box::new("the user's own"));
            }
        });
        let right = sink(|_| {
            rendezvous(&arrived, 2);
            std::thread::sleep(Duration::from_millis(50));
            has_ended.store(true, SeqCst);
        });
        let call = std::panic::AssertUnwindSafe(|| on_threads(2, || program.call((left, right))));
        match std::panic::catch_unwind(call) {
            Ok(outcome) => assert_eq!((panics, kind(outcome)), (false, Err(FaultKind::Division))),
            Err(payload) => assert_eq!(payload.downcast_ref(), Some(&"the user's own")),
        }
        assert!(has_ended.load(SeqCst));
    }
}

#[test]
fn an_exception_waits_for_the_other_branch_and_the_leftmost_wins() {
    let program = scir! {
        fn(x: var int, caught: var int, val divisor: int) {
            try right: int {
                try left: int {
                    { for i in 0..3 { skip }; raise left(1) } || { for i in 0..1000 { x := x + 1 / divisor }; raise right(2) }
                } catch n { caught := n }
            } catch n { caught := n }
        }
    };
    for count in [1, 2, 8] {
        let (mut x, mut caught) = (0, 0);
        assert_eq!(on_threads(count, || program.call((&mut x, &mut caught, 1))), Ok(()));
        assert_eq!((x, caught), (1000, 1));
        assert_eq!(
            kind(on_threads(count, || program.call((&mut x, &mut caught, 0)))),
            Err(FaultKind::Division)
        );
    }
}

#[test]
fn a_program_can_run_inside_a_rust_function_of_another() {
    let inner = scir! { fn(val n: int) { do r: int { new s: int; for i in 0..n { r := r + i } || for i in 0..n { s := s + 1 }; r := r + s } } };
    let total = |n: i64| inner.call((n,)).unwrap();
    let mut data = [0; 4];
    scir! { fn(a: array int) { par for (i, x) in a { x := #total(i + 1) } } }
        .call((&mut data,))
        .unwrap();
    assert_eq!(data, [1, 3, 6, 10]);
}
