//! The rules that only Modernized Algol has.
//!
//! A command that returns a `τ`, Harper's `m ~ τ`, is a phrase of type [`Returns<τ>`].
//! Functions, operators, `if`, `val`, unions and recursion use the common rules:
//! [`val_lambda`](super::val_lambda), [`apply`](super::apply) and so on.
//! A type is mobile if it is data, and so cannot mention an assignable.

use super::vocabulary::*;
use crate::dialect::Ma;
use crate::terms::{
    Activation, Bind, Conditional as If, Declaration, Encapsulation, Get, Mention, ParBind,
    Reference, Return, SameReference, Set, StrictPair, Then, While,
};
use premises::{Command, IsA, Mobility, Operand};
pub(crate) use premises::{Mobile, Returned};

mod premises {
    use super::super::vocabulary::*;
    use crate::dialect::Ma;
    use crate::logic::If;
    use kind::{Is, IsData};

    /// The type, if it is mobile.
    pub type Mobile<T> = Provided<IsData<T>, T>;
    /// The type that a command returns.
    pub type Returned<T> = InnerOf<T, kind::Returns>;
    pub type Operand<T> = ValueOf<T, Ma>;

    /// The premise that an expression's type is mobile.
    pub type Mobility<T> =
        Meets<T, IsData<T>, If<IsWithin<T, Ma>, Immobile<Shown<T>>, NotExpression<Shown<T>>>>;
    /// The premise that a phrase is a command.
    pub type Command<T> = Meets<T, Is<T, kind::Returns>, NotCommand<Shown<T>>>;
    /// The premise that a phrase has a type of that kind, which looks like `Wanted`.
    pub type IsA<T, Kind, Wanted> = Meets<T, Is<T, Kind>, conversion::Mismatch<Shown<T>, Wanted>>;

    refutations! {
        Immobile<T>: "the type `{T}` is not mobile, so its value cannot be returned or stored",
            "could mention an assignable, and outlive it; data, and pairs and unions of data, are mobile; name any other value with `val`, or pass it as an argument";
        NotCommand<T>: "mismatched types: expected a command, found `{T}`", "is an expression; `ret E` returns a value, `do E` runs a `cmd`, and `call f(…)` runs a procedure";
    }
}

type Any = algol::etc;

/// `(E, F)`
///
/// ```text
/// Γ ⊢ E : A    Δ ⊢ F : B
/// ──────────────────────
/// Γ, Δ ⊢ (E, F) : (A, B)
/// ```
#[rule]
pub fn pair<G, A, P, U, H, B, Q, V>(
    first: Phrase<Ma, G, A, P, U>,
    second: Phrase<Ma, H, B, Q, V>,
) -> Conclusion<
    Ma,
    Share<G, H>,
    Product<Operand<A>, Operand<B>>,
    StrictPair<A, B, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    HasValue<A, Ma>: Holds,
    HasValue<B, Ma>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: StrictPair(first.term, second.term, PhantomData) }
}

/// `cmd { M }`
///
/// ```text
///       Γ ⊢ M ~ τ
/// ─────────────────────
/// Γ ⊢ cmd { M } : cmd τ
/// ```
#[rule]
pub fn cmd<G, A, P, U>(
    command: Phrase<Ma, G, A, P, U>,
) -> Conclusion<Ma, G, CmdOf<A>, Encapsulation<P>, (Step<G, A, U>,)>
where
    G: Context,
    A: Type,
    Command<A>: Holds,
{
    Phrase { judgement: PhantomData, term: Encapsulation(command.term, PhantomData) }
}

/// `cmd τ` for a command that returns `τ`, unless that has earned an error.
type CmdOf<T> = IfType<kind::Is<Returned<T>, kind::Unknown>, Unknown, Cmd<Returned<T>>>;

/// `do E`
///
/// ```text
/// Γ ⊢ E : cmd τ
/// ─────────────
/// Γ ⊢ do E ~ τ
/// ```
#[rule]
pub fn activate<G, A, P, U>(
    value: Phrase<Ma, G, A, P, U>,
) -> Conclusion<Ma, G, Returns<InnerOf<A, kind::Cmd>>, Activation<P>, (Step<G, A, U>,)>
where
    G: Context,
    A: Type,
    IsA<A, kind::Cmd, algol::cmd<Any>>: Holds,
{
    Phrase { judgement: PhantomData, term: Activation(value.term, PhantomData) }
}

/// `ret E`
///
/// ```text
/// Γ ⊢ E : τ    τ mobile
/// ─────────────────────
///     Γ ⊢ ret E ~ τ
/// ```
#[rule]
pub fn ret<G, A, P, U>(
    value: Phrase<Ma, G, A, P, U>,
) -> Conclusion<Ma, G, Returns<Mobile<A>>, Return<P>, (Step<G, A, U>,)>
where
    G: Context,
    A: Type,
    Mobility<A>: Holds,
{
    Phrase { judgement: PhantomData, term: Return(value.term, PhantomData) }
}

/// `x <- M; N`
///
/// ```text
/// Γ ⊢ M ~ σ    Δ, x: σ ⊢ N ~ τ
/// ────────────────────────────
///     Γ, Δ ⊢ x <- M; N ~ τ
/// ```
#[rule]
pub fn bind<X, G, A, P, U, H, B, Q, V>(
    _x: X,
    first: Phrase<Ma, G, A, P, U>,
    rest: Phrase<Ma, H, B, Q, V>,
) -> Conclusion<
    Ma,
    Share<G, Outside<H, X>>,
    Returns<Returned<B>>,
    Bind<X::Name, X::Type, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    X: Identifier<Role = Ordinary, Type = Returned<A>, Dialect = Ma>,
    Command<A>: Holds,
    Command<B>: Holds,
    Binds<H, X>: Holds,
    Agree<G, Outside<H, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: Bind(first.term, rest.term, PhantomData) }
}

/// `dcl a := E; M`
///
/// ```text
/// Γ ⊢ E : σ    σ mobile    Δ, a ~ σ ⊢ M ~ τ
/// ─────────────────────────────────────────
///        Γ, Δ ⊢ dcl a := E; M ~ τ
/// ```
#[rule]
pub fn dcl<X, G, A, P, U, H, B, Q, V>(
    _a: X,
    value: Phrase<Ma, G, A, P, U>,
    body: Phrase<Ma, H, B, Q, V>,
) -> Conclusion<
    Ma,
    Share<G, Outside<H, X>>,
    Returns<Returned<B>>,
    Declaration<X::Name, Mobile<A>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    X: Identifier<Role = Ordinary, Type = Assignable<Mobile<A>>, Dialect = Ma>,
    Mobility<A>: Holds,
    Command<B>: Holds,
    Binds<H, X>: Holds,
    Agree<G, Outside<H, X>>: Holds,
{
    Phrase { judgement: PhantomData, term: Declaration(value.term, body.term, PhantomData) }
}

/// `&a`. With it, `@a` is `*&a` and `a := E` is `*&a := E`.
///
/// ```text
/// ──────────────────
/// a ~ τ ⊢ &a : ref τ
/// ```
#[rule]
pub fn reference<X>(
    _a: X,
) -> Conclusion<
    Ma,
    X::Context,
    RefTo<InnerOf<X::Type, kind::Assignable>>,
    Reference<Mention<X::Name>>,
    (Step<X::Context, X::Type, ()>,),
>
where
    X: Identifier<Dialect = Ma>,
    IsA<X::Type, kind::Assignable, algol::assignable<Any>>: Holds,
{
    Phrase { judgement: PhantomData, term: Reference(Mention(PhantomData), PhantomData) }
}

type RefTo<T> = IfType<kind::Is<T, kind::Unknown>, Unknown, Ref<T>>;

/// `*E`
///
/// ```text
/// Γ ⊢ E : ref τ
/// ─────────────
///  Γ ⊢ *E ~ τ
/// ```
#[rule]
pub fn get<G, A, P, U>(
    reference: Phrase<Ma, G, A, P, U>,
) -> Conclusion<Ma, G, Returns<InnerOf<A, kind::Ref>>, Get<P>, (Step<G, A, U>,)>
where
    G: Context,
    A: Type,
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
{
    Phrase { judgement: PhantomData, term: Get(reference.term, PhantomData) }
}

/// `*E := F`, which returns the new contents
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : τ
/// ──────────────────────────
///     Γ, Δ ⊢ *E := F ~ τ
/// ```
#[rule]
pub fn set<G, A, P, U, H, B, Q, V>(
    reference: Phrase<Ma, G, A, P, U>,
    value: Phrase<Ma, H, B, Q, V>,
) -> Conclusion<
    Ma,
    Share<G, H>,
    Returns<InnerOf<A, kind::Ref>>,
    Set<InnerOf<A, kind::Ref>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
    Converts<B, InnerOf<A, kind::Ref>>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: Set(reference.term, value.term, PhantomData) }
}

/// `same(E, F)`: whether two references are to one assignable
///
/// ```text
/// Γ ⊢ E : ref τ    Δ ⊢ F : ref τ
/// ──────────────────────────────
///    Γ, Δ ⊢ same(E, F) : bool
/// ```
#[rule]
pub fn same<G, A, P, U, H, B, Q, V>(
    left: Phrase<Ma, G, A, P, U>,
    right: Phrase<Ma, H, B, Q, V>,
) -> Phrase<Ma, Operands<G, H, Ma>, Bool, SameReference<P, Q>, (Step<G, A, U>, Step<H, B, V>)>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    IsA<A, kind::Ref, algol::reference<Any>>: Holds,
    Converts<B, Provided<kind::Is<A, kind::Ref>, A>>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: SameReference(left.term, right.term, PhantomData) }
}

/// `if M { N } else { O }`, where the test is a command
///
/// ```text
/// Γ ⊢ M ~ bool    Δ ⊢ N ~ τ    Θ ⊢ O ~ τ
/// ──────────────────────────────────────
///  Γ, Δ, Θ ⊢ if M { N } else { O } ~ τ
/// ```
#[rule]
pub fn if_command<G, A, P, U, H, B, Q, V, K, C, R, W>(
    test: Phrase<Ma, G, A, P, U>,
    then: Phrase<Ma, H, B, Q, V>,
    otherwise: Phrase<Ma, K, C, R, W>,
) -> Conclusion<
    Ma,
    Share<G, Share<H, K>>,
    Returns<Branching<Returned<B>, Returned<C>>>,
    If<P, Q, R>,
    (Step<G, A, U>, Step<H, B, V>, Step<K, C, W>),
>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    K: Context,
    C: Type,
    Converts<A, Returns<Bool>>: Holds,
    Command<B>: Holds,
    Command<C>: Holds,
    Joins<Returned<C>, Returned<B>>: Holds,
    Agree<H, K>: Holds,
    Agree<G, Share<H, K>>: Holds,
{
    Phrase { judgement: PhantomData, term: If(test.term, then.term, otherwise.term, PhantomData) }
}

/// `while M { N }`
///
/// ```text
/// Γ ⊢ M ~ bool    Δ ⊢ N ~ ()
/// ──────────────────────────
/// Γ, Δ ⊢ while M { N } ~ ()
/// ```
#[rule]
pub fn while_command<G, A, P, U, H, B, Q, V>(
    test: Phrase<Ma, G, A, P, U>,
    body: Phrase<Ma, H, B, Q, V>,
) -> Conclusion<Ma, Share<G, H>, Returns<Unit>, While<P, Q>, (Step<G, A, U>, Step<H, B, V>)>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Converts<A, Returns<Bool>>: Holds,
    Converts<B, Returns<Unit>>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: While(test.term, body.term, PhantomData) }
}

/// `M; N`, which drops the result of `M`
///
/// ```text
/// Γ ⊢ M ~ σ    Δ ⊢ N ~ τ
/// ──────────────────────
///    Γ, Δ ⊢ M; N ~ τ
/// ```
#[rule]
pub fn then<G, A, P, U, H, B, Q, V>(
    first: Phrase<Ma, G, A, P, U>,
    rest: Phrase<Ma, H, B, Q, V>,
) -> Conclusion<
    Ma,
    Share<G, H>,
    Returns<Returned<B>>,
    Then<Returned<A>, P, Q>,
    (Step<G, A, U>, Step<H, B, V>),
>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Command<A>: Holds,
    Command<B>: Holds,
    Agree<G, H>: Holds,
{
    Phrase { judgement: PhantomData, term: Then(first.term, rest.term, PhantomData) }
}

/// `par x = E, y = F; P`, which evaluates `E` and `F` on two threads if their types are mobile
///
/// ```text
/// Γ ⊢ E : A    Δ ⊢ F : B    Θ, x: A, y: B ⊢ P : C
/// ───────────────────────────────────────────────
///       Γ, Δ, Θ ⊢ par x = E, y = F; P : C
/// ```
#[rule]
pub fn par<X, Y, G, A, P, U, H, B, Q, V, K, C, R, W>(
    _x: X,
    left: Phrase<Ma, G, A, P, U>,
    _y: Y,
    right: Phrase<Ma, H, B, Q, V>,
    body: Phrase<Ma, K, C, R, W>,
) -> Conclusion<
    Ma,
    Share<Share<G, H>, OutsideBoth<K, X, Y>>,
    Allowed<C>,
    ParBind<X::Name, Y::Name, X::Type, Y::Type, Names<G>, Names<H>, P, Q, R>,
    (Step<G, A, U>, Step<H, B, V>, Step<K, C, W>),
>
where
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    K: Context,
    C: Type,
    X: Identifier<Role = Ordinary, Type = Operand<A>, Dialect = Ma>,
    Y: Identifier<Role = Ordinary, Type = Operand<B>, Dialect = Ma>,
    HasValue<A, Ma>: Holds,
    HasValue<B, Ma>: Holds,
    Conditional<C>: Holds,
    Binds<K, Y>: Holds,
    Binds<Outside<K, Y>, X>: Holds,
    Agree<G, H>: Holds,
    Agree<Share<G, H>, OutsideBoth<K, X, Y>>: Holds,
{
    Phrase { judgement: PhantomData, term: ParBind(left.term, right.term, body.term, PhantomData) }
}
