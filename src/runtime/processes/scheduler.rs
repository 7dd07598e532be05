//! Runs the processes one at a time.
//!
//! They affect each other only through channels, so the order of the steps that each takes alone cannot be seen.
//! Those are taken first. What is left to choose is which two processes meet, and when the run ends.

use super::bag::Bag;
use super::choices::Chooser;
use super::deadlock::{self, Waiter};
use super::{Action, Continuation, Payload, Step, Topic, Wait};
use crate::runtime::fault::Position;
use crate::runtime::stack;
use crate::runtime::stop::{Outcome, Reason, Shortage};
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::sync::Arc;

/// How many steps a process takes before the next has its turn.
const TURN: usize = 64;
/// How many turns come between two choices, so that one which never waits holds up no other.
const ROUND: usize = 256;
/// What a continuation and a process count against the stack limit, in bytes.
const FRAME: usize = 256;
const PROCESS: usize = 4 * FRAME;

/// Processes are numbered as they start, so this is the main one.
const MAIN: usize = 0;

struct Process {
    id: usize,
    spawned_at: Option<Position>,
    /// The next is last.
    stack: Vec<Continuation>,
}

/// The processes that wait on one topic, each acceptor with the number of its arm.
#[derive(Default)]
struct Queue {
    emitters: Bag<usize>,
    acceptors: Bag<(usize, usize)>,
}

#[derive(Default)]
struct Scheduler {
    ready: VecDeque<(Process, Action)>,
    waiting: BTreeMap<usize, (Process, Wait, Position)>,
    queues: HashMap<Topic, Queue>,
    /// The topics that have both an emitter and an acceptor.
    matched: Bag<Topic>,
    /// The result of the main process, and the faults of any. Whichever is chosen ends the run.
    endings: Vec<Result<Payload, Reason>>,
    started: usize,
    bytes: usize,
}

pub(super) fn run(main: Action) -> Outcome<Payload> {
    let (mut scheduler, mut chooser): (Scheduler, Chooser) = (Scheduler::default(), Chooser::new());
    scheduler.start(main, None);
    loop {
        for _ in 0..ROUND {
            let Some((process, action)) = scheduler.ready.pop_front() else { break };
            scheduler.take_turn(process, action);
        }
        let (endings, meetings): (usize, usize) =
            (scheduler.endings.len(), scheduler.matched.members().len());
        // While a process is ready, leaving all the others to wait for it is a choice too.
        let choice: usize = match endings + meetings + usize::from(!scheduler.ready.is_empty()) {
            0 => return Err(deadlock::fault(scheduler.waiters())),
            count => chooser.below(count),
        };
        if choice < endings {
            return scheduler.endings.swap_remove(choice).map_err(Reason::stop);
        }
        if let Some(&topic) = scheduler.matched.members().get(choice - endings) {
            scheduler.meet(topic, &mut chooser);
        }
    }
}

fn returning(result: Payload, then: Vec<Continuation>) -> Action {
    Action { step: Step::Return(result), then }
}

impl Scheduler {
    fn start(&mut self, action: Action, spawned_at: Option<Position>) {
        self.ready.push_back((Process { id: self.started, spawned_at, stack: Vec::new() }, action));
        self.started += 1;
        self.bytes += PROCESS;
    }

    fn take_turn(&mut self, mut process: Process, mut action: Action) {
        let limit: usize = stack::limit();
        for _ in 0..TURN {
            self.bytes += FRAME * action.then.len();
            process.stack.extend(action.then.into_iter().rev());
            if self.bytes > limit {
                return self.end(&process, Err(Reason::TooDeep(Shortage::Limit(limit))));
            }
            let next: Outcome<Action> = match action.step {
                Step::Return(result) => {
                    let Some(next) = process.stack.pop() else {
                        return self.end(&process, Ok(result));
                    };
                    self.bytes -= FRAME;
                    next.call(result)
                }
                Step::Run(command) => command.call(()),
                Step::Spawn(command, at) => {
                    self.start(Action { step: Step::Run(command), then: Vec::new() }, Some(at));
                    Ok(returning(Arc::new(()), Vec::new()))
                }
                Step::Wait(wait, at) => {
                    self.enlist(process.id, &wait, true);
                    self.waiting.insert(process.id, (process, wait, at));
                    return;
                }
            };
            action = match next {
                Ok(next) => next,
                Err(stop) => return self.end(&process, Err(stop.reason())),
            };
        }
        self.ready.push_back((process, action));
    }

    fn end(&mut self, process: &Process, ending: Result<Payload, Reason>) {
        self.bytes -= PROCESS + FRAME * process.stack.len();
        if process.id == MAIN || ending.is_err() {
            self.endings.push(ending);
        }
    }

    /// Puts the process in the queues of what it waits for, or takes it out of them.
    fn enlist(&mut self, id: usize, wait: &Wait, is_in: bool) {
        match wait {
            Wait::Emit(_, topics) => {
                for topic in topics {
                    self.change(*topic, |queue| queue.emitters.set(id, is_in));
                }
            }
            Wait::Accept(arms) => {
                for (number, arm) in arms.iter().enumerate() {
                    self.change(arm.topic, |queue| queue.acceptors.set((id, number), is_in));
                }
            }
        }
    }

    fn change(&mut self, topic: Topic, change: impl FnOnce(&mut Queue)) {
        let queue: &mut Queue = self.queues.entry(topic).or_default();
        change(queue);
        let are_empty: [bool; 2] = [queue.emitters.is_empty(), queue.acceptors.is_empty()];
        self.matched.set(topic, are_empty == [false, false]);
        if are_empty == [true, true] {
            self.queues.remove(&topic);
        }
    }

    fn meet(&mut self, topic: Topic, chooser: &mut Chooser) {
        let Queue { emitters, acceptors } = &self.queues[&topic];
        let (emitter, (acceptor, arm)): (usize, (usize, usize)) =
            (chooser.among(emitters.members()), chooser.among(acceptors.members()));
        let [Some((emitter, Wait::Emit(message, _))), Some((acceptor, Wait::Accept(mut arms)))] =
            [emitter, acceptor].map(|id| self.wake(id))
        else {
            unreachable!("a process is in the queues of what it waits for")
        };
        self.ready.push_back((emitter, returning(Arc::new(()), Vec::new())));
        self.ready.push_back((acceptor, returning(message, arms.swap_remove(arm).then)));
    }

    fn wake(&mut self, id: usize) -> Option<(Process, Wait)> {
        let (process, wait, _) = self.waiting.remove(&id)?;
        self.enlist(id, &wait, false);
        Some((process, wait))
    }

    fn waiters(&self) -> impl Iterator<Item = Waiter<'_>> {
        let all = self.waiting.values();
        all.map(|(process, wait, at)| Waiter { spawned_at: process.spawned_at, wait, at: *at })
    }
}
