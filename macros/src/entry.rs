//! Each macro, from its tokens to its expansion.

use crate::ast::{Block, Name, Type};
use crate::dialect::{Dialect, Feature};
use crate::emit::{self, Library};
use crate::report::Report;
use crate::tree::{Program, Ty};
use crate::words::words;
use crate::{analysis, parse, resolve};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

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
    let Some(([root, dialect], source)) = arguments(input) else { return misused() };
    let Some(dialect) = Dialect::named(&dialect.to_string()) else { return misused() };
    let mut report: Report = Report::new(dialect);
    let (block, is_whole): (Block, bool) = parse::program(source.clone(), &mut report);
    let (library, words): (Library, Vec<String>) = (Library::new(root), words(source));
    // After a syntax error, any other may be a consequence of it.
    let mut unheard: Report = Report::new(dialect);
    let program: Program =
        resolve::program(&block, &words, if is_whole { &mut report } else { &mut unheard });
    if !report.is_fatal() {
        match analysis::analyse(&program, words.len()) {
            Ok(facts) => return emit::program(&library, &program, &facts, &report),
            Err((at, message)) => report.fatal(at, message),
        }
    }
    emit::outline(&library, &program, report)
}

pub fn phrase_type(input: TokenStream) -> TokenStream {
    let Some(([root], source)) = arguments(input) else { return misused() };
    let mut report: Report = Report::new(Dialect::Scir);
    let parsed: Option<Type> = parse::whole(source, &mut report, |parser| parser.type_of_dialect());
    let tokens: Option<TokenStream> =
        parsed.map(|written| lone_type(&Library::new(root), &written, &mut report));
    report.unless_in_error(tokens)
}

/// A type that is outside any program.
fn lone_type(library: &Library, written: &Type, report: &mut Report) -> TokenStream {
    let resolved: Ty = resolve::lone_type(written, report);
    emit::lone_type(library, &resolved, written.span)
}

pub fn label(input: TokenStream) -> TokenStream {
    let Some(([root], name)) = arguments(input) else { return misused() };
    Library::new(root).label(name.to_string().trim_start_matches("r#"), Span::call_site())
}

pub fn identifiers(input: TokenStream) -> TokenStream {
    let Some(([root, dialect], declarations)) = arguments(input) else { return misused() };
    let TokenTree::Group(dialect) = dialect else { return misused() };
    let dialect: TokenStream = dialect.stream();
    let path: String = dialect.to_string();
    let is_named = |it: &Dialect| it.has(Feature::ByValue) && path.ends_with(&it.marker());
    let mut report: Report =
        Report::new(Dialect::ALL.into_iter().find(is_named).unwrap_or(Dialect::Scir));
    let parsed: Option<Vec<(Name, Ident, Option<Type>)>> =
        parse::whole(declarations, &mut report, |parser| parser.identifiers());
    let library: Library = Library::new(root);
    let mut declared: TokenStream = TokenStream::new();
    for (number, (name, ident, written)) in parsed.into_iter().flatten().enumerate() {
        let of: Option<TokenStream> = written.map(|it| lone_type(&library, &it, &mut report));
        declared.extend(emit::lone_identifier(
            &library,
            &dialect,
            &ident,
            (number, &name.text),
            of,
        ));
    }
    report.unless_in_error(Some(declared))
}
