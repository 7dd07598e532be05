//! Segments from stacker, for the targets that corosensei lacks. Each is mapped afresh.

use super::{NoMemory, end_by_stacker, stack_pointer};

pub fn end_of_stack(here: usize) -> Option<usize> {
    end_by_stacker(here)
}

/// stacker keeps no segments.
pub fn free_large_spares() {}

pub fn on_segment(size: usize, body: &mut dyn FnMut(usize)) -> Result<(), NoMemory> {
    // stacker panics if it gets no memory, so the allocator is asked first.
    let mut trial: Vec<u8> = Vec::new();
    trial.try_reserve_exact(size).map_err(|_| NoMemory)?;
    drop(std::hint::black_box(trial));
    stacker::grow(size, || body(end_by_stacker(stack_pointer()).unwrap_or(0)));
    Ok(())
}
