//! Phrases: the rule for each form.

use super::Expander;
use super::binders::{Binder, Typing};
use super::blame::{Apart, Passive};
use super::code::{Code, balanced};
use super::types::Ty;
use crate::ast::{Extent, Form, Name, Phrase, Type};
use crate::dialect::Dialect;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

impl Expander {
    pub(super) fn phrase(&mut self, phrase: &Phrase) -> Code {
        let extent: Extent = phrase.extent;
        let at: Span = extent.first;
        let is_ma: bool = self.report.dialect == Dialect::Ma;
        match &*phrase.form {
            Form::Int(value) => {
                self.literal("IntLiteral", &Literal::i64_unsuffixed(*value), extent)
            }
            Form::Real(value) => {
                self.literal("RealLiteral", &Literal::u64_unsuffixed(value.to_bits()), extent)
            }
            Form::Bool(value) => self.literal("BoolLiteral", value, extent),
            Form::Text(text) => self.constant(quote!(#text), extent),
            Form::Unit => self.unit(at),
            Form::Skip => self.axiom("skip", at),
            Form::Name(name, types) => self.name(name, types),
            Form::Splice(rust, clones) => self.splice(rust, *clones, extent.last),
            Form::Block(block) => self.block(block),
            Form::Fn(parameters, body) => {
                self.abstraction(parameters, at, &mut |this| this.phrase(body))
            }
            Form::Call(procedure, arguments) => self.call(procedure, arguments, extent),
            Form::Pair(first, second) => {
                self.plain(if is_ma { "modernized::pair" } else { "pair" }, extent, [first, second])
            }
            Form::Disjoint(first, second) => {
                let parts: (Code, Code) = (self.phrase(first), self.phrase(second));
                self.apart("disjoint", Apart::Pair, at, extent, parts)
            }
            Form::Project(pair, rule) => self.plain(rule, extent, [pair]),
            Form::Select(record, field) => {
                let record: Code = self.phrase(record);
                self.select(record, field, extent)
            }
            Form::Index(array, position) => {
                self.sited("index", extent.last, extent, None, [array, position])
            }
            Form::As(phrase, wanted) => {
                let (code, of): (Code, Ty) = (self.phrase(phrase), self.resolve(wanted));
                self.ascribe(code, of, wanted.span, at)
            }
            Form::Binary(operator, token, left, right) => {
                let operator: Code =
                    Code::aside(self.library.item(&format!("operator::{operator}"), *token));
                self.sited("binary", *token, extent, Some(operator), [left, right])
            }
            Form::Connective(rule, left, right) => self.plain(rule, extent, [left, right]),
            Form::Not(operand) => self.plain("not", extent, [operand]),
            Form::Negate(operand) => self.sited("negate", at, extent, None, [operand]),
            Form::Assign(target, value) => self.plain("assign", extent, [target, value]),
            Form::Parallel(branches, bars) => self.parallel(branches, bars, at),
            Form::If(condition, then, otherwise) if is_ma => {
                self.modernized_if(condition, then, otherwise.as_ref(), at)
            }
            Form::If(condition, then, Some(otherwise)) => {
                self.plain("if_else", extent, [condition, then, otherwise])
            }
            Form::If(condition, then, None) => {
                let (condition, then): (Code, Code) = (self.phrase(condition), self.phrase(then));
                let arguments: Vec<Code> = vec![
                    condition,
                    self.ascribe(then, Ty::named("Comm"), at, at),
                    self.nothing(at),
                ];
                self.rule("if_else", extent, arguments)
            }
            Form::While(condition, body) if is_ma => self.modernized_while(condition, body, at),
            Form::While(condition, body) => self.plain("while_loop", extent, [condition, body]),
            Form::For { counter, from, to, body } => self.for_loop(counter, [from, to], body, at),
            Form::Do { result, of, value, body } => {
                self.do_block(result, of, value.as_ref(), body, at)
            }
            Form::Split { array, at: middle, halves, body } => {
                self.split(array, middle, halves, body, at)
            }
            Form::ParFor { names, array, width, body } => {
                self.par_for(names, array, width.as_ref(), body, at)
            }
            Form::Loop(body) => self.repeat(body, at),
            Form::Try { exception, of, body, payload, handler } => {
                self.try_catch((exception, body), of, (payload, handler), at)
            }
            Form::Raise(exception, payload) => self.plain("raise", extent, [exception, payload]),
            Form::Record(groups) => self.record(groups, at),
            Form::Variant(label, payload) => {
                let payload: Code = self.phrase(payload);
                self.labelled("variant", label, extent, vec![payload])
            }
            Form::Case(union, arms) => {
                let code: Code = self.phrase(union);
                self.case(code, union.extent.first, arms)
            }
            Form::Modernized(rule, part) => {
                self.plain(&format!("modernized::{rule}"), extent, [part])
            }
            Form::Reference(assignable) => self.reference(assignable, extent),
            Form::Set(reference, value) => {
                self.plain("modernized::set", extent, [reference, value])
            }
        }
    }

    /// A rule that takes just its parts.
    pub(super) fn plain<const COUNT: usize>(
        &mut self,
        rule: &str,
        extent: Extent,
        parts: [&Phrase; COUNT],
    ) -> Code {
        let arguments: Vec<Code> = parts.into_iter().map(|part| self.phrase(part)).collect();
        self.rule(rule, extent, arguments)
    }

    /// A rule that can fault at `site`.
    fn sited<const COUNT: usize>(
        &mut self,
        rule: &str,
        site: Span,
        extent: Extent,
        operator: Option<Code>,
        parts: [&Phrase; COUNT],
    ) -> Code {
        let mut arguments: Vec<Code> =
            operator.into_iter().chain(parts.map(|part| self.phrase(part))).collect();
        arguments.push(self.site(site));
        self.rule(rule, extent, arguments)
    }

    /// A rule whose two parts must be apart, with any clash blamed on `blamed`.
    pub(super) fn apart(
        &mut self,
        rule: &str,
        kind: Apart,
        blamed: Span,
        extent: Extent,
        (left, right): (Code, Code),
    ) -> Code {
        let site: Option<usize> = self.overlap(kind, blamed, &left, &right);
        let code: Code = self.rule(rule, extent, vec![left, right]);
        self.marked(site, extent.first, code)
    }

    fn literal(&mut self, kind: &str, value: &impl quote::ToTokens, extent: Extent) -> Code {
        let kind: TokenStream = self.library.item(kind, extent.first);
        self.constant(quote_spanned!(self.library.span(extent.first)=> #kind::<#value>), extent)
    }

    pub(super) fn unit(&mut self, at: Span) -> Code {
        self.constant(quote_spanned!(self.library.span(at)=> ()), at.into())
    }

    fn constant(&mut self, value: TokenStream, extent: Extent) -> Code {
        let dialect: TokenStream = self.dialect(extent.first);
        self.generic_rule("constant", quote!(#dialect, _), extent, vec![Code::aside(value)])
    }

    /// Converts the phrase to the type written at `written`.
    pub(super) fn ascribe(&mut self, code: Code, of: Ty, written: Span, at: Span) -> Code {
        let tokens: TokenStream = self.type_tokens(&of, written);
        Code {
            written: Some(of),
            ..self.wrapped("ascribe", Some(self.phantom(&tokens, written)), at, code)
        }
    }

    fn parallel(&mut self, branches: &[Phrase], bars: &[Span], at: Span) -> Code {
        let branches: Vec<Code> = branches.iter().map(|branch| self.phrase(branch)).collect();
        let mut join = |left: Code, right: Code, index: usize| {
            self.apart("parallel", Apart::Branches, bars[index - 1], at.into(), (left, right))
        };
        balanced(branches, 0, &mut join).unwrap_or_default()
    }

    fn for_loop(&mut self, counter: &Name, bounds: [&Phrase; 2], body: &Phrase, at: Span) -> Code {
        let [from, to] = bounds.map(|bound| self.phrase(bound));
        let mut statements: TokenStream = TokenStream::new();
        let binder: Binder<'_> = Binder::constant(counter, Typing::Written(Ty::named("Int")));
        let ([counter], body) = self.bind([binder], &mut statements, &mut |this| this.phrase(body));
        let code: Code = self.rule("for_loop", at.into(), vec![counter, from, to, body]);
        self.after(&statements, at, code)
    }

    fn do_block(
        &mut self,
        result: &Name,
        of: &Type,
        value: Option<&Phrase>,
        body: &Phrase,
        at: Span,
    ) -> Code {
        let data: Ty = self.resolve(of);
        let data_tokens: TokenStream = self.type_tokens(&data, of.span);
        let value: Code = self.initial(value, &data_tokens, of.span);
        let mut statements: TokenStream = TokenStream::new();
        let binder: Binder<'_> = Binder::new(result, Typing::Written(Ty::Built("Var", vec![data])));
        let ([result], body) = self.bind([binder], &mut statements, &mut |this| this.phrase(body));
        let arguments: Vec<Code> =
            vec![self.placed(result, of.span), value, self.audit_passivity(Passive::Do, at, body)];
        let code: Code = self.rule("do_block", at.into(), arguments);
        self.after(&statements, at, code)
    }

    fn split(
        &mut self,
        array: &Phrase,
        middle: &Phrase,
        halves: &[Name; 2],
        body: &Phrase,
        at: Span,
    ) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let (array, middle): (Code, Code) =
            (self.stashed(array, &mut statements), self.phrase(middle));
        let binders: [Binder<'_>; 2] =
            halves.each_ref().map(|half| Binder::new(half, self.part("AHalf", &array, at)));
        let ([front, back], body) =
            self.bind(binders, &mut statements, &mut |this| this.phrase(body));
        let site: Option<usize> = self.overlap(Apart::Split, at, &array, &body);
        let arguments: Vec<Code> = vec![front, back, array, middle, body, self.site(at)];
        let code: Code = self.rule("split", at.into(), arguments);
        self.after(&statements, at, self.marked(site, at, code))
    }

    fn par_for(
        &mut self,
        [index, part]: &[Name; 2],
        array: &Phrase,
        width: Option<&Phrase>,
        body: &Phrase,
        at: Span,
    ) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let array: Code = self.stashed(array, &mut statements);
        let width: Option<Code> = width.map(|width| self.phrase(width));
        let binders: [Binder<'_>; 2] = [
            Binder::constant(index, Typing::Written(Ty::named("Int"))),
            Binder::new(
                part,
                self.part(if width.is_some() { "AChunk" } else { "ACell" }, &array, at),
            ),
        ];
        let ([index, part], body) =
            self.bind(binders, &mut statements, &mut |this| this.phrase(body));
        let body: Code = self.audit_passivity(Passive::Loop, at, body);
        let site: Option<usize> = self.overlap(Apart::Loop, at, &array, &body);
        let (rule, arguments): (&str, Vec<Code>) = match width {
            Some(width) => ("par_for_by", vec![index, part, array, width, body, self.site(at)]),
            None => ("par_for", vec![index, part, array, body]),
        };
        let code: Code = self.rule(rule, at.into(), arguments);
        self.after(&statements, at, self.marked(site, at, code))
    }

    fn repeat(&mut self, body: &Phrase, at: Span) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let exit: Name = Name::new("exit", at);
        let binder: Binder<'_> = Binder::new(&exit, Typing::Written(Ty::named("Comm")));
        let ([exit], body) = self.bind([binder], &mut statements, &mut |this| this.phrase(body));
        let code: Code = self.rule("repeat", at.into(), vec![exit, body]);
        self.after(&statements, at, code)
    }

    fn try_catch(
        &mut self,
        (exception, body): (&Name, &Phrase),
        of: &Type,
        (payload, handler): (&Name, &Phrase),
        at: Span,
    ) -> Code {
        let data: Ty = self.resolve(of);
        let mut statements: TokenStream = TokenStream::new();
        let binder: Binder<'_> =
            Binder::new(exception, Typing::Written(Ty::Built("Exception", vec![data.clone()])));
        let ([exception], body) =
            self.bind([binder], &mut statements, &mut |this| this.phrase(body));
        let binder: Binder<'_> = Binder::constant(payload, Typing::Written(data));
        let ([payload], handler) =
            self.bind([binder], &mut statements, &mut |this| this.phrase(handler));
        let code: Code = self.rule("try_catch", at.into(), vec![exception, body, payload, handler]);
        self.after(&statements, at, code)
    }
}
