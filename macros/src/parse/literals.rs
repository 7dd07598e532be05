//! Literals, and the numbers of projections.

use super::{Parsed, Parser, error};
use crate::ast::{Constant, Form, Phrase, Side};
use proc_macro2::{Literal, Span};
use syn::Lit;

const INT_RANGE: &str = "this literal is out of range for `int`, which runs from -9223372036854775808 to 9223372036854775807";

pub fn literal(token: &Literal, is_negated: bool) -> Parsed<Constant> {
    let span: Span = token.span();
    match Lit::new(token.clone()) {
        Lit::Int(number) if number.suffix().is_empty() => {
            let value: Option<i128> = number.base10_parse::<i128>().ok();
            let signed: Option<i128> =
                value.and_then(|it| if is_negated { it.checked_neg() } else { Some(it) });
            signed
                .and_then(|it| it.try_into().ok())
                .map_or_else(|| error(span, INT_RANGE), |it| Ok(Constant::Int(it)))
        }
        Lit::Float(number) if number.suffix().is_empty() => match number.base10_parse::<f64>() {
            Ok(value) if value.is_finite() => {
                Ok(Constant::Real(if is_negated { -value } else { value }))
            }
            _ => error(span, "this literal is out of range for `real`"),
        },
        Lit::Int(_) | Lit::Float(_) => {
            error(span, "a number takes no suffix: `1` is an `int`, and `1.0` a `real`")
        }
        Lit::Str(_) | Lit::Char(_) if !is_negated => Ok(Constant::Text(token.clone())),
        _ => error(span, "expected a number, a character or a string"),
    }
}

impl Parser<'_> {
    /// Applies the projections in `token`. Rust reads the `0.1` of `p.0.1` as one number.
    pub(super) fn projections(&mut self, mut pair: Phrase, token: &Literal) -> Parsed<Phrase> {
        self.bump();
        for part in token.to_string().split('.') {
            let side: Side = match part {
                "0" => Side::First,
                "1" => Side::Second,
                _ => return error(token.span(), "a pair has the parts `.0` and `.1`"),
            };
            pair = self.since(pair.extent.first, Form::Project(pair, side));
        }
        Ok(pair)
    }
}
