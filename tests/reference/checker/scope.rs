//! What names stand for.

use super::uses::{Use, Uses};
use super::{Checked, Checker, Rejection};
use crate::syntax::{Name, Row, Ty};

#[derive(Clone)]
pub enum Entry {
    Value(Binding),
    /// The numbers of its parameters, and its definition.
    Type(Vec<usize>, Ty),
    Interface(Vec<usize>, Signature),
    /// Hides the values before it, as `import` does.
    Barrier,
    Site,
}

#[derive(Clone)]
pub struct Binding {
    /// What a mention brings.
    pub uses: Uses,
    pub of: Ty,
    /// The type variables in which it is polymorphic.
    pub variables: Vec<Ty>,
    /// The abstract types of a module.
    pub members: Row,
    /// For each parameter of a parameterised module, the names of its abstract types.
    pub parameters: Vec<Vec<Name>>,
    /// For each parameter of a `proc` that gives a command or data, whether it is `val`.
    pub vals: Vec<bool>,
}

#[derive(Clone)]
pub struct Signature {
    /// Each abstract type's name, and the variable that stands for it.
    pub abstracts: Vec<(Name, Ty)>,
    pub fields: Ty,
}

impl Binding {
    pub fn new(uses: Uses, of: Ty) -> Self {
        Self {
            uses,
            of,
            variables: Vec::new(),
            members: Row::new(),
            parameters: Vec::new(),
            vals: Vec::new(),
        }
    }

    pub fn is_functor(&self) -> bool {
        !self.variables.is_empty() || !self.parameters.is_empty()
    }
}

impl Checker {
    /// Rule 1: binds an identifier.
    pub fn assume(&mut self, name: Name, of: Ty) {
        self.define(name, Binding::new([(self.scope.len(), Use::Active)].into(), of));
    }

    pub(super) fn define(&mut self, name: Name, binding: Binding) {
        self.scope.push((name, Entry::Value(binding)));
    }

    /// The place in the scope of the value with that name, and what it is.
    pub(super) fn value(&self, wanted: Name) -> Checked<(usize, &Binding)> {
        self.unhidden().find(|it| it.1 == wanted).map(|it| (it.0, it.2)).ok_or(Rejection::Unbound)
    }

    fn unhidden(&self) -> impl Iterator<Item = (usize, Name, &Binding)> {
        let entries = self.scope.iter().enumerate().rev();
        entries.take_while(|(_, it)| !matches!(it.1, Entry::Barrier)).filter_map(|(place, it)| {
            if let Entry::Value(binding) = &it.1 { Some((place, it.0, binding)) } else { None }
        })
    }

    /// The values that can be mentioned, newest first.
    pub fn values(&self) -> Vec<(Name, &Binding)> {
        let mut visible: Vec<(Name, &Binding)> = Vec::new();
        for (_, name, binding) in self.unhidden() {
            if name != "return" && visible.iter().all(|it| it.0 != name) {
                visible.push((name, binding));
            }
        }
        visible
    }

    /// The types and interfaces, newest first.
    pub fn types(&self) -> impl Iterator<Item = &(Name, Entry)> {
        self.scope.iter().rev().filter(|it| matches!(it.1, Entry::Type(..) | Entry::Interface(..)))
    }

    pub(super) fn type_entry(&self, wanted: Name) -> Checked<Entry> {
        self.types().find(|it| it.0 == wanted).map(|it| it.1.clone()).ok_or(Rejection::Unbound)
    }
}
