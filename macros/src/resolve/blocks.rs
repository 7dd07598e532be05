//! Blocks and declarations.

use super::binders::{BIND, Binding, VAL, placed};
use super::endings::Ending;
use super::scope::{Declared, Statics};
use super::unbound::announced;
use super::{Resolver, Rest, balanced};
use crate::ast::{Block, Constant, Declaration, Item, Name, Phrase, Type};
use crate::dialect::{Dialect, Feature};
use crate::tree::{Argument, Expected, TermId, Ty};
use crate::vocabulary::{Constructor, Part, Rule};
use proc_macro2::Span;

/// A phrase of a block, and where it starts.
type Statement = (Span, TermId);

impl<'r> Resolver<'r> {
    /// A block, with `after` as one more phrase if that is given.
    pub(super) fn block_ending(
        &mut self,
        block: &Block,
        ending: Ending,
        mut after: Option<Rest<'_, 'r>>,
    ) -> TermId {
        let is_statement =
            |it: &Item| matches!(it, Item::Phrase(it) if self.is_call_of(Rule::Inspect, it));
        // Only `dbg(E);` is changed by its `;`, from an expression to a command.
        let ending: Ending = match ending {
            Ending::Plain | Ending::Inferred(_)
                if block.is_terminated
                    && !matches!(self.report.dialect, Dialect::Pcf | Dialect::SystemT)
                    && block.items.last().is_some_and(is_statement) =>
            {
                Ending::Command
            }
            _ => ending,
        };
        let outside: usize = self.announced.len();
        self.announced.extend(announced(block));
        let term: TermId =
            self.scoped(|this| this.items_from(&block.items, block.span, ending, &mut after));
        self.announced.truncate(outside);
        self.braced(term)
    }

    /// The phrases before the first declaration, and then that declaration around the rest.
    fn items_from(
        &mut self,
        items: &[Item],
        at: Span,
        ending: Ending,
        after: &mut Option<Rest<'_, 'r>>,
    ) -> TermId {
        let mut phrases: Vec<Statement> = Vec::new();
        let mut last: Option<Statement> = None;
        for (index, item) in items.iter().enumerate() {
            let is_last: bool = index + 1 == items.len() && after.is_none();
            let mut rest =
                |this: &mut Self, at: Span| this.items_from(&items[index + 1..], at, ending, after);
            last = Some(match item {
                Item::Declaration(at, declaration) => {
                    (*at, self.declaration(declaration, *at, &mut |this| rest(this, *at)))
                }
                // Without `comm`, a `dbg` goes before an expression only as a `val`.
                Item::Phrase(it)
                    if !is_last
                        && !self.has(Feature::State)
                        && self.is_call_of(Rule::Inspect, it) =>
                {
                    let (at, value): (Span, TermId) = (it.extent.first, self.phrase(it));
                    (at, self.bind_made_up(VAL, "shown", value, at, |this, _| rest(this, at)))
                }
                Item::Phrase(it) => {
                    phrases.push((
                        it.extent.first,
                        self.ended(it, if is_last { ending } else { Ending::Command }),
                    ));
                    continue;
                }
            });
            break;
        }
        let last: Option<Statement> =
            last.or_else(|| after.as_mut().map(|after| (at, after(self))));
        // A balanced tree keeps a long block shallow.
        let mut join = |left: Statement, right: Statement, _| (left.0, self.sequence(left, right));
        let front: Option<Statement> = balanced(phrases, 0, &mut join);
        let whole: Option<Statement> =
            balanced(front.into_iter().chain(last).collect(), 0, &mut join);
        whole.map_or_else(|| self.ended_by_nothing(ending, at), |(_, term)| term)
    }

    pub(super) fn sequence(&mut self, (at, first): Statement, (next, second): Statement) -> TermId {
        if self.is_by_value() {
            return self.rule(Rule::MaThen, at, [first.into(), second.into()]);
        }
        self.report.needs(Feature::State, next, "a sequence of commands");
        self.rule(Rule::Sequence, at, [first.into(), second.into()])
    }

    /// The command that does nothing.
    pub(super) fn nothing(&mut self, at: Span) -> TermId {
        if self.is_by_value() {
            let unit: TermId = self.constant(Constant::Unit, at.into());
            return self.rule(Rule::MaRet, at, [unit.into()]);
        }
        self.report.needs(Feature::State, at, "`skip`, which ends a block with no last phrase,");
        self.rule(Rule::Skip, at, [])
    }

    fn declaration(&mut self, declaration: &Declaration, at: Span, rest: Rest<'_, 'r>) -> TermId {
        match declaration {
            Declaration::New { name, extents, of, value } => {
                self.new_declaration(name, extents, of, value.as_ref(), at, rest)
            }
            Declaration::Val(name, value) => self.bind_phrase(VAL, name, value, rest),
            Declaration::Bind(name, command) => self.bind_phrase(BIND, name, command, rest),
            Declaration::Dcl(name, value) => {
                self.bind_phrase((Rule::MaDcl, Part::Assignable), name, value, rest)
            }
            Declaration::Par(bindings) => self.par(bindings, at, rest),
            Declaration::Sites(names) => {
                names.iter().for_each(|name| self.declare_site(name));
                rest(self)
            }
            Declaration::Let(name, definition) => {
                let definition: TermId = self.phrase(definition);
                self.define(name, definition, Statics::default(), at, rest)
            }
            Declaration::LetParts(first, second, pair) => {
                self.let_parts([first, second], pair, at, rest)
            }
            Declaration::Open { record, fields, hides_the_rest } => {
                self.open(record, fields.as_deref(), *hides_the_rest, at, rest)
            }
            Declaration::Proc(group) => self.procedures(group, at, rest),
            Declaration::Type { name, parameters, definition } => {
                let (variables, definition) = self.generic(parameters, |this| this.ty(definition));
                let parameters = variables.into_iter().map(|variable| variable.binder);
                self.scope.name_type(&name.text, Declared::alias(parameters.collect(), definition));
                rest(self)
            }
            Declaration::Interface { name, parameters, members } => {
                self.interface(name, parameters, members);
                rest(self)
            }
            Declaration::Module(module) => self.module(module, at, rest),
            Declaration::Instance { name, interface, definition } => {
                self.instance(name, interface.as_ref(), definition, rest)
            }
        }
    }

    fn bind_phrase(
        &mut self,
        rule: (Rule, Part),
        name: &Name,
        phrase: &Phrase,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let value: TermId = self.phrase(phrase);
        self.bind_part(rule, name, value, phrase.extent.first, rest)
    }

    /// The given value, or the one that the type starts with.
    pub(super) fn initial(&mut self, value: Option<&Phrase>, of: &Ty, at: Span) -> Argument {
        match value {
            Some(value) => {
                let value: TermId = self.phrase(value);
                self.expect(value, &Expected::written(of.clone()));
                self.conformed(value, of, true).into()
            }
            None => self.rule(Rule::Initial, at, [Argument::Type(of.clone(), at)]).into(),
        }
    }

    fn new_declaration(
        &mut self,
        name: &Name,
        extents: &[Phrase],
        of: &Type,
        value: Option<&Phrase>,
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let data: Ty = self.ty(of);
        let lengths: Vec<TermId> = extents.iter().map(|it| self.phrase(it)).collect();
        let value: Argument = self.initial(value, &data, of.span);
        let holder: Constructor =
            Constructor::array(true, lengths.len()).unwrap_or(Constructor::Var);
        let ([variable], body) =
            self.bind([Binding::written(name, Ty::built(holder, [data]))], |this, _| rest(this));
        let variable: Argument = placed(variable, of.span);
        let (rule, lengths): (Rule, TermId) = match lengths[..] {
            [] => return self.rule(Rule::NewVar, at, [variable, value, body]),
            [length] => (Rule::NewArray, length),
            _ => (Rule::NewGrid, self.positions(&lengths, name.span)),
        };
        self.rule(rule, at, [variable, lengths.into(), value, body, Argument::Site(name.span)])
    }

    fn let_parts(
        &mut self,
        [first, second]: [&Name; 2],
        pair: &Phrase,
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let whole: TermId = self.phrase(pair);
        let parts: [Binding; 2] =
            [Binding::part(first, Part::First, whole), Binding::part(second, Part::Second, whole)];
        let ([first, second], body) = self.bind(parts, |this, _| rest(this));
        let term: TermId = self.rule(Rule::LetParts, at, [first, second, whole.into(), body]);
        self.after([(whole, pair.extent.first)], term)
    }
}
