//! Programs that compile, and what they do.

mod claims;
mod conformance;
mod control;
mod copies;
mod cost;
mod data;
mod depth;
mod derived;
mod dynamics;
mod exits;
mod explanations;
mod faults;
mod free_assignables;
mod grids;
mod identity;
mod library;
mod manners;
mod modernized;
mod names;
mod numbers;
mod one_meaning;
mod packages;
mod patterns;
mod polymorphism;
mod processes;
mod reductions;
#[cfg(feature = "serde")]
mod saved;
mod sequences;
mod splices;
mod structure;
mod system_t;
mod thesis;
mod threads;

/// Runs `body` in a rayon pool of its own.
fn on_threads<R: Send>(count: usize, body: impl FnOnce() -> R + Send) -> R {
    rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap().install(body)
}

fn kind<T>(outcome: Result<T, idealized_algol::Fault>) -> Result<T, idealized_algol::FaultKind> {
    outcome.map_err(|fault| fault.kind())
}
