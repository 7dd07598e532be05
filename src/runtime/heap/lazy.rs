//! Suspensions and streams, which are evaluated when they are first needed, and only then.

use super::{Mutable, Routine, Value};
use crate::runtime::fault::{FaultKind, Site};
use crate::runtime::stop::{Outcome, Stop};

pub type Thunk<T> = Routine<(), T>;

#[derive(Clone)]
enum Memo<T: Value> {
    Waiting(Routine<Thunk<T>, T>),
    Running,
    Done(T),
}

/// The suspension of `body`, which is given the suspension itself.
pub fn suspend<T: Value>(body: Routine<Thunk<T>, T>, site: impl Site) -> Thunk<T> {
    forcing(Mutable::new(Memo::Waiting(body)), site)
}

fn forcing<T: Value>(memo: Mutable<Memo<T>>, site: impl Site) -> Thunk<T> {
    Routine::new(move |()| match memo.get() {
        Memo::Done(value) => Ok(value),
        Memo::Running => {
            Err(Stop::fault(FaultKind::Circular, &site, format_args!("it needs its own value")))
        }
        Memo::Waiting(body) => {
            memo.set(Memo::Running);
            let outcome: Outcome<T> = body.call(forcing(memo.clone(), site));
            // After a fault, another process may force it before the run ends.
            memo.set(outcome.clone().map_or(Memo::Waiting(body), Memo::Done));
            outcome
        }
    })
}

#[derive(Clone)]
pub struct Stream<T: Value> {
    pub head: Thunk<T>,
    pub tail: Thunk<Self>,
}

impl<T: Value> Stream<T> {
    /// The stream whose head is `head` of the state, and whose tail starts from `next` of it.
    pub fn generate<S: Value>(
        state: S,
        head: Routine<S, T>,
        next: Routine<S, S>,
        site: impl Site,
    ) -> Self {
        let (first, start): (Routine<S, T>, S) = (head.clone(), state.clone());
        let rest = move |_| {
            Ok(Self::generate(next.call(state.clone())?, head.clone(), next.clone(), site))
        };
        Self {
            head: suspend(Routine::new(move |_| first.call(start.clone())), site),
            tail: suspend(Routine::new(rest), site),
        }
    }
}
