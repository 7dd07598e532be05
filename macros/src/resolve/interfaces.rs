//! Interfaces. One is the type `some<…> {…}`, with names for some other types.

use super::Resolver;
use super::scope::{Checkpoint, Declared, Members};
use super::types::{BOUND, Variable, bound_in};
use crate::ast::{Member, Name, Type, TypeForm, TypeParameter};
use crate::tree::{Ty, TypeBinder};
use crate::vocabulary::{Constructor, Row};

/// An interface at its arguments. Any other type is one with no types of its own.
pub struct Signature {
    pub whole: Ty,
    pub abstracts: Vec<Variable>,
    pub fields: Ty,
    pub manifest: Members,
}

pub fn substituted(members: &[(String, Ty)], arguments: &[(TypeBinder, Ty)]) -> Members {
    members.iter().map(|(name, of)| (name.clone(), of.substitute(arguments))).collect()
}

/// A signature with a variable of its own for each abstract type.
pub struct Renamed {
    /// Each with the name that the signature has for it.
    pub variables: Vec<(String, Variable)>,
    pub fields: Ty,
    pub manifest: Members,
}

impl Renamed {
    pub fn members(&self) -> Members {
        let abstracts = self.variables.iter().map(|(name, it)| (name.clone(), it.ty()));
        abstracts.chain(self.manifest.iter().cloned()).collect()
    }
}

impl Resolver<'_> {
    pub(super) fn interface(
        &mut self,
        name: &Name,
        parameters: &[TypeParameter],
        members: &[Member],
    ) {
        let (parameters, (definition, manifest)) =
            self.generic(parameters, |this| this.members_of_interface(members));
        let parameters: Vec<TypeBinder> = parameters.into_iter().map(|it| it.binder).collect();
        self.scope.name_type(
            &name.text,
            Declared { manifest, ..Declared::alias(parameters, definition) },
        );
    }

    /// The types come first, in their order, and each field sees them all.
    fn members_of_interface(&mut self, members: &[Member]) -> (Ty, Members) {
        let (mut abstracts, mut manifest): (Vec<Variable>, Members) = Default::default();
        let mut fields: Vec<(String, Ty)> = Vec::new();
        for member in members {
            match member {
                Member::Abstract(it) => abstracts.push(self.type_parameter(it, BOUND)),
                Member::Manifest(name, parameters, definition) => {
                    let (variables, definition) =
                        self.generic(parameters, |this| this.ty(definition));
                    let parameters: Vec<TypeBinder> =
                        variables.into_iter().map(|it| it.binder).collect();
                    manifest.push((name.text.clone(), self.operator(&parameters, &definition)));
                    self.scope.name_type(&name.text, Declared::alias(parameters, definition));
                }
                Member::Module(name, interface) => {
                    let inner: Renamed = self.renamed(name, interface, BOUND);
                    let path = |member: &str| format!("{}.{member}", name.text);
                    for (member, of) in inner.members() {
                        self.scope.name_type(&path(&member), Declared::alias(Vec::new(), of));
                    }
                    manifest.extend(inner.manifest.into_iter().map(|it| (path(&it.0), it.1)));
                    abstracts.extend(inner.variables.into_iter().map(|it| it.1));
                    fields.push((name.text.clone(), inner.fields));
                }
                Member::Field(..) => {}
            }
        }
        for member in members {
            if let Member::Field(name, of) = member {
                fields.push((name.text.clone(), self.ty(of)));
            }
        }
        (bound_in(Constructor::Exists, &abstracts, Ty::row(Row::Record, fields)), manifest)
    }

    pub(super) fn signature(&mut self, written: &Type) -> Signature {
        let whole: Ty = self.ty(written);
        let (mut abstracts, mut fields): (Vec<Variable>, Ty) = (Vec::new(), whole.clone());
        while let Some((binder, bound, body)) = fields.bound_by(Constructor::Exists) {
            abstracts.push(Variable { binder: binder.clone(), bound: bound.clone() });
            fields = body.clone();
        }
        let mut manifest: Members = Vec::new();
        if let TypeForm::Named(name, _, arguments) = &*written.form {
            if let Some(it) =
                self.scope.declared(&name.text).filter(|it| !it.manifest.is_empty()).cloned()
            {
                let arguments = arguments.iter().map(|it| self.type_argument(it));
                let arguments: Vec<(TypeBinder, Ty)> =
                    it.parameters.into_iter().zip(arguments).collect();
                manifest = substituted(&it.manifest, &arguments);
            }
        }
        Signature { whole, abstracts, fields, manifest }
    }

    /// The interface of the parameter or submodule `module`. The labels of its variables end in `suffix`.
    pub(super) fn renamed(&mut self, module: &Name, interface: &Type, suffix: &str) -> Renamed {
        let Signature { abstracts, fields, manifest, .. } = self.signature(interface);
        let mut renaming: Vec<(TypeBinder, Ty)> = Vec::new();
        let mut variables: Vec<(String, Variable)> = Vec::new();
        for Variable { binder, bound } in abstracts {
            let name: String = format!("{}.{}", module.text, binder.name);
            let variable: Variable =
                self.suffixed_variable(&name, suffix, bound.substitute(&renaming));
            variables.push((binder.name.to_string(), variable.clone()));
            renaming.push((binder, variable.ty()));
        }
        Renamed {
            variables,
            fields: fields.substitute(&renaming),
            manifest: substituted(&manifest, &renaming),
        }
    }

    /// `module.member`, where `module` may also be a submodule of this interface, or an interface.
    pub(super) fn member(&mut self, module: &Name, member: &Name) -> Ty {
        let find = |members: &Members| {
            members.iter().find(|it| it.0 == member.text).map(|it| it.1.clone())
        };
        let of_submodule = self.scope.declared(&format!("{}.{}", module.text, member.text));
        let of_interface = || {
            let interface: &Declared =
                self.scope.declared(&module.text).filter(|it| it.parameters.is_empty())?;
            let abstracts =
                std::iter::successors(interface.definition.binding(), |it| it.2.binding());
            find(&interface.manifest)
                .filter(|of| !abstracts.into_iter().any(|it| of.mentions(it.0)))
        };
        let found: Option<Ty> = of_submodule
            .map(|it| it.definition.clone())
            .or_else(|| find(&self.scope.value(&module.text)?.statics.members))
            .or_else(of_interface);
        found.unwrap_or_else(|| {
            let message: String = format!(
                "`{}` is not a module with the abstract type `{}`",
                module.text, member.text
            );
            self.bad_type(member.span, message)
        })
    }

    /// What a module, whose body began at `start`, gives for its type `member`.
    pub(super) fn representation(&mut self, member: &str, start: Checkpoint) -> Option<Ty> {
        if let Some((submodule, inner)) = member.split_once('.') {
            let members: &Members = &self.scope.value_since(start, submodule)?.statics.members;
            return members.iter().find(|it| it.0 == inner).map(|it| it.1.clone());
        }
        let declared: Declared = self.scope.declared_since(start, member)?.clone();
        declared
            .awaits
            .is_empty()
            .then(|| self.operator(&declared.parameters, &declared.definition))
    }
}
