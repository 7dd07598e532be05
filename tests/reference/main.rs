//! Random programs, on which rustc and the evaluator must agree with a plain
//! checker and interpreter, and of which none that is accepted may race.
//!
//! `RANDOM_PROGRAMS` sets how many there are, and `RANDOM_SEED` the first seed.

mod checker;
mod generator;
mod interpreter;
#[path = "../support/mod.rs"]
mod support;
mod syntax;

use checker::{Checker, Rejection};
use interpreter::{Machine, Stop};
use rayon::prelude::*;
use std::ops::Range;
use support::{Mode, Rustc};

const BATCH: u64 = 50;

struct Case {
    seed: u64,
    /// The macro call, on one line.
    source: String,
    verdict: Result<(), Rejection>,
    /// What it prints, if it is accepted and ends in good time.
    answer: Option<String>,
    races: bool,
}

fn case(seed: u64) -> Case {
    let (dialect, program) = generator::Generator::program(seed);
    let verdict = Checker::check(dialect, &program);
    let mut machine = Machine::default();
    let answer = match verdict.map(|()| machine.run(&program)) {
        Ok(Ok(())) => Some(format!("Ok({:?})", machine.output)),
        Ok(Err(Stop::Fault(kind))) => Some(format!("Err({kind})")),
        _ => None,
    };
    let source =
        format!("idealized_algol::{}! {{ {program} }}", format!("{dialect:?}").to_lowercase());
    Case { seed, source, verdict, answer, races: machine.has_raced }
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |it| it.parse().unwrap())
}

fn seeds() -> Range<u64> {
    let first = setting("RANDOM_SEED", 0);
    first..first + setting("RANDOM_PROGRAMS", 300)
}

/// Runs on a thread with room for the interpreter's own recursion.
fn with_deep_stack<R: Send>(body: impl FnOnce() -> R + Send) -> R {
    rayon::ThreadPoolBuilder::new().stack_size(512 << 20).build().unwrap().install(body)
}

fn compare_verdicts(name: &str, cases: &[Case]) {
    let functions: String = cases
        .iter()
        .map(|it| format!("fn p{}() {{ let _ = {}; }}\n", it.seed, it.source))
        .collect();
    let compiled = Rustc::new(Mode::Check).compile(&support::write(
        "random",
        name,
        &(functions + "fn main() {}"),
    ));
    for (case, line) in cases.iter().zip(1..) {
        let errors: Vec<_> =
            compiled.errors().filter(|it| it.line == line).map(|it| &it.message).collect();
        let reason = |message: &&String| match message.split(':').next() {
            Some("interference") => Rejection::Interference,
            Some("passivity") => Rejection::Passivity,
            _ => Rejection::Type,
        };
        let agree = case.verdict.map_or_else(
            |why| errors.iter().map(reason).any(|it| it == why),
            |()| errors.is_empty(),
        );
        assert!(
            agree,
            "seed {}: the reference says {:?}, and rustc {errors:?}\n{}",
            case.seed, case.verdict, case.source
        );
        assert!(!case.races, "seed {} is accepted and races\n{}", case.seed, case.source);
    }
}

fn compare_answers(name: &str, cases: &[Case]) {
    let run = |case: &Case| {
        format!(
            "(|| {{ let mut seen = Vec::new(); let outcome = {}.call((idealized_algol::sink(|n: i64| seen.push(n)),));
             println!(\"{{:?}}\", outcome.map(|()| seen).map_err(|fault| fault.kind())) }})();\n",
            case.source
        )
    };
    let cases: Vec<_> = cases.iter().filter(|it| it.answer.is_some()).collect();
    let source = format!("fn main() {{\n{}}}", cases.iter().map(|it| run(it)).collect::<String>());
    let mode =
        if std::env::var_os("RANDOM_OPTIMISED").is_some() { Mode::Release } else { Mode::Debug };
    let mut rustc = Rustc::new(mode);
    rustc.flags.push("-Cstrip=debuginfo".into());
    let printed = rustc.compile(&support::write("random", name, &source)).run();
    assert_eq!(printed.lines().count(), cases.len());
    for (case, line) in cases.iter().zip(printed.lines()) {
        assert_eq!(Some(line), case.answer.as_deref(), "seed {}\n{}", case.seed, case.source);
    }
}

#[test]
fn rustc_and_the_evaluator_agree_with_the_reference() {
    let batches: Vec<_> = seeds().step_by(BATCH as usize).collect();
    with_deep_stack(|| {
        batches.par_iter().with_max_len(1).for_each(|&first| {
            let cases: Vec<_> = (first..seeds().end.min(first + BATCH)).map(case).collect();
            let name = format!("batch_{}", rayon::current_thread_index().unwrap());
            compare_verdicts(&name, &cases);
            compare_answers(&name, &cases);
        });
    });
}

/// The comparison is worth something only if every verdict is common, and the detector can see a race.
#[test]
fn the_programs_are_varied_and_rejected_ones_do_race() {
    let (mut counts, mut races) = (std::collections::BTreeMap::new(), 0);
    with_deep_stack(|| {
        for seed in seeds() {
            let (dialect, program) = generator::Generator::program(seed);
            let verdict = Checker::check(dialect, &program);
            *counts.entry(format!("{verdict:?}")).or_insert(0) += 1;
            if verdict.is_err() && Checker::is_typed_but_for_interference(dialect, &program) {
                let mut machine = Machine::default();
                let _ = machine.run(&program);
                races += u64::from(machine.has_raced);
            }
        }
    });
    println!("{counts:?}; {races} rejected programs race");
    let share = |count: u64| 100 * count / seeds().count() as u64;
    assert!(counts.len() == 4 && counts.values().all(|count| share(*count) >= 4), "{counts:?}");
    assert!(share(counts["Ok(())"]) >= 30 && share(races) >= 1, "{counts:?}, {races}");
}
