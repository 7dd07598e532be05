//! Running a closed phrase from Rust.

mod arguments;
mod io;
#[cfg(feature = "ndarray")]
mod ndarray;
mod results;
#[cfg(feature = "serde")]
mod saved;
mod shaped;

pub use arguments::Callable;
pub use io::{Sink, Source, sink, source};
pub use shaped::{Shaped, shaped};

use crate::context::premises::Closed;
use crate::context::{Context, Empty};
use crate::dialect::Dialect;
use crate::meaning::{Closure, Root, Served, Serving, Term};
use crate::phrase::{Phrase, Proof, Proved};
use crate::runtime::cost::{self, Cost};
use crate::runtime::fault::{Fault, Located, here};
use crate::runtime::meter::{Alone, Measuring, Meter, Threaded};
use crate::runtime::needs::Needs;
use crate::runtime::stack::{self, Body};
use crate::runtime::stop::Outcome;
use crate::terms::{Library, Shape};
use crate::types::premises::{Converts, Exportable};
use crate::types::{Structure, Type};
use crate::verdict::Holds;
use arguments::Supplied;
use frunk_core::hlist::HNil;
use results::{Concludes, Observation, Runnable, Yields};
use std::marker::PhantomData;
use std::sync::Arc;

/// A closed phrase of dialect `D` and type `T`, whose Rust type says no more than that.
///
/// This is what a library returns; see [`program!`](crate::program) and [`Phrase::boxed`]. It is cheap to clone.
pub type Program<D, T> =
    Phrase<D, Empty, T, Proved<D, Empty, T, Serving<<T as Structure>::Unevaluated<HNil>>>, ()>;

impl<D: Dialect, G: Context, T: Type, P, Premises> Phrase<D, G, T, P, Premises> {
    /// Runs a closed expression, pair of expressions or command.
    ///
    /// `R` is inferred: `i64` for `int` and so on, a tuple for a pair, and `()` for a command.
    ///
    /// # Errors
    ///
    /// The [`Fault`] that ended the run.
    ///
    /// ```
    /// use idealized_algol::prelude::*;
    ///
    /// assert_eq!(pcf! { (6 * 7, not true) }.run(), Ok((42, false)));
    /// ```
    #[inline]
    #[track_caller]
    pub fn run<R>(&self) -> Result<R, Fault>
    where
        P: Proof<D, G, T, Term: Term>,
        Closed<G>: Holds,
        Runnable<T>: Holds,
        Observation<T>: Yields<R>,
    {
        let observe: fn(&Self) -> Outcome<R> = const {
            match P::Term::NEEDS.forks() {
                true => |it| Observation::<T>::observe(it.closure::<Threaded>()),
                false => |it| Observation::<T>::observe(it.closure::<Alone>()),
            }
        };
        let body: Body<'_, R> = &mut || observe(self);
        stack::start(const { needs::<T, P::Term>() }, &here(), body)
    }

    /// Calls a closed procedure with a tuple of arguments; [`Callable`] lists what each parameter takes.
    ///
    /// # Errors
    ///
    /// The [`Fault`] that ended the run. The arguments keep what was written before it.
    ///
    /// # Panics
    ///
    /// Only if one of your own closures does, and then after every other branch has ended.
    ///
    /// ```
    /// use idealized_algol::prelude::*;
    ///
    /// let scale = scir! { fn(a: array int, val k: int) { par for (i, x) in a { x := x * k } } };
    /// let mut data = vec![1, 2, 3];
    /// scale.call((&mut data, 10))?;
    /// assert_eq!(data, [10, 20, 30]);
    /// # Ok::<(), Fault>(())
    /// ```
    #[inline]
    #[track_caller]
    pub fn call<A, R>(&self, arguments: A) -> Result<R, Fault>
    where
        T: Supplied<A, R> + Concludes<Verdict: Holds>,
        P: Proof<D, G, T, Term: Term>,
        Closed<G>: Holds,
    {
        let mut arguments: A = arguments;
        // As with `only_if!`, the program is instantiated for one meter alone.
        let supply: fn(&Self, &mut A) -> Outcome<R> = const {
            match P::Term::NEEDS.forks() {
                true => |it, arguments| T::supply(it.closure::<Threaded>(), arguments),
                false => |it, arguments| T::supply(it.closure::<Alone>(), arguments),
            }
        };
        let body: Body<'_, R> = &mut || supply(self, &mut arguments);
        stack::start(const { needs::<T, P::Term>() }, &here(), body)
    }

    /// Like [`call`](Self::call), but on one thread, and gives the run's [`Cost`] too.
    ///
    /// A phrase that is not a procedure takes `()`.
    ///
    /// # Errors
    ///
    /// The [`Fault`] that ended the run.
    ///
    /// ```
    /// use idealized_algol::prelude::*;
    ///
    /// let both = scir! { new x: int; new y: int; x := 1 + 2 || y := 3 };
    /// let ((), cost) = both.measure(())?;
    /// assert_eq!((cost.work(), cost.span()), (4, 3));
    /// # Ok::<(), Fault>(())
    /// ```
    #[track_caller]
    pub fn measure<A, R>(&self, arguments: A) -> Result<(R, Cost), Fault>
    where
        T: Supplied<A, R> + Concludes<Verdict: Holds>,
        P: Proof<D, G, T, Term: Term>,
        Closed<G>: Holds,
    {
        let site: &dyn Located = &here();
        let mut arguments: A = arguments;
        let body: Body<'_, R> = &mut || T::supply(self.closure::<Measuring>(), &mut arguments);
        let (result, cost) =
            cost::record(|| stack::start(const { needs::<T, P::Term>() }, site, body));
        Ok((result?, cost))
    }

    /// Moves a closed phrase behind a pointer, converting it to the type `U`, which the caller gives.
    ///
    /// Its code is then compiled once, however many programs splice it in.
    ///
    /// ```
    /// use idealized_algol::{Number, prelude::*};
    ///
    /// fn sum<T: Number>() -> program!(scir: view T -> T) {
    ///     scir! { fn(v: view T) { do s: T { for i in 0..len(v) { s := s + v[i] } } } }.boxed()
    /// }
    ///
    /// let mean = scir! { fn(v: view real) { #(sum::<f64>())(v) / real(len(v)) } };
    /// assert_eq!(mean.call((&[1.0, 2.0][..],)), Ok(1.5));
    /// ```
    pub fn boxed<U: Type>(self) -> Program<D, U>
    where
        P: Proof<D, G, T, Term: Term + Send + 'static>,
        Closed<G>: Holds,
        Exportable<U, D>: Holds,
        Converts<T, U>: Holds,
    {
        let term: Arc<dyn Served<U::Unevaluated<HNil>>> = Arc::new(self.proof.into_term());
        Phrase::axiom(Library(term, PhantomData))
    }

    #[inline]
    fn closure<M: Meter>(&self) -> Closure<'_, P::Term, Root<M>>
    where
        P: Proof<D, G, T>,
    {
        Closure(self.proof.term(), &Root(PhantomData))
    }
}

/// What the runtime must provide for the term `P` of type `T`.
const fn needs<T: Type, P: Shape>() -> Needs {
    P::NEEDS.with_value(T::WIDTH)
}
