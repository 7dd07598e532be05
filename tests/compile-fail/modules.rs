use idealized_algol::prelude::*;

#[cfg(not(test))]
fn representation_is_hidden() {
    let _ = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        t1.a + 1 //~ t1_A
    };
}

#[test]
fn representation_is_hidden_twin() {
    let twin = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        t1.f(t1.a) + 1
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn implementations_do_not_mix() {
    let _ = scir! {
        interface T { type A; a: A; f: A -> int }
        module u1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module u2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        u1.f(u2.a) //~ expected `u1_A`, found `u2_A`
    };
}

#[test]
fn implementations_do_not_mix_twin() {
    let twin = scir! {
        interface T { type A; a: A; f: A -> int }
        module u1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module u2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        u2.f(u2.a)
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn stack_cannot_be_forged() {
    let _ = scir! {
        interface Stack { type S; empty: S; push: int -> S -> S; top: S -> int }
        module stack: Stack {
            type S = rec List union { nil, cons: {head: int, tail: List} };
            let empty = 'nil;
            proc push(n: int, s: S) -> S { 'cons(record { head = n, tail = s }) }
            proc top(s: S) -> int { case s { 'cons(c) => c.head, 'nil => 0 } }
        }
        stack.top(stack.push(3, 'nil)) //~ expected `stack.S`
    };
}

#[test]
fn stack_cannot_be_forged_twin() {
    let twin = scir! {
        interface Stack { type S; empty: S; push: int -> S -> S; top: S -> int }
        module stack: Stack {
            type S = rec List union { nil, cons: {head: int, tail: List} };
            let empty = 'nil;
            proc push(n: int, s: S) -> S { 'cons(record { head = n, tail = s }) }
            proc top(s: S) -> int { case s { 'cons(c) => c.head, 'nil => 0 } }
        }
        stack.top(stack.push(3, stack.empty))
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn abstract_variable_has_no_default() {
    let _ = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        new x: t1.A; skip //~ no value to start with
    };
}

#[test]
fn abstract_variable_has_no_default_twin() {
    let twin = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        new x: t1.A = t1.a; skip
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn abstract_value_cannot_be_dynamic() {
    let _ = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        val d = dynamic(t1.a); 0 //~ cannot be made `dynamic`
    };
}

#[test]
fn abstract_value_cannot_be_dynamic_twin() {
    let twin = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        val d = dynamic(t1.f(t1.a)); 0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn instances_over_different_modules_do_not_mix() {
    let _ = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        module Wrap(m: T): T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        module w1 = Wrap(t1); module w2 = Wrap(t2);
        w1.f(w2.a) //~ mismatched types
    };
}

#[test]
fn instances_over_different_modules_do_not_mix_twin() {
    let twin = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        module Wrap(m: T): T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        module w1 = Wrap(t1); module w2 = Wrap(t1);
        w1.f(w2.a)
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn parameter_is_abstract_inside_a_module() {
    let _ = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        module User(m: T): {n: int} { let n = m.a * 2; } //~ does not apply
        0
    };
}

#[test]
fn parameter_is_abstract_inside_a_module_twin() {
    let twin = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = int; let a = 0; proc f(x: A) -> int { x } }
        module User(m: T): {n: int} { let n = m.f(m.a) * 2; }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn module_lacks_a_member() {
    let _ = scir! {
        interface I { n: int; m: int }
        module it: I { let n = 1; } //~ does not define `m`
        it.n
    };
}

#[test]
fn module_lacks_a_member_twin() {
    let twin = scir! {
        interface I { n: int; m: int }
        module it: I { let n = 1; let m = 2; }
        it.n
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn member_of_the_wrong_type() {
    let _ = scir! {
        interface I { type A; n: A }
        module it: I {
            type A = int;
            let n = true; //~ expected `int`, found `bool`
        }
        0
    };
}

#[test]
fn member_of_the_wrong_type_twin() {
    let twin = scir! {
        interface I { type A; n: A }
        module it: I {
            type A = int;
            let n = 1;
        }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn private_member() {
    let _ = scir! {
        module it: {n: int} { let secret = 1; let n = secret; }
        it.secret //~ the field `secret`
    };
}

#[test]
fn private_member_twin() {
    let twin = scir! {
        module it: {n: int} { let secret = 1; let n = secret; }
        it.n
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn type_variable_is_opaque() {
    let _ = scir! {
        proc id<A>(x: A) -> A { 1 } id(2) //~ found `int`
    };
}

#[test]
fn type_variable_is_opaque_twin() {
    let twin = scir! {
        proc id<A>(x: A) -> A { x } id(2)
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn type_argument_outside_its_bound() {
    let _ = scir! {
        proc age<A: {age: int}>(x: A) -> int { x.age } age(record { speed = 1 }) //~ with the field
    };
}

#[test]
fn type_argument_outside_its_bound_twin() {
    let twin = scir! {
        proc age<A: {age: int}>(x: A) -> int { x.age } age(record { speed = 1, age = 3 })
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn type_argument_must_be_data() {
    let _ = scir! {
        proc id<A>(x: A) -> A { x } id(skip) //~ must be data
    };
}

#[test]
fn type_argument_must_be_data_twin() {
    let twin = scir! {
        proc id<A>(x: A) -> A { x } id(())
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn type_argument_cannot_be_inferred() {
    let _ = scir! {
        proc one<A>() -> int { 1 } one() //~ cannot infer
    };
}

#[test]
fn type_argument_cannot_be_inferred_twin() {
    let twin = scir! {
        proc one<A>() -> int { 1 } one::<int>()
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn main() {}
