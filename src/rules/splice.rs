//! `#name` and `#(…)`: Rust values, Rust functions and closed phrases.

use super::vocabulary::*;
use crate::context::list::List;
use crate::dialect::{Embeds, Features};
use crate::domain::DynamicValue;
use crate::literal::Spliced;
use crate::logic::{And, If, Not};
use crate::terms::{Constant, RustSlice};
use crate::types::substitution::{OverPassive, Passes};
use crate::verdict::Fine;

/// What can stand after `#` in dialect `D`. `Kind` is always inferred.
///
/// | Rust | phrase |
/// |---|---|
/// | a [`Data`] value or a [`DynamicValue`], or a reference to one; a `&str` | a constant |
/// | `&[T]`, `&[T; N]`, `&Vec<T>` or `Vec<T>` | a `view T` |
/// | a `Fn + Send + Sync` from up to six [`Data`] values to one | a passive function |
/// | any other such function, inside [`Adapted`](super::Adapted) | the same |
/// | a closed [`Phrase`], or a reference to one | itself |
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "mismatched types: `{Self}` cannot be spliced into a program",
    label = "not data, a slice of data, a function on data or a phrase",
    note = "a function takes and gives data, and must be `Fn + Send + Sync`"
)]
pub trait Splice<D, Kind>: Sealed<Kind> {
    /// Its phrase type.
    type Type: Type;
    #[doc(hidden)]
    type Term;
    #[doc(hidden)]
    type Premises;
    #[doc(hidden)]
    type Verdict;
    #[doc(hidden)]
    fn into_term(self) -> Self::Term;
}

pub trait Sealed<Kind> {}

/// `#(value)`. A phrase may come from the same dialect or a stricter one, never from one that aliases more.
///
/// ```text
/// ─────────────
/// ⊢ #(v) : θ
/// ```
#[inline]
#[allow(clippy::type_complexity)]
pub fn splice<D, Kind, V>(
    value: V,
) -> Phrase<D, Empty, V::Type, Proved<D, Empty, V::Type, V::Term>, V::Premises>
where
    D: Dialect,
    V: Splice<D, Kind>,
    V::Verdict: Holds,
{
    Phrase::axiom(value.into_term())
}

pub enum AsData {}
pub enum AsBorrowed {}
pub enum AsView {}
pub enum AsPhrase {}

macro_rules! splices {
    ($([$($generics:tt)*] $rust:ty, $kind:ty: $of:ty, $term:ty, $premises:ty, $verdict:ty, |$value:ident| $make:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Sealed<$kind> for $rust {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)* D: Dialect> Splice<D, $kind> for $rust {
            type Type = $of;
            type Term = $term;
            type Premises = $premises;
            type Verdict = $verdict;

            #[inline]
            fn into_term(self) -> $term {
                let $value: Self = self;
                $make
            }
        }
    )*};
}

pub(super) use splices;

/// The premise that a phrase of dialect `From`, with context `G` and type `T`, may go into `D`.
pub type Importable<G, T, From, D> = If<
    <G as List>::IsEmpty,
    If<
        And<<From as Features>::Within<D>, MayShareActive<T, From, D>>,
        SharesAny<From, D>,
        Embeds<From, D>,
    >,
    Closed<G>,
>;

/// `pcf!` lets everything share, which is harmless only for as long as all its types are passive.
type MayShareActive<T, From, D> = And<
    And<<D as Features>::Separates, Not<<From as Features>::Separates>>,
    Not<Passes<T, OverPassive>>,
>;

refutations! {
    SharesAny<Written, Wanted>: "a phrase of the dialect `{Written}` with a `phrase` variable in its type cannot be spliced into `{Wanted}`",
        "may use one argument twice, which only a passive one allows; declare the variable `passive`";
}

splices! {
    [T: Data,] T, AsData: Exp<T>, Constant<Spliced<T>>, (), Fine,
        |value| Constant(Spliced(value), PhantomData);
    [T: Data,] &T, AsBorrowed: Exp<T>, Constant<Spliced<T>>, (), Fine,
        |value| Constant(Spliced(value.clone()), PhantomData);
    [] DynamicValue, AsData: Dynamic, Constant<Spliced<Self>>, (), Fine,
        |value| Constant(Spliced(value), PhantomData);
    [] &DynamicValue, AsBorrowed: Dynamic, Constant<Spliced<DynamicValue>>, (), Fine,
        |value| Constant(Spliced(value.clone()), PhantomData);
    [] &str, AsBorrowed: Str, Constant<Spliced<String>>, (), Fine,
        |text| Constant(Spliced(text.to_owned()), PhantomData);
    [T: Data,] &[T], AsView: View<Exp<T>>, RustSlice<T, Self>, (), Imperative<D>,
        |values| RustSlice(values, PhantomData);
    [T: Data, const N: usize,] &[T; N], AsView: View<Exp<T>>, RustSlice<T, Self>, (), Imperative<D>,
        |values| RustSlice(values, PhantomData);
    [T: Data,] &Vec<T>, AsView: View<Exp<T>>, RustSlice<T, Self>, (), Imperative<D>,
        |values| RustSlice(values, PhantomData);
    [T: Data,] Vec<T>, AsView: View<Exp<T>>, RustSlice<T, Self>, (), Imperative<D>,
        |values| RustSlice(values, PhantomData);
    [From: Dialect, G: Context, T: Type, P: Proof<From, G, T>, Premises,] Phrase<From, G, T, P, Premises>, AsPhrase:
        T, P::Term, Premises, Importable<G, T, From, D>, |phrase| phrase.proof.into_term();
    [From: Dialect, G: Context, T: Type, P: Proof<From, G, T> + Clone, Premises,] &Phrase<From, G, T, P, Premises>, AsPhrase:
        T, P::Term, Premises, Importable<G, T, From, D>, |phrase| phrase.proof.clone().into_term();
}
