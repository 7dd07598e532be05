//! Leaving a phrase early, by a fault or an exception.
//!
//! The reason waits in a thread-local while an empty [`Stop`] travels up the
//! stack, so results stay in registers and nothing unwinds.

use super::fault::{Fault, FaultKind, Located, Position};
use std::cell::Cell;
use std::fmt::Arguments;

#[derive(Clone, Copy)]
pub struct Stop(());

pub type Outcome<T> = Result<T, Stop>;

pub enum Reason {
    Fault(Fault),
    /// The stack limit, in bytes, was passed; the innermost recursion supplies the site.
    TooDeep(usize),
    /// An exception is on its way to the handler at this address.
    Raised(usize),
}

thread_local!(static PENDING: Cell<Option<Reason>> = const { Cell::new(None) });

impl Reason {
    pub fn stop(self) -> Stop {
        PENDING.set(Some(self));
        Stop(())
    }

    /// The fault, placed at `fallback` if it has no site yet.
    pub fn into_fault(self, fallback: Position) -> Fault {
        match self {
            Self::Fault(fault) => fault,
            Self::TooDeep(limit) => {
                let operands: String = format!("the stack limit is {limit} bytes");
                Fault::new(FaultKind::Depth, fallback, operands)
            }
            Self::Raised(_) => unreachable!("an exception's name is bound by its handler"),
        }
    }

    /// Of two parallel branches that stopped, a fault beats an exception, and then the left wins.
    pub fn prevail(self, right: Self) -> Self {
        if self.is_exception() && !right.is_exception() { right } else { self }
    }

    pub fn is_exception(&self) -> bool {
        matches!(self, Self::Raised(_))
    }
}

impl Stop {
    #[cold]
    pub fn fault(kind: FaultKind, site: &dyn Located, operands: Arguments<'_>) -> Self {
        Reason::Fault(Fault::new(kind, site.position(), operands.to_string())).stop()
    }

    pub fn reason(self) -> Reason {
        PENDING.take().expect("a `Stop` is made only by leaving a reason")
    }

    /// Gives a `Depth` fault the site of the recursion that it first leaves.
    #[cold]
    #[inline(never)]
    pub fn leaving(self, site: &dyn Located) -> Self {
        match self.reason() {
            deep @ Reason::TooDeep(_) => Reason::Fault(deep.into_fault(site.position())).stop(),
            other => other.stop(),
        }
    }

    /// Ends the stop if it is an exception for `handler`.
    pub fn catch(self, handler: usize) -> Outcome<()> {
        match self.reason() {
            Reason::Raised(address) if address == handler => Ok(()),
            other => Err(other.stop()),
        }
    }
}
