//! The forms of `ma!` and `system_t!` that bind a name. Where the word is not reserved, what follows decides.

use super::primaries::Rule;
use super::{Parsed, Parser, error};
use crate::ast::{Form, Name, Phrase, Type};
use crate::dialect::{Dialect, Feature};
use proc_macro2::{Delimiter, Span};

impl Parser<'_> {
    /// The rule for the form that starts here, if one does, and what it needs of the dialect.
    pub(super) fn control_rule(&self) -> Option<(Option<Feature>, Rule<Self>)> {
        if self.report.dialect == Dialect::SystemT && self.is_word("rec") {
            return Some((None, Self::recursor));
        }
        if let Some((feature, rule)) = self.heap_rule() {
            return Some((Some(feature), rule));
        }
        let binds: bool = self.is_binder_at(1);
        let ranges: bool = binds && self.word_at(2).as_deref() == Some("in");
        let rule: Rule<Self> = match self.word_at(0).filter(|_| self.is_by_value())?.as_str() {
            "tab" if ranges => |this| this.elementwise(Form::Tab),
            "map" if ranges => |this| this.elementwise(Form::Map),
            "letcc" if binds && self.char_at(2) == Some(':') => {
                |this| Ok(Form::Letcc(this.binder()?, this.annotation()?, this.block()?))
            }
            "try" => Self::handle,
            "raise" if self.is_name_at(1) && !self.before_body => |this| {
                error(this.span(), "write `raise(E)`, where `E` is made by `mk(class, value)`")
            },
            _ => return None,
        };
        Some((Some(Feature::Control), rule))
    }

    fn elementwise(&mut self, form: fn(Name, Phrase, Phrase) -> Form) -> Parsed<Form> {
        Ok(form(self.binder()?, self.head_after("in")?, self.block()?))
    }

    fn recursor(&mut self) -> Parsed<Form> {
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

    fn handle(&mut self) -> Parsed<Form> {
        Ok(Form::Handle(self.block()?, self.caught()?, self.block()?))
    }
}
