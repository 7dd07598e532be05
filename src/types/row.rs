//! The fields of a record or the variants of a union: a frunk labelled HList.
//!
//! rustc's next trait solver spends three or more levels of the recursion limit on each step of a
//! walk. So a step takes four entries: the first, and the next three as a short row of their own.

use super::conversion::{AndSubtype, Because, Both, Fit, Fits};
use super::data::IsUnit;
use super::generic::Bindings;
use super::kind::{self, Is, grade};
use super::substitution::{Substitution, Test};
use super::table::{IfFit, IfRow, OrElse, Shown};
use super::{Absent, Structure, Type, algol};
use crate::dialect::Dialect;
use crate::domain::{Choice, FieldList, Fields, NoFields, NoVariants, Variants};
use crate::label::{Label, Precedes, SameLabel, ShownLabel, text_of};
use crate::logic::{And, Bool, False, If, Key, Max, Min, Not, Or, True};
use crate::runtime::needs::Width;
use frunk_core::hlist::{HCons, HNil};
use frunk_core::labelled::Field;

/// The row `Rest` with `L: T` in front.
pub type Entry<L, T, Rest> = HCons<Field<L, T>, Rest>;

pub trait Row: 'static {
    type IsEmpty: Bool;
    type FirstLabel: Label;
    type FirstType: Type;
    type Tail: Row;
    /// Without its first two, three or four entries.
    type Tail2: Row;
    type Tail3: Row;
    type Tail4: Row;
    /// Its first one, two or three entries.
    type First1: Row;
    type First2: Row;
    type First3: Row;
    type Then<Other: Row>: Row;
    /// Whether a search for `L` ends here: at its entry, or at the end of the row.
    type Ends<L: Label>: Bool;
    /// Whether it ends within four entries.
    type EndsNear<L: Label>: Bool;
    type Shown: Listing;
    type IsKnown: Bool;
    type IsShallow<N: Key>: Bool;
    type Freshness: Key;
    type Passive: Bool;
    type Conditional: Bool;
    type Grade: Key;
    /// Every type is well formed in `D`, and no label is repeated.
    type Within<D: Dialect>: Bool;
    /// Whether `Other` has none of these labels.
    type Avoids<Other: Row>: Bool;
    type Find<L: Label>: Type;
    type Without<L: Label>: Row;
    /// `Other` without these labels.
    type TakenFrom<Other: Row>: Row;
    /// Whether a record with the fields `Found` has all of these.
    type AsFieldsOf<Found: Row>: Fit;
    /// Whether a union with the variants `Expected` has all of these.
    type AsVariantsOf<Expected: Row>: Fit;
    type Intersection<Other: Row>: Row;
    type Except<Other: Row>: Row;
    /// With each type joined to the one that `Other` has for its label, if any.
    type Joined<Other: Row>: Row;
    type Union<Other: Row>: Row;
    type Map<F: Substitution>: Row;
    type Test<Q: Test>: Fit;
    /// With each variable among the fields read.
    type Valued: Row;
    /// In the order of the labels. Values are stored so, which gives equal types one Rust type.
    type Sorted: Row;
    /// The sorted row `Other`, with these entries too.
    type SortedInto<Other: Row>: Row;
    type Insert<L: Label, T: Type>: Row;
    /// [`Self::Insert`], for a label that comes after the first.
    type Behind<L: Label, T: Type>: Row;
    type Infer<L: Label, Actual: Row>: Type;
    type Fields<S: Bindings>: FieldList;
    type Variants<S: Bindings>: Choice;
    const LEN: usize;
    const WIDTH: Width;

    /// Each label, with its type in the surface syntax.
    fn written() -> Vec<(String, String)>;
}

impl Row for HNil {
    type IsEmpty = True;
    type FirstLabel = ();
    type FirstType = Absent;
    type Tail = HNil;
    type Tail2 = HNil;
    type Tail3 = HNil;
    type Tail4 = HNil;
    type First1 = HNil;
    type First2 = HNil;
    type First3 = HNil;
    type Then<Other: Row> = Other;
    type Ends<L: Label> = True;
    type EndsNear<L: Label> = True;
    type Shown = ();
    type IsKnown = True;
    type IsShallow<N: Key> = True;
    type Freshness = typenum::U0;
    type Passive = True;
    type Conditional = True;
    type Grade = grade::Initialised;
    type Within<D: Dialect> = True;
    type Avoids<Other: Row> = True;
    type Find<L: Label> = Absent;
    type Without<L: Label> = HNil;
    type TakenFrom<Other: Row> = Other;
    type AsFieldsOf<Found: Row> = Fits;
    type AsVariantsOf<Expected: Row> = Fits;
    type Intersection<Other: Row> = HNil;
    type Except<Other: Row> = HNil;
    type Joined<Other: Row> = HNil;
    type Union<Other: Row> = Other;
    type Map<F: Substitution> = HNil;
    type Test<Q: Test> = Fits;
    type Valued = HNil;
    type Sorted = HNil;
    type SortedInto<Other: Row> = Other;
    type Insert<L: Label, T: Type> = Entry<L, T, HNil>;
    type Behind<L: Label, T: Type> = Entry<L, T, HNil>;
    type Infer<L: Label, Actual: Row> = Absent;
    type Fields<S: Bindings> = NoFields;
    type Variants<S: Bindings> = NoVariants;
    const LEN: usize = 0;
    const WIDTH: Width = Width::NONE;

    fn written() -> Vec<(String, String)> {
        Vec::new()
    }
}

pub type Lacks<R, L> = Is<<R as Row>::Find<L>, kind::Absent>;

/// `Found <: Expected` for the entry `L`, which is `Missing` if either is absent.
type EntryFit<L, Found, Expected, Missing> = IfFit<
    Or<Is<Found, kind::Absent>, Is<Expected, kind::Absent>>,
    Because<Missing>,
    <AndSubtype<Fits, Found, Expected> as Fit>::Explained<
        WrongPart<ShownLabel<L>, Shown<Found>, Shown<Expected>>,
    >,
>;

type Then<R, Other> = <R as Row>::Then<Other>;

/// `Other` without the first four labels of `R`, if `R` has more.
type Unvisited<R, Other> =
    <IfRow<<Tail4<R> as Row>::IsEmpty, HNil, AfterFour<R, HNil>> as Row>::TakenFrom<Other>;

/// Joins what the first entry gives to the `$item` of the other entries of `Rest`.
macro_rules! walk {
    // Each step takes its labels out of the other row, whose length also counts against the limit.
    ($join:ident, $first:ty, $item:ident $(<$param:ident>)?, beside $other:ident) => {
        $join<
            $join<$first, <Rest::First3 as Row>::$item<$($param,)? $other>>,
            <Rest::Tail3 as Row>::$item<$($param,)? Unvisited<Self, $other>>,
        >
    };
    ($join:ident, $first:ty, $($item:tt)*) => {
        $join<$join<$first, <Rest::First3 as Row>::$($item)*>, <Rest::Tail3 as Row>::$($item)*>
    };
}

// `Type` would be one more level to prove than `Structure`, at each level of a nested type.
impl<Name: Label, A: Structure, Rest: Row> Row for Entry<Name, A, Rest> {
    type IsEmpty = False;
    type FirstLabel = Name;
    type FirstType = A;
    type Tail = Rest;
    type Tail2 = Rest::Tail;
    type Tail3 = Rest::Tail2;
    type Tail4 = Rest::Tail3;
    type First1 = Entry<Name, A, HNil>;
    type First2 = Entry<Name, A, Rest::First1>;
    type First3 = Entry<Name, A, Rest::First2>;
    type Then<Other: Row> = Entry<Name, A, Rest::Then<Other>>;
    type Ends<L: Label> = SameLabel<Name, L>;
    type EndsNear<L: Label> = Or<
        Or<SameLabel<Name, L>, Rest::Ends<L>>,
        Or<<Rest::Tail as Row>::Ends<L>, <Rest::Tail2 as Row>::Ends<L>>,
    >;
    type Shown = <<Rest::First3 as Row>::Shown as Listing>::After<ShownEntry<Name, A>>;
    type IsKnown = walk!(And, A::IsKnown, IsKnown);
    type IsShallow<N: Key> = walk!(And, A::IsShallow<N>, IsShallow<N>);
    type Freshness = walk!(Max, A::Freshness, Freshness);
    type Passive = walk!(And, A::Passive, Passive);
    type Conditional = walk!(And, A::Conditional, Conditional);
    type Grade = walk!(Min, A::Grade, Grade);
    type Within<D: Dialect> = walk!(
        And,
        And<A::Within<D>, And<Lacks<Rest, Name>, <Rest::First3 as Row>::Avoids<Rest::Tail3>>>,
        Within<D>
    );
    type Avoids<Other: Row> = And<Lacks<Other, Name>, Rest::Avoids<Other>>;
    type Find<L: Label> = <Self::EndsNear<L> as ChooseRow>::Find<Self, L>;
    type Without<L: Label> = <Self::EndsNear<L> as ChooseRow>::Without<Self, L>;
    type TakenFrom<Other: Row> = Rest::TakenFrom<Other::Without<Name>>;
    type AsFieldsOf<Found: Row> = walk!(
        Both,
        EntryFit<Name, Found::Find<Name>, A, MissingField<Name::Shown>>,
        AsFieldsOf, beside Found
    );
    type AsVariantsOf<Expected: Row> = walk!(
        Both,
        EntryFit<Name, A, Expected::Find<Name>, ExtraVariant<Name::Shown>>,
        AsVariantsOf, beside Expected
    );
    type Intersection<Other: Row> = walk!(
        Then,
        IfRow<Lacks<Other, Name>, HNil, Entry<Name, A::Join<Other::Find<Name>>, HNil>>,
        Intersection, beside Other
    );
    type Except<Other: Row> =
        walk!(Then, IfRow<Lacks<Other, Name>, Entry<Name, A, HNil>, HNil>, Except, beside Other);
    type Joined<Other: Row> =
        walk!(Then, Entry<Name, A::Join<OrElse<Other::Find<Name>, A>>, HNil>, Joined, beside Other);
    type Union<Other: Row> = Then<Self::Joined<Other>, Other::Except<Self>>;
    type Map<F: Substitution> = walk!(Then, Entry<Name, A::Map<F>, HNil>, Map<F>);
    type Test<Q: Test> = walk!(Both, A::Test<Q>, Test<Q>);
    type Valued = walk!(Then, Entry<Name, A::Valued, HNil>, Valued);
    type Sorted = Self::SortedInto<HNil>;
    type SortedInto<Other: Row> = <<Rest::First3 as Row>::SortedInto<
        <Rest::Tail3 as Row>::SortedInto<Other>,
    > as Row>::Insert<Name, A>;
    type Insert<L: Label, T: Type> = <Precedes<L, Name> as ChooseRow>::Inserted<L, T, Self>;
    type Behind<L: Label, T: Type> = <IsFar<Rest::Tail3, L> as ChooseRow>::Behind<L, T, Self>;
    type Infer<L: Label, Actual: Row> =
        walk!(OrElse, A::Infer<L, Actual::Find<Name>>, Infer<L>, beside Actual);
    type Fields<S: Bindings> = Fields<Name, A::Domain<S>, Rest::Fields<S>>;
    type Variants<S: Bindings> = Variants<Name, A::Domain<S>, Rest::Variants<S>>;
    const LEN: usize = 1 + Rest::LEN;
    const WIDTH: Width = A::WIDTH.plus(Rest::WIDTH);

    fn written() -> Vec<(String, String)> {
        [vec![(text_of::<Name>(), A::written())], Rest::written()].concat()
    }
}

/// Whether `L` belongs after the first entry of the sorted row `R`.
type IsFar<R, L> = And<Not<<R as Row>::IsEmpty>, Precedes<<R as Row>::FirstLabel, L>>;

type Tail<R> = <R as Row>::Tail;
type Tail4<R> = <R as Row>::Tail4;
type EndsNext<R, L> = <Tail<R> as Row>::Ends<L>;
type EndsFar<R, L> = <Tail4<R> as Row>::EndsNear<L>;

/// The first entry of `R`, and then `Rest`.
type AfterOne<R, Rest> = Entry<<R as Row>::FirstLabel, <R as Row>::FirstType, Rest>;
type AfterFour<R, Rest> = AfterOne<R, Then<<Tail<R> as Row>::First3, Rest>>;

/// The walks that stop early, each given the answer that decides it; see [`Bool`].
pub trait ChooseRow {
    /// Given whether the search [ends near](Row::EndsNear) the start of `R`.
    type Find<R: Row, L: Label>: Type;
    type Without<R: Row, L: Label>: Row;
    /// Given whether it [ends](Row::Ends) at the start.
    type FindNear<R: Row, L: Label>: Type;
    type WithoutNear<R: Row, L: Label>: Row;
    /// The sorted row `R` with one more entry, given whether that comes first.
    type Inserted<L: Label, T: Type, R: Row>: Row;
    /// [`Row::Behind`], given whether the entry comes after the fifth.
    type Behind<L: Label, T: Type, R: Row>: Row;
}

impl ChooseRow for True {
    type Find<R: Row, L: Label> = <R::Ends<L> as ChooseRow>::FindNear<R, L>;
    type Without<R: Row, L: Label> = <R::Ends<L> as ChooseRow>::WithoutNear<R, L>;
    type FindNear<R: Row, L: Label> = R::FirstType;
    type WithoutNear<R: Row, L: Label> = R::Tail;
    type Inserted<L: Label, T: Type, R: Row> = Entry<L, T, R>;
    type Behind<L: Label, T: Type, R: Row> = AfterFour<R, <R::Tail4 as Row>::Behind<L, T>>;
}

impl ChooseRow for False {
    type Find<R: Row, L: Label> = <EndsFar<R, L> as ChooseRow>::Find<R::Tail4, L>;
    type Without<R: Row, L: Label> =
        AfterFour<R, <EndsFar<R, L> as ChooseRow>::Without<R::Tail4, L>>;
    type FindNear<R: Row, L: Label> = <EndsNext<R, L> as ChooseRow>::FindNear<R::Tail, L>;
    type WithoutNear<R: Row, L: Label> =
        AfterOne<R, <EndsNext<R, L> as ChooseRow>::WithoutNear<R::Tail, L>>;
    type Inserted<L: Label, T: Type, R: Row> = R::Behind<L, T>;
    type Behind<L: Label, T: Type, R: Row> = AfterOne<R, <R::Tail as Row>::Insert<L, T>>;
}

refutations! {
    MissingField<L>: "mismatched types: expected a record with the field `{L}`", "lacks that field";
    ExtraVariant<L>: "mismatched types: the expected union has no variant `{L}`",
        "may be that variant";
    WrongPart<L, Found, Expected>:
        "mismatched types at `{L}`: expected `{Expected}`, found `{Found}`",
        "has a part of the wrong type";
}

/// An entry in a message: its label, with its type unless that is `()`.
type ShownEntry<L, T> = If<IsUnit<T>, ShownLabel<L>, (ShownLabel<L>, Shown<T>)>;

/// The first three entries of a row, for messages.
pub trait Listing {
    type After<T>: Listing;
    type Record;
    type Union;
}

macro_rules! listings {
    ($(($($entry:ident),*) => $after:ty;)*) => {$(
        impl<$($entry),*> Listing for ($($entry,)*) {
            type After<T> = $after;
            type Record = algol::record<$($entry),*>;
            type Union = algol::union<$($entry),*>;
        }
    )*};
}

listings! {
    () => (T,);
    (A) => (T, A);
    (A, B) => (T, A, B);
    (A, B, C) => (T, A, algol::etc);
}
