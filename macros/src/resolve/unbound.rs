//! The error for a name that nothing binds, with its likeliest cause.

use super::Resolver;
use super::modernized::CALLS;
use crate::ast::{Block, Declaration, Item, Name};
use crate::dialect::{Dialect, Feature};
use crate::tree::TermId;
use crate::vocabulary::Rule;

/// A name that a block declares, and whether it is a procedure's.
pub type Announced = (String, bool);

pub fn announced(block: &Block) -> Vec<Announced> {
    let names = |item: &Item| match item {
        Item::Declaration(_, Declaration::Proc(group)) => {
            group.iter().map(|it| (it.name.text.clone(), true)).collect()
        }
        Item::Declaration(
            _,
            Declaration::New { name, .. }
            | Declaration::Val(name, _)
            | Declaration::Let(name, _)
            | Declaration::Bind(name, _)
            | Declaration::Dcl(name, _),
        ) => vec![(name.text.clone(), false)],
        _ => Vec::new(),
    };
    block.items.iter().flat_map(names).collect()
}

/// Whether one slip of the fingers turns either into the other.
fn is_slip(a: &str, b: &str) -> bool {
    let [a, b]: [Vec<char>; 2] = [a, b].map(|it| it.to_lowercase().chars().collect());
    let front: usize = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
    let (rest, other): (&[char], &[char]) = (&a[front..], &b[front..]);
    let back: usize = rest.iter().rev().zip(other.iter().rev()).take_while(|(x, y)| x == y).count();
    a.len().max(b.len()) > 3
        && match (&rest[..rest.len() - back], &other[..other.len() - back]) {
            ([] | [_], [] | [_]) => true,
            ([w, x], [y, z]) => w == z && x == y,
            _ => false,
        }
}

impl Resolver<'_> {
    pub(super) fn unbound(&mut self, name: &Name) -> TermId {
        let (x, here): (&str, Dialect) = (&name.text, self.report.dialect);
        let is_in = |dialect: Dialect| {
            CALLS.iter().any(|it| it.0 == x && dialect.has(it.3))
                || x == "acc" && dialect.has(Feature::Processes)
        };
        let is_foreign: bool = self.is_by_value() && Dialect::ALL.into_iter().any(is_in);
        let message: String = match self.misplaced(x) {
            Some(hint) => format!("unbound identifier `{x}`: {hint}"),
            None if is_foreign && !is_in(here) => {
                self.report.needs_one_of(is_in, name.span, &format!("`{x}`"), None);
                return self.rule(Rule::Unknown, name.span, []);
            }
            None => format!("unbound identifier `{x}`: {}", self.undeclared(x)),
        };
        self.mistake(name.span, message)
    }

    /// The hint for a name that the program does declare.
    fn misplaced(&self, x: &str) -> Option<&'static str> {
        if self.scope.hides(x) {
            return Some("an `import` hides all that is declared before it; `open` does not");
        }
        Some(match self.announced.iter().rfind(|it| it.0 == x) {
            Some((_, true)) => {
                "it is declared later; move it up, or join procedures that call each other with `and`"
            }
            Some((_, false)) => {
                "it is in scope only after its declaration; move that up, or for recursion use a `proc`"
            }
            None if self.mentionable.contains(x) => {
                "its scope has ended; declare it in a block that this is inside"
            }
            None => return None,
        })
    }

    fn undeclared(&self, x: &str) -> String {
        let similar: Option<String> =
            self.scope.names_since(Default::default()).into_iter().find(|it| is_slip(it, x));
        match (x, similar) {
            ("exit", _) => "only a `loop` has one".into(),
            (_, Some(similar)) => {
                format!("did you mean `{similar}`? A Rust value is written `#{x}`")
            }
            ("raise", _) if self.has(Feature::State) => "write `raise e`, or `raise e(E)`".into(),
            ("print" | "println" | "printf" | "writeln", _) => "`dbg(E)` prints a value".into(),
            ("length" | "size", _) => "the length of `a` is `len(a)`".into(),
            ("True" | "False", _) => format!("write `{}`", x.to_lowercase()),
            ("Some" | "None", _) => "a variant is written `'some(E)` or `'none`".into(),
            _ => format!("declare it first; a Rust variable or function is written `#{x}`"),
        }
    }
}
