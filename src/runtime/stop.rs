//! Leaving a phrase early, by a fault or an exception.
//!
//! Nothing unwinds: a [`Stop`] of one word travels up the stack. For an exception it is the
//! handler's address, so the optimiser can make a jump of it. A fault waits in the thread's context.

use super::context::with_context;
use super::fault::{Fault, FaultKind, Located, Position};
use std::any::Any;
use std::fmt::Arguments;
use std::num::NonZeroUsize;

#[derive(Clone, Copy)]
pub struct Stop(Address);

pub type Address = NonZeroUsize;

/// No handler is here, so it says that the reason is in the context.
const PENDING: Address = Address::MIN;

pub type Outcome<T> = Result<T, Stop>;

pub enum Reason {
    Fault(Fault),
    /// The innermost recursion supplies the site.
    TooDeep(Shortage),
    /// An exception is on its way to the handler at this address.
    Raised(Address),
    /// A value of `ma!` is on its way out. Like a fault, it does not wait for work to its right.
    Thrown(Box<Thrown>),
    /// Work to the left has failed, and its fault or panic is the outcome of the run.
    Halted,
}

pub struct Thrown {
    pub to: Catcher,
    pub payload: Box<dyn Any + Send>,
    pub from: Position,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Catcher {
    /// The nearest `try`.
    Handler,
    /// The `letcc` whose frame is at this address.
    Continuation(usize),
}

/// Why there is no more stack.
pub enum Shortage {
    /// The limit, in bytes, was passed.
    Limit(usize),
    Memory,
}

impl Reason {
    pub fn stop(self) -> Stop {
        if let Self::Raised(handler) = self {
            return Stop(handler);
        }
        with_context(|context| context.pending.set(Some(self)));
        Stop(PENDING)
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
            Self::Thrown(it) => {
                Fault::new(FaultKind::Uncaught, it.from, "no `try` is around it".into())
            }
            Self::Raised(_) => unreachable!("an exception's name is bound by its handler"),
            Self::Halted => unreachable!("the failure that halts a branch prevails over it"),
        }
    }
}

impl Stop {
    /// A call is to be made after all. Nothing lies between where this starts and where it is caught.
    pub const DEFERRED: Self = Self(Address::MAX);

    #[inline(always)]
    pub fn is_deferred(self) -> bool {
        self.0.get() == Self::DEFERRED.0.get()
    }

    #[cold]
    pub fn fault(kind: FaultKind, site: &dyn Located, operands: Arguments<'_>) -> Self {
        Reason::Fault(Fault::new(kind, site.position(), operands.to_string())).stop()
    }

    #[inline(always)]
    pub fn raised(handler: Address) -> Self {
        Self(handler)
    }

    pub fn reason(self) -> Reason {
        if self.0 != PENDING {
            return Reason::Raised(self.0);
        }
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

    /// Adds the call at `site` to a fault that is leaving it.
    #[dissolve]
    pub fn through(self, site: &dyn Located) -> Self {
        if self.0.get() == PENDING.get() { self.add_call(site) } else { self }
    }

    #[cold]
    #[inline(never)]
    fn add_call(self, site: &dyn Located) -> Self {
        let mut reason: Reason = self.reason();
        if let Reason::Fault(fault) = &mut reason {
            fault.add_call(site.position());
        }
        reason.stop()
    }

    /// Ends the stop if it was thrown to `catcher`, and gives what it carries.
    #[cold]
    pub fn catch_thrown(self, catcher: Catcher) -> Outcome<Box<dyn Any + Send>> {
        match self.reason() {
            Reason::Thrown(it) if it.to == catcher => Ok(it.payload),
            other => Err(other.stop()),
        }
    }

    /// Ends the stop if it is an exception for `handler`.
    #[inline(always)]
    pub fn catch(self, handler: Address) -> Outcome<()> {
        if self.0.get() == handler.get() { Ok(()) } else { Err(self) }
    }
}
