//! One program, what the reference makes of it, and whether the library agrees.

use super::outcomes::Exploration;
use super::rustc::{Fate, fates};
use crate::checker::{Checked, Checker, Rejection};
use crate::generator;
use crate::interpreter::{self, Effects, OR, Run};
use crate::support::Mode;
use crate::syntax::{Construct, Dialect, Feature, Phrase, Printer, Ty};
use std::collections::BTreeSet;

#[derive(Clone)]
pub struct Trial {
    pub dialect: Dialect,
    pub program: Phrase,
    pub verdict: Checked<Ty>,
    /// Nothing if it is ill typed, or runs too long.
    pub result: Option<String>,
    pub effects: Effects,
    /// The constructs that are run.
    pub reached: BTreeSet<Construct>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Problem {
    WronglyAccepted,
    WronglyRefused,
    WrongReason,
    WrongAnswer,
    Crash,
    /// The reference accepts it, and it races: the rules themselves are unsound.
    Race,
}

pub enum Finding {
    Agreement,
    /// The library tried only some schedules, and found only outcomes that there are.
    CutShort,
    /// The macro cannot tell the fields of what is opened, and says so.
    OpenRefused,
    Disagreement(Problem, String),
}

fn is_reason(message: &str, why: Rejection) -> bool {
    match message.split(':').next() {
        Some("interference") => matches!(why, Rejection::Interference | Rejection::Race),
        Some("passivity") => matches!(why, Rejection::Passivity | Rejection::Race),
        _ => why <= Rejection::Type,
    }
}

impl Trial {
    pub fn from_seed(seed: u64) -> Self {
        let (dialect, program) = generator::program(seed);
        Self::new(dialect, program)
    }

    /// A program that only interferes is run too, to show whether it races.
    pub fn new(dialect: Dialect, program: Phrase) -> Self {
        let verdict = Checker::verdict(dialect, &program);
        let notes = Checker::notes(dialect, &program).ok();
        let runnable = notes
            .filter(|it| Self::is_runnable(dialect, &it.phrases[&std::ptr::from_ref(&program)].of));
        let run = runnable.map(|notes| interpreter::run(dialect, &program, &notes));
        let Run { result, effects, reached } = run.unwrap_or_default();
        Self {
            dialect,
            program,
            verdict,
            result,
            effects,
            reached: reached.into_iter().map(|it| it.1).collect(),
        }
    }

    fn is_runnable(dialect: Dialect, of: &Ty) -> bool {
        *of == match dialect {
            Dialect::Pcf | Dialect::SystemT => Ty::Int,
            _ if dialect.has(Feature::ByValue) => Ty::of(Ty::Returns, Ty::Int),
            _ => dialect.arrow(Ty::of(Ty::Acc, Ty::Int), Ty::Comm),
        }
    }

    pub fn is_run(&self) -> bool {
        self.verdict.is_ok() && self.result.is_some()
    }

    pub fn outcomes(&self) -> BTreeSet<&str> {
        self.result.iter().flat_map(|it| it.split(OR)).collect()
    }

    pub fn source(&self) -> String {
        Printer(self.dialect).program(&self.program)
    }

    fn rust(&self) -> String {
        match (self.is_run(), self.dialect.has(Feature::State)) {
            (false, _) => format!("let _ = {}; String::new()", self.source()),
            _ if self.dialect.has(Feature::Processes) => {
                format!("let program = {}; explored(|| program.run())", self.source())
            }
            (true, false) => format!("shown({}.run())", self.source()),
            (true, true) => format!("shown({}.call((sink(put),)))", self.source()),
        }
    }

    fn opens(&self) -> bool {
        let is_open = |it: &Phrase| matches!(it.construct(), Construct::Open | Construct::Import);
        self.program.subphrases().iter().any(is_open)
    }

    /// Whether that is the reference's answer, as far as the manual specifies one.
    pub fn has_answer(&self, result: &str, output: &[i64], log: &[i64]) -> bool {
        let Effects { is_log_unordered, are_unspecified, .. } = self.effects;
        let mut logs = [log.to_vec(), self.effects.log.clone()];
        if is_log_unordered {
            logs.iter_mut().for_each(|it| it.sort_unstable());
        }
        let is_right = match Exploration::printed_as(result) {
            Some(exploration) => exploration.agrees_with(&self.outcomes()),
            None => self.result.as_deref() == Some(result),
        };
        is_right && (are_unspecified || output == self.effects.output && logs[0] == logs[1])
    }

    fn compare(&self, fate: &Fate) -> Finding {
        let refuses_to_open =
            |error: &String| error.contains("not written in the program") && self.opens();
        let problem = match (&self.verdict, fate) {
            (Err(Rejection::Unspecified), _) => return Finding::Agreement,
            (Ok(_), Fate::Refused(errors)) if errors.iter().any(refuses_to_open) => {
                return Finding::OpenRefused;
            }
            (Ok(_), Fate::Refused(_)) => Problem::WronglyRefused,
            (Err(why), Fate::Refused(errors)) => {
                if errors.iter().any(|it| is_reason(it, *why) || refuses_to_open(it)) {
                    return Finding::Agreement;
                }
                Problem::WrongReason
            }
            (Err(_), _) => Problem::WronglyAccepted,
            (Ok(_), _) if self.effects.has_raced => Problem::Race,
            (Ok(_), Fate::Checked) => return Finding::Agreement,
            (Ok(_), Fate::Ran { result, output, log }) if self.has_answer(result, output, log) => {
                let is_whole = Exploration::printed_as(result).is_none_or(|it| it.is_complete);
                return if is_whole { Finding::Agreement } else { Finding::CutShort };
            }
            (Ok(_), Fate::Ran { result, .. }) if !result.starts_with("a panic") => {
                Problem::WrongAnswer
            }
            (Ok(_), _) => Problem::Crash,
        };
        let Self { verdict, result, effects: Effects { output, log, .. }, .. } = self;
        let expected = match (verdict, result) {
            (Ok(_), Some(result)) => format!("{result}, output {output:?}, log {log:?}"),
            (Ok(_), None) => "that it compiles".into(),
            (Err(why), _) => format!("Err({why:?})"),
        };
        Finding::Disagreement(
            problem,
            format!("the reference says {expected}, and the library {fate}"),
        )
    }
}

/// Checks the programs that are not to be run, and builds and runs the others.
pub fn examine(name: &str, trials: &[&Trial], build: Mode) -> Vec<Finding> {
    let mut batches = [(false, Mode::Check), (true, build)].map(|(is_run, mode)| {
        let sources: Vec<_> =
            trials.iter().filter(|it| it.is_run() == is_run).map(|it| it.rust()).collect();
        fates(name, &sources.iter().map(String::as_str).collect::<Vec<_>>(), mode).into_iter()
    });
    trials.iter().map(|it| it.compare(&batches[usize::from(it.is_run())].next().unwrap())).collect()
}
