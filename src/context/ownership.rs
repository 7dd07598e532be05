//! Rule 9: the uses that each round of a parallel loop has to itself.
//!
//! A use has a mark for each axis. It keeps one only while every use that it is merged with has
//! the same mark there, so a mark says something of all the uses in a phrase.

use super::assumption::{Assumption, Role};
use super::list::{ChooseContext, Filter, List, Update};
use super::usage::Usage;
use crate::dialect::Dialect;
use crate::logic::{And, Bool, IfKey, Key, Not, Or, Same, True};
use std::marker::PhantomData;
use typenum::{U0, U2, U4, UInt};

pub trait Owners: 'static {
    type First: Key;
    type Second: Key;
    type Third: Key;
}

impl<First: Key, Second: Key, Third: Key> Owners for (First, Second, Third) {
    type First = First;
    type Second = Second;
    type Third = Third;
}

pub type Nobody = (U0, U0, U0);
/// The use is as the array of a claim, which is checked when the loop starts.
pub type Claimed = (U2, U0, U0);
/// The use is as the target of a reduction, which is written when the loop has ended.
pub type Reduced = (U4, U0, U0);
/// The index on that axis is the counter with that number. These marks are the odd ones.
pub type MarkOf<Counter> = UInt<Counter, True>;

/// The use `U`, with the marks `By`.
pub struct Owning<U, By>(PhantomData<(U, By)>);

type Both<Own, Other, V> = IfKey<Or<Not<<V as Usage>::Touches>, Same<Own, Other>>, Own, U0>;
type OwnersOf<U> = <U as Usage>::Owners;
type Common<By, V> = (
    Both<<By as Owners>::First, <OwnersOf<V> as Owners>::First, V>,
    Both<<By as Owners>::Second, <OwnersOf<V> as Owners>::Second, V>,
    Both<<By as Owners>::Third, <OwnersOf<V> as Owners>::Third, V>,
);

impl<U: Usage, By: Owners> Usage for Owning<U, By> {
    type Reads = U::Reads;
    type Touches = U::Touches;
    type Clashes = U::Clashes;
    type IsPassive<D: Dialect> = U::IsPassive<D>;
    type Summary<D: Dialect> = U::Summary<D>;
    type Passified<D: Dialect> = Owning<U::Passified<D>, By>;
    type Shared<V: Usage> = Owning<U::Shared<V::Unowned>, Common<By, V>>;
    type Apart<D: Dialect, V: Usage> = Owning<U::Apart<D, V::Unowned>, Common<By, V>>;
    type Measured = U::Measured;
    type Marked<Site: Key> = Owning<U::Marked<Site>, By>;
    type Owners = By;
    type Unowned = U;
    type Owned<Other: Owners> = Owning<U, Other>;

    fn written<D: Dialect>() -> Option<&'static str> {
        U::written::<D>()
    }
}

/// Whether the mark is one that the loop with this counter answers for.
type IsFor<Mark, Counter> =
    Or<Same<Mark, MarkOf<Counter>>, And<Not<<Mark as Key>::IsZero>, Not<<Mark as Key>::Low>>>;
type Unless<Mark, Counter> = IfKey<IsFor<Mark, Counter>, U0, Mark>;

functions! {
    Marks for By: Owners;

    IsUnmarked<By>: Bool =
        And<<By::First as Key>::IsZero, And<<By::Second as Key>::IsZero, <By::Third as Key>::IsZero>>;
    HasMarkFor<By, Counter: Key>: Bool =
        Or<IsFor<By::First, Counter>, Or<IsFor<By::Second, Counter>, IsFor<By::Third, Counter>>>;
    Left<By, Counter: Key>: Owners =
        (Unless<By::First, Counter>, Unless<By::Second, Counter>, Unless<By::Third, Counter>);
}

/// Whether the rounds of the loop with that counter can all have the use at once.
pub type IsDivided<U, D, Counter> =
    Or<<U as Usage>::IsPassive<D>, HasMarkFor<OwnersOf<U>, Counter>>;

pub struct MarkingWith<By>(PhantomData<By>);
pub struct Releasing<Counter>(PhantomData<Counter>);
pub struct Divided<D, Counter, Wanted>(PhantomData<(D, Counter, Wanted)>);

impl<By: Owners> Update for MarkingWith<By> {
    type Of<U: Usage> = U::Owned<By>;
}

impl<Counter: Key> Update for Releasing<Counter> {
    type Of<U: Usage> = <IsUnmarked<Left<U::Owners, Counter>> as ChooseContext>::IfUsage<
        U::Unowned,
        U::Owned<Left<U::Owners, Counter>>,
    >;
}

impl<D: Dialect, Counter: Key, Wanted: Bool> Filter for Divided<D, Counter, Wanted> {
    type Keeps<A: Assumption> = Or<
        And<Wanted, IsDivided<A::Usage, D, Counter>>,
        Not<Or<Wanted, IsDivided<A::Usage, D, Counter>>>,
    >;
}

functions! {
    Operations for G: List;

    Marked<G, By: Owners>: List = G::Map<MarkingWith<By>>;
    /// The entries that the rounds cannot all have.
    Undivided<G, D: Dialect, Counter: Key>: List = G::Keep<Divided<D, Counter, Not<True>>>;
    /// Γ after rule 9. It loses an entry only if that rule fails, which spares a second error.
    Released<G, D: Dialect, Counter: Key>: List =
        <G::Keep<Divided<D, Counter, True>> as List>::Map<Releasing<Counter>>;
    /// Whether it is the context of a name that is no definition, and so always means one array.
    IsOrdinary<G>: Bool =
        And<<G::Tail as List>::IsEmpty, Not<<<G::Head as Assumption>::Role as Role>::IsDefinition>>;
    /// The mark of the name that has this context, if that is a counter.
    MarkIn<G>: Key = IfKey<
        <<G::Head as Assumption>::Role as Role>::IsCounter,
        MarkOf<<G::Head as Assumption>::Number>,
        U0,
    >;
}
