//! The types that the macros leave to rustc: those of identifiers, and those that a literal is to have.
//!
//! These prove nothing: each rule checks its premises and its identifiers for itself.

use super::modernized::{Mobile, Returned};
use super::vocabulary::*;
use crate::context::Name;
use crate::logic::Bool as Truth;
use crate::phrase::{Ident, identifier};
use crate::types::clauses::{Collector, ContributionTo};
use crate::types::derived::{Opening, Opens, ShapeOf};
use crate::types::grid::{IsWritable, PartOf, ReadPartOf};
use crate::types::preference::{Defaulted, Leaf};
use crate::types::row::Row;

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
    AnElement = EachOf<T>;
    ACounter = IntegerOf<T>;
    TheParameter = T::Param;
    TheImage = T::Result;
    TheInner = Inner<Exposed<T>>;
    TheEntry<L> = <RowOf<Exposed<T>> as Row>::Find<L>;
    ARunningTotal = Var<ContributionTo<T>>;
    AContribution = ContributionTo<T>;
    ACollector = Collector<T>;
    AnAssignable = IfType<D::HasHeap, heap::Assignable<Mobile<T>>, Assignable<Mobile<T>>>;
}

/// The identifier `N`, typed as that part of the phrase.
#[inline]
pub fn typed_as<D: Dialect, N: Name, Which: Part, G, A: Type, P, U>(
    _: PhantomData<(N, Which)>,
    _: &Phrase<D, G, A, P, U>,
) -> Ident<D, N, Which::Of<D, A>> {
    identifier()
}

/// The identifier `N`, typed as what a claim of `array[subscripts]` gives.
#[inline]
#[allow(clippy::type_complexity)]
pub fn claimed_as<D: Dialect, N: Name, Writes: Truth, G, A: Type, P, U, H, B: Type, Q, V>(
    _: PhantomData<(N, Writes)>,
    _array: &Phrase<D, G, A, P, U>,
    _subscripts: &Phrase<D, H, B, Q, V>,
) -> Ident<D, N, IfType<Writes, Provided<IsWritable<A>, PartOf<A, B>>, ReadPartOf<A, B>>> {
    identifier()
}

/// The phrase's type.
#[inline]
pub fn type_of<D, G, A, P, U>(_: &Phrase<D, G, A, P, U>) -> PhantomData<A> {
    PhantomData
}

/// That part of a type.
#[inline]
pub fn part_of<D: Dialect, Which: Part, T: Type>(
    _: PhantomData<T>,
) -> PhantomData<Which::Of<D, T>> {
    PhantomData
}

/// The structure of a Rust struct or enum, and any other type as it is.
#[inline]
pub fn shape_of<T: Type>(_: PhantomData<T>) -> PhantomData<ShapeOf<Opening<T>>>
where
    Opening<T>: Opens,
{
    PhantomData
}

/// The phrase, which ends the block of `k`, and so tells rustc the type that is left open in `k`'s.
#[inline]
pub fn resulting<X: Typed<Type = Exit<ResultFrom<A>>>, D, G, A: Type, P, U>(
    _k: X,
    phrase: Phrase<D, G, A, P, U>,
) -> Phrase<D, G, A, P, U> {
    phrase
}

/// The splice, in which a Rust number with no suffix is an `int` or a `real`.
#[inline]
pub fn defaulted<D, G, A: Type, P, U, Integer, Float>(
    splice: Phrase<D, G, A, P, U>,
    _: Integer,
    _: Float,
) -> Phrase<D, G, A, P, U>
where
    Leaf<A>: Defaulted<Integer, Float>,
{
    splice
}
