//! Written types, and type parameters.

use super::Resolver;
use super::scope::Declared;
use crate::ast::{Name, Type, TypeForm, TypeParameter};
use crate::dialect::Feature;
use crate::limits;
use crate::tree::{Head, Ty, TypeBinder};
use crate::vocabulary::{Constructor, Row};
use crate::words::words;
use proc_macro2::{Span, TokenStream};

/// A type variable.
#[derive(Clone)]
pub struct Variable {
    pub binder: TypeBinder,
    bound: Ty,
}

impl Variable {
    pub fn ty(&self) -> Ty {
        Ty::new(Head::Variable(self.binder.clone()), [self.bound.clone()])
    }
}

impl Resolver<'_> {
    pub(super) fn ty(&mut self, written: &Type) -> Ty {
        let resolved: Ty = match &*written.form {
            TypeForm::Built(constructor, parts) => Ty::built(*constructor, self.types(parts)),
            TypeForm::Record(fields) => self.row(Row::Record, fields),
            TypeForm::Union(variants) => self.row(Row::Union, variants),
            TypeForm::Rec(name, body) => self.recursive_type(name, body),
            TypeForm::Named(name, path, arguments) => self.named_type(name, path, arguments),
            TypeForm::Member(module, member) => self.member(module, member),
            TypeForm::Rust(path, arguments) => self.rust_type(path, arguments),
        };
        if resolved.depth() > limits::TYPE_DEPTH {
            return self.bad_type(written.span, limits::type_too_deep());
        }
        resolved
    }

    pub(super) fn types(&mut self, written: &[Type]) -> Vec<Ty> {
        written.iter().map(|it| self.ty(it)).collect()
    }

    fn bad_type(&mut self, at: Span, message: String) -> Ty {
        self.report.fatal_if_first(at, message);
        Constructor::Unit.into()
    }

    fn row(&mut self, kind: Row, entries: &[(Name, Type)]) -> Ty {
        Ty::row(kind, entries.iter().map(|(label, of)| (label.text.clone(), self.ty(of))))
    }

    fn recursive_type(&mut self, name: &Name, body: &Type) -> Ty {
        let binder: TypeBinder = self.type_binder(&name.text);
        let itself: Ty = Ty::new(Head::SelfRef(binder.clone()), []);
        let body: Ty = self.scoped(|this| {
            this.scope.name_type(&name.text, Declared::alias(Vec::new(), itself));
            this.ty(body)
        });
        Ty::new(Head::Rec(binder), [body])
    }

    fn rust_type(&mut self, path: &TokenStream, arguments: &[Type]) -> Ty {
        self.has_rust_types = true;
        self.rust_words.extend(words(path.clone()));
        Ty::new(Head::Rust(path.clone()), self.types(arguments))
    }

    fn named_type(&mut self, name: &Name, path: &TokenStream, arguments: &[Type]) -> Ty {
        match (self.scope.declared(&name.text).cloned(), Constructor::predefined(&name.text)) {
            (Some(declared), _) if declared.abstracts.is_empty() => {
                self.applied(name, &declared, arguments)
            }
            (Some(_), _) => {
                let why: &str =
                    "has abstract types, so only a `module` or a module's parameter can have it";
                self.bad_type(name.span, format!("`{}` {why}", name.text))
            }
            (None, Some(Constructor::BigInt)) if !cfg!(feature = "bigint") => {
                let message: &str =
                    "the type `bigint` needs the feature `bigint` of idealized-algol";
                self.bad_type(name.span, message.into())
            }
            (None, Some(constructor)) => {
                if constructor == Constructor::Comm {
                    self.report.needs(Feature::State, name.span, "the type `comm`");
                }
                self.has_rust_types |= constructor.is_rust();
                constructor.into()
            }
            (None, None) => self.rust_type(path, arguments),
        }
    }

    /// A declared type, at these arguments.
    pub(super) fn applied(&mut self, name: &Name, declared: &Declared, arguments: &[Type]) -> Ty {
        let Declared { parameters, definition, .. } = declared;
        if parameters.len() != arguments.len() {
            let message: String =
                format!("the type `{}` takes {} argument(s)", name.text, parameters.len());
            return self.bad_type(name.span, message);
        }
        let arguments: Vec<(TypeBinder, Ty)> =
            parameters.iter().cloned().zip(self.types(arguments)).collect();
        let applied: Ty = definition.substitute(&arguments);
        if applied.size() > limits::TYPE_SIZE {
            return self.bad_type(name.span, limits::type_too_large());
        }
        applied
    }

    /// `module.member`
    pub(super) fn member(&mut self, module: &Name, member: &Name) -> Ty {
        let members: &[(String, Ty)] =
            self.scope.value(&module.text).map_or(&[], |it| &it.statics.members);
        if let Some((_, of)) = members.iter().find(|(name, _)| *name == member.text) {
            return of.clone();
        }
        let message: String =
            format!("`{}` is not a module with the abstract type `{}`", module.text, member.text);
        self.bad_type(member.span, message)
    }

    fn type_binder(&mut self, label: &str) -> TypeBinder {
        self.type_binders += 1;
        TypeBinder { id: self.type_binders, label: label.into() }
    }

    /// `stem`, numbered if need be so that no other type variable or mark of the program has it.
    pub(super) fn unique_label(&mut self, stem: &str) -> String {
        let mut label: String = stem.to_owned();
        let mut number: usize = 1;
        while !self.type_labels.insert(label.clone()) {
            number += 1;
            label = format!("{stem}{number}");
        }
        label
    }

    /// The library tells type variables apart by their labels, so each gets its own.
    pub(super) fn type_variable(&mut self, name: &str, bound: Ty) -> Variable {
        let label: String = self.unique_label(name);
        Variable { binder: self.type_binder(&label), bound }
    }

    /// Runs `inside` with type parameters in scope, and gives their variables too.
    pub(super) fn generic<T>(
        &mut self,
        parameters: &[TypeParameter],
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (Vec<Variable>, T) {
        self.scoped(|this| (this.type_parameters(parameters), inside(this)))
    }

    pub(super) fn type_parameters(&mut self, parameters: &[TypeParameter]) -> Vec<Variable> {
        let declare = |TypeParameter { name, bound }: &TypeParameter| {
            let bound: Ty = bound.as_ref().map_or_else(Ty::absent, |bound| self.ty(bound));
            let variable: Variable = self.type_variable(&name.text, bound);
            self.scope.name_type(&name.text, Declared::alias(Vec::new(), variable.ty()));
            variable
        };
        parameters.iter().map(declare).collect()
    }
}
