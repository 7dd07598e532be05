//! Calls, scalar variables and arguments by name never touch the heap.

#![allow(unsafe_code)]

use idealized_algol::prelude::*;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATED: Cell<(usize, usize)> = const { Cell::new((0, 0)) });

struct Counting;

// SAFETY: every request goes unchanged to the system allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (count, bytes) = ALLOCATED.get();
        ALLOCATED.set((count + 1, bytes + layout.size()));
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the pointer came from `alloc` above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// How many allocations `body` makes on this thread, and their total size.
fn allocations(body: impl FnOnce()) -> (usize, usize) {
    // The first run on a thread asks the C library where its stack ends.
    pcf! { 0 }.run().unwrap();
    ALLOCATED.set((0, 0));
    body();
    ALLOCATED.get()
}

#[test]
fn calls_variables_and_arguments_allocate_nothing() {
    let program = scir! {
        proc walk(val n: int, term: int, f: int -> int, r: {total: var int}) {
            if n > 0 { new x: int = term; walk(n - 1, term + 1, fn(k: int) { f(k) + x }, r) } else { r.total := r.total + f(term) }
        }
        fn(val rounds: int, total: var int) {
            new y: int;
            for i in 0..rounds { walk(10, i, succ, record { total = total }); total := total - 1 || y := i; try e { raise e } catch { skip } }
        }
    };
    let mut total = 0;
    assert_eq!(allocations(|| program.call((1000, &mut total)).unwrap()), (0, 0));
    assert_eq!(total, (0..1000).map(|i| 11 * i + 55).sum::<i64>());
}

#[test]
fn an_array_is_one_allocation_of_its_own_size() {
    let program = ia! { fn(val n: int) { new a[n]: int; for i in 0..n { a[i] := i } } };
    for n in [1000, 10_000] {
        assert_eq!(allocations(|| program.call((n,)).unwrap()), (1, 8 * n as usize));
    }
}

/// In a busy pool a scout stays in the queue, and would keep each new crew alive.
#[test]
fn nested_runs_keep_their_crews() {
    let inner = scir! { do x: int { new y: int; for i in 0..3 { x := x + i } || for i in 0..3 { y := y + i } } };
    let nested = || inner.run().unwrap();
    let outer = scir! { do x: int { new y: int; x := #nested() || for i in 0..3 { y := y + i } } };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let (busy, release) = std::sync::mpsc::channel::<()>();
    let (started, start) = std::sync::mpsc::channel();
    pool.spawn(move || _ = (started.send(()), release.recv()));
    start.recv().unwrap();
    pool.install(|| {
        assert_eq!(outer.run(), Ok(3));
        assert_eq!(allocations(|| (0..100).for_each(|_| assert_eq!(outer.run(), Ok(3)))), (0, 0));
    });
    drop(busy);
}

/// On a pool of one thread, which therefore makes all the allocations.
fn bytes_alone(body: impl FnOnce() + Send) -> usize {
    rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap().install(|| allocations(body).1)
}

#[test]
fn a_reduction_takes_no_more_memory_for_more_rounds() {
    let sum = scir! { fn(val n: int) { do s: int { par for i in 0..n reduce(+: s) { s += 1 } } } };
    let [few, many] = [1 << 18, 1 << 21].map(|n| bytes_alone(|| assert_eq!(sum.call((n,)), Ok(n))));
    assert!(many <= few, "{few}, {many}");
}

#[test]
fn a_reduction_into_a_large_array_does_not_copy_it_for_each_block() {
    let count = scir! { fn(h: array u8, val n: int) { par for i in 0..n reduce(+: h) { h[i * 7 % len(h)] += 1 } } };
    let mut h = vec![0u8; 10_000_000];
    let [sparse, dense] = [1000, 400_000].map(|n| bytes_alone(|| count.call((&mut h, n)).unwrap()));
    assert!(sparse < h.len() / 100 && dense < 5 * h.len(), "{sparse}, {dense}");
    assert_eq!(h.iter().map(|it| i64::from(*it)).sum::<i64>(), 401_000);
}
