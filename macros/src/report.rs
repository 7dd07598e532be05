//! The errors that a macro finds by itself.

use crate::dialect::{Dialect, Feature, owners};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub struct Report {
    pub dialect: Dialect,
    errors: Vec<(Span, String)>,
    /// Whether rustc's errors about the program would only repeat these.
    is_fatal: bool,
    has_dialect_error: bool,
}

impl Report {
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, errors: Vec::new(), is_fatal: false, has_dialect_error: false }
    }

    /// An error after which the rest of the program can still be checked. A repeat is dropped.
    pub fn error(&mut self, span: Span, message: String) {
        if self.errors.iter().all(|(_, earlier)| *earlier != message) {
            self.errors.push((span, message));
        }
    }

    pub fn fatal(&mut self, span: Span, message: String) {
        self.is_fatal = true;
        self.errors.push((span, message));
    }

    /// A fatal error that an earlier one may have caused, and so is dropped after one.
    pub fn fatal_if_first(&mut self, span: Span, message: String) {
        if !self.is_fatal {
            self.fatal(span, message);
        }
    }

    /// Reports the first construct that the dialect lacks.
    pub fn needs(&mut self, feature: Feature, span: Span, construct: &str) {
        self.needs_or(feature, span, construct, None);
    }

    /// The same, with what to write in this dialect instead.
    pub fn needs_or(&mut self, feature: Feature, span: Span, construct: &str, hint: Option<&str>) {
        self.needs_one_of(|it| it.has(feature), span, construct, hint);
    }

    /// The same, of a construct that is in the dialects for which `has` holds.
    pub fn needs_one_of(
        &mut self,
        has: impl Fn(Dialect) -> bool,
        span: Span,
        construct: &str,
        hint: Option<&str>,
    ) {
        if !has(self.dialect) && !std::mem::replace(&mut self.has_dialect_error, true) {
            let (dialect, owners): (String, String) = (self.dialect.macro_name(), owners(has));
            let hint: String = hint.map(|it| format!("; here, {it}")).unwrap_or_default();
            self.fatal(
                span,
                format!("{construct} is not in the dialect {dialect}; {owners} it{hint}"),
            );
        }
    }

    pub fn is_fatal(&self) -> bool {
        self.is_fatal
    }

    /// Each error as a macro call with no semicolon.
    pub fn invocations(&self) -> impl Iterator<Item = TokenStream> {
        self.errors
            .iter()
            .map(|(span, message)| quote_spanned!(*span=> ::core::compile_error! { #message }))
    }

    /// The expansion of a macro that has no phrase in it, or the first error.
    pub fn unless_in_error(self, tokens: Option<TokenStream>) -> TokenStream {
        tokens
            .filter(|_| self.errors.is_empty())
            .unwrap_or_else(|| self.invocations().take(1).collect())
    }

    /// An expression that rustc gives no type, and so says nothing more about.
    pub fn into_expression(self) -> TokenStream {
        let errors = self.invocations();
        quote!({ #((#errors));* })
    }
}
