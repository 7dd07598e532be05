//! The memory under the stack: the thread's own while that lasts, and then mapped segments.

#[cfg_attr(
    all(
        not(miri),
        any(all(unix, target_arch = "aarch64"), all(any(unix, windows), target_arch = "x86_64"))
    ),
    path = "kept.rs"
)]
mod system;

use std::hint::black_box;

pub use system::free_large_spares;

/// The system refused a segment.
pub struct NoMemory;

/// The stack pointer of the caller, less a constant.
#[inline(never)]
pub fn stack_pointer() -> usize {
    let marker: u8 = 0;
    std::ptr::from_ref(black_box(&marker)).addr()
}

/// How many bytes of stack are free, or 0 if that is not known.
pub fn room() -> usize {
    let here: usize = stack_pointer();
    system::end_of_stack(here).map_or(0, |end| here.saturating_sub(end))
}

/// Runs `body` with `needed` bytes of stack free, on a segment of at least `size` if it must move.
/// `body` is given the lowest address that it may use.
pub fn with_room(needed: usize, size: usize, body: &mut dyn FnMut(usize)) -> Result<(), NoMemory> {
    let here: usize = stack_pointer();
    match system::end_of_stack(here) {
        Some(end) if here.saturating_sub(end) >= needed => {
            body(end);
            Ok(())
        }
        _ => system::on_segment(size.max(needed), body),
    }
}

fn end_by_stacker(here: usize) -> Option<usize> {
    stacker::remaining_stack().map(|remaining| here.saturating_sub(remaining))
}
