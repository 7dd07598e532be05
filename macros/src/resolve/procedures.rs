//! Procedures and calls.

use super::binders::{Binding, VAL};
use super::scope::{Statics, Value};
use super::types::Variable;
use super::{Resolver, Rest, known};
use crate::ast::{Extent, Form, Name, Parameter, Phrase, Procedure, Type};
use crate::dialect::Dialect;
use crate::tree::{Argument, Head, Premise, TermId, Ty, Typing};
use crate::vocabulary::{Constructor, Rule};
use proc_macro2::Span;

/// An argument of a call, and where it starts.
type Operand = (TermId, Span);

fn is_predefined_data(of: &Ty) -> bool {
    matches!(of.shape(), (Head::Built(constructor), []) if *constructor != Constructor::Comm)
}

impl<'r> Resolver<'r> {
    pub(super) fn call(
        &mut self,
        procedure: &Phrase,
        arguments: &[Phrase],
        extent: Extent,
    ) -> TermId {
        if let Form::Name(name, types) = &*procedure.form {
            if let Some(form) = self.call_form(name) {
                let construct: TermId = self.predefined(form, name, types, arguments, extent);
                let others: Vec<Operand> =
                    self.operands(arguments.get(form.arity..).unwrap_or_default());
                return self.apply(construct, &others, extent);
            }
            let lacks_types = |value: &&Value| value.statics.type_parameters > types.len();
            if let Some(value) = self.scope.value(&name.text).filter(lacks_types).cloned() {
                return self.inferring_call(&value, name.span, types, arguments, extent);
            }
        }
        let (procedure, operands): (TermId, Vec<Operand>) =
            (self.phrase(procedure), self.operands(arguments));
        self.apply(procedure, &operands, extent)
    }

    fn operands(&mut self, arguments: &[Phrase]) -> Vec<Operand> {
        arguments.iter().map(|argument| (self.phrase(argument), argument.extent.first)).collect()
    }

    pub(super) fn apply(
        &mut self,
        procedure: TermId,
        operands: &[Operand],
        extent: Extent,
    ) -> TermId {
        operands.iter().fold(procedure, |procedure, &(argument, at)| {
            let term: TermId = self.rule(Rule::Apply, extent, [procedure.into(), argument.into()]);
            self.blaming(at, term)
        })
    }

    /// A call of a polymorphic procedure, whose arguments supply the types that are not written.
    fn inferring_call(
        &mut self,
        value: &Value,
        at: Span,
        types: &[Type],
        arguments: &[Phrase],
        extent: Extent,
    ) -> TermId {
        let operands: Vec<Operand> = self.operands(arguments);
        let mut procedure: TermId = self.instantiated(value, types, at);
        for _ in types.len()..value.statics.type_parameters {
            let supplying: Argument = Argument::TypesOf(operands.iter().map(|it| it.0).collect());
            procedure = self.rule(Rule::Infer, at, [procedure.into(), supplying]);
        }
        let call: TermId = self.apply(procedure, &operands, extent);
        self.after(operands, call)
    }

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
        let is_val: bool = parameter.is_val || self.is_ma();
        let is_constant: bool = is_val || is_predefined_data(&of);
        let binding: Binding = Binding::written(&parameter.name, of).constant_if(is_constant);
        let ([parameter], body) = self.bind([binding], |this, _| body(this));
        self.rule(if is_val { Rule::ValLambda } else { Rule::Lambda }, at, [parameter, body])
    }

    pub(super) fn procedure(
        &mut self,
        procedure: &Procedure,
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let name: &Name = &procedure.name;
        let (variables, term) =
            self.generic(&procedure.type_parameters, |this| this.monomorphic(procedure));
        let term: TermId = self.generalize(&variables, term, name.span);
        if self.is_ma() {
            return self.bind_part(VAL, name, term, at, rest);
        }
        let statics: Statics = Statics { type_parameters: variables.len(), ..Statics::default() };
        self.define(name, term, statics, at, rest)
    }

    pub(super) fn generalize(&mut self, variables: &[Variable], term: TermId, at: Span) -> TermId {
        variables.iter().rev().fold(term, |term, variable| {
            self.rule(Rule::Generalize, at, [Argument::Type(variable.ty(), at), term.into()])
        })
    }

    /// The procedure itself, with the rule for recursion around it if it calls itself.
    fn monomorphic(
        &mut self,
        Procedure { name, parameters, result, body, .. }: &Procedure,
    ) -> TermId {
        let (at, dialect): (Span, Dialect) = (name.span, self.report.dialect);
        // The whole heading is outside the scope of the names that it binds.
        let parameters: Vec<(&Parameter, Ty)> =
            parameters.iter().map(|it| (it, self.ty(&it.of))).collect();
        let gives: Ty = self.ty(result);
        let own: Ty = parameters
            .iter()
            .rev()
            .fold(gives.clone(), |to, (_, from)| known::procedure(dialect, from.clone(), to));
        let binding: Binding =
            Binding::new(name, Typing::Own(own)).constant_if(dialect == Dialect::Scir);
        let ([itself], function) = self.bind([binding], |this, _| {
            this.curried(&parameters, at, &mut |this| {
                let term: TermId = this.phrase(body);
                this.ascribe(term, gives.clone(), result.span, body.extent.first)
            })
        });
        match function {
            Argument::Premise(Premise { term, bound })
                if !bound.iter().any(|it| self.used.contains(it)) =>
            {
                term
            }
            recursive => self.rule(Rule::Recursive, at, [itself, recursive, Argument::Site(at)]),
        }
    }
}
