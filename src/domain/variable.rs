//! Changing a variable in place, and the variables that are parts of another.
//!
//! A part keeps no pointer. Each use finds it afresh, since a sequence may have moved meanwhile.

use super::function::AsProcedure;
use super::product::{LeftOf, RightOf};
use super::scalar::not_data;
use super::{
    Accepting, Apply, ByName, Demand, Domain, Function, Meaning, Port, Procedure, Product, Read,
    Unit, cast_mut, ill_typed, read,
};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::Slot;
use std::cell::Cell;
use std::marker::PhantomData;

/// What to do to the contents of a variable. It holds them exclusively, so it must run no phrase.
pub trait Change<D: Domain>: Copy {
    fn apply(self, contents: &mut D::Value) -> Outcome<()>;
}

type AnyChange<'a, D> = &'a dyn Fn(&mut <D as Domain>::Value) -> Outcome<()>;

impl<D: Domain, F: Fn(&mut D::Value) -> Outcome<()> + ?Sized> Change<D> for &F {
    #[dissolve]
    fn apply(self, contents: &mut D::Value) -> Outcome<()> {
        self(contents)
    }
}

/// A variable that is not a [`Slot`].
pub trait Editable: Copy {
    type Of: Domain;

    fn edit(self, change: impl Change<Self::Of>) -> Outcome<()>;

    /// What [`Peek`] answers.
    fn peek(self) -> Outcome<Option<<Self::Of as Domain>::Value>>;
}

/// Make a change to a variable of domain `D`.
pub struct Edit<D, C>(pub C, pub PhantomData<D>);

copy!([D, C: Copy] Edit<D, C>);

/// The variable may be stored otherwise, as a recursive type is where its unfolding is expected.
impl<Found: Domain, D: Domain, C: Change<D>> Change<Found> for Edit<D, C> {
    #[dissolve]
    fn apply(self, contents: &mut Found::Value) -> Outcome<()> {
        match cast_mut(contents) {
            Ok(same) => self.0.apply(same),
            Err(other) => change_a_copy::<Found, D>(other, &|copy| self.0.apply(copy)),
        }
    }
}

fn change_a_copy<Found: Domain, D: Domain>(
    contents: &mut Found::Value,
    change: AnyChange<'_, D>,
) -> Outcome<()> {
    let mut copy: D::Value = read::<D>(Found::hold(contents))?;
    change(&mut copy)?;
    *contents = read::<Found>(D::hold(&copy))?;
    Ok(())
}

impl<D: Domain, C: Change<D>> Demand for Edit<D, C> {
    type Answer = ();

    #[dissolve]
    fn variable<Found: Domain>(self, mut slot: Slot<'_, Found::Value>) -> Outcome<()> {
        Change::<Found>::apply(self, slot.contents_mut())
    }

    #[dissolve]
    fn editable<A: Meaning, B: Meaning, V: Editable>(self, _: A, _: B, variable: V) -> Outcome<()> {
        variable.edit(self)
    }

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, acceptor: A, expression: B) -> Outcome<()> {
        let mut copy: D::Value = read::<D>(expression)?;
        self.0.apply(&mut copy)?;
        acceptor.meet(Apply(D::hold(&copy), Read::<Unit>(PhantomData)))
    }
}

/// Find a variable as a read would. Give its value only if it cannot be changed in place.
pub struct Peek<D>(pub PhantomData<D>);

/// Find a string or a sequence as a read would.
#[derive(Clone, Copy)]
struct Touch;

/// Hand a value over to an acceptor, with no copy if that is a plain variable.
pub struct Store<'a, D: Domain>(pub &'a Cell<Option<D::Value>>);

copy!([D] Peek<D>, [D: Domain] Store<'_, D>);

impl<D: Domain> Demand for Peek<D> {
    type Answer = Option<D::Value>;

    #[dissolve]
    fn variable<Found: Domain>(self, _: Slot<'_, Found::Value>) -> Outcome<Self::Answer> {
        Ok(None)
    }

    #[dissolve]
    fn editable<A: Meaning, B: Meaning, V: Editable>(
        self,
        _: A,
        _: B,
        variable: V,
    ) -> Outcome<Self::Answer> {
        variable.peek()?.map(|value| Read::<D>(PhantomData).value::<V::Of>(value)).transpose()
    }

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, _: A, expression: B) -> Outcome<Self::Answer> {
        read::<D>(expression).map(Some)
    }
}

impl Demand for Touch {
    type Answer = ();

    #[dissolve]
    fn borrowed<D: Domain>(self, _: &D::Value) -> Outcome<()> {
        Ok(())
    }

    #[dissolve]
    fn items<D: Domain>(self, _: &[D::Value]) -> Outcome<()> {
        Ok(())
    }
}

impl<D: Domain> Store<'_, D> {
    #[dissolve]
    fn take(self) -> D::Value {
        let Some(value) = self.0.take() else { ill_typed() };
        value
    }
}

impl<D: Domain> Change<D> for Store<'_, D> {
    #[dissolve]
    fn apply(self, contents: &mut D::Value) -> Outcome<()> {
        *contents = self.take();
        Ok(())
    }
}

impl<D: Domain> Demand for Store<'_, D> {
    type Answer = ();

    #[dissolve]
    fn variable<Found: Domain>(self, slot: Slot<'_, Found::Value>) -> Outcome<()> {
        slot.set(attempt!(Read::<Found>(PhantomData).value::<D>(self.take())));
        Ok(())
    }

    #[dissolve]
    fn procedure<P: Procedure>(self, acceptor: P) -> Outcome<()> {
        acceptor.enter(D::hold(&self.take()), Read::<Unit>(PhantomData))
    }

    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, acceptor: A, _: B) -> Outcome<()> {
        acceptor.meet(self)
    }
}

/// The way from a value to one of its parts.
pub trait Path: Copy {
    type Whole: Domain;
    type Part: Domain;

    fn read<K: Demand>(self, whole: impl Meaning, demand: K) -> Outcome<K::Answer>;

    fn follow(
        self,
        whole: &mut <Self::Whole as Domain>::Value,
    ) -> Outcome<&mut <Self::Part as Domain>::Value>;
}

/// The variable that is at the end of a path from the variable `M`.
#[derive(Clone, Copy)]
pub struct Along<M, P>(pub M, pub P);

#[derive(Clone, Copy)]
struct Reading<V>(V);

#[derive(Clone, Copy)]
struct Following<P, C>(P, C);

impl<M: Meaning, P: Path> Meaning for Along<M, P> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.editable(AsProcedure(self), Reading(self), self)
    }
}

impl<M: Meaning, P: Path> Procedure for Along<M, P> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        let value: Cell<Option<_>> = Cell::new(Some(attempt!(read::<P::Part>(argument))));
        attempt!(self.edit(Store::<P::Part>(&value)));
        rest.value::<Unit>(())
    }
}

impl<M: Meaning, P: Path> Meaning for Reading<Along<M, P>> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.1.read(self.0.0, demand)
    }
}

impl<M: Meaning, P: Path> Editable for Along<M, P> {
    type Of = P::Part;

    #[dissolve]
    fn edit(self, change: impl Change<P::Part>) -> Outcome<()> {
        self.0.meet(Edit::<P::Whole, _>(Following(self.1, change), PhantomData))
    }

    #[dissolve]
    fn peek(self) -> Outcome<Option<<P::Part as Domain>::Value>> {
        Reading(self).meet(Touch).map(|()| None)
    }
}

impl<P: Path, C: Change<P::Part>> Change<P::Whole> for Following<P, C> {
    #[dissolve]
    fn apply(self, whole: &mut <P::Whole as Domain>::Value) -> Outcome<()> {
        self.1.apply(attempt!(self.0.follow(whole)))
    }
}

/// Variables that hold a `T`. Unlike a pair of their halves, `A` and `T`, they can be changed in place.
pub struct Variable<T, A = Function<ByName<T>, Unit>>(PhantomData<(T, A)>);

type Halves<T, A> = Product<A, T>;

pub enum Request<'r, T: Domain, A: Domain> {
    Half(<Halves<T, A> as Domain>::Request<'r>),
    Edit(AnyChange<'r, T>),
    Peek,
}

pub enum Reply<T: Domain, A: Domain> {
    Half(<Halves<T, A> as Domain>::Reply),
    Contents(Option<T::Value>),
}

/// A variable behind a port.
struct Remote<T, A, P>(P, PhantomData<(T, A)>);

copy!([T, A, P: Copy] Remote<T, A, P>);

impl<T: Domain, A: Domain> Domain for Variable<T, A> {
    type Request<'r> = Request<'r, T, A>;
    type Reply = Reply<T, A>;
    const PAIRS: usize = T::PAIRS;
    const ACCEPTING: Accepting = Accepting::OrRead;
    not_data!();

    #[dissolve]
    fn serve<M: Meaning>(variable: M, request: Request<'_, T, A>) -> Outcome<Reply<T, A>> {
        match request {
            Request::Half(request) => Halves::<T, A>::serve(variable, request).map(Reply::Half),
            Request::Edit(change) if const { !T::IS_CHEAP } => {
                variable.meet(Edit::<T, _>(change, PhantomData)).map(|()| Reply::Contents(None))
            }
            Request::Peek if const { !T::IS_CHEAP } => {
                variable.meet(Peek::<T>(PhantomData)).map(Reply::Contents)
            }
            _ => ill_typed(),
        }
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        let remote: Remote<T, A, P> = Remote(port, PhantomData);
        demand.editable(
            LeftOf::<Halves<T, A>, _>(remote, PhantomData),
            RightOf::<Halves<T, A>, _>(remote, PhantomData),
            remote,
        )
    }
}

impl<T: Domain, A: Domain, P: Port<Variable<T, A>>> Port<Halves<T, A>> for Remote<T, A, P> {
    #[dissolve]
    fn send<'r>(
        &'r self,
        request: <Halves<T, A> as Domain>::Request<'r>,
    ) -> Outcome<<Halves<T, A> as Domain>::Reply> {
        let Reply::Half(reply) = self.0.send(Request::Half(request))? else { ill_typed() };
        Ok(reply)
    }
}

impl<T: Domain, A: Domain, P: Port<Variable<T, A>>> Editable for Remote<T, A, P> {
    type Of = T;

    #[dissolve]
    fn edit(self, change: impl Change<T>) -> Outcome<()> {
        self.0.send(Request::Edit(&|contents| change.apply(contents))).map(drop)
    }

    #[dissolve]
    fn peek(self) -> Outcome<Option<T::Value>> {
        let Reply::Contents(contents) = self.0.send(Request::Peek)? else { ill_typed() };
        Ok(contents)
    }
}
