//! Everything the rules can ask of a type, and the macro that answers for one type.
//!
//! Every question has an answer for every type, so that no rule needs a
//! where-clause to ask it. A part that a type lacks is [`Absent`].

use super::conversion::{Fit, Fits, Invariant, Misfit, Subtype};
use super::generic::Bindings;
use super::row::Row;
use super::substitution::{Covariant, Passes, Substitution, Test};
use super::{Type, algol, kind};
use crate::dialect::Dialect;
use crate::domain::{Argument, Convention, Domain};
use crate::label::Label;
use crate::logic::{And, Bool, False, Key, Not, True};
use crate::runtime::needs::Width;

pub trait Structure: Sized + 'static {
    type Kind: Key;
    /// What compile errors print.
    type Shown;
    /// Whether no part of it is [`Unknown`].
    type IsKnown: Bool;
    /// Whether its constructors are nested no deeper than `N` has bits. A quantifier needs its bit set.
    type IsShallow<N: Key>: Bool;
    /// The greatest number of a [`Fresh`](crate::label::Fresh) label in it.
    type Freshness: Key;
    /// How many type arguments it waits for, as that many bits.
    type Arity: Key;
    type Passive: Bool;
    /// Rule 8: whether `if` and `val` may have this type.
    type Conditional: Bool;
    type Grade: Key;
    /// Whether it is an abstract type that anyone may seal.
    type IsOpen: Bool;
    /// Whether this is well formed, and may be written, in `D`.
    type Within<D: Dialect>: Bool;

    /// The type when used as an expression: `τ` for a `var τ`.
    type Read: Type;
    /// The type where data is wanted: [`Self::Read`], also in the fields of a record.
    type Valued: Type;
    /// The type whose value `run` gives to Rust; absent if there is none.
    type Observed: Type;
    /// The bound of a type variable; any other type is its own.
    type Bound: Type;
    /// The type when used as a procedure: `acc τ` for a `var τ`.
    type Callee: Type;
    type Param: Type;
    type Result: Type;
    type First: Type;
    type Second: Type;
    /// The argument of a one-place constructor, such as `τ` in `array τ`.
    type Inner: Type;
    /// The fields of a record or the variants of a union.
    type Row: Row;
    type Label: Label;
    /// The Rust type of a scalar, or the mark of an abstract type.
    type Tag: 'static;
    type Code: Key;

    /// Whether `Found` converts to this type.
    type Accepts<Found: Type>: Fit;
    /// Whether this converts to the recursive type `R`. Asking this side first ends the unfolding.
    type Folds<R: Type>: Fit;
    /// Whether this is the type variable `V`, or is bounded by it.
    type Reaches<V: Type>: Fit;
    /// The type of an `if` whose arms are this and `Other`, if both convert to it.
    type Join<Other: Type>: Type;
    /// This operator at the argument `X`.
    type At<X: Type>: Type;
    type Map<F: Substitution>: Type;
    type Test<Q: Test>: Fit;
    /// The part of `Actual` that stands where this has the type variable `L`.
    type Infer<L: Label, Actual: Type>: Type;

    /// ⟦θ⟧, given domains for the type variables.
    type Domain<S: Bindings>: Domain;
    /// The domain of its phrases before evaluation; it differs only under call by value.
    type Unevaluated<S: Bindings>: Domain;
    type Passing<S: Bindings>: Convention;
    /// What a type variable stands for when it is given this.
    type Argument<S: Bindings>: Argument;

    /// The scalars and type variables that it mentions, for sizing the stack. Those in a long row
    /// count several times, since a row is copied as it is walked.
    const WIDTH: Width;

    /// The type in the surface syntax.
    fn written() -> String;
}

/// What a Rust type means where a phrase type is written.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a data type",
    label = "not known to ALGOL",
    note = "derive `Data` for a type of your own; wrap a type of another crate in a struct of your own, with `impl Data` for that; for an `Option`, write a `union`"
)]
pub trait Denotes {
    /// The phrase type.
    type Type: Type;
}

macro_rules! or {
    ($default:ty;) => {
        $default
    };
    ($default:ty; $given:ty) => {
        $given
    };
}

/// Goes through a constructor's parameters. Those that are types or rows are its parts.
macro_rules! parts {
    (@width $part:ident: Type) => { $part::WIDTH };
    (@width $part:ident: Row) => { $part::WIDTH.times(1 + $part::LEN / 16) };
    (@width $other:ident: $bound:ident) => { $crate::runtime::needs::Width::NONE };
    (@map $F:ident, $part:ident: Type) => { $part::Map<$F> };
    (@map $F:ident, $part:ident: Row) => { $part::Map<$F> };
    (@map $F:ident, $other:ident: $bound:ident) => { $other };
    // The last part is outermost, where a long chain of arrows costs rustc the least depth.
    ($how:ident $(<$Q:ty>)?, $so_far:ty;) => { $so_far };
    ($how:ident $(<$Q:ty>)?, $so_far:ty; $part:ident: Type, $($rest:tt)*) => {
        parts!($how $(<$Q>)?, parts!(@both $how $so_far, $part::$how$(<$Q>)?); $($rest)*)
    };
    ($how:ident $(<$Q:ty>)?, $so_far:ty; $part:ident: Row, $($rest:tt)*) => {
        parts!($how $(<$Q>)?, $so_far; $part: Type, $($rest)*)
    };
    ($how:ident $(<$Q:ty>)?, $so_far:ty; $other:ident: $bound:ident, $($rest:tt)*) => {
        parts!($how $(<$Q>)?, $so_far; $($rest)*)
    };
    (@both IsKnown $first:ty, $rest:ty) => { $crate::logic::And<$first, $rest> };
    (@both IsShallow $first:ty, $rest:ty) => { $crate::logic::And<$first, $rest> };
    (@both Freshness $first:ty, $rest:ty) => { $crate::logic::Max<$first, $rest> };
    (@both Test $first:ty, $rest:ty) => { $crate::types::conversion::Both<$first, $rest> };
}

/// Declares a phrase type. `D`, `Found`, `Other`, `Target`, `F`, `Q`, `Name`, `Actual`,
/// `Given` and `S` stand for the parameters of the [`Structure`] items. The walks over a
/// whole type are derived, so no constructor can leave a part out of one.
macro_rules! phrase_type {
    (
        $(#[$doc:meta])*
        $name:ident $(<$($part:ident: $bound:ident $(= $default:ty)?),*>)? {
            kind: $kind:ty, shown: $shown:ty, written: $written:expr, $(known: $known:ty,)?
            $(shallow: $shallow:ty,)? $(freshness: $freshness:ty,)? $(arity: $arity:ty,)?
            passive: $passive:ty, $(conditional: $conditional:ty,)? $(grade: $grade:ty,)?
            $(open: $open:ty,)?
            within: $within:ty,
            $(read: $read:ty,)? $(valued: $valued:ty,)? $(observed: $observed:ty,)?
            $(bound: $upper:ty,)? $(callee: $callee:ty,)? $(param: $param:ty, result: $result:ty,)?
            $(first: $first:ty,)? $(second: $second:ty,)? $(inner: $inner:ty,)? $(row: $row:ty,)?
            $(label: $label:ty,)? $(tag: $tag:ty,)? $(code: $code:ty,)?
            accepts: $accepts:ty, $(folds: $folds:ty,)? $(reaches: $reaches:ty,)? $(join: $join:ty,)?
            $(at: $at:ty,)? $(map: $map:ty,)? $(test: $test:ty,)? $(infer: $infer:ty,)?
            domain: $domain:ty, $(unevaluated: $unevaluated:ty,)? $(passing: $passing:ty,)?
            $(argument: $argument:ty,)?
        }
    ) => {
        $(#[$doc])*
        pub struct $name$(<$($part: ?Sized $(= $default)?),*>)?(std::marker::PhantomData<fn($($(&$part),*)?)>);

        #[diagnostic::do_not_recommend]
        impl$(<$($part: $bound),*>)? $crate::types::Denotes for $name$(<$($part),*>)? {
            type Type = Self;
        }

        impl$(<$($part: $bound),*>)? $crate::types::Structure for $name$(<$($part),*>)? {
            type Kind = $kind;
            type Shown = $shown;
            type IsKnown = or!(parts!(IsKnown, $crate::logic::True; $($($part: $bound,)*)?); $($known)?);
            type IsShallow<N: $crate::logic::Key> =
                or!(parts!(IsShallow<N::High>, $crate::logic::Not<N::IsZero>; $($($part: $bound,)*)?); $($shallow)?);
            type Freshness = or!(parts!(Freshness, typenum::U0; $($($part: $bound,)*)?); $($freshness)?);
            type Arity = or!(typenum::U0; $($arity)?);
            type Passive = $passive;
            type Conditional = or!($crate::logic::True; $($conditional)?);
            type Grade = or!($crate::types::kind::grade::NotData; $($grade)?);
            type IsOpen = or!($crate::logic::False; $($open)?);
            type Within<D: $crate::dialect::Dialect> = $within;
            type Read = or!(Self; $($read)?);
            type Valued = or!(Self::Read; $($valued)?);
            type Observed = or!($crate::types::Absent; $($observed)?);
            type Bound = or!(Self; $($upper)?);
            type Callee = or!(Self; $($callee)?);
            type Param = or!($crate::types::Absent; $($param)?);
            type Result = or!($crate::types::Absent; $($result)?);
            type First = or!($crate::types::Absent; $($first)?);
            type Second = or!($crate::types::Absent; $($second)?);
            type Inner = or!($crate::types::Absent; $($inner)?);
            type Row = or!(frunk_core::hlist::HNil; $($row)?);
            type Label = or!((); $($label)?);
            type Tag = or!($crate::types::Untagged; $($tag)?);
            type Code = or!($crate::types::kind::code::Unit; $($code)?);
            type Accepts<Found: $crate::types::Type> = $accepts;
            type Folds<Target: $crate::types::Type> =
                or!($crate::types::conversion::Misfit; $($folds)?);
            type Reaches<Target: $crate::types::Type> =
                or!($crate::types::conversion::Misfit; $($reaches)?);
            type Join<Other: $crate::types::Type> = or!(Self; $($join)?);
            type At<Given: $crate::types::Type> = or!($crate::types::Applied<Self, Given>; $($at)?);
            type Map<F: $crate::types::substitution::Substitution> =
                or!($name$(<$(parts!(@map F, $part: $bound)),*>)?; $($map)?);
            type Test<Q: $crate::types::substitution::Test> =
                or!(parts!(Test<Q>, $crate::types::conversion::Fits; $($($part: $bound,)*)?); $($test)?);
            type Infer<Name: $crate::label::Label, Actual: $crate::types::Type> =
                or!($crate::types::Absent; $($infer)?);
            type Domain<S: $crate::types::generic::Bindings> = $domain;
            type Unevaluated<S: $crate::types::generic::Bindings> =
                or!(Self::Domain<S>; $($unevaluated)?);
            type Passing<S: $crate::types::generic::Bindings> =
                or!($crate::domain::ByName<Self::Unevaluated<S>>; $($passing)?);
            type Argument<S: $crate::types::generic::Bindings> = or!(Self::Domain<S>; $($argument)?);

            const WIDTH: $crate::runtime::needs::Width = $crate::runtime::needs::Width {
                bytes: size_of::<Self::Tag>(),
                variables: <$crate::types::kind::Is<Self, $crate::types::kind::TypeVar> as $crate::logic::Bool>::VALUE as usize,
            } $($(.plus(parts!(@width $part: $bound)))*)?;

            fn written() -> String {
                $written
            }
        }
    };
}

phrase_type! {
    /// A part that a type does not have.
    Absent {
        kind: kind::Absent, shown: algol::unknown, written: "?".into(),
        passive: True, within: False,
        accepts: Misfit,
        domain: crate::domain::Unit,
    }
}

phrase_type! {
    /// The type of a phrase that has already earned an error. It fits everywhere.
    Unknown {
        kind: kind::Unknown, shown: algol::unknown, written: "?".into(), known: False,
        passive: True, grade: kind::grade::Initialised, within: False,
        observed: Self, param: Self, result: Self, first: Self, second: Self, inner: Self,
        accepts: Fits,
        infer: Self,
        domain: crate::domain::Object<super::Untagged>,
    }
}

/// The conditionals of this layer; see [`Bool`].
pub trait ChooseType {
    type IfType<A: Type, B: Type>: Type;
    type IfRow<A: Row, B: Row>: Row;
    type IfFit<A: Fit, B: Fit>: Fit;
    /// `A` and, unless this holds, `B`.
    type Waiving<A: Fit, B: Fit>: Fit;
    /// Whether this holds, and `A` may convert to `B`. Unless it holds, neither is looked into.
    type AndConverts<A: Type, B: Type>: Bool;
    /// How the bodies of two recursive types must fit, if both are called `Z` and this says that
    /// `A` is surely covariant in that. Otherwise the name may be where only equal types convert.
    type Bodies<A: Type, B: Type, Z: Label>: Fit;
}

impl ChooseType for True {
    type IfType<A: Type, B: Type> = A;
    type IfRow<A: Row, B: Row> = A;
    type IfFit<A: Fit, B: Fit> = A;
    type Waiving<A: Fit, B: Fit> = A;
    type AndConverts<A: Type, B: Type> = <Subtype<A, B> as Fit>::IsPossible;
    type Bodies<A: Type, B: Type, Z: Label> = B::Accepts<A>;
}

impl ChooseType for False {
    type IfType<A: Type, B: Type> = B;
    type IfRow<A: Row, B: Row> = B;
    type IfFit<A: Fit, B: Fit> = B;
    type Waiving<A: Fit, B: Fit> = A::And<B>;
    type AndConverts<A: Type, B: Type> = False;
    type Bodies<A: Type, B: Type, Z: Label> =
        IfFit<Passes<A, Covariant<Z>>, B::Accepts<A>, Invariant<A, B>>;
}

pub type IfType<C, A, B> = <C as ChooseType>::IfType<A, B>;
pub type IfRow<C, A, B> = <C as ChooseType>::IfRow<A, B>;
pub type IfFit<C, A, B> = <C as ChooseType>::IfFit<A, B>;

/// The first type, or the second where that is absent.
pub type OrElse<A, B> = IfType<kind::Is<A, kind::Absent>, B, A>;

/// A part of a type, which is unknown where the type lacks it.
pub type Known<T> = OrElse<T, Unknown>;

/// The type as an expression, with a type variable replaced by its bound.
pub type Exposed<T> = <<T as Structure>::Read as Structure>::Bound;

/// What `run` gives for a pair: a tuple, if both parts are expressions.
pub type ObservedPair<A, B> = IfType<
    And<IsObservedValue<A>, IsObservedValue<B>>,
    super::Pair<<A as Structure>::Observed, <B as Structure>::Observed>,
    Absent,
>;

type IsObservedValue<T> = Not<kind::IsEither<<T as Structure>::Observed, kind::Absent, kind::Comm>>;

pub type Inner<T> = <T as Structure>::Inner;
pub type RowOf<T> = <T as Structure>::Row;
pub type ResultOf<T> = <T as Structure>::Result;
pub type Shown<T> = <T as Structure>::Shown;

/// The type as the operand of a prefix such as `var`, or on the left of an arrow.
pub fn written_tightly<T: Type>() -> String {
    let is_arrow: bool = kind::is::<T, kind::Fun>()
        || kind::is::<T, kind::PassiveFun>()
        || kind::is::<T, kind::Forall>()
        || kind::is::<T, kind::Exists>();
    if is_arrow { format!("({})", T::written()) } else { T::written() }
}
