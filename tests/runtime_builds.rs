//! The runtime in an optimised build, and on machines that are short of memory or threads.

mod support;

use std::process::Command;
use support::{Mode, Rustc};

/// Builds a crate under a name of its own, and gives the path of the executable.
fn build(mode: Mode, source: &str, name: &str, flags: &[&str]) -> String {
    let (mut rustc, name) = (Rustc::new(mode), format!("{name}_{mode:?}").to_lowercase());
    rustc.flags.push(format!("--crate-name={name}"));
    rustc.flags.extend(flags.iter().map(|flag| flag.to_string()));
    rustc.compile(source.as_ref()).assert_clean();
    support::scratch("built").join(name).display().to_string()
}

/// What a command prints. It must succeed and keep off stderr.
#[track_caller]
fn printed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    assert!(output.status.success() && errors.is_empty(), "{command:?}: {out}{errors}");
    out
}

#[test]
fn the_tests_of_the_runtime_pass_when_optimised() {
    let crates = format!("-Lcrate={}", support::scratch("library/release/deps").display());
    let flags = ["--test", "--extern=rayon_core", &crates];
    let tests = build(Mode::Release, "tests/runtime/main.rs", "runtime", &flags);
    assert!(printed(&mut Command::new(tests)).contains("random_programs_have_one_outcome ... ok"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_poor_machine_is_no_panic() {
    for mode in [Mode::Debug, Mode::Release] {
        let program = build(mode, "tests/crates/poor_machine.rs", "poor", &["-Cpanic=abort"]);
        for (setting, name, wanted) in [
            ("ulimit -v 400000", "list", "Ok(())\n"),
            ("ulimit -v 400000", "recursion", "Err(Depth)\n"),
            ("ulimit -v 400000; export RAYON_NUM_THREADS=2", "branches", "Err(Depth)\n"),
            ("ulimit -s 128", "rounds", "Ok(())\n"),
            ("export RUST_MIN_STACK=1000000000000000", "rounds", "Ok(())\n"),
        ] {
            let script = format!("{setting}; exec \"$0\" {name}");
            assert_eq!(printed(Command::new("sh").args(["-c", &script, &program])), wanted);
        }
    }
}

#[test]
fn many_threads_that_run_away_use_little_more_memory_than_one() {
    for mode in [Mode::Debug, Mode::Release] {
        let program = build(mode, "tests/crates/runaway.rs", "runaway", &[]);
        assert_eq!(
            printed(Command::new(program).env("RAYON_NUM_THREADS", "32")),
            "Err(Depth)\nErr(Depth)\nunder three times the limit\n"
        );
    }
}
