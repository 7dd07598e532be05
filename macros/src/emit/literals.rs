//! Constants, and the types that they are expected to have.

use super::Emitter;
use crate::analysis::Stage;
use crate::ast::Constant;
use crate::tree::{Expected, Origin, Step};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

impl Emitter<'_> {
    pub(super) fn constant(&mut self, constant: &Constant, at: Span) -> TokenStream {
        let (private, span): (TokenStream, Span) =
            (self.library.private(at), self.library.span(at));
        match constant {
            Constant::Int(value) => {
                let value: Literal = Literal::i128_unsuffixed(*value);
                quote_spanned!(span=> #private::IntLiteral::<#value>)
            }
            Constant::Real(value, _) => {
                let bits: Literal = Literal::u64_unsuffixed(value.to_bits());
                quote_spanned!(span=> #private::RealLiteral::<#bits>)
            }
            Constant::Bool(value) => quote_spanned!(span=> #private::BoolLiteral::<#value>),
            Constant::Text(text) if self.facts.stage == Stage::Run => text.to_token_stream(),
            Constant::Text(text) => self.items.text(text, at),
            Constant::Unit => quote_spanned!(span=> ()),
        }
    }

    /// The number goes with its size, from which rustc tells whether it is in range.
    pub(super) fn numeral(
        &mut self,
        number: &Constant,
        expected: &Expected,
        at: Span,
    ) -> TokenStream {
        let (private, span): (TokenStream, Span) =
            (self.library.private(at), self.library.span(at));
        let (function, usual): (TokenStream, &str) = match *number {
            Constant::Int(value) => {
                let bits: u32 = i128::BITS - value.max(!value).leading_zeros();
                let (bits, is_negative) =
                    (self.library.number(bits as usize, at), self.library.truth(value < 0, at));
                let value: Literal = Literal::i128_unsuffixed(value);
                (
                    quote_spanned!(span=> #private::integer::<#value, #bits, #is_negative, _, _>),
                    "i64",
                )
            }
            Constant::Real(double, single) => {
                let fits: TokenStream = self.library.truth(single.is_finite(), at);
                let (double, single) = (
                    Literal::u64_unsuffixed(double.to_bits()),
                    Literal::u32_unsuffixed(single.to_bits()),
                );
                (quote_spanned!(span=> #private::fraction::<#double, #single, #fits, _, _>), "f64")
            }
            _ => return self.constant(number, at),
        };
        let expected: TokenStream = self.expected(expected, at);
        let usual: TokenStream = self.preferring(usual, at);
        quote_spanned!(span=> #function(#expected, #usual))
    }

    /// The value that makes rustc choose that Rust type where nothing else chooses one.
    pub(super) fn preferring(&self, number: &str, at: Span) -> TokenStream {
        let (private, number): (TokenStream, TokenStream) =
            (self.library.private(at), self.library.item(number, at));
        quote_spanned!(self.library.span(at)=> #private::preferring::<#number>())
    }

    /// The value that stands for the type.
    pub(super) fn expected(
        &self,
        Expected { origin, steps, known }: &Expected,
        at: Span,
    ) -> TokenStream {
        let (private, span): (TokenStream, Span) =
            (self.library.private(at), self.library.span(at));
        let origin: TokenStream = match origin {
            Some(Origin::TypeOf(model)) => {
                self.library.local("__type", *model, at).into_token_stream()
            }
            Some(Origin::Written(of) | Origin::Suffix(of)) => {
                self.library.phantom(&self.types(at).write(of), at)
            }
            None => self.library.phantom(&self.types(at).write(known), at),
        };
        steps.iter().fold(origin, |whole, step| match step {
            Step::Shape => quote_spanned!(span=> #private::shape_of(#whole)),
            Step::Part(part, label) => {
                let (dialect, part) = (self.dialect(at), self.library.item(part.path(), at));
                let label = label.iter().map(|it| self.library.label(it, at));
                let part: TokenStream = quote!(#part #(<#label>)*);
                quote_spanned!(span=> #private::part_of::<#dialect, #part, _>(#whole))
            }
        })
    }
}
