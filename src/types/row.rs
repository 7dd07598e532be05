//! The fields of a record or the variants of a union: a frunk labelled HList.

use super::conversion::{Because, Both, Fit, Fits, Subtype};
use super::generic::Bindings;
use super::kind::{self, Is, grade};
use super::substitution::{Substitution, Test};
use super::table::{ChooseType, IfFit, IfRow, OrElse, Shown};
use super::{Absent, Structure, Type};
use crate::dialect::Dialect;
use crate::domain::{Choice, Fields, NoFields, NoVariants, Parts, Variants};
use crate::label::{Label, Precedes, SameLabel, ShownLabel, text_of};
use crate::logic::{And, Bool, False, Key, Min, True};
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
    /// Whether a search for `L` ends here: at its entry, or at the end of the row.
    type Ends<L: Label>: Bool;
    type Shown: Tuple;
    type IsKnown: Bool;
    type IsShallow<N: Key>: Bool;
    type Passive: Bool;
    type Conditional: Bool;
    type Grade: Key;
    /// Every type is well formed in `D`, and no label is repeated.
    type Within<D: Dialect>: Bool;
    type Find<L: Label>: Type;
    type Without<L: Label>: Row;
    /// Whether a record with the fields `Found` has all of these.
    type AsFieldsOf<Found: Row>: Fit;
    /// Whether a union with the variants `Expected` has all of these.
    type AsVariantsOf<Expected: Row>: Fit;
    type Intersection<Other: Row>: Row;
    type Except<Other: Row>: Row;
    type Union<Other: Row>: Row;
    type Map<F: Substitution>: Row;
    type Test<Q: Test>: Fit;
    /// With each variable among the fields read.
    type Valued: Row;
    /// In the order of the labels. Values are stored so, which gives equal types one Rust type.
    type Sorted: Row;
    type Insert<L: Label, T: Type>: Row;
    /// [`Self::Insert`], for a label that comes after the first.
    type Behind<L: Label, T: Type>: Row;
    type Infer<L: Label, Actual: Row>: Type;
    type Fields<S: Bindings>: Parts;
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
    type Ends<L: Label> = True;
    type Shown = ();
    type IsKnown = True;
    type IsShallow<N: Key> = True;
    type Passive = True;
    type Conditional = True;
    type Grade = grade::Initialised;
    type Within<D: Dialect> = True;
    type Find<L: Label> = Absent;
    type Without<L: Label> = HNil;
    type AsFieldsOf<Found: Row> = Fits;
    type AsVariantsOf<Expected: Row> = Fits;
    type Intersection<Other: Row> = HNil;
    type Except<Other: Row> = HNil;
    type Union<Other: Row> = Other;
    type Map<F: Substitution> = HNil;
    type Test<Q: Test> = Fits;
    type Valued = HNil;
    type Sorted = HNil;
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
    crate::logic::Or<Is<Found, kind::Absent>, Is<Expected, kind::Absent>>,
    Because<Missing>,
    <Subtype<Found, Expected> as Fit>::Explained<
        WrongPart<ShownLabel<L>, Shown<Found>, Shown<Expected>>,
    >,
>;

impl<Name: Label, A: Type, Rest: Row> Row for Entry<Name, A, Rest> {
    type IsEmpty = False;
    type FirstLabel = Name;
    type FirstType = A;
    type Tail = Rest;
    type Ends<L: Label> = SameLabel<Name, L>;
    type Shown = <Rest::Shown as Tuple>::After<A::Shown>;
    type IsKnown = And<A::IsKnown, Rest::IsKnown>;
    type IsShallow<N: Key> = And<A::IsShallow<N>, Rest::IsShallow<N>>;
    type Passive = And<A::Passive, Rest::Passive>;
    type Conditional = And<A::Conditional, Rest::Conditional>;
    type Grade = Min<A::Grade, Rest::Grade>;
    type Within<D: Dialect> = And<And<A::Within<D>, Rest::Within<D>>, Lacks<Rest, Name>>;
    type Find<L: Label> = <SameLabel<Name, L> as ChooseType>::Find<Self, L>;
    type Without<L: Label> = <SameLabel<Name, L> as ChooseType>::Without<Self, L>;
    type AsFieldsOf<Found: Row> = Both<
        EntryFit<Name, Found::Find<Name>, A, MissingField<Name::Shown>>,
        Rest::AsFieldsOf<Found>,
    >;
    type AsVariantsOf<Expected: Row> = Both<
        EntryFit<Name, A, Expected::Find<Name>, ExtraVariant<Name::Shown>>,
        Rest::AsVariantsOf<Expected>,
    >;
    type Intersection<Other: Row> = IfRow<
        Lacks<Other, Name>,
        Rest::Intersection<Other>,
        Entry<Name, A::Join<Other::Find<Name>>, Rest::Intersection<Other>>,
    >;
    type Except<Other: Row> =
        IfRow<Lacks<Other, Name>, Entry<Name, A, Rest::Except<Other>>, Rest::Except<Other>>;
    type Union<Other: Row> = Entry<
        Name,
        <A as Structure>::Join<OrElse<Other::Find<Name>, A>>,
        Rest::Union<Other::Without<Name>>,
    >;
    type Map<F: Substitution> = Entry<Name, A::Map<F>, Rest::Map<F>>;
    type Test<Q: Test> = Both<A::Test<Q>, Rest::Test<Q>>;
    type Valued = Entry<Name, A::Valued, Rest::Valued>;
    type Sorted = <Rest::Sorted as Row>::Insert<Name, A>;
    type Insert<L: Label, T: Type> = <Precedes<L, Name> as ChooseType>::Inserted<L, T, Self>;
    type Behind<L: Label, T: Type> = Entry<Name, A, Rest::Insert<L, T>>;
    type Infer<L: Label, Actual: Row> =
        OrElse<A::Infer<L, Actual::Find<Name>>, Rest::Infer<L, Actual>>;
    type Fields<S: Bindings> = Fields<Name, A::Domain<S>, Rest::Fields<S>>;
    type Variants<S: Bindings> = Variants<Name, A::Domain<S>, Rest::Variants<S>>;
    const LEN: usize = 1 + Rest::LEN;
    const WIDTH: Width = A::WIDTH.plus(Rest::WIDTH);

    fn written() -> Vec<(String, String)> {
        [vec![(text_of::<Name>(), A::written())], Rest::written()].concat()
    }
}

refutations! {
    MissingField<L>: "mismatched types: expected a record with the field `{L}`", "lacks that field";
    ExtraVariant<L>: "mismatched types: the expected union has no variant `{L}`",
        "may be that variant";
    WrongPart<L, Found, Expected>:
        "mismatched types at `{L}`: expected `{Expected}`, found `{Found}`",
        "has a part of the wrong type";
}

/// The first three types of a row, for messages.
pub trait Tuple {
    type After<T>: Tuple;
}

impl Tuple for () {
    type After<T> = (T,);
}

impl<A> Tuple for (A,) {
    type After<T> = (T, A);
}

impl<A, B> Tuple for (A, B) {
    type After<T> = (T, A, B);
}

impl<A, B, C> Tuple for (A, B, C) {
    type After<T> = (T, A, super::algol::etc);
}
