case! { aliased_arguments in [ia] output gives "1 2 12":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        proc add_twice(a: var int, b: int) { a := a + b; a := a + b } add_twice(z, z);
        out := x; out := y; out := z
    }
}

case! { val_takes_a_copy in [ia, sci, scir] output gives "1 2 9":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        proc add_twice(a: var int, b: int) { a := a + b; a := a + b } val t = z;
        add_twice(z, t);
        out := x; out := y; out := z
    }
}

case! { let_is_by_name_and_val_is_by_value in [ia, sci, scir] output gives "5 1":
    fn(out: acc int) {
        new x: int = 1;
        let a = x + 0;
        val b = x;
        x := 5;
        out := a; out := b
    }
}

case! { unused_argument_is_never_evaluated in [pcf, ia, sci, scir] result gives "4":
    (fn(a: int, b: int) { a })(4, 1 / 0)
}

case! { val_parameter_is_evaluated in [pcf, scir] result faults Division:
    (fn(a: int, val b: int) { a })(4, 1 / 0)
}

case! { and_or_stop_early in [pcf, scir] result gives "true":
    not (false and 1 / 0 == 0) and (true or 1 / 0 == 0)
}

case! { precedence in [pcf, scir] result gives "27":
    1 + 2 * 3 - -4 / 2 + (1 << 4 | 3 & 6 ^ 1) + -7 % 3
}

case! { nested_projection in [pcf, scir] result gives "3":
    ((1, (2, 3)), 4).0.1.1
}

case! { conditional_variable in [ia, sci, scir] output gives "9 2 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        (if x < y { x } else { y }) := 9;
        out := x; out := y; out := z
    }
}

case! { variable_built_from_parts in [ia, sci, scir] output gives "42 21 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        let half = (fn(e: int) { x := e * 2 }, x / 2);
        half := 21;
        y := half;
        out := x; out := y; out := z
    }
}

case! { assignment_passes_a_value_not_a_phrase in [sci, scir] output gives "50 1 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        let a = fn(e: int) { x := 50 || y := e };
        a := x;
        out := x; out := y; out := z
    }
}

case! { block_expression in [scir] output gives "30 3 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        x := do r: int { for i in 0..5 { r := r + i * z } } || y := z;
        out := x; out := y; out := z
    }
}

case! { passive_procedure_in_both_branches in [scir] output gives "4 5 3":
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        (fn(p: var int => comm) { p(x) || p(y) })(promote(fn(v: var int) { v := v + z }));
        out := x; out := y; out := z
    }
}

case! { recursive_procedure_writes_outside in [ia] output gives "5":
    fn(out: acc int) {
        new x: int;
        proc count(val n: int) { if n > 0 { x := x + 1; count(n - 1) } } count(5);
        out := x
    }
}

case! { recursive_procedure_writes_its_parameter in [ia, sci, scir] output gives "5":
    fn(out: acc int) {
        new x: int;
        proc count(val n: int, c: var int) { if n > 0 { c := c + 1; count(n - 1, c) } } count(5, x);
        out := x
    }
}

case! { each_activation_has_its_own_variable in [ia, sci, scir] output gives "0 1 2 3":
    fn(out: acc int) {
        proc down(val n: int, o: acc int) { new t: int = n; if n > 0 { down(n - 1, o) }; o := t } down(3, out)
    }
}

case! { for_bounds_are_read_once in [ia, sci, scir] output gives "0 1 2":
    fn(out: acc int) {
        new n: int = 3;
        for i in 0..n { n := n + 1; out := i };
        for i in 5..2 { out := 99 }
    }
}

case! { overflow in [pcf, scir] result faults Overflow:
    9223372036854775807 + 1
}

case! { overflow_in_division in [scir] result faults Overflow:
    (-9223372036854775807 - 1) / -1
}
