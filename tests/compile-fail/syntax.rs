use idealized_algol::prelude::*;

#[cfg(not(test))]
fn equals_sign_for_assignment() {
    let _ = scir! {
        new x: int; x = 1 //~ assignment is `:=` @ =
    };
}

#[test]
fn equals_sign_for_assignment_twin() {
    let twin = scir! {
        new x: int; x := 1
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn compound_assignment() {
    let _ = scir! {
        new x: int; x ~= 1 //~ found `~` @ ~
    };
}

#[test]
fn compound_assignment_twin() {
    let twin = scir! {
        new x: int; x += 1
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn double_ampersand_for_and() {
    let _ = scir! {
        true && false //~ write `and` @ &
    };
}

#[test]
fn double_ampersand_for_and_twin() {
    let twin = scir! {
        true and false
    };
    assert_eq!(twin.run(), Ok(false));
}

#[cfg(not(test))]
fn exclamation_mark_for_not() {
    let _ = scir! {
        !true //~ write `not` @ !
    };
}

#[test]
fn exclamation_mark_for_not_twin() {
    let twin = scir! {
        not true
    };
    assert_eq!(twin.run(), Ok(false));
}

#[cfg(not(test))]
fn parallel_bars_between_comparisons() {
    let _ = scir! {
        1 < 2 || 2 < 1 //~ write `or` @ |
    };
}

#[test]
fn parallel_bars_between_comparisons_twin() {
    let twin = scir! {
        1 < 2 or 2 < 1
    };
    assert_eq!(twin.run(), Ok(true));
}

#[cfg(not(test))]
fn parallel_bars_in_a_condition() {
    let _ = pcf! {
        val p = true; if p || p { 1 } else { 2 } //~ write `or` @ |
    };
}

#[test]
fn parallel_bars_in_a_condition_twin() {
    let twin = pcf! {
        val p = true; if p or p { 1 } else { 2 }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn parallel_bars_between_boolean_names() {
    let _ = scir! {
        val p = true; val q = false; p || q //~ expected `comm`, found `bool` @ p
    };
}

#[test]
fn parallel_bars_between_boolean_names_twin() {
    let twin = scir! {
        val p = true; val q = false; p or q
    };
    assert_eq!(twin.run(), Ok(true));
}

#[cfg(not(test))]
fn let_mut_for_new() {
    let _ = scir! {
        let mut x = 1; x := 2 //~ `new x: int @ mut
    };
}

#[test]
fn let_mut_for_new_twin() {
    let twin = scir! {
        new x: int = 1; x := 2
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn rust_type_for_int() {
    let _ = scir! {
        new x: i128; x := 2 //~ write `int` @ i128
    };
}

#[test]
fn rust_type_for_int_twin() {
    let twin = scir! {
        new x: int; x := 2
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn begin_and_end_for_braces() {
    let _ = scir! {
        begin new x: int; x := 1; x := 2 end //~ not `begin … end` @ begin
    };
}

#[test]
fn begin_and_end_for_braces_twin() {
    let twin = scir! {
        { new x: int; x := 1; x := 2 }
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn missing_semicolon() {
    let _ = scir! {
        new x: int;
        x := 1
        x := 2 //~ a `;` is missing @ x
    };
}

#[test]
fn missing_semicolon_twin() {
    let twin = scir! {
        new x: int;
        x := 1;
        x := 2
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn literal_out_of_range() {
    let _ = scir! {
        9223372036854775808 //~ out of range for `int`
    };
}

#[test]
fn literal_out_of_range_twin() {
    let twin = scir! {
        -9223372036854775808
    };
    assert_eq!(twin.run(), Ok(i64::MIN));
}

#[cfg(not(test))]
fn reserved_word_as_a_name() {
    let _ = scir! {
        val par = 1; 2 //~ reserved @ par
    };
}

#[test]
fn reserved_word_as_a_name_twin() {
    let twin = scir! {
        val r#par = 1; 2
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn chained_comparison() {
    let _ = scir! {
        1 < 2 < 3 //~ do not chain
    };
}

#[test]
fn chained_comparison_twin() {
    let twin = scir! {
        1 < 2 and 2 < 3
    };
    assert_eq!(twin.run(), Ok(true));
}

#[cfg(not(test))]
fn triple() {
    let _ = scir! {
        (1, 2, 3).0 //~ exactly two parts
    };
}

#[test]
fn triple_twin() {
    let twin = scir! {
        (1, (2, 3)).0
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn two_syntax_errors() {
    let _ = scir! {
        new x: int;
        x = 1; //~ assignment is
        x := !x //~ write `not`
    };
}

#[test]
fn two_syntax_errors_twin() {
    let twin = scir! {
        new x: int;
        x := 1;
        x := -x
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn unbound_name_used_twice() {
    let _ = scir! {
        new x: int; x := y + y //~ unbound y @ y
    };
}

#[test]
fn unbound_name_used_twice_twin() {
    let twin = scir! {
        new x: int; x := x + x
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn unbound_name_and_a_type_error() {
    let _ = scir! {
        new x: int;
        x := y; //~ unbound y
        x := true //~ expected `int`, found `bool` @ true
    };
}

#[test]
fn unbound_name_and_a_type_error_twin() {
    let twin = scir! {
        new x: int;
        x := 1;
        x := 2
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn parallel_in_ia_names_its_dialects() {
    let _ = ia! {
        new x: int; new y: int; x := 1 || y := 2 //~ `sci!` and `scir!` have it @ |
    };
}

#[test]
fn parallel_in_ia_names_its_dialects_twin() {
    let twin = sci! {
        new x: int; new y: int; x := 1 || y := 2
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn state_in_ma() {
    let _ = ma! {
        new x: int; x := 1 //~ not in the dialect `ma!` @ new
    };
}

#[test]
fn state_in_ma_twin() {
    let twin = ia! {
        new x: int; x := 1
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn exit_outside_a_loop() {
    let _ = ia! {
        exit //~ unbound exit
    };
}

#[test]
fn exit_outside_a_loop_twin() {
    let twin = ia! {
        loop { exit }
    };
    assert_eq!(twin.run(), Ok(()));
}

// Rust's own errors show that the splices are still there, in the broken statement and after it.
#[cfg(not(test))]
fn splices_outlive_a_syntax_error() {
    let _ = scir! {
        proc f(x int, y: #(Vec<i64>)) -> int { //~ expected `:` @ int
            #(1_i64.inside()) //~ no method named `inside`
        }
        proc g() -> int { f(1, seq![2]) }
        g() + #(1_i64.after()) //~ no method named `after`
    };
}

#[test]
fn splices_outlive_a_syntax_error_twin() {
    let twin = scir! {
        proc f(x: int, y: #(Vec<i64>)) -> int { #(1_i64.abs()) }
        proc g() -> int { f(1, seq![2]) }
        g() + #(1_i64.abs())
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn main() {}
