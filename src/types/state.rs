//! Commands, variables, arrays and exceptions.

use super::conversion::{Invariant, Subtype, When};
use super::kind::{self, Is, IsData, IsEither};
use super::procedure::AsProcedure;
use super::table::IfType;
use super::{Pair, Structure, Type, algol};
use crate::dialect::Features;
use crate::domain::{self, ByPlace, BySlice, Function, Sequence};
use crate::logic::{And, False, True};

/// Whether `D` has state, and `T` is data there.
type Holds<D, T> = And<<D as Features>::HasState, And<IsData<T>, <T as Structure>::Within<D>>>;

phrase_type! {
    /// `comm`: a command.
    Comm {
        kind: kind::Comm, shown: algol::comm, written: "comm".into(),
        passive: False, within: D::HasState,
        observed: Self,
        accepts: When<Is<Found, kind::Comm>>,
        domain: domain::Unit,
    }
}

phrase_type! {
    /// `acc τ`: an acceptor. It and `τ -> comm` convert to each other.
    Acc<T: Type> {
        kind: kind::Acc, shown: algol::acc<T::Shown>, written: format!("acc {}", T::written()),
        passive: False, within: Holds<D, T>,
        param: T, result: Comm,
        accepts: AsProcedure<Found, T, Comm>,
        substitute: Acc<T::Substitute<Sort, Name, With>>, infer: T::Infer<Name, Actual::Param>,
        domain: Function<T::Passing<S>, domain::Unit>,
        passing: ByPlace<Self::Domain<S>, T::Domain<S>>,
    }
}

phrase_type! {
    /// `var τ`: a variable. It and `(acc τ, τ)` convert to each other.
    Var<T: Type> {
        kind: kind::Var, shown: algol::var<T::Shown>, written: format!("var {}", T::written()),
        passive: False, within: Holds<D, T>,
        read: T, observed: T::Observed, param: T, result: Comm, first: Acc<T>, second: T,
        accepts: <Pair<Acc<T>, T> as Structure>::Accepts<Found>,
        join: IfType<
            Is<Other, kind::Var>,
            Self,
            IfType<IsData<Other>, T::Join<Other>, <Pair<Acc<T>, T> as Structure>::Join<Other>>,
        >,
        substitute: Var<T::Substitute<Sort, Name, With>>, infer: T::Infer<Name, Actual::Read>,
        domain: domain::Product<<Acc<T> as Structure>::Domain<S>, T::Domain<S>>,
        passing: ByPlace<Self::Domain<S>, T::Domain<S>>,
    }
}

phrase_type! {
    /// `array τ`: a mutable array.
    Array<T: Type> {
        kind: kind::Array, shown: algol::array_of<T::Shown>,
        written: format!("array {}", T::written()),
        passive: False, conditional: False, within: Holds<D, T>,
        inner: T,
        accepts: When<Is<Found, kind::Array>, Invariant<Found::Inner, T>>,
        join: IfType<Is<Other, kind::View>, View<T>, Self>,
        substitute: Array<T::Substitute<Sort, Name, With>>, infer: T::Infer<Name, Actual::Inner>,
        domain: Sequence<T::Domain<S>>, passing: BySlice<T::Domain<S>>,
    }
}

phrase_type! {
    /// `view τ`: a read-only array.
    View<T: Type> {
        kind: kind::View, shown: algol::view<T::Shown>, written: format!("view {}", T::written()),
        passive: True, conditional: False, within: Holds<D, T>,
        inner: T,
        accepts: When<IsEither<Found, kind::Array, kind::View>, Invariant<Found::Inner, T>>,
        substitute: View<T::Substitute<Sort, Name, With>>, infer: T::Infer<Name, Actual::Inner>,
        domain: Sequence<T::Domain<S>>, passing: BySlice<T::Domain<S>>,
    }
}

phrase_type! {
    /// `exception τ`: the name of an exception with a payload of type `τ`.
    Exception<T: Type> {
        kind: kind::Exception, shown: algol::exception<T::Shown>,
        written: format!("exception {}", T::written()),
        passive: False, within: Holds<D, T>,
        inner: T,
        accepts: When<Is<Found, kind::Exception>, Subtype<T, Found::Inner>>,
        substitute: Exception<T::Substitute<Sort, Name, With>>,
        infer: T::Infer<Name, Actual::Inner>,
        domain: <Acc<T> as Structure>::Domain<S>,
    }
}
