//! Lets the macros report a failed premise in the user's words, at the user's tokens.
//!
//! The rules find a clash at `||` but reject it only at the binder, where rustc
//! would point. So a macro [`mark`]s each place where a name is on both sides
//! and, just inside the binder, asks for a [`Finding`] about each mark. It passes
//! that to a function of its own, whose bound carries the message and the span.
//! [`settle`] then spares the binder a second error.
//!
//! None of this can weaken a rule: a phrase changes only after a finding that
//! does not hold has been accepted, and such a program does not compile.

use super::vocabulary::*;
use crate::context::list::{IfList, Marking, UsageIn};
use crate::context::usage::{Clashes, Usage};
use crate::logic::{And, Bool as Truth, If, Key, Not, Or};
use crate::terms::Skip;
use crate::types::row::Row;
use crate::verdict::{Fine, Require};

/// Places the phrase's new clashes at `Site`, a number above zero.
#[inline]
pub fn mark<Site: Key, D, G: Context, A, P, U>(
    _: PhantomData<Site>,
    phrase: Phrase<D, G, A, P, U>,
) -> Phrase<D, G::Map<Marking<Site>>, A, P, U> {
    Phrase { judgement: PhantomData, term: phrase.term }
}

/// The use `U` of one identifier, and whether a finding about it has `Failed`.
pub struct Audit<D, U, Failed>(PhantomData<fn(D, U, Failed) -> (D, U, Failed)>);

/// A verdict, and what becomes available once it holds.
pub struct Finding<Verdict, Next>(PhantomData<fn(Verdict) -> Verdict>, Next);

/// The verdict of a finding that does not hold.
pub enum Refuted {}

type Found<D, U, Failed, Fails> = Finding<If<Fails, Refuted, Fine>, Audit<D, U, Or<Failed, Fails>>>;

/// Starts an audit of `x` in the phrase.
#[inline]
pub fn audit<X: Identifier, D, G: Context, A, P, U>(
    _x: X,
    _: &Phrase<D, G, A, P, U>,
) -> Audit<D, UsageIn<G, X::Name>, False> {
    Audit(PhantomData)
}

impl<D: Dialect, U: Usage, Failed: Truth> Audit<D, U, Failed> {
    /// Fails on a clash at `Site` that `scir!` would allow, or would not, as `Excusable` says.
    #[inline]
    pub fn clash<Site: Key, Excusable: Truth>(
        self,
    ) -> Found<D, U, Failed, <U::Clashes as Clashes>::At<Site, Excusable>> {
        Finding(PhantomData, Audit(PhantomData))
    }

    /// Fails on a use that may write.
    #[inline]
    pub fn writes(self) -> Found<D, U, Failed, Not<U::Reads>> {
        Finding(PhantomData, Audit(PhantomData))
    }

    /// Fails on a use that only reads, where the dialect has no rule 2 to make it passive.
    #[inline]
    pub fn reads_actively(self) -> Found<D, U, Failed, And<U::Reads, Not<U::IsPassive<D>>>> {
        Finding(PhantomData, Audit(PhantomData))
    }
}

/// Fails unless the phrase has the field `L`.
#[inline]
pub fn has_field<L: Label, D, G, A: Type, P, U>(
    _: PhantomData<L>,
    _: &Phrase<D, G, A, P, U>,
) -> Found<D, (), False, Not<MayHaveField<A, L>>> {
    Finding(PhantomData, Audit(PhantomData))
}

/// What the finding leads to.
#[inline]
pub fn accept<Verdict: Holds, Next>(finding: Finding<Verdict, Next>) -> Next {
    finding.1
}

/// Forgets `x` if its audit has failed.
#[inline]
pub fn settle<Used, Failed: Truth, X: Identifier, D, G: Context, A, P, U>(
    _: Audit<D, Used, Failed>,
    _x: X,
    phrase: Phrase<D, G, A, P, U>,
) -> Phrase<D, IfList<Failed, Outside<G, X>, G>, A, P, U> {
    Phrase { judgement: PhantomData, term: phrase.term }
}

/// Forgets the phrase's type if the finding about its field has failed.
#[inline]
pub fn settle_type<Failed: Truth, D, G, A: Type, P, U>(
    _: Audit<D, (), Failed>,
    phrase: Phrase<D, G, A, P, U>,
) -> Phrase<D, G, Provided<Not<Failed>, A>, P, U> {
    Phrase { judgement: PhantomData, term: phrase.term }
}

/// The record as it is, provided that `Listed` has all its fields. The macros know the
/// names that `open` binds only from the program's text, so they have that confirmed.
#[rule]
pub fn opened<Listed: Type, D, G, A: Type, P, U>(
    _: PhantomData<Listed>,
    record: Phrase<D, G, A, P, U>,
) -> Phrase<D, G, A, P, U>
where
    AllListed<A, Listed>: Holds,
{
    record
}

type Unlisted<T, Listed> = <RowOf<Exposed<T>> as Row>::Except<RowOf<Listed>>;

/// The premise that `Listed` has every field of `T`.
pub type AllListed<T, Listed> = Require<
    <Unlisted<T, Listed> as Row>::IsEmpty,
    NotListed<<Unlisted<T, Listed> as Row>::FirstLabel>,
>;

refutations! {
    NotListed<L>: "the field `{L}` of this phrase is not written in the program, so `open` cannot bind it",
        "list the fields: `let {{a, b}} = …;`";
}

/// Stands in for a phrase that the macro has already reported, such as an unbound name.
///
/// # Panics
///
/// Always, so that no phrase of the unknown type exists. A program that calls this does not compile.
pub fn unknown<D: Dialect>() -> Axiom<D, Unknown, Skip> {
    unreachable!("the macro that calls this also reports an error")
}

/// Drops the derivation above the conclusion, which keeps the types of a large program small.
#[inline]
pub fn elide<D, G, A, P, U>(phrase: Phrase<D, G, A, P, U>) -> Phrase<D, G, A, P, ()> {
    Phrase { judgement: PhantomData, term: phrase.term }
}
