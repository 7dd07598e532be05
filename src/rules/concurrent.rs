//! The rules for the processes and channels of `ca!` and `da!`, whose other rules are in [`free`](super::free).
//!
//! They are drawn with the site `w` of `da!`. In `ca!` there is none, and the `locus` is [`Unit`].

use super::free::premises::{
    Any, AreTogether, Command, IsA, IsHere, IsLocus, Locus, Returned, SiteOf,
};
use super::records::Optional;
use super::vocabulary::*;
use crate::dialect::Da;
use crate::logic::If;
use crate::terms::heap::{
    Accept, Choice, Emit, Never, NewChannel, Receive, Spawn, Synchronization, Visit, Wrap,
};
use crate::terms::{Classification, Declassification};
use crate::types::data::IsUnit;

type IsChannel<T> = IsA<T, kind::Class, algol::chan<Any>>;
type Carried<T> = InnerOf<T, kind::Class>;
type ChannelSite<T> = SiteOf<T, kind::Class>;

type IsMessage<T> = IsA<T, kind::Classified, algol::clsfd>;

type IsEvent<T> = IsA<T, kind::Event, algol::event<Any>>;
type Awaited<T> = InnerOf<T, kind::Event>;
type EventSite<T> = SiteOf<T, kind::Event>;

type ReturnsNothing<T> = If<IsUnit<T>, Converts<T, Unit>, Meets<T, False, HasResult<Shown<T>>>>;

refutations! {
    HasResult<T>: "mismatched types: a process returns `()`, but this one returns `{T}`",
        "nothing would get its result; end it with `ret ()`";
}

/// `newch::<τ>()`
///
/// ```text
/// ──────────────────────────────
/// ⊢ newch::<τ>() ~ chan[w] τ @ w
/// ```
#[rule]
pub fn newch<T: Type, S: Site, W: Type>(
    of: PhantomData<T>,
    site: S,
    locus: PhantomData<W>,
) -> Conclusion<Empty, heap::Returns<heap::Channel<T, W>, W>>
where
    Communicating<D>: Holds,
    Written<heap::Channel<T, W>, D>: Holds,
{
    NewChannel::<T>(site)
}

/// `spawn(E)`
///
/// ```text
///   Γ ⊢ E : cmd[w] ()
/// ─────────────────────
/// Γ ⊢ spawn(E) ~ () @ w
/// ```
#[rule]
pub fn spawn<S: Site, W: Type>(
    command: Premise<G, A>,
    site: S,
    locus: PhantomData<W>,
) -> Conclusion<G, heap::Returns<Unit, W>>
where
    Communicating<D>: Holds,
    IsA<A, kind::Cmd, algol::cmd<()>>: Holds,
    ReturnsNothing<InnerOf<A, kind::Cmd>>: Holds,
    IsHere<SiteOf<A, kind::Cmd>, W>: Holds,
    IsLocus<W, D>: Holds,
{
    Spawn(command, site)
}

/// `mk(E, F)`
///
/// ```text
/// Γ ⊢ E : chan[w] τ    Δ ⊢ F : τ
/// ──────────────────────────────
///   Γ, Δ ⊢ mk(E, F) : clsfd[w]
/// ```
#[rule]
pub fn mk(
    channel: Premise<G, A>,
    value: Premise<H, B>,
) -> Conclusion<Share<G, H>, heap::Message<ChannelSite<A>>>
where
    Communicating<D>: Holds,
    IsChannel<A>: Holds,
    Converts<B, Carried<A>>: Holds,
{
    Classification::<Carried<A>>(channel, value)
}

/// `isin(E, F)`: `'some` if the message `F` is on the channel `E`
///
/// ```text
///   Γ ⊢ E : chan[w] τ    Δ ⊢ F : clsfd[v]
/// ─────────────────────────────────────────
/// Γ, Δ ⊢ isin(E, F) : union {none, some: τ}
/// ```
#[rule]
pub fn isin(
    channel: Premise<G, A>,
    message: Premise<H, B>,
) -> Conclusion<Share<G, H>, Provided<kind::Is<A, kind::Class>, Optional<Carried<A>>>>
where
    Communicating<D>: Holds,
    IsChannel<A>: Holds,
    IsMessage<B>: Holds,
{
    Declassification::<Carried<A>>(channel, message)
}

/// `emit(E)`, which waits until one process accepts the message
///
/// ```text
///   Γ ⊢ E : clsfd[w]
/// ────────────────────
/// Γ ⊢ emit(E) ~ () @ w
/// ```
#[rule]
pub fn emit<S: Site, W: Type>(
    message: Premise<G, A>,
    site: S,
    locus: PhantomData<W>,
) -> Conclusion<G, heap::Returns<Unit, W>>
where
    Communicating<D>: Holds,
    IsMessage<A>: Holds,
    IsHere<SiteOf<A, kind::Classified>, W>: Holds,
    IsLocus<W, D>: Holds,
{
    Emit::<W>(message, site)
}

/// `acc`, which waits for a message on any channel of its site
///
/// ```text
/// ────────────────────
/// ⊢ acc ~ clsfd[w] @ w
/// ```
#[rule]
pub fn acc<S: Site, W: Type>(
    site: S,
    locus: PhantomData<W>,
) -> Conclusion<Empty, heap::Returns<heap::Message<W>, W>>
where
    Written<heap::Message<W>, D>: Holds,
{
    Accept::<W>(site)
}

/// `rcv(E)`
///
/// ```text
///    Γ ⊢ E : chan[w] τ
/// ───────────────────────
/// Γ ⊢ rcv(E) : event[w] τ
/// ```
#[rule]
pub fn rcv(channel: Premise<G, A>) -> Conclusion<G, heap::Event<Carried<A>, ChannelSite<A>>>
where
    Communicating<D>: Holds,
    IsChannel<A>: Holds,
{
    Receive::<Carried<A>>(channel)
}

/// `never::<τ>()`
///
/// ```text
/// ───────────────────────────
/// ⊢ never::<τ>() : event[w] τ
/// ```
#[rule]
pub fn never<T: Type, W: Type>(
    of: PhantomData<T>,
    locus: PhantomData<W>,
) -> Conclusion<Empty, heap::Event<T, W>>
where
    Written<heap::Event<T, W>, D>: Holds,
{
    Never::<T>()
}

/// `choose(E, F)`
///
/// ```text
/// Γ ⊢ E : event[w] τ    Δ ⊢ F : event[w] τ
/// ────────────────────────────────────────
///     Γ, Δ ⊢ choose(E, F) : event[w] τ
/// ```
#[rule]
pub fn choose(
    left: Premise<G, A>,
    right: Premise<H, B>,
) -> Conclusion<Share<G, H>, heap::Event<Branching<Awaited<A>, Awaited<B>>, EventSite<A>>>
where
    IsEvent<A>: Holds,
    IsEvent<B>: Holds,
    AreTogether<EventSite<B>, EventSite<A>>: Holds,
    Joins<Awaited<B>, Awaited<A>>: Holds,
{
    Choice::<Branching<Awaited<A>, Awaited<B>>>(left, right)
}

/// `wrap(E, F)`: the event `E`, with the function `F` applied to what it gives
///
/// ```text
/// Γ ⊢ E : event[w] σ    Δ ⊢ F : σ -> τ
/// ────────────────────────────────────
///    Γ, Δ ⊢ wrap(E, F) : event[w] τ
/// ```
#[rule]
pub fn wrap(
    event: Premise<G, A>,
    function: Premise<H, B>,
) -> Conclusion<Share<G, H>, heap::Event<GivenBy<B>, EventSite<A>>>
where
    IsEvent<A>: Holds,
    Applicable<B>: Holds,
    Converts<B, Wrapper<Awaited<A>, B>>: Holds,
{
    Wrap::<Awaited<A>, GivenBy<B>>(event, function)
}

/// What `F` must be to take a `T`, unless either has earned an error.
type Wrapper<T, F> =
    Provided<<heap::Function<T, GivenBy<F>> as Structure>::IsKnown, heap::Function<T, GivenBy<F>>>;

/// `sync(E)`
///
/// ```text
///  Γ ⊢ E : event[w] τ
/// ───────────────────
/// Γ ⊢ sync(E) ~ τ @ w
/// ```
#[rule]
pub fn sync<S: Site, W: Type>(
    event: Premise<G, A>,
    site: S,
    locus: PhantomData<W>,
) -> Conclusion<G, heap::Returns<Awaited<A>, W>>
where
    IsEvent<A>: Holds,
    IsHere<EventSite<A>, W>: Holds,
    IsLocus<W, D>: Holds,
{
    Synchronization::<Awaited<A>>(event, site)
}

/// `at v { M }`
///
/// ```text
///     Γ ⊢ M ~ τ @ v
/// ──────────────────────
/// Γ ⊢ at v { M } ~ τ @ w
/// ```
#[rule(Da)]
pub fn at<V: Type, W: Type>(
    there: PhantomData<V>,
    command: Premise<G, A>,
    locus: PhantomData<W>,
) -> Conclusion<G, heap::Returns<Returned<A>, W>>
where
    Command<A>: Holds,
    IsHere<Locus<A>, V>: Holds,
    IsLocus<W, Da>: Holds,
{
    Visit::<V>(command)
}
