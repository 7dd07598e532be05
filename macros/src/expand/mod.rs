//! Resolves names, and writes the calls of the typing rules.

mod binders;
mod blame;
mod blocks;
mod code;
mod modernized;
mod modules;
mod phrases;
mod procedures;
mod records;
mod scope;
mod types;

pub use code::{Library, label, name_marker, too_deep};
pub use types::predefined_type;

use crate::ast::{Block, Name};
use crate::report::Report;
use code::Code;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use scope::{Scope, Variable};
use std::collections::{HashMap, HashSet};

/// The longest program, in words, whose type keeps its whole derivation. Keeping it slows rustc down.
const EXPLAINED_WORDS: usize = 160;

pub struct Expander {
    library: Library,
    report: Report,
    scope: Scope,
    variables: Vec<Variable>,
    /// The `let`s that evaluate the Rust splices, before any of our names exist.
    splices: TokenStream,
    /// Marker types and error checks.
    items: TokenStream,
    markers: HashMap<(usize, String), Ident>,
    type_labels: HashSet<String>,
    positions: Vec<TokenStream>,
    /// How often each word occurs in the program, which bounds how often a definition is used.
    mentions: HashMap<String, usize>,
    keeps_derivation: bool,
    serial: usize,
}

impl Expander {
    pub fn new(library: Library, report: Report) -> Self {
        Self {
            library,
            report,
            scope: Scope::default(),
            variables: Vec::new(),
            splices: TokenStream::new(),
            items: TokenStream::new(),
            markers: HashMap::new(),
            type_labels: HashSet::new(),
            positions: Vec::new(),
            mentions: HashMap::new(),
            keeps_derivation: true,
            serial: 0,
        }
    }

    pub fn program(mut self, block: &Block, source: TokenStream) -> TokenStream {
        count_words(source, &mut self.mentions);
        self.keeps_derivation = self.mentions.values().sum::<usize>() <= EXPLAINED_WORDS;
        let Code { tokens, .. } = self.block(block);
        if self.report.is_fatal() {
            return self.report.into_expression();
        }
        let Self { splices, items, positions, .. } = &self;
        let errors = self.report.invocations();
        let private: TokenStream = self.library.at(Span::call_site());
        quote_spanned!(self.library.span(Span::call_site())=> {
            #splices
            {
                #(#errors)*
                #items
                enum __AlgolPositions {}
                impl #private::Positions for __AlgolPositions {
                    const ALL: &'static [#private::Position] = &[#(#positions),*];
                }
                #tokens
            }
        })
    }

    /// The expansion of a macro that has no phrase in it, or its errors.
    pub fn finish(self, tokens: Option<TokenStream>) -> TokenStream {
        tokens
            .filter(|_| self.report.is_clean())
            .unwrap_or_else(|| self.report.invocations().take(1).collect())
    }

    /// A number that this expansion has not used yet, from 1.
    fn next_serial(&mut self) -> usize {
        self.serial += 1;
        self.serial
    }

    fn fresh(&mut self, stem: &str, at: Span) -> Ident {
        format_ident!("{stem}{}", self.next_serial(), span = self.library.span(at))
    }

    /// The argument that tells a fault where its phrase is.
    fn site(&mut self, at: Span) -> Code {
        // `line!` reports the outermost macro call unless every token of it is the user's own.
        self.positions.push(quote_spanned!(at=> (::core::file!(), ::core::line!())));
        let index: proc_macro2::Literal =
            proc_macro2::Literal::usize_unsuffixed(self.positions.len() - 1);
        let private: TokenStream = self.library.at(at);
        Code::aside(
            quote_spanned!(self.library.span(at)=> #private::Line::<__AlgolPositions, #index>::Here),
        )
    }

    fn splice(&mut self, rust: &TokenStream, clones: bool, at: Span) -> Code {
        let local: Ident = self.fresh("__splice", at);
        let private: TokenStream = self.library.at(at);
        let span: Span = self.library.span(at);
        let value: TokenStream = if clones {
            quote_spanned!(span=> #private::Clone::clone(&(#rust)))
        } else {
            rust.clone()
        };
        self.splices.extend(quote_spanned!(span=> let #local = #value;));
        let dialect: TokenStream = self.dialect(at);
        self.generic_rule(
            "splice",
            quote!(#dialect, _, _),
            at.into(),
            vec![Code::aside(quote!(#local))],
        )
    }

    /// Reports a mistake, and gives a phrase that fits anywhere in its place.
    fn mistake(&mut self, at: Span, message: String) -> Code {
        self.report.error(at, message);
        self.axiom("unknown", at)
    }

    fn unbound(&mut self, name: &Name) -> Code {
        let hint: &str = if name.text == "exit" { ": only a `loop` has one" } else { "" };
        self.mistake(name.span, format!("unbound identifier `{}`{hint}", name.text))
    }
}

fn count_words(tokens: TokenStream, counts: &mut HashMap<String, usize>) {
    for token in tokens {
        match token {
            proc_macro2::TokenTree::Ident(word) => {
                *counts.entry(word.to_string().trim_start_matches("r#").to_owned()).or_default() +=
                    1;
            }
            proc_macro2::TokenTree::Group(group) => count_words(group.stream(), counts),
            _ => {}
        }
    }
}
