//! Syntax errors, with hints for the habits of Rust and ALGOL programmers.

use super::{Parsed, Parser, error};
use crate::ast::{Constant, Form, Phrase};
use proc_macro2::{Delimiter, TokenTree};

pub const OR_HINT: &str = "`||` runs two commands in parallel; between booleans, write `or`";

/// What someone who wrote this token probably meant.
fn hint(found: &str) -> Option<&'static str> {
    Some(match found {
        "=" => "assignment is `:=`, and comparison is `==`",
        "&&" => "write `and`",
        "!" => "write `not`",
        "mut" => "declare a variable with `new x: int = …;`, or a parameter as `x: var int`",
        "then" | "do" | "begin" | "end" => "a block is written in braces, `{ … }`",
        "match" => "write `case`",
        ":=" => "only a variable can be assigned to; a declaration gives its value with `=`",
        _ => return None,
    })
}

/// What someone who started a statement with this word, and then went wrong, probably meant.
fn hint_after(word: &str) -> Option<&'static str> {
    Some(match word {
        "begin" => "a block is written `{ … }`, not `begin … end`",
        "var" | "int" | "integer" | "real" | "bool" | "boolean" => {
            "declare a variable with `new x: int;`"
        }
        "procedure" | "function" => "declare a procedure with `proc f(x: int) { … }`",
        "ret" | "dcl" | "cmd" | "call" => "that command belongs to the dialect `ma!`",
        _ => return None,
    })
}

/// The ALGOL name for a type that was written as in another language.
pub fn type_hint(name: &str) -> Option<&'static str> {
    Some(match name {
        "i128" | "u128" | "integer" | "nat" => "int",
        "float" | "double" => "real",
        "boolean" => "bool",
        "String" | "str" => "string",
        _ => return None,
    })
}

pub fn is_plainly_boolean(phrase: &Phrase) -> bool {
    match &*phrase.form {
        Form::Constant(Constant::Bool(_)) | Form::Not(_) | Form::Connective(..) => true,
        Form::Binary(operator, ..) => operator.compares(),
        _ => false,
    }
}

impl Parser<'_> {
    pub(super) fn expected<T>(&self, wanted: &str) -> Parsed<T> {
        let Some(token) = self.peek(0) else {
            return error(self.end, format!("expected {wanted}, but there is nothing more"));
        };
        let found: String = self.symbol().unwrap_or_else(|| match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{".into(),
            TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => "[".into(),
            TokenTree::Group(_) => "(".into(),
            other => other.to_string(),
        });
        if let Some(TokenTree::Ident(word)) = self.previous().filter(|_| wanted == "`;`") {
            if let Some(hint) = hint_after(&word.to_string()).filter(|_| self.char_at(0).is_none())
            {
                return error(word.span(), format!("unexpected `{word}`: {hint}"));
            }
        }
        let hint: Option<&str> = hint(&found).or_else(|| match wanted {
            "`;`" if self.char_at(0).is_none() => Some("a `;` is missing before this"),
            "a name" if self.word_at(0).is_some() => Some("that word is reserved"),
            "a phrase" if self.previous().is_some_and(|it| it.to_string().starts_with('{')) => {
                Some("a statement ends at its closing brace, unless it is in parentheses")
            }
            _ => None,
        });
        let hint: String = hint.map(|hint| format!(": {hint}")).unwrap_or_default();
        error(self.span(), format!("expected {wanted}, found `{found}`{hint}"))
    }
}
