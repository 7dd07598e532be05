//! Literals, and the numbers of projections.

use super::{Parsed, Parser, error};
use crate::ast::{Constant, Form, Phrase, Side};
use crate::limits::INT_RANGE;
use crate::vocabulary::Constructor;
use proc_macro2::{Literal, Span};
use syn::Lit;

pub fn literal(token: &Literal, is_negated: bool) -> Parsed<Form> {
    let span: Span = token.span();
    let parsed: Lit = Lit::new(token.clone());
    let suffix: Option<Constructor> = match Constructor::predefined(parsed.suffix()) {
        _ if parsed.suffix().is_empty() => None,
        Some(number) if number.rust_path() == Some(parsed.suffix()) && number.is_number() => {
            Some(number)
        }
        _ => {
            return error(
                span,
                format!("`{}` is not the suffix of a number type", parsed.suffix()),
            );
        }
    };
    let sign: &str = if is_negated { "-" } else { "" };
    let constant: Constant = match (&parsed, suffix.map(Constructor::is_float)) {
        (Lit::Int(number), None | Some(false)) => {
            match format!("{sign}{}", number.base10_digits()).parse() {
                Ok(value) => Constant::Int(value),
                Err(_) => return error(span, INT_RANGE),
            }
        }
        (Lit::Int(number), _) => float(&format!("{sign}{}", number.base10_digits()), span)?,
        (Lit::Float(number), None | Some(true)) => {
            float(&format!("{sign}{}", number.base10_digits()), span)?
        }
        (Lit::Byte(byte), None) if !is_negated => {
            return Ok(Form::Suffixed(Constant::Int(byte.value().into()), Constructor::U8));
        }
        (Lit::Str(_) | Lit::Char(_), None) if !is_negated => Constant::Text(token.clone()),
        _ => return error(span, "expected a number, a character or a string"),
    };
    Ok(match suffix {
        Some(number) => Form::Suffixed(constant, number),
        None => Form::Constant(constant),
    })
}

/// Each type rounds the digits for itself, since rounding twice can give another value.
fn float(digits: &str, span: Span) -> Parsed<Constant> {
    match (digits.parse::<f64>(), digits.parse::<f32>()) {
        (Ok(double), Ok(single)) if double.is_finite() => Ok(Constant::Real(double, single)),
        _ => error(span, "this literal is out of range for the type `real`"),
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
