//! Which types have which operators and functions.

use super::{Operator, UnaryFunction};
use crate::domain::{Domain, Sizable};
use crate::logic::{And, AtLeast, Bool, If, Not, Or, Same};
use crate::runtime::needs::Width;
use crate::types::data::{CodeOf, IsRust, IsWord};
use crate::types::kind::{self, Is, IsEither, code};
use crate::types::premises::{Branching, Converts, Exposed, IfType, IsSeq, Meets, Provided};
use crate::types::{self, Structure, Type};
use crate::verdict::Fine;
use frunk_core::hlist::HNil;
use std::marker::PhantomData;

/// The domain of a type that has no type variable.
pub type ClosedDomain<T> = <T as Structure>::Domain<HNil>;
pub type RustOf<T> = <ClosedDomain<T> as Domain>::Value;

type IsPlus<Op> = Same<<Op as super::binary::Describes>::Least, code::Str>;
type MayBe<T, Code> = Or<IsRust<T>, And<Is<T, kind::Scalar>, Same<CodeOf<T>, Code>>>;

functions! {
    Operations for T: Type;

    /// Whether `Op` puts two sequences together, given the first's type.
    Concatenates<T, Op: Operator>: Bool = And<IsSeq<T>, IsPlus<Op>>;
    /// Whether a phrase of type `T` may be an operand of `Op`. For a Rust type, rustc decides later.
    Admits<T, Op: Operator>: Bool = Or<
        Concatenates<T, Op>,
        And<
            Or<Is<Exposed<T>, kind::Scalar>, And<IsSeq<T>, Op::Compares>>,
            Or<Same<CodeOf<Exposed<T>>, code::Rust>, AtLeast<CodeOf<Exposed<T>>, Op::Least>>,
        >,
    >;
    /// The type at which `Op` reads its left operand, given the types of both.
    Left<T, U: Type, Op: Operator>: Type = IfType<
        And<Concatenates<T, Op>, Is<Branching<Exposed<T>, Exposed<U>>, kind::Seq>>,
        Branching<Exposed<T>, Exposed<U>>,
        Provided<Admits<T, Op>, Exposed<T>>,
    >;
    /// Whether the right operand keeps its own type: it is a count, or may be a string's next `char`.
    Mixes<T, U: Type, Op: Operator>: Bool = And<
        Is<Exposed<U>, kind::Scalar>,
        Or<Op::Counts, And<IsPlus<Op>, And<MayBe<Exposed<T>, code::Str>, MayBe<Exposed<U>, code::Char>>>>,
    >;
    Right<T, U: Type, Op: Operator>: Type = IfType<Mixes<T, U, Op>, Exposed<U>, Left<T, U, Op>>;
    RustLeft<T, U: Type, Op: Operator> = RustOf<Left<T, U, Op>>;
    RustRight<T, U: Type, Op: Operator> = RustOf<Right<T, U, Op>>;
    Output<T, U: Type, Op: Operator>: Type = IfType<Op::Compares, types::Bool, Left<T, U, Op>>;
    /// The premise that `Op` applies to a phrase of type `T`.
    HasOperator<T, U: Type, Op: Operator> = Meets<
        T,
        And<Admits<T, Op>, Not<Concatenates<T, Op>>>,
        If<Concatenates<T, Op>, Converts<T, Left<T, U, Op>>, NoOperator<Op, T::Shown>>,
    >;
    /// The premise that the phrase may be the right operand, beside one of type `U`.
    Accompanies<T, U: Type, Op: Operator> = If<Mixes<U, T, Op>, Fine, Converts<T, Left<U, T, Op>>>;

    /// The type at which a function reads a phrase.
    Operand<T>: Type = Provided<IsEither<Exposed<T>, kind::Scalar, kind::Seq>, Exposed<T>>;
    Image<T, F: UnaryFunction>: Type = Provided<Not<Is<Operand<T>, kind::Unknown>>, F::Gives<Operand<T>>>;
    /// The premise that a function might apply. Which scalars it takes, rustc decides later.
    HasFunction<T, F: UnaryFunction> = Meets<T, Not<Is<Operand<T>, kind::Unknown>>, NoOperator<F, T::Shown>>;
}

/// How the operands are read: as words of one domain, as [`Mixed`] ones, or as [`Sequences`].
pub type Operands<T, U, Op, How> = <T as Plans>::Plan<U, Op, How>;

pub trait Plans {
    type Plan<U: Type, Op: Operator, How>;
}

impl<T: Type> Plans for T {
    type Plan<U: Type, Op: Operator, How> = If<
        And<IsWord<Left<T, U, Op>>, Not<Op::Counts>>,
        ClosedDomain<Left<T, U, Op>>,
        If<
            Concatenates<T, Op>,
            Sequences<<Left<T, U, Op> as Structure>::Inner>,
            Mixed<ClosedDomain<Left<T, U, Op>>, ClosedDomain<Right<T, U, Op>>, How>,
        >,
    >;
}

pub struct Mixed<Left, Right, How>(PhantomData<(Left, Right, How)>);

/// Of elements of type `T`, which may have type variables.
pub struct Sequences<T>(PhantomData<T>);

impl<Left: Domain, Right, How> Sizable for Mixed<Left, Right, How> {
    const WIDTH: Width = Left::WIDTH;
}

impl<T: Type> Sizable for Sequences<T> {
    const WIDTH: Width = T::WIDTH;
}

refutations! {
    NoOperator<Op, T>: "mismatched types: the operator `{Op}` does not apply to `{T}`",
        "not an operator of that type; arithmetic expects numbers, and `& | ^ << >>` expect integers; booleans have `and`, `or`, `not` and `==`";
}
