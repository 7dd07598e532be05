//! Names, procedures and calls.

use super::Expander;
use super::binders::{Binder, Rest, Typing, VAL};
use super::blame::{Apart, Passive};
use super::code::Code;
use super::scope::{Meaning, VariableId};
use super::types::Ty;
use crate::ast::{Extent, Form, Name, Parameter, Phrase, Procedure, Type};
use crate::dialect::{Dialect, Feature};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// The predefined functions, and their markers.
const PRIMITIVES: &[(&str, &str)] = &[
    ("succ", "Succ"),
    ("pred", "Pred"),
    ("real", "ToReal"),
    ("floor", "Floor"),
    ("sqrt", "Sqrt"),
    #[cfg(feature = "bigint")]
    ("bigint", "ToBigInt"),
];

/// Constructs that are written like calls, with how many arguments they take and what they need.
const CALL_FORMS: &[(&str, usize, Option<Feature>)] = &[
    ("len", 1, Some(Feature::State)),
    ("deref", 1, Some(Feature::State)),
    ("promote", 1, Some(Feature::Separation)),
    ("rec", 1, Some(Feature::ByName)),
    ("dynamic", 1, None),
    ("narrow", 1, None),
    ("same", 2, Some(Feature::Assignables)),
];

/// Running an argument takes more of rustc's recursion limit than running an operand does.
const ARGUMENT_DEPTH: usize = 1;

impl Expander {
    pub(super) fn name(&mut self, name: &Name, types: &[Type]) -> Code {
        let Name { text, span: at } = name;
        if let Some(meaning) = self.scope.value(text).cloned() {
            if types.len() < meaning.type_parameters {
                return self.mistake(*at, format!("`{text}` is polymorphic: call it, or give all its types, as in `{text}::<int>`"));
            }
            return self.instantiated(&meaning, types, *at);
        }
        if let Some((_, marker)) = PRIMITIVES.iter().find(|it| it.0 == text && types.is_empty()) {
            let arguments: Vec<Code> = vec![
                Code::aside(self.library.item(&format!("operator::{marker}"), *at)),
                self.site(*at),
            ];
            let dialect: TokenStream = self.dialect(*at);
            return self.generic_rule("primitive", quote!(#dialect, _, _), (*at).into(), arguments);
        }
        match self.call_form(name) {
            Some(_) => self.mistake(
                *at,
                format!("unbound identifier `{text}`: the predefined `{text}(…)` must be called"),
            ),
            None => self.unbound(name),
        }
    }

    fn instantiated(&mut self, meaning: &Meaning, types: &[Type], at: Span) -> Code {
        let mention: Code = self.mention(meaning, at);
        types.iter().fold(mention, |code, written| {
            let of: Ty = self.resolve(written);
            self.instantiate(code, &of, at)
        })
    }

    pub(super) fn instantiate(&mut self, code: Code, of: &Ty, at: Span) -> Code {
        let (of, written): (TokenStream, Option<Ty>) =
            (self.type_tokens(of, at), code.written.clone());
        Code { written, ..self.rule("instantiate", at.into(), vec![self.phantom(&of, at), code]) }
    }

    /// The construct of that name, unless the program has taken the name for itself.
    fn call_form(&self, name: &Name) -> Option<(&'static str, usize, Option<Feature>)> {
        let is_offered = |form: &(&str, usize, Option<Feature>)| {
            form.1 == 1 || self.report.dialect == Dialect::Ma
        };
        CALL_FORMS
            .iter()
            .copied()
            .find(|it| it.0 == name.text && is_offered(it) && self.scope.value(it.0).is_none())
    }

    pub(super) fn call(
        &mut self,
        procedure: &Phrase,
        arguments: &[Phrase],
        extent: Extent,
    ) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let (code, arguments): (Code, Vec<(Span, Code)>) = match &*procedure.form {
            Form::Name(name, types) if self.call_form(name).is_some() => {
                self.predefined(name, types, arguments, extent)
            }
            Form::Name(name, types)
                if self
                    .scope
                    .value(&name.text)
                    .is_some_and(|it| it.type_parameters > types.len()) =>
            {
                self.inferred(name, types, arguments, &mut statements)
            }
            _ => (self.phrase(procedure), self.arguments(arguments)),
        };
        let code: Code = arguments
            .into_iter()
            .fold(code, |code, (at, argument)| self.apply(code, argument, at, extent));
        if statements.is_empty() { code } else { self.after(&statements, extent.first, code) }
    }

    fn arguments(&mut self, arguments: &[Phrase]) -> Vec<(Span, Code)> {
        arguments.iter().map(|argument| (argument.extent.first, self.phrase(argument))).collect()
    }

    pub(super) fn apply(
        &mut self,
        procedure: Code,
        argument: Code,
        at: Span,
        extent: Extent,
    ) -> Code {
        let written: Option<Ty> = procedure.written.as_ref().and_then(Ty::result);
        let argument: Code = Code { depth: argument.depth + ARGUMENT_DEPTH, ..argument };
        Code { written, ..self.apart("apply", Apart::Call, at, extent, (procedure, argument)) }
    }

    /// A construct that is written like a call, and the arguments that it leaves.
    fn predefined(
        &mut self,
        name: &Name,
        types: &[Type],
        arguments: &[Phrase],
        extent: Extent,
    ) -> (Code, Vec<(Span, Code)>) {
        let at: Span = name.span;
        let (rule, count, feature) = self.call_form(name).unwrap_or_default();
        if let Some(feature) = feature {
            self.report.needs(feature, at, &format!("`{rule}`"));
        }
        let code: Code = match (rule, types, arguments) {
            ("same", [], [left, right, ..]) => {
                self.plain("modernized::same", extent, [left, right])
            }
            ("len" | "deref" | "dynamic", [], [operand, ..]) => self.plain(rule, extent, [operand]),
            ("rec", [], [operand, ..]) => {
                let parts: Vec<Code> = vec![self.phrase(operand), self.site(at)];
                self.rule(rule, extent, parts)
            }
            ("promote", [], [operand, ..]) => {
                let operand: Code = self.phrase(operand);
                let parts: Vec<Code> = vec![self.audit_passivity(Passive::Promote, at, operand)];
                self.rule(rule, extent, parts)
            }
            ("narrow", [wanted], [operand, ..]) => {
                let of: TokenStream = self.written_type(wanted);
                let parts: Vec<Code> = vec![self.phantom(&of, wanted.span), self.phrase(operand)];
                self.rule(rule, extent, parts)
            }
            ("narrow", ..) => {
                self.mistake(at, "write the type to narrow to, as in `narrow::<int>(d)`".into())
            }
            _ => self.mistake(at, format!("`{rule}` takes {count} argument(s), and no types")),
        };
        (code, self.arguments(arguments.get(count..).unwrap_or_default()))
    }

    /// A polymorphic procedure at the types of its arguments, and those arguments.
    fn inferred(
        &mut self,
        name: &Name,
        types: &[Type],
        arguments: &[Phrase],
        statements: &mut TokenStream,
    ) -> (Code, Vec<(Span, Code)>) {
        let meaning: Meaning = self.scope.value(&name.text).cloned().unwrap_or_default();
        let arguments: Vec<(Span, Code)> =
            arguments.iter().map(|it| (it.extent.first, self.stashed(it, statements))).collect();
        let span: Span = self.library.span(name.span);
        let borrowed: TokenStream = arguments.iter().rev().fold(
            quote_spanned!(span=> ()),
            |rest, (_, Code { tokens, .. })| quote_spanned!(span=> (&#tokens, #rest)),
        );
        let mut code: Code = self.instantiated(&meaning, types, name.span);
        for _ in types.len()..meaning.type_parameters {
            let written: Option<Ty> = code.written.clone();
            code = Code {
                written,
                ..self.rule("infer", name.span.into(), vec![code, Code::aside(borrowed.clone())])
            };
        }
        (code, arguments)
    }

    pub(super) fn abstraction(
        &mut self,
        parameters: &[Parameter],
        at: Span,
        body: Rest<'_>,
    ) -> Code {
        let Some((parameter, others)) = parameters.split_first() else { return body(self) };
        let of: Ty = self.resolve(&parameter.of);
        let is_val: bool = parameter.is_val || self.report.dialect == Dialect::Ma;
        let binder: Binder<'_> = Binder {
            is_constant: is_val || of.is_predefined_data(),
            ..Binder::new(&parameter.name, Typing::Written(of))
        };
        self.lambda(binder, is_val, at, &mut |this| this.abstraction(others, at, body))
    }

    pub(super) fn lambda(
        &mut self,
        binder: Binder<'_>,
        is_val: bool,
        at: Span,
        body: Rest<'_>,
    ) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let ([ident], body) = self.bind([binder], &mut statements, body);
        let written: Option<Ty> =
            body.written.clone().map(|result| Ty::Built("Fun", vec![Ty::named("Unit"), result]));
        let code: Code =
            self.rule(if is_val { "val_lambda" } else { "lambda" }, at.into(), vec![ident, body]);
        self.after(&statements, at, Code { written, ..code })
    }

    pub(super) fn procedure(&mut self, procedure: &Procedure, at: Span, rest: Rest<'_>) -> Code {
        let name: &Name = &procedure.name;
        let (variables, code) =
            self.generic(&procedure.type_parameters, |this| this.monomorphic(procedure));
        let code: Code = self.generalize(&variables, code, name.span);
        if self.report.dialect == Dialect::Ma {
            return self.bind_part(VAL, name, code, at, rest);
        }
        self.define(
            name,
            code,
            Meaning { type_parameters: variables.len(), ..Meaning::default() },
            at,
            rest,
        )
    }

    pub(super) fn generalize(&mut self, variables: &[Ty], code: Code, at: Span) -> Code {
        variables.iter().rev().fold(code, |code, variable| {
            let (variable, written): (TokenStream, Option<Ty>) =
                (self.type_tokens(variable, at), code.written.clone());
            Code {
                written,
                ..self.rule("generalize", at.into(), vec![self.phantom(&variable, at), code])
            }
        })
    }

    /// The procedure itself, with the rule for recursion around it if it calls itself.
    fn monomorphic(
        &mut self,
        Procedure { name, parameters, result, body, .. }: &Procedure,
    ) -> Code {
        let (at, dialect): (Span, Dialect) = (name.span, self.report.dialect);
        let gives: Ty = self.resolve(result);
        let arrow: &str = if dialect == Dialect::Ma { "Arrow" } else { "Fun" };
        let own: Ty = parameters
            .iter()
            .rev()
            .fold(gives.clone(), |to, from| Ty::Built(arrow, vec![self.resolve(&from.of), to]));
        let binder: Binder<'_> =
            Binder { is_constant: dialect == Dialect::Scir, ..Binder::new(name, Typing::Own(own)) };
        let itself: VariableId = self.variables.len();
        let mut is_recursive: bool = false;
        let mut statements: TokenStream = TokenStream::new();
        let ([ident], mut code) = self.bind([binder], &mut statements, &mut |this| {
            let code: Code = this.abstraction(parameters, at, &mut |this| {
                let code: Code = this.phrase(body);
                this.ascribe(code, gives.clone(), result.span, body.extent.first)
            });
            is_recursive = code.free.contains(&itself);
            code
        });
        if !is_recursive {
            return code;
        }
        if dialect.has(Feature::Separation) {
            code = self.audit_passivity(Passive::Recursion, at, code);
        }
        let (written, site): (Option<Ty>, Code) = (code.written.clone(), self.site(at));
        let code: Code = self.rule("recursive", at.into(), vec![ident, code, site]);
        self.after(&statements, at, Code { written, ..code })
    }
}
