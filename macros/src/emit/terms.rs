//! Calls of the rules.

use super::Emitter;
use super::library::traced;
use crate::analysis::{Doubt, Question, Stage};
use crate::dialect::Feature;
use crate::tree::{Argument, Form, Sealing, Term, TermId};
use crate::vocabulary::Rule;
use proc_macro2::{Group, Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

impl Emitter<'_> {
    pub(super) fn term(&mut self, id: TermId) -> TokenStream {
        if let Some(local) = &self.built[id] {
            return local.to_token_stream();
        }
        let term: &Term = &self.program.terms[id];
        let at: Span = term.extent.first;
        let (rule, arguments): (Rule, &[Argument]) = match &term.form {
            Form::Use(binder) => return self.identifier(*binder, at).into_token_stream(),
            Form::Rule(rule, arguments) => (*rule, arguments),
        };
        if let [Argument::Splice(splice)] = arguments {
            return self.splice(*splice);
        }
        let mut statements: TokenStream = TokenStream::new();
        statements.extend(term.ahead.iter().map(|&(inner, at)| self.build_ahead(inner, at)));
        statements.extend(term.form.binders().map(|binder| self.declare(binder, at)));
        for model in
            term.form.premises().map(|it| it.term).filter(|it| self.program.terms[*it].is_model)
        {
            statements.extend(self.build_ahead(model, at));
        }
        if let Some(Doubt { question: Question::Beside(_, target), .. }) = self.facts.doubts[id] {
            statements.extend(self.build_ahead(target, self.program.terms[target].extent.first));
        }
        let mut call: TokenStream = self.call(id, rule, arguments);
        let span: Span = self.library.span(at);
        if self.facts.is_elided[id] {
            let elide: TokenStream = self.function("elide", TokenStream::new(), id);
            call = quote_spanned!(span=> #elide(#call));
        }
        call = self.marked(id, call);
        if self.facts.is_named[id] && self.facts.stage != Stage::Run && !self.is_on_heap() {
            let named: TokenStream = self.function("named", TokenStream::new(), id);
            let never: TokenStream = self.library.item("never", Span::call_site());
            call = quote_spanned!(span=> #named(#call, || #never()));
        }
        if statements.is_empty() { call } else { quote_spanned!(span=> { #statements #call }) }
    }

    /// The gate of the name that the term starts with, if it does.
    fn gate(&mut self, id: TermId) -> Option<Ident> {
        self.facts.leading[id].map(|it| self.items.gate(it, &self.program.binders[it]))
    }

    /// The library's function with that path, at the term's first token.
    pub(super) fn function(&mut self, path: &str, types: TokenStream, id: TermId) -> TokenStream {
        let gate: Option<Ident> = self.gate(id);
        self.library.through(gate).function(path, types, self.program.terms[id].extent.first)
    }

    pub(super) fn is_on_heap(&self) -> bool {
        self.program.dialect.has(Feature::Heap)
    }

    /// Moves the term into a local, so that it can be borrowed for its type.
    fn build_ahead(&mut self, id: TermId, at: Span) -> TokenStream {
        if self.built[id].is_some() {
            return TokenStream::new();
        }
        let declared: Span = match self.facts.leading[id] {
            Some(name) => self.program.binders[name].name.span,
            None => self.library.span(at),
        };
        let [local, mention] = [declared, at].map(|it| traced("__phrase", id, declared, it));
        let value: TokenStream = self.term(id);
        self.built[id] = Some(mention);
        let mut statements: TokenStream =
            quote_spanned!(self.library.span(at)=> let #local = #value;);
        if self.program.terms[id].is_model {
            let at: Span = Span::call_site();
            let (of, private): (Ident, TokenStream) =
                (self.library.local("__type", id, at), self.library.private(at));
            statements.extend(
                quote_spanned!(self.library.span(at)=> let #of = #private::type_of(&#local);),
            );
        }
        statements
    }

    /// rustc underlines a call from its first token to its last, so those sit on the phrase's.
    fn call(&mut self, id: TermId, rule: Rule, arguments: &[Argument]) -> TokenStream {
        let term: &Term = &self.program.terms[id];
        let (at, span): (Span, Span) = (term.extent.first, self.library.span(term.extent.first));
        let is_shared: bool = term.form.binders().any(|it| self.facts.is_shared[it]);
        let rule: Rule = match (rule, arguments) {
            _ if is_shared => Rule::LetShared,
            (Rule::Apply, [.., Argument::Quote(..)]) => Rule::Call,
            _ => self.facts.owning_rule[id].or(term.stand_in).unwrap_or(rule),
        };
        let path: &str = if self.is_on_heap() { rule.path_on_heap() } else { rule.path() };
        // A rule with no premise must be told its dialect.
        let dialect: TokenStream = self.dialect(at);
        let (generics, arguments): (TokenStream, &[Argument]) = match (rule, arguments) {
            (Rule::Skip | Rule::EmptyRecord | Rule::MaEmptyRecord, _) => {
                (quote_spanned!(span=> #dialect), arguments)
            }
            (Rule::Constant | Rule::Unknown | Rule::EmptySeq, _) => {
                (quote_spanned!(span=> #dialect, _), arguments)
            }
            (Rule::Primitive | Rule::Accept | Rule::Never, _) => {
                (quote_spanned!(span=> #dialect, _, _), arguments)
            }
            (Rule::NewChannel, _) => (quote_spanned!(span=> #dialect, _, _, _), arguments),
            (Rule::Initial, [Argument::Type(of, at)]) => {
                let of: TokenStream = self.types(*at).write(of);
                (quote_spanned!(span=> #dialect, #of), &[])
            }
            _ => (TokenStream::new(), arguments),
        };
        let function: TokenStream = self.function(path, generics, id);
        let arguments = arguments.iter().map(|argument| self.argument(id, argument));
        let arguments: TokenStream = quote!(#(#arguments,)*);
        let end: Span = if self.facts.is_underlined[id] { term.extent.last } else { at };
        let parentheses: Group = self.library.arguments(arguments, end);
        quote!(#function #parentheses)
    }

    fn argument(&mut self, of: TermId, argument: &Argument) -> TokenStream {
        let at: Span = self.program.terms[of].extent.first;
        match argument {
            Argument::Premise(premise) => self.audited(of, premise),
            Argument::Binder(binder, at) => self.identifier(*binder, *at).into_token_stream(),
            Argument::Type(of, at) => self.library.phantom(&self.types(*at).write(of), *at),
            Argument::Label(it) => {
                self.library.phantom(&self.library.label(&it.text, it.span), it.span)
            }
            Argument::Site(at) => self.items.site(*at, "", None),
            Argument::Quote(at, text) => {
                let gate: Option<Ident> = self.gate(of);
                self.items.site(*at, text, gate)
            }
            Argument::Function(function) => self.library.item(function.path(), at),
            Argument::Conversion(to) => {
                let private: TokenStream = self.library.private(at);
                let to: TokenStream = self.library.item(to.rust_path().unwrap_or_default(), at);
                quote_spanned!(self.library.span(at)=> <#private::operator::To<#to> as #private::Default>::default())
            }
            Argument::Wrapping(operation) => {
                let operation: TokenStream = self.argument(of, operation);
                self.constructed("operator::Wrapping", operation, at)
            }
            Argument::Order(order) => order
                .iter()
                .fold(TokenStream::new(), |inner, it| self.constructed(it.path(), inner, at)),
            Argument::Bracketing(how) => self.library.item(how.path(), at),
            Argument::Numeral(number, expected) => self.numeral(number, expected, at),
            Argument::Expected(expected) => self.expected(expected, at),
            Argument::Operator(operator, at) => self.library.item(operator.path(), *at),
            Argument::Primitive(primitive) => self.library.item(primitive.path(), at),
            Argument::Constant(constant) => self.constant(constant, at),
            Argument::Splice(splice) => self.splice(*splice),
            Argument::TypesOf(terms) => self.borrowed(terms, at),
            Argument::Sealing(sealing) => self.sealing(sealing, at),
            Argument::Hiding(package, hidden) => {
                let [package, hidden] = [package, hidden].map(|it| self.types(at).write(it));
                self.library.phantom(&quote!((#package, #hidden)), at)
            }
        }
    }

    /// The terms as nested pairs of references.
    pub(super) fn borrowed(&mut self, terms: &[TermId], at: Span) -> TokenStream {
        let span: Span = self.library.span(at);
        terms.iter().rfold(quote_spanned!(span=> ()), |rest, term| {
            let term: TokenStream = self.term(*term);
            quote_spanned!(span=> (&#term, #rest))
        })
    }

    /// A value of the library's struct at that path, which has no field if `field` is empty.
    fn constructed(&self, path: &str, field: TokenStream, at: Span) -> TokenStream {
        let name: TokenStream = self.library.item(path, at);
        if field.is_empty() { name } else { quote_spanned!(self.library.span(at)=> #name(#field)) }
    }

    fn sealing(&self, sealing: &Sealing, at: Span) -> TokenStream {
        let variable: TokenStream = self.library.label(&sealing.variable.label, at);
        let hidden: TokenStream = self.types(at).private(&sealing.hidden);
        let interface: TokenStream = self.types(sealing.interface_at).write(&sealing.interface);
        self.library.phantom(&quote!((#variable, #hidden, #interface)), at)
    }
}
