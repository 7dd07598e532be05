//! The parallel loop over a range, with its claims and reductions.

use super::grids::Measured;
use super::vocabulary::*;
use crate::context::Name;
use crate::context::assumption::Counter;
use crate::context::list::IfList;
use crate::context::ownership::{Claimed, Marked, Nobody, Reduced, Released};
use crate::context::premises::AllDivided;
use crate::logic::If;
use crate::number::Integer;
use crate::operator::{Ascending, Bracketing, ClosedDomain};
use crate::terms::{
    Claim, InArray, InVariable, IsSubscripts, ParRange, Reduction, Rereduction, Round,
};
use crate::types::clauses::*;
use crate::types::grid::{IsShaped, IsWritable, PartOf, ReadPartOf, Selects};
use frunk_core::hlist::HNil;

/// `par for i in E..F R`, where `i` comes from [`counter`](super::counter) and `R` from [`round`]
///
/// ```text
/// Γ ⊢ E, F : τ    Δ, i: τ ⊢ R : round    each of Δ passive, claimed, reduced or at i
/// ────────────────────────────────────────────────────────────────────────────────── rule 9
///                          Γ, Δ ⊢ par for i in E..F R : comm
/// ```
///
/// The clauses are a list: each rule puts one in front, and `constant(())` is the end. The body
/// is a procedure, with a parameter for each clause.
///
/// ```
/// use idealized_algol::{dialect::Scir, identifiers, operator::UpTo, rules::*};
///
/// identifiers!(Scir; a: array int, i: int, x: var int);
/// let i = counter(i);
/// let clauses = claim(a, position(i, constant(())), constant(()), here());
/// let body = round(clauses, lambda(x, assign(x, i)));
/// let mut numbers = [0; 3];
/// lambda(a, par_range(i, UpTo, constant(1), constant(3), body)).call((&mut numbers,))?;
/// assert_eq!(numbers, [0, 1, 2]);
/// # Ok::<(), idealized_algol::Fault>(())
/// ```
#[rule]
pub fn par_range<Order: Ascending>(
    i: Binder<X, _, Counter>,
    order: Order,
    from: Premise<G, A>,
    to: Premise<H, B>,
    round: Premise<K, C>,
) -> Conclusion<Share<Value<D, Share<G, H>>, Released<Outside<K, X>, D, NumberOf<X>>>, Comm>
where
    Separating<D>: Holds,
    <X::Type as Structure>::Tag: Integer,
    Converts<A, X::Type>: Holds,
    Converts<B, X::Type>: Holds,
    P3::Term: IsRound,
    Binds<K, X>: Holds,
    AllDivided<Outside<K, X>, D, X::Name>: Holds,
{
    ParRange::<X::Name, ClosedDomain<X::Type>, Order, Names<Outside<K, X>>>(from, to, round)
}

type NumberOf<X> = <<X as Identifier>::Name as Name>::Number;

#[diagnostic::on_unimplemented(message = "the last part of `par_range` must come from `round`")]
pub trait IsRound {}

impl<Clauses, Body> IsRound for Round<Clauses, Body> {}

/// The clauses of a loop, and its body
///
/// ```text
/// Γ ⊢ L : clauses for B    Δ ⊢ P : B
/// ──────────────────────────────────
///         Γ, Δ ⊢ L P : round
/// ```
#[rule]
pub fn round(clauses: Premise<G, A>, body: Premise<H, B>) -> Conclusion<Share<G, H>, Clauses<Comm>>
where
    Converts<B, BodyFor<A>>: Holds,
{
    Round(clauses, body)
}

/// `with x = P[S]`, and then the other clauses
///
/// ```text
/// Γ ⊢ P : an array    Δ ⊢ S : subscripts    Θ ⊢ L : clauses for B
/// ───────────────────────────────────────────────────────────────
/// Γ claimed, Δ, Θ ⊢ with P[S] L : clauses for (that of P[S]) -> B
/// ```
#[rule]
pub fn claim<S: Site>(
    array: Premise<G, A>,
    subscripts: Premise<H, B>,
    rest: Premise<K, C>,
    site: S,
) -> Conclusion<
    Share<Share<Marked<G, Claimed>, H>, K>,
    Giving<C, Provided<IsWritable<A>, PartOf<A, B>>>,
>
where
    P2::Term: IsSubscripts,
    Claimable<A, B>: Holds,
{
    Claim::<True>(array, subscripts, rest, site)
}

/// `with val x = P[S]`: a [`claim`] that only reads, and gives a value or a view
#[rule]
pub fn claim_to_read<S: Site>(
    array: Premise<G, A>,
    subscripts: Premise<H, B>,
    rest: Premise<K, C>,
    site: S,
) -> Conclusion<Share<Share<Marked<Value<D, G>, Claimed>, H>, K>, Giving<C, ReadPartOf<A, B>>>
where
    P2::Term: IsSubscripts,
    Selects<A, B>: Holds,
{
    Claim::<False>(array, subscripts, rest, site)
}

/// `reduce(f: P)`, and then the other clauses. `F` is `fn(a: var τ, val b: τ) { a f= b }`.
///
/// The body gets an `acc τ` for its contributions. If `P` is an array it gets an `int -> acc τ`,
/// which takes the [`serial`](super::serial) of an element.
///
/// ```text
/// Γ ⊢ P : var τ    Δ ⊢ F : var τ -> τ -> comm    Θ ⊢ L : clauses for B
/// ────────────────────────────────────────────────────────────────────
///    Γ reduced ∗ (Δ, Θ) ⊢ reduce(F: P) L : clauses for acc τ -> B
/// ```
#[rule]
pub fn reduce<How: Bracketing, S: Site>(
    how: How,
    target: Premise<G, A>,
    combiner: Premise<H, B>,
    rest: Premise<K, C>,
    site: S,
) -> Conclusion<Apart<Marked<G, Reduced>, Share<Combining<H>, K>, D>, Giving<C, Collector<A>>>
where
    Reducible<A>: Holds,
    Converts<B, Combiner<A>>: Holds,
{
    Reduction::<ContributionTo<A>, Gathering<A, How::InLanes>>(target, combiner, rest, site)
}

/// [`reduce`] inside a loop that reduces `P` too. The results go to `outer`, which that loop gave.
#[rule]
pub fn reduce_again<How: Bracketing, S: Site>(
    how: How,
    target: Premise<G, A>,
    outer: Premise<J, O>,
    combiner: Premise<H, B>,
    rest: Premise<K, C>,
    site: S,
) -> Conclusion<
    Share<Share<Share<Sizing<G, A>, Marked<J, Reduced>>, Combining<H>>, K>,
    Giving<C, Collector<A>>,
>
where
    Reducible<A>: Holds,
    Converts<O, Collector<A>>: Holds,
    Converts<B, Combiner<A>>: Holds,
{
    Rereduction::<ContributionTo<A>, Gathering<A, How::InLanes>>(
        target, outer, combiner, rest, site,
    )
}

type Gathering<Target, InLanes> = If<IsWritable<Target>, InArray, InVariable<InLanes>>;

/// A combiner runs inside the body, behind the name that collects. So it may have nothing that the
/// body could write, not even the round's own element: with no marks, all its uses must be passive.
type Combining<G> = Marked<G, Nobody>;

/// An inner reduction needs the length of an array, and nothing of a variable.
type Sizing<G, T> = IfList<IsShaped<T>, Measured<G>, HNil>;
