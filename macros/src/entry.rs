//! Each macro, from its tokens to its expansion.

use crate::ast::{Name, Type};
use crate::dialect::Dialect;
use crate::expand::{self, Expander, Library};
use crate::parse;
use crate::report::Report;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// Splits off the `COUNT` arguments, each one token and a comma, that the wrapper macro puts first.
fn arguments<const COUNT: usize>(input: TokenStream) -> Option<([TokenTree; COUNT], TokenStream)> {
    let mut tokens = input.into_iter();
    let leading: Vec<TokenTree> = tokens.by_ref().take(2 * COUNT).step_by(2).collect();
    Some((leading.try_into().ok()?, tokens.collect()))
}

fn misused() -> TokenStream {
    quote!(::core::compile_error!("call this through the macros of idealized-algol"))
}

pub fn phrase(input: TokenStream) -> TokenStream {
    let Some(([root, dialect], program)) = arguments(input) else { return misused() };
    let Some(dialect) = Dialect::named(&dialect.to_string()) else { return misused() };
    let mut report: Report = Report::new(dialect);
    match parse::whole(program.clone(), &mut report, |parser| parser.block_body()) {
        Some(block) => Expander::new(Library::new(root), report).program(&block, program),
        None => report.into_expression(),
    }
}

pub fn phrase_type(input: TokenStream) -> TokenStream {
    let Some(([root], written)) = arguments(input) else { return misused() };
    let mut report: Report = Report::new(Dialect::Scir);
    let parsed: Option<Type> =
        parse::whole(written, &mut report, |parser| parser.type_of_dialect());
    let mut expander: Expander = Expander::new(Library::new(root), report);
    let tokens: Option<TokenStream> = parsed.map(|written| expander.written_type(&written));
    expander.finish(tokens)
}

pub fn label(input: TokenStream) -> TokenStream {
    let Some(([root], name)) = arguments(input) else { return misused() };
    let text: String = name.to_string();
    expand::label(&Library::new(root), text.trim_start_matches("r#"), Span::call_site())
}

pub fn identifiers(input: TokenStream) -> TokenStream {
    let Some(([root, dialect], declarations)) = arguments(input) else { return misused() };
    let TokenTree::Group(dialect) = dialect else { return misused() };
    let dialect: TokenStream = dialect.stream();
    let by_value: bool = dialect.to_string().ends_with("Ma");
    let mut report: Report = Report::new(if by_value { Dialect::Ma } else { Dialect::Scir });
    let parsed: Option<Vec<(Name, Ident, Option<Type>)>> =
        parse::whole(declarations, &mut report, |parser| parser.identifiers());
    let library: Library = Library::new(root);
    let mut expander: Expander = Expander::new(library.clone(), report);
    let private: TokenStream = library.at(Span::call_site());
    let mut declared: TokenStream = TokenStream::new();
    for (number, (name, ident, written)) in parsed.into_iter().flatten().enumerate() {
        let marker: TokenStream = expand::name_marker(&private, &ident, number, &name.text);
        let of: TokenStream =
            written.map_or_else(|| quote!(#private::Unit), |it| expander.written_type(&it));
        quote!(#marker let #ident = #private::identifier::<#dialect, #ident, #of>();)
            .to_tokens(&mut declared);
    }
    expander.finish(Some(declared))
}
