use idealized_algol::{context, dialect::Scir, rules::*, scir, sink, types};

#[cfg(not(test))]
fn passivity_cannot_be_claimed() {
    struct Mine;
    impl types::PassiveType for Mine {} //~ Structure
}

#[test]
fn passivity_cannot_be_claimed_twin() {
    type Mine = types::Int;
    static_assertions::assert_impl_all!(Mine: types::PassiveType);
}

#[cfg(not(test))]
fn phrase_type_cannot_be_implemented() {
    #[derive(Clone, Default)]
    struct Mine;
    impl types::Type for Mine {} //~ Structure
}

#[test]
fn phrase_type_cannot_be_implemented_twin() {
    #[derive(Clone, Default)]
    struct Mine;
    impl idealized_algol::Data for Mine {}
    assert!(scir! { new x: Mine = #(Mine); skip }.run().is_ok());
}

#[cfg(not(test))]
fn context_cannot_be_implemented() {
    struct Mine;
    impl context::Context for Mine {} //~ List
}

#[test]
fn context_cannot_be_implemented_twin() {
    type Mine = context::Empty;
    static_assertions::assert_impl_all!(Mine: context::Context);
}

#[cfg(not(test))]
fn identifier_cannot_be_implemented() {
    #[derive(Clone, Copy)]
    struct Mine;
    impl Identifier for Mine { //~ Typed
        type Name = Mine; //~ Name
        type Role = (); //~ Role
    }
}

#[test]
fn identifier_cannot_be_implemented_twin() {
    #[derive(Clone, Copy)]
    struct Mine;
    impl context::Name for Mine {
        type Number = typenum::U0;
        const TEXT: &str = "mine";
    }
    let mine = identifier::<Scir, Mine, types::Int>();
    assert_eq!(lambda(mine, mine).call((1,)), Ok(1));
}

#[cfg(not(test))]
fn dialect_cannot_be_implemented() {
    struct Mine;
    impl idealized_algol::dialect::Dialect for Mine {} //~ Features
}

#[test]
fn dialect_cannot_be_implemented_twin() {
    type Mine = Scir;
    assert!(skip::<Mine>().run().is_ok());
}

#[cfg(not(test))]
fn premise_cannot_be_granted() {
    struct Mine;
    impl Holds for Mine {} //~ Sealed
}

#[test]
fn premise_cannot_be_granted_twin() {
    type Mine = idealized_algol::__private::Fine;
    static_assertions::assert_impl_all!(Mine: Holds<Mine>);
}

#[cfg(not(test))]
fn meaning_trait_has_no_path() {
    use idealized_algol::meaning::Term as _; //~ is private
    let it = scir! { 1 };
}

#[test]
fn meaning_trait_has_no_path_twin() {
    let it = scir! { 1 };
    assert_eq!(it.run(), Ok(1));
}

#[cfg(not(test))]
fn sink_that_is_not_send() {
    let shared = std::rc::Rc::new(());
    let p = scir! { fn(a: acc int, b: var int) { a := 1 || b := 2 } };
    let out = sink(move |_: i64| drop(shared.clone())); //~ cannot be sent
}

#[test]
fn sink_that_is_not_send_twin() {
    let shared = std::sync::Arc::new(());
    let p = scir! { fn(a: acc int, b: var int) { a := 1 || b := 2 } };
    let out = sink(move |_: i64| drop(shared.clone()));
    assert!(p.call((out, &mut 0)).is_ok());
}

#[cfg(not(test))]
fn parameters_that_rust_cannot_give() {
    use idealized_algol::scir;
    let _ = scir! { fn(p: {x: int}) { p.x } }.call((1,)); //~ a Rust value for each parameter
    let _ = scir! { fn(f: int -> int) { f(1) } }.call((i64::abs,)); //~ a Rust value for each parameter
}

#[test]
fn parameters_that_rust_cannot_give_twin() {
    use idealized_algol::{Data, scir};
    #[derive(Clone, Default, Data)]
    struct Point {
        x: i64,
    }
    assert_eq!(scir! { fn(p: Point) { p.x } }.call((Point { x: 1 },)), Ok(1));
    assert_eq!(scir! { (fn(f: int -> int) { f(1) })(#(i64::abs)) }.run(), Ok(1));
}

#[cfg(not(test))]
fn data_of_another_crate() {
    fn data<T: idealized_algol::Data>() {}
    data::<std::time::Duration>(); //~ not a data type
}

#[test]
fn data_of_another_crate_twin() {
    fn data<T: idealized_algol::Data>() {}
    #[derive(Clone, Default)]
    struct Wait(#[allow(dead_code)] std::time::Duration);
    impl idealized_algol::Data for Wait {}
    data::<Wait>();
}

#[cfg(not(test))]
fn constant_needs_its_type() {
    use idealized_algol::{dialect::Scir, identifiers, rules::*};
    identifiers!(Scir; x: var int);
    let _ = apply(constants::deref(), x); //~ type annotations needed
}

#[test]
fn constant_needs_its_type_twin() {
    use idealized_algol::{dialect::Scir, identifiers, rules::*, types::Int};
    identifiers!(Scir; x: var int);
    let step = assign(x, apply(constants::succ(), apply(constants::deref::<_, Int>(), x)));
    assert_eq!(do_block(x, constant(1), step).run(), Ok(2));
}

#[cfg(not(test))]
fn derived_wording_cannot_excuse_a_misfit() {
    use idealized_algol::__private::{Refuses, algol::label};
    struct Forged;
    impl Refuses<label<'y'>, ()> for Forged {} //~ does not hold
}

#[test]
fn derived_wording_cannot_excuse_a_misfit_twin() {
    use idealized_algol::__private::{Fine, Refuses, algol::label};
    struct Honest;
    impl Refuses<label<'y'>, Fine> for Honest {}
    let _ = Honest;
}

#[cfg(not(test))]
fn main() {}
