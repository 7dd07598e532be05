use idealized_algol::prelude::*;

#[cfg(not(test))]
fn returned_procedure_would_outlive_its_assignable() {
    let _ = ma! {
        dcl a := 0; ret proc(x: int) { a := x } //~ not mobile
    };
}

#[test]
fn returned_procedure_would_outlive_its_assignable_twin() {
    let twin = ma! {
        dcl a := 0; call (proc(x: int) { a := x })(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn stored_procedure_would_outlive_its_assignable() {
    let _ = ma! {
        dcl b := proc(x: int) { ret x }; //~ not mobile
        { dcl a := 0; b := proc(x: int) { a := x } };
        ret 0
    };
}

#[test]
fn stored_procedure_would_outlive_its_assignable_twin() {
    let twin = ma! {
        dcl b := 0;
        { dcl a := 0; x <- @a; b := x };
        ret 0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn reference_is_not_mobile() {
    let _ = ma! {
        dcl a := 0; ret &a //~ not mobile
    };
}

#[test]
fn reference_is_not_mobile_twin() {
    let twin = ma! {
        dcl a := 0; *&a
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn pair_with_a_command_is_not_mobile() {
    let _ = ma! {
        dcl a := 0; ret (1, cmd { @a }) //~ not mobile
    };
}

#[test]
fn pair_with_a_command_is_not_mobile_twin() {
    let twin = ma! {
        dcl a := 0; ret (1, true)
    };
    assert_eq!(twin.run(), Ok((1, true)));
}

#[cfg(not(test))]
fn assignable_is_not_a_variable() {
    let _ = ma! {
        dcl a := 1; ret a //~ expected an expression
    };
}

#[test]
fn assignable_is_not_a_variable_twin() {
    let twin = ma! {
        dcl a := 1; x <- @a; ret x
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn variable_is_not_an_assignable() {
    let _ = ma! {
        val a = 1; a := 2 //~ assignable
    };
}

#[test]
fn variable_is_not_an_assignable_twin() {
    let twin = ma! {
        dcl a := 1; a := 2
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn expression_cannot_read_the_store() {
    let _ = ma! {
        dcl a := 1; ret 1 + @a //~ found a command
    };
}

#[test]
fn expression_cannot_read_the_store_twin() {
    let twin = ma! {
        dcl a := 1; x <- @a; ret 1 + x
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn parallel_binding_cannot_run_commands() {
    let _ = ma! {
        dcl a := 1; par x = (a := 2), y = 3; ret y //~ expected an expression
    };
}

#[test]
fn parallel_binding_cannot_run_commands_twin() {
    let twin = ma! {
        dcl a := 1; par x = 2, y = 3; ret y
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn expression_is_not_a_command() {
    let _ = ma! {
        dcl a := 1; 2 //~ expected a command
    };
}

#[test]
fn expression_is_not_a_command_twin() {
    let twin = ma! {
        dcl a := 1; ret 2
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn aliased_add_twice_in_scir() {
    let _ = scir! {
        proc add_twice(x: var int, y: var int) { x := x + y; x := x + y }
        new a: int = 5; new b: int = 5;
        add_twice(a, a) //~ interference a
    };
}

#[test]
fn aliased_add_twice_in_scir_twin() {
    let twin = scir! {
        proc add_twice(x: var int, y: var int) { x := x + y; x := x + y }
        new a: int = 5; new b: int = 5;
        add_twice(a, b)
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn main() {}
