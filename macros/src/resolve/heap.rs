//! The forms of `fa!`, `ca!` and `da!`, and their sites.

use super::binders::{Binding, placed};
use super::calls::Operand;
use super::scope::Declared;
use super::{Resolver, balanced};
use crate::ast::{Extent, Name, Phrase, Type};
use crate::dialect::Feature;
use crate::tree::{Argument, Expected, Head, Mark, MarkId, TermId, Ty};
use crate::vocabulary::{Constructor, Part, Rule};
use crate::words::words;
use proc_macro2::{Span, TokenStream};

impl Resolver<'_> {
    /// The type that this dialect has for the constructor. A site that is left out is the present one.
    pub(super) fn built(&self, constructor: Constructor, mut parts: Vec<Ty>) -> Ty {
        if !self.has(Feature::Heap) {
            return Ty::built(constructor, parts);
        }
        let own_parts: usize = usize::from(constructor != Constructor::Classified);
        if constructor.is_sited() && parts.len() == own_parts {
            parts.push(self.locus.clone());
        }
        Ty::built(constructor.on_heap(), parts)
    }

    /// A splice or a predefined function, as a value that a closure can keep.
    pub(super) fn adopted(&mut self, term: TermId) -> TermId {
        if !self.has(Feature::Heap) {
            return term;
        }
        self.rule(Rule::Adopt, self.terms[term].extent, [term.into()])
    }

    /// Whether it is `acc`, and the program has not taken that name.
    pub(super) fn is_accept(&self, name: &Name) -> bool {
        name.text == "acc" && self.has(Feature::Processes) && self.scope.value(&name.text).is_none()
    }

    pub(super) fn suspension(
        &mut self,
        itself: Option<&(Name, Type)>,
        body: &Phrase,
        extent: Extent,
    ) -> TermId {
        let site: Argument = Argument::Site(extent.first);
        let Some((name, of)) = itself else {
            let body: Argument = self.premise(body);
            return self.rule(Rule::Susp, extent, [body, site]);
        };
        let result: Ty = self.ty(of);
        let binding: Binding =
            Binding::written(name, Ty::built(Constructor::Susp, [result.clone()])).constant();
        let ([name], body) = self.bind([binding], |this, _| {
            let body: TermId = this.phrase(body);
            this.expect(body, &Expected::written(result));
            body
        });
        self.rule(Rule::SuspRec, extent, [placed(name, of.span), body, site])
    }

    pub(super) fn generator(
        &mut self,
        name: &Name,
        [first, head, next]: &[Phrase; 3],
        at: Span,
    ) -> TermId {
        let state: TermId = self.phrase(first);
        let binding = || Binding::part(name, Part::Value, state).constant();
        let ([x], head) = self.bind([binding()], |this, _| this.phrase(head));
        let ([y], next) = self.bind([binding()], |this, _| {
            let next: TermId = this.phrase(next);
            this.expect(next, &this.like(state));
            next
        });
        let term: TermId =
            self.rule(Rule::Stream, at, [state.into(), x, head, y, next, Argument::Site(at)]);
        self.after([(state, first.extent.first)], term)
    }

    pub(super) fn choice(&mut self, events: &[Operand], extent: Extent) -> TermId {
        let events: Vec<TermId> = events.iter().map(|it| it.0).collect();
        let mut join = |left: TermId, right: TermId, _| {
            self.rule(Rule::Choose, extent, [left.into(), right.into()])
        };
        balanced(events, 0, &mut join).unwrap_or_else(|| self.rule(Rule::Unknown, extent, []))
    }

    pub(super) fn declare_site(&mut self, name: &Name) {
        let label: Name = Name::new(&self.unique_label(&name.text), name.span);
        let mark: MarkId = self.marks.push(Mark { name: label, written: name.text.clone() });
        self.scope
            .name_type(&key(name), Declared::alias(Vec::new(), Ty::new(Head::Site(mark), [])));
    }

    pub(super) fn site(&mut self, name: &Name, path: &TokenStream) -> Ty {
        match self.scope.declared(&key(name)) {
            Some(declared) => declared.definition.clone(),
            None if name.text == "home" => Constructor::Home.into(),
            // Rust's types have capitals, so any other name is a mistake that rustc would word badly.
            None if path.clone().into_iter().count() == 1
                && name.text.starts_with(char::is_lowercase) =>
            {
                let message: String =
                    format!("unknown site `{0}`: declare it with `site {0};`", name.text);
                self.bad_type(name.span, message)
            }
            None => {
                self.rust_words.extend(words(path.clone()));
                Ty::new(Head::RustSite(path.clone()), [])
            }
        }
    }

    /// Resolves `inside` at that site, or where it is if there is none.
    pub(super) fn at_site<T>(
        &mut self,
        site: Option<&Type>,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outside: Ty = self.locus.clone();
        if let Some(site) = site {
            self.locus = self.ty(site);
        }
        let result: T = inside(self);
        self.locus = outside;
        result
    }

    pub(super) fn visit(&mut self, site: &Type, command: &Phrase, at: Span) -> TermId {
        let (there, command): (Ty, TermId) =
            self.at_site(Some(site), |this| (this.locus.clone(), this.phrase(command)));
        self.rule(Rule::At, at, [Argument::Type(there, site.span), command.into()])
    }
}

/// Sites have a namespace of their own.
fn key(site: &Name) -> String {
    format!("site {}", site.text)
}
