// Source: Warren 2008, section 4.7.3 and listings 15 and 16.
case! { increment in [ia, sci, scir] output gives "1":
    fn(out: acc int) { new x: int; x := 0; x := succ(deref(x)); out := x }
}

case! { new_variable_holds_zero in [ia, sci, scir] output gives "0":
    fn(out: acc int) { new x: int; out := if true { deref(x) } else { succ(0) } }
}

case! { boolean_variable in [ia, sci, scir] output gives "0 1":
    fn(out: acc int) {
        new b: bool;
        if b { out := 1 } else { out := 0 };
        b := true;
        if b { out := 1 }
    }
}

case! { conditional_command in [ia, sci, scir] output gives "1":
    fn(out: acc int) { new x: int; if true { x := succ(0) } else { skip }; out := x }
}

case! { later_assignment_wins in [ia, sci, scir] output gives "0":
    fn(out: acc int) { new x: int; x := succ(0); x := 0; out := x }
}

case! { conditional_procedure in [ia, sci, scir] output gives "0":
    fn(out: acc int) {
        new x: int;
        (if true { fn(b: bool) { skip } } else { fn(b: bool) { skip } })(true);
        out := x
    }
}

case! { conditional_pair in [ia, sci, scir] output gives "1":
    fn(out: acc int) {
        new x: int;
        let p = if true { (x, succ(0)) } else { (x, 0) };
        p.0 := p.1;
        out := x
    }
}

case! { nested_variables in [ia, sci, scir] output gives "1":
    fn(out: acc int) {
        new x: int;
        { new y: int; y := succ(0); x := deref(y) };
        out := x
    }
}
