//! The operators of [`binary`](crate::rules::binary), the functions of [`unary`](crate::rules::unary)
//! and [`primitive`](crate::rules::primitive), and the orders of [`for_range`](crate::rules::for_range).

mod binary;
mod bracketing;
mod primitive;
mod range;
pub(crate) mod recovery;
mod typing;
mod unary;

pub use binary::{
    Atan2, BitAnd, BitOr, BitXor, Divide, Equal, Greater, GreaterOrEqual, Less, LessOrEqual,
    Maximum, Minimum, Minus, NotEqual, Operator, Plus, Power, Remainder, ShiftLeft, ShiftRight,
    Times,
};
pub(crate) use binary::{Describes, Evaluates};
pub use bracketing::{Bracketing, InLanes, InOrder};
#[cfg(feature = "bigint")]
pub use primitive::ToBigInt;
pub use primitive::{NatSucc, Pred, Primitive, Succ, ToReal};
pub use range::{Ascending, RangeOrder, Reversed, Stepped, Through, UpTo};
pub(crate) use typing::*;
pub use unary::{
    Abs, Ceil, Chars, Cos, Exponential, Floor, Ln, Negate, Round, Sin, Sqrt, Tan, To, UnaryFunction,
};
pub(crate) use unary::{Described, Maps};

/// An operator or a function whose integer results wrap round, where they would overflow.
#[derive(Clone, Copy, Debug)]
pub struct Wrapping<Op>(pub Op);
