//! Commands, arrays and references.

use super::declarations::abstraction;
use super::places::position;
use super::{Env, Machine, Outcome, Stop, Value};
use crate::syntax::{Feature, Phrase, Ty};
use std::ops::Range;
use std::rc::Rc;

impl<'p> Machine<'p> {
    pub(super) fn command(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        use Phrase as P;
        Ok(match phrase {
            P::Sequence(a, b) => self.eval(a, env).and_then(|_| self.eval(b, env))?,
            P::Do { result, of, initial, body } => {
                let at = self.new_variable(of, initial.as_deref(), env)?;
                self.eval(body, &env.with(result, Value::Location(at)))?;
                self.load(at)
            }
            P::Try { exception, body, payload, handler, .. } => {
                let own = self.new_handler();
                match self.eval(body, &env.with(exception, Value::Exception(own))) {
                    Err(Stop::Raised(to)) if to == own => {
                        self.eval(handler, &env.with(payload, self.payloads[own].clone()))?
                    }
                    other => other?,
                }
            }
            P::Slice(values) => {
                let start = self.store.len();
                self.store.extend(values.iter().map(|it| (Value::int((*it).into()), Ty::Int)));
                Value::Elements(start..self.store.len())
            }
            P::Cmd(command) => Value::Encapsulated(command, env.clone()),
            P::Located(_, parameters, command) => {
                let body = Rc::new(|_: &mut Self, env| Ok(Value::Encapsulated(command, env)));
                abstraction(self, parameters, env.clone(), body)?
            }
            P::Benign(command) => self.eval(command, env)?,
            P::Activate(value) => match self.eval(value, env)? {
                Value::Encapsulated(command, env) => self.eval(command, &env)?,
                _ => unreachable!("{value:?} is a cmd"),
            },
            P::Reference(name) => env.find(name).force(self)?,
            P::Get(reference) => self.location(reference, env).map(|at| self.load(at))?,
            P::Set(reference, value) => {
                let (at, value) = if self.dialect.has(Feature::Heap) {
                    (self.location(reference, env)?, self.value(value, env)?)
                } else {
                    let value = self.value(value, env)?;
                    (self.location(reference, env)?, value)
                };
                self.store(at, &value.clone().into()).map(|()| value)?
            }
            P::Same(a, b) => Value::bool(self.location(a, env)? == self.location(b, env)?),
            _ => self.execute(phrase, env).map(|()| Value::UNIT)?,
        })
    }

    /// The commands that give nothing.
    fn execute(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<()> {
        use Phrase as P;
        match phrase {
            P::Skip => {}
            P::Parallel(a, b) => drop(self.parallel(&[Self::delay(a, env), Self::delay(b, env)])?),
            P::Assign(target, value) => {
                let (value, target) = (self.value(value, env)?, self.eval(target, env)?);
                self.apply(target, value.into())?;
            }
            P::If(test, then, None) => {
                if self.holds(test, env)? {
                    self.eval(then, env)?;
                }
            }
            P::While(..) | P::For { .. } | P::ForEach { .. } | P::Loop(_) => {
                self.repeat(phrase, env)?
            }
            P::Return(value) => {
                let payload = value.as_ref().map_or(Ok(Value::UNIT), |it| self.value(it, env))?;
                let Value::Exception(handler) = env.find("return").force(self)? else {
                    unreachable!("a proc binds `return`")
                };
                self.payloads[handler] = payload;
                return Err(Stop::Raised(handler));
            }
            P::Raise(exception, payload) => {
                let (payload, Value::Exception(handler)) =
                    (self.value(payload, env)?, self.eval(exception, env)?)
                else {
                    unreachable!("{exception:?} is an exception")
                };
                self.payloads[handler] = payload;
                return Err(Stop::Raised(handler));
            }
            P::Split { array, at, halves: [front, back], body } => {
                let (all, at) = (self.elements(array, env)?, self.int(at, env)?);
                let middle = all.start + position(at, all.len() + 1)?;
                let env = env.with(front, Value::Elements(all.start..middle));
                self.eval(body, &env.with(back, Value::Elements(middle..all.end)))?;
            }
            P::ParFor { index, part, array, width, body } => {
                let all = self.elements(array, env)?;
                let step = width.as_ref().map_or(Ok(1), |it| self.int(it, env))?;
                let step =
                    usize::try_from(step).ok().filter(|it| *it > 0).ok_or(Stop::Fault("Length"))?;
                let piece = |at: usize| match width {
                    Some(_) => Value::Elements(at..all.end.min(at.saturating_add(step))),
                    None => Value::Location(at),
                };
                let round = |(at, n)| {
                    Self::delay(body, &env.with(index, Value::int(n)).with(part, piece(at)))
                };
                self.parallel(&all.clone().step_by(step).zip(0..).map(round).collect::<Vec<_>>())?;
            }
            _ => unreachable!("{phrase:?} is no command"),
        }
        Ok(())
    }

    pub(super) fn new_handler(&mut self) -> usize {
        self.payloads.push(Value::UNIT);
        self.payloads.len() - 1
    }

    /// Runs the body of a `proc`, which `return` may leave.
    pub(super) fn returning(&mut self, body: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        let own = self.new_handler();
        match self.eval(body, &env.with("return", Value::Exception(own))) {
            Err(Stop::Raised(to)) if to == own => Ok(self.payloads[own].clone()),
            other => other,
        }
    }

    fn elements(&mut self, array: &'p Phrase, env: &Env<'p>) -> Outcome<Range<usize>> {
        let Value::Elements(elements) = self.eval(array, env)? else {
            unreachable!("{array:?} is an array")
        };
        Ok(elements)
    }

    fn location(&mut self, reference: &'p Phrase, env: &Env<'p>) -> Outcome<usize> {
        let Value::Location(at) = self.eval(reference, env)? else {
            unreachable!("{reference:?} is a reference")
        };
        Ok(at)
    }
}
