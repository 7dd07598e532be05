//! The phrases that a term gets its type from, where the text does not give that type itself.

use crate::dialect::Feature;
use crate::tree::{Argument, Form, Head, Program, Term, TermId, Ty, Typing};
use crate::vocabulary::{Constructor, Part, Rule};

/// How many terms to look at, since each `let` can double their number.
const MOST: usize = 256;

#[derive(Clone)]
pub struct Origin {
    /// What an error underlines.
    pub at: TermId,
    pub of: Ty,
}

impl Origin {
    pub fn of(program: &Program, term: TermId) -> Self {
        let of: Ty = cell(program, term).unwrap_or_else(|| program.terms[term].known.clone());
        Self { at: term, of }
    }
}

/// The type of `&a`, or of the name of a new channel.
fn cell(program: &Program, term: TermId) -> Option<Ty> {
    let source = |name: TermId| match program.terms[name].form {
        Form::Use(binder) => match program.binders[binder].typing {
            Typing::Part(part, _, source) => Some((part, &program.terms[source])),
            _ => None,
        },
        Form::Rule(..) => None,
    };
    let form: &Form = &program.terms[term].form;
    if form.rule() == Some(Rule::MaReference) {
        let (Part::Assignable, first) = source(form.premises().next()?.term)? else { return None };
        let is_on_heap: bool = program.dialect.has(Feature::Heap);
        let reference: Constructor =
            if is_on_heap { Constructor::Reference } else { Constructor::Ref };
        return Some(Ty::built(reference, [first.known.valued()]));
    }
    match source(term)? {
        (part, Term { form: Form::Rule(Rule::NewChannel, arguments), .. })
            if part != Part::Value =>
        {
            let Argument::Type(of, _) = arguments.first()? else { return None };
            Some(Ty::built(Constructor::Channel, [of.clone()]))
        }
        _ => None,
    }
}

/// The term or, if its type is unknown, the arms that it may end in.
pub fn origins(program: &Program, term: TermId) -> Vec<Origin> {
    // Each has the name that led to it, if one did.
    let mut pending: Vec<(TermId, Option<TermId>)> = vec![(term, None)];
    let mut found: Vec<Origin> = Vec::new();
    for _ in 0..MOST {
        let Some((id, name)) = pending.pop() else { break };
        let Term { form, known, .. } = &program.terms[id];
        let tails: usize = match (form, known.shape().0) {
            (Form::Use(binder), Head::Unknown) => match program.binders[*binder].typing {
                Typing::Defined(it) | Typing::Part(Part::Value, _, it) => {
                    pending.push((it, name.or(Some(id))));
                    continue;
                }
                _ => 0,
            },
            (Form::Rule(Rule::If | Rule::When, _), Head::Unknown) => 2,
            (Form::Rule(Rule::Let | Rule::LetParts | Rule::Val, _), Head::Unknown) => 1,
            _ => 0,
        };
        if tails == 0 {
            found.push(Origin { at: name.unwrap_or(id), ..Origin::of(program, id) });
        }
        let premises: Vec<TermId> = form.premises().map(|it| it.term).collect();
        pending.extend(premises.into_iter().rev().take(tails).map(|it| (it, name)));
    }
    found
}
