//! Programs that must not compile.
//!
//! In each file of `compile-fail`, a rejected program is under `#[cfg(not(test))]`
//! and is followed by a `#[test]` twin that compiles. A comment `//~ reason` marks
//! the line that each error points at; `//~ reason @ text` also says what it underlines.

mod support;

use std::path::{Path, PathBuf};
use support::{Diagnostic, Mode, ROOT, Rustc};

/// Whether this compiler recorded the `.stderr` files. Others add notes of their own.
fn is_recording_compiler() -> bool {
    support::version().starts_with(b"rustc 1.95.")
}

macro_rules! topics {
    ($($topic:ident)*) => {
        paste::paste! {$(
            #[test]
            fn [<$topic _fail_for_the_marked_reasons>]() {
                check(&Path::new("tests/compile-fail").join(concat!(stringify!($topic), ".rs")));
            }
        )*}

        /// The twins, which run as tests of this crate.
        #[path = "compile-fail"]
        mod twins {
            $(mod $topic;)*
        }

        const TOPICS: &[&str] = &[$(stringify!($topic)),*];
    };
}

topics! {
    arrays by_hand classics commands control everyday expressions forgery heap hidden hints host interference labels loops
    messages modernized modules names packages polymorphism procedures processes records regions soundness syntax totality traits
}

fn matches(reason: &str, error: &Diagnostic) -> bool {
    let (reason, underlined) =
        reason.split_once(" @ ").map_or((reason, None), |(it, text)| (it, Some(text)));
    let says = |words: &str| error.message.contains(words);
    let is_reason = match reason.split_once(' ') {
        Some((kind @ ("interference" | "passivity" | "unbound"), name)) => {
            says(kind) && (says(&format!("`{name}`")) || says(&format!("::{name}`")))
        }
        _ => says(reason),
    };
    is_reason && underlined.is_none_or(|text| text == error.underlined)
}

/// What makes an error hard to read, if anything does.
fn flaw(error: &Diagnostic) -> Option<&'static str> {
    let leaks = ["HCons", "UInt<", "terms::", "Mention<", "has been written to"];
    // Declaring one identifier twice, which only hand-built phrases can, makes rustc shorten a note.
    let checked =
        if error.message.contains("not one identifier") { &leaks[..4] } else { &leaks[..] };
    let leak = checked.iter().copied().find(|leak| error.rendered.contains(leak));
    // Where a derived type words the error, rustc quotes its declaration too.
    let quoted = if error.rendered.contains("Refuses<") { 5 } else { 0 };
    leak.or((error.rendered.lines().count() > 20 + quoted).then_some("over 20 lines"))
}

fn check(file: &Path) {
    let source = std::fs::read_to_string(Path::new(ROOT).join(file)).unwrap();
    let lines = source.lines().zip(1..);
    let mut expected: Vec<_> = lines
        .flat_map(|(text, line)| text.split("//~").skip(1).map(move |it| (line, it.trim())))
        .collect();
    assert!(!expected.is_empty());
    let mut problems = Vec::new();
    for error in Rustc::new(Mode::Check).compile(file).errors() {
        match expected
            .iter()
            .position(|(line, reason)| *line == error.line && matches(reason, error))
        {
            Some(index) => drop(expected.remove(index)),
            None => problems.push(format!("unexpected:\n{}", error.rendered)),
        }
        // Mistakes in plain Rust and calls of the hidden API are left to rustc's own words.
        let is_worded =
            !["traits.rs", "regions.rs", "hidden.rs"].iter().any(|it| file.ends_with(it));
        let flaw = flaw(error).filter(|_| is_recording_compiler() && is_worded);
        problems.extend(flaw.map(|flaw| format!("unreadable ({flaw}):\n{}", error.rendered)));
    }
    problems.extend(
        expected.iter().map(|(line, reason)| format!("line {line} lacks its error: {reason}\n")),
    );
    assert!(problems.is_empty(), "{}\n{}", file.display(), problems.join("\n"));
}

fn files() -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(ROOT).join("tests/compile-fail")).unwrap();
    entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|it| it == "rs"))
        .collect()
}

#[test]
fn every_rejected_program_is_checked_and_has_a_twin() {
    for file in files() {
        assert!(
            TOPICS.contains(&file.file_stem().unwrap().to_str().unwrap()),
            "{file:?} is not a topic"
        );
        let source = std::fs::read_to_string(&file).unwrap();
        let names: Vec<_> = source
            .lines()
            .filter_map(|line| line.strip_prefix("fn ")?.split(['(', '<']).next())
            .collect();
        let twins: Vec<_> = names.iter().filter_map(|name| name.strip_suffix("_twin")).collect();
        for name in names.iter().filter(|name| {
            **name != "main" && source.contains(&format!("#[cfg(not(test))]\nfn {name}"))
        }) {
            assert!(
                twins.iter().any(|twin| name.starts_with(twin)),
                "{name} in {file:?} has no twin"
            );
        }
    }
}

#[test]
fn the_rejected_programs_of_the_docs_fail_for_the_marked_reasons() {
    let pages =
        std::fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let text: String = pages.filter_map(|page| std::fs::read_to_string(page).ok()).collect();
    let blocks: Vec<_> = text
        .split("```rust,compile_fail\n")
        .skip(1)
        .filter_map(|it| it.split("```").next())
        .collect();
    assert!(!blocks.is_empty());
    for (index, block) in blocks.iter().enumerate() {
        let source = format!("fn main() {{\n{}}}\n", block.replace("# use", "use"));
        check(&support::write("docs", &format!("block_{index}"), &source));
    }
}

#[test]
fn the_readme_shows_the_error_that_its_racy_twin_gets() {
    let readme = std::fs::read_to_string(Path::new(ROOT).join("README.md")).unwrap();
    let block = |language: &str| {
        readme.split(&format!("```{language}\n")).nth(1).unwrap().split("```").next().unwrap()
    };
    let racy =
        support::write("docs", "racy", &block("rust").replace("fib(n - 2, b)", "fib(n - 2, a)"));
    let compiled = Rustc::new(Mode::Check).compile(&racy);
    let errors: Vec<_> = compiled.errors().collect();
    assert_eq!(errors.len(), 1);
    let missing: Vec<_> =
        block("text").lines().filter(|line| !errors[0].rendered.contains(line.trim())).collect();
    assert!(missing.is_empty(), "{missing:?} is not in:\n{}", errors[0].rendered);
}

/// Each of these is legal, and surprising. The last line has what the warning advises, and other uses of pairs.
#[test]
fn a_pair_that_is_read_as_a_variable_earns_a_warning() {
    let misread = [
        "(a, b) := (b, a)",
        "val p = (a, b); skip",
        "val s = seq![(a, 1)]; skip",
        "if (a, b) == 1 { skip }",
        "val r = record { p = if true { (a, b) } else { 0 } }; skip",
        "val u = 'p(a, b); skip",
        "proc id<A>(x: A) -> A { x } a := id((a, b))",
    ];
    let plain = "val p = (deref(a), b); val q: (int, int) = (a, b); let v = (a, b); v := 1; \
                 val t = (a, true); case ('x(a), b) { ('x(m), n) => skip } case (a, b) { (m, n) => skip }";
    let line =
        |body| format!("let _ = idealized_algol::scir! {{ new a: int; new b: int; {body} }};\n");
    let body: String = misread.into_iter().chain([plain]).map(line).collect();
    let source = format!("#![deny(deprecated)] fn main() {{ {body} }}");
    let compiled = Rustc::new(Mode::Check).compile(&support::write("docs", "pairs", &source));
    assert!(compiled.errors().all(|it| it.message.contains("is itself a variable")));
    assert_eq!(
        compiled.errors().map(|it| it.line).collect::<Vec<_>>(),
        Vec::from_iter(1..=misread.len())
    );
}

/// The library that `Rustc` builds has no features.
#[test]
fn bigint_names_its_feature() {
    let source = "fn main() { let _ = idealized_algol::scir! { do n: bigint { skip } }; }";
    let compiled = Rustc::new(Mode::Check).compile(&support::write("docs", "bigint", source));
    let messages: Vec<_> = compiled.errors().map(|it| &it.message).collect();
    assert!(matches!(messages[..], [it] if it.contains("the feature `bigint`")), "{messages:?}");
}

#[cfg(feature = "bigint")]
#[test]
fn bigint_names_its_feature_twin() {
    assert_eq!(idealized_algol::scir! { do n: bigint { skip } }.run(), Ok(0.into()));
}

#[test]
fn whole_errors_match_the_snapshots_of_the_recording_compiler() {
    if is_recording_compiler() {
        trybuild::TestCases::new().compile_fail("tests/compile-fail/*.rs");
    }
}
