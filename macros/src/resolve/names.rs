//! Uses of names: the program's own, and the predefined ones that it has not shadowed.

use super::Resolver;
use super::scope::{Selector, Value};
use crate::ast::{Name, Side, Type};
use crate::dialect::Dialect;
use crate::tree::{Argument, BinderId, Form, TermId, Ty};
use crate::vocabulary::{Primitive, Rule};
use proc_macro2::Span;

fn primitive(name: &str, dialect: Dialect) -> Option<Primitive> {
    Some(match name {
        "succ" if dialect == Dialect::SystemT => Primitive::NatSucc,
        "succ" => Primitive::Succ,
        "pred" => Primitive::Pred,
        "real" => Primitive::ToReal,
        "floor" => Primitive::Floor,
        "sqrt" => Primitive::Sqrt,
        "bigint" if cfg!(feature = "bigint") => Primitive::ToBigInt,
        _ => return None,
    })
}

impl Resolver<'_> {
    pub(super) fn name(&mut self, name: &Name, types: &[Type]) -> TermId {
        let Name { text, span: at } = name;
        if let Some(value) = self.scope.value(text).cloned() {
            return self.instantiated(&value, types, *at);
        }
        if let Some(primitive) = primitive(text, self.report.dialect).filter(|_| types.is_empty()) {
            let parts: [Argument; 2] = [Argument::Primitive(primitive), Argument::Site(*at)];
            let function: TermId = self.rule(Rule::Primitive, *at, parts);
            return self.adopted(function);
        }
        if self.is_accept(name) && types.is_empty() {
            return self.rule(Rule::Accept, *at, [Argument::Site(*at)]);
        }
        match self.predefined(name) {
            Some(_) => self.mistake(
                *at,
                format!("unbound identifier `{text}`: the predefined `{text}(…)` must be called"),
            ),
            None => self.unbound(name),
        }
    }

    pub(super) fn use_of(&mut self, binder: BinderId, at: Span) -> TermId {
        self.used.insert(binder);
        self.term(Form::Use(binder), at.into())
    }

    /// A use of the value, at these types.
    pub(super) fn instantiated(&mut self, value: &Value, types: &[Type], at: Span) -> TermId {
        self.mentions.push((value.binder, at));
        let whole: TermId = self.use_of(value.binder, at);
        let term: TermId = self.along(whole, &value.path, at);
        if !value.statics.members.is_empty() {
            self.members.insert(term, value.statics.members.clone());
        }
        self.at_types(term, types, at)
    }

    pub(super) fn at_types(&mut self, term: TermId, types: &[Type], at: Span) -> TermId {
        types.iter().fold(term, |term, written| {
            let of: Ty = self.type_argument(written);
            self.instantiate(term, of, at)
        })
    }

    pub(super) fn along(&mut self, whole: TermId, path: &[Selector], at: Span) -> TermId {
        path.iter().fold(whole, |whole, selector| match selector {
            Selector::Field(field) => self.select(whole, &Name::new(field, at), at.into()),
            Selector::Side(Side::First) => self.rule(Rule::First, at, [whole.into()]),
            Selector::Side(Side::Second) => self.rule(Rule::Second, at, [whole.into()]),
        })
    }

    pub(super) fn instantiate(&mut self, term: TermId, of: Ty, at: Span) -> TermId {
        self.rule(Rule::Instantiate, at, [Argument::Type(of, at), term.into()])
    }
}
