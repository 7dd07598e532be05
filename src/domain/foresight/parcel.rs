//! Taking meanings into the function that runs a loop's rounds with no checks.
//!
//! A variable goes by value and is written back afterwards. So both sides can keep it in a
//! register, and nothing but its own name can change it meanwhile.

use super::{
    Answer, Datum, Doubt, Glance, Question, Role, Scalar, Sight, Sketch, Span, Tally, is_integer,
};
use crate::domain::{Copied, Demand, Domain, Meaning, Place, Reach, Stored, bits, ill_typed};
use crate::runtime::needs::SMALL_VALUE;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Plain, Slot, Slots};
use std::marker::PhantomData;
use std::mem::needs_drop;

/// The [closed](Sketch::closed) sketch of one loop.
pub trait Plan {
    const SKETCH: Sketch;
}

/// A meaning that is ready to be taken.
pub trait Parcel: Copy {
    const SKETCH: Sketch;
    /// What is taken.
    type Load: Clone;

    /// `None` if it turns out to be a phrase that cannot be seen into.
    fn load(self) -> Option<Self::Load>;
    fn open<P: Plan>(load: &mut Self::Load, role: Role) -> impl Meaning;

    #[dissolve]
    fn unload(self, _load: &Self::Load) {}

    #[dissolve]
    fn footprints<P: Plan>(self, _: Role, _visit: impl Visit) {}
}

/// The memory behind a name, where a second name for it could mislead.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Footprint {
    /// A pointer that is only compared for equality leaves a variable free to be in a register.
    Variable(*const ()),
    Integers {
        start: usize,
        end: usize,
    },
}

pub trait Visit: Fn(Footprint, Role) + Copy {}
impl<F: Fn(Footprint, Role) + Copy> Visit for F {}

#[derive(Clone, Copy)]
pub struct Unportable;

impl Parcel for Unportable {
    const SKETCH: Sketch = Sketch::OPAQUE;
    type Load = ();

    fn load(self) -> Option<()> {
        None
    }

    fn open<P: Plan>((): &mut (), _: Role) -> impl Meaning {
        Datum(None)
    }
}

/// A constant inside the function.
#[derive(Clone, Copy)]
struct Opened<M>(M, Role);

impl<M: Meaning> Meaning for Opened<M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(demand)
    }

    #[dissolve]
    fn constant<'a, R: Reach>(self) -> Option<&'a R::Part>
    where
        Self: 'a,
    {
        self.0.constant::<R>()
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        self.0.meet(Glance(question, self.1, sight, None)).unwrap_or(Err(Doubt))
    }
}

/// An array inside it.
struct Tallied<'a, M, D: Domain>(M, Role, &'a Tally<D>);

copy!([M: Copy, D: Domain] Tallied<'_, M, D>);

impl<M: Meaning, D: Domain> Meaning for Tallied<'_, M, D> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        if const { is_integer::<D>() } && self.1.is_tallied {
            attempt!(demand.show_element(self.0, self.2));
        }
        self.0.meet(demand)
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        self.0.meet(Glance(question, self.1, sight, self.2.span())).unwrap_or(Err(Doubt))
    }
}

/// An array with elements of domain `D`.
pub struct ArrayParcel<M, D>(M, Option<Footprint>, PhantomData<D>);

copy!([M: Copy, D] ArrayParcel<M, D>);

impl<M, D: Domain> ArrayParcel<M, D> {
    #[dissolve]
    pub fn new<A>(array: M, slots: Slots<'_, D::Value, A>) -> Self {
        let start: usize = slots.address();
        let end: usize = start + slots.len() * size_of::<D::Value>();
        Self(
            array,
            const { is_integer::<D>() }.then_some(Footprint::Integers { start, end }),
            PhantomData,
        )
    }
}

impl<M: Meaning, D: Domain> Parcel for ArrayParcel<M, D> {
    const SKETCH: Sketch = Sketch::EMPTY.plain_if(!needs_drop::<D::Value>());
    type Load = (M, Tally<D>);

    #[dissolve]
    fn load(self) -> Option<Self::Load> {
        Some((self.0, Tally::new()))
    }

    #[dissolve]
    fn open<P: Plan>((array, tally): &mut Self::Load, role: Role) -> impl Meaning {
        Tallied(*array, role, tally)
    }

    #[dissolve]
    fn footprints<P: Plan>(self, role: Role, visit: impl Visit) {
        if let Some(footprint) = self.1 {
            visit(footprint, role);
        }
    }
}

impl<T: Plain> Parcel for Copied<T> {
    const SKETCH: Sketch = Sketch::EMPTY;
    type Load = Self;

    #[dissolve]
    fn load(self) -> Option<Self> {
        Some(self)
    }

    #[dissolve]
    fn open<P: Plan>(load: &mut Self, role: Role) -> impl Meaning {
        Opened(*load, role)
    }
}

/// A constant that is held by reference goes by value if it is a word.
#[derive(Clone)]
pub enum Lent<'a, T> {
    Word(T),
    Other(&'a T),
}

impl<'a, D: Domain> Parcel for Stored<'a, D> {
    const SKETCH: Sketch = Sketch::EMPTY.plain_if(size_of::<D::Value>() <= SMALL_VALUE);
    type Load = Lent<'a, D::Value>;

    #[dissolve]
    fn load(self) -> Option<Self::Load> {
        Some(if const { D::IS_CHEAP } { Lent::Word(self.0.clone()) } else { Lent::Other(self.0) })
    }

    #[dissolve]
    fn open<P: Plan>(load: &mut Self::Load, role: Role) -> impl Meaning {
        let value: &D::Value = match load {
            Lent::Word(word) if const { D::IS_CHEAP } => word,
            Lent::Other(other) if const { !D::IS_CHEAP } => other,
            _ => ill_typed(),
        };
        Opened(Stored::<D>(value), role)
    }
}

/// The values of a variable.
#[derive(Clone)]
pub struct Taken<T> {
    first: T,
    now: T,
}

impl<T: Clone> Taken<T> {
    #[dissolve]
    pub fn new(value: T) -> Self {
        Self { first: value.clone(), now: value }
    }

    /// Its value, unless that is still the first. Other threads may be reading such a variable.
    #[dissolve]
    pub fn changed<D: Domain<Value = T>>(&self) -> Option<T> {
        (bits::<D>(&self.now) != bits::<D>(&self.first)).then(|| self.now.clone())
    }

    #[dissolve]
    pub fn open<D: Domain<Value = T>>(&mut self, role: Role) -> impl Meaning {
        Variable(Place::<D>(Slot::new(&mut self.now)), Scalar(Span::of::<D>(&self.first), role))
    }
}

#[derive(Clone, Copy)]
struct Variable<M>(M, Scalar);

impl<M: Meaning> Meaning for Variable<M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(demand)
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        question.spot(self.1, sight)
    }
}

impl<D: Domain> Parcel for Place<'_, D> {
    const SKETCH: Sketch = Sketch::EMPTY.plain_if(D::IS_CHEAP);
    type Load = Taken<D::Value>;

    #[dissolve]
    fn load(self) -> Option<Self::Load> {
        Some(Taken::new(self.0.get()))
    }

    #[dissolve]
    fn open<P: Plan>(load: &mut Self::Load, role: Role) -> impl Meaning {
        load.open::<D>(role)
    }

    #[dissolve]
    fn unload(self, load: &Self::Load) {
        if let Some(value) = load.changed::<D>() {
            self.0.set(value);
        }
    }

    #[dissolve]
    fn footprints<P: Plan>(self, role: Role, visit: impl Visit) {
        visit(Footprint::Variable(self.0.pointer()), role);
    }
}

/// A parcel that may turn out not to be there.
impl<T: Parcel> Parcel for Option<T> {
    const SKETCH: Sketch = T::SKETCH;
    type Load = T::Load;

    #[dissolve]
    fn load(self) -> Option<T::Load> {
        self?.load()
    }

    #[dissolve]
    fn open<P: Plan>(load: &mut T::Load, role: Role) -> impl Meaning {
        T::open::<P>(load, role)
    }

    #[dissolve]
    fn unload(self, load: &T::Load) {
        if let Some(parcel) = self {
            parcel.unload(load);
        }
    }

    #[dissolve]
    fn footprints<P: Plan>(self, role: Role, visit: impl Visit) {
        if let Some(parcel) = self {
            parcel.footprints::<P>(role, visit);
        }
    }
}
