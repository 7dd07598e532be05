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

#[cfg(not(test))]
fn types_that_differ_only_in_a_lifetime() {
    let _ = ia! { new a: Any; new b: Static; b := a }; //~ not general enough
}

#[test]
fn types_that_differ_only_in_a_lifetime_twin() {
    assert!(ia! { new a: Any; new b: Any; b := a }.run().is_ok());
}

#[cfg(not(test))]
fn main() {}
