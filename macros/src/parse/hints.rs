//! Syntax errors, with hints for the habits of Rust and ALGOL programmers.
//!
//! A hint must compile when it is followed, so many depend on the dialect.

use super::{Parsed, Parser, error, is_mark};
use crate::ast::{Constant, Form, Phrase};
use crate::dialect::Feature;
use proc_macro2::{Delimiter, Group, Span, TokenTree};

pub const OR_HINT: &str = "`||` runs two commands in parallel; between booleans, write `or`";

const BRACES: &str = "a block is written in braces, `{ … }`";
const RANGE: &str = "a counted loop is written `for i in 1..=n { … }`";

/// The ALGOL name for a type that was written as in another language.
pub fn type_hint(name: &str) -> Option<&'static str> {
    Some(match name {
        "i128" | "u128" | "integer" | "nat" => "int",
        "float" | "double" => "real",
        "boolean" => "bool",
        "String" | "str" => "string",
        _ => return None,
    })
}

pub fn is_plainly_boolean(phrase: &Phrase) -> bool {
    match &*phrase.form {
        Form::Constant(Constant::Bool(_)) | Form::Not(_) | Form::Connective(..) => true,
        Form::Binary(operator, ..) => operator.compares(),
        _ => false,
    }
}

/// What stands for the Rust macro of that name.
fn macro_hint(name: &str) -> &'static str {
    match name {
        "print" | "println" | "eprint" | "eprintln" | "dbg" => "`dbg(E)` prints a value",
        "vec" | "seq" => "a sequence is written `seq![1, 2, 3]`",
        "assert" | "assert_eq" | "debug_assert" | "panic" => "write `assert(E)`",
        "format" => "join strings with `+`, and make one of a number with `string(n)`",
        _ => "put Rust code in a splice, `#(…)`",
    }
}

/// A token as an error quotes it.
fn quoted(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{".into(),
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => "[".into(),
        TokenTree::Group(_) => "(".into(),
        other => other.to_string(),
    }
}

impl Parser<'_> {
    pub(super) fn expected<T>(&self, wanted: &str) -> Parsed<T> {
        let previous: String = self.previous().map(quoted).unwrap_or_default();
        let found: String = self.symbol().or_else(|| self.peek(0).map(quoted)).unwrap_or_default();
        if let Some(TokenTree::Ident(word)) = self.previous() {
            if found == "!" && matches!(self.peek(1), Some(TokenTree::Group(_))) {
                let hint: &str = macro_hint(&previous);
                return error(word.span(), format!("`{word}!` is a Rust macro: {hint}"));
            }
            let is_unfinished: bool = wanted == "`;`" && self.char_at(0).is_none();
            if let Some(hint) = self.hint_after(&previous).filter(|_| is_unfinished) {
                return error(word.span(), format!("unexpected `{word}`: {hint}"));
            }
        }
        let hint: Option<&str> =
            self.hint_in_place(&previous, wanted, &found).or_else(|| self.hint(wanted, &found));
        let hint: String = hint.map(|hint| format!(": {hint}")).unwrap_or_default();
        let found: String = if self.at_end() {
            "but there is nothing more".into()
        } else {
            format!("found `{found}`")
        };
        error(self.span(), format!("expected {wanted}, {found}{hint}"))
    }

    /// What someone probably meant who wrote `found` just here. It is empty at the end of a group.
    fn hint_in_place(&self, previous: &str, wanted: &str, found: &str) -> Option<&'static str> {
        let is_in_for: bool = self.next >= 2 && self.tokens[self.next - 2].to_string() == "for";
        Some(match (previous, wanted, found) {
            ("+", "a phrase", "+") if self.can_assign() => "write `x += 1`",
            ("*", "a phrase", "*") => "a power is written `pow(x, n)`",
            ("<", "a phrase", ">") => "write `!=`",
            ("=", "a phrase", "=") => "comparison is `==`",
            (";", "a phrase", "else") => "no `;` goes before `else`",
            ("{", "a phrase", _) if self.char_at(0).is_some() => {
                "a statement ends at its closing brace, unless it is in parentheses"
            }
            ("let" | "val", "a name", "(") => {
                "name the pair, and take its parts with `.0` and `.1`"
            }
            ("for", "a name", "(") if self.has(Feature::State) => {
                "write `for i in 0..len(a) { … }`, or `for x in a { … }`"
            }
            ("do", "a name", "{") => {
                "`do r: int { … }` is an expression; a loop is `while E { … }` or `loop { … }`"
            }
            ("[", "`:`", "[") => {
                "write the lengths in one pair of brackets, as in `new m[2, 3]: int;`"
            }
            ("var", "`:`", _) if self.is_name_at(0) => self.declaring(),
            (_, "`in`", ":=" | "=") if is_in_for => RANGE,
            (_, "`{`", "to" | "step" | "until") => RANGE,
            (_, "`=>`", "if") => "an arm has no guard: put the `if` after the `=>`",
            (_, "`=>`", "|") => "write an arm for each variant, or `_` for all the others",
            (_, "`;`", ":") if self.next >= 2 && is_mark(&self.tokens[self.next - 2], '\'') => {
                "a loop has no label: leave it with `try e { … raise e … } catch { skip }`"
            }
            (_, "`:=`", "=") => "an assignable gets its first value with `:=`",
            (_, "`=`", ":") => "a field gets its value with `=`, as in `record { x = 1 }`",
            (_, "`=`", ";" | "") => "a value is needed here, as in `x = 1`",
            (_, "`:`", "=" | "," | ";" | "{" | "") => "a type is needed here, as in `x: int`",
            (_, "`{`", ":") => "a result type follows `->`",
            (_, "`{`", "->") => "a `fn` has no result type, so leave it out",
            (_, "`<`", _) if previous == ":" => {
                "a variant is written `'Red`, and a Rust path is spliced as `#(a::b)`"
            }
            _ => return None,
        })
    }

    /// What someone who wrote this token probably meant.
    fn hint(&self, wanted: &str, found: &str) -> Option<&'static str> {
        let starts_phrase: bool = wanted == "a phrase";
        Some(match found {
            "=" if self.can_assign() => "assignment is `:=`, and comparison is `==`",
            "=" => "comparison is `==`, and `val x = …;` names a value",
            "&&" => "write `and`",
            "!" => "write `not`",
            "mod" => "write `%`",
            "div" => "write `/`",
            "?" => "write `if E { … } else { … }`",
            "mut" => self.declaring(),
            "then" | "do" | "begin" | "end" => BRACES,
            "match" => "write `case`, with variants as in `'some(x) => …`",
            ":=" if wanted == "`=`" || wanted == "`;`" => {
                "a declaration gives its value with `=`, and assignments do not chain"
            }
            ":" if wanted == "`;`" => self.declaring(),
            "|" | "||" | "move" if starts_phrase => "a function is written `fn(x: int) { … }`",
            "*" if starts_phrase => "a variable is read and written by its name alone",
            "const" | "static" if starts_phrase => "name a value with `val x = …;`",
            "struct" if starts_phrase => {
                "a record type is declared as `type P = {x: int, y: int};`"
            }
            "enum" if starts_phrase => "a union is declared as `type T = union {none, some: int};`",
            ".." | "..=" => "a range stands only in a loop's heading, or in a subscript",
            "[" if wanted == "`;`" || wanted == "`,`" => self.several(),
            "{" if wanted == "`;`" && self.is_after_capital() => {
                "a Rust struct is made by `record { x = 1 } as T`"
            }
            "" => return None,
            _ if wanted == "`;`" && self.char_at(0).is_none() => "a `;` is missing before this",
            _ if wanted == "a name" && self.word_at(0).is_some() => "that word is reserved",
            _ => return None,
        })
    }

    /// What someone who started a statement with this word, and then went wrong, probably meant.
    fn hint_after(&self, word: &str) -> Option<&'static str> {
        Some(match word {
            "begin" => "a block is written `{ … }`, not `begin … end`",
            "var" | "int" | "integer" | "real" | "bool" | "boolean" => self.declaring(),
            "procedure" | "function" | "def" => match self.has(Feature::State) {
                true => "declare a procedure with `proc f(x: int) { … }`",
                false if self.is_by_value() => {
                    "declare a function with `fn f(x: int) -> int { … }`"
                }
                false => "declare a procedure with `proc f(x: int) -> int { … }`",
            },
            "elif" | "elsif" | "elseif" => "write `else if`",
            "case" | "switch" => {
                "a `case` takes a union apart, as in `'some(x) => …`; compare other values with `if`"
            }
            "dcl" => "that command belongs to the dialects `ma!` and `fa!`",
            "ret" | "cmd" | "call" => {
                "that command belongs to the dialects `ma!`, `fa!`, `ca!` and `da!`"
            }
            _ => return None,
        })
    }

    /// Requires the feature of the form that starts with that word.
    pub(super) fn needs_word(&mut self, feature: Feature, span: Span, word: &str) {
        let hint: Option<&str> = match (word, self.is_by_value(), self.has(Feature::Assignables)) {
            ("new", _, true) => Some("write `dcl x := …;`"),
            ("new" | "dcl", _, false) => Some("name a value with `val x = …;`"),
            ("skip", true, _) => Some("write `ret ()`"),
            ("return", true, _) => Some("end a command with `ret E`"),
            ("return", false, _) => Some("the last phrase of a block is its result"),
            ("for" | "loop", true, _) => Some("write `while`"),
            _ => None,
        };
        let word: &str =
            if word == "par" && feature == Feature::Separation { "par for" } else { word };
        self.report.needs_or(feature, span, &format!("`{word}`"), hint);
    }

    fn can_assign(&self) -> bool {
        self.has(Feature::State) || self.has(Feature::Assignables)
    }

    fn is_after_capital(&self) -> bool {
        matches!(self.previous(), Some(TokenTree::Ident(it)) if it.to_string().starts_with(char::is_uppercase))
    }

    /// How to declare the nearest thing to a variable.
    fn declaring(&self) -> &'static str {
        if self.has(Feature::State) {
            "declare a variable with `new x: int = …;`, or a parameter as `x: var int`"
        } else if self.has(Feature::Assignables) {
            "declare an assignable with `dcl x := …;`, or a parameter as `x: ref int`"
        } else {
            "this dialect has no variables; name a value with `val x = …;`"
        }
    }

    /// The types that hold several values.
    pub(super) fn several(&self) -> &'static str {
        match self.has(Feature::State) {
            true => "the types with elements are `array int`, `view int` and `seq int`",
            false => "the type with elements is `seq int`",
        }
    }

    /// What stands for a Rust reference.
    pub(super) fn references(&self) -> &'static str {
        if self.has(Feature::State) {
            "there are no references: write `var int`, `array int` or `view int`"
        } else if self.has(Feature::Assignables) {
            "a type has no `&`: write `ref int` for a reference, or `seq int` for a slice"
        } else {
            "there are no references: write `int`, or `seq int` for a slice"
        }
    }

    /// `[P, Q]`, whose brackets may have been meant as a Rust array.
    pub(super) fn disjoint_pair(&mut self, brackets: &Group) -> Parsed<Form> {
        let span: Span = self.span();
        if self.has(Feature::State) && brackets.stream().into_iter().any(|it| is_mark(&it, ';')) {
            return error(span, "an array is declared with its length: `new a[n]: int = 0;`");
        }
        let parts: Vec<Phrase> =
            self.inside(Delimiter::Bracket, |inner| inner.separated(",", Parser::phrase))?;
        let Ok([left, right]) = <[Phrase; 2]>::try_from(parts) else {
            return error(span, "`[P, Q]` is a pair; a sequence is written `seq![1, 2, 3]`");
        };
        let hint: Option<&str> = Some("write the pair `(P, Q)`, or `seq![P, Q]`");
        self.report.needs_or(Feature::Separation, span, "the disjoint pair `[P, Q]`", hint);
        Ok(Form::Disjoint(left, right))
    }
}
