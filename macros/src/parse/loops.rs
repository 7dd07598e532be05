//! `for`, its ranges, and the words that leave a loop or a procedure.

use super::{Parsed, Parser, error};
use crate::ast::{Form, Name, Phrase, Range};
use crate::vocabulary::Order;
use proc_macro2::{Delimiter, Spacing, Span, TokenTree};

fn starts_dots(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(it) if it.as_char() == '.' && it.spacing() == Spacing::Joint)
}

impl Parser<'_> {
    pub(super) fn for_loop(&mut self) -> Parsed<Form> {
        let counter: Name = self.binder()?;
        self.expect("in")?;
        Ok(match self.range()? {
            Ok(range) => Form::For { counter, range, body: self.block()? },
            Err(elements) => Form::ForEach(counter, elements, self.block()?),
        })
    }

    /// A range, or else the phrase that stands in its place.
    pub(super) fn range(&mut self) -> Parsed<Result<Range, Phrase>> {
        let group = self.group_at(0, Delimiter::Parenthesis);
        if group.is_some_and(|it| it.stream().into_iter().any(|it| starts_dots(&it))) {
            return match self.inside(Delimiter::Parenthesis, |inner| inner.range())? {
                Ok(range) => self.methods(range).map(Ok),
                other => Ok(other),
            };
        }
        let from: Phrase = self.head()?;
        let kind: Order = match (self.eat(".."), self.eat("..=")) {
            (Some(_), None) => Order::UpTo,
            (None, Some(_)) => Order::Through,
            _ => return Ok(Err(from)),
        };
        Ok(Ok(Range { from, to: self.head()?, step: None, order: vec![kind] }))
    }

    fn methods(&mut self, mut range: Range) -> Parsed<Range> {
        while self.eat(".").is_some() {
            self.deepen()?;
            let at: Span = self.span();
            if self.eat("rev").is_some() {
                self.inside(Delimiter::Parenthesis, |_| Ok(()))?;
                range.order.push(Order::Reversed);
            } else if range.step.is_none() && self.eat("step_by").is_some() {
                range.step = Some(self.inside(Delimiter::Parenthesis, |inner| inner.expression())?);
                range.order.push(Order::Stepped);
            } else {
                return error(at, "a range has `.rev()`, and one `.step_by(…)`");
            }
        }
        Ok(range)
    }

    pub(super) fn leave(&mut self) -> Parsed<Form> {
        let word: Name = match self.previous() {
            Some(word) => Name::new(&word.to_string(), word.span()),
            None => return self.expected("a phrase"),
        };
        let has_ended: bool =
            self.at_end() || matches!(self.symbol().as_deref(), Some(";" | "," | "||"));
        let has_result: bool = word.text == "return" && !has_ended;
        Ok(Form::Leave(word, has_result.then(|| self.expression()).transpose()?))
    }
}
