//! Which types have which operators.

use super::Operator;
use crate::domain::Domain;
use crate::logic::{And, AtLeast, Bool, Or, Same};
use crate::types::kind::{self, Is, code};
use crate::types::premises::{Exposed, IfType, Meets, Provided};
use crate::types::{self, Structure, Type};
use frunk_core::hlist::HNil;

type CodeOf<T> = <Exposed<T> as Structure>::Code;

functions! {
    Operations for T: Type;

    /// Whether a phrase of type `T` may be an operand of `Op`. For a Rust type, rustc decides later.
    Admits<T, Op: Operator>: Bool =
        And<Is<Exposed<T>, kind::Scalar>, Or<Same<CodeOf<T>, code::Rust>, AtLeast<CodeOf<T>, Op::Least>>>;
    /// The type at which `Op` works, given the type of its first operand.
    Operand<T, Op: Operator>: Type = Provided<Admits<T, Op>, Exposed<T>>;
    OperandDomain<T, Op: Operator>: Domain = <Operand<T, Op> as Structure>::Domain<HNil>;
    RustOperand<T, Op: Operator> = <OperandDomain<T, Op> as Domain>::Value;
    Output<T, Op: Operator>: Type = IfType<Op::Compares, types::Bool, Operand<T, Op>>;
    /// The premise that `Op` applies to a phrase of type `T`.
    HasOperator<T, Op: Operator> = Meets<T, Admits<T, Op>, NoOperator<Op, T::Shown>>;
}

refutations! {
    NoOperator<Op, T>: "mismatched types: the operator `{Op}` does not apply to `{T}`",
        "not an operator of that type; arithmetic expects `int` or `real`, and `& | ^ << >>` expect `int`; booleans have `and`, `or`, `not` and `==`";
}
