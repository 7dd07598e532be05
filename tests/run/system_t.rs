//! Gödel's T.

use idealized_algol::prelude::*;

#[test]
fn the_recursor_runs_only_the_stages_that_are_used() {
    let predecessor = system_t! { fn(n: nat) { rec n -> nat { 0 => 0, succ(x) with _ => x } } };
    assert_eq!([0, 7, u64::MAX].map(|n| predecessor.call((n,))), [Ok(0), Ok(6), Ok(u64::MAX - 1)]);
    assert_eq!(predecessor.measure((1000,)).unwrap().1.work(), 1);
}

#[test]
fn the_recursor_gives_pairs_and_records() {
    let fibonacci = system_t! {
        fn(n: nat) { (rec n -> (nat, nat) { 0 => (0, 1), succ(_) with y => { val p = y; (p.1, p.0 + p.1) } }).0 }
    };
    assert_eq!(fibonacci.call((90,)), Ok(2_880_067_194_370_816_120));
    let names = system_t! {
        (rec 3 -> {text: string} { 0 => record { text = "z", more = 1 / 0 }, succ(x) with y => record { text = string(x) + y.text } }).text
    };
    assert_eq!(names.run(), Ok("210z".into()));
}

#[test]
fn what_is_too_large_is_a_fault() {
    let count = system_t! { fn(n: nat) { rec n -> nat { 0 => 0, succ(_) with y => succ(y) } } };
    assert_eq!(count.call((100_000,)), Ok(100_000));
    let endless = idealized_algol::with_stack_limit(1 << 20, || count.call((u64::MAX,)));
    assert_eq!(endless.unwrap_err().kind(), FaultKind::Depth);
    assert_eq!(
        system_t! { succ(18446744073709551615) }.run().unwrap_err().kind(),
        FaultKind::Overflow
    );
}

#[test]
fn a_phrase_goes_into_a_dialect_with_threads() {
    let square: program!(system_t: u64 -> u64) =
        system_t! { fn(val n: nat) { rec n -> nat { 0 => 0, succ(_) with y => y + n } } }.boxed();
    let mut squares = [0_u64; 4];
    scir! { fn(a: array u64) { par for (i, x) in a { x := #square(u64(i)) } } }
        .call((&mut squares,))
        .unwrap();
    assert_eq!(squares, [0, 1, 4, 9]);
}

#[test]
fn explain_prints_the_recursor() {
    let program = system_t! { fn(n: nat) { rec n -> nat { 0 => n, succ(x) with y => succ(y) } } };
    assert_eq!(
        program.explain().source(),
        "fn(n: u64) { rec n -> u64 { 0 => n, succ(x) with y => succ(y) } }"
    );
}
