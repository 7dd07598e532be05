//! Polymorphic types as those of parameters, fields and type arguments.

use idealized_algol::prelude::*;
use std::sync::atomic::{AtomicI64, Ordering};

#[test]
fn a_polymorphic_phrase_may_be_a_field_a_result_or_anonymous() {
    let program = pcf! {
        proc id<A>(x: A) -> A { x }
        proc konst(n: int) -> for<B> B -> int { fn<C>(_: C) { n } }
        proc twice<A>(f: A -> A, x: A) -> A { f(f(x)) }
        let tools: {id: for<X> X -> X, none: for<X> union {none, some: X}} = record { id = id, none = 'none };
        tools.id(1) + tools.id::<int>(20) + konst(300, true) + twice(id, 4000)
            + case tools.none::<int> { 'none => 0, 'some(n) => n }
    };
    assert_eq!(program.run(), Ok(4321));
}

#[test]
fn bound_names_do_not_matter_and_a_wider_range_converts_to_a_narrower() {
    let program = pcf! {
        proc first<A: phrase, B: phrase>(a: A, b: B) -> A { a }
        proc pick(f: for<B: {n: int}, A> B -> A -> {n: int}) -> int { f(record { n = 7, m = 8 }, true).n }
        pick(first)
    };
    assert_eq!(program.run(), Ok(7));
}

#[test]
fn church_numerals_count_at_any_type() {
    let program = ia! {
        type Nat = for<A: phrase> (A -> A) -> A -> A;
        proc zero<A: phrase>(f: A -> A, x: A) -> A { x }
        proc next(n: Nat) -> Nat { fn<A: phrase>(f: A -> A, x: A) { f(n(f, x)) } }
        proc plus(m: Nat, n: Nat) -> Nat { m::<Nat>(next, n) }
        let two = next(next(zero));
        do x: int { plus(two, next(two))(fn(c: comm) { c; x += 1 }, skip) }
    };
    assert_eq!(program.run(), Ok(5));
}

#[test]
fn an_erased_argument_is_evaluated_only_as_far_as_it_is_read() {
    let calls = AtomicI64::new(0);
    let count = |n: i64| calls.fetch_add(1, Ordering::Relaxed) + n;
    let id: program!(pcf: for<A> A -> A) = pcf! { fn<B>(x: B) { x } }.boxed();
    let lazy = pcf! { #id::<{a: int, b: int}>(record { a = #(&count)(5), b = 1 / 0 }).a };
    assert_eq!((lazy.run(), calls.load(Ordering::Relaxed)), (Ok(5), 1));

    let copy: program!(pcf: for<A> A -> A) = pcf! { fn<B>(val x: B) { x } }.boxed();
    let strict = pcf! { #copy::<(int, int)>((1, 1 / 0)).0 };
    assert_eq!(strict.run().map_err(|it| it.kind()), Err(FaultKind::Division));
}

#[test]
fn commands_arrays_and_variables_go_through_a_recursion() {
    let program = ia! {
        proc id<A: phrase>(x: A) -> A { x }
        proc swap<A>(a: var A, b: var A) { val t = a; a := b; b := t }
        proc go(f: for<A: phrase> A -> A, s: for<A> var A -> var A -> comm, a: array int, val n: int) {
            if n > 0 { f(f(a)[0] += f(succ)(n)); s(a[0], a[1]); go(f, s, a, n - 1) }
        }
        new a[2]: int;
        go(id, swap, a, 3);
        (a[0], a[1])
    };
    assert_eq!(program.run(), Ok((3, 6)));
}

#[test]
fn data_that_holds_the_variable_is_converted_at_any_length() {
    type List<T> = ty!(rec List union { nil, cons: {head: T, tail: List} });
    let tools: program!(scir: {
        items: for<A> List<A> -> seq A,
        older: for<A: {age: int}> A -> A -> A,
    }) = scir! {
        proc items<A>(list: List<A>) -> seq A {
            do all: seq A { new rest: List<A> = list; loop { case rest { 'nil => exit, 'cons(c) => { push(all, c.head); rest := c.tail } } } }
        }
        proc older<A: {age: int}>(a: A, b: A) -> A { if a.age > b.age { a } else { b } }
        record { items = items, older = older }
    }
    .boxed();
    let program = scir! {
        let tools = #tools;
        val long = do l: List<int> = 'nil { for i in 0..30000 { l := 'cons(record { head = i, tail = l }) } };
        (tools.items::<int>(long)[29998],
         tools.older::<{age: int, name: char}>(record { age = 1, name = 'a' }, record { age = 2, name = 'b' }).name)
    };
    assert_eq!(program.run(), Ok((1, 'b')));
}

#[test]
fn recursion_at_ever_larger_types_is_compiled_once() {
    let program = pcf! {
        let nest = rec(fn(nest: for<A> (A -> int) -> A -> int -> int) {
            fn<A>(size: A -> int, val x: A, val n: int) {
                if n == 0 { size(x) } else { nest(fn(p: (A, A)) { size(p.0) + size(p.1) }, (x, x), n - 1) }
            }
        });
        nest(fn(c: char) { 1 }, 'x', 5)
    };
    assert_eq!(program.run(), Ok(32));
}

#[test]
fn a_variable_that_holds_a_pair_is_read_where_a_pair_is_wanted() {
    let program = ia! {
        proc get<A>(v: var A) -> A { v }
        proc halves<A>(v: var A) -> A { (v.0, v.1) }
        proc first<A: phrase, B: phrase>(p: (A, B)) -> A { p.0 }
        proc sum(p: (int, int), val n: int) -> int { if n == 0 { p.0 + p.1 } else { sum(p, n - 1) } }
        new p: (int, int);
        new a[2]: (int, int) = (10, 20);
        p := (p.1 + 1, 2);
        a[1] := (fn(q: (int, int)) { p := q }, a[0]);
        seq![p.0, get(p).1, halves(p).0, first::<int, int>(p), sum(p, 2), a[1].1, ((p, p) as ((int, int), (int, int))).1.1,
             (if p.0 == 1 { p } else { (0, 0) }).1]
    };
    assert_eq!(program.run(), Ok(vec![1, 2, 1, 1, 3, 20, 2, 2]));
}

#[test]
fn an_operator_may_be_a_type_argument() {
    let program = pcf! {
        type Maybe<A> = union {none, some: A};
        type Both<A, B> = (A, B);
        proc map<A, B>(f: A -> B, m: Maybe<A>) -> Maybe<B> { case m { 'some(a) => 'some(f(a)), _ => 'none } }
        proc bump<F<_>>(map: for<A, B> (A -> B) -> F<A> -> F<B>, x: F<int>, val n: int) -> F<int> {
            proc again(val x: F<int>, val n: int) -> F<int> { if n == 0 { x } else { again(map(succ, x), n - 1) } }
            again(x, n)
        }
        proc same<G<_, _>>(x: G<int, bool>) -> G<int, bool> { x }
        case bump::<Maybe>(map, 'some(same::<Both>((4, true)).0), 3) { 'some(n) => n, 'none => 0 }
    };
    assert_eq!(program.run(), Ok(7));
}

#[test]
fn an_erased_value_serves_wherever_its_bound_does() {
    #[derive(Clone, Default, Data)]
    struct Size {
        width: i64,
    }
    let program = scir! {
        type Use = for<I: int, S: Size, P: (int, int)> I -> S -> P -> int;
        proc go(f: Use, val n: int) -> int { if n == 0 { f(1, #(Size { width: 5 }), (3, 4)) } else { go(f, n - 1) } }
        go(fn<I: int, S: Size, P: (int, int)>(val i: I, val s: S, val p: P) {
            seq![100, 200][i] + s.width * 10 + do n: int { new v: P = p; val w: (int, int) = (v, p); n := w.0 }
        }, 1)
    };
    assert_eq!(program.run(), Ok(253));
}

#[test]
fn a_value_may_be_erased_again_at_each_level_of_a_recursion() {
    let program = pcf! {
        rec(fn(f: for<A: int> A -> int -> int) {
            fn<A: int>(val x: A, val n: int) { if n == 0 { x + 1 } else { f::<A>(x, n - 1) } }
        })::<int>(1, 30000)
    };
    assert_eq!(program.run(), Ok(2));
}

#[test]
fn an_erased_variable_is_found_once_for_each_change() {
    let calls = AtomicI64::new(0);
    let tick = |at: i64| {
        calls.fetch_add(1, Ordering::Relaxed);
        at
    };
    let program = scir! {
        proc go(f: for<A> var seq A -> A -> comm, s: var seq int, val n: int) { if n == 0 { f(s, 5) } else { go(f, s, n - 1) } }
        new a[2]: seq int;
        go(fn<A>(s: var seq A, x: A) { push(s, x) }, a[#tick(1)], 0);
        a[1]
    };
    assert_eq!(program.run(), Ok(vec![5]));
    assert_eq!(calls.load(Ordering::Relaxed), 1);
}

#[test]
fn a_variable_may_be_put_together_at_any_passive_type() {
    let program = scir! {
        proc variable<A: passive>(a: A -> comm, e: A) -> (A -> comm, A) { (a, e) }
        new x: (int, int);
        val y: (int, int) = variable::<(int, int)>(x, (3, 4));
        y
    };
    assert_eq!(program.run(), Ok((3, 4)));
}

#[test]
fn polymorphic_arguments_are_shared_where_copies_would_nest_too_deep() {
    let program = pcf! {
        type P = for<B> B -> B;
        proc s0(g: P) -> P { fn<B>(x: B) { g::<B>(x) } }
        proc s1(g: P) -> P { s0(s0(g)) }
        proc s2(g: P) -> P { s1(s1(g)) }
        proc s3(g: P) -> P { s2(s2(g)) }
        proc s4(g: P) -> P { s3(s3(g)) }
        proc s5(g: P) -> P { s4(s4(g)) }
        proc s6(g: P) -> P { s5(s5(g)) }
        s6(fn<B>(x: B) { x })::<int>(1)
    };
    assert_eq!(program.run(), Ok(1));
}
