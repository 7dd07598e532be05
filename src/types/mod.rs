//! Phrase types as Rust types.
//!
//! [`ty!`](crate::ty) writes any of them in the surface syntax.
//!
//! | written | Rust type | passive? |
//! |---|---|---|
//! | `int`, `bool`, `real`, `char`, `string`, `()`, `dynamic` | [`Int`], [`Bool`], [`Real`], [`Char`], [`Str`], [`Unit`], [`Dynamic`] | yes |
//! | `u8`, `f32`, …, or another Rust type `T` | [`Exp<T>`] | yes |
//! | `comm` | [`Comm`] | no |
//! | `A -> B` | [`Fun<A, B>`] | if `B` is |
//! | `A => B` | [`PassiveFun<A, B>`] | yes |
//! | `(A, B)`, `[A, B]` | [`Pair<A, B>`], [`Disjoint<A, B>`] | if both are |
//! | `acc τ`, `var τ`, `array τ`, `exception τ` | [`Acc<τ>`], [`Var<τ>`], [`Array<τ>`], [`Exception<τ>`] | no |
//! | `seq τ` | [`Seq<τ>`] | yes |
//! | `view τ` | [`View<τ>`] | yes |
//! | `array[,] τ`, `array[,,] τ` | [`Array2<τ>`], [`Array3<τ>`] | no |
//! | `view[,] τ`, `view[,,] τ` | [`View2<τ>`], [`View3<τ>`] | yes |
//! | `{a: A, …}` | [`Record`] | if all fields are |
//! | `union {a: τ, …}`, `rec L union {…}` | [`Union`], [`Rec`] | yes |
//! | `for<A> θ`, `some<A> θ` | [`Forall`], [`Exists`] | if `θ` is |

#[macro_use]
pub(crate) mod table;

pub(crate) mod abstraction;
pub mod algol;
pub(crate) mod clauses;
pub(crate) mod conversion;
pub(crate) mod data;
pub(crate) mod derived;
mod erasure;
pub(crate) mod generic;
pub(crate) mod grid;
pub mod heap;
pub(crate) mod kind;
mod modernized;
pub(crate) mod operator;
pub(crate) mod preference;
pub(crate) mod premises;
pub(crate) mod procedure;
pub(crate) mod quantified;
pub(crate) mod reflection;
pub(crate) mod row;
pub(crate) mod sequence;
pub(crate) mod shown;
mod state;
mod structured;
pub(crate) mod substitution;

pub use crate::data::Data;
pub(crate) use crate::data::Untagged;
pub use crate::label::Label;
pub use abstraction::{Abstract, Private};
pub use data::{Bool, Char, Dynamic, Exp, Int, Real, Str, Unit};
pub(crate) use data::{Native, Scalar};
pub use generic::{AnyOperator, AnyPassive, AnyPhrase, TypeVar, Unbounded};
pub use grid::{Array2, Array3, Grid, GridView, View2, View3};
pub(crate) use modernized::Evaluated;
pub use modernized::{
    Arrow, Assignable, Class, Classified, Cmd, Cont, Fluid, Product, Ref, Returns,
};
pub use operator::{Applied, Lambda};
pub use procedure::{Disjoint, Fun, Pair, PassiveFun};
pub use quantified::{Exists, Forall};
pub use sequence::Seq;
pub use state::{Acc, Array, Comm, Exception, Exit, Var, View};
pub use structured::{Rec, Record, SelfRef, Union};
pub(crate) use table::{Absent, ChooseType, Denotes, Structure, Unknown};

/// A phrase type.
///
/// This trait is sealed.
pub trait Type: Structure {}
impl<T: Structure> Type for T {}

/// A phrase type whose phrases never write.
///
/// This trait is sealed.
///
/// ```
/// use idealized_algol::{ty, types::PassiveType};
///
/// fn passive<T: PassiveType>() {}
/// passive::<ty!(comm -> int)>();
/// ```
pub trait PassiveType: Structure<Passive = crate::logic::True> {}
impl<T: Structure<Passive = crate::logic::True>> PassiveType for T {}
