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
pub fn skip<D: Dialect>() -> Axiom<D, Comm, Skip>
where
    Imperative<D>: Holds,
{
    Phrase { judgement: PhantomData, term: Skip(PhantomData) }
}

/// `C; D`
///
/// ```text
/// Γ ⊢ C : comm    Δ ⊢ D : comm
/// ────────────────────────────
///      Γ, Δ ⊢ C; D : comm
/// ```
#[rule]
pub fn sequence<D, G, A, P, U, H, B, Q, V, K>(
    first: Phrase<D, G, A, P, U>,
    second: Phrase<D, H, B, Q, V>,
) -> Phrase<D, K, Comm, Sequence<P, Q>, (Step<G, A, U>, Step<H, B, V>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Converts<A, Comm>: Holds,
    Converts<B, Comm>: Holds,
    Agree<G, H>: Holds,
    Share<G, H>: Equals<It = K>,
{
    Phrase { judgement: PhantomData, term: Sequence(first.term, second.term, PhantomData) }
}

/// `C || D`
///
/// ```text
/// Γ ⊢ C : comm    Δ ⊢ D : comm
/// ────────────────────────────
///    Γ ∗ Δ ⊢ C || D : comm
/// ```
#[rule]
pub fn parallel<D, G, A, P, U, H, B, Q, V>(
    left: Phrase<D, G, A, P, U>,
    right: Phrase<D, H, B, Q, V>,
) -> Phrase<
    D,
    Apart<G, H, D>,
    Comm,
    Parallel<Names<G>, Names<H>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Separating<D>: Holds,
    Branch<A, Comm>: Holds,
    Branch<B, A>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: Parallel(left.term, right.term, PhantomData) }
}

/// `P := E`, which evaluates `E` first and hands over its value
///
/// ```text
/// Γ ⊢ P : acc τ    Δ ⊢ E : τ
/// ──────────────────────────
///    Γ, Δ ⊢ P := E : comm
/// ```
#[rule]
pub fn assign<D, G, A, P, U, H, B, Q, V, K, T>(
    target: Phrase<D, G, A, P, U>,
    value: Phrase<D, H, B, Q, V>,
) -> Phrase<D, K, Comm, Assignment<T, P, Q>, (Step<G, A, U>, Step<H, B, V>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Acceptor<A>: Holds,
    Converts<B, AcceptedBy<A>>: Holds,
    Agree<G, H>: Holds,
    (Share<G, Value<D, H>>, AcceptedBy<A>): Equals<It = (K, T)>,
{
    Phrase { judgement: PhantomData, term: Assignment(target.term, value.term, PhantomData) }
}

/// `do r: τ = E { C }`
///
/// ```text
/// Γ ⊢ E : τ    Δ, r: var τ ⊢ C : comm    Δ passive    r not clashing
/// ──────────────────────────────────────────────────────────────────
///                  Γ, Δ ⊢ do r: τ = E { C } : τ
/// ```
#[rule]
pub fn do_block<D, T, X, G, A, P, U, H, B, Q, V>(
    _r: X,
    value: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Conclusion<D, Share<G, Outside<H, X>>, T, Do<X::Name, T, P, Q>, (Step<G, A, U>, Step<H, B, V>)>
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
    AllPassive<Outside<H, X>, D>: Holds,
    Agree<G, Outside<H, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: Do(value.term, body.term, PhantomData) }
}

/// `while E { C }`
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ C : comm
/// ────────────────────────────
/// Γ, Δ ⊢ while E { C } : comm
/// ```
#[rule]
pub fn while_loop<D, G, A, P, U, H, B, Q, V>(
    condition: Phrase<D, G, A, P, U>,
    body: Phrase<D, H, B, Q, V>,
) -> Phrase<D, Share<Value<D, G>, H>, Comm, While<P, Q>, (Step<G, A, U>, Step<H, B, V>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Converts<A, Bool>: Holds,
    Converts<B, Comm>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: While(condition.term, body.term, PhantomData) }
}

/// `for i in E..F { C }`
///
/// ```text
/// Γ ⊢ E : int    Δ ⊢ F : int    Θ, i: int ⊢ C : comm
/// ──────────────────────────────────────────────────
///       Γ, Δ, Θ ⊢ for i in E..F { C } : comm
/// ```
#[rule]
pub fn for_loop<D, X, G, A, P, U, H, B, Q, V, K, C, R, W>(
    _i: X,
    from: Phrase<D, G, A, P, U>,
    to: Phrase<D, H, B, Q, V>,
    body: Phrase<D, K, C, R, W>,
) -> Phrase<
    D,
    Share<Share<Value<D, G>, Value<D, H>>, Outside<K, X>>,
    Comm,
    For<X::Name, P, Q, R>,
    (Step<G, A, U>, Step<H, B, V>, Step<K, C, W>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    K: Context,
    C: Type,
    X: Identifier<Role = Ordinary, Type = Int, Dialect = D>,
    Converts<A, Int>: Holds,
    Converts<B, Int>: Holds,
    Converts<C, Comm>: Holds,
    Binds<K, X>: Holds,
    Agree<G, H>: Holds,
    Agree<Share<G, H>, Outside<K, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: For(from.term, to.term, body.term, PhantomData) }
}

/// `loop { C }`, which repeats `C` until that runs the command `exit`
///
/// ```text
/// Γ, exit: comm ⊢ C : comm    exit not clashing
/// ─────────────────────────────────────────────
///            Γ ⊢ loop { C } : comm
/// ```
#[rule]
pub fn repeat<D, X, G, A, P, U>(
    _exit: X,
    body: Phrase<D, G, A, P, U>,
) -> Phrase<D, Outside<G, X>, Comm, Loop<X::Name, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    X: Identifier<Role = Ordinary, Type = Comm, Dialect = D>,
    Imperative<D>: Holds,
    Converts<A, Comm>: Holds,
    Binds<G, X>: Holds,
{
    Phrase { judgement: PhantomData, term: Loop(body.term, PhantomData) }
}

/// `try e: τ { C } catch x { D }`
///
/// ```text
/// Γ, e: exception τ ⊢ C : comm    Δ, x: τ ⊢ D : comm    e not clashing
/// ────────────────────────────────────────────────────────────────────
///             Γ, Δ ⊢ try e: τ { C } catch x { D } : comm
/// ```
#[rule]
pub fn try_catch<D, X, Y, G, A, P, U, H, B, Q, V>(
    _e: X,
    body: Phrase<D, G, A, P, U>,
    _x: Y,
    handler: Phrase<D, H, B, Q, V>,
) -> Phrase<
    D,
    Share<Outside<G, X>, Outside<H, Y>>,
    Comm,
    Try<X::Name, Y::Name, Y::Type, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    X: Identifier<Role = Ordinary, Type = Exception<Y::Type>, Dialect = D>,
    Y: Identifier<Role = Ordinary, Dialect = D>,
    Written<X::Type, D>: Holds,
    Converts<A, Comm>: Holds,
    Converts<B, Comm>: Holds,
    Binds<G, X>: Holds,
    Binds<H, Y>: Holds,
    Agree<Outside<G, X>, Outside<H, Y>>: Holds,
{
    Phrase { judgement: PhantomData, term: Try(body.term, handler.term, PhantomData) }
}

/// `raise P(E)`
///
/// ```text
/// Γ ⊢ P : exception τ    Δ ⊢ E : τ
/// ────────────────────────────────
///     Γ, Δ ⊢ raise P(E) : comm
/// ```
#[rule]
pub fn raise<D, G, A, P, U, H, B, Q, V>(
    exception: Phrase<D, G, A, P, U>,
    payload: Phrase<D, H, B, Q, V>,
) -> Phrase<
    D,
    Share<G, Value<D, H>>,
    Comm,
    Raise<InnerOf<A, kind::Exception>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Raisable<A>: Holds,
    Converts<B, InnerOf<A, kind::Exception>>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: Raise(exception.term, payload.term, PhantomData) }
}
