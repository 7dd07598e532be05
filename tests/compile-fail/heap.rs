use idealized_algol::prelude::*;

#[cfg(not(test))]
fn assignable_as_a_value() {
    let _ = fa! { dcl a := 1; ret a }; //~ expected an expression
}

#[test]
fn assignable_as_a_value_twin() {
    assert_eq!(fa! { dcl a := 1; @a }.run(), Ok(1));
}

#[cfg(not(test))]
fn expression_as_a_command() {
    let _ = fa! { x <- 1; ret x }; //~ expected a command
}

#[test]
fn expression_as_a_command_twin() {
    assert_eq!(fa! { x <- ret 1; ret x }.run(), Ok(1));
}

#[cfg(not(test))]
fn command_as_an_expression() {
    let _ = fa! { dcl a := 1; ret 1 + @a }; //~ mismatched types
}

#[test]
fn command_as_an_expression_twin() {
    assert_eq!(fa! { dcl a := 1; ret 1 + benign { @a } }.run(), Ok(2));
}

#[cfg(not(test))]
fn reference_to_a_subtype() {
    let _ = fa! { dcl a := 'x; val r = &a as ref union {x, y}; ret 1 }; //~ mismatched types
}

#[test]
fn reference_to_a_subtype_twin() {
    assert_eq!(fa! { dcl a := 'x as union {x, y}; val r = &a as ref union {x, y}; ret 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn recursive_type_widened_under_a_reference() {
    let _ = fa! { val n = ('end as rec L union {end, a: ref L}) as rec L union {end, a: ref L, b}; 1 }; //~ mismatched types
}

#[test]
fn recursive_type_widened_under_a_reference_twin() {
    assert_eq!(fa! { val n = ('end as rec L union {end, a: susp L}) as rec L union {end, a: susp L, b}; 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn recursive_type_widened_in_a_parameter() {
    let _ = fa! { val n = ('end as rec L union {end, f: L -> int}) as rec L union {end, f: L -> int, b}; 1 }; //~ mismatched types
}

#[test]
fn recursive_type_widened_in_a_parameter_twin() {
    assert_eq!(fa! { val n = ('end as rec L union {end, f: int -> L}) as rec L union {end, f: int -> L, b}; 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn closure_given_to_rust() {
    let _ = fa! { ret fn(x: int) { x } }.run(); //~ has no Rust value
}

#[test]
fn closure_given_to_rust_twin() {
    assert_eq!(fa! { ret (fn(x: int) { x })(1) }.run(), Ok(1));
}

#[cfg(not(test))]
fn closure_made_dynamic() {
    let _ = fa! { dynamic(seq![succ]) }; //~ cannot be made `dynamic`
}

#[test]
fn closure_made_dynamic_twin() {
    assert_eq!(fa! { val d = dynamic(seq![succ(0)]); 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn forcing_a_number() {
    let _ = fa! { force(1) }; //~ mismatched types
}

#[test]
fn forcing_a_number_twin() {
    assert_eq!(fa! { force(susp { 1 }) }.run(), Ok(1));
}

#[cfg(not(test))]
fn suspension_of_another_type() {
    let _ = fa! { susp x: int { true } }; //~ mismatched types
}

#[test]
fn suspension_of_another_type_twin() {
    assert_eq!(fa! { force(susp x: int { 1 }) }.run(), Ok(1));
}

#[cfg(not(test))]
fn stream_that_changes_its_state() {
    let _ = fa! { stream n = 0 { hd => n, tl => true } }; //~ mismatched types
}

#[test]
fn stream_that_changes_its_state_twin() {
    assert_eq!(fa! { hd(tl(stream n = 0 { hd => n, tl => 1 })) }.run(), Ok(1));
}

#[cfg(not(test))]
fn parallelism_beside_benign_effects() {
    let _ = fa! { par x = 1, y = 2; x + y }; //~ is not in the dialect
}

#[test]
fn parallelism_beside_benign_effects_twin() {
    assert_eq!(ma! { par x = 1, y = 2; x + y }.run(), Ok(3));
}

#[cfg(not(test))]
fn benign_effect_in_ma() {
    let _ = ma! { benign { ret 1 } }; //~ is not in the dialect
}

#[test]
fn benign_effect_in_ma_twin() {
    assert_eq!(fa! { benign { ret 1 } }.run(), Ok(1));
}

#[cfg(not(test))]
fn scoped_phrase_on_the_heap() {
    let _ = fa! { #(ma! { 1 }) }; //~ cannot be spliced
}

#[test]
fn scoped_phrase_on_the_heap_twin() {
    assert_eq!(fa! { #(fa! { 1 }) }.run(), Ok(1));
}

#[cfg(not(test))]
fn heap_phrase_in_parallel() {
    let _ = ma! { par x = #(fa! { force(susp { 1 }) }), y = 2; x + y }; //~ cannot be spliced
}

#[test]
fn heap_phrase_in_parallel_twin() {
    assert_eq!(ma! { par x = #(fa! { force(susp { 1 }) }.run().unwrap()), y = 2; x + y }.run(), Ok(3));
}

#[cfg(not(test))]
fn command_inside_a_result() {
    let _ = fa! { ret cmd { ret 1 } }.run(); //~ has no Rust value
}

#[test]
fn command_inside_a_result_twin() {
    assert_eq!(fa! { do cmd { ret 1 } }.run(), Ok(1));
}

#[cfg(not(test))]
fn command_inside_a_pair() {
    let _ = ma! { (cmd { ret 1 }, 2) }.run(); //~ has no Rust value
}

#[test]
fn command_inside_a_pair_twin() {
    assert_eq!(ma! { (cmd { ret 1 }, 2).0 }.run(), Ok(1));
}

#[cfg(not(test))]
fn recursive_type_widened_inside_an_invariant_one() {
    let _ = fa! { val n = 'end as rec A union {end, x: rec B union {a: A, f: B -> int}} as rec A union {end, x: rec B union {a: A, f: B -> int}, more}; 1 }; //~ mismatched types
}

#[test]
fn recursive_type_widened_inside_an_invariant_one_twin() {
    assert_eq!(fa! { val n = 'end as rec A union {end, x: rec B union {a: A, f: int -> B}} as rec A union {end, x: rec B union {a: A, f: int -> B}, more}; 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn type_variable_on_the_heap() {
    use idealized_algol::{dialect::Fa, label, rules::*, types::*};
    let _ = generalize(std::marker::PhantomData::<TypeVar<label!(A), Unbounded>>, constant::<Fa, _>(1)); //~ is not in the dialect
}

#[test]
fn type_variable_on_the_heap_twin() {
    assert_eq!(pcf! { (fn<A>(x: A) { x })::<int>(1) }.run(), Ok(1));
}

#[cfg(not(test))]
fn main() {}
