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
#[rule]
pub fn lambda<D, X, G, A, P, U>(
    _x: X,
    body: Phrase<D, G, A, P, U>,
) -> Conclusion<D, Outside<G, X>, Fun<X::Type, A>, Lambda<X::Name, X::Type, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    X: Identifier<Role = Ordinary, Dialect = D>,
    CallsByName<D>: Holds,
    Written<X::Type, D>: Holds,
    Binds<G, X>: Holds,
{
    Phrase { judgement: PhantomData, term: Lambda(body.term, PhantomData) }
}

/// `fn(val x: τ) { P }`, and every `fn` of `ma!`, where `τ` is any type
///
/// ```text
/// Γ, x: τ ⊢ P : B    B allowed by rule 8
/// ──────────────────────────────────────
///     Γ ⊢ fn(val x: τ) { P } : τ -> B
/// ```
#[rule]
pub fn val_lambda<D, X, G, A, P, U>(
    _x: X,
    body: Phrase<D, G, A, P, U>,
) -> Conclusion<
    D,
    Outside<G, X>,
    Procedure<D, X::Type, Allowed<A>>,
    ValLambda<X::Name, X::Type, P>,
    (Step<G, A, U>,),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    X: Identifier<Role = Ordinary, Dialect = D>,
    ValParameter<X::Type, D>: Holds,
    ValResult<A, D>: Holds,
    Binds<G, X>: Holds,
{
    Phrase { judgement: PhantomData, term: ValLambda(body.term, PhantomData) }
}

/// `P(Q)`
///
/// ```text
/// Γ ⊢ P : A -> B    Δ ⊢ Q : A
/// ───────────────────────────
///      Γ ∗ Δ ⊢ P(Q) : B
/// ```
#[rule]
pub fn apply<D, G, A, P, U, H, B, Q, V, K, C, T>(
    procedure: Phrase<D, G, A, P, U>,
    argument: Phrase<D, H, B, Q, V>,
) -> Phrase<D, K, C, Application<T, Names<H>, P, Q>, (Step<G, A, U>, Step<H, B, V>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Applicable<A>: Holds,
    Converts<B, ParamOf<A>>: Holds,
    Agree<G, H>: Holds,
    (As<D, Apart<G, As<D, H, ParamOf<A>>, D>, GivenBy<A>>, GivenBy<A>, ParamOf<A>):
        Equals<It = (K, C, T)>,
{
    Phrase { judgement: PhantomData, term: Application(procedure.term, argument.term, PhantomData) }
}

/// `P as B`: a conversion, which is no code at all
///
/// ```text
/// Γ ⊢ P : A    A <: B
/// ───────────────────
///      Γ ⊢ P : B
/// ```
#[rule]
pub fn ascribe<D, T, G, A, P, U>(
    _to: PhantomData<T>,
    phrase: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, T, P, U>
where
    D: Dialect,
    G: Context,
    A: Type,
    T: Type,
    Written<T, D>: Holds,
    Converts<A, T>: Holds,
{
    Phrase { judgement: PhantomData, term: phrase.term }
}

/// `(P, Q)`
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B
/// ──────────────────────
/// Γ, Δ ⊢ (P, Q) : (A, B)
/// ```
#[rule]
pub fn pair<D, G, A, P, U, H, B, Q, V>(
    first: Phrase<D, G, A, P, U>,
    second: Phrase<D, H, B, Q, V>,
) -> Conclusion<D, Share<G, H>, Pair<A, B>, Pairing<False, P, Q>, (Step<G, A, U>, Step<H, B, V>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    CallsByName<D>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: Pairing(first.term, second.term, PhantomData) }
}

/// `[P, Q]`
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B
/// ───────────────────────
/// Γ ∗ Δ ⊢ [P, Q] : [A, B]
/// ```
#[rule]
pub fn disjoint<D, G, A, P, U, H, B, Q, V>(
    first: Phrase<D, G, A, P, U>,
    second: Phrase<D, H, B, Q, V>,
) -> Conclusion<
    D,
    Apart<G, H, D>,
    Disjoint<A, B>,
    Pairing<True, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Separating<D>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: Pairing(first.term, second.term, PhantomData) }
}

/// `P.0`
///
/// ```text
/// Γ ⊢ P : (A, B) or [A, B]
/// ────────────────────────
///       Γ ⊢ P.0 : A
/// ```
#[rule]
pub fn first<D, G, A, P, U>(
    pair: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, FirstOf<A>, Projection<False, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    Projectable<A>: Holds,
{
    Phrase { judgement: PhantomData, term: Projection(pair.term, PhantomData) }
}

/// `P.1`
///
/// ```text
/// Γ ⊢ P : (A, B) or [A, B]
/// ────────────────────────
///       Γ ⊢ P.1 : B
/// ```
#[rule]
pub fn second<D, G, A, P, U>(
    pair: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, SecondOf<A>, Projection<True, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    Projectable<A>: Holds,
{
    Phrase { judgement: PhantomData, term: Projection(pair.term, PhantomData) }
}

/// `promote(P)`
///
/// ```text
/// Γ ⊢ P : A -> B    Γ passive
/// ───────────────────────────
///   Γ ⊢ promote(P) : A => B
/// ```
#[rule]
pub fn promote<D, G, A, P, U>(
    procedure: Phrase<D, G, A, P, U>,
) -> Conclusion<D, Passives<D, G>, PassiveFun<ParamOf<A>, GivenBy<A>>, Promotion<P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    Separating<D>: Holds,
    Applicable<A>: Holds,
    AllPassive<G, D>: Holds,
{
    Phrase { judgement: PhantomData, term: Promotion(procedure.term, PhantomData) }
}

/// `rec(P)`
///
/// ```text
/// Γ ⊢ P : A => A, or A -> A where nothing need be apart
/// ─────────────────────────────────────────────────────
///                   Γ ⊢ rec(P) : A
/// ```
#[rule]
pub fn rec<D, S, G, A, P, U>(
    procedure: Phrase<D, G, A, P, U>,
    site: S,
) -> Conclusion<D, G, ParamOf<A>, Fix<ParamOf<A>, Names<G>, P, S>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    S: Site,
    CallsByName<D>: Holds,
    Applicable<A>: Holds,
    Converts<A, Endomorphism<D, ParamOf<A>>>: Holds,
{
    Phrase { judgement: PhantomData, term: Fix(procedure.term, site, PhantomData) }
}

/// What `rec` takes in dialect `D` to give an `A`.
pub type Endomorphism<D, A> = IfType<
    kind::Is<A, kind::Unknown>,
    A,
    IfType<<D as Features>::Separates, PassiveFun<A, A>, Fun<A, A>>,
>;
