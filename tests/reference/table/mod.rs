//! Conversion, common types, passivity and rule 8, for every pair of types from a universe.
//!
//! The library's type-level functions are total, so one crate that compiles holds all their answers.

mod universe;

use crate::checker::{common, converts};
use crate::driver::rustc::{compile, with_executable};
use crate::support::Mode;
use crate::syntax::Ty;
use std::process::Command;
use universe::Universe;

struct Question {
    text: String,
    /// A Rust type whose constant `YES` is the library's answer.
    probe: String,
    answer: bool,
}

/// The Rust aliases `T0`, `T1` and so on, for the universe and then for common types outside it.
struct Aliases {
    universe: Universe,
    types: Vec<Ty>,
}

impl Aliases {
    fn new(mut universe: Universe) -> Self {
        let written = universe.types.clone();
        let types = written.iter().map(|it| universe.checker.resolve(it).unwrap()).collect();
        Self { universe, types }
    }

    fn number(&mut self, of: &Ty) -> usize {
        self.types.iter().position(|it| it == of).unwrap_or_else(|| {
            let checker = &mut self.universe.checker;
            let written = checker.spell(of).or_else(|| of.try_map(|it| checker.spell(it)));
            self.universe.types.push(written.expect("a common type can be written"));
            self.types.push(of.clone());
            self.types.len() - 1
        })
    }

    fn items(&self) -> String {
        let alias = |(n, written)| format!("type T{n} = {};\n", self.universe.rust(written));
        self.universe.items.clone()
            + &self.universe.types.iter().enumerate().map(alias).collect::<String>()
    }

    /// The questions about the type with that number, alone and with each of the first `count`.
    fn questions(&mut self, i: usize, count: usize) -> Vec<Question> {
        let (a, x) = (self.types[i].clone(), self.universe.types[i].clone());
        let premise = |text, verdict: String, answer| Question {
            text,
            probe: format!("Premise<{verdict}>"),
            answer,
        };
        let mut questions = vec![
            Question {
                text: format!("{x} is passive"),
                probe: format!("Passive<T{i}>"),
                answer: a.is_passive(),
            },
            premise(
                format!("rule 8 allows {x}"),
                format!("Conditional<T{i}>"),
                a.may_depend_on_state(),
            ),
        ];
        for j in 0..count {
            let (b, y) = (self.types[j].clone(), self.universe.types[j].clone());
            let both = common(&a, &b).filter(Ty::may_depend_on_state);
            questions.push(premise(
                format!("{x} converts to {y}"),
                format!("Converts<T{i}, T{j}>"),
                converts(&a, &b),
            ));
            questions.push(premise(
                format!("{x} meets {y}"),
                format!("Joins<T{j}, T{i}>"),
                both.is_some(),
            ));
            if let Some(k) = both.map(|it| self.number(&it)) {
                let (join, z) = (format!("Branching<T{i}, T{j}>"), &self.universe.types[k]);
                questions.extend([
                    premise(
                        format!("{x} meets {y} at or below {z}"),
                        format!("Converts<{join}, T{k}>"),
                        true,
                    ),
                    premise(
                        format!("{x} meets {y} at or above {z}"),
                        format!("Converts<T{k}, {join}>"),
                        true,
                    ),
                    premise(
                        format!("{x} meets {y} at the recovery type"),
                        format!("Converts<{join}, Foreign>"),
                        false,
                    ),
                ]);
            }
        }
        questions
    }
}

fn compare(name: &str, universe: Universe) {
    let (count, mut aliases) = (universe.types.len(), Aliases::new(universe));
    let rows: Vec<_> = (0..count).map(|i| aliases.questions(i, count)).collect();
    let row = |row: &Vec<Question>| {
        format!(
            "{{ const ROW: &[bool] = &[{}]; ROW }},\n",
            row.iter().map(|it| format!("<{}>::YES, ", it.probe)).collect::<String>()
        )
    };
    let table: String = rows.iter().map(row).collect();
    let source = format!(
        "{}{}{}const ANSWERS: &[&[bool]] = &[\n{table}];",
        include_str!("probe.rs"),
        include_str!("../driver/derived.rs"),
        aliases.items()
    );
    assert_eq!(compile(name, &source, Mode::Debug), []);
    let printed = with_executable(name, |it| {
        String::from_utf8(Command::new(it).output().unwrap().stdout).unwrap()
    });
    let questions: Vec<_> = rows.iter().flatten().collect();
    assert_eq!(printed.lines().count(), questions.len());
    let wrong = questions
        .iter()
        .zip(printed.lines())
        .filter(|(it, answer)| it.answer.to_string() != *answer);
    let wrong: Vec<_> = wrong
        .map(|(it, answer)| format!("the library finds it {answer} that {}", it.text))
        .collect();
    println!("{count} types, {} questions", questions.len());
    assert!(wrong.is_empty(), "{} disagreements:\n{}", wrong.len(), wrong.join("\n"));
}

#[test]
fn the_library_agrees_on_every_pair_of_types_called_by_name() {
    let universe = Universe::by_name();
    assert!(universe.types.len() >= 100);
    compare("table_by_name", universe);
}

#[test]
fn the_library_agrees_on_every_pair_of_types_of_ma() {
    compare("table_by_value", Universe::by_value());
}

#[test]
fn the_library_agrees_on_every_pair_of_types_on_the_heap() {
    compare("table_fa", Universe::with_free_assignables());
    compare("table_ca", Universe::with_processes());
    compare("table_da", Universe::with_sites());
}

/// With the tests above, these laws hold of the library too.
#[test]
fn conversion_is_a_preorder_and_a_common_type_is_above_both_arms() {
    let universes = [
        Universe::by_name(),
        Universe::by_value(),
        Universe::with_free_assignables(),
        Universe::with_processes(),
        Universe::with_sites(),
    ];
    for Aliases { types, .. } in universes.map(Aliases::new) {
        let is_recursive = |of: &Ty| of.contains(&|it| matches!(it, Ty::Rec(..)));
        for a in &types {
            assert!(converts(a, a), "{a} does not convert to itself");
            for b in &types {
                match (common(a, b), common(b, a)) {
                    (Some(one), Some(other)) => {
                        let is_above = converts(a, &one) && converts(b, &one);
                        assert!(
                            is_above && converts(&one, &other),
                            "{a} and {b} meet at {one}, and at {other}"
                        );
                    }
                    (one, other) => assert_eq!(one, other, "{a} and {b} meet in one order only"),
                }
                // Two recursive types are compared by their bodies, so a way through an unfolding does not count.
                let further = types.iter().filter(|c| {
                    converts(a, b) && converts(b, c) && !(is_recursive(a) && is_recursive(c))
                });
                further.for_each(|c| {
                    assert!(converts(a, c), "{a} converts to {b}, but not to {c} as that does")
                });
            }
        }
    }
}
