use idealized_algol::prelude::*;

#[cfg(not(test))]
fn bound_hides_the_rest() {
    let _ = scir! {
        interface I { type T: {age: int}; make: T }
        module m: I { type T = {age: int, speed: int}; let make = record { age = 3, speed = 9 }; }
        m.make.speed //~ speed
    };
}

#[test]
fn bound_hides_the_rest_twin() {
    let twin = scir! {
        interface I { type T: {age: int}; make: T }
        module m: I { type T = {age: int, speed: int}; let make = record { age = 3, speed = 9 }; }
        m.make.age
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn representation_is_out_of_bounds() {
    let _ = scir! {
        interface I { type T: {age: int}; make: T }
        module m: I { type T = {speed: int}; let make = record { age = 3, speed = 9 }; } //~ with the field
        0
    };
}

#[test]
fn representation_is_out_of_bounds_twin() {
    let twin = scir! {
        interface I { type T: {age: int}; make: T }
        module m: I { type T = {age: int}; let make = record { age = 3, speed = 9 }; }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn passive_type_is_a_command() {
    let _ = scir! {
        interface I { type T: passive; it: T }
        module m: I { type T = comm; let it = skip; } //~ must be passive
        0
    };
}

#[test]
fn passive_type_is_a_command_twin() {
    let twin = scir! {
        interface I { type T: phrase; it: T }
        module m: I { type T = comm; let it = skip; }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn abstract_command_may_write() {
    let _ = scir! {
        interface I { type T: phrase; it: T; run: T -> comm }
        do x: int {
        module m: I { type T = comm; let it = x += 1; proc run(c: T) { c } }
        let both = [m.it, m.it]; //~ interference x
        }
    };
}

#[test]
fn abstract_command_may_write_twin() {
    let twin = scir! {
        interface I { type T: phrase; it: T; run: T -> comm }
        do x: int {
        module m: I { type T = comm; let it = x += 1; proc run(c: T) { c } }
        let both = (m.it, m.it);
        }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn opened_module_brings_its_variables() {
    let _ = scir! {
        do x: int {
        module m: some<T> {it: T, go: comm} = record { it = 0, go = x += 1 };
        m.go || x += 1 //~ interference x
        }
    };
}

#[test]
fn opened_module_brings_its_variables_twin() {
    let twin = scir! {
        do x: int {
        module m: some<T> {it: T, go: comm} = record { it = 0, go = x += 1 };
        m.go; x += 1
        }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn two_openings_do_not_mix() {
    let _ = pcf! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        module p: I = m;
        module q: I = m;
        p.f(q.a) //~ mismatched types
    };
}

#[test]
fn two_openings_do_not_mix_twin() {
    let twin = pcf! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        module p: I = m;
        module q: I = m;
        p.f(p.a)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn abstract_type_escapes() {
    let _ = pcf! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        let a = { module p: I = m; p.a }; //~ module's scope
        0
    };
}

#[test]
fn abstract_type_escapes_twin() {
    let twin = pcf! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        let a = { module p: I = m; p.f(p.a) };
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn package_must_be_opened() {
    let _ = pcf! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        proc get(p: I) -> int { p.f(m.a) } //~ with the field `f`
        get(m)
    };
}

#[test]
fn package_must_be_opened_twin() {
    let twin = pcf! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        proc get(p: I) -> int { module q = p; q.f(q.a) }
        get(m)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn choice_cannot_give_an_array() {
    let _ = scir! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        proc pick(a: array int) -> array int { module p: I = m; a } //~ cannot be
        0
    };
}

#[test]
fn choice_cannot_give_an_array_twin() {
    let twin = scir! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        proc pick(a: array int) -> array int { module p = m; a }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn instances_with_fresh_types_do_not_mix() {
    let _ = pcf! {
        interface Sets { type S; one: int -> S; least: S -> S -> int }
        module Make(order: {before: int -> int -> bool}): Sets {
        type S = int; proc one(n: int) -> S { n } proc least(a: S, b: S) -> int { if order.before(a, b) { a } else { b } }
        }
        module p: Sets = Make(record { before = fn(a: int, b: int) { a <= b } });
        module q: Sets = Make(record { before = fn(a: int, b: int) { a >= b } });
        p.least(p.one(1), q.one(2)) //~ mismatched types
    };
}

#[test]
fn instances_with_fresh_types_do_not_mix_twin() {
    let twin = pcf! {
        interface Sets { type S; one: int -> S; least: S -> S -> int }
        module Make(order: {before: int -> int -> bool}): Sets {
        type S = int; proc one(n: int) -> S { n } proc least(a: S, b: S) -> int { if order.before(a, b) { a } else { b } }
        }
        module p = Make(record { before = fn(a: int, b: int) { a <= b } });
        module q = Make(record { before = fn(a: int, b: int) { a >= b } });
        p.least(p.one(1), q.one(2))
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn abstract_operator_is_invariant() {
    let _ = pcf! {
        interface I { type T<A>; of: for<A> A -> T<A> }
        module m: I { type T<A> = A; proc of<A>(a: A) -> A { a } }
        val x: m.T<union {a, b}> = m.of('a); //~ expected `m.T<union {a, b}>`
        0
    };
}

#[test]
fn abstract_operator_is_invariant_twin() {
    let twin = pcf! {
        interface I { type T<A>; of: for<A> A -> T<A> }
        module m: I { type T<A> = A; proc of<A>(a: A) -> A { a } }
        val x: m.T<union {a}> = m.of('a);
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn package_cannot_be_stored() {
    let _ = scir! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        new all[2]: I = m; //~ expected data
        0
    };
}

#[test]
fn package_cannot_be_stored_twin() {
    let twin = scir! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 1; proc f(x: T) -> int { x } }
        let all: I = m;
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn procedure_type_is_not_recursive() {
    let _ = pcf! {
        proc f(x: rec V union {f: V -> V}) -> int { 0 } //~ is not a type
        0
    };
}

#[test]
fn procedure_type_is_not_recursive_twin() {
    let twin = pcf! {
        proc f(x: rec V union {f: V}) -> int { 0 }
        0
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn main() {}
