//! What a program needs of the runtime, as far as its text tells.

/// Values up to this size fit the usual reserve of stack, however many a frame has.
pub const SMALL_VALUE: usize = 256;
/// The same for values of type variables. It is higher, since each call pays for a reserve.
const SMALL_INSTANCE: usize = 1024;
/// How many copies of a large value to allow for between two checks of the stack: some, and more
/// for each construct that handles one, up to a limit. A debug build makes under half as many.
const LEAST_COPIES: usize = 96;
const COPIES_IN_A_CONSTRUCT: usize = 32;
const MOST_COPIES: usize = 1024;

/// The size of a value: some bytes, and some values of type variables.
#[derive(Clone, Copy)]
pub struct Width {
    pub bytes: usize,
    pub variables: usize,
}

impl Width {
    pub const NONE: Self = Self::of::<()>();

    pub const fn of<T>() -> Self {
        Self { bytes: size_of::<T>(), variables: 0 }
    }

    pub const fn plus(self, other: Self) -> Self {
        Self {
            bytes: self.bytes.saturating_add(other.bytes),
            variables: self.variables.saturating_add(other.variables),
        }
    }

    pub const fn times(self, count: usize) -> Self {
        Self {
            bytes: self.bytes.saturating_mul(count),
            variables: self.variables.saturating_mul(count),
        }
    }

    const fn max(self, other: Self) -> Self {
        Self {
            bytes: max(self.bytes, other.bytes),
            variables: max(self.variables, other.variables),
        }
    }

    const fn at(self, variable: usize) -> usize {
        self.bytes.saturating_add(self.variables.saturating_mul(variable))
    }
}

#[derive(Clone, Copy)]
pub struct Needs {
    forks: bool,
    calls_rust: bool,
    /// The size of its largest value, and the sum over the constructs that handle a large one.
    widest: Width,
    bulk: Width,
}

impl Needs {
    pub const NOTHING: Self =
        Self { forks: false, calls_rust: false, widest: Width::NONE, bulk: Width::NONE };
    pub const THREADS: Self = Self { forks: true, ..Self::NOTHING };
    pub const RUST: Self = Self { calls_rust: true, ..Self::NOTHING };
    /// What a program that cannot be seen may need, apart from stack.
    pub const ALL: Self = Self::THREADS.and(Self::RUST);

    pub const fn and(self, other: Self) -> Self {
        Self {
            forks: self.forks || other.forks,
            calls_rust: self.calls_rust || other.calls_rust,
            widest: self.widest.max(other.widest),
            bulk: self.bulk.plus(other.bulk),
        }
    }

    /// With one more construct that handles a value of this size.
    pub const fn with_value(self, mut size: Width) -> Self {
        if size.bytes <= SMALL_VALUE {
            size.bytes = 0;
        }
        self.and(Self { widest: size, bulk: size, ..Self::NOTHING })
    }

    /// Whether it may fork, and so its loops and calls must watch for a halt.
    pub const fn forks(self) -> bool {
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
        self.extra_stack_at(0)
    }

    /// The same for an instance of a polymorphic phrase, whose type argument has that size.
    /// It is nothing unless the argument makes some value large.
    pub const fn extra_stack_of_instance(self, variable: usize) -> usize {
        let is_large: bool = self.widest.variables.saturating_mul(variable) > SMALL_INSTANCE;
        if is_large { self.extra_stack_at(variable) } else { 0 }
    }

    const fn extra_stack_at(self, variable: usize) -> usize {
        let (widest, bulk): (usize, usize) = (self.widest.at(variable), self.bulk.at(variable));
        let least: usize = widest.saturating_mul(LEAST_COPIES);
        let likely: usize = least.saturating_add(bulk.saturating_mul(COPIES_IN_A_CONSTRUCT));
        // The last is more than any system gives, but safe to add to.
        min(likely, min(widest.saturating_mul(MOST_COPIES), usize::MAX / 8))
    }
}

const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}

const fn max(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}
