//! `fa!`: closures and assignables on the heap, suspensions, streams and futures.

use crate::kind;
use idealized_algol::prelude::*;
use idealized_algol::with_stack_limit;
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

#[test]
fn an_assignable_outlives_its_declaration() {
    let program = fa! {
        proc fresh(n: int) -> ref int { dcl a := n; ret &a }
        p <- call fresh(1);
        q <- call fresh(1);
        dcl both := seq![p, q, p];
        all <- @both;
        *all[2] += 10;
        x <- *p;
        y <- *q;
        ret ((x, y), (same(p, q), same(p, all[0])))
    };
    assert_eq!(program.run(), Ok(((11, 1), (false, true))));
}

#[test]
fn commands_test_loop_and_assert() {
    let collatz = fa! {
        proc(start: int) {
            assert(start > 0, "not positive");
            dcl n := start;
            dcl steps := 0;
            while { x <- @n; ret x != 1 } {
                if { x <- @n; ret x % 2 == 0 } { n /= 2 } else { x <- @n; n := 3 * x + 1 }
                steps += 1
            }
            @steps
        }
    };
    assert_eq!(collatz.call((27,)), Ok(111));
    assert_eq!(kind(collatz.call((0,))), Err(FaultKind::Assertion));
}

#[test]
fn functions_and_commands_convert_by_their_types() {
    let program = fa! {
        type Wide = union {a: int, b};
        dcl f := (fn(r: {x: int}) { 'a(r.x) }) as {x: int, y: int} -> Wide;
        g <- @f;
        val later = if true { cmd { ret 'b } } else { cmd { ret 'a(0) } };
        val lazy = susp { 'a(5) } as susp Wide;
        fn count(u: Wide) -> int { case u { 'a(n) => n, 'b => 100 } }
        u <- do later;
        ret count(g(record { x = 2, y = 3 })) + count(u) + count(force(lazy))
    };
    assert_eq!(program.run(), Ok(107));
}

#[test]
fn a_recursive_type_may_have_functions() {
    let factorial = fa! {
        type Own = rec Own union { fold: Own -> int -> int };
        fn unroll(e: Own) -> int -> int { case e { 'fold(f) => f(e) } }
        unroll('fold(fn(own: Own) { fn(n: int) { if n == 0 { 1 } else { n * unroll(own)(n - 1) } } }))
    };
    assert_eq!(factorial.call((10,)), Ok(3_628_800));
}

#[test]
fn a_recursive_type_in_a_pair_in_another_has_one_representation() {
    let program = fa! {
        type Outer = rec L union {a, b: (rec M union {b: ref L}, int)};
        dcl k: Outer := 'a;
        val v: Outer = 'b(('b(&k), 7));
        ret case v { 'b((_, n)) => n, 'a => 0 }
    };
    assert_eq!(program.run(), Ok(7));
}

#[test]
fn procedures_call_each_other_from_inside_closures() {
    let program = fa! {
        fn even(n: int) -> susp bool { susp { n == 0 or force(odd(n - 1)) } }
        and fn odd(n: int) -> susp bool { susp { n != 0 and force(even(n - 1)) } }
        (force(even(100_000)), force(odd(100_000)))
    };
    assert_eq!(program.run(), Ok((true, false)));
}

#[test]
fn a_suspension_is_evaluated_once_and_only_if_it_is_forced() {
    let program = fa! {
        dcl runs := 0;
        val s = susp { benign { runs += 1 } * 10 };
        val unused = susp { 1 / 0 };
        val x = force(s) + force(s);
        n <- @runs;
        ret (x, n)
    };
    assert_eq!(program.run(), Ok((20, 1)));
}

#[test]
fn a_suspension_may_mention_itself_but_not_need_itself() {
    let ones = fa! {
        type List = rec List union { cons: (int, susp List) };
        fn sum(n: int, l: susp List) -> int { if n == 0 { 0 } else { case force(l) { 'cons((x, rest)) => x + sum(n - 1, rest) } } }
        sum(5, susp ones: List { 'cons((1, ones)) })
    };
    assert_eq!(ones.run(), Ok(5));
    let fault = fa! { force(susp x: int { force(x) + 1 }) }.run().unwrap_err();
    assert_eq!((fault.kind(), fault.line()), (FaultKind::Circular, line!() - 1));
}

#[test]
fn a_stream_works_out_each_part_once_when_it_is_needed() {
    let program = fa! {
        dcl heads := 0;
        val s = stream n = 0u8 { hd => (benign { heads += 1 }, 12 / n), tl => n + 1 };
        val third = hd(tl(tl(s)));
        ret (third, hd(tl(tl(s))))
    };
    assert_eq!(program.run(), Ok(((1, 6), (1, 6))));
}

#[test]
fn a_future_is_evaluated_whether_or_not_it_is_needed() {
    assert_eq!(fa! { val f = fut(6 * 7); (fsyn(f), fsyn(f)) }.run(), Ok((42, 42)));
    assert_eq!(kind(fa! { val f = fut(1 / 0); 1 }.run()), Err(FaultKind::Division));
}

/// Counts its copies that are alive.
#[derive(Clone, Default, Data)]
struct Witness(#[allow(dead_code)] Arc<()>);

#[test]
fn a_run_frees_its_cycles_however_it_ends() {
    let witness = Witness::default();
    let program = fa! {
        proc(w: Witness, ending: int) {
            type Ring = rec Ring union { end, link: (Witness, ref Ring) };
            dcl ring := 'end as Ring;
            ring := 'link((w, &ring));
            dcl f := cmd { ret w };
            f := cmd { @f; ret w };
            val knot = force(susp s: rec K union { k: (Witness, susp K) } { 'k((w, s)) });
            ret #(|n: i64| if n < 0 { panic!("asked for") } else { n })(ending) / ending
        }
    };
    assert_eq!(program.call((witness.clone(), 1)), Ok(1));
    assert_eq!(kind(program.call((witness.clone(), 0))), Err(FaultKind::Division));
    assert!(std::panic::catch_unwind(|| program.call((witness.clone(), -1))).is_err());
    assert_eq!(Arc::strong_count(&witness.0), 1);
}

#[test]
fn what_nothing_mentions_goes_before_the_run_ends() {
    let witness = Witness::default();
    let weak = Arc::downgrade(&witness.0);
    let program = fa! {
        proc(w: Witness) {
            dcl i := 0;
            while { n <- i += 1; ret n < 1000 } { dcl a := w; @a }
            ret #(move || weak.strong_count() as i64)()
        }
    };
    assert!(program.call((witness,)).unwrap() < 10);
}

#[test]
fn a_stream_is_freed_as_a_loop_goes_down_it() {
    let witness = Witness::default();
    let weak = Arc::downgrade(&witness.0);
    let program = fa! {
        proc skip_some(s: stream int, n: int) -> int {
            if n == 0 { ret #(move || weak.strong_count() as i64)() } else { call skip_some(tl(s), n - 1) }
        }
        val all = stream w = #(witness) { hd => 0, tl => w };
        call skip_some(all, 1000)
    };
    assert!(program.run().unwrap() < 10);
}

#[test]
fn a_benign_effect_can_be_a_test() {
    let program = fa! { dcl i := 0; while benign { i += 1 } < 5 {} ret case benign { ret 'a } { 'a => benign { @i } } };
    assert_eq!(program.run(), Ok(5));
}

#[test]
fn long_chains_are_dropped_on_a_small_stack() {
    let program = fa! {
        proc chain(n: int, f: int -> int, s: stream int) -> int {
            if n == 0 { ret f(0) + hd(s) } else { call chain(n - 1, fn(x: int) { f(x) + 1 }, tl(s)) }
        }
        val numbers = stream n = 0 { hd => n, tl => n + 1 };
        x <- call chain(50_000, fn(x: int) { x }, numbers);
        ret x + hd(numbers)
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(move || program.run());
    assert_eq!(thread.unwrap().join().unwrap(), Ok(100_000));
}

#[test]
fn a_call_at_the_end_takes_no_room_and_any_other_is_limited() {
    let tail =
        fa! { proc down(n: int) -> int { if n == 0 { ret 0 } else { call down(n - 1) } } down };
    let one_armed = fa! { proc down(n: int) { if n > 0 { call down(n - 1) } } down };
    let inner = fa! { proc up(n: int) -> int { x <- call up(n + 1); ret x + 1 } up };
    let pure = fa! { fn up(n: int) -> int { up(n + 1) + 1 } up };
    with_stack_limit(1 << 20, || {
        assert_eq!(tail.call((50_000,)), Ok(0));
        assert_eq!(one_armed.call((50_000,)), Ok(()));
        assert_eq!(kind(inner.call((0,))), Err(FaultKind::Depth));
        assert_eq!(kind(pure.call((0,))), Err(FaultKind::Depth));
    });
}

#[test]
fn rust_functions_and_boxed_programs_are_values() {
    let calls = Arc::new(AtomicI64::new(0));
    // It is not `Clone`, and its parameter is a slice.
    let guard = std::sync::Mutex::new(Arc::clone(&calls));
    let weigh = move |all: &[i64], k: i64| {
        guard.lock().unwrap().fetch_add(1, Relaxed);
        all.iter().sum::<i64>() * k
    };
    let counter: program!(fa: int -> cmd cmd int) =
        fa! { proc(n: int) { dcl a := n; ret cmd { a += 1 } } }.boxed();
    let program = fa! {
        dcl all := seq![#(weigh)(seq![1, 2]), succ];
        next <- call #counter(4);
        do next;
        n <- do next;
        fs <- @all;
        ret (fs[0](n), fs[1](n))
    };
    assert_eq!((program.run(), calls.load(Relaxed)), (Ok((18, 7)), 1));
}

#[derive(Clone, Data)]
struct Large(#[allow(dead_code)] [u8; 1 << 20]);

impl Default for Large {
    fn default() -> Self {
        Self([1; 1 << 20])
    }
}

#[test]
fn large_values_in_closures_and_cycles_need_no_large_stack() {
    let run = || {
        let large = Large::default;
        let command: program!(fa: cmd int) = fa! { cmd { x <- ret #large(); ret 1 } }.boxed();
        let stream: program!(fa: stream int) =
            fa! { stream s = #large() { hd => 2, tl => s } }.boxed();
        let cycle =
            fa! { dcl a := (#large(), fn() { 1 }); a := (#large(), fn() { val r = &a; 2 }); ret 3 };
        [command.run(), fa! { hd(tl(#stream)) }.run(), cycle.run()]
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(run);
    assert_eq!(thread.unwrap().join().unwrap(), [Ok(1), Ok(2), Ok(3)]);
}

#[test]
fn a_run_inside_a_run_has_a_heap_of_its_own() {
    let inner = || fa! { dcl a := 1; a += 1 }.run().unwrap();
    assert_eq!(fa! { dcl b := 10; val x = #inner(); b += x }.run(), Ok(12));
}

#[test]
fn explain_and_measure_see_every_construct() {
    let program = fa! {
        dcl a := susp { 1 };
        s <- @a;
        while false { a := susp x: int { force(x) } }
        ret (benign { ret force(s) }, fsyn(fut(hd(tl(stream n = 0 { hd => n, tl => succ(n) })))))
    };
    assert_eq!(
        program.explain().source(),
        "dcl a := susp { 1 }; s <- @a; while (ret false) { a := susp x: int { force(x) }; ret () }; \
         ret (benign { ret force(s) }, fsyn(fut(hd(tl((stream n = 0 { hd => n, tl => succ(n) }))))))"
    );
    let (result, cost) = program.measure(()).unwrap();
    assert_eq!((result, cost.work(), cost.span()), ((1, 1), 5, 5));
}
