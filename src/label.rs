//! Names of identifiers, and labels of fields, variants and type variables.
//!
//! A label is its own spelling, so labels agree across macro calls and crates.

use crate::logic::{And, Below, Bool, False, Key, Not, Or, Same, True};
use frunk_core::hlist::{HCons, HNil};
use std::marker::PhantomData;

/// The name of an identifier or an abstract type. [`identifiers!`](crate::identifiers) declares these.
///
/// Nothing rests on a name being honest: two names with one number cannot meet
/// in a phrase that compiles.
pub trait Name: 'static {
    /// A typenum unsigned integer, which keys the identifier in contexts.
    type Number: Key;
    /// The name as it is printed.
    const TEXT: &'static str;
}

/// The label of a field, a variant or a type variable, written `label!(name)`.
///
/// This trait is sealed.
pub trait Label: Spelled {}
impl<L: Spelled> Label for L {}

pub trait Spelled: 'static {
    type Spelling: Spelling;
    /// The letters, padded with spaces, with `$` around the hex code of any beyond ASCII.
    fn letters() -> String;
}

pub fn text_of<L: Label>() -> String {
    let letters: String = L::letters().replace(' ', "");
    let decode = |(index, part): (usize, &str)| -> String {
        let code: Option<u32> = u32::from_str_radix(part, 16).ok().filter(|_| index % 2 == 1);
        code.and_then(char::from_u32).map_or_else(|| part.to_owned(), String::from)
    };
    letters.split('$').enumerate().map(decode).collect()
}

pub type SameLabel<A, B> = <<A as Spelled>::Spelling as Spelling>::Equals<<B as Spelled>::Spelling>;

/// Whether `A` comes before `B`, as strings do.
pub type Precedes<A, B> =
    <<A as Spelled>::Spelling as Spelling>::Precedes<<B as Spelled>::Spelling>;

pub trait Spelling {
    type Head: Key;
    type Tail: Spelling;
    type IsEmpty: Bool;
    type Equals<S: Spelling>: Bool;
    type Precedes<S: Spelling>: Bool;
    type Append<S: Spelling>: Spelling;
}

impl Spelling for HNil {
    type Head = typenum::U0;
    type Tail = HNil;
    type IsEmpty = True;
    type Equals<S: Spelling> = S::IsEmpty;
    type Precedes<S: Spelling> = Not<S::IsEmpty>;
    type Append<S: Spelling> = S;
}

impl<Head: Key, Tail: Spelling> Spelling for HCons<Head, Tail> {
    type Head = Head;
    type Tail = Tail;
    type IsEmpty = False;
    type Equals<S: Spelling> = And<Same<Head, S::Head>, Tail::Equals<S::Tail>>;
    type Precedes<S: Spelling> =
        Or<Below<Head, S::Head>, And<Same<Head, S::Head>, Tail::Precedes<S::Tail>>>;
    type Append<S: Spelling> = HCons<Head, Tail::Append<S>>;
}

pub struct Char<const C: char>;

pub trait Letter {
    type Before<S: Spelling>: Spelling;
}

impl Letter for Char<' '> {
    type Before<S: Spelling> = S;
}

macro_rules! letters {
    ($($letter:literal $code:ident)*) => {$(
        impl Letter for Char<$letter> {
            type Before<S: Spelling> = HCons<typenum::$code, S>;
        }
    )*};
}

letters! {
    '0' U1 '1' U2 '2' U3 '3' U4 '4' U5 '5' U6 '6' U7 '7' U8 '8' U9 '9' U10 'A' U11 'B' U12 'C' U13
    'D' U14 'E' U15 'F' U16 'G' U17 'H' U18 'I' U19 'J' U20 'K' U21 'L' U22 'M' U23 'N' U24 'O' U25
    'P' U26 'Q' U27 'R' U28 'S' U29 'T' U30 'U' U31 'V' U32 'W' U33 'X' U34 'Y' U35 'Z' U36 '_' U37
    'a' U38 'b' U39 'c' U40 'd' U41 'e' U42 'f' U43 'g' U44 'h' U45 'i' U46 'j' U47 'k' U48 'l' U49
    'm' U50 'n' U51 'o' U52 'p' U53 'q' U54 'r' U55 's' U56 't' U57 'u' U58 'v' U59 'w' U60 'x' U61
    'y' U62 'z' U63 '$' U64
}

macro_rules! spelling {
    () => { HNil };
    ($first:ident $($rest:ident)*) => { <Char<$first> as Letter>::Before<spelling!($($rest)*)> };
}

macro_rules! word {
    ($($letter:ident)*) => {
        /// A label, letter by letter. rustc leaves the padding out of its messages.
        pub struct Spelt<$(const $letter: char = ' '),*>;

        impl<$(const $letter: char),*> Spelled for Spelt<$($letter),*>
        where
            $(Char<$letter>: Letter),*
        {
            type Spelling = spelling!($($letter)*);

            fn letters() -> String {
                [$($letter),*].iter().collect()
            }
        }
    };
}

word!(A B C D E F G H I J K L);

/// A longer label.
pub struct Joined<A, B>(PhantomData<fn() -> (A, B)>);

impl<A: Spelled, B: Spelled> Spelled for Joined<A, B> {
    type Spelling = <A::Spelling as Spelling>::Append<B::Spelling>;

    fn letters() -> String {
        A::letters() + &B::letters()
    }
}

pub type SomeLabel = Spelt<'s', 'o', 'm', 'e'>;
pub type NoneLabel = Spelt<'n', 'o', 'n', 'e'>;
