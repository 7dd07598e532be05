//! No route leads past the end of the stack, and none maps memory again and again.

use crate::{kind, pool, rendezvous};
use idealized_algol::{prelude::*, with_stack_limit};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// `run` gives the right answer when it has room, and `Depth` when it has not.
fn is_checked(run: impl Fn(i64) -> Result<i64, Fault>) {
    assert_eq!(run(30_000), Ok(30_000));
    for limit in [1 << 20, 5 << 20] {
        // Some of these run out on the way down, and some only on the way back.
        for n in (4..14).map(|power| 3i64.pow(power)) {
            let outcome = kind(with_stack_limit(limit, || run(n)));
            assert!(
                outcome == Ok(n) && n < 1 << 20 || outcome == Err(FaultKind::Depth),
                "{outcome:?}"
            );
        }
    }
}

#[test]
fn closures_returned_through_a_recursion() {
    let program = ma! {
        fn add(n: int) -> int -> int { if n == 0 { succ } else { val g = add(n - 1); fn(x: int) { g(x) + 1 } } }
        fn(n: int) { add(n)(-1) }
    };
    is_checked(|n| program.call((n,)));
}

#[test]
fn arrays_inside_records_that_are_passed_by_name() {
    let program = ia! {
        proc f(val n: int, r: {a: array int, b: int}) { if n == 0 { r.a[0] := r.b } else { f(n - 1, record { a = r.a, b = r.b + 1 }) } }
        fn(val n: int) { do result: int { new a[1]: int; f(n, record { a = a, b = 0 }); result := a[0] } }
    };
    is_checked(|n| program.call((n,)));
}

#[test]
fn variants_and_records_returned_through_a_recursion() {
    let program = pcf! {
        type Found = union { none, some: {n: int, unused: int} };
        proc f(val n: int, val total: int) -> Found { if n == 0 { 'some(record { n = total, unused = 0 }) } else { f(n - 1, total + 1) } }
        fn(val n: int) { case f(n, 0) { 'none => -1, 'some(found) => found.n } }
    };
    is_checked(|n| program.call((n,)));
}

#[derive(Clone)]
struct Big([u8; 1 << 20]);

impl Data for Big {}

impl Default for Big {
    fn default() -> Self {
        Big([1; 1 << 20])
    }
}

fn first(big: Big) -> i64 {
    std::hint::black_box(&big).0[0].into()
}

#[test]
fn large_values_in_a_recursion() {
    let program = scir! { proc f(val n: int, val b: Big) -> int { if n == 0 { #first(b) } else { new c: Big = b; f(n - 1, c) + #first(c) } } f };
    // The arguments are on the caller's stack.
    let thread = std::thread::Builder::new().stack_size(8 << 20).spawn(move || {
        let too_deep = with_stack_limit(64 << 20, || program.call((80, Big::default())));
        (program.call((80, Big::default())), kind(too_deep))
    });
    assert_eq!(thread.unwrap().join().unwrap(), (Ok(81), Err(FaultKind::Depth)));
}

#[test]
fn large_values_in_a_branch_and_in_a_library() {
    let arrived = AtomicUsize::new(0);
    let meet = || rendezvous(&arrived, 2);
    let library: program!(scir: int) = scir! {
        do n: int {
            new a: Big; new b: Big; new c: {x: Big, y: Big, z: Big} = record { x = a, y = b, z = a };
            a := c.z; b := c.x; n := #first(a) + #first(b) + #first(c.y)
        }
    }
    .boxed();
    assert_eq!(library.run(), Ok(3));
    let program = scir! { let three = #library; do x: int { new y: int; if #meet() { x := three } || if #meet() { y := three }; x := x + y } };
    assert_eq!(pool(2).install(|| program.run()), Ok(6));
    let in_place = scir! { do x: int { new y: int; { new a: Big; x := #first(a) } || { new a: Big; new b: Big = a; y := #first(b) }; x := x + y } };
    assert_eq!(pool(2).install(|| in_place.run()), Ok(2));
}

#[test]
fn long_data_is_copied_and_dropped_with_no_stack_and_nothing_left_over() {
    static ALIVE: AtomicUsize = AtomicUsize::new(0);

    struct Counted;

    impl Data for Counted {}

    impl Default for Counted {
        fn default() -> Self {
            ALIVE.fetch_add(1, SeqCst);
            Counted
        }
    }

    impl Clone for Counted {
        fn clone(&self) -> Self {
            ALIVE.fetch_add(1, SeqCst);
            Counted
        }
    }

    impl Drop for Counted {
        fn drop(&mut self) {
            ALIVE.fetch_sub(1, SeqCst);
        }
    }

    let program = ia! {
        type Comb = rec C union { nil, node: {back: C, item: Counted, tooth: C} };
        new one: Counted; val item = one; new comb: Comb = 'nil; new boxes: dynamic = dynamic(item);
        for i in 0..50_000 {
            comb := 'node(record { back = deref(comb), item = item, tooth = 'node(record { back = 'nil, item = item, tooth = 'nil }) });
            boxes := dynamic(boxes)
        }
        new copies[3]: Comb = comb;
        comb := 'nil
    };
    assert_eq!(with_stack_limit(64 << 10, || program.run()), Ok(()));
    assert_eq!(ALIVE.load(SeqCst), 0);
}

/// A segment that is mapped again has to be faulted in again.
#[cfg(target_os = "linux")]
fn page_faults(body: impl FnOnce()) -> u64 {
    let so_far = || -> u64 {
        let stat = std::fs::read_to_string("/proc/thread-self/stat").unwrap();
        stat.rsplit_once(") ").unwrap().1.split(' ').nth(7).unwrap().parse().unwrap()
    };
    let before = so_far();
    body();
    so_far() - before
}

#[cfg(target_os = "linux")]
#[test]
fn calls_and_drops_across_the_end_of_a_segment_map_nothing() {
    let depth = if cfg!(debug_assertions) { 300 } else { 10_000 };
    let program = scir! {
        type List = rec L union { nil, cons: L };
        proc copy(val list: List) -> List { case list { 'nil => 'nil, 'cons(rest) => 'cons(copy(rest)) } }
        fn(val times: int) {
            new list: List = 'nil;
            for i in 0..#depth { list := 'cons(list) }
            for i in 0..times { list := copy(list) }
        }
    };
    assert_eq!(kind(with_stack_limit(256 << 10, || program.call((1,)))), Err(FaultKind::Depth));
    let [few, many] = [2, 300].map(|times| page_faults(|| program.call((times,)).unwrap()));
    assert!(many < few + 300, "{few} and {many}");
}

#[derive(Clone)]
struct Page([u8; 16 << 10]);

impl Data for Page {}

impl Default for Page {
    fn default() -> Self {
        Page([1; 16 << 10])
    }
}

#[test]
fn large_values_of_a_type_variable() {
    let first = |page: Page| i64::from(page.0[0]);
    let program = ia! {
        type Four<X> = {a: X, b: X, c: X, d: X};
        proc four<A>(val x: A) -> Four<A> { record { a = x, b = x, c = x, d = x } }
        proc f<A>(val x: A) -> A { do r: A = x {
            new m[2]: Four<Four<Four<A>>> = four(four(four(x)));
            m[1] := m[0];
            val k = deref(m[1]);
            r := k.a.b.c
        } }
        do n: int { new page: Page; n := #first(f::<Page>(page)) }
    };
    assert_eq!(program.run(), Ok(1));
}
