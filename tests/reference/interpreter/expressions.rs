//! Expressions, procedures and data.

use super::declarations::abstraction;
use super::{Env, Machine, Outcome, Stop, Thunk, Value, numbers, operators};
use crate::checker::converts;
use crate::syntax::{Literal, Name, Phrase, Substitution, Ty};
use std::collections::BTreeMap;
use std::rc::Rc;

fn fixed_point(functional: Thunk<'_>) -> Thunk<'_> {
    Thunk::new(move |machine| {
        let procedure = functional.force(machine)?;
        machine.apply(procedure, fixed_point(functional.clone()))
    })
}

fn stage<'p>(number: i128, arms: [&'p Phrase; 2], [x, y]: [Name; 2], env: Env<'p>) -> Thunk<'p> {
    Thunk::new(move |machine| match number - 1 {
        ..0 => machine.eval(arms[0], &env),
        less => {
            let inside = env.with(x, Value::Scalar(Literal::Int(less, Some("u64"))));
            machine.eval(arms[1], &inside.with(y, stage(less, arms, [x, y], env.clone())))
        }
    })
}

impl<'p> Machine<'p> {
    /// Pays for running the phrase, and notes that it was.
    pub(super) fn reach(&mut self, phrase: &'p Phrase) -> Outcome<()> {
        let address = std::ptr::from_ref(phrase);
        self.spend(1)?;
        self.reached.insert((address, phrase.construct()));
        self.reached.extend(self.notes.constructs.get(&address).map(|it| (address, *it)));
        Ok(())
    }

    pub(super) fn eval(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        let (notes, address) = (self.notes, std::ptr::from_ref(phrase));
        self.reach(phrase)?;
        let env = &self.with_parts(phrase, env)?;
        let value = self.by_its_rule(phrase, notes.wrapping.contains(&address), env)?;
        let mut types = [&notes.results, &notes.made].into_iter().filter_map(|it| it.get(&address));
        types.try_fold(value, |value, of| self.read(&value.into(), &env.close(of)))
    }

    fn by_its_rule(
        &mut self,
        phrase: &'p Phrase,
        wraps: bool,
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        use Phrase as P;
        if let Some((name, arguments)) = phrase.as_predefined() {
            return self.predefined(name, arguments, wraps, env);
        }
        let delay = |phrase: &'p Phrase| Self::delay(phrase, env);
        Ok(match phrase {
            P::Literal(Literal::Int(n, _)) => {
                Value::Scalar(Literal::Int(*n, self.type_of(phrase).suffix()))
            }
            P::Literal(Literal::Real(x, _)) => {
                Value::Scalar(numbers::float(*x, self.type_of(phrase).suffix()))
            }
            P::Literal(value) => Value::Scalar(value.clone()),
            P::Name(name, _) => {
                let (notes, address, inside) =
                    (self.notes, std::ptr::from_ref(phrase), env.clone());
                self.awaiting(
                    phrase,
                    Rc::new(move |this, later| {
                        this.instantiate(
                            name,
                            &[notes.type_arguments[&address].clone(), later].concat(),
                            &inside,
                        )
                    }),
                )?
            }
            P::Primitive(name) => Value::Procedure(Rc::new(move |machine, argument| {
                numbers::unary(name, machine.scalar(&argument)?, false).map(Value::Scalar)
            })),
            P::Log => Value::Procedure(Rc::new(|machine, argument| {
                let value = Value::Scalar(machine.scalar(&argument)?);
                machine.log(&value);
                Ok(value)
            })),
            P::Binary("and", a, b) => Value::bool(self.holds(a, env)? && self.holds(b, env)?),
            P::Binary("or", a, b) => Value::bool(self.holds(a, env)? || self.holds(b, env)?),
            P::Binary(operator, a, b) => {
                operators::binary(operator, self.contents(a, env)?, self.contents(b, env)?, wraps)?
            }
            P::Not(a) => Value::bool(!self.holds(a, env)?),
            P::Negate(a) => Value::Scalar(numbers::unary("-", self.scalar(&delay(a))?, wraps)?),
            P::If(test, then, Some(otherwise)) => {
                let chosen = if self.holds(test, env)? { then } else { otherwise };
                self.eval(chosen, env)?
            }
            P::Block(a) | P::Compound(a) => self.eval(a, env)?,
            P::As(a, _) | P::Boxed(a, _) | P::Promote(a) | P::Deref(a) | P::Ret(a) => {
                self.eval(a, env)?
            }
            P::Declare(declaration, rest) => {
                self.declare(declaration, env).and_then(|env| self.eval(rest, &env))?
            }
            P::Fn(parameters, body) => abstraction(
                self,
                parameters,
                env.clone(),
                Rc::new(|machine, env| machine.eval(body, &env)),
            )?,
            P::Call(procedure, arguments) => self.call(procedure, arguments, env)?,
            P::Rec(functional) => fixed_point(delay(functional)).force(self)?,
            P::Pair(a, b) | P::Disjoint(a, b) => {
                let of = env.close(self.type_of(phrase));
                let held = of.as_variable().and_then(|it| it.0.accepted());
                Value::Pair([self.operand(a, env)?, self.operand(b, env)?], held)
            }
            P::Project(pair, side) => {
                let (mut value, of) =
                    (self.eval(pair, env)?, env.close(&self.type_of(pair).projected()));
                if of.is_data() {
                    value = self.pair_of_data(value, &of)?;
                }
                self.project(value, *side)?
            }
            P::Record { fields, in_series } => {
                let (mut env, mut record) = (env.clone(), BTreeMap::new());
                for (label, field) in fields {
                    record.insert(*label, self.operand(field, &env)?);
                    if *in_series {
                        env = env.with(label, record[label].clone());
                    }
                }
                Value::Record(record)
            }
            P::Select(..) | P::Index(..) => self.part(phrase, env)?,
            P::Subscripted(..) | P::Extent(..) => self.array_phrase(phrase, env)?,
            P::Sweep(sweep) => self.sweep(sweep, wraps, env).map(|()| Value::UNIT)?,
            P::Contribution(it) => self.contribution(it, wraps, env).map(|()| Value::UNIT)?,
            P::Len(whole) => Value::int(self.length(whole, env)? as i128),
            P::Seq(elements) => {
                let common = self.type_of(phrase).parts()[0];
                let of = env.close(common);
                // It is left open whether the fields that the common type drops are run.
                let may_drop = |own: Ty| {
                    own.contains(&|it| matches!(it, Ty::Record(_))) && !converts(common, &own)
                };
                if elements.iter().any(|it| may_drop(self.type_of(it).read_fully())) {
                    return Err(Stop::Unknown);
                }
                let items = elements.iter().map(|it| self.read(&delay(it), &of));
                Value::Seq(items.collect::<Outcome<Vec<_>>>()?.into())
            }
            P::Variant(label, payload) => Value::Variant(label, self.operand(payload, env)?),
            P::Case(union, arms) => {
                self.arm(union, arms, env).and_then(|(body, env)| self.eval(body, &env))?
            }
            P::Dynamic(a) => {
                Value::Dynamic(Some((self.wanted(a, env), self.value(a, env)?.into())))
            }
            P::Narrow(written, a) => match self.value(a, env)? {
                Value::Dynamic(Some((of, held)))
                    if of.is_spelled_as(&self.annotation(written, env)) =>
                {
                    Value::Variant("some", held)
                }
                _ => Value::Variant("none", Value::UNIT.into()),
            },
            P::Inspect(written, a) => match (self.value(a, env)?, self.annotation(written, env)) {
                (Value::Dynamic(Some((of, held))), wanted) if converts(&of, &wanted) => {
                    Value::Variant("some", self.read(&held, &wanted)?.into())
                }
                // Two recursive types may agree only once unfolded.
                (Value::Dynamic(Some((of, _))), wanted)
                    if [&of, &wanted]
                        .iter()
                        .all(|it| it.contains(&|it| matches!(it, Ty::Rec(..)))) =>
                {
                    return Err(Stop::Unknown);
                }
                _ => Value::Variant("none", Value::UNIT.into()),
            },
            P::Generic(..) | P::Instantiate(..) | P::Package(..) => {
                self.polymorphism(phrase, env)?
            }
            P::Recursor { number, zero, names, step, .. } => {
                stage(self.int(number, env)?, [zero, step], *names, env.clone()).force(self)?
            }
            P::Susp(..)
            | P::Stream { .. }
            | P::Control("force" | "fut" | "fsyn" | "hd" | "tl", ..) => self.lazy(phrase, env)?,
            P::Control(word @ ("rcv" | "choose" | "wrap" | "never"), _, arguments) => {
                self.event(word, arguments, env)?
            }
            P::Tab(..) | P::Map(..) | P::Handle(..) | P::Letcc(..) | P::Control(..) => {
                self.control(phrase, env)?
            }
            _ => self.command(phrase, env)?,
        })
    }

    pub(super) fn instantiate(
        &mut self,
        name: Name,
        types: &Substitution,
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        match env.find(name).force(self)? {
            Value::Polymorphic(generic) => {
                generic(self, types.iter().map(|it| (it.0, env.close(&it.1))).collect())
            }
            Value::Reduced(target, _) => target.force(self),
            other => Ok(other),
        }
    }

    fn call(
        &mut self,
        procedure: &'p Phrase,
        arguments: &'p [Phrase],
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        let mut result = self.eval(procedure, env)?;
        for argument in arguments {
            // Finding an array has no effect, unless it never ends.
            if self.type_of(argument).dimensions().is_some() {
                self.eval(argument, env)?;
            }
            let argument = self.operand(argument, env)?;
            result = self.apply(result, argument)?;
        }
        Ok(result)
    }
}
