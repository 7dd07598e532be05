//! Errors in the user's words, at the user's tokens.
//!
//! rustc decides whether each check fails. The macro supplies only the wording,
//! on a trait made for the purpose, and the place.

use super::Expander;
use super::code::{Code, number};
use super::scope::VariableId;
use crate::ast::Name;
use crate::dialect::{Dialect, Feature};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// A construct whose parts must be apart.
#[derive(Clone, Copy)]
pub enum Apart {
    Branches,
    Call,
    Pair,
    Parts,
    Split,
    Loop,
}

#[derive(Clone, Copy)]
pub struct Clash {
    kind: Apart,
    at: Span,
    site: usize,
}

/// A construct whose free identifiers must be passive.
#[derive(Clone, Copy)]
pub enum Passive {
    Promote,
    Do,
    Loop,
    Recursion,
}

struct Wording {
    message: String,
    label: &'static str,
    note: String,
}

impl Apart {
    fn wording(self, x: &str, only_reads: bool) -> Wording {
        let (place, label, fix): (&str, &str, &str) = match self {
            Self::Branches => (
                "by both sides of this `||`",
                "these branches run at the same time",
                "take a copy with `val` before the `||`, give each branch its own variable, or `split` an array",
            ),
            Self::Call => (
                "both by this argument and by the procedure or an earlier argument",
                "must be apart from the rest of the call",
                "take a copy with `val` before the call, or `split` an array; `ia!` allows aliasing",
            ),
            Self::Pair => (
                "by both parts of this disjoint pair",
                "its parts must be apart",
                "take a copy with `val`, or use an ordinary pair `(P, Q)`",
            ),
            Self::Parts => (
                "both by this pair and in the scope of its parts",
                "the pair and its scope must be apart",
                "use only the names of the parts, or take a copy with `val` first",
            ),
            Self::Split => (
                "both as the array of this `split` and in its body",
                "the body may use only the two halves",
                "use the halves, or take a copy of what you need with `val` first",
            ),
            Self::Loop => (
                "both as the array of this `par for` and in its body",
                "each round may use only its own part",
                "read from a second array, `split` this one, or take a copy with `val` first",
            ),
        };
        let (writes, note): (&str, &str) = match only_reads {
            true => ("", "this sharing only reads it, so `scir!` would allow it"),
            false => (", and may be written", fix),
        };
        Wording {
            message: format!("interference: `{x}` is used {place}{writes}"),
            label,
            note: note.into(),
        }
    }
}

impl Passive {
    fn wording(self, x: &str, only_reads: bool) -> Wording {
        let (place, label, fix): (&str, &str, &str) = match self {
            Self::Promote => (
                "a promoted procedure",
                "must be passive, so that it can be shared freely",
                "pass it as an argument",
            ),
            Self::Do => (
                "the body of `do`",
                "must be passive, because an expression never writes",
                "write it in a command, outside the `do`",
            ),
            Self::Loop => (
                "the body of `par for`",
                "must be passive, because its rounds run at the same time",
                "write only the round's own element, or use `for`",
            ),
            Self::Recursion => (
                "a procedure that calls itself",
                "must be passive, because its calls may run at the same time",
                "pass it as a parameter",
            ),
        };
        let (message, note): (String, &str) = match only_reads {
            true => (
                format!("passivity: `{x}` is free in {place}, and in `sci!` no use is passive"),
                "it is only read, so `scir!` would allow this",
            ),
            false => (
                format!("passivity: `{x}` is declared outside {place}, but may be written in it"),
                fix,
            ),
        };
        Wording { message, label, note: note.into() }
    }
}

impl Expander {
    /// Notes the identifiers that are free on both sides, and gives the site's number if there are any.
    pub(super) fn overlap(
        &mut self,
        kind: Apart,
        at: Span,
        left: &Code,
        right: &Code,
    ) -> Option<usize> {
        let in_both = left.free.intersection(&right.free).copied();
        let shared: Vec<VariableId> =
            in_both.filter(|it| !self.variables[*it].is_constant).collect();
        if shared.is_empty() || !self.report.dialect.has(Feature::Separation) {
            return None;
        }
        let site: usize = self.next_serial();
        for variable in shared {
            self.variables[variable].clashes.push(Clash { kind, at, site });
        }
        Some(site)
    }

    /// Places the new clashes of the phrase at the site, if there is one.
    pub(super) fn marked(&self, site: Option<usize>, at: Span, code: Code) -> Code {
        let Some(site) = site else { return code };
        let key: TokenStream = number(&self.library.at(at), site);
        self.wrapped("mark", Some(self.phantom(&key, at)), at, code)
    }

    /// In `sci!`, a use that only reads has a wording of its own.
    fn wordings(&self) -> &'static [bool] {
        if self.report.dialect == Dialect::Sci { &[false, true] } else { &[false] }
    }

    /// Rule 5: checks each place where the identifier, about to be bound, may clash.
    pub(super) fn audit_clashes(&mut self, variable: VariableId, body: Code) -> Code {
        let name: String = self.variables[variable].name.clone();
        let mut checks: Vec<(Span, TokenStream, Wording)> = Vec::new();
        for Clash { kind, at, site } in std::mem::take(&mut self.variables[variable].clashes) {
            for &only_reads in self.wordings() {
                let key: TokenStream = number(&self.library.at(at), site);
                let excusable: TokenStream =
                    self.library.item(if only_reads { "B1" } else { "B0" }, at);
                let question: TokenStream =
                    quote_spanned!(self.library.span(at)=> clash::<#key, #excusable>);
                checks.push((at, question, kind.wording(&name, only_reads)));
            }
        }
        self.audit(variable, checks, body)
    }

    /// Rule 6: checks each free identifier of the body.
    pub(super) fn audit_passivity(&mut self, kind: Passive, at: Span, mut body: Code) -> Code {
        for variable in body.free.clone() {
            if self.variables[variable].is_constant {
                continue;
            }
            let check = |&only_reads: &bool| {
                let question: Ident = Ident::new(
                    if only_reads { "reads_actively" } else { "writes" },
                    self.library.span(at),
                );
                (at, quote!(#question), kind.wording(&self.variables[variable].name, only_reads))
            };
            let checks: Vec<(Span, TokenStream, Wording)> =
                self.wordings().iter().map(check).collect();
            body = self.audit(variable, checks, body);
        }
        body
    }

    fn audit(
        &mut self,
        variable: VariableId,
        checks: Vec<(Span, TokenStream, Wording)>,
        body: Code,
    ) -> Code {
        let Some(&(at, ..)) = checks.first() else { return body };
        let (private, ident): (TokenStream, TokenStream) =
            (self.library.at(at), self.local(variable, at));
        let mut statements: TokenStream = TokenStream::new();
        let body: Code = self.stash(body, at, &mut statements);
        let (phrase, span): (&TokenStream, Span) = (&body.tokens, self.library.span(at));
        statements.extend(quote_spanned!(span=> let __audit = #private::audit(#ident, &#phrase);));
        for (at, question, wording) in checks {
            let check: Ident = self.check("interference_control", at, &wording);
            statements.extend(
                quote_spanned!(self.library.span(at)=> let __audit = #check(__audit.#question());),
            );
        }
        let tokens: TokenStream = quote_spanned!(span=> #private::settle(__audit, #ident, #phrase));
        self.after(&statements, at, Code { tokens, ..body })
    }

    /// Checks that the record has the field, under the field's own name.
    pub(super) fn audit_field(&mut self, record: Code, field: &Name, label: &TokenStream) -> Code {
        let wording: Wording = Wording {
            message: format!("mismatched types: expected a record with the field `{}`", field.text),
            label: "no such field",
            note: "a record that was converted, or a module, has only the fields of its type"
                .into(),
        };
        let mut statements: TokenStream = TokenStream::new();
        let record: Code = self.stash(record, field.span, &mut statements);
        let (check, phrase): (Ident, &TokenStream) =
            (self.check("selection", field.span, &wording), &record.tokens);
        let private: TokenStream = self.library.at(field.span);
        let tokens: TokenStream = quote_spanned!(self.library.span(field.span)=>
            #private::settle_type(#check(#private::has_field(#private::PhantomData::<#label>, &#phrase)), #phrase));
        self.after(&statements, field.span, Code { tokens, ..record })
    }

    /// Declares a function that accepts a finding if it holds, and says `wording` if not.
    fn check(
        &mut self,
        purpose: &str,
        at: Span,
        Wording { message, label, note }: &Wording,
    ) -> Ident {
        let (function, bound): (Ident, Ident) =
            (self.fresh(&format!("{purpose}_"), at), self.fresh("__Holds", at));
        let private: TokenStream = self.library.at(at);
        self.items.extend(quote_spanned! {self.library.span(at)=>
            #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
            trait #bound: #private::Holds + ::core::marker::Sized {}
            #[diagnostic::do_not_recommend]
            impl #bound for #private::Fine {}
            fn #function<V: #bound, Next>(__finding: #private::Finding<V, Next>) -> Next {
                #private::accept(__finding)
            }
        });
        function
    }
}
