//! What the checker learns about the parts of a program, by their addresses.

use crate::syntax::{Declaration, Name, Phrase, Substitution, Ty};
use std::collections::HashMap;

#[derive(Default)]
pub struct Notes {
    pub phrases: HashMap<*const Phrase, Typing>,
    /// The type at which a phrase is read or passed.
    pub wanted: HashMap<*const Phrase, Ty>,
    /// What each written type means.
    pub annotations: HashMap<*const Ty, Ty>,
    /// The type arguments, written or inferred, at the name of a polymorphic phrase.
    pub type_arguments: HashMap<*const Phrase, Substitution>,
    pub module_arguments: HashMap<*const Declaration, Substitution>,
}

pub struct Typing {
    pub of: Ty,
    /// The type as it can be written at that place.
    pub written: Option<Ty>,
    /// The names from outside that the phrase mentions.
    pub free: Vec<(Name, Ty)>,
}
