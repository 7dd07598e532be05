//! Running the base case of a recursion where it is called. Most calls of a tree recursion are those.
//!
//! It is for a procedure whose body is an `if` with one small arm that does not recurse. The caller
//! runs the test and that arm, and calls only for the other arm, so nothing runs twice.

use super::vocabulary::*;
use crate::terms::{Shape, bit_of};

/// The most constructs, in the test and the base case together, that are copied to each call.
const LARGEST: usize = 14;

/// The size and the names of the test and the arms of the `if` that is a procedure's body.
#[derive(Clone, Copy)]
pub struct Cases([(usize, u128); 3]);

impl Cases {
    pub const fn of<Test: Shape, A: Shape, B: Shape>() -> Self {
        Self([(Test::SIZE, Test::NAMES), (A::SIZE, A::NAMES), (B::SIZE, B::NAMES)])
    }

    /// The outcome of the test that leads to a base case of the procedure `X`, if one does.
    pub const fn base<X: Name>(cases: Option<Self>) -> Option<bool> {
        let Some(Self([test, first, second])) = cases else { return None };
        let is_first: bool = first.1 & bit_of::<X>() == 0;
        let base: (usize, u128) = if is_first { first } else { second };
        let fits: bool = (test.1 | base.1) & bit_of::<X>() == 0 && test.0 + base.0 <= LARGEST;
        if fits { Some(is_first) } else { None }
    }
}

/// The caller's or the callee's share of such an `if`.
pub trait Share {
    fn run<Test: Term, A: Term, B: Term, E: Env, K: Demand>(
        parts: (&Test, &A, &B),
        env: &E,
        demand: K,
    ) -> Outcome<K::Answer>;
}

/// The test and the base case of `X`. For the other arm it stops with [`Stop::DEFERRED`].
pub struct Callers<X>(PhantomData<X>);

/// That other arm.
pub struct Callees<X>(PhantomData<X>);

const fn is_base_first<X: Name, A: Shape>() -> bool {
    A::NAMES & bit_of::<X>() == 0
}

/// Meets the demand with the first arm or the second. The other is not compiled.
macro_rules! arm {
    ($is_first:expr, $first:expr, $second:expr, $env:expr, $demand:expr) => {
        if const { $is_first } {
            only_if!($is_first, A::meaning::<E, K>, $first, $env, $demand)
        } else {
            only_if!(!$is_first, B::meaning::<E, K>, $second, $env, $demand)
        }
    };
}

impl<X: Name> Share for Callers<X> {
    #[dissolve]
    fn run<Test: Term, A: Term, B: Term, E: Env, K: Demand>(
        (test, first, second): (&Test, &A, &B),
        env: &E,
        demand: K,
    ) -> Outcome<K::Answer> {
        let condition: bool = attempt!(test.meaning(env, BOOL));
        E::Meter::step("if");
        if condition != const { is_base_first::<X, A>() } {
            return Err(Stop::DEFERRED);
        }
        arm!(is_base_first::<X, A>(), first, second, env, demand)
    }
}

impl<X: Name> Share for Callees<X> {
    #[dissolve]
    fn run<Test: Term, A: Term, B: Term, E: Env, K: Demand>(
        (_, first, second): (&Test, &A, &B),
        env: &E,
        demand: K,
    ) -> Outcome<K::Answer> {
        arm!(!is_base_first::<X, A>(), first, second, env, demand)
    }
}

/// A term that has [`Cases`], of which only the share `S` is run.
pub struct Partly<'a, S, P, E>(pub Closure<'a, P, E>, pub PhantomData<S>);

copy!([S, P, E] Partly<'_, S, P, E>);

impl<S: Share, P: Term, E: Env> Meaning for Partly<'_, S, P, E> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.0.partly::<S, E, K>(self.0.1, demand)
    }
}

/// A procedure with the parameter `X` and such a body.
pub struct Abstracted<X, Body>(pub Body, pub PhantomData<X>);

copy!([X, Body: Copy] Abstracted<X, Body>);

/// The argument has come through a request, so that of a `val` parameter is a value already.
impl<X: Name, S: Share, P: Term, E: Env> Procedure for Abstracted<X, Partly<'_, S, P, E>> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        let Closure(body, env): Closure<'_, P, E> = self.0.0;
        body.partly::<S, _, K>(&bind::<X, _, _>(argument, env), rest)
    }
}

/// The items of a [`Term`] for a procedure with the parameter `X`, around the `Body` in its first field.
macro_rules! cases_of_body {
    () => {
        const CASES: Option<Cases> = Body::CASES;

        #[dissolve]
        fn partly<S: Share, E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
            let body = Partly::<S, _, _>(Closure(&self.0, env), PhantomData);
            demand.procedure(Abstracted::<X, _>(body, PhantomData))
        }
    };
}
pub(super) use cases_of_body;
