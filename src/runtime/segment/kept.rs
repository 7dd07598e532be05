//! Segments from corosensei, which can be kept for later, and refused without a panic.

use super::{NoMemory, end_by_stacker};
use crate::runtime::context::Finally;
use corosensei::stack::{DefaultStack, Stack};
use std::cell::{Cell, RefCell};

/// How many free segments a thread keeps, so that a loop that calls across the end of one
/// maps nothing. The second is for a thread whose own stack is too small to start on.
const SPARES: usize = 2;
const LARGE: usize = 16 << 20;
/// Sizes are a multiple of every system's page.
const GRANULE: usize = 64 << 10;

struct Segment {
    memory: DefaultStack,
    size: usize,
}

thread_local! {
    /// The lowest and highest address of the segment in use.
    static BOUNDS: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
    static FREE: RefCell<Vec<Segment>> = const { RefCell::new(Vec::new()) };
}

pub fn end_of_stack(here: usize) -> Option<usize> {
    let (end, start): (usize, usize) = BOUNDS.get();
    if (end..start).contains(&here) { Some(end) } else { end_by_stacker(here) }
}

pub fn on_segment(size: usize, body: &mut dyn FnMut(usize)) -> Result<(), NoMemory> {
    let mut segment: Segment = spare(size).map_or_else(|| mapped(size), Ok)?;
    let start: usize = segment.memory.base().get();
    let end: usize = start - segment.size;
    let outer: (usize, usize) = BOUNDS.replace((end, start));
    let _restore: Finally<_> = Finally(|| BOUNDS.set(outer));
    corosensei::on_stack(&mut segment.memory, || body(end));
    // While the thread is ending there is nowhere to keep it.
    let _ = FREE.try_with(|free| {
        let free: &mut Vec<Segment> = &mut free.borrow_mut();
        if free.len() == SPARES {
            free.remove(0);
        }
        free.push(segment);
    });
    Ok(())
}

/// A segment for large values may hold on to a lot of memory.
pub fn free_large_spares() {
    let _ = FREE.try_with(|free| free.borrow_mut().retain(|segment| segment.size <= LARGE));
}

fn spare(size: usize) -> Option<Segment> {
    let take = |free: &RefCell<Vec<Segment>>| {
        let index: usize = free.borrow().iter().rposition(|segment| segment.size >= size)?;
        Some(free.borrow_mut().remove(index))
    };
    FREE.try_with(take).ok()?
}

fn mapped(size: usize) -> Result<Segment, NoMemory> {
    let size: usize = size.min(isize::MAX as usize).next_multiple_of(GRANULE);
    Ok(Segment { memory: DefaultStack::new(size).map_err(|_| NoMemory)?, size })
}
