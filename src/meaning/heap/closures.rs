//! Closures, which own their body and the values of its free names.

use super::vocabulary::*;
use crate::context::assumption::Captured;
use crate::domain::heap::{Borrowed, Itself, Lasting, Routines, Shared};
use crate::domain::{ill_typed, read};
use crate::logic::{False, True};
use crate::meaning::environment::{Root, SearchFor, Tag};
use crate::meaning::strategy::Strategy;
use crate::runtime::heap::{Routine, Thunk};
use crate::runtime::trusted::{Frame, Locates};
use crate::terms::heap::{self, Abstraction, Adoption, Unrolling};
use crate::types::generic::Bindings;
use frunk_core::hlist::HNil;
use std::sync::Arc;

/// How a closure keeps what a name stands for, given whether it is a procedure's [own](Itself).
pub trait Keeping: 'static {
    type Kept<D: Domain>: Value;
    type Restored<'a, D: Domain>: Meaning;

    fn keep<D: Domain>(meaning: impl Meaning) -> Outcome<Self::Kept<D>>;
    fn restore<D: Domain>(kept: &Self::Kept<D>) -> Self::Restored<'_, D>;
}

impl Keeping for False {
    type Kept<D: Domain> = Arc<D::Value>;
    type Restored<'a, D: Domain> = Shared<'a, D>;

    fn keep<D: Domain>(meaning: impl Meaning) -> Outcome<Arc<D::Value>> {
        match meaning.direct::<Borrowed<Arc<D::Value>>>() {
            Some(shared) => Ok(Arc::clone(shared)),
            None => read::<D>(meaning).map(Arc::new),
        }
    }

    fn restore<D: Domain>(kept: &Arc<D::Value>) -> Shared<'_, D> {
        Shared(kept)
    }
}

impl Keeping for True {
    type Kept<D: Domain> = Thunk<D::Value>;
    type Restored<'a, D: Domain> = Itself<'a, D>;

    fn keep<D: Domain>(meaning: impl Meaning) -> Outcome<Thunk<D::Value>> {
        Ok(meaning.direct::<Borrowed<Thunk<D::Value>>>().unwrap_or_else(|| ill_typed()).clone())
    }

    fn restore<D: Domain>(kept: &Thunk<D::Value>) -> Itself<'_, D> {
        Itself(kept)
    }
}

/// A tree of names, whose values can be taken out of an environment and made into another.
pub trait Keeps: 'static {
    type Values: Value;
    type Onto<'a, Outer: Env>: Env;

    fn keep(env: &impl Env) -> Outcome<Self::Values>;
    fn onto<Outer: Env>(values: &Self::Values, outer: Outer) -> Self::Onto<'_, Outer>;
}

impl Keeps for () {
    type Values = ();
    type Onto<'a, Outer: Env> = Outer;

    #[dissolve]
    fn keep(_: &impl Env) -> Outcome<()> {
        Ok(())
    }

    #[dissolve]
    fn onto<Outer: Env>((): &(), outer: Outer) -> Outer {
        outer
    }
}

impl<X: Name, T: Type, How: Keeping, Left: Keeps, Right: Keeps> Keeps
    for (Captured<X, T, How>, Left, Right)
{
    type Values = (How::Kept<DomainOf<T>>, Left::Values, Right::Values);
    type Onto<'a, Outer: Env> =
        Frame<X, How::Restored<'a, DomainOf<T>>, Left::Onto<'a, Right::Onto<'a, Outer>>>;

    #[dissolve]
    fn keep(env: &impl Env) -> Outcome<Self::Values> {
        Ok((How::keep::<DomainOf<T>>(look_up::<X, _>(env))?, Left::keep(env)?, Right::keep(env)?))
    }

    #[dissolve]
    fn onto<Outer: Env>((own, left, right): &Self::Values, outer: Outer) -> Self::Onto<'_, Outer> {
        Frame(How::restore(own), Left::onto(left, Right::onto(right, outer)), PhantomData)
    }
}

#[dissolve]
fn look_up<X: Name, E: Env>(env: &E) -> impl Meaning {
    SearchFor::<X, E>::read(env)
}

/// The parameter of a closure whose body has no name for it.
pub enum Unnamed {}

impl Tag for Unnamed {
    const BIT: u128 = 0;
    type Binds<X: Name> = False;
    type Types<Outside: Bindings> = Outside;
}

/// How a closure's parameter stands for its argument.
pub trait Parameter: 'static {
    type Argument: Value;

    fn meaning(argument: &Self::Argument) -> impl Meaning;
}

impl<D: Domain> Parameter for D {
    type Argument = D::Value;

    #[dissolve]
    fn meaning(argument: &D::Value) -> impl Meaning {
        D::hold(argument)
    }
}

/// The parameter that is a procedure's own name.
struct Own<D>(PhantomData<D>);

impl<D: Domain> Parameter for Own<D> {
    type Argument = Thunk<D::Value>;

    #[dissolve]
    fn meaning(argument: &Thunk<D::Value>) -> impl Meaning {
        Itself::<D>(argument)
    }
}

/// The function that binds `X` to an `A`, and reads `body` at `B`.
#[dissolve]
pub fn enclose<X: Tag + 'static, A: Parameter, B: Domain, Kept: Keeps, E: Env>(
    body: &(impl Term + Value),
    env: &E,
) -> Outcome<Routine<A::Argument, B::Value>> {
    Ok(routine::<X, A, B, Kept, _, E::Meter, E::Strategy>(body.clone(), Kept::keep(env)?))
}

/// Its type has none of the environment in it, so a body is compiled once however it is reached.
fn routine<
    X: Tag + 'static,
    A: Parameter,
    B: Domain,
    Kept: Keeps,
    Body: Term + Value,
    M: Meter,
    How: Strategy,
>(
    body: Body,
    values: Kept::Values,
) -> Routine<A::Argument, B::Value> {
    Routine::new(move |argument: A::Argument| {
        let env: Kept::Onto<'_, Root<M, HNil, How>> = Kept::onto(&values, Root(PhantomData));
        evaluate::<B>(&body, &bind::<X, _, _>(A::meaning(&argument), &env))
    })
}

impl<X: Name, T: Type, U: Type, Kept: Keeps, Body: Term + Value> Term
    for Abstraction<X, T, U, Kept, Body>
{
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let function = enclose::<X, DomainOf<T>, DomainOf<U>, Kept, E>(&self.0, env)?;
        demand.value::<Routines<DomainOf<T>, DomainOf<U>>>(function)
    }
}

fn fixed_point<T: Value, M: Meter>(body: Routine<Thunk<T>, T>) -> Thunk<T> {
    Routine::new(move |()| {
        M::step("call");
        body.call(fixed_point::<T, M>(body.clone()))
    })
}

impl<X: Name, T: Type, Kept: Keeps, Body: Term + Value> Term for Unrolling<X, T, Kept, Body> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let body = enclose::<X, Own<DomainOf<T>>, DomainOf<T>, Kept, E>(&self.0, env)?;
        demand.value::<DomainOf<T>>(fixed_point::<_, E::Meter>(body).call(())?)
    }
}

/// A closed term, with how it is run.
struct Closed<P, M>(P, PhantomData<fn(M)>);

impl<P: Clone, M> Clone for Closed<P, M> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<P: Term + Value, M: Meter> Lasting for Closed<P, M> {
    fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(&Root::<M>(PhantomData), demand)
    }
}

impl<T: Type, P: Term + Value> Term for Adoption<T, True, P> {
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        let function: Closed<P, E::Meter> = Closed(self.0.clone(), PhantomData);
        demand.value::<DomainOf<T>>(DomainOf::<T>::from_lasting(function)?)
    }
}

impl<T: Type, P: Term> Term for Adoption<T, False, P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, demand)
    }
}

impl<P: Term + Send> Term for heap::Shared<P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, demand)
    }
}
