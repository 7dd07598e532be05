//! What the rules ask of types: their parts, and the premises on them, each with its compile error.

pub use super::conversion::Converts;
pub use super::table::{Exposed, IfType, Inner, Known, ResultOf, RowOf, Shown};

use super::conversion::{Both, Fit, Subtype};
use super::data::IsRust;
use super::derived::LeftOut;
use super::grid::{IsGrid, NotLine, WrongRank};
use super::kind::{self, Is, IsData, IsEither, grade};
use super::row::{Lacks, Row};
use super::structured::Remainder;
use super::substitution::{Closed, Erasable, Passes};
use super::{Char, Comm, Int, Str, Structure, Type, Unknown, Var};
use crate::dialect::{Dialect, Features};
use crate::label::{Label, ShownLabel};
use crate::logic::{And, AtLeast, Bool, False, If, Not, Or};
use crate::number::Integer;
use crate::verdict::{Fine, Holds, Require, Sealed};
use std::marker::PhantomData;

/// A premise about `T`, waived if `T` has already earned an error.
pub type Meets<T, Condition, Refutation> =
    Require<Or<Is<Exposed<T>, kind::Unknown>, Condition>, Refutation>;

/// `T` if the condition holds. If not, some premise has failed, and the type is unknown.
pub type Provided<Condition, T> = IfType<Condition, T, Unknown>;

pub type IsWithin<T, D> = <T as Structure>::Within<D>;
pub type ReadOf<T> = <T as Structure>::Read;
pub type Valued<T> = <T as Structure>::Valued;
type ByName<D> = <D as Features>::ByName;
type Has<Part> = Not<Is<Part, kind::Absent>>;
type Entry<T, L> = <RowOf<Exposed<T>> as Row>::Find<L>;
type Others<T, L> = <RowOf<Exposed<T>> as Row>::Without<L>;
/// The least type that both arms may convert to.
type Join<Then, Else> = <Then as Structure>::Join<Else>;

functions! {
    Parts for T: Type;

    IsAcceptor<T>: Bool = And<Is<T::Result, kind::Comm>, IsData<T::Param>>;
    /// Whether it is the type of a value that is not data, as there are under call by value.
    IsClosure<T, D: Dialect>: Bool = And<Not<ByName<D>>, T::Within<D>>;
    IsBoolean<T>: Bool = <Subtype<T, super::Bool> as Fit>::IsPossible;
    IsIndexable<T>: Bool = IsEither<T, kind::Array, kind::View>;
    IsSeq<T>: Bool = Is<Exposed<T>, kind::Seq>;
    /// Not through a bound: a type variable's elements may be of a subtype, which could not be assigned to.
    IsSeqVariable<T>: Bool = And<Is<T, kind::Var>, Is<T::Read, kind::Seq>>;
    /// Whether `[]` takes it.
    HasElements<T>: Bool = Or<IsIndexable<T>, IsSeq<T>>;
    IsText<T>: Bool = <Subtype<T, Str> as Fit>::IsPossible;
    IsCommand<T>: Bool = <Subtype<T, Comm> as Fit>::IsPossible;
    /// Whether a block may give it: it is a command or data.
    IsResult<T>: Bool = Or<IsData<T>, Is<T, kind::Comm>>;
    IsRecordWith<T, L: Label>: Bool = And<Is<Exposed<T>, kind::Record>, Has<Entry<T, L>>>;
    IsUnionWith<T, L: Label>: Bool = And<IsEither<Exposed<T>, kind::Union, kind::Rec>, Has<Entry<T, L>>>;
    BothFit<T, Else: Type>: Fit = Both<Subtype<Else, Join<T, Else>>, Subtype<T, Join<T, Else>>>;

    ParamOf<T>: Type = Known<T::Param>;
    GivenBy<T>: Type = Known<T::Result>;
    /// The type whose parts `.0` and `.1` give: what a `var` holds, if that is a pair.
    Projected<T>: Type =
        IfType<And<IsEither<T, kind::Var, kind::TypeVar>, Is<Exposed<T>, kind::Pair>>, Exposed<T>, T>;
    FirstOf<T>: Type = Known<<Projected<T> as Structure>::First>;
    SecondOf<T>: Type = Known<<Projected<T> as Structure>::Second>;
    InnerOf<T, Kind: crate::logic::Key>: Type = Provided<Is<T, Kind>, T::Inner>;
    /// The data type that a phrase gives.
    DataOf<T>: Type = Provided<IsData<T::Valued>, T::Valued>;
    /// The data type that `:=` may give a phrase.
    AcceptedBy<T>: Type = Provided<IsAcceptor<T>, T::Param>;
    ContentsOf<T>: Type = Provided<IsAcceptor<T>, DataOf<T>>;
    /// The data type of the elements of an array, a view or a sequence.
    ItemOf<T>: Type = Provided<HasElements<T>, Inner<Exposed<T>>>;
    /// The type of `P[E]`.
    ElementOf<T>: Type =
        IfType<Or<Is<T, kind::Array>, IsSeqVariable<T>>, Var<ItemOf<T>>, ItemOf<T>>;
    /// The type at which an integer is read.
    IntegerOf<T>: Type = IfType<IsRust<Exposed<T>>, Exposed<T>, Int>;
    /// The type of the `x` of `for x in P`.
    EachOf<T>: Type = IfType<And<IsText<T>, Is<Exposed<T>, kind::Scalar>>, Char, ItemOf<T>>;
    /// The type of a block that ends in this phrase. Two variables make a pair, as they do for `run`.
    /// What a block cannot give is expected to be a command.
    ResultFrom<T>: Type = IfType<
        Is<T, kind::Unknown>,
        T,
        IfType<
            IsCommand<T>,
            Comm,
            IfType<IsResult<T::Observed>, T::Observed, IfType<IsData<T::Valued>, T::Valued, Comm>>,
        >,
    >;
    /// The type of the halves of a `split`.
    HalfOf<T>: Type = Provided<IsIndexable<T>, T>;
    /// The type of an element in a `par for`.
    CellOf<T>: Type = Provided<Is<T, kind::Array>, Var<T::Inner>>;
    /// The type of a chunk in a `par for`.
    ChunkOf<T>: Type = Provided<Is<T, kind::Array>, T>;
    FieldOf<T, L: Label>: Type = Provided<IsRecordWith<T, L>, Entry<T, L>>;
    PayloadOf<T, L: Label>: Type = Provided<IsUnionWith<T, L>, Entry<T, L>>;
    /// The union without its variant `L`.
    Remaining<T, L: Label>: Type = Provided<IsUnionWith<T, L>, Remainder<Others<T, L>, Scrutinee<T>>>;
    /// The type as which a `case` stores the union.
    Scrutinee<T>: Type = IfType<Is<T, kind::Remainder>, T::Inner, DataOf<T>>;
    /// The type, if rule 8 allows it.
    Allowed<T>: Type = Provided<T::Conditional, T>;
    /// The type of the value that `val` binds in dialect `D`.
    ValueOf<T, D: Dialect>: Type = IfType<IsData<T::Valued>, T::Valued, Provided<IsClosure<T, D>, T>>;
    /// The type of an `if` or a `case` with these arms.
    Branching<T, Else: Type>: Type =
        Provided<And<<BothFit<T, Else> as Fit>::IsPossible, Not<Is<Else, kind::Unknown>>>, Allowed<Join<T, Else>>>;
}

functions! {
    Premises for T: Type;

    /// The premise that the type may be written in dialect `D`.
    Written<T, D: Dialect> = Require<T::Within<D>, IllFormed<T::Shown, D>>;
    /// The same, unless a part of it has already earned an error.
    Parameter<T, D: Dialect> = If<T::IsKnown, Written<T, D>, Fine>;
    /// The premise that the type may be written, and is data.
    WrittenData<T, D: Dialect> = If<IsData<T>, Written<T, D>, NotStorable<T::Shown>>;
    /// The premise that the type converts to `Declared`, which may be written.
    ConvertsToWritten<T, Declared: Type, D: Dialect> = If<Declared::Within<D>, Converts<T, Declared>, Written<Declared, D>>;
    /// The premise that a phrase can be applied.
    Applicable<T> = Meets<T, Has<T::Param>, NotProcedure<T::Shown>>;
    /// The premise that a phrase has two parts.
    Projectable<T> = Meets<T, Has<<Projected<T> as Structure>::First>, NotPair<T::Shown>>;
    /// The premise that a phrase is a disjoint pair.
    DisjointPair<T> = Meets<T, Is<T, kind::Disjoint>, NotDisjoint<T::Shown>>;
    /// The premise that a phrase gives data.
    GivesData<T> = Meets<T, IsData<T::Valued>, NotData<T::Shown>>;
    /// The premise that a phrase is a variable.
    Variable<T> = Meets<T, And<IsAcceptor<T>, IsData<T::Read>>, NotVariable<T::Shown>>;
    /// The premise that a phrase can be assigned to.
    Acceptor<T> = Meets<T, IsAcceptor<T>, NotAcceptor<T::Shown>>;
    /// The premise that a phrase is an array or a view.
    Indexable<T> = Meets<T, IsIndexable<T>, If<IsGrid<T>, NotLine<T::Shown>, NotView<T::Shown>>>;
    /// The premise that a phrase is an array, a view or a sequence.
    Subscriptable<T> = Meets<T, HasElements<T>, If<IsGrid<T>, WrongRank<T::Shown>, NotArray<T::Shown>>>;
    /// The premise that a phrase is one of those, or a string.
    Countable<T> = If<IsText<T>, Converts<T, Str>, If<IsGrid<T>, NotLine<T::Shown>, Subscriptable<T>>>;
    /// The premise that a phrase is countable, or has several dimensions.
    Measurable<T> = If<IsGrid<T>, Fine, Countable<T>>;
    /// The premise that a phrase is a variable that holds a sequence.
    Growable<T> = Meets<T, False, If<IsSeq<T>, Converts<T, Var<Exposed<T>>>, NotSeq<T::Shown>>>;
    /// The premise that a phrase gives an integer of any type.
    Integral<T> = If<IsRust<Exposed<T>>, IfInteger<<Exposed<T> as Structure>::Tag>, Converts<T, Int>>;
    /// The premise that a phrase is the way out of a block.
    Leavable<T> = Meets<T, Is<T, kind::Exit>, NotExit<T::Shown>>;
    /// The premise that a block may give the type.
    Givable<T, D: Dialect> = Meets<T, False, If<IsResult<T>, Written<T, D>, NotResult<T::Shown>>>;
    /// The premise that a phrase is an array.
    MutableArray<T> = Meets<T, Is<T, kind::Array>, If<IsGrid<T>, NotLine<T::Shown>, NotMutableArray<T::Shown>>>;
    /// The premise that a phrase is an exception.
    Raisable<T> = Meets<T, Is<T, kind::Exception>, NotException<T::Shown>>;
    /// Rule 8: the premise that a phrase may depend on the state.
    Conditional<T> = Meets<T, T::Conditional, NotConditional<T::Shown>>;
    /// The premise that this arm of an `if` or a `case` has a type in common with `Then`, which rule 8 allows.
    Joins<T, Then: Type> = Meets<
        T,
        False,
        If<
            <Join<Then, T> as Structure>::Conditional,
            <BothFit<Then, T> as Fit>::Verdict<T::Shown, Then::Shown>,
            NotConditional<Then::Shown>,
        >,
    >;
    /// The premise that a branch of `||` is a command. Two booleans are one mistake, so the left reports it.
    Branch<T, Left: Type> =
        Meets<T, And<IsBoolean<T>, IsBoolean<Left>>, If<IsBoolean<T>, NotOr<T::Shown>, Converts<T, Comm>>>;
    /// The premise that a phrase has a value: data or, under call by value, any expression.
    HasValue<T, D: Dialect> = Meets<
        T,
        Or<IsData<T::Valued>, IsClosure<T, D>>,
        If<ByName<D>, NotData<T::Shown>, NotExpression<T::Shown>>,
    >;
    /// The premise that the type may be written for a `val` parameter.
    ValParameter<T, D: Dialect> = Meets<T, False, If<ByName<D>, WrittenData<T, D>, Written<T, D>>>;
    /// The premise that a phrase may be the body of a procedure with a `val` parameter.
    ValResult<T, D: Dialect> = If<ByName<D>, Conditional<T>, HasValue<T, D>>;
    /// The premise that a data type has a value to start with.
    HasInitial<T> = Meets<T, Or<AtLeast<T::Grade, grade::Initialised>, Is<T, kind::Seq>>, NoInitial<()>>;
    /// The premise that a data type has no abstract part.
    Concrete<T> = Meets<T, AtLeast<T::Grade, grade::Concrete>, NotConcrete<T::Shown>>;
    /// The premise that the type may be written, and means the same wherever it is taken.
    Exportable<T, D: Dialect> =
        If<Passes<T, Closed>, If<T::Within<D>, Crosses<T>, Written<T, D>>, HasVariable<T::Shown>>;
    /// The premise that one piece of code can serve every use of a phrase.
    Crosses<T> = Require<Passes<T, Erasable>, NotErasable<()>>;
    /// The premise that a phrase is a record with the field `L`.
    HasField<T, L: Label> = Meets<T, IsRecordWith<T, L>, NoField<T::Shown, L::Shown>>;
    /// The premise that a phrase is a record without the field `L`.
    Extensible<T, L: Label> = Meets<T, And<Is<T, kind::Record>, Lacks<T::Row, L>>, NotExtensible<T::Shown, L::Shown>>;
    /// The premise that a phrase is a union with the variant `L`.
    HasVariant<T, L: Label> = Meets<T, IsUnionWith<T, L>, NoVariant<T::Shown, L::Shown>>;
    /// The premise that a union has no variant but `L`.
    Exhausted<T, L: Label> = Meets<
        T,
        Or<Not<IsUnionWith<T, L>>, <Others<T, L> as Row>::IsEmpty>,
        LeftOut<T::Inner, ShownLabel<<Others<T, L> as Row>::FirstLabel>>,
    >;
}

/// The verdict that holds if the Rust type `T` is an integer.
pub struct IfInteger<T>(PhantomData<T>);

impl<Any, T> Sealed<IfInteger<T>> for Any {}
impl<Any, T: Integer> Holds<IfInteger<T>> for Any {}

refutations! {
    NotSeq<T>: "mismatched types: expected a `var seq`, found `{T}`", "cannot grow or shrink";
    NotExit<T>: "mismatched types: expected an `Exit`, found `{T}`", "is not bound by `escape`";
    NotResult<T>: "mismatched types: a block that runs commands cannot give `{T}`",
        "must be `comm` or data; `seq(a)` is data with an array's elements";
    IllFormed<T, D>: "`{T}` is not a type of the dialect `{D}`", "ill-formed type; `var`, `acc`, `array`, `view`, `seq`, `cmd`, `ref` and `union` hold data types only, such as `int`; two dimensions are `array[,] int`";
    NotProcedure<T>: "mismatched types: expected a procedure, found `{T}`",
        "cannot take this argument; a call has one for each parameter, and a subscript is written `a[i]`";
    NotOr<T>: "mismatched types: expected `comm`, found `{T}`",
        "`||` runs two commands in parallel; between booleans, write `or`";
    NotPair<T>: "mismatched types: expected a pair, found `{T}`", "has no parts";
    NotDisjoint<T>: "mismatched types: expected a disjoint pair `[A, B]`, found `{T}`",
        "not known to have parts that are apart";
    NotData<T>: "mismatched types: expected data, such as an `int`, found `{T}`", "has no value; `let` names a phrase of any type, `seq(a)` copies an array, and `seq![1, 2]` is a sequence";
    NotStorable<T>: "mismatched types: expected data, such as an `int`, found `{T}`",
        "only data can be stored or copied; an array is declared as `new a[n]: int;`, and passed without `val`";
    NotExpression<T>: "mismatched types: expected an expression, found `{T}`", "has no value; `x <- M;` names the result of a command, `cmd {{ M }}` holds one, and `@a` reads an assignable";
    NotVariable<T>: "mismatched types: expected a `var`, found `{T}`", "not a variable";
    NotAcceptor<T>: "mismatched types: expected a `var` or an `acc`, found `{T}`",
        "cannot be assigned to; declare it with `new x: int = …;`, or make the parameter a `var` or an `array`";
    NotArray<T>: "mismatched types: expected an `array`, a `view` or a `seq`, found `{T}`",
        "has no elements; a range is written `0..n`, a sequence `seq![1, 2]`, and a string's characters `chars(s)`";
    NotView<T>: "mismatched types: expected an `array` or a `view`, found `{T}`", "has no elements";
    NotMutableArray<T>: "mismatched types: expected an `array`, found `{T}`",
        "has no variables to share out";
    NotException<T>: "mismatched types: expected an `exception`, found `{T}`", "cannot be raised";
    NotConditional<T>: "the type of an `if`, `case` or `val` cannot be `{T}`",
        "would depend on the state; a disjoint pair, an array or a view must not; move the `if` or `val` out to the command that uses it";
    NoInitial<T>: "this type has no value to start with", "needs an initial value; give one with `= …`";
    NotConcrete<T>: "the type `{T}` cannot be made `dynamic`", "not data, or partly abstract";
    HasVariable<T>: "the type `{T}` has a type variable, so it cannot be `boxed`",
        "is compiled once, for one type; make the Rust function that builds it generic instead";
    NotErasable<T>: "this polymorphic type cannot go through a recursion, be `boxed` or be a type argument",
        "its `for` or `some` binds an operator, or a type that is in an array, a view, a bound or an operator's argument; such a phrase is compiled for each use, so mention it by name instead";
    NoField<T, L>: "mismatched types: expected a record with the field `{L}`, found `{T}`",
        "has no such field";
    NotExtensible<T, L>: "mismatched types: expected a record without the field `{L}`, found `{T}`",
        "cannot take that field";
    NoVariant<T, L>: "mismatched types: expected a union with the variant `{L}`, found `{T}`",
        "has no such variant";
    Uncovered<L>: "this `case` does not cover the variant `{L}` of its type", "not exhaustive; add an arm for it, or `_ => …`";
}
