//! Parallel loops with a range or clauses. The rounds run under the race detector like any others.

use super::{Env, Machine, Outcome, Stop, Thunk, Value, operators};
use crate::syntax::{Contribution, Literal, Name, Over, Sweep, Ty};
use std::collections::BTreeSet;

/// Up to this many rounds, each is a block of its own.
const MOST_ROUNDS: i128 = 64;

/// What a round has claimed, and whether it may write that.
type Claimed<'p> = (Name, Value<'p>, bool);

impl<'p> Machine<'p> {
    /// The counter of each round, with its share of the loop's array.
    fn rounds(
        &mut self,
        over: &'p Over,
        env: &Env<'p>,
    ) -> Outcome<Vec<(Value<'p>, Vec<Claimed<'p>>)>> {
        let rounds: Vec<_> = match over {
            Over::Range { from, to, is_inclusive } => {
                let Literal::Int(first, suffix) = self.scalar(&Self::delay(from, env))? else {
                    unreachable!("a bound is an integer")
                };
                let all = first..self.int(to, env)? + i128::from(*is_inclusive);
                all.take(MOST_ROUNDS as usize + 1)
                    .map(|n| (Value::Scalar(Literal::Int(n, suffix)), Vec::new()))
                    .collect()
            }
            Over::Array { part, array, width } => {
                let step = width.as_ref().map_or(Ok(1), |it| self.int(it, env))?;
                let all = self.eval(array, env)?;
                let (len, step) = (
                    all.cells().0.len() as i128,
                    if step > 0 { step } else { return Err(Stop::Fault("Length")) },
                );
                let round = |n: i128| {
                    let bound = if width.is_some() {
                        Err((n * step, Some(len.min((n + 1) * step))))
                    } else {
                        Ok(n)
                    };
                    Ok((Value::int(n), vec![(*part, all.selected(&[bound])?, true)]))
                };
                (0..(len + step - 1) / step).map(round).collect::<Outcome<_>>()?
            }
        };
        if rounds.len() as i128 > MOST_ROUNDS { Err(Stop::Unknown) } else { Ok(rounds) }
    }

    pub(super) fn sweep(&mut self, sweep: &'p Sweep, wraps: bool, env: &Env<'p>) -> Outcome<()> {
        let mut rounds = self.rounds(&sweep.over, env)?;
        let Some(first) = rounds.first().map(|it| env.with(sweep.counter, it.0.clone())) else {
            return Ok(());
        };
        for claim in &sweep.claims {
            self.eval(&claim.array, &first)?;
            let find = |round: &(Value<'p>, _)| {
                let env = env.with(sweep.counter, round.0.clone());
                Thunk::new(move |machine| machine.selection(&claim.array, &claim.subscripts, &env))
            };
            let found = self.parallel(&rounds.iter().map(find).collect::<Vec<_>>())?;
            rounds
                .iter_mut()
                .zip(found)
                .for_each(|(round, it)| round.1.push((claim.name, it, !claim.is_val)));
        }
        self.check_claims(&rounds.iter().flat_map(|it| &it.1).collect::<Vec<_>>())?;
        let (mut bodies, mut collectors) = (Vec::new(), Vec::new());
        for (counter, claims) in rounds {
            let mut inside = env.with(sweep.counter, counter);
            for (operator, name) in &sweep.reductions {
                let totals = self.allocate(1, Value::UNIT, Ty::Unit)?.start;
                collectors.push((*operator, env.find(name), totals));
                let target = env.clone();
                inside = inside.with(
                    name,
                    Value::Reduced(
                        Thunk::new(move |it| it.instantiate(name, &Vec::new(), &target)),
                        totals,
                    ),
                );
            }
            let inside =
                claims.into_iter().fold(inside, |inside, (name, it, _)| inside.with(name, it));
            bodies.push(Self::delay(&sweep.body, &inside));
        }
        self.parallel(&bodies)?;
        for (operator, target, from) in collectors {
            let totals: Vec<_> = self
                .totals
                .range((from, 0)..(from + 1, 0))
                .map(|it| (it.0.1, it.1.clone()))
                .collect();
            for (at, total) in totals {
                self.deliver((operator, wraps), &target, at, total)?;
            }
        }
        Ok(())
    }

    fn check_claims(&self, claims: &[&Claimed<'p>]) -> Outcome<()> {
        let cells = |writes: bool| {
            claims.iter().filter(move |it| it.2 == writes).flat_map(|it| it.1.cells().0)
        };
        let mut written = BTreeSet::new();
        let twice = cells(true)
            .find(|it| !written.insert(*it))
            .or_else(|| cells(false).find(|it| written.contains(it)));
        match twice {
            // Values that take no memory are checked only in part.
            Some(at)
                if !self.store[at].1.contains(&|it| {
                    it.is_number() || matches!(it, Ty::Bool | Ty::Char | Ty::Str)
                }) =>
            {
                Err(Stop::Unknown)
            }
            Some(_) => Err(Stop::Fault("Overlap")),
            None => Ok(()),
        }
    }

    /// Combines a value into a target, at a location if that is an array.
    fn deliver(
        &mut self,
        (operator, wraps): (Name, bool),
        target: &Thunk<'p>,
        at: usize,
        value: Value<'p>,
    ) -> Outcome<()> {
        let place = |machine: &mut Self| match target.force(machine)? {
            Value::Elements(_) | Value::Grid(..) => Ok(Value::Location(at)),
            other => Ok(other),
        };
        match place(self)? {
            Value::Reduced(_, totals) => {
                self.store(totals, &Value::UNIT.into())?;
                let total = match self.totals.remove(&(totals, at)) {
                    Some(old) => operators::binary(operator, old, value, wraps)?,
                    None => value,
                };
                self.totals.insert((totals, at), total);
            }
            variable => {
                let new = operators::binary(operator, self.expression(variable)?, value, wraps)?;
                place(self).and_then(|it| self.apply(it, new.into()))?;
            }
        }
        Ok(())
    }

    pub(super) fn contribution(
        &mut self,
        it: &'p Contribution,
        wraps: bool,
        env: &Env<'p>,
    ) -> Outcome<()> {
        let (value, mut at) = (self.value(&it.value, env)?, 0);
        if !it.subscripts.is_empty() {
            let bounds = self.bounds(&it.subscripts, env)?;
            at = self.instantiate(it.target, &Vec::new(), env)?.selected(&bounds)?.cells().0[0];
        }
        self.deliver((it.operator, wraps), &env.find(it.target), at, value)
    }
}
