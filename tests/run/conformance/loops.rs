case! { two_arrays_in_one_loop in [scir] output gives "10 20 30":
    fn(out: acc int) { new a[3]: int; new b[3]: int; par for i in 0..len(a) { a[i] := i + 1; b[i] :=
    a[i] * 10 } for i in 0..len(b) { out := b[i] } }
}

case! { stencil_on_a_range in [scir] output gives "0 4 10 20 0":
    fn(out: acc int) { new a[5]: int; for i in 0..5 { a[i] := i * i } new b[5]: int; par for i in
    1..4 { b[i] := a[i - 1] + a[i + 1] } for i in 0..len(b) { out := b[i] } }
}

case! { read_by_two_loops_at_once in [scir] output gives "7":
    fn(out: acc int) { new v[2]: int = 3; new a[2]: int; new b[2]: int; par for i in 0..2 { a[i] :=
    v[i] } || par for i in 0..2 { b[i] := v[i] + 1 } out := a[1] + b[1] }
}

case! { guarded_element in [scir] output gives "1 2":
    fn(out: acc int) { new a[2]: int; par for i in -3..9 { if i >= 0 and i < len(a) { a[i] := i + 1
    } } for i in 0..len(a) { out := a[i] } }
}

case! { element_out_of_range in [scir] result faults Index:
    do r: int { new a[2]: int; par for i in 0..3 { a[i] := 1 } }
}

case! { sum in [scir] result gives "4999950007":
    do s: int = 7 { par for i in 0..100000 reduce(+: s) { s += i } }
}

case! { empty_range in [scir] result gives "7":
    do s: int = 7 { par for i in 5..2 reduce(min: s) { s min= i } }
}

case! { write_and_reduce in [scir] output gives "4 2 2":
    fn(out: acc int) { new a[4]: int; new s: int; new m: int; par for (i, x) in a reduce(+: s, max:
    m) { x := i * (3 - i); s += x; m max= x } out := s; out := m; out := a[1] }
}

case! { histogram in [scir] output gives "33334 66666 0":
    fn(out: acc int) { new h[3]: int; par for i in 0..100000 reduce(+: h) { h[i * i % 3] += 1 } for
    i in 0..len(h) { out := h[i] } }
}

case! { reduction_keeps_order in [scir] result gives "99998":
    proc later(val a: int, val b: int) -> int { b } do last: int = -1 { par for i in 0..100000
    reduce(later: last) { if i % 7 == 3 { last later= i } } }
}

case! { scatter in [scir] output gives "0 3 1 4 2":
    fn(out: acc int) { new p[5]: int; for i in 0..5 { p[i] := i * 2 % 5 } new a[5]: int; par for i
    in 0..5 with x = a[p[i]] { x := i } for i in 0..len(a) { out := a[i] } }
}

case! { scatter_with_a_duplicate in [scir] result faults Overlap:
    do r: int { new p[6]: int; for i in 0..6 { p[i] := i * 2 % 6 } new a[6]: int; par for i in 0..6
    with x = a[p[i]] { x := i } }
}

case! { segments in [scir] output gives "0 10 11 20 21 22":
    fn(out: acc int) { new s[4]: int; for i in 0..4 { s[i] := i * (i + 1) / 2 } new a[6]: int; par
    for v in 0..3 with part = a[s[v]..s[v + 1]] { for k in 0..len(part) { part[k] := 10 * v + k } }
    for i in 0..len(a) { out := a[i] } }
}

case! { two_claims_on_one_array in [scir] output gives "3 2 1 0":
    fn(out: acc int) { new a[4]: int; for i in 0..4 { a[i] := i } par for i in 0..2 with x = a[i], y
    = a[3 - i] { val t = x; x := y; y := t } for i in 0..len(a) { out := a[i] } }
}

case! { two_claims_meet_in_one_round in [scir] result faults Overlap:
    do r: int { new a[3]: int; par for i in 0..2 with x = a[i], y = a[2 - i] { x := 1 || y := 2 } }
}

case! { read_claim_meets_a_write in [scir] result faults Overlap:
    do r: int { new a[4]: int; par for i in 1..4 with x = a[i], val y = a[i - 1] { x := y } }
}

case! { rows_and_a_pivot in [scir] output gives "1 2 10 10 20 20":
    fn(out: acc int) { new m[3, 2]: int; for i in 0..3 { for j in 0..2 { m[i, j] := i * 10 + j + 1 }
    } par for i in 1..3 with row = m[i, ..], val pivot = m[0, ..] { for j in 0..len(row) { row[j] -=
    pivot[j] } } for i in 0..len(m) { for j in 0..len(m, 1) { out := m[i, j] } } }
}

case! { columns in [scir] output gives "1 2 2 4 3 6":
    fn(out: acc int) { new m[3, 2]: int; for i in 0..3 { for j in 0..2 { m[i, j] := j + 1 } } par
    for j in 0..len(m, 1) { for i in 1..len(m) { m[i, j] += m[i - 1, j] } } for i in 0..len(m) { for
    j in 0..len(m, 1) { out := m[i, j] } } }
}

case! { nested_loops in [scir] output gives "0 1 2 3":
    fn(out: acc int) { new m[2, 2]: int; par for i in 0..2 { par for j in 0..2 { m[i, j] := 2 * i +
    j } } for i in 0..len(m) { for j in 0..len(m, 1) { out := m[i, j] } } }
}

case! { each_index_has_its_extent in [ia, scir] result faults Index:
    do r: int { new m[3, 3]: int; r := m[0, 3] }
}

case! { parts_as_arguments in [ia, scir] output gives "0 1 1 0 12 0":
    fn(out: acc int) { proc mark(b: array[,] int) { b[0, 0] := len(b) * 10 + len(b, 1) } proc
    ones(a: array int) { for i in 0..len(a) { a[i] := 1 } } new m[2, 3]: int; ones(m[0, 1..]);
    mark(m[1..2, 1..3]); for i in 0..len(m) { for j in 0..len(m, 1) { out := m[i, j] } } }
}

case! { bounds_are_read_once in [ia, scir] result gives "3":
    proc f(p: array int, r: var int) { p[0] := 1; r := len(p) } do r: int { new a[5]: int = 3;
    f(a[0..a[0]], r) }
}
