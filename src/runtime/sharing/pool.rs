//! How many threads a run can have.

use rayon_core::ThreadPoolBuilder;
use std::error::Error;
use std::sync::OnceLock;

/// The size of this thread's pool, or else of the global one; 1 if that cannot start.
pub fn size() -> usize {
    static GLOBAL: OnceLock<usize> = OnceLock::new();
    match rayon_core::current_thread_index() {
        Some(_) => rayon_core::current_num_threads(),
        None => *GLOBAL.get_or_init(start_global),
    }
}

/// Left to start the pool itself, rayon panics if it cannot. On WebAssembly it falls back to the
/// current thread instead, but only if nobody has tried before.
fn start_global() -> usize {
    // The error has a source if it is the system's, and none if the pool was started before.
    let is_refused =
        || ThreadPoolBuilder::new().build_global().is_err_and(|it| it.source().is_some());
    if !cfg!(target_family = "wasm") && is_refused() {
        return 1;
    }
    // Only a panic tells that the earlier start was a failure too.
    std::panic::catch_unwind(rayon_core::current_num_threads).unwrap_or(1)
}
