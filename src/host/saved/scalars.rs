//! Scalars as words. Text keeps every number exact, whatever the format can hold.

use crate::domain::{Anything, Node};
use std::any::TypeId;
use std::str::FromStr;

pub struct Scalar {
    pub name: &'static str,
    pub id: fn() -> TypeId,
    pub write: fn(&Node<Anything>) -> Option<String>,
    pub read: fn(&str) -> Option<Node<Anything>>,
}

const fn scalar<T: FromStr + ToString + Send + Sync + 'static>(name: &'static str) -> Scalar {
    Scalar {
        name,
        id: TypeId::of::<T>,
        write: |value| value.get::<T>().map(T::to_string),
        read: |word| word.parse::<T>().ok().map(Node::new),
    }
}

/// All but `dynamic`, which takes several words.
pub const SCALARS: &[Scalar] = &[
    Scalar {
        name: "()",
        id: TypeId::of::<()>,
        write: |_| Some("()".into()),
        read: |word| (word == "()").then(|| Node::new(())),
    },
    scalar::<bool>("bool"),
    scalar::<char>("char"),
    scalar::<String>("string"),
    scalar::<i64>("int"),
    scalar::<f64>("real"),
    scalar::<f32>("f32"),
    scalar::<i8>("i8"),
    scalar::<i16>("i16"),
    scalar::<i32>("i32"),
    scalar::<isize>("isize"),
    scalar::<u8>("u8"),
    scalar::<u16>("u16"),
    scalar::<u32>("u32"),
    scalar::<u64>("u64"),
    scalar::<usize>("usize"),
    #[cfg(feature = "bigint")]
    scalar::<num_bigint::BigInt>("bigint"),
];

/// `None` for `dynamic`, and for a type of the user's.
pub fn with_id(id: TypeId) -> Option<&'static Scalar> {
    SCALARS.iter().find(|it| (it.id)() == id)
}
