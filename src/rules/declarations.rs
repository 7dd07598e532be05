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
pub fn let_in(
    x: Binder<X, A, Definition<G>>,
    definition: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, B>
where
    CallsByName<D>: Holds,
    Precedes<Plain<G>, X::Name>: Holds,
    Binds<H, X>: Holds,
{
    Let::<X::Name, A, Names<G>, False>(definition, body)
}

/// [`let_in`] with one copy of the definition's code, called through a pointer,
/// instead of a copy at each use. The macros choose this for large definitions.
#[rule]
pub fn let_shared(
    x: Binder<X, A, Definition<G>>,
    definition: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, B>
where
    CallsByName<D>: Holds,
    Precedes<Plain<G>, X::Name>: Holds,
    Binds<H, X>: Holds,
{
    Let::<X::Name, A, Names<G>, True>(definition, body)
}

/// `let [x, y] = P; Q`
///
/// ```text
/// Γ ⊢ P : [A, B]    Δ, x: A, y: B ⊢ Q : C    x, y not clashing
/// ────────────────────────────────────────────────────────────
///               Γ ∗ Δ ⊢ let [x, y] = P; Q : C
/// ```
#[rule]
pub fn let_parts(
    x: Binder<X, FirstOf<A>>,
    y: Binder<Y, SecondOf<A>>,
    pair: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Apart<G, OutsideBoth<H, X, Y>, D>, B>
where
    DisjointPair<A>: Holds,
    Binds<H, Y>: Holds,
    Binds<Outside<H, Y>, X>: Holds,
{
    LetParts::<X::Name, Y::Name, A, Names<G>>(pair, body)
}

/// `val x = E; P`. In `ma!`, `τ` is any type.
///
/// ```text
/// Γ ⊢ E : τ    Δ, x: τ ⊢ P : B    B allowed by rule 8
/// ───────────────────────────────────────────────────
///              Γ, Δ ⊢ val x = E; P : B
/// ```
#[rule]
pub fn val(
    x: Binder<X, ValueOf<A, D>>,
    value: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<Value<D, G>, Outside<H, X>>, Allowed<B>>
where
    HasValue<A, D>: Holds,
    Conditional<B>: Holds,
    Binds<H, X>: Holds,
{
    Val::<X::Name, X::Type>(value, body)
}

/// `new x: τ = E; C`
///
/// ```text
/// Γ ⊢ E : τ    Δ, x: var τ ⊢ C : comm    x not clashing
/// ─────────────────────────────────────────────────────
///            Γ, Δ ⊢ new x: τ = E; C : comm
/// ```
#[rule]
pub fn new_var<T: Type>(
    x: Binder<X, Var<T>>,
    value: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<Value<D, G>, Outside<H, X>>, Comm>
where
    Imperative<D>: Holds,
    WrittenData<ReadOf<X::Type>, D>: Holds,
    Converts<A, T>: Holds,
    Converts<B, Comm>: Holds,
    Binds<H, X>: Holds,
{
    New::<X::Name, T>(value, body)
}

/// A `proc` that calls itself, where `f` comes from [`own`](super::own)
///
/// ```text
/// Γ, f: A ⊢ P : A    Γ passive, where parts must be apart
/// ─────────────────────────────────────────────────────── rules 6 and 7
///                   Γ ⊢ proc f = P : A
/// ```
#[rule]
pub fn recursive<S: Site>(
    f: Binder<X, _, Itself<D>>,
    body: Premise<G, A>,
    site: S,
) -> Conclusion<IfSeparating<D, Passives<D, Around<D, G, X>>, Around<D, G, X>>, X::Type>
where
    Recursing<D>: Holds,
    OnStack<D>: Holds,
    ConvertsToWritten<A, X::Type, D>: Holds,
    Crosses<X::Type>: Holds,
    Binds<G, X>: Holds,
    AllPassive<IfSeparating<D, Around<D, G, X>, Empty>, D>: Holds,
{
    Recursion::<X::Name, X::Type, Names<Outside<G, X>>>(body, site)
}

/// The context of a recursive procedure's body, once it has the procedure's type and is outside its name.
type Around<D, G, X> = Outside<As<D, G, <X as Typed>::Type>, X>;
