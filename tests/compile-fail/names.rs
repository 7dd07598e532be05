use idealized_algol::prelude::*;

#[cfg(not(test))]
fn open_cannot_bind_an_unwritten_field() {
    let wide = pcf! { record { a = 1, b = 2 } };
    let _ = pcf! {
        proc id<A: {a: int}>(x: A) -> A { x }
        let b = 100;
        open id(#(wide)); //~ `open` cannot bind it
        a + b
    };
}

#[test]
fn open_cannot_bind_an_unwritten_field_twin() {
    let narrow = pcf! { record { a = 1 } };
    let twin = pcf! {
        proc id<A: {a: int}>(x: A) -> A { x }
        let b = 100;
        open id(#(narrow));
        a + b
    };
    assert_eq!(twin.run(), Ok(101));
}

#[cfg(not(test))]
fn a_type_does_not_define_a_value() {
    let _ = pcf! {
        let size = 1;
        module m: {size: int} { type size = int; } //~ does not define `size`
        m.size
    };
}

#[test]
fn a_type_does_not_define_a_value_twin() {
    let twin = pcf! {
        let size = 1;
        module m: {size: int} { type size = int; let size = size + 1; }
        m.size
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn a_value_does_not_define_a_type() {
    let _ = pcf! {
        type T = int;
        interface I { type T; one: int }
        module m: I { let T = 0; let one = 1; } //~ does not define `T`
        m.one
    };
}

#[test]
fn a_value_does_not_define_a_type_twin() {
    let twin = pcf! {
        type T = int;
        interface I { type T; one: int }
        module m: I { type T = T; let T = 0; let one = 1; }
        m.one
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn an_outer_rec_name_is_not_the_inner_one() {
    let _ = pcf! {
        type Chain<T> = rec L union { link: T };
        type Tree = rec L union { leaf, node: Chain<L> };
        fn(c: Chain<Tree>) { 'node('link(c)) as Tree } //~ the expected union has no variant
    };
}

#[test]
fn an_outer_rec_name_is_not_the_inner_one_twin() {
    let twin = pcf! {
        type Chain<T> = rec L union { link: T };
        type Tree = rec L union { leaf, node: Chain<L> };
        let f = fn(c: Chain<Tree>) { 'node('link('node(c))) as Tree };
        case f('link('leaf)) { 'leaf => 0, 'node(_) => 1 }
    };
    assert_eq!(twin.run(), Ok(1));
}

mod by_hand {
    pub use idealized_algol::{Phrase, dialect::Pcf, label, rules::*, types::*};
    pub use std::marker::PhantomData;

    pub type Hole = TypeVar<label!(T), Unbounded>;
    type Unbounded = idealized_algol::ty!(_);

    /// What `seal` would need to make an argument for the procedure.
    pub fn sealing<G, T, R, P, U>(
        _: &Phrase<Pcf, G, Fun<T, R>, P, U>,
    ) -> PhantomData<(label!(T), T, Hole)> {
        PhantomData
    }
}

#[cfg(not(test))]
fn only_its_module_seals_a_type() {
    use by_hand::*;
    let get = pcf! {
        interface Positive { type T; one: T; get: T -> int }
        module m: Positive { type T = int; let one = 1; proc get(t: T) -> int { t } }
        m.get
    };
    let _ = seal(sealing(&get), constant::<Pcf, _>(-5)); //~ `m_T` is not an abstract type that can be sealed
}

#[test]
fn only_its_module_seals_a_type_twin() {
    use by_hand::*;
    let module = pcf! {
        interface Positive { type T; one: T; get: T -> int }
        module m: Positive { type T = int; let one = 1; proc get(t: T) -> int { t } }
        (m.get, m.one)
    };
    let (get, one) = (first(module), second(module));
    let _ = sealing(&get);
    assert_eq!(apply(get, one).run(), Ok(1));
}

#[cfg(not(test))]
fn main() {}
