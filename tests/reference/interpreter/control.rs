//! The parallel sequences, symbols, exceptions and continuations of `ma!`.

use super::{Env, Machine, Outcome, Stop, Value};
use crate::syntax::{Name, Phrase};

impl<'p> Machine<'p> {
    pub(super) fn control(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        use Phrase as P;
        match phrase {
            P::Tab(index, count, element) => {
                let count = self.int(count, env)?;
                self.spend(usize::try_from(count).map_err(|_| Stop::Fault("Length"))?)?;
                self.each(index, (0..count).map(Value::int), element, env)
            }
            P::Map(item, sequence, image) => {
                let Value::Seq(items) = self.eval(sequence, env)? else {
                    unreachable!("it is a sequence")
                };
                self.each(item, items.iter().cloned(), image, env)
            }
            P::Handle(body, name, handler) => match self.eval(body, env) {
                Err(Stop::Thrown(None, at)) => {
                    self.eval(handler, &env.with(name, self.payloads[at].clone()))
                }
                other => other,
            },
            P::Letcc(name, _, body) => {
                let own = self.kept(Value::UNIT);
                match self.eval(body, &env.with(name, Value::Symbol(own))) {
                    Err(Stop::Thrown(to, at)) if to == Some(own) => Ok(self.payloads[at].clone()),
                    other => other,
                }
            }
            P::Control(name, _, arguments) => self.control_call(name, arguments, env),
            _ => unreachable!("{phrase:?} has another rule"),
        }
    }

    /// A place for the value, whose number is new.
    fn kept(&mut self, value: Value<'p>) -> usize {
        self.payloads.push(value);
        self.payloads.len() - 1
    }

    fn each(
        &mut self,
        name: Name,
        values: impl Iterator<Item = Value<'p>>,
        body: &'p Phrase,
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        let branches: Vec<_> = values.map(|it| Self::delay(body, &env.with(name, it))).collect();
        self.parallel(&branches).map(Value::seq)
    }

    fn control_call(
        &mut self,
        name: Name,
        arguments: &'p [Phrase],
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        let operands = arguments.iter().take(2).map(|it| self.eval(it, env));
        Ok(match (name, &operands.collect::<Outcome<Vec<_>>>()?[..]) {
            ("class" | "fluid", []) => Value::Symbol(self.kept(Value::UNIT)),
            ("mk", [Value::Symbol(class), value]) => {
                Value::Classified(*class, value.clone().into())
            }
            ("isin", [Value::Symbol(wanted), Value::Classified(class, value)])
                if class == wanted =>
            {
                Value::Variant("some", value.clone())
            }
            ("isin", _) => Value::Variant("none", Value::UNIT.into()),
            ("put", [Value::Symbol(fluid), value]) => {
                self.fluids.push((*fluid, value.clone()));
                let outcome = self.eval(&arguments[2], env);
                self.fluids.pop();
                outcome?
            }
            ("get", [Value::Symbol(fluid)]) => self
                .fluids
                .iter()
                .rfind(|it| it.0 == *fluid)
                .ok_or(Stop::Fault("Unbound"))?
                .1
                .clone(),
            ("raise", [value]) => return Err(Stop::Thrown(None, self.kept(value.clone()))),
            ("throw", [Value::Symbol(to), value]) => {
                return Err(Stop::Thrown(Some(*to), self.kept(value.clone())));
            }
            _ => unreachable!("the checker found the operands of `{name}`"),
        })
    }
}
