//! The library is called `renamed`, its macros are re-exported, and the usual names mean other things.

#![forbid(unsafe_code)]
#![warn(clippy::pedantic, unused_qualifications, unused_results, missing_docs, unreachable_pub)]

mod facade {
    pub(crate) use renamed::{Data, ma, scir as algol};
}

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
mod hostile {
    pub(crate) struct Ok;
    pub(crate) struct Result;
    pub(crate) struct Some;
    pub(crate) struct PhantomData;
    pub(crate) struct Sized;
    pub(crate) struct Next;
    pub(crate) struct str;
    pub(crate) trait Clone {}
    pub(crate) const x: u8 = 0;
    pub(crate) mod core {}
    pub(crate) mod std {}
    pub(crate) mod idealized_algol {}
}

#[allow(unused_imports, clippy::wildcard_imports)]
use hostile::*;

macro_rules! twice {
    ($variable:ident, $($step:tt)*) => {
        facade::algol! { do $variable: int { $($step)*; $($step)* } }
    };
}

fn first<T: facade::Data>(values: &[T]) -> T {
    facade::algol! { fn(v: view T) { v[0] } }.call((values,)).unwrap()
}

fn main() {
    let seven = 7;
    let records = facade::algol! {
        interface I { type T; a: T; f: T -> int }
        module m: I { type T = int; let a = 3; proc f(x: T) -> int { x } }
        proc id<A>(x: A) -> A { x }
        case 'one(id(#(facade::algol! { record { unused = 1.5, n = "s" } }).n)) { 'one => m.f(m.a) }
    };
    let parallel = facade::algol! {
        do x: int {
            new y: int; new größe: int = 5; new r#loop[2]: int;
            x := größe || y := größe;
            par for (i, e) in r#loop { e := y }
            x := x + r#loop[1]
        }
    };
    println!(
        "{} {} {} {} {}",
        first::<i64>(&[facade::algol! { #seven }.run().unwrap()]),
        records.run().unwrap(),
        parallel.run().unwrap(),
        twice!(r, r := r + 2).run().unwrap(),
        facade::ma! { dcl a := 1; a := 2 }.run().unwrap(),
    );
}
