//! Asks rustc about a premise that is in [doubt](Doubt), ahead of its rule.

use super::Emitter;
use super::mismatches::mismatch;
use super::notation::Notation;
use super::wording::Wording;
use crate::analysis::{Doubt, Question, Suspicion};
use crate::ast::Extent;
use crate::tree::Term;
use proc_macro2::{Group, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

impl Emitter<'_> {
    /// The premise, whose tokens are `phrase`, once the doubt is settled.
    pub(super) fn doubted(&mut self, doubt: &Doubt, phrase: TokenStream) -> TokenStream {
        let premise: &Term = &self.program.terms[doubt.premise];
        let Extent { first: at, last } = match &doubt.question {
            Question::Named(_, Some(label)) => label.span.into(),
            _ if self.facts.is_underlined[doubt.premise] => premise.extent,
            _ => premise.extent.first.into(),
        };
        let wording: Wording =
            mismatch(&doubt.suspicion, &premise.known, &Notation(&self.program.marks));
        let purpose: &str = match doubt.suspicion {
            Suspicion::NoField(_) | Suspicion::NoVariant(_) | Suspicion::Uncovered(_) => {
                "selection"
            }
            _ => "conversion",
        };
        let check: Ident = self.items.check(purpose, at, &wording);
        let (question, span): (TokenStream, Span) =
            (self.asked(&doubt.question, at), self.library.span(at));
        let [ask, settle] = ["doubts::ask", "doubts::settle"].map(|it| self.library.item(it, at));
        let arguments: Group =
            self.library.arguments(quote_spanned!(span=> #question, &__phrase), last);
        quote_spanned!(span=> {
            let __phrase = #phrase;
            #check(#ask #arguments);
            #settle(#question, __phrase)
        })
    }

    fn asked(&mut self, question: &Question, at: Span) -> TokenStream {
        let (name, part): (&str, Option<TokenStream>) = match question {
            Question::ConvertsTo(of) => ("ConvertsTo", Some(self.types(at).write(of))),
            Question::Named(name, label) => {
                (name, label.as_ref().map(|it| self.library.label(&it.text, at)))
            }
            Question::Beside(function, target) => {
                let function: TokenStream = self.library.item(&format!("doubts::{function}"), at);
                let target: TokenStream = self.term(*target);
                return quote_spanned!(self.library.span(at)=> #function(&#target));
            }
        };
        let (private, name): (TokenStream, Ident) =
            (self.library.private(at), Ident::new(name, self.library.span(at)));
        self.library.phantom(&quote!(#private::doubts::#name<#part>), at)
    }
}
