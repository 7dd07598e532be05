//! Idle threads get work, and short forks wake nobody.

use crate::{nap, pool, rendezvous};
use idealized_algol::prelude::*;
use std::collections::HashSet;
use std::sync::Mutex;
use std::sync::atomic::AtomicUsize;
use std::thread::{self, ThreadId};

/// Notes the threads that do heavy work. That lasts until three have, or some seconds in all.
#[derive(Default)]
struct Workers(Mutex<HashSet<ThreadId>>);

impl Workers {
    fn work(&self, is_heavy: bool) -> bool {
        if is_heavy {
            self.0.lock().unwrap().insert(thread::current().id());
            nap(if self.count() < 3 { 50 } else { 0 });
        }
        is_heavy
    }

    fn count(&self) -> usize {
        self.0.lock().unwrap().len()
    }
}

#[test]
fn from_an_inner_loop_when_one_outer_round_is_heavy() {
    let workers = Workers::default();
    let work = |is_heavy: bool| workers.work(is_heavy);
    let program = scir! { fn(a: array bool) { par for (_, row) in a by 64 { par for (_, x) in row { x := #work(x) } } } };
    let mut a = vec![false; 64 * 64];
    a[37 * 64..38 * 64].fill(true);
    pool(4).install(|| program.call((&mut a,))).unwrap();
    assert!(workers.count() >= 3);
}

#[test]
fn from_a_run_of_heavy_rounds_in_a_light_loop() {
    for start in [0, 70_001, 200_000 - 32] {
        let workers = Workers::default();
        let work = |is_heavy: bool| workers.work(is_heavy);
        let mut a = vec![false; 200_000];
        a[start..start + 32].fill(true);
        let program = scir! { fn(a: array bool) { par for (_, x) in a { x := #work(x) } } };
        pool(4).install(|| program.call((&mut a,))).unwrap();
        assert!(workers.count() >= 3, "from {start}");
    }
}

#[test]
fn from_a_recursion_that_leans_to_either_side() {
    for leans_left in [false, true] {
        let workers = Workers::default();
        let work = |is_heavy: bool| workers.work(is_heavy);
        let program = scir! {
            proc item(val n: int) { new x: bool = #work(n < 60); skip }
            proc f(val n: int) { if n > 0 { if #leans_left { f(n - 1) || item(n) } else { item(n) || f(n - 1) } } }
            f(300)
        };
        pool(4).install(|| program.run()).unwrap();
        assert!(workers.count() >= 3, "{leans_left}");
    }
}

#[test]
fn after_many_forks_that_nobody_wanted() {
    let arrived = AtomicUsize::new(0);
    let meet = || rendezvous(&arrived, 4);
    let program = scir! {
        fn(a: array bool) {
            new x: int; new y: int;
            for _ in 0..20_000 { for i in 0..1 { x := i } || for i in 0..1 { y := i } }
            par for (_, met) in a { met := #meet() }
        }
    };
    let mut met = [false; 4];
    pool(4).install(|| program.call((&mut met,))).unwrap();
    assert_eq!(met, [true; 4]);
}

#[test]
fn every_thread_of_a_large_pool_gets_a_round() {
    let arrived = AtomicUsize::new(0);
    let meet = || rendezvous(&arrived, 32);
    let mut met = [false; 32];
    let program = scir! { fn(a: array bool) { par for (_, x) in a { x := #meet() } } };
    pool(32).install(|| program.call((&mut met,))).unwrap();
    assert_eq!(met, [true; 32]);
}

#[test]
fn a_thread_outside_any_pool_shares_with_the_global_one() {
    let threads = rayon_core::current_num_threads().min(2);
    let arrived = AtomicUsize::new(0);
    let meet = || rendezvous(&arrived, threads);
    assert_eq!(ma! { par a = #meet(), b = #meet(); (a, b) }.run(), Ok((true, true)));
}

#[cfg(target_os = "linux")]
#[test]
fn short_forks_from_outside_a_pool_do_not_put_the_thread_to_sleep() {
    let sleeps = || -> i64 {
        let status = std::fs::read_to_string("/proc/thread-self/status").unwrap();
        let line = status.lines().find_map(|line| line.strip_prefix("voluntary_ctxt_switches:"));
        line.unwrap().trim().parse().unwrap()
    };
    let same = |n: i64| n;
    let program = scir! {
        fn(a: array int) {
            new x: int; new y: int;
            for i in 0..2 { x := i } || for i in 0..2 { y := i };
            x := #same(y) || a[0] := #same(1);
            par for (_, z) in a { for i in 0..2 { z := i } }
        }
    };
    let before = sleeps();
    for _ in 0..20_000 {
        program.call((&mut [0; 4],)).unwrap();
    }
    assert!(sleeps() - before < 6_000);
}
