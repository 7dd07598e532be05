//! Polymorphism and abstract types.

use super::vocabulary::*;
use crate::context::assumption::Assumption;
use crate::context::list::{Filter, List};
use crate::label::ShownLabel;
use crate::logic::{And, If, Not, Same};
use crate::terms::{Generalization, Instantiation, Sealing};
use crate::types::abstraction::{RepresentationOf, Seal};
use crate::types::conversion::Fit;
use crate::types::generic::{Admits, IsKindOf, IsRange};
use crate::types::kind::Is;
use crate::types::quantified::{BodyOf, BoundOf, Instance};
use crate::types::substitution::{BoundedAs, Erasable, Mapped, Omits, Passes, Replace, Spares};
use crate::verdict::Require;

/// `proc f<A: B>(…)`, where `T` is the [`TypeVar`] `A`
///
/// ```text
/// Γ ⊢ P : θ    A not in the types of Γ    A has the bound B in θ
/// ──────────────────────────────────────────────────────────────
///                    Γ ⊢ <A: B> P : for<A: B> θ
/// ```
#[rule]
pub fn generalize<T: Type>(
    variable: PhantomData<T>,
    phrase: Premise<G, A>,
) -> Conclusion<G, Forall<T, A>>
where
    HasTypeVariables<D>: Holds,
    WrittenVariable<T, D>: Holds,
    Fresh<G, T::Label>: Holds,
    BoundedAlike<A, T>: Holds,
{
    Generalization::<T>(phrase)
}

/// The polymorphic type `A` at the type `T`.
pub type Instantiated<A, T> =
    Provided<And<Is<A, kind::Forall>, IsKindOf<BoundOf<A>, T>>, Instance<A, T>>;

/// `P::<τ>`
///
/// ```text
/// Γ ⊢ P : for<A: B> θ    τ within B
/// ─────────────────────────────────
///       Γ ⊢ P::<τ> : θ[τ / A]
/// ```
#[rule]
pub fn instantiate<T: Type>(
    argument: PhantomData<T>,
    phrase: Premise<G, A>,
) -> Conclusion<G, Instantiated<A, T>>
where
    Instantiable<A, T, D>: Holds,
{
    Instantiation::<T>(phrase)
}

/// The type that the arguments `A` give to the variable of the polymorphic type `T`.
pub type Inferred<T, A> =
    <BodyOf<T> as Structure>::Infer<<T as Structure>::Label, <A as Arguments>::Shape>;

/// [`instantiate`] at the first type that the arguments of a call supply for the variable.
///
/// The arguments are borrowed as nested pairs, `(&first, (&second, ()))`, and still have to be applied.
#[rule]
pub fn infer<Args: Arguments>(
    phrase: Premise<G, A>,
    arguments: Args,
) -> Conclusion<G, Instantiated<Facing<A, Args>, Inferred<A, Args>>>
where
    Instantiable<Facing<A, Args>, Inferred<A, Args>, D>: Holds,
{
    Instantiation::<Inferred<A, Args>>(phrase)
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
pub type Filled<Interface, L, T> = Mapped<Interface, Replace<L, T>>;

/// `module m: I { … }`: hides one representation behind `T`, an [`Abstract`] or [`Private`] type,
/// wherever the interface has the type variable `L`
///
/// ```text
/// Γ ⊢ P : I[τ / L]    T is stored as τ
/// ────────────────────────────────────
///       Γ ⊢ seal P : I[T / L]
/// ```
#[rule]
pub fn seal<L: Label, T: Seal, Interface: Type>(
    interface: PhantomData<(L, T, Interface)>,
    module: Premise<G, A>,
) -> Conclusion<G, Filled<Interface, L, T::Type>>
where
    Sealable<T, Interface, D>: Holds,
    Converts<A, Filled<Interface, L, RepresentationOf<T::Type>>>: Holds,
{
    Sealing::<T::Type>(module)
}

/// The premise that `T` may hide a part of `Interface`.
pub type Sealable<T, Interface, D> = If<
    <T as Seal>::IsAllowed,
    If<
        IsWithin<Interface, D>,
        If<
            Passes<Interface, Spares<<T as Seal>::Type>>,
            Written<<T as Seal>::Type, D>,
            WouldCapture<Shown<<T as Seal>::Type>>,
        >,
        Written<Interface, D>,
    >,
    NotSealable<Shown<<T as Seal>::Type>>,
>;

/// The premise that `T` is a type variable that may be written.
pub type WrittenVariable<T, D> = If<Is<T, kind::TypeVar>, Written<T, D>, NotTypeVariable<Shown<T>>>;

/// The premise that the type variable `V` has its own bound throughout `T`.
pub type BoundedAlike<T, V> = If<
    Passes<T, BoundedAs<V>>,
    <<T as Structure>::Test<BoundedAs<V>> as Fit>::Verdict<Shown<V>, Shown<V>>,
    TwoBounds<ShownLabel<<V as Structure>::Label>>,
>;

/// The premise that the polymorphic type `T` has an instance at `Argument`.
pub type Instantiable<T, Argument, D> = Meets<
    T,
    False,
    If<
        Not<Is<T, kind::Forall>>,
        NotPolymorphic<Shown<T>>,
        If<
            kind::IsEither<Argument, kind::Absent, kind::Unknown>,
            NotInferred<ShownLabel<<T as Structure>::Label>>,
            Admissible<T, Argument, D>,
        >,
    >,
>;

functions! {
    Binders for T: Type;

    /// The type, or unknown if an argument has already earned an error.
    Facing<T, Args: Arguments>: Type = Provided<<Args::Shape as Structure>::IsKnown, T>;
    /// The premise that `X` may stand for the variable that `T` binds.
    Admissible<T, X: Type, D: Dialect> = If<
        IsKindOf<BoundOf<T>, X>,
        If<
            And<X::Within<D>, Passes<X, Erasable>>,
            If<
                Passes<BodyOf<T>, Spares<X>>,
                <Admits<BoundOf<T>, X> as Fit>::Verdict<X::Shown, Shown<BoundOf<T>>>,
                WouldCapture<X::Shown>,
            >,
            If<X::Within<D>, Crosses<X>, Written<X, D>>,
        >,
        If<
            Same<X::Arity, <BoundOf<T> as Structure>::Arity>,
            If<IsRange<BoundOf<T>>, NotPassiveArgument<X::Shown>, NotDataArgument<X::Shown>>,
            WrongArity<X::Shown>,
        >,
    >;
}

pub struct Mentioning<L>(PhantomData<L>);

impl<L: Label> Filter for Mentioning<L> {
    type Keeps<A: Assumption> = Not<Passes<A::Type, Omits<L>>>;
}

/// The premise that no type in `G` has the type variable `L`.
pub type Fresh<G, L> =
    Require<<<G as List>::Keep<Mentioning<L>> as List>::IsEmpty, NotFresh<ShownLabel<L>>>;

refutations! {
    NotTypeVariable<T>: "mismatched types: expected a type variable, found `{T}`",
        "`generalize` takes a `TypeVar`";
    NotSealable<T>: "mismatched types: `{T}` is not an abstract type that can be sealed here",
        "only a module can make values of its abstract type; `seal` takes an `Abstract` or a `Private` of your own";
    TwoBounds<L>: "the type variable `{L}` has two bounds", "bounded differently here and where it is used";
    WouldCapture<T>: "a type variable in the type argument `{T}` would be captured",
        "has a variable with the label of one that is still to be given; use distinct labels";
    NotPolymorphic<T>: "mismatched types: expected a polymorphic procedure, found `{T}`",
        "takes no more type arguments";
    NotInferred<L>: "cannot infer the type argument `{L}`", "needs a type; write it out, as in `f::<int>(…)`";
    NotPassiveArgument<T>: "mismatched types: this type argument must be passive, but it is `{T}`",
        "may write; `<A: phrase>` ranges over every phrase type";
    WrongArity<T>: "mismatched types: the type argument `{T}` takes another number of types than its parameter",
        "of the wrong kind; a parameter `F<_>` takes the name of a type with one parameter";
    NotDataArgument<T>: "mismatched types: a type argument must be data, but this is `{T}`",
        "not a data type; `<A: passive>` and `<A: phrase>` range over more";
    NotFresh<L>: "the type variable `{L}` is in the type of a free identifier",
        "cannot be generalised";
}
