//! Every outcome of a program with processes.
//!
//! In each state any process that is ready may advance, and any two that match may meet. Every
//! such move is tried, in every order. Only a state that has been seen before is passed over.

use super::processes::{Activity, Process};
use super::{Env, FUEL, Machine, Stop, Value};
use crate::syntax::{HOME, Literal, Phrase};
use std::collections::{BTreeMap, BTreeSet};

const MOST_STATES: usize = 1500;
const MOST_STEPS: usize = 5 * FUEL;

/// For a process and each of its ancestors, how many moves its parent had made before it.
type Id = Vec<usize>;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Move {
    Advanced,
    Sent,
    /// From that process after so many of its moves, by that alternative.
    Received(Id, usize, usize),
}

#[derive(Clone, Default)]
struct State<'p> {
    processes: BTreeMap<Id, Process<'p>>,
    /// What each process has done, which decides all that it holds.
    pasts: BTreeMap<Id, Vec<Move>>,
}

impl<'p> State<'p> {
    fn age(&self, id: &Id) -> usize {
        self.pasts.get(id).map_or(0, Vec::len)
    }

    fn after(mut self, id: &Id, made: Move, process: Process<'p>) -> Self {
        self.pasts.entry(id.clone()).or_default().push(made);
        self.processes.insert(id.clone(), process);
        self
    }
}

impl<'p> Machine<'p> {
    /// Each value or kind of fault, as Rust prints it; nothing if the search is too long.
    pub(super) fn outcomes(&mut self, program: &'p Phrase) -> Option<BTreeSet<String>> {
        let main = (Id::new(), Process::new(program, Env::default(), HOME));
        let mut pending = vec![State { processes: [main].into(), ..State::default() }];
        let (mut seen, mut found, mut steps) = (BTreeSet::new(), BTreeSet::new(), 0);
        while let Some(state) = pending.pop() {
            if !seen.insert(state.pasts.clone()) {
                continue;
            }
            if seen.len() > MOST_STATES || steps > MOST_STEPS {
                return None;
            }
            if let Activity::Ended(result) = &state.processes[&Id::new()].activity {
                let Value::Scalar(Literal::Int(n, _)) = result else {
                    unreachable!("a program returns an int")
                };
                found.insert(format!("Ok({n})"));
                continue;
            }
            let meetings = self.meetings(&state);
            if meetings.is_empty() && !state.processes.values().any(Process::is_ready) {
                found.insert("Err(Deadlock)".into());
            }
            pending.extend(meetings);
            for (id, process) in state.processes.iter().filter(|it| it.1.is_ready()) {
                let mut process = process.clone();
                match self.advance(&mut process) {
                    Ok(child) => {
                        self.effects.are_unspecified |= child.is_some();
                        let mut next = state.clone().after(id, Move::Advanced, process);
                        next.processes
                            .extend(child.map(|it| ([&id[..], &[state.age(id)]].concat(), it)));
                        pending.push(next);
                    }
                    Err(Stop::Fault(kind)) => drop(found.insert(format!("Err({kind})"))),
                    Err(_) => return None,
                }
                steps += std::mem::take(&mut self.steps);
            }
        }
        Some(found)
    }

    /// The state after each way in which a message can be taken.
    fn meetings(&self, state: &State<'p>) -> Vec<State<'p>> {
        let mut all = Vec::new();
        for (from, sender) in &state.processes {
            let Activity::Emitting(channel, value) = &sender.activity else { continue };
            for (to, receiver) in &state.processes {
                for (way, receiver) in
                    self.takings(receiver, *channel, value).into_iter().enumerate()
                {
                    let sent =
                        state.clone().after(from, Move::Sent, sender.resumed(Value::UNIT, &[]));
                    all.push(sent.after(
                        to,
                        Move::Received(from.clone(), state.age(from), way),
                        receiver,
                    ));
                }
            }
        }
        all
    }

    /// The process after each way in which it can take that message.
    fn takings(
        &self,
        process: &Process<'p>,
        channel: usize,
        value: &Value<'p>,
    ) -> Vec<Process<'p>> {
        match &process.activity {
            Activity::Accepting if self.channels[channel] == process.site => {
                vec![process.resumed(Value::Classified(channel, value.clone().into()), &[])]
            }
            Activity::Awaiting(alternatives) => {
                let matching = alternatives.iter().filter(|it| it.channel == channel);
                matching.map(|it| process.resumed(value.clone(), &it.wrappers)).collect()
            }
            _ => Vec::new(),
        }
    }
}
