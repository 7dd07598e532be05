//! Sequences.

use super::conversion::{Invariant, Subtype, When};
use super::kind::{self, Is, IsData, IsEither, code, grade};
use super::table::{Exposed, IfFit, IfType, Inner, written_tightly};
use super::{Absent, Denotes, Native, Scalar, Structure, Type, algol};
use crate::domain::List;
use crate::logic::{And, AtLeast, False, IfKey, Or, True};

type IsSeq<T> = Is<Exposed<T>, kind::Seq>;

phrase_type! {
    /// `seq τ`: a sequence, which is a value, and is a `Vec` in Rust.
    Seq<T: Type> {
        kind: kind::Seq, shown: algol::seq<T::Shown>, written: format!("seq {}", written_tightly::<T>()),
        passive: True, grade: IfKey<AtLeast<T::Grade, grade::Concrete>, grade::Initialised, T::Grade>,
        within: And<IsData<T>, T::Within<D>>,
        observed: IfType<Is<T::Observed, kind::Absent>, Absent, Seq<T::Observed>>,
        // It has the comparisons that its elements have.
        inner: T, code: IfKey<IsEither<T, kind::Scalar, kind::Seq>, T::Code, code::Unit>,
        accepts: When<IsSeq<Found>, Subtype<Inner<Exposed<Found>>, T>>,
        join: IfType<IsSeq<Other>, Seq<T::Join<Inner<Exposed<Other>>>>, Self>,
        infer: T::Infer<Name, Inner<Exposed<Actual>>>,
        domain: List<T::Domain<S>>,
    }
}

impl<T, Element: Scalar<T>> Scalar<Vec<T>> for Seq<Element> {
    type Holding = List<Element::Holding>;
}

#[diagnostic::do_not_recommend]
impl<T: Native> Native for Vec<T> {
    type Type = Seq<T::Type>;
    type Domain = List<T::Domain>;
}

#[diagnostic::do_not_recommend]
impl<T: Denotes> Denotes for Vec<T> {
    type Type = Seq<T::Type>;
}

phrase_type! {
    /// The parameter `&[T]` of a Rust function, which takes an array, a view or a sequence.
    Slice<T: Type> {
        kind: kind::Slice, shown: &'static [T::Shown], written: format!("&[{}]", T::written()),
        // Its domain has no room for an array, so an argument is never shared at this type.
        shallow: False,
        passive: True, conditional: False, within: False,
        inner: T,
        accepts: IfFit<
            Or<IsEither<Found, kind::Array, kind::View>, Is<Found, kind::Slice>>,
            Invariant<Found::Inner, T>,
            <Seq<T> as Structure>::Accepts<Found>,
        >,
        domain: List<T::Domain<S>>,
    }
}
