//! Runs rustc on a source file, against this library, as a user's build would.

#![allow(dead_code)]

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// A folder for generated files.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn write(folder: &str, name: &str, source: &str) -> PathBuf {
    let path = scratch(folder).join(name).with_extension("rs");
    std::fs::write(&path, source).unwrap();
    path
}

pub fn version() -> Vec<u8> {
    Command::new(Rustc::new(Mode::Check).program).arg("-V").output().unwrap().stdout
}

fn json_lines(output: &[u8]) -> Vec<Value> {
    String::from_utf8_lossy(output)
        .lines()
        .filter_map(|line| serde_json::from_str(line).ok())
        .collect()
}

/// Builds the library by itself, with nothing that only its tests depend on, and a user's profile.
fn build_library(profile: &str) -> PathBuf {
    let output = Command::new(env!("CARGO"))
        .args([
            "build",
            "--lib",
            "--offline",
            "--config=profile.dev.debug=true",
            "--message-format=json",
            "--profile",
            profile,
            "--target-dir",
        ])
        .arg(scratch("library"))
        .current_dir(ROOT)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let artifacts = json_lines(&output.stdout);
    let library = artifacts.iter().find(|it| {
        it["target"]["name"] == "idealized_algol" && it["reason"] == "compiler-artifact"
    });
    library.unwrap()["filenames"][0].as_str().unwrap().into()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Check,
    Debug,
    Release,
}

pub struct Rustc {
    pub program: String,
    pub mode: Mode,
    pub edition: &'static str,
    /// The name under which the source knows the library.
    pub library_name: &'static str,
    pub flags: Vec<String>,
}

impl Rustc {
    pub fn new(mode: Mode) -> Self {
        let program = std::env::var("RUSTC").unwrap_or("rustc".into());
        Self { program, mode, edition: "2024", library_name: "idealized_algol", flags: Vec::new() }
    }

    pub fn command(&self, source: &Path) -> Command {
        static LIBRARIES: [OnceLock<PathBuf>; 2] = [const { OnceLock::new() }; 2];
        let is_release = self.mode == Mode::Release;
        let library = LIBRARIES[usize::from(is_release)]
            .get_or_init(|| build_library(if is_release { "release" } else { "dev" }));
        let mut command = Command::new(&self.program);
        command
            .current_dir(ROOT)
            .arg(source)
            .args(["--edition", self.edition, "--error-format=json", "--out-dir"])
            .arg(scratch("built"));
        command.arg(format!("-Ldependency={}", library.with_file_name("deps").display()));
        command
            .arg(format!("--extern={}={}", self.library_name, library.display()))
            .args(&self.flags);
        command.arg(match self.mode {
            Mode::Check => "--emit=metadata",
            Mode::Debug => "-Cdebuginfo=2",
            Mode::Release => "-Copt-level=3",
        });
        command
    }

    pub fn compile(&self, source: &Path) -> Compiled {
        let output = self.command(source).output().unwrap();
        let diagnostics: Vec<_> =
            json_lines(&output.stderr).iter().filter_map(Diagnostic::new).collect();
        let has_errors = diagnostics.iter().any(|it| it.is_error);
        assert_eq!(
            output.status.success(),
            !has_errors,
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        Compiled { diagnostics, executable: scratch("built").join(source.file_stem().unwrap()) }
    }
}

pub struct Compiled {
    pub diagnostics: Vec<Diagnostic>,
    executable: PathBuf,
}

impl Compiled {
    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|it| it.is_error)
    }

    #[track_caller]
    pub fn assert_clean(&self) {
        let rendered: String = self
            .diagnostics
            .iter()
            .map(|it| it.rendered.chars().take(3000).collect::<String>())
            .collect();
        assert!(self.diagnostics.is_empty(), "{rendered}");
    }

    /// What the program prints. It must compile without a warning, succeed, and keep off stderr.
    #[track_caller]
    pub fn run(&self) -> String {
        self.run_with(&[])
    }

    #[track_caller]
    pub fn run_with(&self, arguments: &[&str]) -> String {
        self.assert_clean();
        let output = Command::new(&self.executable).args(arguments).output().unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{}: {}",
            output.status,
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }
}

pub struct Diagnostic {
    pub is_error: bool,
    pub message: String,
    pub rendered: String,
    /// Where it points, and the text that it underlines on that line.
    pub line: usize,
    pub underlined: String,
}

impl Diagnostic {
    fn new(json: &Value) -> Option<Self> {
        let message = json["message"].as_str()?.to_owned();
        let is_summary = message.starts_with("aborting due to") || message.ends_with(" emitted");
        if is_summary || !["error", "warning"].contains(&json["level"].as_str()?) {
            return None;
        }
        let span = json["spans"]
            .as_array()?
            .iter()
            .find(|span| span["is_primary"] == true)
            .unwrap_or(&Value::Null);
        let number = |value: &Value| value.as_u64().unwrap_or(1) as usize;
        let text = &span["text"][0];
        let columns = number(&text["highlight_start"]) - 1..number(&text["highlight_end"]) - 1;
        Some(Self {
            is_error: json["level"] == "error",
            message,
            rendered: json["rendered"].as_str()?.trim_end().to_owned() + "\n",
            line: number(&span["line_start"]),
            underlined: text["text"]
                .as_str()
                .unwrap_or("")
                .chars()
                .take(columns.end)
                .skip(columns.start)
                .collect(),
        })
    }
}
