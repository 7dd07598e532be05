//! Classes, fluids and channels, which are nothing but their identity.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Symbol {
    /// No program can see it, since it depends on timing.
    number: u64,
    /// Where a channel was made, by which a deadlock names it.
    pub line: u32,
}

impl Symbol {
    pub fn fresh() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        Self { number: NEXT.fetch_add(1, Relaxed), line: 0 }
    }

    pub fn made_at(line: u32) -> Self {
        Self { line, ..Self::fresh() }
    }
}
