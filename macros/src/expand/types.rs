//! Types with their names resolved, and their Rust form.

use super::Expander;
use super::code::label;
use super::scope::{Checkpoint, Entry};
use crate::ast::{Name, Type, TypeForm, TypeParameter};
use crate::dialect::Feature;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// The most parts in one type, once its aliases are written out.
const TYPE_SIZE_LIMIT: usize = 2000;
/// The deepest type that leaves rustc's default `recursion_limit` room to compare it.
const TYPE_DEPTH_LIMIT: usize = 50;

#[derive(Clone)]
pub enum Ty {
    /// The library's constructor of that name.
    Built(&'static str, Vec<Ty>),
    /// A record or a union, sorted by label.
    Row(&'static str, Vec<(String, Ty)>),
    /// A recursive type, a reference to one, or a type variable with its bound.
    Labelled(&'static str, String, Vec<Ty>),
    /// The mark, the representation, and the types that its module was built from.
    Abstract(Ident, Box<Ty>, Box<Ty>),
    Rust(TokenStream, Vec<Ty>),
}

/// The constructor of the predefined type with this name.
pub fn predefined_type(name: &str) -> Option<&'static str> {
    Some(match name {
        "int" => "Int",
        "real" => "Real",
        "bool" => "Bool",
        "char" => "Char",
        "string" => "Str",
        "dynamic" => "Dynamic",
        "bigint" => "BigInt",
        "comm" => "Comm",
        _ => return None,
    })
}

impl Ty {
    pub fn named(constructor: &'static str) -> Self {
        Self::Built(constructor, Vec::new())
    }

    /// The label of a type variable.
    pub fn label(&self) -> String {
        if let Self::Labelled(_, label, _) = self { label.clone() } else { String::new() }
    }

    pub fn is_predefined_data(&self) -> bool {
        matches!(self, Self::Built(constructor, parts) if parts.is_empty() && *constructor != "Comm")
    }

    pub fn fields(&self) -> Option<&[(String, Self)]> {
        match self {
            Self::Row("Record", fields) => Some(fields),
            Self::Built("Var", inner) | Self::Labelled("TypeVar", _, inner) => {
                inner.first()?.fields()
            }
            _ => None,
        }
    }

    pub fn field(&self, wanted: &str) -> Option<Self> {
        self.fields()?.iter().find(|(label, _)| label == wanted).map(|(_, of)| of.clone())
    }

    pub fn result(&self) -> Option<Self> {
        if let Self::Built("Fun" | "PassiveFun", parts) = self {
            parts.last().cloned()
        } else {
            None
        }
    }

    /// This with each of those type variables replaced.
    pub fn substitute(&self, arguments: &[(String, Self)]) -> Self {
        let all = |parts: &[Self]| parts.iter().map(|part| part.substitute(arguments)).collect();
        match self {
            Self::Built(constructor, parts) => Self::Built(constructor, all(parts)),
            Self::Row(kind, entries) => Self::Row(
                kind,
                entries
                    .iter()
                    .map(|(label, of)| (label.clone(), of.substitute(arguments)))
                    .collect(),
            ),
            Self::Labelled(kind, label, parts) => {
                match arguments.iter().find(|it| *kind == "TypeVar" && it.0 == *label) {
                    Some((_, argument)) => argument.clone(),
                    None => Self::Labelled(kind, label.clone(), all(parts)),
                }
            }
            Self::Abstract(mark, rep, from) => Self::Abstract(
                mark.clone(),
                rep.substitute(arguments).into(),
                from.substitute(arguments).into(),
            ),
            Self::Rust(path, parts) => Self::Rust(path.clone(), all(parts)),
        }
    }

    fn depth(&self) -> usize {
        1 + match self {
            Self::Built(_, parts) | Self::Labelled(.., parts) | Self::Rust(_, parts) => {
                parts.iter().map(Self::depth).max().unwrap_or(0)
            }
            Self::Row(_, entries) => entries
                .iter()
                .zip(0..)
                .map(|((_, of), place)| place + of.depth())
                .max()
                .unwrap_or(0),
            Self::Abstract(_, rep, from) => rep.depth().max(from.depth()),
        }
    }

    fn size(&self) -> usize {
        1 + match self {
            Self::Built(_, parts) | Self::Labelled(.., parts) | Self::Rust(_, parts) => {
                parts.iter().map(Self::size).sum()
            }
            Self::Row(_, entries) => entries.iter().map(|(_, of)| of.size()).sum(),
            Self::Abstract(_, rep, from) => rep.size() + from.size(),
        }
    }
}

impl Expander {
    pub fn written_type(&mut self, written: &Type) -> TokenStream {
        let of: Ty = self.resolve(written);
        self.type_tokens(&of, written.span)
    }

    pub(super) fn bad_type(&mut self, at: Span, message: String) -> Ty {
        if !self.report.is_fatal() {
            self.report.fatal(at, message);
        }
        Ty::named("Unit")
    }

    pub(super) fn resolve(&mut self, written: &Type) -> Ty {
        let resolved: Ty = self.resolve_form(written);
        if resolved.depth() <= TYPE_DEPTH_LIMIT {
            return resolved;
        }
        let advice: &str = "each field, variant and arrow is a level, so group fields or variants into inner types";
        self.bad_type(
            written.span,
            format!("this type is nested past the limit of {TYPE_DEPTH_LIMIT} levels: {advice}"),
        )
    }

    fn resolve_form(&mut self, written: &Type) -> Ty {
        match &*written.form {
            TypeForm::Built(constructor, parts) => Ty::Built(constructor, self.resolve_all(parts)),
            TypeForm::Record(fields) => self.row("Record", fields),
            TypeForm::Union(variants) => self.row("Union", variants),
            TypeForm::Rec(name, body) => {
                let outside: Checkpoint = self.scope.checkpoint();
                self.scope.push(
                    &name.text,
                    Entry::Type(Vec::new(), Ty::Labelled("SelfRef", name.text.clone(), Vec::new())),
                );
                let body: Ty = self.resolve(body);
                self.scope.roll_back(outside);
                Ty::Labelled("Rec", name.text.clone(), vec![body])
            }
            TypeForm::Named(name, path, arguments) => self.named_type(name, path, arguments),
            TypeForm::Member(module, member) => self.member(module, member),
            TypeForm::Rust(path, arguments) => Ty::Rust(path.clone(), self.resolve_all(arguments)),
        }
    }

    fn resolve_all(&mut self, parts: &[Type]) -> Vec<Ty> {
        parts.iter().map(|part| self.resolve(part)).collect()
    }

    fn row(&mut self, kind: &'static str, entries: &[(Name, Type)]) -> Ty {
        let mut entries: Vec<(String, Ty)> =
            entries.iter().map(|(label, of)| (label.text.clone(), self.resolve(of))).collect();
        entries.sort_by(|left, right| left.0.cmp(&right.0));
        Ty::Row(kind, entries)
    }

    fn named_type(&mut self, name: &Name, path: &TokenStream, arguments: &[Type]) -> Ty {
        match (self.scope.type_entry(&name.text).cloned(), predefined_type(&name.text)) {
            (Some(Entry::Type(parameters, definition)), _) => self.applied(name, &parameters, arguments, definition),
            (Some(Entry::Interface(it)), _) if it.abstracts.is_empty() => self.applied(name, &it.parameters, arguments, it.fields),
            (Some(_), _) => {
                self.bad_type(name.span, format!("`{}` has abstract types, so only a `module` or a module's parameter can have it", name.text))
            }
            (None, Some("BigInt")) if !cfg!(feature = "bigint") => {
                self.bad_type(name.span, "the type `bigint` needs the feature `bigint` of idealized-algol".into())
            }
            (None, Some(constructor)) => {
                if constructor == "Comm" {
                    self.report.needs(Feature::State, name.span, "the type `comm`");
                }
                Ty::named(constructor)
            }
            (None, None) => Ty::Rust(path.clone(), self.resolve_all(arguments)),
        }
    }

    /// A declared type, at these arguments.
    pub(super) fn applied(
        &mut self,
        name: &Name,
        parameters: &[String],
        arguments: &[Type],
        definition: Ty,
    ) -> Ty {
        if parameters.len() != arguments.len() {
            return self.bad_type(
                name.span,
                format!("the type `{}` takes {} argument(s)", name.text, parameters.len()),
            );
        }
        let arguments: Vec<(String, Ty)> =
            parameters.iter().cloned().zip(self.resolve_all(arguments)).collect();
        let applied: Ty = definition.substitute(&arguments);
        if applied.size() > TYPE_SIZE_LIMIT {
            return self.bad_type(name.span, format!("this type is past the limit of {TYPE_SIZE_LIMIT} parts; use a `rec` type or a Rust type"));
        }
        applied
    }

    /// `stem`, numbered if need be so that no other type variable or mark of the program has it.
    pub(super) fn unique_label(&mut self, stem: &str) -> String {
        let mut label: String = stem.to_owned();
        while !self.type_labels.insert(label.clone()) {
            label = format!("{stem}{}", self.next_serial());
        }
        label
    }

    pub(super) fn type_variable(&mut self, name: &str, bound: Ty) -> Ty {
        Ty::Labelled("TypeVar", self.unique_label(name), vec![bound])
    }

    /// Brings type parameters into scope.
    pub(super) fn type_variables(&mut self, parameters: &[TypeParameter]) -> Vec<Ty> {
        let declare = |TypeParameter { name, bound }: &TypeParameter| {
            let bound: Ty =
                bound.as_ref().map_or(Ty::named("Unbounded"), |bound| self.resolve(bound));
            let variable: Ty = self.type_variable(&name.text, bound);
            self.scope.push(&name.text, Entry::Type(Vec::new(), variable.clone()));
            variable
        };
        parameters.iter().map(declare).collect()
    }

    /// Runs `inside` with type parameters in scope, and gives their variables too.
    pub(super) fn generic<T>(
        &mut self,
        parameters: &[TypeParameter],
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (Vec<Ty>, T) {
        let outside: Checkpoint = self.scope.checkpoint();
        let result: (Vec<Ty>, T) = (self.type_variables(parameters), inside(self));
        self.scope.roll_back(outside);
        result
    }

    pub(super) fn type_tokens(&self, of: &Ty, at: Span) -> TokenStream {
        let (private, span): (TokenStream, Span) = (self.library.at(at), self.library.span(at));
        let all = |parts: &[Ty]| -> Vec<TokenStream> {
            parts.iter().map(|part| self.type_tokens(part, at)).collect()
        };
        let (constructor, arguments): (&str, Vec<TokenStream>) = match of {
            Ty::Built(constructor, parts) => (constructor, all(parts)),
            Ty::Labelled(kind, text, parts) => {
                (kind, [vec![label(&self.library, text, at)], all(parts)].concat())
            }
            Ty::Abstract(mark, rep, from) => (
                "Abstract",
                vec![quote!(#mark), self.type_tokens(rep, at), self.type_tokens(from, at)],
            ),
            Ty::Row(kind, entries) => {
                let row: TokenStream =
                    entries.iter().rev().fold(quote!(#private::HNil), |rest, (text, of)| {
                        let (label, of): (TokenStream, TokenStream) =
                            (label(&self.library, text, at), self.type_tokens(of, at));
                        quote!(#private::HCons<#private::Field<#label, #of>, #rest>)
                    });
                (kind, vec![row])
            }
            Ty::Rust(path, parts) => {
                let arguments: Vec<TokenStream> = all(parts);
                let arguments: Option<TokenStream> =
                    (!parts.is_empty()).then(|| quote!(<#(#arguments),*>));
                return quote_spanned!(span=> <#path #arguments as #private::Denotes>::Type);
            }
        };
        let constructor: TokenStream = self.library.item(constructor, at);
        if arguments.is_empty() {
            constructor
        } else {
            quote_spanned!(span=> #constructor<#(#arguments),*>)
        }
    }
}
