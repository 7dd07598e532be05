use idealized_algol::prelude::*;

#[cfg(not(test))]
fn continuation_as_its_own_result() {
    let _ = ma! { letcc k: int { k } }; //~ mismatched types
}

#[test]
fn continuation_as_its_own_result_twin() {
    assert_eq!(ma! { letcc k: int { throw(k, 3) } }.run(), Ok(3));
}

#[cfg(not(test))]
fn continuation_inside_a_result() {
    let _ = ma! { (letcc k: int -> int { fn(x: int) { x } })(1) }; //~ data
}

#[test]
fn continuation_inside_a_result_twin() {
    assert_eq!(ma! { letcc k: int { (fn(x: int) { throw::<int>(k, x) })(1) } }.run(), Ok(1));
}

#[cfg(not(test))]
fn continuation_in_an_assignable() {
    let _ = ma! { letcc k: int { dcl a := k; ret 1 } }; //~ not mobile
}

#[test]
fn continuation_in_an_assignable_twin() {
    assert_eq!(ma! { letcc k: int { val a = k; ret throw(a, 1) } }.run(), Ok(1));
}

#[cfg(not(test))]
fn continuation_in_an_exception() {
    let _ = ma! { letcc k: int { raise(mk(class::<cont int>(), k)) } }; //~ data
}

#[test]
fn continuation_in_an_exception_twin() {
    assert_eq!(ma! { letcc k: int { try { raise(mk(class::<int>(), 0)) } catch { throw(k, 2) } } }.run(), Ok(2));
}

#[cfg(not(test))]
fn throw_of_another_type() {
    let _ = ma! { letcc k: int { throw(k, true) } }; //~ mismatched types
}

#[test]
fn throw_of_another_type_twin() {
    assert_eq!(ma! { letcc k: int { throw(k, 1) } }.run(), Ok(1));
}

#[cfg(not(test))]
fn throw_to_a_function() {
    let _ = ma! { val k = fn(x: int) { x }; throw::<int>(k, 1) }; //~ expected `cont<etc>`
}

#[test]
fn throw_to_a_function_twin() {
    assert_eq!(ma! { val k = fn(x: int) { x }; k(1) }.run(), Ok(1));
}

#[cfg(not(test))]
fn raise_of_a_bare_value() {
    let _ = ma! { try { raise(5) } catch { 0 } }; //~ expected `clsfd`
}

#[test]
fn raise_of_a_bare_value_twin() {
    assert_eq!(ma! { try { raise(mk(class::<int>(), 5)) } catch { 0 } }.run(), Ok(0));
}

#[cfg(not(test))]
fn raise_without_parentheses() {
    let _ = ma! { val e = mk(class::<int>(), 5); try { raise e } catch { 0 } }; //~ write `raise(E)`
}

#[test]
fn raise_without_parentheses_twin() {
    assert_eq!(ma! { val e = mk(class::<int>(), 5); try { raise(e) } catch { 0 } }.run(), Ok(0));
}

#[cfg(not(test))]
fn handler_of_another_type() {
    let _ = ma! { try { 1 } catch { true } }; //~ bool
}

#[test]
fn handler_of_another_type_twin() {
    assert_eq!(ma! { try { 1 } catch { 2 } }.run(), Ok(1));
}

#[cfg(not(test))]
fn value_of_another_class() {
    let _ = ma! { val c = class::<int>(); val v = mk(c, "one"); 1 }; //~ mismatched types
}

#[test]
fn value_of_another_class_twin() {
    assert_eq!(ma! { val c = class::<string>(); val v = mk(c, "one"); 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn class_at_a_supertype() {
    let _ = ma! { val c = class::<union {a}>() as class union {a, b}; 1 }; //~ mismatched types
}

#[test]
fn class_at_a_supertype_twin() {
    assert_eq!(ma! { val c = class::<union {a, b}>() as class union {a, b}; 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn class_without_its_type() {
    let _ = ma! { val c = class(); 1 }; //~ write the type
}

#[test]
fn class_without_its_type_twin() {
    assert_eq!(ma! { val c = class::<()>(); 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn class_made_dynamic() {
    let _ = ma! { val d = dynamic(class::<int>()); 1 }; //~ dynamic
}

#[test]
fn class_made_dynamic_twin() {
    assert_eq!(ma! { val d = mk(class::<class int>(), class::<int>()); 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn fluid_of_functions() {
    let _ = ma! { val a = fluid::<int -> int>(); 1 }; //~ data
}

#[test]
fn fluid_of_functions_twin() {
    assert_eq!(ma! { val a = fluid::<int>(); 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn get_of_a_class() {
    let _ = ma! { val a = class::<int>(); get(a) }; //~ expected `fluid<etc>`
}

#[test]
fn get_of_a_class_twin() {
    assert_eq!(ma! { val a = fluid::<int>(); put(a, 4, get(a)) }.run(), Ok(4));
}

#[cfg(not(test))]
fn command_in_a_tab() {
    let _ = ma! { dcl a := 0; ret len(tab i in 3 { a := i }) }; //~ command
}

#[test]
fn command_in_a_tab_twin() {
    assert_eq!(ma! { dcl a := 0; n <- @a; ret len(tab i in 3 { n + i }) }.run(), Ok(3));
}

#[cfg(not(test))]
fn tab_of_functions() {
    let _ = ma! { len(tab i in 3 { fn(x: int) { x + i } }) }; //~ not mobile
}

#[test]
fn tab_of_functions_twin() {
    assert_eq!(ma! { len(tab i in 3 { (fn(x: int) { x + i })(1) }) }.run(), Ok(3));
}

#[cfg(not(test))]
fn map_over_a_number() {
    let _ = ma! { len(map x in 3 { x }) }; //~ expected `seq<etc>`
}

#[test]
fn map_over_a_number_twin() {
    assert_eq!(ma! { len(map x in seq![3] { x }) }.run(), Ok(1));
}

#[cfg(not(test))]
fn record_with_a_reference() {
    let _ = ma! { dcl a := 0; val r = record { at = &a }; ret 1 }; //~ not mobile
}

#[test]
fn record_with_a_reference_twin() {
    assert_eq!(ma! { dcl a := 0; n <- @a; val r = record { at = n }; ret 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn recursive_type_widened_under_a_class() {
    let _ = ma! { val n = ('end as rec L union {end, a: class L}) as rec L union {end, a: class L, b}; 1 }; //~ mismatched types
}

#[test]
fn recursive_type_widened_under_a_class_twin() {
    assert_eq!(ma! { val n = ('end as rec L union {end, a: class L}) as rec M union {end, a: class M}; 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn main() {}
