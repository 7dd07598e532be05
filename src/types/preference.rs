//! Makes an `i64` or an `f64` of a Rust type that is still to be inferred. Rust would choose `i32`.
//!
//! Where an `impl Trait` type has a bound that could meet a goal, rustc prefers that to any impl,
//! and infers from it. So `impl Prefers<i64>: Prefers<T>` holds of every `T`, and settles an open one.

use super::table::OrElse;
use super::{Exp, Int, Real, Structure, Type};

pub trait Prefers<T> {}

impl<T, Any> Prefers<T> for Any {}

/// What to give for a parameter that is bounded by `Prefers`.
#[inline]
pub fn preferring<T>() -> impl Prefers<T> {}

/// The type of a literal, which settles even a type of which nothing is known.
pub trait Settles<Preference> {}

impl<T, Preference: Prefers<T>> Settles<Preference> for Exp<T> {}
impl<Preference> Settles<Preference> for Int {}
impl<Preference> Settles<Preference> for Real {}

/// rustc waits with this until it knows at least that the type is some integer or some float.
pub trait Defaulted<Integer, Float> {}

impl<T, Integer: Prefers<T>, Float: Prefers<T>> Defaulted<Integer, Float> for T {}

functions! {
    Leaves for T: Type;

    Applied<T>: Type = OrElse<T::Result, T>;
    Element<T>: Type = OrElse<T::Inner, T>;
    /// The Rust type that a splice has, holds or returns.
    Leaf<T> = <Element<Applied<Applied<Applied<Applied<Applied<Applied<T>>>>>>> as Structure>::Tag;
}
