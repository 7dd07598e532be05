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
