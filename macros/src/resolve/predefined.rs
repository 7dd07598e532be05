//! The constructs that are written like calls.

use super::Resolver;
use super::calls::Operand;
use super::modernized::CALLS;
use crate::ast::{Constant, Extent, Form, Name, Phrase, Type};
use crate::dialect::{Dialect, Feature};
use crate::tree::{Argument, Expected, TermId};
use crate::vocabulary::{Constructor, Function, Operator, Part, Rule};
use proc_macro2::{Literal, TokenStream};

#[derive(Clone, Copy)]
pub enum Predefined {
    /// A rule, with how many arguments it takes.
    Rule(Rule, usize, Option<Feature>),
    Operator(Operator),
    Function(Function),
    Conversion(Constructor),
    Wrapping,
}

/// A call of one, but for its arguments.
pub struct Invocation<'a> {
    pub name: &'a Name,
    pub types: &'a [Type],
    pub source: &'a TokenStream,
    pub extent: Extent,
}

impl Resolver<'_> {
    /// The construct of that name, unless the program has taken the name for itself.
    pub(super) fn predefined(&self, name: &Name) -> Option<Predefined> {
        if self.scope.value(&name.text).is_some() {
            return None;
        }
        if let Some(it) = CALLS.iter().find(|it| it.0 == name.text && self.has(it.3)) {
            return Some(Predefined::Rule(it.1, it.2, None));
        }
        let state: Option<Feature> = Some(Feature::State);
        Some(match name.text.as_str() {
            "len" if self.report.dialect == Dialect::Scir => {
                Predefined::Rule(Rule::Extent, 1, None)
            }
            "len" => Predefined::Rule(Rule::Len, 1, None),
            "deref" => Predefined::Rule(Rule::Deref, 1, state),
            "promote" => Predefined::Rule(Rule::Promote, 1, Some(Feature::Separation)),
            "rec" => Predefined::Rule(Rule::Rec, 1, Some(Feature::Modules)),
            "dynamic" => Predefined::Rule(Rule::Dynamic, 1, None),
            "narrow" => Predefined::Rule(Rule::Narrow, 1, None),
            "inspect" => Predefined::Rule(Rule::InspectDynamic, 1, None),
            "seq" => Predefined::Rule(Rule::ToSeq, 1, None),
            "push" => Predefined::Rule(Rule::Push, 2, state),
            "pop" => Predefined::Rule(Rule::Pop, 1, state),
            "assert" => Predefined::Rule(Rule::Assert, 2, state.filter(|_| !self.is_by_value())),
            "dbg" => Predefined::Rule(Rule::Inspect, 1, None),
            "wrapping" => Predefined::Wrapping,
            "min" => Predefined::Operator(Operator::Minimum),
            "max" => Predefined::Operator(Operator::Maximum),
            "pow" => Predefined::Operator(Operator::Power),
            "atan2" => Predefined::Operator(Operator::Atan2),
            "abs" => Predefined::Function(Function::Abs),
            "sqrt" => Predefined::Function(Function::Sqrt),
            "exp" => Predefined::Function(Function::Exp),
            "ln" => Predefined::Function(Function::Ln),
            "sin" => Predefined::Function(Function::Sin),
            "cos" => Predefined::Function(Function::Cos),
            "tan" => Predefined::Function(Function::Tan),
            "floor" => Predefined::Function(Function::Floor),
            "ceil" => Predefined::Function(Function::Ceil),
            "round" => Predefined::Function(Function::Round),
            "chars" => Predefined::Function(Function::Chars),
            "bigint" if !cfg!(feature = "bigint") => return None,
            other => Predefined::Conversion(
                Constructor::predefined(other).filter(|it| it.rust_path().is_some())?,
            ),
        })
    }

    /// Whether the phrase is a call of the construct with that rule.
    pub(super) fn is_call_of(&self, rule: Rule, phrase: &Phrase) -> bool {
        let Form::Call(procedure, ..) = &*phrase.form else { return false };
        let Form::Name(name, _) = &*procedure.form else { return false };
        matches!(self.predefined(name), Some(Predefined::Rule(it, ..)) if it == rule)
    }

    /// The construct with as many of the operands as it takes, applied to any others.
    pub(super) fn construct(
        &mut self,
        which: Predefined,
        call: &Invocation<'_>,
        operands: &[Operand],
    ) -> TermId {
        let &Invocation { name: Name { text, span: at }, types, extent, .. } = call;
        let which: Predefined = match (which, operands.len()) {
            (Predefined::Rule(rule, arity, _), _) if CALLS.iter().any(|it| it.1 == rule) => {
                return self.control((rule, arity), call, operands);
            }
            (Predefined::Rule(Rule::Len | Rule::Extent, ..), 2) => {
                Predefined::Rule(Rule::LenOfAxis, 2, None)
            }
            _ => which,
        };
        let arity: usize = match which {
            Predefined::Rule(Rule::Assert, ..) => operands.len().min(2),
            Predefined::Rule(_, arity, _) => arity,
            Predefined::Operator(_) => 2,
            _ => 1,
        };
        if let Predefined::Rule(.., Some(feature)) = which {
            self.report.needs(feature, *at, &format!("`{text}`"));
        }
        let narrows: bool =
            matches!(which, Predefined::Rule(Rule::Narrow | Rule::InspectDynamic, ..));
        if narrows && types.len() != 1 {
            return self
                .mistake(*at, format!("write the type to narrow to, as in `{text}::<int>(d)`"));
        }
        let gives_phrase: bool =
            matches!(which, Predefined::Wrapping | Predefined::Rule(Rule::Rec | Rule::Promote, ..));
        if operands.len() < arity
            || operands.len() > arity && !gives_phrase
            || !narrows && !types.is_empty()
        {
            return self.mistake(*at, format!("`{text}` takes {arity} argument(s), and no types"));
        }
        let (own, others): (&[Operand], &[Operand]) = operands.split_at(arity);
        let (first, last): (TermId, TermId) = (own[0].0, own[arity - 1].0);
        let term: TermId = match which {
            Predefined::Rule(rule, ..) => self.ruled(rule, call, own),
            Predefined::Operator(operator) => self.binary((operator, *at), first, last, extent),
            Predefined::Function(function) => {
                self.unary(Argument::Function(function), first, *at, extent)
            }
            Predefined::Conversion(to) => {
                self.has_rust_types |= to.is_rust();
                if self.is_beyond_int(first) {
                    self.expect(first, &Expected::written(to.into()));
                }
                self.unary(Argument::Conversion(to), first, *at, extent)
            }
            Predefined::Wrapping => first,
        };
        self.apply(term, others, extent)
    }

    fn ruled(&mut self, rule: Rule, call: &Invocation<'_>, operands: &[Operand]) -> TermId {
        let &Invocation { name: Name { span: at, .. }, types, source, extent } = call;
        let mut parts: Vec<Argument> =
            types.iter().map(|it| Argument::Type(self.ty(it), it.span)).collect();
        parts.extend(operands.iter().map(|it| Argument::from(it.0)));
        match (rule, operands) {
            (Rule::Assert, [_]) => {
                let message: Constant = Constant::Text(Literal::string(&source.to_string()));
                parts.push(self.constant(message, extent).into());
            }
            (Rule::Push, &[(sequence, _), (element, _)]) => {
                self.make_place(sequence);
                self.expect(element, &self.like(sequence).part(Part::Inner));
            }
            (Rule::Pop, &[(sequence, _)]) => self.make_place(sequence),
            _ => {}
        }
        parts.extend(match rule {
            Rule::Rec | Rule::Assert | Rule::Pop | Rule::LenOfAxis => Some(Argument::Site(*at)),
            Rule::Inspect => Some(Argument::Quote(*at, source.to_string())),
            _ => None,
        });
        let term: TermId = self.rule(rule, extent, parts);
        if rule == Rule::Assert && self.has(Feature::Heap) {
            return self.rule(Rule::MaRet, extent, [term.into()]);
        }
        self.blaming(*at, term)
    }
}
