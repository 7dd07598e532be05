//! What the errors say that the macro words and rustc decides.

use crate::analysis::{Apart, Passive};
use crate::ast::Name;
use crate::tree::Binder;

pub struct Wording {
    pub message: String,
    pub label: &'static str,
    pub note: String,
}

/// Rule 5 fails for the identifier `x`.
pub fn interference(kind: Apart, x: &str, only_reads: bool) -> Wording {
    let (place, label, fix): (&str, &str, &str) = match kind {
        Apart::Branches => (
            "by both sides of this `||`",
            "these branches run at the same time",
            "take a copy with `val` before the `||`, give each branch its own variable, or `split` an array",
        ),
        Apart::Call => (
            "both by this argument and by the procedure or an earlier argument",
            "must be apart from the rest of the call",
            "take a copy with `val` before the call, or `split` an array; `ia!` allows aliasing",
        ),
        Apart::Pair => (
            "by both parts of this disjoint pair",
            "its parts must be apart",
            "take a copy with `val`, or use an ordinary pair `(P, Q)`",
        ),
        Apart::Parts => (
            "both by this pair and in the scope of its parts",
            "the pair and its scope must be apart",
            "use only the names of the parts, or take a copy with `val` first",
        ),
        Apart::Split => (
            "both as the array of this `split` and in its body",
            "the body may use only the two halves",
            "use the halves, or take a copy of what you need with `val` first",
        ),
        Apart::Reduction => (
            "both by this reduction and by a later one",
            "must be apart from the loop's other clauses",
            "reduce into variables of their own, and combine those after the loop",
        ),
        Apart::Loop => (
            "both as the array of this `par for` and in its body",
            "each round may use only its own part",
            "read from a second array, `split` this one, or take a copy with `val` first",
        ),
    };
    let (writes, note): (&str, &str) = match only_reads {
        true => ("", "this sharing only reads it, so `scir!` would allow it"),
        false => (", and may be written", fix),
    };
    Wording {
        message: format!("interference: `{x}` is used {place}{writes}"),
        label,
        note: note.into(),
    }
}

/// How a parallel loop could have what it wants of the identifier.
fn sharing_out(Binder { name: Name { text: x, .. }, known, .. }: &Binder) -> String {
    let (element, claim): (&str, &str) = match known.constructor().map(|it| (it, it.array_shape()))
    {
        Some((_, Some((_, 2)))) => ("i, j", "i, .."),
        Some((_, Some((_, 3)))) => ("i, j, k", "i, .., .."),
        Some((_, Some(_))) => ("i", "…"),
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
            "write it in a command before the block, or pass it to a procedure that gives `comm`",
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
            "it is only read, so `scir!` would allow this",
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

pub fn missing_field(label: &str) -> Wording {
    Wording {
        message: format!("mismatched types: expected a record with the field `{label}`"),
        label: "no such field",
        note: "a record that was converted, or a module, has only the fields of its type".into(),
    }
}
