//! Blocks and declarations.

use super::Expander;
use super::binders::{Binder, Rest, Typing, VAL};
use super::blame::Apart;
use super::code::{Code, balanced};
use super::scope::{Checkpoint, Entry, Meaning};
use super::types::Ty;
use crate::ast::{Block, Declaration, Item, Name, Phrase, Type};
use crate::dialect::{Dialect, Feature};
use proc_macro2::{Span, TokenStream};
use quote::quote;

impl Expander {
    pub(super) fn block(&mut self, block: &Block) -> Code {
        self.block_ending(block, None)
    }

    /// A block, with `ending` after its last item if that is given.
    pub(super) fn block_ending(&mut self, block: &Block, mut ending: Option<Rest<'_>>) -> Code {
        let outside: Checkpoint = self.scope.checkpoint();
        let code: Code = self.items_from(&block.items, block.span, &mut ending);
        self.scope.roll_back(outside);
        Code { has_block: true, ..code }
    }

    /// The phrases before the first declaration, and then that declaration around the rest.
    fn items_from(&mut self, items: &[Item], at: Span, ending: &mut Option<Rest<'_>>) -> Code {
        let mut phrases: Vec<(Span, Code)> = Vec::new();
        let mut last: Option<(Span, Code)> = None;
        for (index, item) in items.iter().enumerate() {
            match item {
                Item::Phrase(phrase) => phrases.push((phrase.extent.first, self.phrase(phrase))),
                Item::Declaration(at, declaration) => {
                    let mut rest =
                        |this: &mut Self| this.items_from(&items[index + 1..], *at, ending);
                    last = Some((*at, self.declaration(declaration, *at, &mut rest)));
                    break;
                }
            }
        }
        let last: Option<(Span, Code)> =
            last.or_else(|| ending.as_mut().map(|ending| (at, ending(self))));
        // A balanced tree keeps a long block shallow.
        let mut join =
            |left: (Span, Code), right: (Span, Code), _| (left.0, self.sequence(left, right));
        let front: Option<(Span, Code)> = balanced(phrases, 0, &mut join);
        let whole: Option<(Span, Code)> =
            balanced(front.into_iter().chain(last).collect(), 0, &mut join);
        whole.map_or_else(|| self.nothing(at), |(_, code)| code)
    }

    pub(super) fn sequence(
        &mut self,
        (at, first): (Span, Code),
        (next, second): (Span, Code),
    ) -> Code {
        if self.report.dialect == Dialect::Ma {
            return self.rule("modernized::then", at.into(), vec![first, second]);
        }
        self.report.needs(Feature::State, next, "a sequence of commands");
        self.rule("sequence", at.into(), vec![first, second])
    }

    /// The command that does nothing.
    pub(super) fn nothing(&mut self, at: Span) -> Code {
        if self.report.dialect == Dialect::Ma {
            let unit: Code = self.unit(at);
            return self.rule("modernized::ret", at.into(), vec![unit]);
        }
        self.report.needs(Feature::State, at, "`skip`, which ends a block with no last phrase,");
        self.axiom("skip", at)
    }

    fn declaration(&mut self, declaration: &Declaration, at: Span, rest: Rest<'_>) -> Code {
        match declaration {
            Declaration::New { name, length, of, value } => {
                self.new_declaration(name, length.as_ref(), of, value.as_ref(), at, rest)
            }
            Declaration::Val(name, value) => self.bind_phrase(VAL, name, value, rest),
            Declaration::Bind(name, command) => {
                self.bind_phrase(("modernized::bind", "TheResult"), name, command, rest)
            }
            Declaration::Dcl(name, value) => {
                self.bind_phrase(("modernized::dcl", "AnAssignable"), name, value, rest)
            }
            Declaration::Par(bindings) => self.par(bindings, at, rest),
            Declaration::Let(name, definition) => {
                let definition: Code = self.phrase(definition);
                self.define(name, definition, Meaning::default(), at, rest)
            }
            Declaration::LetParts(first, second, pair) => {
                self.let_parts([first, second], pair, at, rest)
            }
            Declaration::Open { record, fields, hides_the_rest } => {
                self.open(record, fields.as_deref(), *hides_the_rest, at, rest)
            }
            Declaration::Proc(procedure) => self.procedure(procedure, at, rest),
            Declaration::Type { name, parameters, definition } => {
                let (labels, definition) =
                    self.generic(parameters, |this| this.resolve(definition));
                self.scope.push(
                    &name.text,
                    Entry::Type(labels.iter().map(Ty::label).collect(), definition),
                );
                rest(self)
            }
            Declaration::Interface { name, parameters, abstracts, fields } => {
                self.interface(name, parameters, abstracts, fields);
                rest(self)
            }
            Declaration::Module(module) => self.module(module, at, rest),
            Declaration::Instance { name, functor, types, modules } => {
                self.instance(name, functor, types, modules, rest)
            }
        }
    }

    fn bind_phrase(
        &mut self,
        rule: (&str, &str),
        name: &Name,
        phrase: &Phrase,
        rest: Rest<'_>,
    ) -> Code {
        let value: Code = self.phrase(phrase);
        self.bind_part(rule, name, value, phrase.extent.first, rest)
    }

    /// The given value, or the one that the type starts with.
    pub(super) fn initial(&mut self, value: Option<&Phrase>, of: &TokenStream, at: Span) -> Code {
        match value {
            Some(value) => self.phrase(value),
            None => {
                let dialect: TokenStream = self.dialect(at);
                self.generic_rule("initial", quote!(#dialect, #of), at.into(), Vec::new())
            }
        }
    }

    fn new_declaration(
        &mut self,
        name: &Name,
        length: Option<&Phrase>,
        of: &Type,
        value: Option<&Phrase>,
        at: Span,
        rest: Rest<'_>,
    ) -> Code {
        let data: Ty = self.resolve(of);
        let data_tokens: TokenStream = self.type_tokens(&data, of.span);
        let length: Option<Code> = length.map(|length| self.phrase(length));
        let value: Code = self.initial(value, &data_tokens, of.span);
        let written: Span = of.span;
        let of: Ty = Ty::Built(if length.is_some() { "Array" } else { "Var" }, vec![data]);
        let mut statements: TokenStream = TokenStream::new();
        let ([ident], body) =
            self.bind([Binder::new(name, Typing::Written(of))], &mut statements, rest);
        let ident: Code = self.placed(ident, written);
        let code: Code = match length {
            Some(length) => {
                let arguments: Vec<Code> = vec![ident, length, value, body, self.site(name.span)];
                self.rule("new_array", at.into(), arguments)
            }
            None => self.rule("new_var", at.into(), vec![ident, value, body]),
        };
        self.after(&statements, at, code)
    }

    fn let_parts(
        &mut self,
        [first, second]: [&Name; 2],
        pair: &Phrase,
        at: Span,
        rest: Rest<'_>,
    ) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let pair: Code = self.stashed(pair, &mut statements);
        let binders: [Binder<'_>; 2] = [
            Binder::new(first, self.part("TheFirst", &pair, at)),
            Binder::new(second, self.part("TheSecond", &pair, at)),
        ];
        let ([first, second], body) = self.bind(binders, &mut statements, rest);
        let site: Option<usize> = self.overlap(Apart::Parts, at, &pair, &body);
        let code: Code = self.rule("let_parts", at.into(), vec![first, second, pair, body]);
        self.after(&statements, at, self.marked(site, at, code))
    }

    /// Expands a phrase into a local.
    pub(super) fn stashed(&mut self, phrase: &Phrase, statements: &mut TokenStream) -> Code {
        let code: Code = self.phrase(phrase);
        self.stash(code, phrase.extent.first, statements)
    }
}
