//! `#[rule]`, for the library's own use: writes out the bookkeeping that every typing rule shares.
//!
//! ```text
//! #[rule]
//! pub fn for_loop<X>(i: Binder<X, Int>, from: Premise<G, A>, …) -> Conclusion<Share<…>, Comm>
//! where Converts<A, Int>: Holds, …
//! { For::<X::Name>(from, to, body) }
//! ```
//!
//! | written | stands for |
//! |---|---|
//! | `Premise<G, A>` | a phrase with context `G` and type `A`, and the evidence that a rule gave it those |
//! | `Binder<X, T, R>` | an identifier `X` of type `T` and role `R`; `T` may be `_`, and `R` is `Ordinary` unless given |
//! | `Conclusion<G, T>` | the phrase below the line, after rule 2, with its derivation |
//! | `Share<G, H>` or `Apart<G, H, D>` in that | also the premise that the two contexts agree |
//! | the body | the term; or a premise's name, for a rule that is no step of its own |
//!
//! It also requires that the types of the conclusion and of the binders are known.
//! The dialect is a parameter `D`, unless the attribute names one, as in `#[rule(Ma)]`.

mod read;
mod write;

use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(dialect: TokenStream, function: TokenStream) -> TokenStream {
    match read::rule(function) {
        Some(rule) => write::function(&rule, dialect),
        None => quote!(::core::compile_error!("this is not in the form of a rule");),
    }
}
