//! The items that an expansion declares in front of its rule calls.
//!
//! Items have no hygiene, so none is given a name that one of the program's Rust types mentions.

use super::library::Library;
use super::wording::Wording;
use crate::tree::{Binder, BinderId, Mark, Program, Table};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::collections::{BTreeMap, HashMap, HashSet};

/// The names of the items that types mention.
#[derive(Default)]
pub struct TypeItems {
    pub marks: Table<Mark, Ident>,
    /// The type without whose name nobody can seal with those marks. It is there if they are.
    pub key: Option<Ident>,
}

pub struct Items<'a> {
    library: &'a Library,
    taken: HashSet<String>,
    declared: TokenStream,
    /// The marker for each level and spelling, which many binders may have.
    markers: HashMap<(usize, String), Ident>,
    gates: BTreeMap<BinderId, Ident>,
    /// The gates that have a macro of their name, which gives a position.
    gate_macros: HashSet<String>,
    checks: usize,
    positions: Vec<TokenStream>,
    texts: Vec<Literal>,
    positions_type: String,
    pub for_types: TypeItems,
}

/// `wanted`, with as many `_` after it as make it new.
fn unused(wanted: &str, taken: &mut HashSet<String>) -> String {
    let mut name: String = wanted.to_owned();
    while !taken.insert(name.clone()) {
        name.push('_');
    }
    name
}

impl<'a> Items<'a> {
    pub fn new(library: &'a Library, program: &Program) -> Self {
        let mut taken: HashSet<String> = program.rust_words.clone();
        let mut items: Self = Self {
            library,
            positions_type: unused("__AlgolPositions", &mut taken),
            taken,
            declared: TokenStream::new(),
            markers: HashMap::new(),
            gates: BTreeMap::new(),
            gate_macros: HashSet::new(),
            checks: 0,
            positions: Vec::new(),
            texts: Vec::new(),
            for_types: TypeItems::default(),
        };
        for (id, Mark { name, written }) in program.marks.iter() {
            let mark: Ident = items.name(&name.text, name.span);
            items.declared.extend(library.name(&mark, (id.index() + 1, written), name.span));
            items.for_types.marks.push(mark);
        }
        if program.marks.values().next().is_some() {
            let key: Ident = items.name("__AlgolKey", Span::call_site());
            items.declared.extend(quote_spanned!(key.span()=> enum #key {}));
            items.for_types.key = Some(key);
        }
        items
    }

    fn name(&mut self, wanted: &str, at: Span) -> Ident {
        Ident::new(&unused(wanted, &mut self.taken), self.library.span(at))
    }

    /// The type that names the identifier.
    pub fn marker(&mut self, Binder { name, level, .. }: &Binder) -> Ident {
        let key: (usize, String) = (*level, name.text.clone());
        if let Some(marker) = self.markers.get(&key) {
            return marker.clone();
        }
        let at: Span = Span::call_site();
        let marker: Ident = self.name(&format!("__N{}", self.markers.len()), at);
        self.declared.extend(self.library.name(&marker, (*level, &name.text), at));
        self.markers.insert(key, marker.clone());
        marker
    }

    /// A module that leads to the library, and is declared at the identifier's name.
    ///
    /// An error about `x + 1` is underlined from `x` only if the rule's path starts there. An editor
    /// that is asked about `x` follows that path too, and by this module it finds the same declaration.
    pub fn gate(&mut self, id: BinderId, binder: &Binder) -> Ident {
        if let Some(gate) = self.gates.get(&id) {
            return gate.clone();
        }
        let name: String = unused(&format!("__at{}", id.index()), &mut self.taken);
        let gate: Ident = Ident::new(&name, binder.name.span);
        let private: TokenStream = self.library.private(Span::call_site());
        self.declared.extend(
            quote_spanned!(self.library.nowhere()=> mod #gate { pub(super) use #private; }),
        );
        self.gates.insert(id, gate.clone());
        gate
    }

    /// The value that tells a fault where its phrase is. If that is at a name, it has the name's gate.
    pub fn site(&mut self, at: Span, text: &str, gate: Option<Ident>) -> TokenStream {
        let index: Literal = Literal::usize_unsuffixed(self.positions.len());
        let span: Span = self.library.nowhere();
        let position = |at: Span, text: TokenStream| quote_spanned!(at=> (::core::file!(), ::core::line!(), ::core::column!(), #text));
        // `line!` reports the outermost macro call unless every token of it is the user's own.
        self.positions.push(match gate {
            None => position(at, quote!(#text)),
            Some(mut gate) => {
                if self.gate_macros.insert(gate.to_string()) {
                    let body: TokenStream = position(span, quote_spanned!(span=> $text));
                    self.declared.extend(
                        quote_spanned!(span=> macro_rules! #gate { ($text:literal) => { #body }; }),
                    );
                }
                gate.set_span(at);
                quote_spanned!(at=> #gate!(#text))
            }
        });
        let private: TokenStream = self.library.private(Span::call_site());
        let positions: Ident = Ident::new(&self.positions_type, span);
        quote_spanned!(span=> #private::Line::<#positions, #index>::Here)
    }

    /// A literal of no size, for a character or a string.
    pub fn text(&mut self, text: &Literal, at: Span) -> TokenStream {
        let (private, span): (TokenStream, Span) =
            (self.library.private(at), self.library.span(at));
        if text.to_string().starts_with('\'') {
            return quote_spanned!(span=> #private::CharLiteral::<#text>);
        }
        let index: Literal = Literal::usize_unsuffixed(self.texts.len());
        self.texts.push(text.clone());
        let table: Ident = Ident::new(&self.positions_type, span);
        quote_spanned!(span=> #private::TextLiteral::<#table, #index>::Here)
    }

    /// A function that accepts a finding if it holds, and says `wording` if not.
    pub fn check(&mut self, purpose: &str, at: Span, wording: &Wording) -> Ident {
        self.checks += 1;
        let function: Ident = self.name(&format!("{purpose}_{}", self.checks), at);
        let bound: Ident = self.name(&format!("__Holds{}", self.checks), at);
        let private: TokenStream = self.library.private(at);
        // These are format strings.
        let [message, label, note]: [String; 3] = [&wording.message, wording.label, &wording.note]
            .map(|it| it.replace('{', "{{").replace('}', "}}"));
        let note: Option<TokenStream> = (!note.is_empty()).then(|| quote!(note = #note));
        self.declared.extend(quote_spanned! {self.library.span(at)=>
            #[diagnostic::on_unimplemented(message = #message, label = #label, #note)]
            trait #bound {}
            #[diagnostic::do_not_recommend]
            impl #bound for #private::Fine {}
            fn #function<V: #bound>(_: #private::PhantomData<V>) {}
        });
        function
    }

    pub fn into_tokens(self) -> TokenStream {
        let Self { library, declared, positions, texts, positions_type, .. } = self;
        let (private, span): (TokenStream, Span) =
            (library.private(Span::call_site()), library.span(Span::call_site()));
        let positions_type: Ident = Ident::new(&positions_type, span);
        let table: TokenStream = quote_spanned! {span=>
            enum #positions_type {}
            impl #private::Positions for #positions_type {
                const ALL: &'static [#private::Position] = &[#(#positions),*];
                const TEXTS: &'static [&'static #private::str] = &[#(#texts),*];
            }
        };
        quote!(#declared #table)
    }
}
