//! The search: programs from seeds, in all their forms, through rustc in batches.

mod outcomes;
pub mod rustc;
mod selection;
mod shrink;
mod trial;

pub use selection::SELECTION;
pub use trial::Trial;

use crate::forms::Form;
use crate::generator;
use crate::support::Mode;
use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};
use std::sync::Mutex;
use std::time::{Duration, Instant};
use trial::{Finding, Problem, examine};

const BATCH: usize = 128;

pub struct Search {
    /// No batch starts after this long.
    pub time: Duration,
    pub jobs: u64,
    /// How the accepted programs are built. With `Mode::Check` only the verdicts are compared.
    pub build: Mode,
    /// Whether a program is built in every form, or in one of them.
    pub is_thorough: bool,
    /// How many disagreements are shrunk.
    pub shrinks: u64,
}

#[derive(Default)]
pub struct Summary {
    counts: BTreeMap<String, usize>,
    pub disagreements: Vec<String>,
}

impl Summary {
    fn count(&mut self, what: impl Into<String>) {
        *self.counts.entry(what.into()).or_default() += 1;
    }
}

impl Display for Summary {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.disagreements.iter().try_for_each(|it| writeln!(out, "{it}\n"))?;
        self.counts.iter().try_for_each(|(what, count)| writeln!(out, "{count:>7} {what}"))?;
        write!(out, "{:>7} disagreements", self.disagreements.len())
    }
}

/// Runs on a thread with room for the reference's own recursion.
fn with_deep_stack<R: Send>(body: impl FnOnce() -> R + Send) -> R {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(512 << 20).spawn_scoped(scope, body);
        thread.unwrap().join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// The program in its forms, on whose meaning the reference must agree with itself.
fn in_forms(seed: u64, trial: &Trial, is_thorough: bool) -> Vec<(Form, Trial)> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut forms: Vec<_> = Form::ALL.into_iter().filter(|it| it.is_in(trial.dialect)).collect();
    if !is_thorough {
        forms = vec![forms[random.usize(..forms.len())]];
    }
    let in_form = |form: Form| {
        let other = Trial::new(trial.dialect, form.of(trial.dialect, &trial.program, &mut random));
        let is_same =
            |result: &String| trial.has_answer(result, &other.effects.output, &other.effects.log);
        assert!(
            other.verdict.is_ok() && other.result.as_ref().is_none_or(is_same),
            "seed {seed}: to the reference, these differ:\n{}\n{}",
            trial.source(),
            other.source()
        );
        (form, other)
    };
    forms.into_iter().map(in_form).collect()
}

impl Search {
    pub fn run(&self, trials: impl Iterator<Item = (u64, Trial)> + Send) -> Summary {
        let (start, summary) = (Instant::now(), Mutex::new(Summary::default()));
        let trials = Mutex::new(trials.take_while(|_| start.elapsed() < self.time));
        let next = || {
            Some(trials.lock().unwrap().by_ref().take(BATCH).collect::<Vec<_>>())
                .filter(|it| !it.is_empty())
        };
        let work = |job: u64| {
            while let Some(batch) = next() {
                self.batch(&format!("batch_{job}"), batch, &summary);
            }
        };
        std::thread::scope(|scope| {
            for job in 0..self.jobs {
                scope.spawn(move || with_deep_stack(|| work(job)));
            }
        });
        summary.into_inner().unwrap()
    }

    fn batch(&self, name: &str, trials: Vec<(u64, Trial)>, summary: &Mutex<Summary>) {
        let count = |what: String| summary.lock().unwrap().count(what);
        let mut cases = Vec::new();
        for (seed, trial) in trials {
            let (kind, _) = generator::kind_of(seed);
            let verdict = trial
                .verdict
                .as_ref()
                .map_or_else(|why| format!("rejected: {why:?}"), |_| "accepted".into());
            [
                "programs".into(),
                format!("programs, {verdict}"),
                format!("programs of kind {kind:?}"),
                format!("programs of {}!", trial.dialect.word()),
            ]
            .into_iter()
            .for_each(count);
            if trial.outcomes().len() > 1 {
                count("programs with several outcomes".into());
            }
            let is_built = trial.is_run() && self.build != Mode::Check;
            let forms = if is_built {
                in_forms(seed, &trial, self.is_thorough)
            } else {
                vec![(Form::InPlace, trial)]
            };
            cases.extend(forms.into_iter().map(|(form, trial)| (seed, form, trial)));
        }
        let findings = examine(name, &cases.iter().map(|it| &it.2).collect::<Vec<_>>(), self.build);
        let mut reported = None;
        for ((seed, form, trial), finding) in cases.into_iter().zip(findings) {
            match finding {
                Finding::Agreement if trial.is_run() && self.build != Mode::Check => {
                    count(format!("runs agreed, {form:?}"))
                }
                Finding::Agreement => {}
                Finding::CutShort => count("searches of schedules cut short".into()),
                Finding::OpenRefused => {
                    count("refusals to `open` what has no written fields".into())
                }
                // The forms of one program are likely to have one problem.
                Finding::Disagreement(..) if reported.replace(seed) == Some(seed) => {}
                Finding::Disagreement(problem, text) => {
                    let is_shrunk =
                        (summary.lock().unwrap().disagreements.len() as u64) < self.shrinks;
                    let report = format!(
                        "seed {seed}: {}",
                        self.report(name, (trial, text), problem, is_shrunk)
                    );
                    let report = format!("{report}\n    (form {form:?})");
                    eprintln!("{report}");
                    summary.lock().unwrap().disagreements.push(report);
                }
            }
        }
    }

    fn report(
        &self,
        name: &str,
        found: (Trial, String),
        problem: Problem,
        is_shrunk: bool,
    ) -> String {
        let (trial, text) =
            if is_shrunk { shrink::shrink(name, found, problem, self.build) } else { found };
        format!("{text} ({problem:?})\n    {}", trial.source())
    }
}
