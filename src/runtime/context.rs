//! All that a thread knows of the run that it is working on.
//!
//! A run can start while another is under way on the same thread: in a Rust function, in a `Drop`,
//! or in a job picked up while waiting. Each gets a context of its own from [`Context::enter`].

use super::heap::Heap;
use super::sharing::{Board, Seat, UNSEATED};
use super::stack::{Chain, DEFAULT_STACK_LIMIT};
use super::stop::Reason;
use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::rc::Rc;

pub struct Context {
    /// The address at which this leg of the stack ends; 0 outside a run.
    pub floor: Cell<usize>,
    pub chain: Cell<Chain>,
    /// Where other threads leave their signals; see [`board`]. On Rust 1.85 a constant cannot point to one.
    pub board: Cell<Option<&'static Board>>,
    /// This thread's place among those of the run, from the first fork on.
    pub seat: RefCell<Option<Rc<Seat>>>,
    /// Why the `Stop` that is on its way up was made.
    pub pending: Cell<Option<Reason>>,
    /// Whether another run is waiting for this one to end.
    pub is_nested: Cell<bool>,
    /// How many contexts are suspended under it on this thread.
    pub depth: Cell<usize>,
    /// What the run has made that may be part of a cycle.
    pub heap: RefCell<Heap>,
}

thread_local! {
    /// It has no destructor, so it is still there while those of other thread-locals run.
    static CONTEXT: ManuallyDrop<Context> = const { ManuallyDrop::new(Context::outside()) };
}

/// `LocalKey::with` is two more calls in a debug build, and is not always inlined in any.
#[inline(always)]
pub fn with_context<R>(body: impl FnOnce(&ManuallyDrop<Context>) -> R) -> R {
    match CONTEXT.try_with(body) {
        Ok(result) => result,
        Err(_) => unreachable!("the context is never destroyed"),
    }
}

impl Context {
    pub const fn outside() -> Self {
        Self {
            floor: Cell::new(0),
            chain: Cell::new(Chain::unused(DEFAULT_STACK_LIMIT)),
            board: Cell::new(None),
            seat: RefCell::new(None),
            pending: Cell::new(None),
            is_nested: Cell::new(false),
            depth: Cell::new(0),
            heap: RefCell::new(Heap::EMPTY),
        }
    }

    pub fn is_in_a_run(&self) -> bool {
        self.floor.get() != 0
    }

    pub fn seat(&self) -> Option<Rc<Seat>> {
        self.seat.borrow().clone()
    }

    /// Runs `body` in this context, and then puts the thread's own back, also after a panic.
    pub fn enter<R>(self, body: impl FnOnce() -> R) -> R {
        self.depth.set(depth() + 1);
        self.exchange();
        let _outer: Suspended = Suspended(self);
        body()
    }

    fn exchange(&self) {
        let Self { floor, chain, board, seat, pending, is_nested, depth, heap } = self;
        with_context(|current| {
            floor.set(current.floor.replace(floor.get()));
            chain.set(current.chain.replace(chain.get()));
            board.set(current.board.replace(board.get()));
            seat.swap(&current.seat);
            pending.set(current.pending.replace(pending.take()));
            is_nested.set(current.is_nested.replace(is_nested.get()));
            depth.set(current.depth.replace(depth.get()));
            heap.swap(&current.heap);
        });
    }
}

struct Suspended(Context);

impl Drop for Suspended {
    fn drop(&mut self) {
        self.0.exchange();
    }
}

#[inline(always)]
pub fn board() -> &'static Board {
    with_context(|context| context.board.get()).unwrap_or(&UNSEATED)
}

#[inline]
pub fn depth() -> usize {
    with_context(|context| context.depth.get())
}

/// Runs its closure when dropped.
pub struct Finally<F: FnMut()>(pub F);

impl<F: FnMut()> Drop for Finally<F> {
    #[inline]
    fn drop(&mut self) {
        self.0();
    }
}
