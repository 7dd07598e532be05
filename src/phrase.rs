//! Phrases and identifiers: the judgement Γ ⊢ P : θ as a Rust type.

use crate::context::assumption::{Assumed, Counter, Definition, Entry, Ordinary, Own, Role};
use crate::context::usage::Usage;
use crate::context::{Context, Empty, Name};
use crate::dialect::{Dialect, Features};
use crate::logic::Key;
use crate::terms::Mention;
use crate::types::Type;
use crate::verdict::Certain;
use frunk_core::hlist::HCons;
use frunk_core::labelled::Field;
use std::fmt::{self, Debug, Formatter};
use std::marker::PhantomData;

/// A phrase of dialect `D` and type `T` whose free identifiers are used as context `G` says.
///
/// Only the [typing rules](crate::rules) make one. The last two parameters are its syntax
/// tree and its derivation, which are never written; [`Program`](crate::Program) is a phrase without them.
#[must_use = "a phrase does nothing until it is run or called"]
pub struct Phrase<D, G, T, P, Premises> {
    judgement: PhantomData<fn(*mut D, *mut G, *mut T, *mut Premises)>,
    pub(crate) proof: P,
}

/// A term to which a rule gave the dialect `D`, the context `G` and the type `T`.
///
/// A [`Phrase`] cannot be its own evidence, since the macros call the rules in code that never
/// runs, where `loop {}` has any type that can be written or inferred. This type has no public
/// path, and is in no argument's type, so nobody gets one but from a rule's conclusion.
pub struct Proved<D: ?Sized, G: ?Sized, T: ?Sized, Term>(
    PhantomData<fn(*mut D, *mut G, *mut T)>,
    Term,
);

/// A [`Proved`] for this judgement. rustc never infers the type that implements a trait.
pub trait Proof<D, G, T> {
    type Term;

    fn term(&self) -> &Self::Term;
    fn into_term(self) -> Self::Term;
}

#[diagnostic::do_not_recommend]
impl<D, G, T, Term> Proof<D, G, T> for Proved<D, G, T, Term> {
    type Term = Term;

    #[inline]
    fn term(&self) -> &Term {
        &self.1
    }

    #[inline]
    fn into_term(self) -> Term {
        self.1
    }
}

impl<D, G, T, Term, Premises> Phrase<D, G, T, Proved<D, G, T, Term>, Premises> {
    /// What every rule with a premise ends in, and so where `Unknown` is kept out.
    #[inline]
    pub(crate) fn concluded<Witness>(term: Term) -> Self
    where
        T: Type<IsKnown: Certain<Witness>>,
    {
        Self::of(term)
    }

    #[inline]
    const fn of(term: Term) -> Self {
        Self { judgement: PhantomData, proof: Proved(PhantomData, term) }
    }
}

impl<D, T, Term, Premises> Phrase<D, Empty, T, Proved<D, Empty, T, Term>, Premises> {
    /// A closed phrase whose type is fixed, is written, or is that of another phrase.
    #[inline]
    pub(crate) fn axiom(term: Term) -> Self {
        Self::of(term)
    }
}

impl<D, G, T, P, Premises> Phrase<D, G, T, P, Premises> {
    #[inline]
    pub(crate) fn elided(self) -> Phrase<D, G, T, P, ()> {
        Phrase { judgement: PhantomData, proof: self.proof }
    }
}

impl<D, G, T, P: Clone, Premises> Clone for Phrase<D, G, T, P, Premises> {
    fn clone(&self) -> Self {
        Self { judgement: PhantomData, proof: self.proof.clone() }
    }
}

impl<D, G, T, Term: Clone> Clone for Proved<D, G, T, Term> {
    fn clone(&self) -> Self {
        Self(PhantomData, self.1.clone())
    }
}

impl<D, G, T, P: Copy, Premises> Copy for Phrase<D, G, T, P, Premises> {}
impl<D, G, T, Term: Copy> Copy for Proved<D, G, T, Term> {}

impl<D, G, T: Type, Term, Premises> Debug for Phrase<D, G, T, Term, Premises> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "Phrase<{}>", T::written())
    }
}

/// The parts of a [`Phrase`]'s judgement, for generic code.
///
/// This trait is sealed.
pub trait Typed: Sealed + Sized {
    /// Its dialect.
    type Dialect: Dialect;
    /// Its context Γ.
    type Context: Context;
    /// Its phrase type θ.
    type Type: Type;
}

pub trait Sealed {}

/// One line of a derivation, over the tuple of the lines above it.
pub struct Step<G: ?Sized, T: ?Sized, Premises: ?Sized>(PhantomData<fn(&G, &T, &Premises)>);

impl<D, G, T, Term, Premises> Sealed for Phrase<D, G, T, Term, Premises> {}

#[diagnostic::do_not_recommend]
impl<D: Dialect, G: Context, T: Type, Term, Premises> Typed for Phrase<D, G, T, Term, Premises> {
    type Dialect = D;
    type Context = G;
    type Type = T;
}

/// The identifier named `N`, of type `T`. [`identifiers!`](crate::identifiers) declares these.
///
/// It is a phrase by itself, and is what a binder takes.
///
/// ```text
/// ─────────────────────── rule 1
/// x: θ active ⊢ x : θ
/// ```
pub type Ident<D, N, T, R = Ordinary> =
    Phrase<D, Alone<N, T, R>, T, Proved<D, Alone<N, T, R>, T, Mention<N>>, ()>;

type Alone<N, T, R> = HCons<Entry<N, T, R, <R as Role>::Alone<T>>, <R as Role>::Brings>;

/// The identifier named `N`, of type `T`; see [`Ident`].
pub const fn identifier<D: Dialect, N: Name, T: Type>() -> Ident<D, N, T> {
    mention::<D, N, T, Ordinary>()
}

pub(crate) const fn mention<D, N: Name, T: Type, R: Role>() -> Ident<D, N, T, R> {
    Phrase::of(Mention(PhantomData))
}

/// The name of `x` for the phrase `definition`, to be bound by [`let_in`](crate::rules::let_in).
///
/// Rule 7: a mention of it has the definition's type and brings its context.
pub fn defined_as<X: Identifier, G: Context, T: Type, P, U>(
    _x: X,
    _definition: &Phrase<X::Dialect, G, T, P, U>,
) -> Ident<X::Dialect, X::Name, T, Definition<G>> {
    mention::<_, _, _, Definition<G>>()
}

/// The name of `f` for a procedure inside its own body, to be bound by [`recursive`](crate::rules::recursive).
///
/// Rule 7: in [`Scir`](crate::dialect::Scir) a mention of it is passive.
pub fn own<X: Identifier>(_f: X) -> Ident<X::Dialect, X::Name, X::Type, Itself<X::Dialect>> {
    mention::<_, _, _, Itself<X::Dialect>>()
}

/// The name of `i` for the counter of a loop, to be bound by [`par_range`](crate::rules::par_range).
pub fn counter<X: Identifier>(_i: X) -> Ident<X::Dialect, X::Name, X::Type, Counter> {
    mention::<_, _, _, Counter>()
}

pub type Itself<D> = Own<<D as Features>::Separates>;

/// A [`Proved`] mention of the name `N`.
pub trait Mentions<N>: Copy {}

impl<D, G, T, N> Mentions<N> for Proved<D, G, T, Mention<N>> {}

/// An [`Ident`]: what a binder takes.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(message = "only an identifier can be bound")]
pub trait Identifier: Typed + Copy {
    /// Its name.
    type Name: Name;
    #[doc(hidden)]
    type Role: Role;
}

#[diagnostic::do_not_recommend]
impl<D: Dialect, K: Key, N: Name, T: Type, R: Role, U: Usage, G: Context, P: Mentions<N>> Identifier
    for Phrase<D, HCons<Field<K, Assumed<N, T, R, U>>, G>, T, P, ()>
{
    type Name = N;
    type Role = R;
}
