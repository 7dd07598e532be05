//! Errors in the user's words, at the user's tokens.
//!
//! rustc decides whether each check fails. The macro supplies only the wording,
//! on a trait made for the purpose, and the place.

use super::Emitter;
use super::wording::{self, Wording};
use crate::analysis::{Clash, Passive, Passivity};
use crate::dialect::Dialect;
use crate::tree::{BinderId, Premise, Term, TermId};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// An identifier, and the construct that may excuse it if it is not passive.
type Suspect = (BinderId, Option<Passive>);

/// A call of the library about `__uses`, and what to say if its finding does not hold.
struct Question {
    at: Span,
    call: TokenStream,
    wording: Wording,
}

impl Emitter<'_> {
    /// Places the term's new clashes at its site, if it has one.
    pub(super) fn marked(&mut self, id: TermId, call: TokenStream) -> TokenStream {
        let Some(site) = self.facts.clashes.sites[id] else { return call };
        let at: Span = self.program.terms[id].extent.first;
        let nowhere: Span = Span::call_site();
        let site: TokenStream = self.library.phantom(&self.library.number(site, nowhere), nowhere);
        let mark: TokenStream = self.function("mark", TokenStream::new(), id);
        quote_spanned!(self.library.span(at)=> #mark(#site, #call))
    }

    /// A premise of the term `of`, inside the audits that it needs.
    pub(super) fn audited(&mut self, of: TermId, premise: &Premise) -> TokenStream {
        let term: &Term = &self.program.terms[of];
        let mut phrase: TokenStream = self.term(premise.term);
        for &binder in &premise.bound {
            phrase =
                self.audit((binder, None), "settle_clashes", self.about_clashes(binder), phrase);
        }
        let is_last: bool = term.form.premises().last().is_some_and(|it| it.term == premise.term);
        if let Some(Passivity { kind, suspects }) =
            self.facts.passivity[of].as_ref().filter(|_| is_last)
        {
            for &binder in suspects {
                let suspect: Suspect = (binder, Some(*kind));
                let settle: &str = if let Passive::Rounds(_) = kind {
                    "settle_division"
                } else {
                    "settle_passivity"
                };
                let questions: Vec<Question> = self.about_passivity(suspect, *kind, term.blamed);
                phrase = self.audit(suspect, settle, questions, phrase);
            }
        }
        match &self.facts.doubts[of] {
            Some(doubt) if doubt.premise == premise.term => self.doubted(doubt, phrase),
            _ => phrase,
        }
    }

    /// The answers to "does it only read?" that have a wording. In `sci!` such a use has its own.
    fn only_reads(&self) -> &'static [bool] {
        if self.program.dialect == Dialect::Sci { &[false, true] } else { &[false] }
    }

    /// Rule 5: a question for each place where the identifier, about to be bound, may clash.
    fn about_clashes(&self, binder: BinderId) -> Vec<Question> {
        let mut questions: Vec<Question> = Vec::new();
        for &Clash { kind, at, site } in &self.facts.clashes.of_binder[binder] {
            for &only_reads in self.only_reads() {
                let site: TokenStream = self.library.number(site, at);
                let excusable: TokenStream = self.library.truth(only_reads, at);
                let which: TokenStream = self.library.phantom(&quote!((#site, #excusable)), at);
                let call: TokenStream =
                    self.question("clashes", quote!(#which,), (binder, None), at);
                questions.push(Question {
                    at,
                    call,
                    wording: wording::interference(kind, &self.program.binders[binder], only_reads),
                });
            }
        }
        questions
    }

    /// Rule 6: whether the identifier is passive.
    fn about_passivity(&self, suspect: Suspect, kind: Passive, at: Span) -> Vec<Question> {
        let question = |&only_reads: &bool| {
            let which: TokenStream = self.library.phantom(&self.library.truth(only_reads, at), at);
            let call: TokenStream = match (kind, only_reads) {
                (Passive::Rounds(_), _) => self.question("undivided", quote!(#which,), suspect, at),
                (_, true) => self.question("reads_actively", TokenStream::new(), suspect, at),
                (_, false) => self.question("writes", TokenStream::new(), suspect, at),
            };
            Question {
                at,
                call,
                wording: wording::passivity(kind, &self.program.binders[suspect.0], only_reads),
            }
        };
        self.only_reads().iter().map(question).collect()
    }

    fn suspect(&self, (binder, construct): Suspect, at: Span) -> TokenStream {
        let identifier: Ident = self.identifier(binder, at);
        match construct {
            Some(Passive::Block(k)) => {
                let (private, k): (TokenStream, Ident) =
                    (self.library.private(at), self.identifier(k, at));
                quote_spanned!(self.library.span(at)=> #private::suspect(#k, #identifier))
            }
            Some(Passive::Rounds(counter)) => {
                let counter: Ident = self.identifier(counter, at);
                quote!(#counter, #identifier)
            }
            _ => quote!(#identifier),
        }
    }

    fn question(
        &self,
        function: &str,
        first: TokenStream,
        suspect: Suspect,
        at: Span,
    ) -> TokenStream {
        let (function, identifier): (TokenStream, TokenStream) =
            (self.library.item(function, at), self.suspect(suspect, at));
        quote_spanned!(self.library.span(at)=> #function(#first #identifier, __uses))
    }

    /// Asks the questions about the phrase's use of the identifier, and then has the library `settle` them.
    fn audit(
        &mut self,
        suspect: Suspect,
        settle: &str,
        questions: Vec<Question>,
        phrase: TokenStream,
    ) -> TokenStream {
        let Some(&Question { at, .. }) = questions.first() else { return phrase };
        let (settle, identifier): (TokenStream, TokenStream) =
            (self.library.item(settle, at), self.suspect(suspect, at));
        let ask = |Question { at, call, wording }: Question| {
            let check: Ident = self.items.check("interference_control", at, &wording);
            quote_spanned!(self.library.span(at)=> #check(#call);)
        };
        let uses_of: TokenStream = self.library.item("uses_of", at);
        let asked: TokenStream = questions.into_iter().map(ask).collect();
        quote_spanned!(self.library.span(at)=> {
            let __phrase = #phrase;
            let __uses = #uses_of(&__phrase);
            #asked
            #settle(#identifier, __phrase)
        })
    }
}
