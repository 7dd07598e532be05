//! Suspensions, streams and futures.

use super::{Env, Machine, Outcome, Stop, Thunk, Value};
use crate::syntax::{Name, Phrase};

pub enum Suspension<'p> {
    Waiting(Thunk<'p>),
    Running,
    Done(Value<'p>),
}

impl<'p> Machine<'p> {
    pub(super) fn lazy(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        use Phrase as P;
        match phrase {
            P::Susp(own, value) => {
                let itself = Value::Suspended(self.suspensions.len());
                let inside = own.as_ref().map_or(env.clone(), |it| env.with(it.0, itself));
                Ok(Value::Suspended(self.suspend(Self::delay(value, &inside))))
            }
            P::Stream { name, state, head, next } => {
                let state = self.eval(state, env)?;
                Ok(self.stream(name, state, [head, next], env.clone()))
            }
            P::Control(word, _, operand) => match (*word, self.eval(&operand[0], env)?) {
                ("fut" | "fsyn", value) => Ok(value),
                ("force", Value::Suspended(at))
                | ("hd", Value::Stream([at, _]))
                | ("tl", Value::Stream([_, at])) => self.remembered(at),
                _ => unreachable!("the checker found the operand of `{word}`"),
            },
            _ => unreachable!("{phrase:?} has another rule"),
        }
    }

    fn suspend(&mut self, work: Thunk<'p>) -> usize {
        self.suspensions.push(Suspension::Waiting(work));
        self.suspensions.len() - 1
    }

    fn stream(
        &mut self,
        name: Name,
        state: Value<'p>,
        [head, next]: [&'p Phrase; 2],
        env: Env<'p>,
    ) -> Value<'p> {
        let inside = env.with(name, state);
        let element = Self::delay(head, &inside);
        let rest = Thunk::new(move |this| {
            let state = this.eval(next, &inside)?;
            Ok(this.stream(name, state, [head, next], env.clone()))
        });
        Value::Stream([self.suspend(element), self.suspend(rest)])
    }

    fn remembered(&mut self, at: usize) -> Outcome<Value<'p>> {
        let work = match &self.suspensions[at] {
            Suspension::Waiting(work) => work.clone(),
            Suspension::Running => return Err(Stop::Fault("Circular")),
            Suspension::Done(value) => return Ok(value.clone()),
        };
        self.suspensions[at] = Suspension::Running;
        let outcome = work.force(self);
        // After a fault, another schedule may force it again.
        self.suspensions[at] = outcome.clone().map_or(Suspension::Waiting(work), Suspension::Done);
        outcome
    }
}
