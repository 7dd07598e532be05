//! What each name means at a point in the program. Values and types have a namespace each.

use crate::ast::Side;
use crate::tree::{BinderId, Ty, TypeBinder};
use std::collections::BTreeSet;

/// What a name in a phrase stands for: an identifier, or a part of one.
#[derive(Clone)]
pub struct Value {
    pub binder: BinderId,
    pub path: Vec<Selector>,
    pub statics: Statics,
}

#[derive(Clone)]
pub enum Selector {
    /// Of a record that was opened.
    Field(String),
    /// Of the pair that procedures make which call each other.
    Side(Side),
}

/// The types that a module has, by their names. Those of a submodule have names such as `inner.T`.
pub type Members = Vec<(String, Ty)>;

/// The types that a value takes and has.
#[derive(Clone, Default)]
pub struct Statics {
    /// For each parameter of a `proc`, whether it is a `val`.
    pub by_value: Vec<bool>,
    pub members: Members,
    pub functor: Option<Functor>,
}

/// How to instantiate a parameterised module.
#[derive(Clone, Default)]
pub struct Functor {
    pub type_parameters: Vec<TypeBinder>,
    /// For each module parameter, its abstract types.
    pub parameters: Vec<Vec<(String, TypeBinder)>>,
    pub members: Members,
}

/// What a name in a type stands for.
#[derive(Clone)]
pub struct Declared {
    pub parameters: Vec<TypeBinder>,
    pub definition: Ty,
    /// The manifest types of an interface.
    pub manifest: Members,
    /// The abstract types that it mentions of the module around it, which that defines in due course.
    pub awaits: Vec<TypeBinder>,
}

impl Declared {
    pub fn alias(parameters: Vec<TypeBinder>, definition: Ty) -> Self {
        Self { parameters, definition, manifest: Vec::new(), awaits: Vec::new() }
    }
}

#[derive(Default)]
pub struct Scope {
    values: Vec<(String, Value)>,
    types: Vec<(String, Declared)>,
    /// How many of the values an `import` has hidden.
    hidden: usize,
    /// How many identifiers are bound here, with or without a name.
    pub level: usize,
}

/// A point to which a [`Scope`] can be rolled back. The default is the start of the program.
#[derive(Clone, Copy, Default)]
pub struct Checkpoint {
    values: usize,
    types: usize,
    hidden: usize,
    level: usize,
}

fn innermost<'a, T>(entries: &'a [(String, T)], start: usize, wanted: &str) -> Option<&'a T> {
    entries.iter().skip(start).rfind(|(name, _)| name == wanted).map(|(_, entry)| entry)
}

impl Scope {
    pub fn checkpoint(&self) -> Checkpoint {
        let Self { values, types, hidden, level } = self;
        Checkpoint { values: values.len(), types: types.len(), hidden: *hidden, level: *level }
    }

    pub fn roll_back(&mut self, to: Checkpoint) {
        self.values.truncate(to.values);
        self.types.truncate(to.types);
        (self.hidden, self.level) = (to.hidden, to.level);
    }

    pub fn name_value(&mut self, name: &str, value: Value) {
        self.values.push((name.to_owned(), value));
    }

    pub fn name_type(&mut self, name: &str, declared: Declared) {
        self.types.push((name.to_owned(), declared));
    }

    pub fn hide_values(&mut self) {
        self.hidden = self.values.len();
    }

    /// Whether an `import` has hidden a value of that name.
    pub fn hides(&self, name: &str) -> bool {
        innermost(&self.values[..self.hidden], 0, name).is_some()
    }

    pub fn value(&self, name: &str) -> Option<&Value> {
        self.value_since(Checkpoint::default(), name)
    }

    pub fn value_since(&self, start: Checkpoint, name: &str) -> Option<&Value> {
        innermost(&self.values, start.values.max(self.hidden), name)
    }

    /// The names that have been given to values since then.
    pub fn names_since(&self, start: Checkpoint) -> BTreeSet<String> {
        self.values.iter().skip(start.values.max(self.hidden)).map(|it| it.0.clone()).collect()
    }

    pub fn declared(&self, name: &str) -> Option<&Declared> {
        self.declared_since(Checkpoint::default(), name)
    }

    pub fn declared_since(&self, start: Checkpoint, name: &str) -> Option<&Declared> {
        innermost(&self.types, start.types, name)
    }
}
