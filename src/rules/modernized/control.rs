//! Classes, fluids, exceptions and continuations.

use super::premises::{Any, IsA, Run, Runs};
use crate::dialect::Ma;
use crate::rules::records::Optional;
use crate::rules::vocabulary::*;
use crate::terms::{
    Classification, Declassification, Generation, Handling, Letcc, Lookup, Put, Raising, Throw,
};

type ClassOf<T> = InnerOf<T, kind::Class>;
type FluidOf<T> = InnerOf<T, kind::Fluid>;

/// `class::<τ>()`: a class that differs from every other
///
/// ```text
///         τ mobile
/// ─────────────────────────
/// ⊢ class::<τ>() : class τ
/// ```
#[rule(Ma)]
pub fn class<T: Type>(of: PhantomData<T>) -> Conclusion<Empty, Class<T>>
where
    WrittenData<T, Ma>: Holds,
{
    Generation::<Class<T>>()
}

/// `mk(E, F)`
///
/// ```text
/// Γ ⊢ E : class τ    Δ ⊢ F : τ
/// ────────────────────────────
///   Γ, Δ ⊢ mk(E, F) : clsfd
/// ```
#[rule(Ma)]
pub fn mk(class: Premise<G, A>, value: Premise<H, B>) -> Conclusion<Share<G, H>, Classified>
where
    IsA<A, kind::Class, algol::class<Any>>: Holds,
    Converts<B, ClassOf<A>>: Holds,
{
    Classification::<ClassOf<A>>(class, value)
}

/// `isin(E, F)`: `'some` if `F` was made with the class `E`
///
/// ```text
///    Γ ⊢ E : class τ    Δ ⊢ F : clsfd
/// ─────────────────────────────────────────
/// Γ, Δ ⊢ isin(E, F) : union {none, some: τ}
/// ```
#[rule(Ma)]
pub fn isin(
    class: Premise<G, A>,
    value: Premise<H, B>,
) -> Conclusion<Share<G, H>, Provided<kind::Is<A, kind::Class>, Optional<ClassOf<A>>>>
where
    IsA<A, kind::Class, algol::class<Any>>: Holds,
    Converts<B, Classified>: Holds,
{
    Declassification::<ClassOf<A>>(class, value)
}

/// `fluid::<τ>()`: a fluid that has no binding yet
///
/// ```text
///         τ mobile
/// ─────────────────────────
/// ⊢ fluid::<τ>() : fluid τ
/// ```
#[rule(Ma)]
pub fn fluid<T: Type>(of: PhantomData<T>) -> Conclusion<Empty, Fluid<T>>
where
    WrittenData<T, Ma>: Holds,
{
    Generation::<Fluid<T>>()
}

/// `put(E, F, P)`: `P`, with the fluid `E` bound to `F` for as long as it runs
///
/// ```text
/// Γ ⊢ E : fluid τ    Δ ⊢ F : τ    Θ ⊢ P : A
/// ─────────────────────────────────────────
///        Γ, Δ, Θ ⊢ put(E, F, P) : A
/// ```
#[rule(Ma)]
pub fn put(
    fluid: Premise<G, A>,
    value: Premise<H, B>,
    body: Premise<K, C>,
) -> Conclusion<Share<G, Share<H, K>>, Run<C>>
where
    IsA<A, kind::Fluid, algol::fluid<Any>>: Holds,
    Converts<B, FluidOf<A>>: Holds,
    Runs<C>: Holds,
{
    Put::<FluidOf<A>, Run<C>>(fluid, value, body)
}

/// `get(E)`: the latest binding of the fluid
///
/// ```text
/// Γ ⊢ E : fluid τ
/// ───────────────
/// Γ ⊢ get(E) : τ
/// ```
#[rule(Ma)]
pub fn lookup<S: Site>(fluid: Premise<G, A>, site: S) -> Conclusion<G, FluidOf<A>>
where
    IsA<A, kind::Fluid, algol::fluid<Any>>: Holds,
{
    Lookup::<FluidOf<A>>(fluid, site)
}

/// `raise::<A>(E)`, which gives nothing and so may have any type
///
/// ```text
///     Γ ⊢ E : clsfd
/// ──────────────────────
/// Γ ⊢ raise::<A>(E) : A
/// ```
#[rule(Ma)]
pub fn raise<T: Type, S: Site>(
    of: PhantomData<T>,
    value: Premise<G, A>,
    site: S,
) -> Conclusion<G, T>
where
    Runs<T>: Holds,
    Converts<A, Classified>: Holds,
{
    Raising::<T>(value, site)
}

/// `try { P } catch x { Q }`
///
/// ```text
/// Γ ⊢ P : A    Δ, x: clsfd ⊢ Q : A
/// ──────────────────────────────────
/// Γ, Δ ⊢ try { P } catch x { Q } : A
/// ```
#[rule(Ma)]
pub fn try_catch(
    body: Premise<G, A>,
    x: Binder<X, Classified>,
    handler: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, Run<Branching<A, B>>>
where
    Joins<B, A>: Holds,
    Runs<Branching<A, B>>: Holds,
    Binds<H, X>: Holds,
{
    Handling::<X::Name, Run<Branching<A, B>>>(body, handler)
}

/// `letcc k: τ { P }`
///
/// ```text
/// Γ, k: cont τ ⊢ P : A    A is τ, or a command that returns τ
/// ───────────────────────────────────────────────────────────
///                 Γ ⊢ letcc k: τ { P } : A
/// ```
#[rule(Ma)]
pub fn letcc(
    k: Binder<X, _>,
    body: Premise<G, A>,
) -> Conclusion<Outside<G, X>, Like<A, Thrown<X::Type>>>
where
    IsA<X::Type, kind::Cont, algol::cont<Any>>: Holds,
    WrittenData<Thrown<X::Type>, Ma>: Holds,
    Converts<A, Like<A, Thrown<X::Type>>>: Holds,
    Binds<G, X>: Holds,
{
    Letcc::<X::Name, Thrown<X::Type>>(body)
}

type Thrown<T> = InnerOf<T, kind::Cont>;
/// `T`, or a command that returns it if `Body` is a command.
type Like<Body, T> = IfType<kind::Is<Body, kind::Returns>, Returns<T>, T>;

/// `throw::<A>(E, F)`, which gives nothing and so may have any type
///
/// ```text
/// Γ ⊢ E : cont τ    Δ ⊢ F : τ
/// ───────────────────────────
/// Γ, Δ ⊢ throw::<A>(E, F) : A
/// ```
#[rule(Ma)]
pub fn throw<T: Type>(
    of: PhantomData<T>,
    continuation: Premise<G, A>,
    value: Premise<H, B>,
) -> Conclusion<Share<G, H>, T>
where
    Runs<T>: Holds,
    IsA<A, kind::Cont, algol::cont<Any>>: Holds,
    Converts<B, Thrown<A>>: Holds,
{
    Throw::<T>(continuation, value)
}
