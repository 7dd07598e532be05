//! Phrases that their first token identifies.

use super::literals::literal;
use super::{Parsed, Parser, closing_span, distinct, error, pair};
use crate::ast::{
    Constant, Extent, Form, Modernized, Name, Parameter, Phrase, Splice, Type, TypeParameter,
};
use crate::dialect::Feature;
use crate::vocabulary::Constructor;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

/// Each parameter of a recursive procedure takes up to four levels of rustc's `recursion_limit`.
const PARAMETER_LIMIT: usize = 24;

/// Parses the rest of a phrase after its first word.
pub(super) type Rule<P> = fn(&mut P) -> Parsed<Form>;

/// The words that start a statement which ends at its closing brace.
const BRACED: &[&str] = &["if", "while", "for", "par", "split", "loop", "try"];

impl Parser<'_> {
    pub(super) fn starts_braced(&self) -> bool {
        self.is_group(Delimiter::Brace)
            || self.starts_case()
            || self.control_rule().is_some() && !self.is_word("susp") && !self.is_word("benign")
            || BRACED.iter().any(|word| self.is_word(word))
    }

    pub(super) fn primary(&mut self) -> Parsed<Phrase> {
        let first: Span = self.span();
        let form: Form = match self.peek(0).cloned() {
            Some(TokenTree::Literal(token)) => {
                self.bump();
                literal(&token, false)?
            }
            Some(TokenTree::Group(group)) => match group.delimiter() {
                Delimiter::Brace => return self.block(),
                Delimiter::None => return self.inside(Delimiter::None, |inner| inner.phrase()),
                Delimiter::Parenthesis => self.parenthesised()?,
                Delimiter::Bracket => self.disjoint_pair(&group)?,
            },
            Some(TokenTree::Ident(word)) => self.nested(|this| this.worded(&word.to_string()))?,
            _ if self.eat("#").is_some() => self.splice()?,
            _ if self.eat("'").is_some() => Form::Variant(self.name()?, self.payload()?),
            _ => return self.expected("a phrase"),
        };
        Ok(self.since(first, form))
    }

    fn parenthesised(&mut self) -> Parsed<Form> {
        let span: Span = self.span();
        let mut parts: Vec<Phrase> = self.list(|inner| inner.phrase())?;
        Ok(match parts.len() {
            0 => Form::Constant(Constant::Unit),
            1 => *parts.remove(0).form,
            _ => pair(parts, span).map(|[left, right]| Form::Pair(left, right))?,
        })
    }

    /// What a variant or an exception carries; `()` where nothing is written.
    fn payload(&mut self) -> Parsed<Phrase> {
        let span: Span = self.previous_span();
        if self.is_group(Delimiter::Parenthesis) {
            self.primary()
        } else {
            Ok(Phrase::new(Form::Constant(Constant::Unit), span))
        }
    }

    fn splice(&mut self) -> Parsed<Form> {
        let (rust, clones): (TokenStream, bool) = match self.peek(0) {
            Some(name @ TokenTree::Ident(_)) => (name.clone().into(), true),
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
                (group.stream(), true)
            }
            Some(TokenTree::Group(group))
                if group.delimiter() == Delimiter::Parenthesis && !group.stream().is_empty() =>
            {
                (group.stream(), false)
            }
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Bracket => {
                return error(
                    self.previous_span(),
                    "a program has no attributes, so leave this out",
                );
            }
            _ => return self.expected("a Rust name or `(expression)` after `#`"),
        };
        let last: Span = self.peek(0).map_or(self.end, closing_span);
        let first: Span = if clones { self.previous_span() } else { last };
        self.bump();
        Ok(Form::Splice(Splice { rust, clones, extent: Extent { first, last } }))
    }

    fn worded(&mut self, word: &str) -> Parsed<Form> {
        let span: Span = self.span();
        let is_record: bool =
            word == "record" && !self.before_body && self.group_at(1, Delimiter::Brace).is_some();
        let is_raise: bool = word == "raise" && !self.before_body && self.is_name_at(1);
        if let Some((feature, rule)) = self.control_rule() {
            if let Some(feature) = feature {
                self.needs(feature, span, &format!("`{word}`"));
            }
            self.bump();
            return rule(self);
        }
        if word == "seq"
            && self.char_at(1) == Some('!')
            && self.group_at(2, Delimiter::Bracket).is_some()
        {
            self.next += 2;
            return Ok(Form::Seq(self.inside(Delimiter::Bracket, |inner| inner.elements())?));
        }
        if self.is_name_at(0) && !(is_record || is_raise || self.starts_case()) {
            let name: Name = self.name()?;
            return Ok(Form::Name(
                name,
                self.after("::", Self::type_arguments)?.unwrap_or_default(),
            ));
        }
        let (feature, rule): (Option<Feature>, Rule<Self>) = match (word, self.is_by_value()) {
            ("true", _) => (None, |_| Ok(Form::Constant(Constant::Bool(true)))),
            ("false", _) => (None, |_| Ok(Form::Constant(Constant::Bool(false)))),
            ("fn", _) => (None, Self::function),
            ("if", _) => (None, Self::conditional),
            ("case", _) => (None, Self::case),
            ("while", true) => (None, Self::while_loop),
            ("ret", _) => (None, |this| Ok(Form::Modernized(Modernized::Ret, this.expression()?))),
            ("do" | "call", true) => {
                (None, |this| Ok(Form::Modernized(Modernized::Activate, this.expression()?)))
            }
            ("cmd", _) => (None, |this| this.sited(|this| Ok(*this.encapsulated()?.form))),
            ("proc", true) => (None, |this| {
                this.sited(|this| Ok(Form::Fn(this.parameters()?, this.encapsulated()?)))
            }),
            ("record", _) => (None, Self::record),
            ("skip", _) => (Some(Feature::State), |_| Ok(Form::Skip)),
            ("while", _) => (Some(Feature::State), Self::while_loop),
            ("for", _) => (Some(Feature::State), Self::for_loop),
            ("do", _) => (Some(Feature::State), Self::do_block),
            ("loop", _) => (Some(Feature::State), |this| Ok(Form::Loop(this.block()?))),
            ("break" | "continue" | "return", _) => (Some(Feature::State), Self::leave),
            ("try", _) => (Some(Feature::State), Self::try_catch),
            ("raise", _) => (Some(Feature::State), Self::raise),
            ("split", _) => (Some(Feature::Separation), Self::split),
            ("par", _) => (Some(Feature::Separation), Self::par_for),
            _ => return self.expected("a phrase"),
        };
        if let Some(feature) = feature {
            self.needs_word(feature, span, word);
        }
        self.bump();
        rule(self)
    }

    /// `(x: A, val n: τ)`, or one parameter of type `()` where there are none.
    pub(super) fn parameters(&mut self) -> Parsed<Vec<Parameter>> {
        let span: Span = self.span();
        let mut parameters: Vec<Parameter> = self.list(|inner| {
            let is_val: bool = inner.eat("val").is_some();
            let name: Name = inner.binder()?;
            Ok(Parameter { name, is_val, of: inner.annotation()? })
        })?;
        if let Some(extra) = parameters.get(PARAMETER_LIMIT) {
            return error(
                extra.name.span,
                format!("this is past the limit of {PARAMETER_LIMIT} parameters; pass a record"),
            );
        }
        if parameters.is_empty() {
            let of: Type = Type::built(Constructor::Unit, Vec::new(), span);
            parameters.push(Parameter { name: Name::new("_", span), is_val: false, of });
        }
        Ok(parameters)
    }

    fn function(&mut self) -> Parsed<Form> {
        let span: Span = self.previous_span();
        let type_parameters: Vec<TypeParameter> = self.type_parameters()?;
        let function: Form = Form::Fn(self.parameters()?, self.block()?);
        if type_parameters.is_empty() {
            return Ok(function);
        }
        self.needs(Feature::Modules, span, "a polymorphic procedure");
        Ok(Form::Generic(type_parameters, self.since(span, function)))
    }

    /// A block, as a `cmd` value.
    pub(super) fn encapsulated(&mut self) -> Parsed<Phrase> {
        let span: Span = self.span();
        Ok(Phrase::new(Form::Modernized(Modernized::Cmd, self.block()?), span))
    }

    /// The elements of a `seq![…]`. They make a balanced tree, so there may be any number.
    fn elements(&mut self) -> Parsed<Vec<Phrase>> {
        let mut elements: Vec<Phrase> = Vec::new();
        while !self.at_end() {
            elements.push(self.expression()?);
            self.end_item(",")?;
        }
        Ok(elements)
    }

    fn conditional(&mut self) -> Parsed<Form> {
        let keyword: Span = self.previous_span();
        let (condition, then): (Phrase, Phrase) = (self.head()?, self.block()?);
        let otherwise: Option<Phrase> = self
            .after("else", |this| if this.is_word("if") { this.primary() } else { this.block() })?;
        if otherwise.is_none() && !self.is_by_value() {
            self.needs(Feature::State, keyword, "`if` without `else`");
        }
        Ok(Form::If(condition, then, otherwise))
    }

    fn while_loop(&mut self) -> Parsed<Form> {
        Ok(Form::While(self.head()?, self.block()?))
    }

    /// The word or symbol `text`, and then a phrase that a `{ … }` may follow.
    pub(super) fn head_after(&mut self, text: &str) -> Parsed<Phrase> {
        self.expect(text)?;
        self.head()
    }

    fn do_block(&mut self) -> Parsed<Form> {
        Ok(Form::Do {
            result: self.name()?,
            of: self.annotation()?,
            value: self.after("=", Self::head)?,
            body: self.block()?,
        })
    }

    fn split(&mut self) -> Parsed<Form> {
        let (array, at): (Phrase, Phrase) = (self.head()?, self.head_after("at")?);
        self.expect("into")?;
        let front: Name = self.binder()?;
        self.expect(",")?;
        Ok(Form::Split { array, at, halves: [front, self.binder()?], body: self.block()? })
    }

    fn try_catch(&mut self) -> Parsed<Form> {
        let exception: Name = self.name()?;
        let of: Type = self.after(":", Self::phrase_type)?.unwrap_or(Type::built(
            Constructor::Unit,
            Vec::new(),
            exception.span,
        ));
        let body: Phrase = self.block()?;
        let payload: Name = self.caught()?;
        Ok(Form::Try { exception, of, body, payload, handler: self.block()? })
    }

    /// `catch x`, or `catch` alone for a payload that is not named.
    pub(super) fn caught(&mut self) -> Parsed<Name> {
        let keyword: Span = self.expect("catch")?;
        if self.is_group(Delimiter::Brace) { Ok(Name::new("_", keyword)) } else { self.binder() }
    }

    fn raise(&mut self) -> Parsed<Form> {
        let name: Name = self.name()?;
        let mut exception: Phrase = self.since(name.span, Form::Name(name, Vec::new()));
        while self.eat(".").is_some() {
            let field: Name = self.name()?;
            self.deepen()?;
            exception = self.since(exception.extent.first, Form::Select(exception, field));
        }
        Ok(Form::Raise(exception, self.payload()?))
    }

    fn record(&mut self) -> Parsed<Form> {
        let groups: Vec<Vec<(Name, Phrase)>> = self.inside(Delimiter::Brace, |inner| {
            let mut groups: Vec<Vec<(Name, Phrase)>> = Vec::new();
            let mut group: Vec<(Name, Phrase)> = Vec::new();
            while !inner.at_end() {
                let label: Name = inner.name()?;
                inner.expect("=")?;
                inner.deepen()?;
                group.push((label, inner.phrase()?));
                match inner.eat(";") {
                    Some(_) => groups.push(std::mem::take(&mut group)),
                    None => inner.end_item(",")?,
                }
            }
            groups.push(group);
            Ok(groups)
        })?;
        distinct(groups.iter().flatten().map(|(label, _)| label))?;
        Ok(Form::Record(groups))
    }
}
