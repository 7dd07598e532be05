//! Rule 9: where a name is indexed by the counter of a parallel loop, which the rules must be told.

use crate::tree::{Form, PerTerm, Program, TermId, Typing};
use crate::vocabulary::Rule;

/// For each such term, the rule that takes the place of its own.
pub fn owning_rules(program: &Program) -> PerTerm<Option<Rule>> {
    let is_name = |term: TermId| matches!(program.terms[term].form, Form::Use(_));
    let is_counter = |term: TermId| match program.terms[term].form {
        Form::Use(binder) => matches!(program.binders[binder].typing, Typing::Counter(_, true)),
        Form::Rule(..) => false,
    };
    let has_counter: PerTerm<bool> = program.terms.scan(|term, known: &PerTerm<bool>| {
        let mut parts = term.form.premises().map(|it| it.term);
        term.form.rule() == Some(Rule::Position) && parts.any(|it| is_counter(it) || known[it])
    });
    program.terms.map(|term| {
        let mut parts = term.form.premises().map(|it| it.term);
        match (term.form.rule()?, parts.next()?, parts.next()?) {
            (Rule::Index, array, position) if is_name(array) && is_counter(position) => {
                Some(Rule::OwnIndex)
            }
            (Rule::Element, array, subscripts) if is_name(array) && has_counter[subscripts] => {
                Some(Rule::OwnElement)
            }
            (Rule::Position, position, _) if is_counter(position) => Some(Rule::OwnPosition),
            _ => None,
        }
    })
}
