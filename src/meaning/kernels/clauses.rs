//! What can be foreseen of subscripts, and of the clauses of a parallel loop.

use super::Sketched;
use super::work::ElementOf;
use crate::domain::Applied;
use crate::domain::foresight::{Answer, Datum, Doubt, Known, Sight, Sketch, Span, Values, require};
use crate::meaning::parallel_loops::{Gathering, foreseen_collector};
use crate::meaning::vocabulary::*;
use crate::terms::{Between, Claim, Constant, Onwards, Position, Reduction, Rereduction, Round};

pub trait ForeseenSubscripts: Sketched {
    /// Those of the positions, and zeros for the axes that there are not.
    #[dissolve]
    fn spans<E: Env>(&self, _env: &E, _: &Sight) -> Result<[Known; 3], Doubt> {
        Err(Doubt)
    }
}

impl<From, To, Rest> ForeseenSubscripts for Between<From, To, Rest> {}
impl<From, Rest> ForeseenSubscripts for Onwards<From, Rest> {}

impl ForeseenSubscripts for Constant<()> {
    #[dissolve]
    fn spans<E: Env>(&self, _: &E, _: &Sight) -> Result<[Known; 3], Doubt> {
        Ok([Some(Span::exactly(0)); 3])
    }
}

impl<V: Term, Rest: Sketched> Sketched for Position<V, Rest> {
    const SKETCH: Sketch = V::SKETCH.and(Rest::SKETCH).giving(V::SKETCH.roots | Rest::SKETCH.roots);
}

impl<V: Term, Rest: ForeseenSubscripts> ForeseenSubscripts for Position<V, Rest> {
    #[dissolve]
    fn spans<E: Env>(&self, env: &E, sight: &Sight) -> Result<[Known; 3], Doubt> {
        let first: Known = attempt!(self.0.foresee(env, Values, sight));
        let [second, third, _] = attempt!(self.1.spans(env, sight));
        Ok([first, second, third])
    }
}

/// The [base](Sketch::base) of their sketch is the arrays that they claim.
pub trait ForeseenClauses: Sketched {
    /// Looks through the body of a round, with an argument from each clause.
    fn foresee_round<E: Env>(&self, env: &E, body: impl Meaning, sight: &Sight) -> Answer;
}

impl<L: Sketched, Body: Term> Sketched for Round<L, Body> {
    const SKETCH: Sketch = L::SKETCH.claiming(Body::SKETCH);
}

impl ForeseenClauses for Constant<()> {
    #[dissolve]
    fn foresee_round<E: Env>(&self, _: &E, body: impl Meaning, sight: &Sight) -> Answer {
        body.foresee(Values, sight)
    }
}

impl<Writes: Bool, P: Term, L: Sketched, Rest: Sketched, S> Sketched
    for Claim<Writes, P, L, Rest, S>
{
    const SKETCH: Sketch = {
        let mut whole: Sketch = P::SKETCH.at(L::SKETCH).and(Rest::SKETCH);
        whole.base = P::SKETCH.base | Rest::SKETCH.base;
        whole.writes |= if Writes::VALUE { P::SKETCH.base } else { 0 };
        whole.plain_if(L::SKETCH.roots & (Sketch::DATA | Sketch::WILD | Sketch::SMALL) == 0)
    };
}

impl<Writes: Bool, P: Term, L: ForeseenSubscripts, Rest: ForeseenClauses, S> ForeseenClauses
    for Claim<Writes, P, L, Rest, S>
{
    /// A kernel works the indices out again, so they must be sure to be those that were checked.
    #[dissolve]
    fn foresee_round<E: Env>(&self, env: &E, body: impl Meaning, sight: &Sight) -> Answer {
        let indices: [Known; 3] = attempt!(self.1.spans(env, sight));
        attempt!(require(indices.iter().all(|index| index.is_some_and(Span::is_exact))));
        let element: ElementOf<Closure<'_, P, E>> = ElementOf(Closure(&self.0, env), indices);
        let before: Known = attempt!(element.foresee(Values, sight));
        if const { Writes::VALUE } {
            self.2.foresee_round(env, Applied(body, element), sight)
        } else {
            self.2.foresee_round(env, Applied(body, Datum(before)), sight)
        }
    }
}

macro_rules! reductions {
    ($($name:ident<P $(, $outer:ident)?>),*) => {$(
        impl<T, Into: Gathering, P: Sketched, $($outer,)? F: Term, Rest: Sketched, S> Sketched for $name<T, Into, P, $($outer,)? F, Rest, S> {
            const SKETCH: Sketch = if Into::IS_ARRAY { Sketch { has_table: true, ..P::SKETCH.whole() } } else { Sketch::EMPTY }
                .then(F::SKETCH.combining().then(Rest::SKETCH));
        }

        impl<T: Type, Into: Gathering, P: Sketched, $($outer,)? F: Term, Rest: ForeseenClauses, S> ForeseenClauses
            for $name<T, Into, P, $($outer,)? F, Rest, S>
        {
            #[dissolve]
            fn foresee_round<E: Env>(&self, env: &E, body: impl Meaning, sight: &Sight) -> Answer {
                let Self(.., combiner, rest, _, _) = self;
                let collector = foreseen_collector::<Into, DomainIn<T, E>, F, E>(Closure(combiner, env));
                rest.foresee_round(env, Applied(body, collector), sight)
            }
        }
    )*};
}

reductions!(Reduction<P>, Rereduction<P, Outer>);
