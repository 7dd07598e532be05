//! Commands, variables, arrays and exceptions.

use super::conversion::{Fit, Invariant, Misfit, Subtype, When};
use super::data::IsWord;
use super::kind::{self, Is, IsData, IsEither};
use super::procedure::{AsProcedure, Narrower};
use super::table::IfType;
use super::{Fun, Pair, Structure, Type, algol};
use crate::dialect::Features;
use crate::domain::{self, ByPlace, BySlice, Function, IfDomain, ReadOnly, Sequence, Writable};
use crate::logic::{And, False, True};

/// Whether `D` has state, and `T` is data there.
pub(super) type Holds<D, T> =
    And<<D as Features>::HasState, And<IsData<T>, <T as Structure>::Within<D>>>;

/// `Own` if `Other` converts to it, which keeps its short name, and otherwise `Joined`.
type Unless<Other, Own, Joined> = IfType<<Subtype<Other, Own> as Fit>::IsPossible, Own, Joined>;

phrase_type! {
    /// `comm`: a command.
    Comm {
        kind: kind::Comm, shown: algol::comm, written: "comm".into(),
        passive: False, within: D::HasState,
        observed: Self,
        accepts: When<IsEither<Found, kind::Comm, kind::Done>>,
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
        join: Unless<Other, Self, <Fun<T, Comm> as Structure>::Join<Other>>,
        infer: T::Infer<Name, Actual::Param>,
        domain: Function<T::Passing<S>, domain::Unit>,
        passing: ByPlace<Self::Domain<S>, T::Domain<S>>,
    }
}

phrase_type! {
    /// `var τ`: a variable. It and `(acc τ, τ)` convert to each other.
    Var<T: Type> {
        kind: kind::Var, shown: algol::var<T::Shown>, written: format!("var {}", T::written()),
        passive: False, within: Holds<D, T>,
        read: T, observed: T::Observed, callee: Acc<T>, param: T, result: Comm, first: Acc<T>, second: T,
        accepts: <Pair<Acc<T>, T> as Structure>::Accepts<Found>,
        join: Unless<Other, Self, <Pair<Acc<T>, T> as Structure>::Join<Other>>,
        infer: T::Infer<Name, Actual::Read>,
        domain: IfDomain<
            IsWord<T>,
            domain::Product<<Acc<T> as Structure>::Domain<S>, T::Domain<S>>,
            domain::Variable<T::Domain<S>>,
        >,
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
        test: T::Test<Q::Frozen>,
        infer: T::Infer<Name, Actual::Inner>,
        domain: Sequence<T::Domain<S>, Writable>, passing: BySlice<T::Domain<S>, Writable>,
    }
}

phrase_type! {
    /// `view τ`: a read-only array.
    View<T: Type> {
        kind: kind::View, shown: algol::view<T::Shown>, written: format!("view {}", T::written()),
        passive: True, conditional: False, within: Holds<D, T>,
        inner: T,
        accepts: When<IsEither<Found, kind::Array, kind::View>, Invariant<Found::Inner, T>>,
        test: T::Test<Q::Frozen>,
        infer: T::Infer<Name, Actual::Inner>,
        domain: Sequence<T::Domain<S>, ReadOnly>, passing: BySlice<T::Domain<S>, ReadOnly>,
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
        join: Exception<Narrower<T, Other::Inner>>,
        infer: T::Infer<Name, Actual::Inner>,
        domain: <Acc<T> as Structure>::Domain<S>,
    }
}

phrase_type! {
    /// The name that [`escape`](crate::rules::escape) binds: the way out of a block that gives a `T`.
    Exit<T: Type> {
        kind: kind::Exit, shown: algol::exit<T::Shown>, written: format!("Exit<{}>", T::written()),
        passive: False, conditional: False, within: False,
        inner: T,
        accepts: Misfit,
        domain: Function<T::Passing<S>, domain::Unit>,
    }
}
