//! The seeds that are tried unless others are asked for.
//!
//! Building a program in every form takes seconds, so the accepted ones are chosen with care.

use super::{Trial, with_deep_stack};
use crate::generator::{Kind, kind_of};
use std::collections::BTreeSet;
use std::sync::LazyLock;

/// Every rejected program among this many seeds is taken.
const REJECTED_AMONG: u64 = 360;
/// Enough seeds for a blind program of each construct in each of its dialects.
const ACCEPTED_AMONG: u64 = 7200;

pub static SELECTION: LazyLock<Vec<(u64, Trial)>> = LazyLock::new(|| with_deep_stack(select));

fn select() -> Vec<(u64, Trial)> {
    let is_candidate =
        |seed: &u64| *seed < REJECTED_AMONG || kind_of(*seed).0 == Kind::BlindAccepted;
    let trials =
        (0..ACCEPTED_AMONG).filter(is_candidate).map(|seed| (seed, Trial::from_seed(seed)));
    let (run, mut chosen): (Vec<_>, Vec<_>) = trials.partition(|it| it.1.is_run());
    let lengths: Vec<_> = run.iter().map(|it| it.1.source().len()).collect();
    // Again and again, the program that runs the most new constructs for its length.
    let mut covered = BTreeSet::new();
    loop {
        let novelty = |trial: &Trial| {
            trial.reached.iter().filter(|it| !covered.contains(&(trial.dialect, **it))).count()
        };
        let worths = run
            .iter()
            .zip(&lengths)
            .map(|(it, length)| (novelty(&it.1) * 100_000 / (length + 200), it));
        let Some((1.., best)) = worths.max_by_key(|it| it.0) else { break };
        covered.extend(best.1.reached.iter().map(|it| (best.1.dialect, *it)));
        chosen.push(best.clone());
    }
    // So that each batch has its share of the costly ones.
    fastrand::Rng::with_seed(0).shuffle(&mut chosen);
    chosen
}
