//! Calls, and their type arguments.

use super::literals::adapts;
use super::uses::{Uses, share};
use super::{Binding, Checked, Checker, Judgement, admits, converts, needed, require, specified};
use crate::syntax::{Construct, Feature, Phrase, Substitution, Ty};

/// The first part of `actual` that stands where `pattern` has the type variable.
pub fn supplied(variable: usize, pattern: &Ty, actual: &Ty) -> Option<Ty> {
    use Ty::*;
    let pairs: Vec<(Ty, Ty)> = match (pattern, actual) {
        (Variable(number, bound), _) => {
            let is_whole =
                matches!(bound.as_deref(), Some(Range(_))) && admits(bound.as_deref(), actual);
            return (*number == variable)
                .then(|| if is_whole { actual.clone() } else { actual.read_fully() });
        }
        (Binder(word, .., body), Binder(other, .., inner)) if word == other => {
            vec![(*body.clone(), *inner.clone())]
        }
        (Binder(.., body), _) => vec![(*body.clone(), actual.clone())],
        (Applied(..), _) if matches!(actual.exposed(), Applied(..)) => pattern
            .parts()
            .into_iter()
            .cloned()
            .zip(actual.exposed().parts().into_iter().cloned())
            .collect(),
        (Pair(first, _), _)
            if first.as_procedure().is_none() && matches!(actual.exposed(), Pair(..)) =>
        {
            pattern.as_pair()?.into_iter().zip(actual.exposed().as_pair()?).collect()
        }
        (Var(data), _) => vec![((**data).clone(), actual.read())],
        (Acc(_) | Fun(..) | PassiveFun(..), _) => {
            let ((a, b), (c, d)) = (pattern.as_procedure()?, actual.as_procedure()?);
            vec![(a, c), (b, d)]
        }
        (Pair(..) | Disjoint(..), _) => {
            pattern.as_pair()?.into_iter().zip(actual.as_pair()?).collect()
        }
        (Seq(item), _) => vec![((**item).clone(), actual.item()?)],
        (Rec(_, body), _) => vec![((**body).clone(), actual.clone())],
        (Record(row) | Union(row), _) => {
            let found = actual.fields().or_else(|| actual.variants())?;
            row.iter()
                .filter_map(|(label, of)| Some((of.clone(), found.get(label)?.clone())))
                .collect()
        }
        (Array(a) | View(a) | Grid(_, _, a), Array(b) | View(b) | Grid(_, _, b))
        | (Exception(a), Exception(b)) => {
            vec![(*a.clone(), *b.clone())]
        }
        (Abstract(_, arguments, _), _) => {
            arguments.iter().cloned().zip(actual.exposed().parts().into_iter().cloned()).collect()
        }
        _ => Vec::new(),
    };
    pairs.iter().find_map(|(pattern, actual)| supplied(variable, pattern, actual))
}

fn inferred(variable: usize, procedure: &Ty, arguments: &[Judgement]) -> Option<Ty> {
    let ((from, to), (first, others)) = (procedure.as_procedure()?, arguments.split_first()?);
    supplied(variable, &from, &first.1).or_else(|| inferred(variable, &to, others))
}

impl Checker {
    /// A name, with the type arguments that it lacks taken from the arguments of its call.
    pub(super) fn instantiated(
        &mut self,
        phrase: &Phrase,
        arguments: &[Judgement],
    ) -> Checked<Judgement> {
        let Phrase::Name(name, written) = phrase else { return self.phrase(phrase) };
        let Binding { uses, of, variables, .. } = self.mention(name)?;
        specified(written.len() <= variables.len() || !matches!(of, Ty::Binder(..)))?;
        require(written.len() <= variables.len() && !matches!(of, Ty::Assignable(_)))?;
        let mut types =
            written.iter().map(|it| self.type_argument(it)).collect::<Checked<Vec<_>>>()?;
        if arguments.is_empty() && types.len() < variables.len() {
            let (given, awaited) = variables.split_at(types.len());
            let types = within_bounds(given, types)?;
            let of =
                awaited.iter().rfold(of, |body, it| body.bound_by("for", it)).substitute(&types);
            self.note(|notes| {
                notes.awaited.insert(phrase, awaited.iter().map(number_of).collect())
            });
            self.note(|notes| notes.type_arguments.insert(phrase, types));
            return Ok((self.settled(uses, &of), of));
        }
        for variable in &variables[types.len()..] {
            let found = inferred(number_of(variable), &of, arguments);
            // What is found under a binder may be its variable, which is no type here.
            specified(found.as_ref().is_none_or(|it| {
                it.has_binder() || !it.contains(&|it| matches!(it, Ty::Bound(_)))
            }))?;
            types.push(needed(found)?);
        }
        let types = within_bounds(&variables, types)?;
        let of = of.substitute(&types);
        self.note(|notes| notes.type_arguments.insert(phrase, types));
        Ok((self.settled(uses, &of), of))
    }

    pub(super) fn call(
        &mut self,
        call: &Phrase,
        procedure: &Phrase,
        arguments: &[Phrase],
    ) -> Checked<Judgement> {
        let (named, written) = match procedure {
            Phrase::Name(name, types) => (Some(self.value(name)?.1.clone()), &types[..]),
            _ => (None, &[][..]),
        };
        let (mut whole, judged) =
            match named.as_ref().filter(|it| it.variables.len() > written.len()) {
                Some(Binding { of, variables, .. }) => {
                    let known = variables
                        .iter()
                        .zip(written)
                        .map(|(variable, it)| Ok((number_of(variable), self.type_argument(it)?)));
                    let of = of.substitute(&known.collect::<Checked<Substitution>>()?);
                    let judged = self.arguments(of, &variables[written.len()..], arguments)?;
                    (self.instantiated(procedure, &judged)?, judged)
                }
                None => {
                    let head = self.phrase(procedure)?;
                    let judged = self.arguments(head.1.clone(), &[], arguments)?;
                    (head, judged)
                }
            };
        let is_full = |vals: &Vec<bool>| {
            vals.len() == arguments.len() && self.dialect.has(Feature::Separation)
        };
        let (vals, mut first) =
            (named.map(|it| it.vals).filter(is_full).unwrap_or_default(), Uses::new());
        for (place, (argument, mut judgement)) in arguments.iter().zip(judged).enumerate() {
            let from = needed(whole.1.as_procedure())?.0;
            // Where its parameter's type is inferred, a literal may or may not adapt.
            let is_inferred = matches!(procedure, Phrase::Name(name, _) if self.value(name)?.1.variables.len() > written.len());
            specified(!(is_inferred && adapts(argument) && !converts(&judgement.1, &from)))?;
            if vals.get(place) == Some(&true) {
                first = share([first, self.settled(std::mem::take(&mut judgement.0), &from)]);
                self.note_construct(call, Construct::ValFirst);
            }
            whole = self.apply(whole, judgement)?;
        }
        Ok((share([first, whole.0]), whole.1))
    }

    /// Each expects its parameter's type, unless that has a variable that is still unknown.
    fn arguments(
        &mut self,
        mut procedure: Ty,
        unknown: &[Ty],
        arguments: &[Phrase],
    ) -> Checked<Vec<Judgement>> {
        let is_unknown = |of: &Ty| {
            matches!(of, Ty::Variable(..))
                && unknown.iter().any(|it| number_of(it) == number_of(of))
        };
        let mut judged = Vec::new();
        for argument in arguments {
            // Its type argument is inferred only if the program's text shows that it takes one.
            specified(!matches!(procedure, Ty::Binder("for", ..)))?;
            let (from, to) = needed(procedure.as_procedure())?;
            judged.push(self.place(argument, Some(&from).filter(|it| !it.contains(&is_unknown)))?);
            procedure = to;
        }
        Ok(judged)
    }

    pub(super) fn apply(&self, (uses, of): Judgement, argument: Judgement) -> Checked<Judgement> {
        let (from, to) = needed(of.as_procedure())?;
        let uses = self.apart(uses, self.converted(argument, &from)?);
        Ok((self.settled(uses, &to), to))
    }
}

pub fn number_of(variable: &Ty) -> usize {
    let Ty::Variable(number, _) = variable else { unreachable!("{variable} is no type variable") };
    *number
}

/// Pairs type variables with their arguments, each of which is within its bound.
pub fn within_bounds(variables: &[Ty], arguments: Vec<Ty>) -> Checked<Substitution> {
    let mut pairs = Substitution::new();
    for (variable, argument) in variables.iter().zip(arguments) {
        let bound = variable.parts().first().map(|it| it.substitute(&pairs));
        require(admits(bound.as_ref(), &argument) && argument.is_erasable())?;
        pairs.push((number_of(variable), argument));
    }
    Ok(pairs)
}
