//! rustc and the evaluator must agree with a plain checker and interpreter, written from the manual.
//!
//! | variable | sets | default |
//! |---|---|---|
//! | `RANDOM_SEED` | the first seed | 0 |
//! | `RANDOM_PROGRAMS` | how many programs there are | 256 |
//! | `RANDOM_SECONDS` | a time to search for, instead of a number of programs | |
//! | `RANDOM_SUBJECTS` | that a search takes only the seeds built around these constructs, as in `Return,Field` | all |
//! | `RANDOM_KIND` | that it takes only the seeds of these kinds, as in `Rounds,Typed` | all |
//! | `RANDOM_DIALECTS` | that it takes only the seeds of these dialects, as in `fa,ca,da` | all |
//! | `RANDOM_OPTIMISED` | that the programs are built for release | |
//! | `RANDOM_VERDICTS_ONLY` | that the programs are only checked, which is far quicker | |
//! | `RANDOM_ONE_FORM` | that a search builds each program in one form | |
//! | `RANDOM_JOBS` | how many compilers run at once | one for each core |
//! | `RANDOM_SHRINKS` | how many disagreements are shrunk | 3 |
//!
//! Without any of the first three, the programs are a selection that runs every construct.
//! Each of those is built in one form, and a program of a search in all five.
//! A search goes on after a disagreement. With `--nocapture` it prints each at once, and a summary.

mod checker;
mod driver;
mod forms;
mod generator;
mod interpreter;
#[path = "../support/mod.rs"]
mod support;
mod syntax;
mod table;

use checker::Rejection;
use driver::{SELECTION, Search, Trial};
use generator::Kind;
use std::time::Duration;
use support::{Mode, Rustc};
use syntax::{Construct, Declaration, Dialect, Phrase, Printer};

fn setting(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|it| it.parse().unwrap_or_else(|_| panic!("{name} is no number")))
}

/// The items that the variable lists, or all of them if it is not set.
fn chosen<T: Copy>(variable: &str, all: &[T], name: impl Fn(T) -> String) -> Vec<T> {
    let Ok(list) = std::env::var(variable) else { return all.to_vec() };
    let named = |wanted| {
        let found = all.iter().copied().find(|it| name(*it) == wanted);
        found.unwrap_or_else(|| panic!("{variable} cannot be {wanted}"))
    };
    list.split(',').map(named).collect()
}

fn subjects() -> Option<Vec<Construct>> {
    let named = |name| {
        let found = (0..10_000).map(generator::subject_of).find(|it| format!("{it:?}") == name);
        found.unwrap_or_else(|| panic!("no program is built around {name}"))
    };
    Some(std::env::var("RANDOM_SUBJECTS").ok()?.split(',').map(named).collect())
}

#[test]
fn the_library_agrees_with_the_reference_on_random_programs() {
    let [first, count, seconds] = ["RANDOM_SEED", "RANDOM_PROGRAMS", "RANDOM_SECONDS"].map(setting);
    let cores = std::thread::available_parallelism().map_or(1, |it| it.get() as u64);
    let is_search = first.or(count).or(seconds).is_some();
    let search = Search {
        is_thorough: is_search && std::env::var_os("RANDOM_ONE_FORM").is_none(),
        time: seconds.map_or(Duration::MAX, Duration::from_secs),
        jobs: setting("RANDOM_JOBS").unwrap_or(cores),
        build: match ["RANDOM_VERDICTS_ONLY", "RANDOM_OPTIMISED"].map(std::env::var_os) {
            [Some(_), _] => Mode::Check,
            [_, Some(_)] => Mode::Release,
            _ => Mode::Debug,
        },
        shrinks: setting("RANDOM_SHRINKS").unwrap_or(3),
    };
    let summary = if !is_search {
        search.run(SELECTION.iter().cloned())
    } else {
        let count =
            count.map_or(if seconds.is_some() { usize::MAX } else { 256 }, |it| it as usize);
        let subjects = subjects();
        let kinds = chosen("RANDOM_KIND", &Kind::all(), |it| format!("{it:?}"));
        let dialects = chosen("RANDOM_DIALECTS", &Dialect::ALL, Dialect::word);
        let is_asked_for = |seed: &u64| {
            kinds.contains(&generator::kind_of(*seed).0)
                && dialects.contains(&generator::dialect_of(*seed))
                && subjects.as_ref().is_none_or(|it| it.contains(&generator::subject_of(*seed)))
        };
        let seeds = (first.unwrap_or(0)..).filter(is_asked_for);
        let trials = seeds.map(|seed| (seed, Trial::from_seed(seed)));
        // A seed that stands in for another may be of another dialect.
        search.run(trials.filter(|it| dialects.contains(&it.1.dialect)).take(count))
    };
    println!("{summary}");
    assert!(summary.disagreements.is_empty(), "the library and the reference disagree");
}

#[test]
fn the_selected_programs_run_every_construct_in_each_of_its_dialects() {
    let is_run = |construct, dialect| {
        SELECTION
            .iter()
            .any(|(_, it)| it.is_run() && it.dialect == dialect && it.reached.contains(construct))
    };
    let all = Construct::ALL
        .iter()
        .flat_map(|construct| Dialect::ALL.map(|dialect| (construct, dialect)));
    let missing: Vec<_> = all.filter(|it| it.0.is_in(it.1) && !is_run(it.0, it.1)).collect();
    assert!(missing.is_empty(), "no program runs {missing:?}");
}

/// The comparison is worth something only if every verdict is common, and the detector can see a race.
#[test]
fn the_selected_programs_are_varied_and_rejected_ones_do_race() {
    let count = |is_counted: &dyn Fn(&Trial) -> bool| {
        SELECTION.iter().filter(|it| is_counted(&it.1)).count()
    };
    let verdicts =
        [Rejection::Type, Rejection::Interference, Rejection::Passivity, Rejection::Race]
            .map(|why| count(&|it| it.verdict == Err(why)));
    let races = count(&|it| it.verdict.is_err() && it.effects.has_raced);
    let faults = count(&|it| it.is_run() && it.result.iter().any(|it| it.starts_with("Err")));
    println!(
        "{} run, {faults} fault, {verdicts:?} are rejected, {races} race",
        count(&Trial::is_run)
    );
    assert!(verdicts.iter().all(|it| *it >= 10) && races >= 3 && faults >= 1);
}

/// One outcome each would say little about the library's search of schedules.
#[test]
fn the_selected_programs_with_processes_often_have_several_outcomes() {
    for dialect in [Dialect::Ca, Dialect::Da] {
        let trials = SELECTION.iter().filter(|it| it.1.dialect == dialect);
        let several: Vec<_> = trials.map(|it| it.1.outcomes()).filter(|it| it.len() > 1).collect();
        let is_fault = |it: &str| it.starts_with("Err") && it != "Err(Deadlock)";
        assert!(several.len() >= 5, "{several:?}");
        assert!(several.iter().any(|it| it.contains("Err(Deadlock)")), "{several:?}");
        assert!(several.iter().flatten().any(|it| is_fault(it)), "{several:?}");
    }
}

/// Otherwise the shared form would be the copied one again.
#[test]
fn the_macro_shares_a_padded_definition_and_copies_a_plain_one() {
    let is_shared = |phrase: Phrase| {
        let source =
            format!("fn main() {{ idealized_algol::{}; }}", Printer(Dialect::Pcf).program(&phrase));
        let mut rustc =
            Rustc::new(Mode::Check).command(&support::write("random", "expansion", &source));
        let expansion =
            rustc.env("RUSTC_BOOTSTRAP", "1").arg("-Zunpretty=expanded").output().unwrap();
        assert!(expansion.status.success());
        String::from_utf8_lossy(&expansion.stdout).contains("let_shared")
    };
    assert!(is_shared(forms::shared(&Phrase::int(1), "it")));
    assert!(!is_shared(Phrase::name("it").after(Declaration::Let("it", Phrase::int(1)))));
}
