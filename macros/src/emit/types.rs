//! The Rust form of a type.

use super::items::TypeItems;
use super::library::Library;
use crate::tree::{Head, Ty};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// Writes types at one place in the program.
pub struct TypeWriter<'a> {
    library: &'a Library,
    items: &'a TypeItems,
    at: Span,
}

impl<'a> TypeWriter<'a> {
    pub fn new(library: &'a Library, items: &'a TypeItems, at: Span) -> Self {
        Self { library, items, at }
    }

    pub fn write(&mut self, of: &Ty) -> TokenStream {
        let (head, parts): (&Head, &[Ty]) = of.shape();
        let parts: Vec<TokenStream> = parts.iter().map(|part| self.write(part)).collect();
        match head {
            Head::Built(constructor) => self.applied(constructor.path(), parts),
            Head::Row(kind, labels) => self.applied(kind.path(), [self.row(labels, parts)]),
            Head::Rec(name) => self.labelled("Rec", &name.label, parts),
            Head::SelfRef(name) => self.labelled("SelfRef", &name.label, parts),
            Head::Variable(name) => self.labelled("TypeVar", &name.label, parts),
            Head::Abstract(mark) => self.applied(
                "Abstract",
                [self.items.marks[*mark].to_token_stream()].into_iter().chain(parts),
            ),
            Head::Rust(path) if parts.is_empty() => self.denoted(path),
            Head::Rust(path) => self.denoted(&quote!(#path<#(#parts),*>)),
            Head::Unknown => quote!(_),
        }
    }

    /// The library's type with that path, at these arguments.
    fn applied(&self, path: &str, arguments: impl IntoIterator<Item = TokenStream>) -> TokenStream {
        let constructor: TokenStream = self.library.item(path, self.at);
        let arguments: Vec<TokenStream> = arguments.into_iter().collect();
        if arguments.is_empty() {
            return constructor;
        }
        quote_spanned!(self.library.span(self.at)=> #constructor<#(#arguments),*>)
    }

    fn labelled(&self, path: &str, label: &str, parts: Vec<TokenStream>) -> TokenStream {
        self.applied(path, [self.library.label(label, self.at)].into_iter().chain(parts))
    }

    fn row(&self, labels: &[String], parts: Vec<TokenStream>) -> TokenStream {
        let private: TokenStream = self.library.private(self.at);
        labels.iter().zip(parts).rfold(quote!(#private::HNil), |rest, (label, of)| {
            let label: TokenStream = self.library.label(label, self.at);
            quote!(#private::HCons<#private::Field<#label, #of>, #rest>)
        })
    }

    /// The phrase type that a Rust type means.
    fn denoted(&self, rust: &TokenStream) -> TokenStream {
        let private: TokenStream = self.library.private(self.at);
        quote_spanned!(self.library.span(self.at)=> <#rust as #private::Denotes>::Type)
    }
}
