//! The constants of the thesis.

use super::recursion::{Fixed, Functional};
use super::vocabulary::*;
use crate::domain::{First, FirstOf, Pairwise, Product, Second, SecondOf, Supplied, execute, read};
use crate::terms::{Combinator, combinator as which};

impl<Which: Combines, T: Type> Term for Combinator<Which, T> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

impl<Which: Combines, T: Type, E: Env> Procedure for Closure<'_, Combinator<Which, T>, E> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        Which::combine::<DomainIn<T, E>, E::Meter, A, K>(argument, rest)
    }
}

pub trait Combines {
    fn combine<D: Domain, M: Meter, A: Meaning, K: Demand>(
        argument: A,
        rest: K,
    ) -> Outcome<K::Answer>;
}

macro_rules! combines {
    (|$argument:ident, $rest:ident| $($which:ident $body:block)*) => {$(
        impl Combines for which::$which {
            #[dissolve]
            fn combine<D: Domain, M: Meter, A: Meaning, K: Demand>($argument: A, $rest: K) -> Outcome<K::Answer> $body
        }
    )*};
}

combines! { |argument, rest|
    Not {
        let operand: bool = argument.meet(BOOL)?;
        M::step("not");
        rest.value::<Word<bool>>(!operand)
    }
    Eq {
        let argument = Pairwise::<Product<Word<i64>, Word<i64>>, A>(argument, PhantomData);
        let equal: bool = argument.meet(First(INT))? == argument.meet(Second(INT))?;
        M::step("==");
        rest.value::<Word<bool>>(equal)
    }
    Cond {
        let argument = Pairwise::<Product<Product<Word<bool>, D>, D>, A>(argument, PhantomData);
        let front = Pairwise::<Product<Word<bool>, D>, _>(FirstOf(argument), PhantomData);
        let condition: bool = front.meet(First(BOOL))?;
        M::step("if");
        if condition { front.meet(Second(rest)) } else { argument.meet(Second(rest)) }
    }
    Rec {
        Fixed::<D, _>(&Unfolding::<M, A>(argument, PhantomData), PhantomData).meet(rest)
    }
    Deref {
        argument.meet(rest)
    }
    Assign {
        let value: D::Value = read::<D>(SecondOf(argument))?;
        M::step(":=");
        argument.meet(First(Apply(D::hold(&value), rest)))
    }
    Sequence {
        argument.meet(First(COMMAND))?;
        argument.meet(Second(rest))
    }
    Parallel {
        M::both(Pace::of(argument.is_quick(), 1, false), move || execute(FirstOf(argument)), move || execute(SecondOf(argument)))?;
        rest.value::<Unit>(())
    }
    New {
        argument.meet(Apply(Place::<D>(Slot::new(&mut D::initial())), rest))
    }
}

struct Unfolding<M, F>(F, PhantomData<M>);

copy!([M, F: Copy] Unfolding<M, F>);

impl<M: Meter, F: Meaning> Functional for Unfolding<M, F> {
    type Meter = M;

    #[dissolve]
    fn unfold<D: Domain>(self, itself: impl Meaning, request: D::Request<'_>) -> Outcome<D::Reply> {
        D::serve(Supplied::<D, _, _>(self.0, itself, PhantomData), request)
    }

    /// A constant has no site to give a fault, but must still keep the call from being a jump.
    #[dissolve]
    fn leave(self, stop: Stop) -> Stop {
        stop.reason().stop()
    }
}
