//! Names, procedures and pairs.

use super::uses::{Use, Uses, share};
use super::{Binding, Checked, Checker, Hint, Judgement, converts, needed, require};
use crate::syntax::{Dialect, Feature, Name, Parameter, Phrase, Procedure, Ty, TypeParameter};

pub fn primitives(dialect: Dialect) -> [(Name, Ty, Ty); 5] {
    let counted = if dialect == Dialect::SystemT { Ty::Number("u64") } else { Ty::Int };
    [
        ("succ", counted.clone(), counted),
        ("pred", Ty::Int, Ty::Int),
        ("real", Ty::Int, Ty::Real),
        ("floor", Ty::Real, Ty::Int),
        ("sqrt", Ty::Real, Ty::Real),
    ]
}

impl Checker {
    pub(super) fn procedure_rule(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        use Phrase as P;
        let dialect = self.dialect;
        let side = |side: usize| hint.and_then(Ty::as_pair).map(|it| it[side].clone());
        Ok(match phrase {
            P::Name(..) => self.instantiated(phrase, &[])?,
            P::Primitive(name) => {
                let (_, from, to) =
                    needed(primitives(dialect).into_iter().find(|it| it.0 == *name))?;
                (Uses::new(), dialect.arrow(from, to))
            }
            P::Log => (Uses::new(), dialect.passive_arrow(Ty::Int, Ty::Int)),
            P::Boxed(closed, written) => {
                let (outside, mentions) = (std::mem::take(&mut self.scope), self.mentions.len());
                let was_wrapping = std::mem::take(&mut self.is_wrapping);
                let rounds = std::mem::take(&mut self.rounds);
                let site = std::mem::replace(&mut self.site, Self::lenient(dialect).site);
                let of = self.annotation(written).and_then(|of| {
                    let inside = self.phrase(closed)?;
                    require(of.is_erasable())?;
                    self.converted(inside, &of).map(|_| of)
                });
                (self.scope, self.is_wrapping, self.rounds) = (outside, was_wrapping, rounds);
                self.site = site;
                self.mentions.truncate(mentions);
                (Uses::new(), of?)
            }
            P::Fn(parameters, body) => self.function(parameters, body, hint)?,
            P::Promote(procedure) => {
                let (uses, of) = self.phrase(procedure)?;
                let (from, to) = needed(of.as_procedure())?;
                (self.passive(uses)?, dialect.passive_arrow(from, to))
            }
            P::Rec(functional) => {
                let (uses, of) = self.phrase(functional)?;
                let (fixed, _) = needed(of.as_procedure())?;
                require(converts(&of, &dialect.passive_arrow(fixed.clone(), fixed.clone())))?;
                require(fixed.is_erasable()).map(|()| (uses, fixed))?
            }
            P::Pair(a, b) => {
                let (a, b) =
                    (self.expression(a, side(0).as_ref())?, self.expression(b, side(1).as_ref())?);
                (share([a.0, b.0]), dialect.pair(a.1, b.1))
            }
            P::Disjoint(a, b) => {
                let (a, b) =
                    (self.expecting(a, side(0).as_ref())?, self.expecting(b, side(1).as_ref())?);
                (self.apart(a.0, b.0), Ty::of_two(Ty::Disjoint, a.1, b.1))
            }
            P::Project(pair, side) => {
                let (uses, of) = self.phrase(pair)?;
                (uses, needed(of.projected().as_pair())?[*side].clone())
            }
            _ => unreachable!("{phrase:?} has another rule"),
        })
    }

    pub(super) fn function(
        &mut self,
        parameters: &[Parameter],
        body: &Phrase,
        hint: Hint,
    ) -> Checked<Judgement> {
        let result = parameters.iter().fold(hint.cloned(), |of, _| Some(of?.as_procedure()?.1));
        self.abstraction(parameters, |this| this.expecting(body, result.as_ref()))
    }

    pub(super) fn recursor(
        &mut self,
        number: &Phrase,
        written: &Ty,
        [zero, step]: [&Phrase; 2],
        [x, y]: [Name; 2],
    ) -> Checked<Judgement> {
        let (nat, of) = (Ty::Number("u64"), self.annotation(written)?);
        let outside = [self.at(number, &nat)?, self.at(zero, &of)?];
        let (inside, of) =
            self.under(&[(x, nat), (y, of.clone())], |this| Ok((this.at(step, &of)?, of)))?;
        Ok((share([share(outside), inside]), of))
    }

    pub(super) fn mention(&mut self, name: Name) -> Checked<Binding> {
        let (place, binding) = self.value(name).map(|it| (it.0, it.1.clone()))?;
        if self.notes.is_some() {
            self.mentions.push((place, name, binding.of.clone()));
        }
        self.sight(place, &binding.uses);
        Ok(binding)
    }

    pub fn enter_type_parameters(&mut self, parameters: &[TypeParameter]) -> Checked<Vec<Ty>> {
        let enter = |TypeParameter { name, bound }: &TypeParameter| {
            let bound = match bound {
                Some(Ty::Range(_)) | None => bound.clone(),
                Some(bound) => Some(self.data_annotation(bound)?),
            };
            Ok(Ty::Variable(self.enter_variable(name, bound.clone()), bound.map(Box::new)))
        };
        parameters.iter().map(enter).collect()
    }

    pub(super) fn abstraction(
        &mut self,
        parameters: &[Parameter],
        body: impl FnOnce(&mut Self) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        let Some((first, others)) = parameters.split_first() else { return body(self) };
        let (start, from) = (self.scope.len(), self.annotation(&first.of)?);
        self.assume(first.name, from.clone());
        let inside = self.abstraction(others, body)?;
        let (uses, to) = self.unbind(start, inside)?;
        require(match self.dialect.has(Feature::ByValue) {
            true => !matches!(to, Ty::Returns(_)),
            false => !first.is_val || from.is_data() && to.may_depend_on_state(),
        })?;
        Ok((uses, self.dialect.arrow(from, to)))
    }

    /// Declares procedures that may call each other, all through one identifier.
    pub(super) fn procedures(&mut self, group: &[Procedure]) -> Checked<Uses> {
        let (start, dialect) = (self.scope.len(), self.dialect);
        let variables = self.enter_type_parameters(&group[0].type_parameters)?;
        let itself = self.scope.len();
        let usage = if dialect == Dialect::Scir { Use::Passive } else { Use::Active };
        let mut headings = Vec::new();
        for it @ Procedure { parameters, result, .. } in group {
            let result = self.at_site(it.site(), |this| this.annotation(result))?;
            let own = parameters.iter().try_rfold(result.clone(), |to, from| {
                self.at_site(it.site(), |this| this.annotation(&from.of))
                    .map(|from| dialect.arrow(from, to))
            })?;
            let is_final = result == Ty::Comm || result.is_data();
            let vals = parameters.iter().map(|it| it.is_val && is_final).collect();
            headings
                .push((result, Binding { vals, ..Binding::new([(itself, usage)].into(), own) }));
        }
        group.iter().zip(&headings).for_each(|(it, (_, own))| self.define(it.name, own.clone()));
        let mut all = Uses::new();
        for (it, (result, own)) in group.iter().zip(&headings) {
            let (uses, _) = self.at_site(it.site(), |this| {
                this.abstraction(&it.parameters, |this| this.body(&it.body, result))
            })?;
            all = share([all, self.settled(uses, &own.of)]);
        }
        require(!all.contains_key(&itself) || headings.iter().all(|it| it.1.of.is_erasable()))?;
        require(!all.contains_key(&itself) || dialect.has(Feature::Recursion))?;
        let is_restricted = all.contains_key(&itself) && dialect.has(Feature::Separation);
        let (uses, _) = self.unbind(start, (all, Ty::Comm))?;
        let uses = if is_restricted { self.passive(uses)? } else { uses };
        for (it, (_, own)) in group.iter().zip(headings) {
            self.define(
                it.name,
                Binding { uses: uses.clone(), variables: variables.clone(), ..own },
            );
        }
        Ok(uses)
    }
}
