//! The path to the library, the hygiene of generated tokens, and the library's numbers and labels.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub struct Library(TokenTree);

impl Library {
    /// `root` is the wrapper macro's `$crate`.
    pub fn new(root: TokenTree) -> Self {
        Self(root)
    }

    /// A span that points at the user's token, but hides our locals from theirs, and our code from lints.
    pub fn span(&self, user: Span) -> Span {
        self.0.span().located_at(user)
    }

    pub fn private(&self, user: Span) -> TokenStream {
        let mut root: TokenTree = self.0.clone();
        root.set_span(self.span(user));
        quote_spanned!(self.span(user)=> #root::__private)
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
            #[allow(non_camel_case_types)]
            enum #marker {}
            impl #private::Name for #marker {
                type Number = #number;
                const TEXT: &'static #private::str = #text;
            }
        }
    }
}

/// The type that spells a label: a list of ASCII codes, with other letters as `$hex$`.
pub fn spelling(text: &str, span: Span) -> TokenStream {
    let escape = |letter: char| match letter.is_ascii() {
        true => letter.to_string(),
        false => format!("${:x}$", u32::from(letter)),
    };
    let letters: String = text.chars().map(escape).collect();
    letters.bytes().rfold(quote_spanned!(span=> ()), |rest, letter| {
        let code: Literal = Literal::u8_unsuffixed(letter);
        quote_spanned!(span=> ([(); #code], #rest))
    })
}
