//! Recursive descent over Rust tokens. This file is the cursor; its siblings are the grammar.

mod arrays;
mod blocks;
mod heap;
mod hints;
mod literals;
mod loops;
mod modernized;
mod naturals;
mod operators;
mod patterns;
mod primaries;
mod recovery;
mod types;

use crate::ast::{Block, Extent, Form, Item, Name, Phrase};
use crate::dialect::Feature;
use crate::limits;
use crate::report::Report;
use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

/// Bounds the parser's own recursion. The one that users meet, [`limits::NESTING`], is lower.
const DEEPEST: usize = 256;

const RESERVED: &[&str] = &[
    "new", "val", "proc", "skip", "not", "and", "or", "par", "split", "_", "abstract", "as",
    "async", "await", "become", "box", "break", "const", "continue", "crate", "do", "dyn", "else",
    "enum", "extern", "false", "final", "fn", "for", "if", "impl", "in", "let", "loop", "macro",
    "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return", "self", "Self",
    "static", "struct", "super", "trait", "true", "try", "type", "typeof", "unsafe", "unsized",
    "use", "virtual", "where", "while", "yield",
];

const RESERVED_BY_VALUE: &[&str] = &["ret", "dcl", "cmd", "call"];

/// Longest first. Some are here only to be refused with a hint.
const COMPOUND_SYMBOLS: &[&str] = &[
    "..=", "<<=", ">>=", "||", "&&", "==", "!=", "<=", ">=", "<<", ">>", "->", "=>", "..", "::",
    "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=",
];

pub struct SyntaxError(Span, String);

pub type Parsed<T> = Result<T, SyntaxError>;

pub struct Parser<'r> {
    tokens: Vec<TokenTree>,
    next: usize,
    /// Where to point when the tokens run out.
    end: Span,
    depth: usize,
    /// Whether a `{` here opens the body of an `if` or the like, and so cannot start a record.
    before_body: bool,
    has_failed: &'r mut bool,
    report: &'r mut Report,
}

/// Parses all the tokens by `rule`, or reports why not.
pub fn whole<T>(
    tokens: TokenStream,
    report: &mut Report,
    rule: impl for<'p> FnOnce(&mut Parser<'p>) -> Parsed<T>,
) -> Option<T> {
    let (parsed, is_whole): (Option<T>, bool) = attempt(tokens, report, rule);
    parsed.filter(|_| is_whole)
}

/// As much of a program as can be parsed, and whether that is all of it.
pub fn program(tokens: TokenStream, report: &mut Report) -> (Block, bool) {
    let (block, is_whole): (Option<Block>, bool) =
        attempt(tokens.clone(), report, |parser| parser.block_body());
    let broken = || {
        let span: Span = Span::call_site();
        let remains: Phrase = recovery::remains(&flatten(tokens), span);
        Block { items: vec![Item::Phrase(remains)], span, is_terminated: false }
    };
    (block.unwrap_or_else(broken), is_whole)
}

fn attempt<T>(
    tokens: TokenStream,
    report: &mut Report,
    rule: impl for<'p> FnOnce(&mut Parser<'p>) -> Parsed<T>,
) -> (Option<T>, bool) {
    let mut has_failed: bool = false;
    let tokens: Vec<TokenTree> = flatten(tokens);
    let end: Span = tokens.last().map_or_else(Span::call_site, closing_span);
    let mut parser: Parser<'_> = Parser {
        tokens,
        next: 0,
        end,
        depth: 0,
        before_body: false,
        has_failed: &mut has_failed,
        report,
    };
    let parsed: Parsed<T> = parser.entirely(rule);
    let parsed: Option<T> = parsed.map_err(|error| parser.fail(error)).ok();
    (parsed, !has_failed)
}

/// Drops doc comments, and unwraps the invisible group that `macro_rules!` puts around a `$block`,
/// a `$literal` or a `$lifetime`.
fn flatten(tokens: TokenStream) -> Vec<TokenTree> {
    let mut flat: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let inner: Vec<TokenTree> = flatten(group.stream());
                match &inner[..] {
                    [TokenTree::Group(_) | TokenTree::Literal(_)] => flat.extend(inner),
                    [quote, TokenTree::Ident(_)] if is_mark(quote, '\'') => flat.extend(inner),
                    _ => flat.push(token),
                }
            }
            TokenTree::Group(group) if is_doc(group) => match &flat[..] {
                [before @ .., hash] if is_mark(hash, '#') => flat.truncate(before.len()),
                [before @ .., hash, bang] if is_mark(hash, '#') && is_mark(bang, '!') => {
                    flat.truncate(before.len());
                }
                _ => flat.push(token),
            },
            _ => flat.push(token),
        }
    }
    flat
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(it) if it.as_char() == mark)
}

/// Whether it is the `[doc = "…"]` that a doc comment becomes.
fn is_doc(group: &Group) -> bool {
    group.delimiter() == Delimiter::Bracket
        && match group.stream().into_iter().next() {
            Some(TokenTree::Ident(word)) => word == "doc",
            // A `$meta` has an invisible group around it.
            Some(TokenTree::Group(meta)) => meta.stream().to_string().starts_with("doc"),
            _ => false,
        }
}

fn opening_span(token: &TokenTree) -> Span {
    if let TokenTree::Group(group) = token { group.span_open() } else { token.span() }
}

fn closing_span(token: &TokenTree) -> Span {
    if let TokenTree::Group(group) = token { group.span_close() } else { token.span() }
}

fn error<T>(span: Span, message: impl Into<String>) -> Parsed<T> {
    Err(SyntaxError(span, message.into()))
}

impl Parser<'_> {
    fn fail(&mut self, SyntaxError(span, message): SyntaxError) {
        *self.has_failed = true;
        self.report.fatal(span, message);
    }

    fn needs(&mut self, feature: Feature, span: Span, construct: &str) {
        self.report.needs(feature, span, construct);
    }

    fn is_by_value(&self) -> bool {
        self.has(Feature::ByValue)
    }

    fn has(&self, feature: Feature) -> bool {
        self.report.dialect.has(feature)
    }

    fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(self.next + ahead)
    }

    fn at_end(&self) -> bool {
        self.peek(0).is_none()
    }

    fn span(&self) -> Span {
        self.peek(0).map_or(self.end, opening_span)
    }

    fn previous(&self) -> Option<&TokenTree> {
        self.tokens.get(self.next.checked_sub(1)?)
    }

    fn previous_span(&self) -> Span {
        self.previous().map_or(self.end, TokenTree::span)
    }

    fn is_after_brace(&self) -> bool {
        matches!(self.previous(), Some(TokenTree::Group(it)) if it.delimiter() == Delimiter::Brace)
    }

    /// Skips one token and gives its span.
    fn bump(&mut self) -> Span {
        let span: Span = self.span();
        self.next += 1;
        span
    }

    /// A phrase from `first` to the last token taken.
    fn since(&self, first: Span, form: Form) -> Phrase {
        Phrase::new(form, Extent { first, last: self.previous().map_or(first, closing_span) })
    }

    fn word_at(&self, ahead: usize) -> Option<String> {
        if let Some(TokenTree::Ident(word)) = self.peek(ahead) {
            Some(word.to_string())
        } else {
            None
        }
    }

    fn is_word(&self, word: &str) -> bool {
        self.word_at(0).as_deref() == Some(word)
    }

    fn is_name_at(&self, ahead: usize) -> bool {
        self.word_at(ahead).is_some_and(|word| {
            !(RESERVED.contains(&&*word)
                || self.is_by_value() && RESERVED_BY_VALUE.contains(&&*word))
        })
    }

    fn is_binder_at(&self, ahead: usize) -> bool {
        self.is_name_at(ahead) || self.word_at(ahead).as_deref() == Some("_")
    }

    fn char_at(&self, ahead: usize) -> Option<char> {
        if let Some(TokenTree::Punct(mark)) = self.peek(ahead) {
            Some(mark.as_char())
        } else {
            None
        }
    }

    /// Whether `symbol` is spelled out here with no space in it.
    fn spells(&self, ahead: usize, symbol: &str) -> bool {
        symbol.chars().enumerate().all(|(index, expected)| match self.peek(ahead + index) {
            Some(TokenTree::Punct(mark)) => {
                mark.as_char() == expected
                    && (index + 1 == symbol.len() || mark.spacing() == Spacing::Joint)
            }
            _ => false,
        })
    }

    /// The operator or punctuation mark that starts here.
    fn symbol(&self) -> Option<String> {
        let first: char = self.char_at(0)?;
        // `:=` is two tokens to Rust, and a `macro_rules!` may part them.
        if first == ':' && self.char_at(1) == Some('=') {
            return Some(":=".into());
        }
        let compound: Option<&&str> = COMPOUND_SYMBOLS.iter().find(|symbol| self.spells(0, symbol));
        Some(compound.map_or_else(|| first.into(), |symbol| (*symbol).into()))
    }

    /// Takes the word or symbol `text` if it is next.
    fn eat(&mut self, text: &str) -> Option<Span> {
        let span: Span = self.span();
        self.next += match self.symbol() {
            Some(symbol) if symbol == text => text.len(),
            None if self.is_word(text) => 1,
            _ => return None,
        };
        Some(span)
    }

    fn expect(&mut self, text: &str) -> Parsed<Span> {
        self.eat(text).map_or_else(|| self.expected(&format!("`{text}`")), Ok)
    }

    /// Applies `rule` if `text` is next.
    fn after<T>(
        &mut self,
        text: &str,
        rule: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        self.eat(text).map(|_| rule(self)).transpose()
    }

    fn name(&mut self) -> Parsed<Name> {
        match self.word_at(0) {
            Some(word) if self.is_name_at(0) => {
                Ok(Name::new(word.trim_start_matches("r#"), self.bump()))
            }
            _ => self.expected("a name"),
        }
    }

    /// A name, or `_` for one that is not needed.
    fn binder(&mut self) -> Parsed<Name> {
        self.eat("_").map_or_else(|| self.name(), |span| Ok(Name::new("_", span)))
    }

    fn group_at(&self, ahead: usize, delimiter: Delimiter) -> Option<Group> {
        match self.peek(ahead) {
            Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group.clone()),
            _ => None,
        }
    }

    fn is_group(&self, delimiter: Delimiter) -> bool {
        self.group_at(0, delimiter).is_some()
    }

    /// Parses all of the next group by `rule`.
    fn inside<T>(
        &mut self,
        delimiter: Delimiter,
        rule: impl for<'p> FnOnce(&mut Parser<'p>) -> Parsed<T>,
    ) -> Parsed<T> {
        let Some(group) = self.group_at(0, delimiter) else {
            return self.expected(match delimiter {
                Delimiter::Brace => "`{`",
                Delimiter::Bracket => "`[`",
                Delimiter::Parenthesis | Delimiter::None => "`(`",
            });
        };
        self.bump();
        Parser {
            tokens: flatten(group.stream()),
            next: 0,
            end: group.span_close(),
            depth: self.depth,
            before_body: false,
            has_failed: self.has_failed,
            report: self.report,
        }
        .nested(|parser| parser.entirely(rule))
    }

    fn entirely<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let parsed: T = rule(self)?;
        if self.at_end() { Ok(parsed) } else { self.expected("nothing more") }
    }

    /// Counts one more level of the tree being built.
    fn deepen(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > DEEPEST { error(self.span(), limits::too_deep()) } else { Ok(()) }
    }

    /// Applies `rule` one level down, and comes back up however far it [deepens](Self::deepen).
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let depth: usize = self.depth;
        let parsed: Parsed<T> = self.deepen().and_then(|()| rule(self));
        self.depth = depth;
        parsed
    }

    /// Items to the end of the group, with `separator` between them and perhaps after.
    fn separated<T>(
        &mut self,
        separator: &str,
        rule: impl Fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items: Vec<T> = Vec::new();
        while !self.at_end() {
            // A list becomes a chain of rules, as deep as it is long.
            if self.depth + items.len() > DEEPEST {
                return error(self.span(), limits::too_deep());
            }
            items.push(rule(self)?);
            self.end_item(separator)?;
        }
        Ok(items)
    }

    /// Takes the separator after an item, which may be left out at the end or after a `}`.
    fn end_item(&mut self, separator: &str) -> Parsed<()> {
        match self.eat(separator).is_some() || self.at_end() || self.is_after_brace() {
            true => Ok(()),
            false => self.expected(&format!("`{separator}`")),
        }
    }

    /// The items of a list in parentheses.
    fn list<T>(&mut self, rule: impl for<'p> Fn(&mut Parser<'p>) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.inside(Delimiter::Parenthesis, |inner| inner.separated(",", rule))
    }

    /// Exactly two items in a group.
    fn two<T>(
        &mut self,
        delimiter: Delimiter,
        rule: impl for<'p> Fn(&mut Parser<'p>) -> Parsed<T>,
    ) -> Parsed<[T; 2]> {
        let span: Span = self.span();
        let items: Vec<T> = self.inside(delimiter, |inner| inner.separated(",", rule))?;
        pair(items, span)
    }
}

fn pair<T>(items: Vec<T>, span: Span) -> Parsed<[T; 2]> {
    items
        .try_into()
        .or_else(|_| error(span, "a pair has exactly two parts; nest pairs, or use a record"))
}

/// Refuses a label that comes twice.
fn distinct<'a>(labels: impl IntoIterator<Item = &'a Name>) -> Parsed<()> {
    let mut seen: std::collections::HashSet<&str> = std::collections::HashSet::new();
    match labels.into_iter().find(|label| !seen.insert(&label.text)) {
        Some(label) => error(label.span, format!("`{}` appears twice", label.text)),
        None => Ok(()),
    }
}
