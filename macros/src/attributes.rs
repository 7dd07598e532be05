//! Attributes for the library's own functions.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

pub fn dissolve(always: bool, function: TokenStream) -> TokenStream {
    match always {
        true => quote!(#[inline(always)] #function),
        false => quote!(#[cfg_attr(not(debug_assertions), inline(always))] #function),
    }
}

/// rustc quotes both a function's name and the bound that failed. Moving each
/// `Holds` onto the name saves three lines in every error.
pub fn rule(function: TokenStream) -> TokenStream {
    let is_word =
        |token: &TokenTree, word: &str| matches!(token, TokenTree::Ident(it) if it == word);
    let mut tokens: Vec<TokenTree> = function.into_iter().collect();
    let name: Option<Span> =
        tokens.iter().skip_while(|it| !is_word(it, "fn")).nth(1).map(TokenTree::span);
    for bound in tokens.iter_mut().filter(|it| is_word(it, "Holds")) {
        bound.set_span(name.unwrap_or(bound.span()));
    }
    quote!(#[inline] #(#tokens)*)
}
