//! What the errors say that the macro words and rustc decides.

use crate::analysis::{Apart, Passive};
use crate::ast::Name;
use crate::tree::Binder;
use crate::vocabulary::Constructor;

pub struct Wording {
    pub message: String,
    pub label: &'static str,
    pub note: String,
}

/// Why `sci!` refuses what rule 2 would forgive.
const FORGIVEN: &str =
    "`scir!` would allow this, since it is only read here, or is inside a passive phrase";

/// How to keep the identifier to one side. Only data can be copied, so that depends on its type.
fn separating(kind: Apart, Binder { name: Name { text: x, .. }, known, .. }: &Binder) -> String {
    let rank: Option<usize> = known.constructor().and_then(|it| it.array_shape()).map(|it| it.1);
    let is_data: bool = known.read().is_data() || known.is_opaque();
    match (kind, rank) {
        (Apart::Reduction, _) => {
            "reduce into variables of their own, and combine those after the loop".into()
        }
        (Apart::Split, _) => "use the halves, or read the elements that you need with `val` first".into(),
        (Apart::Loop, _) => {
            "read from a second array, or read the elements that you need with `val` first".into()
        }
        (Apart::Parts, _) => "use only the names of the parts".into(),
        (Apart::Call, Some(1)) => format!(
            "an array's elements are not apart: pass `{x}` once, with the positions as `val` parameters; or `split` it"
        ),
        (Apart::Call, Some(_)) => format!(
            "an array's elements are not apart: pass `{x}` once, with the positions as `val` parameters"
        ),
        (Apart::Branches, Some(1)) => format!(
            "give each branch a half, with `split {x} at n into left, right {{ … }}`; or read an element with `val` first"
        ),
        (Apart::Branches, Some(_)) => format!(
            "share out its rows, with `par for i in 0..n with row = {x}[i, …]`; or read an element with `val` first"
        ),
        (Apart::Branches, None) if is_data => {
            "take a copy with `val` before the `||`, or give each branch its own variable".into()
        }
        (Apart::Branches, None) => "use it in one branch only, or run them in turn with `;`".into(),
        (Apart::Call, None) if is_data => {
            "pass a copy, made with `val` or, if it is to be written, with `new`; `ia!` allows aliasing".into()
        }
        (Apart::Call, None) => "pass it only once; `ia!` allows aliasing".into(),
        (Apart::Pair, _) => "use it in one part only, or write an ordinary pair `(P, Q)`".into(),
    }
}

/// Rule 5 fails for the identifier.
pub fn interference(kind: Apart, identifier: &Binder, only_reads: bool) -> Wording {
    let (place, label): (&str, &str) = match kind {
        Apart::Branches => ("by both sides of this `||`", "these branches run at the same time"),
        Apart::Call => (
            "both by this argument and by the procedure or an earlier argument",
            "must be apart from the rest of the call",
        ),
        Apart::Pair => ("by both parts of this disjoint pair", "its parts must be apart"),
        Apart::Parts => (
            "both by this pair and in the scope of its parts",
            "the pair and its scope must be apart",
        ),
        Apart::Split => (
            "both as the array of this `split` and in its body",
            "the body may use only the two halves",
        ),
        Apart::Reduction => (
            "both by this reduction and by a later one",
            "must be apart from the loop's other clauses",
        ),
        Apart::Loop => (
            "both as the array of this `par for` and in its body",
            "each round may use only its own part",
        ),
    };
    let (writes, note): (&str, String) = match only_reads {
        true => ("", FORGIVEN.into()),
        false => (", and may be written", separating(kind, identifier)),
    };
    let x: &str = &identifier.name.text;
    Wording { message: format!("interference: `{x}` is used {place}{writes}"), label, note }
}

/// How a parallel loop could have what it wants of the identifier.
fn sharing_out(Binder { name: Name { text: x, .. }, known, .. }: &Binder) -> String {
    let (element, claim): (&str, &str) = match known.constructor().map(|it| (it, it.array_shape()))
    {
        Some((_, Some((_, 2)))) => ("i, j", "i, .."),
        Some((_, Some((_, 3)))) => ("i, j, k", "i, .., .."),
        Some((_, Some(_))) => ("i", "…"),
        _ if !(known.is(Constructor::Var) || known.is_opaque()) => {
            return "use it before or after the loop, or use `for`".into();
        }
        _ => {
            return format!(
                "let each round write an element of an array; or put `reduce(+: {x})` on each `par for` around it, \
                 and mention it only as in `{x} += …`; or use `for`"
            );
        }
    };
    format!(
        "in `par for i in 0..n`, mention it only by this name and at `i`, as in `{x}[{element}]`; or claim what a round needs, \
         as in `with y = {x}[{claim}]`, and use only `y`; or read from a second array; or gather it with `reduce(+: {x})`"
    )
}

/// Rule 6 or 9 fails for the identifier.
pub fn passivity(kind: Passive, identifier: &Binder, only_reads: bool) -> Wording {
    let (x, sharing_out): (&str, String) = (&identifier.name.text, sharing_out(identifier));
    let (place, label, fix): (&str, &str, &str) = match kind {
        Passive::Promote => (
            "a promoted procedure",
            "must be passive, so that it can be shared freely",
            "pass it as an argument",
        ),
        Passive::Do => (
            "the body of `do`",
            "must be passive, because an expression never writes",
            "write it in a command, outside the `do`",
        ),
        Passive::Block(_) => (
            "a block that gives a value",
            "must be passive, because an expression never writes",
            "write it in a command before the block; a procedure that writes gives its result through a parameter, as in `result: acc int`",
        ),
        Passive::Loop | Passive::Rounds(_) => (
            "the body of `par for`",
            "must be passive, because its rounds run at the same time",
            &sharing_out,
        ),
        Passive::Recursion => (
            "a procedure that calls itself",
            "must be passive, because its calls may run at the same time",
            "pass it as a parameter",
        ),
    };
    let (message, note): (String, &str) = match only_reads {
        true => (
            format!("passivity: `{x}` is free in {place}, and in `sci!` no use is passive"),
            FORGIVEN,
        ),
        false if ["break", "continue", "return", "exit"].contains(&x) => (
            format!("passivity: `{x}` would jump out of {place}"),
            "put the result in a variable, and jump after it",
        ),
        false if matches!(kind, Passive::Rounds(_)) => {
            let message: String = format!(
                "interference: `{x}` may be written by one round of this `par for`, and used by another"
            );
            return Wording {
                message,
                label: "its rounds run at the same time",
                note: sharing_out,
            };
        }
        false => {
            (format!("passivity: `{x}` is declared outside {place}, but may be written in it"), fix)
        }
    };
    Wording { message, label, note: note.into() }
}
