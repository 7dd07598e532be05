//! The domains of procedures, by name and by value.

use super::array::Elements;
use super::foresight::{Answer, Question, Sight, With};
use super::indirect::{IndirectOf, Mailbox};
use super::passing::{Caller, Convention, Prepared};
use super::product::AsPair;
use super::scalar::not_data;
use super::{Accepting, Apply, Demand, Domain, Indirect, Meaning, Place, Port, Procedure};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Slot, Slots};
use std::marker::PhantomData;

/// Procedures that take their argument by convention `C` and give a `B`.
pub type Function<C, B> = fn(C) -> B;

/// A procedure with its argument.
#[derive(Clone, Copy)]
pub struct Applied<P, A>(pub P, pub A);

impl<P: Meaning, A: Meaning> Meaning for Applied<P, A> {
    #[inline(always)]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(Apply(self.1, demand))
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        self.0.foresee(With(self.1, question), sight)
    }
}

/// A procedure with an argument of domain `D`; see [`Domain::supply`].
pub struct Supplied<D, P, A>(pub P, pub A, pub PhantomData<D>);

copy!([D, P: Copy, A: Copy] Supplied<D, P, A>);

impl<D: Domain, P: Meaning, A: Meaning> Meaning for Supplied<D, P, A> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        D::supply(self.0, self.1, demand)
    }
}

#[derive(Clone, Copy)]
pub(super) struct AsProcedure<P>(pub P);

impl<P: Procedure> Meaning for AsProcedure<P> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.procedure(self.0)
    }
}

impl<C: Convention, B: Domain> Domain for Function<C, B> {
    type Request<'r> = (C::Handle<'r>, B::Request<'r>);
    type Reply = B::Reply;
    const ACCEPTING: Accepting = Accepting::Only;
    const ASKS_ONCE: bool = B::ASKS_ONCE;
    not_data!();

    #[dissolve]
    fn spread<'r, P, Q, R, S, T, U, Z>(
        (p, q, r, s, t, u): (P, Q, R, S, T, U),
        (argument, rest): Self::Request<'r>,
        callee: impl FnOnce((P, Q, R, S, T, U), Self::Request<'r>) -> Z,
    ) -> Z {
        B::spread(
            ((p, q), r, s, t, u, argument),
            rest,
            #[inline(always)]
            move |((p, q), r, s, t, u, argument), rest| {
                callee((p, q, r, s, t, u), (argument, rest))
            },
        )
    }

    #[dissolve]
    fn again<'r>((argument, rest): &Self::Request<'r>) -> Self::Request<'r> {
        (*argument, B::again(rest))
    }

    #[inline(always)]
    fn serve<M: Meaning>(procedure: M, (argument, rest): Self::Request<'_>) -> Outcome<B::Reply> {
        B::serve(Applied(procedure, argument), rest)
    }

    #[inline(always)]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        demand.procedure(Remote::<C, B, P>(port, PhantomData))
    }
}

/// A procedure behind a port.
struct Remote<C, B, P>(P, PhantomData<(C, B)>);

/// A call that waits for its argument to be prepared.
struct Pending<R, K>(R, K);

/// A port that sends a prepared argument ahead of each request.
struct Curried<R, A>(R, A);

copy!([C, B, P: Copy] Remote<C, B, P>, [R: Copy, K: Copy] Pending<R, K>);
copy!([R: Copy, A: Copy] Curried<R, A>);

impl<C: Convention, B: Domain, P: Port<Function<C, B>>> Procedure for Remote<C, B, P> {
    #[inline(always)]
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        C::pass(argument, Pending(self, rest))
    }
}

impl<C: Convention, B: Domain, P: Port<Function<C, B>>, K: Demand> Caller<C>
    for Pending<Remote<C, B, P>, K>
{
    type Answer = K::Answer;

    #[inline(always)]
    fn proceed(self, argument: impl Prepared<C>) -> Outcome<K::Answer> {
        B::forward(Curried(self.0, argument), self.1)
    }
}

impl<C: Convention, B: Domain, P: Port<Function<C, B>>, A: Prepared<C>> Port<B>
    for Curried<Remote<C, B, P>, A>
{
    #[inline(always)]
    fn send<'r>(&'r self, rest: B::Request<'r>) -> Outcome<B::Reply> {
        self.0.0.send((self.1.handle(), rest))
    }
}

/// Call-by-value expressions whose values, of domain `D`, are closures on the stack.
pub struct Suspended<D>(PhantomData<D>);

pub(super) type Callback<'r, D> = &'r dyn Fn(Indirect<'_, D>) -> Outcome<()>;

impl<D: Domain> Domain for Suspended<D> {
    type Request<'r> = Callback<'r, D>;
    type Reply = ();
    not_data!();

    #[dissolve]
    fn serve<M: Meaning>(expression: M, callback: Callback<'_, D>) -> Outcome<()> {
        match expression.direct::<IndirectOf<D>>() {
            Some(value) => callback(value),
            None => expression.meet(Force(callback)),
        }
    }

    #[dissolve]
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        Mailbox::collect(|answer| port.send(&|value| answer.relay(|| value.meet(demand))))
    }
}

/// Evaluates an expression to a closure, and runs `scope` while that is still on the stack.
#[dissolve]
pub fn force<D: Domain, R>(
    expression: impl Meaning,
    scope: impl Fn(Indirect<'_, D>) -> Outcome<R>,
) -> Outcome<R> {
    Mailbox::collect(|answer| Suspended::<D>::serve(expression, &|value| answer.post(scope(value))))
}

/// For a parameter of `ma!` that is not data: the caller evaluates it to a closure.
pub struct ByClosure<D>(PhantomData<D>);

impl<D: Domain> Convention for ByClosure<D> {
    type Handle<'h> = Indirect<'h, D>;

    #[dissolve]
    fn pass<A: Meaning, C: Caller<Self>>(argument: A, caller: C) -> Outcome<C::Answer> {
        force::<D, _>(argument, |closure| caller.proceed(closure))
    }
}

impl<D: Domain> Prepared<ByClosure<D>> for Indirect<'_, D> {
    #[inline(always)]
    fn handle(&self) -> Indirect<'_, D> {
        Indirect(self.0)
    }
}

/// Hand over the procedure, pair or reference that the phrase comes to.
pub(super) struct Force<'r, D: Domain>(pub Callback<'r, D>);

copy!([D: Domain] Force<'_, D>);

impl<D: Domain> Demand for Force<'_, D> {
    type Answer = ();
    const WHOLE: bool = true;

    fn procedure<P: Procedure>(self, procedure: P) -> Outcome<()> {
        self.0(Indirect(&AsProcedure(procedure)))
    }

    fn pair<A: Meaning, B: Meaning>(self, first: A, second: B) -> Outcome<()> {
        self.0(Indirect(&AsPair(first, second)))
    }

    fn variable<T: Domain>(self, slot: Slot<'_, T::Value>) -> Outcome<()> {
        self.0(Indirect(&Place::<T>(slot)))
    }

    fn array<T: Domain>(self, slots: Slots<'_, T::Value>) -> Outcome<()> {
        self.0(Indirect(&Elements::<T>(slots)))
    }
}
