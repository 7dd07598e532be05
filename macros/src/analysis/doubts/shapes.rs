//! Doubts about a premise that has labels, where its rule wants a type that has none.

use super::{Doubt, Question, Suspicion};
use crate::analysis::misfits::is_labelled;
use crate::tree::{Program, Term, TermId, Ty};
use crate::vocabulary::{Constructor, Rule};

/// What a rule wants of a premise.
#[derive(Clone, Copy)]
pub enum Shape {
    Operand,
    Integer,
    Truth,
    Command,
    /// A command, as the arm of an `if` with no `else`.
    OnlyArm,
    /// A command, as the body of a `proc` with no `->`.
    NoResult,
    Collection,
    Procedure,
    Pair,
    Acceptor,
    Data,
}

pub fn doubt(program: &Program, term: &Term, premises: &[TermId]) -> Option<Doubt> {
    let shapes: &[Shape] = wanted(term.stand_in.or(term.form.rule())?);
    premises.iter().zip(shapes).find_map(|(&premise, &shape)| {
        let of: &Ty = &program.terms[premise].known;
        let is_constant: bool = !of.is(Constructor::Var);
        let (question, is_suspect): (&str, bool) = match shape {
            Shape::Procedure => ("Callee", is_constant),
            Shape::Pair => ("Paired", is_constant),
            Shape::Acceptor => ("Accepting", is_constant),
            Shape::Data => ("Datum", has_phrase(of)),
            _ => ("Unlabelled", true),
        };
        let question: Question = Question::Named(question, None);
        (is_suspect && is_labelled(of))
            .then(|| Doubt::new(program, premise, question, Suspicion::Labelled(shape)))
    })
}

/// The shapes of the rule's first premises.
fn wanted(rule: Rule) -> &'static [Shape] {
    use Shape::*;
    match rule {
        Rule::Binary | Rule::Unary | Rule::Negate | Rule::Not | Rule::And | Rule::Or => {
            &[Operand, Operand]
        }
        Rule::Index | Rule::LenOfAxis | Rule::ChunkWidth | Rule::ParForBy | Rule::Split => {
            &[Collection, Integer]
        }
        Rule::Len | Rule::Extent | Rule::Element | Rule::ToSeq | Rule::Push | Rule::Pop => {
            &[Collection]
        }
        Rule::ForEach | Rule::ParFor => &[Collection, Command],
        Rule::NewArray | Rule::Position | Rule::Onwards | Rule::MaTab => &[Integer],
        Rule::For | Rule::ForRange | Rule::Between => &[Integer, Integer],
        Rule::Assert => &[Truth],
        Rule::Parallel | Rule::Try | Rule::Loop => &[Command, Command],
        Rule::OnlyArm => &[OnlyArm],
        Rule::NoResult => &[NoResult],
        Rule::Apply => &[Procedure],
        Rule::First | Rule::Second => &[Pair],
        Rule::Assign => &[Acceptor],
        Rule::Val | Rule::Variant | Rule::Singleton | Rule::Dynamic | Rule::Inspect => &[Data],
        _ => &[],
    }
}

/// Whether a field is surely a command, a procedure or an array.
fn has_phrase(record: &Ty) -> bool {
    use Constructor::{Comm, Fun, PassiveFun};
    let is_phrase =
        |it: Constructor| matches!(it, Comm | Fun | PassiveFun) || it.array_shape().is_some();
    record.entries().any(|(_, of)| of.constructor().is_some_and(is_phrase) || has_phrase(&of))
}
