//! Written pairs that look like two values, and are read as one.
//!
//! `(a, b)` is a variable if `a` is one and can take `b`. That is a rule of the language, so it
//! earns a warning, and only where nothing but its second part will be used.

use crate::tree::{Head, Program, TermId, Ty};
use crate::vocabulary::{Constructor, Rule};
use proc_macro2::Span;

pub fn misread_pairs(program: &Program) -> Vec<Span> {
    let mut pending: Vec<TermId> =
        program.terms.iter().flat_map(|(id, _)| read_for_value(program, id)).collect();
    let mut found: Vec<TermId> = Vec::new();
    while let Some(term) = pending.pop() {
        match parts(program, term) {
            (Some(Rule::Pair), both) if is_variable(program, &both) => found.push(term),
            (Some(Rule::Pair | Rule::Field), all) => pending.extend(all),
            (Some(Rule::If | Rule::When), all) => pending.extend(&all[1..]),
            (Some(Rule::Let | Rule::Val), all) => pending.extend(all.last()),
            _ => {}
        }
    }
    found.sort();
    found.dedup();
    found.into_iter().map(|it| program.terms[it].extent.first).collect()
}

fn parts(program: &Program, term: TermId) -> (Option<Rule>, Vec<TermId>) {
    let form = &program.terms[term].form;
    (form.rule(), form.premises().map(|it| it.term).collect())
}

fn is_variable(program: &Program, parts: &[TermId]) -> bool {
    let &[first, second] = parts else { return false };
    let [first, second]: [&Ty; 2] = [first, second].map(|it| &program.terms[it].known);
    first.is(Constructor::Var) && first.read().is_written_as(&second.read())
}

/// The premises that are read with no type to say that a pair is wanted, and a pair that is given one.
fn read_for_value(program: &Program, term: TermId) -> Vec<TermId> {
    let rule_of = |it: TermId| program.terms[it].form.rule();
    let (rule, all): (Option<Rule>, Vec<TermId>) = parts(program, term);
    match (rule, &all[..]) {
        (
            Some(Rule::Binary | Rule::Variant | Rule::Singleton | Rule::Inspect | Rule::Dynamic),
            _,
        ) => all,
        (Some(Rule::Val), &[value, _]) => vec![value],
        (Some(Rule::Assign), &[target, value])
            if [target, value].map(rule_of) == [Some(Rule::Pair); 2] =>
        {
            vec![target]
        }
        (Some(Rule::Apply), &[procedure, argument]) if rule_of(procedure) == Some(Rule::Infer) => {
            let parameter: Ty = program.terms[procedure].known.parameter();
            Vec::from_iter(matches!(parameter.shape().0, Head::Unknown).then_some(argument))
        }
        _ => Vec::new(),
    }
}
