//! Generated code, and what is known of its size.

use super::Expander;
use super::scope::VariableId;
use super::types::Ty;
use crate::ast::Extent;
use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::collections::BTreeSet;

/// The deepest nesting of rules that rustc's default `recursion_limit` of 128 can take.
const NESTING_LIMIT: usize = 112;
/// The most rules in a program, counting a definition at each place where it is copied.
const SIZE_LIMIT: usize = 100_000;
/// The most steps of a derivation that a phrase of a long program keeps.
const DERIVATION_LIMIT: usize = 16;
/// An error underlines a whole phrase up to this size, and only its first token beyond it.
const UNDERLINE_LIMIT: usize = 24;

pub fn too_deep() -> String {
    format!(
        "this phrase is nested past the limit of {NESTING_LIMIT} levels. Each declaration, block, \
         `else if`, operand and argument is a level: put declarations in inner blocks, break up \
         long chains with parentheses or `proc`s, or splice in a `boxed` phrase"
    )
}

/// The path to the library, and the hygiene of generated tokens.
#[derive(Clone)]
pub struct Library(TokenTree);

impl Library {
    /// `root` is the wrapper macro's `$crate`.
    pub fn new(root: TokenTree) -> Self {
        Self(root)
    }

    /// A span that points at the user's token, but hides our names from theirs, and our code from lints.
    pub fn span(&self, user: Span) -> Span {
        self.0.span().located_at(user)
    }

    pub fn at(&self, user: Span) -> TokenStream {
        let mut root: TokenTree = self.0.clone();
        root.set_span(self.span(user));
        quote_spanned!(self.span(user)=> #root::__private)
    }

    /// The library's item of that name.
    pub fn item(&self, name: &str, user: Span) -> TokenStream {
        let span: Span = self.span(user);
        let path = name.split("::").map(|segment| Ident::new(segment, span));
        let private: TokenStream = self.at(user);
        quote_spanned!(span=> #private #(::#path)*)
    }
}

#[derive(Clone, Default)]
pub struct Code {
    pub tokens: TokenStream,
    /// Its free identifiers, with those that the definitions it uses bring.
    pub free: BTreeSet<VariableId>,
    /// What the program's text says of its type, for resolving the names of an `open`.
    pub written: Option<Ty>,
    pub size: usize,
    pub depth: usize,
    pub derivation: usize,
    pub has_block: bool,
}

impl Code {
    /// An argument that is not a premise.
    pub fn aside(tokens: TokenStream) -> Self {
        Self { tokens, ..Self::default() }
    }
}

impl Expander {
    pub(super) fn dialect(&self, at: Span) -> TokenStream {
        self.library.item(&self.report.dialect.marker(), at)
    }

    pub(super) fn rule(&mut self, name: &str, extent: Extent, arguments: Vec<Code>) -> Code {
        self.generic_rule(name, TokenStream::new(), extent, arguments)
    }

    /// A rule with no arguments, which must be told its dialect.
    pub(super) fn axiom(&mut self, name: &str, at: Span) -> Code {
        self.generic_rule(name, self.dialect(at), at.into(), Vec::new())
    }

    /// A call of a rule. rustc underlines the call from its first token to its last, so those sit on the phrase's.
    pub(super) fn generic_rule(
        &mut self,
        name: &str,
        generics: TokenStream,
        extent: Extent,
        arguments: Vec<Code>,
    ) -> Code {
        let mut code: Code = Code { size: 1, depth: 1, derivation: 1, ..Code::default() };
        let mut listed: TokenStream = TokenStream::new();
        for Code { tokens, free, size, depth, derivation, has_block, .. } in arguments {
            listed.extend(quote!(#tokens,));
            code.free.extend(free);
            code.size += size;
            code.depth = code.depth.max(depth + 1);
            code.derivation += derivation;
            code.has_block |= has_block;
        }
        let is_short: bool = !code.has_block && code.size <= UNDERLINE_LIMIT;
        let mut parentheses: Group = Group::new(Delimiter::Parenthesis, listed);
        parentheses.set_span(self.library.span(if is_short { extent.last } else { extent.first }));
        let function: TokenStream = self.library.item(name, extent.first);
        // rustc may point at a `_`, so those sit on the phrase too.
        let placed = |mut token: TokenTree| {
            if matches!(&token, TokenTree::Ident(word) if word == "_") {
                token.set_span(self.library.span(extent.first));
            }
            token
        };
        let generics: TokenStream = generics.into_iter().map(placed).collect();
        code.tokens = match generics.is_empty() {
            true => quote!(#function #parentheses),
            false => {
                quote_spanned!(self.library.span(extent.first)=> #function::<#generics> #parentheses)
            }
        };
        self.within_limits(code, extent.first)
    }

    fn within_limits(&mut self, mut code: Code, at: Span) -> Code {
        if !self.keeps_derivation && code.derivation > DERIVATION_LIMIT {
            code.derivation = 1;
            code = self.wrapped("elide", None, at, code);
        }
        if code.depth > NESTING_LIMIT && !self.report.is_fatal() {
            self.report.fatal(at, too_deep());
        }
        if code.size > SIZE_LIMIT && !self.report.is_fatal() {
            let advice: &str =
                "a polymorphic procedure counts at each use; splice in parts as `boxed` phrases";
            self.report.fatal(
                at,
                format!("this program is past the limit of {SIZE_LIMIT} phrases: {advice}"),
            );
        }
        code.size = code.size.min(SIZE_LIMIT + 1);
        code
    }

    /// Passes the phrase through a function that leaves its term as it is.
    pub(super) fn wrapped(&self, name: &str, first: Option<Code>, at: Span, code: Code) -> Code {
        let (function, inner): (TokenStream, &TokenStream) =
            (self.library.item(name, at), &code.tokens);
        let first = first.map(|it| it.tokens).into_iter();
        Code {
            tokens: quote_spanned!(self.library.span(at)=> #function(#(#first,)* #inner)),
            ..code
        }
    }

    /// Moves an identifier to its written type. An error about that type then lands
    /// where the initial value's does, and rustc reports the two as one.
    pub(super) fn placed(&self, ident: Code, at: Span) -> Code {
        let moved = |mut token: TokenTree| {
            token.set_span(self.library.span(at));
            token
        };
        Code::aside(ident.tokens.into_iter().map(moved).collect())
    }

    /// The argument that stands for a type.
    pub(super) fn phantom(&self, of: &TokenStream, at: Span) -> Code {
        let private: TokenStream = self.library.at(at);
        Code::aside(quote_spanned!(self.library.span(at)=> #private::PhantomData::<#of>))
    }

    /// The phrase, after some statements.
    pub(super) fn after(&self, statements: &TokenStream, at: Span, code: Code) -> Code {
        let inner: &TokenStream = &code.tokens;
        Code { tokens: quote_spanned!(self.library.span(at)=> { #statements #inner }), ..code }
    }

    /// Moves the phrase into a local, so that it can be borrowed for its type.
    pub(super) fn stash(&mut self, code: Code, at: Span, statements: &mut TokenStream) -> Code {
        let (local, inner): (Ident, &TokenStream) = (self.fresh("__phrase", at), &code.tokens);
        statements.extend(quote_spanned!(self.library.span(at)=> let #local = #inner;));
        Code { tokens: quote!(#local), ..code }
    }
}

/// A typenum unsigned integer.
pub fn number(private: &TokenStream, value: usize) -> TokenStream {
    if value == 0 {
        return quote!(#private::UTerm);
    }
    let high: TokenStream = number(private, value / 2);
    let low: TokenStream = if value % 2 == 0 { quote!(B0) } else { quote!(B1) };
    quote!(#private::UInt<#high, #private::#low>)
}

/// Declares the type `marker` as the name `text` with that number.
pub fn name_marker(private: &TokenStream, marker: &Ident, value: usize, text: &str) -> TokenStream {
    let key: TokenStream = number(private, value);
    quote! {
        #[allow(non_camel_case_types)]
        enum #marker {}
        impl #private::Name for #marker {
            type Number = #key;
            const TEXT: &'static #private::str = #text;
        }
    }
}

/// The type that spells a label: twelve letters to a piece, and others than ASCII as `$hex$`.
pub fn label(library: &Library, text: &str, at: Span) -> TokenStream {
    let escape = |letter: char| match letter.is_ascii() {
        true => letter.to_string(),
        false => format!("${:x}$", u32::from(letter)),
    };
    let letters: Vec<Literal> =
        text.chars().map(escape).collect::<String>().chars().map(Literal::character).collect();
    let private: TokenStream = library.at(at);
    let pieces = letters
        .chunks(12)
        .map(|piece| quote_spanned!(library.span(at)=> #private::Spelt<#(#piece),*>));
    pieces
        .reduce(|front, back| quote_spanned!(library.span(at)=> #private::Joined<#front, #back>))
        .unwrap_or_default()
}

/// Joins the items pairwise into a tree of the least depth. `join` also gets the index of the right half's first item.
pub fn balanced<T>(
    mut items: Vec<T>,
    offset: usize,
    join: &mut impl FnMut(T, T, usize) -> T,
) -> Option<T> {
    if items.len() < 2 {
        return items.pop();
    }
    let back: Vec<T> = items.split_off(items.len().div_ceil(2));
    let middle: usize = offset + items.len();
    let (left, right): (T, T) = (balanced(items, offset, join)?, balanced(back, middle, join)?);
    Some(join(left, right, middle))
}
