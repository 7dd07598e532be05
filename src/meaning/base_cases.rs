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

    /// Whether the procedure `X` has a base case among them for its callers to run.
    pub const fn have_base<X: Name>(cases: Option<Self>) -> bool {
        let Some(Self([test, first, second])) = cases else { return false };
        let base: (usize, u128) = if omits::<X>(first.1) { first } else { second };
        omits::<X>(test.1 | base.1) && test.0 + base.0 <= LARGEST
    }
}

/// Whether a term with these names surely does not call `X`. If the first arm does not, it is the base case.
const fn omits<X: Name>(names: u128) -> bool {
    names & bit_of::<X>() == 0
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
        if condition != const { omits::<X>(A::NAMES) } {
            return Err(Stop::DEFERRED);
        }
        arm!(omits::<X>(A::NAMES), first, second, env, demand)
    }
}

impl<X: Name> Share for Callees<X> {
    #[dissolve]
    fn run<Test: Term, A: Term, B: Term, E: Env, K: Demand>(
        (_, first, second): (&Test, &A, &B),
        env: &E,
        demand: K,
    ) -> Outcome<K::Answer> {
        arm!(!omits::<X>(A::NAMES), first, second, env, demand)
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
