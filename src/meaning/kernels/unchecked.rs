//! Finding an element whose indices were foreseen to be in range.

use crate::domain::{Access, Grid, Receiver, Survey, Surveyed, bits};
use crate::meaning::subscripts::Bounds;
use crate::meaning::vocabulary::*;

/// Meet `K` with the element at these positions, of which there are that many.
#[derive(Clone, Copy)]
pub struct MeetAt<K>(pub Bounds, pub usize, pub K);

/// Hand it to `R`.
#[derive(Clone, Copy)]
pub struct HandAt<R>(pub Bounds, pub usize, pub R);

#[dissolve]
fn element<'a, D: Domain, A>(
    Grid(slots, layout): Grid<'a, D, A>,
    ((i, _), (j, _), (k, _)): Bounds,
    rank: usize,
) -> Slots<'a, D::Value, A> {
    slots.foreseen(layout.offset_at_rank(rank, [i as usize, j as usize, k as usize]))
}

impl<K: Demand> Survey for MeetAt<K> {
    type Answer = K::Answer;

    #[dissolve]
    fn show_element(self, array: impl Meaning, observer: impl Demand<Answer = ()>) -> Outcome<()> {
        array.meet(Surveyed(MeetAt(self.0, self.1, observer)))
    }

    #[dissolve]
    fn survey<D: Domain, A: Access>(self, array: Grid<'_, D, A>) -> Outcome<K::Answer> {
        A::offer_element::<D, K>(element(array, self.0, self.1), 0, self.2)
    }
}

impl<R: Receiver> Survey for HandAt<R> {
    type Answer = R::Answer;

    #[dissolve]
    fn show_element(self, array: impl Meaning, observer: impl Demand<Answer = ()>) -> Outcome<()> {
        array.meet(Surveyed(MeetAt(self.0, self.1, observer)))
    }

    #[dissolve]
    fn survey<D: Domain, A: Access>(self, array: Grid<'_, D, A>) -> Outcome<R::Answer> {
        A::hand_element::<D, R>(element(array, self.0, self.1), self.2)
    }
}

/// Survey the array as a view, so that an element is a copy and no variable.
#[derive(Clone, Copy)]
pub struct AsView<S>(pub S);

impl<S: Survey> Survey for AsView<S> {
    type Answer = S::Answer;

    #[dissolve]
    fn show_element(self, array: impl Meaning, observer: impl Demand<Answer = ()>) -> Outcome<()> {
        self.0.show_element(array, observer)
    }

    #[dissolve]
    fn survey<D: Domain, A: Access>(self, array: Grid<'_, D, A>) -> Outcome<S::Answer> {
        self.0.survey(array.read_only())
    }
}

/// Unlike [`Ordinal`], it has no test for a value that is no `i64`.
#[derive(Clone, Copy)]
struct Bits;

impl Demand for Bits {
    type Answer = i64;

    #[dissolve]
    fn borrowed<D: Domain>(self, value: &D::Value) -> Outcome<i64> {
        Ok(bits::<D>(value))
    }
}

/// Meets the demand with `array[index]`.
#[dissolve]
pub fn meet_at<P: Term, V: Term, E: Env, K: Demand>(
    array: &P,
    index: &V,
    env: &E,
    demand: K,
) -> Outcome<K::Answer> {
    let position: Bounds = ((attempt!(index.meaning(env, Bits)), 0), (0, 0), (0, 0));
    array.meaning(env, Surveyed(MeetAt(position, 1, demand)))
}
