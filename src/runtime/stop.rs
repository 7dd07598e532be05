//! Leaving a phrase early, by a fault or an exception.
//!
//! The reason waits in the thread's context while an empty [`Stop`] travels up the
//! stack, so results stay in registers and nothing unwinds.

use super::context::with_context;
use super::fault::{Fault, FaultKind, Located, Position};
use std::fmt::Arguments;

#[derive(Clone, Copy)]
pub struct Stop(());

pub type Outcome<T> = Result<T, Stop>;

pub enum Reason {
    Fault(Fault),
    /// The innermost recursion supplies the site.
    TooDeep(Shortage),
    /// An exception is on its way to the handler at this address.
    Raised(usize),
    /// Work to the left has failed, and its fault or panic is the outcome of the run.
    Halted,
}

/// Why there is no more stack.
pub enum Shortage {
    /// The limit, in bytes, was passed.
    Limit(usize),
    Memory,
}

impl Reason {
    pub fn stop(self) -> Stop {
        with_context(|context| context.pending.set(Some(self)));
        Stop(())
    }

    /// The fault, placed at `fallback` if it has no site yet.
    pub fn into_fault(self, fallback: Position) -> Fault {
        match self {
            Self::Fault(fault) => fault,
            Self::TooDeep(shortage) => {
                let operands: String = match shortage {
                    Shortage::Limit(limit) => format!("the stack limit is {limit} bytes"),
                    Shortage::Memory => "there is no memory for more stack".into(),
                };
                Fault::new(FaultKind::Depth, fallback, operands)
            }
            Self::Raised(_) => unreachable!("an exception's name is bound by its handler"),
            Self::Halted => unreachable!("the failure that halts a branch prevails over it"),
        }
    }
}

impl Stop {
    #[cold]
    pub fn fault(kind: FaultKind, site: &dyn Located, operands: Arguments<'_>) -> Self {
        Reason::Fault(Fault::new(kind, site.position(), operands.to_string())).stop()
    }

    pub fn reason(self) -> Reason {
        let pending: Option<Reason> = with_context(|context| context.pending.take());
        pending.expect("a `Stop` is made only by leaving a reason")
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
