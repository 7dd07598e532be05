use super::weight::{Weight, weights};
use super::{Apart, Facts, Passive, Stage, analyse, free, sharing};
use crate::dialect::Dialect::{self, Ia, Sci, Scir};
use crate::resolve::tests::resolved;
use crate::tree::{BinderId, Program};
use crate::vocabulary::Rule;

fn analysed(dialect: Dialect, source: &str) -> (Program, Facts) {
    let program = resolved(dialect, source);
    let facts = analyse(&program, 0).unwrap();
    (program, facts)
}

fn names(program: &Program, binders: impl IntoIterator<Item = BinderId>) -> String {
    binders.into_iter().map(|it| program.binders[it].name.text.as_str()).collect()
}

fn weight(source: &str) -> Weight {
    let program = resolved(Scir, source);
    weights(&program, |_, _| false)[program.root]
}

fn shared(source: &str) -> String {
    let (program, facts) = analysed(Scir, source);
    names(&program, facts.is_shared.iter().filter(|it| *it.1).map(|it| it.0))
}

/// A block of that many statements.
fn block(statements: usize) -> String {
    format!("{{ {} }}", "skip;".repeat(statements))
}

#[test]
fn a_definition_brings_its_free_identifiers() {
    let program =
        resolved(Scir, "fn(x: int, y: int, z: int) { let d = x; (d, fn(z: int) { y + z }) }");
    let (pair, _) = program.terms.iter().find(|it| it.1.form.rule() == Some(Rule::Pair)).unwrap();
    let free = free::free(&program);
    assert_eq!(names(&program, free[pair].iter().copied()), "xy");
    assert!(free[program.root].is_empty());
}

#[test]
fn a_copy_weighs_as_much_as_its_definition() {
    assert_eq!(weight("let d = 1 + 2; d * d"), Weight { size: 11, depth: 4 });
    assert_eq!(weight("1 as int"), Weight { size: 1, depth: 1 });
    assert_eq!(weight("succ(1)"), Weight { size: 3, depth: 3 });
}

#[test]
fn uses_are_counted_by_binder_and_not_by_spelling() {
    let program = resolved(Scir, "let a = record { a = 1 }; let a = a.a; a + a");
    assert_eq!(sharing::uses(&program).values().copied().collect::<Vec<_>>(), [1, 2]);
}

#[test]
fn a_large_definition_is_shared_if_it_is_used_often_and_has_one_body() {
    let body = block(200);
    assert_eq!(shared(&format!("let a = {body}; let b = {body}; a; a; b; b; b")), "b");
    assert_eq!(shared(&format!("proc f<A>(x: A) {body} f(1); f(1); f(1)")), "");
}

#[test]
fn a_definition_is_shared_if_its_copy_would_be_too_deep() {
    let nested = |levels: usize| format!("let d = {}#x; {}d", "-".repeat(20), "-".repeat(levels));
    assert_eq!(shared(&nested(80)), "");
    assert_eq!(shared(&nested(100)), "d");
    assert!(analyse(&resolved(Scir, &nested(120)), 0).is_err_and(|it| it.1.contains("levels")));
}

#[test]
fn a_composition_too_deep_to_copy_shares_everything() {
    let twice = "proc twice(f: int -> int, x: int) -> int { f(f(x)) }";
    let shares_all = |depth: usize| {
        let source = format!("{twice} {}succ{}(0)", "twice(".repeat(depth), ")".repeat(depth));
        analysed(Scir, &source).1.shares_all
    };
    assert_eq!([1, 3, 5, 30].map(shares_all), [false, false, true, true]);
}

#[test]
fn only_an_identifier_on_both_sides_may_clash() {
    let clashes = |dialect: Dialect, source: &str| -> Vec<(String, Apart)> {
        let (program, facts) = analysed(dialect, source);
        let all = facts
            .clashes
            .of_binder
            .iter()
            .flat_map(|(x, it)| it.iter().map(move |it| (x, it.kind)));
        all.map(|(x, kind)| (names(&program, [x]), kind)).collect()
    };
    let branches = "fn(x: var int, y: var int, n: int) { x := n || y := x + n }";
    let clash = |name: &str| (name.to_owned(), Apart::Branches);
    assert_eq!(clashes(Scir, branches), [clash("x")]);
    assert_eq!(clashes(Sci, branches), [clash("x"), clash("n")]);
    assert_eq!(clashes(Ia, "fn(f: comm -> comm) { f(f(skip)) }"), []);
}

#[test]
fn passivity_is_asked_of_what_comes_from_outside() {
    let (program, facts) =
        analysed(Scir, "fn(x: var int, n: int, w: var int) { do r: int = w { r := x + n } }");
    let audit = facts.passivity.values().flatten().next().unwrap();
    assert_eq!(audit.kind, Passive::Do);
    assert_eq!(names(&program, audit.suspects.iter().copied()), "x");
}

#[test]
fn a_field_is_audited_unless_the_record_surely_has_it() {
    let is_audited = |source: &str| analysed(Scir, source).1.doubts.values().any(Option::is_some);
    assert!(!is_audited("record { a = 1 }.a"));
    assert!(is_audited("record { a = 1 }.b"));
    assert!(is_audited("#r.a"));
    assert!(is_audited("proc id<A: {a: int}>(x: A) -> A { x } id(#r).a"));
}

#[test]
fn arms_and_arguments_that_fit_are_not_doubted() {
    let is_doubted = |source: &str| analysed(Scir, source).1.doubts.values().any(Option::is_some);
    assert!(!is_doubted("if true { record { a = 1, b = 2 } } else { record { a = 2, c = 'x } }"));
    assert!(!is_doubted("(if true { 'a(1) } else { 'b }) as union {a: int, b, c}"));
    assert!(!is_doubted("proc f<A: {a: int}>(x: A) -> int { x.a } f(record { a = 1, b = 2 })"));
    assert!(!is_doubted("new r: {a: int}; (fn(v: var {a: int}) { v.a := 1 })(r)"));
    assert!(is_doubted("if true { record { a = 1 } } else { record { a = true } }"));
}

#[test]
fn only_a_long_program_drops_its_derivation() {
    let program = resolved(Scir, &block(32));
    let elisions =
        |words| analyse(&program, words).unwrap().is_elided.values().filter(|it| **it).count();
    assert_eq!((elisions(160), elisions(161)), (0, 2));
}

#[test]
fn a_phrase_that_holds_a_block_is_not_underlined_whole() {
    let is_underlined = |source: &str| {
        let (program, facts) = analysed(Scir, source);
        facts.is_underlined[program.root]
    };
    assert!(is_underlined("1 + 2"));
    assert!(!is_underlined("1 + -{ 2 }"));
}

#[test]
fn only_a_program_with_no_binder_and_no_site_runs_its_rules() {
    let stage = |source| analysed(Scir, source).1.stage;
    assert_eq!(stage("(true, #y)"), Stage::Run);
    assert_eq!(stage("fn(x: T) { #y }"), Stage::Check);
    assert_eq!(stage("1 + 2"), Stage::Check);
}

#[test]
fn long_blocks_and_definitions_get_short_names() {
    let named = |source: &str| analysed(Scir, source).1.is_named.values().filter(|it| **it).count();
    let statements = |count| "x := x + 1;".repeat(count);
    assert_eq!(named(&format!("fn(x: var int) {{ {} }}", statements(4))), 0);
    assert!(named(&format!("fn(x: var int) {{ {} }}", statements(100))) > 1);
    let sum = ["(x * x - x) * (x + x)"; 12].join(" + ");
    assert_eq!(named(&format!("proc f(x: int) -> int {{ {sum} }} f")), 1);
    let around = |core: &str| {
        format!(
            "fn(x: var int) {{ {} {core} {} }}",
            format!("x := {sum}; {{").repeat(9),
            "}".repeat(9)
        )
    };
    assert_eq!((named(&around("skip")), named(&around("#p"))), (2, 0));
    assert_eq!(named("proc id<T>(x: T) -> T { x } id(1)"), 1);
}
