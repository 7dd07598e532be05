//! Procedures and pairs.

use super::vocabulary::*;
use crate::logic::{And, Not, Or};
use crate::terms::{Application, Call, Fix, Lambda, Pairing, Projection, Promotion, ValLambda};
use crate::types::kind::Is;

/// `fn(x: A) { P }`
///
/// ```text
/// Γ, x: A ⊢ P : B    x not clashing
/// ─────────────────────────────────
///    Γ ⊢ fn(x: A) { P } : A -> B
/// ```
#[rule]
pub fn lambda(x: Binder<X, _>, body: Premise<G, A>) -> Conclusion<Outside<G, X>, Fun<X::Type, A>>
where
    CallsByName<D>: Holds,
    Parameter<X::Type, D>: Holds,
    Binds<G, X>: Holds,
{
    Lambda::<X::Name, X::Type>(body)
}

/// `fn(val x: τ) { P }`, and every `fn` of `ma!`, where `τ` is any type
///
/// ```text
/// Γ, x: τ ⊢ P : B    B allowed by rule 8
/// ──────────────────────────────────────
///     Γ ⊢ fn(val x: τ) { P } : τ -> B
/// ```
#[rule]
pub fn val_lambda(
    x: Binder<X, _>,
    body: Premise<G, A>,
) -> Conclusion<Outside<G, X>, Procedure<D, X::Type, Allowed<A>>>
where
    OnStack<D>: Holds,
    ValParameter<X::Type, D>: Holds,
    ValResult<A, D>: Holds,
    Binds<G, X>: Holds,
{
    ValLambda::<X::Name, X::Type>(body)
}

/// `P(Q)`
///
/// ```text
/// Γ ⊢ P : A -> B    Δ ⊢ Q : A
/// ───────────────────────────
///      Γ ∗ Δ ⊢ P(Q) : B
/// ```
#[rule]
pub fn apply(
    procedure: Premise<G, A>,
    argument: Premise<H, B>,
) -> Conclusion<Apart<G, As<D, H, ParamOf<A>>, D>, GivenBy<A>>
where
    Applicable<A>: Holds,
    Converts<B, ParamOf<A>>: Holds,
{
    Application::<ParamOf<A>, Names<H>>(procedure, argument)
}

/// [`apply`] for the last argument of a call, which a fault inside it lists among its
/// [`calls`](crate::Fault::calls). Only a macro can give the procedure's name.
#[rule]
pub fn call<S: Site>(
    procedure: Premise<G, A>,
    argument: Premise<H, B>,
    site: S,
) -> Conclusion<Apart<G, As<D, H, ParamOf<A>>, D>, GivenBy<A>>
where
    Applicable<A>: Holds,
    Converts<B, ParamOf<A>>: Holds,
{
    Call::<ParamOf<A>, Names<H>, DataOrComm<GivenBy<A>>>(procedure, argument, site)
}

/// All that a call needs to know of its result. The name of another type may be long.
type DataOrComm<T> = IfType<kind::IsData<T>, T, Comm>;

/// `P as B`: a conversion, which is no code at all
///
/// ```text
/// Γ ⊢ P : A    A <: B
/// ───────────────────
///      Γ ⊢ P : B
/// ```
#[rule]
pub fn ascribe<T: Type>(to: PhantomData<T>, phrase: Premise<G, A>) -> Conclusion<G, T>
where
    Written<T, D>: Holds,
    Converts<A, T>: Holds,
{
    phrase
}

/// `(P, Q)`
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B
/// ──────────────────────
/// Γ, Δ ⊢ (P, Q) : (A, B)
/// ```
#[rule]
pub fn pair(first: Premise<G, A>, second: Premise<H, B>) -> Conclusion<Share<G, H>, Pair<A, B>>
where
    CallsByName<D>: Holds,
{
    Pairing::<False, IfType<MayAcceptPair<A>, Pair<A, B>, Absent>>(first, second)
}

/// Whether a pair that starts with it needs its type to run. A term keeps no type that it can spare.
type MayAcceptPair<T> = Or<Is<T, kind::TypeVar>, MayBePair<<T as Structure>::Param>>;

type MayBePair<T> = Or<
    kind::IsEither<T, kind::TypeVar, kind::Pair>,
    And<kind::IsData<T>, Not<Is<T, kind::Scalar>>>,
>;

/// The type of a pair that is projected, if it may be data. Otherwise any type that is not.
type IfMayBeData<T> = IfType<
    And<Is<T, kind::Pair>, Is<<<T as Structure>::First as Structure>::Param, kind::Absent>>,
    T,
    Acc<Unit>,
>;

/// `[P, Q]`
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B
/// ───────────────────────
/// Γ ∗ Δ ⊢ [P, Q] : [A, B]
/// ```
#[rule]
pub fn disjoint(
    first: Premise<G, A>,
    second: Premise<H, B>,
) -> Conclusion<Apart<G, H, D>, Disjoint<A, B>>
where
    Separating<D>: Holds,
{
    Pairing::<True, Absent>(first, second)
}

/// `P.0`
///
/// ```text
/// Γ ⊢ P : (A, B) or [A, B]
/// ────────────────────────
///       Γ ⊢ P.0 : A
/// ```
#[rule]
pub fn first(pair: Premise<G, A>) -> Conclusion<G, FirstOf<A>>
where
    Projectable<A>: Holds,
{
    Projection::<False, IfMayBeData<Projected<A>>>(pair)
}

/// `P.1`
///
/// ```text
/// Γ ⊢ P : (A, B) or [A, B]
/// ────────────────────────
///       Γ ⊢ P.1 : B
/// ```
#[rule]
pub fn second(pair: Premise<G, A>) -> Conclusion<G, SecondOf<A>>
where
    Projectable<A>: Holds,
{
    Projection::<True, IfMayBeData<Projected<A>>>(pair)
}

/// `promote(P)`
///
/// ```text
/// Γ ⊢ P : A -> B    Γ passive
/// ───────────────────────────
///   Γ ⊢ promote(P) : A => B
/// ```
#[rule]
pub fn promote(
    procedure: Premise<G, A>,
) -> Conclusion<Passives<D, G>, PassiveFun<ParamOf<A>, GivenBy<A>>>
where
    Separating<D>: Holds,
    Applicable<A>: Holds,
    AllPassive<G, D>: Holds,
{
    Promotion(procedure)
}

/// `rec(P)`
///
/// ```text
/// Γ ⊢ P : A => A, or A -> A where nothing need be apart
/// ─────────────────────────────────────────────────────
///                   Γ ⊢ rec(P) : A
/// ```
#[rule]
pub fn rec<S: Site>(procedure: Premise<G, A>, site: S) -> Conclusion<G, ParamOf<A>>
where
    CallsByName<D>: Holds,
    Recursing<D>: Holds,
    Applicable<A>: Holds,
    Converts<A, Endomorphism<D, ParamOf<A>>>: Holds,
    Crosses<ParamOf<A>>: Holds,
{
    Fix::<ParamOf<A>, Names<G>>(procedure, site)
}

/// What `rec` takes in dialect `D` to give an `A`.
pub type Endomorphism<D, A> = IfType<
    kind::Is<A, kind::Unknown>,
    A,
    IfType<<D as Features>::Separates, PassiveFun<A, A>, Fun<A, A>>,
>;
