use idealized_algol::prelude::*;

#[derive(Clone, Default, Data)]
struct Point {
    x: i64,
    y: i64,
}

#[derive(Clone, Default, Data)]
enum Light {
    #[default]
    Red,
    Green,
}

#[cfg(not(test))]
fn compound_assignment_writes() {
    let _ = scir! {
        do x: int { new y: int; x += 1 || y := x } //~ interference x
    };
}

#[test]
fn compound_assignment_writes_twin() {
    let twin = scir! {
        do x: int { new y: int; x += 1; y := x }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn literal_out_of_range() {
    let _ = scir! {
        val b: u8 = 256; int(b) //~ out of range for the type `u8` @ 256
    };
}

#[test]
fn literal_out_of_range_twin() {
    let twin = scir! {
        val b: u8 = 255; int(b)
    };
    assert_eq!(twin.run(), Ok(255));
}

#[cfg(not(test))]
fn negative_literal_of_an_unsigned_type() {
    let _ = pcf! {
        int(#(1_u32) + -1) //~ out of range for the type `u32`
    };
}

#[test]
fn negative_literal_of_an_unsigned_type_twin() {
    let twin = pcf! {
        int(#(1_i32) + -1)
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn float_literal_out_of_range() {
    let _ = pcf! {
        int(1e39f32) //~ out of range for the type `f32`
    };
}

#[test]
fn float_literal_out_of_range_twin() {
    let twin = pcf! {
        int(1e9f32)
    };
    assert_eq!(twin.run(), Ok(1_000_000_000));
}

#[cfg(not(test))]
fn integer_types_do_not_mix() {
    let _ = scir! {
        int(1u8 + 1u16) //~ does not apply to `u8` and `u16`
    };
}

#[test]
fn integer_types_do_not_mix_twin() {
    let twin = scir! {
        int(u16(1u8) + 1u16)
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn integer_literal_is_no_float() {
    let _ = pcf! {
        int(2.5f32 * 2) //~ expected `f32`, found `int`
    };
}

#[test]
fn integer_literal_is_no_float_twin() {
    let twin = pcf! {
        int(2.5f32 * 2.0)
    };
    assert_eq!(twin.run(), Ok(5));
}

#[cfg(not(test))]
fn float_is_no_index() {
    let _ = ia! {
        new a[2]: int; a[1f32] //~ expected `int` or another integer type, found `f32`
    };
}

#[test]
fn float_is_no_index_twin() {
    let twin = ia! {
        new a[2]: int; a[1u8]
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn float_is_no_counter() {
    let _ = ia! {
        do n: int { for i in 0f32..2f32 { n += 1 } } //~ expected `int` or another integer type, found `f32`
    };
}

#[test]
fn float_is_no_counter_twin() {
    let twin = ia! {
        do n: int { for i in 0u8..2u8 { n += 1 } }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn function_of_floats() {
    let _ = pcf! {
        round(sin(0)) //~ does not apply to `i64`
    };
}

#[test]
fn function_of_floats_twin() {
    let twin = pcf! {
        round(sin(0.0))
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn char_is_no_float() {
    let _ = pcf! {
        int(real('a')) //~ does not apply to `char`
    };
}

#[test]
fn char_is_no_float_twin() {
    let twin = pcf! {
        int(real(int('a')))
    };
    assert_eq!(twin.run(), Ok(97));
}

#[cfg(not(test))]
fn block_expression_writes_outside() {
    let _ = scir! {
        do x: int { new y: int; y := { x := 1; 2 } } //~ passivity x
    };
}

#[test]
fn block_expression_writes_outside_twin() {
    let twin = scir! {
        do x: int { new y: int; x := { new t: int; t := y; 2 } }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn block_that_ends_in_a_splice_writes_outside() {
    let _ = ia! {
        do x: int { x := { x := 1; #(2) } } //~ passivity x
    };
}

#[test]
fn block_that_ends_in_a_splice_writes_outside_twin() {
    let twin = ia! {
        do x: int { x := 1; x := { skip; #(2) } }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn function_writes_its_parameter() {
    let _ = ia! {
        proc next(c: var int) -> int { c += 1; c } new c: int; next(c) //~ passivity c
    };
}

#[test]
fn function_writes_its_parameter_twin() {
    let twin = ia! {
        proc next(c: var int) -> int { new d: int = c; d += 1; d } new c: int; next(c)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn function_falls_off_its_end() {
    let _ = scir! {
        proc f(val n: int) -> int { if n > 0 { return 1 } } f(1) //~ expected `int`, found `comm`
    };
}

#[test]
fn function_falls_off_its_end_twin() {
    let twin = scir! {
        proc f(val n: int) -> int { if n > 0 { return 1 } 0 } f(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn function_leaves_its_last_loop() {
    let _ = scir! {
        proc f() -> int { loop { if true { return 1 } break } } f() //~ expected `int`, found `comm`
    };
}

#[test]
fn function_leaves_its_last_loop_twin() {
    let twin = scir! {
        proc f() -> int { loop { if true { return 1 } } } f()
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn return_of_a_procedure() {
    let _ = scir! {
        proc f() -> int -> int { return succ } f()(0) //~ cannot give
    };
}

#[test]
fn return_of_a_procedure_twin() {
    let twin = scir! {
        proc f() -> int -> int { succ } f()(0)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn return_out_of_an_expression() {
    let _ = scir! {
        proc f() -> int { 1 + do r: int { return 1 } } f() //~ passivity return
    };
}

#[test]
fn return_out_of_an_expression_twin() {
    let twin = scir! {
        proc f() -> int { return 1 + do r: int { r := 1 } } f()
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn break_out_of_a_parallel_round() {
    let _ = scir! {
        do x: int { new a[2]: int; while true { par for (i, y) in a { break } } } //~ passivity break
    };
}

#[test]
fn break_out_of_a_parallel_round_twin() {
    let twin = scir! {
        do x: int { new a[2]: int; par for (i, y) in a { while true { break } } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn break_in_both_branches() {
    let _ = scir! {
        do x: int { loop { break || break } } //~ interference break
    };
}

#[test]
fn break_in_both_branches_twin() {
    let twin = scir! {
        do x: int { loop { break || x := 1 } }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn break_outside_a_loop() {
    let _ = ia! {
        do x: int { break } //~ unbound break
    };
}

#[test]
fn break_outside_a_loop_twin() {
    let twin = ia! {
        do x: int { loop { break } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn fields_of_one_variable_interfere() {
    let _ = scir! {
        do r: int { new p: {a: int, b: int}; p.a := 1 || r := p.a } //~ interference p
    };
}

#[test]
fn fields_of_one_variable_interfere_twin() {
    let twin = scir! {
        do r: int { new p: {a: int, b: int}; p.a := 1; r := p.a }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn field_of_a_type_variable() {
    let _ = ia! {
        proc f<A: {x: int}>(p: var A) { p.x := 1 } 0 //~ expected a `var` or an `acc`
    };
}

#[test]
fn field_of_a_type_variable_twin() {
    let twin = ia! {
        proc f(p: var {x: int}) { p.x := 1 } 0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn element_of_a_type_variable() {
    let _ = ia! {
        proc f<A: seq {x: int}>(s: var A) { s[0].x := 1 } 0 //~ expected a `var` or an `acc`
    };
}

#[test]
fn element_of_a_type_variable_twin() {
    let twin = ia! {
        proc f<A: seq {x: int}>(s: var A) { assert(s[0].x == 1) } 0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn local_array_is_no_result() {
    let _ = ia! {
        proc f() -> view int { new a[2]: int; a } len(f()) //~ cannot give `view<int>`
    };
}

#[test]
fn local_array_is_no_result_twin() {
    let twin = ia! {
        proc f() -> seq int { new a[2]: int; seq(a) } len(f())
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn named_field_is_an_expression() {
    let _ = ia! {
        new p: {x: int}; let x = p.x; x := 1; p.x //~ expected a `var` or an `acc`
    };
}

#[test]
fn named_field_is_an_expression_twin() {
    let twin = ia! {
        new p: {x: int}; let q = p; q.x := 1; p.x
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn name_argument_still_interferes() {
    let _ = scir! {
        proc set(a: array int, x: int) { a[1] := 0; a[0] := x } do r: int { new a[2]: int; set(a, a[1]) } //~ interference a
    };
}

#[test]
fn name_argument_still_interferes_twin() {
    let twin = scir! {
        proc set(a: array int, val x: int) { a[1] := 0; a[0] := x } do r: int { new a[2]: int; set(a, a[1]) }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn length_of_a_sequence_clashes() {
    let _ = scir! {
        do n: int { new s: seq int; push(s, 1) || n := len(s) } //~ interference s
    };
}

#[test]
fn length_of_a_sequence_clashes_twin() {
    let twin = scir! {
        do n: int { new s[1]: int; s[0] := 1 || n := len(s) }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn length_clashes_in_sci() {
    let _ = sci! {
        do n: int { new a[1]: int; a[0] := 1 || n := len(a) } //~ interference a
    };
}

#[test]
fn length_clashes_in_sci_twin() {
    let twin = sci! {
        do n: int { new a[1]: int; val k = len(a); a[0] := 1 || n := k }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn sequence_is_no_view() {
    let _ = ia! {
        proc f(v: view int) -> int { v[0] } f(seq![1]) //~ expected `view<int>`, found `seq<int>`
    };
}

#[test]
fn sequence_is_no_view_twin() {
    let twin = ia! {
        proc f(v: seq int) -> int { v[0] } f(seq![1])
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn sequence_cannot_be_shared_out() {
    let _ = scir! {
        new s: seq int; par for (i, x) in s { x := 1 } 0 //~ expected an `array`
    };
}

#[test]
fn sequence_cannot_be_shared_out_twin() {
    let twin = scir! {
        new s[1]: int; par for (i, x) in s { x := 1 } 0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn constant_sequence_cannot_grow() {
    let _ = ia! {
        val s = seq![1]; push(s, 2); len(s) //~ expected `var<seq<int>>`
    };
}

#[test]
fn constant_sequence_cannot_grow_twin() {
    let twin = ia! {
        new s: seq int = seq![1]; push(s, 2); len(s)
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn empty_sequence_needs_a_type() {
    let _ = pcf! {
        len(seq![]) //~ no type of sequence is expected
    };
}

#[test]
fn empty_sequence_needs_a_type_twin() {
    let twin = pcf! {
        len(seq![] as seq int)
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn sequences_compare_only_if_their_elements_do() {
    let _ = pcf! {
        proc f(s: seq ()) -> bool { s == s } 0 //~ does not apply
    };
}

#[test]
fn sequences_compare_only_if_their_elements_do_twin() {
    let twin = pcf! {
        proc f(s: seq int) -> bool { s == s } 0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn procedures_that_call_each_other_write_outside() {
    let _ = scir! {
        do x: int { proc f() { g() } and proc g() { if x == 0 { x := 1; f() } } f() } //~ passivity x
    };
}

#[test]
fn procedures_that_call_each_other_write_outside_twin() {
    let twin = scir! {
        do x: int { proc f(y: var int) { g(y) } and proc g(y: var int) { if y == 0 { y := 1; f(y) } } f(x) }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn struct_lacks_the_field() {
    let _ = pcf! {
        #(Point::default()).z //~ expected a record with the field `z`
    };
}

#[test]
fn struct_lacks_the_field_twin() {
    let twin = pcf! {
        #(Point::default()).x
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn record_lacks_a_field_of_the_struct() {
    let _ = pcf! {
        (record { x = 1 } as Point).x //~ expected a record with the field
    };
}

#[test]
fn record_lacks_a_field_of_the_struct_twin() {
    let twin = pcf! {
        (record { x = 1, y = 2 } as Point).x
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn number_has_no_fields() {
    let _ = pcf! {
        #(1).x //~ expected a record or a union, found `i64`
    };
}

#[test]
fn number_has_no_fields_twin() {
    let twin = pcf! {
        #(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn case_misses_a_variant_of_the_enum() {
    let _ = pcf! {
        case #(Light::Red) { 'Red => 1 } //~ does not cover
    };
}

#[test]
fn case_misses_a_variant_of_the_enum_twin() {
    let twin = pcf! {
        case #(Light::Red) { 'Red => 1, 'Green => 2 }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn struct_has_no_operator() {
    let _ = pcf! {
        (#(Point::default()) + #(Point::default())).x //~ does not apply to `Point`
    };
}

#[test]
fn struct_has_no_operator_twin() {
    let twin = pcf! {
        #(Point::default()).x + #(Point::default()).x
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn variant_with_two_values() {
    #[derive(Clone, Data)]
    enum Line {
        From(i64, i64), //~ at most one value
    }
}

#[test]
fn variant_with_two_values_twin() {
    #[derive(Clone, Default, Data)]
    enum Line {
        #[default]
        Empty,
        From(Point),
    }
    let from = Line::From(Point { x: 1, y: 2 });
    assert_eq!(pcf! { case #from { 'From(p) => p.y, _ => 0 } }.run(), Ok(2));
}

#[cfg(not(test))]
fn way_out_of_a_command_cannot_be_raised() {
    use idealized_algol::{dialect::Scir, identifiers, rules::*, types::Exit};
    identifiers!(Scir; x: var int, k: Exit<comm>);
    let _ = raise(k, assign(x, constant(1))); //~ expected an `exception`
}

#[test]
fn way_out_of_a_command_cannot_be_raised_twin() {
    use idealized_algol::{dialect::Scir, identifiers, rules::*, types::Exit};
    identifiers!(Scir; x: var int, k: Exit<comm>);
    let block = escape(k, leave(k, assign(x, constant(1))), here());
    assert!(block.explain().judgement().starts_with("x: var int (active)"));
}

#[cfg(not(test))]
fn main() {}
