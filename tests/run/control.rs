//! The records, parallel sequences, exceptions, continuations, classes and fluids of `ma!`.

use crate::on_threads;
use idealized_algol::prelude::*;

#[test]
fn a_record_is_a_value() {
    let program = ma! {
        fn area(r: {w: u8, h: u8}) -> u8 { r.w * r.h }
        dcl shape := record { w = 2; h = w + 1, name = "box" };
        old <- @shape;
        shape := record { w = 7, h = 8, name = old.name + "es" };
        now <- @shape;
        ret (area(record { w = 4, h = 5, unused = true }), case now { {w, name = n} => n + string(w + old.h) })
    };
    assert_eq!(program.run(), Ok((20, "boxes10".into())));
}

#[test]
fn every_field_is_evaluated_in_the_order_of_the_text() {
    let fault = ma! { record { z = 1 / 0, a = seq![1][5], m = 2 }.m }.run().unwrap_err();
    assert_eq!(fault.kind(), FaultKind::Division);
    assert_eq!(
        ma! { record { z = 1 / 0, m = 2 }.m }.run().unwrap_err().kind(),
        FaultKind::Division
    );
}

#[test]
fn tab_and_map_have_linear_work_and_constant_span() {
    let squares = ma! { fn(n: int) { map x in tab i in n { i + 1 } { x * x } } };
    assert_eq!(squares.call((4,)), Ok(vec![1, 4, 9, 16]));
    assert_eq!(squares.call((0,)), Ok(vec![]));
    let [small, large] = [10, 1000].map(|n| squares.measure((n,)).unwrap().1);
    assert_eq!((large.work() - small.work(), large.span()), (4 * 990, small.span()));
    for n in [-1, i64::MAX] {
        assert_eq!(squares.call((n,)).unwrap_err().kind(), FaultKind::Length);
    }
}

#[test]
fn a_handler_tells_classes_apart() {
    let program = ma! {
        fn(pick: int) {
            val one = class::<int>();
            val other = class::<int>();
            try {
                try { 1 + raise(mk(if pick == 1 { one } else { other }, 40)) }
                catch e { case isin(one, e) { 'some(n) => n + 1, 'none => raise(e) } }
            } catch e { case isin(other, e) { 'some(n) => n + 2, 'none => 0 } }
        }
    };
    assert_eq!([program.call((1,)), program.call((2,))], [Ok(41), Ok(42)]);
}

#[test]
fn a_handler_is_found_at_the_call_and_catches_no_fault() {
    let program = ma! {
        fn(n: int) {
            val c = class::<()>();
            fn f(x: int) -> int { if x > 0 { raise(mk(c, ())) } else { 1 / x } }
            val inside = try { f(n - 1) } catch { 5 };
            inside + f(n)
        }
    };
    assert_eq!(program.call((-1,)), Ok(-1));
    assert_eq!(program.call((1,)).unwrap_err().kind(), FaultKind::Division);
    let uncaught = program.call((2,)).unwrap_err();
    assert_eq!((uncaught.kind(), uncaught.line()), (FaultKind::Uncaught, line!() - 8));
}

#[test]
fn a_jump_out_of_a_command_keeps_what_was_assigned() {
    let program = ma! {
        dcl a := 0;
        val c = class::<u8>();
        found <- letcc k: u8 {
            while true { n <- a += 1; if n == 5 { ret throw(k, 200) } }
            ret 0
        };
        try { a += 10; ret raise(mk(c, 255)); a += 100 } catch { a += 1000 };
        now <- @a;
        ret (found, now)
    };
    assert_eq!(program.run(), Ok((200, 1015)));
}

#[test]
fn a_throw_passes_handlers_and_nearer_frames() {
    let program = ma! {
        fn down(n: int, out: cont int) -> int {
            letcc own: int {
                try { if n == 0 { throw(out, 7) } else { 1 + down(n - 1, if n == 9_000 { own } else { out }) } }
                catch { -1 }
            }
        }
        letcc k: int { down(10_000, k) }
    };
    assert_eq!(program.run(), Ok(1007));
}

#[test]
fn a_binding_ends_with_its_put() {
    let program = ma! {
        val a = fluid::<string>();
        val b = fluid::<string>();
        fn both() -> string { get(a) + get(b) }
        put(a, "a", put(b, "b", put(a, "A", both()) + letcc k: string { put(b, "B", throw(k, both())) } + both()))
    };
    assert_eq!(program.run(), Ok("AbaBab".into()));
    let unbound = ma! { val a = fluid::<int>(); put(a, 1, 0) + get(a) };
    assert_eq!(unbound.run().unwrap_err().kind(), FaultKind::Unbound);
}

#[test]
fn a_function_leaves_its_try_and_its_put_behind() {
    let late = ma! {
        val c = class::<int>();
        val f = try { fn(x: int) { x + raise(mk(c, 1)) } } catch { fn(x: int) { 0 } };
        f(1)
    };
    assert_eq!(late.run().unwrap_err().kind(), FaultKind::Uncaught);
    let unbound = ma! { val a = fluid::<int>(); put(a, 1, fn() { get(a) })() };
    assert_eq!(unbound.run().unwrap_err().kind(), FaultKind::Unbound);
}

#[test]
fn bindings_reach_every_thread() {
    let program = ma! {
        val depth = fluid::<int>();
        fn leaves(n: int) -> int {
            if n == 0 { get(depth) } else {
                put(depth, get(depth) + 1, { par x = leaves(n - 1), y = leaves(n - 1); x + y })
            }
        }
        put(depth, 0, tab i in 8 { leaves(12) })
    };
    for threads in [1, 4] {
        assert_eq!(on_threads(threads, || program.run()), Ok(vec![12 << 12; 8]));
    }
}

#[test]
fn the_left_jump_wins_and_halts_only_its_own_right() {
    let program = ma! {
        val c = class::<int>();
        fn work(n: int) -> int { if n < 2 { n } else { work(n - 1) + work(n - 2) } }
        fn endless(n: int) -> int { work(n) + endless(n) }
        fn attempt(i: int) -> int {
            try {
                par x = work(14) + raise(mk(c, i)), y = if i % 3 == 0 { 1 / 0 } else if i % 3 == 1 { endless(20) } else { raise(mk(c, -1)) };
                x + y
            } catch e { case isin(c, e) { 'some(n) => n, 'none => -2 } }
        }
        val first = letcc k: int { len(tab i in 1000 { if work(8) + i > 500 { throw(k, i) } else { i } }) };
        (first, tab i in 60 { attempt(i) })
    };
    for threads in [1, 2, 8] {
        for _ in 0..5 {
            assert_eq!(on_threads(threads, || program.run()), Ok((480, (0..60).collect())));
        }
    }
}

#[test]
fn a_long_chain_of_classified_values_is_dropped() {
    let program = ma! {
        val link = class::<clsfd>();
        dcl chain := mk(class::<()>(), ());
        dcl n := 0;
        while { k <- n += 1; ret k < 200_000 } { rest <- @chain; chain := mk(link, rest) }
        @n
    };
    assert_eq!(program.run(), Ok(200_000));
}

#[test]
fn the_new_words_are_not_reserved() {
    let program = ma! {
        type class = int;
        type clsfd = bool;
        fn put(tab: class, map: clsfd) -> int { if map { tab } else { 0 } }
        fn get(letcc: int) -> int { val throw = letcc; val fluid = 1; throw + fluid }
        get(put(4, true))
    };
    assert_eq!(program.run(), Ok(5));
}

#[test]
fn explain_prints_the_forms() {
    let program = ma! { val a = fluid::<int>(); letcc k: int { try { put(a, 1, len(tab i in 2 { get(a) })) } catch e { throw(k, 0) } } };
    assert_eq!(
        program.explain().source(),
        "val a = fluid::<int>(); letcc k: int { try { put(a, 1, len((tab i in 2 { get(a) }))) } catch e { throw::<int>(k, 0) } }"
    );
}
