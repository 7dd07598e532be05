use idealized_algol::prelude::*;

// Source: Warren 2008, sections 5.5 and 6.2.1, listings 20, 22, 24 and 25.
#[cfg(not(test))]
fn disjoint_assignments_in_parallel_in_ia() {
    let _ = ia! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := succ(0) || y := succ(0); //~ dialect
            out := x; out := y; out := z
        }
    };
}

#[test]
fn disjoint_assignments_in_parallel_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := succ(0) || y := succ(0);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn both_branches_read_one_variable_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := deref(z) || y := deref(z); //~ interference z
            out := x; out := y; out := z
        }
    };
}

#[test]
fn both_branches_read_one_variable_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := deref(z) || y := deref(z);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn procedure_given_the_variable_it_writes_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(v: var int) { y := 0 })(y); //~ interference y
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn procedure_given_the_variable_it_writes_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(v: var int) { y := 0 })(y); //~ interference y
            out := x; out := y; out := z
        }
    };
}

#[test]
fn procedure_given_the_variable_it_writes_twin() {
    let twin = ia! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(v: var int) { y := 0 })(y);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn argument_writes_what_the_function_returns_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(c: comm) { y })(y := 0) := 5; //~ interference y
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn argument_writes_what_the_function_returns_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(c: comm) { y })(y := 0) := 5; //~ interference y
            out := x; out := y; out := z
        }
    };
}

#[test]
fn argument_writes_what_the_function_returns_twin() {
    let twin = ia! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(c: comm) { y })(y := 0) := 5;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn disjoint_pair_writes_left_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            [x := 0, x].0; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn disjoint_pair_writes_left_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            [x := 0, x].0; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn disjoint_pair_writes_left_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            [x := 0, y].0;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn disjoint_pair_writes_right_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            [x, x := 0].1; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn disjoint_pair_writes_right_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            [x, x := 0].1; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn disjoint_pair_writes_right_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            [y, x := 0].1;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn promoted_procedure_writes_outside_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            promote(fn(c: comm) { y := 0 })(skip); //~ passivity y
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn promoted_procedure_writes_outside_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            promote(fn(c: comm) { y := 0 })(skip); //~ passivity y
            out := x; out := y; out := z
        }
    };
}

#[test]
fn promoted_procedure_writes_outside_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            promote(fn(c: comm) { c })(y := 0);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn passive_application_may_share_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := (fn(v: var int) { deref(z) })(z); //~ interference z
            out := x; out := y; out := z
        }
    };
}

#[test]
fn passive_application_may_share_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := (fn(v: var int) { deref(z) })(z);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn projection_forgives_interference_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            z := (succ(deref(x)), x := 0 || y := (deref(x), x := 0).0).0; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn projection_forgives_interference_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            z := (succ(deref(x)), x := 0 || y := (deref(x), x := 0).0).0;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

// Source: Warren 2008, listing 25, phrases 1 to 3.
#[cfg(not(test))]
fn passive_use_beside_active_use_1_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(0, x := 0).0, x]; v := 9 || z := e }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn passive_use_beside_active_use_1_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(0, x := 0).0, x]; v := 9 || z := e }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn passive_use_beside_active_use_1_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(0, x := 0).0, y]; v := 9 || z := e };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn passive_use_beside_passive_use_1_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(0, x := 0).0, deref(x)]; z := e + v }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn passive_use_beside_passive_use_1_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(0, x := 0).0, deref(x)]; z := e + v };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn passive_use_beside_active_use_2_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(fn(c: comm) { 7 })(x := 0), x]; v := 9 || z := e }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn passive_use_beside_active_use_2_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(fn(c: comm) { 7 })(x := 0), x]; v := 9 || z := e }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn passive_use_beside_active_use_2_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(fn(c: comm) { 7 })(x := 0), y]; v := 9 || z := e };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn passive_use_beside_passive_use_2_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(fn(c: comm) { 7 })(x := 0), deref(x)]; z := e + v }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn passive_use_beside_passive_use_2_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(fn(c: comm) { 7 })(x := 0), deref(x)]; z := e + v };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn passive_use_beside_active_use_3_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(deref(y), x := 0).0, x]; v := 9 || z := e }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn passive_use_beside_active_use_3_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(deref(y), x := 0).0, x]; v := 9 || z := e }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn passive_use_beside_active_use_3_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(deref(x), x := 0).0, y]; v := 9 || z := e };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn passive_use_beside_passive_use_3_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(deref(y), x := 0).0, deref(x)]; z := e + v }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn passive_use_beside_passive_use_3_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            { let [e, v] = [(deref(y), x := 0).0, deref(x)]; z := e + v };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

// Source: the language reference.
#[cfg(not(test))]
fn write_beside_read_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := 5 || y := x; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn write_beside_read_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := 5 || y := x; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn write_beside_read_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := 5 || y := z;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn both_branches_write_the_output_in_sci() {
    let _ = sci! {
        fn(out: acc int) { out := 1 || out := 2 } //~ interference out
    };
}

#[cfg(not(test))]
fn both_branches_write_the_output_in_scir() {
    let _ = scir! {
        fn(out: acc int) { out := 1 || out := 2 } //~ interference out
    };
}

#[test]
fn both_branches_write_the_output_twin() {
    let twin = scir! {
        fn(out: acc int) { out := 1 ; out := 2 }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn first_and_third_branch_clash_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := 5 || y := 6 || z := x; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn first_and_third_branch_clash_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            x := 5 || y := 6 || z := 7;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn clash_buried_in_a_loop_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            for i in 0..3 { if i == 2 { { y := 0; x := i } || { while z < x { z := z + 1 } } } }; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn clash_buried_in_a_loop_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            for i in 0..3 { if i == 2 { { y := 0; x := i } || { while z < 5 { z := z + 1 } } } };
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn clash_through_a_definition_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            proc bump() { x := x + 1 } bump() || y := x; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn clash_through_a_definition_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            proc bump() { x := x + 1 } bump() || y := z;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn clash_through_an_alias_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            let w = x;
            w := 5 || x := 6; //~ interference x
            out := x; out := y; out := z
        }
    };
}

#[test]
fn clash_through_an_alias_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            let w = x;
            w := 5 || y := 6;
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn one_command_in_both_branches_in_sci() {
    let _ = sci! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(c: comm) { c || c })(skip); //~ interference c
            out := x; out := y; out := z
        }
    };
}

#[cfg(not(test))]
fn one_command_in_both_branches_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(c: comm) { c || c })(skip); //~ interference c
            out := x; out := y; out := z
        }
    };
}

#[test]
fn one_command_in_both_branches_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(c: comm) { c; c })(skip);
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn parts_of_a_pair_may_interfere_in_scir() {
    let _ = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(p: (comm, comm)) { p.0 || p.1 })((x := 5, x := 6)); //~ interference p
            out := x; out := y; out := z
        }
    };
}

#[test]
fn parts_of_a_pair_may_interfere_twin() {
    let twin = scir! {
        fn(out: acc int) {
            new x: int = 1; new y: int = 2; new z: int = 3;
            (fn(p: (comm, comm)) { p.0; p.1 })((x := 5, x := 6));
            out := x; out := y; out := z
        }
    };
    assert!(twin.call((sink(drop),)).is_ok());
}

#[cfg(not(test))]
fn main() {}
