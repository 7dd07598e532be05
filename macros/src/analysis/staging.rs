//! Whether the calls of the rules must run, or only be checked. The less, the faster the build.

use crate::tree::{Argument, Program};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Stage {
    /// They run. The term has a type that other macro calls can have too, and a closure's would not be.
    Run,
    /// They are never called. Only the borrow checker tells some Rust types apart.
    BorrowChecked,
    /// They cannot be reached, so rustc checks their types alone.
    TypeChecked,
}

/// What the caller knows of the Rust types that a program names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RustTypes {
    Any,
    /// It has no lifetimes and no fields, so there is nothing to tell it from.
    OneParameter,
}

pub fn stage(program: &Program, rust_types: RustTypes) -> Stage {
    let mut arguments = program.terms.values().flat_map(|it| it.form.arguments());
    let has_own_type: bool = arguments
        .any(|it| matches!(it, Argument::Binder(..) | Argument::Site(_) | Argument::Quote(..)));
    let has_lifetimes: bool = rust_types == RustTypes::Any && !program.rust_words.is_empty();
    if !has_own_type {
        Stage::Run
    } else if !has_lifetimes && program.splices.values().next().is_none() {
        Stage::TypeChecked
    } else {
        Stage::BorrowChecked
    }
}
