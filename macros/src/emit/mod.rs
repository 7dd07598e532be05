//! Writes a [tree](crate::tree) as calls of the typing rules. It decides nothing, and cannot fail.

mod binders;
mod blame;
mod doubts;
mod items;
mod library;
mod literals;
mod mismatches;
mod notation;
mod outline;
mod splices;
mod terms;
mod types;
mod wording;

pub use library::{Library, letters, spelling};
pub use outline::outline;

use crate::analysis::{Facts, Stage};
use crate::report::Report;
use crate::tree::{PerTerm, Program, Ty};
use items::{Items, TypeItems};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use types::TypeWriter;

/// The splices come first, so that they are evaluated in order and see none of our items.
pub fn program(
    library: &Library,
    program: &Program,
    facts: &Facts,
    report: &Report,
) -> TokenStream {
    let items: Items<'_> = Items::new(library, program);
    let mut emitter: Emitter<'_> =
        Emitter { library, program, facts, items, built: program.terms.map(|_| None) };
    let evaluated: TokenStream = splices::evaluated(library, program);
    let splices: TokenStream = emitter.splices();
    let rules: TokenStream = emitter.term(program.root);
    let (errors, items) = (report.invocations(), emitter.items.into_tokens());
    let at: Span = Span::call_site();
    let private: TokenStream = library.private(at);
    let span: Span = library.span(at);
    // An error that stands as an expression tells rustc that the function has one.
    let rules: TokenStream = quote_spanned!(span=> #(let _ = #errors;)* #rules);
    let mut phrase: TokenStream = match facts.stage {
        Stage::Run => rules,
        // The borrow checker sees that `&&` never leads to the rules, and no lint does.
        Stage::Check => quote_spanned! {span=>
            let __splices = #splices;
            let __judgements = #private::judgements(&__splices);
            #private::expansion(__splices, move || {
                if true && #private::never() { #rules } else { #private::never() }
            })
        },
    };
    if facts.shares_all {
        phrase = quote_spanned!(span=> #private::uncopied({ #phrase }));
    }
    let warnings = facts.misread_pairs.iter().map(|at| library.item("pair_as_variable", *at));
    quote_spanned!(span=> { #evaluated #(#warnings();)* { #items #phrase } })
}

/// A type that is outside any program.
pub fn lone_type(library: &Library, of: &Ty, at: Span) -> TokenStream {
    TypeWriter::new(library, &TypeItems::default(), at).write(of)
}

/// One declaration of `identifiers!`, with its number and text.
pub fn lone_identifier(
    library: &Library,
    dialect: &TokenStream,
    ident: &Ident,
    name: (usize, &str),
    of: Option<TokenStream>,
) -> TokenStream {
    let private: TokenStream = library.private(Span::call_site());
    // Errors print the type, so it has the user's spelling, and our span to keep it from lints.
    let mut named: Ident = ident.clone();
    named.set_span(library.span(ident.span()));
    let marker: TokenStream = library.name(&named, name, Span::call_site());
    let of: TokenStream = of.unwrap_or_else(|| quote!(#private::Unit));
    quote!(#marker let #ident = #private::identifier::<#dialect, #named, #of>();)
}

struct Emitter<'a> {
    library: &'a Library,
    program: &'a Program,
    facts: &'a Facts,
    items: Items<'a>,
    /// The local that holds each term that was built ahead of its place.
    built: PerTerm<Option<Ident>>,
}

impl Emitter<'_> {
    fn dialect(&self, at: Span) -> TokenStream {
        self.library.item(&self.program.dialect.marker(), at)
    }

    fn types(&self, at: Span) -> TypeWriter<'_> {
        TypeWriter::new(self.library, &self.items.for_types, at)
    }
}
