//! The locals that hold identifiers.

use super::Emitter;
use crate::tree::{Binder, BinderId, Typing};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

impl Emitter<'_> {
    pub(super) fn identifier(&self, binder: BinderId, at: Span) -> Ident {
        self.local("__identifier", binder, at)
    }

    /// The `let` for an identifier that the construct at `construct` binds.
    pub(super) fn declare(&mut self, id: BinderId, construct: Span) -> TokenStream {
        let binder: &Binder = &self.program.binders[id];
        let at: Span = binder.name.span;
        let (private, span): (TokenStream, Span) =
            (self.library.private(at), self.library.span(at));
        let (marker, dialect): (Ident, TokenStream) = (self.items.marker(binder), self.dialect(at));
        let typed = |of: TokenStream| quote_spanned!(span=> #private::identifier::<#dialect, #marker, #of>());
        let value: TokenStream = match &binder.typing {
            Typing::Written(of) => typed(self.types(at).write(of)),
            Typing::Own(of) => {
                let identifier: TokenStream = typed(self.types(at).write(of));
                quote_spanned!(span=> #private::own(#identifier))
            }
            Typing::Part(part, label, whole) => {
                let part: TokenStream = self.library.item(part.path(), construct);
                let label = label.iter().map(|it| self.library.label(it, construct));
                let part: TokenStream = quote!(#part #(<#label>)*);
                let whole: TokenStream = self.term(*whole);
                quote_spanned!(span=> #private::typed_as(#private::PhantomData::<(#marker, #part)>, &#whole))
            }
            Typing::Defined { definition, .. } => {
                let identifier: TokenStream = typed(quote!(#private::Unit));
                let definition: TokenStream = self.term(*definition);
                quote_spanned!(span=> #private::defined_as(#identifier, &#definition))
            }
        };
        let local: Ident = self.identifier(id, at);
        quote_spanned!(span=> let #local = #value;)
    }
}
