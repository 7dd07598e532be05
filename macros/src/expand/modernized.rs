//! The derived forms of Modernized Algol.

use super::Expander;
use super::binders::{Binder, Rest};
use super::code::Code;
use crate::ast::{Declaration, Extent, Form, Item, Name, Phrase};
use proc_macro2::{Span, TokenStream};

/// Commands and expressions are different sorts of syntax, so the form tells which this is.
fn is_command(phrase: &Phrase) -> bool {
    match &*phrase.form {
        Form::Modernized(rule, _) => *rule != "cmd",
        Form::Set(..) | Form::While(..) | Form::If(_, _, None) => true,
        Form::If(test, then, Some(_)) => is_command(test) || is_command(then),
        Form::Case(_, arms) => arms.iter().any(|arm| is_command(&arm.body)),
        Form::Block(block) => {
            !matches!(block.items.last(), Some(Item::Phrase(_)))
                || block.items.iter().any(|item| match item {
                    Item::Phrase(phrase) => is_command(phrase),
                    Item::Declaration(_, it) => {
                        matches!(it, Declaration::Bind(..) | Declaration::Dcl(..))
                    }
                })
        }
        _ => false,
    }
}

impl Expander {
    /// The command, with its result dropped.
    fn discarding(&mut self, command: &Phrase) -> Code {
        let at: Span = command.extent.first;
        let (command, nothing): (Code, Code) = (self.phrase(command), self.nothing(at));
        self.sequence((at, command), (at, nothing))
    }

    pub(super) fn modernized_if(
        &mut self,
        test: &Phrase,
        then: &Phrase,
        otherwise: Option<&Phrase>,
        at: Span,
    ) -> Code {
        let arguments: Vec<Code> = match otherwise {
            Some(otherwise) => vec![self.phrase(test), self.phrase(then), self.phrase(otherwise)],
            None => vec![self.phrase(test), self.discarding(then), self.nothing(at)],
        };
        self.rule(
            if is_command(test) { "modernized::if_command" } else { "if_else" },
            at.into(),
            arguments,
        )
    }

    pub(super) fn modernized_while(&mut self, test: &Phrase, body: &Phrase, at: Span) -> Code {
        let test: Code = if is_command(test) {
            self.phrase(test)
        } else {
            self.plain("modernized::ret", test.extent, [test])
        };
        let arguments: Vec<Code> = vec![test, self.discarding(body)];
        self.rule("modernized::while_command", at.into(), arguments)
    }

    pub(super) fn reference(&mut self, assignable: &Name, extent: Extent) -> Code {
        if self.scope.value(&assignable.text).is_none() {
            return self.unbound(assignable);
        }
        let arguments: Vec<Code> = vec![self.name(assignable, &[])];
        self.rule("modernized::reference", extent, arguments)
    }

    pub(super) fn par(
        &mut self,
        [(x, left), (y, right)]: &[(Name, Phrase); 2],
        at: Span,
        rest: Rest<'_>,
    ) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let [left, right] = [left, right].map(|phrase| self.stashed(phrase, &mut statements));
        let binders: [Binder<'_>; 2] = [(x, &left), (y, &right)]
            .map(|(name, of)| Binder::constant(name, self.part("TheValue", of, at)));
        let ([x, y], body) = self.bind(binders, &mut statements, rest);
        let code: Code = self.rule("modernized::par", at.into(), vec![x, left, y, right, body]);
        self.after(&statements, at, code)
    }
}
