//! Declarations, each of which extends an environment.

use super::values::Function;
use super::{Env, Machine, Outcome, Stop, Thunk, Value};
use crate::syntax::{Declaration, Module, Name, Parameter, Phrase, Procedure, Ty};
use std::rc::Rc;

pub fn abstraction<'p>(
    machine: &mut Machine<'p>,
    parameters: &'p [Parameter],
    env: Env<'p>,
    body: Function<'p, Env<'p>>,
) -> Outcome<Value<'p>> {
    let Some((first, others)) = parameters.split_first() else { return body(machine, env) };
    Ok(Value::Procedure(Rc::new(move |machine, mut argument| {
        if first.is_val {
            argument = machine.read(&argument, &machine.annotation(&first.of, &env))?.into();
        }
        abstraction(machine, others, env.with(first.name, argument), body.clone())
    })))
}

/// A definition that waits for its type arguments, of which there may be none.
fn polymorphic<'p>(env: &Env<'p>, instance: impl Fn(Env<'p>) -> Thunk<'p> + 'p) -> Value<'p> {
    let env = env.clone();
    Value::Polymorphic(Rc::new(move |machine, types| {
        instance(env.with_types(&types)).force(machine)
    }))
}

/// One of a group of procedures that may call each other.
fn procedure<'p>(it: &'p Procedure, group: &'p [Procedure], env: Env<'p>) -> Thunk<'p> {
    Thunk::new(move |machine| {
        let body = Rc::new(|machine: &mut Machine<'p>, env| machine.returning(&it.body, &env));
        abstraction(machine, &it.parameters, with_procedures(group, &env), body)
    })
}

fn with_procedures<'p>(group: &'p [Procedure], env: &Env<'p>) -> Env<'p> {
    group
        .iter()
        .fold(env.clone(), |inside, it| inside.with(it.name, procedure(it, group, env.clone())))
}

fn module<'p>(it: &'p Module, env: Env<'p>) -> Thunk<'p> {
    let exports: Function<'p, Env<'p>> = Rc::new(|machine, env| {
        let env = it.body.iter().try_fold(env, |env, member| machine.declare(member, &env))?;
        let fields = machine.annotation(&it.interface, &env).fields().unwrap_or_default();
        Ok(Value::Record(fields.into_keys().map(|label| (label, mention(label, &env))).collect()))
    });
    Thunk::new(move |machine| abstraction(machine, &it.parameters, env.clone(), exports.clone()))
}

pub fn mention<'p>(name: Name, env: &Env<'p>) -> Thunk<'p> {
    let env = env.clone();
    Thunk::new(move |machine| machine.instantiate(name, &Vec::new(), &env))
}

impl<'p> Machine<'p> {
    pub(super) fn declare(
        &mut self,
        declaration: &'p Declaration,
        env: &Env<'p>,
    ) -> Outcome<Env<'p>> {
        use Declaration as D;
        Ok(match declaration {
            D::New { name, length: None, of, initial } => {
                env.with(name, Value::Location(self.new_variable(of, initial.as_ref(), env)?))
            }
            D::NewGrid { name, extents, of, initial } => {
                let extents =
                    extents.iter().map(|it| self.int(it, env)).collect::<Outcome<Vec<_>>>()?;
                let (fill, of) = self.initial(of, initial.as_ref(), env)?;
                let extents: Vec<usize> = extents
                    .into_iter()
                    .map(usize::try_from)
                    .collect::<Result<_, _>>()
                    .map_err(|_| Stop::Fault("Length"))?;
                self.spend(extents.iter().fold(1, |count, it| it.max(&1).saturating_mul(count)))?;
                let cells = self.allocate(extents.iter().product(), fill, of)?;
                env.with(name, Value::Grid(Rc::new(cells.collect()), extents))
            }
            D::New { name, length: Some(length), of, initial } => {
                let length = self.int(length, env)?;
                let (fill, of) = self.initial(of, initial.as_ref(), env)?;
                let length = usize::try_from(length).map_err(|_| Stop::Fault("Length"))?;
                env.with(name, Value::Elements(self.allocate(length, fill, of)?))
            }
            D::Val(name, value) | D::Bind(name, value) => env.with(name, self.value(value, env)?),
            D::Let(name, definition) => env.with(name, Self::delay(definition, env)),
            D::LetParts(names, pair) => {
                names.iter().enumerate().fold(env.clone(), |inside, (side, name)| {
                    let pair = Self::delay(pair, env);
                    inside.with(
                        name,
                        Thunk::new(move |this| {
                            pair.force(this).and_then(|it| this.project(it, side))
                        }),
                    )
                })
            }
            D::Proc(it) => env.with(
                it.name,
                polymorphic(env, |env| procedure(it, std::slice::from_ref(it), env)),
            ),
            D::Mutual(group) => with_procedures(group, env),
            D::Open(record) | D::Import(record) => Self::open(
                record,
                self.type_of(record).fields().unwrap_or_default().into_keys(),
                env,
            ),
            D::LetFields(labels, record) => Self::open(record, labels.iter().copied(), env),
            D::Type(..) | D::Interface(_) | D::Site(_) => env.clone(),
            D::Module(it) => match self.notes.opened.get(&std::ptr::from_ref(declaration)) {
                Some((number, Some(hidden))) => env
                    .with(it.name, module(it, env.clone()).force(self)?)
                    .with_types(&vec![(*number, env.close(hidden))]),
                _ => env.with(it.name, polymorphic(env, |env| module(it, env))),
            },
            D::Opening(name, _, package) => {
                let Value::Package(hidden, contents) = self.eval(package, env)? else {
                    unreachable!("{package:?} is a package")
                };
                let number = self.notes.opened[&std::ptr::from_ref(declaration)].0;
                env.with(name, contents).with_types(&vec![(number, hidden)])
            }
            D::Instance { name, functor, modules, .. } => {
                let (types, outside) =
                    (&self.notes.module_arguments[&std::ptr::from_ref(declaration)], env.clone());
                let instance = Thunk::new(move |this| {
                    let functor = this.instantiate(functor, types, &outside)?;
                    modules
                        .iter()
                        .try_fold(functor, |it, module| this.apply(it, mention(module, &outside)))
                });
                env.with(name, instance)
            }
            D::Dcl(name, value) => {
                let (contents, of) = (self.value(value, env)?, self.wanted(value, env));
                env.with(name, Value::Location(self.allocate(1, contents, of)?.start))
            }
            D::Par([(x, left), (y, right)]) => {
                let values = match self.type_of(left).is_data() && self.type_of(right).is_data() {
                    true => self.parallel(&[Self::delay(left, env), Self::delay(right, env)])?,
                    false => vec![self.eval(left, env)?, self.eval(right, env)?],
                };
                env.with(x, values[0].clone()).with(y, values[1].clone())
            }
        })
    }

    fn open(record: &'p Phrase, labels: impl Iterator<Item = Name>, env: &Env<'p>) -> Env<'p> {
        labels.fold(env.clone(), |inside, label| {
            let record = Self::delay(record, env);
            inside.with(
                label,
                Thunk::new(move |this| record.force(this).and_then(|it| this.select(it, label))),
            )
        })
    }

    fn initial(
        &mut self,
        written: &Ty,
        value: Option<&'p Phrase>,
        env: &Env<'p>,
    ) -> Outcome<(Value<'p>, Ty)> {
        let of = self.annotation(written, env);
        Ok((value.map_or_else(|| Ok(Value::default_of(&of)), |it| self.value(it, env))?, of))
    }

    pub(super) fn new_variable(
        &mut self,
        written: &Ty,
        value: Option<&'p Phrase>,
        env: &Env<'p>,
    ) -> Outcome<usize> {
        let (value, of) = self.initial(written, value, env)?;
        Ok(self.allocate(1, value, of)?.start)
    }
}
