//! How `dbg` prints a value.

use super::conversion::Stored;
use super::data::CodeOf;
use super::kind::{self, IsEither, code};
use crate::domain::{Domain, cast_ref};
use crate::logic::{And, If, Same};
use std::fmt::Debug;
use std::marker::PhantomData;

/// How deep into recursive data it goes.
const DEEPEST: usize = 32;

/// By `Debug` for a Rust type or a sequence of one, and otherwise by the type's structure.
pub type Showing<T> = If<
    And<IsEither<T, kind::Scalar, kind::Seq>, Same<CodeOf<T>, code::Rust>>,
    ByDebug<Stored<T>>,
    (),
>;

pub struct ByDebug<T>(PhantomData<T>);

pub trait Shows {
    fn show<D: Domain>(value: &D::Value) -> String;
}

impl Shows for () {
    fn show<D: Domain>(value: &D::Value) -> String {
        D::shown(value, DEEPEST)
    }
}

impl<T: Debug + 'static> Shows for ByDebug<T> {
    fn show<D: Domain>(value: &D::Value) -> String {
        cast_ref::<_, T>(value).map_or_else(<()>::show::<D>, |rust| format!("{rust:?}"))
    }
}
