//! Procedures.

use super::binders::{Binding, VAL};
use super::scope::{Selector, Statics, Value};
use super::types::Variable;
use super::{Resolver, Rest, balanced, known};
use crate::ast::{Name, Parameter, Phrase, Procedure, Side};
use crate::dialect::{Dialect, Feature};
use crate::tree::{Argument, BinderId, Premise, TermId, Ty, Typing};
use crate::vocabulary::{Constructor, Rule};
use proc_macro2::Span;

/// A procedure with the types of its heading, which is outside the scope of the names that it binds.
struct Heading<'a> {
    procedure: &'a Procedure,
    parameters: Vec<(&'a Parameter, Ty)>,
    gives: Ty,
}

fn statics(procedure: &Procedure) -> Statics {
    let by_value: Vec<bool> = procedure.parameters.iter().map(|it| it.is_val).collect();
    Statics { by_value, ..Statics::default() }
}

/// The way to each of that many leaves of a [balanced] tree of pairs.
fn paths(count: usize) -> Vec<Vec<Selector>> {
    let under = |side: Side, paths: Vec<Vec<Selector>>| {
        paths.into_iter().map(move |path| [vec![Selector::Side(side)], path].concat())
    };
    let mut join =
        |first, second, _| under(Side::First, first).chain(under(Side::Second, second)).collect();
    balanced(vec![vec![Vec::new()]; count], 0, &mut join).unwrap_or_default()
}

impl<'r> Resolver<'r> {
    /// `fn(parameters) { body }`
    pub(super) fn function(&mut self, parameters: &[Parameter], body: &Phrase, at: Span) -> TermId {
        let Some((parameter, others)) = parameters.split_first() else { return self.phrase(body) };
        let of: Ty = self.ty(&parameter.of);
        self.lambda(parameter, of, at, &mut |this| this.function(others, body, at))
    }

    /// A function of parameters whose types are already resolved.
    fn curried(&mut self, parameters: &[(&Parameter, Ty)], at: Span, body: Rest<'_, 'r>) -> TermId {
        let Some(((parameter, of), others)) = parameters.split_first() else { return body(self) };
        self.lambda(parameter, of.clone(), at, &mut |this| this.curried(others, at, body))
    }

    fn lambda(&mut self, parameter: &Parameter, of: Ty, at: Span, body: Rest<'_, 'r>) -> TermId {
        let is_val: bool = parameter.is_val || self.is_by_value();
        let is_constant: bool = is_val || of.constructor().is_some_and(Constructor::is_scalar);
        let binding: Binding = Binding::written(&parameter.name, of).constant_if(is_constant);
        let ([parameter], body) = self.bind([binding], |this, _| body(this));
        self.rule(if is_val { Rule::ValLambda } else { Rule::Lambda }, at, [parameter, body])
    }

    /// Procedures that call each other are the parts of one recursive pair.
    pub(super) fn procedures(
        &mut self,
        group: &[Procedure],
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let [first, others @ ..] = group else { return rest(self) };
        let letters = |it: &Procedure| {
            it.type_parameters
                .iter()
                .map(|it| (it.name.text.clone(), it.arity))
                .collect::<Vec<(String, usize)>>()
        };
        let is_odd = |it: &&Procedure| {
            letters(it) != letters(first) || it.type_parameters.iter().any(|it| it.bound.is_some())
        };
        if let Some(odd) = others.iter().find(is_odd) {
            let message: &str = "procedures that call each other have the same type parameters, whose bounds go on the first";
            return self.fatal(odd.name.span, message.into());
        }
        let (variables, term) =
            self.generic(&first.type_parameters, |this| this.monomorphic(group));
        let term: TermId = self.generalize(&variables, term, first.name.span);
        let mut scope = |this: &mut Self, all: BinderId| {
            if variables.is_empty() {
                this.name_each(group, all);
                return rest(this);
            }
            this.name_each_instance(group, 0, all, rest)
        };
        if self.is_by_value() {
            return self.bind_made_up(VAL, &first.name.text, term, at, scope);
        }
        let binding: Binding = Binding::defined(&first.name, term, statics(first));
        match others {
            [] => self.let_in(binding, term, at, |this, _| rest(this)),
            _ => self.let_in(binding.made_up(), term, at, &mut scope),
        }
    }

    fn name_each(&mut self, group: &[Procedure], binder: BinderId) {
        for (procedure, path) in group.iter().zip(paths(group.len())) {
            self.scope.name_value(
                &procedure.name.text,
                Value { binder, path, statics: statics(procedure) },
            );
        }
    }

    /// Defines each from `place` on as its part of a polymorphic pair, so that a call can infer its types.
    fn name_each_instance(
        &mut self,
        group: &[Procedure],
        place: usize,
        all: BinderId,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let Some(procedure) = group.get(place) else { return rest(self) };
        let at: Span = procedure.name.span;
        let (variables, ()) = self.generic(&group[0].type_parameters, |_| ());
        let whole: TermId = self.use_of(all, at);
        let instance: TermId =
            variables.iter().fold(whole, |whole, it| self.instantiate(whole, it.ty(), at));
        let part: TermId = self.along(instance, &paths(group.len())[place], at);
        let term: TermId = self.generalize(&variables, part, at);
        let mut later = |this: &mut Self| this.name_each_instance(group, place + 1, all, rest);
        self.define(&procedure.name, term, statics(procedure), at, &mut later)
    }

    pub(super) fn generalize(&mut self, variables: &[Variable], term: TermId, at: Span) -> TermId {
        variables.iter().rev().fold(term, |term, variable| {
            self.rule(Rule::Generalize, at, [Argument::Type(variable.ty(), at), term.into()])
        })
    }

    fn heading<'a>(&mut self, procedure: &'a Procedure) -> Heading<'a> {
        self.at_site(procedure.site.as_ref(), |this| Heading {
            procedure,
            parameters: procedure.parameters.iter().map(|it| (it, this.ty(&it.of))).collect(),
            gives: this.ty(&procedure.result),
        })
    }

    /// The procedures themselves, with the rule for recursion around them if they call themselves.
    fn monomorphic(&mut self, group: &[Procedure]) -> TermId {
        let (name, dialect): (&Name, Dialect) = (&group[0].name, self.report.dialect);
        let (at, (pair, paired)): (Span, (Constructor, Rule)) = match self.is_by_value() {
            true => (name.span, (Constructor::Product, Rule::MaPair)),
            false => (name.span, (Constructor::Pair, Rule::Pair)),
        };
        let headings: Vec<Heading<'_>> = group.iter().map(|it| self.heading(it)).collect();
        let of = |it: &Heading<'_>| {
            it.parameters.iter().rfold(it.gives.clone(), |to, (_, from)| {
                known::procedure(dialect, from.clone(), to)
            })
        };
        let own: Option<Ty> =
            balanced(headings.iter().map(of).collect(), 0, &mut |first, second, _| {
                Ty::built(pair, [first, second])
            });
        let binding: Binding = Binding::new(name, Typing::Own(own.unwrap_or_else(Ty::unknown)));
        let ([itself], function) =
            self.bind([binding.constant_if(dialect == Dialect::Scir).made_up()], |this, [all]| {
                this.name_each(group, all);
                let each: Vec<TermId> = headings.iter().map(|it| this.headed(it)).collect();
                let whole: Option<TermId> = balanced(each, 0, &mut |first, second, _| {
                    this.rule(paired, at, [first.into(), second.into()])
                });
                whole.unwrap_or_else(|| this.nothing(at))
            });
        match function {
            Argument::Premise(Premise { term, bound })
                if !bound.iter().any(|it| self.used.contains(it)) =>
            {
                term
            }
            recursive if self.has(Feature::Heap) => {
                self.rule(Rule::Recursive, at, [itself, recursive])
            }
            recursive => self.rule(Rule::Recursive, at, [itself, recursive, Argument::Site(at)]),
        }
    }

    fn headed(&mut self, Heading { procedure, parameters, gives }: &Heading<'_>) -> TermId {
        let Procedure { name, site, result, has_arrow, body, .. } = procedure;
        self.curried(parameters, name.span, &mut |this| {
            if !has_arrow && this.has(Feature::State) {
                let term: TermId = this.command_body(body, result.span);
                return this.implied_command(term, Rule::NoResult, body.extent.first);
            }
            let term: TermId =
                this.at_site(site.as_ref(), |this| this.procedure_body(body, gives, result.span));
            this.ascribe(term, gives.clone(), result.span, body.extent.first)
        })
    }
}
