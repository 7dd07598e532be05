//! The small steps of one process. An expression runs no command, so it is evaluated whole.

use super::events::Alternative;
use super::{Env, Machine, Outcome, Value};
use crate::syntax::{Declaration, Literal, Name, Phrase};

#[derive(Clone)]
pub enum Activity<'p> {
    Running(&'p Phrase, Env<'p>),
    Returning(Value<'p>),
    /// The channel, and the value.
    Emitting(usize, Value<'p>),
    Accepting,
    Awaiting(Vec<Alternative<'p>>),
    Ended(Value<'p>),
}

/// What is to be done with the result of a command.
#[derive(Clone)]
enum Frame<'p> {
    Bind(Option<Name>, &'p Phrase, Env<'p>),
    /// It is the test of this `if` or `while`.
    Test(&'p Phrase, Env<'p>),
    Discard,
    Apply(Value<'p>),
    GoBack(Name),
}

#[derive(Clone)]
pub struct Process<'p> {
    pub activity: Activity<'p>,
    pub site: Name,
    frames: Vec<Frame<'p>>,
}

impl<'p> Process<'p> {
    pub fn new(command: &'p Phrase, env: Env<'p>, site: Name) -> Self {
        Self { activity: Activity::Running(command, env), site, frames: Vec::new() }
    }

    pub fn is_ready(&self) -> bool {
        matches!(self.activity, Activity::Running(..) | Activity::Returning(_))
    }

    /// The process, once its command has given that value to those functions.
    pub fn resumed(&self, value: Value<'p>, wrappers: &[Value<'p>]) -> Self {
        let applications = wrappers.iter().rev().cloned().map(Frame::Apply);
        let frames = self.frames.iter().cloned().chain(applications).collect();
        Self { activity: Activity::Returning(value), site: self.site, frames }
    }

    fn first(&mut self, command: &'p Phrase, env: Env<'p>, then: Frame<'p>) -> Activity<'p> {
        self.frames.push(then);
        Activity::Running(command, env)
    }

    fn branch(&mut self, whole: &'p Phrase, holds: bool, env: Env<'p>) -> Activity<'p> {
        match (whole, holds) {
            (Phrase::If(_, arm, Some(_)), true) | (Phrase::If(.., Some(arm)), false) => {
                Activity::Running(arm, env)
            }
            (Phrase::If(_, arm, None), true) => self.first(arm, env, Frame::Discard),
            (Phrase::While(_, body), true) => {
                self.first(body, env.clone(), Frame::Bind(None, whole, env))
            }
            _ => Activity::Returning(Value::UNIT),
        }
    }
}

impl<'p> Machine<'p> {
    /// Runs the process until it waits, ends or spawns, and gives the one that it spawned.
    pub(super) fn advance(&mut self, process: &mut Process<'p>) -> Outcome<Option<Process<'p>>> {
        let mut child = None;
        while child.is_none() {
            process.activity = match process.activity.clone() {
                Activity::Running(command, env) => self.start(command, env, process, &mut child)?,
                Activity::Returning(value) => self.finish(value, process)?,
                _ => break,
            };
        }
        Ok(child)
    }

    fn start(
        &mut self,
        command: &'p Phrase,
        env: Env<'p>,
        process: &mut Process<'p>,
        child: &mut Option<Process<'p>>,
    ) -> Outcome<Activity<'p>> {
        use Activity::{Accepting, Awaiting, Emitting, Returning, Running};
        use Phrase as P;
        self.reach(command)?;
        if let Some(("wrapping", [inner])) = command.as_predefined() {
            return Ok(Running(inner, env));
        }
        Ok(match command {
            P::Block(inner) => Running(inner, env),
            P::Sequence(first, rest) => {
                process.first(first, env.clone(), Frame::Bind(None, rest, env))
            }
            P::Declare(declaration, rest) => match &**declaration {
                Declaration::Bind(name, first) => {
                    process.first(first, env.clone(), Frame::Bind(Some(name), rest, env))
                }
                other => Running(rest, self.declare(other, &env)?),
            },
            P::If(test, ..) | P::While(test, _) => {
                process.first(test, env.clone(), Frame::Test(command, env))
            }
            P::Case(whole, arms) => self.arm(whole, arms, &env).map(|it| Running(it.0, it.1))?,
            P::Visit(site, inner) => {
                let from = std::mem::replace(&mut process.site, site);
                process.first(inner, env, Frame::GoBack(from))
            }
            P::Activate(value) => match self.eval(value, &env)? {
                Value::Encapsulated(command, env) => Running(command, env),
                _ => unreachable!("{value:?} is a cmd"),
            },
            P::Control("newch", ..) => {
                self.channels.push(process.site);
                Returning(Value::Symbol(self.channels.len() - 1))
            }
            P::Control("acc", ..) => Accepting,
            P::Control("spawn" | "emit" | "sync", _, operand) => {
                match self.eval(&operand[0], &env)? {
                    Value::Encapsulated(command, env) => {
                        *child = Some(Process::new(command, env, process.site));
                        Returning(Value::UNIT)
                    }
                    Value::Classified(channel, value) => Emitting(channel, value.force(self)?),
                    Value::Event(alternatives) => Awaiting(alternatives),
                    _ => unreachable!("the checker found the operand of {command:?}"),
                }
            }
            _ => Returning(self.eval(command, &env)?),
        })
    }

    fn finish(&mut self, value: Value<'p>, process: &mut Process<'p>) -> Outcome<Activity<'p>> {
        Ok(match process.frames.pop() {
            None => Activity::Ended(value),
            Some(Frame::Bind(None, rest, env)) => Activity::Running(rest, env),
            Some(Frame::Bind(Some(name), rest, env)) => {
                Activity::Running(rest, env.with(name, value))
            }
            Some(Frame::Test(whole, env)) => {
                process.branch(whole, matches!(value, Value::Scalar(Literal::Bool(true))), env)
            }
            Some(Frame::Discard) => Activity::Returning(Value::UNIT),
            Some(Frame::Apply(function)) => {
                Activity::Returning(self.apply(function, value.into())?)
            }
            Some(Frame::GoBack(site)) => {
                process.site = site;
                Activity::Returning(value)
            }
        })
    }
}
