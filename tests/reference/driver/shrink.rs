//! Makes a program on which the library and the reference disagree smaller.

use super::trial::{Finding, Problem, Trial, examine};
use crate::support::Mode;
use crate::syntax::Phrase;

const ROUNDS: usize = 8;
/// How many candidates rustc sees in a round.
const CANDIDATES: usize = 12;

/// The programs with one phrase replaced by a part of it or a constant, shortest first.
fn smaller(trial: &Trial) -> Vec<Trial> {
    let mut programs = Vec::new();
    for (place, mut phrase) in trial.program.subphrases().into_iter().enumerate() {
        let parts: Vec<_> = phrase.parts_mut().into_iter().map(|it| it.clone()).collect();
        let replacements = parts.into_iter().chain([Phrase::int(0), Phrase::Skip]);
        programs.extend(replacements.map(|it| trial.program.with(place, &it)));
    }
    let length = trial.source().len();
    let is_alike = |it: &Trial| {
        it.verdict.as_ref().err() == trial.verdict.as_ref().err() && it.is_run() == trial.is_run()
    };
    let mut trials: Vec<_> =
        programs.into_iter().map(|it| Trial::new(trial.dialect, it)).filter(is_alike).collect();
    trials.retain(|it| it.source().len() < length);
    trials.sort_by_cached_key(|it| (it.source().len(), it.source()));
    trials.dedup_by_key(|it| it.source());
    trials
}

/// A program with the same problem, and what goes wrong in it.
pub fn shrink(
    name: &str,
    mut smallest: (Trial, String),
    problem: Problem,
    build: Mode,
) -> (Trial, String) {
    let (mut candidates, mut random) = (smaller(&smallest.0), fastrand::Rng::with_seed(0));
    for _ in 0..ROUNDS {
        // The shortest have mostly lost the problem, so a round tries some of every length.
        let stride = candidates.len().div_ceil(CANDIDATES).max(1);
        let offset = random.usize(..stride);
        let (tried, untried): (Vec<_>, Vec<_>) =
            candidates.into_iter().zip(0..).partition(|it| it.1 % stride == offset);
        let tried: Vec<_> = tried.iter().map(|it| &it.0).collect();
        let found =
            examine(name, &tried, build).into_iter().zip(tried).find_map(|(finding, trial)| {
                match finding {
                    Finding::Disagreement(same, text) if same == problem => {
                        Some((trial.clone(), text))
                    }
                    _ => None,
                }
            });
        candidates = match found {
            Some(found) => {
                smallest = found;
                smaller(&smallest.0)
            }
            None => untried.into_iter().map(|it| it.0).collect(),
        };
    }
    smallest
}
