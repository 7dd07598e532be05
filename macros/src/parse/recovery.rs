//! What is kept of a statement that has a syntax error, for the sake of editors.

use super::{Parser, flatten};
use crate::ast::{Declaration, Form, Item, Name, Phrase, Splice};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

impl Parser<'_> {
    /// Skips the rest of the statement that began at `start`. Any name that it declares is still declared.
    pub(super) fn broken_item(&mut self, start: usize) -> Item {
        while !self.at_end() && self.eat(";").is_none() {
            self.bump();
            if self.is_after_brace() && self.starts_declaration() {
                break;
            }
        }
        let end: usize = std::mem::replace(&mut self.next, start);
        let (at, declares): (Span, bool) = (self.span(), self.starts_declaration());
        self.next += usize::from(declares);
        self.eat("mut");
        let name: Option<Name> = if declares { self.name().ok() } else { None };
        let is_type: bool = ["type", "interface"].contains(&&*self.tokens[start].to_string());
        let kept: &[TokenTree] = self.tokens.get(self.next..end).unwrap_or_default();
        let remains: Phrase = remains(if is_type { &[] } else { kept }, at);
        self.next = end;
        match name {
            Some(name) => Item::Declaration(at, Declaration::Let(name, remains)),
            None => Item::Phrase(remains),
        }
    }
}

/// The names and the splices among the tokens.
pub fn remains(tokens: &[TokenTree], at: Span) -> Phrase {
    let mut parts: Vec<Phrase> = Vec::new();
    let mut waiting: Vec<(Vec<TokenTree>, bool)> = vec![(tokens.to_vec(), false)];
    while let Some((tokens, is_in_type)) = waiting.pop() {
        let mut context: Context = Context::default();
        for token in tokens {
            let (follows_hash, is_field): (bool, bool) =
                (context.previous == "#", context.previous == ".");
            // A `#(…)` in a type is no Rust expression.
            let is_type: bool = is_in_type || context.is_type;
            context.advance(&token);
            let spliced =
                |rust: TokenStream| Form::Splice(Splice { rust, clones: false, extent: at.into() });
            let form: Form = match &token {
                TokenTree::Group(group) if !follows_hash => {
                    let is_body: bool = group.delimiter() == Delimiter::Brace;
                    waiting.push((flatten(group.stream()), is_type && !is_body));
                    continue;
                }
                _ if is_type || is_field => continue,
                TokenTree::Group(it) if is_expression(it) => spliced(it.stream()),
                TokenTree::Ident(_) if follows_hash => spliced(token.clone().into()),
                TokenTree::Ident(word) => {
                    let name: Name =
                        Name::new(word.to_string().trim_start_matches("r#"), word.span());
                    Form::Name(name, Vec::new())
                }
                _ => continue,
            };
            parts.push(Phrase::new(form, token.span()));
        }
    }
    Phrase::new(Form::Broken(parts), at)
}

fn is_expression(group: &proc_macro2::Group) -> bool {
    matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
        && !group.stream().is_empty()
}

/// Follows whether the tokens of one group are those of a type.
#[derive(Default)]
struct Context {
    previous: String,
    is_type: bool,
    /// Whether the type has had a `<`, after which a comma does not end it.
    has_arguments: bool,
}

impl Context {
    fn advance(&mut self, token: &TokenTree) {
        let text: String = match token {
            TokenTree::Group(it) if it.delimiter() == Delimiter::Brace => "{".into(),
            TokenTree::Group(_) => "(".into(),
            other => other.to_string(),
        };
        match (self.previous.as_str(), text.as_str()) {
            (_, ":" | "as") | ("-" | "=", ">") => self.is_type = true,
            (_, "<") => self.has_arguments = self.is_type,
            (_, ",") if self.has_arguments => {}
            (_, "=" | ";" | "," | "{") => *self = Self::default(),
            _ => {}
        }
        self.previous = text;
    }
}
