//! The forms of `fa!`, `ca!` and `da!`. None of their words is reserved, so what follows decides.

use super::primaries::Rule;
use super::{Parsed, Parser, distinct};
use crate::ast::{Declaration, Form, Modernized, Name, Phrase, Type, TypeForm};
use crate::dialect::Feature;
use proc_macro2::{Delimiter, Span, TokenStream};

impl Parser<'_> {
    /// The rule for the form that starts here and ends in a brace, if one does, and what it needs.
    pub(super) fn heap_rule(&self) -> Option<(Feature, Rule<Self>)> {
        // `ma!` has none of these forms, so there `if susp { … }` tests a variable.
        let is_braced: bool = (self.has(Feature::Heap) || !self.before_body)
            && self.group_at(1, Delimiter::Brace).is_some();
        let binds = |sign: &str| self.is_binder_at(1) && self.spells(2, sign);
        Some(match self.word_at(0).filter(|_| self.is_by_value())?.as_str() {
            "susp" if is_braced => (Feature::Heap, |this| Ok(Form::Susp(None, this.block()?))),
            "susp" if binds(":") => (Feature::Heap, |this| {
                Ok(Form::Susp(Some((this.binder()?, this.annotation()?)), this.block()?))
            }),
            "stream" if binds("=") && self.has(Feature::Heap) => (Feature::Heap, Self::generator),
            "benign" if is_braced => {
                (Feature::Effects, |this| Ok(Form::Modernized(Modernized::Benign, this.block()?)))
            }
            "spawn" if is_braced => (Feature::Processes, |this| {
                Ok(Form::Modernized(Modernized::Spawn, this.encapsulated()?))
            }),
            "at" if self.is_name_at(1) && !self.spells(2, "=") => {
                (Feature::Sites, |this| Ok(Form::At(this.site()?, this.block()?)))
            }
            _ => return None,
        })
    }

    fn generator(&mut self) -> Parsed<Form> {
        let (name, state): (Name, Phrase) = (self.binder()?, self.head_after("=")?);
        self.inside(Delimiter::Brace, |inner| {
            let mut part = |word: &str| {
                inner.expect(word)?;
                inner.expect("=>")?;
                let part: Phrase = inner.statement()?;
                inner.end_item(",")?;
                Ok(part)
            };
            Ok(Form::Stream(name, [state, part("hd")?, part("tl")?]))
        })
    }

    pub(super) fn sites(&mut self) -> Parsed<Declaration> {
        let mut names: Vec<Name> = vec![self.name()?];
        while let Some(name) = self.after(",", Self::name)? {
            names.push(name);
        }
        distinct(names.iter())?;
        Ok(Declaration::Sites(names))
    }

    fn site(&mut self) -> Parsed<Type> {
        let (start, span): (usize, Span) = (self.next, self.span());
        while self.word_at(0).is_some() && self.spells(1, "::") {
            self.next += 3;
        }
        self.name()?;
        let path: TokenStream = self.tokens[start..self.next].iter().cloned().collect();
        let name: Name = Name::new(path.to_string().trim_start_matches("r#"), span);
        Ok(Type::new(TypeForm::Site(name, path), span))
    }

    /// The `[w]` that is next, if there is one.
    pub(super) fn index(&mut self) -> Parsed<Option<Type>> {
        if !(self.is_by_value() && self.is_group(Delimiter::Bracket)) {
            return Ok(None);
        }
        self.needs(Feature::Sites, self.span(), "a site");
        self.inside(Delimiter::Bracket, |inner| inner.site()).map(Some)
    }

    /// The form, at the site of any `[w]` in front of it.
    pub(super) fn sited(&mut self, rule: Rule<Self>) -> Parsed<Form> {
        let first: Span = self.previous_span();
        let (site, form): (Option<Type>, Form) = (self.index()?, rule(self)?);
        Ok(match site {
            Some(site) => Form::Sited(site, self.since(first, form)),
            None => form,
        })
    }
}
