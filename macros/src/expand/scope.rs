//! What each name means at a point in the program.

use super::blame::Clash;
use super::code::Code;
use super::modules::{Functor, Interface};
use super::types::Ty;
use crate::ast::Name;
use proc_macro2::Ident;

pub type VariableId = usize;

/// An identifier of the expansion.
pub struct Variable {
    pub name: String,
    /// The Rust local that holds it.
    pub local: Ident,
    /// Whether its form of binder already makes it passive, so that no error about it need be prepared.
    pub is_constant: bool,
    /// The places, so far, where it is on both sides of something that must be apart.
    pub clashes: Vec<Clash>,
    /// The free identifiers and the size of each mention.
    pub mention: Code,
}

/// What a name in a phrase stands for: an identifier, or a field of one that was opened.
#[derive(Clone, Default)]
pub struct Meaning {
    pub variable: VariableId,
    pub field: Option<Name>,
    pub type_parameters: usize,
    /// The abstract types of a module.
    pub members: Vec<(String, Ty)>,
    pub functor: Option<Functor>,
}

#[derive(Clone)]
pub enum Entry {
    Value(Meaning),
    /// The labels of the parameters, and the definition.
    Type(Vec<String>, Ty),
    Interface(Interface),
    /// An `import`, which hides every earlier value.
    Barrier,
}

#[derive(Default)]
pub struct Scope {
    entries: Vec<(String, Entry)>,
    /// How many identifiers are bound here. It numbers the next, so inner ones number higher.
    pub level: usize,
}

/// A point to which a [`Scope`] can be rolled back.
#[derive(Clone, Copy)]
pub struct Checkpoint(usize, usize);

impl Scope {
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint(self.entries.len(), self.level)
    }

    pub fn roll_back(&mut self, Checkpoint(entries, level): Checkpoint) {
        self.entries.truncate(entries);
        self.level = level;
    }

    pub fn push(&mut self, name: &str, entry: Entry) {
        self.entries.push((name.to_owned(), entry));
    }

    /// Takes the last name out of the user's reach, for an identifier that the macro made up.
    pub fn conceal_last(&mut self) {
        self.entries.pop();
    }

    pub fn declares_since(&self, Checkpoint(start, _): Checkpoint, wanted: &str) -> bool {
        self.entries.iter().skip(start).any(|(name, _)| name == wanted)
    }

    pub fn value(&self, wanted: &str) -> Option<&Meaning> {
        let mut visible =
            self.entries.iter().rev().take_while(|(_, entry)| !matches!(entry, Entry::Barrier));
        visible.find_map(|(name, entry)| match entry {
            Entry::Value(meaning) if name == wanted => Some(meaning),
            _ => None,
        })
    }

    /// The type or interface of that name.
    pub fn type_entry(&self, wanted: &str) -> Option<&Entry> {
        let named = self.entries.iter().rev().filter(|(name, _)| name == wanted);
        named
            .map(|(_, entry)| entry)
            .find(|entry| matches!(entry, Entry::Type(..) | Entry::Interface(_)))
    }
}
