//! Fields, elements and items. Writing one reads the whole variable, and assigns it again.

use super::{Env, Machine, Outcome, Stop, Thunk, Value};
use crate::syntax::{Name, Phrase, Ty};
use std::rc::Rc;

#[derive(Clone, Copy)]
enum Step {
    Field(Name),
    Item(i128),
}

#[derive(Clone)]
pub struct Part<'p> {
    variable: Value<'p>,
    /// What the variable holds.
    of: Ty,
    path: Vec<Step>,
}

pub type Change<'a, 'p> = &'a dyn Fn(Value<'p>) -> Outcome<Value<'p>>;

pub fn position(n: i128, limit: usize) -> Outcome<usize> {
    usize::try_from(n).ok().filter(|n| *n < limit).ok_or(Stop::Fault("Index"))
}

impl<'p> Part<'p> {
    /// All of a variable that holds that type.
    pub fn whole(variable: Value<'p>, of: Ty) -> Self {
        match variable {
            Value::Part(part) => (*part).clone(),
            _ => Self { variable, of, path: Vec::new() },
        }
    }
}

impl<'p> Machine<'p> {
    pub(super) fn part(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        let (step, whole) = match phrase {
            Phrase::Select(whole, label) => (Step::Field(label), whole),
            Phrase::Index(whole, index) => (Step::Item(self.int(index, env)?), whole),
            _ => unreachable!("{phrase:?} is no part"),
        };
        let whole = self.eval(whole, env)?;
        let Some(of) = self.notes.wholes.get(&std::ptr::from_ref(phrase)) else {
            return self.step(whole, step);
        };
        let mut part = Part::whole(whole, env.close(of));
        part.path.push(step);
        Ok(Value::Part(part.into()))
    }

    fn step(&mut self, whole: Value<'p>, step: Step) -> Outcome<Value<'p>> {
        match (self.expression(whole)?, step) {
            (Value::Record(fields), Step::Field(label)) => fields[label].force(self),
            (Value::Seq(items), Step::Item(n)) => Ok(items[position(n, items.len())?].clone()),
            (Value::Elements(all), Step::Item(n)) => {
                Ok(Value::Location(all.start + position(n, all.len())?))
            }
            _ => unreachable!("the checker found that part"),
        }
    }

    pub(super) fn select(&mut self, record: Value<'p>, label: Name) -> Outcome<Value<'p>> {
        self.step(record, Step::Field(label))
    }

    pub(super) fn load_part(&mut self, part: &Part<'p>) -> Outcome<Value<'p>> {
        let found =
            part.path.iter().try_fold(part.variable.clone(), |it, step| self.step(it, *step))?;
        if part.path.is_empty() { self.expression(found) } else { Ok(found) }
    }

    pub(super) fn store_part(&mut self, part: &Part<'p>, value: &Thunk<'p>) -> Outcome<()> {
        let inner = |of: Ty, step: &Step| match step {
            Step::Field(label) => of.fields()?.remove(label),
            Step::Item(_) => of.item(),
        };
        let of =
            part.path.iter().try_fold(part.of.clone(), inner).expect("the checker found that part");
        let value = self.read(value, &of)?;
        self.update(part, &|_| Ok(value.clone()))
    }

    pub(super) fn update(&mut self, part: &Part<'p>, change: Change<'_, 'p>) -> Outcome<()> {
        let old = self.read(&part.variable.clone().into(), &part.of)?;
        let new = self.changed(old, &part.path, change)?;
        self.apply(part.variable.clone(), new.into()).map(drop)
    }

    fn changed(
        &mut self,
        mut whole: Value<'p>,
        path: &[Step],
        change: Change<'_, 'p>,
    ) -> Outcome<Value<'p>> {
        let Some((first, rest)) = path.split_first() else { return change(whole) };
        let old = self.step(whole.clone(), *first)?;
        let new = self.changed(old, rest, change)?;
        match (&mut whole, first) {
            (Value::Record(fields), Step::Field(label)) => drop(fields.insert(label, new.into())),
            (Value::Seq(items), Step::Item(n)) => Rc::make_mut(items)[*n as usize] = new,
            _ => unreachable!("the checker found that part"),
        }
        Ok(whole)
    }
}
