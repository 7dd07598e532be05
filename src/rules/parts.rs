//! Identifiers whose types the macros leave to rustc.
//!
//! These prove nothing: each binder checks its identifier's type for itself.

use super::modernized::{Mobile, Returned};
use super::vocabulary::*;
use crate::context::Name;
use crate::phrase::{Ident, identifier};

/// A way to get an identifier's type from a phrase's.
pub trait Part {
    /// The identifier's type, for a phrase of type `T`.
    type Of<D: Dialect, T: Type>: Type;
}

macro_rules! parts {
    ($($name:ident $(<$label:ident>)? = $of:ty;)*) => {$(
        #[allow(missing_docs)]
        pub struct $name$(<$label>(PhantomData<$label>))?;

        impl$(<$label: Label>)? Part for $name$(<$label>)? {
            type Of<D: Dialect, T: Type> = $of;
        }
    )*};
}

parts! {
    TheValue = ValueOf<T, D>;
    TheFirst = FirstOf<T>;
    TheSecond = SecondOf<T>;
    AHalf = HalfOf<T>;
    ACell = CellOf<T>;
    AChunk = ChunkOf<T>;
    ThePayload<L> = PayloadOf<T, L>;
    TheRemainder<L> = Remaining<T, L>;
    TheResult = Returned<T>;
    AnAssignable = Assignable<Mobile<T>>;
}

/// The identifier `N`, typed as that part of the phrase.
#[inline]
pub fn typed_as<D: Dialect, N: Name, Which: Part, G, A: Type, P, U>(
    _: PhantomData<(N, Which)>,
    _: &Phrase<D, G, A, P, U>,
) -> Ident<D, N, Which::Of<D, A>> {
    identifier()
}
