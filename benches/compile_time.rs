//! How long rustc takes, how much memory, and how large a file it makes: `cargo bench --bench compile_time`.

#[path = "../tests/support/large.rs"]
mod large;
#[path = "../tests/support/mod.rs"]
mod support;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use support::{Mode, Rustc};

/// The time of one compilation, and its peak memory in MiB where `/proc` tells that.
fn compile(mut rustc: Command) -> (Duration, u64) {
    let start: Instant = Instant::now();
    let mut child = rustc.stderr(Stdio::inherit()).spawn().expect("rustc starts");
    let status_file: String = format!("/proc/{}/status", child.id());
    let mut peak: u64 = 0;
    loop {
        let status: String = std::fs::read_to_string(&status_file).unwrap_or_default();
        let line: Option<&str> = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak = peak
            .max(line.and_then(|it| it.trim_end_matches("kB").trim().parse().ok()).unwrap_or(0));
        match child.try_wait().expect("rustc can be waited for") {
            Some(exit) if exit.success() => return (start.elapsed(), peak / 1024),
            Some(exit) => panic!("rustc ended with {exit}"),
            None => std::thread::sleep(Duration::from_millis(5)),
        }
    }
}

/// One row of the table. A generated program must also print its `answer`.
fn measure(source: &Path, answer: Option<i64>) {
    let name: &str = source.file_stem().and_then(|it| it.to_str()).expect("it has a name");
    let filter: Option<String> = std::env::args().skip(1).find(|it| !it.starts_with('-'));
    if filter.is_some_and(|part| !name.contains(&part)) {
        return;
    }
    let executable: PathBuf = support::scratch("built").join(name);
    let cell = |mode: Mode| {
        let (time, memory): (Duration, u64) = compile(Rustc::new(mode).command(source));
        format!("{:.2} s, {memory} MiB", time.as_secs_f64())
    };
    let (check, debug): (String, String) = (cell(Mode::Check), cell(Mode::Debug));
    let bytes: u64 = executable.metadata().expect("it was built").len();
    let release: String = cell(Mode::Release);
    if let Some(answer) = answer {
        let printed: Vec<u8> = Command::new(&executable).output().expect("it runs").stdout;
        assert_eq!(printed, answer.to_string().as_bytes());
    }
    println!("| {name} | {check} | {debug} | {} MB | {release} |", bytes / 1_000_000);
}

/// A crate of that many one-line programs, no two alike, and the sum of their answers.
fn one_liners(count: i64) -> (String, i64) {
    let function = |k: i64| {
        format!(
            "fn p{k}() -> i64 {{ idealized_algol::scir! {{ proc add(a: var int, b: int) {{ a := a + b }} \
             do x: int {{ for i in 0..3 {{ add(x, {k}) }} }} }}.run().unwrap() }}\n"
        )
    };
    let functions: String = (0..count).map(function).collect();
    let calls: String = (0..count).map(|k| format!("p{k}, ")).collect();
    let main: String = format!("print!(\"{{}}\", [{calls}].map(|it| it()).iter().sum::<i64>())");
    (format!("{functions}fn main() {{ {main} }}"), 3 * (0..count).sum::<i64>())
}

fn main() {
    println!("| program | check | debug | its size | release |\n|---|---|---|---|---|");
    for example in ["pebble", "quest", "n_body", "tour"] {
        measure(format!("examples/{example}.rs").as_ref(), None);
    }
    let (source, answer): (String, i64) = one_liners(300);
    measure(&support::write("compile-time", "one_liners_300", &source), Some(answer));
    for program in [
        large::statements(100, 4),
        large::statements(1000, 4),
        large::statements(100, 48),
        large::statements(1000, 48),
        large::parallels(50),
        large::parallels(500),
        large::identifiers(48),
        large::variables(100),
        large::arms(48),
        large::fields(48),
        large::blocks(20),
        large::else_ifs(30),
        large::operands(50),
        large::procedures(30),
        large::nested_calls(30),
        large::compositions(12),
        large::higher_orders(30),
    ] {
        let source: PathBuf = support::write("compile-time", &program.name, &program.source());
        measure(&source, Some(program.answer));
    }
}
