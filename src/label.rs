//! Names of identifiers, and labels of fields, variants and type variables.
//!
//! A label is its own spelling, so labels agree across macro calls and crates. `ab` is
//! `[[(); 98]; 97]`: rustc repeats a label in a great many names of types, and
//! none has a shorter name than these.

use crate::logic::{Bool, Compare, False, Key, Order, Then, True};
use std::marker::PhantomData;
use typenum::{U0, UInt};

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
    type Head: Letter;
    type Tail: Spelled;
    type IsEmpty: Bool;
    /// Its number if it is [`Fresh`], and otherwise zero.
    type Freshness: Key;
    type Spelling: Readable;
    /// What compile errors print.
    type Shown;
    /// How this compares with `Other`, as strings do.
    type Compare<Other: Spelled>: Order;

    /// The letters, with `$` around the hex code of any beyond ASCII.
    fn letters() -> String;
}

pub type SameLabel<A, B> = <<A as Spelled>::Compare<B> as Order>::IsEqual;
pub type Precedes<A, B> = <<A as Spelled>::Compare<B> as Order>::IsLess;
pub type ShownLabel<L> = <L as Spelled>::Shown;

pub fn text_of<L: Label>() -> String {
    let decode = |(index, part): (usize, &str)| -> String {
        let code: Option<u32> = u32::from_str_radix(part, 16).ok().filter(|_| index % 2 == 1);
        code.and_then(char::from_u32).map_or_else(|| part.to_owned(), String::from)
    };
    let letters: String = L::letters();
    let name: &str = letters.split_once(<Prime as Letter>::CHAR).map_or(&letters, |it| it.0);
    name.split('$').enumerate().map(decode).collect()
}

impl Spelled for () {
    type Head = ();
    type Tail = ();
    type IsEmpty = True;
    type Freshness = U0;
    type Spelling = label;
    type Shown = label;
    type Compare<Other: Spelled> = ByFirst<Self, Other>;

    fn letters() -> String {
        String::new()
    }
}

type After<L> = <L as Spelled>::Tail;
type After2<L> = After<After<L>>;
type After3<L> = After<After2<L>>;
type Rank<L> = <<L as Spelled>::Head as Letter>::Rank;
type ByFirst<A, B> = Compare<Rank<A>, Rank<B>>;
type ByTwo<A, B> = Then<ByFirst<A, B>, ByFirst<After<A>, After<B>>>;
type FirstBefore<L, S> = <<L as Spelled>::Head as Letter>::Before<S>;
type TwoBefore<L, S> = FirstBefore<L, FirstBefore<After<L>, S>>;

// Four letters at a step, to spare the recursion limit under rustc's next trait solver.
impl<const CODE: usize, Tail: Spelled> Spelled for [Tail; CODE]
where
    [(); CODE]: Letter,
{
    type Head = [(); CODE];
    type Tail = Tail;
    type IsEmpty = False;
    type Freshness = U0;
    type Spelling = TwoBefore<Self, TwoBefore<After<Tail>, <After3<Tail> as Spelled>::Spelling>>;
    type Shown = <Tail::Head as Letter>::Ending<<[(); CODE] as Letter>::Alone, Self::Spelling>;
    type Compare<Other: Spelled> = Then<
        Then<ByTwo<Self, Other>, ByTwo<After<Tail>, After2<Other>>>,
        <After3<Tail> as Spelled>::Compare<After3<Other::Tail>>,
    >;

    fn letters() -> String {
        format!("{}{}", Self::Head::CHAR, Tail::letters())
    }
}

/// A label that no program can spell, for what two bound names stand for while they are compared.
pub struct Fresh<N>(PhantomData<N>);

impl<N: Key> Spelled for Fresh<N> {
    type Head = Self;
    type Tail = ();
    type IsEmpty = False;
    type Freshness = N;
    type Spelling = label<'_'>;
    type Shown = label<'_'>;
    type Compare<Other: Spelled> = ByFirst<Self, Other>;

    fn letters() -> String {
        "_".into()
    }
}

type Eightfold<N> = UInt<UInt<UInt<N, False>, False>, False>;

/// `N` is above zero, so it ranks after every letter.
impl<N: Key> Letter for Fresh<N> {
    const CHAR: char = '_';
    type Rank = UInt<Eightfold<Eightfold<N>>, True>;
    type Before<S: Readable> = S;
    type Alone = label<'_'>;
    type Ending<Short, Long> = Long;
}

pub trait Letter: 'static {
    const CHAR: char;
    type Rank: Key;
    type Before<S: Readable>: Readable;
    /// How a label of this one letter is shown.
    type Alone;
    /// `Short` if nothing is shown from this letter on, and otherwise `Long`.
    type Ending<Short, Long>;
}

/// What follows the last letter.
impl Letter for () {
    const CHAR: char = ' ';
    type Rank = U0;
    type Before<S: Readable> = S;
    type Alone = label;
    type Ending<Short, Long> = Short;
}

macro_rules! letters {
    ($($letter:literal $rank:ident $(= $capital:ident)?)*) => {
        $(impl Letter for [(); $letter as usize] {
            const CHAR: char = $letter;
            type Rank = typenum::$rank;
            type Before<S: Readable> = S::After<$letter>;
            type Alone = letters!(@alone $letter $($capital)?);
            type Ending<Short, Long> = Long;
        })*

        /// The labels of one capital letter, which most type variables are.
        pub mod capitals {$($(
            #[doc = concat!("`", $letter, "`")]
            pub enum $capital {}
        )?)*}
    };
    (@alone $letter:literal) => { label<$letter> };
    (@alone $letter:literal $capital:ident) => { capitals::$capital };
}

letters! {
    '0' U1 '1' U2 '2' U3 '3' U4 '4' U5 '5' U6 '6' U7 '7' U8 '8' U9 '9' U10
    'A' U11 = A 'B' U12 = B 'C' U13 = C 'D' U14 = D 'E' U15 = E 'F' U16 = F 'G' U17 = G 'H' U18 = H
    'I' U19 = I 'J' U20 = J 'K' U21 = K 'L' U22 = L 'M' U23 = M 'N' U24 = N 'O' U25 = O 'P' U26 = P
    'Q' U27 = Q 'R' U28 = R 'S' U29 = S 'T' U30 = T 'U' U31 = U 'V' U32 = V 'W' U33 = W 'X' U34 = X
    'Y' U35 = Y 'Z' U36 = Z '_' U37
    'a' U38 'b' U39 'c' U40 'd' U41 'e' U42 'f' U43 'g' U44 'h' U45 'i' U46 'j' U47 'k' U48 'l' U49
    'm' U50 'n' U51 'o' U52 'p' U53 'q' U54 'r' U55 's' U56 't' U57 'u' U58 'v' U59 'w' U60 'x' U61
    'y' U62 'z' U63 '$' U64
}

/// It and what follows it are not shown. The macros tell bound names from free ones by it.
type Prime = [(); '\'' as usize];

impl Letter for Prime {
    const CHAR: char = '\'';
    type Rank = typenum::U65;
    type Before<S: Readable> = label;
    type Alone = label;
    type Ending<Short, Long> = Short;
}

pub trait Readable {
    type After<const FIRST: char>: Readable;
}

macro_rules! readable {
    ($($letter:ident)*; $last:ident) => {
        /// The start of a label, letter by letter. rustc leaves the padding out of its messages.
        #[allow(non_camel_case_types)]
        pub struct label<$(const $letter: char = ' ',)* const $last: char = ' '>;

        impl<$(const $letter: char,)* const $last: char> Readable for label<$($letter,)* $last> {
            type After<const FIRST: char> = label<FIRST, $($letter),*>;
        }
    };
}

readable!(A B C D E F G H I J K L M N O; P);

macro_rules! spelled {
    () => { () };
    ($first:literal $($rest:literal)*) => { [spelled!($($rest)*); $first as usize] };
}

pub type SomeLabel = spelled!('s' 'o' 'm' 'e');
pub type NoneLabel = spelled!('n' 'o' 'n' 'e');
