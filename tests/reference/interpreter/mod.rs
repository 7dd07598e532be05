//! The meaning of the manual, over syntax trees that the checker has taken notes on.

mod arrays;
mod commands;
mod control;
mod declarations;
mod events;
mod expressions;
mod lazy;
mod loops;
mod numbers;
mod operators;
mod parallel_loops;
mod patterns;
mod places;
mod polymorphism;
mod predefined;
mod processes;
mod schedules;
mod store;
mod values;

use crate::checker::Notes;
use crate::syntax::{Construct, Dialect, Feature, Literal, Name, Phrase, Ty};
use std::collections::{BTreeMap, HashSet};
use values::{Env, Thunk, Value};

const FUEL: usize = 10_000;
/// Stands between the outcomes of a program that has several.
pub const OR: &str = " or ";

#[derive(Clone, Copy)]
enum Stop {
    /// Named as its `FaultKind`.
    Fault(&'static str),
    /// The number of the handler, with which the payload waits.
    Raised(usize),
    /// To that continuation of `ma!`, or else to the nearest `try`, with the place of the payload.
    Thrown(Option<usize>, usize),
    /// The program runs too long, or the manual gives it no meaning.
    Unknown,
}

type Outcome<T> = Result<T, Stop>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Effects {
    /// What the program's acceptor was given.
    pub output: Vec<i64>,
    /// What the spliced function was given.
    pub log: Vec<i64>,
    /// Parallel branches both called the function.
    pub is_log_unordered: bool,
    /// A parallel branch faulted, or a process was spawned, so some may or may not have run.
    pub are_unspecified: bool,
    pub has_raced: bool,
}

#[derive(Default)]
pub struct Run {
    /// The value or the kind of fault, as Rust prints them; nothing if the program runs too long.
    /// With processes, it is every outcome.
    pub result: Option<String>,
    pub effects: Effects,
    /// The phrases that were run, with each construct that they are.
    pub reached: HashSet<(*const Phrase, Construct)>,
}

struct Machine<'p> {
    notes: &'p Notes,
    dialect: Dialect,
    /// Each location's contents and type.
    store: Vec<(Value<'p>, Ty)>,
    /// The payload for each handler.
    payloads: Vec<Value<'p>>,
    /// The bindings that are in force, from the earliest.
    fluids: Vec<(usize, Value<'p>)>,
    suspensions: Vec<lazy::Suspension<'p>>,
    /// The site of each channel.
    channels: Vec<Name>,
    /// What each round has contributed to each element of a target.
    totals: BTreeMap<(usize, usize), Value<'p>>,
    footprint: store::Footprint,
    steps: usize,
    effects: Effects,
    reached: HashSet<(*const Phrase, Construct)>,
}

/// Runs a procedure of one `acc int` in the dialects with state, and otherwise what gives an `int`.
pub fn run(dialect: Dialect, program: &Phrase, notes: &Notes) -> Run {
    let mut machine = Machine {
        notes,
        dialect,
        store: vec![(Value::UNIT, Ty::Int)],
        payloads: Vec::new(),
        fluids: Vec::new(),
        suspensions: Vec::new(),
        channels: Vec::new(),
        totals: BTreeMap::new(),
        footprint: store::Footprint::default(),
        steps: 0,
        effects: Effects::default(),
        reached: HashSet::new(),
    };
    if dialect.has(Feature::Processes) {
        let result = machine.outcomes(program).map(|all| Vec::from_iter(all).join(OR));
        return Run { result, effects: machine.effects, reached: machine.reached };
    }
    let env = Env::default();
    let outcome = match dialect.has(Feature::State) {
        true => machine
            .eval(program, &env)
            .and_then(|it| machine.apply(it, Value::Location(store::OUTPUT).into()))
            .map(|_| "()".to_owned()),
        false => machine.int(program, &env).map(|it| it.to_string()),
    };
    let result = match outcome {
        Ok(value) => Some(format!("Ok({value})")),
        Err(Stop::Fault(kind)) => Some(format!("Err({kind})")),
        Err(Stop::Thrown(..)) => Some("Err(Uncaught)".into()),
        Err(Stop::Unknown) => None,
        Err(Stop::Raised(_)) => unreachable!("an exception outlived its handler"),
    };
    Run { result, effects: machine.effects, reached: machine.reached }
}

impl<'p> Machine<'p> {
    fn spend(&mut self, steps: usize) -> Outcome<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > FUEL { Err(Stop::Unknown) } else { Ok(()) }
    }

    fn delay(phrase: &'p Phrase, env: &Env<'p>) -> Thunk<'p> {
        let env = env.clone();
        Thunk::new(move |machine| machine.eval(phrase, &env))
    }

    /// An argument, a part of a pair or a payload, which is evaluated at once if it is passed by value.
    fn operand(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Thunk<'p>> {
        if self.dialect.has(Feature::ByValue) {
            self.eval(phrase, env).map(Thunk::from)
        } else {
            Ok(Self::delay(phrase, env))
        }
    }

    /// What a variable holds; any other value is its own expression.
    fn expression(&mut self, value: Value<'p>) -> Outcome<Value<'p>> {
        match value {
            Value::Location(at) => Ok(self.load(at)),
            Value::Part(part) => self.load_part(&part),
            Value::Pair([_, expression], _) => {
                expression.force(self).and_then(|it| self.expression(it))
            }
            other => Ok(other),
        }
    }

    /// The pair itself, where that is the data that a variable holds.
    fn pair_of_data(&mut self, value: Value<'p>, of: &Ty) -> Outcome<Value<'p>> {
        fn depth(of: &Ty) -> usize {
            match of {
                Ty::Pair(_, second) => 1 + depth(second),
                Ty::Abstract(.., hidden) => depth(hidden),
                _ => 0,
            }
        }
        match value {
            Value::Pair([_, expression], Some(held)) if depth(&held) == depth(of) => {
                expression.force(self).and_then(|it| self.pair_of_data(it, of))
            }
            pair @ Value::Pair(..) => Ok(pair),
            variable => self.expression(variable),
        }
    }

    /// Evaluates data as far as that type, which has no type variables, asks.
    fn read(&mut self, phrase: &Thunk<'p>, of: &Ty) -> Outcome<Value<'p>> {
        if let Ty::Abstract(_, _, hidden) = of {
            return self.read(phrase, hidden);
        }
        let value = phrase.force(self)?;
        if self.dialect.has(Feature::ByValue) {
            return Ok(value);
        }
        if let Ty::Pair(a, b) = of {
            let value = self.pair_of_data(value, of)?;
            let mut part = |side, of| {
                let part = self.project(value.clone(), side)?;
                self.read(&part.into(), of).map(Thunk::from)
            };
            return Ok(Value::Pair([part(0, a)?, part(1, b)?], None));
        }
        Ok(match (self.expression(value)?, of.unfolded()) {
            (Value::Record(fields), Ty::Record(wanted)) => {
                let read = |(label, of)| Ok((label, self.read(&fields[label], &of)?.into()));
                Value::Record(wanted.into_iter().map(read).collect::<Outcome<_>>()?)
            }
            (Value::Variant(label, payload), Ty::Union(variants)) => {
                Value::Variant(label, self.read(&payload, &variants[label])?.into())
            }
            (scalar, _) => scalar,
        })
    }

    /// The type at which the checker found that the phrase is read.
    fn wanted(&self, phrase: &Phrase, env: &Env<'p>) -> Ty {
        env.close(&self.notes.wanted[&std::ptr::from_ref(phrase)])
    }

    fn annotation(&self, written: &Ty, env: &Env<'p>) -> Ty {
        env.close(&self.notes.annotations[&std::ptr::from_ref(written)])
    }

    fn type_of(&self, phrase: &Phrase) -> &'p Ty {
        &self.notes.phrases[&std::ptr::from_ref(phrase)].of
    }

    fn value(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        if self.dialect.has(Feature::ByValue) {
            return self.eval(phrase, env);
        }
        self.read(&Self::delay(phrase, env), &self.wanted(phrase, env))
    }

    /// The value of a phrase whose type has no parts that are run by name.
    fn contents(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        self.eval(phrase, env).and_then(|it| self.expression(it))
    }

    fn scalar(&mut self, phrase: &Thunk<'p>) -> Outcome<Literal> {
        let Value::Scalar(scalar) = phrase.force(self).and_then(|it| self.expression(it))? else {
            unreachable!("the checker found a scalar")
        };
        Ok(scalar)
    }

    fn int(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<i128> {
        let Literal::Int(n, _) = self.scalar(&Self::delay(phrase, env))? else {
            unreachable!("{phrase:?} is an int")
        };
        Ok(n)
    }

    fn holds(&mut self, test: &'p Phrase, env: &Env<'p>) -> Outcome<bool> {
        Ok(self.scalar(&Self::delay(test, env))? == Literal::Bool(true))
    }

    fn apply(&mut self, procedure: Value<'p>, argument: Thunk<'p>) -> Outcome<Value<'p>> {
        match procedure {
            Value::Procedure(procedure) => procedure(self, argument),
            Value::Location(at) => self.store(at, &argument).map(|()| Value::UNIT),
            Value::Part(part) => self.store_part(&part, &argument).map(|()| Value::UNIT),
            Value::Pair([acceptor, _], _) => {
                acceptor.force(self).and_then(|it| self.apply(it, argument))
            }
            _ => unreachable!("the checker found a procedure"),
        }
    }

    fn project(&mut self, pair: Value<'p>, side: usize) -> Outcome<Value<'p>> {
        match pair {
            Value::Pair(parts, _) => parts[side].force(self),
            variable => Ok(variable),
        }
    }
}
