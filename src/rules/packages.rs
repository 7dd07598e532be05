//! Packages: modules as phrases, which may be chosen, passed and `boxed`.

use super::generics::{Admissible, Fresh, WouldCapture, WrittenVariable};
use super::vocabulary::*;
use crate::context::assumption::Definition;
use crate::context::list::Plain;
use crate::context::premises::{Precedes, Together};
use crate::label::ShownLabel;
use crate::logic::{And, If};
use crate::phrase::{Ident, mention};
use crate::terms::{Packaging, Unpackaging};
use crate::types::conversion::Fit;
use crate::types::generic::Admits;
use crate::types::kind::Is;
use crate::types::quantified::{BodyOf, BoundOf, Instance};
use crate::types::substitution::{Omits, Passes, SameBound, Spares};

/// A module where a package is expected. `T` is the [`Exists`], and `W` is what it hides.
///
/// ```text
/// Γ ⊢ P : θ[τ / A]    τ within B
/// ──────────────────────────────
///  Γ ⊢ package P : some<A: B> θ
/// ```
#[rule]
pub fn package<T: Type, W: Type>(
    hiding: PhantomData<(T, W)>,
    contents: Premise<G, A>,
) -> Conclusion<As<D, G, Instance<T, W>>, T>
where
    Hides<T, W, A, D>: Holds,
{
    Packaging::<W>(contents)
}

/// The name of `m` for the contents of a package, to be bound by [`open_package`].
pub fn contents_named<V: Type, X: Identifier, G: Context, A: Type, P, U>(
    _variable: PhantomData<V>,
    _m: X,
    _package: &Phrase<X::Dialect, G, A, P, U>,
) -> Ident<X::Dialect, X::Name, Packed<A, V>, Definition<G>> {
    mention::<_, _, _, Definition<G>>()
}

/// `module m = P; Q`, where `V` is the [`TypeVar`] `m.A`, and `m` comes from [`contents_named`]
///
/// ```text
/// Γ ⊢ P : some<A: B> θ    Δ ⊢ Q : C, where each m : θ[V / A] brought Γ
/// V not in P's type, in C or in the types of Γ, Δ    C allowed by rule 8
/// ────────────────────────────────────────────────────────────────────── rule 7
///                      Γ, Δ ⊢ module m = P; Q : C
/// ```
#[rule]
pub fn open_package<V: Type>(
    variable: PhantomData<V>,
    m: Binder<X, Packed<A, V>, Definition<G>>,
    package: Premise<G, A>,
    body: Premise<H, B>,
) -> Conclusion<Share<G, Outside<H, X>>, Allowed<B>>
where
    Openable<A, V, D>: Holds,
    Confined<B, V>: Holds,
    Fresh<Share<G, Outside<H, X>>, V::Label>: Holds,
    Precedes<Plain<G>, X::Name>: Holds,
    Binds<H, X>: Holds,
{
    Unpackaging::<X::Name, V>(package, body)
}

functions! {
    Packages for T: Type;

    /// The type of what a package holds, with `V` for its abstract type.
    Packed<T, V: Type>: Type = Provided<Is<T, kind::Exists>, Instance<T, V>>;
    /// The premise that a package may hide `W` in a phrase of type `A`.
    Hides<T, W: Type, A: Type, D: Dialect> = If<
        And<Is<T, kind::Exists>, T::Within<D>>,
        If<
            And<<Admits<BoundOf<T>, W> as Fit>::IsPossible, W::Within<D>>,
            Together<Admissible<T, W, D>, Converts<A, Instance<T, W>>>,
            Meets<A, False, Admissible<T, W, D>>,
        >,
        If<Is<T, kind::Exists>, Written<T, D>, NotPackage<T::Shown>>,
    >;
    /// The premise that `V` is new to the package, and has the bound of what that hides.
    Openable<T, V: Type, D: Dialect> = Meets<
        T,
        False,
        If<
            Is<T, kind::Exists>,
            If<
                And<Is<V, kind::TypeVar>, V::Within<D>>,
                If<
                    And<Passes<T, Omits<V::Label>>, Passes<BodyOf<T>, Spares<V>>>,
                    <SameBound<V::Inner, BoundOf<T>> as Fit>::Verdict<Shown<V::Inner>, Shown<BoundOf<T>>>,
                    WouldCapture<V::Shown>,
                >,
                WrittenVariable<V, D>,
            >,
            NotPackage<T::Shown>,
        >,
    >;
    /// The premise that a phrase may be the scope of the abstract type `V`.
    Confined<T, V: Type> =
        If<Passes<T, Omits<V::Label>>, Conditional<T>, Escapes<ShownLabel<V::Label>>>;
}

refutations! {
    NotPackage<T>: "mismatched types: expected a package, found `{T}`", "has no abstract type to open";
    Escapes<L>: "the abstract type `{L}` is in the type of its module's scope",
        "means nothing outside this block; give a result of another type";
}
