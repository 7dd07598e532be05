//! What the runtime promises: threads change nothing but the time, and no run crashes.
//!
//! Frames and inlining differ in an optimised build, so `tests/runtime_builds.rs` runs these there too.

mod anywhere;
mod base_cases;
mod depth;
mod halting;
mod overflow;
mod sharing;
mod stress;

use idealized_algol::{Fault, FaultKind};
use rayon_core::{ThreadPool, ThreadPoolBuilder};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

fn pool(threads: usize) -> ThreadPool {
    ThreadPoolBuilder::new().num_threads(threads).build().unwrap()
}

fn kind<T>(outcome: Result<T, Fault>) -> Result<T, FaultKind> {
    outcome.map_err(|fault| fault.kind())
}

fn nap(milliseconds: i64) -> i64 {
    std::thread::sleep(Duration::from_millis(milliseconds as u64));
    milliseconds
}

/// Waits until `is_so`, and says whether that came about. The deadline only ends a failing test.
fn eventually(is_so: impl Fn() -> bool) -> bool {
    let start = Instant::now();
    while !is_so() && start.elapsed() < Duration::from_secs(30) {
        std::thread::sleep(Duration::from_micros(50));
    }
    is_so()
}

/// Waits for `count` arrivals. One thread alone would wait in vain.
fn rendezvous(arrived: &AtomicUsize, count: usize) -> bool {
    arrived.fetch_add(1, SeqCst);
    eventually(|| arrived.load(SeqCst) >= count)
}
