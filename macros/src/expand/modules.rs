//! Interfaces and modules. A module is a record whose abstract types are sealed,
//! and a parameterised module is a procedure that is polymorphic in its parameters' types.

use super::Expander;
use super::binders::{Binder, Rest, Typing};
use super::code::{Code, label, name_marker};
use super::scope::{Checkpoint, Entry, Meaning};
use super::types::Ty;
use crate::ast::{Module, Name, Parameter, Type, TypeForm, TypeParameter};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

#[derive(Clone)]
pub struct Interface {
    /// The labels of its type parameters.
    pub parameters: Vec<String>,
    /// Each abstract type's name, and the label that stands for it in the fields.
    pub abstracts: Vec<(String, String)>,
    pub fields: Ty,
}

/// How to instantiate a parameterised module.
#[derive(Clone, Default)]
pub struct Functor {
    type_parameters: Vec<String>,
    /// For each module parameter, the names and labels of its abstract types.
    parameters: Vec<Vec<(String, String)>>,
    members: Vec<(String, Ty)>,
}

impl Expander {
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
        let (parameters, (variables, fields)) =
            self.generic(parameters, |this| this.generic(&hidden, |this| this.resolve(fields)));
        let interface: Interface = Interface {
            parameters: parameters.iter().map(Ty::label).collect(),
            abstracts: abstracts
                .iter()
                .map(|name| name.text.clone())
                .zip(variables.iter().map(Ty::label))
                .collect(),
            fields,
        };
        self.scope.push(&name.text, Entry::Interface(interface));
    }

    /// The interface that a type names; any other type is one with no abstract types.
    fn signature(&mut self, written: &Type) -> Interface {
        if let TypeForm::Named(name, _, arguments) = &*written.form {
            if let Some(Entry::Interface(interface)) = self.scope.type_entry(&name.text).cloned() {
                let fields: Ty =
                    self.applied(name, &interface.parameters, arguments, interface.fields);
                return Interface { parameters: Vec::new(), fields, ..interface };
            }
        }
        Interface { parameters: Vec::new(), abstracts: Vec::new(), fields: self.resolve(written) }
    }

    pub(super) fn module(&mut self, module: &Module, at: Span, rest: Rest<'_>) -> Code {
        let mut functor: Functor = Functor::default();
        let outside: Checkpoint = self.scope.checkpoint();
        let mut variables: Vec<Ty> = self.type_variables(&module.type_parameters);
        functor.type_parameters = variables.iter().map(Ty::label).collect();
        let code: Code =
            self.over_modules(module, &module.parameters, &mut variables, &mut functor);
        self.scope.roll_back(outside);
        let code: Code = self.generalize(&variables, code, module.name.span);
        let meaning: Meaning = match variables.is_empty() && module.parameters.is_empty() {
            true => Meaning { members: functor.members, ..Meaning::default() },
            false => Meaning {
                type_parameters: variables.len(),
                functor: Some(functor),
                ..Meaning::default()
            },
        };
        self.define(&module.name, code, meaning, at, rest)
    }

    /// Abstracts over each parameter, with a type variable for each of its abstract types.
    fn over_modules(
        &mut self,
        module: &Module,
        parameters: &[Parameter],
        variables: &mut Vec<Ty>,
        functor: &mut Functor,
    ) -> Code {
        let Some((Parameter { name, of, .. }, others)) = parameters.split_first() else {
            return self.sealed(module, variables, functor);
        };
        let Interface { abstracts, mut fields, .. } = self.signature(of);
        let mut members: Vec<(String, Ty)> = Vec::new();
        for (member, label) in abstracts {
            let variable: Ty =
                self.type_variable(&format!("{}_{member}", name.text), Ty::named("Unbounded"));
            fields = fields.substitute(&[(label, variable.clone())]);
            variables.push(variable.clone());
            members.push((member, variable));
        }
        functor.parameters.push(
            members.iter().map(|(member, variable)| (member.clone(), variable.label())).collect(),
        );
        let binder: Binder<'_> = Binder {
            meaning: Meaning { members, ..Meaning::default() },
            ..Binder::new(name, Typing::Written(fields))
        };
        self.lambda(binder, false, name.span, &mut |this| {
            this.over_modules(module, others, variables, functor)
        })
    }

    /// The module's body, ending in the record that its interface asks for, with the representations hidden.
    fn sealed(&mut self, module: &Module, variables: &[Ty], functor: &mut Functor) -> Code {
        let Module { name, interface, body, .. } = module;
        let Interface { abstracts, fields, .. } = self.signature(interface);
        let Some(members) = fields.fields() else {
            return self.mistake(
                interface.span,
                "a module's type is an `interface` or a record type".into(),
            );
        };
        let start: Checkpoint = self.scope.checkpoint();
        let mut types: Vec<(String, Ty)> = Vec::new();
        let mut code: Code = self.block_ending(body, Some(&mut |this: &mut Self| {
            let missing = |this: &mut Self, member: &str| {
                this.report.fatal(name.span, format!("the module `{}` does not define `{member}`, which its interface asks for", name.text));
            };
            for (member, label) in &abstracts {
                match this.scope.type_entry(member).filter(|_| this.scope.declares_since(start, member)).cloned() {
                    Some(Entry::Type(parameters, representation)) if parameters.is_empty() => types.push((label.clone(), representation)),
                    _ => missing(this, member),
                }
            }
            let mut exported: Vec<(Name, Code)> = Vec::new();
            for (member, of) in members {
                let Some(defined) = this.scope.value(member).filter(|_| this.scope.declares_since(start, member)) else {
                    missing(this, member);
                    continue;
                };
                let member: Name = Name::new(member, this.variables[defined.variable].local.span());
                let code: Code = this.name(&member, &[]);
                exported.push((member.clone(), this.ascribe(code, of.substitute(&types), member.span, member.span)));
            }
            this.assemble(exported, name.span)
        }));
        let built_from: Ty = variables
            .iter()
            .fold(Ty::named("Unit"), |others, it| Ty::Built("Pair", vec![it.clone(), others]));
        for (index, (member, _)) in abstracts.iter().enumerate().take(types.len()) {
            let (variable, representation): (String, Ty) = types.remove(index);
            let mark: Ident = self.mark(name, member);
            let hidden: Ty =
                Ty::Abstract(mark, Box::new(representation), Box::new(built_from.clone()));
            let [variable_tokens, hidden_tokens, interface]: [TokenStream; 3] = [
                label(&self.library, &variable, name.span),
                self.type_tokens(&hidden, name.span),
                self.type_tokens(&fields.substitute(&types), interface.span),
            ];
            let sealing: Code =
                self.phantom(&quote!((#variable_tokens, #hidden_tokens, #interface)), name.span);
            code = self.rule("seal", name.span.into(), vec![sealing, code]);
            functor.members.push((member.clone(), hidden.clone()));
            types.insert(index, (variable, hidden));
        }
        Code { written: Some(fields.substitute(&types)), ..code }
    }

    /// Declares the Rust type that tells an abstract type from all others.
    fn mark(&mut self, Name { text: module, span: at }: &Name, member: &str) -> Ident {
        let mark: Ident =
            Ident::new(&self.unique_label(&format!("{module}_{member}")), self.library.span(*at));
        let number: usize = self.next_serial();
        self.items.extend(name_marker(
            &self.library.at(*at),
            &mark,
            number,
            &format!("{module}.{member}"),
        ));
        mark
    }

    /// `module name = functor::<types>(modules); rest`
    pub(super) fn instance(
        &mut self,
        name: &Name,
        functor: &Name,
        types: &[Type],
        modules: &[Name],
        rest: Rest<'_>,
    ) -> Code {
        let Some(meaning) = self.scope.value(&functor.text).cloned() else {
            self.report.fatal(functor.span, format!("unbound identifier `{}`", functor.text));
            return Code::default();
        };
        let plain = || Functor { members: meaning.members.clone(), ..Functor::default() };
        let Functor { type_parameters, parameters, members } =
            meaning.functor.clone().unwrap_or_else(plain);
        if (type_parameters.len(), parameters.len()) != (types.len(), modules.len()) {
            let message: String = format!(
                "`{}` takes {} type(s) and {} module(s)",
                functor.text,
                type_parameters.len(),
                parameters.len()
            );
            self.report.fatal(functor.span, message);
        }
        let mut arguments: Vec<(String, Ty)> =
            type_parameters.into_iter().zip(types.iter().map(|it| self.resolve(it))).collect();
        for (wanted, module) in parameters.into_iter().zip(modules) {
            arguments.extend(wanted.into_iter().map(|(member, label)| {
                (label, self.member(module, &Name::new(&member, module.span)))
            }));
        }
        let mut code: Code = self.mention(&meaning, functor.span);
        for (_, of) in &arguments {
            code = self.instantiate(code, of, functor.span);
        }
        for module in modules {
            let argument: Code = self.name(module, &[]);
            code = self.apply(code, argument, module.span, functor.span.into());
        }
        let members: Vec<(String, Ty)> =
            members.into_iter().map(|(member, of)| (member, of.substitute(&arguments))).collect();
        self.define(name, code, Meaning { members, ..Meaning::default() }, name.span, rest)
    }

    /// `module.member`
    pub(super) fn member(&mut self, module: &Name, member: &Name) -> Ty {
        let members: &[(String, Ty)] = self.scope.value(&module.text).map_or(&[], |it| &it.members);
        members
            .iter()
            .find(|(name, _)| *name == member.text)
            .map(|(_, of)| of.clone())
            .unwrap_or_else(|| {
                self.bad_type(
                    member.span,
                    format!(
                        "`{}` is not a module with the abstract type `{}`",
                        module.text, member.text
                    ),
                )
            })
    }
}
