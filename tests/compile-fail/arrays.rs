use idealized_algol::prelude::*;

#[cfg(not(test))]
fn split_body_uses_the_whole_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new a[4]: int;
            split a at 2 into lo, hi { lo[0] := 1 || out := a[0] } //~ interference a
        }
    };
}

#[test]
fn split_body_uses_the_whole_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new a[4]: int;
            split a at 2 into lo, hi { lo[0] := 1 || out := hi[0] }
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn array_elements_are_one_identifier_in_scir() {
    let _ = scir! {
        fn(out: acc int) { new a[2]: int; a[0] := 1 || a[1] := 2 } //~ interference a
    };
}

#[test]
fn array_elements_are_one_identifier_twin() {
    let twin = scir! {
        fn(out: acc int) { new a[2]: int; a[0] := 1 ; a[1] := 2 }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn view_is_read_only_in_scir() {
    let _ = scir! {
        fn(out: acc int) { new a[2]: int; (fn(v: view int) { v[0] := 1 })(a) } //~ type
    };
}

#[test]
fn view_is_read_only_twin() {
    let twin = scir! {
        fn(out: acc int) { new a[2]: int; (fn(v: array int) { v[0] := 1 })(a) }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn view_beside_its_array_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new a[2]: int;
            (fn(w: array int, v: view int) { w[0] := v[1] })(a, a) //~ interference a
        }
    };
}

#[test]
fn view_beside_its_array_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new a[2]: int; new b[2]: int;
            (fn(w: array int, v: view int) { w[0] := v[1] })(a, b)
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

// Source: the access pattern and verdict of the DataRaceBench kernel named.
#[cfg(not(test))]
fn drb001_reads_the_next_element_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new a[16]: int;
            par for (i, x) in a { x := i };
            par for (i, x) in a { if i < 15 { x := a[i + 1] + 1 } } //~ interference a
        }
    };
}

#[test]
fn drb001_reads_the_next_element_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new a[16]: int;
            par for (i, x) in a { x := i };
            par for (i, x) in a { if i < 15 { x := x + 1 } }
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn drb021_shared_sum_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new a[16]: int;
            par for (i, x) in a { x := i };
            new s: int;
            par for (i, x) in a { s := s + x * x } //~ passivity s
        }
    };
}

#[test]
fn drb021_shared_sum_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new a[16]: int;
            par for (i, x) in a { x := i };
            new s: int;
            par for (i, x) in a { x := s + x * x }
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn drb080_scalar_by_reference_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new a[16]: int;
            par for (i, x) in a { x := i };
            new q: int;
            proc bump(v: var int) { v := v + 1 } par for (i, x) in a { bump(q) } //~ passivity q
        }
    };
}

#[test]
fn drb080_scalar_by_reference_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new a[16]: int;
            par for (i, x) in a { x := i };
            new q: int;
            proc bump(v: var int) { v := v + 1 } par for (i, x) in a { bump(x) }
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn main() {}
