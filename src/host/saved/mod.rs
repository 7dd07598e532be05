//! The stored form of a `dynamic`, which `docs/dynamic.md` defines.
//!
//! It is two flat lists, so no input can make a deserializer recurse. Nothing in it is trusted:
//! a value is only ever read by its type.

mod read;
mod scalars;
mod write;

use crate::domain::DynamicValue;
use crate::domain::dynamic::Entries;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

const VERSION: u32 = 1;

/// The most `dynamic`s inside one another, and the most records and pairs that start at one word.
const DEEPEST: usize = 64;

/// The word for a record with no fields, and for a `dynamic` that holds nothing.
const NOTHING: &str = "";

/// What is wrong with a value or a stored form.
type Checked<T> = Result<T, String>;

#[derive(Serialize, Deserialize)]
#[serde(rename = "DynamicValue", deny_unknown_fields)]
struct Saved {
    version: Version,
    types: Vec<SavedType>,
    value: Vec<String>,
}

/// It is checked as soon as it is read, before a later version's contents can give a worse error.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
struct Version;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Type", rename_all = "lowercase")]
enum SavedType {
    Scalar(String),
    Seq(usize),
    Pair(usize, usize),
    Record(Entries),
    Union(Entries),
    Rec(String, Entries),
}

impl From<Version> for u32 {
    fn from(_: Version) -> Self {
        VERSION
    }
}

impl TryFrom<u32> for Version {
    type Error = String;

    fn try_from(found: u32) -> Checked<Self> {
        let why =
            || format!("cannot read the `dynamic`: it has version {found}, and not {VERSION}");
        (found == VERSION).then_some(Self).ok_or_else(why)
    }
}

fn within_limit(depth: usize) -> Checked<()> {
    let why = || format!("it is nested past the limit of {DEEPEST} levels");
    (depth <= DEEPEST).then_some(()).ok_or_else(why)
}

/// Fails if the value's type has a Rust type in it that is not predefined, or is nested too deep.
impl Serialize for DynamicValue {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let refused = |why: String| ser::Error::custom(format!("cannot save the `dynamic`: {why}"));
        write::saved(self).map_err(refused)?.serialize(serializer)
    }
}

/// Fails on input that is malformed, of another version, not of its own type, or nested too deep.
impl<'de> Deserialize<'de> for DynamicValue {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let refused = |why: String| de::Error::custom(format!("cannot read the `dynamic`: {why}"));
        read::loaded(Saved::deserialize(deserializer)?).map_err(refused)
    }
}
