//! Doubts about the type variable that a rule gives a type, or hides.

use super::{Doubt, Question, Suspicion};
use crate::analysis::misfits::labelled_misfit;
use crate::analysis::origins::Origin;
use crate::resolve::inferred;
use crate::tree::{Argument, Head, Program, Term, TermId, Ty};
use crate::vocabulary::Rule;

pub fn doubt(program: &Program, term: &Term, premises: &[TermId]) -> Option<Doubt> {
    let premise: TermId = *premises.last()?;
    let known: &Ty = &program.terms[premise].known;
    let (binding, argument, question): (&Ty, Ty, Question) =
        match (term.form.rule()?, term.form.arguments()) {
            (Rule::Infer, [_, Argument::TypesOf(operands)]) => {
                let types = operands.iter().map(|it| program.terms[*it].known.clone());
                (known, inferred(known, types), Question::Inferable(operands.clone()))
            }
            (Rule::Instantiate, [Argument::Type(of, _), _]) if of.is_complete() => {
                (known, of.clone(), Question::About("RangingOver", vec![of.clone()]))
            }
            (Rule::Package, [Argument::Hiding(package, of), _]) => {
                (package, of.clone(), Question::About("Hiding", vec![package.clone(), of.clone()]))
            }
            (Rule::OpenPackage, [Argument::Type(of, _), ..]) => {
                let Head::Variable(variable) = of.shape().0 else { return None };
                let question: Question = Question::About("Omitting", vec![of.clone()]);
                let suspicion: Suspicion = Suspicion::Escape(variable.name.to_string());
                return known
                    .mentions(variable)
                    .then(|| Doubt::new(program, premise, question, suspicion));
            }
            _ => return None,
        };
    let (variable, bound, _) = binding.binding()?;
    let suspicion: Suspicion = match bound {
        _ if argument.is_absent() => Suspicion::Uninferred(variable.name.to_string()),
        _ if bound.is_absent() || bound.is_range() => return None,
        _ => Suspicion::OutOfBounds(labelled_misfit(&argument, bound)?, bound.clone()),
    };
    let culprit: Origin = Origin { at: premise, of: argument };
    Some(Doubt { premise, question, suspicion, culprit })
}
