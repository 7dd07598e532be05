//! Modules as phrases, and the richer kinds of interface.

use idealized_algol::prelude::*;

/// Harper, section 21.4.
#[test]
fn a_queue_is_chosen_at_run_time() {
    let program = pcf! {
        type List = rec L union { nil, cons: (int, L) };
        interface Queue { type Q; name: char; empty: Q; insert: int -> Q -> Q; remove: Q -> union { none, some: (int, Q) } }
        proc onto(val from: List, val to: List) -> List { case from { 'nil => to, 'cons((n, rest)) => onto(rest, 'cons((n, to))) } }
        module one: Queue {
            type Q = List;
            let name = '1';
            let empty = 'nil;
            proc insert(n: int, q: Q) -> Q { 'cons((n, q)) }
            let remove = fn(q: Q) { case onto(q, 'nil) { 'nil => 'none, 'cons((n, rest)) => 'some((n, onto(rest, 'nil))) } };
        }
        module two: Queue {
            type Q = {back: List, front: List};
            let name = '2';
            let empty = record { back = 'nil, front = 'nil };
            proc insert(n: int, q: Q) -> Q { record { back = 'cons((n, q.back)), front = q.front } }
            proc remove(q: Q) -> union { none, some: (int, Q) } {
                case q {
                    {front = 'cons((n, front)), back} => 'some((n, record { back = back, front = front })),
                    {back = 'nil} => 'none,
                    {back} => remove(record { back = 'nil, front = onto(back, 'nil) }),
                }
            }
        }
        proc choose(val n: int) -> Queue { if n == 0 { one } else if n == 1 { two } else { choose(n - 2) } }
        fn(n: int) {
            module q = choose(n);
            (q.name, case q.remove(q.insert(8, q.insert(7, q.empty))) { 'some((n, _)) => n, 'none => 0 })
        }
    };
    assert_eq!([4, 5].map(|n| program.call((n,))), [Ok(('1', 7)), Ok(('2', 7))]);
}

#[test]
fn a_module_is_chosen_once_and_its_abstract_type_may_be_a_command() {
    let program = ia! {
        interface Step { type T: phrase; it: T; run: T -> comm }
        do x: int {
            module add: Step { type T = comm; let it = x += 1; proc run(c: T) { c } }
            module times: Step { type T = int; let it = 10; proc run(val n: T) { x *= n } }
            module m: Step = if x == 0 { add } else { times };
            m.run(m.it);
            m.run(m.it)
        }
    };
    assert_eq!(program.run(), Ok(2));
}

#[test]
fn a_set_may_be_its_predicate() {
    let program = scir! {
        interface Sets { type Set: passive; empty: Set; add: int -> Set -> Set; has: Set -> int -> bool }
        module sets: Sets {
            type Set = int -> bool;
            proc empty(n: int) -> bool { false }
            proc add(m: int, s: Set, n: int) -> bool { m == n or s(n) }
            proc has(s: Set) -> Set { s }
        }
        proc count(s: sets.Set, val n: int) -> int {
            if n < 0 { 0 } else { count(sets.add(n - 3, s), n - 1) + if sets.has(s, n) { 1 } else { 0 } }
        }
        count(sets.empty, 5)
    };
    assert_eq!(program.run(), Ok(3));
}

#[test]
fn manifest_types_and_submodules_are_reached_by_paths() {
    let program = pcf! {
        interface Ordered { type T; type Two = (T, T); type Flag = bool; of: int -> T; less: Two -> Flag }
        interface Least { module key: Ordered; type Of<A> = (key.T, A); least: Of<char> -> Of<char> -> char }
        module ints: Ordered { type T = int; proc of(n: int) -> T { n } proc less(p: Two) -> Flag { p.0 < p.1 } }
        module Make(order: Ordered): Least {
            module key = order;
            proc least(a: Of<char>, b: Of<char>) -> char { if key.less((a.0, b.0)) { a.1 } else { b.1 } }
        }
        module m = Make(ints);
        module again = Make(m.key);
        val two: m.key.Two = (m.key.of(1), m.key.of(2));
        val a: m.Of<char> = (two.1, 'a');
        (m.least(a, (two.0, 'b')), again.key.less((again.key.of(1), again.key.of(2))) as Ordered.Flag)
    };
    assert_eq!(program.run(), Ok(('b', true)));
}

#[test]
fn a_parameterised_module_may_be_a_parameter() {
    let program = pcf! {
        interface Cell<E> { type C; put: E -> C; get: C -> E }
        interface Show { type T; it: T; show: T -> int }
        module Plain<E>: Cell<E> { type C = E; proc put(e: E) -> C { e } let get = put; }
        module Double(s: Show): Show { type T = (s.T, s.T); let it = (s.it, s.it); proc show(p: T) -> int { s.show(p.0) + s.show(p.1) } }
        proc client(cells: for<E> Cell<E>, grow: for<T> {it: T, show: T -> int} -> Show) -> int {
            module ints = cells::<int>;
            module flags = cells::<bool>;
            module twice = grow(record { it = ints.put(21), show = ints.get });
            if flags.get(flags.put(true)) { twice.show(twice.it) } else { 0 }
        }
        client(Plain, Double)
    };
    assert_eq!(program.run(), Ok(42));
}

#[test]
fn an_abstract_type_may_be_an_operator() {
    let program = scir! {
        interface List {
            type T<A>;
            nil: for<A> T<A>;
            cons: for<A> A -> T<A> -> T<A>;
            fold: for<A, B> (A -> B -> B) -> B -> T<A> -> B
        }
        module seqs: List {
            type T<A> = seq A;
            let nil: for<A> T<A> = seq![];
            proc cons<A>(a: A, rest: T<A>) -> T<A> { seq![a] + rest }
            proc fold<A, B>(f: A -> B -> B, z: B, val all: T<A>) -> B { do b: B = z { for a in all { b := f(a, b) } } }
        }
        proc sum(any: List) -> int {
            module list = any;
            new rows[1]: list.T<list.T<int>> = list.nil;
            rows[0] := list.cons(list.cons(1, list.cons(2, list.nil)), rows[0]);
            list.fold(fn(row: list.T<int>, n: int) { list.fold(fn(a: int, b: int) { a + b }, n, row) }, 0, rows[0])
        }
        sum(seqs)
    };
    assert_eq!(program.run(), Ok(3));
}

mod library {
    use idealized_algol::prelude::*;

    pub type Counter<C> = ty!({zero: C, next: C -> C, value: C -> int});

    pub fn tally() -> program!(scir: some<C> Counter<C>) {
        scir! {
            module tally: some<C> Counter<C> {
                type C = string;
                let zero = "";
                proc next(c: C) -> C { c + '|' }
                proc value(c: C) -> int { len(c) }
            }
            tally as some<C> Counter<C>
        }
        .boxed()
    }
}

#[test]
fn an_abstract_type_crosses_macro_calls() {
    use library::Counter;
    let program = scir! {
        module counter: some<N> Counter<N> = #(library::tally());
        new a[2]: counter.N = counter.zero;
        par for (i, c) in a { for _ in 0..=i { c := counter.next(c) } }
        counter.value(a[0]) + 10 * counter.value(a[1])
    };
    assert_eq!(program.run(), Ok(21));
}

#[test]
fn a_fault_in_a_client_does_not_name_the_call_that_gave_the_package() {
    let program = pcf! {
        interface I { type T; z: T }
        module base: I { type T = int; let z = 0; }
        proc make(n: int) -> I { base }
        module m = make(1);
        module same = m();
        1 / 0
    };
    assert_eq!(program.run().unwrap_err().calls().count(), 0);
}
