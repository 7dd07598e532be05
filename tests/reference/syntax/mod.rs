//! Ordinary run-time syntax trees, and their source form.

mod arrays;
mod constructs;
mod numbers;
mod patterns;
mod phrases;
mod source;
mod types;

pub use arrays::{Claim, Contribution, Over, Subscript, Sweep};
pub use constructs::{Construct, Dialect, Feature};
pub use numbers::NUMBERS;
pub use patterns::{Arm, Pattern};
pub use phrases::{
    Adapter, Declaration, Interface, Literal, Module, P, Parameter, Phrase, Procedure, Range,
    TypeParameter,
};
pub use source::Printer;
pub use types::{Row, Spelling, Substitution, Ty};

pub type Name = &'static str;

/// The site at which a program starts.
pub const HOME: Name = "home";
/// A site that is named by a Rust type, which the compiled programs declare.
pub const RUST_SITE: Name = "Server";

fn listed<T>(items: impl IntoIterator<Item = T>, item: impl Fn(T) -> String) -> String {
    items.into_iter().map(item).collect::<Vec<_>>().join(", ")
}

/// `<A, B>` after `prefix`, or nothing if there are no items.
fn angled<T>(prefix: &str, items: &[T], item: impl Fn(&T) -> String) -> String {
    if items.is_empty() { String::new() } else { format!("{prefix}<{}>", listed(items, item)) }
}
