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
        let culprit: &Term = &self.program.terms[doubt.culprit.at];
        let Extent { first: at, last } = match &doubt.question {
            Question::Named(_, Some(label)) => label.span.into(),
            _ if self.facts.is_underlined[doubt.culprit.at] => culprit.extent,
            _ => culprit.extent.first.into(),
        };
        let wording: Wording =
            mismatch(&doubt.suspicion, &doubt.culprit.of, &Notation(&self.program.marks));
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
            self.library.arguments(quote_spanned!(span=> __question, &__phrase), last);
        quote_spanned!(span=> {
            let __phrase = #phrase;
            let __question = #question;
            #check(#ask #arguments);
            #settle(__question, __phrase)
        })
    }

    fn asked(&mut self, question: &Question, at: Span) -> TokenStream {
        let (name, parts): (&str, Vec<TokenStream>) = match question {
            Question::About(name, types) => {
                (name, types.iter().map(|it| self.types(at).write(it)).collect())
            }
            Question::Named(name, label) => {
                (name, label.iter().map(|it| self.library.label(&it.text, at)).collect())
            }
            // The terms that these two borrow were built ahead, so each is just a local.
            Question::Beside(function, target) => {
                let function: TokenStream = self.library.item(&format!("doubts::{function}"), at);
                let target: TokenStream = self.term(*target);
                return quote_spanned!(self.library.span(at)=> #function(&#target));
            }
            Question::Inferable(arguments) => {
                let function: TokenStream = self.library.item("doubts::ranging_over", at);
                let arguments: TokenStream = self.borrowed(arguments, at);
                return quote_spanned!(self.library.span(at)=> #function(#arguments));
            }
        };
        let (private, name): (TokenStream, Ident) =
            (self.library.private(at), Ident::new(name, self.library.span(at)));
        self.library.phantom(&quote!(#private::doubts::#name<#(#parts),*>), at)
    }
}
