//! Modules. One is a record whose abstract types are sealed or, if they are more than plain data,
//! a package that is opened at once. A parameterised module is a procedure that is polymorphic in
//! its parameters' types.

use super::binders::Binding;
use super::endings::Ending;
use super::interfaces::{Renamed, Signature, substituted};
use super::scope::{Checkpoint, Declared, Functor, Members, Statics, Value};
use super::types::Variable;
use super::{Resolver, Rest};
use crate::ast::{Constant, Form, Module, Name, Parameter, Phrase, Type};
use crate::tree::{Argument, Head, Mark, MarkId, Sealing, TermId, Ty, TypeBinder, Typing};
use crate::vocabulary::{Constructor, Rule};
use proc_macro2::Span;

impl<'r> Resolver<'r> {
    pub(super) fn module(&mut self, module: &Module, at: Span, rest: Rest<'_, 'r>) -> TermId {
        let mut functor: Functor = Functor::default();
        let (term, variables): (TermId, Vec<Variable>) = self.scoped(|this| {
            let mut variables: Vec<Variable> = this.type_parameters(&module.type_parameters);
            functor.type_parameters = variables.iter().map(|it| it.binder.clone()).collect();
            (this.over_modules(module, &module.parameters, &mut variables, &mut functor), variables)
        });
        if variables.is_empty() && module.parameters.is_empty() {
            return self.name_module(&module.name, term, functor.members, at, rest);
        }
        let term: TermId = self.generalize(&variables, term, module.name.span);
        self.define(
            &module.name,
            term,
            Statics { functor: Some(functor), ..Statics::default() },
            at,
            rest,
        )
    }

    /// Binds the name for the rest of the block, with a new type for each that a package hides.
    fn name_module(
        &mut self,
        name: &Name,
        term: TermId,
        members: Members,
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let known: Ty = self.known(term).clone();
        let Some((hidden, bound, contents)) = known.bound_by(Constructor::Exists) else {
            return self.define(name, term, Statics { members, ..Statics::default() }, at, rest);
        };
        let variable: Variable =
            self.type_variable(&format!("{}.{}", name.text, hidden.name), bound.clone());
        self.opened.push(variable.binder.clone());
        let variable: Ty = variable.ty();
        let mut members: Members = substituted(&members, &[(hidden.clone(), variable.clone())]);
        members.push((hidden.name.to_string(), variable.clone()));
        let binding: Binding = Binding::new(name, Typing::Contents(term, variable.clone()))
            .with(Statics { members: members.clone(), ..Statics::default() });
        let ([module], body) = self.bind([binding], |this, [module]| {
            if !contents.is(Constructor::Exists) {
                return rest(this);
            }
            let inner: TermId = this.use_of(module, name.span);
            this.name_module(name, inner, members, at, rest)
        });
        let variable: Argument = Argument::Type(variable, name.span);
        let opening: TermId =
            self.rule(Rule::OpenPackage, at, [variable, module, term.into(), body]);
        self.after([(term, name.span)], opening)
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
            return self.implementation(module, variables, functor);
        };
        let own: Renamed = self.renamed(name, of, "");
        let statics: Statics = Statics { members: own.members(), ..Statics::default() };
        functor
            .parameters
            .push(own.variables.iter().map(|it| (it.0.clone(), it.1.binder.clone())).collect());
        variables.extend(own.variables.into_iter().map(|it| it.1));
        let binding: Binding = Binding::written(name, own.fields).with(statics);
        let ([parameter], body) =
            self.bind([binding], |this, _| this.over_modules(module, others, variables, functor));
        self.rule(Rule::Lambda, name.span, [parameter, body])
    }

    /// The module's body, ending in the record that its interface asks for, with the representations hidden.
    fn implementation(
        &mut self,
        module: &Module,
        variables: &[Variable],
        functor: &mut Functor,
    ) -> TermId {
        let Module { name, interface, body, .. } = module;
        let signature: Signature = self.signature(interface);
        if signature.fields.as_record().is_none() && !signature.fields.is_opaque() {
            let message: &str = "a module's type is an `interface` or a record type";
            return self.mistake(interface.span, message.into());
        }
        for (member, of) in signature.manifest.iter().filter(|it| !it.0.contains('.')) {
            let abstracts = signature.abstracts.iter().map(|it| it.binder.clone());
            let awaits: Vec<TypeBinder> = abstracts.filter(|it| of.mentions(it)).collect();
            self.scope
                .name_type(member, Declared { awaits, ..Declared::alias(Vec::new(), of.clone()) });
        }
        let (start, opened): (Checkpoint, usize) = (self.scope.checkpoint(), self.opened.len());
        let mut to_seal: Vec<(TypeBinder, Ty)> = Vec::new();
        let mut ending = |this: &mut Self| {
            let types: Vec<(TypeBinder, Ty)> =
                this.representations(name, &signature.abstracts, start);
            let exports: TermId = this.exports(name, &signature.fields.substitute(&types), start);
            // A sealed type has its representation and its module's arguments in it, for rustc to compare.
            let is_opened_here = |of: &Ty| this.opened[opened..].iter().any(|it| of.mentions(it));
            let is_sealable: bool = signature.abstracts.iter().all(|it| it.bound.is_absent())
                && variables.iter().all(|it| !it.bound.is_range())
                && !types.iter().any(|it| is_opened_here(&it.1));
            if is_sealable {
                to_seal = types;
                return exports;
            }
            let mut types = types.into_iter().map(|it| it.1);
            this.packaged(exports, &signature.whole, &mut |_, _, _| {
                types.next().or(Some(Ty::absent()))
            })
        };
        let term: TermId = self.block_ending(body, Ending::Plain, Some(&mut ending));
        let term: TermId = self.sealed(module, term, &signature.fields, &mut to_seal, variables);
        let sealed =
            to_seal.iter().map(|(variable, hidden)| (variable.name.to_string(), hidden.clone()));
        functor.members = sealed.chain(substituted(&signature.manifest, &to_seal)).collect();
        term
    }

    /// Hides each representation, and puts the abstract type in its place in `types`.
    fn sealed(
        &mut self,
        Module { name, interface, .. }: &Module,
        mut term: TermId,
        fields: &Ty,
        types: &mut Vec<(TypeBinder, Ty)>,
        variables: &[Variable],
    ) -> TermId {
        let built_from: Ty = variables.iter().fold(Constructor::Unit.into(), |others, it| {
            Ty::built(Constructor::Pair, [it.ty(), others])
        });
        for index in 0..types.len() {
            let (variable, representation): (TypeBinder, Ty) = types.remove(index);
            let mark: MarkId = self.mark(name, &variable.name);
            let hidden: Ty = Ty::new(Head::Abstract(mark), [representation, built_from.clone()]);
            let sealing: Sealing = Sealing {
                variable: variable.clone(),
                hidden: hidden.clone(),
                interface: fields.substitute(types),
                interface_at: interface.span,
            };
            term =
                self.rule(Rule::Seal, name.span, [Argument::Sealing(sealing.into()), term.into()]);
            types.insert(index, (variable, hidden));
        }
        term
    }

    /// The types that the module, whose body began at `start`, gives for its abstract ones.
    fn representations(
        &mut self,
        module: &Name,
        abstracts: &[Variable],
        start: Checkpoint,
    ) -> Vec<(TypeBinder, Ty)> {
        let mut types: Vec<(TypeBinder, Ty)> = Vec::new();
        for Variable { binder, bound } in abstracts {
            match self.representation(&binder.name, start).filter(|it| it.arity() == bound.arity())
            {
                Some(of) => types.push((binder.clone(), of)),
                None => self.missing(module, &binder.name),
            }
        }
        types
    }

    /// The record of the values that the module, whose body began at `start`, gives for these fields.
    /// If only rustc knows the fields, it is to pick them from all the values.
    fn exports(&mut self, module: &Name, fields: &Ty, start: Checkpoint) -> TermId {
        let wanted: Vec<(String, Option<Ty>)> = match fields.as_record() {
            Some(record) => record.entries().map(|it| (it.0, Some(it.1))).collect(),
            None => self.scope.names_since(start).into_iter().map(|it| (it, None)).collect(),
        };
        let mut exported: Vec<(Name, TermId)> = Vec::new();
        for (member, of) in wanted {
            let Some(value) = self.scope.value_since(start, &member) else {
                self.missing(module, &member);
                continue;
            };
            let member: Name = Name::new(&member, self.binders[value.binder].name.span);
            let term: TermId = self.name(&member, &[]);
            let term: TermId =
                of.map_or(term, |of| self.ascribe(term, of, member.span, member.span));
            exported.push((member, term));
        }
        let record: TermId = self.assemble(exported, module.span);
        if fields.is_opaque() {
            self.ascribe(record, fields.clone(), module.span, module.span)
        } else {
            record
        }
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

    /// `module name: interface = definition; rest`
    pub(super) fn instance(
        &mut self,
        name: &Name,
        interface: Option<&Type>,
        definition: &Phrase,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let mut term: TermId = self.module_phrase(definition);
        let mut members: Members = self.members.get(&term).cloned().unwrap_or_default();
        if let Some(written) = interface {
            let Signature { whole, manifest, .. } = self.signature(written);
            (term, members) =
                (self.ascribe(term, whole, written.span, definition.extent.first), manifest);
        }
        self.name_module(name, term, members, name.span, rest)
    }

    /// A phrase, in which a parameterised module gets its parameters' abstract types by their names.
    fn module_phrase(&mut self, phrase: &Phrase) -> TermId {
        let (head, arguments): (&Phrase, &[Phrase]) = match &*phrase.form {
            Form::Call(head, arguments, _) => match &arguments[..] {
                [only] if matches!(*only.form, Form::Constant(Constant::Unit)) => (head, &[]),
                _ => (head, arguments),
            },
            _ => (phrase, &[]),
        };
        let Form::Name(name, types) = &*head.form else { return self.phrase(phrase) };
        let value: Option<Value> = self.scope.value(&name.text).cloned();
        let is_record = |it: &Value| self.binders[it.binder].known.as_record().is_some();
        match value.as_ref().and_then(|it| Some((it, it.statics.functor.as_ref()?))) {
            Some((value, functor)) => self.applied_functor(name, value, functor, types, arguments),
            // A module with no parameters may be given none.
            None if arguments.is_empty() && value.as_ref().is_some_and(is_record) => {
                self.phrase(head)
            }
            None => self.phrase(phrase),
        }
    }

    fn applied_functor(
        &mut self,
        Name { text, span: at }: &Name,
        value: &Value,
        Functor { type_parameters, parameters, members }: &Functor,
        types: &[Type],
        modules: &[Phrase],
    ) -> TermId {
        let takes: (usize, usize) = (type_parameters.len(), parameters.len());
        if takes != (types.len(), modules.len()) {
            return self.fatal(
                *at,
                format!("`{text}` takes {} type(s) and {} module(s)", takes.0, takes.1),
            );
        }
        let types = types.iter().map(|it| self.type_argument(it));
        let mut arguments: Vec<(TypeBinder, Ty)> =
            type_parameters.iter().cloned().zip(types).collect();
        let mut operands: Vec<(TermId, Span)> = Vec::new();
        for (wanted, module) in parameters.iter().zip(modules) {
            let (operand, at): (TermId, Span) = (self.module_phrase(module), module.extent.first);
            let has: Members = self.members.get(&operand).cloned().unwrap_or_default();
            for (member, variable) in wanted {
                let of: Ty =
                    has.iter().find(|it| it.0 == *member).map(|it| it.1.clone()).unwrap_or_else(
                        || {
                            self.bad_type(
                                at,
                                format!("this is not a module with the abstract type `{member}`"),
                            )
                        },
                    );
                arguments.push((variable.clone(), of));
            }
            operands.push((operand, at));
        }
        let mut term: TermId = self.instantiated(value, &[], *at);
        for (_, of) in &arguments {
            term = self.instantiate(term, of.clone(), *at);
        }
        let term: TermId = self.apply(term, &operands, (*at).into());
        self.members.insert(term, substituted(members, &arguments));
        term
    }
}
