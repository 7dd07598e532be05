//! Whole crates, built as users build them: large, optimised, renamed and strictly linted.

#[path = "support/large.rs"]
mod large;
mod support;

use support::{Mode, Rustc};

fn built(mode: Mode, name: &str, source: &str) -> String {
    Rustc::new(mode).compile(&support::write("builds", name, source)).run()
}

macro_rules! sizes {
    ($($name:ident: $program:expr;)*) => {$(
        #[test]
        fn $name() {
            let program: large::Large = $program;
            assert_eq!(built(Mode::Debug, &program.name, &program.source()), program.answer.to_string());
        }
    )*};
}

sizes! {
    a_thousand_statements: large::statements(1000, 4);
    forty_eight_identifiers: large::identifiers(48);
    blocks_twenty_deep: large::blocks(20);
    thirty_else_ifs: large::else_ifs(30);
    fifty_operands: large::operands(50);
    thirty_procedures_that_each_call_twice: large::procedures(30);
    calls_thirty_deep: large::nested_calls(30);
    forty_eight_arms: large::arms(48);
    forty_eight_fields: large::fields(48);
    a_hundred_variables: large::variables(100);
    a_hundred_parallel_commands: large::parallels(100);
    twenty_four_parameters: large::parameters(24);
    long_blocks_at_the_limit: large::long_blocks(89);
    pairs_fifty_deep: large::nested_pairs(49);
    records_fifty_deep: large::nested_records(49);
    unions_fifty_deep: large::nested_unions(49);
    a_wide_record: large::wide_records(13);
    a_wide_union: large::wide_unions(13);
    thirty_captured_variables: large::captures(30);
}

/// The limits under rustc's next trait solver, which counts depth in its own way.
mod next_solver {
    use super::*;

    fn check(mode: Mode, program: large::Large) {
        let mut rustc: Rustc = Rustc::new(mode);
        rustc.flags.push("-Znext-solver=globally".into());
        let name: String = format!("next_solver_{}", program.name);
        let compiled: support::Compiled =
            rustc.compile(&support::write("builds", &name, &program.source()));
        match mode {
            Mode::Check => compiled.assert_clean(),
            _ => assert_eq!(compiled.run(), program.answer.to_string()),
        }
    }

    macro_rules! limits {
        ($($mode:ident $shape:ident $sizes:tt;)*) => {$(
            #[test]
            #[ignore = "needs nightly; `.ci/next-solver` runs it"]
            fn $shape() {
                check(Mode::$mode, large::$shape $sizes);
            }
        )*};
    }

    limits! {
        Debug operands(110);
        Debug else_ifs(108);
        Debug identifiers(51);
        Debug blocks(27);
        Debug nested_calls(53);
        Debug variables(100);
        Debug parameters(24);
        Debug fields(49);
        Debug arms(49);
        Debug nested_pairs(23);
        Debug nested_records(9);
        Debug nested_unions(9);
        Check statements(100, 100);
    }
}

/// Each of these is a closure inside the one before.
#[test]
fn a_hundred_binds_on_the_heap() {
    let binds: String = (0..100).map(|k| format!("x{k} <- ret {k}; ")).collect();
    let program = format!("idealized_algol::fa! {{ {binds} ret x1 + x99 }}");
    let source = format!("fn main() {{ print!(\"{{}}\", {program}.run().unwrap()) }}");
    assert_eq!(built(Mode::Debug, "binds", &source), "100");
}

#[test]
fn deep_compositions_build_in_both_profiles() {
    for program in [large::compositions(5), large::compositions(12), large::higher_orders(60)] {
        for mode in [Mode::Debug, Mode::Release] {
            assert_eq!(built(mode, &program.name, &program.source()), program.answer.to_string());
        }
    }
}

/// Each of these is copied, or unrolled, to more than the depth of its text.
#[test]
fn deep_copies_build_when_optimised() {
    let sum = format!("let g = fn(x: int) {{ x{} }};", " + 1".repeat(20));
    let (test, tests) = ("((".repeat(10), " and true) or false)".repeat(10));
    let parts: String =
        (0..7).map(|k| format!("let [a{}, b] = [a{k}{}, 0];", k + 1, " + 1".repeat(20))).collect();
    let programs = [
        format!(
            "{sum} proc f(val n: int) -> int {{ if n == 0 {{ 0 }} else {{ g(g(g(g(f(n - 1))))) }} }} f(3)"
        ),
        format!("{sum} do r: int {{ (r, 0)(g(g(g(g(g(g(g(0)))))))) }}"),
        format!("let g = fn(x: bool) {{ {test}x{tests} }}; g(g(g(g(g(g(g(true)))))))"),
        format!("let a0 = 0; {parts} a7"),
        format!("let v = {}0{}; v.0", "(1, ".repeat(50), ")".repeat(50)),
    ];
    let runs = programs
        .map(|it| format!("print!(\"{{}} \", idealized_algol::scir! {{ {it} }}.run().unwrap());"));
    let source = format!("fn main() {{ {} }}", runs.concat());
    assert_eq!(built(Mode::Release, "deep_copies", &source), "240 140 true 140 1 ");
}

/// A type that named the inner phrase twice would take days to check.
#[test]
fn splices_forty_deep() {
    let source = format!(
        "use idealized_algol::pcf; fn main() {{ let p = pcf! {{ 0 }}; {} print!(\"{{:?}}\", p.run()); }}",
        "let p = pcf! { #p + 1 };".repeat(40)
    );
    assert_eq!(built(Mode::Debug, "nested_splices", &source), "Ok(40)");
}

/// The largest program of each shape that the macro lets through must also get through rustc.
#[test]
fn the_limit_comes_before_rustcs_own() {
    let shapes: [(fn(_) -> _, _); 5] = [
        (large::operands, 110),
        (large::else_ifs, 108),
        (large::identifiers, 51),
        (large::blocks, 27),
        (large::nested_calls, 53),
    ];
    for (shape, largest) in shapes {
        let (within, beyond): (large::Large, _) = (shape(largest), shape(largest + 1));
        assert_eq!(built(Mode::Debug, &within.name, &within.source()), within.answer.to_string());
        let refused = Rustc::new(Mode::Check).compile(&support::write(
            "builds",
            &beyond.name,
            &beyond.source(),
        ));
        let messages: Vec<_> = refused.errors().map(|it| &it.message).collect();
        assert!(
            matches!(messages[..], [only] if only.contains("past the limit")),
            "{}: {messages:?}",
            beyond.name
        );
    }
}

/// Each program that is past a limit, and its twin, which is written as the error says.
mod hints {
    use super::*;

    fn main_of(before: &str, program: &str) -> String {
        format!(
            "use idealized_algol::prelude::*; \
             fn main() {{ {before} print!(\"{{}}\", scir! {{ {program} }}.run().unwrap()) }}"
        )
    }

    fn check(name: &str, past: &str, hint: &str, (before, twin): (&str, &str), answer: usize) {
        let refused = support::write("builds", &format!("past_{name}"), &main_of("", past));
        let refused = Rustc::new(Mode::Check).compile(&refused);
        let messages: Vec<_> = refused.errors().map(|it| &it.message).collect();
        assert!(
            matches!(messages[..], [it] if it.contains("past the limit") && it.contains(hint)),
            "{messages:?}"
        );
        let printed = built(Mode::Debug, &format!("hinted_{name}"), &main_of(before, twin));
        assert_eq!(printed, answer.to_string());
    }

    fn listed(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
        (0..count).map(item).collect::<Vec<_>>().join(separator)
    }

    #[test]
    fn a_long_chain_is_broken_up() {
        let ones = |count| listed(count, " + ", |_| "1".into());
        let (past, half) = (ones(120), ones(60));
        check("parentheses", &past, "parentheses", ("", &format!("({half}) + ({half})")), 120);
        let procedure = format!("proc half() -> int {{ {half} }} half() + half()");
        check("procedure", &past, "`proc`s", ("", &procedure), 120);
        let boxed = format!("let half: program!(scir: int) = scir! {{ {half} }}.boxed();");
        check("boxed", &past, "`boxed`", (&boxed, &format!("#half + {half}")), 120);
    }

    #[test]
    fn declarations_go_in_inner_blocks() {
        let half = listed(30, "; ", |k| format!("new x{k}: int = 1; n += x{k}"));
        let past = format!("do n: int {{ {half}; {half} }}");
        let twin = format!("do n: int {{ {{ {half} }}; {{ {half} }} }}");
        check("blocks", &past, "inner blocks", ("", &twin), 60);
    }

    #[test]
    fn parameters_become_a_record() {
        let parameters = listed(25, ", ", |k| format!("x{k}: int"));
        let past = format!("proc f({parameters}) -> int {{ x24 }} 0");
        let fields = listed(25, ", ", |k| format!("x{k} = {k}"));
        let twin =
            format!("proc f(r: {{{parameters}}}) -> int {{ r.x24 }} f(record {{ {fields} }})");
        check("parameters", &past, "pass a record", ("", &twin), 24);
    }

    #[test]
    fn fields_are_grouped() {
        let fields = |count| listed(count, ", ", |k| format!("x{k}: int"));
        let past = format!("new r: {{{}}}; r.x0", fields(60));
        let twin = format!("new r: {{a: {{{0}}}, b: {{{0}}}}}; r.b.x0", fields(30));
        check("fields", &past, "inner types", ("", &twin), 0);
    }

    #[test]
    fn a_large_type_becomes_recursive() {
        let level = |k| format!("type T{}<A> = union {{leaf, fork: (T{k}<A>, T{k}<A>)}};", k + 1);
        let size = "case 'leaf as Tree { 'leaf => 1, 'fork(_) => 2 }";
        let past = format!(
            "type T0<A> = union {{leaf}}; {} type Tree = T9<int>; {size}",
            listed(9, " ", level)
        );
        let twin = format!("type Tree = rec T union {{leaf, fork: (T, T)}}; {size}");
        check("type_size", &past, "`rec` type", ("", &twin), 1);
    }

    #[test]
    fn a_large_program_is_boxed_in_parts() {
        let level = |k| format!("proc f{}<A>(x: A) -> A {{ f{k}(f{k}(x)) }}", k + 1);
        let past = format!("proc f0<A>(x: A) -> A {{ x }} {} f16(1)", listed(16, " ", level));
        let boxed =
            |body| format!("let f: program!(scir: int -> int) = scir! {{ {body} }}.boxed();");
        let parts = boxed("fn(val x: int) { x }")
            + &format!("let g = f.clone(); {}", boxed("fn(val x: int) { #f(#g(x)) }")).repeat(16);
        check("size", &past, "`boxed` phrases", (&parts, "#f(1)"), 1);
    }
}

#[test]
fn deep_recursion_at_the_default_limit_with_panics_that_abort() {
    let mut rustc = Rustc::new(Mode::Release);
    rustc.flags.push("-Cpanic=abort".into());
    let printed = rustc.compile("tests/crates/deep.rs".as_ref()).run();
    let depth = "Err(Depth)\n".repeat(6);
    assert_eq!(printed, format!("-175416\n-175416 -175416\n{depth}Err(Length)\nunder 2 GiB\n"));
}

#[test]
fn expansions_are_well_mannered_in_both_editions() {
    for edition in ["2021", "2024"] {
        let rustc = Rustc {
            program: "clippy-driver".into(),
            edition,
            library_name: "renamed",
            ..Rustc::new(Mode::Debug)
        };
        let has_clippy = std::process::Command::new(&rustc.program)
            .arg("--rustc")
            .arg("-V")
            .output()
            .is_ok_and(|it| it.stdout == support::version());
        let rustc = if has_clippy {
            rustc
        } else {
            Rustc { program: Rustc::new(Mode::Debug).program, ..rustc }
        };
        assert_eq!(rustc.compile("tests/crates/manners.rs".as_ref()).run(), "7 3 10 4 2\n");
    }
}

#[test]
fn a_library_lives_in_another_crate() {
    let mut rustc = Rustc::new(Mode::Debug);
    rustc.flags = vec!["--crate-type=lib".into()];
    rustc.compile("tests/crates/shapes.rs".as_ref()).assert_clean();
    rustc.flags = vec![format!(
        "--extern=shapes={}",
        support::scratch("built").join("libshapes.rlib").display()
    )];
    assert_eq!(rustc.compile("tests/crates/shapes_client.rs".as_ref()).run(), "Ok(18)\n");
}
