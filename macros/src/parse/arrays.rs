//! Subscripts, and `par for` with its clauses.

use super::{Parsed, Parser, distinct, error};
use crate::ast::{Claim, Form, Name, Phrase, Round, Subscript, Updater};
use crate::vocabulary::Operator;
use proc_macro2::{Delimiter, Span};

const MOST_DIMENSIONS: usize = 3;

impl Parser<'_> {
    /// In brackets, an item for each dimension.
    pub(super) fn dimensions<T>(
        &mut self,
        rule: impl for<'p> Fn(&mut Parser<'p>) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let span: Span = self.span();
        let items: Vec<T> = self.inside(Delimiter::Bracket, |inner| match inner.at_end() {
            true => inner.expected("a phrase"),
            false => inner.separated(",", rule),
        })?;
        if items.len() > MOST_DIMENSIONS {
            return error(span, "an array has at most three dimensions");
        }
        Ok(items)
    }

    pub(super) fn subscripted(&mut self, array: Phrase) -> Parsed<Form> {
        Ok(match <[Subscript; 1]>::try_from(self.dimensions(|inner| inner.subscript())?) {
            Ok([Subscript::Position(position)]) => Form::Index(array, position),
            Ok(range) => Form::Subscripted(array, range.into()),
            Err(several) => Form::Subscripted(array, several),
        })
    }

    fn subscript(&mut self) -> Parsed<Subscript> {
        let from: Option<Phrase> =
            (!self.spells(0, "..")).then(|| self.expression()).transpose()?;
        if self.spells(0, "..=") {
            return error(self.span(), "the range of a part leaves out its end: write `E..F + 1`");
        }
        match (from, self.eat("..")) {
            (from, Some(dots)) => {
                let is_open: bool = self.at_end() || self.char_at(0) == Some(',');
                Ok(Subscript::Range(from, dots, (!is_open).then(|| self.expression()).transpose()?))
            }
            (Some(position), None) => Ok(Subscript::Position(position)),
            (None, None) => self.expected("a phrase"),
        }
    }

    pub(super) fn par_for(&mut self) -> Parsed<Form> {
        self.expect("for")?;
        if self.is_group(Delimiter::Parenthesis) {
            return Ok(Form::ParFor {
                names: self.two(Delimiter::Parenthesis, |inner| inner.binder())?,
                array: self.head_after("in")?,
                width: self.after("by", Self::head)?,
                round: self.round()?,
            });
        }
        let counter: Name = self.binder()?;
        self.expect("in")?;
        let start: Span = self.span();
        match self.range()? {
            Ok(range) if range.order.len() == 1 => {
                Ok(Form::ParRange { counter, range, round: self.round()? })
            }
            Ok(_) => error(
                start,
                "the range of a `par for` has no `.rev()` or `.step_by(…)`; claim `a[2 * i]` instead",
            ),
            Err(_) => error(
                counter.span,
                "write `par for (i, x) in a` over an array, or `par for i in 0..n` over a range",
            ),
        }
    }

    fn round(&mut self) -> Parsed<Round> {
        let mut claims: Vec<Claim> = Vec::new();
        while self.eat(if claims.is_empty() { "with" } else { "," }).is_some() {
            self.deepen()?;
            claims.push(self.claim()?);
        }
        let reductions: Vec<(Updater, Name)> =
            self.after("reduce", |this| this.list(|inner| inner.reduction()))?.unwrap_or_default();
        distinct(reductions.iter().map(|it| &it.1))?;
        Ok(Round { claims, reductions, body: self.block()? })
    }

    fn claim(&mut self) -> Parsed<Claim> {
        let is_val: bool = self.eat("val").is_some();
        let name: Name = self.binder()?;
        let Phrase { form, extent } = self.head_after("=")?;
        let (array, subscripts): (Phrase, Vec<Subscript>) = match *form {
            Form::Index(array, position) => (array, vec![Subscript::Position(position)]),
            Form::Subscripted(array, subscripts) => (array, subscripts),
            _ => {
                return error(
                    extent.first,
                    "claim an element or a part, as in `with x = a[i]` or `with row = m[i, ..]`",
                );
            }
        };
        Ok(Claim { name, is_val, array, subscripts, extent })
    }

    fn reduction(&mut self) -> Parsed<(Updater, Name)> {
        let symbol: Option<String> = self.symbol();
        let updater: Updater = match Operator::REDUCERS
            .iter()
            .find(|it| Some(it.0) == symbol.as_deref())
        {
            Some((_, operator)) => Updater::Operator(*operator, self.bump()),
            None if self.is_name_at(0) => Updater::Function(self.name()?),
            None => return self.expected("one of `+ * & | ^ min max`, or the name of a function"),
        };
        self.expect(":")?;
        Ok((updater, self.name()?))
    }
}
