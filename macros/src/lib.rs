//! The parser behind the macros of `idealized-algol`. Depend on that crate instead.
//!
//! A program goes through four passes, none of which imports a later one:
//!
//! | pass | gives |
//! |---|---|
//! | `parse` | the `ast` |
//! | `resolve` | the `tree`, which has no derived forms, and no name that is not bound |
//! | `analysis` | facts about the tree |
//! | `emit` | calls of the typing rules |
//!
//! None decides a typing question: rustc does.

mod analysis;
mod ast;
mod derive;
mod dialect;
mod emit;
mod entry;
#[cfg(test)]
mod fuzz;
mod limits;
mod manual;
mod parse;
mod report;
mod resolve;
mod rule;
mod tree;
mod vocabulary;
mod words;

use proc_macro::TokenStream;

/// `phrase!($crate, Dialect, program)`
#[proc_macro]
pub fn phrase(input: TokenStream) -> TokenStream {
    entry::phrase(input.into()).into()
}

/// `phrase_type!($crate, type)`
#[proc_macro]
pub fn phrase_type(input: TokenStream) -> TokenStream {
    entry::phrase_type(input.into()).into()
}

/// `label!($crate, name)`
#[proc_macro]
pub fn label(input: TokenStream) -> TokenStream {
    entry::label(input.into()).into()
}

/// `identifiers!($crate, (Dialect), x: type, …)`
#[proc_macro]
pub fn identifiers(input: TokenStream) -> TokenStream {
    entry::identifiers(input.into()).into()
}

/// Documented where `idealized-algol` exports it.
#[proc_macro_derive(Data, attributes(data))]
pub fn derive_data(item: TokenStream) -> TokenStream {
    derive::data(item.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// For the library's own use: inlines the function always in an optimised build, where the
/// evaluator must dissolve. In a debug build that would only make more code, but for the
/// steps of a call, which are marked `inline(always)` instead.
#[proc_macro_attribute]
pub fn dissolve(_: TokenStream, function: TokenStream) -> TokenStream {
    let function: proc_macro2::TokenStream = function.into();
    quote::quote!(#[cfg_attr(not(debug_assertions), inline(always))] #function).into()
}

/// For the library's own use: makes a function of a typing rule's premises and conclusion.
#[proc_macro_attribute]
pub fn rule(dialect: TokenStream, function: TokenStream) -> TokenStream {
    rule::expand(dialect.into(), function.into()).into()
}

/// For the library's own use: `manual_page!("docs/page.md")` is that page, with links for rustdoc.
#[proc_macro]
pub fn manual_page(path: TokenStream) -> TokenStream {
    manual::page(&path)
}
