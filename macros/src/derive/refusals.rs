//! The errors that name a derived type's fields and variants, which a rule could only spell out.

use crate::emit::letters;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Data, DataEnum, DataStruct, DeriveInput, Generics, parse_quote};

/// How many letters of a label the library shows.
const SHOWN: usize = 16;
/// How many fields or variants an error lists.
const LISTED: usize = 12;

#[derive(PartialEq)]
enum Fault {
    /// A record or a `case` leaves out the label with these shown letters.
    LeftOut(String),
    /// A field that the type lacks is assigned to.
    NoField,
    Misfit,
}

struct Refusal {
    fault: Fault,
    message: String,
    label: String,
}

pub fn refusals(item: &DeriveInput, private: &TokenStream) -> TokenStream {
    let whole: Ident = item.ident.unraw();
    let all: Vec<Refusal> = match &item.data {
        Data::Struct(it) => of_struct(&whole, it),
        Data::Enum(it) => of_enum(&whole, it),
        Data::Union(_) => Vec::new(),
    };
    // Labels that are shown alike would have overlapping impls, so they keep the library's words.
    let is_distinct =
        |it: &&Refusal| all.iter().filter(|other| other.fault == it.fault).count() == 1;
    let items = all.iter().filter(is_distinct).enumerate();
    let items = items.map(|(index, it)| declared(it, index, item, private));
    quote!(const _: () = { use #private::Refuses as __Refuses; #(#items)* };)
}

fn of_struct(whole: &Ident, data: &DataStruct) -> Vec<Refusal> {
    let fields = data.fields.iter().filter_map(|it| Some((it.ident.as_ref()?.unraw(), &it.ty)));
    let written = fields.clone().map(|(name, of)| format!("`{name}: {}`", of.to_token_stream()));
    let written: String = listed(written.collect());
    let misfit: Refusal = Refusal {
        fault: Fault::Misfit,
        message: format!("mismatched types: expected a record with the fields of `{whole}`"),
        label: format!("expected {written}"),
    };
    let missing = fields.map(|(name, _)| Refusal {
        fault: Fault::LeftOut(shown(&name)),
        message: format!(
            "mismatched types: expected a record with the field `{name}` of `{whole}`"
        ),
        label: "lacks that field".into(),
    });
    missing.chain([misfit, no_field(whole, format!("it has {written}"))]).collect()
}

fn of_enum(whole: &Ident, data: &DataEnum) -> Vec<Refusal> {
    let written = data.variants.iter().map(|it| match it.fields.iter().next() {
        Some(payload) => format!("`'{}({})`", it.ident.unraw(), payload.ty.to_token_stream()),
        None => format!("`'{}`", it.ident.unraw()),
    });
    let misfit: Refusal = Refusal {
        fault: Fault::Misfit,
        message: format!("mismatched types: expected a variant of `{whole}`"),
        label: format!("expected one of {}", listed(written.collect())),
    };
    let uncovered = data.variants.iter().map(|it| it.ident.unraw()).map(|name| Refusal {
        fault: Fault::LeftOut(shown(&name)),
        message: format!("this `case` does not cover the variant `{name}` of `{whole}`"),
        label: format!("not exhaustive; add an arm for `'{name}`, or end with `_ => …`"),
    });
    uncovered.chain([misfit, no_field(whole, "take an enum apart with `case`".into())]).collect()
}

fn no_field(whole: &Ident, advice: String) -> Refusal {
    Refusal {
        fault: Fault::NoField,
        message: format!("mismatched types: `{whole}` has no field of this name"),
        label: format!("no such field; {advice}"),
    }
}

fn listed(mut parts: Vec<String>) -> String {
    if parts.len() > LISTED {
        parts.truncate(LISTED);
        parts.push("…".into());
    }
    parts.join(", ")
}

fn shown(name: &Ident) -> String {
    letters(&name.to_string()).chars().take(SHOWN).collect()
}

/// A trait that carries the wording, and the impl that asks for it.
fn declared(it: &Refusal, index: usize, item: &DeriveInput, private: &TokenStream) -> TokenStream {
    let at: Span = item.ident.span();
    let bound: Ident = format_ident!("__Holds{index}", span = at);
    let (name, (parameters, arguments, bounds)) = (&item.ident, item.generics.split_for_impl());
    let mut generics: Generics = parse_quote!(#parameters);
    generics.params.push(parse_quote!(__AlgolVerdict));
    let bounds = bounds.iter().flat_map(|it| &it.predicates);
    let part: TokenStream = match &it.fault {
        Fault::LeftOut(text) if matches!(text.as_bytes(), [b'A'..=b'Z']) => {
            let capital: Ident = format_ident!("{text}");
            quote!(#private::algol::#capital)
        }
        Fault::LeftOut(text) => {
            let letters = text.chars();
            quote!(#private::algol::label<#(#letters),*>)
        }
        Fault::NoField => quote!(#private::algol::unknown),
        Fault::Misfit => quote!(()),
    };
    // These are format strings.
    let [message, label]: [String; 2] =
        [&it.message, &it.label].map(|it| it.replace('{', "{{").replace('}', "}}"));
    // At the derive's own span, rustc would advise implementing the trait by hand.
    let header: TokenStream = quote_spanned!(at=> __Refuses<#part, __AlgolVerdict> for #name #arguments where __AlgolVerdict: #bound);
    // It never applies, but makes rustc tell apart types that differ in a lifetime; see `Met`.
    let rival: Option<TokenStream> = matches!(it.fault, Fault::Misfit).then(|| {
        quote! {
            trait __Never: ::core::marker::Sized + #private::Holds {}
            #[diagnostic::do_not_recommend]
            impl<__A, __B> #bound for #private::algol::Alike<__A, __B> where Self: __Never {}
        }
    });
    quote! {
        #rival
        #[diagnostic::on_unimplemented(message = #message, label = #label)]
        trait #bound: ::core::marker::Sized + #private::Holds {}
        #[diagnostic::do_not_recommend]
        impl<__A> #bound for #private::algol::Alike<__A, __A> {}
        #[automatically_derived]
        impl #generics #header, #(#bounds,)* {}
    }
}
