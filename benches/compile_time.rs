//! How long rustc takes, and how much memory, on large programs: `cargo bench --bench compile_time`.

#[path = "../tests/support/large.rs"]
mod large;
#[path = "../tests/support/mod.rs"]
mod support;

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

fn main() {
    let filter: Option<String> =
        std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let programs: [large::Large; 12] = [
        large::statements(100, 4),
        large::statements(1000, 4),
        large::statements(100, 47),
        large::statements(1000, 47),
        large::parallels(50),
        large::parallels(500),
        large::identifiers(48),
        large::blocks(20),
        large::else_ifs(30),
        large::operands(50),
        large::procedures(30),
        large::nested_calls(30),
    ];
    println!("| program | check | debug | release |\n|---|---|---|---|");
    for program in
        programs.iter().filter(|it| filter.as_ref().is_none_or(|part| it.name.contains(part)))
    {
        let source = support::write("compile-time", &program.name, &program.source());
        let [check, debug, release]: [String; 3] =
            [Mode::Check, Mode::Debug, Mode::Release].map(|mode| {
                let (time, memory) = compile(Rustc::new(mode).command(&source));
                format!("{:.2} s, {memory} MiB", time.as_secs_f64())
            });
        let printed: Vec<u8> = Command::new(support::scratch("built").join(&program.name))
            .output()
            .expect("it runs")
            .stdout;
        assert_eq!(printed, program.answer.to_string().as_bytes());
        println!("| {} | {check} | {debug} | {release} |", program.name);
    }
}
