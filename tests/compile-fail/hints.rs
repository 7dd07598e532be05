// Each line of a twin is the same line of its rejected programs, written as the error advises.

#![allow(dead_code, unused_imports)]

use idealized_algol::prelude::*;
use idealized_algol::rules::{disjoint, free, lambda, val_lambda};
use idealized_algol::{dialect::*, identifiers};
use std::{ops::Add, time::Duration};

#[derive(Clone, Default, Data)]
struct Point {
    x: i64,
}

#[derive(Clone, Default, Data)]
enum Colour {
    #[default]
    Red,
    Green,
}

#[derive(Clone, Default)]
struct Wait(Duration);

impl Data for Wait {}

impl Add for Wait {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

fn number<T: idealized_algol::Number>() {}

fn double<T: Data + Add<Output = T>>(value: T) {
    let _ = scir! { #value + #value };
}

#[cfg(not(test))]
fn habits_from_rust() {
    let n: i64 = 3;
    let _ = scir! { n + 1 }; //~ written `#n`
    let _ = scir! { val k = 1; k as real }; //~ expected `real`, found `int`
    let _ = scir! { #n as u8 }; //~ expected `u8`, found `i64`
    let _ = scir! { fn(a: array int) { a.len() } }; //~ the field `len`
    let _ = scir! { new s: seq int; s.push(1) }; //~ the field `push`
    let _ = scir! { fn(a: view int) { for x in a.iter() { skip } } }; //~ the field `iter`
    let _ = scir! { val k = 1; k.signum() }; //~ the field `signum`
    let _ = scir! { [1, 2, 3] }; //~ `seq![1, 2, 3]`
    let _ = ia! { [1, 2] }; //~ or `seq![P, Q]`
    let _ = scir! { let a = [0; 9]; a[0] }; //~ `new a[n]: int = 0;`
    let _ = scir! { new m[2][3]: int; m[0, 1] }; //~ one pair of brackets
    let _ = scir! { println!("{}", 1); skip }; //~ `dbg(E)` prints
    let _ = scir! { vec![1] }; //~ `seq![1, 2, 3]`
    let _ = scir! { assert!(true) }; //~ `assert(E)`
    let _ = scir! { format!("k{}", 1) }; //~ `string(n)`
    let _ = scir! { line!() }; //~ in a splice
    let _ = scir! { val f = |x| x + 1; f(1) }; //~ `fn(x: int) { … }`
    let _ = scir! { fn(x: int) -> int { x } }; //~ leave it out
    let _ = scir! { fn f(x: int) -> int { x } f(1) }; //~ with `proc`
    let _ = scir! { record { x: 1 } }; //~ gets its value with `=`
    let _ = scir! { Point { x: 1 } }; //~ `record { x = 1 } as T`
    let _ = scir! { Colour::Red }; //~ written `'Red`
    let _ = scir! { Some(1) }; //~ `'some(E)`
    let _ = scir! { match 'some(1) { 'some(x) => x } }; //~ write `case`
    let _ = scir! { case 1 { 0 => 1, _ => 2 } }; //~ with `if`
    let _ = scir! { case 'a(1) { 'a(0) => 1, _ => 2 } }; //~ no literals
    let _ = scir! { let (a, b) = (1, 2); 3 }; //~ `.0` and `.1`
    let _ = scir! { fn(a: view int) { for (i, x) in a { skip } } }; //~ `for i in 0..len(a)
    let _ = scir! { struct P { x: int } skip }; //~ `type P =
    let _ = scir! { enum T { none } skip }; //~ `type T =
    let _ = scir! { const K = 1; 2 }; //~ `val x =
    let _ = scir! { #[inline] proc f() { skip } f() }; //~ no attributes
    let _ = scir! { val r = 0..3; skip }; //~ a range stands only
    let _ = scir! { fn(x: var int) { *x := 1 } }; //~ by its name alone
    let _ = scir! { fn(f: var int -> comm, y: var int) { f(&mut y) } }; //~ leave out the `&`
    let _ = scir! { fn(v: &[int]) { 1 } }; //~ `view int`
    let _ = ma! { fn(v: &int) { 1 } }; //~ `ref int`
    let _ = pcf! { fn(v: &[int]) { 1 } }; //~ `seq int`
    let _ = scir! { fn(v: [int]) { 1 } }; //~ `array int`, `view int` and
    let _ = ma! { fn(v: int[]) { 1 } }; //~ is `seq int`
}

#[test]
fn habits_from_rust_twin() {
    let n: i64 = 3;
    let _ = scir! { #n + 1 };
    let _ = scir! { val k = 1; real(k) };
    let _ = scir! { u8(#n) };
    let _ = scir! { fn(a: array int) { len(a) } };
    let _ = scir! { new s: seq int; push(s, 1) };
    let _ = scir! { fn(a: view int) { for x in a { skip } } };
    let _ = scir! { val k = 1; #(i64::signum)(k) };
    let _ = scir! { seq![1, 2, 3] };
    let _ = ia! { ((1, 2), seq![1, 2]) };
    let _ = scir! { new a[9]: int = 0; a[0] };
    let _ = scir! { new m[2, 3]: int; m[0, 1] };
    let _ = scir! { dbg(1); skip };
    let _ = scir! { seq![1] };
    let _ = scir! { assert(true) };
    let _ = scir! { "k" + string(1) };
    let _ = scir! { #(line!()) };
    let _ = scir! { let f = fn(x: int) { x + 1 }; f(1) };
    let _ = scir! { fn(x: int) { x } };
    let _ = scir! { proc f(x: int) -> int { x } f(1) };
    let _ = scir! { record { x = 1 } };
    let _ = scir! { record { x = 1 } as Point };
    let _ = scir! { ('Red, #(Colour::Red)) };
    let _ = scir! { 'some(1) };
    let _ = scir! { case 'some(1) { 'some(x) => x } };
    let _ = scir! { if 1 == 0 { 1 } else { 2 } };
    let _ = scir! { case 'a(1) { 'a(k) => if k == 0 { 1 } else { 2 } } };
    let _ = scir! { let p = (1, 2); p.0 + p.1 };
    let _ = scir! { fn(a: view int) { for i in 0..len(a) { skip } } };
    let _ = scir! { type P = {x: int, y: int}; skip };
    let _ = scir! { type T = union {none, some: int}; skip };
    let _ = scir! { val K = 1; 2 };
    let _ = scir! { proc f() { skip } f() };
    let _ = scir! { for i in 0..3 { skip } };
    let _ = scir! { fn(x: var int) { x := 1 } };
    let _ = scir! { fn(f: var int -> comm, y: var int) { f(y) } };
    let _ = scir! { fn(u: var int, v: view int, w: array int) { 1 } };
    let _ = ma! { fn(v: ref int, w: seq int) { 1 } };
    let _ = pcf! { fn(v: seq int) { 1 } };
    let _ = scir! { fn(v: array int) { 1 } };
    let _ = ma! { fn(v: seq int) { 1 } };
}

#[cfg(not(test))]
fn habits_from_other_languages() {
    let n: i64 = 3;
    let _ = scir! { new x: int; x++ }; //~ `x += 1`
    let _ = scir! { 2 ** 3 }; //~ `pow(x, n)`
    let _ = scir! { 2 <> 3 }; //~ `!=`
    let _ = scir! { 2 === 3 }; //~ comparison is `==`
    let _ = scir! { 7 mod 2 }; //~ `%`
    let _ = scir! { 7 div 2 }; //~ `/`
    let _ = scir! { true ? 1 : 2 }; //~ `if E
    let _ = scir! { if true then 1 else 2 }; //~ in braces
    let _ = scir! { if true { skip } elif false { skip } }; //~ `else if`
    let _ = scir! { if true { skip }; else { skip } }; //~ before `else`
    let _ = scir! { if true { 1 } else { 2 } * 3 }; //~ in parentheses
    let _ = scir! { true == not false }; //~ needs parentheses
    let _ = scir! { for i := 1 to 9 { skip } }; //~ counted loop
    let _ = scir! { do { skip } while true }; //~ a loop is
    let _ = scir! { procedure f(x: int) { skip } }; //~ `proc f(x: int) { … }`
    let _ = pcf! { def f(x: int) { x } }; //~ -> int
    let _ = ma! { function f(x: int) { x } }; //~ `fn f(x: int) -> int
    let _ = scir! { proc f(x) { skip } f(1) }; //~ a type is needed
    let _ = scir! { proc f(x: int): int { x } f(1) }; //~ follows `->`
    let _ = scir! { proc f(var x: int) { skip } }; //~ `x: var int`
    let _ = scir! { new x: int := 1; x }; //~ with `=`
    let _ = scir! { new x = 1; x }; //~ needs a type
    let _ = scir! { x: int = 1; x }; //~ `new x: int
    let _ = scir! { val x; 1 }; //~ a value is needed
    let _ = scir! { fn(x: float, s: String, b: boolean) { 1 } }; //~ write `real`
    let _ = scir! { print(1) }; //~ `dbg(E)`
    let _ = scir! { length("a") }; //~ `len(a)`
    let _ = scir! { True }; //~ write `true`
    let _ = scir! { new a[2]: int; a(0) }; //~ expected a procedure
    let _ = scir! { val k = 1; if k { 1 } else { 2 } }; //~ expected `bool`, found `int`
    let _ = scir! { "a" + 1 }; //~ expected `string`, found `int`
    let _ = scir! { "ab"[0] }; //~ expected an `array`
    let _ = scir! { 2.0 * 3 }; //~ expected `real`, found `int`
    let _ = scir! { sqrt(2 + #n) }; //~ does not apply
}

#[test]
fn habits_from_other_languages_twin() {
    let n: i64 = 3;
    let _ = scir! { new x: int; x += 1 };
    let _ = scir! { pow(2, 3) };
    let _ = scir! { 2 != 3 };
    let _ = scir! { 2 == 3 };
    let _ = scir! { 7 % 2 };
    let _ = scir! { 7 / 2 };
    let _ = scir! { if true { 1 } else { 2 } };
    let _ = scir! { if true { 1 } else { 2 } };
    let _ = scir! { if true { skip } else if false { skip } };
    let _ = scir! { if true { skip } else { skip } };
    let _ = scir! { (if true { 1 } else { 2 }) * 3 };
    let _ = scir! { true == (not false) };
    let _ = scir! { for i in 1..=9 { skip } };
    let _ = scir! { loop { skip } };
    let _ = scir! { proc f(x: int) { skip } };
    let _ = pcf! { proc f(x: int) -> int { x } f };
    let _ = ma! { fn f(x: int) -> int { x } f };
    let _ = scir! { proc f(x: int) { skip } f(1) };
    let _ = scir! { proc f(x: int) -> int { x } f(1) };
    let _ = scir! { proc f(x: var int) { skip } };
    let _ = scir! { new x: int = 1; x };
    let _ = scir! { new x: int = 1; x };
    let _ = scir! { new x: int = 1; x };
    let _ = scir! { val x = 1; 1 };
    let _ = scir! { fn(x: real, s: string, b: bool) { 1 } };
    let _ = scir! { dbg(1) };
    let _ = scir! { len("a") };
    let _ = scir! { true };
    let _ = scir! { new a[2]: int; a[0] };
    let _ = scir! { val k = 1; if k != 0 { 1 } else { 2 } };
    let _ = scir! { "a" + string(1) };
    let _ = scir! { chars("ab")[0] };
    let _ = scir! { (2.0 * 3.0, int(2.0) * 3) };
    let _ = scir! { sqrt(real(2 + #n)) };
}

#[cfg(not(test))]
fn scopes() {
    let _ = scir! { proc f() { g() } proc g() { skip } f() }; //~ declared later
    let _ = pcf! { let f = fn(k: int) { f(k) }; f }; //~ use a `proc`
    let _ = scir! { if true { new y: int }; y := 1 }; //~ scope has ended
    let _ = scir! { val total = 1; totl }; //~ did you mean `total`
    let _ = scir! { val k = 1; let r = record { a = 1 }; import r; k }; //~ `open` does not
    let _ = scir! { try e { raise(e) } catch { skip } }; //~ `raise e`
    let _ = scir! { let f = abs; f(1) }; //~ must be called
}

#[test]
fn scopes_twin() {
    let _ = scir! { proc f() { g() } and proc g() { skip } f() };
    let _ = pcf! { proc f(k: int) -> int { f(k) } f };
    let _ = scir! { new y: int; if true { skip }; y := 1 };
    let _ = scir! { val total = 1; total };
    let _ = scir! { val k = 1; let r = record { a = 1 }; open r; k };
    let _ = scir! { try e { raise e } catch { skip } };
    let _ = scir! { let f = fn(x: int) { abs(x) }; f(1) };
}

#[cfg(not(test))]
fn commands_and_values() {
    let _ = scir! { proc f(x: int) { x + 1 } f(1) + 2 }; //~ expected `comm`, found `int`
    let _ = scir! { proc f() { new s: int; s += 1; s } f() + 2 }; //~ expected `comm`, found `int`
    let _ = scir! { proc f(k: int) { return k } f(3) }; //~ expected `comm`, found `int`
    let _ = scir! { proc f() { skip } f() + 1 }; //~ expected a value, found `comm`
    let _ = scir! { val x = if true { 1 }; x + 1 }; //~ expected `comm`, found `int`
    let _ = scir! { proc f() -> int { if true { return 1 } } f() }; //~ expected `int`, found `comm`
    let _ = scir! { val c = skip; c }; //~ expected a value, found `comm`
    let _ = scir! { proc f() -> int { 1 } f(); skip }; //~ expected `comm`, found `int`
    let _ = scir! { proc f() { skip } f; skip }; //~ expected `comm`, found `() -> comm`
    let _ = scir! { proc f(x: int, y: int) -> int { x } f(1) + 1 }; //~ expected a value, found `int -> int`
    let _ = scir! { proc f(x: var int) { skip } f(1) }; //~ expected `var int`
    let _ = scir! { fn(v: view int) { v[0] := 1 } }; //~ expected a `var`
    let _ = scir! { fn(a: array int, b: view int) { a := b } }; //~ found `array int`
    let _ = scir! { fn(a: array int) { for x in a { x := 1 } } }; //~ expected a `var`
    let _ = scir! { new a: array int; skip }; //~ expected data
    let _ = scir! { fn(val a: view int) { 1 } }; //~ expected data
    let _ = scir! { new a[2]: int; val b = a; skip }; //~ expected data
    let _ = scir! { fn(m: array array int) { skip } }; //~ is not a type
    let _ = scir! { fn(m: array[,] int) { m[0][1] := 1 } }; //~ one subscript for each
    let _ = scir! { proc t(p: int => int) -> int { p(1) } t(fn(x: int) { x }) }; //~ a passive procedure
    let _ = scir! { rec(fn(c: comm) { c }) }; //~ a passive procedure
    let _ = scir! { proc f() -> view int { new a[2]: int; a } f() }; //~ cannot give
    let _ = scir! { new u: union {a, b}; skip }; //~ no value to start with
    let _ = scir! { fn(a: array int, b: array int) { (if true { a } else { b })[0] := 1 } }; //~ the type of an `if`
    let _ = scir! { do r: int { 42 } }; //~ expected `comm`, found `int`
    let _ = scir! { for i in 9 { skip } }; //~ found `int`
    let _ = scir! { true & false }; //~ does not apply
}

#[test]
fn commands_and_values_twin() {
    let _ = scir! { proc f(x: int) -> int { x + 1 } f(1) + 2 };
    let _ = scir! { proc f() -> int { new s: int; s += 1; s } f() + 2 };
    let _ = scir! { proc f(k: int) -> int { return k } f(3) };
    let _ = scir! { proc f() -> int { 1 } f() + 1 };
    let _ = scir! { val x = if true { 1 } else { 2 }; x + 1 };
    let _ = scir! { proc f() -> int { if true { return 1 } else { 2 } } f() };
    let _ = scir! { let c = skip; c };
    let _ = scir! { proc f() -> int { 1 } val _ = f(); skip };
    let _ = scir! { proc f() { skip } f(); skip };
    let _ = scir! { proc f(x: int, y: int) -> int { x } f(1, 2) + 1 };
    let _ = scir! { proc f(x: var int) { skip } new x: int = 1; f(x) };
    let _ = scir! { fn(v: array int) { v[0] := 1 } };
    let _ = scir! { fn(a: array int, b: view int) { for i in 0..len(a) { a[i] := b[i] } } };
    let _ = scir! { fn(a: array int) { for i in 0..len(a) { a[i] := 1 } } };
    let _ = scir! { new a[2]: int; skip };
    let _ = scir! { fn(a: view int) { 1 } };
    let _ = scir! { new a[2]: int; val b = seq(a); let c = a; skip };
    let _ = scir! { fn(m: array[,] int) { skip } };
    let _ = scir! { fn(m: array[,] int) { m[0, 1] := 1 } };
    let _ = scir! { proc t(p: int => int) -> int { p(1) } t(promote(fn(x: int) { x })) };
    let _ = scir! { rec(promote(fn(c: comm) { c })) };
    let _ = scir! { proc f() -> seq int { new a[2]: int; seq(a) } f() };
    let _ = scir! { new u: union {a, b} = 'a; skip };
    let _ = scir! { fn(a: array int, b: array int) { if true { a[0] := 1 } else { b[0] := 1 } } };
    let _ = scir! { do r: int { r := 42 } };
    let _ = scir! { for i in 0..9 { skip } };
    let _ = scir! { true and false };
}

#[cfg(not(test))]
fn labels() {
    let _ = scir! { (fn(p: {age: int, name: string}) { 1 })(record { name = "a" }) }; //~ the field `age`, found `{name: string}`
    let _ = scir! { new p: {age: int}; p := record { age = true } }; //~ at `age`: expected `int`, found `bool`
    let _ = scir! { val d: union {mon, sat} = 'tue; 1 }; //~ no variant `tue`
    let _ = scir! { fn(d: union {mon, sat}) { case d { 'mon => 1 } } }; //~ cover the variant `sat`
    let _ = scir! { fn(c: Colour) { case c { 'red => 1, _ => 2 } } }; //~ with the variant `red`
    let _ = scir! { fn(d: union {mon, sat}) { d == 'mon } }; //~ does not apply to `union {mon, sat}`
    let _ = scir! { proc id<Item>(x: Item) -> Item { 1 } 1 }; //~ expected `Item`, found `int`
    let _ = scir! { proc f<T>() -> int { 1 } f() }; //~ the type argument `T`
    let _ = scir! { proc f<T>(x: T) { skip } f::<comm>(skip) }; //~ must be data
    let _ = scir! { narrow(dynamic(1)) }; //~ `narrow::<int>(d)`
}

#[test]
fn labels_twin() {
    let _ = scir! { (fn(p: {age: int, name: string}) { 1 })(record { name = "a", age = 1 }) };
    let _ = scir! { new p: {age: int}; p := record { age = 1 } };
    let _ = scir! { val d: union {mon, sat} = 'sat; 1 };
    let _ = scir! { fn(d: union {mon, sat}) { (case d { 'mon => 1, 'sat => 2 }, case d { 'mon => 1, _ => 2 }) } };
    let _ = scir! { fn(c: Colour) { case c { 'Red => 1, _ => 2 } } };
    let _ = scir! { fn(d: union {mon, sat}) { case d { 'mon => true, _ => false } } };
    let _ = scir! { proc id<Item>(x: Item) -> Item { x } 1 };
    let _ = scir! { proc f<T>() -> int { 1 } f::<int>() };
    let _ = scir! { proc f<T: phrase>(x: T) { skip } f::<comm>(skip) };
    let _ = scir! { narrow::<int>(dynamic(1)) };
}

#[cfg(not(test))]
fn sharing() {
    let _ = scir! { fn(f: var int -> var int -> comm, a: array int) { f(a[0], a[1]) } }; //~ interference a
    let _ = scir! { fn(f: var int -> var int -> comm, a: array int) { f(a[1], a[0]) } }; //~ interference a
    let _ = scir! { fn(f: var int -> var int -> comm, m: array[,] int) { f(m[0, 0], m[1, 1]) } }; //~ interference m
    let _ = scir! { fn(f: var int -> var int -> comm, x: var int) { f(x, x) } }; //~ interference x
    let _ = scir! { fn(f: comm -> comm -> comm, c: comm) { f(c, c) } }; //~ interference c
    let _ = scir! { fn(a: array int) { a[0] := 1 || a[1] := 2 } }; //~ interference a
    let _ = scir! { fn(a: array int, x: var int) { a[0] := 1 || x := a[1] } }; //~ interference a
    let _ = scir! { fn(m: array[,] int) { m[0, 0] := 1 || m[1, 0] := 1 } }; //~ interference m
    let _ = scir! { fn(x: var int, y: var int) { x := 1 || y := x } }; //~ interference x
    let _ = scir! { fn(c: comm) { c || c } }; //~ interference c
    let _ = scir! { fn(c: comm) { [c, c] } }; //~ interference c
    let _ = scir! { fn(p: [comm, comm]) { let [c, d] = p; c; p.1 } }; //~ interference p
    let _ = scir! { fn(a: array int) { split a at 1 into l, r { l[0] := a[1] } } }; //~ interference a
    let _ = scir! { fn(a: array int) { par for (i, x) in a { x := a[0] } } }; //~ interference a
    let _ = scir! { fn(s: var int) { par for i in 0..9 { s += i } } }; //~ interference s
    let _ = scir! { fn(a: array int) { par for i in 0..9 { a[i / 2] += 1 } } }; //~ interference a
    let _ = scir! { fn(m: array[,] int) { par for i in 0..9 { m[0, 0] += 1 } } }; //~ interference m
    let _ = scir! { fn(c: comm) { par for i in 0..9 { c } } }; //~ interference c
    let _ = scir! { fn(x: var int) { promote(fn(k: int) { x := k }) } }; //~ passivity x
    let _ = scir! { fn(x: var int) { x := do r: int { x := 1 } } }; //~ passivity x
    let _ = sci! { do x: int { x := (7, x := 1 || x := 2).0 } }; //~ interference x
    let _ = scir! { fn(a: array int) { par for x in a { skip } } }; //~ `par for (i, x) in a`
    let _ = scir! { fn(a: array int) { par for i in (0..8).step_by(2) { a[i] := 1 } } }; //~ claim `a[2 * i]`
    let _ = scir! { fn(a: array int) { par for i in 0..4 with x = a { skip } } }; //~ claim an element
    let _ = scir! { fn(v: view int) { par for i in 0..4 with x = v[i] { skip } } }; //~ expected an `array`
    let _ = scir! { fn(v: view int) { for x in v[0..=1] { skip } } }; //~ `E..F + 1`
    let _ = scir! { fn(m: view[,] int) { for x in m { skip } } }; //~ one dimension
    let _ = scir! { fn(f: view[,] int -> comm, m: view[,] int) { f(m[.., 0]) } }; //~ must end in a range
}

#[test]
fn sharing_twin() {
    let _ = scir! { proc swap(a: array int, val i: int, val j: int) { val t = a[i]; a[i] := a[j]; a[j] := t } fn(a: array int) { swap(a, 0, 1) } };
    let _ = scir! { fn(f: var int -> var int -> comm, a: array int) { split a at 1 into l, r { f(r[0], l[0]) } } };
    let _ = scir! { fn(f: array[,] int -> int -> int -> comm, m: array[,] int) { f(m, 0, 1) } };
    let _ = scir! { fn(f: var int -> var int -> comm, x: var int) { new y: int = x; f(x, y) } };
    let _ = ia! { fn(f: comm -> comm -> comm, c: comm) { f(c, c) } };
    let _ = scir! { fn(a: array int) { split a at 1 into left, right { left[0] := 1 || right[0] := 2 } } };
    let _ = scir! { fn(a: array int, x: var int) { val y = a[1]; a[0] := 1 || x := y } };
    let _ = scir! { fn(m: array[,] int) { par for i in 0..2 with row = m[i, ..] { row[0] := 1 } } };
    let _ = scir! { fn(x: var int, y: var int) { val z = x; x := 1 || y := z } };
    let _ = scir! { fn(c: comm) { c; c } };
    let _ = scir! { fn(c: comm) { (c, c) } };
    let _ = scir! { fn(p: [comm, comm]) { let [c, d] = p; c; d } };
    let _ = scir! { fn(a: array int) { val y = a[1]; split a at 1 into l, r { l[0] := y + r[0] } } };
    let _ = scir! { fn(a: array int, b: view int) { val y = a[0]; par for (i, x) in a { x := y + b[0] } } };
    let _ = scir! { fn(s: var int) { par for i in 0..9 reduce(+: s) { s += i } } };
    let _ = scir! { fn(a: array int) { par for i in 0..9 reduce(+: a) { a[i / 2] += 1 } } };
    let _ = scir! { fn(m: array[,] int) { par for i in 0..9 reduce(+: m) { m[0, 0] += 1 } } };
    let _ = scir! { fn(c: comm) { for i in 0..9 { c } } };
    let _ = scir! { promote(fn(x: var int, k: int) { x := k }) };
    let _ = scir! { fn(x: var int) { x := 1; x := do r: int { skip } } };
    let _ = scir! { do x: int { x := (7, x := 1 || x := 2).0 } };
    let _ = scir! { fn(a: array int) { par for (i, x) in a { skip } } };
    let _ = scir! { fn(a: array int) { par for i in 0..4 with x = a[2 * i] { x := 1 } } };
    let _ = scir! { fn(a: array int) { par for i in 0..4 with x = a[i] { skip } } };
    let _ = scir! { fn(v: view int) { par for i in 0..4 with val x = v[i] { skip } } };
    let _ = scir! { fn(v: view int) { for x in v[0..1 + 1] { skip } } };
    let _ = scir! { fn(m: view[,] int) { for x in m[0, ..] { skip } } };
    let _ = scir! { fn(f: view[,] int -> comm, m: view[,] int) { f(m[.., 0..0 + 1]) } };
}

#[cfg(not(test))]
fn other_dialects() {
    let _ = pcf! { let mut x = 1; x }; //~ no variables
    let _ = pcf! { x = 1; 2 }; //~ names a value
    let _ = pcf! { new x: int = 1; x }; //~ `val x =
    let _ = pcf! { proc f(x: int) { x } f(1) }; //~ `-> int`
    let _ = pcf! { proc f(x: int) -> int { return x } f(1) }; //~ is its result
    let _ = scir! { ret 1 }; //~ `ma!`, `fa!`, `ca!` and `da!`
    let _ = scir! { dcl a := 1; skip }; //~ `ma!` and `fa!`
    let _ = ma! { let mut x = 1; ret 1 }; //~ `dcl x :=
    let _ = ma! { new x: int = 1; ret 1 }; //~ `dcl x :=
    let _ = ma! { dcl x = 1; ret 1 }; //~ with `:=`
    let _ = ma! { if true { ret 1 } else { 2 } }; //~ expected a command, found `int`
    let _ = ma! { skip }; //~ `ret ()`
    let _ = ma! { return 1 }; //~ `ret E`
    let _ = ma! { loop { ret () } }; //~ write `while`
    let _ = ma! { dcl k := 5; while @k != 1 { k -= 1 } }; //~ found a command
    let _ = fa! { dcl k := 5; k := @k + 1 }; //~ found a command
    let _ = fa! { dcl k := 5; ret k + 1 }; //~ the assignable `k`
    let _ = ma! { proc f(r: ref int) { ret () } dcl k := 5; call f(k) }; //~ the assignable `k`
    let _ = ma! { proc(r: ref int) { r := 2 } }; //~ expected an assignable
    let _ = ma! { proc f() -> int { ret 1 } ret f() + 1 }; //~ found `cmd int`
    let _ = ma! { proc f() -> int { 1 } call f() }; //~ expected a command
    let _ = ma! { dcl a := 1; val x = @a; ret x }; //~ expected an expression
    let _ = ma! { f <- ret fn(x: int) { x }; ret f(1) }; //~ not mobile
    let _ = ma! { val c = class::<int>(); raise c }; //~ `raise(E)`
    let _ = fa! { fn(e: clsfd) { raise(e) } }; //~ `ma!` has it
    let _ = fa! { sync(never::<int>()) }; //~ `ca!` and `da!` have it
    let _ = ca! { c <- newch(); ret 1 }; //~ `newch::<int>()`
    let _ = ca! { c <- newch::<int>(); emit(1) }; //~ expected `clsfd`
    let _ = ca! { c <- newch::<int>(); sync(c) }; //~ expected an event
    let _ = da! { at far { ret 1 } }; //~ `site far;`
    let _ = da! { site far; c <- at far { newch::<int>() }; emit(mk(c, 1)) }; //~ wrong site
    let _ = system_t! { proc f(k: nat) -> nat { f(k) } f(1) }; //~ general recursion
    let _ = ia! { #(ma! { 1 }) }; //~ cannot be spliced
    let _ = pcf! { #(sci! { 1 }) }; //~ cannot be spliced
}

#[test]
fn other_dialects_twin() {
    let _ = pcf! { val x = 1; x };
    let _ = pcf! { val x = 1; 2 };
    let _ = pcf! { val x = 1; x };
    let _ = pcf! { proc f(x: int) -> int { x } f(1) };
    let _ = pcf! { proc f(x: int) -> int { x } f(1) };
    let _ = (ma! { ret 1 }, fa! { ret 1 }, ca! { ret 1 }, da! { ret 1 });
    let _ = (ma! { dcl a := 1; @a }, fa! { dcl a := 1; @a });
    let _ = ma! { dcl x := 1; ret 1 };
    let _ = ma! { dcl x := 1; ret 1 };
    let _ = ma! { dcl x := 1; ret 1 };
    let _ = ma! { if true { ret 1 } else { ret 2 } };
    let _ = ma! { ret () };
    let _ = ma! { ret 1 };
    let _ = ma! { while true { ret () } };
    let _ = ma! { dcl k := 5; while { x <- @k; ret x != 1 } { k -= 1 } };
    let _ = fa! { dcl k := 5; x <- @k; k := x + 1 };
    let _ = fa! { dcl k := 5; x <- @k; ret x + 1 };
    let _ = ma! { proc f(r: ref int) { ret () } dcl k := 5; call f(&k) };
    let _ = ma! { proc(r: ref int) { *r := 2; *r } };
    let _ = ma! { proc f() -> int { ret 1 } x <- call f(); y <- do f(); ret x + y };
    let _ = ma! { proc f() -> int { ret 1 } call f() };
    let _ = ma! { dcl a := 1; x <- @a; val m = cmd { @a }; ret x };
    let _ = ma! { val f = fn(x: int) { x }; ret f(1) };
    let _ = ma! { val c = class::<int>(); raise(mk(c, 1)) };
    let _ = ma! { fn(e: clsfd) { raise(e) } };
    let _ = ca! { sync(never::<int>()) };
    let _ = ca! { c <- newch::<int>(); ret 1 };
    let _ = ca! { c <- newch::<int>(); emit(mk(c, 1)) };
    let _ = ca! { c <- newch::<int>(); sync(rcv(c)) };
    let _ = da! { site far; at far { ret 1 } };
    let _ = da! { site far; c <- at far { newch::<int>() }; at far { emit(mk(c, 1)) } };
    let _ = system_t! { rec 1 -> nat { 0 => 0, succ(x) with y => y } };
    let _ = (ia! { #(ia! { 1 }) + #(pcf! { 1 }) }, ia! { #(system_t! { 1 }) });
    let _ = (scir! { #(sci! { #(pcf! { #(system_t! { 1 }) }) }) }, sci! { #(system_t! { 1 }) });
}

#[cfg(not(test))]
fn rust_types() {
    let _ = scir! { fn(x: int) { record { x = x } } }.call((1,)); //~ the program's result
    let _ = scir! { fn(x: int, y: int) { x } }.run(); //~ too few arguments
    let _ = scir! { fn(p: var Point) { p := record { x = 1 } } }; //~ expected `Point`
    let _ = number::<Wait>(); //~ not a predefined number type
}

#[test]
fn rust_types_twin() {
    let _ = scir! { fn(x: int) { record { x = x } as Point } }.call((1,));
    let _ = scir! { fn(x: int, y: int) { x } }.call((1, 2));
    let _ = scir! { fn(p: var Point) { p := record { x = 1 } as Point } };
    double(Wait(Duration::ZERO));
}

#[cfg(not(test))]
fn rarer_forms() {
    let _ = ma! { fn(p: (ref int, int)) { cmd { p.0 := 1 } } }; //~ `*r := E`
    let _ = ma! { fn(p: (ref int, int)) { cmd { p.0 += 1 } } }; //~ `*r += E`
    let _ = ma! { fn f(x: int) { x } f(1) }; //~ result type
    let _ = scir! { let r = #(scir! { record { a = 1 } }); open r; 1 }; //~ list them
    let _ = scir! { proc f<X>(x: X) { skip } and proc g<Y>(y: Y) { skip } }; //~ the same type parameters
    let _ = sci! { fn(a: array int, s: var int) { par for (i, x) in a by 2 reduce(+: s) { s += 1 } } }; //~ `scir!` allows it
    let _ = scir! { module m: int { } 1 }; //~ an `interface` or a record type
    let _ = scir! { case 'a { 'b => 1, _ => 2, 'a => 3 } }; //~ comes last
    let _ = scir! { case 'a(record { x = 1 }) { 'a({}) => 1 } }; //~ `_` matches anything
    let _ = scir! { fn(t: array[,,,] int) { skip } }; //~ `[,,]` for three
    let _ = scir! { fn(p: #Point) { skip } }; //~ in parentheses
    let _ = scir! { #1 }; //~ `(expression)`
    let _ = scir! { (1, 2).2 }; //~ `.0` and `.1`
    let _ = scir! { for i in (0..3).skip(1) { skip } }; //~ `.rev()`
    let _ = scir! { fn(s: var int) { par for i in 0..3 reduce(-: s) { s -= i } } }; //~ one of
    let _ = scir! { min(1) }; //~ takes 2 argument
    let _ = scir! { #(|x: Option<i64>| x.unwrap_or(0)) }; //~ cannot be spliced
    let _ = { identifiers!(Fa; x: int); val_lambda(x, x) }; //~ whose closures live on the heap
    let _ = { identifiers!(Sci; x: int); lambda(x, disjoint(x, x)) }; //~ interference x
    let _ = scir! { fn(p: some<T> {a: T, n: int}) { p.n } }; //~ the field `n`
}

#[test]
fn rarer_forms_twin() {
    let _ = ma! { fn(p: (ref int, int)) { cmd { *p.0 := 1 } } };
    let _ = ma! { fn(p: (ref int, int)) { cmd { *p.0 += 1 } } };
    let _ = ma! { fn f(x: int) -> int { x } f(1) };
    let _ = scir! { let {a} = #(scir! { record { a = 1 } }); a };
    let _ = scir! { proc f<X>(x: X) { skip } and proc g<X>(y: X) { skip } };
    let _ = scir! { fn(a: array int, s: var int) { par for (i, x) in a by 2 reduce(+: s) { s += 1 } } };
    let _ = scir! { module m: {a: int} { let a = 1; } m.a };
    let _ = scir! { fn(u: union {a, b, c}) { case u { 'b => 1, 'a => 3, _ => 2 } } };
    let _ = scir! { case 'a(record { x = 1 }) { 'a(_) => 1 } };
    let _ = scir! { fn(m: array[,] int, t: array[,,] int) { skip } };
    let _ = scir! { fn(p: #(Point)) { skip } };
    let _ = scir! { #(1) };
    let _ = scir! { (1, 2).1 };
    let _ = scir! { for i in (0..3).rev().step_by(2) { skip } };
    let _ = scir! { fn(s: var int) { par for i in 0..3 reduce(+: s) { s += -i } } };
    let _ = scir! { min(1, 2) };
    let _ = scir! { (#(|x: &i64| *x), #(|s: &str, v: &[i64]| (s.len() + v.len()) as i64)) };
    let _ = { identifiers!(Fa; x: int); free::val_lambda(x, x) };
    let _ = { identifiers!(Scir; x: int); lambda(x, disjoint(x, x)) };
    let _ = scir! { fn(p: some<T> {a: T, n: int}) { module m = p; m.n } };
}

#[cfg(not(test))]
fn results_and_arms() {
    let _ = ma! { proc f(r: ref int) { *r := 1 } f }; //~ returns a value
    let _ = fa! { proc f(r: ref int) { *r := 1 } f }; //~ returns a value
    let _ = ca! { proc(c: chan int) { spawn { sync(rcv(c)) } } }; //~ this one returns `int`
    let _ = ca! { proc(c: chan int) { x <- rcv(c); ret 1 } }; //~ found an event
    let _ = scir! { new p: (int, int); p.0 := 5 }; //~ expected a `var`
    let _ = scir! { fn(s: var seq int) { val x = pop(s); skip } }; //~ expected a value
    let _ = scir! { fn(a: array int) { a[0] := 1; a[0] } }; //~ passivity a
    let _ = scir! { 'o: for i in 0..2 { skip } }; //~ has no label
    let _ = scir! { case 'a(1) { 'a(n) if n > 2 => 1 } }; //~ no guard
    let _ = scir! { case 'a as union {a, b} { 'a | 'b => 1 } }; //~ an arm for each
}

#[test]
fn results_and_arms_twin() {
    let _ = ma! { proc f(r: ref int) { *r := 1; ret () } f };
    let _ = fa! { proc f(r: ref int) -> int { *r := 1 } f };
    let _ = ca! { proc(c: chan int) { spawn { sync(rcv(c)); ret () } } };
    let _ = ca! { proc(c: chan int) { x <- sync(rcv(c)); ret 1 } };
    let _ = scir! { new p: (int, int); p := (5, p.1) };
    let _ = scir! { fn(s: var seq int) { val x = s[len(s) - 1]; pop(s); skip } };
    let _ = scir! { fn(a: array int, result: acc int) { a[0] := 1; result := a[0] } };
    let _ = scir! { try e { for i in 0..2 { raise e } } catch { skip } };
    let _ = scir! { case 'a(1) { 'a(n) => if n > 2 { 1 } else { 0 } } };
    let _ = scir! { case 'a as union {a, b} { 'a => 1, 'b => 1 } };
}

#[cfg(not(test))]
fn rust_type_is_not_data() {
    struct Plain;
    let _ = scir! { new p: Plain; skip }; //~ not a data type @ Plain
}

#[test]
fn rust_type_is_not_data_twin() {
    #[derive(Clone, Debug, Default, PartialEq, Data)]
    struct Plain;
    assert_eq!(scir! { new p: Plain; skip }.run(), Ok(()));
}

#[cfg(not(test))]
fn main() {}
