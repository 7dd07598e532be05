//! The values in a program. Where the rules never run, they reach its term through holes.

use super::{Emitter, Library};
use crate::analysis::Stage;
use crate::ast::{Extent, Splice};
use crate::tree::{Program, SpliceId};
use proc_macro2::{Group, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::ops::Range;

/// The two halves of a balanced tree with those leaves.
fn halves(leaves: &Range<usize>) -> [Range<usize>; 2] {
    let middle: usize = leaves.start + leaves.len() / 2;
    [leaves.start..middle, middle..leaves.end]
}

/// The `let`s that evaluate the Rust splices.
pub fn evaluated(library: &Library, program: &Program) -> TokenStream {
    let evaluate = |(id, Splice { rust, clones, extent }): (SpliceId, &Splice)| {
        let at: Span = extent.first;
        let (private, span): (TokenStream, Span) = (library.private(at), library.span(at));
        let local: Ident = library.local("__splice", id, at);
        match clones {
            true => quote_spanned!(span=> let #local = #private::Clone::clone(&(#rust));),
            false => quote_spanned!(span=> let #local = #rust;),
        }
    };
    program.splices.iter().map(evaluate).collect()
}

impl Emitter<'_> {
    /// The splices' phrases, as a tree of pairs.
    pub(super) fn splices(&self) -> TokenStream {
        let phrase = |(id, _): (SpliceId, &Splice)| self.phrase(id);
        self.tree(&self.program.splices.iter().map(phrase).collect::<Vec<TokenStream>>())
    }

    fn phrase(&self, splice: SpliceId) -> TokenStream {
        let Extent { first: at, last } = self.program.splices[splice].extent;
        let (private, dialect): (TokenStream, TokenStream) =
            (self.library.private(at), self.dialect(at));
        let local: Ident = self.library.local("__splice", splice, at);
        let [integer, float] = ["i64", "f64"].map(|number| self.preferring(number, at));
        let adapted: Group = self.library.arguments(quote!(#local), last);
        let value: TokenStream = quote_spanned!(self.library.span(at)=> {
            use #private::{Adapts as _, IsNoFunction as _, Suits as _};
            (&&&#private::probe(&#local)).__adapter().adapt #adapted
        });
        let arguments: TokenStream = quote_spanned!(self.library.span(at)=> #private::splice::<#dialect, _, _>(#value), #integer, #float);
        let arguments: Group = self.library.arguments(arguments, last);
        let phrase: TokenStream =
            quote_spanned!(self.library.span(at)=> #private::defaulted #arguments);
        if self.is_on_heap() {
            quote_spanned!(self.library.span(at)=> #private::free::shared(#phrase))
        } else {
            phrase
        }
    }

    fn tree(&self, leaves: &[TokenStream]) -> TokenStream {
        let span: Span = self.library.span(Span::call_site());
        match leaves {
            [] => quote_spanned!(span=> ()),
            [only] => only.clone(),
            _ => {
                let [left, right] = halves(&(0..leaves.len())).map(|half| self.tree(&leaves[half]));
                quote_spanned!(span=> (#left, #right))
            }
        }
    }

    /// What stands for a splice among the rules.
    pub(super) fn splice(&self, splice: SpliceId) -> TokenStream {
        if self.facts.stage == Stage::Run {
            return self.phrase(splice);
        }
        let Extent { first: at, last } = self.program.splices[splice].extent;
        let path: TokenStream =
            self.path(splice.index(), 0..self.program.splices.values().count(), at);
        let (private, path): (TokenStream, TokenStream) =
            (self.library.private(at), self.library.phantom(&path, at));
        let span: Span = self.library.span(at);
        let arguments: Group =
            self.library.arguments(quote_spanned!(span=> #path, __judgements), last);
        quote_spanned!(span=> #private::hole #arguments)
    }

    fn path(&self, leaf: usize, among: Range<usize>, at: Span) -> TokenStream {
        if among.len() < 2 {
            return quote_spanned!(self.library.span(at)=> ());
        }
        let [left, right] = halves(&among);
        let side: TokenStream = self.library.truth(right.contains(&leaf), at);
        let rest: TokenStream =
            self.path(leaf, if right.contains(&leaf) { right } else { left }, at);
        quote_spanned!(self.library.span(at)=> (#side, #rest))
    }
}
