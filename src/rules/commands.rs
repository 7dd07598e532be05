//! Commands.

use super::vocabulary::*;
use crate::logic::If;
use crate::terms::{Assertion, Assignment, Do, Parallel, Sequence, Skip};
use crate::verdict::Fine;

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

/// `assert(E, F)`, which evaluates the message `F` only if it must. In `ma!` it returns `()`.
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ F : string
/// ──────────────────────────────
///   Γ, Δ ⊢ assert(E, F) : comm
/// ```
#[rule]
pub fn assertion<S: Site>(
    condition: Premise<G, A>,
    message: Premise<H, B>,
    site: S,
) -> Conclusion<Value<D, Share<G, H>>, CommandIn<D>>
where
    Commanding<D>: Holds,
    Converts<A, Bool>: Holds,
    Converts<B, Str>: Holds,
{
    Assertion(condition, message, site)
}

/// On the heap a command has a site, so there it is an expression for `ret` to take.
type CommandIn<D> =
    IfType<<D as Features>::ByName, Comm, IfType<<D as Features>::HasHeap, Unit, Returns<Unit>>>;

/// The premise that `D` has commands of some kind.
type Commanding<D> = If<<D as Features>::ByName, Imperative<D>, Fine>;
