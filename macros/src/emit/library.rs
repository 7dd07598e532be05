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

    /// The type that spells a label: twelve letters to a piece, and others than ASCII as `$hex$`.
    pub fn label(&self, text: &str, at: Span) -> TokenStream {
        let escape = |letter: char| match letter.is_ascii() {
            true => letter.to_string(),
            false => format!("${:x}$", u32::from(letter)),
        };
        let letters: Vec<Literal> =
            text.chars().map(escape).collect::<String>().chars().map(Literal::character).collect();
        let (private, span): (TokenStream, Span) = (self.private(at), self.span(at));
        let pieces =
            letters.chunks(12).map(|piece| quote_spanned!(span=> #private::Spelt<#(#piece),*>));
        pieces
            .reduce(|front, back| quote_spanned!(span=> #private::Joined<#front, #back>))
            .unwrap_or_default()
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
