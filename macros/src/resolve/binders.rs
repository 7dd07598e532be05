//! Binding identifiers.

use super::scope::{Checkpoint, Statics, Value};
use super::{Resolver, Rest, known};
use crate::ast::Name;
use crate::limits;
use crate::tree::{Argument, Binder, BinderId, Premise, TermId, Ty, Typing};
use crate::vocabulary::{Part, Rule};
use proc_macro2::Span;

/// Bounds this pass's own recursion. The limit that users meet, [`limits::NESTING`], is lower.
const DEEPEST: usize = 512;

/// An identifier that is about to be bound.
pub struct Binding {
    name: Name,
    typing: Typing,
    is_constant: bool,
    statics: Statics,
    /// What it is looked up by, if the program can mention it.
    key: Option<String>,
}

impl Binding {
    pub fn new(name: &Name, typing: Typing) -> Self {
        let statics: Statics = Statics::default();
        Self {
            name: name.clone(),
            typing,
            is_constant: false,
            statics,
            key: Some(name.text.clone()),
        }
    }

    pub fn written(name: &Name, of: impl Into<Ty>) -> Self {
        Self::new(name, Typing::Written(of.into()))
    }

    pub fn part(name: &Name, part: Part, of: TermId) -> Self {
        Self::new(name, Typing::Part(part, None, of))
    }

    pub fn defined(name: &Name, definition: TermId, statics: Statics) -> Self {
        Self::new(name, Typing::Defined(definition)).with(statics)
    }

    pub fn with(self, statics: Statics) -> Self {
        Self { statics, ..self }
    }

    pub fn constant(self) -> Self {
        self.constant_if(true)
    }

    pub fn constant_if(self, is_constant: bool) -> Self {
        Self { is_constant, ..self }
    }

    /// Out of the user's reach, for an identifier that the macro made up.
    pub fn made_up(self) -> Self {
        Self { key: None, ..self }
    }

    /// For a reserved word such as `break`, which the name `r#break` must not mean.
    pub fn keyword(self) -> Self {
        Self { key: Some(keyword(&self.name.text)), ..self }
    }
}

impl<'r> Resolver<'r> {
    /// Resolves `inside` and then forgets the names that it has declared.
    pub(super) fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outside: Checkpoint = self.scope.checkpoint();
        let result: T = inside(self);
        self.scope.roll_back(outside);
        result
    }

    /// Resolves `body` with the identifiers in scope. Gives them and it as the arguments of a rule.
    pub(super) fn bind<const COUNT: usize>(
        &mut self,
        bindings: [Binding; COUNT],
        body: impl FnOnce(&mut Self, [BinderId; COUNT]) -> TermId,
    ) -> ([Argument; COUNT], Argument) {
        self.scoped(|this| {
            let bound: [BinderId; COUNT] = bindings.map(|binding| this.declare(binding));
            let places: [(BinderId, Span); COUNT] =
                bound.map(|it| (it, this.binders[it].name.span));
            let term: TermId = match places.first() {
                Some(&(_, at)) if this.scope.level > DEEPEST => {
                    this.report.fatal_if_first(at, limits::too_deep());
                    this.rule(Rule::Unknown, at, [])
                }
                _ => body(this, bound),
            };
            (
                places.map(|(binder, at)| Argument::Binder(binder, at)),
                Argument::Premise(Premise { term, bound: bound.into() }),
            )
        })
    }

    fn declare(&mut self, binding: Binding) -> BinderId {
        let Binding { name, typing, is_constant, statics, key } = binding;
        let (level, known): (usize, Ty) =
            (self.scope.level, known::of_binder(&typing, &self.terms));
        let binder: BinderId =
            self.binders.push(Binder { name, level, typing, is_constant, known });
        if let Some(key) = key {
            self.scope.name_value(&key, Value { binder, path: Vec::new(), statics });
            self.mentionable.insert(key);
        }
        self.scope.level += 1;
        binder
    }

    /// `let name = definition; rest`
    pub(super) fn define(
        &mut self,
        name: &Name,
        definition: TermId,
        statics: Statics,
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let binding: Binding = Binding::defined(name, definition, statics);
        self.let_in(binding, definition, at, |this, _| rest(this))
    }

    pub(super) fn let_in(
        &mut self,
        binding: Binding,
        definition: TermId,
        at: Span,
        body: impl FnOnce(&mut Self, BinderId) -> TermId,
    ) -> TermId {
        let named_at: Span = binding.name.span;
        let ([name], body) = self.bind([binding], |this, [binder]| body(this, binder));
        let term: TermId = self.rule(Rule::Let, at, [name, definition.into(), body]);
        self.after([(definition, named_at)], term)
    }

    /// A rule that takes a constant, a phrase of whose type it is that part, and its scope.
    pub(super) fn bind_part(
        &mut self,
        (rule, part): (Rule, Part),
        name: &Name,
        value: TermId,
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        self.bind_constant(rule, Binding::part(name, part, value), value, at, |this, _| rest(this))
    }

    /// The same for an identifier that the macro makes up.
    pub(super) fn bind_made_up(
        &mut self,
        (rule, part): (Rule, Part),
        name: &str,
        value: TermId,
        at: Span,
        body: impl FnOnce(&mut Self, BinderId) -> TermId,
    ) -> TermId {
        self.bind_constant(
            rule,
            Binding::part(&Name::new(name, at), part, value).made_up(),
            value,
            at,
            body,
        )
    }

    pub(super) fn bind_constant(
        &mut self,
        rule: Rule,
        binding: Binding,
        value: TermId,
        at: Span,
        body: impl FnOnce(&mut Self, BinderId) -> TermId,
    ) -> TermId {
        let ([name], body) = self.bind([binding.constant()], |this, [binder]| body(this, binder));
        let term: TermId = self.rule(rule, at, [name, value.into(), body]);
        self.after([(value, at)], term)
    }
}

pub fn keyword(word: &str) -> String {
    format!("keyword {word}")
}

/// The rule and the part for a `val`.
pub const VAL: (Rule, Part) = (Rule::Val, Part::Value);

/// Those for `x <- M`.
pub const BIND: (Rule, Part) = (Rule::MaBind, Part::Result);

/// Moves an identifier to its written type. An error about that type then lands
/// where the initial value's does, and rustc reports the two as one.
pub fn placed(identifier: Argument, at: Span) -> Argument {
    match identifier {
        Argument::Binder(binder, _) => Argument::Binder(binder, at),
        other => other,
    }
}
