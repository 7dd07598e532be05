//! Phrases with operators, loosest first.

use super::hints::{OR_HINT, is_plainly_boolean};
use super::literals::literal;
use super::{Parsed, Parser, error};
use crate::ast::{Connective, Constant, Form, Modernized, Name, Phrase, Updater};
use crate::dialect::Feature;
use crate::vocabulary::Operator;
use proc_macro2::{Delimiter, Span, TokenTree};

const OR: u8 = 1;
const AND: u8 = 2;
const NOT: u8 = 3;
const COMPARISON: u8 = 4;

#[derive(Clone, Copy)]
enum Infix {
    Lazy(Connective),
    Strict(Operator),
}

/// Each symbol, its level and its meaning.
const OPERATORS: &[(&str, u8, Infix)] = &[
    ("or", OR, Infix::Lazy(Connective::Or)),
    ("and", AND, Infix::Lazy(Connective::And)),
    ("==", COMPARISON, Infix::Strict(Operator::Equal)),
    ("!=", COMPARISON, Infix::Strict(Operator::NotEqual)),
    ("<", COMPARISON, Infix::Strict(Operator::Less)),
    ("<=", COMPARISON, Infix::Strict(Operator::LessOrEqual)),
    (">", COMPARISON, Infix::Strict(Operator::Greater)),
    (">=", COMPARISON, Infix::Strict(Operator::GreaterOrEqual)),
    ("|", 5, Infix::Strict(Operator::BitOr)),
    ("^", 6, Infix::Strict(Operator::BitXor)),
    ("&", 7, Infix::Strict(Operator::BitAnd)),
    ("<<", 8, Infix::Strict(Operator::ShiftLeft)),
    (">>", 8, Infix::Strict(Operator::ShiftRight)),
    ("+", 9, Infix::Strict(Operator::Plus)),
    ("-", 9, Infix::Strict(Operator::Minus)),
    ("*", 10, Infix::Strict(Operator::Times)),
    ("/", 10, Infix::Strict(Operator::Divide)),
    ("%", 10, Infix::Strict(Operator::Remainder)),
];

impl Parser<'_> {
    pub(super) fn phrase(&mut self) -> Parsed<Phrase> {
        self.parallel(Self::assignment)
    }

    /// Branches, each parsed by `branch`, with `||` between them.
    pub(super) fn parallel(
        &mut self,
        branch: impl Fn(&mut Self) -> Parsed<Phrase>,
    ) -> Parsed<Phrase> {
        let first: Span = self.span();
        let mut branches: Vec<Phrase> = vec![branch(self)?];
        let mut bars: Vec<Span> = Vec::new();
        while let Some(bar) = self.eat("||") {
            branches.push(branch(self)?);
            if self.before_body || branches.iter().rev().take(2).any(is_plainly_boolean) {
                return error(bar, OR_HINT);
            }
            self.needs(Feature::Separation, bar, "the parallel command `||`");
            bars.push(bar);
        }
        Ok(if bars.is_empty() {
            branches.remove(0)
        } else {
            self.since(first, Form::Parallel(branches, bars))
        })
    }

    pub(super) fn assignment(&mut self) -> Parsed<Phrase> {
        let first: Span = self.span();
        let target: Phrase = self.expression()?;
        if let Some(updater) = self.updater()? {
            let value: Phrase = self.expression()?;
            return Ok(self.since(first, Form::Update(target, updater, value)));
        }
        let Some(symbol) = self.eat(":=") else { return Ok(target) };
        let value: Phrase = self.expression()?;
        self.needs(self.assignment_feature(), symbol, "assignment");
        if !self.is_by_value() {
            return Ok(self.since(first, Form::Assign(target, value)));
        }
        let reference: Phrase = match *target.form {
            Form::Name(name, _) => Phrase::new(Form::Reference(name), target.extent),
            Form::Modernized(Modernized::Get, reference) => reference,
            _ => {
                return error(
                    first,
                    "assign to an assignable with `a := E`, or through a reference with `*r := E`",
                );
            }
        };
        Ok(self.since(first, Form::Set(reference, value)))
    }

    fn assignment_feature(&self) -> Feature {
        if self.is_by_value() { Feature::Assignables } else { Feature::State }
    }

    /// The `+=` or `f=` that is next, if one is. After a brace, `f =` may start a record's next field.
    fn updater(&mut self) -> Parsed<Option<Updater>> {
        let (at, symbol): (Span, String) = (self.span(), self.symbol().unwrap_or_default());
        let is_assigned =
            |it: &&(&str, u8, Infix)| it.1 > COMPARISON && symbol.strip_suffix('=') == Some(it.0);
        let is_equals: bool = self.spells(1, "=") && !self.spells(1, "==") && !self.spells(1, "=>");
        let updater: Updater = match OPERATORS.iter().find(is_assigned) {
            Some((.., Infix::Strict(operator))) => {
                Updater::Operator(*operator, self.expect(&symbol)?)
            }
            _ if self.is_name_at(0) && is_equals && !self.is_after_brace() => {
                let function: Name = self.name()?;
                self.bump();
                Updater::Function(function)
            }
            _ => return Ok(None),
        };
        self.needs(self.assignment_feature(), at, "assignment");
        Ok(Some(updater))
    }

    pub(super) fn expression(&mut self) -> Parsed<Phrase> {
        self.operators_from(OR)
    }

    /// A phrase that a `{ … }` follows.
    pub(super) fn head(&mut self) -> Parsed<Phrase> {
        let outer: bool = std::mem::replace(&mut self.before_body, true);
        let head: Parsed<Phrase> = self.parallel(Self::expression);
        self.before_body = outer;
        head
    }

    fn operator(&self) -> Option<(&'static str, u8, Infix)> {
        let text: String = self.symbol().or_else(|| self.word_at(0))?;
        OPERATORS.iter().copied().find(|(symbol, ..)| *symbol == text)
    }

    fn operators_from(&mut self, loosest: u8) -> Parsed<Phrase> {
        self.nested(|this| {
            let first: Span = this.span();
            let mut left: Phrase = match this.eat("not") {
                Some(_) if loosest <= NOT => {
                    let operand: Phrase = this.operators_from(NOT)?;
                    this.since(first, Form::Not(operand))
                }
                Some(word) => {
                    return error(
                        word,
                        "`not` binds loosely, so here it needs parentheses: `(not …)`",
                    );
                }
                None => this.conversion()?,
            };
            let mut has_compared: bool = false;
            while let Some((symbol, level, infix)) = this.operator().filter(|it| it.1 >= loosest) {
                let token: Span = this.expect(symbol)?;
                if level == COMPARISON && std::mem::replace(&mut has_compared, true) {
                    return error(token, "comparisons do not chain; join them with `and`");
                }
                let right: Phrase = this.operators_from(level + 1)?;
                this.deepen()?;
                left = match infix {
                    Infix::Lazy(it) => this.since(first, Form::Connective(it, left, right)),
                    Infix::Strict(it) => this.since(first, Form::Binary(it, token, left, right)),
                };
            }
            Ok(left)
        })
    }

    fn conversion(&mut self) -> Parsed<Phrase> {
        let first: Span = self.span();
        let (depth, mut phrase): (usize, Phrase) = (self.depth, self.prefixed()?);
        while let Some(wanted) = self.after("as", Self::phrase_type)? {
            phrase = self.since(first, Form::As(phrase, wanted));
            if self.is_word("as") {
                self.deepen()?;
            }
        }
        self.depth = depth;
        Ok(phrase)
    }

    fn prefixed(&mut self) -> Parsed<Phrase> {
        let first: Span = self.span();
        let form: Form = if self.eat("-").is_some() {
            match self.peek(0).cloned() {
                // One literal, so that the least `int` can be written.
                Some(TokenTree::Literal(number)) => {
                    self.bump();
                    literal(&number, true)?
                }
                _ => Form::Negate(self.nested(Self::prefixed)?),
            }
        } else if self.is_by_value() && self.eat("*").is_some() {
            self.needs(Feature::Assignables, first, "the command `*E`");
            Form::Modernized(Modernized::Get, self.nested(Self::prefixed)?)
        } else if self.eat("&").is_some() {
            let hint: Option<&str> = Some("leave out the `&`").filter(|_| !self.is_by_value());
            self.report.needs_or(Feature::Assignables, first, "the reference `&a`", hint);
            if hint.is_some() {
                self.eat("mut");
            }
            Form::Reference(self.name()?)
        } else if self.eat("@").is_some() {
            self.needs(Feature::Assignables, first, "the command `@a`");
            let assignable: Name = self.name()?;
            Form::Modernized(Modernized::Get, self.since(first, Form::Reference(assignable)))
        } else {
            return self.postfixed();
        };
        Ok(self.since(first, form))
    }

    pub(super) fn postfixed(&mut self) -> Parsed<Phrase> {
        let first: Span = self.span();
        let depth: usize = self.depth;
        let mut phrase: Phrase = self.primary()?;
        loop {
            let form: Form = if let Some(group) = self.group_at(0, Delimiter::Parenthesis) {
                Form::Call(phrase, self.arguments()?, group.stream())
            } else if self.is_group(Delimiter::Bracket) {
                self.subscripted(phrase)?
            } else if let Some(types) = self.after("::", Self::type_arguments)? {
                Form::Instantiate(phrase, types)
            } else if self.eat(".").is_none() {
                self.depth = depth;
                return Ok(phrase);
            } else if let Some(TokenTree::Literal(number)) = self.peek(0).cloned() {
                *self.projections(phrase, &number)?.form
            } else {
                Form::Select(phrase, self.name()?)
            };
            self.deepen()?;
            phrase = self.since(first, form);
        }
    }

    /// The arguments of a call; `()` where there are none.
    fn arguments(&mut self) -> Parsed<Vec<Phrase>> {
        let span: Span = self.span();
        let arguments: Vec<Phrase> = self.list(|inner| inner.phrase())?;
        Ok(if arguments.is_empty() {
            vec![self.since(span, Form::Constant(Constant::Unit))]
        } else {
            arguments
        })
    }
}
