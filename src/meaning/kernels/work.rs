//! The kinds of loop that a kernel can run.

use super::{HandAt, Sketched};
use crate::domain::foresight::{
    Answer, At, Course, Datum, Known, Lead, Question, Sight, Sketch, Span, Values,
};
use crate::domain::{Access, Elements, Receiver, Surveyed, ill_typed};
use crate::logic::False;
use crate::meaning::environment::{Here, Tag};
use crate::meaning::strategy::Strategy;
use crate::meaning::vocabulary::*;
use crate::number::Integer;
use crate::operator::{RangeOrder, UpTo};
use crate::runtime::trusted::Locates;
use crate::terms::bit_of;
use crate::types::generic::Bindings;
use std::ops::Range;

/// Some rounds of a loop. [`run`](Self::run) must do nothing that [`foresee`](Self::foresee) has not seen.
pub trait Work: Copy {
    const SKETCH: Sketch;
    /// Its plan, but for the procedures that it uses.
    const CLOSED: Sketch = Self::SKETCH.closed();
    type Term;
    type Output;

    fn rounds(self) -> u64;
    fn foresee<E: Env>(self, term: &Self::Term, env: &E, sight: &Sight) -> Answer;
    fn run<E: Env>(self, term: &Self::Term, env: &E, course: Course) -> Outcome<Self::Output>;

    /// The environment, with what else the rounds use.
    #[dissolve]
    fn around<E: Env>(self, env: E) -> impl Env {
        env
    }
}

/// How many rounds go between two tests of the counter, in a small body that still has checks.
const UNROLLED: u64 = 4;
pub(super) const SMALL_BODY: usize = 40;

/// Runs the rounds in order. The optimiser unrolls a loop by itself only if it has no checks.
#[dissolve]
pub fn each_round<E: Env>(
    mut rounds: Range<u64>,
    Lead(lead): Lead,
    round: impl Fn(u64) -> Outcome<()>,
) -> Outcome<()> {
    if const {
        matches!(&<E::Strategy as Strategy>::PLAN, Some(plan) if plan.keeps_tests() && plan.size <= SMALL_BODY)
    } {
        while rounds.end - rounds.start >= UNROLLED {
            for offset in 0..UNROLLED {
                attempt!(round(rounds.start + offset));
            }
            rounds.start += UNROLLED;
        }
    }
    let is_led: bool =
        (const { matches!(&<E::Strategy as Strategy>::PLAN, Some(plan) if !plan.keeps_tests()) })
            && lead != 0;
    let mut end: u64 = if is_led { rounds.end.min(rounds.start + lead) } else { rounds.end };
    loop {
        for number in rounds.start..end {
            attempt!(round(number));
        }
        if end == rounds.end {
            return Ok(());
        }
        (rounds.start, end) = (end, rounds.end);
    }
}

/// The `Order` of a range with the term of its `Step`. If that is a literal, a kernel knows it too.
pub struct By<Order, Step>(PhantomData<(Order, Step)>);

pub trait Strides {
    fn stride(step: u64) -> u64;
}

impl Strides for UpTo {
    #[dissolve]
    fn stride(_: u64) -> u64 {
        1
    }
}

impl<Order: RangeOrder, Step: Term> Strides for By<Order, Step> {
    #[dissolve]
    fn stride(step: u64) -> u64 {
        let step: u64 = Step::INT.map_or(step, |it| it as u64);
        Order::progression(0, 1, step).map_or(0, |it| it.stride)
    }
}

/// The values of domain `D` that a counter has in one or more rounds.
pub struct Counter<D, Order> {
    first: u64,
    step: u64,
    rounds: u64,
    of: PhantomData<(D, Order)>,
}

copy!([D, Order] Counter<D, Order>);

impl<D: Domain<Value: Integer>, Order: Strides> Counter<D, Order> {
    /// Those of some rounds of a range that starts at `first`.
    #[dissolve]
    pub fn new(first: u64, step: u64, rounds: Range<u64>) -> Self {
        let all: Self = Self { first, step, rounds: rounds.end - rounds.start, of: PhantomData };
        Self { first: all.bits(rounds.start), ..all }
    }

    #[dissolve]
    fn bits(self, round: u64) -> u64 {
        self.first.wrapping_add(round.wrapping_mul(Order::stride(self.step)))
    }

    #[dissolve]
    fn at(self, round: u64) -> D::Value {
        Integer::from_bits(self.bits(round))
    }

    #[dissolve]
    pub fn span(self) -> Known {
        let ends: Span =
            Span::hull(Span::of::<D>(&self.at(0)), Span::of::<D>(&self.at(self.rounds - 1)))?;
        Some(Span { rises: true, ..ends })
    }
}

/// A counter, with its [lag](Meaning::lag).
#[derive(Clone, Copy)]
pub(super) struct Lagging<M>(pub M, pub i64);

impl<M: Meaning> Meaning for Lagging<M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(demand)
    }

    #[dissolve]
    fn lag(self) -> i64 {
        self.1
    }
}

/// `for I in … { Body }`
pub struct Counted<I, D, Order, Body>(pub Counter<D, Order>, pub PhantomData<(I, Body)>);

copy!([I, D, Order, Body] Counted<I, D, Order, Body>);

impl<I: Name, D: Domain<Value: Integer>, Order: Strides, Body: Term> Work
    for Counted<I, D, Order, Body>
{
    const SKETCH: Sketch = Body::SKETCH.counting(bit_of::<I>());
    type Term = Body;
    type Output = ();

    #[dissolve]
    fn rounds(self) -> u64 {
        self.0.rounds
    }

    #[dissolve]
    fn foresee<E: Env>(self, body: &Body, env: &E, sight: &Sight) -> Answer {
        body.foresee(&bind::<I, _, _>(Datum(self.0.span()), env), Values, sight)
    }

    #[dissolve]
    fn run<E: Env>(self, body: &Body, env: &E, course: Course) -> Outcome<()> {
        each_round::<E>(
            0..self.0.rounds,
            course.lead,
            #[inline(always)]
            |round| {
                let value: D::Value = self.0.at(round);
                let lag: i64 = course.lag(self.0.bits(round).wrapping_sub(self.0.first));
                body.meaning(&bind::<I, _, _>(Lagging(D::hold(&value), lag), env), COMMAND)
            },
        )
    }
}

/// Tags the frame of the array that a loop goes over.
pub enum Subject {}

impl Tag for Subject {
    const BIT: u128 = Sketch::SUBJECT;
    type Binds<X: Name> = False;
    type Types<Outside: Bindings> = Outside;
}

/// `par for (I, X) in … { Body }`, or over a view `for X in … { Body }`.
pub struct Elementwise<'a, I, X, D: Domain, A, Body> {
    array: Elements<'a, D, A>,
    start: u64,
    rounds: u64,
    of: PhantomData<(I, X, Body)>,
}

copy!([I, X, D: Domain, A, Body] Elementwise<'_, I, X, D, A, Body>);

impl<'a, I, X, D: Domain, A, Body> Elementwise<'a, I, X, D, A, Body> {
    #[dissolve]
    pub fn new(slots: Slots<'a, D::Value, A>, rounds: Range<u64>) -> Self {
        Self {
            array: Elements(slots),
            start: rounds.start,
            rounds: rounds.end - rounds.start,
            of: PhantomData,
        }
    }
}

/// The element of an array at indices that are to go unchecked. It can only be asked about.
#[derive(Clone, Copy)]
pub(super) struct ElementOf<M>(pub M, pub [Known; 3]);

impl<M: Meaning> Meaning for ElementOf<M> {
    fn meet<K: Demand>(self, _: K) -> Outcome<K::Answer> {
        ill_typed()
    }

    #[dissolve]
    fn foresee(self, rest: impl Question, sight: &Sight) -> Answer {
        self.0.foresee(At { indices: self.1, is_trusted: true, rest }, sight)
    }
}

/// The scope of the name `X`.
struct Scope<X, Body>(Body, PhantomData<X>);

copy!([X, Body: Copy] Scope<X, Body>);

impl<X: Name, Body: Term, E: Env> Receiver for Scope<X, Closure<'_, Body, E>> {
    type Answer = ();

    #[dissolve]
    fn receive(self, element: impl Meaning) -> Outcome<()> {
        self.0.0.meaning(&bind::<X, _, _>(element, self.0.1), COMMAND)
    }
}

impl<I: Tag, X: Name, D: Domain, A: Access, Body: Term> Work for Elementwise<'_, I, X, D, A, Body> {
    const SKETCH: Sketch = <Body as Sketched>::SKETCH
        .defining(bit_of::<X>(), Sketch::name(Sketch::SUBJECT).at(Sketch::LEAF))
        .counting(I::BIT);
    type Term = Body;
    type Output = ();

    #[dissolve]
    fn rounds(self) -> u64 {
        self.rounds
    }

    #[dissolve]
    fn around<E: Env>(self, env: E) -> impl Env {
        bind::<Subject, _, _>(self.array, &env)
    }

    #[dissolve]
    fn foresee<E: Env>(self, body: &Body, env: &E, sight: &Sight) -> Answer {
        let index: Known = Counter::<Word<u64>, UpTo>::new(self.start, 1, 0..self.rounds).span();
        let zero: Known = Some(Span::exactly(0));
        let element = ElementOf(Here::read(env), [index, zero, zero]);
        let (before, env) =
            (attempt!(element.foresee(Values, sight)), bind::<I, _, _>(Datum(index), env));
        if const { A::IS_WRITABLE } {
            body.foresee(&bind::<X, _, _>(element, &env), Values, sight)
        } else {
            body.foresee(&bind::<X, _, _>(Datum(before), &env), Values, sight)
        }
    }

    #[dissolve]
    fn run<E: Env>(self, body: &Body, outside: &E, course: Course) -> Outcome<()> {
        each_round::<E>(
            self.start..self.start + self.rounds,
            course.lead,
            #[inline(always)]
            |index| {
                let counter = Lagging(Copied(index as i64), course.lag(index - self.start));
                let env = bind::<I, _, _>(counter, outside);
                let scope: Scope<X, _> = Scope(Closure(body, &env), PhantomData);
                Here::read(outside).meet(Surveyed(HandAt(
                    ((index as i64, 0), (0, 0), (0, 0)),
                    1,
                    scope,
                )))
            },
        )
    }
}
