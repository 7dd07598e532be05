//! The values of `fa!`, `ca!` and `da!` that outlive the frame that made them.
//!
//! They are counted references. Only a [`Mutable`] can point to something younger than itself, so
//! every cycle has one, and emptying them all at the end of a run frees all that it made.

mod lazy;

pub use lazy::{Stream, Thunk, suspend};

use super::context::with_context;
use super::stack::{self, Once};
use super::stop::Outcome;
use super::teardown::Link;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

/// What can be kept on the heap.
pub trait Value: Clone + Send + Sync + 'static {}
impl<T: Clone + Send + Sync + 'static> Value for T {}

/// A function that owns all that it mentions.
pub struct Routine<A: 'static, B: 'static> {
    code: Link<dyn Fn(A) -> Outcome<B> + Send + Sync>,
    /// What its maker had for large values. A boxed program gives that up when it returns a closure.
    extra_stack: usize,
}

impl<A, B> Routine<A, B> {
    pub fn new(code: impl Fn(A) -> Outcome<B> + Send + Sync + 'static) -> Self {
        Self { code: Link::new(Arc::new(code)), extra_stack: stack::extra_reserve() }
    }

    pub fn call(&self, argument: A) -> Outcome<B> {
        let code = self.code.get().expect("a routine has code until it is dropped");
        if self.extra_stack > stack::extra_reserve() {
            let mut argument: Once<A> = Once::new(argument);
            return stack::with_reserve(self.extra_stack, &mut || self.call(argument.take()));
        }
        if stack::is_low() {
            let mut argument: Once<A> = Once::new(argument);
            return stack::grow(&mut || code(argument.take()));
        }
        code(argument)
    }
}

impl<A, B> Clone for Routine<A, B> {
    fn clone(&self) -> Self {
        Self { code: self.code.clone(), ..*self }
    }
}

/// An assignable, or the memory of a suspension. One thread runs a whole program, so the lock is
/// never contended: it is there because all data is `Sync`.
#[derive(Clone)]
pub struct Mutable<T>(Arc<Cell<T>>);

/// The box keeps a large value off the stack as it is freed, and out of what a [`Weak`] holds on to.
type Cell<T> = Mutex<Option<Box<T>>>;

impl<T: Value> Mutable<T> {
    pub fn new(value: T) -> Self {
        let cell: Arc<Cell<T>> = Arc::new(Mutex::new(Some(Box::new(value))));
        let weak: Weak<Cell<T>> = Arc::downgrade(&cell);
        with_context(|context| context.heap.borrow_mut().add(weak));
        Self(cell)
    }

    pub fn get(&self) -> T {
        locked(&self.0).as_deref().expect("no value that has a cell in it leaves its run").clone()
    }

    pub fn set(&self, value: T) {
        let _old: Option<Box<T>> = locked(&self.0).replace(Box::new(value));
    }

    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

fn locked<T>(cell: &Mutex<T>) -> MutexGuard<'_, T> {
    cell.lock().unwrap_or_else(PoisonError::into_inner)
}

trait Empties {
    fn empty(&self);
}

impl<T> Empties for Cell<T> {
    fn empty(&self) {
        let _contents: Option<Box<T>> = locked(self).take();
    }
}

/// The cells of one run. Those that are in no cycle go as soon as nothing mentions them.
pub struct Heap(Vec<Weak<dyn Empties>>);

impl Heap {
    pub(super) const EMPTY: Self = Self(Vec::new());

    fn add(&mut self, cell: Weak<dyn Empties>) {
        if self.0.len() == self.0.capacity() {
            self.0.retain(|it| it.strong_count() > 0);
            self.0.reserve(self.0.len());
        }
        self.0.push(cell);
    }
}

impl Drop for Heap {
    fn drop(&mut self) {
        self.0.iter().filter_map(Weak::upgrade).for_each(|cell| cell.empty());
    }
}
