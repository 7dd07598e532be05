//! What the type errors say that the macro words and rustc decides.

use super::notation::Notation;
use super::wording::Wording;
use crate::analysis::{Misfit, Shape, Suspicion, Valueless};
use crate::tree::{Head, Ty};
use crate::vocabulary::Constructor;

/// The predefined functions that are methods in Rust, each with any further argument.
const METHODS: &[(&str, &str)] = &[
    ("len", ""),
    ("push", ", …"),
    ("pop", ""),
    ("chars", ""),
    ("min", ", …"),
    ("max", ", …"),
    ("pow", ", …"),
    ("abs", ""),
    ("sqrt", ""),
    ("exp", ""),
    ("ln", ""),
    ("sin", ""),
    ("cos", ""),
    ("tan", ""),
    ("floor", ""),
    ("ceil", ""),
    ("round", ""),
];

/// The wording for a phrase of which the program's text gives the type `of`.
pub fn mismatch(suspicion: &Suspicion, of: &Ty, notation: &Notation<'_>) -> Wording {
    let found: String = if matches!(of.shape().0, Head::Unknown) {
        String::new()
    } else {
        format!(", found `{}`", notation.of(of))
    };
    let (message, label, note): (String, &str, String) = match suspicion {
        Suspicion::Misfit(misfit, expected) => {
            return conversion(misfit, &found, &notation.of(expected), notation);
        }
        Suspicion::NoField(field) => (
            format!("mismatched types: expected a record with the field `{field}`{found}"),
            "no such field",
            about_field(field, &of.exposed()),
        ),
        Suspicion::NoVariant(variant) => (
            format!("mismatched types: expected a union with the variant `{variant}`{found}"),
            "no such variant",
            "each arm names a variant of the type that no earlier arm has taken".into(),
        ),
        Suspicion::Uncovered(variants) => (
            format!("this `case` does not cover the variant `{}` of its type", variants[0]),
            "not exhaustive",
            format!("add an arm for `'{}`, or end with `_ => …`", variants.join("` and `'")),
        ),
        Suspicion::Unpromoted => (
            format!("mismatched types: expected a passive procedure `A => B`{found}"),
            "not known to be passive",
            "write `promote(…)` around a procedure that writes only through its parameters".into(),
        ),
        Suspicion::Valueless(what, expected) => {
            let expected: Option<String> =
                expected.as_ref().map(|it| format!("`{}`", notation.of(it)));
            return valueless(what, expected.as_deref().unwrap_or("a value"), &found);
        }
        Suspicion::NoCommand => (
            format!("mismatched types: expected `comm`{found}"),
            "not a command",
            match of.is(Constructor::Fun) {
                true => "give the procedure all its arguments; one with none is called as `f()`",
                false => "assign the value with `:=`, or drop it with `val _ = …;`",
            }
            .into(),
        ),
        Suspicion::Labelled(shape) => return misshapen(*shape, of, notation),
        Suspicion::Disagreement(misfit, earlier) => {
            let earlier: String = notation.of(earlier);
            let misfit: &Misfit =
                if let Misfit::Entry(..) = misfit { misfit } else { &Misfit::Whole };
            let message: String = conversion(misfit, &found, &earlier, notation).message;
            let note: String = format!("an earlier one has the type `{earlier}`");
            (message, "has no type in common with the others", note)
        }
        Suspicion::Unconditional => (
            format!("the type of an `if`, `case` or `val` cannot be `{}`", notation.of(of)),
            "would depend on the state; a disjoint pair, an array or a view must not",
            "move the `if` or `case` out to the command that uses it".into(),
        ),
        Suspicion::OutOfBounds(misfit, bound) => {
            let bound: String = notation.of(bound);
            let message: String = conversion(misfit, &found, &bound, notation).message;
            (message, "takes a type within its bound", format!("the bound is `{bound}`"))
        }
        Suspicion::Uninferred(variable) => (
            format!("cannot infer the type argument `{variable}`"),
            "needs a type",
            "write it out, as in `f::<int>(…)`".into(),
        ),
        Suspicion::Escape(name) => (
            format!("the abstract type `{name}` is in the type of its module's scope"),
            "means nothing outside this block",
            "give a result of another type".into(),
        ),
        Suspicion::WholeArray => (
            format!("mismatched types: expected a `var` or an `acc`{found}"),
            "only an element of an array can be assigned to",
            "copy with `for i in 0..len(a) { a[i] := b[i] }`".into(),
        ),
        Suspicion::Element => (
            format!("mismatched types: expected a `var` or an `acc`{found}"),
            "the element of a `for` is a constant",
            "write `for i in 0..len(a) { a[i] := … }`".into(),
        ),
        Suspicion::NoAssignable(x) => (
            format!("mismatched types: expected an assignable{found}"),
            "not declared by `dcl`",
            format!(
                "declare it with `dcl {x} := …;`; a `ref` is read by `*{x}`, and written by `*{x} := …`"
            ),
        ),
        Suspicion::NoRet => (
            format!("mismatched types: expected a command{found}"),
            "the other arm is a command",
            "write `ret` before it".into(),
        ),
        Suspicion::Returning => (
            "mismatched types: the last command here returns a value".into(),
            "should return `()`",
            "end it with `ret ()`, or give the `proc` its type, as in `-> int`".into(),
        ),
        Suspicion::Unsynchronised => (
            "mismatched types: expected a command, found an event".into(),
            "does not wait by itself",
            "write `sync(…)` around it".into(),
        ),
        Suspicion::PartOfPair => (
            format!("mismatched types: expected a `var` or an `acc`{found}"),
            "a part of a stored pair can only be read",
            "assign the whole pair, as in `p := (5, p.1)`".into(),
        ),
        Suspicion::Popped => (
            "mismatched types: expected a value, found `comm`".into(),
            "`pop` only drops the last element",
            "read it first, with `s[len(s) - 1]`".into(),
        ),
        Suspicion::NoEvent => (
            "mismatched types: expected an event, found a channel".into(),
            "not an event",
            "wait for a message with `sync(rcv(c))`".into(),
        ),
        Suspicion::NoMessage => (
            format!("mismatched types: expected `clsfd`{found}"),
            "not a message",
            "send it on a channel with `emit(mk(c, …))`".into(),
        ),
    };
    Wording { message, label, note }
}

fn misshapen(shape: Shape, of: &Ty, notation: &Notation<'_>) -> Wording {
    let found: String = notation.of(of);
    let expected = |what: &str| format!("mismatched types: expected {what}, found `{found}`");
    let message: String = match shape {
        Shape::Operand => format!("mismatched types: this operator does not apply to `{found}`"),
        Shape::Integer => expected("an integer"),
        Shape::Truth => expected("`bool`"),
        Shape::Command | Shape::OnlyArm | Shape::NoResult => expected("`comm`"),
        Shape::Data => expected("data, such as an `int`"),
        Shape::Procedure => expected("a procedure"),
        Shape::Pair => expected("a pair"),
        Shape::Collection => expected("an `array`, a `view` or a `seq`"),
        Shape::Acceptor => expected("a `var` or an `acc`"),
    };
    let arrow: String =
        format!("to give a value, write `-> {}` after its parameters", notation.of(&of.valued()));
    let (label, note): (&str, &str) = match (shape, of.exposed().shape().0) {
        (Shape::Acceptor, _) => {
            ("cannot be assigned to", "declare it with `new`, or make the parameter a `var`")
        }
        (Shape::Command, _) => {
            ("not a command", "assign the value with `:=`, or drop it with `val _ = …;`")
        }
        (Shape::OnlyArm, _) => {
            ("an `if` with no `else` is a command", "to give a value, add `else { … }`")
        }
        (Shape::NoResult, _) => ("a `proc` with no `->` is a command", &arrow),
        (Shape::Data, _) => ("has a field that is not data", "`let` names a phrase of any type"),
        (_, Head::Row(..)) => {
            ("a record or a union", "take a field, as in `p.x`; or take a union apart with `case`")
        }
        _ => ("may be of any type", "use it only through procedures that take that type"),
    };
    Wording { message, label, note: note.into() }
}

fn valueless(what: &Valueless, expected: &str, found: &str) -> Wording {
    let (found, label, note): (String, &str, String) = match what {
        Valueless::Call => (
            found.into(),
            "this call gives a command",
            "a `proc` gives a value only if it has a result type, as in `proc f(x: int) -> int`".into(),
        ),
        Valueless::Comm => (
            found.into(),
            "a command has no value",
            "end every way through it in a value, so an `if` needs an `else`; `let` names a command".into(),
        ),
        Valueless::Procedure => (
            found.into(),
            "still a procedure",
            "give it all its arguments; one with none is called as `f()`".into(),
        ),
        Valueless::Command => (
            ", found a command".into(),
            "a command, which cannot be part of an expression",
            "name its result first, as in `x <- @a;`; in a loop's test, as in `while { x <- @a; ret x > 0 } { … }`".into(),
        ),
        Valueless::Encapsulated => (
            found.into(),
            "has no value until it is run",
            "run it first, as in `x <- call f(…);` or `x <- do m;`".into(),
        ),
        Valueless::Assignable(a) => (
            format!(", found the assignable `{a}`"),
            "has no value until it is read",
            format!("read it first with `x <- @{a};`, and use `x`; a `ref` parameter takes `&{a}`"),
        ),
    };
    Wording { message: format!("mismatched types: expected {expected}{found}"), label, note }
}

fn conversion(misfit: &Misfit, found: &str, expected: &str, notation: &Notation<'_>) -> Wording {
    let plain: String = format!(": expected `{expected}`{found}");
    let whole: String = format!("the expected type is `{expected}`");
    let (message, label, note): (String, &str, String) = match misfit {
        Misfit::Field(field) => (
            format!(": expected a record with the field `{field}`{found}"),
            "lacks that field",
            whole,
        ),
        Misfit::Variant(variant) => (
            format!(": the expected union has no variant `{variant}`"),
            "may be that variant",
            whole,
        ),
        Misfit::Entry(label, own, wanted) => (
            format!(
                " at `{label}`: expected `{}`, found `{}`",
                notation.of(wanted),
                notation.of(own)
            ),
            "has a part of the wrong type",
            whole,
        ),
        Misfit::Number => (
            plain,
            "two number types never mix",
            "convert with `real(…)` or `int(…)`; a `real` literal has a point, as in `3.0`".into(),
        ),
        Misfit::Truth => (plain, "a number is not a `bool`", "compare it, as in `n != 0`".into()),
        Misfit::Text => (plain, "a number is not a `string`", "convert it with `string(…)`".into()),
        Misfit::Constant => {
            (plain, "not a variable", "declare one with `new x: int = …;`, and pass that".into())
        }
        Misfit::Invariant => (
            plain,
            "must hold exactly the expected type",
            "here neither a subtype nor a supertype will do; declare both with one type".into(),
        ),
        Misfit::Instance => (
            plain,
            "is of another instance of the module",
            "instances at different types have different abstract types; use one instance".into(),
        ),
        Misfit::Whole => (plain, "has the wrong type", String::new()),
    };
    Wording { message: format!("mismatched types{message}"), label, note }
}

fn about_field(field: &str, of: &Ty) -> String {
    let is_record: bool = matches!(of.shape().0, Head::Row(..));
    match METHODS.iter().find(|it| it.0 == field) {
        Some((_, more)) if !is_record => format!("there are no methods: write `{field}(x{more})`"),
        _ if matches!(of.shape().0, Head::Rust(_)) => String::new(),
        _ if is_record || of.is_opaque() => {
            "a record that was converted, or a module, has only the fields of its type".into()
        }
        _ if of.is(Constructor::Exists) => "open the package first, with `module m = …;`".into(),
        _ if field == "iter" => "there are no methods: write `for x in a`".into(),
        _ => "only a record has fields, and there are no methods; a Rust function is called as `#f(x)`"
            .into(),
    }
}
