//! The path to the library, the hygiene of generated tokens, and the library's numbers and labels.

use crate::tree::Id;
use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

#[derive(Clone)]
pub struct Library {
    root: TokenTree,
    /// A module of the expansion that paths start from instead.
    gate: Option<Ident>,
}

impl Library {
    /// `root` is the wrapper macro's `$crate`.
    pub fn new(root: TokenTree) -> Self {
        Self { root, gate: None }
    }

    /// The same library, by way of a [gate](super::items::Items::gate).
    pub fn through(&self, gate: Option<Ident>) -> Self {
        Self { root: self.root.clone(), gate }
    }

    /// A span that points at the user's token, but hides our locals from theirs, and our code from lints.
    pub fn span(&self, user: Span) -> Span {
        self.root.span().located_at(user)
    }

    /// The same at none of the user's tokens, where no editor will find it.
    pub fn nowhere(&self) -> Span {
        self.span(Span::call_site())
    }

    /// The local for a splice or a term.
    pub fn local<Key>(&self, stem: &str, id: Id<Key>, at: Span) -> Ident {
        format_ident!("{stem}{}", id.index(), span = self.span(at))
    }

    pub fn private(&self, user: Span) -> TokenStream {
        let mut root: TokenTree =
            self.gate.clone().map_or_else(|| self.root.clone(), TokenTree::from);
        root.set_span(self.span(user));
        quote_spanned!(self.nowhere()=> #root::__private)
    }

    /// The library's function with that path, at any type arguments. rustc takes the place of a path
    /// from its first token and its last, so the names between them need not be at the user's.
    pub fn function(&self, path: &str, types: TokenStream, user: Span) -> TokenStream {
        let path = path.split("::").map(|segment| Ident::new(segment, self.nowhere()));
        let private: TokenStream = self.private(user);
        quote_spanned!(self.span(user)=> #private #(::#path)* ::<#types>)
    }

    /// The parentheses of a call that rustc is to underline as far as `last`.
    pub fn arguments(&self, arguments: TokenStream, last: Span) -> Group {
        let mut parentheses: Group = Group::new(Delimiter::Parenthesis, arguments);
        parentheses.set_span(self.span(last));
        parentheses
    }

    /// The library's item with that path.
    pub fn item(&self, path: &str, user: Span) -> TokenStream {
        let span: Span = self.span(user);
        let path = path.split("::").map(|segment| Ident::new(segment, span));
        let private: TokenStream = self.private(user);
        quote_spanned!(span=> #private #(::#path)*)
    }

    /// The value that stands for a type.
    pub fn phantom(&self, of: &TokenStream, at: Span) -> TokenStream {
        let private: TokenStream = self.private(at);
        quote_spanned!(self.span(at)=> #private::PhantomData::<#of>)
    }

    pub fn truth(&self, value: bool, at: Span) -> TokenStream {
        self.item(if value { "B1" } else { "B0" }, at)
    }

    /// A typenum unsigned integer.
    pub fn number(&self, value: usize, at: Span) -> TokenStream {
        let private: TokenStream = self.private(at);
        if value == 0 {
            return quote!(#private::UTerm);
        }
        let high: TokenStream = self.number(value / 2, at);
        let low: TokenStream = if value % 2 == 0 { quote!(B0) } else { quote!(B1) };
        quote!(#private::UInt<#high, #private::#low>)
    }

    pub fn label(&self, text: &str, at: Span) -> TokenStream {
        spelling(text, self.span(at))
    }

    /// Declares the type `marker` as the name with that number and text.
    pub fn name(&self, marker: &Ident, (number, text): (usize, &str), at: Span) -> TokenStream {
        let (private, number): (TokenStream, TokenStream) =
            (self.private(at), self.number(number, at));
        quote! {
            enum #marker {}
            impl #private::Name for #marker {
                type Number = #number;
                const TEXT: &'static #private::str = #text;
            }
        }
    }
}

/// A local that stands at `at`, and that an editor traces to the user's own token `declared`.
/// It does so only if the local has that token's hygiene.
pub fn traced<Key>(stem: &str, id: Id<Key>, declared: Span, at: Span) -> Ident {
    format_ident!("{stem}{}", id.index(), span = declared.located_at(at))
}

/// A label in ASCII, with other letters as `$hex$`.
pub fn letters(text: &str) -> String {
    let escape = |letter: char| match letter.is_ascii() {
        true => letter.to_string(),
        false => format!("${:x}$", u32::from(letter)),
    };
    text.chars().map(escape).collect()
}

/// The type that spells a label: a list of the codes of its [`letters`].
pub fn spelling(text: &str, span: Span) -> TokenStream {
    letters(text).bytes().rfold(quote_spanned!(span=> ()), |rest, letter| {
        let code: Literal = Literal::u8_unsuffixed(letter);
        quote_spanned!(span=> [#rest; #code])
    })
}
