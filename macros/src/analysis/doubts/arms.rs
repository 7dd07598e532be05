//! Doubts about two phrases that must have a type in common: arms, or sequences that are joined.

use super::{Doubt, Question, Suspicion};
use crate::analysis::misfits::{
    DEEPEST, Misfit, at_entry, difference, has_label, is_labelled, is_unbounded,
};
use crate::analysis::origins::{Origin, origins};
use crate::tree::{Form, Head, Program, Term, TermId, Ty};
use crate::vocabulary::Constructor::{self, Disjoint, Pair, Seq};
use crate::vocabulary::Rule;

pub fn doubt(program: &Program, term: &Term, premises: &[TermId]) -> Option<Doubt> {
    let (first, premise): (TermId, TermId) = match (term.form.rule()?, premises) {
        (Rule::If | Rule::MaIf | Rule::When, &[_, then, otherwise]) => (then, otherwise),
        (Rule::Binary, &[left, right]) if program.terms[left].known.is(Seq) => (left, right),
        _ => return None,
    };
    let is_command = |arm: &Origin| {
        let rule: Option<Rule> = program.terms[arm.at].form.rule();
        matches!(rule, Some(Rule::MaRet | Rule::MaSet | Rule::MaGet | Rule::MaBind | Rule::MaThen))
    };
    let suspicion = |arm: &Origin, earlier: &Origin| {
        let is_value: bool =
            arm.of.constructor().is_some_and(Constructor::is_scalar) || is_labelled(&arm.of);
        if is_value && is_command(earlier) {
            return Some((Suspicion::NoRet, arm.clone()));
        }
        let (arm, earlier): (Origin, Ty) = (given(program, arm), given(program, earlier).of);
        match disagreement(&arm.of, &earlier) {
            Some(misfit) => Some((Suspicion::Disagreement(misfit, earlier), arm)),
            None => share_a_state(&arm.of, &earlier).then_some((Suspicion::Unconditional, arm)),
        }
    };
    let earlier: Vec<Origin> = origins(program, first);
    let (suspicion, culprit): (Suspicion, Origin) = origins(program, premise)
        .iter()
        .find_map(|arm| earlier.iter().find_map(|it| suspicion(arm, it)))?;
    Some(Doubt { premise, question: Question::Beside("beside", first), suspicion, culprit })
}

/// The arm, or what it returns if it is a `ret`.
fn given(program: &Program, arm: &Origin) -> Origin {
    let form: &Form = &program.terms[arm.at].form;
    match (form.rule(), form.premises().next()) {
        (Some(Rule::MaRet), Some(value)) => Origin::of(program, value.term),
        _ => arm.clone(),
    }
}

/// Why two arms have no type in common, if either has a label.
fn disagreement(found: &Ty, earlier: &Ty) -> Option<Misfit> {
    (has_label(found) || has_label(earlier)).then(|| unjoined(found, earlier, DEEPEST))?
}

fn unjoined(found: &Ty, earlier: &Ty, depth: usize) -> Option<Misfit> {
    let depth: usize = depth.checked_sub(1).filter(|_| !found.is_written_as(earlier))?;
    let (own, other): (Ty, Ty) = (found.exposed(), earlier.exposed());
    match (own.shape(), other.shape()) {
        _ if is_unbounded(found) || is_unbounded(earlier) => {
            difference(found, earlier, depth).and(difference(earlier, found, depth))
        }
        ((Head::Row(kind, _), _), (Head::Row(other_kind, _), _)) if kind == other_kind => {
            own.entries().find_map(|(label, own)| {
                let other: Ty = Some(other.entry(&label)).filter(|it| !it.is_absent())?;
                Some(at_entry(unjoined(&own, &other, depth)?, label, own, other))
            })
        }
        ((Head::Built(Seq), [own]), (Head::Built(Seq), [other])) => unjoined(own, other, depth),
        _ if own.is(Pair) && other.is(Pair) => {
            own.shape().1.iter().zip(other.shape().1).find_map(|(a, b)| unjoined(a, b, depth))
        }
        _ => difference(&own, &other, depth).and(difference(&other, &own, depth)),
    }
}

/// Whether two records have a field in common that rule 8 does not allow.
fn share_a_state(found: &Ty, earlier: &Ty) -> bool {
    let is_fixed =
        |of: &Ty| of.constructor().is_some_and(|it| it == Disjoint || it.array_shape().is_some());
    found.entries().any(|(label, own)| {
        let other: Option<Ty> = earlier.entries().find(|it| it.0 == label).map(|it| it.1);
        other.is_some_and(|it| is_fixed(&own) && is_fixed(&it) || share_a_state(&own, &it))
    })
}
