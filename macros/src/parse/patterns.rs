//! `case`, and the patterns of its arms.

use super::{Parsed, Parser, distinct, error, flatten, pair};
use crate::ast::{Arm, Form, Name, Pattern, Phrase};
use proc_macro2::{Delimiter, Span, TokenTree};

/// Whether it is braces that start with a variant, or with another pattern and `=>`.
fn is_arms(token: &TokenTree) -> bool {
    let TokenTree::Group(group) = token else { return false };
    let start: Vec<TokenTree> = flatten(group.stream());
    let is = |at: usize, mark: char| matches!(start.get(at), Some(TokenTree::Punct(it)) if it.as_char() == mark);
    let is_pattern: bool = matches!(start.first(), Some(TokenTree::Group(_) | TokenTree::Ident(_)));
    group.delimiter() == Delimiter::Brace && (is(0, '\'') || is_pattern && is(1, '=') && is(2, '>'))
}

impl Parser<'_> {
    /// `case` is not reserved, so it is a keyword only where arms follow.
    pub(super) fn starts_case(&self) -> bool {
        let starts_operand: bool = match self.char_at(1) {
            Some(mark) => matches!(mark, '\'' | '#'),
            None => {
                !matches!(self.word_at(1).as_deref(), Some("and" | "or" | "as"))
                    && self.group_at(1, Delimiter::Bracket).is_none()
            }
        };
        self.is_word("case")
            && !self.before_body
            && starts_operand
            && self.tokens[self.next..].iter().take_while(|it| it.to_string() != ";").any(is_arms)
    }

    pub(super) fn case(&mut self) -> Parsed<Form> {
        let union: Phrase = self.head()?;
        let arms: Vec<Arm> =
            self.inside(Delimiter::Brace, |inner| inner.separated(",", Parser::arm))?;
        if let Some(flat) = arms.iter().map(|it| it.pattern.flat()).collect::<Option<Vec<_>>>() {
            distinct(flat.iter().filter_map(|it| it.0))?;
        }
        match arms.iter().rev().skip(1).find(|arm| matches!(arm.pattern, Pattern::Any(_))) {
            Some(early) => error(early.pattern.span(), "the arm for all other variants comes last"),
            None if arms.is_empty() => error(union.extent.first, "a `case` needs an arm"),
            None => Ok(Form::Case(union, arms)),
        }
    }

    fn arm(&mut self) -> Parsed<Arm> {
        let pattern: Pattern = self.pattern()?;
        distinct(pattern.names())?;
        self.expect("=>")?;
        Ok(Arm { pattern, body: self.statement()? })
    }

    fn pattern(&mut self) -> Parsed<Pattern> {
        let span: Span = self.span();
        if let Some(label) = self.after("'", Self::name)? {
            let payload: Pattern = match self.is_group(Delimiter::Parenthesis) {
                true => self.pattern()?,
                false => Pattern::Any(Name::new("_", label.span)),
            };
            Ok(Pattern::Variant(label, payload.into()))
        } else if self.is_group(Delimiter::Parenthesis) {
            let mut parts: Vec<Pattern> = self.list(|inner| inner.pattern())?;
            Ok(match parts.len() {
                1 => parts.remove(0),
                _ => Pattern::Pair(span, pair(parts, span)?.into()),
            })
        } else if self.is_group(Delimiter::Brace) {
            let fields: Vec<(Name, Pattern)> =
                self.inside(Delimiter::Brace, |inner| inner.separated(",", Parser::field_pattern))?;
            distinct(fields.iter().map(|it| &it.0))?;
            if fields.is_empty() {
                return error(span, "a record pattern needs a field; `_` matches anything");
            }
            Ok(Pattern::Record(span, fields))
        } else if let Some(TokenTree::Literal(_)) = self.peek(0) {
            error(span, "a pattern has no literals: name the value, and compare it with `if`")
        } else {
            self.binder().map(Pattern::Any)
        }
    }

    /// `label = pattern`, or a label that is its own name.
    fn field_pattern(&mut self) -> Parsed<(Name, Pattern)> {
        let label: Name = self.name()?;
        let pattern: Option<Pattern> = self.after("=", Self::pattern)?;
        Ok((label.clone(), pattern.unwrap_or(Pattern::Any(label))))
    }
}
