use idealized_algol::{Number, prelude::*};

#[test]
fn rust_values_are_constants() {
    let (n, name, table) = (20, String::from("ada"), vec![1, 2, 3]);
    assert_eq!(sci! { #n + #n + #(n / 10) }.run(), Ok(42));
    assert_eq!(pcf! { #name + #("!") }.run(), Ok("ada!".to_owned()));
    assert_eq!(ia! { #(&table)[2] + len(#table) }.run(), Ok(6));
    assert_eq!(name.len() + table.len(), 6);
}

#[test]
fn rust_functions_are_passive() {
    let offset = 100;
    let shift = move |a: i64, b: i64| a * b + offset;
    let (mut x, mut y) = (2, 3);
    let both =
        scir! { let f = #shift; fn(x: var int, y: var int) { x := f(x, x) || y := f(y, 2) } };
    both.call((&mut x, &mut y)).unwrap();
    assert_eq!((x, y), (104, 106));
    assert_eq!(pcf! { (fn(f: real -> real) { f(-2.0) })(#(f64::abs)) }.run(), Ok(2.0));
}

fn twice<T: Data>() -> program!(pcf: (T -> T) -> T -> T) {
    pcf! { fn(f: T -> T, x: T) { f(f(x)) } }.boxed()
}

fn swap<T: Data>() -> program!(sci: var T -> var T -> comm) {
    sci! { fn(a: var T, b: var T) { val t = a; a := b; b := t } }.boxed()
}

fn sum<T: Number>() -> program!(scir: view T => T) {
    scir! { promote(fn(v: view T) { do s: T { for i in 0..len(v) { s := s + v[i] } } }) }.boxed()
}

#[test]
fn libraries_are_generic_and_go_into_laxer_dialects() {
    let (twice, swap) = (twice::<i64>(), swap::<i64>());
    let program = scir! { fn(a: array int) { new x: int = #twice(succ, 0); #swap(x, a[0]); a[1] := #(sum::<i64>())(a) + x } };
    let mut data = [10, 20];
    program.call((&mut data,)).unwrap();
    assert_eq!(data, [2, 32]);
    assert_eq!(ia! { #twice(pred, 0) }.run(), Ok(-2));
}

#[test]
fn a_programs_type_does_not_grow_with_its_body() {
    let mut program: program!(pcf: int) = pcf! { 1 }.boxed();
    for _ in 0..10 {
        program = pcf! { #program + #program }.boxed();
    }
    assert_eq!(program.run(), Ok(1024));
    assert_eq!(program.measure(()).unwrap().1.work(), 1023);
}

#[test]
fn an_unboxed_phrase_can_be_spliced_twice() {
    let bump = scir! { fn(x: var int) { x := x + 1 } };
    assert_eq!(scir! { do x: int { new y: int; #bump(x) || #bump(y); #(&bump)(x) } }.run(), Ok(2));
}

#[test]
fn two_macro_calls_that_declare_nothing_have_one_rust_type() {
    let (a, b) = (1, 2);
    let programs = [pcf! { (#a, "a") }, pcf! { (#b, "b") }];
    assert_eq!(programs.map(|it| it.run().unwrap()), [(1, "a".into()), (2, "b".into())]);
}

#[test]
fn a_slice_parameter_takes_an_array_that_a_call_gives() {
    let count = |all: &[i64]| all.len() as i64;
    let program =
        scir! { proc same(a: array int) -> array int { a } new z[4]: int; #count(same(z)) };
    assert_eq!(program.run(), Ok(4));
}
