//! The seeds that are tried unless others are asked for.
//!
//! Building a program in every form takes seconds, so the accepted ones are chosen with care.

use super::{Trial, with_deep_stack};
use crate::generator::{Kind, dialect_of, kind_of, subject_of};
use crate::syntax::{Construct, Dialect};
use std::collections::BTreeSet;
use std::sync::LazyLock;

/// Every rejected program and every conversation among this many seeds is taken.
const REJECTED_AMONG: u64 = 370;
/// Enough seeds for a blind program of each construct in each of its dialects.
const ACCEPTED_AMONG: u64 = 10_000;

pub static SELECTION: LazyLock<Vec<(u64, Trial)>> = LazyLock::new(|| with_deep_stack(select));

fn constructs(trial: &Trial) -> impl Iterator<Item = (Dialect, Construct)> {
    trial.reached.iter().map(|it| (trial.dialect, *it))
}

/// Drawing an accepted program takes many attempts, so none is drawn for what others have run.
fn candidates() -> Vec<(u64, Trial)> {
    let (mut all, mut covered) = (Vec::new(), BTreeSet::new());
    for seed in 0..ACCEPTED_AMONG {
        let is_new = || !covered.contains(&(dialect_of(seed), subject_of(seed)));
        if seed < REJECTED_AMONG || kind_of(seed).0 == Kind::BlindAccepted && is_new() {
            let trial = Trial::from_seed(seed);
            covered.extend(constructs(&trial).filter(|_| trial.is_run()));
            all.push((seed, trial));
        }
    }
    all
}

fn select() -> Vec<(u64, Trial)> {
    let (run, mut chosen): (Vec<_>, Vec<_>) = candidates()
        .into_iter()
        .partition(|it| it.1.is_run() && kind_of(it.0).0 != Kind::Conversation);
    let lengths: Vec<_> = run.iter().map(|it| it.1.source().len()).collect();
    // Again and again, the program that runs the most new constructs for its length.
    let mut covered: BTreeSet<_> =
        chosen.iter().filter(|it| it.1.is_run()).flat_map(|it| constructs(&it.1)).collect();
    loop {
        let novelty = |trial: &Trial| constructs(trial).filter(|it| !covered.contains(it)).count();
        let worths = run
            .iter()
            .zip(&lengths)
            .map(|(it, length)| (novelty(&it.1) * 100_000 / (length + 200), it));
        let Some((1.., best)) = worths.max_by_key(|it| it.0) else { break };
        covered.extend(constructs(&best.1));
        chosen.push(best.clone());
    }
    // So that each batch has its share of the costly ones.
    fastrand::Rng::with_seed(0).shuffle(&mut chosen);
    chosen
}
