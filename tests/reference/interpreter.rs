//! Call by name over syntax trees, with a race detector.

use crate::syntax::{Fields, Name, Parameter, Phrase};
use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

const FUEL: usize = 20_000;
/// The location that stands for the output.
const OUTPUT: usize = 0;

#[derive(Clone)]
enum Value<'p> {
    Int(i64),
    Bool(bool),
    Unit,
    Location(usize),
    Slice(Range<usize>),
    /// The parameters still to come, and the body.
    Closure(&'p [Parameter], &'p Phrase, Env<'p>),
    /// A pair is a record with the labels `0` and `1`.
    Record(Fields<Thunk<'p>>),
    Variant(Name, Rc<Value<'p>>),
    Dynamic(Rc<Value<'p>>),
    Exception(usize),
}

#[derive(Clone)]
enum Thunk<'p> {
    Ready(Rc<Value<'p>>),
    Delayed(&'p Phrase, Env<'p>),
    Part(Rc<Thunk<'p>>, Name),
    /// A `proc`, whose own name is bound each time it is entered.
    Procedure(Name, &'p [Parameter], &'p Phrase, Env<'p>),
    Fixed(Rc<Thunk<'p>>),
    Exit(usize),
}

#[derive(Clone, Default)]
struct Env<'p>(Option<Rc<(Name, Thunk<'p>, Env<'p>)>>);

impl<'p> Env<'p> {
    fn with(&self, name: Name, thunk: Thunk<'p>) -> Self {
        Self(Some(Rc::new((name, thunk, self.clone()))))
    }

    fn holding(&self, name: Name, value: Value<'p>) -> Self {
        self.with(name, Thunk::Ready(value.into()))
    }

    fn find(&self, wanted: Name) -> Thunk<'p> {
        let (name, thunk, outer) = &**self.0.as_ref().unwrap();
        if *name == wanted { thunk.clone() } else { outer.find(wanted) }
    }
}

#[derive(Debug, PartialEq)]
pub enum Stop {
    /// Named as its `FaultKind`.
    Fault(&'static str),
    Raised(usize, i64),
    OutOfFuel,
}

type Outcome<T> = Result<T, Stop>;

#[derive(Default)]
struct Footprint {
    reads: BTreeSet<usize>,
    writes: BTreeSet<usize>,
}

#[derive(Default)]
pub struct Machine<'p> {
    store: Vec<Value<'p>>,
    footprint: Footprint,
    steps: usize,
    pub output: Vec<i64>,
    pub has_raced: bool,
}

impl<'p> Machine<'p> {
    /// Runs a procedure of one acceptor.
    pub fn run(&mut self, program: &'p Phrase) -> Outcome<()> {
        self.store.push(Value::Unit);
        let procedure = self.eval(program, &Env::default())?;
        self.apply(procedure, Thunk::Ready(Value::Location(OUTPUT).into())).map(drop)
    }

    fn allocate(&mut self, value: Value<'p>) -> usize {
        self.store.push(value);
        self.store.len() - 1
    }

    fn force(&mut self, thunk: Thunk<'p>) -> Outcome<Value<'p>> {
        match thunk {
            Thunk::Ready(value) => Ok((*value).clone()),
            Thunk::Delayed(phrase, env) => self.eval(phrase, &env),
            Thunk::Part(whole, label) => {
                self.force((*whole).clone()).and_then(|it| self.select(it, label))
            }
            Thunk::Procedure(name, parameters, body, ref env) => {
                Ok(Value::Closure(parameters, body, env.with(name, thunk.clone())))
            }
            Thunk::Fixed(ref functional) => {
                self.force((**functional).clone()).and_then(|it| self.apply(it, thunk.clone()))
            }
            Thunk::Exit(handler) => Err(Stop::Raised(handler, 0)),
        }
    }

    fn select(&mut self, whole: Value<'p>, label: Name) -> Outcome<Value<'p>> {
        match whole {
            Value::Record(ref fields) => match fields.iter().find(|it| it.0 == label) {
                Some((_, field)) => self.force(field.clone()),
                None => self.select(whole, "1").and_then(|it| self.select(it, label)),
            },
            variable if label == "0" => Ok(variable),
            variable if label == "1" => self.data(variable),
            variable => self.data(variable).and_then(|it| self.select(it, label)),
        }
    }

    /// The value as data: a variable is read, and a record's fields are evaluated.
    fn data(&mut self, value: Value<'p>) -> Outcome<Value<'p>> {
        match value {
            Value::Location(at) => {
                self.footprint.reads.insert(at);
                Ok(self.store[at].clone())
            }
            Value::Record(ref fields) if fields[0].0 == "0" => {
                self.select(value, "1").and_then(|it| self.data(it))
            }
            Value::Record(fields) => {
                let stored = |(label, field)| {
                    Ok((
                        label,
                        Thunk::Ready(self.force(field).and_then(|it| self.data(it))?.into()),
                    ))
                };
                fields.into_iter().map(stored).collect::<Outcome<_>>().map(Value::Record)
            }
            other => Ok(other),
        }
    }

    fn apply(&mut self, procedure: Value<'p>, mut argument: Thunk<'p>) -> Outcome<Value<'p>> {
        match procedure {
            Value::Closure([parameter, others @ ..], body, env) => {
                if parameter.is_val {
                    argument =
                        Thunk::Ready(self.force(argument).and_then(|it| self.data(it))?.into());
                }
                let env = env.with(parameter.name, argument);
                if others.is_empty() {
                    self.eval(body, &env)
                } else {
                    Ok(Value::Closure(others, body, env))
                }
            }
            Value::Location(at) => {
                self.store[at] = self.force(argument).and_then(|it| self.data(it))?;
                self.footprint.writes.insert(at);
                if let (OUTPUT, Value::Int(n)) = (at, &self.store[at]) {
                    self.output.push(*n);
                }
                Ok(Value::Unit)
            }
            variable => self.select(variable, "0").and_then(|it| self.apply(it, argument)),
        }
    }

    fn value(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        self.eval(phrase, env).and_then(|it| self.data(it))
    }

    fn int(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<i64> {
        let Value::Int(n) = self.value(phrase, env)? else { panic!("{phrase} is no int") };
        Ok(n)
    }

    fn slice(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Range<usize>> {
        let Value::Slice(slice) = self.eval(phrase, env)? else { panic!("{phrase} is no array") };
        Ok(slice)
    }

    /// Runs the branches in turn, and notes whether one wrote what another touched.
    fn parallel(&mut self, branches: Vec<(&'p Phrase, Env<'p>)>) -> Outcome<Value<'p>> {
        let (outer, mut earlier, mut raised) =
            (std::mem::take(&mut self.footprint), Footprint::default(), None);
        for (branch, env) in branches {
            let outcome = self.eval(branch, &env);
            let Footprint { reads, writes } = std::mem::take(&mut self.footprint);
            self.has_raced |= !(writes.is_disjoint(&earlier.reads)
                && writes.is_disjoint(&earlier.writes)
                && reads.is_disjoint(&earlier.writes));
            earlier.reads.extend(reads);
            earlier.writes.extend(writes);
            match outcome {
                Err(exception @ Stop::Raised(..)) => raised = raised.or(Some(exception)),
                other => drop(other?),
            }
        }
        self.footprint = Footprint {
            reads: &outer.reads | &earlier.reads,
            writes: &outer.writes | &earlier.writes,
        };
        raised.map_or(Ok(Value::Unit), Err)
    }

    fn eval(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        use Phrase as P;
        self.steps += 1;
        if self.steps > FUEL {
            return Err(Stop::OutOfFuel);
        }
        let delay = |phrase: &'p Phrase| Thunk::Delayed(phrase, env.clone());
        let position = |n: i64, limit: usize| {
            usize::try_from(n).ok().filter(|n| *n < limit).ok_or(Stop::Fault("Index"))
        };
        Ok(match phrase {
            P::Int(n) => Value::Int(*n),
            P::Unit | P::Skip => Value::Unit,
            P::Name(x) => self.force(env.find(x))?,
            P::Operator(op, a, b) => match (op, self.int(a, env)?, self.int(b, env)?) {
                ('<', a, b) => Value::Bool(a < b),
                ('/', _, 0) => return Err(Stop::Fault("Division")),
                ('/', a, b) => Value::Int(a / b),
                (op, a, b) => Value::Int(
                    if *op == '+' { a.checked_add(b) } else { a.checked_sub(b) }
                        .ok_or(Stop::Fault("Overflow"))?,
                ),
            },
            P::If(c, a, b) => {
                let chosen = if matches!(self.value(c, env)?, Value::Bool(true)) { a } else { b };
                self.eval(chosen, env)?
            }
            P::Sequence(a, b) => self.eval(a, env).and_then(|_| self.eval(b, env))?,
            P::Parallel(a, b) => self.parallel(vec![(a, env.clone()), (b, env.clone())])?,
            P::Assign(target, value) => {
                let (value, target) = (self.value(value, env)?, self.eval(target, env)?);
                self.apply(target, Thunk::Ready(value.into()))?
            }
            P::New(x, _, e, rest) => {
                let at = self.value(e, env).map(|it| self.allocate(it))?;
                self.eval(rest, &env.holding(x, Value::Location(at)))?
            }
            P::NewArray(a, e, rest) => {
                let length =
                    usize::try_from(self.int(e, env)?).map_err(|_| Stop::Fault("Length"))?;
                let start = self.store.len();
                self.store.resize(start + length, Value::Int(0));
                self.eval(rest, &env.holding(a, Value::Slice(start..start + length)))?
            }
            P::Val(x, e, rest) => {
                self.value(e, env).and_then(|it| self.eval(rest, &env.holding(x, it)))?
            }
            P::Let(x, p, rest) => self.eval(rest, &env.with(x, delay(p)))?,
            P::LetParts(x, y, p, rest) => {
                let part = |label| Thunk::Part(delay(p).into(), label);
                self.eval(rest, &env.with(x, part("0")).with(y, part("1")))?
            }
            P::Proc(f, parameters, _, body, rest) => {
                self.eval(rest, &env.with(f, Thunk::Procedure(f, parameters, body, env.clone())))?
            }
            P::Fn(x, body) => Value::Closure(std::slice::from_ref(x), body, env.clone()),
            P::Apply(f, a) => self.eval(f, env).and_then(|it| self.apply(it, delay(a)))?,
            P::Pair(a, b) | P::Disjoint(a, b) => {
                Value::Record(vec![("0", delay(a)), ("1", delay(b))])
            }
            P::Project(p, side) => {
                self.eval(p, env).and_then(|it| self.select(it, ["0", "1"][*side]))?
            }
            P::Index(a, i) => {
                let (index, slice) = (self.int(i, env)?, self.slice(a, env)?);
                Value::Location(slice.start + position(index, slice.len())?)
            }
            P::Len(a) => Value::Int(self.slice(a, env)?.len() as i64),
            P::Deref(v) => self.value(v, env)?,
            P::For(i, to, body) => (0..self.int(to, env)?)
                .try_fold(Value::Unit, |_, n| self.eval(body, &env.holding(i, Value::Int(n))))?,
            P::Do(r, body) => {
                let at = self.allocate(Value::Int(0));
                self.eval(body, &env.holding(r, Value::Location(at)))?;
                self.store[at].clone()
            }
            P::Promote(p) | P::As(p, _) => self.eval(p, env)?,
            P::Rec(p) => self.force(Thunk::Fixed(delay(p).into()))?,
            P::Split(a, at, x, y, body) => {
                let (slice, at) = (self.slice(a, env)?, self.int(at, env)?);
                let middle = slice.start + position(at, slice.len() + 1)?;
                self.eval(
                    body,
                    &env.holding(x, Value::Slice(slice.start..middle))
                        .holding(y, Value::Slice(middle..slice.end)),
                )?
            }
            P::ParFor(i, x, a, width, body) => {
                let slice = self.slice(a, env)?;
                let step = width.as_ref().map_or(Ok(1), |it| self.int(it, env))?;
                let step =
                    usize::try_from(step).ok().filter(|it| *it > 0).ok_or(Stop::Fault("Length"))?;
                let part = |at: usize| {
                    if width.is_some() {
                        Value::Slice(at..slice.end.min(at + step))
                    } else {
                        Value::Location(at)
                    }
                };
                let round = |(at, n)| (&**body, env.holding(i, Value::Int(n)).holding(x, part(at)));
                self.parallel(slice.clone().step_by(step).zip(0..).map(round).collect())?
            }
            P::Record(fields) => {
                Value::Record(fields.iter().map(|(label, p)| (*label, delay(p))).collect())
            }
            P::Select(r, label) => self.eval(r, env).and_then(|it| self.select(it, label))?,
            P::Variant(label, e) => Value::Variant(label, self.value(e, env)?.into()),
            P::Case(e, arms) => {
                let Value::Variant(label, payload) = self.value(e, env)? else {
                    panic!("{e} is no union")
                };
                let (_, (x, arm)) = arms.iter().find(|it| it.0 == label).unwrap();
                self.eval(arm, &env.with(x, Thunk::Ready(payload)))?
            }
            P::Dynamic(e) => Value::Dynamic(self.value(e, env)?.into()),
            P::Narrow(e) => match self.value(e, env)? {
                Value::Dynamic(inner) if matches!(*inner, Value::Int(_)) => {
                    Value::Variant("some", inner)
                }
                _ => Value::Variant("none", Value::Unit.into()),
            },
            P::Try(e, body, x, handler) => {
                let own = self.allocate(Value::Unit);
                match self.eval(body, &env.holding(e, Value::Exception(own))) {
                    Err(Stop::Raised(to, payload)) if to == own => {
                        self.eval(handler, &env.holding(x, Value::Int(payload)))?
                    }
                    other => other?,
                }
            }
            P::Raise(e, payload) => {
                let (payload, Value::Exception(to)) =
                    (self.int(payload, env)?, self.force(env.find(e))?)
                else {
                    panic!("{e} is no exception")
                };
                return Err(Stop::Raised(to, payload));
            }
            P::Loop(body) => {
                let own = self.allocate(Value::Unit);
                loop {
                    match self.eval(body, &env.with("exit", Thunk::Exit(own))) {
                        Err(Stop::Raised(to, _)) if to == own => break Value::Unit,
                        other => drop(other?),
                    }
                }
            }
            P::Module(m, a, f, rest) => self.eval(
                rest,
                &env.holding(m, Value::Record(vec![("a", delay(a)), ("f", delay(f))])),
            )?,
        })
    }
}
