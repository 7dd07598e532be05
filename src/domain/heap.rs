//! The domains of `fa!`, `ca!` and `da!`, where a function or a command is data like any other.

use super::demand::convert;
use super::{Apply, Demand, Domain, Meaning, Port, Procedure, Reach, Stored, Unit, read};
use crate::logic::{Key, True};
use crate::runtime::heap::{Mutable, Routine, Stream, Thunk};
use crate::runtime::processes::Acting;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Family, recast};
use std::marker::PhantomData;
use std::sync::Arc;

/// Declares a domain whose only request is for the whole value, and which has others inside it.
macro_rules! domains {
    ($($(#[$doc:meta])* $name:ident<$($part:ident),*>: $value:ty { $($item:item)* })*) => {$(
        $(#[$doc])*
        pub struct $name<$($part),*>(PhantomData<fn($($part),*)>);

        impl<$($part: Domain),*> Domain for $name<$($part),*> {
            type Value = $value;
            type Held<'a> = Stored<'a, Self>;
            type Request<'r> = ();
            type Reply = $value;
            type IsData = True;
            type IsStrict = True;
            type Tied<Skips: Key, Whole: Domain> = $name<$($part::Tied<Skips, Whole>),*>;

            fn hold(value: &$value) -> Stored<'_, Self> {
                Stored(value)
            }

            fn serve<M: Meaning>(meaning: M, (): ()) -> Outcome<$value> {
                read::<Self>(meaning)
            }

            fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
                demand.value::<Self>(port.send(())?)
            }

            $($item)*
        }
    )*};
}

domains! {
    /// Functions. One is converted by wrapping it in the conversions of its argument and its result.
    Routines<A, B>: Routine<A::Value, B::Value> {
        fn open<K: Demand>(routine: &Self::Value, demand: K) -> Outcome<K::Answer> {
            demand.routine::<A, B>(routine)
        }

        fn from_routine<From: Domain, To: Domain>(
            routine: &Routine<From::Value, To::Value>,
        ) -> Outcome<Self::Value> {
            let routine: Routine<From::Value, To::Value> = routine.clone();
            Ok(Routine::new(move |argument| {
                convert::<To, B>(routine.call(convert::<A, From>(argument)?)?)
            }))
        }

        fn from_lasting(function: impl Lasting) -> Outcome<Self::Value> {
            Ok(Routine::new(move |argument| {
                B::from_lasting(Given::<_, A>(function.clone(), argument))
            }))
        }
    }

    /// Commands that have started.
    Actions<D>: Acting<D::Value> {
        fn open<K: Demand>(action: &Self::Value, demand: K) -> Outcome<K::Answer> {
            demand.action::<D>(action)
        }

        fn from_action<Found: Domain>(action: &Acting<Found::Value>) -> Outcome<Self::Value> {
            Ok(action.clone().then(|result| convert::<Found, D>(result).map(Acting::done)))
        }
    }

    Cells<D>: Mutable<D::Value> {}

    Streams<D>: Stream<D::Value> {}
}

pub type Thunks<D> = Routines<Unit, D>;
/// Commands that have not started, and events.
pub type Commands<D> = Thunks<Actions<D>>;

pub(super) struct Calling<'a, A: Domain, B: Domain>(pub &'a Routine<A::Value, B::Value>);

copy!([A: Domain, B: Domain] Calling<'_, A, B>);

impl<A: Domain, B: Domain> Procedure for Calling<'_, A, B> {
    fn enter<M: Meaning, K: Demand>(self, argument: M, rest: K) -> Outcome<K::Answer> {
        rest.value::<B>(self.0.call(read::<A>(argument)?)?)
    }
}

/// A [`Meaning`] that borrows nothing.
pub trait Lasting: Clone + Send + Sync + 'static {
    fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer>;
}

/// A function with its argument.
struct Given<F, A: Domain>(F, A::Value);

impl<F: Clone, A: Domain> Clone for Given<F, A> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone())
    }
}

impl<F: Lasting, A: Domain> Lasting for Given<F, A> {
    fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(Apply(A::hold(&self.1), demand))
    }
}

/// Borrows of a `T`, for asking a name what it [stands for](Meaning::direct).
pub struct Borrowed<T>(PhantomData<T>);

impl<T: 'static> Family for Borrowed<T> {
    type Of<'a> = &'a T;
}

/// A constant that a closure has kept. The closures that it makes in turn share it.
pub struct Shared<'a, D: Domain>(pub &'a Arc<D::Value>);

/// A procedure's name in its own body. Each use makes the closure afresh, so no closure holds itself.
pub struct Itself<'a, D: Domain>(pub &'a Thunk<D::Value>);

copy!([D: Domain] Shared<'_, D>, [D: Domain] Itself<'_, D>);

impl<D: Domain> Meaning for Shared<'_, D> {
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.borrowed::<D>(self.0)
    }

    fn constant<'a, R: Reach>(self) -> Option<&'a R::Part>
    where
        Self: 'a,
    {
        R::reach::<D>(self.0)
    }

    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        recast::<Borrowed<Arc<D::Value>>, F>(self.0).ok()
    }
}

impl<D: Domain> Meaning for Itself<'_, D> {
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.value::<D>(self.0.call(())?)
    }

    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        recast::<Borrowed<Thunk<D::Value>>, F>(self.0).ok()
    }
}
