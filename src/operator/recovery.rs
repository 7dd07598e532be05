//! What keeps an operator that does not apply to one error.

use crate::types::{Type, Untagged};

/// The `How` by which a phrase that has already earned an error has every operator and function.
pub enum AfterAnError {}

/// Its impls are generic, so that they always compete. With one candidate rustc would infer
/// `How` even where that fails, and then report the failure again for the term.
pub trait Erroneous: Default + 'static {}

impl Erroneous for Untagged {}

pub trait Inferred {
    type Then<T>;
    type Phrase<T: Type>: Type;
}

impl<Any> Inferred for Any {
    type Then<T> = T;
    type Phrase<T: Type> = T;
}

/// `T`, but only once rustc has inferred `First`.
pub type After<First, T> = <First as Inferred>::Then<T>;
pub type Settled<First, T> = <First as Inferred>::Phrase<T>;
