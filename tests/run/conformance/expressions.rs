// Source: Warren 2008, listings 8 and 9.
case! { expression_1 in [pcf, ia, sci, scir] result gives "true":
    true
}

case! { expression_2 in [pcf, ia, sci, scir] result gives "false":
    not true
}

case! { expression_3 in [pcf, ia, sci, scir] result gives "1":
    succ(0)
}

case! { expression_4 in [pcf, ia, sci, scir] result gives "0":
    pred(succ(0))
}

case! { expression_5 in [pcf, ia, sci, scir] result gives "true":
    0 == 0
}

case! { expression_6 in [pcf, ia, sci, scir] result gives "false":
    succ(0) == 0
}

case! { expression_7 in [pcf, ia, sci, scir] result gives "0":
    (0, true).0
}

case! { expression_8 in [pcf, ia, sci, scir] result gives "0":
    (fn(x: int) { x })(0)
}

case! { expression_9 in [pcf, ia, sci, scir] result gives "true":
    (fn(x: int) { true })(0)
}

case! { expression_10 in [pcf, ia, sci, scir] result gives "true":
    if true { true } else { not true }
}

case! { expression_11 in [pcf, ia, sci, scir] result gives "1":
    if not true { 0 } else { succ(0) }
}

case! { expression_12 in [pcf, ia, sci, scir] result gives "2":
    (if true { succ } else { pred })(succ(0))
}

case! { expression_13 in [pcf, ia, sci, scir] result gives "0":
    (if true { (0, 0) } else { (0, 0) }).1
}

case! { expression_14 in [pcf, ia, sci, scir] result gives "true":
    (fn(y: bool) { (fn(x: int) { y })(0) })(true)
}

case! { expression_15 in [pcf, ia, sci, scir] result gives "1":
    (fn(f: int -> int, x: int) { f(x) })(succ)(0)
}

case! { rec_needs_promotion_under_interference_control in [pcf, ia] result gives "true":
    rec(fn(x: bool) { true })
}

// Source: Warren 2008, sections 3.1.2, 3.5 and 5.5.2.
case! { addition_by_recursion in [pcf, ia] result gives "2":
    rec(fn(g: int -> int -> int, x: int, y: int) { if y == 0 { x } else { g(succ(x), pred(y)) } })(succ(0), succ(0))
}

case! { addition_by_promoted_recursion in [sci, scir] result gives "2":
    rec(promote(fn(g: int -> int -> int, x: int, y: int) { if y == 0 { x } else { g(succ(x), pred(y)) } }))(succ(0), succ(0))
}
