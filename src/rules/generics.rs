//! Polymorphism and abstract types.

use super::vocabulary::*;
use crate::context::assumption::Assumption;
use crate::context::list::{Filter, List};
use crate::logic::{And, If, Not};
use crate::terms::{Generalization, Instantiation, Sealing};
use crate::types::generic::{Instance, VariableOf};
use crate::types::kind::{Is, IsData};
use crate::verdict::{Fine, Require};

/// `proc f<A: B>(…)`, where `T` is the [`TypeVar`] `A`
///
/// ```text
/// Γ ⊢ P : θ    A not in the types of Γ
/// ────────────────────────────────────
///       Γ ⊢ <A: B> P : <A: B> θ
/// ```
#[rule]
pub fn generalize<D, T, G, A, P, U>(
    _variable: PhantomData<T>,
    phrase: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Forall<T, A>, Generalization<T, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    T: Type,
    WrittenAs<T, kind::TypeVar, D>: Holds,
    Fresh<G, T::Label>: Holds,
{
    Phrase { judgement: PhantomData, term: Generalization(phrase.term, PhantomData) }
}

/// The polymorphic type `A` at the type `T`.
pub type Instantiated<A, T> = Provided<And<Is<A, kind::Forall>, IsData<T>>, Instance<A, T>>;

/// `P::<τ>`
///
/// ```text
/// Γ ⊢ P : <A: B> θ    τ <: B
/// ──────────────────────────
///   Γ ⊢ P::<τ> : θ[τ / A]
/// ```
#[rule]
pub fn instantiate<D, T, G, A, P, U>(
    _argument: PhantomData<T>,
    phrase: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Instantiated<A, T>, Instantiation<T, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    T: Type,
    Instantiable<A, T, D>: Holds,
{
    Phrase { judgement: PhantomData, term: Instantiation(phrase.term, PhantomData) }
}

/// The type that the arguments `A` give to the variable of the polymorphic type `T`.
pub type Inferred<T, A> = <<Inner<T> as Structure>::Second as Structure>::Infer<
    <T as Structure>::Label,
    <A as Arguments>::Shape,
>;

/// [`instantiate`] at the first type that the arguments of a call supply for the variable.
///
/// The arguments are borrowed as nested pairs, `(&first, (&second, ()))`, and still have to be applied.
#[rule]
pub fn infer<D, Args, G, A, P, U>(
    phrase: Phrase<D, G, A, P, U>,
    _arguments: Args,
) -> Conclusion<
    D,
    G,
    Instantiated<A, Inferred<A, Args>>,
    Instantiation<Inferred<A, Args>, P>,
    (Step<G, A, U>,),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    Args: Arguments,
    Instantiable<A, Inferred<A, Args>, D>: Holds,
{
    Phrase { judgement: PhantomData, term: Instantiation(phrase.term, PhantomData) }
}

pub trait Arguments {
    /// A procedure type with the arguments' types as its parameters.
    type Shape: Type;
}

impl Arguments for () {
    type Shape = Absent;
}

impl<P: Typed, Rest: Arguments> Arguments for (&P, Rest) {
    type Shape = Fun<P::Type, Rest::Shape>;
}

/// `Interface` with `T` for the type variable `L`.
pub type Filled<Interface, L, T> = <Interface as Structure>::Substitute<kind::TypeVar, L, T>;

/// `module m: I { … }`: hides one representation behind the [`Abstract`] type `T`,
/// wherever the interface has the type variable `L`
///
/// ```text
/// Γ ⊢ P : I[τ / L]    T is stored as τ
/// ────────────────────────────────────
///       Γ ⊢ seal P : I[T / L]
/// ```
#[rule]
pub fn seal<D, L, T, Interface, G, A, P, U>(
    _interface: PhantomData<(L, T, Interface)>,
    module: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Filled<Interface, L, T>, Sealing<T, P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    L: Label,
    T: Type,
    Interface: Type,
    If<IsWithin<Interface, D>, WrittenAs<T, kind::Abstract, D>, Written<Interface, D>>: Holds,
    Converts<A, Filled<Interface, L, <Inner<T> as Structure>::Second>>: Holds,
{
    Phrase { judgement: PhantomData, term: Sealing(module.term, PhantomData) }
}

/// The premise that `T` is of that kind, and may be written.
pub type WrittenAs<T, Kind, D> = If<Is<T, Kind>, Written<T, D>, WrongKind<Shown<T>>>;

/// The premise that the polymorphic type `T` has an instance at `Argument`.
pub type Instantiable<T, Argument, D> = Meets<
    T,
    False,
    If<
        Not<Is<T, kind::Forall>>,
        NotPolymorphic<Shown<T>>,
        If<
            kind::IsEither<Argument, kind::Absent, kind::Unknown>,
            NotInferred<<T as Structure>::Label>,
            If<
                And<IsData<Argument>, IsWithin<Argument, D>>,
                If<
                    Is<Inner<VariableOf<T>>, kind::Absent>,
                    Fine,
                    Converts<Argument, Inner<VariableOf<T>>>,
                >,
                NotDataArgument<Shown<Argument>>,
            >,
        >,
    >,
>;

pub struct Mentioning<L>(PhantomData<L>);

impl<L: Label> Filter for Mentioning<L> {
    type Keeps<A: Assumption> = Not<Is<<A::Type as Structure>::Infer<L, A::Type>, kind::Absent>>;
}

/// The premise that no type in `G` has the type variable `L`.
pub type Fresh<G, L> = Require<<<G as List>::Keep<Mentioning<L>> as List>::IsEmpty, NotFresh<L>>;

refutations! {
    WrongKind<T>: "mismatched types: `{T}` is not the kind of type that this rule takes",
        "`generalize` takes a `TypeVar`, and `seal` an `Abstract`";
    NotPolymorphic<T>: "mismatched types: expected a polymorphic procedure, found `{T}`",
        "takes no more type arguments";
    NotInferred<L>: "cannot infer the type argument `{L}`", "needs a type; write it out, as in `f::<int>(…)`";
    NotDataArgument<T>: "mismatched types: a type argument must be data, but this is `{T}`",
        "not a data type";
    NotFresh<L>: "the type variable `{L}` is in the type of a free identifier",
        "cannot be generalised";
}
