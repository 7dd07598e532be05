//! Every name finds its own binder, whatever else has its spelling.

use idealized_algol::prelude::*;

#[test]
fn an_alias_does_not_capture_a_rec_name() {
    let built = pcf! {
        type List<T> = rec L union { nil, cons: {head: T, tail: L} };
        type Tree = rec L union { leaf, node: List<L> };
        val t = 'node('cons(record { head = 'leaf, tail = 'nil })) as Tree;
        1
    };
    assert_eq!(built.run(), Ok(1));
}

#[test]
fn a_rust_alias_does_not_capture_a_rec_name() {
    type List<T> = ty!(rec L union { nil, cons: {head: T, tail: L} });
    type Forest<T> = ty!(rec L union { leaf: T, node: List<L> });
    type Nest = ty!(rec L union { end: int, forest: Forest<L> });
    let last = pcf! {
        proc last(n: Nest) -> int {
            proc first(f: Forest<Nest>) -> int {
                case f {
                    'leaf(n) => last(n),
                    'node(l) => case l { 'nil => 0, 'cons(c) => first(c.head) },
                }
            }
            case n { 'end(k) => k, 'forest(f) => first(f) }
        }
        last('forest('node('cons(record { head = 'leaf('end(7)), tail = 'nil }))))
    };
    assert_eq!(last.run(), Ok(7));
}

#[test]
fn an_alias_nests_in_itself() {
    let nested = pcf! {
        type List<T> = rec L union { nil, cons: {head: T, tail: L} };
        proc head<A>(l: List<A>, otherwise: A) -> A { case l { 'nil => otherwise, 'cons(c) => c.head } }
        val inner = 'cons(record { head = 3, tail = 'nil }) as List<int>;
        val outer = 'cons(record { head = inner, tail = 'nil }) as List<List<int>>;
        head(head(outer, 'nil), 0)
    };
    assert_eq!(nested.run(), Ok(3));
}

#[test]
fn a_functor_does_not_capture_its_arguments() {
    let nested = pcf! {
        interface Holder<E> { type S; put: E -> S; get: S -> E }
        module Boxed<E>: Holder<E> {
            type S = rec L union { here: E, later: L };
            proc put(e: E) -> S { 'later('here(e)) }
            proc get(s: S) -> E { case s { 'here(e) => e, 'later(l) => get(l) } }
        }
        module Twice<S>(inner: Holder<S>): Holder<S> {
            module outer = Boxed::<inner.S>;
            type E = S;
            type S = outer.S;
            proc put(e: E) -> S { outer.put(inner.put(e)) }
            proc get(s: S) -> E { inner.get(outer.get(s)) }
        }
        module once = Boxed::<int>;
        module twice = Twice::<int>(once);
        twice.get(twice.put(5))
    };
    assert_eq!(nested.run(), Ok(5));
}

#[test]
fn an_inner_type_parameter_shadows_an_outer_one() {
    let shadowed = pcf! {
        proc outer<A>(x: A) -> A {
            type Outer = A;
            proc inner<A>(y: A, z: Outer) -> Outer { z }
            inner(true, x)
        }
        outer(4)
    };
    assert_eq!(shadowed.run(), Ok(4));
}

#[test]
fn open_binds_the_fields_of_an_inferred_type() {
    let opened = pcf! {
        proc id<A: {a: int}>(x: A) -> A { x }
        let b = 100;
        let r = id(record { a = 1, b = 2 });
        open r;
        (r.b, b)
    };
    assert_eq!(opened.run(), Ok((2, 2)));
}

#[test]
fn open_binds_the_fields_of_a_written_type_argument() {
    let opened = pcf! {
        proc id<A: {a: int}>(x: A) -> A { x }
        module Keep<A: {a: int}>(m: {kept: A}): {kept: A} { let kept = m.kept; }
        let b = 100;
        let given = record { kept = record { a = 1, b = 3 } };
        module m = Keep::<{a: int, b: int}>(given);
        ({ open id::<{a: int, b: int}>(record { a = 1, b = 2, c = 0 }); b }, { open m.kept; b })
    };
    assert_eq!(opened.run(), Ok((2, 3)));
}

#[test]
fn open_sees_through_pairs_arrays_and_payloads() {
    let opened = scir! {
        do sum: int {
            new rows[1]: {a: int} = record { a = 1 };
            let pair = (0, record { b = 20 });
            open rows[0];
            open pair.1;
            case 'some(record { c = 300 }) { 'some(r) => { open r; sum := a + b + c } }
        }
    };
    assert_eq!(opened.run(), Ok(321));
}

#[test]
fn made_up_names_hide_none_of_the_programs() {
    let sum = pcf! {
        let opened = 1;
        let others = 20;
        let r = record { a = 300 };
        open r;
        case 'y as union {x, y} { 'x => 0, 'y => opened + others + a }
    };
    assert_eq!(sum.run(), Ok(321));
}

#[test]
fn fields_in_parallel_do_not_see_each_other() {
    let fields = pcf! {
        let a = 1;
        let r = record { a = 20, b = a; c = a + b };
        (r.b, r.c)
    };
    assert_eq!(fields.run(), Ok((1, 21)));
}

#[test]
fn an_import_hides_names_only_in_its_block() {
    let imported = pcf! {
        let a = 1;
        let r = record { a = 20, r = 300 };
        ({ import r; a + r }) + a
    };
    assert_eq!(imported.run(), Ok(321));
}

#[test]
fn a_procedure_may_have_the_name_of_a_module_in_its_heading() {
    let renamed = pcf! {
        interface Boxed { type T; one: T }
        module m: Boxed { type T = int; let one = 1; }
        let one = m.one;
        proc m(t: m.T) -> int { 2 }
        m(one)
    };
    assert_eq!(renamed.run(), Ok(2));
}

#[test]
fn generated_items_do_not_capture_rust_types() {
    #[allow(non_camel_case_types)]
    type stack_S = i64;
    type __AlgolKey = i64;
    type __AlgolPositions = i64;
    type __N0 = i64;
    let sum = pcf! {
        interface Stack { type S; empty: S }
        module stack: Stack { type S = int; let empty = 0; }
        fn(a: stack_S, b: __AlgolKey, c: __AlgolPositions, d: #(__N0)) { (a as int) + b + c + d }
    };
    assert_eq!(sum.call((1, 2, 3, 4)), Ok(10));
}
