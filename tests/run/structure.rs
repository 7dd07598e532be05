//! Records, subtyping, polymorphism, unions and exceptions, beyond the examples of the papers.

use crate::kind;
use idealized_algol::prelude::*;

#[test]
fn objects_that_share_nothing_run_in_parallel() {
    let program = scir! {
        type Counter = {bump: comm, get: int};
        proc counter(client: Counter -> comm) { new n: int; client(record { bump = n := n + 1, get = n }) }
        proc count(c: {bump: comm}, val times: int) { if times > 0 { c.bump; count(c, times - 1) } }
        do total: int { counter(fn(a: Counter) { counter(fn(b: Counter) { count(a, 3) || count(b, 4); total := a.get * 10 + b.get }) }) }
    };
    assert_eq!(program.run(), Ok(34));
}

#[test]
fn fields_are_evaluated_by_name() {
    assert_eq!(pcf! { record { a = 1, b = 1 / 0 }.a }.run(), Ok(1));
    assert_eq!(pcf! { val r: {a: int} = record { a = 1, b = 1 / 0 }; r.a }.run(), Ok(1));
    assert_eq!(
        kind(pcf! { val r = record { a = 1, b = 1 / 0 }; r.a }.run()),
        Err(FaultKind::Division)
    );
    assert_eq!(pcf! { let {b} = #(pcf! { record { a = 1, b = 2 } }); b }.run(), Ok(2));
}

#[test]
fn conversions_reach_inside_pairs_fields_procedures_and_acceptors() {
    let program = ia! {
        type Object = {age: int}; type Car = {age: int, speed: int};
        proc use_all(p: (Object, int), r: {inner: Object}, f: Car -> Object, a: acc Car, val depth: int) -> comm {
            if depth > 0 { use_all(p, r, f, a, depth - 1) } else {
                a := record { age = p.0.age + p.1 + r.inner.age + f(record { age = 100, speed = 0 }).age, speed = 0 }
            }
        }
        do result: int {
            new x: int = 2; new o: Object;
            let car = record { age = 1, speed = 120 };
            use_all((car, x), record { inner = car, other = skip }, fn(o: Object) { record { age = o.age, new_field = 1 } }, o, 1);
            result := o.age
        }
    };
    assert_eq!(program.run(), Ok(104));
}

#[test]
fn the_arms_of_an_if_meet_at_a_common_type() {
    assert_eq!(
        pcf! { (if false { record { a = 1, b = 2 } } else { record { a = 3, c = 4 } }).a }.run(),
        Ok(3)
    );
    assert_eq!(
        pcf! { case if false { 'a(1) } else { 'b(2) } { 'a(n) => n, 'b(n) => -n } }.run(),
        Ok(-2)
    );
    assert_eq!(ia! { do r: int { new x: int = 5; r := (if true { x } else { 0 }) + (if false { 0 } else { x }) } }.run(), Ok(10));
}

#[test]
fn a_recursion_that_returns_a_record_makes_one_call_for_all_fields() {
    let fibonacci = pcf! {
        proc fib(val n: int) -> {now: int, next: int} {
            if n == 0 { record { now = 0, next = 1 } } else { val p = fib(n - 1); record { now = p.next, next = p.now + p.next } }
        }
        fib(90).now
    };
    assert_eq!(fibonacci.run(), Ok(2_880_067_194_370_816_120));
}

type List<T> = ty!(rec List union { nil, cons: {head: T, tail: List} });

fn count_up() -> program!(pcf: int -> List<int>) {
    pcf! { proc up(val n: int) -> List<int> { if n == 0 { 'nil } else { 'cons(record { tail = up(n - 1), head = n }) } } up }.boxed()
}

#[test]
fn polymorphic_recursion_over_lists_from_another_macro_call() {
    let program = pcf! {
        type List<T> = rec List union { cons: {tail: List, head: T}, nil };
        proc map<A, B>(f: A -> B, val list: List<A>) -> List<B> {
            case list { 'nil => 'nil, 'cons(c) => 'cons(record { head = f(c.head), tail = map(f, c.tail) }) }
        }
        proc fold<A, B>(f: A -> B -> B, val list: List<A>, start: B) -> B {
            case list { 'nil => start, 'cons(c) => f(c.head, fold(f, c.tail, start)) }
        }
        fold(fn(x: real, sum: real) { x + sum }, map(real, #(count_up())(4)), 0.5)
    };
    assert_eq!(program.run(), Ok(10.5));
}

#[test]
fn polymorphic_procedures_have_variables_and_arrays() {
    let program = scir! {
        proc swap<T>(a: var T, b: var T) { new t: T = a; a := b; b := t }
        proc reverse<T>(a: array T) {
            if len(a) > 1 { split a at 1 into first, rest { split rest at len(rest) - 1 into middle, last { swap(first[0], last[0]) || reverse(middle) } } }
        }
        fn(words: array string, numbers: array int) { reverse(words) || reverse::<int>(numbers) }
    };
    let (mut words, mut numbers) = (["a", "b"].map(String::from), [1, 2, 3]);
    program.call((&mut words, &mut numbers)).unwrap();
    assert_eq!((words.concat().as_str(), numbers), ("ba", [3, 2, 1]));
}

#[test]
fn long_and_non_ascii_labels_are_told_apart() {
    let record = pcf! { record { a_rather_long_label_one = 1, a_rather_long_label_two = 2, größe = 3, grüße = 4, r#type = 5 } };
    assert_eq!(
        pcf! { ((#record.a_rather_long_label_two, #record.grüße), #record.r#type) }.run(),
        Ok(((2, 4), 5))
    );
}

#[test]
fn narrowing_checks_the_whole_type() {
    let program = pcf! {
        type A = rec A union { end, more: A }; type B = rec B union { end, more: B };
        proc holds(o: union {none, some: int}) -> bool { case o { 'some => true, 'none => false } }
        val d = dynamic('end as A);
        ((case narrow::<A>(d) { 'some => true, _ => false }, case narrow::<B>(d) { 'some => true, _ => false }),
         (holds(narrow::<int>(dynamic(#(7)))), holds(narrow::<int>(dynamic(7.0)))))
    };
    assert_eq!(program.run(), Ok(((true, false), (true, false))));
}

#[test]
fn each_activation_catches_its_own_exception() {
    let program = scir! {
        proc dive(val n: int, outer: exception int, log: acc int) {
            try inner: int { if n == 0 { raise outer(0) } else { dive(n - 1, inner, log) } } catch k { log := n * 10 + k }
        }
        fn(log: acc int) { try top: int { dive(2, top, log); log := 99 } catch k { log := -1 } }
    };
    let mut seen = Vec::new();
    program.call((sink(|n| seen.push(n)),)).unwrap();
    assert_eq!(seen, [10, 99]);
}

#[test]
fn a_fault_is_not_caught() {
    assert_eq!(
        kind(ia! { new x: int; try e { x := 1 / 0 } catch { skip } }.run()),
        Err(FaultKind::Division)
    );
}
