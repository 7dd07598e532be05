//! The bindings of the fluids of `ma!`.

use super::context::Finally;
use super::symbol::Symbol;
use std::any::Any;
use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::sync::Arc;

/// The bindings that are in force, from the latest. An earlier `put` holds the rest of the list, and
/// so dropping a binding never goes far.
#[derive(Clone)]
pub struct Fluids(Option<Arc<Binding>>);

struct Binding {
    fluid: Symbol,
    value: Arc<dyn Any + Send + Sync>,
    earlier: Fluids,
}

/// How far a `put` looks for the binding that it hides. Dropping that keeps the list short.
const NEARBY: usize = 16;

thread_local! {
    /// A symbol never leaves its run, so the bindings of another run on this thread do no harm.
    static IN_FORCE: ManuallyDrop<RefCell<Fluids>> = const { ManuallyDrop::new(RefCell::new(Fluids(None))) };
}

impl Fluids {
    #[inline]
    pub fn in_force() -> Self {
        IN_FORCE.with(|it| it.borrow().clone())
    }

    pub fn with<T: Any + Send + Sync>(&self, fluid: Symbol, value: T) -> Self {
        let earlier: Self = self.without(fluid, NEARBY).unwrap_or_else(|| self.clone());
        Self(Some(Arc::new(Binding { fluid, value: Arc::new(value), earlier })))
    }

    /// A copy with no binding of the fluid, if that is among the latest `count`.
    fn without(&self, unwanted: Symbol, count: usize) -> Option<Self> {
        let Binding { fluid, value, earlier } = self.0.as_deref()?;
        if *fluid == unwanted {
            return Some(earlier.clone());
        }
        let earlier: Self = earlier.without(unwanted, count.checked_sub(1)?)?;
        Some(Self(Some(Arc::new(Binding { fluid: *fluid, value: Arc::clone(value), earlier }))))
    }

    pub fn get<T: Any>(&self, fluid: Symbol) -> Option<&T> {
        let mut all = std::iter::successors(self.0.as_deref(), |it| it.earlier.0.as_deref());
        all.find(|it| it.fluid == fluid)?.value.downcast_ref()
    }

    /// Runs `body` with these bindings. A branch needs this, since it may be on another thread.
    #[inline]
    pub fn enter<R>(&self, body: impl FnOnce() -> R) -> R {
        let mut outer: Self = IN_FORCE.with(|it| it.replace(self.clone()));
        let _restore: Finally<_> =
            Finally(|| IN_FORCE.with(|it| std::mem::swap(&mut *it.borrow_mut(), &mut outer)));
        body()
    }
}
