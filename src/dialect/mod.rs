//! The languages, as marker types that choose among the shared rules.

mod features;

use crate::logic::{And, False, Not, True};
pub(crate) use features::{
    CallsByName, CallsByValue, Communicating, Embeds, Features, HasTypeVariables, Imperative,
    OnHeap, OnStack, Recursing, Separating, Total,
};

/// One of [`Pcf`], [`Ia`], [`Sci`], [`Scir`], [`Ma`], [`Fa`], [`Ca`], [`Da`] and [`SystemT`].
///
/// This trait is sealed.
pub trait Dialect: Features {}
impl<D: Features> Dialect for D {}

macro_rules! dialects {
    ($($(#[$doc:meta])* $name:ident [$($feature:ident),*] within $within:ty;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub enum $name {}

        impl Features for $name {
            type ByName = has!(ByName in $($feature)*);
            type HasState = has!(State in $($feature)*);
            type Separates = has!(Separation in $($feature)*);
            type Passifies = has!(Passification in $($feature)*);
            type Recurses = has!(Recursion in $($feature)*);
            type HasHeap = has!(Heap in $($feature)*);
            type HasProcesses = has!(Processes in $($feature)*);
            type HasSites = has!(Sites in $($feature)*);
            type Within<D: Dialect> = $within;
        }
    )*};
}

/// Whether a feature is in a list.
macro_rules! has {
    ($wanted:ident in) => { False };
    (ByName in ByName $($rest:ident)*) => { True };
    (State in State $($rest:ident)*) => { True };
    (Separation in Separation $($rest:ident)*) => { True };
    (Passification in Passification $($rest:ident)*) => { True };
    (Recursion in Recursion $($rest:ident)*) => { True };
    (Heap in Heap $($rest:ident)*) => { True };
    (Processes in Processes $($rest:ident)*) => { True };
    (Sites in Sites $($rest:ident)*) => { True };
    ($wanted:ident in $other:ident $($rest:ident)*) => { has!($wanted in $($rest)*) };
}

dialects! {
    /// PCF: expressions, functions, pairs and recursion, with no state.
    Pcf [ByName, Passification, Recursion] within And<D::ByName, D::Recurses>;
    /// Idealized ALGOL: PCF with commands, variables and arrays. Aliasing is allowed.
    Ia [ByName, State, Passification, Recursion] within And<D::HasState, Not<D::Separates>>;
    /// Syntactic Control of Interference: phrases that must be apart share no identifier.
    Sci [ByName, State, Separation, Recursion] within D::Separates;
    /// SCI Revisited: phrases that must be apart may share what both use passively.
    Scir [ByName, State, Separation, Passification, Recursion] within And<D::Separates, D::Passifies>;
    /// Modernized Algol: call by value, with typed commands and scoped assignables.
    Ma [Passification, Recursion] within And<Not<D::ByName>, Not<D::HasHeap>>;
    /// Modernized Algol with free assignables, in which every type is mobile.
    Fa [Passification, Recursion, Heap] within And<D::HasHeap, Not<D::HasProcesses>>;
    /// Concurrent Algol: processes that communicate on channels. It is nondeterministic.
    Ca [Passification, Recursion, Heap, Processes] within And<D::HasProcesses, Not<D::HasSites>>;
    /// Distributed Algol: Concurrent Algol in which each command and channel belongs to a site.
    Da [Passification, Recursion, Heap, Processes, Sites] within D::HasSites;
    /// Gödel's T: functions, naturals and the recursor. It has no general recursion.
    SystemT [ByName, Passification] within D::ByName;
}
