//! Interfaces and modules. A module is a record whose abstract types are sealed,
//! and a parameterised module is a procedure that is polymorphic in its parameters' types.

use super::binders::Binding;
use super::endings::Ending;
use super::scope::{Checkpoint, Declared, Functor, Statics, Value};
use super::types::Variable;
use super::{Resolver, Rest};
use crate::ast::{Module, Name, Parameter, Type, TypeForm, TypeParameter};
use crate::tree::{Argument, Head, Mark, MarkId, Sealing, TermId, Ty, TypeBinder};
use crate::vocabulary::{Constructor, Rule};
use proc_macro2::Span;

/// An interface at its arguments.
struct Signature {
    /// Each abstract type's name, and the variable that stands for it in the fields.
    abstracts: Vec<(String, TypeBinder)>,
    fields: Ty,
}

impl<'r> Resolver<'r> {
    pub(super) fn interface(
        &mut self,
        name: &Name,
        parameters: &[TypeParameter],
        abstracts: &[Name],
        fields: &Type,
    ) {
        let hidden: Vec<TypeParameter> = abstracts
            .iter()
            .map(|name| TypeParameter { name: name.clone(), bound: None })
            .collect();
        let (parameters, (variables, definition)) =
            self.generic(parameters, |this| this.generic(&hidden, |this| this.ty(fields)));
        let names = abstracts.iter().map(|name| name.text.clone());
        let interface: Declared = Declared {
            parameters: parameters.into_iter().map(|it| it.binder).collect(),
            abstracts: names.zip(variables.into_iter().map(|it| it.binder)).collect(),
            definition,
            is_interface: true,
        };
        self.scope.name_type(&name.text, interface);
    }

    /// The interface that a type names; any other type is one with no abstract types.
    fn signature(&mut self, written: &Type) -> Signature {
        if let TypeForm::Named(name, _, arguments) = &*written.form {
            if let Some(interface) =
                self.scope.declared(&name.text).filter(|it| it.is_interface).cloned()
            {
                let fields: Ty = self.applied(name, &interface, arguments);
                return Signature { abstracts: interface.abstracts, fields };
            }
        }
        Signature { abstracts: Vec::new(), fields: self.ty(written) }
    }

    pub(super) fn module(&mut self, module: &Module, at: Span, rest: Rest<'_, 'r>) -> TermId {
        let mut functor: Functor = Functor::default();
        let (term, variables): (TermId, Vec<Variable>) = self.scoped(|this| {
            let mut variables: Vec<Variable> = this.type_parameters(&module.type_parameters);
            functor.type_parameters = variables.iter().map(|it| it.binder.clone()).collect();
            (this.over_modules(module, &module.parameters, &mut variables, &mut functor), variables)
        });
        let term: TermId = self.generalize(&variables, term, module.name.span);
        let statics: Statics = match variables.is_empty() && module.parameters.is_empty() {
            true => Statics { members: functor.members, ..Statics::default() },
            false => Statics {
                type_parameters: variables.len(),
                functor: Some(functor),
                ..Statics::default()
            },
        };
        self.define(&module.name, term, statics, at, rest)
    }

    /// Abstracts over each parameter, with a type variable for each of its abstract types.
    fn over_modules(
        &mut self,
        module: &Module,
        parameters: &[Parameter],
        variables: &mut Vec<Variable>,
        functor: &mut Functor,
    ) -> TermId {
        let Some((Parameter { name, of, .. }, others)) = parameters.split_first() else {
            return self.sealed(module, variables, functor);
        };
        let Signature { abstracts, mut fields } = self.signature(of);
        let mut members: Vec<(String, Ty)> = Vec::new();
        let mut wanted: Vec<(String, TypeBinder)> = Vec::new();
        for (member, binder) in abstracts {
            let variable: Variable =
                self.type_variable(&format!("{}_{member}", name.text), Ty::absent());
            fields = fields.substitute(&[(binder, variable.ty())]);
            members.push((member.clone(), variable.ty()));
            wanted.push((member, variable.binder.clone()));
            variables.push(variable);
        }
        functor.parameters.push(wanted);
        let binding: Binding =
            Binding::written(name, fields).with(Statics { members, ..Statics::default() });
        let ([parameter], body) =
            self.bind([binding], |this, _| this.over_modules(module, others, variables, functor));
        self.rule(Rule::Lambda, name.span, [parameter, body])
    }

    /// The module's body, ending in the record that its interface asks for, with the representations hidden.
    fn sealed(&mut self, module: &Module, variables: &[Variable], functor: &mut Functor) -> TermId {
        let Module { name, interface, body, .. } = module;
        let Signature { abstracts, fields } = self.signature(interface);
        let Some(record) = fields.as_record() else {
            return self.mistake(
                interface.span,
                "a module's type is an `interface` or a record type".into(),
            );
        };
        let start: Checkpoint = self.scope.checkpoint();
        let mut types: Vec<(TypeBinder, Ty)> = Vec::new();
        let mut ending = |this: &mut Self| {
            types = this.representations(name, &abstracts, start);
            this.exports(name, &record.substitute(&types), start)
        };
        let mut term: TermId = self.block_ending(body, Ending::Plain, Some(&mut ending));
        let built_from: Ty = variables.iter().fold(Constructor::Unit.into(), |others, it| {
            Ty::built(Constructor::Pair, [it.ty(), others])
        });
        for (index, (member, _)) in abstracts.iter().enumerate().take(types.len()) {
            let (variable, representation): (TypeBinder, Ty) = types.remove(index);
            let hidden: Ty = Ty::new(
                Head::Abstract(self.mark(name, member)),
                [representation, built_from.clone()],
            );
            let sealing: Sealing = Sealing {
                variable: variable.clone(),
                hidden: hidden.clone(),
                interface: fields.substitute(&types),
                interface_at: interface.span,
            };
            term =
                self.rule(Rule::Seal, name.span, [Argument::Sealing(sealing.into()), term.into()]);
            functor.members.push((member.clone(), hidden.clone()));
            types.insert(index, (variable, hidden));
        }
        term
    }

    /// The types that the module, whose body began at `start`, gives for its abstract ones.
    fn representations(
        &mut self,
        module: &Name,
        abstracts: &[(String, TypeBinder)],
        start: Checkpoint,
    ) -> Vec<(TypeBinder, Ty)> {
        let mut types: Vec<(TypeBinder, Ty)> = Vec::new();
        for (member, variable) in abstracts {
            match self.scope.declared_since(start, member) {
                Some(it) if it.parameters.is_empty() && !it.is_interface => {
                    types.push((variable.clone(), it.definition.clone()));
                }
                _ => self.missing(module, member),
            }
        }
        types
    }

    /// The record of the values that the module, whose body began at `start`, gives for these fields.
    fn exports(&mut self, module: &Name, fields: &Ty, start: Checkpoint) -> TermId {
        let mut exported: Vec<(Name, TermId)> = Vec::new();
        for (member, of) in fields.entries() {
            let Some(value) = self.scope.value_since(start, &member) else {
                self.missing(module, &member);
                continue;
            };
            let member: Name = Name::new(&member, self.binders[value.binder].name.span);
            let term: TermId = self.name(&member, &[]);
            let term: TermId = self.ascribe(term, of, member.span, member.span);
            exported.push((member, term));
        }
        self.assemble(exported, module.span)
    }

    fn missing(&mut self, Name { text: module, span: at }: &Name, member: &str) {
        let message: String = format!(
            "the module `{module}` does not define `{member}`, which its interface asks for"
        );
        self.report.fatal(*at, message);
    }

    fn mark(&mut self, Name { text: module, span: at }: &Name, member: &str) -> MarkId {
        let name: Name = Name::new(&self.unique_label(&format!("{module}_{member}")), *at);
        self.marks.push(Mark { name, written: format!("{module}.{member}") })
    }

    /// `module name = functor::<types>(modules); rest`
    pub(super) fn instance(
        &mut self,
        name: &Name,
        functor: &Name,
        types: &[Type],
        modules: &[Name],
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let Name { text, span: at } = functor;
        let Some(value): Option<Value> = self.scope.value(text).cloned() else {
            return self.fatal(*at, format!("unbound identifier `{text}`"));
        };
        let plain = || Functor { members: value.statics.members.clone(), ..Functor::default() };
        let Functor { type_parameters, parameters, members } =
            value.statics.functor.clone().unwrap_or_else(plain);
        let takes: (usize, usize) = (type_parameters.len(), parameters.len());
        if takes != (types.len(), modules.len()) {
            self.report.fatal(
                *at,
                format!("`{text}` takes {} type(s) and {} module(s)", takes.0, takes.1),
            );
        }
        let mut arguments: Vec<(TypeBinder, Ty)> =
            type_parameters.into_iter().zip(self.types(types)).collect();
        for (wanted, module) in parameters.into_iter().zip(modules) {
            for (member, variable) in wanted {
                arguments.push((variable, self.member(module, &Name::new(&member, module.span))));
            }
        }
        let mut term: TermId = self.instantiated(&value, &[], *at);
        for (_, of) in &arguments {
            term = self.instantiate(term, of.clone(), *at);
        }
        let operands: Vec<(TermId, Span)> =
            modules.iter().map(|it| (self.name(it, &[]), it.span)).collect();
        let term: TermId = self.apply(term, &operands, (*at).into());
        let members: Vec<(String, Ty)> =
            members.into_iter().map(|(member, of)| (member, of.substitute(&arguments))).collect();
        self.define(name, term, Statics { members, ..Statics::default() }, name.span, rest)
    }
}
