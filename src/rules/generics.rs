//! Polymorphism and abstract types.

use super::vocabulary::*;
use crate::context::assumption::Assumption;
use crate::context::list::{Filter, List};
use crate::logic::{And, If, Not};
use crate::terms::{Generalization, Instantiation, Sealing};
use crate::types::generic::{Instance, VariableOf};
use crate::types::kind::{Is, IsData};
use crate::verdict::{Fine, Require};

/// `proc f<A: B>(…)`, where `V` is the [`TypeVar`] `A`
///
/// ```text
/// Γ ⊢ P : θ    A not in the types of Γ
/// ────────────────────────────────────
///       Γ ⊢ <A: B> P : <A: B> θ
/// ```
#[inline]
pub fn generalize<V, P>(phrase: P) -> Conclusion<P, P::Context, Forall<V, P::Type>, Generalization<V, P::Term>, (P::Proof,)>
where
    V: Type,
    P: Typed,
    WrittenAs<V, kind::TypeVar, P::Dialect>: Holds,
    Fresh<P::Context, V::Label>: Holds,
{
    Phrase(Generalization(phrase.term(), PhantomData), PhantomData)
}

/// The conclusion of instantiating `P` at `T`.
pub type Instantiated<P, T> = Conclusion<
    P,
    <P as Typed>::Context,
    Provided<And<Is<<P as Typed>::Type, kind::Forall>, IsData<T>>, Instance<<P as Typed>::Type, T>>,
    Instantiation<T, <P as Typed>::Term>,
    (<P as Typed>::Proof,),
>;

/// `P::<τ>`
///
/// ```text
/// Γ ⊢ P : <A: B> θ    τ <: B
/// ──────────────────────────
///   Γ ⊢ P::<τ> : θ[τ / A]
/// ```
#[inline]
pub fn instantiate<T, P>(phrase: P) -> Instantiated<P, T>
where
    T: Type,
    P: Typed,
    Instantiable<P::Type, T, P::Dialect>: Holds,
{
    Phrase(Instantiation(phrase.term(), PhantomData), PhantomData)
}

/// The type that the arguments `A` give to the variable of the polymorphic type `T`.
pub type Inferred<T, A> =
    <<Inner<T> as Structure>::Second as Structure>::Infer<<T as Structure>::Label, <A as Arguments>::Shape>;

/// [`instantiate`] at the first type that the arguments of a call supply for the variable.
///
/// The arguments are borrowed as nested pairs, `(&first, (&second, ()))`, and still have to be applied.
#[inline]
pub fn infer<P, A>(phrase: P, _arguments: A) -> Instantiated<P, Inferred<P::Type, A>>
where
    P: Typed,
    A: Arguments,
    Instantiable<P::Type, Inferred<P::Type, A>, P::Dialect>: Holds,
{
    Phrase(Instantiation(phrase.term(), PhantomData), PhantomData)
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

/// `module m: I { … }`: hides one representation behind the [`Abstract`] type `A`,
/// wherever the interface has the type variable `L`
///
/// ```text
/// Γ ⊢ P : I[τ / L]    A is stored as τ
/// ────────────────────────────────────
///       Γ ⊢ seal P : I[A / L]
/// ```
#[inline]
pub fn seal<L, A, Interface, P>(
    module: P,
) -> Conclusion<P, P::Context, Filled<Interface, L, A>, Sealing<A, P::Term>, (P::Proof,)>
where
    L: Label,
    A: Type,
    Interface: Type,
    P: Typed,
    If<IsWithin<Interface, P::Dialect>, WrittenAs<A, kind::Abstract, P::Dialect>, Written<Interface, P::Dialect>>: Holds,
    Converts<P::Type, Filled<Interface, L, <Inner<A> as Structure>::Second>>: Holds,
{
    Phrase(Sealing(module.term(), PhantomData), PhantomData)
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
                If<Is<Inner<VariableOf<T>>, kind::Absent>, Fine, Converts<Argument, Inner<VariableOf<T>>>>,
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
