use idealized_algol::prelude::*;

// Source: Jensen's device; the sum is the 100th harmonic number.
#[cfg(not(test))]
fn jensens_device_in_scir() {
    let _ = scir! {
        fn(out: acc real) {
            proc sum(i: var int, lo: int, hi: int, term: real, result: acc real) {
                new s: real;
                i := lo;
                while i <= hi { s := s + term; i := i + 1 }
                result := s
            }
            new n: int;
            sum(n, 1, 100, 1.0 / real(n), out) //~ interference n
        }
    };
}

#[test]
fn jensens_device_twin() {
    let twin = ia! {
        fn(out: acc real) {
            proc sum(i: var int, lo: int, hi: int, term: real, result: acc real) {
                new s: real;
                i := lo;
                while i <= hi { s := s + term; i := i + 1 }
                result := s
            }
            new n: int;
            sum(n, 1, 100, 1.0 / real(n), out)
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

// Source: the by-name swap that fails; traced from the copy rule.
#[cfg(not(test))]
fn swap_index_and_element_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            proc swap(p: var int, q: var int) { val t = p; p := q; q := t }
            new a[4]: int; new i: int = 1;
            a[1] := 3; a[3] := 17;
            swap(i, a[i]); //~ interference i
            out := i; out := a[1]; out := a[3]
        }
    };
}

#[test]
fn swap_index_and_element_twin() {
    let twin = ia! {
        fn(out: acc int) {
            proc swap(p: var int, q: var int) { val t = p; p := q; q := t }
            new a[4]: int; new i: int = 1;
            a[1] := 3; a[3] := 17;
            swap(i, a[i]);
            out := i; out := a[1]; out := a[3]
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn main() {}
