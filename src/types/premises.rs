//! The premises that the rules place on types, each with its compile error.

pub use super::conversion::Converts;
pub use super::table::{Exposed, IfType, Inner, Known, ResultOf, RowOf, Shown};

use super::conversion::{Both, Fit, Subtype};
use super::kind::{self, Is, IsData, IsEither, grade};
use super::row::{Lacks, Row};
use super::{Structure, Type, Unknown};
use crate::dialect::{Dialect, Features};
use crate::logic::{And, AtLeast, Bool, False, If, Not, Or};
use crate::verdict::Require;

/// Puts the type under test first, which is how rustc chooses the argument to point at.
pub trait Subject {
    type Meets<Condition: Bool, Refutation>;
}

impl<T: Type> Subject for T {
    type Meets<Condition: Bool, Refutation> =
        Require<Or<Is<Exposed<T>, kind::Unknown>, Condition>, Refutation>;
}

/// A premise about `T`, waived if `T` has already earned an error.
pub type Meets<T, Condition, Refutation> = <T as Subject>::Meets<Condition, Refutation>;

/// `T` if the condition holds. If not, some premise has failed, and the type is unknown.
pub type Provided<Condition, T> = IfType<Condition, T, Unknown>;

type ByName<D> = <D as Features>::ByName;
pub type IsWithin<T, D> = <T as Structure>::Within<D>;
type Has<Part> = Not<Is<Part, kind::Absent>>;

pub type ReadOf<T> = <T as Structure>::Read;
pub type ParamOf<T> = Known<<T as Structure>::Param>;
pub type FirstOf<T> = Known<<T as Structure>::First>;
pub type SecondOf<T> = Known<<T as Structure>::Second>;
pub type InnerOf<T, Kind> = Provided<Is<T, Kind>, Inner<T>>;
/// The data type that a phrase gives.
pub type DataOf<T> = Provided<IsData<ReadOf<T>>, ReadOf<T>>;
/// The data type that `:=` may give a phrase.
pub type AcceptedBy<T> = Provided<IsAcceptor<T>, ParamOf<T>>;
pub type ContentsOf<T> = Provided<IsAcceptor<T>, DataOf<T>>;
pub type ElementOf<T> = Provided<IsEither<T, kind::Array, kind::View>, Inner<T>>;
pub type FieldOf<T, L> = Provided<IsRecord<T>, Known<<RowOf<Exposed<T>> as Row>::Find<L>>>;
pub type PayloadOf<T, L> = Provided<IsUnion<T>, Known<<RowOf<Exposed<T>> as Row>::Find<L>>>;

type IsAcceptor<T> = And<Is<ResultOf<T>, kind::Comm>, IsData<<T as Structure>::Param>>;
type IsRecord<T> = Is<Exposed<T>, kind::Record>;
pub type IsUnion<T> = IsEither<Exposed<T>, kind::Union, kind::Rec>;

/// The premise that the type may be written in dialect `D`.
pub type Written<T, D> = <T as WrittenIn>::Verdict<D>;

pub trait WrittenIn {
    type Verdict<D: Dialect>;
}

impl<T: Type> WrittenIn for T {
    type Verdict<D: Dialect> = Require<T::Within<D>, IllFormed<T::Shown, D>>;
}

/// The premise that a phrase can be applied.
pub type Applicable<T> = Meets<T, Has<<T as Structure>::Param>, NotProcedure<Shown<T>>>;
/// The premise that a phrase has two parts.
pub type Projectable<T> = Meets<T, Has<<T as Structure>::First>, NotPair<Shown<T>>>;
/// The premise that a phrase is a disjoint pair.
pub type DisjointPair<T> = Meets<T, Is<T, kind::Disjoint>, NotDisjoint<Shown<T>>>;
/// The premise that a phrase gives data.
pub type GivesData<T> = Meets<T, IsData<ReadOf<T>>, NotData<Shown<T>>>;
/// The premise that a phrase is a variable.
pub type Variable<T> = Meets<T, And<IsAcceptor<T>, IsData<ReadOf<T>>>, NotVariable<Shown<T>>>;
/// The premise that a phrase can be assigned to.
pub type Acceptor<T> = Meets<T, IsAcceptor<T>, NotAcceptor<Shown<T>>>;
/// The premise that a phrase is an array or a view.
pub type Indexable<T> = Meets<T, IsEither<T, kind::Array, kind::View>, NotArray<Shown<T>>>;
/// The premise that a phrase is an array.
pub type MutableArray<T> = Meets<T, Is<T, kind::Array>, NotMutableArray<Shown<T>>>;
/// The premise that a phrase is an exception.
pub type Raisable<T> = Meets<T, Is<T, kind::Exception>, NotException<Shown<T>>>;
/// Rule 8: the premise that a phrase may depend on the state.
pub type Conditional<T> = Meets<T, <T as Structure>::Conditional, NotConditional<Shown<T>>>;
/// The least type that both arms may convert to.
type Join<Then, Else> = <Then as Structure>::Join<Else>;
type BothFit<Then, Else> = Both<Subtype<Else, Join<Then, Else>>, Subtype<Then, Join<Then, Else>>>;
/// The type of an `if` or a `case` with these arms.
pub type Branching<Then, Else> = Provided<
    And<<BothFit<Then, Else> as Fit>::IsPossible, Not<Is<Else, kind::Unknown>>>,
    Allowed<Join<Then, Else>>,
>;
/// The premise that the arms of an `if` or a `case` have a common type, which rule 8 allows.
pub type Joins<Else, Then> = <Else as Arm>::Beside<Then>;

pub trait Arm {
    type Beside<Then: Type>;
}

impl<Else: Type> Arm for Else {
    type Beside<Then: Type> = Meets<
        Else,
        False,
        If<
            <Join<Then, Else> as Structure>::Conditional,
            <BothFit<Then, Else> as Fit>::Verdict<Shown<Else>, Shown<Then>>,
            NotConditional<Shown<Then>>,
        >,
    >;
}

type IsBoolean<T> = <Subtype<T, super::Bool> as Fit>::IsPossible;
/// The premise that a branch of `||` is a command. Two booleans are one mistake, so the left reports it.
pub type Branch<T, Left> =
    Meets<T, And<IsBoolean<T>, IsBoolean<Left>>, If<IsBoolean<T>, NotOr<Shown<T>>, Converts<T, super::Comm>>>;
/// The type, if rule 8 allows it.
pub type Allowed<T> = Provided<<T as Structure>::Conditional, T>;
/// The type of the value that `val` binds in dialect `D`.
pub type ValueOf<T, D> = IfType<ByName<D>, DataOf<T>, Provided<IsWithin<T, D>, T>>;
/// The premise that a phrase has a value: data or, under call by value, any expression.
pub type HasValue<T, D> = Meets<
    T,
    Or<IsData<ReadOf<T>>, And<Not<ByName<D>>, IsWithin<T, D>>>,
    If<ByName<D>, NotData<Shown<T>>, NotExpression<Shown<T>>>,
>;
/// The premise that a type may be written for a `val` parameter.
pub type ValParameter<T, D> =
    If<And<IsWithin<T, D>, And<ByName<D>, Not<IsData<T>>>>, NotData<Shown<T>>, Written<T, D>>;
/// The premise that a phrase may be the body of a procedure with a `val` parameter.
pub type ValResult<T, D> = Meets<
    T,
    And<<T as Structure>::Conditional, Or<ByName<D>, IsWithin<T, D>>>,
    If<ByName<D>, NotConditional<Shown<T>>, NotExpression<Shown<T>>>,
>;
/// The premise that a type may be written, and is data.
pub type WrittenData<T, D> = If<IsData<T>, Written<T, D>, NotData<Shown<T>>>;
/// The premise that a data type has a value to start with.
pub type HasInitial<T> =
    Meets<T, AtLeast<<T as Structure>::Grade, grade::Initialised>, NoInitial<Shown<T>>>;
/// The premise that a data type has no abstract part.
pub type Concrete<T> =
    Meets<T, AtLeast<<T as Structure>::Grade, grade::Concrete>, NotConcrete<Shown<T>>>;
/// The premise that a phrase is a record with the field `L`.
pub type HasField<T, L> = Meets<T, HasEntry<T, IsRecord<T>, L>, NoField<Shown<T>, L>>;
/// The premise that a phrase is a record without the field `L`.
pub type Extensible<T, L> =
    Meets<T, And<Is<T, kind::Record>, Lacks<RowOf<T>, L>>, NotExtensible<Shown<T>, L>>;
/// The premise that a phrase is a union with the variant `L`.
pub type HasVariant<T, L> = Meets<T, HasEntry<T, IsUnion<T>, L>, NoVariant<Shown<T>, L>>;
/// The premise that a union has no variant but `L`.
pub type Exhausted<T, L> = Meets<
    T,
    Or<Not<HasEntry<T, IsUnion<T>, L>>, <Others<T, L> as Row>::IsEmpty>,
    Uncovered<<Others<T, L> as Row>::FirstLabel>,
>;

pub type HasEntry<T, IsOfKind, L> = And<IsOfKind, Not<Lacks<RowOf<Exposed<T>>, L>>>;
pub type Others<T, L> = <RowOf<Exposed<T>> as Row>::Without<L>;

/// Whether a phrase has the field `L`, or has already earned an error.
pub type MayHaveField<T, L> = Or<Is<Exposed<T>, kind::Unknown>, HasEntry<T, IsRecord<T>, L>>;

refutations! {
    IllFormed<T, D>: "`{T}` is not a type of the dialect `{D}`", "ill-formed type; `var`, `acc`, `array`, `view`, `cmd`, `ref` and `union` hold data types only, such as `int`";
    NotProcedure<T>: "mismatched types: expected a procedure, found `{T}`",
        "cannot take this argument";
    NotOr<T>: "mismatched types: expected `comm`, found `{T}`",
        "`||` runs two commands in parallel; between booleans, write `or`";
    NotPair<T>: "mismatched types: expected a pair, found `{T}`", "has no parts";
    NotDisjoint<T>: "mismatched types: expected a disjoint pair `[A, B]`, found `{T}`",
        "not known to have parts that are apart";
    NotData<T>: "mismatched types: expected data, such as an `int`, found `{T}`", "has no value; `let` names a phrase of any type";
    NotExpression<T>: "mismatched types: expected an expression, found `{T}`", "has no value; `x <- M;` names the result of a command, `cmd {{ M }}` holds one, and `@a` reads an assignable";
    NotVariable<T>: "mismatched types: expected a `var`, found `{T}`", "not a variable";
    NotAcceptor<T>: "mismatched types: expected a `var` or an `acc`, found `{T}`",
        "cannot be assigned to; `new x: int = …;` declares a variable";
    NotArray<T>: "mismatched types: expected an `array` or a `view`, found `{T}`",
        "has no elements";
    NotMutableArray<T>: "mismatched types: expected an `array`, found `{T}`",
        "has no variables to share out";
    NotException<T>: "mismatched types: expected an `exception`, found `{T}`", "cannot be raised";
    NotConditional<T>: "the type of an `if`, `case` or `val` cannot be `{T}`",
        "would depend on the state; a disjoint pair, an array or a view must not; move the `if` or `val` out to the command that uses it";
    NoInitial<T>: "the type `{T}` has no value to start with", "needs an initial value; give one with `= …`";
    NotConcrete<T>: "the type `{T}` cannot be made `dynamic`", "not data, or partly abstract";
    NoField<T, L>: "mismatched types: expected a record with the field `{L}`, found `{T}`",
        "has no such field";
    NotExtensible<T, L>: "mismatched types: expected a record without the field `{L}`, found `{T}`",
        "cannot take that field";
    NoVariant<T, L>: "mismatched types: expected a union with the variant `{L}`, found `{T}`",
        "has no such variant";
    Uncovered<L>: "this `case` does not cover the variant `{L}` of its type", "not exhaustive; add an arm for it, or `_ => …`";
}
