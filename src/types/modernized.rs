//! The types of Modernized Algol. Its mobile types are exactly the data types.

use super::conversion::{Invariant, Misfit, Subtype, When};
use super::kind::{self, Is, IsData, grade};
use super::procedure::{AsParts, AsProcedure, Narrower, Uncurried};
use super::table::{ObservedPair, written_tightly};
use super::{Scalar, Structure, Type, algol};
use crate::dialect::Features;
use crate::domain::{
    self, ByClosure, ChooseDomain, Function, IfDomain, Opaque, Sequence, Suspended, Tuple, Writable,
};
use crate::logic::{And, False, Min, Not, True};
use crate::runtime::symbol::Symbol;

type ByValue<D, T> = And<Not<<D as Features>::ByName>, <T as Structure>::Within<D>>;

type IsScoped<D> = And<Not<<D as Features>::ByName>, Not<<D as Features>::HasHeap>>;
type Scoped<D, T> = And<IsScoped<D>, <T as Structure>::Within<D>>;

/// How an argument of type `T` is passed when the caller evaluates it.
pub type Evaluated<T, S> = <IsData<T> as ChooseDomain>::IfConvention<
    domain::ByValue<<T as Structure>::Domain<S>>,
    ByClosure<<T as Structure>::Domain<S>>,
>;

phrase_type! {
    /// `A -> B` in `ma!`: a function, called by value.
    Arrow<A: Type, B: Type> {
        kind: kind::Fun, shown: Uncurried<A, B>,
        written: format!("{} -> {}", written_tightly::<A>(), B::written()),
        passive: True, within: And<Scoped<D, A>, B::Within<D>>,
        param: A, result: B,
        accepts: AsProcedure<Found, A, B>,
        join: Arrow<Narrower<A, Other::Param>, B::Join<Other::Result>>,
        domain: Function<Evaluated<A, S>, B::Unevaluated<S>>,
        unevaluated: Suspended<Self::Domain<S>>,
    }
}

phrase_type! {
    /// `(A, B)` under call by value: a pair of values, mobile if both are.
    Product<A: Type, B: Type> {
        kind: kind::Pair, shown: (A::Shown, B::Shown),
        written: format!("({}, {})", A::written(), B::written()),
        passive: True, grade: Min<A::Grade, B::Grade>, within: And<ByValue<D, A>, B::Within<D>>,
        observed: ObservedPair<A, B>, first: A, second: B,
        accepts: AsParts<Found, A, B>,
        join: Product<A::Join<Other::First>, B::Join<Other::Second>>,
        domain: IfDomain<
            IsData<Self>,
            Tuple<A::Domain<S>, B::Domain<S>>,
            domain::Product<A::Domain<S>, B::Domain<S>>,
        >,
        unevaluated: IfDomain<IsData<Self>, Self::Domain<S>, Suspended<Self::Domain<S>>>,
    }
}

impl<T, U, A: Scalar<T>, B: Scalar<U>> Scalar<(T, U)> for Product<A, B> {
    type Holding = Tuple<A::Holding, B::Holding>;
}

phrase_type! {
    /// `cmd τ`: a value that holds a command, not yet run, which returns a `τ`.
    Cmd<T: Type> {
        kind: kind::Cmd, shown: algol::cmd<T::Shown>,
        written: format!("cmd {}", written_tightly::<T>()),
        passive: True, within: And<Scoped<D, T>, IsData<T>>,
        inner: T,
        accepts: When<Is<Found, kind::Cmd>, Subtype<Found::Inner, T>>,
        join: Cmd<T::Join<Other::Inner>>,
        domain: Function<domain::ByValue<domain::Unit>, T::Domain<S>>,
        unevaluated: Suspended<Self::Domain<S>>,
    }
}

phrase_type! {
    /// The judgement `m ~ τ`: a command that returns a `τ`. No expression has this type.
    Returns<T: Type> {
        kind: kind::Returns, shown: algol::command_returning<T::Shown>,
        written: format!("returns {}", written_tightly::<T>()),
        passive: False, within: False,
        observed: T::Observed, inner: T,
        accepts: When<Is<Found, kind::Returns>, Subtype<Found::Inner, T>>,
        join: Returns<T::Join<Other::Inner>>,
        domain: T::Domain<S>,
    }
}

phrase_type! {
    /// `ref τ`: a reference to an assignable.
    Ref<T: Type> {
        kind: kind::Ref, shown: algol::reference<T::Shown>,
        written: format!("ref {}", written_tightly::<T>()),
        passive: True, within: And<Scoped<D, T>, IsData<T>>,
        inner: T,
        accepts: When<Is<Found, kind::Ref>, Invariant<Found::Inner, T>>,
        domain: Sequence<T::Domain<S>, Writable>,
        unevaluated: Suspended<Self::Domain<S>>,
    }
}

phrase_type! {
    /// The judgement `a ~ τ`: an assignable, which is no variable and has no value.
    Assignable<T: Type> {
        kind: kind::Assignable, shown: algol::assignable<T::Shown>,
        written: format!("assignable {}", written_tightly::<T>()),
        passive: False, conditional: False, within: False,
        inner: T,
        accepts: Misfit,
        domain: Sequence<T::Domain<S>, Writable>,
    }
}

phrase_type! {
    /// `class τ`: a class of values of type `τ`, made at run time.
    Class<T: Type> {
        kind: kind::Class, shown: algol::class<T::Shown>,
        written: format!("class {}", written_tightly::<T>()),
        passive: True, grade: grade::Opaque, within: And<Scoped<D, T>, IsData<T>>,
        inner: T,
        accepts: When<Is<Found, kind::Class>, Invariant<Found::Inner, T>>,
        test: T::Test<Q::Fixed>,
        domain: Opaque<Symbol>,
    }
}

phrase_type! {
    /// `clsfd`: a value with its class, which is what an exception of `ma!` carries.
    Classified {
        kind: kind::Classified, shown: algol::clsfd, written: "clsfd".into(),
        passive: True, grade: grade::Opaque, within: IsScoped<D>,
        accepts: When<Is<Found, kind::Classified>>,
        domain: Opaque<(Symbol, domain::Node<domain::Anything>)>,
    }
}

phrase_type! {
    /// `fluid τ`: a symbol that `put` binds to a `τ` for as long as a phrase runs.
    Fluid<T: Type> {
        kind: kind::Fluid, shown: algol::fluid<T::Shown>,
        written: format!("fluid {}", written_tightly::<T>()),
        passive: True, grade: grade::Opaque, within: And<Scoped<D, T>, IsData<T>>,
        inner: T,
        accepts: When<Is<Found, kind::Fluid>, Invariant<Found::Inner, T>>,
        test: T::Test<Q::Fixed>,
        domain: Opaque<Symbol>,
    }
}

phrase_type! {
    /// `cont τ`: the way out of a `letcc`. It is not mobile, and so cannot outlive that.
    Cont<T: Type> {
        kind: kind::Cont, shown: algol::cont<T::Shown>,
        written: format!("cont {}", written_tightly::<T>()),
        passive: True, within: And<Scoped<D, T>, IsData<T>>,
        inner: T,
        accepts: When<Is<Found, kind::Cont>, Invariant<Found::Inner, T>>,
        domain: Function<domain::ByValue<T::Domain<S>>, domain::Unit>,
        unevaluated: Suspended<Self::Domain<S>>,
    }
}
