//! Vectors with typed indices.

use std::cmp::Ordering;
use std::fmt::{self, Debug, Formatter};
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

/// The index of a `Key`. They are ordered as they were added.
pub struct Id<Key>(usize, PhantomData<fn() -> Key>);

/// A `Value` for each `Key`.
pub struct Table<Key, Value = Key>(Vec<Value>, PhantomData<fn() -> Key>);

impl<Key> Id<Key> {
    pub fn index(self) -> usize {
        self.0
    }
}

impl<Key, Value> Table<Key, Value> {
    pub fn push(&mut self, value: Value) -> Id<Key> {
        self.0.push(value);
        Id(self.0.len() - 1, PhantomData)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = (Id<Key>, &Value)> {
        self.0.iter().enumerate().map(|(index, value)| (Id(index, PhantomData), value))
    }

    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.0.iter()
    }

    pub fn map<Fact>(&self, fact: impl FnMut(&Value) -> Fact) -> Table<Key, Fact> {
        Table(self.0.iter().map(fact).collect(), PhantomData)
    }

    /// A fact about each entry, given the facts about the entries before it.
    pub fn scan<Fact>(
        &self,
        mut fact: impl FnMut(&Value, &Table<Key, Fact>) -> Fact,
    ) -> Table<Key, Fact> {
        let mut facts: Table<Key, Fact> = Table::default();
        for value in &self.0 {
            facts.push(fact(value, &facts));
        }
        facts
    }
}

impl<Key, Value> Default for Table<Key, Value> {
    fn default() -> Self {
        Self(Vec::new(), PhantomData)
    }
}

impl<Key, Value> Index<Id<Key>> for Table<Key, Value> {
    type Output = Value;

    fn index(&self, id: Id<Key>) -> &Value {
        &self.0[id.0]
    }
}

impl<Key, Value> IndexMut<Id<Key>> for Table<Key, Value> {
    fn index_mut(&mut self, id: Id<Key>) -> &mut Value {
        &mut self.0[id.0]
    }
}

// Deriving these would ask the same of `Key`.
impl<Key> Copy for Id<Key> {}

impl<Key> Clone for Id<Key> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Key> Debug for Id<Key> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl<Key> Eq for Id<Key> {}

impl<Key> PartialEq for Id<Key> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<Key> Ord for Id<Key> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<Key> PartialOrd for Id<Key> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
