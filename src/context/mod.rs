//! Contexts: how a phrase uses each of its free identifiers.
//!
//! A context is a frunk HList of `Field<number, assumption>`, keyed by each
//! identifier's typenum number and sorted from the highest down. The rules compute
//! contexts; [`UseOf`] and [`TypeOf`] read one, and [`Entry`] spells one out.

pub(crate) mod assumption;
pub(crate) mod list;
pub(crate) mod ownership;
pub(crate) mod premises;
pub(crate) mod usage;

pub(crate) use list::{ChooseContext, Step};
pub use usage::{Active, Clashing, Passive, Unused};

pub use crate::label::Name;

/// A context Γ.
///
/// This trait is sealed.
pub trait Context: list::List {}
impl<G: list::List> Context for G {}

/// The context of a closed phrase.
pub type Empty = frunk_core::hlist::HNil;

/// The entry of a [`Scir`](crate::dialect::Scir) context for a parameter or variable named `N`,
/// of type `T`, whose `Use` is [`Passive`] or [`Active`].
pub type Entry<N, T, Use> =
    assumption::Entry<N, T, assumption::Ordinary, <Use as usage::Summary>::Usage>;

/// How context `G`, in dialect `D`, uses the name `N`: [`Passive`], [`Active`], [`Clashing`] or [`Unused`].
pub type UseOf<D, G, N> = <list::UsageIn<G, N> as usage::Usage>::Summary<D>;

/// The type that context `G` gives the name `N`.
pub type TypeOf<G, N> = <list::Found<G, N> as assumption::Assumption>::Type;
