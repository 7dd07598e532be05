//! Blocks and declarations.

use super::{Parsed, Parser, distinct, error};
use crate::ast::{
    Block, Declaration, Form, Item, Member, Module, Name, Parameter, Phrase, Procedure, Type,
    TypeParameter,
};
use crate::dialect::Feature;
use crate::vocabulary::Constructor;
use proc_macro2::{Delimiter, Ident, Span, TokenTree};

type DeclarationRule<'r> = fn(&mut Parser<'r>) -> Parsed<Declaration>;

impl<'r> Parser<'r> {
    pub(super) fn block(&mut self) -> Parsed<Phrase> {
        let span: Span = self.span();
        Ok(Phrase::new(Form::Block(self.braced()?), span))
    }

    fn braced(&mut self) -> Parsed<Block> {
        let span: Span = self.span();
        Ok(Block { span, ..self.inside(Delimiter::Brace, |inner| inner.block_body())? })
    }

    /// A block without its braces. After an error it goes on from the next statement.
    pub fn block_body(&mut self) -> Parsed<Block> {
        let span: Span = self.span();
        let mut items: Vec<Item> = Vec::new();
        while !self.at_end() {
            if self.eat(";").is_some() {
                continue;
            }
            let (start, is_algol_block): (usize, bool) = (self.next, self.is_word("begin"));
            match self.item().and_then(|item| self.end_item(";").map(|()| item)) {
                Ok(item @ Item::Phrase(_)) => items.push(item),
                Ok(declaration) => {
                    self.deepen()?;
                    items.push(declaration);
                }
                Err(error) if is_algol_block => return Err(error),
                Err(error) => {
                    self.fail(error);
                    let item: Item = self.broken_item(start);
                    if matches!(item, Item::Phrase(_)) || self.deepen().is_ok() {
                        items.push(item);
                    }
                }
            }
        }
        let is_terminated: bool = self
            .previous()
            .is_some_and(|it| matches!(it, TokenTree::Punct(it) if it.as_char() == ';'));
        Ok(Block { items, span, is_terminated })
    }

    fn item(&mut self) -> Parsed<Item> {
        let span: Span = self.span();
        if self.is_by_value() && self.spells(1, "<-") {
            let name: Name = self.binder()?;
            self.next += "<-".len();
            return Ok(Item::Declaration(span, Declaration::Bind(name, self.phrase()?)));
        }
        let Some((feature, rule)) = self.declaration_rule() else {
            return self.statement().map(Item::Phrase);
        };
        if let Some((feature, word)) = feature.zip(self.word_at(0)) {
            self.needs_word(feature, span, &word);
        }
        self.bump();
        Ok(Item::Declaration(span, rule(self)?))
    }

    pub(super) fn starts_declaration(&self) -> bool {
        self.declaration_rule().is_some()
    }

    /// The rule for the declaration that starts here, if one does, and what it needs of the dialect.
    fn declaration_rule(&self) -> Option<(Option<Feature>, DeclarationRule<'r>)> {
        let name_follows: bool = self.is_name_at(1);
        let is_sited: bool = self.group_at(1, Delimiter::Bracket).is_some() && self.is_name_at(2);
        Some(match self.word_at(0)?.as_str() {
            "new" => (Some(Feature::State), Self::new_declaration),
            "val" => (None, Self::val),
            "let" if self.is_by_value() => (None, Self::val),
            "let" => (None, Self::let_declaration),
            "type" => (None, Self::type_declaration),
            "proc" if name_follows || is_sited || !self.is_by_value() => {
                (None, |this| this.procedures(true))
            }
            "fn" if name_follows && self.is_by_value() => (None, |this| this.procedures(false)),
            "fn" if name_follows => (None, |this| {
                error(this.span(), "a named procedure is declared with `proc`, not `fn`")
            }),
            "dcl" if self.is_by_value() => (Some(Feature::Assignables), |this| {
                this.named(":=").map(|(name, value)| Declaration::Dcl(name, value))
            }),
            "par" if self.word_at(1).as_deref() != Some("for") && self.char_at(2) == Some('=') => {
                (Some(Feature::Control), Self::par)
            }
            "site" if name_follows && self.is_by_value() && !self.spells(2, "=") => {
                (Some(Feature::Sites), Self::sites)
            }
            "interface" if name_follows => (Some(Feature::Modules), Self::interface),
            "module" if name_follows => (Some(Feature::Modules), Self::module),
            "open" if name_follows => (Some(Feature::Modules), |this| this.open(false)),
            "import" if name_follows => (Some(Feature::Modules), |this| this.open(true)),
            _ => return None,
        })
    }

    /// A phrase that, as in Rust, ends at its closing brace if it starts with `if` or the like.
    pub(super) fn statement(&mut self) -> Parsed<Phrase> {
        if !self.starts_braced() {
            return self.phrase();
        }
        self.parallel(|this| if this.starts_braced() { this.primary() } else { this.assignment() })
    }

    /// `x = P` or `x: A = P`, with `symbol` for the `=`.
    fn named(&mut self, symbol: &str) -> Parsed<(Name, Phrase)> {
        let name: Name = self.binder()?;
        let wanted: Option<Type> = self.after(":", Self::phrase_type)?;
        self.expect(symbol)?;
        let phrase: Phrase = self.phrase()?;
        Ok(match wanted {
            Some(wanted) => (name, self.since(phrase.extent.first, Form::As(phrase, wanted))),
            None => (name, phrase),
        })
    }

    fn val(&mut self) -> Parsed<Declaration> {
        self.named("=").map(|(name, value)| Declaration::Val(name, value))
    }

    fn par(&mut self) -> Parsed<Declaration> {
        let left: (Name, Phrase) = self.named("=")?;
        self.expect(",")?;
        Ok(Declaration::Par([left, self.named("=")?]))
    }

    fn new_declaration(&mut self) -> Parsed<Declaration> {
        let name: Name = self.name()?;
        let extents: Vec<Phrase> = match self.is_group(Delimiter::Bracket) {
            true => self.dimensions(|inner| inner.expression())?,
            false => Vec::new(),
        };
        if self.char_at(0) == Some('=') {
            return error(self.span(), "a variable needs a type, as in `new x: int = …;`");
        }
        Ok(Declaration::New {
            name,
            extents,
            of: self.annotation()?,
            value: self.after("=", Self::phrase)?,
        })
    }

    fn let_declaration(&mut self) -> Parsed<Declaration> {
        if self.is_group(Delimiter::Bracket) {
            self.needs(Feature::Separation, self.span(), "`let [x, y]`");
            let [first, second] = self.two(Delimiter::Bracket, |inner| inner.binder())?;
            self.expect("=")?;
            return Ok(Declaration::LetParts(first, second, self.phrase()?));
        }
        if self.is_group(Delimiter::Brace) {
            let fields: Vec<Name> =
                self.inside(Delimiter::Brace, |inner| inner.separated(",", Parser::name))?;
            self.expect("=")?;
            return Ok(Declaration::Open {
                record: self.phrase()?,
                fields: Some(fields),
                hides_the_rest: false,
            });
        }
        self.named("=").map(|(name, definition)| Declaration::Let(name, definition))
    }

    fn open(&mut self, hides_the_rest: bool) -> Parsed<Declaration> {
        Ok(Declaration::Open { record: self.postfixed()?, fields: None, hides_the_rest })
    }

    /// Procedures with `and` between them.
    fn procedures(&mut self, is_proc: bool) -> Parsed<Declaration> {
        let mut group: Vec<Procedure> = vec![self.procedure(is_proc)?];
        while self.eat("and").is_some() {
            let is_function: bool = self.is_by_value() && self.eat("fn").is_some();
            if !is_function {
                self.expect("proc")?;
            }
            group.push(self.procedure(!is_function)?);
        }
        distinct(group.iter().map(|it| &it.name))?;
        Ok(Declaration::Proc(group))
    }

    /// A `proc`, or in `ma!` a named `fn`, whose body is no command.
    fn procedure(&mut self, is_proc: bool) -> Parsed<Procedure> {
        let (site, name): (Option<Type>, Name) = (self.index()?, self.name()?);
        let type_parameters: Vec<TypeParameter> = self.type_parameters()?;
        if let Some(first) = type_parameters.first() {
            self.needs(Feature::Modules, first.name.span, "a polymorphic procedure");
        }
        let parameters: Vec<Parameter> = self.parameters()?;
        let written: Option<Type> = self.after("->", Self::phrase_type)?;
        let has_arrow: bool = written.is_some();
        let implied = |constructor: Constructor| Type::built(constructor, Vec::new(), name.span);
        let (result, body): (Type, Phrase) = match (written, self.is_by_value()) {
            (written, true) if is_proc => {
                let returned: Type = written.unwrap_or_else(|| implied(Constructor::Unit));
                let span: Span = returned.span;
                (Type::built(Constructor::Cmd, vec![returned], span), self.encapsulated()?)
            }
            (Some(written), _) => (written, self.block()?),
            (None, true) => return self.expected("`->` and the function's result type"),
            (None, false) => {
                self.report.needs_or(
                    Feature::State,
                    name.span,
                    "`comm`, the result of a `proc` with no `->`,",
                    Some("write its result type, as in `-> int`"),
                );
                (implied(Constructor::Comm), self.block()?)
            }
        };
        Ok(Procedure { name, site, type_parameters, parameters, result, has_arrow, body })
    }

    fn type_declaration(&mut self) -> Parsed<Declaration> {
        let (name, parameters): (Name, Vec<TypeParameter>) =
            (self.name()?, self.type_parameters()?);
        self.expect("=")?;
        Ok(Declaration::Type { name, parameters, definition: self.phrase_type()? })
    }

    fn interface(&mut self) -> Parsed<Declaration> {
        let (name, parameters): (Name, Vec<TypeParameter>) =
            (self.name()?, self.type_parameters()?);
        let members: Vec<Member> =
            self.inside(Delimiter::Brace, |inner| inner.separated(";", Parser::member))?;
        distinct(members.iter().map(Member::name))?;
        Ok(Declaration::Interface { name, parameters, members })
    }

    fn member(&mut self) -> Parsed<Member> {
        if self.is_word("module") && self.is_name_at(1) {
            self.bump();
            return Ok(Member::Module(self.name()?, self.annotation()?));
        }
        if self.eat("type").is_none() {
            return Ok(Member::Field(self.name()?, self.annotation()?));
        }
        let (name, parameters): (Name, Vec<TypeParameter>) =
            (self.name()?, self.type_parameters()?);
        match self.after("=", Self::phrase_type)? {
            Some(definition) => Ok(Member::Manifest(name, parameters, definition)),
            None => self.ranging(name, &parameters).map(Member::Abstract),
        }
    }

    fn module(&mut self) -> Parsed<Declaration> {
        let name: Name = self.name()?;
        if self.eat("=").is_some() {
            return Ok(Declaration::Instance { name, interface: None, definition: self.phrase()? });
        }
        let type_parameters: Vec<TypeParameter> = self.type_parameters()?;
        let has_parameters: bool =
            self.group_at(0, Delimiter::Parenthesis).is_some_and(|it| !it.stream().is_empty());
        let parameters: Vec<Parameter> =
            if has_parameters { self.parameters()? } else { Vec::new() };
        let interface: Type = self.annotation()?;
        if type_parameters.is_empty() && !has_parameters && self.eat("=").is_some() {
            let definition: Phrase = self.phrase()?;
            return Ok(Declaration::Instance { name, interface: Some(interface), definition });
        }
        Ok(Declaration::Module(Module {
            name,
            type_parameters,
            parameters,
            interface,
            body: self.braced()?,
        }))
    }

    /// The declarations of `identifiers!`, each with its Rust identifier.
    pub fn identifiers(&mut self) -> Parsed<Vec<(Name, Ident, Option<Type>)>> {
        self.separated(",", |this| match this.peek(0).cloned() {
            Some(TokenTree::Ident(ident)) => {
                Ok((this.name()?, ident, this.after(":", Self::phrase_type)?))
            }
            _ => this.expected("a name"),
        })
    }
}
