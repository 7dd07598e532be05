//! What the checker learns about the parts of a program, by their addresses.

use crate::syntax::{Construct, Declaration, Name, Phrase, Substitution, Ty};
use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub struct Notes {
    pub phrases: HashMap<*const Phrase, Typing>,
    /// The type at which a phrase is read or passed.
    pub wanted: HashMap<*const Phrase, Ty>,
    /// The type of the result of each block that has commands and gives a value.
    pub results: HashMap<*const Phrase, Ty>,
    /// The structure of the derived type that a record or a union is made into.
    pub made: HashMap<*const Phrase, Ty>,
    /// For each field or item that is a variable, what the variable around it holds.
    pub wholes: HashMap<*const Phrase, Ty>,
    /// The phrases that are written inside `wrapping`.
    pub wrapping: HashSet<*const Phrase>,
    /// The constructs that the syntax alone does not tell.
    pub constructs: HashMap<*const Phrase, Construct>,
    /// What each written type means.
    pub annotations: HashMap<*const Ty, Ty>,
    /// The type arguments, written or inferred, at the name of a polymorphic phrase.
    pub type_arguments: HashMap<*const Phrase, Substitution>,
    /// The numbers of the type variables that a polymorphic name or `fn` still waits for.
    pub awaited: HashMap<*const Phrase, Vec<usize>>,
    /// The type that a package hides, or that a phrase is instantiated at.
    pub witnesses: HashMap<*const Phrase, Ty>,
    /// The number of the abstract type that a declaration opens, and what it is if the text tells.
    pub opened: HashMap<*const Declaration, (usize, Option<Ty>)>,
    pub module_arguments: HashMap<*const Declaration, Substitution>,
}

pub struct Typing {
    pub of: Ty,
    /// The type as it can be written at that place.
    pub written: Option<Ty>,
    /// The names from outside that the phrase mentions.
    pub free: Vec<(Name, Ty)>,
}
