// Source: Warren 2008, sections 5.5 and 6.2.1, listings 20, 22, 24 and 25.
case! { disjoint_assignments_in_parallel in [sci, scir] output gives "1 1 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        x := succ(0) || y := succ(0);
        out := x; out := y; out := z
    }
}

case! { both_branches_read_one_variable in [scir] output gives "3 3 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        x := deref(z) || y := deref(z);
        out := x; out := y; out := z
    }
}

case! { procedure_given_the_variable_it_writes in [ia] output gives "1 0 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        (fn(v: var int) { y := 0 })(y);
        out := x; out := y; out := z
    }
}

case! { argument_writes_what_the_function_returns in [ia] output gives "1 5 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        (fn(c: comm) { y })(y := 0) := 5;
        out := x; out := y; out := z
    }
}

case! { passive_application_may_share in [ia, scir] output gives "3 2 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        x := (fn(v: var int) { deref(z) })(z);
        out := x; out := y; out := z
    }
}

case! { projection_forgives_interference in [scir] output gives "1 2 2":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        z := (succ(deref(x)), x := 0 || y := (deref(x), x := 0).0).0;
        out := x; out := y; out := z
    }
}

// Source: Warren 2008, listing 25, phrases 1 to 3.
case! { passive_use_beside_passive_use_1 in [scir] output gives "1 2 1":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        { let [e, v] = [(0, x := 0).0, deref(x)]; z := e + v };
        out := x; out := y; out := z
    }
}

case! { passive_use_beside_passive_use_2 in [scir] output gives "1 2 8":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        { let [e, v] = [(fn(c: comm) { 7 })(x := 0), deref(x)]; z := e + v };
        out := x; out := y; out := z
    }
}

case! { passive_use_beside_passive_use_3 in [scir] output gives "1 2 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        { let [e, v] = [(deref(y), x := 0).0, deref(x)]; z := e + v };
        out := x; out := y; out := z
    }
}

// Source: the language reference.
case! { parts_of_a_disjoint_pair_do_not in [sci, scir] output gives "5 6 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        (fn(p: [comm, comm]) { let [a, b] = p; a || b })([x := 5, y := 6]);
        out := x; out := y; out := z
    }
}

case! { definition_beside_what_it_mentions in [sci, scir] output gives "21 3 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        proc bump() { x := x + 1 } bump();
        x := x * 10;
        bump() || y := z;
        out := x; out := y; out := z
    }
}

case! { shadowed_name_is_another_identifier in [sci, scir] output gives "5 7 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        x := 5 || { new x: int = 7; y := x };
        out := x; out := y; out := z
    }
}

case! { definition_keeps_its_own_scope in [ia, sci, scir] output gives "1 101 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        let get = x + 100;
        { new x: int = 7; y := get };
        out := x; out := y; out := z
    }
}

case! { initial_value_sees_the_outer_name in [ia, sci, scir] output gives "1 11 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        { new x: int = x + 10; y := x };
        out := x; out := y; out := z
    }
}
