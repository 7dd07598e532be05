//! Lets the macros report a failed premise in the user's words, at the user's tokens.
//!
//! The rules find a clash at `||` but reject it only at the binder, where rustc
//! would point. So a macro [`mark`]s each place where a name is on both sides
//! and, just inside the binder, asks for a verdict on each mark. It passes
//! that to a function of its own, whose bound carries the message and the span.
//! [`settle_clashes`] then spares the binder a second error.
//!
//! None of this can weaken a rule: a context or a type changes only where [`Certain`] is not met.

use super::vocabulary::*;
use crate::context::list::{IfList, List, Marking, UsageIn};
use crate::context::ownership::IsDivided;
use crate::context::usage::{Clashes, Usage};
use crate::label::{Name, ShownLabel};
use crate::logic::{And, Bool as Truth, If, IfKey, Key, Not, Or};
use crate::phrase::{Ident, identifier};
use crate::terms::Skip;
use crate::types::row::Row;
use crate::verdict::{Fine, Require};

/// The verdict that a macro puts into words.
pub enum Refuted {}

pub(super) type Finding<Fails> = PhantomData<If<Fails, Refuted, Fine>>;
type UsageOf<G, X> = UsageIn<G, <X as Identifier>::Name>;
type ClashesOf<G, X> = <UsageOf<G, X> as Usage>::Clashes;
type Reads<G, X> = <UsageOf<G, X> as Usage>::Reads;
type IsPassive<D, G, X> = <UsageOf<G, X> as Usage>::IsPassive<D>;
type ReadsActively<D, G, X> = And<Reads<G, X>, Not<IsPassive<D, G, X>>>;
type IsApart<G, X> = Not<<ClashesOf<G, X> as Clashes>::Any>;

/// Places the phrase's new clashes at `Site`, a number above zero.
#[rule]
pub fn mark<Site: Key>(
    site: PhantomData<Site>,
    phrase: Premise<G, A>,
) -> Conclusion<<G as List>::Map<Marking<Site>>, A> {
    phrase
}

type UsesOf<D, G> = PhantomData<fn(D, G)>;

/// All that the questions need of a phrase. rustc walks an argument's whole type
/// at each call, and a phrase with hundreds of questions is a large one.
#[inline]
pub fn uses_of<D, G, A, P, U>(_: &Phrase<D, G, A, P, U>) -> UsesOf<D, G> {
    PhantomData
}

/// Fails on a clash at `Site` that `scir!` would allow, or would not, as `Excusable` says.
#[inline]
pub fn clashes<Site: Key, Excusable: Truth, X: Identifier, D, G: Context>(
    _: PhantomData<(Site, Excusable)>,
    _x: X,
    _: UsesOf<D, G>,
) -> Finding<<ClashesOf<G, X> as Clashes>::At<Site, Excusable>> {
    PhantomData
}

/// Fails on a use that may write.
#[inline]
pub fn writes<X: Identifier, D, G: Context>(_x: X, _: UsesOf<D, G>) -> Finding<Not<Reads<G, X>>> {
    PhantomData
}

/// Fails on a use that only reads, where the dialect has no rule 2 to make it passive.
#[inline]
pub fn reads_actively<X: Identifier, D: Dialect, G: Context>(
    _x: X,
    _: UsesOf<D, G>,
) -> Finding<ReadsActively<D, G, X>> {
    PhantomData
}

type IsDividedBy<D, G, I, X> =
    IsDivided<UsageOf<G, X>, D, <<I as Identifier>::Name as Name>::Number>;

/// Fails on a use that the rounds of the loop over `i` cannot all have.
#[inline]
pub fn undivided<I: Identifier, X: Identifier, D: Dialect, G: Context, OnlyReads: Truth>(
    _: PhantomData<OnlyReads>,
    _i: I,
    _x: X,
    _: UsesOf<D, G>,
) -> Finding<IsUndivided<D, G, I, X, OnlyReads>> {
    PhantomData
}

type Agrees<A, B> = Or<And<A, B>, Not<Or<A, B>>>;
type IsUndivided<D, G, I, X, OnlyReads> =
    And<Not<IsDividedBy<D, G, I, X>>, Agrees<OnlyReads, Reads<G, X>>>;

/// Forgets `x` unless the rounds of the loop over `i` can all have it.
#[rule]
pub fn settle_division<I: Identifier, X: Identifier, Witness>(
    i: I,
    x: X,
    phrase: Premise<G, A>,
) -> Conclusion<IfList<IsDividedBy<D, G, I, X>, G, Outside<G, X>>, A>
where
    IsDividedBy<D, G, I, X>: Certain<Witness>,
{
    phrase
}

/// A name with that number. The macros' numbers are below 1,024.
pub struct Numbered<Number>(PhantomData<Number>);

impl<Number: Key> Name for Numbered<Number> {
    type Number = Number;
    const TEXT: &'static str = "_";
}

type Suspect<K, X> = Numbered<
    IfKey<
        IsCommand<Inner<<K as Typed>::Type>>,
        typenum::U1024,
        <<X as Identifier>::Name as Name>::Number,
    >,
>;

/// What to ask about in place of `x`, inside the block of `k`. A block that is a command may write.
#[inline]
pub fn suspect<K: Identifier, X: Identifier>(
    _k: K,
    _x: X,
) -> Ident<X::Dialect, Suspect<K, X>, Unit> {
    identifier()
}

/// Forgets `x` if it is clashing.
#[rule]
pub fn settle_clashes<X: Identifier, Witness>(
    x: X,
    phrase: Premise<G, A>,
) -> Conclusion<IfList<IsApart<G, X>, G, Outside<G, X>>, A>
where
    IsApart<G, X>: Certain<Witness>,
{
    phrase
}

/// Forgets `x` unless it is passive.
#[rule]
pub fn settle_passivity<X: Identifier, Witness>(
    x: X,
    phrase: Premise<G, A>,
) -> Conclusion<IfList<IsPassive<D, G, X>, G, Outside<G, X>>, A>
where
    IsPassive<D, G, X>: Certain<Witness>,
{
    phrase
}

/// The record as it is, provided that `Listed` has all its fields. The macros know the
/// names that `open` binds only from the program's text, so they have that confirmed.
#[rule]
pub fn opened<Listed: Type>(listed: PhantomData<Listed>, record: Premise<G, A>) -> Conclusion<G, A>
where
    AllListed<A, Listed>: Holds,
{
    record
}

type Unlisted<T, Listed> = <RowOf<Exposed<T>> as Row>::Except<RowOf<Listed>>;

/// The premise that `Listed` has every field of `T`.
pub type AllListed<T, Listed> = Require<
    <Unlisted<T, Listed> as Row>::IsEmpty,
    NotListed<ShownLabel<<Unlisted<T, Listed> as Row>::FirstLabel>>,
>;

refutations! {
    NotListed<L>: "the field `{L}` of this phrase is not written in the program, so `open` cannot bind it",
        "list the fields: `let {{a, b}} = …;`";
}

/// Stands in for a phrase that the macro has already reported, such as an unbound name.
#[inline]
pub fn unknown<D: Dialect, Witness>() -> Axiom<D, Unknown, Skip>
where
    False: Certain<Witness>,
{
    Phrase::concluded(Skip(PhantomData))
}

/// Drops the derivation above the conclusion, which keeps the types of a large program small.
#[inline]
pub fn elide<D, G, A, P, U>(phrase: Phrase<D, G, A, P, U>) -> Phrase<D, G, A, P, ()> {
    phrase.elided()
}
