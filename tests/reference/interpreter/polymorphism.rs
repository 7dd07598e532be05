//! Polymorphic phrases and packages.

use super::declarations::{abstraction, mention};
use super::values::Function;
use super::{Env, Machine, Outcome, Value};
use crate::syntax::{Phrase, Substitution};
use std::rc::Rc;

/// Takes a type for each of the variables in turn, and then gives them all to `body`.
fn curried<'p>(
    machine: &mut Machine<'p>,
    variables: &'p [usize],
    given: Substitution,
    body: Function<'p, Substitution>,
) -> Outcome<Value<'p>> {
    let Some((first, others)) = variables.split_first() else { return body(machine, given) };
    Ok(Value::Generic(Rc::new(move |machine, of| {
        curried(machine, others, [given.clone(), vec![(*first, of)]].concat(), body.clone())
    })))
}

impl<'p> Machine<'p> {
    /// The body, once it has the types that the phrase waits for, of which there may be none.
    pub(super) fn awaiting(
        &mut self,
        phrase: &Phrase,
        body: Function<'p, Substitution>,
    ) -> Outcome<Value<'p>> {
        let awaited = self.notes.awaited.get(&std::ptr::from_ref(phrase));
        curried(self, awaited.map_or(&[], Vec::as_slice), Vec::new(), body)
    }

    pub(super) fn polymorphism(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        let witness = self.notes.witnesses.get(&std::ptr::from_ref(phrase)).map(|it| env.close(it));
        match (phrase, witness) {
            (Phrase::Generic(_, parameters, body), _) => {
                let env = env.clone();
                self.awaiting(
                    phrase,
                    Rc::new(move |this, types| {
                        abstraction(
                            this,
                            parameters,
                            env.with_types(&types),
                            Rc::new(|this, env| this.eval(body, &env)),
                        )
                    }),
                )
            }
            (Phrase::Instantiate(polymorphic, _), Some(argument)) => {
                match self.eval(polymorphic, env)? {
                    Value::Generic(generic) => generic(self, argument),
                    _ => unreachable!("{polymorphic:?} is polymorphic"),
                }
            }
            (Phrase::Package(module, _), Some(hidden)) => {
                Ok(Value::Package(hidden, mention(module, env)))
            }
            _ => unreachable!("{phrase:?} has another meaning"),
        }
    }
}
