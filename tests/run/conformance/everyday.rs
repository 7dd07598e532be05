case! { compound_assignments in [ia, scir] result gives "24":
    do x: int = 5 { x += 3; x *= 4; x -= 2; x /= 3; x %= 7; x <<= 4; x |= 1; x ^= 2; x >>= 1; x &=
    30 }
}

case! { assignment_through_a_function in [ia, scir] result gives "14":
    proc mean(val a: int, val b: int) -> int { (a + b) / 2 } do m: int = 3 { m max= 9; m min= 7; m
    mean= 21 }
}

case! { byte_overflows in [scir] result faults Overflow:
    do r: int { new b: u8 = 250; b += 10; r := int(b) }
}

case! { byte_wraps in [pcf, ia, scir] result gives "4":
    int(wrapping(250u8 + 10))
}

case! { fnv_hash in [scir] result gives "2241085809":
    new h: u64 = 0xcbf29ce484222325; for c in "foobar" { h := wrapping((h ^ u64(c)) * 0x100000001b3)
    } int(h >> 32)
}

case! { conversions in [scir] output gives "-2 65 1 3 3":
    fn(out: acc int) { out := int(-2.9); out := int('A'); out := int(wrapping(u8(257))); out :=
    round(2.6); out := ceil(2.1) }
}

case! { conversion_out_of_range in [scir] result faults Overflow:
    val n = 256; int(u8(n))
}

case! { single_precision in [scir] result gives "0.300000012":
    real(0.1f32 + 0.2)
}

case! { functions in [scir] result gives "1034.718281828":
    real(abs(-3) + max(2, 5) + pow(2, 10)) + exp(1.0) * cos(0.0)
}

case! { predefined_names_can_be_shadowed in [scir] result gives "720":
    val max = 2; val wrapping = 3; val seq = 4; val assert = 5; val reduce = 6; max * wrapping * seq
    * assert * reduce
}

case! { function_with_locals in [ia, scir] result gives "10":
    proc f(val n: int) -> int { new s: int; for i in 0..n { s += i } s } f(5)
}

case! { early_return in [ia, scir] output gives "2 -1":
    fn(out: acc int) { proc find(v: view int, val k: int) -> int { for i in 0..len(v) { if v[i] == k
    { return i } } -1 } new a[4]: int; a[2] := 7; out := find(a, 7); out := find(a, 8) }
}

case! { break_and_continue in [ia, scir] output gives "1 3 5":
    fn(out: acc int) { for i in 0..10 { if i % 2 == 0 { continue } if i > 6 { break } out := i } }
}

case! { ranges in [scir] output gives "1 2 2 1 0 0 4 8":
    fn(out: acc int) { for i in 1..=2 { out := i } for i in (0..3).rev() { out := i } for i in
    (0..10).step_by(4) { out := i } }
}

case! { mutual_recursion in [pcf, ia, scir] result gives "true":
    proc even(val n: int) -> bool { n == 0 or odd(n - 1) } and proc odd(val n: int) -> bool { n != 0
    and even(n - 1) } odd(101)
}

case! { field_assignment in [ia, scir] output gives "3 5 0":
    fn(out: acc int) { proc bump(v: var int) { v += 1 } new a[2]: {x: int, y: {z: int}}; a[1].y.z :=
    5; a[1].x += 2; bump(a[1].x); out := a[1].x; out := a[1].y.z; out := a[0].x }
}

case! { field_is_still_an_expression in [scir] result gives "4":
    do r: int { new p: {a: int}; p := record { a = 4 }; let f = promote(fn(u: ()) { p.a }); r := f()
    }
}

case! { val_argument_goes_first in [scir] result gives "8":
    proc set(a: array int, val x: int) { a[1] := 0; a[0] := x } do r: int { new a[2]: int = 6;
    set(a, a[1] + len(a)); r := a[0] }
}

case! { length_never_clashes in [scir] output gives "3 2 1":
    fn(out: acc int) { new a[3]: int; par for (i, x) in a { x := len(a) - i } for x in a { out := x
    } }
}

case! { variables_in_a_payload in [scir] result gives "4":
    do n: int { new l: rec L union {nil, cons: {head: int, tail: L}} = 'nil; new i: int = 4; l :=
    'cons(record { head = i, tail = l }); i := 9; n := case l { 'cons(c) => c.head, 'nil => 0 } }
}

case! { strings in [scir] result gives "true":
    new s: string = "n="; s += string(42); s := s + '!'; s == "n=42!" and len(s) == 5 and
    chars(s)[2] == '4' and len("é") == 2
}

case! { sequences_are_values in [ia, scir] output gives "9 2 3 1 2":
    fn(out: acc int) { new s: seq int = seq![1, 2]; val t = s; push(s, len(s) + 1); s[0] := 9;
    push(s, 0); pop(s); for x in s + t { out := x } }
}

case! { sequence_grows_under_an_alias in [ia] output gives "7 1001":
    fn(out: acc int) { proc f(e: var int, s: var seq int) { for i in 0..1000 { push(s, i) } e := 7 }
    new s: seq int = seq![0]; f(s[0], s); out := s[0]; out := len(s) }
}

case! { assertion in [scir] result faults Assertion:
    do x: int = 3 { assert(x == 3); assert(x < 2, "too large") }
}
