//! Procedures and pairs.

use super::conversion::{AndSubtype, Fit, Subtype, When};
use super::data::IsWord;
use super::kind::{self, Is, IsData, IsEither};
use super::table::{Exposed, IfType, ObservedPair, OrElse, ResultOf, Shown, written_tightly};
use super::{Absent, ChooseType, Scalar, Structure, Type, algol};
use crate::domain::{Function, IfDomain, Product, Structured, Variable};
use crate::logic::{And, False, If, Min, Not, Or, True};

/// `Found <: A -> B`: contravariant in the argument.
pub(super) type AsProcedure<Found, A, B> =
    AndSubtype<Subtype<A, <Found as Structure>::Param>, <Found as Structure>::Result, B>;

pub(super) type AsParts<Found, A, B> =
    AndSubtype<Subtype<<Found as Structure>::First, A>, <Found as Structure>::Second, B>;

/// `A -> B` for messages, with up to three parameters in one list as in a call.
pub(super) type Uncurried<A, B> = If<
    Is<B, kind::Fun>,
    If<
        Is<ResultOf<B>, kind::Fun>,
        fn(Shown<A>, ShownParam<B>, ShownParam<ResultOf<B>>) -> Shown<ResultOf<ResultOf<B>>>,
        fn(Shown<A>, ShownParam<B>) -> Shown<ResultOf<B>>,
    >,
    fn(Shown<A>) -> Shown<B>,
>;

type ShownParam<T> = Shown<<T as Structure>::Param>;

/// Of two parameter types, the one that converts to the other, if either does.
pub(super) type Narrower<A, B> = IfType<<Subtype<A, B> as Fit>::IsPossible, A, OrElse<B, A>>;

pub type IsPromoted<T> = Is<<T as Structure>::Callee, kind::PassiveFun>;

phrase_type! {
    /// `A -> B`: a procedure, called by name.
    Fun<A: Type, B: Type> {
        kind: kind::Fun, shown: Uncurried<A, B>,
        written: format!("{} -> {}", written_tightly::<A>(), B::written()),
        passive: B::Passive, conditional: B::Conditional,
        within: And<D::ByName, And<A::Within<D>, B::Within<D>>>,
        param: A, result: B,
        accepts: AsProcedure<Found, A, B>,
        join: Fun<Narrower<A, Other::Param>, B::Join<Other::Result>>,
        infer: OrElse<A::Infer<Name, Actual::Param>, B::Infer<Name, Actual::Result>>,
        domain: Function<A::Passing<S>, B::Domain<S>>,
    }
}

phrase_type! {
    /// `A => B`: a procedure that writes only through its argument.
    PassiveFun<A: Type, B: Type> {
        kind: kind::PassiveFun, shown: algol::passive<Uncurried<A, B>>,
        written: format!("{} => {}", written_tightly::<A>(), B::written()),
        passive: True, conditional: B::Conditional,
        within: And<D::Separates, And<A::Within<D>, B::Within<D>>>,
        param: A, result: B,
        accepts: When<IsPromoted<Found>, AsProcedure<Found, A, B>>,
        join: IfType<
            IsPromoted<Other>,
            PassiveFun<Narrower<A, Other::Param>, B::Join<Other::Result>>,
            <Fun<A, B> as Structure>::Join<Other>,
        >,
        infer: <Fun<A, B> as Structure>::Infer<Name, Actual>,
        domain: Function<A::Passing<S>, B::Domain<S>>,
    }
}

/// Whether `(A, B)` is an acceptor and an expression of one data type, and so a variable.
type IsVariable<A, B> = AndConverts<
    And<Is<<A as Structure>::Result, kind::Comm>, IsData<<A as Structure>::Param>>,
    B,
    <A as Structure>::Param,
>;

type AndConverts<Condition, A, B> = <Condition as ChooseType>::AndConverts<A, B>;

/// Whether it is a variable that holds a pair.
pub type HoldsPair<T> =
    And<Is<Exposed<T>, kind::Pair>, Not<Is<<T as Structure>::Param, kind::Absent>>>;

functions! {
    Pairs for T: Type;

    /// The type whose parts stand for those of the pair `Wanted`: what it holds, unless that takes an acceptor.
    AsPair<T, Wanted: Type>: Type = IfType<
        And<
            Or<HoldsPair<T>, Is<T, kind::TypeVar>>,
            Or<Is<T, kind::TypeVar>, Is<<Wanted::First as Structure>::Param, kind::Absent>>,
        >,
        Exposed<T>,
        T,
    >;
    /// The type whose parts are to convert to `A` and `B`: itself, if its own do.
    PartedFor<T, A: Type, B: Type>: Type = IfType<
        And<Is<Exposed<T>, kind::Pair>, Not<<AsParts<T, ToTry<T, A>, ToTry<T, B>> as Fit>::IsPossible>>,
        Exposed<T>,
        T,
    >;
    JoinedParts<T, Other: Type>: Type =
        Pair<<T::First as Structure>::Join<Other::First>, <T::Second as Structure>::Join<Other::Second>>;
}

/// Whether it is a pair and no variable, so that only its own parts can convert.
type IsOnlyPair<T> =
    And<Is<T, kind::Pair>, Is<<<T as Structure>::First as Structure>::Param, kind::Absent>>;

/// What to try a part of `T` against. A plain pair needs no trial, which goes deep.
type ToTry<T, B> = IfType<IsOnlyPair<T>, Absent, B>;

/// Whether it is `var B` by another name, and so may stand for a variable that is changed in place.
type MayBeEdited<A, B> = AndConverts<
    And<And<IsVariable<A, B>, IsEither<A, kind::Acc, kind::Fun>>, Not<IsWord<B>>>,
    <A as Structure>::Param,
    B,
>;

phrase_type! {
    /// `(A, B)`: a pair whose parts may interfere.
    Pair<A: Type, B: Type> {
        kind: kind::Pair, shown: (A::Shown, B::Shown),
        written: format!("({}, {})", A::written(), B::written()),
        passive: And<A::Passive, B::Passive>, conditional: And<A::Conditional, B::Conditional>,
        grade: Min<A::Grade, B::Grade>, within: And<D::ByName, And<A::Within<D>, B::Within<D>>>,
        read: IfType<IsVariable<A, B>, B::Read, Self>,
        valued: IfType<IsVariable<A, B>, B::Valued, Pair<A::Valued, B::Valued>>, observed: ObservedPair<A, B>,
        callee: IfType<IsVariable<A, B>, A::Callee, Self>,
        param: IfType<IsVariable<A, B>, A::Param, Absent>,
        result: IfType<IsVariable<A, B>, A::Result, Absent>,
        first: A, second: B,
        accepts: When<Not<Is<Found, kind::Disjoint>>, AsParts<PartedFor<Found, A, B>, A, B>>,
        join: IfType<
            IsEither<AsPair<Other, Self>, kind::Pair, kind::Var>,
            JoinedParts<AsPair<Self, Other>, AsPair<Other, Self>>,
            IfType<
                IsVariable<A, B>,
                IfType<Is<Other::Param, kind::Absent>, B::Join<Other>, A::Join<Other>>,
                Self,
            >,
        >,
        infer: OrElse<
            A::Infer<Name, <AsPair<Actual, Self> as Structure>::First>,
            B::Infer<Name, <AsPair<Actual, Self> as Structure>::Second>,
        >,
        domain: IfDomain<
            MayBeEdited<A, B>,
            Variable<B::Domain<S>, A::Domain<S>>,
            Structured<Product<A::Domain<S>, B::Domain<S>>>,
        >,
    }
}

impl<T, U, A: Scalar<T>, B: Scalar<U>> Scalar<(T, U)> for Pair<A, B> {
    type Holding = Structured<Product<A::Holding, B::Holding>>;
}

phrase_type! {
    /// `[A, B]`: a pair whose parts do not interfere.
    Disjoint<A: Type, B: Type> {
        kind: kind::Disjoint, shown: algol::disjoint<A::Shown, B::Shown>,
        written: format!("[{}, {}]", A::written(), B::written()),
        passive: And<A::Passive, B::Passive>, conditional: False,
        within: And<D::Separates, And<A::Within<D>, B::Within<D>>>,
        observed: ObservedPair<A, B>, first: A, second: B,
        accepts: When<Is<Found, kind::Disjoint>, AsParts<Found, A, B>>,
        infer: <Pair<A, B> as Structure>::Infer<Name, Actual>,
        domain: Structured<Product<A::Domain<S>, B::Domain<S>>>,
    }
}
