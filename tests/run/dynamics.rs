//! Recursive subtypes, known to rustc or tested at run time.

use idealized_algol::{DynamicValue, prelude::*};

type Cars = ty!(rec Cars union { nil, cons: {age: int, fuel: string, tail: Cars} });
type Objects = ty!(rec Rest union { nil, unknown, cons: {age: int, tail: Rest} });

fn cars() -> program!(scir: int -> Cars) {
    scir! {
        fn(n: int) { do all: Cars = 'nil { for i in 0..n { all := 'cons(record { age = i, fuel = "gas", tail = all }) } } }
    }
    .boxed()
}

fn total_age() -> program!(scir: Objects -> int) {
    scir! {
        proc total(val all: Objects) -> int { case all { 'cons(c) => c.age + total(c.tail), _ => 0 } }
        total
    }
    .boxed()
}

#[test]
fn a_recursive_type_converts_to_a_wider_one_at_any_length() {
    let program = scir! { fn(n: int) { #(total_age())(if n > 0 { #(cars())(n) } else { 'unknown as Objects }) } };
    assert_eq!([0, 30_000].map(|n| program.call((n,))), [Ok(0), Ok(449_985_000)]);
}

#[test]
fn recursive_types_are_one_whatever_their_names() {
    let program = scir! {
        type Rose = rec A union { leaf, node: rec B union { nil, cons: (A, B) } };
        type Same = rec B union { leaf, node: rec A union { nil, cons: (B, A) } };
        proc graft(a: array Same) { a[0] := 'node('cons(('leaf, 'nil))) }
        new a[1]: Rose = 'leaf;
        graft(a);
        case inspect::<Same>(dynamic(a[0])) { 'some('node('cons(('leaf, 'nil)))) => true, _ => false }
    };
    assert_eq!(program.run(), Ok(true));
}

#[test]
fn inspect_allows_a_subtype_and_narrow_does_not() {
    let long: DynamicValue = scir! { dynamic(#(cars())(30_000)) }.run().unwrap();
    let program = scir! {
        fn(d: dynamic) {
            seq![
                case inspect::<Objects>(d) { 'some(all) => #(total_age())(all), 'none => -1 },
                case narrow::<Objects>(d) { 'some => 0, 'none => -1 },
                case inspect::<seq ({a: int}, union {x, y})>(d) { 'some(s) => s[1].0.a, 'none => -1 },
            ]
        }
    };
    assert_eq!(program.call((long,)), Ok(vec![449_985_000, -1, -1]));
    let pairs = pcf! { proc f(n: int) -> ({a: int, b: u8}, union {y}) { (record { a = n, b = 0 }, 'y) } dynamic(seq![f(1), f(2)]) };
    assert_eq!(program.call((pairs.run().unwrap(),)), Ok(vec![-1, -1, 2]));
    assert_eq!(program.call((DynamicValue::default(),)), Ok(vec![-1, -1, -1]));
}
