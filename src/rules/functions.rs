//! Procedures and pairs.

use super::vocabulary::*;
use crate::terms::{Application, Fix, Lambda, Pairing, Projection, Promotion, ValLambda};

/// `fn(x: A) { P }`
///
/// ```text
/// Γ, x: A ⊢ P : B    x not clashing
/// ─────────────────────────────────
///    Γ ⊢ fn(x: A) { P } : A -> B
/// ```
#[inline]
pub fn lambda<X, P>(
    _x: X,
    body: P,
) -> Conclusion<P, Outside<P, X>, Fun<X::Type, P::Type>, Lambda<X::Name, X::Type, P::Term>, (P::Proof,)>
where
    X: Identifier<Role = Ordinary, Dialect = P::Dialect>,
    P: Typed,
    CallsByName<P::Dialect>: Holds,
    Written<X::Type, P::Dialect>: Holds,
    Binds<P::Context, X>: Holds,
{
    Phrase(Lambda(body.term(), PhantomData), PhantomData)
}

/// `fn(val x: τ) { P }`, and every `fn` of `ma!`, where `τ` is any type
///
/// ```text
/// Γ, x: τ ⊢ P : B    B allowed by rule 8
/// ──────────────────────────────────────
///     Γ ⊢ fn(val x: τ) { P } : τ -> B
/// ```
#[inline]
pub fn val_lambda<X, P>(
    _x: X,
    body: P,
) -> Conclusion<
    P,
    Outside<P, X>,
    Procedure<P::Dialect, X::Type, Allowed<P::Type>>,
    ValLambda<X::Name, X::Type, P::Term>,
    (P::Proof,),
>
where
    X: Identifier<Role = Ordinary, Dialect = P::Dialect>,
    P: Typed,
    ValParameter<X::Type, P::Dialect>: Holds,
    ValResult<P::Type, P::Dialect>: Holds,
    Binds<P::Context, X>: Holds,
{
    Phrase(ValLambda(body.term(), PhantomData), PhantomData)
}

/// `P(Q)`
///
/// ```text
/// Γ ⊢ P : A -> B    Δ ⊢ Q : A
/// ───────────────────────────
///      Γ ∗ Δ ⊢ P(Q) : B
/// ```
#[inline]
pub fn apply<P, Q>(
    procedure: P,
    argument: Q,
) -> Conclusion<
    P,
    Apart<P::Dialect, P::Context, As<Q, ParamOf<P::Type>>>,
    Known<ResultOf<P::Type>>,
    Application<FreeIn<Q>, P::Term, Q::Term>,
    (P::Proof, Q::Proof),
>
where
    P: Typed,
    Q: Typed<Dialect = P::Dialect>,
    Applicable<P::Type>: Holds,
    Converts<Q::Type, ParamOf<P::Type>>: Holds,
    Agree<P::Context, Q::Context>: Holds,
{
    Phrase(Application(procedure.term(), argument.term(), PhantomData), PhantomData)
}

/// `P as B`: a conversion, which is no code at all
///
/// ```text
/// Γ ⊢ P : A    A <: B
/// ───────────────────
///      Γ ⊢ P : B
/// ```
#[inline]
pub fn ascribe<B, P>(phrase: P) -> Conclusion<P, P::Context, B, P::Term, P::Premises>
where
    B: Type,
    P: Typed,
    Written<B, P::Dialect>: Holds,
    Converts<P::Type, B>: Holds,
{
    Phrase(phrase.term(), PhantomData)
}

/// `(P, Q)`
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B
/// ──────────────────────
/// Γ, Δ ⊢ (P, Q) : (A, B)
/// ```
#[inline]
pub fn pair<P, Q>(
    first: P,
    second: Q,
) -> Conclusion<
    P,
    Share<P::Context, Q::Context>,
    Pair<P::Type, Q::Type>,
    Pairing<False, P::Term, Q::Term>,
    (P::Proof, Q::Proof),
>
where
    P: Typed,
    Q: Typed<Dialect = P::Dialect>,
    CallsByName<P::Dialect>: Holds,
    Agree<P::Context, Q::Context>: Holds,
{
    Phrase(Pairing(first.term(), second.term(), PhantomData), PhantomData)
}

/// `[P, Q]`
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B
/// ───────────────────────
/// Γ ∗ Δ ⊢ [P, Q] : [A, B]
/// ```
#[inline]
pub fn disjoint<P, Q>(
    first: P,
    second: Q,
) -> Conclusion<
    P,
    Apart<P::Dialect, P::Context, Q::Context>,
    Disjoint<P::Type, Q::Type>,
    Pairing<True, P::Term, Q::Term>,
    (P::Proof, Q::Proof),
>
where
    P: Typed,
    Q: Typed<Dialect = P::Dialect>,
    Separating<P::Dialect>: Holds,
    Agree<P::Context, Q::Context>: Holds,
{
    Phrase(Pairing(first.term(), second.term(), PhantomData), PhantomData)
}

/// `P.0`
///
/// ```text
/// Γ ⊢ P : (A, B) or [A, B]
/// ────────────────────────
///       Γ ⊢ P.0 : A
/// ```
#[inline]
pub fn first<P>(pair: P) -> Conclusion<P, P::Context, FirstOf<P::Type>, Projection<False, P::Term>, (P::Proof,)>
where
    P: Typed,
    Projectable<P::Type>: Holds,
{
    Phrase(Projection(pair.term(), PhantomData), PhantomData)
}

/// `P.1`
///
/// ```text
/// Γ ⊢ P : (A, B) or [A, B]
/// ────────────────────────
///       Γ ⊢ P.1 : B
/// ```
#[inline]
pub fn second<P>(pair: P) -> Conclusion<P, P::Context, SecondOf<P::Type>, Projection<True, P::Term>, (P::Proof,)>
where
    P: Typed,
    Projectable<P::Type>: Holds,
{
    Phrase(Projection(pair.term(), PhantomData), PhantomData)
}

/// `promote(P)`
///
/// ```text
/// Γ ⊢ P : A -> B    Γ passive
/// ───────────────────────────
///   Γ ⊢ promote(P) : A => B
/// ```
#[inline]
pub fn promote<P>(
    procedure: P,
) -> Conclusion<
    P,
    Passives<P::Dialect, P::Context>,
    PassiveFun<ParamOf<P::Type>, Known<ResultOf<P::Type>>>,
    Promotion<P::Term>,
    (P::Proof,),
>
where
    P: Typed,
    Separating<P::Dialect>: Holds,
    Applicable<P::Type>: Holds,
    AllPassive<P::Dialect, P::Context>: Holds,
{
    Phrase(Promotion(procedure.term(), PhantomData), PhantomData)
}

/// `rec(P)`
///
/// ```text
/// Γ ⊢ P : A => A, or A -> A where nothing need be apart
/// ─────────────────────────────────────────────────────
///                   Γ ⊢ rec(P) : A
/// ```
#[inline]
pub fn rec<P, S>(
    procedure: P,
    site: S,
) -> Conclusion<
    P,
    P::Context,
    ParamOf<P::Type>,
    Fix<ParamOf<P::Type>, FreeIn<P>, P::Term, S>,
    (P::Proof,),
>
where
    P: Typed,
    S: Site,
    CallsByName<P::Dialect>: Holds,
    Applicable<P::Type>: Holds,
    Converts<P::Type, Endomorphism<P::Dialect, ParamOf<P::Type>>>: Holds,
{
    Phrase(Fix(procedure.term(), site, PhantomData), PhantomData)
}

/// What `rec` takes in dialect `D` to give an `A`.
pub type Endomorphism<D, A> = IfType<
    kind::Is<A, kind::Unknown>,
    A,
    IfType<<D as Features>::Separates, PassiveFun<A, A>, Fun<A, A>>,
>;
