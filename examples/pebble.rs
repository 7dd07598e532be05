//! The examples of Lampson and Burstall's Pebble (1988, sections 2 and 3), in this language.

#[path = "pebble/packages.rs"]
mod packages;

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    functions_and_bindings()?;
    sort_module()?;
    polymorphism_and_unions()?;
    complex_numbers()?;
    stack()?;
    packages::client_of_any_stack()?;
    packages::mixed_list()
}

fn functions_and_bindings() -> Result<(), Fault> {
    let factorial = pcf! {
        proc fact(val n: int) -> int { if n == 0 { 1 } else { n * fact(n - 1) } }
        let k = 2 + 2 + 2;
        fact((k, k + 1).0)
    };
    println!("factorial 6 = {}", factorial.run()?);

    let twice =
        pcf! { let twice = fn(f: int -> int, n: int) { f(f(n)) }; twice(fn(n: int) { n * n })(2) };
    println!("twice square 2 = {}", twice.run()?);

    let in_parallel = pcf! { let x = 0; open record { x = 3, y = x }; (x, y) };
    let in_series = pcf! { let x = 0; open record { x = 3; y = x }; (x, y) };
    println!("in parallel {:?}, in series {:?}", in_parallel.run()?, in_series.run()?);

    let as_argument =
        pcf! { proc f(b: {x: int, y: int}) -> int { import b; x + y } f(record { x = 1, y = 2 }) };
    println!("a binding as an argument = {}", as_argument.run()?);
    Ok(())
}

/// The module asks for `lesseq`, and is given `add` as well.
fn sort_module() -> Result<(), Fault> {
    let sort = scir! {
        interface Sorting { issorted: view int -> bool; sort: array int -> comm }
        module SortModule(order: {lesseq: int -> int -> bool}): Sorting {
            open order;
            proc issorted(v: view int) -> bool {
                for i in 1..len(v) { if not lesseq(v[i - 1], v[i]) { return false } }
                true
            }
            proc sort(a: array int) {
                for i in 1..len(a) {
                    val item = a[i];
                    new j: int = i;
                    while j > 0 and not lesseq(a[j - 1], item) { a[j] := a[j - 1]; j -= 1 }
                    a[j] := item
                }
            }
        }
        let arith = record { lesseq = fn(m: int, n: int) { m <= n }, add = fn(m: int, n: int) { m + n } };
        module sorting = SortModule(arith);
        fn(a: array int, sorted: acc bool) { sorting.sort(a); sorted := sorting.issorted(a) }
    };
    let (mut data, mut sorted): ([i64; 4], bool) = ([3, 1, 4, 2], false);
    sort.call((&mut data, &mut sorted))?;
    println!("sorted {data:?}: {sorted}");
    Ok(())
}

fn polymorphism_and_unions() -> Result<(), Fault> {
    let swap = pcf! { proc swap<A, B>(p: (A, B)) -> (B, A) { (p.1, p.0) } swap((3, true)) };
    println!("swap (3, true) = {:?}", swap.run()?);

    let sum = pcf! {
        type Numbers = union { one: int, two: {a: int, b: int}, many: rec List union { nil, cons: {head: int, tail: List} } };
        proc sum(val t: Numbers) -> int {
            case t {
                'one(n) => n,
                'two(p) => p.a + p.b,
                'many(list) => case list { 'nil => 0, 'cons(c) => c.head + sum('many(c.tail)) },
            }
        }
        let list = 'cons(record { head = 4, tail = 'cons(record { head = 5, tail = 'nil }) });
        sum('one(1)) + sum('two(record { a = 2, b = 3 })) + sum('many(list))
    };
    println!("sum over a union = {}", sum.run()?);
    Ok(())
}

/// Two implementations of one interface, each over any implementation of another.
fn complex_numbers() -> Result<(), Fault> {
    let moduli = pcf! {
        interface Real {
            type T;
            of: real -> T; value: T -> real;
            plus: T -> T -> T; times: T -> T -> T; root: T -> T; angle: T -> T -> T; cosine: T -> T
        }
        interface Complex<R> { type C; make: R -> R -> C; re: C -> R; modulus: C -> R }

        module float: Real {
            type T = real;
            proc of(x: real) -> T { x }
            let value = of;
            proc plus(x: T, y: T) -> T { x + y }
            proc times(x: T, y: T) -> T { x * y }
            let root = sqrt;
            proc angle(y: T, x: T) -> T { atan2(y, x) }
            proc cosine(x: T) -> T { cos(x) }
        }
        module MakeCartesian(r: Real): Complex<r.T> {
            type C = {x: r.T, y: r.T};
            proc make(x: r.T, y: r.T) -> C { record { x = x, y = y } }
            proc re(c: C) -> r.T { c.x }
            proc modulus(c: C) -> r.T { r.root(r.plus(r.times(c.x, c.x), r.times(c.y, c.y))) }
        }
        module MakePolar(r: Real): Complex<r.T> {
            open r;
            type C = {radius: r.T, theta: r.T};
            proc make(x: r.T, y: r.T) -> C { record { radius = root(plus(times(x, x), times(y, y))), theta = angle(y, x) } }
            proc re(c: C) -> r.T { times(c.radius, cosine(c.theta)) }
            proc modulus(c: C) -> r.T { c.radius }
        }
        module cartesian = MakeCartesian(float);
        module polar = MakePolar(float);

        val three = float.of(3.0);
        val four = float.of(4.0);
        val a = cartesian.make(three, four);
        val b = polar.make(three, four);
        ((float.value(cartesian.re(a)), float.value(cartesian.modulus(a))),
         (float.value(polar.re(b)), float.value(polar.modulus(b))))
    };
    let (cartesian, polar) = moduli.run()?;
    println!(
        "3 + 4i has real part and modulus {cartesian:.3?} in cartesian form, {polar:.3?} in polar"
    );
    Ok(())
}

/// With `'nil` in place of `stack.empty`, this does not compile.
fn stack() -> Result<(), Fault> {
    let top = pcf! {
        interface Stack<E> { type S; empty: S; is_empty: S -> bool; push: E -> S -> S; top: S -> E -> E }
        module StackFromList<E>: Stack<E> {
            type S = rec List union { nil, cons: {head: E, tail: List} };
            let empty = 'nil;
            proc is_empty(s: S) -> bool { case s { 'nil => true, _ => false } }
            proc push(e: E, s: S) -> S { 'cons(record { head = e, tail = s }) }
            proc top(s: S, otherwise: E) -> E { case s { 'cons(c) => c.head, 'nil => otherwise } }
        }
        module stack = StackFromList::<int>;
        val s = stack.push(3, stack.push(2, stack.empty));
        (stack.top(s, 0), stack.is_empty(s))
    };
    println!("top of the stack, and whether it is empty: {:?}", top.run()?);
    Ok(())
}
