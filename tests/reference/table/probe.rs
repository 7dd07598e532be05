// The start of the table's crate. An inherent constant, where its bound holds, hides the trait's.
#![allow(warnings)]
use idealized_algol::__private::table::*;
use idealized_algol::__private::{B1, UInt, UTerm};
use idealized_algol::types::{Abstract, AnyPassive, AnyPhrase, Assignable, Int, PassiveType, Returns, TypeVar, heap};
use idealized_algol::{label, rules::Holds, ty};

trait Otherwise {
    const YES: bool = false;
}

impl<T> Otherwise for T {}

struct Premise<Verdict>(Verdict);

impl<Verdict: Holds> Premise<Verdict> {
    const YES: bool = true;
}

struct Passive<T>(T);

impl<T: PassiveType> Passive<T> {
    const YES: bool = true;
}

macro_rules! data {
    ($($module:ident)*) => {$(
        mod $module {
            #[derive(Clone, Default)]
            pub struct Id;
            impl idealized_algol::Data for Id {}
        }
    )*};
}

data!(one two foreign);

/// Only the type of a phrase that has an error converts to this.
type Foreign = ty!(#(foreign::Id));

macro_rules! marks {
    ($($mark:ident $number:ty;)*) => {$(
        struct $mark;

        impl idealized_algol::context::Name for $mark {
            type Number = $number;
            const TEXT: &str = "m.T";
        }
    )*};
}

marks!(Mark0 UTerm; Mark1 UInt<UTerm, B1>;);

fn main() {
    for answer in ANSWERS.concat() {
        println!("{answer}");
    }
}
