//! Calling a pair, a record or a union indirectly, with the meaning that it has in place.
//!
//! In place, what leads up to the phrase, such as the test of an `if`, runs once for each
//! demand, and a part runs only if the demand reaches it. One request for each part
//! would repeat the former, and one for the whole value would run a dropped field.

use super::function::Callback;
use super::indirect::Mailbox;
use super::scalar::held_by_reference;
use super::{Accepting, Demand, Domain, Meaning, Port, Reach, ill_typed, read};
use crate::label::Label;
use crate::logic::{And, Bool, Key, Not, Or};
use crate::runtime::stop::Outcome;
use std::any::TypeId;
use std::marker::PhantomData;

/// A domain whose own requests are each for one part.
pub trait Parts: Domain {
    /// Whether a read may want more than one of them.
    const ARE_SEVERAL: bool;
    /// See [`Domain::Tied`].
    type TiedParts<Skips: Key, Whole: Domain>: Parts;

    /// Runs what leads up to the parts, and hands them over unevaluated.
    fn expose<M: Meaning>(_whole: M, _callback: Callback<'_, Self>) -> Outcome<()> {
        ill_typed()
    }
}

/// The phrases with the parts `P`. `IsStrict` says that any demand evaluates them all.
pub type Structured<P, IsStrict = <P as Domain>::IsStrict> = fn(P, IsStrict);

/// The domain with the parts `P`, which stays strict if it was so only by decree, as a tuple is.
type Restructured<P, IsForced> = Structured<P, Or<IsForced, <P as Domain>::IsStrict>>;

pub enum Request<'r, P: Parts> {
    Part(P::Request<'r>),
    Whole,
    Exposed(Callback<'r, P>),
}

pub enum Reply<P: Parts> {
    Part(P::Reply),
    Whole(P::Value),
    Exposed,
}

/// The port of a [`Structured`] domain, as one of its parts' domain.
struct ByPart<Port, IsStrict>(Port, PhantomData<IsStrict>);

copy!([Port: Copy, IsStrict] ByPart<Port, IsStrict>);

impl<P: Parts, IsStrict: Bool, W: Port<Structured<P, IsStrict>>> Port<P> for ByPart<W, IsStrict> {
    #[dissolve]
    fn send<'r>(&'r self, request: P::Request<'r>) -> Outcome<P::Reply> {
        let Reply::Part(reply) = self.0.send(Request::Part(request))? else { ill_typed() };
        Ok(reply)
    }
}

impl<P: Parts, IsStrict: Bool> Domain for Structured<P, IsStrict> {
    type Value = P::Value;
    type Request<'r> = Request<'r, P>;
    type Reply = Reply<P>;
    const PAIRS: usize = P::PAIRS;
    const ACCEPTING: Accepting = P::ACCEPTING;
    type IsData = P::IsData;
    type IsStrict = IsStrict;
    type Tied<Skips: Key, Whole: Domain> =
        Restructured<P::TiedParts<Skips, Whole>, And<IsStrict, Not<P::IsStrict>>>;
    held_by_reference!();

    #[dissolve]
    fn serve<M: Meaning>(whole: M, request: Request<'_, P>) -> Outcome<Reply<P>> {
        Ok(match request {
            Request::Whole if const { P::IsData::VALUE } => Reply::Whole(read::<Self>(whole)?),
            Request::Part(request) if const { !IsStrict::VALUE } => {
                Reply::Part(P::serve(whole, request)?)
            }
            Request::Exposed(callback) if const { !IsStrict::VALUE && P::ARE_SEVERAL } => {
                P::expose(whole, callback)?;
                Reply::Exposed
            }
            _ => ill_typed(),
        })
    }

    #[dissolve]
    fn forward<W: Port<Self>, K: Demand>(port: W, demand: K) -> Outcome<K::Answer> {
        if const { IsStrict::VALUE }
            || const { K::WHOLE && P::IsData::VALUE }
                && TypeId::of::<K::Answer>() == TypeId::of::<P::Value>()
        {
            let Reply::Whole(value) = port.send(Request::Whole)? else { ill_typed() };
            demand.value::<Self>(value)
        } else if const { K::WHOLE && P::ARE_SEVERAL } {
            Mailbox::collect(|answer| {
                port.send(Request::Exposed(&|parts| answer.relay(|| parts.meet(demand)))).map(drop)
            })
        } else {
            P::forward(ByPart::<W, IsStrict>(port, PhantomData), demand)
        }
    }

    #[dissolve]
    fn open<K: Demand>(value: &P::Value, demand: K) -> Outcome<K::Answer> {
        P::open(value, demand)
    }

    #[dissolve]
    fn from_pair<A: Meaning, B: Meaning>(first: A, second: B) -> Outcome<P::Value> {
        P::from_pair(first, second)
    }

    #[dissolve]
    fn from_record<M: Meaning>(record: M) -> Outcome<P::Value> {
        P::from_record(record)
    }

    #[dissolve]
    fn from_variant<L: Label, M: Meaning>(payload: M) -> Outcome<P::Value> {
        P::from_variant::<L, M>(payload)
    }

    #[dissolve]
    fn field_mut<L: Label, V: 'static>(record: &mut P::Value) -> &mut V {
        P::field_mut::<L, V>(record)
    }

    #[dissolve]
    fn part<L: Label, R: Reach>(value: &P::Value) -> Option<&R::Part> {
        P::part::<L, R>(value)
    }

    fn shown(value: &P::Value, depth: usize) -> String {
        P::shown(value, depth)
    }

    #[dissolve]
    fn initial() -> P::Value {
        P::initial()
    }
}
