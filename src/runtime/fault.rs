//! Faults, and the places in the source that they point to.

use std::fmt::{self, Display, Formatter};
use std::marker::PhantomData;
use std::panic::Location;

/// Why a run failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// The result does not fit its type, or a shift count is not below the type's width.
    Overflow,
    /// `/` or `%` of an integer by zero.
    Division,
    /// An index, a range or a split point is out of range, or `pop` has nothing to drop.
    Index,
    /// An array length is negative, cannot be allocated or does not match the shape, or a chunk width or a step is below 1.
    Length,
    /// Recursion passed the limit; see [`with_stack_limit`](crate::with_stack_limit).
    Depth,
    /// An `assert` was false.
    Assertion,
    /// A `par for` claims an element for writing, and claims it again.
    Overlap,
    /// In `ma!`, no `try` caught an exception.
    Uncaught,
    /// In `ma!`, a fluid has no binding.
    Unbound,
    /// A suspension or a stream needs its own value.
    Circular,
    /// In `ca!` or `da!`, every process waits, and no two can communicate.
    Deadlock,
}

impl Display for FaultKind {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Overflow => "overflow",
            Self::Division => "division by zero",
            Self::Index => "index out of range",
            Self::Length => "bad length",
            Self::Depth => "recursion too deep",
            Self::Assertion => "assertion failed",
            Self::Overlap => "claims overlap",
            Self::Uncaught => "uncaught exception",
            Self::Unbound => "unbound fluid",
            Self::Circular => "circular suspension",
            Self::Deadlock => "deadlock",
        })
    }
}

/// How many calls a fault keeps from each end of a long chain.
const KEPT_CALLS: usize = 8;

/// A failed run: what went wrong, where, with which operands, and through which calls.
///
/// Two faults are equal if their kinds, files, lines and operands are.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let fault = pcf! { 7 / 0 }.run().unwrap_err();
/// assert_eq!(fault.kind(), FaultKind::Division);
/// assert!(fault.to_string().ends_with("division by zero: 7 / 0"));
/// ```
#[derive(Clone, Debug, Eq)]
pub struct Fault {
    kind: FaultKind,
    file: &'static str,
    line: u32,
    column: u32,
    operands: String,
    calls: Vec<Call>,
    omitted_calls: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Call {
    name: &'static str,
    file: &'static str,
    line: u32,
}

impl Fault {
    pub(super) fn new(
        kind: FaultKind,
        (file, line, column, _): Position,
        operands: String,
    ) -> Self {
        Self { kind, file, line, column, operands, calls: Vec::new(), omitted_calls: 0 }
    }

    pub(super) fn add_call(&mut self, (file, line, _, name): Position) {
        if self.calls.len() == 2 * KEPT_CALLS {
            self.calls.remove(KEPT_CALLS);
            self.omitted_calls += 1;
        }
        self.calls.push(Call { name: if name.is_empty() { "_" } else { name }, file, line });
    }

    /// Why the run failed.
    #[must_use]
    pub fn kind(&self) -> FaultKind {
        self.kind
    }

    /// The source file of the phrase that failed.
    #[must_use]
    pub fn file(&self) -> &'static str {
        self.file
    }

    /// The line of the phrase that failed, counted from 1.
    #[must_use]
    pub fn line(&self) -> u32 {
        self.line
    }

    /// Its column, counted from 1.
    #[must_use]
    pub fn column(&self) -> u32 {
        self.column
    }

    /// The calls that were under way, innermost first: each procedure's name, and the line of
    /// its call. Of more than 16, only the first and the last eight are kept.
    pub fn calls(&self) -> impl Iterator<Item = (&'static str, u32)> {
        self.calls.iter().map(|call| (call.name, call.line))
    }
}

impl PartialEq for Fault {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, self.file, self.line, &self.operands)
            == (other.kind, other.file, other.line, &other.operands)
    }
}

impl Display for Fault {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Self { kind, file, line, column, operands, calls, omitted_calls } = self;
        write!(out, "{file}:{line}:{column}: {kind}: {operands}")?;
        for (index, Call { name, file, line }) in calls.iter().enumerate() {
            if index == KEPT_CALLS && *omitted_calls > 0 {
                write!(out, "\n  … {omitted_calls} more")?;
            }
            write!(out, "\n  in `{name}`, called at {file}:{line}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Fault {}

/// A file, a line, a column, and the source text there if anything prints it.
pub type Position = (&'static str, u32, u32, &'static str);

/// Where a phrase that can fault was written; [`here`] gives one.
///
/// This trait is sealed.
pub trait Site: Located + Copy {}
impl<S: Located + Copy> Site for S {}

pub trait Located: Send + Sync + 'static {
    fn position(&self) -> Position;
}

/// The site of this call, which a fault of the phrase will report.
#[must_use]
#[track_caller]
pub fn here() -> &'static Location<'static> {
    Location::caller()
}

impl Located for &'static Location<'static> {
    fn position(&self) -> Position {
        (self.file(), self.line(), self.column(), "")
    }
}

/// The positions of one macro call, and its strings.
pub trait Positions: 'static {
    /// One for each phrase that can fault.
    const ALL: &'static [Position];
    /// Its string literals.
    const TEXTS: &'static [&'static str];
}

/// A site that takes no space, which keeps large phrases free to build and move.
pub enum Line<P: ?Sized, const INDEX: usize> {
    /// The only value. A unit variant is no call for rustc to check.
    Here,
    #[doc(hidden)]
    Never(std::convert::Infallible, PhantomData<fn(&P)>),
}

copy!([P, const INDEX: usize] Line<P, INDEX>);

impl<P: Positions, const INDEX: usize> Located for Line<P, INDEX> {
    fn position(&self) -> Position {
        P::ALL.get(INDEX).copied().unwrap_or_default()
    }
}
