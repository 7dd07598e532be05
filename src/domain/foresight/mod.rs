//! Foreseeing that no round of a loop can fail a check.
//!
//! A meaning is asked a [`Question`] as it is made to meet a demand, but about all the rounds at
//! once: an integer is the [`Span`] of its values, an `if` takes each arm that it may, and nothing
//! is written. Whatever is not understood raises a [`Doubt`], and the loop then keeps its checks.

mod measure;
mod parcel;
mod plan;
mod sight;
mod sketch;
mod span;
mod storage;
mod tally;

pub use parcel::{ArrayParcel, Footprint, Parcel, Plan, Taken, Unportable, Visit};
pub use plan::Role;
pub use sight::{Course, Lead, Sight};
pub use sketch::{Names, Sketch};
pub use span::{Known, Operation, Span, Verdict, is_integer};
pub use storage::{Array, Glance, Local, Scalar, Spot};
pub use tally::Tally;

use super::{Demand, Meaning, ill_typed};
use crate::runtime::stop::Outcome;

pub struct Doubt;

pub type Answer = Result<Known, Doubt>;

#[dissolve]
pub fn require(fact: bool) -> Result<(), Doubt> {
    if fact { Ok(()) } else { Err(Doubt) }
}

/// What the context wants to know of a phrase. The phrase calls the method for its own shape.
pub trait Question: Copy {
    const IS_SUMMAND: bool = false;
    const WANTS_ARRAY: bool = false;

    /// Data, or a command that has been looked through.
    #[dissolve]
    fn datum(self, _known: Known, _: &Sight) -> Answer {
        Err(Doubt)
    }

    #[dissolve]
    fn spot(self, spot: impl Spot, sight: &Sight) -> Answer {
        self.datum(attempt!(spot.read(sight)), sight)
    }

    #[dissolve]
    fn array(self, _array: impl Array, _: &Sight) -> Answer {
        Err(Doubt)
    }

    #[dissolve]
    fn procedure(self, _procedure: impl Abstraction, _: &Sight) -> Answer {
        Err(Doubt)
    }
}

pub trait Abstraction: Copy {
    fn applied(self, argument: impl Meaning, rest: impl Question, sight: &Sight) -> Answer;
}

/// Data of which this is known. It can only be asked about.
#[derive(Clone, Copy)]
pub struct Datum(pub Known);

/// A variable that can only be asked about.
#[derive(Clone, Copy)]
pub struct Spotted<S>(pub S);

impl Meaning for Datum {
    fn meet<K: Demand>(self, _: K) -> Outcome<K::Answer> {
        ill_typed()
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        question.datum(self.0, sight)
    }
}

impl<S: Spot> Meaning for Spotted<S> {
    fn meet<K: Demand>(self, _: K) -> Outcome<K::Answer> {
        ill_typed()
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        question.spot(self.0, sight)
    }
}

/// What are its values?
#[derive(Clone, Copy)]
pub struct Values;

/// The same of the `s` in `s := s + E`, where only its value before the first round counts.
#[derive(Clone, Copy)]
pub struct Summand;

/// Store these values, or with `None` a sum that [`Summand`] has been asked of.
#[derive(Clone, Copy)]
pub struct Assign(pub Option<Known>);

/// Take an argument, and then answer `Q`.
#[derive(Clone, Copy)]
pub struct With<A, Q>(pub A, pub Q);

/// Answer `Q` for some field.
#[derive(Clone, Copy)]
pub struct Field<Q>(pub Q);

/// The length along an axis.
#[derive(Clone, Copy)]
pub struct Len(pub usize);

/// Answer `Q` for the element at these indices.
#[derive(Clone, Copy)]
pub struct At<Q> {
    pub indices: [Known; 3],
    /// Whether they will go unchecked, and so must be shown to be in range.
    pub is_trusted: bool,
    pub rest: Q,
}

impl Question for Values {
    #[dissolve]
    fn datum(self, known: Known, _: &Sight) -> Answer {
        Ok(known)
    }
}

impl Question for Summand {
    const IS_SUMMAND: bool = true;

    #[dissolve]
    fn datum(self, known: Known, _: &Sight) -> Answer {
        Ok(known)
    }

    #[dissolve]
    fn spot(self, spot: impl Spot, sight: &Sight) -> Answer {
        spot.start_of_sum(sight)
    }
}

impl Question for Assign {
    #[dissolve]
    fn spot(self, spot: impl Spot, sight: &Sight) -> Answer {
        attempt!(spot.write(self.0, sight));
        Ok(None)
    }

    #[dissolve]
    fn procedure(self, acceptor: impl Abstraction, sight: &Sight) -> Answer {
        acceptor.applied(Datum(self.0.flatten()), Values, sight)
    }
}

impl<A: Meaning, Q: Question> Question for With<A, Q> {
    #[dissolve]
    fn procedure(self, procedure: impl Abstraction, sight: &Sight) -> Answer {
        procedure.applied(self.0, self.1, sight)
    }
}

impl<Q: Question> Question for Field<Q> {
    #[dissolve]
    fn datum(self, _: Known, sight: &Sight) -> Answer {
        self.0.datum(None, sight)
    }

    #[dissolve]
    fn spot(self, whole: impl Spot, sight: &Sight) -> Answer {
        self.0.spot(Field(whole), sight)
    }
}

impl<S: Spot> Spot for Field<S> {
    #[dissolve]
    fn read(self, _: &Sight) -> Answer {
        Ok(None)
    }

    #[dissolve]
    fn write(self, _: Option<Known>, sight: &Sight) -> Result<(), Doubt> {
        self.0.write(Some(None), sight)
    }
}

impl Question for Len {
    const WANTS_ARRAY: bool = true;

    #[dissolve]
    fn array(self, array: impl Array, _: &Sight) -> Answer {
        let Some(&len) = array.lens().get(self.0) else { return Err(Doubt) };
        Ok(i64::try_from(len).ok().map(Span::exactly))
    }
}

impl<Q: Question> Question for At<Q> {
    const WANTS_ARRAY: bool = true;

    #[dissolve]
    fn array(self, array: impl Array, sight: &Sight) -> Answer {
        let indices: Option<[Known; 3]> = self.is_trusted.then_some(self.indices);
        self.rest.spot(attempt!(array.element(indices, sight)), sight)
    }
}
