//! A phrase means the same in place, shared, passed down a recursion and `boxed`.

use crate::kind;
use idealized_algol::prelude::*;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

static TICKS: AtomicI64 = AtomicI64::new(0);

/// The outcomes of `$use`, where `it` is the phrase in each of its forms.
macro_rules! in_every_form {
    ($dialect:ident, ($($of:tt)*), ($($phrase:tt)*), ($($gives:tt)*), $($use:tt)*) => {{
        let boxed: program!($dialect: $($of)*) = $dialect! { $($phrase)* }.boxed();
        [
            $dialect! { let it: $($of)* = { $($phrase)* }; $($use)* }.run(),
            $dialect! { let it = #boxed; $($use)* }.run(),
            $dialect! {
                proc pass(val n: int, it: $($of)*) -> $($gives)* { if n == 0 { $($use)* } else { pass(n - 1, it) } }
                pass(2, { $($phrase)* })
            }.run(),
            $dialect! {
                proc give(val n: int) -> $($of)* { if n == 0 { $($phrase)* } else { give(n - 1) } }
                let it = give(2);
                $($use)*
            }.run(),
        ]
        .map(kind)
    }};
}

#[test]
fn a_val_parameter_is_read_at_its_own_type() {
    let outcomes = in_every_form!(pcf, ({a: int, b: int} -> int), (fn(val r: {a: int}) { r.a }), (int),
        it(record { a = 1, b = 1 / 0 }));
    assert_eq!(outcomes, [Ok(1); 4]);
    let shared = pcf! {
        let f: {a: int, b: int} -> int = fn(val r: {a: int}) { r.a+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0 };
        f(record { a = 1, b = 1 / 0 })
    };
    assert_eq!(shared.run(), Ok(1));
}

#[test]
fn a_dropped_field_of_a_payload_is_never_run() {
    let outcomes = in_every_form!(pcf, (union {v: {a: int, b: int}}), ('v(record { a = 1, b = 1 / 0 })), (int),
        case it as union {v: {a: int}} { 'v(r) => r.a });
    assert_eq!(outcomes, [Ok(1); 4]);
}

#[test]
fn what_leads_up_to_a_record_runs_once_for_a_read() {
    let outcomes = in_every_form!(pcf, ({a: int}), (if 1 / 0 == 0 { record { a = 1 } } else { record { a = 2 } }), (int),
        val r: {} = it; 1);
    assert_eq!(outcomes, [Err(FaultKind::Division); 4]);

    fn tick() -> i64 {
        TICKS.fetch_add(1, Relaxed)
    }
    let outcomes = in_every_form!(pcf, ({a: int, b: int, c: int}), (val t = #tick(); record { a = t, b = t, c = 1 / 0 }), (int),
        val r: {a: int, b: int} = it; r.a - r.b);
    assert_eq!((outcomes, TICKS.load(Relaxed)), ([Ok(0); 4], 4));
}

#[test]
fn a_call_finds_its_array_first() {
    let outcomes = idealized_algol::with_stack_limit(
        1 << 20,
        || in_every_form!(ia, (view int -> int), (fn(v: view int) { 1 }), (int), it(rec(fn(v: view int) { v }))),
    );
    assert_eq!(outcomes, [Err(FaultKind::Depth); 4]);
}

#[test]
fn a_command_runs_once_when_its_result_is_widened() {
    let widened = ma! {
        dcl n := 0;
        val c = cmd { x <- @n; n := x + 1; ret ('ok, 0) };
        r <- if true { do c } else { ret ('err, 0) }; @n
    };
    assert_eq!(widened.run(), Ok(1));
}

#[test]
fn a_recursive_function_evaluates_each_argument_as_it_is_given() {
    let plain = ma! {
        fn f(g: int -> int, n: int) -> int { g(n) }
        val partial = f(if 1 / 0 == 0 { succ } else { pred }); 0
    };
    let recursive = ma! {
        fn f(g: int -> int, n: int) -> int { if n == 0 { 0 } else { f(g, n - 1) } }
        val partial = f(if 1 / 0 == 0 { succ } else { pred }); 0
    };
    assert_eq!([plain.run(), recursive.run()].map(kind), [Err(FaultKind::Division); 2]);
}
