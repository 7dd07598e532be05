//! Arrays of two and three dimensions, and the subscripts that select from any array.

use super::conversion::{Invariant, Misfit, When};
use super::kind::{self, Is, IsEither};
use super::premises::{IsIndexable, Meets, Provided};
use super::state::Holds;
use super::table::{IfType, Inner};
use super::{Array, Structure, Type, Var, View, algol};
use crate::domain::{self, ByGrid, Fixed, ReadOnly, Writable};
use crate::logic::{And, Bool, False, If, IfKey, Key, Not, Or, Same, True};
use typenum::{U0, U1, U2, U3, U4};

/// `array[,] τ`
pub type Array2<T> = Grid<T, U2>;
/// `array[,,] τ`
pub type Array3<T> = Grid<T, U3>;
/// `view[,] τ`
pub type View2<T> = GridView<T, U2>;
/// `view[,,] τ`
pub type View3<T> = GridView<T, U3>;

type IsSeveral<N> = Or<Same<N, U2>, Same<N, U3>>;

fn written<T: Type, N: Key>(word: &str) -> String {
    format!("{word}[{}] {}", ",".repeat(N::VALUE.saturating_sub(1)), T::written())
}

phrase_type! {
    /// A mutable array of `Rank` dimensions: [`Array2`] or [`Array3`].
    Grid<T: Type, Rank: Key> {
        kind: kind::Grid,
        shown: If<Same<Rank, U2>, algol::array_2d<T::Shown>, algol::array_3d<T::Shown>>,
        written: written::<T, Rank>("array"),
        passive: False, conditional: False, within: And<IsSeveral<Rank>, Holds<D, T>>,
        inner: T, code: Rank,
        accepts: When<And<Is<Found, kind::Grid>, Same<Found::Code, Rank>>, Invariant<Found::Inner, T>>,
        join: IfType<Is<Other, kind::GridView>, GridView<T, Rank>, Self>,
        test: T::Test<Q::Frozen>,
        infer: T::Infer<Name, Actual::Inner>,
        domain: Fixed<Self::Passing<S>>, passing: ByGrid<T::Domain<S>, Writable>,
    }
}

phrase_type! {
    /// A read-only array of `Rank` dimensions: [`View2`] or [`View3`].
    GridView<T: Type, Rank: Key> {
        kind: kind::GridView,
        shown: If<Same<Rank, U2>, algol::view_2d<T::Shown>, algol::view_3d<T::Shown>>,
        written: written::<T, Rank>("view"),
        passive: True, conditional: False, within: And<IsSeveral<Rank>, Holds<D, T>>,
        inner: T, code: Rank,
        accepts: When<And<IsGrid<Found>, Same<Found::Code, Rank>>, Invariant<Found::Inner, T>>,
        test: T::Test<Q::Frozen>,
        infer: T::Infer<Name, Actual::Inner>,
        domain: Fixed<Self::Passing<S>>, passing: ByGrid<T::Domain<S>, ReadOnly>,
    }
}

phrase_type! {
    /// A subscript, and then the `Rest`. The `Mark` is [`Ranged`], or a counter's, or else zero.
    Subscripts<Mark: Key, Rest: Type> {
        kind: kind::Subscripts, shown: algol::subscripts, written: "subscripts".into(),
        passive: True, conditional: False, within: False,
        inner: Rest, code: Mark,
        accepts: Misfit,
        domain: domain::Unit,
    }
}

/// The mark of a subscript that is a range.
pub type Ranged = U2;

type IsAxis<S> = Is<S, kind::Subscripts>;
type Second<S> = Inner<S>;
type Third<S> = Inner<Inner<S>>;
type Counted<Whether, N> = IfKey<Whether, <N as Key>::Next, N>;
type IsRange<S> = And<IsAxis<S>, Same<<S as Structure>::Code, Ranged>>;
type IsLastRange<S> = And<IsRange<S>, Not<IsAxis<Inner<S>>>>;
type Dimensioned<N, None, One, Several> =
    IfType<<N as Key>::IsZero, None, IfType<Same<N, U1>, One, Several>>;

functions! {
    Shapes for T: Type;

    IsGrid<T>: Bool = IsEither<T, kind::Grid, kind::GridView>;
    /// Whether it is an array or a view, of any number of dimensions.
    IsShaped<T>: Bool = Or<IsIndexable<T>, IsGrid<T>>;
    IsWritable<T>: Bool = IsEither<T, kind::Array, kind::Grid>;
    RankOf<T>: Key = IfKey<IsIndexable<T>, U1, IfKey<IsGrid<T>, T::Code, U0>>;

    /// How many subscripts a list has; 4 stands for any more.
    CountOf<T>: Key = IfKey<
        IsAxis<Inner<Third<T>>>,
        U4,
        Counted<IsAxis<T>, Counted<IsAxis<Second<T>>, Counted<IsAxis<Third<T>>, U0>>>,
    >;
    RangesIn<T>: Key = Counted<IsRange<T>, Counted<IsRange<Second<T>>, Counted<IsRange<Third<T>>, U0>>>;
    /// The mark of the first subscript, if that is a counter.
    CounterIn<T>: Key = IfKey<And<IsAxis<T>, <T::Code as Key>::Low>, T::Code, U0>;
    /// Whether the subscripts select an element, or else whole stretches of rows.
    IsRowWise<T>: Bool = Or<
        <RangesIn<T> as Key>::IsZero,
        Or<IsLastRange<T>, Or<IsLastRange<Second<T>>, IsLastRange<Third<T>>>>,
    >;
    Fits<T, S: Type>: Bool = And<IsShaped<T>, And<Same<RankOf<T>, CountOf<S>>, IsRowWise<S>>>;

    /// An element, a part or all of the array, by how many dimensions it has, to be read.
    ReadOnlyPart<T, N: Key>: Type = Dimensioned<N, T::Inner, View<T::Inner>, GridView<T::Inner, N>>;
    /// The same, which may be written if the array may.
    PartAt<T, N: Key>: Type =
        IfType<IsWritable<T>, Dimensioned<N, Var<T::Inner>, Array<T::Inner>, Grid<T::Inner, N>>, ReadOnlyPart<T, N>>;
    /// The type of what the subscripts `S` select.
    PartOf<T, S: Type>: Type = Provided<Fits<T, S>, PartAt<T, RangesIn<S>>>;
    ReadPartOf<T, S: Type>: Type = Provided<Fits<T, S>, ReadOnlyPart<T, RangesIn<S>>>;
}

functions! {
    Premises for T: Type;

    /// The premise that a phrase is an array or a view, of any number of dimensions.
    HasShape<T> = Meets<T, IsShaped<T>, NotShaped<T::Shown>>;
    /// The premise that the subscripts `S` suit the array.
    Selects<T, S: Type> = Meets<
        T,
        Fits<T, S>,
        If<IsShaped<T>, If<IsRowWise<S>, WrongRank<T::Shown>, Column<T::Shown>>, NotShaped<T::Shown>>,
    >;
    /// The same, and they select one element.
    SelectsElement<T, S: Type> = If<<RangesIn<S> as Key>::IsZero, Selects<T, S>, Misplaced<T::Shown>>;
    /// The same, and they select a part.
    SelectsPart<T, S: Type> = If<<RangesIn<S> as Key>::IsZero, NoRange<T::Shown>, Selects<T, S>>;
}

refutations! {
    NotShaped<T>: "mismatched types: expected an `array` or a `view`, found `{T}`", "has no such elements or parts";
    WrongRank<T>: "mismatched types: `{T}` takes one subscript for each of its dimensions",
        "write `a[i]`, `m[i, j]` or `t[i, j, k]`; a row is `m[i, ..]`";
    NotLine<T>: "mismatched types: expected one dimension, found `{T}`",
        "take a row, as in `m[i, ..]`, or write `par for i in 0..len(m) with row = m[i, ..]`";
    Column<T>: "mismatched types: a part of `{T}` must end in a range, so a column is none",
        "take `m[.., j..j + 1]`, which has two dimensions, or write `m[k, j]` in a `par for` over `j`";
    Misplaced<T>: "mismatched types: a part of `{T}` cannot stand here",
        "a part stands in a claim, as the array of `par for`, `for` or `split`, or as an argument of a call; a `seq` has no parts";
    NoRange<T>: "mismatched types: this is an element of `{T}`, and not a part", "has no range";
}
