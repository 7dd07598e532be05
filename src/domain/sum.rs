//! The domains of tagged unions and dynamic values.

use super::indirect::{IndirectOf, Mailbox};
use super::product::Labelled;
use super::scalar::held_by_reference;
use super::{
    Demand, Domain, IfDomain, Indirect, Meaning, Parts, Port, Reach, Unit, cast, ill_typed, read,
};
use crate::label::{Label, SameLabel, text_of};
use crate::logic::{And, Bool, Key, Or, True};
use crate::runtime::stop::Outcome;
use crate::runtime::teardown::Link;
use crate::runtime::trusted::are_one;
use frunk_core::coproduct::{CNil, Coproduct};
use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;

/// Unions with a variant `L` whose payload has domain `A`, and then the variants `R`.
pub type Variants<L, A, R> = fn(L, A) -> R;

pub type NoVariants = fn();

/// The variants of a union.
pub trait Choice: Parts {
    /// These let a walk take two variants at a step, to spare rustc's recursion limit.
    type First: Domain;
    type Rest: Choice;
    type Starts<L: Label>: Bool;

    /// One of them, with its payload unevaluated.
    type Case<'a>: Copy;

    /// The domain of the payload of the variant `L`.
    type Payload<L: Label>: Domain;
    type TiedChoice<Skips: Key, Whole: Domain>: Choice;

    /// The first variant that has no payload.
    fn bare() -> Self::Value;
    fn is_bare(value: &Self::Value) -> bool;

    /// The value with the variant `L`, whose payload is a `V`.
    fn inject<L: Label, V: 'static>(payload: V) -> Self::Value;
    fn case<L: Label, D: Domain>(payload: Indirect<'_, D>) -> Self::Case<'_>;
    fn present<K: Demand>(case: Self::Case<'_>, demand: K) -> Outcome<K::Answer>;
}

/// With a bare [`Choice::Case`] in the callback, rustc's next trait solver crashes on debug information.
pub struct Chosen<'a, C: Choice>(pub(super) C::Case<'a>);

pub(super) type Callback<'r, C> = &'r dyn Fn(Chosen<'_, C>) -> Outcome<()>;

/// Hand over the variant that the phrase comes to.
pub(super) struct ForceVariant<'r, C: Choice>(pub(super) Callback<'r, C>);

copy!([C: Choice] ForceVariant<'_, C>);

impl<C: Choice> Demand for ForceVariant<'_, C> {
    type Answer = ();

    fn variant<L: Label, A: Meaning>(self, payload: A) -> Outcome<()> {
        self.0(Chosen(C::case::<L, C::Payload<L>>(Indirect::to(&payload))))
    }
}

/// The items of a [`Domain`] whose one part is a variant of `$choice`.
macro_rules! one_of {
    ($choice:ty) => {
        type Request<'r> = Callback<'r, $choice>;
        type Reply = ();
        type IsData = True;
        type Tied<Skips: Key, Whole: Domain> = <Self as Parts>::TiedParts<Skips, Whole>;
        held_by_reference!();

        fn serve<M: Meaning>(union: M, callback: Self::Request<'_>) -> Outcome<()> {
            union.meet(ForceVariant::<$choice>(callback))
        }

        fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
            Mailbox::collect(|answer| {
                port.send(&|Chosen(case)| answer.relay(|| <$choice>::present(case, demand)))
            })
        }
    };
}

pub(super) use one_of;

impl<L: Label, A: Domain, R: Choice> Parts for Variants<L, A, R> {
    type TiedParts<Skips: Key, Whole: Domain> = <Self as Choice>::TiedChoice<Skips, Whole>;
    const ARE_SEVERAL: bool = false;
}

impl<L: Label, A: Domain, R: Choice> Choice for Variants<L, A, R> {
    type Case<'a> = Coproduct<Indirect<'a, A>, R::Case<'a>>;

    type First = A;
    type Rest = R;
    type Starts<Found: Label> = SameLabel<L, Found>;
    type Payload<Found: Label> = IfDomain<
        Or<SameLabel<L, Found>, R::Starts<Found>>,
        IfDomain<SameLabel<L, Found>, A, R::First>,
        <R::Rest as Choice>::Payload<Found>,
    >;
    type TiedChoice<Skips: Key, Whole: Domain> =
        Variants<L, A::Tied<Skips, Whole>, R::TiedChoice<Skips, Whole>>;

    #[dissolve]
    fn bare() -> Self::Value {
        if const { are_one::<A, Unit>() } {
            Coproduct::Inl(Labelled(A::initial(), PhantomData))
        } else {
            Coproduct::Inr(R::bare())
        }
    }

    #[dissolve]
    fn is_bare(value: &Self::Value) -> bool {
        match value {
            Coproduct::Inl(_) => const { are_one::<A, Unit>() },
            Coproduct::Inr(other) => (const { !are_one::<A, Unit>() }) && R::is_bare(other),
        }
    }

    #[dissolve]
    fn inject<Found: Label, V: 'static>(payload: V) -> Self::Value {
        if const { SameLabel::<L, Found>::VALUE } {
            let Ok(payload) = cast(payload) else { ill_typed() };
            Coproduct::Inl(Labelled(payload, PhantomData))
        } else {
            Coproduct::Inr(R::inject::<Found, V>(payload))
        }
    }

    fn case<Found: Label, D: Domain>(payload: Indirect<'_, D>) -> Self::Case<'_> {
        if const { SameLabel::<L, Found>::VALUE } {
            let Some(payload) = payload.direct::<IndirectOf<A>>() else { ill_typed() };
            Coproduct::Inl(payload)
        } else {
            Coproduct::Inr(R::case::<Found, D>(payload))
        }
    }

    fn present<K: Demand>(case: Self::Case<'_>, demand: K) -> Outcome<K::Answer> {
        match case {
            Coproduct::Inl(payload) => demand.variant::<L, _>(payload),
            Coproduct::Inr(other) => R::present(other, demand),
        }
    }
}

impl<L: Label, A: Domain, R: Choice> Domain for Variants<L, A, R> {
    type Value = Coproduct<Labelled<L, A::Value>, R::Value>;
    type IsStrict =
        And<And<A::IsStrict, <R::First as Domain>::IsStrict>, <R::Rest as Domain>::IsStrict>;
    one_of!(Self);

    #[dissolve]
    fn open<K: Demand>(value: &Self::Value, demand: K) -> Outcome<K::Answer> {
        match value {
            Coproduct::Inl(payload) => demand.variant::<L, _>(A::hold(&payload.0)),
            Coproduct::Inr(other) => R::open(other, demand),
        }
    }

    #[dissolve]
    fn part<Wanted: Label, Way: Reach>(union: &Self::Value) -> Option<&Way::Part> {
        match union {
            Coproduct::Inl(payload) if const { SameLabel::<L, Wanted>::VALUE } => {
                Way::reach::<A>(&payload.0)
            }
            Coproduct::Inr(other) if const { !SameLabel::<L, Wanted>::VALUE } => {
                R::part::<Wanted, Way>(other)
            }
            _ => None,
        }
    }

    fn shown(union: &Self::Value, depth: usize) -> String {
        match union {
            Coproduct::Inl(payload) => match A::shown(&payload.0, depth) {
                unit if unit == "()" => format!("'{}", text_of::<L>()),
                payload => format!("'{}({payload})", text_of::<L>()),
            },
            Coproduct::Inr(other) => R::shown(other, depth),
        }
    }

    #[dissolve]
    fn from_variant<Found: Label, M: Meaning>(payload: M) -> Outcome<Self::Value> {
        Ok(Self::inject::<Found, _>(read::<<Self as Choice>::Payload<Found>>(payload)?))
    }
}

impl Parts for NoVariants {
    type TiedParts<Skips: Key, Whole: Domain> = Self;
    const ARE_SEVERAL: bool = false;
}

impl Choice for NoVariants {
    type Case<'a> = CNil;

    type First = Unit;
    type Rest = Self;
    type Starts<L: Label> = True;
    type Payload<L: Label> = Unit;
    type TiedChoice<Skips: Key, Whole: Domain> = Self;

    fn bare() -> CNil {
        ill_typed()
    }

    #[dissolve]
    fn is_bare(_: &CNil) -> bool {
        false
    }

    fn inject<L: Label, V: 'static>(_: V) -> CNil {
        ill_typed()
    }

    fn case<L: Label, D: Domain>(_: Indirect<'_, D>) -> CNil {
        ill_typed()
    }

    fn present<K: Demand>(case: CNil, _: K) -> Outcome<K::Answer> {
        match case {}
    }
}

impl Domain for NoVariants {
    type Value = CNil;
    type IsStrict = True;
    one_of!(Self);
}

/// Give the payload, of domain `D`, if the variant is `L`.
pub struct Inspect<L, D>(pub PhantomData<(L, D)>);

copy!([L, D] Inspect<L, D>);

impl<L: Label, D: Domain> Demand for Inspect<L, D> {
    type Answer = Option<D::Value>;

    #[dissolve]
    fn variant<Found: Label, A: Meaning>(self, payload: A) -> Outcome<Option<D::Value>> {
        if const { SameLabel::<L, Found>::VALUE } {
            Ok(Some(read::<D>(payload)?))
        } else {
            Ok(None)
        }
    }
}

/// A shared, immutable value on the heap. `Of` keeps the values of different types apart.
pub struct Node<Of>(Link<dyn Any + Send + Sync>, PhantomData<fn() -> Of>);

/// What a [`Node`] holds whose type is known only at run time.
pub enum Anything {}

impl<Of> Node<Of> {
    pub fn new<T: Send + Sync + 'static>(value: T) -> Self {
        Self(Link::new(Arc::new(value)), PhantomData)
    }

    pub fn get<T: 'static>(&self) -> Option<&T> {
        self.0.get()?.downcast_ref()
    }
}

impl<Of> Clone for Node<Of> {
    #[dissolve]
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl Default for Node<Anything> {
    fn default() -> Self {
        Self(Link::NONE, PhantomData)
    }
}
