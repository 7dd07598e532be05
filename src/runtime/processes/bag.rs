//! A set from which a member can be drawn by number.
//!
//! `indexmap` has one, but would add to the build of everyone who uses another dialect.

use std::collections::HashMap;
use std::hash::Hash;

/// Its order depends only on what was added and removed, and never on a hash.
pub struct Bag<T> {
    members: Vec<T>,
    places: HashMap<T, usize>,
}

impl<T> Default for Bag<T> {
    fn default() -> Self {
        Self { members: Vec::new(), places: HashMap::new() }
    }
}

impl<T: Copy + Eq + Hash> Bag<T> {
    pub fn members(&self) -> &[T] {
        &self.members
    }

    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// Puts it in, or takes it out.
    pub fn set(&mut self, member: T, is_in: bool) {
        if is_in {
            self.places.entry(member).or_insert_with(|| {
                self.members.push(member);
                self.members.len() - 1
            });
        } else if let Some(place) = self.places.remove(&member) {
            self.members.swap_remove(place);
            if let Some(&moved) = self.members.get(place) {
                self.places.insert(moved, place);
            }
        }
    }
}
