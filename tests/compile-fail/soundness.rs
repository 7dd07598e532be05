use idealized_algol::prelude::*;
use idealized_algol::{Phrase, dialect::Pcf, identifiers, label, operator::Plus, rules::*, types::*};
use std::marker::PhantomData as Of;

type VarA = TypeVar<label!(A), ty!(_)>;
type VarB = TypeVar<label!(B), ty!(_)>;
type BoundedA = TypeVar<label!(A), Int>;

#[cfg(not(test))]
fn arms_with_no_common_type() {
    let _ = scir! { fn(x: var int, b: var bool) {
        let y = (if true { ((x, x), (b, b)) } else { 0 }).0 as var int; //~ mismatched types
        y := y + 1 || y := y + 1
    } };
}

#[test]
fn arms_with_no_common_type_twin() {
    let twin = scir! { fn(x: var int, b: var bool) {
        let y = (if true { ((x, x), (b, b)) } else { (x, b) }).0 as var int;
        y := y + 1; y := y + 1
    } };
    let mut x = 0;
    assert_eq!((twin.call((&mut x, &mut true)), x), (Ok(()), 2));
}

#[cfg(not(test))]
fn other_variants_are_no_command() {
    let _ = ma! {
        dcl a := 0;
        val u = 'a as union {a, b};
        par l = (case u { 'a => a := 1, y => y }) as (), r = 0; //~ mismatched types
        @a
    };
}

#[test]
fn other_variants_are_no_command_twin() {
    let twin = ma! {
        dcl a := 0;
        val u = 'a as union {a, b};
        par l = (case u { 'a => 'b, y => y }) as union {b}, r = 0;
        @a
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn instances_at_a_type_and_its_supertype() {
    let _ = pcf! {
        interface I { type T; make: T; get: T -> int }
        module F<X>: I { type T = int; let make = 7; proc get(t: T) -> int { t } }
        module m = F::<union {a}>;
        module n = F::<union {a, b}>;
        n.get(m.make) //~ mismatched types
    };
}

#[test]
fn instances_at_a_type_and_its_supertype_twin() {
    let twin = pcf! {
        interface I { type T; make: T; get: T -> int }
        module F<X>: I { type T = int; let make = 7; proc get(t: T) -> int { t } }
        module m = F::<union {b, a}>;
        module n = F::<union {a, b}>;
        n.get(m.make)
    };
    assert_eq!(twin.run(), Ok(7));
}

#[cfg(not(test))]
fn substitution_under_a_binder_of_the_same_label() {
    identifiers!(Pcf; y: VarA);
    let twice = generalize(Of::<VarA>, generalize(Of::<VarA>, val_lambda(y, y)));
    let _ = apply(instantiate(Of::<Bool>, instantiate(Of::<Int>, twice)), constant(1)); //~ expected `bool`, found `int`
}

#[test]
fn substitution_under_a_binder_of_the_same_label_twin() {
    identifiers!(Pcf; y: VarA);
    let twice = generalize(Of::<VarA>, generalize(Of::<VarA>, val_lambda(y, y)));
    let twin = apply(instantiate(Of::<Bool>, instantiate(Of::<Int>, twice)), constant(true));
    assert_eq!(twin.run(), Ok(true));
}

#[cfg(not(test))]
fn type_argument_that_a_binder_would_capture() {
    identifiers!(Pcf; x: VarA, y: VarB);
    let first = generalize(Of::<VarA>, generalize(Of::<VarB>, lambda(x, lambda(y, x))));
    let _ = instantiate(Of::<VarB>, first); //~ would be captured
}

#[test]
fn type_argument_that_a_binder_would_capture_twin() {
    identifiers!(Pcf; x: VarA, y: VarB);
    let first = generalize(Of::<VarA>, generalize(Of::<VarB>, lambda(x, lambda(y, x))));
    assert_eq!(instantiate(Of::<VarA>, first).explain().phrase_type(), "for<B> A -> B -> A");
}

#[cfg(not(test))]
fn type_variable_with_two_bounds() {
    identifiers!(Pcf; x: BoundedA);
    let _ = generalize(Of::<VarA>, lambda(x, binary(Plus, x, constant(1), here()))); //~ has two bounds
}

#[test]
fn type_variable_with_two_bounds_twin() {
    identifiers!(Pcf; x: BoundedA);
    let twin = generalize(Of::<BoundedA>, lambda(x, binary(Plus, x, constant(1), here())));
    assert_eq!(instantiate(Of::<Int>, twin).call((1,)), Ok(2));
}

#[cfg(not(test))]
fn type_variable_converted_to_another_bound() {
    identifiers!(Pcf; free: VarA);
    let _ = ascribe(Of::<BoundedA>, free); //~ mismatched types
}

#[test]
fn type_variable_converted_to_another_bound_twin() {
    identifiers!(Pcf; free: VarA);
    assert_eq!(ascribe(Of::<VarA>, free).explain().phrase_type(), "A");
}

#[cfg(not(test))]
fn type_variable_free_in_a_bound() {
    identifiers!(Pcf; free: #(TypeVar<label!(B), VarA>));
    let _ = generalize(Of::<VarA>, free); //~ in the type of a free identifier
}

#[test]
fn type_variable_free_in_a_bound_twin() {
    identifiers!(Pcf; free: VarB);
    assert_eq!(generalize(Of::<VarA>, free).explain().phrase_type(), "for<A> B");
}

#[cfg(not(test))]
fn boxed_at_a_type_variable() {
    identifiers!(Pcf; x: VarA);
    let _ = lambda(x, x).boxed::<Fun<VarA, VarA>>(); //~ cannot be `boxed`
}

#[test]
fn boxed_at_a_type_variable_twin() {
    identifiers!(Pcf; x: VarA);
    let twin = instantiate(Of::<Int>, generalize(Of::<VarA>, lambda(x, x))).boxed::<Fun<Int, Int>>();
    assert_eq!(twin.call((1,)), Ok(1));
}

#[cfg(not(test))]
fn rec_name_that_nothing_binds() {
    identifiers!(Pcf; x: #(SelfRef<label!(L)>));
    let _ = lambda(x, constant(1)); //~ is not a type
}

#[test]
fn rec_name_that_nothing_binds_twin() {
    identifiers!(Pcf; y: rec L union { more: L });
    assert_eq!(lambda(y, constant(1)).explain().phrase_type(), "rec L union {more: L} -> int");
}

enum Key {}
enum Mark {}

impl idealized_algol::context::Name for Mark {
    type Number = idealized_algol::__private::UTerm;
    const TEXT: &str = "m.T";
}

type Own = Private<Key, Abstract<Mark, Int, Unit>>;

#[cfg(not(test))]
fn sealing_with_an_inferred_type() {
    fn inferred<G, T, X, U>(_: &Phrase<Pcf, G, T, X, U>) -> Of<(label!(A), T, VarA)> { Of }
    let one = seal(Of::<(label!(A), Own, VarA)>, constant(1));
    let _ = seal(inferred(&one), constant::<Pcf, _>(-5)); //~ can be sealed here
}

#[test]
fn sealing_with_an_inferred_type_twin() {
    let one: Phrase<Pcf, _, ty!(Own), _, _> = seal(Of::<(label!(A), Own, VarA)>, constant(1));
    assert_eq!(one.explain().phrase_type(), "m.T");
}

#[cfg(not(test))]
fn main() {}
