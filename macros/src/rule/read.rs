//! Takes the source of a rule apart.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

pub type Tokens = Vec<TokenTree>;

pub struct Rule {
    /// The attributes and the visibility.
    pub head: Tokens,
    pub name: Ident,
    pub generics: Vec<Tokens>,
    pub parameters: Vec<(Ident, Tokens)>,
    pub context: Tokens,
    pub of: Tokens,
    pub bounds: Vec<Tokens>,
    pub body: Body,
}

pub enum Body {
    /// A term's constructor, its static parameters, and the names of its fields.
    Term(Ident, Vec<Tokens>, Vec<Ident>),
    /// The term of this premise, unchanged.
    Same(Ident),
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(it) if it == word)
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(it) if it.as_char() == mark)
}

fn ident(token: &TokenTree) -> Option<Ident> {
    if let TokenTree::Ident(it) = token { Some(it.clone()) } else { None }
}

fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<Tokens> {
    match token {
        TokenTree::Group(it) if it.delimiter() == delimiter => {
            Some(it.stream().into_iter().collect())
        }
        _ => None,
    }
}

/// How many angle brackets are open after each token.
fn depths(tokens: &[TokenTree]) -> impl Iterator<Item = isize> {
    tokens.iter().scan(0, |depth: &mut isize, token| {
        *depth += isize::from(is_mark(token, '<')) - isize::from(is_mark(token, '>'));
        Some(*depth)
    })
}

fn between_commas(tokens: &[TokenTree]) -> Vec<Tokens> {
    let marked: Vec<(&TokenTree, isize)> = tokens.iter().zip(depths(tokens)).collect();
    let items = marked.split(|(token, depth)| *depth == 0 && is_mark(token, ','));
    items.filter(|it| !it.is_empty()).map(|it| it.iter().map(|it| it.0.clone()).collect()).collect()
}

/// The items in the angle brackets at the start, if there are any, and what follows.
pub fn angled(tokens: &[TokenTree]) -> (Vec<Tokens>, &[TokenTree]) {
    match depths(tokens).position(|depth| depth == 0) {
        Some(end @ 1..) => (between_commas(&tokens[1..end]), &tokens[end + 1..]),
        _ => (Vec::new(), tokens),
    }
}

/// The arguments of the type, if it is `constructor<…>`.
pub fn arguments_of(constructor: &str, of: &[TokenTree]) -> Option<Vec<Tokens>> {
    of.split_first().filter(|it| is_word(it.0, constructor)).map(|it| angled(it.1).0)
}

pub fn rule(function: TokenStream) -> Option<Rule> {
    let tokens: Tokens = function.into_iter().collect();
    let (head, rest) = tokens.split_at(tokens.iter().position(|it| is_word(it, "fn"))?);
    let (generics, [parameters, _, _, _, rest @ .., body]) = angled(rest.get(2..)?) else {
        return None;
    };
    let parameter = |it: Tokens| Some((ident(it.first()?)?, it.get(2..)?.to_vec()));
    let parameters: Vec<Tokens> = between_commas(&inside(parameters, Delimiter::Parenthesis)?);
    let (conclusion, bounds): (Vec<Tokens>, &[TokenTree]) = angled(rest);
    let [context, of]: [Tokens; 2] = conclusion.try_into().ok()?;
    Some(Rule {
        head: head.to_vec(),
        name: ident(&tokens[head.len() + 1])?,
        generics,
        parameters: parameters.into_iter().map(parameter).collect::<Option<_>>()?,
        context,
        of,
        bounds: between_commas(bounds.get(1..).unwrap_or_default()),
        body: term(&inside(body, Delimiter::Brace)?)?,
    })
}

fn term(body: &[TokenTree]) -> Option<Body> {
    let [name, rest @ ..] = body else { return None };
    let Some((fields, turbofish)) = rest.split_last() else { return ident(name).map(Body::Same) };
    let statics: Vec<Tokens> = angled(turbofish.get(2..).unwrap_or_default()).0;
    let fields: Tokens = inside(fields, Delimiter::Parenthesis)?;
    Some(Body::Term(ident(name)?, statics, fields.iter().filter_map(ident).collect()))
}
