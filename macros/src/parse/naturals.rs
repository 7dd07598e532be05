//! The recursor of `system_t!`.

use super::{Parsed, Parser, error};
use crate::ast::{Form, Name, Phrase, Type};
use proc_macro2::{Delimiter, Span};

impl Parser<'_> {
    pub(super) fn recursor(&mut self) -> Parsed<Form> {
        let (start, number): (Span, Phrase) = (self.span(), self.head()?);
        if self.eat("->").is_none() {
            let message: &str = "`system_t!` has no general recursion; write `rec E -> A { 0 => P, succ(x) with y => Q }`";
            return error(start, message);
        }
        let of: Type = self.phrase_type()?;
        self.inside(Delimiter::Brace, |inner| {
            if inner.peek(0).is_none_or(|it| it.to_string() != "0") {
                return inner.expected("`0`");
            }
            inner.bump();
            inner.expect("=>")?;
            let zero: Phrase = inner.statement()?;
            inner.end_item(",")?;
            inner.expect("succ")?;
            let less: Name = inner.inside(Delimiter::Parenthesis, |it| it.binder())?;
            inner.expect("with")?;
            let names: [Name; 2] = [less, inner.binder()?];
            inner.expect("=>")?;
            let step: Phrase = inner.phrase()?;
            inner.eat(",");
            Ok(Form::Recursor { number, of, zero, names, step })
        })
    }
}
