//! The commands of `fa!`, `ca!` and `da!`, and the processes that run them.
//!
//! A command does what it can at once, and then gives an [`Action`]: the step that it cannot take
//! by itself, and what follows. So a process is a list on the heap, with no stack or thread of its
//! own, and a call at the end of a command takes no room.

mod bag;
mod choices;
mod deadlock;
mod scheduler;

pub use choices::{Outcomes, outcomes, with_seed};

use super::fault::Position;
use super::heap::{Routine, Thunk, Value};
use super::stop::Outcome;
use super::symbol::Symbol;
use std::any::{Any, TypeId};
use std::cmp::Reverse;
use std::marker::PhantomData;
use std::sync::Arc;

/// A result, with its type forgotten.
type Payload = Arc<dyn Any + Send + Sync>;
type Continuation = Routine<Payload, Action>;

#[derive(Clone)]
struct Action {
    step: Step,
    /// What is done with its result, in that order.
    then: Vec<Continuation>,
}

#[derive(Clone)]
enum Step {
    Return(Payload),
    Run(Thunk<Action>),
    Spawn(Thunk<Action>, Position),
    Wait(Wait, Position),
}

#[derive(Clone)]
enum Wait {
    /// For a process to accept the message, under either of these topics.
    Emit(Payload, [Topic; 2]),
    Accept(Vec<Arm>),
}

/// Which messages an arm accepts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Topic {
    Channel(Symbol),
    /// All those of the site with this Rust type.
    Site(TypeId),
}

#[derive(Clone)]
struct Arm {
    topic: Topic,
    then: Vec<Continuation>,
}

/// An action that returns a `T`.
#[derive(Clone)]
pub struct Acting<T>(Action, PhantomData<fn() -> T>);

/// A command that has not started.
pub type Command<T> = Thunk<Acting<T>>;

fn opened<T: Value>(payload: Payload) -> T {
    Arc::unwrap_or_clone(payload.downcast().expect("an `Acting<T>` returns a `T`"))
}

fn erased<T: Value>(command: Command<T>) -> Thunk<Action> {
    Routine::new(move |()| Ok(command.call(())?.0))
}

impl<T: Value> Acting<T> {
    fn of(step: Step) -> Self {
        Self(Action { step, then: Vec::new() }, PhantomData)
    }

    pub fn done(result: T) -> Self {
        Self::of(Step::Return(Arc::new(result)))
    }

    pub fn start(command: Command<T>) -> Self {
        Self::of(Step::Run(erased(command)))
    }

    pub fn then<U: Value>(
        mut self,
        next: impl Fn(T) -> Outcome<Acting<U>> + Send + Sync + 'static,
    ) -> Acting<U> {
        self.0.then.push(Routine::new(move |result| Ok(next(opened(result))?.0)));
        Acting(self.0, PhantomData)
    }

    /// Runs it as the main process, and gives its result. The others end with it.
    pub fn run(self) -> Outcome<T> {
        scheduler::run(self.0).map(opened)
    }

    /// Waits for a message on the channel. All messages must be `T`s.
    pub fn receive(channel: Symbol) -> Self {
        Self::accepting([Topic::Channel(channel)])
    }

    /// Waits for any message at the site.
    pub fn accept(site: TypeId) -> Self {
        Self::accepting([Topic::Site(site)])
    }

    pub fn never() -> Self {
        Self::accepting([])
    }

    fn accepting<const COUNT: usize>(topics: [Topic; COUNT]) -> Self {
        let arms: [Arm; COUNT] = topics.map(|topic| Arm { topic, then: Vec::new() });
        Self::of(Step::Wait(Wait::Accept(arms.into()), Position::default()))
    }

    /// Whichever of two events comes first.
    pub fn or(self, other: Self) -> Self {
        let mut both: [Vec<Arm>; 2] = [self, other].map(Self::into_arms);
        // Adding the fewer to the more keeps a long chain of choices from taking quadratic time.
        both.sort_by_key(|arms| Reverse(arms.len()));
        let [mut more, fewer] = both;
        more.extend(fewer);
        Self::of(Step::Wait(Wait::Accept(more), Position::default()))
    }

    fn into_arms(self) -> Vec<Arm> {
        let Action { step: Step::Wait(Wait::Accept(mut arms), _), then } = self.0 else {
            unreachable!("an event does nothing but accept")
        };
        if !then.is_empty() {
            arms.iter_mut().for_each(|arm| arm.then.extend_from_slice(&then));
        }
        arms
    }

    /// With the place at which a deadlock shows it.
    pub fn waiting_at(mut self, position: Position) -> Self {
        if let Step::Wait(_, at) = &mut self.0.step {
            *at = position;
        }
        self
    }
}

impl Acting<()> {
    pub fn spawn(command: Command<()>, at: Position) -> Self {
        Self::of(Step::Spawn(erased(command), at))
    }

    pub fn emit(message: impl Value, channel: Symbol, site: TypeId, at: Position) -> Self {
        let topics: [Topic; 2] = [Topic::Channel(channel), Topic::Site(site)];
        Self::of(Step::Wait(Wait::Emit(Arc::new(message), topics), at))
    }

    pub fn repeat(test: Command<bool>, body: Command<()>) -> Outcome<Self> {
        Ok(test.call(())?.then(move |goes_on| {
            if !goes_on {
                return Ok(Self::done(()));
            }
            let (test, again): (Command<bool>, Command<()>) = (test.clone(), body.clone());
            Ok(body.call(())?.then(move |()| Self::repeat(test.clone(), again.clone())))
        }))
    }
}
