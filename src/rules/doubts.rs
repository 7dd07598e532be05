//! Lets the macros word a type error, where they can say more than a rule can.
//!
//! A rule cannot print a label as a word, and does not know how its phrase was written. So where
//! the program's text suggests a mistake, a macro [`ask`]s a [`Question`] that the rule is about to
//! ask too, and passes the finding to a function whose bound carries the message. [`settle`] then
//! spares the rule a second error. Where only the advice differs, it calls a variant of `ascribe`.
//!
//! None of this can weaken a rule: a type changes only to `Unknown`, which never compiles.

use super::blame::Finding;
use super::generics::{Arguments, Inferred};
use super::vocabulary::*;
use crate::logic::{And, Bool as Truth, If, Not, Or};
use crate::types::conversion::{self, Fit, Fits, Subtype};
use crate::types::generic::Admits;
use crate::types::kind::{Is, IsData};
use crate::types::procedure::IsPromoted;
use crate::types::quantified::BoundOf;
use crate::types::row::Row;
use crate::types::substitution::{Omits, Passes};
use crate::verdict::Sealed;

/// Something that a rule requires of the type of a premise.
pub trait Question {
    /// Whether `A` may meet it.
    type Admits<A: Type>: Truth;
}

macro_rules! questions {
    ($($(#[$doc:meta])* $name:ident<$($part:ident: $bound:ident),*> = $admits:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name<$($part),*>(PhantomData<($($part,)*)>);

        impl<$($part: $bound),*> Question for $name<$($part),*> {
            type Admits<A: Type> = Or<Is<Exposed<A>, kind::Unknown>, $admits>;
        }
    )*};
}

questions! {
    /// Whether it converts to `T`.
    ConvertsTo<T: Type> = <Subtype<A, T> as Fit>::IsPossible;
    /// Whether it is a record with the field `L`.
    WithField<L: Label> = IsRecordWith<A, L>;
    /// Whether it is a union with the variant `L`.
    WithVariant<L: Label> = IsUnionWith<A, L>;
    /// Whether it has no variant but `L`.
    WithNoOther<L: Label> = <<RowOf<Exposed<A>> as Row>::Without<L> as Row>::IsEmpty;
    /// Whether it is a passive procedure.
    PassiveProcedure<> = IsPromoted<A>;
    /// Whether it gives data.
    Datum<> = IsData<Valued<A>>;
    /// Whether it can be assigned to.
    Accepting<> = IsAcceptor<A>;
    /// Whether it is an assignable.
    AnAssignable<> = Is<A, kind::Assignable>;
    /// Whether it is an event.
    AnEvent<> = Is<A, kind::Event>;
    /// Whether it is no event.
    NoEvent<> = Not<Is<A, kind::Event>>;
    /// Whether the `cmd` returns `()`.
    Silent<> = <Subtype<Inner<A>, Unit> as Fit>::IsPossible;
    /// Whether it is no scalar.
    NoScalar<> = Not<Is<A, kind::Scalar>>;
    /// Whether it has neither fields nor variants, and is no type variable without a bound.
    Unlabelled<> = And<<RowOf<Exposed<A>> as Row>::IsEmpty, Not<Is<Exposed<A>, kind::Absent>>>;
    /// Whether it takes an argument.
    Callee<> = Not<Is<A::Param, kind::Absent>>;
    /// Whether it has two parts.
    Paired<> = Not<Is<<Projected<A> as Structure>::First, kind::Absent>>;
    /// Whether it may be the other arm, beside one of type `T`.
    Beside<T: Type> = And<<T::Join<A> as Structure>::Conditional, <BothFit<T, A> as Fit>::IsPossible>;
    /// Whether its variable may stand for `T`.
    RangingOver<T: Type> = Ranges<A, T>;
    /// Whether its variable may stand for what those arguments supply.
    RangingOverThose<Args: Arguments> = Ranges<A, Inferred<A, Args>>;
    /// Whether the package type `T` may hide `W` in it.
    Hiding<T: Type, W: Type> = Ranges<T, W>;
    /// Whether it does not mention the type variable `V`.
    Omitting<V: Type> = Passes<A, Omits<V::Label>>;
}

type Ranges<T, X> = <Admits<BoundOf<T>, X> as Fit>::IsPossible;

/// Whether it may be the other arm, beside that one.
#[inline]
pub fn beside<D, G, T: Type, P, U>(_: &Phrase<D, G, T, P, U>) -> PhantomData<Beside<T>> {
    PhantomData
}

/// Whether it can be instantiated for those arguments.
#[inline]
pub fn ranging_over<Args: Arguments>(_: Args) -> PhantomData<RangingOverThose<Args>> {
    PhantomData
}

/// Whether it converts to the type of that operand.
#[inline]
pub fn like<D, G, T: Type, P, U>(_: &Phrase<D, G, T, P, U>) -> PhantomData<ConvertsTo<Exposed<T>>> {
    PhantomData
}

/// Whether it converts to the parameter of that procedure or acceptor.
#[inline]
pub fn taken_by<D, G, T: Type, P, U>(
    _: &Phrase<D, G, T, P, U>,
) -> PhantomData<ConvertsTo<ParamOf<T>>> {
    PhantomData
}

/// Whether it converts to what that reference, exception, sequence or way out holds.
#[inline]
pub fn held_by<D, G, T: Type, P, U>(
    _: &Phrase<D, G, T, P, U>,
) -> PhantomData<ConvertsTo<Known<Inner<Exposed<T>>>>> {
    PhantomData
}

/// Fails unless the question admits the phrase.
#[inline]
pub fn ask<Q: Question, D, G, A: Type, P, U>(
    _: PhantomData<Q>,
    _: &Phrase<D, G, A, P, U>,
) -> Finding<Not<Q::Admits<A>>> {
    PhantomData
}

/// Forgets the phrase's type unless the question admits it.
#[rule]
pub fn settle<Q: Question>(
    question: PhantomData<Q>,
    phrase: Premise<G, A>,
) -> Conclusion<G, Provided<Q::Admits<A>, A>> {
    phrase
}

/// `comm`, unless the phrase was meant to give a value, whose uses should then earn no errors.
type AsCommand<A> = Provided<And<IsCommand<A>, Not<Is<A, kind::Unknown>>>, Comm>;
type Commands<A, Otherwise> = If<IsCommand<A>, Converts<A, Comm>, Otherwise>;

/// `ascribe` for the arm of an `if` that has no `else`.
#[rule]
pub fn only_arm(to: PhantomData<Comm>, phrase: Premise<G, A>) -> Conclusion<G, AsCommand<A>>
where
    Imperative<D>: Holds,
    Commands<A, NoElse<Shown<A>>>: Holds,
{
    phrase
}

/// `ascribe` for the result of a `proc` that has no `->`.
#[rule]
pub fn no_result(to: PhantomData<Comm>, phrase: Premise<G, A>) -> Conclusion<G, AsCommand<A>>
where
    Imperative<D>: Holds,
    Commands<A, NoArrow<Shown<A>, Shown<Valued<A>>>>: Holds,
{
    phrase
}

refutations! {
    NoElse<T>: "mismatched types: expected `comm`, found `{T}`",
        "an `if` with no `else` is a command; to give a value, add `else {{ … }}`";
    NoArrow<T, Value>: "mismatched types: expected `comm`, found `{T}`",
        "a `proc` with no `->` is a command; to give a value, write `-> {Value}` after its parameters";
}

/// `ascribe` at a number type.
#[rule]
pub fn as_number<T: Type>(to: PhantomData<T>, phrase: Premise<G, A>) -> Conclusion<G, T>
where
    Written<T, D>: Holds,
    AsNumber<A, T>: Holds,
{
    phrase
}

type AsNumber<A, T> =
    If<Is<Exposed<A>, kind::Scalar>, Cast<Subtype<A, T>, Shown<A>, Shown<T>>, Converts<A, T>>;

/// The verdict on a conversion to a number, given its `Fit`.
pub struct Cast<How, Found, Expected>(PhantomData<(How, Found, Expected)>);

/// The phrase has the type already.
#[diagnostic::on_unimplemented(
    message = "mismatched types: expected `{Expected}`, found `{Found}`",
    label = "expected `{Expected}`; only a call converts a number, as in `{Expected}(n)`"
)]
pub trait Needless<How, Found, Expected> {}

#[diagnostic::do_not_recommend]
impl<Any, Found, Expected> Needless<Fits, Found, Expected> for Any {}
#[diagnostic::do_not_recommend]
impl<Any, T, Found, Expected> Needless<conversion::If<T, T>, Found, Expected> for Any {}

impl<Any, How, Found, Expected> Sealed<Cast<How, Found, Expected>> for Any {}
impl<Any, How, Found, Expected> Holds<Cast<How, Found, Expected>> for Any where
    (): Needless<How, Found, Expected>
{
}
