//! Writes a rule as an ordinary generic function.

use super::read::{Body, Rule, Tokens, angled, arguments_of, is_word};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

/// What the function's signature has so far.
struct Signature {
    dialect: TokenStream,
    generics: Vec<TokenStream>,
    parameters: Vec<TokenStream>,
    bounds: Vec<TokenStream>,
    /// For each parameter that can be a field of the term: its name, its type there, and its value.
    fields: Vec<(Ident, TokenStream, TokenStream)>,
    /// For each premise, its step of the derivation and the steps above that.
    steps: Vec<(TokenStream, Ident)>,
}

impl Signature {
    fn parameter(&mut self, name: &Ident, of: &Tokens) {
        let dialect: &TokenStream = &self.dialect;
        if let Some([context, of]) = arguments_of("Premise", of).as_deref() {
            let number: usize = self.steps.len() + 1;
            let (proof, above) = (format_ident!("P{number}"), format_ident!("U{number}"));
            let (context, of) = (quote!(#(#context)*), quote!(#(#of)*));
            self.generics.extend([&context, &of].map(Clone::clone));
            self.generics.extend([quote!(#proof), quote!(#above)]);
            self.bounds
                .push(quote!(#context: Context, #of: Type, #proof: Proof<#dialect, #context, #of>));
            self.parameters.push(quote!(#name: Phrase<#dialect, #context, #of, #proof, #above>));
            self.fields.push((name.clone(), quote!(#proof::Term), quote!(#name.proof.into_term())));
            self.steps.push((quote!(Step<#context, #of, #above>), above));
        } else if let Some([binder, of, role @ ..]) = arguments_of("Binder", of).as_deref() {
            let binder: TokenStream = quote!(#(#binder)*);
            let role: TokenStream = role.first().map_or(quote!(Ordinary), |it| quote!(#(#it)*));
            let typed: Option<TokenStream> =
                (!is_word(&of[0], "_")).then(|| quote!(Type = #(#of)*));
            self.bounds.push(quote!(#binder: Identifier<Role = #role, Dialect = #dialect, #typed>));
            self.generics.push(binder.clone());
            self.parameters.push(quote!(#name: #binder));
            if !is_fixed(of) {
                self.require_known(&quote!(<#binder as Typed>::Type));
            }
        } else {
            self.parameters.push(quote!(#name: #(#of)*));
            self.fields.push((name.clone(), quote!(#(#of)*), quote!(#name)));
        }
    }

    /// Gives the parameter that cannot be inferred if the type is not known.
    fn require_known(&mut self, of: &TokenStream) -> Ident {
        let witness: Ident = format_ident!("Known{}", self.generics.len());
        self.bounds.push(quote!(<#of as Structure>::IsKnown: Certain<#witness>));
        self.generics.push(quote!(#witness));
        witness
    }

    /// Adds the premise that the contexts agree wherever two of them meet.
    fn agreements(&mut self, context: &[TokenTree], holds: &TokenStream) {
        let arguments: Vec<Tokens> = angled(context.get(1..).unwrap_or_default()).0;
        arguments.iter().for_each(|argument| self.agreements(argument, holds));
        if let [left, right, ..] = &arguments[..] {
            if is_word(&context[0], "Share") || is_word(&context[0], "Apart") {
                self.bounds.push(quote!(Agree<#(#left)*, #(#right)*>: #holds));
            }
        }
    }

    fn field(&self, name: &Ident) -> (TokenStream, TokenStream) {
        let found = self.fields.iter().find(|it| it.0 == *name);
        found.map(|(_, of, value)| (of.clone(), value.clone())).unwrap_or_default()
    }
}

/// Whether the type is one that does not depend on the premises.
fn is_fixed(of: &[TokenTree]) -> bool {
    matches!(of, [only] if ["Comm", "Int", "Bool", "Dynamic"].iter().any(|it| is_word(only, it)))
}

pub fn function(rule: &Rule, dialect: TokenStream) -> TokenStream {
    let Rule { head, name, generics, parameters, context, of, bounds, body } = rule;
    let is_generic: bool = dialect.is_empty();
    let dialect: TokenStream = if is_generic { quote!(D) } else { dialect };
    let mut signature: Signature = Signature {
        dialect: dialect.clone(),
        generics: is_generic.then(|| quote!(D: Dialect)).into_iter().collect(),
        parameters: Vec::new(),
        bounds: Vec::new(),
        fields: Vec::new(),
        steps: Vec::new(),
    };
    signature.generics.extend(generics.iter().map(|it| quote!(#(#it)*)));
    parameters.iter().for_each(|(name, of)| signature.parameter(name, of));

    // rustc quotes both a function's name and the bound that failed, so each `Holds` sits on the name.
    let holds: TokenStream = quote_spanned!(name.span()=> Holds);
    let placed = |it: &TokenTree| if is_word(it, "Holds") { holds.clone() } else { quote!(#it) };
    signature.bounds.extend(bounds.iter().map(|it| it.iter().map(placed).collect()));
    signature.agreements(context, &holds);

    let (term, value, steps): (TokenStream, TokenStream, TokenStream) = match body {
        Body::Same(premise) => {
            let (term, value) = signature.field(premise);
            let above = signature.steps.first().map(|it| &it.1);
            (term, value, quote!(#above))
        }
        Body::Term(constructor, statics, fields) => {
            let (types, values): (Vec<_>, Vec<_>) =
                fields.iter().map(|it| signature.field(it)).unzip();
            let steps = signature.steps.iter().map(|it| &it.0);
            (
                quote!(#constructor<#(#(#statics)*,)* #(#types),*>),
                quote!(#constructor(#(#values,)* PhantomData)),
                quote!((#(#steps,)*)),
            )
        }
    };

    let (written, context): (TokenStream, TokenStream) = (quote!(#(#of)*), quote!(#(#context)*));
    let (gives, concludes): (TokenStream, TokenStream);
    let context: TokenStream = if signature.steps.is_empty() {
        (gives, concludes) = (written, quote!(axiom));
        context
    } else {
        // A computed type gets a name, so that rustc works it out once.
        let passified: TokenStream = match is_word(&of[0], "Comm") {
            true => context,
            false => quote!(At<#context, #written, #dialect>),
        };
        signature.generics.push(quote!(Whole));
        signature.bounds.push(quote!(#passified: Equals<It = Whole>));
        if is_fixed(of) {
            (gives, concludes) = (written, quote!(concluded));
        } else {
            signature.generics.push(quote!(Gives: Type));
            signature.bounds.push(quote!(#written: Equals<It = Gives>));
            let witness: Ident = signature.require_known(&quote!(Gives));
            (gives, concludes) = (quote!(Gives), quote!(concluded::<#witness>));
        }
        quote!(Whole)
    };

    let Signature { generics, parameters, bounds, .. } = signature;
    quote! {
        #[inline]
        #[allow(unused_variables, clippy::type_complexity, clippy::multiple_bound_locations)]
        #(#head)* fn #name<#(#generics),*>(#(#parameters),*)
            -> Phrase<#dialect, #context, #gives, Proved<#dialect, #context, #gives, #term>, #steps>
        where
            #(#bounds),*
        {
            Phrase::#concludes(#value)
        }
    }
}
