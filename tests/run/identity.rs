//! Types are compared by what they are, and substituted with no capture.

use idealized_algol::prelude::*;
use idealized_algol::{dialect::Pcf, identifiers, label, rules::*, types::*};
use std::marker::PhantomData as Of;

#[test]
fn rust_types_with_one_name_are_told_apart() {
    mod one {
        #[derive(Clone, Default)]
        pub struct Id;
        impl idealized_algol::Data for Id {}
    }
    mod two {
        #[derive(Clone, Default)]
        pub struct Id;
        impl idealized_algol::Data for Id {}
    }
    let program = pcf! {
        type List<T> = rec L union { nil, cons: {h: T, t: L} };
        val d = dynamic('nil as List<one::Id>);
        (case narrow::<List<one::Id>>(d) { 'none => false, _ => true },
         case narrow::<List<two::Id>>(d) { 'none => false, _ => true })
    };
    assert_eq!(program.run(), Ok((true, false)));
}

#[test]
fn the_order_of_variants_is_no_part_of_a_type() {
    let program = ia! {
        proc first<T>(x: T, a: array T) { a[0] := x }
        val either = if true { 'b } else { 'a };
        do found: bool {
            new a[1]: union {a, b} = 'a;
            first(either, a);
            found := case narrow::<union {a, b}>(dynamic(either)) { 'some => true, 'none => false }
        }
    };
    assert_eq!(program.run(), Ok(true));
}

#[test]
fn a_recursive_type_converts_to_another_through_its_unfolding() {
    let program = pcf! {
        type Nat = rec N union { zero, more: N };
        type Ext = rec E union { zero, more: Nat, neg: E };
        val n = 'zero as Nat;
        val e = (n as union { zero, more: Nat }) as Ext;
        case e { 'zero => 1, _ => 2 }
    };
    assert_eq!(program.run(), Ok(1));
}

#[test]
fn a_type_variable_converts_to_a_bound_of_any_kind() {
    assert_eq!(
        pcf! { proc up<A, B: A, C: B>(x: C) -> A { x } up::<int, int, int>(1) }.run(),
        Ok(1)
    );
    let abstract_bound = pcf! {
        interface I { type T; make: T; get: T -> int }
        module m: I { type T = int; let make = 7; proc get(t: T) -> int { t } }
        proc get<A: m.T>(x: A) -> int { m.get(x) }
        get(m.make)
    };
    assert_eq!(abstract_bound.run(), Ok(7));
}

#[test]
fn an_inner_binder_hides_a_type_variable_with_its_label() {
    type A = TypeVar<label!(A), ty!(_)>;
    identifiers!(Pcf; y: A);
    let twice = generalize(Of::<A>, generalize(Of::<A>, val_lambda(y, y)));
    assert_eq!(instantiate(Of::<Bool>, instantiate(Of::<Int>, twice)).call((true,)), Ok(true));
}

#[test]
fn arms_meet_in_either_order() {
    let program = ia! {
        proc a_of<X: {a: int, b: int}>(x: X) -> int {
            (if true { x } else { record { a = 0, c = 0 } }).a + (if false { record { a = 0, c = 0 } } else { x }).a
        }
        let wide = fn(r: {a: int, b: int}) { r.b };
        let narrow = fn(r: {a: int}) { r.a };
        let both = record { a = 1, b = 10 };
        a_of(both) + (if true { wide } else { narrow })(both) + (if true { narrow } else { wide })(both)
    };
    assert_eq!(program.run(), Ok(13));
}

#[test]
fn the_other_variants_of_a_case_have_a_value_in_ma() {
    let program =
        ma! { val u = 'b(2) as union {a, b: int}; case u { 'a => 0, y => case y { 'b(n) => n } } };
    assert_eq!(program.run(), Ok(2));
}

#[test]
fn a_functor_takes_its_own_instances() {
    let program = pcf! {
        interface I { type T; v: T; get: T -> int }
        module m: I { type T = int; let v = 1; proc get(t: T) -> int { t } }
        module F(x: I): I {
            type T = {a: x.T};
            let v = record { a = x.v };
            proc get(t: T) -> int { x.get(t.a) + 1 }
        }
        module a = F(m); module b = F(a); module c = F(b); module d = F(c);
        d.get(d.v)
    };
    assert_eq!(program.run(), Ok(5));
}
