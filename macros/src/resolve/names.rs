//! Uses of names: the program's own, and the predefined ones that it has not shadowed.

use super::Resolver;
use super::scope::Value;
use crate::ast::{Extent, Name, Phrase, Type};
use crate::dialect::Feature;
use crate::tree::{Argument, BinderId, Form, TermId, Ty};
use crate::vocabulary::{Primitive, Rule};
use proc_macro2::Span;

fn primitive(name: &str) -> Option<Primitive> {
    Some(match name {
        "succ" => Primitive::Succ,
        "pred" => Primitive::Pred,
        "real" => Primitive::ToReal,
        "floor" => Primitive::Floor,
        "sqrt" => Primitive::Sqrt,
        "bigint" if cfg!(feature = "bigint") => Primitive::ToBigInt,
        _ => return None,
    })
}

/// A construct that is written like a call.
#[derive(Clone, Copy)]
pub struct CallForm {
    rule: Rule,
    /// How many arguments it takes.
    pub arity: usize,
    needs: Option<Feature>,
}

impl Resolver<'_> {
    pub(super) fn name(&mut self, name: &Name, types: &[Type]) -> TermId {
        let Name { text, span: at } = name;
        if let Some(value) = self.scope.value(text).cloned() {
            if types.len() < value.statics.type_parameters {
                return self.mistake(*at, format!("`{text}` is polymorphic: call it, or give all its types, as in `{text}::<int>`"));
            }
            return self.instantiated(&value, types, *at);
        }
        if let Some(primitive) = primitive(text).filter(|_| types.is_empty()) {
            return self.rule(
                Rule::Primitive,
                *at,
                [Argument::Primitive(primitive), Argument::Site(*at)],
            );
        }
        match self.call_form(name) {
            Some(_) => self.mistake(
                *at,
                format!("unbound identifier `{text}`: the predefined `{text}(…)` must be called"),
            ),
            None => self.unbound(name),
        }
    }

    pub(super) fn unbound(&mut self, name: &Name) -> TermId {
        let hint: &str = if name.text == "exit" { ": only a `loop` has one" } else { "" };
        self.mistake(name.span, format!("unbound identifier `{}`{hint}", name.text))
    }

    pub(super) fn use_of(&mut self, binder: BinderId, at: Span) -> TermId {
        self.used.insert(binder);
        self.term(Form::Use(binder), at.into())
    }

    /// A use of the value, at these types.
    pub(super) fn instantiated(&mut self, value: &Value, types: &[Type], at: Span) -> TermId {
        let mut term: TermId = self.use_of(value.binder, at);
        if let Some(field) = &value.field {
            term = self.labelled(Rule::Select, &Name::new(field, at), at, [term.into()]);
        }
        types.iter().fold(term, |term, written| {
            let of: Ty = self.ty(written);
            self.instantiate(term, of, at)
        })
    }

    pub(super) fn instantiate(&mut self, term: TermId, of: Ty, at: Span) -> TermId {
        self.rule(Rule::Instantiate, at, [Argument::Type(of, at), term.into()])
    }

    /// The construct of that name, unless the program has taken the name for itself.
    pub(super) fn call_form(&self, name: &Name) -> Option<CallForm> {
        let (rule, arity, needs): (Rule, usize, Option<Feature>) = match name.text.as_str() {
            "len" => (Rule::Len, 1, Some(Feature::State)),
            "deref" => (Rule::Deref, 1, Some(Feature::State)),
            "promote" => (Rule::Promote, 1, Some(Feature::Separation)),
            "rec" => (Rule::Rec, 1, Some(Feature::ByName)),
            "dynamic" => (Rule::Dynamic, 1, None),
            "narrow" => (Rule::Narrow, 1, None),
            "same" if self.is_ma() => (Rule::MaSame, 2, None),
            _ => return None,
        };
        self.scope.value(&name.text).is_none().then_some(CallForm { rule, arity, needs })
    }

    /// A construct that is written like a call, with as many of the arguments as it takes.
    pub(super) fn predefined(
        &mut self,
        CallForm { rule, arity, needs }: CallForm,
        Name { text, span: at }: &Name,
        types: &[Type],
        arguments: &[Phrase],
        extent: Extent,
    ) -> TermId {
        if let Some(feature) = needs {
            self.report.needs(feature, *at, &format!("`{text}`"));
        }
        let (mut parts, operands): (Vec<Argument>, &[Phrase]) =
            match (rule, types, arguments.get(..arity)) {
                (Rule::Narrow, [wanted], Some(operands)) => {
                    (vec![Argument::Type(self.ty(wanted), wanted.span)], operands)
                }
                (Rule::Narrow, ..) => {
                    return self.mistake(
                        *at,
                        "write the type to narrow to, as in `narrow::<int>(d)`".into(),
                    );
                }
                (_, [], Some(operands)) => (Vec::new(), operands),
                _ => {
                    return self
                        .mistake(*at, format!("`{text}` takes {arity} argument(s), and no types"));
                }
            };
        parts.extend(operands.iter().map(|operand| self.premise(operand)));
        parts.extend((rule == Rule::Rec).then_some(Argument::Site(*at)));
        let term: TermId = self.rule(rule, extent, parts);
        self.blaming(*at, term)
    }
}
