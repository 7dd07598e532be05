//! The premises that the rules place on contexts, each with its compile error.

use super::Name;
use super::assumption::{Assumption, Entry, Role};
use super::list::{Actives, Found, List, Take, Taken, UsageIn};
use super::ownership::Undivided;
use super::usage::{Clashes, Unused, Usage};
use crate::dialect::Dialect;
use crate::logic::{Below, If, Or};
use crate::types::Type;
use crate::verdict::{Fine, Holds, Require, Sealed};
use std::marker::PhantomData;

type NameOf<A> = <A as Assumption>::Name;
type FirstName<G> = NameOf<<G as List>::Head>;

/// Holds if entries `A` and `B` are one identifier, and `Rest` holds.
pub type Agreeing<A, B, Rest> = Alike<Declaration<A>, Declaration<B>, Rest>;

type Declaration<A> = (NameOf<A>, <A as Assumption>::Type, <A as Assumption>::Role);

pub struct Alike<A, B, Rest>(PhantomData<(A, B, Rest)>);

#[diagnostic::on_unimplemented(
    message = "`{X}` and `{Y}` have one number, but are not one identifier",
    label = "declare all the identifiers of a phrase in one `identifiers!`"
)]
pub trait SameName<X, Y> {}

#[diagnostic::on_unimplemented(
    message = "`{X}` has two types or two binders, so it is not one identifier",
    label = "used differently in two places"
)]
pub trait SameUse<Other, X> {}

#[diagnostic::do_not_recommend]
impl<Any, X> SameName<X, X> for Any {}

#[diagnostic::do_not_recommend]
impl<T, X> SameUse<T, X> for T {}

impl<Any, A, B, Rest> Sealed<Alike<A, B, Rest>> for Any {}

impl<Any, N, T, R, M, U, S, Rest> Holds<Alike<(N, T, R), (M, U, S), Rest>> for Any
where
    (): SameName<N, M>,
    T: SameUse<U, N>,
    R: SameUse<S, N>,
    Rest: Holds,
{
}

/// Holds if both verdicts hold.
pub struct Together<A, B>(PhantomData<(A, B)>);

impl<Any, A, B> Sealed<Together<A, B>> for Any {}
impl<Any, A: Holds, B: Holds> Holds<Together<A, B>> for Any {}

type ClashesOf<G, N> = <UsageIn<G, N> as Usage>::Clashes;

functions! {
    Premises for G: List;

    /// Rule 5: the premise that the name `N`, of type `T` and role `R`, can be bound.
    Bindable<G, N: Name, T: Type, R: Role> = If<
        <ClashesOf<G, N> as Clashes>::Any,
        If<<ClashesOf<G, N> as Clashes>::AnyReal, Interferes<N>, InterferesInSci<N>>,
        If<
            <Take<G, N> as Taken>::Captures,
            Captures<N>,
            If<<Take<G, N> as Taken>::IsFound, Agreeing<Found<G, N>, Entry<N, T, R, Unused>, Fine>, Fine>,
        >,
    >;
    /// The premise that a definition named `N` has a higher number than all that its context has.
    ///
    /// With [`Bindable`], this keeps a binder from capturing what a use of the name brings.
    Precedes<G, N: Name> =
        Require<Or<G::IsEmpty, Below<<G::Head as Assumption>::Number, N::Number>>, OutOfOrder<N, FirstName<G>>>;
    /// Rule 6: the premise that every identifier is passive.
    AllPassive<G, D: Dialect> = Require<<Actives<D, G> as List>::IsEmpty, NotPassive<FirstName<Actives<D, G>>>>;
    /// Rule 9: the premise that every identifier is passive, or is shared out between the rounds.
    AllDivided<G, D: Dialect, I: Name> =
        Require<<Undivided<G, D, I::Number> as List>::IsEmpty, NotDivided<FirstName<Undivided<G, D, I::Number>>>>;
    /// The premise that a phrase has no free identifier.
    Closed<G> = Require<G::IsEmpty, Free<FirstName<G>>>;
}

refutations! {
    Interferes<X>: "interference: `{X}` is used by two phrases that must be apart, and one may write it",
        "cannot be bound here; copy a variable with `val`, or `split` an array";
    InterferesInSci<X>: "interference: `{X}` is used by two phrases that must be apart",
        "cannot be bound here; the dialect `Scir` would allow this, since both only read it or are inside a passive phrase";
    NotPassive<X>: "passivity: `{X}` is used actively where every free identifier must be passive",
        "must be passive; `promote`, `do`, `par for` and a recursive procedure may write only their own identifiers";
    NotDivided<X>: "passivity: `{X}` may be written by one round of a parallel loop, and used by another",
        "must be passive, or else be only claimed, reduced, or indexed by the counter";
    Captures<X>: "`{X}` cannot be bound inside the scope of a definition declared after it",
        "might capture; declare identifiers in the order of their scopes, outermost first";
    OutOfOrder<X, Y>: "the definition `{X}` mentions `{Y}`, which is declared after it",
        "out of order; declare identifiers in the order of their scopes, outermost first";
    Free<X>: "unbound identifier `{X}`: the phrase is open", "only a closed phrase can do this";
}
