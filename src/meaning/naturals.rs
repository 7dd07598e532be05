//! The recursor of Gödel's T.

use super::recursion::{Fixed, Functional};
use super::vocabulary::*;
use crate::terms::Recursor;
use crate::types::Exp;

/// The recursor at one number.
#[derive(Clone, Copy)]
struct Stage<P>(P, u64);

impl<X: Name, Y: Name, T: Type, Free: Trim, V: Term, Zero: Term, Step: Term, S: Site> Term
    for Recursor<X, Y, T, Free, V, Zero, Step, S>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let number: u64 = self.0.meaning(env, Read::<DomainIn<Exp<u64>, E>>(PhantomData))?;
        Fixed::<DomainIn<T, E>, _>(&Stage(Closure(self, &Free::trim(env)), number), PhantomData)
            .meet(demand)
    }
}

impl<X: Name, Y: Name, T, Free, V, Zero: Term, Step: Term, S: Site, E: Env> Functional
    for Stage<Closure<'_, Recursor<X, Y, T, Free, V, Zero, Step, S>, E>>
{
    type Meter = E::Meter;

    /// What it calls is the stage below, and never itself.
    #[dissolve]
    fn unfold<D: Domain>(self, _: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply> {
        let Self(whole @ Closure(Recursor(_, zero, step, ..), env), number) = self;
        let Some(less) = number.checked_sub(1) else {
            return D::serve(Closure(zero, env), request);
        };
        let (below, x) = (Self(whole, less), DomainIn::<Exp<u64>, E>::hold(&less));
        let y: Fixed<'_, D, Self> = Fixed(&below, PhantomData);
        D::serve(Closure(step, &bind::<Y, _, _>(y, &bind::<X, _, _>(x, env))), request)
    }

    #[dissolve]
    fn leave(self, stop: Stop) -> Stop {
        stop.leaving(&{ self.0.0.3 })
    }
}
