use idealized_algol::prelude::*;

// Source: Warren 2008, listing 7.
#[cfg(not(test))]
fn ill_typed_expression_1_in_pcf() {
    let _ = pcf! {
        not 0 //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_1_in_scir() {
    let _ = scir! {
        not 0 //~ type
    };
}

#[test]
fn ill_typed_expression_1_twin() {
    let twin = scir! {
        not true
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_2_in_pcf() {
    let _ = pcf! {
        succ(true) //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_2_in_scir() {
    let _ = scir! {
        succ(true) //~ type
    };
}

#[test]
fn ill_typed_expression_2_twin() {
    let twin = scir! {
        succ(0)
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_3_in_pcf() {
    let _ = pcf! {
        pred(true) //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_3_in_scir() {
    let _ = scir! {
        pred(true) //~ type
    };
}

#[test]
fn ill_typed_expression_3_twin() {
    let twin = scir! {
        pred(0)
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_4_in_pcf() {
    let _ = pcf! {
        0 == true //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_4_in_scir() {
    let _ = scir! {
        0 == true //~ type
    };
}

#[test]
fn ill_typed_expression_4_twin() {
    let twin = scir! {
        0 == 0
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_5_in_pcf() {
    let _ = pcf! {
        (true).0 //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_5_in_scir() {
    let _ = scir! {
        (true).0 //~ type
    };
}

#[test]
fn ill_typed_expression_5_twin() {
    let twin = scir! {
        (true, 0).0
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_6_in_pcf() {
    let _ = pcf! {
        (true)(true) //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_6_in_scir() {
    let _ = scir! {
        (true)(true) //~ type
    };
}

#[test]
fn ill_typed_expression_6_twin() {
    let twin = scir! {
        (fn(b: bool) { b })(true)
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_7_in_pcf() {
    let _ = pcf! {
        if 0 { true } else { true } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_7_in_scir() {
    let _ = scir! {
        if 0 { true } else { true } //~ type
    };
}

#[test]
fn ill_typed_expression_7_twin() {
    let twin = scir! {
        if false { true } else { true }
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_8_in_pcf() {
    let _ = pcf! {
        if true { true } else { 0 } //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_8_in_scir() {
    let _ = scir! {
        if true { true } else { 0 } //~ type
    };
}

#[test]
fn ill_typed_expression_8_twin() {
    let twin = scir! {
        if true { true } else { false }
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_9_in_pcf() {
    let _ = pcf! {
        (fn(x: int) { not x })(0) //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_9_in_scir() {
    let _ = scir! {
        (fn(x: int) { not x })(0) //~ type
    };
}

#[test]
fn ill_typed_expression_9_twin() {
    let twin = scir! {
        (fn(x: int) { -x })(0)
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_10_in_pcf() {
    let _ = pcf! {
        (fn(x: int) { true })(true) //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_10_in_scir() {
    let _ = scir! {
        (fn(x: int) { true })(true) //~ type
    };
}

#[test]
fn ill_typed_expression_10_twin() {
    let twin = scir! {
        (fn(x: int) { true })(0)
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_11_in_pcf() {
    let _ = pcf! {
        rec(true) //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_11_in_scir() {
    let _ = scir! {
        rec(true) //~ type
    };
}

#[test]
fn ill_typed_expression_11_twin() {
    let twin = pcf! {
        rec(fn(x: bool) { true })
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn ill_typed_expression_12_in_pcf() {
    let _ = pcf! {
        rec(fn(x: int) { true }) //~ type
    };
}

#[cfg(not(test))]
fn ill_typed_expression_12_in_scir() {
    let _ = scir! {
        rec(fn(x: int) { true }) //~ type
    };
}

#[test]
fn ill_typed_expression_12_twin() {
    let twin = pcf! {
        rec(fn(x: int) { 0 })
    };
    assert!(twin.run().is_ok());
}

// Source: Warren 2008, listings 8 and 9.
#[cfg(not(test))]
fn rec_needs_promotion_under_interference_control_in_sci() {
    let _ = sci! {
        rec(fn(x: bool) { true }) //~ type
    };
}

#[cfg(not(test))]
fn rec_needs_promotion_under_interference_control_in_scir() {
    let _ = scir! {
        rec(fn(x: bool) { true }) //~ type
    };
}

#[test]
fn rec_needs_promotion_under_interference_control_twin() {
    let twin = ia! {
        rec(fn(x: bool) { true })
    };
    assert!(twin.run().is_ok());
}

// Source: Warren 2008, sections 3.1.2, 3.5 and 5.5.2.
#[cfg(not(test))]
fn free_identifier_in_dead_code_in_pcf() {
    let _ = pcf! {
        (0, x).0 //~ unbound x
    };
}

#[cfg(not(test))]
fn free_identifier_in_dead_code_in_ia() {
    let _ = ia! {
        (0, x).0 //~ unbound x
    };
}

#[cfg(not(test))]
fn free_identifier_in_dead_code_in_sci() {
    let _ = sci! {
        (0, x).0 //~ unbound x
    };
}

#[cfg(not(test))]
fn free_identifier_in_dead_code_in_scir() {
    let _ = scir! {
        (0, x).0 //~ unbound x
    };
}

#[test]
fn free_identifier_in_dead_code_twin() {
    let twin = scir! {
        (0, 1).0
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn one_identifier_at_two_types_in_pcf() {
    let _ = pcf! {
        (fn(x: int) { (0, (succ(x), x(0))).0 })(0) //~ type
    };
}

#[cfg(not(test))]
fn one_identifier_at_two_types_in_scir() {
    let _ = scir! {
        (fn(x: int) { (0, (succ(x), x(0))).0 })(0) //~ type
    };
}

#[test]
fn one_identifier_at_two_types_twin() {
    let twin = scir! {
        (fn(x: int) { (0, (succ(x), x)).0 })(0)
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn addition_by_promoted_recursion_in_ia() {
    let _ = ia! {
        rec(promote(fn(g: int -> int -> int, x: int, y: int) { if y == 0 { x } else { g(succ(x), pred(y)) } }))(succ(0), succ(0)) //~ dialect
    };
}

#[test]
fn addition_by_promoted_recursion_twin() {
    let twin = scir! {
        rec(promote(fn(g: int -> int -> int, x: int, y: int) { if y == 0 { x } else { g(succ(x), pred(y)) } }))(succ(0), succ(0))
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn main() {}
