//! Arrays of several dimensions, and the parts of any array.
//!
//! Subscripts are a list: [`position`], [`between`] and the rest each put one in front, and
//! `constant(())` is the end.

use super::vocabulary::*;
use crate::context::assumption::Definition;
use crate::context::list::{IfList, List, Plain};
use crate::context::ownership::{IsOrdinary, MarkIn, Marked};
use crate::context::premises::Precedes;
use crate::context::usage::Measuring;
use crate::logic::{And, If, Key};
use crate::phrase::{Ident, mention};
use crate::terms::{
    Between, Cell, Extent, IsMention, IsSubscripts, NewGrid, Onwards, Part, Position, Serial,
};
use crate::types::clauses::{Complete, IsResultOfCall};
use crate::types::grid::*;
use typenum::U0;

/// The subscript `E`, and then the rest
///
/// ```text
/// Γ ⊢ E : int    Δ ⊢ S : subscripts
/// ─────────────────────────────────
///     Γ, Δ ⊢ E, S : subscripts
/// ```
#[rule]
pub fn position(
    index: Premise<G, A>,
    rest: Premise<H, B>,
) -> Conclusion<Share<G, H>, Subscripts<U0, B>>
where
    Integral<A>: Holds,
{
    Position(index, rest)
}

/// [`position`] for an identifier. If that is a [`counter`](super::counter), [`own_element`] will know.
#[rule]
pub fn own_position(
    i: Premise<G, A>,
    rest: Premise<H, B>,
) -> Conclusion<Share<G, H>, Subscripts<MarkIn<G>, B>>
where
    P1::Term: IsMention,
    Integral<A>: Holds,
{
    Position(i, rest)
}

/// The subscript `E..F`, and then the rest
#[rule]
pub fn between(
    from: Premise<G, A>,
    to: Premise<H, B>,
    rest: Premise<K, C>,
) -> Conclusion<Share<Share<G, H>, K>, Subscripts<Ranged, C>>
where
    Integral<A>: Holds,
    Integral<B>: Holds,
{
    Between(from, to, rest)
}

/// The subscript `E..`, and then the rest
#[rule]
pub fn onwards(
    from: Premise<G, A>,
    rest: Premise<H, B>,
) -> Conclusion<Share<G, H>, Subscripts<Ranged, B>>
where
    Integral<A>: Holds,
{
    Onwards(from, rest)
}

/// `new m[S]: τ = F; C`, with every element set to `F`
///
/// ```text
/// Γ ⊢ S : n integers    Δ ⊢ F : τ    Θ, m: an array of τ in n dimensions ⊢ C : comm
/// ─────────────────────────────────────────────────────────────────────────────────
///                        Γ, Δ, Θ ⊢ new m[S]: τ = F; C : comm
/// ```
#[rule]
pub fn new_grid<T: Type, N: Key, S: Site>(
    m: Binder<X, Grid<T, N>>,
    extents: Premise<G, A>,
    fill: Premise<H, B>,
    body: Premise<K, C>,
    site: S,
) -> Conclusion<Share<Share<G, Value<D, H>>, Outside<K, X>>, Comm>
where
    P1::Term: IsSubscripts,
    If<kind::IsData<T>, Written<X::Type, D>, WrittenData<T, D>>: Holds,
    SelectsElement<X::Type, A>: Holds,
    Converts<B, T>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
{
    NewGrid::<X::Name, T>(extents, fill, body, site)
}

/// `P[S]`, which is a `τ` if `P` is a view
///
/// ```text
/// Γ ⊢ P : an array of τ in n dimensions    Δ ⊢ S : n integers
/// ───────────────────────────────────────────────────────────
///                     Γ, Δ ⊢ P[S] : var τ
/// ```
#[rule]
pub fn element<S: Site>(
    array: Premise<G, A>,
    subscripts: Premise<H, B>,
    site: S,
) -> Conclusion<Share<G, H>, PartOf<A, B>>
where
    P2::Term: IsSubscripts,
    SelectsElement<A, B>: Holds,
{
    Cell(array, subscripts, site)
}

/// [`element`] for an identifier, whose use is marked with the counter on each axis that has one.
///
/// ```text
///                        Δ ⊢ S : n integers
/// ──────────────────────────────────────────────────────────────── rule 9
/// m: an array, at the counters in S, Δ ⊢ m[S] : var τ
/// ```
#[rule]
pub fn own_element<S: Site>(
    m: Premise<G, A>,
    subscripts: Premise<H, B>,
    site: S,
) -> Conclusion<Share<AtCounters<G, A, Counters<B>>, H>, PartOf<A, B>>
where
    P1::Term: IsMention,
    P2::Term: IsSubscripts,
    SelectsElement<A, B>: Holds,
{
    Cell(m, subscripts, site)
}

type Counters<S> = (CounterIn<S>, CounterIn<Inner<S>>, CounterIn<Inner<Inner<S>>>);

/// The context `G` of a name of type `A`, with the marks `By` if it is an array.
pub(super) type AtCounters<G, A, By> = IfList<And<IsOrdinary<G>, IsShaped<A>>, Marked<G, By>, G>;

/// Where `P[S]` comes among the elements, taken by rows. It is what a reduction into `P` takes.
///
/// ```text
/// Γ ⊢ P : an array in n dimensions    Δ ⊢ S : n integers
/// ──────────────────────────────────────────────────────
///        Γ only measured, Δ ⊢ serial(P, S) : int
/// ```
#[rule]
pub fn serial<S: Site>(
    array: Premise<G, A>,
    subscripts: Premise<H, B>,
    site: S,
) -> Conclusion<Share<Measured<G>, H>, Int>
where
    P2::Term: IsSubscripts,
    SelectsElement<A, B>: Holds,
{
    Serial(array, subscripts, site)
}

pub(super) type Measured<G> = <G as List>::Map<Measuring>;

/// `len(P, E)`: the extent of the axis `E`, counted from 0
///
/// ```text
///    Γ ⊢ P : an array or a view    Δ ⊢ E : int
/// ───────────────────────────────────────────────
/// Γ only measured in scir!, Δ ⊢ len(P, E) : int
/// ```
#[rule]
pub fn len_of_axis<S: Site>(
    array: Premise<G, A>,
    axis: Premise<H, B>,
    site: S,
) -> Conclusion<Share<IfList<<D as Features>::Passifies, Measured<G>, G>, H>, Int>
where
    HasShape<A>: Holds,
    Integral<B>: Holds,
{
    Extent::<RankOf<A>>(array, axis, site)
}

/// The name of `x` for `array[subscripts]`, to be bound by [`part`].
///
/// Rule 7: a mention of it brings the context of the array.
pub fn part_named<X: Identifier, G: Context, A: Type, P, U, H, B: Type, Q, V>(
    _x: X,
    _array: &Phrase<X::Dialect, G, A, P, U>,
    _subscripts: &Phrase<X::Dialect, H, B, Q, V>,
) -> Ident<X::Dialect, X::Name, PartOf<A, B>, Definition<G>> {
    mention::<_, _, _, Definition<G>>()
}

/// `Q`, with `x` for the part `P[S]`, whose bounds are read first. `x` comes from [`part_named`].
///
/// ```text
/// Γ ⊢ P : an array or a view    Δ ⊢ S : subscripts    Θ ⊢ Q : B, where each x brought Γ
/// ─────────────────────────────────────────────────────────────────────────────────────
///                 Γ only measured, Δ, Θ ⊢ part x = P[S]; Q : B, which is comm or data
/// ```
#[rule]
pub fn part<S: Site>(
    x: Binder<X, PartOf<A, B>, Definition<G>>,
    array: Premise<G, A>,
    subscripts: Premise<H, B>,
    body: Premise<K, C>,
    site: S,
) -> Conclusion<Share<Share<Measured<G>, H>, Outside<K, X>>, Provided<IsResultOfCall<C>, C>>
where
    P2::Term: IsSubscripts,
    SelectsPart<A, B>: Holds,
    Complete<C>: Holds,
    Precedes<Plain<G>, X::Name>: Holds,
    Binds<K, X>: Holds,
{
    Part::<X::Name>(array, subscripts, body, site)
}
