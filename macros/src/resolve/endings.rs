//! What becomes of the last phrase of a block, and the ways to leave one before that.
//!
//! A block that runs commands and then gives a value is a command that leaves with the value.

use super::Resolver;
use super::binders::{Binding, VAL, keyword};
use crate::ast::{Block, Declaration, Form, Item, Name, Phrase};
use crate::dialect::Feature;
use crate::tree::{Argument, BinderId, Head, Premise, TermId, Ty};
use crate::vocabulary::{Constructor, Part, Rule};
use proc_macro2::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// The phrase is the result as it stands.
    Plain,
    /// It must be a command.
    Command,
    /// It leaves by this way out of a procedure. So do its arms and its own last phrase, in its stead.
    Returning(BinderId),
    /// It leaves by this way out of its block, and gives that its type, unless it is a command.
    Inferred(BinderId),
}

fn runs_commands(block: &Block) -> bool {
    block.items.iter().rev().enumerate().any(|(from_last, item)| match item {
        Item::Phrase(_) => from_last > 0,
        Item::Declaration(_, declaration) => matches!(declaration, Declaration::New { .. }),
    })
}

/// Whether commands run on the way to the phrase's result.
fn leads_through_commands(phrase: &Phrase) -> bool {
    match &*phrase.form {
        Form::Block(block) => {
            runs_commands(block)
                || matches!(block.items.last(), Some(Item::Phrase(last)) if leads_through_commands(last))
        }
        Form::If(_, then, Some(otherwise)) => {
            leads_through_commands(then) || leads_through_commands(otherwise)
        }
        Form::Case(_, arms) => arms.iter().any(|arm| leads_through_commands(&arm.body)),
        Form::Leave(..) | Form::Loop(_) | Form::Try { .. } => true,
        _ => false,
    }
}

/// Whether each way through it ends in something that is written like an operand.
fn ends_in_operand(phrase: &Phrase) -> bool {
    match &*phrase.form {
        Form::Block(block) => {
            matches!(block.items.last(), Some(Item::Phrase(last)) if ends_in_operand(last))
        }
        Form::If(_, then, Some(otherwise)) => ends_in_operand(then) && ends_in_operand(otherwise),
        Form::Case(_, arms) => arms.iter().all(|arm| ends_in_operand(&arm.body)),
        Form::Constant(_) | Form::Name(..) | Form::Index(..) | Form::Negate(_) => true,
        Form::Binary(..) | Form::Connective(..) | Form::Not(_) => true,
        _ => false,
    }
}

impl Resolver<'_> {
    pub(super) fn block(&mut self, block: &Block) -> TermId {
        if !(self.has(Feature::State) && runs_commands(block)) {
            return self.block_ending(block, Ending::Plain, None);
        }
        let way_out: Binding = way_out("result", Ty::unknown(), block.span).made_up();
        let term: TermId = self.escaping(way_out, block.span, |this, k| {
            this.block_ending(block, Ending::Inferred(k), None)
        });
        self.braced(term)
    }

    pub(super) fn command(&mut self, phrase: &Phrase) -> TermId {
        self.ended(phrase, Ending::Command)
    }

    pub(super) fn ended(&mut self, phrase: &Phrase, ending: Ending) -> TermId {
        let at: Span = phrase.extent.first;
        match (&*phrase.form, ending) {
            (_, Ending::Plain) => self.phrase(phrase),
            (_, Ending::Inferred(k)) => {
                let result: TermId = self.phrase(phrase);
                if !self.known(result).may_be_result() {
                    return result;
                }
                let result: TermId =
                    self.rule(Rule::Resulting, at, [Argument::Binder(k, at), result.into()]);
                self.leave(k, result, at)
            }
            (Form::Block(block), _) => self.block_ending(block, ending, None),
            (Form::If(test, then, Some(otherwise)), _) if !self.is_by_value() => {
                self.conditional(test, [then, otherwise], ending, phrase.extent)
            }
            (Form::Case(union, arms), _) => self.case_of(union, arms, ending),
            (Form::Try { exception, of, body, payload, handler }, _) => {
                self.try_catch((exception, body), of, (payload, handler), ending, at)
            }
            (Form::Raise(..), _) => self.phrase(phrase),
            (Form::Leave(word, _), _) if word.text == "return" => self.phrase(phrase),
            (Form::Loop(body), Ending::Returning(k)) => match self.repeat(body, at) {
                (endless, false) => endless,
                (finite, true) => self.leave(k, finite, at),
            },
            (_, Ending::Returning(k)) => {
                let result: TermId = self.phrase(phrase);
                self.leave(k, result, at)
            }
            _ if self.is_call_of(Rule::Inspect, phrase) => {
                let value: TermId = self.phrase(phrase);
                self.bind_made_up(VAL, "shown", value, at, |this, _| this.nothing(at))
            }
            _ => self.phrase(phrase),
        }
    }

    /// What ends a block that has no last phrase.
    pub(super) fn ended_by_nothing(&mut self, ending: Ending, at: Span) -> TermId {
        let nothing: TermId = self.nothing(at);
        if let Ending::Returning(k) = ending { self.leave(k, nothing, at) } else { nothing }
    }

    /// The body of a `proc` whose result has the type `gives`, written at `written`.
    pub(super) fn procedure_body(&mut self, body: &Phrase, gives: &Ty, written: Span) -> TermId {
        let ending: Ending =
            if gives.is(Constructor::Comm) { Ending::Command } else { Ending::Plain };
        let returns: bool =
            self.has(Feature::State) && ending == Ending::Plain && leads_through_commands(body);
        if !(returns || self.words.contains("return")) {
            return self.ended(body, ending);
        }
        let at: Span = body.extent.first;
        let term: TermId =
            self.escaping(way_out("return", gives.clone(), written).keyword(), at, |this, k| {
                if returns {
                    this.used.insert(k);
                    return this.ended(body, Ending::Returning(k));
                }
                let term: TermId = this.ended(body, ending);
                if ending == Ending::Plain && gives.may_be_result() && this.used.contains(&k) {
                    this.leave(k, term, at)
                } else {
                    term
                }
            });
        self.braced(term)
    }

    /// The body of a `proc` with no `->`. One that ends in a value gives it, for the error to be about that.
    pub(super) fn command_body(&mut self, body: &Phrase, at: Span) -> TermId {
        if ends_in_operand(body) && !self.words.contains("return") {
            return self.phrase(body);
        }
        self.procedure_body(body, &Constructor::Comm.into(), at)
    }

    /// A command that the word `break` or `continue` in it leaves.
    pub(super) fn left_by(
        &mut self,
        word: &str,
        at: Span,
        command: impl FnOnce(&mut Self) -> TermId,
    ) -> TermId {
        if !self.words.contains(word) {
            return command(self);
        }
        self.escaping(way_out(word, Constructor::Comm.into(), at).keyword(), at, |this, _| {
            command(this)
        })
    }

    /// The body, inside the rule that binds its way out if it takes that.
    pub(super) fn escaping(
        &mut self,
        way_out: Binding,
        at: Span,
        body: impl FnOnce(&mut Self, BinderId) -> TermId,
    ) -> TermId {
        match self.bind([way_out], |this, [k]| body(this, k)) {
            (_, Argument::Premise(Premise { term, bound })) if !self.used.contains(&bound[0]) => {
                term
            }
            ([k], body) => self.rule(Rule::Escape, at, [k, body, Argument::Site(at)]),
        }
    }

    /// `break`, `continue`, `return` or `return E`
    pub(super) fn jump(
        &mut self,
        Name { text: word, span: at }: &Name,
        result: Option<&Phrase>,
    ) -> TermId {
        if !self.has(Feature::State) {
            return self.rule(Rule::Unknown, *at, []);
        }
        let Some(k) = self.scope.value(&keyword(word)).map(|it| it.binder) else {
            let owner: &str = if word == "return" {
                "a `proc`"
            } else {
                "a `while`, a `loop` or a sequential `for`"
            };
            return self.mistake(*at, format!("unbound identifier `{word}`: only {owner} has one"));
        };
        let result: TermId = match result {
            Some(result) if self.binders[k].known.inner().is(Constructor::Comm) => {
                let term: TermId = self.phrase(result);
                self.implied_command(term, Rule::NoResult, result.extent.first)
            }
            Some(result) => self.phrase(result),
            None => self.nothing(*at),
        };
        self.leave(k, result, *at)
    }

    pub(super) fn leave(&mut self, k: BinderId, mut result: TermId, at: Span) -> TermId {
        let gives: Ty = self.binders[k].known.inner();
        if matches!(gives.shape().0, Head::Rust(_)) {
            result = self.ascribe(result, gives.clone(), at, at);
        }
        let way_out: TermId = self.use_of(k, at);
        if !gives.is_complete() {
            return self.rule(Rule::Leave, at, [way_out.into(), result.into()]);
        }
        self.handing((Rule::Leave, Part::Inner), way_out, result, at.into())
    }
}

pub fn way_out(name: &str, gives: Ty, at: Span) -> Binding {
    Binding::written(&Name::new(name, at), Ty::built(Constructor::Exit, [gives]))
}
