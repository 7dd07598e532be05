//! The forms of Modernized Algol.

mod control;

pub(super) use control::CALLS;

use super::binders::{BIND, Binding};
use super::{Resolver, Rest};
use crate::ast::{Declaration, Extent, Form, Item, Modernized, Name, Phrase};
use crate::dialect::Feature;
use crate::tree::{Argument, TermId};
use crate::vocabulary::{Part, Rule};
use control::site_for;
use proc_macro2::Span;

impl<'r> Resolver<'r> {
    /// Commands and expressions are different sorts of syntax, so the form tells which this is.
    pub(super) fn is_command(&self, phrase: &Phrase) -> bool {
        match &*phrase.form {
            Form::Modernized(form, _) => !matches!(form, Modernized::Cmd | Modernized::Benign),
            Form::At(..) => true,
            Form::Name(name, _) => self.is_accept(name),
            Form::Set(..) | Form::Update(..) | Form::While(..) | Form::If(_, _, None) => true,
            Form::If(test, then, Some(_)) => self.is_command(test) || self.is_command(then),
            Form::Case(_, arms) => arms.iter().any(|arm| self.is_command(&arm.body)),
            Form::Handle(body, _, handler) => self.is_command(body) || self.is_command(handler),
            Form::Letcc(.., body) => self.is_command(body),
            Form::Call(_, arguments, _) if self.is_call_of(Rule::MaPut, phrase) => {
                arguments.last().is_some_and(|it| self.is_command(it))
            }
            Form::Block(block) => {
                !matches!(block.items.last(), Some(Item::Phrase(_)))
                    || block.items.iter().any(|item| match item {
                        Item::Phrase(phrase) => self.is_command(phrase),
                        Item::Declaration(_, it) => {
                            matches!(it, Declaration::Bind(..) | Declaration::Dcl(..))
                        }
                    })
            }
            _ => [Rule::Assert, Rule::NewChannel, Rule::Spawn, Rule::Emit, Rule::Sync]
                .into_iter()
                .any(|rule| self.is_call_of(rule, phrase)),
        }
    }

    pub(super) fn modernized(&mut self, form: Modernized, part: &Phrase, extent: Extent) -> TermId {
        let rule: Rule = match form {
            Modernized::Ret => Rule::MaRet,
            Modernized::Activate => Rule::MaActivate,
            Modernized::Cmd => Rule::MaCmd,
            Modernized::Get => Rule::MaGet,
            Modernized::Benign => Rule::Benign,
            Modernized::Spawn => Rule::Spawn,
        };
        let part: Argument = self.premise(part);
        self.rule(rule, extent, [part].into_iter().chain(site_for(rule, extent.first)))
    }

    /// The command, with its result dropped.
    fn discarding(&mut self, command: &Phrase) -> TermId {
        let at: Span = command.extent.first;
        let (command, nothing): (TermId, TermId) = (self.command(command), self.nothing(at));
        self.sequence((at, command), (at, nothing))
    }

    pub(super) fn modernized_if(
        &mut self,
        test: &Phrase,
        then: &Phrase,
        otherwise: Option<&Phrase>,
        at: Span,
    ) -> TermId {
        let branch = |this: &mut Self, rule: Rule, test: TermId| {
            let [then, otherwise]: [TermId; 2] = match otherwise {
                Some(otherwise) => [this.phrase(then), this.phrase(otherwise)],
                None => [this.discarding(then), this.nothing(at)],
            };
            this.harmonise(then, otherwise);
            this.rule(rule, at, [test, then, otherwise].map(Argument::from))
        };
        let (start, term): (Span, TermId) = (test.extent.first, self.phrase(test));
        match (self.is_command(test), self.has(Feature::Heap)) {
            (false, _) => branch(self, Rule::If, term),
            (true, false) => branch(self, Rule::MaIf, term),
            (true, true) => self.bind_made_up(BIND, "test", term, start, |this, result| {
                let result: TermId = this.use_of(result, start);
                branch(this, Rule::If, result)
            }),
        }
    }

    pub(super) fn modernized_while(&mut self, test: &Phrase, body: &Phrase, at: Span) -> TermId {
        let test: TermId = if self.is_command(test) {
            self.phrase(test)
        } else {
            self.plain(Rule::MaRet, test.extent, [test])
        };
        let body: TermId = self.discarding(body);
        self.rule(Rule::MaWhile, at, [test.into(), body.into()])
    }

    pub(super) fn reference(&mut self, assignable: &Name, extent: Extent) -> TermId {
        if self.scope.value(&assignable.text).is_none() {
            return self.unbound(assignable);
        }
        let assignable: TermId = self.name(assignable, &[]);
        self.rule(Rule::MaReference, extent, [assignable.into()])
    }

    pub(super) fn par(
        &mut self,
        [(x, left), (y, right)]: &[(Name, Phrase); 2],
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let values: [(TermId, Span); 2] =
            [left, right].map(|it| (self.phrase(it), it.extent.first));
        let [(left, _), (right, _)] = values;
        let bindings: [Binding; 2] = [(x, left), (y, right)]
            .map(|(name, of)| Binding::part(name, Part::Value, of).constant());
        let ([x, y], body) = self.bind(bindings, |this, _| rest(this));
        let term: TermId = self.rule(Rule::MaPar, at, [x, left.into(), y, right.into(), body]);
        self.after(values, term)
    }
}
