//! Types.

use super::hints::type_hint;
use super::{Parsed, Parser, distinct, error, flatten, pair};
use crate::ast::{Name, Type, TypeForm, TypeParameter};
use crate::dialect::{Dialect, Feature};
use crate::vocabulary::Constructor;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use std::hash::{DefaultHasher, Hash, Hasher};

/// Each word that makes a type of the one after it, with its constructor.
const PREFIXES: &[(&str, Constructor, Feature)] = &[
    ("var", Constructor::Var, Feature::State),
    ("acc", Constructor::Acc, Feature::State),
    ("array", Constructor::Array, Feature::State),
    ("view", Constructor::View, Feature::State),
    ("exception", Constructor::Exception, Feature::State),
    ("source", Constructor::Acc, Feature::State),
    ("cmd", Constructor::Cmd, Feature::ByValue),
    ("ref", Constructor::Ref, Feature::Assignables),
];

/// The same of the words that do so only in the dialects with a feature, and only before a type.
const UNRESERVED: &[(&str, Constructor, Option<Feature>)] = &[
    ("seq", Constructor::Seq, None),
    ("class", Constructor::Class, Some(Feature::Control)),
    ("fluid", Constructor::Fluid, Some(Feature::Control)),
    ("cont", Constructor::Cont, Some(Feature::Control)),
    ("susp", Constructor::Susp, Some(Feature::Heap)),
    ("fut", Constructor::Future, Some(Feature::Heap)),
    ("stream", Constructor::Stream, Some(Feature::Heap)),
    ("chan", Constructor::Channel, Some(Feature::Processes)),
    ("event", Constructor::Event, Some(Feature::Processes)),
];

impl Parser<'_> {
    /// The argument of `ty!`, which may start with `ma:` or the like.
    pub fn type_of_dialect(&mut self) -> Parsed<Type> {
        let is_named = |it: &Dialect| it.has(Feature::ByValue) && self.is_word(it.word());
        let is_heading: bool = self.char_at(1) == Some(':') && !self.spells(1, "::");
        if let Some(dialect) = Dialect::ALL.into_iter().find(is_named).filter(|_| is_heading) {
            self.report.dialect = dialect;
            self.next += 2;
        }
        self.phrase_type()
    }

    /// `: A`
    pub(super) fn annotation(&mut self) -> Parsed<Type> {
        self.expect(":")?;
        self.phrase_type()
    }

    pub(super) fn phrase_type(&mut self) -> Parsed<Type> {
        self.nested(|this| {
            let from: Type = this.simple_type()?;
            let constructor: Constructor = if let Some(arrow) = this.eat("=>") {
                this.needs(Feature::Separation, arrow, "the passive procedure type `=>`");
                Constructor::PassiveFun
            } else if this.eat("->").is_some() {
                if this.is_by_value() { Constructor::Arrow } else { Constructor::Fun }
            } else {
                return Ok(from);
            };
            let span: Span = from.span;
            Ok(Type::built(constructor, vec![from, this.phrase_type()?], span))
        })
    }

    fn simple_type(&mut self) -> Parsed<Type> {
        let span: Span = self.span();
        let form: TypeForm = match self.peek(0).cloned() {
            Some(TokenTree::Ident(word)) => {
                return self.nested(|this| this.worded_type(&word.to_string()));
            }
            Some(TokenTree::Group(group)) => match group.delimiter() {
                Delimiter::Parenthesis => return self.parenthesised_type(),
                Delimiter::Bracket => {
                    let parts: Vec<Type> = self.inside(Delimiter::Bracket, |inner| {
                        inner.separated(",", Parser::phrase_type)
                    })?;
                    if parts.len() < 2 {
                        return error(span, format!("`[A, B]` is a pair; {}", self.several()));
                    }
                    self.needs(Feature::Separation, span, "the disjoint pair type `[A, B]`");
                    TypeForm::Built(Constructor::Disjoint, pair(parts, span)?.into())
                }
                Delimiter::Brace => TypeForm::Record(self.entries(true)?),
                // A `$type` from a `macro_rules!` is a Rust type, unless it is one of our names.
                Delimiter::None => {
                    self.bump();
                    TypeForm::Named(
                        Name::new(&group.stream().to_string(), span),
                        group.stream(),
                        Vec::new(),
                    )
                }
            },
            _ if self.eat("#").is_some() => match self.group_at(0, Delimiter::Parenthesis) {
                Some(group) => {
                    self.bump();
                    TypeForm::Rust(group.stream(), Vec::new())
                }
                None => return self.expected("a Rust type in parentheses"),
            },
            _ if self.char_at(0) == Some('&') => {
                return error(span, self.references());
            }
            _ => return self.expected("a type"),
        };
        Ok(Type::new(form, span))
    }

    fn parenthesised_type(&mut self) -> Parsed<Type> {
        let span: Span = self.span();
        let mut parts: Vec<Type> = self.list(|inner| inner.phrase_type())?;
        Ok(match parts.len() {
            0 => Type::built(Constructor::Unit, parts, span),
            1 => parts.remove(0),
            _ => Type::built(
                if self.is_by_value() { Constructor::Product } else { Constructor::Pair },
                pair(parts, span)?.into(),
                span,
            ),
        })
    }

    /// Takes any `[,]` or `[,,]` after `array` or `view`.
    fn with_dimensions(&mut self, constructor: Constructor) -> Parsed<Constructor> {
        let tokens = self.group_at(0, Delimiter::Bracket).into_iter().flat_map(|it| it.stream());
        let are_commas: Vec<bool> = tokens.map(|it| it.to_string() == ",").collect();
        let Some((writes, _)) =
            constructor.array_shape().filter(|_| are_commas.first() == Some(&true))
        else {
            return Ok(constructor);
        };
        let span: Span = self.bump();
        match Constructor::array(writes, are_commas.len() + 1) {
            Some(several) if !are_commas.contains(&false) => Ok(several),
            _ => error(span, "write `[,]` for two dimensions, and `[,,]` for three"),
        }
    }

    fn worded_type(&mut self, word: &str) -> Parsed<Type> {
        let span: Span = self.span();
        if let Some((_, constructor, feature)) =
            PREFIXES.iter().find(|it| it.0 == word && !self.spells(1, "::"))
        {
            self.needs(*feature, span, &format!("the type `{word}`"));
            self.bump();
            let constructor: Constructor = self.with_dimensions(*constructor)?;
            let built: Type = self.prefixed_type(constructor, span)?;
            let command: Type = Type::built(Constructor::Comm, Vec::new(), span);
            return Ok(if word == "source" {
                Type::built(Constructor::Fun, vec![built, command], span)
            } else {
                built
            });
        }
        let is_unreserved = |it: &&(&str, Constructor, Option<Feature>)| {
            it.0 == word && it.2.is_none_or(|feature| self.has(feature))
        };
        if let Some(it) = UNRESERVED.iter().find(is_unreserved).filter(|_| self.is_type_at(1)) {
            self.bump();
            return self.prefixed_type(it.1, span);
        }
        if word == "clsfd" && self.is_by_value() && self.group_at(1, Delimiter::Bracket).is_some() {
            self.bump();
            return Ok(Type::built(Constructor::Classified, Vec::from_iter(self.index()?), span));
        }
        if let Some(quantified) = self.quantified_type(word)? {
            return Ok(quantified);
        }
        let is_nat: bool = word == "nat" && self.report.dialect == Dialect::SystemT;
        if let Some(ours) = type_hint(word).filter(|_| !is_nat) {
            return error(span, format!("there is no type `{word}`: write `{ours}`"));
        }
        let form: TypeForm = if self.eat("_").is_some() {
            TypeForm::Built(Constructor::Absent, Vec::new())
        } else if self.eat("union").is_some() {
            TypeForm::Union(self.entries(false)?)
        } else if self.eat("rec").is_some() {
            let name: Name = self.name()?;
            self.expect("union")?;
            TypeForm::Rec(name, Type::new(TypeForm::Union(self.entries(false)?), span))
        } else if self.char_at(1) == Some('.') && self.is_name_at(2) {
            let module: Name = self.name()?;
            self.bump();
            let mut member: Name = self.name()?;
            while let Some(inner) = self.after(".", Self::name)? {
                member.text = format!("{}.{}", member.text, inner.text);
            }
            TypeForm::Member(module, member, self.member_arguments())
        } else {
            self.path()?
        };
        Ok(Type::new(form, span))
    }

    /// What follows a word such as `seq`, with any site as the last part.
    fn prefixed_type(&mut self, constructor: Constructor, span: Span) -> Parsed<Type> {
        let site: Option<Type> = if constructor.is_sited() { self.index()? } else { None };
        Ok(Type::built(constructor, [self.simple_type()?].into_iter().chain(site).collect(), span))
    }

    /// In `x as m.T < y` the `<` compares.
    fn member_arguments(&mut self) -> Vec<Type> {
        let start: usize = self.next;
        self.type_arguments().unwrap_or_else(|_| {
            self.next = start;
            Vec::new()
        })
    }

    /// `for<A> θ` or `some<A> θ`. `some` is not reserved, so it may be a type with arguments instead.
    fn quantified_type(&mut self, word: &str) -> Parsed<Option<Type>> {
        let (start, span): (usize, Span) = (self.next, self.span());
        let quantifier: Constructor = match (word, self.char_at(1)) {
            ("for", _) => Constructor::Forall,
            ("some", Some('<')) => Constructor::Exists,
            _ => return Ok(None),
        };
        self.bump();
        let parameters: Vec<TypeParameter> = match self.angled(Self::type_parameter) {
            Ok(parameters) if word == "for" || self.is_type_at(0) => parameters,
            Err(error) if word == "for" => return Err(error),
            _ => {
                self.next = start;
                return Ok(None);
            }
        };
        self.needs(Feature::Modules, span, &format!("the type `{word}<…>`"));
        let body: Type = self.phrase_type()?;
        let mut hasher: DefaultHasher = DefaultHasher::new();
        self.tokens[start..self.next].iter().for_each(|it| it.to_string().hash(&mut hasher));
        let form: TypeForm =
            TypeForm::Quantified(quantifier, parameters, body, hasher.finish() as u16);
        Ok(Some(Type::new(form, span)))
    }

    /// Whether a type starts there. `seq` is not reserved, so it may be a whole type itself.
    fn is_type_at(&self, ahead: usize) -> bool {
        match self.peek(ahead) {
            Some(TokenTree::Ident(word)) => {
                !["and", "or", "as", "at", "into", "by"].contains(&word.to_string().as_str())
            }
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace => {
                let start: Vec<String> =
                    flatten(group.stream()).iter().take(3).map(|it| it.to_string()).collect();
                start.is_empty() && self.has(Feature::Heap)
                    || matches!(&start[..], [_, colon, next] if colon == ":" && next != "=" && next != ":")
            }
            Some(TokenTree::Group(_)) => true,
            _ => self.char_at(ahead) == Some('#'),
        }
    }

    /// `T`, `T<A, B>` or `a::b::T`.
    fn path(&mut self) -> Parsed<TypeForm> {
        let start: usize = self.next;
        let is_long: bool = self.spells(1, "::");
        while self.word_at(0).is_some() && self.spells(1, "::") {
            self.next += 3;
        }
        let name: Name = if self.is_word("Self") {
            Name::new("Self", self.bump())
        } else if self.is_name_at(0) {
            self.name()?
        } else {
            return self.expected("a type");
        };
        let path: TokenStream = self.tokens[start..self.next].iter().cloned().collect();
        let arguments: Vec<Type> = if self.char_at(0) == Some('<') && !is_scalar(&name.text) {
            self.type_arguments()?
        } else {
            Vec::new()
        };
        Ok(if is_long {
            TypeForm::Rust(path, arguments)
        } else {
            TypeForm::Named(name, path, arguments)
        })
    }

    /// `{a: A, b: B}`. A variant with no type has the payload `()`.
    fn entries(&mut self, need_types: bool) -> Parsed<Vec<(Name, Type)>> {
        let entries: Vec<(Name, Type)> = self.inside(Delimiter::Brace, |inner| {
            inner.separated(",", |entry| {
                let label: Name = entry.name()?;
                let is_typed: bool = need_types || entry.char_at(0) == Some(':');
                let of: Type = if is_typed {
                    entry.annotation()?
                } else {
                    Type::built(Constructor::Unit, Vec::new(), label.span)
                };
                Ok((label, of))
            })
        })?;
        distinct(entries.iter().map(|(label, _)| label))?;
        Ok(entries)
    }

    /// Items between `<` and `>`, either of which may touch another symbol.
    fn angled<T>(&mut self, rule: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        if self.char_at(0) != Some('<') {
            return self.expected("`<`");
        }
        self.bump();
        self.nested(|this| {
            let mut items: Vec<T> = Vec::new();
            while this.char_at(0) != Some('>') {
                this.deepen()?;
                items.push(rule(this)?);
                if this.eat(",").is_none() && this.char_at(0) != Some('>') {
                    return this.expected("`>`");
                }
            }
            this.bump();
            Ok(items)
        })
    }

    pub(super) fn type_arguments(&mut self) -> Parsed<Vec<Type>> {
        self.angled(Self::phrase_type)
    }

    /// `<A, B: Bound>`, or nothing.
    pub(super) fn type_parameters(&mut self) -> Parsed<Vec<TypeParameter>> {
        if self.char_at(0) != Some('<') {
            return Ok(Vec::new());
        }
        self.angled(Self::type_parameter)
    }

    /// `A`, `A: Bound` or `F<_>`.
    fn type_parameter(&mut self) -> Parsed<TypeParameter> {
        let (name, parameters): (Name, Vec<TypeParameter>) =
            (self.binder()?, self.type_parameters()?);
        self.ranging(name, &parameters)
    }

    /// The rest of a type parameter or an abstract type, which is an operator if it has parameters.
    pub(super) fn ranging(
        &mut self,
        name: Name,
        parameters: &[TypeParameter],
    ) -> Parsed<TypeParameter> {
        let bound: Option<Type> = self.after(":", Self::phrase_type)?;
        let is_plain: bool = parameters.iter().all(|it| it.arity == 0 && it.bound.is_none());
        if !parameters.is_empty() && (bound.is_some() || !is_plain) {
            return error(
                name.span,
                "an operator that is not known takes any data, and gives data",
            );
        }
        Ok(TypeParameter { name, arity: parameters.len(), bound })
    }
}

/// These take no arguments, so in `x as int < y` the `<` compares.
fn is_scalar(name: &str) -> bool {
    Constructor::predefined(name).is_some()
}
