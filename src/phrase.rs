//! Phrases and identifiers: the judgement Γ ⊢ P : θ as a Rust type.

use crate::context::assumption::{Definition, Entry, Ordinary, Own, Role};
use crate::context::list::{At, List};
use crate::context::{Context, Name};
use crate::dialect::Dialect;
use crate::terms::Mention;
use crate::types::Type;
use frunk_core::hlist::HCons;
use std::fmt::{self, Debug, Formatter};
use std::marker::PhantomData;

/// A phrase of dialect `D` and type `T` whose free identifiers are used as context `G` says.
///
/// Only the [typing rules](crate::rules) make one, so its existence is the proof
/// that it is well typed. The last two parameters are its syntax tree and its
/// derivation, which are never written; [`Program`](crate::Program) is a phrase without them.
#[must_use = "a phrase does nothing until it is run or called"]
pub struct Phrase<D, G, T, Term, Premises>(
    pub(crate) Term,
    pub(crate) PhantomData<fn(D, G, T, Premises) -> (D, G, T, Premises)>,
);

impl<D, G, T, Term: Clone, Premises> Clone for Phrase<D, G, T, Term, Premises> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<D, G, T, Term: Copy, Premises> Copy for Phrase<D, G, T, Term, Premises> {}

impl<D, G, T: Type, Term, Premises> Debug for Phrase<D, G, T, Term, Premises> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "Phrase<{}>", T::written())
    }
}

/// A [`Phrase`] or an [`Ident`]: anything that a typing rule takes as a premise.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a phrase",
    note = "`splice` makes a phrase of a Rust value"
)]
pub trait Typed: Sealed + Sized {
    /// Its dialect.
    type Dialect: Dialect;
    /// Its context Γ.
    type Context: Context;
    /// Its phrase type θ.
    type Type: Type;
    #[doc(hidden)]
    type Term;
    #[doc(hidden)]
    type Premises;
    #[doc(hidden)]
    type Proof;
    #[doc(hidden)]
    fn term(self) -> Self::Term;
}

pub trait Sealed {}

/// One line of a derivation, over the tuple of the lines above it.
pub struct Step<G, T, Premises>(PhantomData<(G, T, Premises)>);

/// The conclusion of a rule whose first premise is `P`, after rule 2.
pub type Conclusion<P, G, T, Term, Premises> =
    Phrase<<P as Typed>::Dialect, At<<P as Typed>::Dialect, T, G>, T, Term, Premises>;

impl<D, G, T, Term, Premises> Sealed for Phrase<D, G, T, Term, Premises> {}

#[diagnostic::do_not_recommend]
impl<D: Dialect, G: Context, T: Type, Term, Premises> Typed for Phrase<D, G, T, Term, Premises> {
    type Dialect = D;
    type Context = G;
    type Type = T;
    type Term = Term;
    type Premises = Premises;
    type Proof = Step<G, T, Premises>;

    #[inline(always)]
    fn term(self) -> Term {
        self.0
    }
}

/// The identifier named `N`, of type `T`. [`identifiers!`](crate::identifiers) declares these.
///
/// It is a phrase by itself, and is what a binder takes.
///
/// ```text
/// ─────────────────────── rule 1
/// x: θ active ⊢ x : θ
/// ```
pub struct Ident<D, N, T, R = Ordinary>(pub(crate) PhantomData<fn(D, N, T, R) -> (D, N, T, R)>);

copy!([D, N, T, R] Ident<D, N, T, R>);

impl<D: Dialect, N: Name, T: Type> Ident<D, N, T> {
    /// The identifier.
    #[must_use]
    pub const fn new() -> Self {
        Self(PhantomData)
    }

    /// This name for the phrase `definition`, to be bound by [`let_in`](crate::rules::let_in).
    ///
    /// Rule 7: a mention of it has the definition's type and brings its context.
    #[must_use]
    pub fn defined_as<P: Typed>(self, _definition: &P) -> Ident<D, N, P::Type, Definition<P::Context>> {
        Ident(PhantomData)
    }

    /// This name for a procedure inside its own body, to be bound by
    /// [`recursive`](crate::rules::recursive). In [`Scir`](crate::dialect::Scir) it is passive.
    #[must_use]
    pub const fn own(self) -> Ident<D, N, T, Own<D::Separates>> {
        Ident(PhantomData)
    }
}

impl<D: Dialect, N: Name, T: Type> Default for Ident<D, N, T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<D, N: Name, T: Type, R> Debug for Ident<D, N, T, R> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", N::TEXT, T::written())
    }
}

/// An [`Ident`].
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(message = "only an identifier can be bound")]
pub trait Identifier: Typed + Copy {
    /// Its name.
    type Name: Name;
    #[doc(hidden)]
    type Role: Role;
}

impl<D, N, T, R> Sealed for Ident<D, N, T, R> {}

#[diagnostic::do_not_recommend]
impl<D: Dialect, N: Name, T: Type, R: Role> Typed for Ident<D, N, T, R> {
    type Dialect = D;
    type Context = HCons<Entry<N, T, R, R::Alone<T>>, R::Brings>;
    type Type = T;
    type Term = Mention<N>;
    type Premises = ();
    type Proof = Step<Self::Context, T, ()>;

    #[inline(always)]
    fn term(self) -> Mention<N> {
        Mention(PhantomData)
    }
}

impl<D: Dialect, N: Name, T: Type, R: Role> Identifier for Ident<D, N, T, R> {
    type Name = N;
    type Role = R;
}

/// The free names of a phrase.
pub type FreeIn<P> = <<P as Typed>::Context as List>::Names;
