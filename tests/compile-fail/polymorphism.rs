use idealized_algol::prelude::*;

#[cfg(not(test))]
fn any_phrase_may_write() {
    let _ = scir! {
        proc dup<A: phrase>(x: A) -> [A, A] { [x, x] } //~ interference x
        0
    };
}

#[test]
fn any_phrase_may_write_twin() {
    let twin = scir! {
        proc dup<A: passive>(x: A) -> [A, A] { [x, x] }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn command_is_not_passive() {
    let _ = scir! {
        proc dup<A: passive>(x: A) -> [A, A] { [x, x] }
        do n: int { dup::<comm>(n := 1).0 } //~ must be passive
    };
}

#[test]
fn command_is_not_passive_twin() {
    let twin = scir! {
        proc dup<A: passive>(x: A) -> [A, A] { [x, x] }
        do n: int { n := dup::<int>(1).0 }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn any_passive_phrase_may_be_a_view() {
    let _ = scir! {
        proc pick<A: passive>(x: A, y: A) -> A { if true { x } else { y } } //~ cannot be
        pick(1, 2)
    };
}

#[test]
fn any_passive_phrase_may_be_a_view_twin() {
    let twin = scir! {
        proc pick<A>(x: A, y: A) -> A { if true { x } else { y } }
        pick(1, 2)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn any_phrase_cannot_be_stored() {
    let _ = scir! {
        proc keep<A: passive>(x: A) -> int { val y = x; 0 } //~ expected data
        keep(1)
    };
}

#[test]
fn any_phrase_cannot_be_stored_twin() {
    let twin = scir! {
        proc keep<A>(x: A) -> int { val y = x; 0 }
        keep(1)
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn narrower_range_is_not_wider() {
    let _ = scir! {
        proc dup<A: passive>(x: A) -> [A, A] { [x, x] }
        proc run(f: for<B: phrase> B -> [B, B]) -> int { f(1).0 }
        run(dup) //~ mismatched types
    };
}

#[test]
fn narrower_range_is_not_wider_twin() {
    let twin = scir! {
        proc dup<A: passive>(x: A) -> [A, A] { [x, x] }
        proc run(f: for<B> B -> [B, B]) -> int { f(1).0 }
        run(dup)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn instance_is_not_polymorphic() {
    let _ = pcf! {
        proc both(f: for<B> B -> B) -> int { if f(true) { f(3) } else { 0 } }
        both(fn(x: int) { x }) //~ mismatched types
    };
}

#[test]
fn instance_is_not_polymorphic_twin() {
    let twin = pcf! {
        proc both(f: for<B> B -> B) -> int { if f(true) { f(3) } else { 0 } }
        both(fn<A>(x: A) { x })
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn bound_names_keep_their_places() {
    let _ = pcf! {
        proc first<A, B>(a: A, b: B) -> A { a }
        let f: for<B, A> A -> B -> A = first; //~ mismatched types
        f(1, true)
    };
}

#[test]
fn bound_names_keep_their_places_twin() {
    let twin = pcf! {
        proc first<A, B>(a: A, b: B) -> A { a }
        let f: for<B, A> B -> A -> B = first;
        f(1, true)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn array_of_an_erased_type() {
    let _ = scir! {
        proc size<A>(v: view A) -> int { len(v) }
        proc go(f: for<A> view A -> int, val n: int) -> int { if n == 0 { f(#(vec![7i64])) } else { go(f, n - 1) } } //~ cannot go through a recursion
        go(size, 2)
    };
}

#[test]
fn array_of_an_erased_type_twin() {
    let twin = scir! {
        proc size<A>(v: view A) -> int { len(v) }
        proc go(f: for<A> view A -> int, val n: int) -> int { if n == 0 { f(#(vec![7i64])) } else { n - 1 } }
        go(size, 2)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn array_of_an_erased_type_as_an_argument() {
    let _ = scir! {
        proc id<A: passive>(x: A) -> A { x }
        proc size<A>(v: view A) -> int { len(v) }
        id::<for<A> view A -> int>(size)(#(vec![7i64])) //~ be a type argument
    };
}

#[test]
fn array_of_an_erased_type_as_an_argument_twin() {
    let twin = scir! {
        proc id<A: passive>(x: A) -> A { x }
        proc size<A>(v: view A) -> int { len(v) }
        id::<view int -> int>(size)(#(vec![7i64]))
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn operator_is_not_its_argument() {
    let _ = pcf! {
        type Same<A> = A;
        proc get<F<_>>(x: F<int>) -> int { x } //~ mismatched types
        get::<Same>(1)
    };
}

#[test]
fn operator_is_not_its_argument_twin() {
    let twin = pcf! {
        type Same<A> = A;
        proc get<F<_>>(x: F<int>) -> F<int> { x }
        get::<Same>(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn operator_of_another_arity() {
    let _ = pcf! {
        type Both<A, B> = (A, B);
        proc keep<F<_>>(n: int) -> int { n }
        keep::<Both>(1) //~ another number of types
    };
}

#[test]
fn operator_of_another_arity_twin() {
    let twin = pcf! {
        type Both<A, B> = (A, B);
        proc keep<F<_, _>>(n: int) -> int { n }
        keep::<Both>(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn recursion_through_an_unknown_operator() {
    let _ = pcf! {
        proc size<F<_>>(x: rec L union {a, b: F<L>}) -> int { 0 } //~ is not a type
        0
    };
}

#[test]
fn recursion_through_an_unknown_operator_twin() {
    let twin = pcf! {
        proc size<F<_>>(x: rec L union {a, b: (F<int>, L)}) -> int { 0 }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn recursive_type_with_more_variants() {
    let _ = pcf! {
        val n = 'z as rec N union {z, s: N, p: N};
        case n as rec M union {z, s: M} { 'z => 0, _ => 1 } //~ no variant
    };
}

#[test]
fn recursive_type_with_more_variants_twin() {
    let twin = pcf! {
        val n = 'z as rec N union {z, s: N, p: N};
        case n as rec M union {z, s: M, p: M, q} { 'z => 0, _ => 1 }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn array_of_a_recursive_subtype() {
    let _ = scir! {
        proc size(a: array rec M union {z, s: M, p}) -> int { len(a) }
        new a[2]: rec N union {z, s: N} = 'z;
        size(a) //~ found `array rec N union {s: N, z}`
    };
}

#[test]
fn array_of_a_recursive_subtype_twin() {
    let twin = scir! {
        proc size(a: array rec M union {z, s: M}) -> int { len(a) }
        new a[2]: rec N union {z, s: N} = 'z;
        size(a)
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn nested_patterns_leave_a_gap() {
    let _ = pcf! {
        val n = 's('z) as rec N union {z, s: N};
        case n { 'z => 0, 's('z) => 1 } //~ does not cover
    };
}

#[test]
fn nested_patterns_leave_a_gap_twin() {
    let twin = pcf! {
        val n = 's('z) as rec N union {z, s: N};
        case n { 'z => 0, 's('z) => 1, 's('s(_)) => 2 }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn arm_is_never_reached() {
    let _ = pcf! {
        val n = 's('z) as rec N union {z, s: N};
        case n { 's(_) => 2, 's('z) => 1, 'z => 0 } //~ take all that it matches
    };
}

#[test]
fn arm_is_never_reached_twin() {
    let twin = pcf! {
        val n = 's('z) as rec N union {z, s: N};
        case n { 's('z) => 1, 's(_) => 2, 'z => 0 }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn try_that_gives_a_value_may_not_write() {
    let _ = scir! {
        do x: int { x := try e { x := 1; 2 } catch { 3 } } //~ passivity x
    };
}

#[test]
fn try_that_gives_a_value_may_not_write_twin() {
    let twin = scir! {
        do x: int { x := try e { x + 2 } catch { 3 } }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn try_gives_one_type() {
    let _ = scir! {
        try e { 2 } catch { true } //~ mismatched types
    };
}

#[test]
fn try_gives_one_type_twin() {
    let twin = scir! {
        try e { 2 } catch { 3 }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn main() {}

#[cfg(not(test))]
fn pcf_may_share_any_phrase() {
    let dup = pcf! { fn<A: phrase>(f: A -> A -> A, x: A) { f(x, x) } };
    let _ = scir! { #dup::<int>(fn(a: int, b: int) { a + b }, 2) }; //~ with a `phrase` variable
}

#[test]
fn pcf_may_share_any_phrase_twin() {
    let dup = pcf! { fn<A: passive>(f: A -> A -> A, x: A) { f(x, x) } };
    let twin = scir! { #dup::<int>(fn(a: int, b: int) { a + b }, 2) };
    assert_eq!(twin.run(), Ok(4));
}

#[cfg(not(test))]
fn ignored_part_is_not_there() {
    let _ = pcf! { case (record { a = 1 }) { {a, b = _} => a } }; //~ with the field `b`
}

#[test]
fn ignored_part_is_not_there_twin() {
    let twin = pcf! { case (record { a = 1, b = 2 }) { {a, b = _} => a } };
    assert_eq!(twin.run(), Ok(1));
}
