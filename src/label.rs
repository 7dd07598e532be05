//! Names of identifiers, and labels of fields, variants and type variables.
//!
//! A label is its own spelling, so labels agree across macro calls and crates.

use crate::logic::{And, Bool, False, Key, Same, True};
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

pub trait Spelling {
    type Head: Key;
    type Tail: Spelling;
    type IsEmpty: Bool;
    type Equals<S: Spelling>: Bool;
    type Append<S: Spelling>: Spelling;
}

impl Spelling for HNil {
    type Head = typenum::U0;
    type Tail = HNil;
    type IsEmpty = True;
    type Equals<S: Spelling> = S::IsEmpty;
    type Append<S: Spelling> = S;
}

impl<Head: Key, Tail: Spelling> Spelling for HCons<Head, Tail> {
    type Head = Head;
    type Tail = Tail;
    type IsEmpty = False;
    type Equals<S: Spelling> = And<Same<Head, S::Head>, Tail::Equals<S::Tail>>;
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
    'a' U1 'b' U2 'c' U3 'd' U4 'e' U5 'f' U6 'g' U7 'h' U8 'i' U9 'j' U10 'k' U11 'l' U12 'm' U13
    'n' U14 'o' U15 'p' U16 'q' U17 'r' U18 's' U19 't' U20 'u' U21 'v' U22 'w' U23 'x' U24 'y' U25
    'z' U26 'A' U27 'B' U28 'C' U29 'D' U30 'E' U31 'F' U32 'G' U33 'H' U34 'I' U35 'J' U36 'K' U37
    'L' U38 'M' U39 'N' U40 'O' U41 'P' U42 'Q' U43 'R' U44 'S' U45 'T' U46 'U' U47 'V' U48 'W' U49
    'X' U50 'Y' U51 'Z' U52 '0' U53 '1' U54 '2' U55 '3' U56 '4' U57 '5' U58 '6' U59 '7' U60 '8' U61
    '9' U62 '_' U63 '$' U64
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
