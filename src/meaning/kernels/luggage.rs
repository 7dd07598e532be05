//! Environments, and the definitions in them, as [parcels](Parcel).

use super::{Sketched, Trusting};
use crate::domain::foresight::{Answer, Parcel, Plan, Question, Role, Sight, Sketch, Visit};
use crate::meaning::environment::{Root, Tag};
use crate::meaning::strategy::Strategy;
use crate::meaning::vocabulary::*;
use crate::runtime::meter::Alone;
use crate::runtime::trusted::Frame;
use crate::types::generic::Bindings;

/// An environment that is ready to be taken. Its items are those of a [`Parcel`].
pub trait Luggage: Copy {
    const SKETCH: Sketch;
    type Load: Clone;

    fn load(self) -> Option<Self::Load>;
    fn open<P: Plan>(load: &mut Self::Load) -> impl Env;
    fn unload(self, load: &Self::Load);
    fn footprints<P: Plan>(self, visit: impl Visit);
}

impl<M: Meter, S: Bindings, How: Strategy> Luggage for Root<M, S, How> {
    const SKETCH: Sketch = Sketch::EMPTY.plain_if(!How::SharesAll::VALUE);
    type Load = ();

    #[dissolve]
    fn load(self) -> Option<()> {
        Some(())
    }

    #[dissolve]
    fn open<P: Plan>((): &mut ()) -> impl Env {
        Root::<Alone, S, Trusting<P>>(PhantomData)
    }

    #[dissolve]
    fn unload(self, (): &()) {}

    #[dissolve]
    fn footprints<P: Plan>(self, _: impl Visit) {}
}

impl<N: Tag, Head: Parcel, Tail: Luggage> Luggage for Frame<N, Head, Tail> {
    const SKETCH: Sketch = Head::SKETCH
        .and(Tail::SKETCH)
        .with_definition(if Head::SKETCH.size == 0 { 0 } else { N::BIT });
    type Load = (Head::Load, Tail::Load);

    #[dissolve]
    fn load(self) -> Option<Self::Load> {
        Some((self.0.load()?, self.1.load()?))
    }

    #[dissolve]
    fn open<P: Plan>((head, tail): &mut Self::Load) -> impl Env {
        let head = Head::open::<P>(head, const { P::SKETCH.role(N::BIT) });
        Frame::<N, _, _>(head, Tail::open::<P>(tail), PhantomData)
    }

    #[dissolve]
    fn unload(self, (head, tail): &Self::Load) {
        self.0.unload(head);
        self.1.unload(tail);
    }

    #[dissolve]
    fn footprints<P: Plan>(self, visit: impl Visit) {
        self.0.footprints::<P>(const { P::SKETCH.role(N::BIT) }, visit);
        self.1.footprints::<P>(visit);
    }
}

/// A term with its environment: as [`Luggage`], and then opened.
pub struct Packed<'a, P, E>(pub &'a P, pub E);

copy!([P, E: Copy] Packed<'_, P, E>);

impl<'a, T: Term, L: Luggage> Parcel for Packed<'a, T, L> {
    const SKETCH: Sketch = <T as Sketched>::SKETCH.and(L::SKETCH);
    type Load = (&'a T, L::Load);

    #[dissolve]
    fn load(self) -> Option<Self::Load> {
        Some((self.0, self.1.load()?))
    }

    #[dissolve]
    fn open<P: Plan>((term, load): &mut Self::Load, _: Role) -> impl Meaning {
        Packed(*term, L::open::<P>(load))
    }

    #[dissolve]
    fn unload(self, (_, load): &Self::Load) {
        self.1.unload(load);
    }

    #[dissolve]
    fn footprints<P: Plan>(self, _: Role, visit: impl Visit) {
        self.1.footprints::<P>(visit);
    }
}

impl<P: Term, E: Env> Meaning for Packed<'_, P, E> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(&self.1, demand)
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        self.0.foresee(&self.1, question, sight)
    }
}
