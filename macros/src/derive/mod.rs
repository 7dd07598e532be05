//! `#[derive(Data)]`: accessors for each field or variant, and the list of their labels.

mod refusals;

use crate::emit::spelling;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Error, Field, Fields, Path, Result, Variant, parse_quote};

/// A field or a variant: its name, and the items of its trait.
type Part = (Ident, TokenStream);

pub fn data(item: TokenStream) -> Result<TokenStream> {
    let mut item: DeriveInput = syn::parse2(item)?;
    let library: Path = library(&item)?;
    let private: TokenStream = quote!(#library::__private);
    for parameter in item.generics.type_params_mut() {
        parameter.bounds.push(parse_quote!(#library::Data));
    }
    let (layout, of_part, mut parts): (TokenStream, TokenStream, Vec<Part>) = match &item.data {
        Data::Struct(it) => {
            (quote!(Struct), quote!(Member), it.fields.iter().filter_map(member).collect())
        }
        Data::Enum(it) => {
            let cases = it.variants.iter().map(|variant| case(variant, &private));
            (quote!(Enum), quote!(Case), cases.collect::<Result<_>>()?)
        }
        Data::Union(it) => return Err(Error::new(it.union_token.span, "a `union` cannot be data")),
    };
    parts.sort_by_key(|part| part.0.unraw().to_string());
    let label = |name: &Ident| spelling(&name.unraw().to_string(), Span::call_site());
    let (name, (generics, arguments, bounds)) = (&item.ident, item.generics.split_for_impl());
    let implement = |what: TokenStream, items: &TokenStream| quote!(#[automatically_derived] impl #generics #what for #name #arguments #bounds { #items });
    let mut tokens: TokenStream = implement(quote!(#library::Data), &TokenStream::new());
    let mut labels: TokenStream = quote!(());
    for (name, items) in parts.iter().rev() {
        let label: TokenStream = label(name);
        tokens.extend(implement(quote!(#private::#of_part<#label>), items));
        labels = quote!((#label, #labels));
    }
    if !parts.is_empty() {
        let layout: TokenStream = quote!(type Layout = #private::#layout<#labels>;);
        tokens.extend(implement(quote!(#private::Derived), &layout));
        tokens.extend(refusals::refusals(&item, &private));
    }
    Ok(tokens)
}

/// A derive has no `$crate`, so another name for the library must be given.
fn library(item: &DeriveInput) -> Result<Path> {
    let mut library: Path = parse_quote!(::idealized_algol);
    for attribute in item.attrs.iter().filter(|it| it.path().is_ident("data")) {
        attribute.parse_nested_meta(|setting| {
            if !setting.path.is_ident("crate") {
                return Err(setting.error("expected `crate = path`"));
            }
            library = setting.value()?.parse()?;
            Ok(())
        })?;
    }
    Ok(library)
}

fn member(Field { ident, ty, .. }: &Field) -> Option<Part> {
    let name: &Ident = ident.as_ref()?;
    let of: TokenStream = quote_spanned!(ty.span()=> type Of = #ty;);
    let items: TokenStream = quote! {
        #of
        #[inline]
        fn get(&self) -> &#ty { &self.#name }
        #[inline]
        fn get_mut(&mut self) -> &mut #ty { &mut self.#name }
    };
    Some((name.clone(), items))
}

fn case(Variant { ident: name, fields, .. }: &Variant, private: &TokenStream) -> Result<Part> {
    let all: Vec<&Field> = fields.iter().collect();
    let (of, pattern, payload): (TokenStream, TokenStream, TokenStream) = match (fields, &all[..]) {
        (_, []) => (quote!(()), quote!(Self::#name {}), quote!(&())),
        (Fields::Named(_), [Field { ident, ty, .. }]) => {
            (quote!(#ty), quote!(Self::#name { #ident: __value }), quote!(__value))
        }
        (_, [Field { ty, .. }]) => (quote!(#ty), quote!(Self::#name(__value)), quote!(__value)),
        _ => {
            let message: &str = "a variant of data has at most one value; put these in a struct";
            return Err(Error::new(fields.span(), message));
        }
    };
    let items: TokenStream = quote! {
        type Of = #of;
        #[inline]
        fn payload(&self) -> #private::Option<&#of> {
            match self { #pattern => #private::Some(#payload), _ => #private::None }
        }
        #[inline]
        fn with(__value: #of) -> Self { #pattern }
    };
    Ok((name.clone(), items))
}
