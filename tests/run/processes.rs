//! `ca!` and `da!`: processes, channels, events, schedules and sites.

use crate::kind;
use idealized_algol::prelude::*;
use idealized_algol::{outcomes, with_seed, with_stack_limit};
use std::collections::BTreeSet;
use std::sync::Arc;

/// Every outcome, in order, with each fault as the name of its kind.
fn all<R: Ord>(run: impl Fn() -> Result<R, Fault>) -> Vec<Result<R, String>> {
    let mut all = outcomes(100_000, || run().map_err(|fault| format!("{:?}", fault.kind())));
    assert!(all.is_complete);
    all.found.sort();
    all.found
}

fn three_senders() -> program!(ca: cmd int) {
    ca! {
        cmd {
            c <- newch::<int>();
            spawn { emit(mk(c, 1)) }
            spawn { emit(mk(c, 2)) }
            spawn { emit(mk(c, 3)) }
            x <- sync(rcv(c));
            y <- sync(rcv(c));
            ret 10 * x + y
        }
    }
    .boxed()
}

#[test]
fn a_seed_repeats_exactly_and_the_seeds_reach_every_outcome() {
    let program = three_senders();
    let runs =
        || (0..60).map(|seed| with_seed(seed, || program.run().unwrap())).collect::<Vec<_>>();
    assert_eq!(runs(), std::thread::scope(|scope| scope.spawn(runs).join().unwrap()));
    assert_eq!(runs()[0], program.run().unwrap());
    let seen: Vec<_> = BTreeSet::from_iter(runs()).into_iter().map(Ok).collect();
    assert_eq!(seen, [12, 13, 21, 23, 31, 32].map(Ok));
    assert_eq!(all(|| program.run()), seen);
}

#[test]
fn a_search_says_when_its_limit_cut_it_short() {
    let (program, mut runs) = (three_senders(), 0);
    let few = outcomes(5, || (runs += 1, program.run()).1);
    assert_eq!((runs, few.found.len(), few.is_complete), (5, 5, false));
    assert!(outcomes(6, || program.run()).is_complete);
    assert!(outcomes(0, || program.run()).found.is_empty());
}

#[test]
fn a_message_goes_to_exactly_one_process() {
    let program = ca! {
        c <- newch::<int>();
        out <- newch::<int>();
        spawn { x <- sync(rcv(c)); emit(mk(out, x)) }
        spawn { m <- acc; case isin(c, m) { 'some(x) => emit(mk(out, -x)), 'none => ret () } }
        emit(mk(c, 5));
        sync(rcv(out))
    };
    // The `acc` may also take the other's answer, and leave none.
    assert_eq!(all(|| program.run()), [Ok(-5), Ok(5), Err("Deadlock".into())]);
}

#[test]
fn a_choice_takes_one_message_and_leaves_the_others() {
    let program = ca! {
        a <- newch::<int>();
        b <- newch::<bool>();
        spawn { emit(mk(a, 1)) }
        spawn { emit(mk(b, true)) }
        val either = choose(wrap(rcv(a), fn(n: int) { 'n(n) }), never::<union {}>(), wrap(rcv(b), fn(_: bool) { 'b }));
        val digit = wrap(either, fn(u: union {n: int, b}) { case u { 'n(n) => n, 'b => 2 } });
        x <- sync(digit);
        y <- sync(digit);
        ret 10 * x + y
    };
    assert_eq!(all(|| program.run()), [Ok(12), Ok(21)]);
}

#[test]
fn a_fault_in_another_process_races_with_the_end_of_the_run() {
    assert_eq!(
        all(|| ca! { spawn { assert(false) } ret 1 }.run()),
        [Ok(1), Err("Assertion".into())]
    );
    let awaited = ca! { c <- newch::<int>(); spawn { emit(mk(c, 1 / 0)) } sync(rcv(c)) };
    assert_eq!(all(|| awaited.run()), [Err("Division".into())]);
}

#[test]
fn a_shared_suspension_that_faults_does_so_for_each_process() {
    let program = ca! { val s = susp { 1 / 0 }; spawn { val x = force(s); ret () } ret force(s) };
    assert_eq!(all(|| program.run()), [Err("Division".into())]);
}

#[test]
fn a_run_inside_a_splice_has_its_own_schedule_on_any_thread() {
    let inner = || three_senders().run().unwrap();
    let outer = ma! { par a = #inner(), b = #inner(); (a, b) };
    let alone = (inner(), inner());
    assert!((1..10).all(|seed| with_seed(seed, || outer.run()) == Ok(alone)));
    assert_eq!(all(|| outer.run()), [Ok(alone)]);
}

#[test]
fn a_slow_process_may_still_come_first() {
    let program = ca! {
        proc dawdle(n: int) { if n > 0 { call dawdle(n - 1) } }
        c <- newch::<int>();
        spawn { call dawdle(20_000); emit(mk(c, 1)) }
        spawn { emit(mk(c, 2)) }
        sync(rcv(c))
    };
    assert_eq!(all(|| program.run()), [Ok(1), Ok(2)]);
}

#[test]
fn processes_that_never_end_hold_up_no_other() {
    let program = ca! {
        noise <- newch::<()>();
        c <- newch::<int>();
        spawn { while true {} }
        spawn { while true { emit(mk(noise, ())) } }
        spawn { while true { sync(rcv(noise)) } }
        spawn { emit(mk(c, 7)) }
        sync(rcv(c))
    };
    let search = outcomes(3, || program.run());
    assert_eq!((search.found, search.is_complete), (vec![Ok(7)], false));
}

#[test]
fn a_deadlock_says_who_waits_for_what() {
    let first = line!();
    let program = ca! {
        a <- newch::<int>();
        b <- newch::<int>();
        c <- newch::<int>();
        proc stuck() { emit(mk(c, 1)) }
        proc start(n: int) { if n > 0 { spawn(stuck()); call start(n - 1) } }
        call start(3);
        spawn { sync(never::<()>()) }
        sync(choose(rcv(a), rcv(b)))
    };
    let (fault, file, at) = (program.run().unwrap_err(), file!(), |line: u32| first + line);
    assert_eq!((fault.kind(), fault.line()), (FaultKind::Deadlock, at(9)));
    assert_eq!(
        fault.to_string().lines().skip(1).map(str::trim).collect::<Vec<_>>(),
        [
            format!(
                "the main process waits at {file}:{} for a message on a channel made on line {} or a channel made on line {}",
                at(9),
                at(2),
                at(3)
            ),
            format!(
                "the process spawned on line {} waits at {file}:{} to emit on a channel made on line {} (3 of them)",
                at(6),
                at(5),
                at(4)
            ),
            format!("the process spawned on line {} waits at {file}:{0} for `never`", at(8)),
        ]
    );
}

#[test]
fn ten_thousand_processes_pass_a_token_and_report() {
    let program = ca! {
        proc ring(n: int, from: chan int, done: chan int) -> chan int {
            if n == 0 { ret from } else {
                to <- newch::<int>();
                spawn { x <- sync(rcv(from)); emit(mk(to, x + 1)); emit(mk(done, n)) }
                call ring(n - 1, to, done)
            }
        }
        proc sum(n: int, total: int, done: chan int) -> int {
            if n == 0 { ret total } else { x <- sync(rcv(done)); call sum(n - 1, total + x, done) }
        }
        first <- newch::<int>();
        done <- newch::<int>();
        last <- call ring(10_000, first, done);
        emit(mk(first, 0));
        token <- sync(rcv(last));
        total <- call sum(10_000, 0, done);
        ret (token, total)
    };
    assert_eq!(program.run(), Ok((10_000, 50_005_000)));
}

#[test]
fn endless_spawning_is_a_fault() {
    let program = ca! { while true { spawn { acc; ret () } } };
    assert_eq!(kind(with_stack_limit(1 << 20, || program.run())), Err(FaultKind::Depth));
}

#[derive(Clone, Default, Data)]
struct Witness(#[allow(dead_code)] Arc<()>);

#[test]
fn a_run_leaves_no_process_behind() {
    let witness = Witness::default();
    let program = ca! {
        proc(w: Witness, waits: bool) {
            c <- newch::<Witness>();
            spawn { emit(mk(c, w)); emit(mk(c, w)) }
            if waits { sync(never::<()>()) }
        }
    };
    assert_eq!(program.call((witness.clone(), false)), Ok(()));
    assert_eq!(kind(program.call((witness.clone(), true))), Err(FaultKind::Deadlock));
    assert_eq!(Arc::strong_count(&witness.0), 1);
}

#[test]
fn acc_hears_only_its_own_site() {
    let program = da! {
        site far;
        proc(listens_there: bool) {
            c <- at far { c <- newch::<int>(); spawn { emit(mk(c, 3)) } ret c };
            heard <- if listens_there { at far { m <- acc; ret isin(c, m) } } else { m <- acc; ret isin(c, m) };
            ret case heard { 'some(n) => n, 'none => 0 }
        }
    };
    assert_eq!(program.call((true,)), Ok(3));
    assert_eq!(kind(program.call((false,))), Err(FaultKind::Deadlock));
}

#[test]
fn a_rust_type_names_a_site_across_programs() {
    enum Server {}
    fn constant<Where: 'static>(n: i64) -> program!(da: cmd[Where] chan[Where] int) {
        da! { cmd[Where] { c <- newch::<int>(); spawn { while true { emit(mk(c, #n)) } } ret c } }
            .boxed()
    }
    let program = da! {
        c <- at Server { do #(constant::<Server>(9)) };
        back <- newch::<int>();
        at Server { spawn { x <- sync(rcv(c)); at home { emit(mk(back, x)) } } }
        sync(rcv(back))
    };
    assert_eq!(all(|| program.run()), [Ok(9)]);
}

#[test]
fn explain_shows_the_sites() {
    let program = da! {
        site far;
        proc(c: chan[far] int) { at far { spawn { m <- acc; emit(m) } sync(choose(rcv(c), never::<int>())) } }
    };
    assert_eq!(format!("{program:?}"), "Phrase<chan[far] int -> cmd[home] int>");
    assert_eq!(
        program.explain().source(),
        "fn(c: chan[far] int) { cmd { at far { spawn(cmd { m <- acc; emit(m) }); sync(choose(rcv(c), never::<int>())) } } }"
    );
}
