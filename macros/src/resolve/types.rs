//! Written types, and type parameters.

use super::Resolver;
use super::scope::{Checkpoint, Declared};
use crate::ast::{Name, Type, TypeForm, TypeParameter};
use crate::dialect::{Dialect, Feature};
use crate::limits;
use crate::tree::{Head, Ty, TypeBinder};
use crate::vocabulary::{Constructor, Row};
use crate::words::words;
use proc_macro2::{Span, TokenStream};

/// Follows the name in the label of a variable that a written type binds. Such a type then captures
/// no variable of a program that it is spliced into.
pub const BOUND: &str = "'";

/// A type variable.
#[derive(Clone)]
pub struct Variable {
    pub binder: TypeBinder,
    pub bound: Ty,
}

impl Variable {
    pub fn ty(&self) -> Ty {
        Ty::new(Head::Variable(self.binder.clone()), [self.bound.clone()])
    }
}

/// The body inside a `for`, a `some` or an operator for each variable.
pub fn bound_in(binder: Constructor, variables: &[Variable], body: Ty) -> Ty {
    variables.iter().rfold(body, |body, it| Ty::built(binder, [it.ty(), body]))
}

impl Resolver<'_> {
    pub(super) fn ty(&mut self, written: &Type) -> Ty {
        let resolved: Ty = self.type_argument(written);
        match (&*written.form, resolved.arity()) {
            (TypeForm::Named(name, ..) | TypeForm::Member(_, name, _), arity @ 1..) => {
                self.wrong_arity(name, arity)
            }
            _ => resolved,
        }
    }

    /// A type, or an operator that is written with no arguments.
    pub(super) fn type_argument(&mut self, written: &Type) -> Ty {
        let resolved: Ty = match &*written.form {
            TypeForm::Built(constructor, parts) => {
                let parts: Vec<Ty> = self.types(parts);
                self.built(*constructor, parts)
            }
            TypeForm::Site(name, path) => self.site(name, path),
            TypeForm::Record(fields) => self.row(Row::Record, fields),
            TypeForm::Union(variants) => self.row(Row::Union, variants),
            TypeForm::Rec(name, body) => self.recursive_type(name, body),
            TypeForm::Named(name, path, arguments) => self.named_type(name, path, arguments),
            TypeForm::Member(module, member, arguments) => {
                let operator: Ty = self.member(module, member);
                self.applied(member, &Declared::alias(Vec::new(), operator), arguments)
            }
            TypeForm::Quantified(quantifier, parameters, body, hash) => {
                self.quantified(*quantifier, parameters, body, *hash)
            }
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

    pub(super) fn bad_type(&mut self, at: Span, message: String) -> Ty {
        self.report.fatal_if_first(at, message);
        Constructor::Unit.into()
    }

    fn wrong_arity(&mut self, name: &Name, arity: usize) -> Ty {
        self.bad_type(name.span, format!("the type `{}` takes {arity} argument(s)", name.text))
    }

    /// A Rust alias puts its arguments in with no care for capture, so there the hash keeps labels apart.
    fn quantified(
        &mut self,
        quantifier: Constructor,
        parameters: &[TypeParameter],
        body: &Type,
        hash: u16,
    ) -> Ty {
        let suffix: String = if self.is_lone { format!("{BOUND}{hash:x}") } else { BOUND.into() };
        self.scoped(|this| {
            let variables: Vec<Variable> =
                parameters.iter().map(|it| this.type_parameter(it, &suffix)).collect();
            bound_in(quantifier, &variables, this.ty(body))
        })
    }

    fn row(&mut self, kind: Row, entries: &[(Name, Type)]) -> Ty {
        Ty::row(kind, entries.iter().map(|(label, of)| (label.text.clone(), self.ty(of))))
    }

    fn recursive_type(&mut self, name: &Name, body: &Type) -> Ty {
        let binder: TypeBinder = self.type_binder(&name.text, &name.text);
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
            (Some(declared), _) => self.applied(name, &declared, arguments),
            (None, _) if self.report.dialect == Dialect::SystemT && name.text == "nat" => {
                Constructor::U64.into()
            }
            (None, _) if self.is_by_value() && name.text == "clsfd" => {
                self.built(Constructor::Classified, Vec::new())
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

    /// A declared type at these arguments, or as an operator if it is given none.
    pub(super) fn applied(&mut self, name: &Name, declared: &Declared, arguments: &[Type]) -> Ty {
        let mut known: Vec<(TypeBinder, Ty)> = Vec::new();
        for awaited in &declared.awaits {
            let Some(of) = self.representation(&awaited.name, Checkpoint::default()) else {
                let message: String =
                    format!("`{}` needs `{}` to be defined first", name.text, awaited.name);
                return self.bad_type(name.span, message);
            };
            known.push((awaited.clone(), of));
        }
        let definition: Ty = declared.definition.substitute(&known);
        let arity: usize = declared.parameters.len() + definition.arity();
        if arguments.is_empty() {
            return self.operator(&declared.parameters, &definition);
        } else if arguments.len() != arity {
            return self.wrong_arity(name, arity);
        }
        let arguments: Vec<Ty> = arguments.iter().map(|it| self.type_argument(it)).collect();
        let own: Vec<(TypeBinder, Ty)> =
            declared.parameters.iter().cloned().zip(arguments.iter().cloned()).collect();
        let applied: Ty =
            arguments[own.len()..].iter().fold(definition.substitute(&own), |it, next| it.at(next));
        if applied.size() > limits::TYPE_SIZE {
            return self.bad_type(name.span, limits::type_too_large());
        }
        applied
    }

    /// The operator that gives the definition for those parameters.
    pub(super) fn operator(&mut self, parameters: &[TypeBinder], definition: &Ty) -> Ty {
        let variables: Vec<Variable> = parameters
            .iter()
            .map(|it| self.suffixed_variable(&it.name, BOUND, Ty::absent()))
            .collect();
        let renamed: Vec<(TypeBinder, Ty)> =
            parameters.iter().cloned().zip(variables.iter().map(Variable::ty)).collect();
        bound_in(Constructor::Lambda, &variables, definition.substitute(&renamed))
    }

    fn type_binder(&mut self, name: &str, label: &str) -> TypeBinder {
        self.type_binders += 1;
        TypeBinder { id: self.type_binders, name: name.into(), label: label.into() }
    }

    /// `stem`, numbered if need be so that no other type variable or mark of the program has it.
    pub(super) fn unique_label(&mut self, stem: &str) -> String {
        let stem: String = stem.replace('.', "_");
        let mut label: String = stem.clone();
        let mut number: usize = 1;
        while !self.type_labels.insert(label.clone()) {
            number += 1;
            label = format!("{stem}{number}");
        }
        label
    }

    /// The library tells type variables apart by their labels, so each gets its own.
    pub(super) fn type_variable(&mut self, name: &str, bound: Ty) -> Variable {
        self.suffixed_variable(name, "", bound)
    }

    pub(super) fn suffixed_variable(&mut self, name: &str, suffix: &str, bound: Ty) -> Variable {
        let label: String = self.unique_label(&format!("{name}{suffix}"));
        Variable { binder: self.type_binder(name, &label), bound }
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
        parameters.iter().map(|it| self.type_parameter(it, "")).collect()
    }

    pub(super) fn type_parameter(&mut self, parameter: &TypeParameter, suffix: &str) -> Variable {
        let TypeParameter { name, arity, bound } = parameter;
        let bound: Ty = match bound {
            Some(bound) => self.range(bound).map_or_else(|| self.ty(bound), Ty::from),
            None => (0..*arity)
                .fold(Ty::absent(), |gives, _| Ty::built(Constructor::AnyOperator, [gives])),
        };
        let variable: Variable = self.suffixed_variable(&name.text, suffix, bound);
        self.scope.name_type(&name.text, Declared::alias(Vec::new(), variable.ty()));
        variable
    }

    /// What the bound `passive` or `phrase` stands for, unless the program has taken that name.
    fn range(&self, bound: &Type) -> Option<Constructor> {
        let TypeForm::Named(name, _, arguments) = &*bound.form else { return None };
        match name.text.as_str() {
            _ if !arguments.is_empty() || self.scope.declared(&name.text).is_some() => None,
            "passive" => Some(Constructor::AnyPassive),
            "phrase" => Some(Constructor::AnyPhrase),
            _ => None,
        }
    }
}
