//! What running needs from the machine: the store, threads, stack and faults.
//!
//! Nothing here knows about phrases or their types. `docs/runtime.md` describes the design.

pub mod claim;
mod context;
pub mod cost;
pub mod fault;
pub mod fluids;
mod fork;
pub mod heap;
pub mod layout;
pub mod meter;
pub mod needs;
pub mod overlap;
pub mod processes;
mod rounds;
mod segment;
mod sharing;
pub mod stack;
pub mod stop;
pub mod symbol;
pub mod teardown;
pub mod trusted;
