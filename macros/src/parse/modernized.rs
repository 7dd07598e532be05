//! The forms of `ma!` that bind a name. Where the word is not reserved, what follows decides.

use super::primaries::Rule;
use super::{Parsed, Parser, error};
use crate::ast::{Form, Name, Phrase};
use crate::dialect::{Dialect, Feature};

impl Parser<'_> {
    /// The rule for the form of Harper's that starts here, if one does, and what it needs of the dialect.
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

    fn handle(&mut self) -> Parsed<Form> {
        Ok(Form::Handle(self.block()?, self.caught()?, self.block()?))
    }
}
