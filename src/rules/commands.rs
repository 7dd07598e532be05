//! Commands, loops and exceptions.

use super::vocabulary::*;
use crate::terms::{Assignment, Do, For, Loop, Parallel, Raise, Sequence, Skip, Try, While};

/// `skip`
///
/// ```text
/// ─────────────
/// ⊢ skip : comm
/// ```
#[inline]
pub fn skip<D: Dialect>() -> Axiom<D, Comm, Skip>
where
    Imperative<D>: Holds,
{
    Phrase(Skip(PhantomData), PhantomData)
}

/// `C; D`
///
/// ```text
/// Γ ⊢ C : comm    Δ ⊢ D : comm
/// ────────────────────────────
///      Γ, Δ ⊢ C; D : comm
/// ```
#[inline]
pub fn sequence<C, D>(
    first: C,
    second: D,
) -> Conclusion<C, Share<C::Context, D::Context>, Comm, Sequence<C::Term, D::Term>, (C::Proof, D::Proof)>
where
    C: Typed,
    D: Typed<Dialect = C::Dialect>,
    Converts<C::Type, Comm>: Holds,
    Converts<D::Type, Comm>: Holds,
    Agree<C::Context, D::Context>: Holds,
{
    Phrase(Sequence(first.term(), second.term(), PhantomData), PhantomData)
}

/// `C || D`
///
/// ```text
/// Γ ⊢ C : comm    Δ ⊢ D : comm
/// ────────────────────────────
///    Γ ∗ Δ ⊢ C || D : comm
/// ```
#[inline]
pub fn parallel<C, D>(
    left: C,
    right: D,
) -> Conclusion<
    C,
    Apart<C::Dialect, C::Context, D::Context>,
    Comm,
    Parallel<FreeIn<C>, FreeIn<D>, C::Term, D::Term>,
    (C::Proof, D::Proof),
>
where
    C: Typed,
    D: Typed<Dialect = C::Dialect>,
    Separating<C::Dialect>: Holds,
    Branch<C::Type, Comm>: Holds,
    Branch<D::Type, C::Type>: Holds,
    Agree<C::Context, D::Context>: Holds,
{
    Phrase(Parallel(left.term(), right.term(), PhantomData), PhantomData)
}

/// `P := E`, which evaluates `E` first and hands over its value
///
/// ```text
/// Γ ⊢ P : acc τ    Δ ⊢ E : τ
/// ──────────────────────────
///    Γ, Δ ⊢ P := E : comm
/// ```
#[inline]
pub fn assign<P, E>(
    target: P,
    value: E,
) -> Conclusion<
    P,
    Share<P::Context, Value<E>>,
    Comm,
    Assignment<AcceptedBy<P::Type>, P::Term, E::Term>,
    (P::Proof, E::Proof),
>
where
    P: Typed,
    E: Typed<Dialect = P::Dialect>,
    Acceptor<P::Type>: Holds,
    Converts<E::Type, AcceptedBy<P::Type>>: Holds,
    Agree<P::Context, E::Context>: Holds,
{
    Phrase(Assignment(target.term(), value.term(), PhantomData), PhantomData)
}

/// `do r: τ = E { C }`
///
/// ```text
/// Γ ⊢ E : τ    Δ, r: var τ ⊢ C : comm    Δ passive    r not clashing
/// ──────────────────────────────────────────────────────────────────
///                  Γ, Δ ⊢ do r: τ = E { C } : τ
/// ```
#[inline]
pub fn do_block<T, X, E, C>(
    _r: X,
    value: E,
    body: C,
) -> Conclusion<E, Share<E::Context, Outside<C, X>>, T, Do<X::Name, T, E::Term, C::Term>, (E::Proof, C::Proof)>
where
    T: Type,
    X: Identifier<Role = Ordinary, Type = Var<T>, Dialect = E::Dialect>,
    E: Typed,
    C: Typed<Dialect = E::Dialect>,
    Imperative<E::Dialect>: Holds,
    WrittenData<T, E::Dialect>: Holds,
    Converts<E::Type, T>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
    AllPassive<E::Dialect, Outside<C, X>>: Holds,
    Agree<E::Context, Outside<C, X>>: Holds,
{
    Phrase(Do(value.term(), body.term(), PhantomData), PhantomData)
}

/// `while E { C }`
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ C : comm
/// ────────────────────────────
/// Γ, Δ ⊢ while E { C } : comm
/// ```
#[inline]
pub fn while_loop<E, C>(
    condition: E,
    body: C,
) -> Conclusion<E, Share<Value<E>, C::Context>, Comm, While<E::Term, C::Term>, (E::Proof, C::Proof)>
where
    E: Typed,
    C: Typed<Dialect = E::Dialect>,
    Converts<E::Type, Bool>: Holds,
    Converts<C::Type, Comm>: Holds,
    Agree<E::Context, C::Context>: Holds,
{
    Phrase(While(condition.term(), body.term(), PhantomData), PhantomData)
}

/// `for i in E..F { C }`
///
/// ```text
/// Γ ⊢ E : int    Δ ⊢ F : int    Θ, i: int ⊢ C : comm
/// ──────────────────────────────────────────────────
///       Γ, Δ, Θ ⊢ for i in E..F { C } : comm
/// ```
#[inline]
pub fn for_loop<X, E, F, C>(
    _i: X,
    from: E,
    to: F,
    body: C,
) -> Conclusion<
    E,
    Share<Share<Value<E>, Value<F>>, Outside<C, X>>,
    Comm,
    For<X::Name, E::Term, F::Term, C::Term>,
    (E::Proof, F::Proof, C::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = Int, Dialect = E::Dialect>,
    E: Typed,
    F: Typed<Dialect = E::Dialect>,
    C: Typed<Dialect = E::Dialect>,
    Converts<E::Type, Int>: Holds,
    Converts<F::Type, Int>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
    Agree<E::Context, F::Context>: Holds,
    Agree<Share<E::Context, F::Context>, Outside<C, X>>: Holds,
{
    Phrase(For(from.term(), to.term(), body.term(), PhantomData), PhantomData)
}

/// `loop { C }`, which repeats `C` until that runs the command `exit`
///
/// ```text
/// Γ, exit: comm ⊢ C : comm    exit not clashing
/// ─────────────────────────────────────────────
///            Γ ⊢ loop { C } : comm
/// ```
#[inline]
pub fn repeat<X, C>(_exit: X, body: C) -> Conclusion<C, Outside<C, X>, Comm, Loop<X::Name, C::Term>, (C::Proof,)>
where
    X: Identifier<Role = Ordinary, Type = Comm, Dialect = C::Dialect>,
    C: Typed,
    Imperative<C::Dialect>: Holds,
    Converts<C::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
{
    Phrase(Loop(body.term(), PhantomData), PhantomData)
}

/// `try e: τ { C } catch x { D }`
///
/// ```text
/// Γ, e: exception τ ⊢ C : comm    Δ, x: τ ⊢ D : comm    e not clashing
/// ────────────────────────────────────────────────────────────────────
///             Γ, Δ ⊢ try e: τ { C } catch x { D } : comm
/// ```
#[inline]
pub fn try_catch<X, C, Y, D>(
    _e: X,
    body: C,
    _x: Y,
    handler: D,
) -> Conclusion<
    C,
    Share<Outside<C, X>, Outside<D, Y>>,
    Comm,
    Try<X::Name, Y::Name, Y::Type, C::Term, D::Term>,
    (C::Proof, D::Proof),
>
where
    X: Identifier<Role = Ordinary, Type = Exception<Y::Type>, Dialect = C::Dialect>,
    Y: Identifier<Role = Ordinary, Dialect = C::Dialect>,
    C: Typed,
    D: Typed<Dialect = C::Dialect>,
    Written<X::Type, C::Dialect>: Holds,
    Converts<C::Type, Comm>: Holds,
    Converts<D::Type, Comm>: Holds,
    Binds<C::Context, X>: Holds,
    Binds<D::Context, Y>: Holds,
    Agree<Outside<C, X>, Outside<D, Y>>: Holds,
{
    Phrase(Try(body.term(), handler.term(), PhantomData), PhantomData)
}

/// `raise P(E)`
///
/// ```text
/// Γ ⊢ P : exception τ    Δ ⊢ E : τ
/// ────────────────────────────────
///     Γ, Δ ⊢ raise P(E) : comm
/// ```
#[inline]
pub fn raise<P, E>(
    exception: P,
    payload: E,
) -> Conclusion<
    P,
    Share<P::Context, Value<E>>,
    Comm,
    Raise<InnerOf<P::Type, kind::Exception>, P::Term, E::Term>,
    (P::Proof, E::Proof),
>
where
    P: Typed,
    E: Typed<Dialect = P::Dialect>,
    Raisable<P::Type>: Holds,
    Converts<E::Type, InnerOf<P::Type, kind::Exception>>: Holds,
    Agree<P::Context, E::Context>: Holds,
{
    Phrase(Raise(exception.term(), payload.term(), PhantomData), PhantomData)
}
