//! What can be foreseen of each construct. Each visits all that its meaning could run, in that order.

use super::clauses::ForeseenSubscripts;
use super::is_trusted;
use crate::domain::foresight::{
    Abstraction, Answer, Assign, At, Datum, Doubt, Field, Glance, Known, Len, Local, Question,
    Role, Sight, Sketch, Span, Spotted, Summand, Values, Verdict, With,
};
use crate::literal::Valued;
use crate::meaning::environment::SearchFor;
use crate::meaning::strategy::Strategy;
use crate::meaning::vocabulary::*;
use crate::operator::Sequences;
use crate::runtime::trusted::Locates;
use crate::terms::rebuild::{Abbreviates, Named};
use crate::terms::{self, *};
use crate::types::grid::IsShaped;
use crate::types::kind::IsData;
use crate::types::{Data, Structure};
use frunk_core::hlist::HNil;
use std::cell::Cell;
use std::mem::needs_drop;

pub trait Sketched {
    const SKETCH: Sketch = Sketch::OPAQUE;
}

pub trait Foreseen: Sketched {
    #[dissolve]
    fn foresee<E: Env, Q: Question>(&self, _env: &E, _question: Q, _: &Sight) -> Answer {
        Err(Doubt)
    }

    /// The [lags](Meaning::lag) of the names that it adds up.
    #[dissolve]
    fn lag<E: Env>(&self, _env: &E) -> i64 {
        0
    }
}

impl<T: Opaque> Sketched for T {}
impl<T: Opaque> Foreseen for T {}
impl<Op, T, A, B, S> Opaque for Binary<Op, Sequences<T>, A, B, S> {}
impl<T, P, V, S> Opaque for Index<Sequences<T>, P, V, S> {}

/// `[generics] term: its sketch, its answer[, lags its lag];`, after the names for `foresee`'s parameters.
macro_rules! foreseen {
    ($this:ident, $env:ident: $in:ident, $question:ident: $asks:ident, $sight:ident; $([$($generics:tt)*] $term:ty: $sketch:expr, $answer:expr $(, lags $lag:expr)?;)*) => {$(
        impl<$($generics)*> $crate::meaning::kernels::Sketched for $term {
            const SKETCH: Sketch = $sketch;
        }

        impl<$($generics)*> $crate::meaning::kernels::Foreseen for $term {
            #[dissolve]
            #[allow(unused_variables)]
            fn foresee<$in: Env, $asks: Question>(&$this, $env: &$in, $question: $asks, $sight: &Sight) -> Answer {
                $answer
            }

            $(#[dissolve]
            fn lag<$in: Env>(&$this, $env: &$in) -> i64 {
                $lag
            })?
        }
    )*};
}
pub(super) use foreseen;

/// Whether the values of a type, as far as its text tells, own no memory.
const fn is_flat<T: Type>() -> bool {
    !needs_drop::<<<T as Structure>::Domain<HNil> as Domain>::Value>()
}

const fn argument<T: Type, A: Sketched>() -> Sketch {
    if IsShaped::<T>::VALUE { A::SKETCH.whole() } else { A::SKETCH }
}

/// Looks through the parts in turn, and then answers for data of which nothing is known.
macro_rules! parts {
    ($env:ident, $question:ident, $sight:ident: $($part:expr),*) => {{
        $(attempt!($part.foresee($env, Values, $sight));)*
        $question.datum(None, $sight)
    }};
}

foreseen! {
    self, env: E, question: Q, sight;

    [X: Name] Mention<X>: Sketch::name(bit_of::<X>()),
        SearchFor::<X, E>::read(env).foresee(question, sight), lags SearchFor::<X, E>::read(env).lag();
    [V: Valued] Constant<V>: Sketch::LEAF.plain_if(is_flat::<V::Type>()),
        self.0.meet(Glance(question, Role::NONE, sight, None)).unwrap_or(Err(Doubt));
    [T: Data, All: AsRef<[T]> + Sync] RustSlice<T, All>: Sketch::LEAF.plain_if(!needs_drop::<T>()), {
        let is_measured: bool = const { matches!(&<E::Strategy as Strategy>::PLAN, Some(plan) if plan.is_complete) };
        self.meaning(env, Glance(question, Role { is_measured, ..Role::NONE }, sight, None)).unwrap_or(Err(Doubt))
    };
    [T: Type] Initial<T>: Sketch::LEAF.plain_if(is_flat::<T>()),
        question.datum(Span::exactly(0).within::<DomainIn<T, E>>(), sight);

    [X: Name, T, Body: Term] Lambda<X, T, Body>: Body::SKETCH.abstracted(bit_of::<X>()),
        question.procedure(Closure(self, env), sight);
    [X: Name, T: Type, Body: Term] ValLambda<X, T, Body>:
        Body::SKETCH.abstracted(bit_of::<X>()).plain_if(IsData::<T>::VALUE),
        question.procedure(Closure(self, env), sight);
    [F, S] Predefined<F, S>: Sketch::LEAF.giving(Sketch::WILD), question.procedure(Closure(self, env), sight);
    [T: Type, Free, F: Term, A: Term] Application<T, Free, F, A>: F::SKETCH.applied(argument::<T, A>()),
        self.0.foresee(env, With(Closure(&self.1, env), question), sight);
    [T: Type, Free, Gives, F: Term, A: Term, S] Call<T, Free, Gives, F, A, S>: F::SKETCH.applied(argument::<T, A>()),
        self.0.foresee(env, With(Closure(&self.1, env), question), sight);

    [X: Name, T, Free, IsShared: Bool, P: Term, Body: Term] Let<X, T, Free, IsShared, P, Body>:
        Body::SKETCH.defining(bit_of::<X>(), P::SKETCH).with_definition(bit_of::<X>()).plain_if(!IsShared::VALUE),
        self.1.foresee(&bind::<X, _, _>(Closure(&self.0, env), env), question, sight);
    [X: Name, T: Type, V: Term, Body: Term] Val<X, T, V, Body>:
        Body::SKETCH.defining(bit_of::<X>(), V::SKETCH).plain_if(IsData::<T>::VALUE && is_flat::<T>()), {
        let value: Datum = Datum(attempt!(self.0.foresee(env, Values, sight)));
        self.1.foresee(&bind::<X, _, _>(value, env), question, sight)
    };
    [X: Name, T: Type, V: Term, Body: Term] New<X, T, V, Body>:
        Body::SKETCH.declaring(bit_of::<X>(), V::SKETCH).plain_if(is_flat::<T>()), {
        let values: Cell<Known> = starting::<X, Body>(attempt!(self.0.foresee(env, Values, sight)));
        self.1.foresee(&bind::<X, _, _>(Spotted(Local::new(&values, sight)), env), question, sight)
    };
    [X: Name, T: Type, V: Term, Body: Term] Do<X, T, V, Body>:
        Body::SKETCH.then(Sketch::name(bit_of::<X>())).declaring(bit_of::<X>(), V::SKETCH).plain_if(is_flat::<T>()), {
        let values: Cell<Known> = starting::<X, Body>(attempt!(self.0.foresee(env, Values, sight)));
        attempt!(self.1.foresee(&bind::<X, _, _>(Spotted(Local::new(&values, sight)), env), Values, sight));
        question.datum(values.get(), sight)
    };

    [] Skip: Sketch::LEAF, question.datum(None, sight);
    [A: Term, B: Term] Sequence<A, B>: A::SKETCH.then(B::SKETCH), {
        attempt!(self.0.foresee(env, Values, sight));
        self.1.foresee(env, question, sight)
    };
    [FreeA, FreeB, A: Term, B: Term] Parallel<FreeA, FreeB, A, B>: A::SKETCH.and(B::SKETCH),
        parts!(env, question, sight: self.0, self.1);
    [T: Type, P: Term, V: Term] Assignment<T, P, V>: P::SKETCH.assigned(V::SKETCH).plain_if(is_flat::<T>()), {
        let values: Option<Known> = if const { is_sum::<E, P, V>() } {
            attempt!(self.1.foresee(env, Summand, sight));
            None
        } else {
            Some(attempt!(self.1.foresee(env, Values, sight)))
        };
        attempt!(self.0.foresee(env, Assign(values), sight));
        question.datum(None, sight)
    };
    [C: Term, A: Term, B: Term] Conditional<C, A, B>:
        C::SKETCH.and(A::SKETCH).and(B::SKETCH).giving(A::SKETCH.roots | B::SKETCH.roots), {
        let Verdict(test) = Verdict::of(attempt!(self.0.foresee(env, Values, sight)));
        let first: Known = if test == Some(false) { None } else { attempt!(self.1.foresee(env, question, sight)) };
        if test == Some(true) {
            return Ok(first);
        }
        let second: Known = attempt!(self.2.foresee(env, question, sight));
        Ok(if test.is_some() { second } else { Span::hull(first, second) })
    };
    [IsOr: Bool, A: Term, B: Term] Connective<IsOr, A, B>: A::SKETCH.and(B::SKETCH), {
        let Verdict(mut whole) = Verdict::of(attempt!(self.0.foresee(env, Values, sight)));
        if whole != Some(IsOr::VALUE) {
            let Verdict(right) = Verdict::of(attempt!(self.1.foresee(env, Values, sight)));
            whole = if whole.is_some() || right == Some(IsOr::VALUE) { right } else { None };
        }
        question.datum(Verdict(whole).known(), sight)
    };
    [A: Term] Complement<A>: A::SKETCH.and(Sketch::EMPTY), {
        let Verdict(operand) = Verdict::of(attempt!(self.0.foresee(env, Values, sight)));
        question.datum(Verdict(operand.map(|holds| !holds)).known(), sight)
    };

    [P: Term, V: Term, S] Index<(), P, V, S>: P::SKETCH.at(V::SKETCH), {
        let zero: Known = Some(Span::exactly(0));
        let indices: [Known; 3] = [attempt!(self.1.foresee(env, Values, sight)), zero, zero];
        self.0.foresee(env, At { indices, is_trusted: const { is_trusted::<E, V>() }, rest: question }, sight)
    };
    [P: Term, L: ForeseenSubscripts, S] terms::Cell<P, L, S>: P::SKETCH.at(L::SKETCH), {
        let indices: [Known; 3] = attempt!(self.1.spans(env, sight));
        self.0.foresee(env, At { indices, is_trusted: const { is_trusted::<E, L>() }, rest: question }, sight)
    };
    [P: Term, L: ForeseenSubscripts, S] Serial<P, L, S>: P::SKETCH.whole().at(L::SKETCH).giving(0), {
        let indices: [Known; 3] = attempt!(self.1.spans(env, sight));
        attempt!(self.0.foresee(env, At { indices, is_trusted: const { is_trusted::<E, L>() }, rest: Values }, sight));
        question.datum(None, sight)
    };
    [P: Term] Length<P>: P::SKETCH.whole().and(Sketch::EMPTY),
        question.datum(attempt!(self.0.foresee(env, Len(0), sight)), sight);
    [Rank, P: Term, V: Term, S] Extent<Rank, P, V, S>: P::SKETCH.whole().and(V::SKETCH), {
        let axis: Known = attempt!(self.1.foresee(env, Values, sight));
        let Some(axis) = axis.filter(|it| it.is_still() && !it.is_measured) else { return Err(Doubt) };
        question.datum(attempt!(self.0.foresee(env, Len(axis.low.try_into().unwrap_or(usize::MAX)), sight)), sight)
    };

    [] EmptyRecord: Sketch::LEAF, question.datum(None, sight);
    [L, P: Term, Rest: Term] Extension<L, P, Rest>: P::SKETCH.and(Rest::SKETCH).giving(Sketch::WILD),
        parts!(env, question, sight: self.0, self.1);
    [L, P: Term] Selection<L, P>: Sketch::EMPTY.then(P::SKETCH).giving(Sketch::WILD),
        self.0.foresee(env, Field(question), sight);
    [L, Whole, Part, How, P: Term] Component<L, Whole, Part, How, P>: Sketch::EMPTY.then(P::SKETCH).giving(Sketch::WILD),
        self.0.foresee(env, Field(question), sight);

    [How, P: Term] Unpacking<How, P>: P::SKETCH, self.0.foresee(env, question, sight);
    [T, How, P: Term] Packing<T, How, P>: P::SKETCH, self.0.foresee(env, question, sight);
    [T, P: Term] Sealing<T, P>: P::SKETCH, self.0.foresee(env, question, sight);
    [P: Term] Promotion<P>: P::SKETCH, self.0.foresee(env, question, sight);
    [P: Term] Dereference<P>: P::SKETCH, self.0.foresee(env, question, sight);
    [F: Abbreviates<Term: Term>] Named<F>: F::Term::SKETCH, self.0.foresee(env, question, sight);
}

/// The values of a new variable `X`.
#[dissolve]
fn starting<X: Name, Body: Term>(values: Known) -> Cell<Known> {
    Cell::new(if const { Body::SKETCH.loses_track_of(bit_of::<X>()) } { None } else { values })
}

/// Whether `P := V` is foreseen as a sum.
const fn is_sum<E: Env, P: Sketched, V: Sketched>() -> bool {
    P::SKETCH.is_added_to_by(V::SKETCH)
        && matches!(&<E::Strategy as Strategy>::PLAN, Some(plan) if plan.sums_into(P::SKETCH.base))
}

impl<X: Name, T, Body: Term, E: Env> Abstraction for Closure<'_, Lambda<X, T, Body>, E> {
    #[dissolve]
    fn applied(self, argument: impl Meaning, rest: impl Question, sight: &Sight) -> Answer {
        self.0.0.foresee(&bind::<X, _, _>(argument, self.1), rest, sight)
    }
}

impl<X: Name, T, Body: Term, E: Env> Abstraction for Closure<'_, ValLambda<X, T, Body>, E> {
    #[dissolve]
    fn applied(self, argument: impl Meaning, rest: impl Question, sight: &Sight) -> Answer {
        let value: Datum = Datum(attempt!(argument.foresee(Values, sight)));
        self.0.0.foresee(&bind::<X, _, _>(value, self.1), rest, sight)
    }
}

impl<F, S, E> Abstraction for Closure<'_, Predefined<F, S>, E> {
    #[dissolve]
    fn applied(self, argument: impl Meaning, rest: impl Question, sight: &Sight) -> Answer {
        attempt!(argument.foresee(Values, sight));
        rest.datum(None, sight)
    }
}
