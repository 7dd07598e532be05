use idealized_algol::prelude::*;

#[cfg(not(test))]
fn two_independent_clashes() {
    let _ = scir! {
        new x: int; new y: int;
        x := 1 || y := x; //~ interference x @ |
        y := 1 || y := 2 //~ interference y @ |
    };
}

#[test]
fn two_independent_clashes_twin() {
    let twin = scir! {
        new x: int; new y: int;
        x := 1 || y := 0;
        y := 1 || x := 2
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn two_clashes_of_one_identifier() {
    let _ = scir! {
        new x: int; new y: int;
        x := 1 || y := x; //~ interference x
        x := 2 || y := x //~ interference x
    };
}

#[test]
fn two_clashes_of_one_identifier_twin() {
    let twin = scir! {
        new x: int; new y: int;
        x := 1 || y := 0;
        x := 2 || y := 0
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn three_branches_are_one_mistake() {
    let _ = scir! {
        new x: int; x := 1 || x := 2 || x := 3 //~ interference x
    };
}

#[test]
fn three_branches_are_one_mistake_twin() {
    let twin = scir! {
        new x: int; x := 1 ; x := 2 ; x := 3
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn the_forgiven_clash_is_not_blamed() {
    let _ = scir! {
        new x: int; new y: int;
        y := (1, x := 1 || x := 2).0;
        x := 3 || y := x //~ interference x
    };
}

#[test]
fn the_forgiven_clash_is_not_blamed_twin() {
    let twin = scir! {
        new x: int; new y: int;
        y := (1, x := 1 || x := 2).0;
        x := 3 || y := 4
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn sci_says_what_scir_allows() {
    let _ = sci! {
        new x: int; new y: int; new z: int; x := z || y := z //~ interference z
    };
}

#[test]
fn sci_says_what_scir_allows_twin() {
    let twin = scir! {
        new x: int; new y: int; new z: int; x := z || y := z
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn sci_has_no_passive_use() {
    let _ = sci! {
        val n = 2; do r: int { r := n } //~ passivity n @ do
    };
}

#[test]
fn sci_has_no_passive_use_twin() {
    let twin = scir! {
        val n = 2; do r: int { r := n }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn non_ascii_and_raw_names() {
    let _ = scir! {
        new größe: int; new r#type: int;
        größe := 1 || r#type := größe //~ interference größe
    };
}

#[test]
fn non_ascii_and_raw_names_twin() {
    let twin = scir! {
        new größe: int; new r#type: int;
        größe := 1 || r#type := 2
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn two_type_errors() {
    let _ = scir! {
        new x: int;
        x := 1.5; //~ expected `int`, found `real` @ 1.5
        while x + 1 { skip } //~ expected `bool`, found `int` @ x + 1
    };
}

#[test]
fn two_type_errors_twin() {
    let twin = scir! {
        new x: int;
        x := 1;
        while x < 1 { skip }
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn procedure_of_the_wrong_type() {
    let _ = scir! {
        let twice = fn(f: int -> int) { f(f(1)) };
        twice(sqrt) //~ expected `fn(int) -> int`, found `fn(real) -> real` @ sqrt
    };
}

#[test]
fn procedure_of_the_wrong_type_twin() {
    let twin = scir! {
        let twice = fn(f: int -> int) { f(f(1)) };
        twice(succ)
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn long_types_in_a_phrase_over_several_lines() {
    let _ = scir! {
        proc twice(f: view real -> array real -> comm, n: int) { skip }
        twice(fn(a: view real, b: array int) { skip }, //~ found `fn(view<real>, array_of<int>) -> comm`
              1.5 + //~ expected `int`, found `real`
              2.5 +
              3.5)
    };
}

#[test]
fn long_types_in_a_phrase_over_several_lines_twin() {
    let twin = scir! {
        proc twice(f: view real -> array real -> comm, n: int) { skip }
        twice(fn(a: view real, b: array real) { skip },
              1 +
              2 +
              3)
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn arithmetic_on_booleans() {
    let _ = scir! {
        true + 1 //~ does not apply to `bool` @ true
    };
}

#[test]
fn arithmetic_on_booleans_twin() {
    let twin = scir! {
        1 + 1
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn variable_of_commands() {
    let _ = scir! {
        new c: comm; skip //~ expected data
    };
}

#[test]
fn variable_of_commands_twin() {
    let twin = scir! {
        new c: int; skip
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn parameter_of_an_ill_formed_type() {
    let _ = scir! {
        let f = fn(c: var comm) { skip }; skip //~ `var<comm>` is not a type
    };
}

#[test]
fn parameter_of_an_ill_formed_type_twin() {
    let twin = scir! {
        let f = fn(c: comm) { skip }; skip
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn val_of_a_command() {
    let _ = scir! {
        val c = skip; c; c //~ expected a value
    };
}

#[test]
fn val_of_a_command_twin() {
    let twin = scir! {
        let c = skip; c; c
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn if_without_else_is_a_command() {
    let _ = scir! {
        if true { 1 } //~ expected `comm`, found `int`
    };
}

#[test]
fn if_without_else_is_a_command_twin() {
    let twin = scir! {
        if true { 1 } else { 2 }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn result_of_the_wrong_type() {
    let _ = scir! {
        proc f(val n: int) -> bool { if n == 0 { 1 } else { 2 } } f(0) //~ expected `bool`, found `int`
    };
}

#[test]
fn result_of_the_wrong_type_twin() {
    let twin = scir! {
        proc f(val n: int) -> int { if n == 0 { 1 } else { 2 } } f(0)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn val_parameter_around_an_array() {
    let _ = scir! {
        let f = fn(val n: int, a: array int) { a }; skip //~ cannot be
    };
}

#[test]
fn val_parameter_around_an_array_twin() {
    let twin = scir! {
        let f = fn(n: int, a: array int) { a }; skip
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn unknown_type() {
    let _ = scir! {
        new x: Colour; skip //~ cannot find type
    };
}

#[test]
fn unknown_type_twin() {
    let twin = scir! {
        new x: int; skip
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn main() {}
