//! What rustc and the library make of a batch of programs.

use crate::support::{self, Mode, Rustc};
use serde_json::Value;
use std::fmt::{self, Display, Formatter};
use std::path::Path;
use std::process::Command;

const HARNESS: &str = concat!(include_str!("harness.rs"), include_str!("derived.rs"));

/// What happened to one program.
#[derive(Clone)]
pub enum Fate {
    Refused(Vec<String>),
    /// It passed `cargo check`, and no more was asked.
    Checked,
    Ran {
        result: String,
        output: Vec<i64>,
        log: Vec<i64>,
    },
    Hung,
    /// How the process ended.
    Died(String),
}

impl Display for Fate {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(errors) => write!(out, "refuses it with {errors:?}"),
            Self::Checked => write!(out, "accepts it"),
            Self::Ran { result, output, log } => {
                write!(out, "gives {result}, output {output:?}, log {log:?}")
            }
            Self::Hung => write!(out, "hangs"),
            Self::Died(status) => write!(out, "dies with {status}"),
        }
    }
}

/// The line of the generated file that a span is in, through any macro expansions.
fn line_in(span: &Value, file: &Path) -> Option<usize> {
    let outer = Some(&span["expansion"]["span"]).filter(|it| it.is_object());
    let own = span["line_start"].as_u64().filter(|_| span["file_name"].as_str() == file.to_str());
    own.map(|it| it as usize).or_else(|| line_in(outer?, file))
}

/// Compiles without debug information, and gives each error with its line, if it has one.
pub fn compile(name: &str, source: &str, mode: Mode) -> Vec<(Option<usize>, String)> {
    let file = support::write("random", name, source);
    let output = Rustc::new(mode)
        .command(&file)
        .args(["-Cdebuginfo=0", "-Cstrip=symbols"])
        .output()
        .unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    let error = |json: Value| {
        let message = json["message"].as_str().filter(|it| !it.starts_with("aborting due to"))?;
        let line = json["spans"].as_array()?.iter().find_map(|span| line_in(span, &file));
        json["level"]
            .as_str()?
            .starts_with("error")
            .then(|| (line, message.chars().take(300).collect()))
    };
    let mut errors: Vec<_> = stderr
        .lines()
        .filter_map(|line| serde_json::from_str(line).ok())
        .filter_map(error)
        .collect();
    if errors.is_empty() && !output.status.success() {
        errors.push((None, format!("rustc ended with {}", output.status)));
    }
    errors
}

/// Runs what was compiled under that name, and then deletes it.
pub fn with_executable<T>(name: &str, run: impl FnOnce(&Path) -> T) -> T {
    let executable =
        support::scratch("built").join(name).with_extension(std::env::consts::EXE_EXTENSION);
    let result = run(&executable);
    std::fs::remove_file(executable).unwrap();
    result
}

/// The fate of each Rust expression, which gives the result of a program as a `String`.
pub fn fates(name: &str, programs: &[&str], mode: Mode) -> Vec<Fate> {
    if programs.is_empty() {
        return Vec::new();
    }
    let functions =
        programs.iter().zip(0..).map(|(it, n)| format!("fn p{n}() -> String {{ {it} }}\n"));
    let table: String = (0..programs.len()).map(|n| format!("p{n}, ")).collect();
    let source = format!(
        "{HARNESS}{}const PROGRAMS: &[fn() -> String] = &[{table}];",
        functions.collect::<String>()
    );
    let errors = compile(name, &source, mode);
    if errors.is_empty() {
        return match mode {
            Mode::Check => vec![Fate::Checked; programs.len()],
            _ => with_executable(name, |it| run(it, programs.len())),
        };
    }
    let of_program = |n: usize| -> Vec<String> {
        let is_its = |line: Option<usize>| {
            programs.len() == 1 || line == Some(HARNESS.lines().count() + n + 1)
        };
        errors.iter().filter(|it| is_its(it.0)).map(|it| it.1.clone()).collect()
    };
    let blamed: Vec<_> = (0..programs.len()).map(of_program).collect();
    let others: Vec<_> =
        programs.iter().zip(&blamed).filter(|it| it.1.is_empty()).map(|it| *it.0).collect();
    // An error can stop rustc before it sees the other programs, or can name no program at all.
    let parts =
        if others.len() == programs.len() { others.len().div_ceil(2) } else { programs.len() };
    let mut later = others.chunks(parts).flat_map(|it| fates(name, it, mode));
    blamed
        .into_iter()
        .map(|errors| if errors.is_empty() { later.next().unwrap() } else { Fate::Refused(errors) })
        .collect()
}

fn run(executable: &Path, count: usize) -> Vec<Fate> {
    let mut fates = Vec::new();
    while fates.len() < count {
        let process = Command::new(executable).arg(fates.len().to_string()).output().unwrap();
        for line in String::from_utf8_lossy(&process.stdout).lines() {
            let columns: Vec<_> = line.split('\t').collect();
            let [output, log] =
                [columns[1], columns[2]].map(|it| serde_json::from_str(it).unwrap());
            fates.push(Fate::Ran { result: columns[0].into(), output, log });
        }
        if fates.len() < count {
            fates.push(if process.status.success() {
                Fate::Hung
            } else {
                Fate::Died(process.status.to_string())
            });
        }
    }
    fates
}
