//! The locals that hold identifiers.

use super::library::traced;
use super::types::TypeWriter;
use super::{Emitter, Library};
use crate::tree::{Binder, BinderId, Holding, Ty, Typing};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

impl Emitter<'_> {
    pub(super) fn identifier(&self, binder: BinderId, at: Span) -> Ident {
        traced("__identifier", binder, self.program.binders[binder].name.span, at)
    }

    /// The `let` for an identifier that the construct at `construct` binds.
    pub(super) fn declare(&mut self, id: BinderId, construct: Span) -> TokenStream {
        let binder: &Binder = &self.program.binders[id];
        let at: Span = binder.name.span;
        let marker: Ident = self.items.marker(binder);
        let library: Library = self.library.through(Some(self.items.gate(id, binder)));
        let (local, value): (Ident, TokenStream) =
            (self.identifier(id, at), self.typed(&library, &marker, &binder.typing, at, construct));
        quote_spanned!(self.library.span(at)=> let #local = #value;)
    }

    fn typed(
        &mut self,
        library: &Library,
        marker: &Ident,
        typing: &Typing,
        at: Span,
        construct: Span,
    ) -> TokenStream {
        let (private, span): (TokenStream, Span) = (library.private(at), library.span(at));
        let dialect: TokenStream = self.dialect(Span::call_site());
        let typed = |of: TokenStream| {
            let function: TokenStream =
                library.function("identifier", quote!(#dialect, #marker, #of), at);
            quote_spanned!(span=> #function())
        };
        let written = |of: &Ty| TypeWriter::new(library, &self.items.for_types, at).write(of);
        match typing {
            Typing::Written(of) => typed(written(of)),
            Typing::Own(of) => {
                let identifier: TokenStream = typed(written(of));
                quote_spanned!(span=> #private::own(#identifier))
            }
            Typing::Part(part, label, whole) => {
                let part: TokenStream = self.library.item(part.path(), construct);
                let label = label.iter().map(|it| self.library.label(it, construct));
                let part: TokenStream = quote!(#part #(<#label>)*);
                let whole: TokenStream = self.term(*whole);
                quote_spanned!(span=> #private::typed_as(#private::PhantomData::<(#marker, #part)>, &#whole))
            }
            Typing::Defined(definition) => {
                let identifier: TokenStream = typed(quote!(#private::Unit));
                let definition: TokenStream = self.term(*definition);
                quote_spanned!(span=> #private::defined_as(#identifier, &#definition))
            }
            Typing::Contents(package, variable) => {
                let identifier: TokenStream = typed(quote!(#private::Unit));
                let variable: TokenStream =
                    self.library.phantom(&self.types(at).write(variable), at);
                let package: TokenStream = self.term(*package);
                quote_spanned!(span=> #private::contents_named(#variable, #identifier, &#package))
            }
            Typing::Counter(typing, _) => {
                let identifier: TokenStream = self.typed(library, marker, typing, at, construct);
                quote_spanned!(span=> #private::counter(#identifier))
            }
            Typing::Selected(selection, holding) => {
                let (identifier, writes) = (
                    typed(quote!(#private::Unit)),
                    self.library.truth(*holding == Holding::Claim, at),
                );
                let [array, subscripts] =
                    [selection.array, selection.subscripts].map(|it| self.term(it));
                match holding {
                    Holding::Part => {
                        quote_spanned!(span=> #private::part_named(#identifier, &#array, &#subscripts))
                    }
                    _ => {
                        quote_spanned!(span=> #private::claimed_as(#private::PhantomData::<(#marker, #writes)>, &#array, &#subscripts))
                    }
                }
            }
        }
    }
}
