//! The languages, as marker types that choose among the shared rules.

mod features;

use crate::logic::{And, False, Not, True};
pub(crate) use features::{
    CallsByName, Embeds, Features, Imperative, Recursing, Separating, Total,
};

/// One of [`Pcf`], [`Ia`], [`Sci`], [`Scir`], [`Ma`] and [`SystemT`].
///
/// This trait is sealed.
pub trait Dialect: Features {}
impl<D: Features> Dialect for D {}

macro_rules! dialects {
    ($($(#[$doc:meta])* $name:ident
       [$by_name:ty, $state:ty, $separates:ty, $passifies:ty, $recurses:ty] within $within:ty;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub enum $name {}

        impl Features for $name {
            type ByName = $by_name;
            type HasState = $state;
            type Separates = $separates;
            type Passifies = $passifies;
            type Recurses = $recurses;
            type Within<D: Dialect> = $within;
        }
    )*};
}

dialects! {
    /// PCF: expressions, functions, pairs and recursion, with no state.
    Pcf [True, False, False, True, True] within And<D::ByName, D::Recurses>;
    /// Idealized ALGOL: PCF with commands, variables and arrays. Aliasing is allowed.
    Ia [True, True, False, True, True] within And<D::HasState, Not<D::Separates>>;
    /// Syntactic Control of Interference: phrases that must be apart share no identifier.
    Sci [True, True, True, False, True] within D::Separates;
    /// SCI Revisited: phrases that must be apart may share what both use passively.
    Scir [True, True, True, True, True] within And<D::Separates, D::Passifies>;
    /// Modernized Algol: call by value, with typed commands and scoped assignables.
    Ma [False, False, False, True, True] within Not<D::ByName>;
    /// Gödel's T: functions, naturals and the recursor. It has no general recursion.
    SystemT [True, False, False, True, False] within D::ByName;
}
