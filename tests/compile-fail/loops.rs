use idealized_algol::prelude::*;

#[cfg(not(test))]
fn dependence_between_rounds() {
    let _ = scir! {
        do r: int { new a[9]: int; par for i in 0..8 { a[i] := a[i + 1] } } //~ interference a
    };
}

#[test]
fn dependence_between_rounds_twin() {
    let twin = scir! {
        do r: int { new a[9]: int; par for i in 0..8 { a[i] := a[i] + 1 } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn indirect_write_without_a_claim() {
    let _ = scir! {
        do r: int { new a[9]: int; new p[9]: int; par for i in 0..9 { a[p[i]] := i } } //~ interference a
    };
}

#[test]
fn indirect_write_without_a_claim_twin() {
    let twin = scir! {
        do r: int { new a[9]: int; new p[9]: int; par for i in 0..9 with x = a[p[i] + i] { x := i } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn counter_shadowed() {
    let _ = scir! {
        do r: int { new a[9]: int; par for i in 0..9 { val i = 0; a[i] := 1 } } //~ interference a
    };
}

#[test]
fn counter_shadowed_twin() {
    let twin = scir! {
        do r: int { new a[9]: int; par for i in 0..9 { val j = 0; a[i] := 1 } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn array_behind_a_procedure() {
    let _ = scir! {
        do r: int { new a[9]: int; proc first() -> int { a[0] } par for i in 0..9 { a[i] := first() } } //~ interference a
    };
}

#[test]
fn array_behind_a_procedure_twin() {
    let twin = scir! {
        do r: int { new a[9]: int; proc first() -> int { len(a) } par for i in 0..9 { a[i] := first() } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn sum_without_reduce() {
    let _ = scir! {
        do s: int { par for i in 0..9 { s += i } } //~ interference s
    };
}

#[test]
fn sum_without_reduce_twin() {
    let twin = scir! {
        do s: int { par for i in 0..9 reduce(+: s) { s += i } }
    };
    assert_eq!(twin.run(), Ok(36));
}

#[cfg(not(test))]
fn reduced_name_is_read() {
    let _ = scir! {
        do s: int { new a[9]: int; par for i in 0..9 reduce(+: s) { s += i; a[i] := s } } //~ interference s
    };
}

#[test]
fn reduced_name_is_read_twin() {
    let twin = scir! {
        do s: int { new a[9]: int; par for i in 0..9 reduce(+: s) { s += i; a[i] := i } }
    };
    assert_eq!(twin.run(), Ok(36));
}

#[cfg(not(test))]
fn reduced_by_another_operator() {
    let _ = scir! {
        do s: int { par for i in 0..9 reduce(+: s) { s *= i } } //~ is reduced by `+`
    };
}

#[test]
fn reduced_by_another_operator_twin() {
    let twin = scir! {
        do s: int { par for i in 0..9 reduce(*: s) { s *= i } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn claim_reads_its_own_array() {
    let _ = scir! {
        do r: int { new a[5]: int; par for i in 0..5 with x = a[a[i]] { x := i } } //~ interference a
    };
}

#[test]
fn claim_reads_its_own_array_twin() {
    let twin = scir! {
        do r: int { new a[5]: int; par for i in 0..5 with x = a[len(a) - 1 - i] { x := i } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn body_mentions_a_claimed_array() {
    let _ = scir! {
        do r: int { new a[5]: int; par for i in 0..4 with x = a[i + 1] { x := a[0] } } //~ interference a
    };
}

#[test]
fn body_mentions_a_claimed_array_twin() {
    let twin = scir! {
        do r: int { new a[5]: int; par for i in 0..4 with x = a[i + 1] { x := len(a) } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn rows_and_columns_together() {
    let _ = scir! {
        do r: int { new m[3, 3]: int; par for i in 0..3 { for j in 0..3 { m[i, j] := m[j, i] } } } //~ interference m
    };
}

#[test]
fn rows_and_columns_together_twin() {
    let twin = scir! {
        do r: int { new m[3, 3]: int; par for i in 0..3 { for j in 0..3 { m[i, j] := m[i, 0] } } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn two_parts_are_one_array() {
    let _ = scir! {
        proc f(p: array int, q: array int) { p[0] := 1 || q[0] := 2 } do r: int { new a[5]: int; new b[5]: int; f(a[0..2], a[1..3]) } //~ interference a
    };
}

#[test]
fn two_parts_are_one_array_twin() {
    let twin = scir! {
        proc f(p: array int, q: array int) { p[0] := 1 || q[0] := 2 } do r: int { new a[5]: int; new b[5]: int; f(a[0..2], b[1..3]) }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn element_beside_a_claim() {
    let _ = scir! {
        do r: int { new a[4]: int; par for i in 0..2 with x = a[i + 1] { a[i] := x } } //~ interference a
    };
}

#[test]
fn element_beside_a_claim_twin() {
    let twin = scir! {
        do r: int { new a[4]: int; par for i in 0..2 with x = a[i + 1] { x := i } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn inner_counter_alone() {
    let _ = scir! {
        do r: int { new a[4]: int; par for i in 0..2 { par for j in 0..2 { a[j] := i } } } //~ interference a
    };
}

#[test]
fn inner_counter_alone_twin() {
    let twin = scir! {
        do r: int { new a[4]: int; for i in 0..2 { par for j in 0..2 { a[j] := i } } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn outer_counter_alone() {
    let _ = scir! {
        do r: int { new a[4]: int; par for i in 0..2 { par for j in 0..2 { a[i] := j } } } //~ interference a
    };
}

#[test]
fn outer_counter_alone_twin() {
    let twin = scir! {
        do r: int { new a[4]: int; par for i in 0..2 { for j in 0..2 { a[i] := j } } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn sequential_counter() {
    let _ = scir! {
        do r: int { new a[4]: int; par for i in 0..2 { for j in 0..2 { a[j] := i } } } //~ interference a
    };
}

#[test]
fn sequential_counter_twin() {
    let twin = scir! {
        do r: int { new a[4]: int; par for i in 0..2 { for j in 0..2 { a[i] := i } } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn two_names_for_one_array() {
    let _ = scir! {
        do r: int { new a[4]: int; let b = a; par for i in 0..2 { a[i] := b[i + 1] } } //~ interference a
    };
}

#[test]
fn two_names_for_one_array_twin() {
    let twin = scir! {
        do r: int { new a[4]: int; let b = a; par for i in 0..2 { a[i] := len(b) } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn element_of_a_sequence() {
    let _ = scir! {
        do r: int { new s: seq int = seq![1]; new a[1]: int; par for i in 0..1 { s[i] := 2 } } //~ interference s
    };
}

#[test]
fn element_of_a_sequence_twin() {
    let twin = scir! {
        do r: int { new s: seq int = seq![1]; new a[1]: int; par for i in 0..1 { a[i] := s[i] } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn part_of_a_shared_array() {
    let _ = scir! {
        proc f(p: array int) { p[0] := 1 } do r: int { new m[2, 2]: int; par for i in 0..2 { f(m[i, ..]) } } //~ interference m
    };
}

#[test]
fn part_of_a_shared_array_twin() {
    let twin = scir! {
        proc f(p: array int) { p[0] := 1 } do r: int { new m[2, 2]: int; par for i in 0..2 with row = m[i, ..] { f(row) } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn combiner_reads_a_claimed_array() {
    let _ = scir! {
        do s: int { new a[2]: int; proc f(x: int, y: int) -> int { a[0] } par for i in 0..2 reduce(f: s) { a[i] := 1 } } //~ interference a
    };
}

#[test]
fn combiner_reads_a_claimed_array_twin() {
    let twin = scir! {
        do s: int { new a[2]: int; proc f(x: int, y: int) -> int { x } par for i in 0..2 reduce(f: s) { a[i] := 1 } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn claimed_and_reduced() {
    let _ = scir! {
        do r: int { new a[2]: int; new h[2]: int; par for i in 0..2 with x = a[i] reduce(+: a) { x := 1 } } //~ interference a
    };
}

#[test]
fn claimed_and_reduced_twin() {
    let twin = scir! {
        do r: int { new a[2]: int; new h[2]: int; par for i in 0..2 with x = a[i] reduce(+: h) { x := 1 } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn two_contributions_at_once() {
    let _ = scir! {
        do s: int { par for i in 0..2 reduce(+: s) { s += 1 || s += 2 } } //~ interference s
    };
}

#[test]
fn two_contributions_at_once_twin() {
    let twin = scir! {
        do s: int { par for i in 0..2 reduce(+: s) { s += 1; s += 2 } }
    };
    assert_eq!(twin.run(), Ok(6));
}

#[cfg(not(test))]
fn inner_loop_does_not_reduce() {
    let _ = scir! {
        do s: int { par for i in 0..2 reduce(+: s) { par for j in 0..2 { s += 1 } } } //~ interference s
    };
}

#[test]
fn inner_loop_does_not_reduce_twin() {
    let twin = scir! {
        do s: int { par for i in 0..2 reduce(+: s) { par for j in 0..2 reduce(+: s) { s += 1 } } }
    };
    assert_eq!(twin.run(), Ok(4));
}

#[cfg(not(test))]
fn jump_out_of_a_round() {
    let _ = scir! {
        do r: int { loop { par for i in 0..2 { break } break } } //~ passivity break
    };
}

#[test]
fn jump_out_of_a_round_twin() {
    let twin = scir! {
        do r: int { loop { par for i in 0..2 { skip } break } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn read_in_sci() {
    let _ = sci! {
        do r: int { new a[2]: int; new v[2]: int; par for i in 0..2 { a[i] := v[0] } } //~ passivity v
    };
}

#[test]
fn read_in_sci_twin() {
    let twin = sci! {
        do r: int { new a[2]: int; new v[2]: int; par for i in 0..2 with val x = v[0] { a[i] := x } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn writing_split_beside_a_read() {
    let _ = scir! {
        do r: int { new a[2]: int; new y: int; split a at 1 into p, q { p[0] := q[0] } || r := a[0] } //~ interference a
    };
}

#[test]
fn writing_split_beside_a_read_twin() {
    let twin = scir! {
        do r: int { new a[2]: int; new y: int; split a at 1 into p, q { y := q[0] } || r := a[0] }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn read_claim_is_written() {
    let _ = scir! {
        do r: int { new a[2]: int; par for i in 0..2 with val x = a[i] { x := 1 } } //~ expected a `var` or an `acc`
    };
}

#[test]
fn read_claim_is_written_twin() {
    let twin = scir! {
        do r: int { new a[2]: int; par for i in 0..2 with x = a[i] { x := 1 } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn view_is_claimed() {
    let _ = scir! {
        proc f(v: view int) { par for i in 0..2 with x = v[i] { skip } } do r: int { new a[2]: int; f(a) } //~ expected an `array`
    };
}

#[test]
fn view_is_claimed_twin() {
    let twin = scir! {
        proc f(v: view int) { par for i in 0..2 with val x = v[i] { skip } } do r: int { new a[2]: int; f(a) }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn constant_is_reduced() {
    let _ = scir! {
        val s = 1; do r: int { par for i in 0..2 reduce(+: s) { skip } } //~ expected a `var` or an `array`
    };
}

#[test]
fn constant_is_reduced_twin() {
    let twin = scir! {
        val s = 1; do r: int { par for i in 0..2 reduce(+: r) { skip } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn too_few_subscripts() {
    let _ = scir! {
        do r: int { new m[2, 2]: int; r := m[0] } //~ one subscript for each
    };
}

#[test]
fn too_few_subscripts_twin() {
    let twin = scir! {
        do r: int { new m[2, 2]: int; r := m[0, 1] }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn too_many_subscripts() {
    let _ = scir! {
        do r: int { new m[2]: int; r := m[0, 1] } //~ one subscript for each
    };
}

#[test]
fn too_many_subscripts_twin() {
    let twin = scir! {
        do r: int { new m[2, 2]: int; r := m[0, 1] }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn column() {
    let _ = scir! {
        do r: int { new m[2, 2]: int; r := len(m[.., 0]) } //~ a column is none
    };
}

#[test]
fn column_twin() {
    let twin = scir! {
        do r: int { new m[2, 2]: int; r := len(m[.., 0..1]) }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn part_is_named() {
    let _ = scir! {
        do r: int { new a[2]: int; let p = a[0..1]; r := len(p) } //~ cannot stand here
    };
}

#[test]
fn part_is_named_twin() {
    let twin = scir! {
        do r: int { new a[2]: int; let p = a; r := len(p[0..1]) }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn part_in_half_a_call() {
    let _ = scir! {
        proc f(v: view int, k: int) -> int { v[k] } do r: int { new a[2]: int; let g = f(a[0..1]); r := g(0) } //~ must give a command or data
    };
}

#[test]
fn part_in_half_a_call_twin() {
    let twin = scir! {
        proc f(v: view int, k: int) -> int { v[k] } do r: int { new a[2]: int; let g = f(a); r := g(0) }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn other_dimensions() {
    let _ = scir! {
        proc f(v: view[,] int) -> int { len(v, 1) } do r: int { new t[1, 2, 3]: int; r := f(t) } //~ expected `view_2d<int>`
    };
}

#[test]
fn other_dimensions_twin() {
    let twin = scir! {
        proc f(v: view[,] int) -> int { len(v, 1) } do r: int { new t[1, 2, 3]: int; r := f(t[0, .., ..]) }
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn conditional_grid() {
    let _ = scir! {
        do r: int { new m[1, 2]: int; r := len(if r == 0 { m } else { m }) } //~ cannot be
    };
}

#[test]
fn conditional_grid_twin() {
    let twin = scir! {
        do r: int { new m[1, 2]: int; r := if r == 0 { len(m) } else { 0 } }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn four_dimensions() {
    let _ = scir! {
        do r: int { new m[1, 1, 1, 1]: int; skip } //~ at most three
    };
}

#[test]
fn four_dimensions_twin() {
    let twin = scir! {
        do r: int { new m[1, 1, 1]: int; skip }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn stepped_range() {
    let _ = scir! {
        do r: int { par for i in (0..4).step_by(2) { skip } } //~ has no `.rev()`
    };
}

#[test]
fn stepped_range_twin() {
    let twin = scir! {
        do r: int { par for i in (0..4) { skip } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn counter_bound_again_by_hand() {
    use idealized_algol::{dialect::Scir, identifiers, operator::UpTo, rules::*};
    identifiers!(Scir; a: array int, i: int);
    let write = val(i, constant(0), assign(own_index(a, i, here()), constant(1)));
    let body = round(constant(()), write);
    let _ = par_range(counter(i), UpTo, constant(0), constant(2), body); //~ passivity a
}

#[test]
fn counter_bound_again_by_hand_twin() {
    use idealized_algol::{dialect::Scir, identifiers, operator::UpTo, rules::*};
    identifiers!(Scir; a: array int, i: int);
    let i = counter(i);
    let body = round(constant(()), assign(own_index(a, i, here()), constant(1)));
    let mut numbers = [0; 3];
    lambda(a, par_range(i, UpTo, constant(0), constant(2), body)).call((&mut numbers,)).unwrap();
    assert_eq!(numbers, [1, 1, 0]);
}

#[cfg(not(test))]
fn reduced_under_two_names() {
    let _ = scir! {
        do s: int { new u: int; let t = s; par for i in 0..4 reduce(+: s, *: t) { t *= 2; s += 1 } } //~ interference s
    };
}

#[test]
fn reduced_under_two_names_twin() {
    let twin = scir! {
        do s: int { new u: int; let t = u; par for i in 0..4 reduce(+: s, *: t) { t *= 2; s += 1 } }
    };
    assert_eq!(twin.run(), Ok(4));
}

#[cfg(not(test))]
fn contribution_wraps_alone() {
    let _ = scir! {
        do s: u8 { par for i in 0..100 reduce(+: s) { wrapping(s += 200) } } //~ does not wrap
    };
}

#[test]
fn contribution_wraps_alone_twin() {
    let twin = scir! {
        do s: u8 { wrapping(par for i in 0..100 reduce(+: s) { s += 200 }) }
    };
    assert_eq!(twin.run(), Ok(32));
}

#[cfg(not(test))]
fn combiner_reads_the_rounds_own_element() {
    use idealized_algol::{dialect::Scir, identifiers, operator::{InOrder, UpTo}, rules::*};
    identifiers!(Scir; a: array int, s: var int, i: int, total: var int, more: int, c: acc int);
    let i = counter(i);
    let cell = own_index(a, i, here());
    let combiner = lambda(total, val_lambda(more, assign(total, cell)));
    let clauses = reduce(InOrder, s, combiner, constant(()), here());
    let body = round(clauses, lambda(c, parallel(assign(c, i), assign(cell, i))));
    let _ = par_range(i, UpTo, constant(0), constant(2), body); //~ passivity a
}

#[test]
fn combiner_reads_the_rounds_own_element_twin() {
    use idealized_algol::{dialect::Scir, identifiers, operator::{InOrder, UpTo}, rules::*};
    identifiers!(Scir; a: array int, s: var int, i: int, total: var int, more: int, c: acc int);
    let i = counter(i);
    let cell = own_index(a, i, here());
    let combiner = lambda(total, val_lambda(more, assign(total, more)));
    let clauses = reduce(InOrder, s, combiner, constant(()), here());
    let body = round(clauses, lambda(c, parallel(assign(c, i), assign(cell, i))));
    let program = lambda(a, lambda(s, par_range(i, UpTo, constant(0), constant(2), body)));
    let (mut numbers, mut last) = ([7; 2], 7);
    program.call((&mut numbers, &mut last)).unwrap();
    assert_eq!((numbers, last), ([0, 1], 1));
}

#[cfg(not(test))]
fn array_of_a_round_at_its_counter() {
    let _ = scir! {
        do r: int { par for i in 0..2 { new a[2]: int; par for j in 0..2 { a[i] := j } } } //~ interference a
    };
}

#[test]
fn array_of_a_round_at_its_counter_twin() {
    let twin = scir! {
        do r: int { par for i in 0..2 { new a[2]: int; par for j in 0..2 { a[j] := i } } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn claim_of_an_inner_loop() {
    let _ = scir! {
        do r: int { new a[2]: int; par for i in 0..2 { par for j in 0..2 with x = a[j] { x := i } } } //~ interference a
    };
}

#[test]
fn claim_of_an_inner_loop_twin() {
    let twin = scir! {
        do r: int { new a[2]: int; for i in 0..2 { par for j in 0..2 with x = a[j] { x := i } } }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn definition_at_the_counter() {
    use idealized_algol::{dialect::Scir, identifiers, operator::UpTo, rules::*};
    identifiers!(Scir; a: array int, b: array int, i: int);
    let (b, i) = (defined_as(b, &a), counter(i));
    let body = round(constant(()), assign(own_index(b, i, here()), i));
    let _ = par_range(i, UpTo, constant(0), constant(2), body); //~ passivity a
}

#[test]
fn definition_at_the_counter_twin() {
    use idealized_algol::{dialect::Scir, identifiers, operator::UpTo, rules::*};
    identifiers!(Scir; a: array int, i: int);
    let i = counter(i);
    let body = round(constant(()), assign(own_index(a, i, here()), i));
    let mut numbers = [7; 2];
    lambda(a, par_range(i, UpTo, constant(0), constant(2), body)).call((&mut numbers,)).unwrap();
    assert_eq!(numbers, [0, 1]);
}

#[cfg(not(test))]
fn main() {}
