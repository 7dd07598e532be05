use crate::kind;
use idealized_algol::prelude::*;

/// Every operator on every pair of awkward operands, against exact arithmetic in `i128`.
#[test]
fn integer_arithmetic_is_exact_or_faults() {
    let operands = [i64::MIN, i64::MIN + 1, -65, -7, -1, 0, 1, 2, 62, 63, 64, 1 << 32, i64::MAX];
    let fit = |exact: i128| i64::try_from(exact).map_err(|_| FaultKind::Overflow);
    let shift =
        |count: i128| if (0..64).contains(&count) { Ok(count) } else { Err(FaultKind::Overflow) };
    let divisor = |b: i128| if b == 0 { Err(FaultKind::Division) } else { Ok(b) };
    for (x, y) in operands.iter().flat_map(|x| operands.map(|y| (*x, y))) {
        let (a, b) = (i128::from(x), i128::from(y));
        assert_eq!(kind(pcf! { #x + #y }.run()), fit(a + b));
        assert_eq!(kind(pcf! { #x - #y }.run()), fit(a - b));
        assert_eq!(kind(pcf! { #x * #y }.run()), fit(a * b));
        assert_eq!(kind(pcf! { #x / #y }.run()), divisor(b).and_then(|b| fit(a / b)));
        assert_eq!(kind(pcf! { #x % #y }.run()), divisor(b).and_then(|b| fit(a % b)));
        assert_eq!(kind(pcf! { #x << #y }.run()), shift(b).and_then(|b| fit(a << b)));
        assert_eq!(kind(pcf! { #x >> #y }.run()), shift(b).and_then(|b| fit(a >> b)));
        assert_eq!(kind(pcf! { -#x }.run()), fit(-a));
        assert_eq!(kind(pcf! { succ(#x) }.run()), fit(a + 1));
        assert_eq!(kind(pcf! { pred(#x) }.run()), fit(a - 1));
    }
}

#[test]
fn floor_faults_where_there_is_no_int() {
    let floor = pcf! { floor };
    assert_eq!(floor.call((-2.5,)), Ok(-3));
    assert_eq!(floor.call((i64::MIN as f64,)), Ok(i64::MIN));
    for real in [f64::NAN, f64::INFINITY, -1e19, -(i64::MIN as f64)] {
        assert_eq!(kind(floor.call((real,))), Err(FaultKind::Overflow));
    }
}

#[test]
fn a_fault_gives_its_file_line_and_operands() {
    let program = ia! {
        new a[3]: int;
        a[0] := 5;
        a[a[0]] := 1
    };
    let (fault, line) = (program.run().unwrap_err(), line!() - 2);
    assert_eq!((fault.file(), fault.line()), (file!(), line));
    let error: Box<dyn std::error::Error + Send + Sync> = fault.into();
    assert_eq!(
        error.to_string(),
        format!("{}:{line}:15: index out of range: index 5, length 3", file!())
    );
}

#[test]
fn lengths_widths_and_split_points_are_checked() {
    let allocate = ia! { fn(n: int) { new a[n]: int; skip } };
    for length in [-1, i64::MAX, 1 << 55] {
        assert_eq!(kind(allocate.call((length,))), Err(FaultKind::Length));
    }
    let chunks = scir! { fn(n: int) { new a[4]: int; par for (i, c) in a by n { c[0] := 1 } } };
    assert_eq!(
        [0, -1, i64::MAX].map(|n| kind(chunks.call((n,)))),
        [Err(FaultKind::Length), Err(FaultKind::Length), Ok(())]
    );
    let halves = scir! { fn(n: int) { new a[4]: int; split a at n into x, y { skip } } };
    assert_eq!(
        [-1, 0, 4, 5].map(|n| kind(halves.call((n,)))),
        [Err(FaultKind::Index), Ok(()), Ok(()), Err(FaultKind::Index)]
    );
}

#[test]
fn val_parameters_are_evaluated_left_to_right_in_recursion_too() {
    let program = pcf! {
        proc f(val a: int, val b: int, val again: bool) -> int { if again { f(1 / 0, 1 << 64, false) } else { 0 } }
        f(0, 0, true)
    };
    assert_eq!(kind(program.run()), Err(FaultKind::Division));
}

#[test]
fn a_fault_lists_the_calls_that_led_to_it() {
    let first = line!() + 2;
    let program = scir! {
        proc check(val n: int) -> string { assert(n < 2); "ok" }
        proc both(val n: int) { new a: string; new b: string;
            a := check(0) || b := check(1) + check(n) + string(1 / n) }
        fn(val n: int) { let m = record { run = both }; m.run(n) }
    };
    let fault = program.call((2,)).unwrap_err();
    assert_eq!((fault.kind(), fault.line(), fault.column()), (FaultKind::Assertion, first, 44));
    assert!(fault.calls().eq([("check", first + 2), ("m.run", first + 3)]), "{fault}");
    let text =
        format!("assertion failed: n < 2\n  in `check`, called at {}:{}\n", file!(), first + 2);
    assert!(fault.to_string().contains(&text), "{fault}");
    assert!(program.call((0,)).unwrap_err().calls().eq([("m.run", first + 3)]));
}

#[test]
fn a_deep_chain_of_calls_keeps_its_two_ends() {
    let program = pcf! {
        proc down(val n: int) -> int { if n == 0 { 1 / n } else { down(n - 1) } }
        proc start() -> int { down(10000) }
        start()
    };
    let fault = program.run().unwrap_err();
    assert!(fault.calls().map(|it| it.0).eq([["down"; 15].as_slice(), &["start"]].concat()));
    assert!(fault.to_string().contains("\n  … 9986 more\n"), "{fault}");
}

static_assertions::assert_impl_all!(program!(scir: int -> int): std::panic::UnwindSafe, std::panic::RefUnwindSafe);
