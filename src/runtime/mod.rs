//! What running needs from the machine: the store, threads, stack and faults.
//!
//! Nothing here knows about phrases or their types.

pub mod cost;
pub mod fault;
pub mod meter;
pub mod stack;
pub mod stop;
pub mod threads;
pub mod trusted;
