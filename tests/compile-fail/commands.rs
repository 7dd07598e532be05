use idealized_algol::prelude::*;

// Source: Warren 2008, section 4.7 and listing 13.
#[cfg(not(test))]
fn ill_typed_command_1_in_ia() {
    let _ = ia! {
        fn(out: acc int) { if true { skip } else { 0 } } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_command_1_in_scir() {
    let _ = scir! {
        fn(out: acc int) { if true { skip } else { 0 } } //~ type
    };
}

#[test]
fn ill_typed_command_1_twin() {
    let twin = scir! {
        fn(out: acc int) { if true { skip } else { out := 0 } }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn ill_typed_command_2_in_ia() {
    let _ = ia! {
        fn(out: acc int) { out := deref(true) } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_command_2_in_scir() {
    let _ = scir! {
        fn(out: acc int) { out := deref(true) } //~ type
    };
}

#[test]
fn ill_typed_command_2_twin() {
    let twin = scir! {
        fn(out: acc int) { new x: int; out := deref(x) }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn ill_typed_command_3_in_ia() {
    let _ = ia! {
        fn(out: acc int) { 0 := 0 } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_command_3_in_scir() {
    let _ = scir! {
        fn(out: acc int) { 0 := 0 } //~ type
    };
}

#[test]
fn ill_typed_command_3_twin() {
    let twin = scir! {
        fn(out: acc int) { out := 0 }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn ill_typed_command_4_in_ia() {
    let _ = ia! {
        fn(out: acc int) { new x: int; x := skip } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_command_4_in_scir() {
    let _ = scir! {
        fn(out: acc int) { new x: int; x := skip } //~ type
    };
}

#[test]
fn ill_typed_command_4_twin() {
    let twin = scir! {
        fn(out: acc int) { new x: int; x := 0 }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn ill_typed_command_5_in_ia() {
    let _ = ia! {
        fn(out: acc int) { true; skip } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_command_5_in_scir() {
    let _ = scir! {
        fn(out: acc int) { true; skip } //~ type
    };
}

#[test]
fn ill_typed_command_5_twin() {
    let twin = scir! {
        fn(out: acc int) { skip; skip }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn ill_typed_command_6_in_ia() {
    let _ = ia! {
        fn(out: acc int) { new x: bool; x := 0 } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_command_6_in_scir() {
    let _ = scir! {
        fn(out: acc int) { new x: bool; x := 0 } //~ type
    };
}

#[test]
fn ill_typed_command_6_twin() {
    let twin = scir! {
        fn(out: acc int) { new x: bool; x := false }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn ill_typed_command_7_in_ia() {
    let _ = ia! {
        fn(out: acc int) { new x: int; x := 0; x := true } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_command_7_in_scir() {
    let _ = scir! {
        fn(out: acc int) { new x: int; x := 0; x := true } //~ type
    };
}

#[test]
fn ill_typed_command_7_twin() {
    let twin = scir! {
        fn(out: acc int) { new x: int; x := 0; x := 1 }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn variable_used_after_its_block_in_ia() {
    let _ = ia! {
        fn(out: acc int) { { new x: int; x := 0 }; x := 0 } //~ unbound x
    };
}

#[cfg(not(test))]
fn variable_used_after_its_block_in_scir() {
    let _ = scir! {
        fn(out: acc int) { { new x: int; x := 0 }; x := 0 } //~ unbound x
    };
}

#[test]
fn variable_used_after_its_block_twin() {
    let twin = scir! {
        fn(out: acc int) { { new x: int; x := 0 }; out := 0 }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

// Source: Warren 2008, section 4.7.3 and listings 15 and 16.
#[cfg(not(test))]
fn increment_in_pcf() {
    let _ = pcf! {
        fn(out: acc int) { new x: int; x := 0; x := succ(deref(x)); out := x } //~ dialect
    };
}

#[test]
fn increment_twin() {
    let twin = scir! {
        fn(out: acc int) { new x: int; x := 0; x := succ(deref(x)); out := x }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn main() {}
