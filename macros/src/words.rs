//! The words in a stream of tokens.

use proc_macro2::{TokenStream, TokenTree};

/// Each identifier and keyword at any depth, without any `r#`, in no particular order.
pub fn words(tokens: TokenStream) -> Vec<String> {
    let mut found: Vec<String> = Vec::new();
    let mut waiting: Vec<TokenStream> = vec![tokens];
    while let Some(tokens) = waiting.pop() {
        for token in tokens {
            match token {
                TokenTree::Ident(word) => {
                    found.push(word.to_string().trim_start_matches("r#").to_owned())
                }
                TokenTree::Group(group) => waiting.push(group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
    }
    found
}
