use crate::dialect::Dialect::{self, Ma, Scir};
use crate::parse;
use crate::report::Report;
use crate::tree::{Form, Head, Program, TermId, Ty};

fn attempt(dialect: Dialect, source: &str) -> (Program, String) {
    let mut report = Report::new(dialect);
    let block = parse::whole(source.parse().unwrap(), &mut report, |parser| parser.block_body());
    let program = super::program(
        &block.expect(source),
        &crate::words::words(source.parse().unwrap()),
        &mut report,
    );
    (program, report.invocations().map(|it| it.to_string()).collect())
}

pub fn resolved(dialect: Dialect, source: &str) -> Program {
    let (program, errors) = attempt(dialect, source);
    assert_eq!(errors, "");
    program
}

/// The rules and the uses, each with the number of its binder.
fn outline(program: &Program, term: TermId) -> String {
    let form = &program.terms[term].form;
    let premises: Vec<_> = form.premises().map(|it| outline(program, it.term)).collect();
    match form {
        Form::Use(binder) => format!("{}{}", program.binders[*binder].name.text, binder.index()),
        Form::Rule(rule, _) if premises.is_empty() => format!("{rule:?}"),
        Form::Rule(rule, _) => format!("{rule:?}({})", premises.join(", ")),
    }
}

fn tree(dialect: Dialect, source: &str) -> String {
    let program = resolved(dialect, source);
    outline(&program, program.root)
}

fn shown(of: &Ty) -> String {
    let (head, parts) = of.shape();
    let listed = |items: Vec<String>| items.join(", ");
    match head {
        Head::Built(it) if parts.is_empty() => format!("{it:?}"),
        Head::Built(it) => format!("{it:?}({})", listed(parts.iter().map(shown).collect())),
        Head::Row(..) => {
            let entries = of.entries().map(|(label, it)| format!("{label}: {}", shown(&it)));
            format!("{{{}}}", listed(entries.collect()))
        }
        Head::Rec(it) => format!("rec {}{} {}", it.label, it.id, shown(&parts[0])),
        Head::SelfRef(it) => format!("{}{}", it.label, it.id),
        Head::Variable(it) => it.label.to_string(),
        Head::Abstract(mark) => format!("abstract{}", mark.index()),
        Head::Site(mark) => format!("site{}", mark.index()),
        Head::Rust(path) | Head::RustSite(path) => path.to_string(),
        Head::Unknown => format!("?{}", listed(parts.iter().map(shown).collect())),
    }
}

fn known(source: &str) -> String {
    let program = resolved(Scir, source);
    shown(&program.terms[program.root].known)
}

#[test]
fn a_use_points_at_the_innermost_binder() {
    assert_eq!(tree(Scir, "fn(x: int) { (fn(x: int) { x }, x) }"), "Lambda(Pair(Lambda(x1), x0))");
    assert_eq!(tree(Scir, "fn(len: int -> int) { len(1) }"), "Lambda(Apply(len0, Constant))");
}

#[test]
fn derived_forms_are_spelt_out() {
    assert_eq!(tree(Scir, "if true { skip }"), "If(Constant, Ascribe(Skip), Skip)");
    assert_eq!(tree(Scir, "proc f() { skip } f"), "Let(Lambda(Ascribe(Skip)), f2)");
    assert_eq!(
        tree(Scir, "proc f() { f() } f"),
        "Let(Recursive(Lambda(Ascribe(Apply(f0, Constant)))), f2)"
    );
    assert_eq!(
        tree(Scir, "record { a = 1; b = a }"),
        "Let(Constant, Field(a0, Field(a0, EmptyRecord)))"
    );
    assert_eq!(
        tree(Scir, "case #u { 'a(x) => x, 'b(y) => y }"),
        "When(Unpack(Splice), x0, Val(Only(others1), y2))"
    );
    assert_eq!(
        tree(Ma, "while true { ret 1 }"),
        "MaWhile(MaRet(Constant), MaThen(MaRet(Constant), MaRet(Constant)))"
    );
}

#[test]
fn made_up_names_hide_nothing() {
    assert_eq!(
        tree(Scir, "fn(opened: {a: int}) { open opened; (a, opened) }"),
        "Lambda(Let(Opened(opened0), Pair(Select(opened1), opened0)))"
    );
}

#[test]
fn splices_keep_the_order_of_the_source() {
    let program =
        resolved(Scir, "proc f<A>(x: A) -> A { #a } record { z = f(#b), y = #c; x = #d }");
    let order: String = program.splices.values().map(|it| it.rust.to_string()).collect();
    assert_eq!(order, "abcd");
}

#[test]
fn a_module_defines_each_member_in_its_own_namespace() {
    for source in [
        "let f = 1; module m: {f: int} { type f = int; } 1",
        "type T = int; interface I { type T } module m: I { let T = 1; } 1",
    ] {
        assert!(attempt(Scir, source).1.contains("does not define"), "{source}");
    }
}

#[test]
fn an_alias_does_not_capture_a_rec_name() {
    assert_eq!(
        known("type List<T> = rec L union {h: T, t: L}; #x as rec L union {n: List<L>}"),
        "rec L3 {n: rec L2 {h: L3, t: L2}}"
    );
}

#[test]
fn types_are_known_through_each_construct() {
    let r = "let r = #x as {a: int};";
    for phrase in [
        "(r, 1).0",
        "let [_, y] = [1, r]; y",
        "record { b = r }.b",
        "fn(v: int) { r }(1)",
        "promote(fn(v: int) { r })(1)",
        "val v = #x as var {a: int}; v",
        "deref((#x as array {a: int})[0])",
        "do v: {a: int} { skip }",
        "case 'some(r) { 'some(v) => v }",
    ] {
        assert_eq!(known(&format!("{r} {phrase}")), "{a: Int}", "{phrase}");
    }
}

#[test]
fn what_the_text_leaves_out_is_unknown() {
    assert_eq!(known("record { a = #x }"), "{a: ?}");
    assert_eq!(known("if true { record { a = 1 } } else { #x }"), "?");
    assert_eq!(known("(#x as Point).a"), "?");
}

#[test]
fn a_type_argument_comes_from_the_first_argument_that_supplies_it() {
    let procedures = "proc id<A: {a: int}>(x: A) -> A { x }
        proc or_else<A>(x: union {none, some: A}, y: A) -> A { y }
        proc head<A>(x: rec L union {nil, cons: {head: A, tail: L}}) -> A { #x }
        let wide = #x as {a: int, b: int}; let narrow = #x as {a: int};";
    for (call, result) in [
        ("id(wide)", "{a: Int, b: Int}"),
        ("id::<{a: int, c: int}>(#x)", "{a: Int, c: Int}"),
        ("id(#x)", "?{a: Int}"),
        ("id(#x as Point)", "?{a: Int}"),
        ("or_else('some(narrow), wide)", "{a: Int}"),
        ("or_else('none, wide)", "{a: Int, b: Int}"),
        ("or_else(#x, wide)", "?"),
        ("head(#x as rec L union {nil, cons: {head: {c: int}, tail: L}})", "{c: Int}"),
    ] {
        assert_eq!(known(&format!("{procedures} {call}")), result, "{call}");
    }
}

#[test]
fn an_instance_has_the_types_of_its_arguments() {
    let source = "interface I<X> { type T; x: X; t: T }
        module F<X>: I<X> { type T = int; let x = #x; let t = 1; } module m = F::<{a: int}>; m";
    assert_eq!(known(source), "{t: abstract0, x: {a: Int}}");
}

#[test]
fn a_type_that_keeps_doubling_is_forgotten() {
    let source = "let r = 1;".to_owned() + &"let r = record { a = r, b = r };".repeat(100);
    resolved(Scir, &(source + "proc id<A>(x: A) -> A { x } open id(r); a"));
}

#[test]
fn rustc_is_not_asked_to_list_a_wide_record_unless_it_may_be_wider() {
    let fields = |entry: &str| (0..40).map(|it| format!("f{it}{entry},")).collect::<String>();
    let (values, types) = (fields(" = 1"), fields(": int"));
    assert!(!tree(Scir, &format!("open record {{ {values} }}; f0")).contains("Opened"));
    let bounded = format!("proc id<A: {{ {types} }}>(x: A) -> A {{ x }} open id(#r); f0");
    assert!(tree(Scir, &bounded).contains("Opened"));
}
