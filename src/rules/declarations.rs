//! Declarations. Each takes the rest of its block as `body`.

use super::vocabulary::*;
use crate::context::assumption::Definition;
use crate::context::list::{IfSeparating, Plain};
use crate::context::premises::Precedes;
use crate::phrase::Itself;
use crate::terms::{Let, LetParts, New, Recursion, Val};

/// `let x = P; Q`, where `x` comes from [`defined_as`](super::defined_as)
///
/// ```text
/// Γ ⊢ P : A    Δ ⊢ Q : B, where each x brought Γ
/// ────────────────────────────────────────────── rule 7
///            Γ, Δ ⊢ let x = P; Q : B
/// ```
#[rule]
pub fn let_in<D, X, G, A, P, U, H, B, Q, V>(
    _x: X,
    definition: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Conclusion<
    D,
    Share<G, Outside<H, X>>,
    B,
    Let<X::Name, A, Names<G>, False, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    X: Identifier<Role = Definition<G>, Type = A, Dialect = D>,
    CallsByName<D>: Holds,
    Precedes<Plain<G>, X::Name>: Holds,
    Binds<H, X>: Holds,
    Agree<G, Outside<H, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: Let(definition.term, body.term, PhantomData) }
}

/// [`let_in`] with one copy of the definition's code, called through a pointer,
/// instead of a copy at each use. The macros choose this for large definitions.
#[rule]
pub fn let_shared<D, X, G, A, P, U, H, B, Q, V>(
    _x: X,
    definition: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Conclusion<
    D,
    Share<G, Outside<H, X>>,
    B,
    Let<X::Name, A, Names<G>, IsWithin<A, D>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    X: Identifier<Role = Definition<G>, Type = A, Dialect = D>,
    CallsByName<D>: Holds,
    Precedes<Plain<G>, X::Name>: Holds,
    Binds<H, X>: Holds,
    Agree<G, Outside<H, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: Let(definition.term, body.term, PhantomData) }
}

/// `let [x, y] = P; Q`
///
/// ```text
/// Γ ⊢ P : [A, B]    Δ, x: A, y: B ⊢ Q : C    x, y not clashing
/// ────────────────────────────────────────────────────────────
///               Γ ∗ Δ ⊢ let [x, y] = P; Q : C
/// ```
#[rule]
pub fn let_parts<D, X, Y, G, A, P, U, H, B, Q, V>(
    _x: X,
    _y: Y,
    pair: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Conclusion<
    D,
    Apart<G, OutsideBoth<H, X, Y>, D>,
    B,
    LetParts<X::Name, Y::Name, Names<G>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    X: Identifier<Role = Ordinary, Type = FirstOf<A>, Dialect = D>,
    Y: Identifier<Role = Ordinary, Type = SecondOf<A>, Dialect = D>,
    DisjointPair<A>: Holds,
    Binds<H, Y>: Holds,
    Binds<Outside<H, Y>, X>: Holds,
    Agree<G, OutsideBoth<H, X, Y>>: Holds,
{
    Phrase { judgement: PhantomData, term: LetParts(pair.term, body.term, PhantomData) }
}

/// `val x = E; P`. In `ma!`, `τ` is any type.
///
/// ```text
/// Γ ⊢ E : τ    Δ, x: τ ⊢ P : B    B allowed by rule 8
/// ───────────────────────────────────────────────────
///              Γ, Δ ⊢ val x = E; P : B
/// ```
#[rule]
pub fn val<D, X, G, A, P, U, H, B, Q, V>(
    _x: X,
    value: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Conclusion<
    D,
    Share<Value<D, G>, Outside<H, X>>,
    Allowed<B>,
    Val<X::Name, X::Type, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    X: Identifier<Role = Ordinary, Type = ValueOf<A, D>, Dialect = D>,
    HasValue<A, D>: Holds,
    Conditional<B>: Holds,
    Binds<H, X>: Holds,
    Agree<G, Outside<H, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: Val(value.term, body.term, PhantomData) }
}

/// `new x: τ = E; C`
///
/// ```text
/// Γ ⊢ E : τ    Δ, x: var τ ⊢ C : comm    x not clashing
/// ─────────────────────────────────────────────────────
///            Γ, Δ ⊢ new x: τ = E; C : comm
/// ```
#[rule]
pub fn new_var<D, T, X, G, A, P, U, H, B, Q, V>(
    _x: X,
    value: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Phrase<
    D,
    Share<Value<D, G>, Outside<H, X>>,
    Comm,
    New<X::Name, T, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    T: Type,
    X: Identifier<Role = Ordinary, Type = Var<T>, Dialect = D>,
    Imperative<D>: Holds,
    WrittenData<ReadOf<X::Type>, D>: Holds,
    Converts<A, T>: Holds,
    Converts<B, Comm>: Holds,
    Binds<H, X>: Holds,
    Agree<G, Outside<H, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: New(value.term, body.term, PhantomData) }
}

/// A `proc` that calls itself, where `f` comes from [`own`](super::own)
///
/// ```text
/// Γ, f: A ⊢ P : A    Γ passive, where parts must be apart
/// ─────────────────────────────────────────────────────── rules 6 and 7
///                   Γ ⊢ proc f = P : A
/// ```
#[rule]
pub fn recursive<D, X, S, G, A, P, U>(
    _f: X,
    body: Phrase<D, G, A, P, U>,
    site: S,
) -> Conclusion<
    D,
    IfSeparating<D, Passives<D, Outside<As<D, G, X::Type>, X>>, Outside<As<D, G, X::Type>, X>>,
    X::Type,
    Recursion<X::Name, X::Type, Names<Outside<G, X>>, P, S>,
    (Step<G, A, U>,),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    X: Identifier<Role = Itself<D>, Dialect = D>,
    S: Site,
    ConvertsToWritten<A, X::Type, D>: Holds,
    Binds<G, X>: Holds,
    AllPassive<IfSeparating<D, Outside<As<D, G, X::Type>, X>, Empty>, D>: Holds,
{
    Phrase { judgement: PhantomData, term: Recursion(body.term, site, PhantomData) }
}
