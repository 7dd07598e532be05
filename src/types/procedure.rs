//! Procedures and pairs.

use super::conversion::{AndSubtype, Fit, Subtype, When};
use super::data::IsWord;
use super::kind::{self, Is, IsData, IsEither};
use super::table::{IfType, ObservedPair, OrElse, ResultOf, Shown, written_tightly};
use super::{Absent, Structure, Type, algol};
use crate::domain::{Function, IfDomain, Product, Structured, Variable};
use crate::logic::{And, False, If, Not, True};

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

type IsPromoted<T> = Is<<T as Structure>::Callee, kind::PassiveFun>;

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
type IsVariable<A, B> = And<
    And<Is<<A as Structure>::Result, kind::Comm>, IsData<<A as Structure>::Param>>,
    <Subtype<B, <A as Structure>::Param> as Fit>::IsPossible,
>;

/// Whether it is `var B` by another name, and so may stand for a variable that is changed in place.
type MayBeEdited<A, B> = And<
    And<And<IsVariable<A, B>, IsEither<A, kind::Acc, kind::Fun>>, Not<IsWord<B>>>,
    <Subtype<<A as Structure>::Param, B> as Fit>::IsPossible,
>;

phrase_type! {
    /// `(A, B)`: a pair whose parts may interfere.
    Pair<A: Type, B: Type> {
        kind: kind::Pair, shown: (A::Shown, B::Shown),
        written: format!("({}, {})", A::written(), B::written()),
        passive: And<A::Passive, B::Passive>, conditional: And<A::Conditional, B::Conditional>,
        within: And<D::ByName, And<A::Within<D>, B::Within<D>>>,
        read: IfType<IsVariable<A, B>, B::Read, Self>, observed: ObservedPair<A, B>,
        callee: IfType<IsVariable<A, B>, A::Callee, Self>,
        param: IfType<IsVariable<A, B>, A::Param, Absent>,
        result: IfType<IsVariable<A, B>, A::Result, Absent>,
        first: A, second: B,
        accepts: When<Not<Is<Found, kind::Disjoint>>, AsParts<Found, A, B>>,
        join: IfType<
            IsEither<Other, kind::Pair, kind::Var>,
            Pair<A::Join<Other::First>, B::Join<Other::Second>>,
            IfType<
                IsVariable<A, B>,
                IfType<Is<Other::Param, kind::Absent>, B::Join<Other>, A::Join<Other>>,
                Self,
            >,
        >,
        infer: OrElse<A::Infer<Name, Actual::First>, B::Infer<Name, Actual::Second>>,
        domain: IfDomain<
            MayBeEdited<A, B>,
            Variable<B::Domain<S>, A::Domain<S>>,
            Structured<Product<A::Domain<S>, B::Domain<S>>>,
        >,
    }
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
