//! An event is the list of the ways in which it can happen.

use super::{Env, Machine, Outcome, Value};
use crate::syntax::{Name, Phrase};

#[derive(Clone)]
pub struct Alternative<'p> {
    pub channel: usize,
    /// The functions that the message's value goes through, from the first.
    pub wrappers: Vec<Value<'p>>,
}

impl<'p> Machine<'p> {
    pub(super) fn event(
        &mut self,
        word: Name,
        arguments: &'p [Phrase],
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        let operands = arguments.iter().map(|it| self.eval(it, env));
        let mut all = Vec::new();
        for (place, operand) in operands.enumerate() {
            match (word, place, operand?) {
                ("rcv", _, Value::Symbol(channel)) => {
                    all.push(Alternative { channel, wrappers: Vec::new() })
                }
                ("wrap", 1, function) => {
                    all.iter_mut().for_each(|it| it.wrappers.push(function.clone()))
                }
                ("wrap" | "choose", _, Value::Event(more)) => all.extend(more),
                _ => unreachable!("the checker found the operands of `{word}`"),
            }
        }
        Ok(Value::Event(all))
    }
}
