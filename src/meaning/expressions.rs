//! Constants, the connectives and the conditional.

use super::base_cases::{Cases, Share};
use super::vocabulary::*;
use crate::domain::{Object, read};
use crate::literal::Valued;
use crate::operator::Primitive;
use crate::runtime::fault::Position;
use crate::terms::{
    Complement, Conditional, Connective, Constant, Initial, Inspection, Predefined,
};
use crate::types::shown::Shows;
use std::io::Write;

impl<V: Valued> Term for Constant<V> {
    const INT: Option<i64> = V::INT;

    #[inline(always)]
    fn text(&self) -> Option<&str> {
        self.0.text()
    }

    #[inline(always)]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meet(demand)
    }
}

impl<T: Type> Term for Initial<T> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<DomainIn<T, E>>(DomainIn::<T, E>::initial())
    }
}

impl<T: Type, How: Shows, V: Term, S: Site> Term for Inspection<T, How, V, S> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let value: ValueIn<T, E> = self.0.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        E::Meter::poll()?;
        print(&self.1, &How::show::<DomainIn<T, E>>(&value));
        demand.value::<DomainIn<T, E>>(value)
    }
}

/// One write, so that lines from two threads do not mix. A closed stream is no reason to stop.
fn print(site: &dyn Located, value: &str) {
    let (file, line, column, source): Position = site.position();
    let equals: &str = if source.is_empty() { "" } else { " = " };
    let text: String = format!("[{file}:{line}:{column}] {source}{equals}{value}\n");
    std::io::stderr().write_all(text.as_bytes()).ok();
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
    const CASES: Option<Cases> = Some(Cases::of::<C, A, B>());

    #[dissolve]
    fn partly<S: Share, E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        S::run((&self.0, &self.1, &self.2), env, demand)
    }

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
