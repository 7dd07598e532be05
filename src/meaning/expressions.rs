//! Constants, operators and the conditional.

use super::vocabulary::*;
use crate::domain::{Object, read};
use crate::literal::Valued;
use crate::operator::{Evaluates, Primitive};
use crate::terms::{
    Binary, Complement, Conditional, Connective, Constant, Initial, Negation, Predefined,
};

impl<V: Valued> Term for Constant<V> {
    #[inline(always)]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<V::Domain>(self.0.value())
    }
}

impl<T: Type> Term for Initial<T> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<DomainIn<T, E>>(DomainIn::<T, E>::initial())
    }
}

impl<Op: Evaluates<T::Value>, T: Domain, A: Term, B: Term, S: Site> Term
    for Binary<Op, T, A, B, S>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let left: T::Value = attempt!(self.0.meaning(env, Read::<T>(PhantomData)));
        let right: T::Value = attempt!(self.1.meaning(env, Read::<T>(PhantomData)));
        E::Meter::step(Op::SYMBOL);
        match Op::evaluate(&left, &right) {
            Ok(result) => demand.value::<Op::Gives<T>>(result),
            Err(kind) => Err(operator_fault::<Op, T::Value>(kind, &{ self.2 }, Some(left), right)),
        }
    }
}

impl<Op: Evaluates<T::Value>, T: Domain, A: Term, S: Site> Term for Negation<Op, T, A, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let operand: T::Value = attempt!(self.0.meaning(env, Read::<T>(PhantomData)));
        E::Meter::step(Op::SYMBOL);
        match Op::evaluate(&operand, &operand) {
            Ok(result) => demand.value::<Op::Gives<T>>(result),
            Err(kind) => Err(operator_fault::<Op, T::Value>(kind, &{ self.1 }, None, operand)),
        }
    }
}

#[cold]
#[inline(never)]
fn operator_fault<Op: Evaluates<T>, T>(
    kind: FaultKind,
    site: &dyn Located,
    left: Option<T>,
    right: T,
) -> Stop {
    let (symbol, right): (&str, String) = (Op::SYMBOL, Op::show(&right));
    match left {
        Some(left) => Stop::fault(kind, site, format_args!("{} {symbol} {right}", Op::show(&left))),
        None => Stop::fault(kind, site, format_args!("{symbol}({right})")),
    }
}

impl<IsOr: Bool, A: Term, B: Term> Term for Connective<IsOr, A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let left: bool = attempt!(self.0.meaning(env, BOOL));
        E::Meter::step(if IsOr::VALUE { "or" } else { "and" });
        let result: bool =
            if left == IsOr::VALUE { left } else { attempt!(self.1.meaning(env, BOOL)) };
        demand.value::<Word<bool>>(result)
    }
}

impl<A: Term> Term for Complement<A> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let operand: bool = attempt!(self.0.meaning(env, BOOL));
        E::Meter::step("not");
        demand.value::<Word<bool>>(!operand)
    }
}

impl<C: Term, A: Term, B: Term> Term for Conditional<C, A, B> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let condition: bool = attempt!(self.0.meaning(env, BOOL));
        E::Meter::step("if");
        if condition { self.1.meaning(env, demand) } else { self.2.meaning(env, demand) }
    }
}

impl<F: Primitive, S: Site> Term for Predefined<F, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Closure(self, env))
    }
}

impl<F: Primitive, S: Site, E: Env> Procedure for Closure<'_, Predefined<F, S>, E> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        let input: F::Input = read::<Word<F::Input>>(argument)?;
        E::Meter::step(F::NAME);
        match F::evaluate(input) {
            Ok(output) => rest.value::<Object<F::Output>>(output),
            Err(kind) => Err(primitive_fault::<F>(kind, &{ self.0.0 }, input)),
        }
    }
}

#[cold]
#[inline(never)]
fn primitive_fault<F: Primitive>(kind: FaultKind, site: &dyn Located, input: F::Input) -> Stop {
    Stop::fault(kind, site, format_args!("{}({input:?})", F::NAME))
}
