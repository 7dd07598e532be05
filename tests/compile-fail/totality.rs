use idealized_algol::prelude::*;
use idealized_algol::rules;

#[cfg(not(test))]
fn procedure_that_calls_itself() {
    let _ = system_t! { proc f(n: nat) -> nat { f(n) } f(0) }; //~ general recursion
}

#[test]
fn procedure_that_calls_itself_twin() {
    assert_eq!(system_t! { proc f(n: nat) -> nat { succ(n) } f(0) }.run(), Ok(1));
}

#[cfg(not(test))]
fn fixed_point() {
    let _ = system_t! { rec(fn(n: nat) { n }) }; //~ no general recursion
}

#[test]
fn fixed_point_twin() {
    assert_eq!(system_t! { rec 2 -> nat { 0 => 1, succ(_) with n => n } }.run(), Ok(1));
}

#[cfg(not(test))]
fn splice_that_may_not_end() {
    let _ = system_t! { #(pcf! { 1 }) }; //~ cannot be spliced
}

#[test]
fn splice_that_may_not_end_twin() {
    assert_eq!(pcf! { #(system_t! { 1 }) }.run(), Ok(1));
}

#[cfg(not(test))]
fn recursor_on_an_int() {
    let _ = system_t! { val n = 2; rec n -> nat { 0 => 1, succ(_) with y => y } }; //~ mismatched types
}

#[test]
fn recursor_on_an_int_twin() {
    assert_eq!(system_t! { val n: nat = 2; rec n -> nat { 0 => 1, succ(_) with y => y } }.run(), Ok(1));
}

#[cfg(not(test))]
fn step_of_another_type() {
    let _ = system_t! { rec 2 -> nat { 0 => 1, succ(x) with y => x < y } }; //~ mismatched types
}

#[test]
fn step_of_another_type_twin() {
    assert_eq!(system_t! { rec 2 -> nat { 0 => 1, succ(x) with y => x + y } }.run(), Ok(2));
}

#[cfg(not(test))]
fn polymorphism() {
    let _ = system_t! { proc id<A>(x: A) -> A { x } id(1) }; //~ not in the dialect `system_t!`
}

#[test]
fn polymorphism_twin() {
    assert_eq!(system_t! { proc id(x: nat) -> nat { x } id(1) }.run(), Ok(1));
}

#[cfg(not(test))]
fn fixed_point_by_hand() {
    let _ = rules::rec(system_t! { fn(n: int) { 1 } }, rules::here()); //~ general recursion
}

#[test]
fn fixed_point_by_hand_twin() {
    assert_eq!(rules::rec(pcf! { fn(n: int) { 1 } }, rules::here()).run(), Ok(1));
}

#[cfg(not(test))]
fn main() {}
