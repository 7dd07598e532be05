use idealized_algol::prelude::*;

#[derive(Clone)]
struct Holder<F>(Option<F>);

impl<F> Default for Holder<F> {
    fn default() -> Self {
        Self(None)
    }
}

impl<F: Clone + Send + Sync + 'static> Data for Holder<F> {}

type Any = Holder<for<'a> fn(&'a u8)>;
#[cfg(not(test))]
type Static = Holder<fn(&'static u8)>;
type Tied = Holder<for<'a> fn(&'a u8, &'a u8)>;
#[cfg(not(test))]
type Loose = Holder<for<'a, 'b> fn(&'a u8, &'b u8)>;

#[derive(Clone, Default, Data)]
struct Wrapper {
    inner: Any,
}

#[cfg(not(test))]
fn types_that_differ_only_in_a_lifetime() {
    let _ = ia! { new a: Any; new b: Static; b := a }; //~ mismatched types
}

#[test]
fn types_that_differ_only_in_a_lifetime_twin() {
    assert!(ia! { new a: Any; new b: Any; b := a }.run().is_ok());
}

#[cfg(not(test))]
fn the_same_the_other_way() {
    let _ = ia! { new a: Any; new b: Static; a := b }; //~ mismatched types
}

#[test]
fn the_same_the_other_way_twin() {
    assert!(ia! { new a: Any; new b: Any; a := b }.run().is_ok());
}

#[cfg(not(test))]
fn types_that_differ_in_how_many_lifetimes_they_bind() {
    let _ = ia! { new a: Tied; new b: Loose; a := b }; //~ mismatched types
}

#[test]
fn types_that_differ_in_how_many_lifetimes_they_bind_twin() {
    assert!(ia! { new a: Tied; new b: Tied; a := b }.run().is_ok());
}

#[cfg(not(test))]
fn arrays_of_such_types() {
    let _ = ia! { proc f(x: array Any) { skip } new b[2]: Static; f(b) }; //~ mismatched types
}

#[test]
fn arrays_of_such_types_twin() {
    assert!(ia! { proc f(x: array Any) { skip } new b[2]: Any; f(b) }.run().is_ok());
}

#[cfg(not(test))]
fn such_a_type_in_a_derived_field() {
    let _ = ia! { new b: Static; val s = record { inner = b } as Wrapper; skip }; //~ mismatched types
}

#[test]
fn such_a_type_in_a_derived_field_twin() {
    assert!(ia! { new b: Any; val s = record { inner = b } as Wrapper; skip }.run().is_ok());
}

#[cfg(not(test))]
fn such_a_type_in_a_splice() {
    let value = Static::default();
    let _ = ia! { new a: Any; a := #value }; //~ mismatched types
}

#[test]
fn such_a_type_in_a_splice_twin() {
    let value = Any::default();
    assert!(ia! { new a: Any; a := #value }.run().is_ok());
}

#[cfg(not(test))]
fn main() {}
