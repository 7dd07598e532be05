//! Environments, and the definitions in them, as [parcels](Parcel).

use super::{Sketched, Trusting};
use crate::domain::foresight::{Answer, Parcel, Plan, Question, Role, Sight, Sketch, Visit};
use crate::logic::{AtLeast, False, Key, True};
use crate::meaning::environment::{Root, Tag};
use crate::meaning::strategy::Strategy;
use crate::meaning::vocabulary::*;
use crate::runtime::meter::Alone;
use crate::runtime::trusted::Frame;
use crate::types::generic::Bindings;
use frunk_core::hlist::HNil;

/// The most names that are taken. Each definition on the way to one counts as several more.
type Deepest = typenum::U32;
type Plus2<Depth> = <<Depth as Key>::Next as Key>::Next;
type Inside<Depth> = Plus2<Plus2<Plus2<Depth>>>;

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
    const SKETCH: Sketch = Head::SKETCH.and(Tail::SKETCH);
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

/// How a frame is packed, given whether it is too deep.
pub trait Packs {
    fn frame<Depth: Key, N: Tag, B: Meaning, E: Env>(frame: Frame<N, B, E>) -> impl Luggage;
}

impl Packs for True {
    fn frame<Depth: Key, N: Tag, B: Meaning, E: Env>(_: Frame<N, B, E>) -> impl Luggage {
        Root::<Alone, HNil, crate::meaning::strategy::Sharing>(PhantomData)
    }
}

impl Packs for False {
    #[dissolve]
    fn frame<Depth: Key, N: Tag, B: Meaning, E: Env>(frame: Frame<N, B, E>) -> impl Luggage {
        Frame::<N, _, _>(
            frame.0.parcel::<Inside<Depth>>(),
            frame.1.luggage::<Depth::Next>(),
            PhantomData,
        )
    }
}

impl<N: Tag, B: Meaning, E: Env> Frame<N, B, E> {
    #[dissolve]
    pub(in crate::meaning) fn packed<Depth: Key>(self) -> impl Luggage {
        AtLeast::<Depth, Deepest>::frame::<Depth, N, B, E>(self)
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
