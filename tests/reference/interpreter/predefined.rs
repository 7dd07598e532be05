//! The predefined names that must be called, and the Rust functions of the compiled programs.

use super::places::Part;
use super::{Env, Machine, Outcome, Stop, Value, numbers, operators};
use crate::syntax::{Literal, Name, Phrase};

fn text(value: &Value) -> String {
    match value {
        Value::Scalar(Literal::Int(n, _)) => n.to_string(),
        Value::Scalar(Literal::Real(x, None)) => x.to_string(),
        Value::Scalar(Literal::Real(x, Some(_))) => (*x as f32).to_string(),
        Value::Scalar(Literal::Bool(truth)) => truth.to_string(),
        Value::Scalar(Literal::Char(letter)) => letter.to_string(),
        Value::Scalar(Literal::Str(text)) => text.clone(),
        Value::Seq(letters) => letters.iter().map(text).collect(),
        _ => unreachable!("the checker found a value with a text"),
    }
}

impl<'p> Machine<'p> {
    pub(super) fn predefined(
        &mut self,
        name: Name,
        arguments: &'p [Phrase],
        wraps: bool,
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        Ok(match (name, arguments) {
            ("wrapping", [inner]) => self.eval(inner, env)?,
            ("dbg", [a]) => self.value(a, env)?,
            ("assert", [test, text @ ..]) => {
                if !self.holds(test, env)? {
                    text.iter().try_for_each(|it| self.value(it, env).map(drop))?;
                    return Err(Stop::Fault("Assertion"));
                }
                Value::UNIT
            }
            ("push" | "pop", [sequence, item @ ..]) => {
                let item = item.first().map(|it| self.value(it, env)).transpose()?;
                let whole = Part::whole(self.eval(sequence, env)?, self.wanted(sequence, env));
                self.update(&whole, &|old| {
                    let Value::Seq(old) = old else { unreachable!("{sequence:?} is a sequence") };
                    let kept = if item.is_some() {
                        &old[..]
                    } else {
                        old.split_last().ok_or(Stop::Fault("Index"))?.1
                    };
                    Ok(Value::seq(kept.iter().cloned().chain(item.clone())))
                })?;
                Value::UNIT
            }
            (_, [a, b]) => {
                operators::binary(name, self.contents(a, env)?, self.contents(b, env)?, wraps)?
            }
            ("string", [a]) => Value::Scalar(Literal::Str(text(&self.contents(a, env)?))),
            ("chars" | "seq", [a]) => Value::seq(self.copy(a, env)?),
            ("#reversed", [a]) => Value::seq(self.copy(a, env)?.into_iter().rev()),
            ("#size", [a]) => Value::int(text(&self.contents(a, env)?).len() as i128),
            ("#first", [a]) => self.eval(a, env).and_then(|it| self.select(it, "a"))?,
            ("#note", [a]) => {
                self.contents(a, env).map(|it| self.log(&it)).map(|()| Value::UNIT)?
            }
            ("#count", [a]) => {
                Value::int(self.copy(a, env)?.iter().map(|it| self.log(it)).count() as i128)
            }
            (_, [a]) => {
                Value::Scalar(numbers::unary(name, self.scalar(&Self::delay(a, env))?, wraps)?)
            }
            _ => unreachable!("the checker found the arguments of {name}"),
        })
    }

    pub(super) fn log(&mut self, value: &Value<'p>) {
        let Value::Scalar(Literal::Int(n, _)) = value else { unreachable!("an int is logged") };
        self.effects.log.push(*n as i64);
    }

    /// The items of a sequence or a string, or the elements of an array, which are still to be read.
    pub(super) fn items(&mut self, whole: &'p Phrase, env: &Env<'p>) -> Outcome<Vec<Value<'p>>> {
        Ok(match self.contents(whole, env)? {
            Value::Elements(all) => all.map(Value::Location).collect(),
            Value::Seq(items) => items.to_vec(),
            other => text(&other).chars().map(|it| Value::Scalar(Literal::Char(it))).collect(),
        })
    }

    fn copy(&mut self, whole: &'p Phrase, env: &Env<'p>) -> Outcome<Vec<Value<'p>>> {
        self.items(whole, env)?.into_iter().map(|it| self.expression(it)).collect()
    }

    pub(super) fn length(&mut self, whole: &'p Phrase, env: &Env<'p>) -> Outcome<usize> {
        Ok(match self.contents(whole, env)? {
            Value::Elements(all) => all.len(),
            Value::Seq(items) => items.len(),
            Value::Grid(_, extents) => extents[0],
            other => text(&other).len(),
        })
    }
}
