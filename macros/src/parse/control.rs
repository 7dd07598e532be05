//! The forms of `ma!` that bind a name. Only `try` is reserved, so what follows the word decides.

use super::primaries::Rule;
use super::{Parsed, Parser, error};
use crate::ast::{Form, Name, Phrase};
use proc_macro2::{Delimiter, Span};

impl Parser<'_> {
    /// The rule for the form that starts here, if one does.
    pub(super) fn control_rule(&self) -> Option<Rule<Self>> {
        let binds: bool = self.is_name_at(1) || self.word_at(1).as_deref() == Some("_");
        let ranges: bool = binds && self.word_at(2).as_deref() == Some("in");
        Some(match self.word_at(0).filter(|_| self.is_ma())?.as_str() {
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
        })
    }

    fn elementwise(&mut self, form: fn(Name, Phrase, Phrase) -> Form) -> Parsed<Form> {
        Ok(form(self.binder()?, self.head_after("in")?, self.block()?))
    }

    fn handle(&mut self) -> Parsed<Form> {
        let body: Phrase = self.block()?;
        let keyword: Span = self.expect("catch")?;
        let payload: Name =
            if self.is_group(Delimiter::Brace) { Name::new("_", keyword) } else { self.binder()? };
        Ok(Form::Handle(body, payload, self.block()?))
    }
}
