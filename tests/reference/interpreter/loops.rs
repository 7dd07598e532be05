//! The sequential loops.

use super::{Env, Machine, Outcome, Stop, Thunk, Value};
use crate::syntax::{Adapter, Literal, Phrase, Range};

impl<'p> Machine<'p> {
    pub(super) fn repeat(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<()> {
        use Phrase as P;
        match phrase {
            P::While(test, body) => {
                while self.holds(test, env)? && self.round(body, env, false)? {}
            }
            P::Loop(body) => while self.round(body, env, true)? {},
            P::For { counter, range, body } => {
                for n in self.counters(range, env)? {
                    if !self.round(body, &env.with(counter, n), false)? {
                        break;
                    }
                }
            }
            P::ForEach { item, items, body } => {
                for value in self.items(items, env)? {
                    let inside = env.with(item, self.expression(value)?);
                    if !self.round(body, &inside, false)? {
                        break;
                    }
                }
            }
            _ => unreachable!("{phrase:?} is no loop"),
        }
        Ok(())
    }

    /// Runs the body once, and tells whether the loop goes on.
    fn round(&mut self, body: &'p Phrase, env: &Env<'p>, has_exit: bool) -> Outcome<bool> {
        let (next, out) = (self.new_handler(), self.new_handler());
        let jump = |to| Thunk::new(move |_| Err(Stop::Raised(to)));
        let env = env.with("continue", jump(next)).with("break", jump(out));
        match self.eval(body, &if has_exit { env.with("exit", jump(out)) } else { env }) {
            Err(Stop::Raised(to)) if to == next || to == out => Ok(to == next),
            other => other.map(|_| true),
        }
    }

    fn counters(
        &mut self,
        range: &'p Range,
        env: &Env<'p>,
    ) -> Outcome<impl Iterator<Item = Value<'p>> + use<'p>> {
        let Literal::Int(mut first, suffix) = self.scalar(&Self::delay(&range.from, env))? else {
            unreachable!("a bound is an integer")
        };
        let end = self.int(&range.to, env)? + i128::from(range.is_inclusive);
        let (mut count, mut stride) = ((end - first).max(0), 1);
        for adapter in &range.adapters {
            match adapter {
                Adapter::Reversed => (first, stride) = (first + (count - 1) * stride, -stride),
                Adapter::Step(step) => match self.int(step, env)? {
                    ..1 => return Err(Stop::Fault("Length")),
                    step => (count, stride) = ((count + step - 1) / step, stride * step),
                },
            }
        }
        Ok((0..count).map(move |n| Value::Scalar(Literal::Int(first + n * stride, suffix))))
    }
}
