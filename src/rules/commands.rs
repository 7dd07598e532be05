//! Commands, loops and exceptions.

use super::vocabulary::*;
use crate::terms::{Assignment, Do, For, Loop, Parallel, Raise, Sequence, Skip, Try, While};

/// `skip`
///
/// ```text
/// ─────────────
/// ⊢ skip : comm
/// ```
#[rule]
pub fn skip() -> Conclusion<Empty, Comm>
where
    Imperative<D>: Holds,
{
    Skip()
}

/// `C; D`
///
/// ```text
/// Γ ⊢ C : comm    Δ ⊢ D : comm
/// ────────────────────────────
///      Γ, Δ ⊢ C; D : comm
/// ```
#[rule]
pub fn sequence(first: Premise<G, A>, second: Premise<H, B>) -> Conclusion<Share<G, H>, Comm>
where
    Converts<A, Comm>: Holds,
    Converts<B, Comm>: Holds,
{
    Sequence(first, second)
}

/// `C || D`
///
/// ```text
/// Γ ⊢ C : comm    Δ ⊢ D : comm
/// ────────────────────────────
///    Γ ∗ Δ ⊢ C || D : comm
/// ```
#[rule]
pub fn parallel(left: Premise<G, A>, right: Premise<H, B>) -> Conclusion<Apart<G, H, D>, Comm>
where
    Separating<D>: Holds,
    Branch<A, Comm>: Holds,
    Branch<B, A>: Holds,
{
    Parallel::<Names<G>, Names<H>>(left, right)
}

/// `P := E`, which evaluates `E` first and hands over its value
///
/// ```text
/// Γ ⊢ P : acc τ    Δ ⊢ E : τ
/// ──────────────────────────
///    Γ, Δ ⊢ P := E : comm
/// ```
#[rule]
pub fn assign(
    target: Premise<G, A>,
    value: Premise<H, B>,
) -> Conclusion<Share<G, Value<D, H>>, Comm>
where
    Acceptor<A>: Holds,
    Converts<B, AcceptedBy<A>>: Holds,
{
    Assignment::<AcceptedBy<A>>(target, value)
}

/// `do r: τ = E { C }`
///
/// ```text
/// Γ ⊢ E : τ    Δ, r: var τ ⊢ C : comm    Δ passive    r not clashing
/// ──────────────────────────────────────────────────────────────────
///                  Γ, Δ ⊢ do r: τ = E { C } : τ
/// ```
#[rule]
pub fn do_block<T: Type>(
    r: Binder<X, Var<T>>,
    value: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, T>
where
    Imperative<D>: Holds,
    WrittenData<ReadOf<X::Type>, D>: Holds,
    Converts<A, T>: Holds,
    Converts<B, Comm>: Holds,
    Binds<H, X>: Holds,
    AllPassive<Outside<H, X>, D>: Holds,
{
    Do::<X::Name, T>(value, body)
}

/// `while E { C }`
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ C : comm
/// ────────────────────────────
/// Γ, Δ ⊢ while E { C } : comm
/// ```
#[rule]
pub fn while_loop(
    condition: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<Value<D, G>, H>, Comm>
where
    Converts<A, Bool>: Holds,
    Converts<B, Comm>: Holds,
{
    While(condition, body)
}

/// `for i in E..F { C }`
///
/// ```text
/// Γ ⊢ E : int    Δ ⊢ F : int    Θ, i: int ⊢ C : comm
/// ──────────────────────────────────────────────────
///       Γ, Δ, Θ ⊢ for i in E..F { C } : comm
/// ```
#[rule]
pub fn for_loop(
    i: Binder<X, Int>,
    from: Premise<G, A>,
    to: Premise<H, B>,
    body: Premise<K, C>,
) -> Conclusion<Share<Value<D, Share<G, H>>, Outside<K, X>>, Comm>
where
    Converts<A, Int>: Holds,
    Converts<B, Int>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
{
    For::<X::Name>(from, to, body)
}

/// `loop { C }`, which repeats `C` until that runs the command `exit`
///
/// ```text
/// Γ, exit: comm ⊢ C : comm    exit not clashing
/// ─────────────────────────────────────────────
///            Γ ⊢ loop { C } : comm
/// ```
#[rule]
pub fn repeat(exit: Binder<X, Comm>, body: Premise<G, A>) -> Conclusion<Outside<G, X>, Comm>
where
    Imperative<D>: Holds,
    Converts<A, Comm>: Holds,
    Binds<G, X>: Holds,
{
    Loop::<X::Name>(body)
}

/// `try e: τ { C } catch x { D }`
///
/// ```text
/// Γ, e: exception τ ⊢ C : comm    Δ, x: τ ⊢ D : comm    e not clashing
/// ────────────────────────────────────────────────────────────────────
///             Γ, Δ ⊢ try e: τ { C } catch x { D } : comm
/// ```
#[rule]
pub fn try_catch(
    e: Binder<X, Exception<Y::Type>>,
    body: Premise<G, A>,
    x: Binder<Y, _>,
    handler: Premise<H, B>,
) -> Conclusion<Share<Outside<G, X>, Outside<H, Y>>, Comm>
where
    Written<X::Type, D>: Holds,
    Converts<A, Comm>: Holds,
    Converts<B, Comm>: Holds,
    Binds<G, X>: Holds,
    Binds<H, Y>: Holds,
{
    Try::<X::Name, Y::Name, Y::Type>(body, handler)
}

/// `raise P(E)`
///
/// ```text
/// Γ ⊢ P : exception τ    Δ ⊢ E : τ
/// ────────────────────────────────
///     Γ, Δ ⊢ raise P(E) : comm
/// ```
#[rule]
pub fn raise(
    exception: Premise<G, A>,
    payload: Premise<H, B>,
) -> Conclusion<Share<G, Value<D, H>>, Comm>
where
    Raisable<A>: Holds,
    Converts<B, InnerOf<A, kind::Exception>>: Holds,
{
    Raise::<InnerOf<A, kind::Exception>>(exception, payload)
}
