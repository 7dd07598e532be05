//! What a program expands to when the rules must not see it.
//!
//! An editor still finds the Rust in its splices, and the declaration of each name. Nothing is
//! typed, so the mistake that has been reported causes no other.

use super::Library;
use super::library::traced;
use super::splices::evaluated;
use crate::report::Report;
use crate::tree::{BinderId, Program};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::collections::BTreeSet;

pub fn outline(library: &Library, program: &Program, report: Report) -> TokenStream {
    let local = |binder: BinderId, at: Span| {
        traced("__identifier", binder, program.binders[binder].name.span, at)
    };
    let declare = |binder: BinderId| {
        let name: Ident = local(binder, program.binders[binder].name.span);
        quote!(let #name = ();)
    };
    let mentioned: BTreeSet<BinderId> = program.mentions.iter().map(|it| it.0).collect();
    let declarations = mentioned.into_iter().map(declare);
    let mentions = program.mentions.iter().map(|&(binder, at)| local(binder, at));
    let (splices, errors): (TokenStream, TokenStream) =
        (evaluated(library, program), report.into_expression());
    quote_spanned!(library.span(Span::call_site())=> {
        #splices
        #(#declarations)*
        #(let _ = #mentions;)*
        #errors
    })
}
