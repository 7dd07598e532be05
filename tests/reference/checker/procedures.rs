//! Names, procedures, polymorphism and pairs.

use super::uses::{Use, Uses, share};
use super::{Binding, Checked, Checker, Judgement, converts, needed, require};
use crate::syntax::{
    Dialect, Feature, Name, Parameter, Phrase, Procedure, Substitution, Ty, TypeParameter,
};

pub const PRIMITIVES: &[(Name, Ty, Ty)] = &[
    ("succ", Ty::Int, Ty::Int),
    ("pred", Ty::Int, Ty::Int),
    ("real", Ty::Int, Ty::Real),
    ("floor", Ty::Real, Ty::Int),
    ("sqrt", Ty::Real, Ty::Real),
];

/// The first part of `actual` that stands where `pattern` has the type variable.
fn supplied(variable: usize, pattern: &Ty, actual: &Ty) -> Option<Ty> {
    use Ty::*;
    let pairs: Vec<(Ty, Ty)> = match (pattern, actual) {
        (Variable(number, _), _) => return (*number == variable).then(|| actual.read()),
        (Var(data), _) => vec![((**data).clone(), actual.read())],
        (Acc(_) | Fun(..) | PassiveFun(..), _) => {
            let ((a, b), (c, d)) = (pattern.as_procedure()?, actual.as_procedure()?);
            vec![(a, c), (b, d)]
        }
        (Pair(..) | Disjoint(..), _) => {
            pattern.as_pair()?.into_iter().zip(actual.as_pair()?).collect()
        }
        (Rec(_, body), _) => vec![((**body).clone(), actual.clone())],
        (Record(row) | Union(row), _) => {
            let found = actual.fields().or_else(|| actual.variants())?;
            row.iter()
                .filter_map(|(label, of)| Some((of.clone(), found.get(label)?.clone())))
                .collect()
        }
        (Array(a) | View(a), Array(b) | View(b)) | (Exception(a), Exception(b)) => {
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
    pub(super) fn procedure_rule(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        use Phrase as P;
        let dialect = self.dialect;
        Ok(match phrase {
            P::Name(..) => self.instantiated(phrase, &[])?,
            P::Primitive(name) => {
                let (_, from, to) = needed(PRIMITIVES.iter().find(|it| it.0 == *name))?;
                (Uses::new(), dialect.arrow(from.clone(), to.clone()))
            }
            P::Log => (Uses::new(), dialect.passive_arrow(Ty::Int, Ty::Int)),
            P::Boxed(closed, written) => {
                let (outside, mentions) = (std::mem::take(&mut self.scope), self.mentions.len());
                let of = self.annotation(written).and_then(|of| self.at(closed, &of).map(|_| of));
                self.scope = outside;
                self.mentions.truncate(mentions);
                (Uses::new(), of?)
            }
            P::Fn(parameters, body) => self.abstraction(parameters, |this| this.phrase(body))?,
            P::Call(procedure, arguments) => self.call(procedure, arguments)?,
            P::Promote(procedure) => {
                let (uses, of) = self.phrase(procedure)?;
                let (from, to) = needed(of.as_procedure())?;
                (self.passive(uses)?, dialect.passive_arrow(from, to))
            }
            P::Rec(functional) => {
                let (uses, of) = self.phrase(functional)?;
                let (fixed, _) = needed(of.as_procedure())?;
                require(converts(&of, &dialect.passive_arrow(fixed.clone(), fixed.clone())))?;
                (uses, fixed)
            }
            P::Pair(a, b) => {
                let (a, b) = (self.expression(a)?, self.expression(b)?);
                (share([a.0, b.0]), dialect.pair(a.1, b.1))
            }
            P::Disjoint(a, b) => {
                let (a, b) = (self.phrase(a)?, self.phrase(b)?);
                (self.apart(a.0, b.0), Ty::of_two(Ty::Disjoint, a.1, b.1))
            }
            P::Project(pair, side) => {
                let (uses, of) = self.phrase(pair)?;
                (uses, needed(of.as_pair())?[*side].clone())
            }
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }

    pub(super) fn mention(&mut self, name: Name) -> Checked<Binding> {
        let (place, binding) = self.value(name).map(|it| (it.0, it.1.clone()))?;
        if self.notes.is_some() {
            self.mentions.push((place, name, binding.of.clone()));
        }
        Ok(binding)
    }

    /// A name, with the type arguments that it lacks taken from the arguments of its call.
    fn instantiated(&mut self, phrase: &Phrase, arguments: &[Judgement]) -> Checked<Judgement> {
        let Phrase::Name(name, written) = phrase else { return self.phrase(phrase) };
        let Binding { uses, of, variables, .. } = self.mention(name)?;
        require(written.len() <= variables.len() && !matches!(of, Ty::Assignable(_)))?;
        let mut types =
            written.iter().map(|it| self.annotation(it)).collect::<Checked<Vec<_>>>()?;
        for variable in &variables[types.len()..] {
            types.push(needed(inferred(number_of(variable), &of, arguments))?);
        }
        let types = within_bounds(&variables, types)?;
        let of = of.substitute(&types);
        self.note(|notes| notes.type_arguments.insert(phrase, types));
        Ok((self.settled(uses, &of), of))
    }

    fn call(&mut self, procedure: &Phrase, arguments: &[Phrase]) -> Checked<Judgement> {
        let judged = arguments.iter().map(|it| self.phrase(it)).collect::<Checked<Vec<_>>>()?;
        let needs_types =
            |name, given| self.value(name).is_ok_and(|it| it.1.variables.len() > given);
        let procedure = match procedure {
            Phrase::Name(name, types) if needs_types(name, types.len()) => {
                self.instantiated(procedure, &judged)?
            }
            _ => self.phrase(procedure)?,
        };
        judged
            .into_iter()
            .try_fold(procedure, |procedure, argument| self.apply(procedure, argument))
    }

    pub(super) fn apply(&self, (uses, of): Judgement, argument: Judgement) -> Checked<Judgement> {
        let (from, to) = needed(of.as_procedure())?;
        let uses = self.apart(uses, self.converted(argument, &from)?);
        Ok((self.settled(uses, &to), to))
    }

    pub fn enter_type_parameters(&mut self, parameters: &[TypeParameter]) -> Checked<Vec<Ty>> {
        let enter = |TypeParameter { name, bound }: &TypeParameter| {
            let bound = bound.as_ref().map(|it| self.data_annotation(it)).transpose()?;
            Ok(Ty::Variable(self.enter_variable(name, bound.clone()), bound.map(Box::new)))
        };
        parameters.iter().map(enter).collect()
    }

    fn abstraction(
        &mut self,
        parameters: &[Parameter],
        body: impl FnOnce(&mut Self) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        let Some((first, others)) = parameters.split_first() else { return body(self) };
        let (start, from) = (self.scope.len(), self.annotation(&first.of)?);
        self.assume(first.name, from.clone());
        let inside = self.abstraction(others, body)?;
        let (uses, to) = self.unbind(start, inside)?;
        require(match self.dialect {
            Dialect::Ma => !matches!(to, Ty::Returns(_)),
            _ => !first.is_val || from.is_data() && to.may_depend_on_state(),
        })?;
        Ok((uses, self.dialect.arrow(from, to)))
    }

    pub(super) fn procedure(&mut self, procedure: &Procedure) -> Checked<Binding> {
        let Procedure { name, type_parameters, parameters, result, body } = procedure;
        let start = self.scope.len();
        let variables = self.enter_type_parameters(type_parameters)?;
        let (dialect, result) = (self.dialect, self.annotation(result)?);
        let own = parameters.iter().try_rfold(result.clone(), |to, from| {
            self.annotation(&from.of).map(|from| dialect.arrow(from, to))
        })?;
        let itself = self.scope.len();
        let usage = if dialect == Dialect::Scir { Use::Passive } else { Use::Active };
        self.define(name, Binding::new([(itself, usage)].into(), own));
        let whole = self.abstraction(parameters, |this| Ok((this.at(body, &result)?, result)))?;
        let is_restricted = whole.0.contains_key(&itself) && dialect.has(Feature::Separation);
        let (uses, of) = self.unbind(start, whole)?;
        let uses = if is_restricted { self.passive(uses)? } else { uses };
        Ok(Binding { variables, ..Binding::new(uses, of) })
    }
}

pub fn number_of(variable: &Ty) -> usize {
    let Ty::Variable(number, _) = variable else { unreachable!("{variable} is no type variable") };
    *number
}

/// Pairs type variables with their arguments, each of which is data that converts to its bound.
pub fn within_bounds(variables: &[Ty], arguments: Vec<Ty>) -> Checked<Substitution> {
    let mut pairs = Substitution::new();
    for (variable, argument) in variables.iter().zip(arguments) {
        let is_met = |bound: &Ty| converts(&argument, &bound.substitute(&pairs));
        require(argument.is_data() && variable.parts().into_iter().all(is_met))?;
        pairs.push((number_of(variable), argument));
    }
    Ok(pairs)
}
