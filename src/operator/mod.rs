//! The operators of [`binary`](crate::rules::binary) and the functions of
//! [`primitive`](crate::rules::primitive).

mod binary;
pub(crate) mod number;
mod primitive;
mod typing;

pub use binary::{
    BitAnd, BitOr, BitXor, Divide, Equal, Greater, GreaterOrEqual, Less, LessOrEqual, Minus,
    NotEqual, Operator, Plus, Remainder, ShiftLeft, ShiftRight, Times,
};
pub(crate) use binary::{Evaluates, Negate};
#[cfg(feature = "bigint")]
pub use primitive::ToBigInt;
pub use primitive::{Floor, Pred, Primitive, Sqrt, Succ, ToReal};
pub(crate) use typing::{HasOperator, Operand, OperandDomain, Output, RustOperand};
