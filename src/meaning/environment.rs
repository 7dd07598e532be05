//! Environments: a list of frames, searched at compile time.
//!
//! Long walks take four frames at a step, to spare the recursion limit under rustc's next trait solver.

use super::declarations::Evaluation;
use super::kernels::Luggage;
use super::strategy::{ForThisBuild, Pass, Strategy};
use crate::context::Name;
use crate::context::assumption::Nameless;
use crate::domain::{Argument, Demand, Meaning, ill_typed};
use crate::label::Label;
use crate::logic::{Bool, False, Or, Same, True};
use crate::runtime::meter::Meter;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Frame, Locates, Offset};
use crate::terms::bit_of;
use crate::types::generic::Bindings;
use frunk_core::hlist::{HCons, HNil};
use std::marker::PhantomData;

pub trait Env: Copy {
    type Meter: Meter;
    type Types: Bindings;
    type Strategy: Strategy;
    type Tag: Tag;
    type Head: Meaning;
    type Tail: Env;
    /// Whether the innermost frame binds `X`.
    type Binds<X: Name>: Bool;

    /// See [`Meaning::BULK`].
    const BULK: usize;
    /// The [bits](bit_of) of the names that are not [flat](Meaning::IS_FLAT).
    const DEEP: u128;
    const HEAD: Offset<Self, Self::Head>;
    const TAIL: Offset<Self, Self::Tail>;

    /// Whether everything in it [is quick](Meaning::is_quick).
    fn is_quick(&self) -> bool;

    /// The same of the names with these [bits](bit_of).
    fn are_quick(&self, names: u128) -> bool;

    /// See [`Meaning::parcel`].
    fn luggage(self) -> impl Luggage;
}

/// The environment of a closed phrase.
pub struct Root<M, S = HNil, How = ForThisBuild>(pub PhantomData<(M, S, How)>);

/// Tags the frame that opens a polymorphic phrase, whose type variables are `S`.
pub struct Instance<S>(PhantomData<S>);

copy!([M, S, How] Root<M, S, How>);

/// `env`, with `X` standing for `meaning`.
#[inline(always)]
pub fn bind<X, B, E: Copy>(meaning: B, env: &E) -> Frame<X, B, E> {
    Frame(meaning, *env, PhantomData)
}

impl<M: Meter, S: Bindings, How: Strategy> Env for Root<M, S, How> {
    type Meter = M;
    type Types = S;
    type Strategy = How;
    type Tag = Nameless;
    type Head = Self;
    type Tail = Self;
    // Never reached, since only closed phrases run; `True` ends the search regardless.
    type Binds<X: Name> = True;

    const BULK: usize = 0;
    const DEEP: u128 = 0;
    const HEAD: Offset<Self, Self> = Offset::WHOLE;
    const TAIL: Offset<Self, Self> = Offset::WHOLE;

    #[dissolve]
    fn is_quick(&self) -> bool {
        true
    }

    #[dissolve]
    fn are_quick(&self, _: u128) -> bool {
        true
    }

    #[dissolve]
    fn luggage(self) -> impl Luggage {
        self
    }
}

impl<M, S, How> Meaning for Root<M, S, How> {
    fn meet<K: Demand>(self, _: K) -> Outcome<K::Answer> {
        ill_typed()
    }
}

/// What a frame says of the phrase inside it.
pub trait Tag {
    const BIT: u128;
    type Binds<X: Name>: Bool;
    type Types<Outside: Bindings>: Bindings;
}

impl<N: Name> Tag for N {
    const BIT: u128 = bit_of::<N>();
    type Binds<X: Name> = Same<N::Number, X::Number>;
    type Types<Outside: Bindings> = Outside;
}

impl<L: Label, D: Argument> Tag for Instance<(L, D)> {
    const BIT: u128 = 0;
    type Binds<X: Name> = False;
    type Types<Outside: Bindings> = HCons<(L, D), Outside>;
}

type Tail<E> = <E as Env>::Tail;
type Tail2<E> = Tail<Tail<E>>;
type Tail3<E> = Tail<Tail2<E>>;
type Tail4<E> = Tail<Tail3<E>>;
type Binds<E, X> = <E as Env>::Binds<X>;
type TypesUnder<E, Outside> = <<E as Env>::Tag as Tag>::Types<Outside>;

functions! {
    Frames for E: Env;

    /// The type variables of the four innermost frames, in front of `Outside`.
    TypesNear<E, Outside: Bindings>: Bindings = TypesUnder<E, TypesUnder<Tail<E>, TypesUnder<Tail2<E>, TypesUnder<Tail3<E>, Outside>>>>;
}

impl<N: Tag, B: Meaning, E: Env> Env for Frame<N, B, E> {
    type Meter = <Tail3<E> as Env>::Meter;
    type Types = TypesNear<Self, <Tail3<E> as Env>::Types>;
    type Strategy = <Tail3<E> as Env>::Strategy;
    type Tag = N;
    type Head = B;
    type Tail = E;
    type Binds<X: Name> = N::Binds<X>;

    const BULK: usize = B::BULK.saturating_add(E::BULK).saturating_add(1);
    const DEEP: u128 = E::DEEP | if B::IS_FLAT { 0 } else { N::BIT };
    const HEAD: Offset<Self, B> = Offset::HEAD;
    const TAIL: Offset<Self, E> = Offset::TAIL;

    #[dissolve]
    fn is_quick(&self) -> bool {
        self.0.is_quick() && self.1.is_quick()
    }

    #[dissolve]
    fn are_quick(&self, names: u128) -> bool {
        (N::BIT & names == 0 || self.0.is_quick()) && self.1.are_quick(names)
    }

    #[dissolve]
    fn luggage(self) -> impl Luggage {
        Frame::<N, _, _>(self.0.parcel(), self.1.luggage(), PhantomData)
    }
}

/// The conditionals of this layer; see [`Bool`].
pub trait ChooseMeaning: Evaluation {
    type IfPass<A: Pass, B: Pass>: Pass;
    /// The search for `X`, given whether the innermost frame binds it.
    type Search<X: Name, E: Env>: Locates<E, Part: Meaning>;
    /// The search past that frame, given whether one of the next three binds it.
    type Further<X: Name, E: Env>: Locates<E, Part: Meaning>;
}

/// The meaning is in the innermost frame, or outside it. Its place is a constant, so finding it is no call.
pub enum Here {}
pub struct Outside<X>(PhantomData<X>);
/// It is outside the four innermost frames.
pub struct Far<X>(PhantomData<X>);

type IsNear<X, E> = Or<Or<Binds<Tail<E>, X>, Binds<Tail2<E>, X>>, Binds<Tail3<E>, X>>;

pub type SearchFor<X, E> = <<E as Env>::Binds<X> as ChooseMeaning>::Search<X, E>;
pub type Found<X, E> = <SearchFor<X, E> as Locates<E>>::Part;

impl ChooseMeaning for True {
    type IfPass<A: Pass, B: Pass> = A;
    type Search<X: Name, E: Env> = Here;
    type Further<X: Name, E: Env> = Outside<X>;
}

impl ChooseMeaning for False {
    type IfPass<A: Pass, B: Pass> = B;
    type Search<X: Name, E: Env> = <IsNear<X, E> as ChooseMeaning>::Further<X, E>;
    type Further<X: Name, E: Env> = Far<X>;
}

impl<E: Env> Locates<E> for Here {
    type Part = E::Head;
    const OFFSET: Offset<E, E::Head> = E::HEAD;
}

impl<X: Name, E: Env> Locates<E> for Outside<X> {
    type Part = Found<X, E::Tail>;
    const OFFSET: Offset<E, Self::Part> = E::TAIL.then(SearchFor::<X, E::Tail>::OFFSET);
}

impl<X: Name, E: Env> Locates<E> for Far<X> {
    type Part = Found<X, Tail4<E>>;
    const OFFSET: Offset<E, Self::Part> = E::TAIL
        .then(Tail::<E>::TAIL)
        .then(Tail2::<E>::TAIL)
        .then(Tail3::<E>::TAIL)
        .then(SearchFor::<X, Tail4<E>>::OFFSET);
}

/// A set of names, to which an environment can be cut down.
///
/// A closure holds only what it needs. The other variables' addresses then do
/// not escape, and the optimiser keeps them in registers.
pub trait Trim {
    type Trimmed<E: Env>: Env;

    fn trim<E: Env>(env: &E) -> Self::Trimmed<E>;
}

impl<Names: Copies> Trim for Names {
    type Trimmed<E: Env> = Names::Onto<E, Root<E::Meter, E::Types, E::Strategy>>;

    #[dissolve]
    fn trim<E: Env>(env: &E) -> Self::Trimmed<E> {
        Names::onto(env, Root(PhantomData))
    }
}

/// A tree of names, whose frames can be copied from `E` onto another environment.
pub trait Copies {
    type Onto<E: Env, Outer: Env>: Env;

    fn onto<E: Env, Outer: Env>(env: &E, outer: Outer) -> Self::Onto<E, Outer>;
}

impl Copies for () {
    type Onto<E: Env, Outer: Env> = Outer;

    #[dissolve]
    fn onto<E: Env, Outer: Env>(_: &E, outer: Outer) -> Outer {
        outer
    }
}

impl<X: Name, Left: Copies, Right: Copies> Copies for (X, Left, Right) {
    type Onto<E: Env, Outer: Env> = Frame<X, Found<X, E>, Left::Onto<E, Right::Onto<E, Outer>>>;

    #[dissolve]
    fn onto<E: Env, Outer: Env>(env: &E, outer: Outer) -> Self::Onto<E, Outer> {
        Frame(SearchFor::<X, E>::read(env), Left::onto(env, Right::onto(env, outer)), PhantomData)
    }
}

/// Keeps the whole environment.
pub enum Untrimmed {}

impl Trim for Untrimmed {
    type Trimmed<E: Env> = E;

    #[inline(always)]
    fn trim<E: Env>(env: &E) -> E {
        *env
    }
}
