//! What a program needs of the runtime, as far as its text tells.

/// Values up to this size fit the usual reserve of stack, however many a frame has.
pub const SMALL_VALUE: usize = 256;
/// How many copies of a large value to allow for between two checks of the stack: some, and more
/// for each construct that handles one, up to a limit. A debug build makes under half as many.
const LEAST_COPIES: usize = 96;
const COPIES_IN_A_CONSTRUCT: usize = 32;
const MOST_COPIES: usize = 1024;

#[derive(Clone, Copy)]
pub struct Needs {
    forks: bool,
    calls_rust: bool,
    /// The size of its largest value, and the sum over the constructs that handle a large one.
    widest: usize,
    bulk: usize,
}

impl Needs {
    pub const NOTHING: Self = Self { forks: false, calls_rust: false, widest: 0, bulk: 0 };
    pub const THREADS: Self = Self { forks: true, ..Self::NOTHING };
    pub const RUST: Self = Self { calls_rust: true, ..Self::NOTHING };
    /// What a program that cannot be seen may need, apart from stack.
    pub const ALL: Self = Self::THREADS.and(Self::RUST);

    pub const fn and(self, other: Self) -> Self {
        Self {
            forks: self.forks || other.forks,
            calls_rust: self.calls_rust || other.calls_rust,
            widest: if self.widest > other.widest { self.widest } else { other.widest },
            bulk: self.bulk.saturating_add(other.bulk),
        }
    }

    /// With one more construct that handles a value of this size.
    pub const fn with_value(self, size: usize) -> Self {
        let size: usize = if size > SMALL_VALUE { size } else { 0 };
        self.and(Self { widest: size, bulk: size, ..Self::NOTHING })
    }

    /// Whether its loops and calls must watch for a halt.
    pub const fn polls(self) -> bool {
        self.forks
    }

    pub const fn calls_rust(self) -> bool {
        self.calls_rust
    }

    /// The stack that a chain of calls may use under `limit`. A branch has a frame of its own,
    /// which the same program with `;` would not have.
    pub const fn allowance(self, limit: usize) -> usize {
        if self.forks { limit.saturating_add(limit / 2) } else { limit }
    }

    /// The stack that its frames may need between two checks, beyond the usual reserve.
    pub const fn extra_stack(self) -> usize {
        let least: usize = self.widest.saturating_mul(LEAST_COPIES);
        let likely: usize = least.saturating_add(self.bulk.saturating_mul(COPIES_IN_A_CONSTRUCT));
        // The last is more than any system gives, but safe to add to.
        min(likely, min(self.widest.saturating_mul(MOST_COPIES), usize::MAX / 8))
    }
}

const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}
