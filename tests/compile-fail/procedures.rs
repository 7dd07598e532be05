use idealized_algol::prelude::*;

#[cfg(not(test))]
fn aliased_arguments_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            proc add_twice(a: var int, b: int) { a := a + b; a := a + b } add_twice(z, z); //~ interference z
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn aliased_arguments_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            proc add_twice(a: var int, b: int) { a := a + b; a := a + b } add_twice(z, z); //~ interference z
            out := x; out := y; out := z
        }
    };
}

#[test]
fn aliased_arguments_twin() {
    let twin = ia! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            proc add_twice(a: var int, b: int) { a := a + b; a := a + b } add_twice(z, z);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn no_conditional_disjoint_pair_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [a, b] = if x > 0 { [x := 0, y := 7] } else { [skip, y := 8] }; a || b }; //~ type
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn no_conditional_disjoint_pair_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [a, b] = if x > 0 { [x := 0, y := 7] } else { [skip, y := 8] }; a || b }; //~ type
            out := x; out := y; out := z
        }
    };
}

#[test]
fn no_conditional_disjoint_pair_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [a, b] = [x := 0, y := 7]; a || b };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn no_val_around_a_disjoint_pair_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [a, b] = { val t = x; [x := 0, y := t] }; a || b }; //~ type
            out := x; out := y; out := z
        }
    };
}

#[test]
fn no_val_around_a_disjoint_pair_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { val t = x; let [a, b] = [x := 0, y := t]; a || b };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn no_conditional_array_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new a[1]: int; new b[1]: int;
            (if true { a } else { b })[0] := 1 //~ type
        }
    };
}

#[test]
fn no_conditional_array_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new a[1]: int; new b[1]: int;
            (if true { a[0] } else { b[0] }) := 1
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn block_expression_writes_outside_in_ia() {
    let _ = ia! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := do r: int { y := 1 }; //~ passivity y
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn block_expression_writes_outside_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := do r: int { y := 1 }; //~ passivity y
            out := x; out := y; out := z
        }
    };
}

#[test]
fn block_expression_writes_outside_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := do r: int { r := 1 };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn block_expression_runs_a_command_parameter_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := (fn(c: comm) { do r: int { c } })(y := 0); //~ passivity c
            out := x; out := y; out := z
        }
    };
}

#[test]
fn block_expression_runs_a_command_parameter_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := (fn(c: int) { do r: int { r := c } })(y);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn block_expression_races_inside_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := do r: int { r := 1 || r := 2 }; //~ interference r
            out := x; out := y; out := z
        }
    };
}

#[test]
fn block_expression_races_inside_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := do r: int { r := 1 ; r := 2 };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn block_expression_calls_a_writing_procedure_in_ia() {
    let _ = ia! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            proc f(val n: int) { if n > 0 { x := x + 1; y := do r: int { f(n - 1) } } } f(2); //~ passivity f
            out := x; out := y; out := z
        }
    };
}

#[test]
fn block_expression_calls_a_writing_procedure_twin() {
    let twin = ia! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            proc f(val n: int) { if n > 0 { x := x + 1; f(n - 1) } } f(2);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn recursive_procedure_writes_outside_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int;
            proc count(val n: int) { if n > 0 { x := x + 1; count(n - 1) } } count(5); //~ passivity x
            out := x
        }
    };
}

#[cfg(not(test))]
fn recursive_procedure_writes_outside_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int;
            proc count(val n: int) { if n > 0 { x := x + 1; count(n - 1) } } count(5); //~ passivity x
            out := x
        }
    };
}

#[test]
fn recursive_procedure_writes_outside_twin() {
    let twin = ia! {
        fn(out: acc int) {
            new x: int;
            proc count(val n: int) { if n > 0 { x := x + 1; count(n - 1) } } count(5);
            out := x
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn loop_counter_is_not_a_variable_in_scir() {
    let _ = scir! {
        fn(out: acc int) { for i in 0..3 { i := 0 } } //~ type
    };
}

#[test]
fn loop_counter_is_not_a_variable_twin() {
    let twin = scir! {
        fn(out: acc int) { for i in 0..3 { out := i } }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn int_and_real_do_not_mix_in_scir() {
    let _ = scir! {
        1 + 2.5 //~ type
    };
}

#[test]
fn int_and_real_do_not_mix_twin() {
    let twin = scir! {
        real(1) + 2.5
    };
    assert!(twin.run().is_ok());
}

#[cfg(not(test))]
fn main() {}
