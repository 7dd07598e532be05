//! Faults, and the places in the source that they point to.

use std::fmt::{self, Display, Formatter};
use std::marker::PhantomData;
use std::panic::Location;

/// Why a run failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// The result is no `i64`, or a shift count is outside `0..64`.
    Overflow,
    /// `/` or `%` of an integer by zero.
    Division,
    /// An index or a split point is out of range.
    Index,
    /// An array length is negative or cannot be allocated, or a chunk width is below 1.
    Length,
    /// Recursion passed the limit; see [`with_stack_limit`](crate::with_stack_limit).
    Depth,
}

impl Display for FaultKind {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Overflow => "overflow",
            Self::Division => "division by zero",
            Self::Index => "index out of range",
            Self::Length => "bad length",
            Self::Depth => "recursion too deep",
        })
    }
}

/// A failed run: what went wrong, where, and with which operands.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let fault = pcf! { 7 / 0 }.run().unwrap_err();
/// assert_eq!(fault.kind(), FaultKind::Division);
/// assert!(fault.to_string().ends_with("division by zero: 7 / 0"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    kind: FaultKind,
    file: &'static str,
    line: u32,
    operands: String,
}

impl Fault {
    pub(super) fn new(kind: FaultKind, (file, line): Position, operands: String) -> Self {
        Self { kind, file, line, operands }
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
}

impl Display for Fault {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}: {}: {}", self.file, self.line, self.kind, self.operands)
    }
}

impl std::error::Error for Fault {}

/// A file and a line.
pub type Position = (&'static str, u32);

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
        (self.file(), self.line())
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
