//! Ways to leave a command early.

use super::vocabulary::*;
use crate::context::list::IfList;
use crate::terms::{Escape, Leave, Loop, Raise, Try};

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

/// A block that [`leave`] can end. `break`, `continue` and `return` are its name `k`, and a block
/// that ends in an expression leaves with that. Reaching the end with no data to give is a fault.
///
/// ```text
/// Γ, k: Exit<θ> ⊢ C : comm    θ is comm, or else is data and Γ is passive
/// ─────────────────────────────────────────────────────────────────────── rule 6
///                        Γ ⊢ escape k { C } : θ
/// ```
#[rule]
pub fn escape<T: Type, S: Site>(
    k: Binder<X, Exit<T>>,
    body: Premise<G, A>,
    site: S,
) -> Conclusion<Outside<G, X>, T>
where
    Imperative<D>: Holds,
    Givable<Inner<X::Type>, D>: Holds,
    Converts<A, Comm>: Holds,
    Binds<G, X>: Holds,
    AllPassive<IfList<IsCommand<T>, Empty, Outside<G, X>>, D>: Holds,
{
    Escape::<X::Name, T>(body, site)
}

/// Runs `P`, and ends the block of `k` with its result
///
/// ```text
/// Γ ⊢ k : Exit<θ>    Δ ⊢ P : θ
/// ────────────────────────────
///   Γ, Δ ⊢ leave k(P) : comm
/// ```
#[rule]
pub fn leave(
    k: Premise<G, A>,
    result: Premise<H, B>,
) -> Conclusion<Share<G, As<D, H, InnerOf<A, kind::Exit>>>, Comm>
where
    Leavable<A>: Holds,
    Converts<B, InnerOf<A, kind::Exit>>: Holds,
{
    Leave(k, result)
}
