use idealized_algol::{Phrase, context, dialect::Scir, rules::*, scir, types};

#[cfg(not(test))]
fn context_cannot_be_swapped_for_another() {
    fn close<G, P, U>(phrase: Phrase<Scir, G, types::Comm, P, U>) -> Phrase<Scir, context::Empty, types::Comm, P, U> {
        Phrase { judgement: std::marker::PhantomData, proof: phrase.proof } //~ is private
    }
}

#[test]
fn context_cannot_be_swapped_for_another_twin() {
    fn close<P, U>(phrase: Phrase<Scir, context::Empty, types::Comm, P, U>) -> Phrase<Scir, context::Empty, types::Comm, P, U> {
        phrase
    }
    assert!(close(skip()).run().is_ok());
}

#[cfg(not(test))]
fn local_variable_cannot_escape_its_block() {
    let _ = scir! {
        let escaped = { new x: int; x }; escaped := 1 //~ expected a `var` or an `acc`, found `int`
    };
}

#[test]
fn local_variable_cannot_escape_its_block_twin() {
    let twin = scir! {
        let escaped = { new x: int; x }; assert(escaped == 0)
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn function_that_is_not_sync() {
    let count = std::cell::Cell::new(1);
    let next = || -> i64 { count.get().to_owned() };
    let p = scir! { new x: int; new y: int; x := #next() || y := #next() }; //~ cannot be
}

#[test]
fn function_that_is_not_sync_twin() {
    let count = Some(1);
    let next = || -> i64 { count.map_or(0, |it| it + 1) };
    let p = scir! { new x: int; new y: int; x := #next() || y := #next() };
    assert!(p.run().is_ok());
}

#[cfg(not(test))]
fn data_that_is_not_sync() {
    #[derive(Clone, Default)]
    struct Counter(std::cell::Cell<i64>);
    impl idealized_algol::Data for Counter {} //~ cannot be shared
}

#[test]
fn data_that_is_not_sync_twin() {
    #[derive(Clone, Default)]
    struct Counter(i64);
    impl idealized_algol::Data for Counter {}
    assert_eq!(scir! { #(Counter(1)) }.run().map(|it| it.0), Ok(1));
}

#[cfg(not(test))]
fn main() {}
