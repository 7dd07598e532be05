//! Type operators: functions from data types to data types.

use super::conversion::{Both, Invariant, Misfit, Subtype, When};
use super::generic::{Bindings, IsOperator, TwoParts};
use super::kind::{self, Is, IsData, grade};
use super::quantified::{Binds, BodyOf, Instance, Tested, VariableOf};
use super::substitution::{Mapped, Passes, Spares};
use super::table::{Exposed, IfType, OrElse};
use super::{Absent, Structure, Type, TypeVar, algol};
use crate::domain::{self, Argument};
use crate::label::Label;
use crate::logic::{And, IfKey, Key, Or, True};
use frunk_core::hlist::HCons;
use std::marker::PhantomData;
use typenum::UInt;

phrase_type! {
    /// The operator that gives `Body` for each value of the [`TypeVar`] `V`, which ranges over all data.
    ///
    /// `Body` is data or another operator. A program writes one by its name alone, as in `f::<List>`.
    Lambda<V: Type, Body: Type> {
        kind: kind::Lambda, shown: algol::type_operator,
        written: format!("<{}> {}", V::written(), Body::written()),
        arity: UInt<Body::Arity, True>,
        passive: True,
        within: And<
            And<Binds<V, Body, D>, Is<V::Inner, kind::Absent>>,
            Or<IsData<Body>, IsOperator<Body>>,
        >,
        inner: TwoParts<V, Body>, label: V::Label,
        accepts: Misfit,
        at: IfType<Passes<Body, Spares<Given>>, Instance<Self, Given>, Absent>,
        map: Lambda<TypeVar<V::Label, Mapped<V::Inner, F>>, Body::Map<F::Under<V::Label>>>,
        test: Tested<Q, V, Body>,
        domain: domain::Unit, argument: Closure<V::Label, Body, S>,
    }
}

/// An operator, with what its free type variables stand for.
pub struct Closure<L, Body, S>(PhantomData<(L, Body, S)>);

impl<L: Label, Body: Type, S: Bindings> Argument for Closure<L, Body, S> {
    type Domain = domain::Unit;
    type At<X: Argument> = Body::Argument<HCons<(L, X), S>>;
}

type OperatorOf<T> = VariableOf<Exposed<T>>;
type OperandOf<T> = BodyOf<Exposed<T>>;

/// The type, if it is an operator's result.
type Operating<T> = IfType<Is<Exposed<T>, kind::Applied>, T, Absent>;

phrase_type! {
    /// `F<τ>`, where nothing is known of the operator `F`. It is invariant in `τ`.
    Applied<Op: Type, X: Type> {
        kind: kind::Applied, shown: algol::applied<Op::Shown, X::Shown>,
        written: match Op::written().strip_suffix('>') {
            Some(earlier) => format!("{earlier}, {}>", X::written()),
            None => format!("{}<{}>", Op::written(), X::written()),
        },
        arity: <Op::Arity as Key>::High,
        passive: True, grade: IfKey<IsOperator<Self>, grade::NotData, grade::Opaque>,
        within: And<
            And<And<IsOperator<Op>, kind::IsEither<Op, kind::TypeVar, kind::Applied>>, IsData<X>>,
            And<Op::Within<D>, X::Within<D>>,
        >,
        inner: TwoParts<Op, X>,
        accepts: When<
            Is<Exposed<Found>, kind::Applied>,
            Both<Subtype<OperatorOf<Found>, Op>, Invariant<OperandOf<Found>, X>>,
        >,
        map: <Op::Map<F> as Structure>::At<X::Map<F>>,
        test: Both<Op::Test<Q>, X::Test<Q::Frozen>>,
        infer: OrElse<
            Op::Infer<Name, OperatorOf<Operating<Actual>>>,
            X::Infer<Name, OperandOf<Operating<Actual>>>,
        >,
        domain: <Self::Argument<S> as Argument>::Domain,
        argument: <Op::Argument<S> as Argument>::At<X::Argument<S>>,
    }
}
