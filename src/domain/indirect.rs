//! A meaning behind a `dyn` call.

use super::{Demand, Domain, Meaning, Port};
use crate::runtime::stack::{self, Once};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Family, recast};
use std::cell::Cell;
use std::marker::PhantomData;

pub trait Serve<D: Domain> {
    fn serve(&self, request: D::Request<'_>) -> Outcome<D::Reply>;
}

impl<D: Domain, M: Meaning> Serve<D> for M {
    fn serve(&self, request: D::Request<'_>) -> Outcome<D::Reply> {
        // Arguments passed by name can chain as deep as the recursion that built them.
        if (const { !M::IS_FLAT }) && stack::is_low() {
            return Indirect::<D>(self).call_in_next_leg(request);
        }
        D::serve(*self, request)
    }
}

pub struct Indirect<'a, D: Domain>(pub &'a dyn Serve<D>);

copy!([D: Domain] Indirect<'_, D>);

pub(super) struct IndirectOf<D>(PhantomData<D>);

impl<D: Domain> Family for IndirectOf<D> {
    type Of<'a> = Indirect<'a, D>;
}

impl<'a, D: Domain> Indirect<'a, D> {
    /// A parameter that is only passed on is not wrapped again, so it costs the same at any depth.
    #[dissolve]
    pub fn to<M: Meaning>(meaning: &'a M) -> Self {
        meaning.direct::<IndirectOf<D>>().unwrap_or(Self(meaning))
    }

    #[cold]
    #[inline(never)]
    fn call_in_next_leg(self, request: D::Request<'_>) -> Outcome<D::Reply> {
        let mut request: Once<D::Request<'_>> = Once::new(request);
        stack::grow(&mut || self.0.serve(request.take()))
    }

    /// For a meaning whose frames may need `extra` bytes more than the usual reserve of stack.
    pub fn call_with_reserve(self, extra: usize, request: D::Request<'_>) -> Outcome<D::Reply> {
        let mut request: Once<D::Request<'_>> = Once::new(request);
        stack::with_reserve(extra, &mut || self.0.serve(request.take()))
    }
}

impl<D: Domain> Port<D> for Indirect<'_, D> {
    #[inline(always)]
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply> {
        self.0.serve(request)
    }
}

impl<D: Domain> Meaning for Indirect<'_, D> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        D::forward(self, demand)
    }

    #[dissolve]
    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        recast::<IndirectOf<D>, F>(self).ok()
    }
}

/// See [`Domain::spread`].
#[inline(never)]
#[allow(clippy::too_many_arguments)]
pub(super) fn out_of_line<P, Q, R, S, T, U, Rest, Z>(
    p: P,
    q: Q,
    r: R,
    s: S,
    t: T,
    u: U,
    rest: Rest,
    callee: impl FnOnce((P, Q, R, S, T, U), Rest) -> Z,
) -> Z {
    callee((p, q, r, s, t, u), rest)
}

/// Carries an answer out of a `dyn` callback, which cannot be generic in it.
pub struct Mailbox<T>(Cell<Option<T>>);

impl<T> Mailbox<T> {
    #[dissolve]
    pub fn collect(call: impl FnOnce(&Self) -> Outcome<()>) -> Outcome<T> {
        let mailbox: Self = Self(Cell::new(None));
        call(&mailbox)?;
        Ok(mailbox.0.into_inner().unwrap_or_else(|| super::ill_typed()))
    }

    #[dissolve]
    pub(super) fn post(&self, answer: Outcome<T>) -> Outcome<()> {
        self.0.set(Some(answer?));
        Ok(())
    }

    /// The same in a callback from an indirect call. Callbacks nest as deep as the calls did.
    #[dissolve]
    pub fn relay(&self, answer: impl Fn() -> Outcome<T>) -> Outcome<()> {
        stack::checked(&|| self.post(answer()))
    }
}
