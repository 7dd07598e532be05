//! What a phrase leaves unsaid where its type is expected: that it is packaged, generalised or instantiated.
//!
//! These are rules with code of their own, and not conversions. This only chooses them.

use super::Resolver;
use super::binders::Binding;
use super::inference::supplied;
use super::results::Records;
use super::types::Variable;
use crate::ast::Name;
use crate::tree::{Argument, Expected, TermId, Ty, TypeBinder};
use crate::vocabulary::Constructor::{Exists, Forall, Fun, Unit};
use crate::vocabulary::Rule;
use proc_macro2::Span;

/// Whether a phrase of the first type gives no package, at some result, where the second has one.
fn lacks_package(found: &Ty, wanted: &Ty) -> bool {
    match (found.bound_by(Forall), wanted.bound_by(Forall)) {
        (Some((.., found)), Some((.., wanted))) => lacks_package(found, wanted),
        _ if found.is_opaque() || found.is_absent() => false,
        _ if wanted.is(Fun) => lacks_package(&found.result(), &wanted.result()),
        _ => wanted.is(Exists) && !found.is(Exists),
    }
}

impl Resolver<'_> {
    /// The term as one of the type `wanted`, if that takes such a step. Only if `may_move` is a step put inside it.
    pub(super) fn conformed(&mut self, term: TermId, wanted: &Ty, may_move: bool) -> TermId {
        let is_polymorphic = |it: TermId| self.known(it).is(Forall);
        if !wanted.is_complete()
            || !wanted.has_quantifier()
                && !self.results(term, Records::Entered).into_iter().any(is_polymorphic)
        {
            return term;
        }
        if !may_move {
            return self.stepped(term, wanted);
        }
        self.with_results(term, Records::Entered, &mut |this, result| {
            let parts: Vec<Ty> =
                match (this.terms[result].form.rule(), this.terms[result].form.label()) {
                    _ if wanted.is_quantified()
                        || this.parts(result).iter().any(|it| this.terms[*it].is_model) =>
                    {
                        Vec::new()
                    }
                    (Some(Rule::Lambda | Rule::ValLambda), _) => vec![wanted.result()],
                    (Some(Rule::Pair | Rule::Disjoint), _) => vec![wanted.first(), wanted.second()],
                    (Some(Rule::Field), Some(label)) => {
                        vec![wanted.entry(&label.text), wanted.clone()]
                    }
                    _ => Vec::new(),
                };
            if parts.is_empty() {
                return this.stepped(result, wanted);
            }
            let premises = this.parts(result).into_iter().zip(&parts);
            let changed: Vec<(TermId, TermId)> =
                premises.map(|(it, of)| (it, this.conformed(it, of, true))).collect();
            this.with_premises(result, &changed)
        })
    }

    fn stepped(&mut self, term: TermId, wanted: &Ty) -> TermId {
        let (found, at): (Ty, Span) = (self.known(term).clone(), self.terms[term].extent.first);
        let is_lacking: bool = lacks_package(&found, wanted);
        match (found.bound_by(Forall), wanted.bound_by(Forall)) {
            _ if wanted.is(Exists)
                && (is_lacking || !found.is(Exists) && self.members.contains_key(&term)) =>
            {
                self.packaged(term, wanted, &mut |this, variable, body| {
                    this.witness(term, variable, body)
                })
            }
            _ if found.is_opaque() && !self.is_flexible(term) || wanted.is_opaque() => term,
            (own, Some((variable, bound, _))) if own.is_none() || is_lacking => {
                let variable: Variable = self.type_variable(&variable.name, bound.clone());
                let body: Ty = wanted.at(&variable.ty());
                let instance: TermId = match own {
                    Some(_) => self.instantiate(term, variable.ty(), at),
                    None => term,
                };
                self.expect(instance, &Expected::written(body.clone()));
                let instance: TermId = self.stepped(instance, &body);
                self.generalize(&[variable], instance, at)
            }
            (Some((variable, _, body)), None) => match supplied(variable, body, wanted) {
                argument if argument.is_absent() || !argument.is_complete() => term,
                argument => {
                    let instance: TermId = self.instantiate(term, argument, at);
                    self.stepped(instance, wanted)
                }
            },
            (None, None) if is_lacking => self.expanded(term, wanted, at),
            _ => term,
        }
    }

    /// `fn(x: A) { P(x) }`, so that the result can be packaged.
    fn expanded(&mut self, procedure: TermId, wanted: &Ty, at: Span) -> TermId {
        let parameter: Binding = Binding::written(&Name::new("argument", at), wanted.parameter());
        self.scoped(|this| {
            // The procedure may be from a scope that has ended.
            this.scope.level = this.binders.values().map(|it| it.level + 1).max().unwrap_or(0);
            let ([parameter], body) = this.bind([parameter.made_up()], |this, [parameter]| {
                let argument: TermId = this.use_of(parameter, at);
                let call: TermId = this.rule(Rule::Apply, at, [procedure.into(), argument.into()]);
                this.stepped(call, &wanted.result())
            });
            this.rule(Rule::Lambda, at, [parameter, body])
        })
    }

    /// The contents as a package of that type. `hidden` finds each abstract type, given the type around it.
    pub(super) fn packaged(
        &mut self,
        contents: TermId,
        package: &Ty,
        hidden: &mut dyn FnMut(&mut Self, &TypeBinder, &Ty) -> Option<Ty>,
    ) -> TermId {
        let at: Span = self.terms[contents].extent.first;
        let Some((variable, ..)) = package.bound_by(Exists) else {
            self.expect(contents, &Expected::written(package.clone()));
            return contents;
        };
        let Some(of) = hidden(self, variable, package) else {
            let message: String = format!(
                "cannot infer the type that this phrase has for `{}`; make it a `module` that says",
                variable.name
            );
            return self.fatal(at, message);
        };
        let inner: TermId = self.packaged(contents, &package.at(&of), hidden);
        self.rule(Rule::Package, at, [Argument::Hiding(package.clone(), of), inner.into()])
    }

    /// The type that stands for the package's variable in the term's, or else the module's type of that name.
    fn witness(&self, term: TermId, variable: &TypeBinder, package: &Ty) -> Option<Ty> {
        let (_, bound, body) = package.binding()?;
        let inferred: Ty = supplied(variable, body, self.known(term));
        let named =
            self.members.get(&term).into_iter().flatten().find(|it| *it.0 == *variable.name);
        match named {
            _ if inferred.is_complete() && !inferred.is_absent() => Some(inferred),
            Some((_, member)) => Some(member.clone()),
            // Either any type will do or none will, and then the rule says why.
            None if inferred.is_absent() && bound.is_data() => Some(bound.clone()),
            None => Some(Unit.into()).filter(|_| inferred.is_absent()),
        }
    }
}
