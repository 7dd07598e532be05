//! Errors about fields and variants that only a derived type knows by name.
//!
//! `#[derive(Data)]` implements [`Refuses`] under a bound that carries the message. No impl can
//! make a rule accept more, since each must prove the supertrait, which no other crate can name.

use crate::logic::If;
use crate::types::Structure;
use crate::types::algol::unknown;
use crate::types::data::NotPacked;
use crate::types::kind::{self, Is};
use crate::types::premises::Uncovered;
use crate::types::row::{ExtraVariant, MissingField, WrongPart};
use crate::verdict::{Holds, Sealed};
use std::marker::PhantomData;

/// Words the failure of the verdict `V`. `L` shows the label that is left out. It is `unknown`
/// for a field that the type lacks, and `()` for any other misfit.
#[diagnostic::on_unimplemented(message = "the field or variant `{L}` of `{Self}` is left out")]
pub trait Refuses<L, V>: Upheld<V> {}

pub trait Upheld<V> {}
impl<Any, V: Holds> Upheld<V> for Any {}

/// The verdict that the Rust types `A` and `B` are one.
pub struct Alike<A, B>(PhantomData<(A, B)>);

impl<Any, A> Sealed<Alike<A, A>> for Any {}
impl<Any, A> Holds<Alike<A, A>> for Any {}

/// The verdict `Why`, in the words of the derived type `T`.
pub struct Worded<T, Why>(PhantomData<(T, Why)>);

impl<Any, T, Why> Sealed<Worded<T, Why>> for Any {}
impl<Any, T, Why: Cause<T>> Holds<Worded<T, Why>> for Any where
    Why::Speaker: Refuses<Why::Part, Why::Verdict>
{
}

/// The refutation of a `case` that leaves out `L`, of a union that is stored as `Whole`.
pub type LeftOut<Whole, L> =
    If<Is<Whole, kind::Open>, Worded<<Whole as Structure>::Tag, Uncovered<L>>, Uncovered<L>>;

/// Which impl of [`Refuses`] words a verdict about `T`.
pub trait Cause<T> {
    type Speaker;
    type Part;
    type Verdict;
}

/// `[generics] cause => speaker, part, verdict;` As a verdict, `()` never holds.
macro_rules! causes {
    ($([$($generics:tt)*] $cause:ty => $speaker:ty, $part:ty, $verdict:ty;)*) => {$(
        impl<T, $($generics)*> Cause<T> for $cause {
            type Speaker = $speaker;
            type Part = $part;
            type Verdict = $verdict;
        }
    )*};
}

causes! {
    [L] MissingField<L> => T, L, ();
    [L] Uncovered<L> => T, L, ();
    [] unknown => T, unknown, ();
    [] () => T, (), ();
    [L] ExtraVariant<L> => T, (), ();
    [L, Found, Expected] WrongPart<L, Found, Expected> => T, (), ();
    [A, B] Alike<A, B> => T, (), Self;
    [Inner] NotPacked<Inner> => (), (), Self;
}

/// A verdict that keeps its own words.
impl<V: Holds> Refuses<(), V> for () {}
