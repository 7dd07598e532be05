//! The Rust form of a type.

use super::items::TypeItems;
use super::library::Library;
use crate::tree::{Head, Ty, TypeBinder};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// Writes types at one place in the program.
pub struct TypeWriter<'a> {
    library: &'a Library,
    items: &'a TypeItems,
    at: Span,
    /// The `rec`s around the part that is being written, outermost first.
    around: Vec<TypeBinder>,
}

impl<'a> TypeWriter<'a> {
    pub fn new(library: &'a Library, items: &'a TypeItems, at: Span) -> Self {
        Self { library, items, at, around: Vec::new() }
    }

    pub fn write(&mut self, of: &Ty) -> TokenStream {
        match of.shape() {
            (Head::Built(number), _) if number.is_rust() => {
                self.applied("Exp", [self.library.item(number.path(), self.at)])
            }
            (Head::Built(constructor), parts) => {
                let parts: Vec<TokenStream> = self.all(parts);
                self.applied(constructor.path(), parts)
            }
            (Head::Row(kind, labels), parts) => {
                let parts: Vec<TokenStream> = self.all(parts);
                self.applied(kind.path(), [self.row(labels, parts)])
            }
            (Head::Rec(name), body) => {
                self.around.push(name.clone());
                let body: Vec<TokenStream> = self.all(body);
                self.around.pop();
                self.labelled("Rec", &name.label, body)
            }
            (Head::SelfRef(name), _) => self.self_reference(name),
            (Head::Variable(name), bound) => {
                let bound: Vec<TokenStream> = self.all(bound);
                self.labelled("TypeVar", &name.label, bound)
            }
            (Head::Abstract(_), _) => {
                let private: TokenStream = self.private(of);
                self.denoted(&private)
            }
            (Head::Site(mark), _) => {
                // A Rust type has the number 0, and `home` 1.
                let number: TokenStream = self.library.number(mark.index() + 2, self.at);
                self.applied("heap::At", [self.items.marks[*mark].to_token_stream(), number])
            }
            (Head::RustSite(path), _) => self.applied("heap::At", [path.clone()]),
            (Head::Rust(path), []) => self.shifted(self.denoted(path)),
            (Head::Rust(path), arguments) => {
                let arguments: Vec<TokenStream> = self.all(arguments);
                self.denoted(&quote_spanned!(self.library.span(self.at)=> #path<#(#arguments),*>))
            }
            (Head::Unknown, _) => quote!(_),
        }
    }

    /// An abstract type with this expansion's key, as `seal` takes it.
    pub fn private(&mut self, hidden: &Ty) -> TokenStream {
        let (Head::Abstract(mark), parts) = hidden.shape() else { return self.write(hidden) };
        let (mark, parts): (TokenStream, Vec<TokenStream>) =
            (self.items.marks[*mark].to_token_stream(), self.all(parts));
        let open: TokenStream = self.applied("Abstract", [mark].into_iter().chain(parts));
        self.applied("Private", [self.items.key.to_token_stream(), open])
    }

    fn all(&mut self, parts: &[Ty]) -> Vec<TokenStream> {
        parts.iter().map(|part| self.write(part)).collect()
    }

    /// The library finds a `rec` by its label, after skipping the nearer ones that have it too.
    fn self_reference(&self, name: &TypeBinder) -> TokenStream {
        let nearer = self.around.iter().rev().take_while(|it| *it != name);
        let skips: usize = nearer.filter(|it| it.label == name.label).count();
        self.labelled("SelfRef", &name.label, vec![self.library.number(skips, self.at)])
    }

    /// A Rust type may be an alias's parameter, and so stand for the name of a `rec` outside these.
    fn shifted(&self, leaf: TokenStream) -> TokenStream {
        self.around.iter().fold(leaf, |leaf, name| {
            self.applied("Shifted", [leaf, self.library.label(&name.label, self.at)])
        })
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
