case! { index_past_the_end in [ia, scir] output faults Index:
    fn(out: acc int) { new a[3]: int; a[3] := 1 }
}

case! { negative_index in [scir] output faults Index:
    fn(out: acc int) { new a[3]: int; out := a[-1] }
}

case! { negative_length in [scir] output faults Length:
    fn(out: acc int) { new a[-1]: int; skip }
}

case! { fault_in_one_branch in [scir] output faults Division:
    fn(out: acc int) {
        new x: int = 1; new y: int = 2; new z: int = 3;
        x := 1 || y := z / 0;
        out := x; out := y; out := z
    }
}

case! { leftmost_fault_is_reported in [scir] output faults Index:
    fn(out: acc int) {
        new a[1]: int; new y: int;
        { for i in 0..2000 { a[0] := i }; a[1] := 0 } || y := 1 / 0
    }
}

case! { split_halves in [sci, scir] output gives "0 2 3 0 0":
    fn(out: acc int) {
        new a[5]: int;
        split a at 2 into lo, hi { lo[1] := len(lo) || hi[0] := len(hi) };
        for i in 0..5 { out := a[i] }
    }
}

case! { split_half_has_its_own_bounds in [scir] output faults Index:
    fn(out: acc int) { new a[4]: int; split a at 2 into lo, hi { lo[2] := 1 } }
}

case! { last_chunk_is_short in [sci, scir] output gives "2 0 12 0 21":
    fn(out: acc int) {
        new a[5]: int;
        par for (i, row) in a by 2 { row[0] := 10 * i + len(row) };
        for i in 0..5 { out := a[i] }
    }
}

case! { empty_array in [scir] output gives "0":
    fn(out: acc int) {
        new a[0]: int;
        par for (i, x) in a { x := 1 / 0 };
        out := len(a)
    }
}

// Source: the access pattern and verdict of the DataRaceBench kernel named.
case! { drb081_scalar_by_value in [scir] output gives "32":
    fn(out: acc int) {
        new a[16]: int;
        par for (i, x) in a { x := i };
        new q: int = 1;
        proc bump(val v: int, r: acc int) { r := v + 1 } par for (i, x) in a { bump(q, x) };
        out := do s: int { for i in 0..len(a) { s := s + a[i] } }
    }
}

case! { drb046_rows in [scir] output gives "136":
    fn(out: acc int) {
        new a[16]: int;
        par for (i, x) in a { x := i };
        par for (i, row) in a by 4 { for j in 0..4 { row[j] := row[j] + 1 } };
        out := do s: int { for i in 0..len(a) { s := s + a[i] } }
    }
}
